"""Loads once read, and their table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from calc.core import kinds
from calc.core.data import choice, listed, located
from calc.core.element import Element, Listing
from calc.core.errors import InputError, UnitError
from calc.core.run import trial
from calc.core.solved import solved
from calc.core.systems import shown_unit
from calc.core.texts import Symbol, Words
from calc.core.values import Value, define, given
from calc.elements.combinations.actions import Action, options, symbols
from calc.elements.structure.common import figure, filled_listing, t
from calc.elements.structure.loads import (
    Couple,
    Edge,
    Implied,
    Linear,
    Moving,
    Nodal,
    Origin,
    Passed,
    Point,
    Uniform,
)

DIRECTIONS = options(
    gravity="gravedad",
    projected="proyectada",
    normal="normal",
    horizontal="horizontal",
    axial="axial",
    lateral="lateral",
)
MOST_ROWS = 16
"""With more loads than this, the table has one row an action."""
_POSITION = kinds.NonNegative[kinds.Length]


class Motion(NamedTuple):
    """As in `Moving`."""

    set: object
    over: tuple[str, ...]
    roams: bool = True
    behind: float = 0.0
    shares: tuple[float, ...] = (1.0,)


@dataclass(frozen=True, eq=False)
class Applied:
    """`shape` is line, point or couple. `on` holds members, spans or, if `nodal`, nodes."""

    action: Action
    name: Words
    shape: str
    direction: str
    value: Value
    on: tuple[str, ...] = ()
    end_value: Value | None = None
    start: Value | None = None
    end: Value | None = None
    nodal: bool = False
    surface: tuple[Value, Value] | None = None
    """The pressure and the width that gave `value`."""
    origin: Origin | None = None
    passed: Passed | None = None
    implied: bool = False
    """Its direction was not typed."""
    moving: Motion | None = None
    edge: Edge | None = None
    on_edge: bool = False

    @property
    def values(self) -> list[Value]:
        return [v for v in (self.value, self.end_value, self.start, self.end) if v is not None]

    @property
    def intensities(self) -> tuple[float, float]:
        return self.value.si, (self.value if self.end_value is None else self.end_value).si

    @property
    def roams(self) -> bool:
        return self.moving is not None and self.moving.roams

    @property
    def targets(self) -> tuple[str, ...]:
        """Where it can act."""
        return self.moving.over if self.moving and self.moving.roams else self.on

    @property
    def is_whole_uniform(self) -> bool:
        return self.shape == "line" and len(self.values) == 1

    def extent(self, length: float) -> tuple[float, float]:
        start = 0.0 if self.start is None else self.start.si
        end = start if self.shape != "line" else length if self.end is None else self.end.si
        # A length typed to the millimetre may overshoot that of a sloping member.
        if end > length + 1e-3 or (self.shape == "line" and start >= min(end, length)):
            raise InputError(t("load_outside", name=self.name, length=figure(length, "m", 3)))
        return min(start, length), min(end, length)


def read_loads(loads: Sequence[Any]) -> list[Applied]:
    for load in loads:
        if not isinstance(load, Uniform | Linear | Point | Couple | Nodal):
            if isinstance(load, Element) and hasattr(load, "loads"):
                raise InputError(t("element_as_load", name=load.name))
            raise InputError(t("not_a_load", found=str(load)))
        if isinstance(load.action, Element) and hasattr(load.action, "actions"):
            raise InputError(t("element_as_load", name=load.action.name))
        if not isinstance(load.action, Action):
            raise InputError(t("not_an_action", found=str(load.action)))
    actions = [load.action for load in loads]
    found: list[Applied] = []
    for position, load in enumerate(loads):
        index = load.action.symbol.replace("_", "")
        if actions.count(load.action) > 1:
            index += f",{actions[: position + 1].count(load.action)}"
        found += [_marked(each, load) for each in _read(load, index, load.name or load.action.name)]
    return found


def _marked(read: Applied, load: object) -> Applied:
    moving, passed = None, getattr(load, "passed", None)
    if isinstance(load, Moving):
        over = tuple(dict.fromkeys(map(str, listed(load.over))))
        moving = Motion(load.set, over, load.roams, load.behind, load.shares)
    elif isinstance(load, Point) and passed is None and read.direction == "gravity":
        # The concentrated load of a use, placed by hand.
        force = read.action.point_load
        if force is not None and read.action.category != "E" and abs(read.value.si - force.si) < 1e-6:
            moving = Motion(load, read.on)
    return replace(
        read,
        passed=passed,
        implied=isinstance(getattr(load, "direction", None), Implied),
        moving=moving,
        edge=getattr(load, "edge", None),
        on_edge=getattr(load, "on_edge", False),
    )


def _read(load: Any, index: str, name: Words) -> Iterator[Applied]:
    def read(stem: str, raw: Any, kind: Any, about: Words = name) -> Value:
        return given(f"{stem}_{index}", raw, about, kind=kind)

    def place(stem: str, raw: Any) -> Value | None:
        return None if raw is None else read(stem, raw, _POSITION, t("position_of", name=name))

    action = load.action
    if isinstance(load, Nodal):
        nodes = tuple(map(str, listed(load.node)))
        if not nodes or (load.down is None and load.right is None and load.moment is None):
            raise InputError(t("empty_nodal", name=name))
        for stem, raw, shape, direction, kind in (
            ("P", load.down, "point", "gravity", kinds.Force),
            ("H", load.right, "point", "horizontal", kinds.Force),
            ("M", load.moment, "couple", "couple", kinds.Moment),
        ):
            if raw is not None:
                yield Applied(action, name, shape, direction, read(stem, raw, kind), nodes, nodal=True)
        return
    on = tuple(dict.fromkeys(map(str, listed(load.on))))
    turns = isinstance(load, Couple) or (isinstance(load, Moving) and load.direction == "couple")
    direction = "couple" if turns else choice(load.direction, DIRECTIONS, t("direction"))
    if isinstance(load, Point | Couple):
        is_force = not turns
        value = read("P", load.value, kinds.Force) if is_force else read("M", load.value, kinds.Moment)
        anywhere = isinstance(load, Moving) and load.at is None
        at = None if anywhere else read("a", load.at, _POSITION, t("position_of", name=name))
        direction = "gravity" if direction == "projected" else direction
        yield Applied(action, name, "point" if is_force else "couple", direction, value, on, start=at)
        return
    raws = {"": load.value} | ({"'": load.end_value} if isinstance(load, Linear) else {})
    surface = None
    if load.width is None:
        try:
            values = [read(f"q{mark}", raw, kinds.LineLoad) for mark, raw in raws.items()]
        except UnitError:
            if not _is_pressure(load.value):
                raise
            with located(load.value):
                raise UnitError(t("needs_width", name=name)) from None
    else:
        width = read("s", load.width, kinds.Positive[kinds.Length], t("width"))
        pressures = [read(f"p{mark}", raw, kinds.Pressure) for mark, raw in raws.items()]
        values = [
            define(f"q{mark}_{index}", pressure * width, shown_unit("kN/m"), name)
            for mark, pressure in zip(raws, pressures, strict=True)
        ]
        surface = (pressures[0], width) if len(values) == 1 else None
    last = values[1] if len(values) > 1 else None
    origin = getattr(load, "origin", None)
    start, end = place("a", load.start), place("b", load.end)
    yield Applied(
        action, name, "line", direction, values[0], on, last, start, end, surface=surface, origin=origin
    )


def turned_round(load: Applied) -> Applied:
    """A passed load, whose direction points against it on this carrier."""
    value = load.value
    return replace(load, value=define(f"{value.symbol},s", -value, value.unit.text, load.name))


def _is_pressure(raw: Any) -> bool:
    with trial(), suppress(UnitError):
        given("p", raw, kind=kinds.Pressure)
        return True
    return False


def target_name(name: str) -> Words:
    """The builders' groups, in the memoria's language."""
    groups = ("pilares", "dinteles", "superior", "inferior", "montantes", "diagonales", "arco")
    return t(f"group_{name}") if name in groups else name


def _where(load: Applied) -> Words | None:
    start, end = (None if v is None else figure(v.si, "m") for v in (load.start, load.end))
    if load.roams:
        return t("anywhere")
    if load.shape != "line":
        return None if start is None else t("at", x=start)
    if end is None:
        return None if start is None or not start.si else t("from", start=start)
    return t("up_to", end=end) if start is None else t("between", start=start, end=end)


def _targets(load: Applied) -> Words | None:
    names = [target_name(name) for name in load.targets]
    if load.nodal:
        return t("on_several_nodes" if names[1:] else "on_nodes", names=names)
    return t("plain", names=names) if names else None


def _entry(load: Applied, with_direction: bool) -> Words:
    unit = {"line": "kN/m", "point": "kN", "couple": "kN·m"}[load.shape]
    first, last = (figure(si, unit) for si in load.intensities)
    text = t("plain", names=first) if load.end_value is None else t("varying", first=first, last=last)
    own_name = None if load.name == load.action.name else load.name
    notes = [own_name, t(f"direction_{load.direction}") if with_direction else None, _where(load)]
    return t("noted", text=text, notes=kept) if (kept := [n for n in notes if n is not None]) else text


def _described(load: Applied) -> Words:
    text = t("plain", names=[load.name, t(f"direction_{load.direction}")])
    return t("noted", text=text, notes=t("anywhere")) if load.roams else text


def load_table(loads: Sequence[Applied], caption: Words, sizes: dict[Action, float] | None) -> Listing:
    """`sizes` are the resultants, which stand for the loads where these are too many for a row each."""
    targets = list(dict.fromkeys((load.on, load.nodal) for load in loads))
    if sizes is not None and len(loads) > MOST_ROWS:
        return _by_action(loads, caption, sizes)
    columns = [t("action"), t("load_and_direction"), t("acts_on"), t("position"), t("until")]
    columns += [t("surface_load"), t("width"), t("symbol"), t("value"), t("end_value")]
    rows: list[list[Any]] = [
        [
            *(
                Symbol(load.action.symbol),
                _described(load),
                _targets(load) if any(targets[0]) or targets[1:] else None,
            ),
            *(None if load.roams else load.start, load.end, *(load.surface or (None, None))),
            *(Symbol(load.value.symbol), load.value, load.end_value),
        ]
        for load in loads
    ]
    return filled_listing(columns, rows, caption)


def _by_action(loads: Sequence[Applied], caption: Words, sizes: dict[Action, float]) -> Listing:
    def places(load: Applied) -> list[Words]:
        return [_targets(load) or ""] if load.nodal or not load.on else list(map(target_name, load.targets))

    targets = list(dict.fromkeys(place for load in loads for place in places(load)))
    rows: list[list[Any]] = []
    cited: dict[Origin, list[Action]] = {}
    for action, size in sizes.items():
        own = [load for load in loads if load.action is action]
        if (origin := own[0].origin) is not None and all(load.origin is origin for load in own):
            cited.setdefault(origin, []).append(action)
            continue
        inputs = [value for load in own for value in load.values]
        also = [t("loads_in", name=o.element.name) for o in dict.fromkeys(x.origin for x in own) if o]
        own = [load for load in own if load.origin is None]
        directions = list(dict.fromkeys(load.direction for load in own))
        mixed = len(directions) > 1 or bool(also)
        title = Symbol(action.symbol)
        rows.append([title if mixed else t("noted", text=title, notes=t(f"direction_{directions[0]}"))])
        alike: dict[tuple[Applied, ...], list[Words]] = {}
        for target in targets:
            alike.setdefault(tuple(load for load in own if target in places(load)), []).append(target)
        cells = [(names, _joined([_entry(load, mixed) for load in its])) for its, names in alike.items()]
        typed = [
            t("titled", title=t("plain", names=names), text=text) if any(names) else text
            for names, text in cells
            if text is not None
        ]
        said = _joined([*also, *typed])
        symbol = f"F_{action.symbol.replace('_', '')}"
        rows[-1] += [said, solved(symbol, round(size, -1), "kN", t("resultant"), inputs)]
    order = [action for action in sizes if not any(action in actions for actions in cited.values())]
    for origin, actions in cited.items():
        order.append(actions[0])
        inputs = [value for load in loads if load.action in actions for value in load.values]
        most = solved("F_max", round(max(sizes[a] for a in actions), -1), "kN", t("resultant"), inputs)
        rows.append([symbols(actions), t("loads_listed_in", name=origin.element.name), most])
    rows = [rows[order.index(action)] for action in sizes if action in order]
    return Listing([t("action"), t("loads"), (t("resultant"), "kN")], rows, caption, summarises=True)


def _joined(parts: Sequence[Words]) -> Words | None:
    if len(parts) < 2:
        return parts[0] if parts else None
    half = len(parts) // 2
    return t("two", first=_joined(parts[:half]), second=_joined(parts[half:]))
