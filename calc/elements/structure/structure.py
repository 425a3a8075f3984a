"""What beams and frames have in common: their loads, their reactions and their tables."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from calc.analysis.forces import COMPONENTS, Case, Feed, Forces, force_symbol
from calc.analysis.frame import Solution
from calc.core.checks import Check, check
from calc.core.data import choice, flag, listed
from calc.core.element import Element, Listing
from calc.core.errors import InputError, UsageError, suggestion
from calc.core.functions import constant
from calc.core.kinds import Length, Positive
from calc.core.refs import MECHANICS
from calc.core.run import scope
from calc.core.solved import solved
from calc.core.texts import Symbol, Text, Words
from calc.core.values import Value, given
from calc.elements.combinations import Action, CombinationSet
from calc.elements.combinations.actions import options
from calc.elements.combinations.cases import SITUATIONS
from calc.elements.structure.applied import MOST_ROWS, Applied, load_table, read_loads
from calc.elements.structure.columns import Part, Spot
from calc.elements.structure.common import DESIGN, DUST, ULTIMATE, analysis_name, figure, flattened, run_on, t
from calc.elements.structure.deflections import Array, Deflections
from calc.elements.structure.demands import Demands
from calc.elements.structure.edges import Tip, edge_loads
from calc.elements.structure.loads import Uniform
from calc.elements.structure.passing import Component, Passing, in_building_axes
from calc.elements.structure.spread import Spread

_PARTS = options(vertical="vertical", horizontal="horizontal", normal="normal", lateral="lateral")
_PARTS |= options(axial="axial", moment="momento", lateral_moment="momento lateral")
_SYMBOLS = {"vertical": "V", "horizontal": "H", "normal": "R", "lateral": "R'", "axial": "H"}
_SYMBOLS |= {"moment": "M", "lateral_moment": "M'"}
# The reaction that each component of a support's forces is minus.
_AT_SUPPORT = {"vertical": "N", "normal": "N", "horizontal": "V_z", "axial": "V_z", "lateral": "V_y"}
_AT_SUPPORT |= {"moment": "M_y", "lateral_moment": "M_z"}
TOLERANCE = constant(0.01, "%")


class Structure(Element):
    """A subclass solves some load cases and says how each of its cases combines them."""

    combinations: CombinationSet
    loads: list[Applied]
    inputs: list[Value]
    demands: Demands
    """Its `columns` are the first load cases."""
    _cases: list[Case]
    _matrix: Array
    """[case, load case]."""
    _reactions: dict[str, dict[str, Array]]
    """By support and part, one number a load case."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.inputs, self._passed = [], dict[tuple[str, str], dict[Action, Value]]()
        self.members: dict[str, list[Element]] = {}
        """By bar, the elements that check it. A straight beam's only bar is ""."""
        self.is_analysed = False
        """Not if the report went on after an error in it."""
        self.frequencies: list[Value] = []
        """Those that its members have checked, for whatever carries it."""
        around = scope.get().element
        self.subject = around.name if around is not None and name == analysis_name(around.name) else self.name
        """What its captions call it: if it is a member's own analysis, that member."""

    @property
    def shown_name(self) -> Words:
        return self.name if self.subject == self.name else t("analysis_of", name=self.subject)

    @contextmanager
    def _tabulated(self) -> Iterator[None]:
        """Values made inside are printed by a table of their own, and not among the element's data."""
        count = len(self.set_aside)
        with self.tabulated():
            yield
        self.inputs += [item for item in self.set_aside[count:] if isinstance(item, Value)]

    def _read_loads(self, loads: Any, combinations: Any, weights: Any, own_weight: Any) -> None:
        """`weights` gives the loads of the members' own weight for an action."""
        if not isinstance(combinations, CombinationSet):
            raise UsageError(t("needs_combinations"))
        carrier = own_weight if isinstance(own_weight, Action) else None
        if carrier is None and flag(own_weight):
            carrier = next((action for action in combinations.actions if action.kind == "permanent"), None)
        if carrier is not None and not carrier.is_permanent:
            raise InputError(t("weight_is_permanent", symbol=carrier.symbol))
        self._weighed = carrier is not None
        count = len(self.items)
        stated = flattened([self._covering(x) if isinstance(x, Spread) else x for x in flattened(loads)])
        if raised := self.items[count:]:
            self.work_out(*raised)
        with self._tabulated():
            read = read_loads([*(weights(carrier) if carrier else ()), *stated])
            self.loads = [each for load in read for each in self._oriented(load)]
            self.loads += list(edge_loads(self, self.loads, self._tips(), self.parts))
        if not self.loads:
            raise InputError(t("no_loads"))
        self.combinations = combinations.only(load.action for load in self.loads)
        self.inputs += self.combinations.inputs
        self.work_out(*dict.fromkeys(load.origin.element for load in self.loads if load.origin))
        if len(self.loads) <= MOST_ROWS:
            # A load calculated elsewhere shows where it comes from.
            values = [v for load in self.loads for v in (*load.values, *(load.surface or ()))]
            sources = dict.fromkeys(used for value in values for used in (value, *value.depends_on))
            self.items += [v for v in sources if v.element is not self and not v.is_input]

    def _covering(self, load: Spread) -> list[Uniform]:
        raise NotImplementedError

    def _oriented(self, load: Applied) -> Iterable[Applied]:
        """With the direction and the sign that it has on this structure."""
        raise NotImplementedError

    def _tips(self) -> Sequence[Tip]:
        raise NotImplementedError

    def parts(self, load: Applied) -> Iterable[Part]:
        raise NotImplementedError

    def flexibility(self, spots: Sequence[Spot]) -> Array:
        """How far each spot sinks under a unit load at each."""
        raise NotImplementedError

    def weight(self, part: Part) -> float:
        """The share of a load that is weight, per length of member."""
        raise NotImplementedError

    def spot_of(self, part: Part) -> Spot:
        return Spot(part.bar, part.start)

    def activities(self, bars: Sequence[str]) -> set[str]:
        """What is done on the floor that these bars carry, as in `Action.activities`."""
        return {activity for load in self.loads for activity in load.action.activities}

    @property
    def _columns(self) -> list[Action]:
        return [column.action for column in self.demands.columns]

    def by_action(self, columns: Array) -> dict[Action, Any]:
        """Results [load case, ...] of each action: all its stretches loaded, and one concentrated load."""
        usual = [(i, column.action) for i, column in enumerate(self.demands.columns) if column.usual]
        return {
            action: columns[[i for i, its in usual if its is action]].sum(axis=0)
            for action in self.combinations.actions
        }

    def _deflections(self, length: Value, moved: Array, x: Array, hangs: bool, source: Words) -> Deflections:
        patterns, places = self.demands.variations(moved)
        return Deflections(
            length, self.by_action(moved), x, hangs, self.inputs, source, patterns, places=places
        )

    def _of(self, *situations: str) -> tuple[list[Case], Array]:
        chosen = [i for i, case in enumerate(self._cases) if case.situation in situations]
        return [self._cases[i] for i in chosen], self._matrix[chosen]

    @staticmethod
    def _situations(raw: Any) -> tuple[str, ...]:
        """One situation or several; by default, the ultimate ones."""
        return tuple(choice(name, SITUATIONS, t("situation")) for name in listed(raw)) or DESIGN

    @property
    def support_names(self) -> list[str]:
        return list(self._reactions)

    def support_parts(self, name: Any) -> dict[str, Array]:
        if str(name) not in self._reactions:
            hint = suggestion(str(name), self._reactions)
            raise InputError(t("unknown_support", name=str(name), known=list(self._reactions), hint=hint))
        return self._reactions[str(name)]

    def reaction(self, support: Any) -> Forces:
        """What a support receives in every case, service ones too, as at the foot of a column on it."""
        columns = {
            _AT_SUPPORT[part]: -self._matrix @ numbers
            for part, numbers in self.support_parts(support).items()
        }
        columns = {name: np.where(np.abs(column) < DUST, 0.0, column) for name, column in columns.items()}
        source = t("support_of", support=str(support), name=self.subject)
        feed = self.feed(self.bars_at(str(support)), str(support))
        return Forces(self._cases, np.arange(len(self._cases)), columns, self.inputs, source, feed=feed)

    def bars_at(self, support: str) -> Sequence[str]:
        return [""]

    def _section_of(self, bar: str) -> object:
        raise NotImplementedError

    def feed(self, bars: Sequence[str], support: str = "") -> Feed:
        members = dict.fromkeys(member for bar in bars for member in self.members.get(bar, ()))
        return Feed(self, tuple(map(self._section_of, bars)), tuple(bars), support, list(members))

    def reactions(self, support: Any, part: Any = None) -> dict[Action, Value]:
        """One part of a support's reaction under each characteristic action; by default, the bearing one.

        An action that loads some spans and not others, or that moves, gives its largest reaction.
        """
        which, most, least = self._bounds(support, part)
        key = str(support), which
        if key not in self._passed:
            self._passed[key] = {
                action: self._reaction_under(
                    action, support, which, max(most[action], least[action], key=abs)
                )
                for action in most
                if max(most[action], -least[action]) > DUST
            }
        return self._passed[key]

    def _bounds(self, support: Any, part: Any) -> tuple[str, dict[Action, float], dict[Action, float]]:
        """Which part of a reaction is meant, and its greatest and least under each action's patterns."""
        parts = self.support_parts(support)
        which = next(iter(parts)) if part is None else choice(part, _PARTS, t("reaction_part"))
        numbers = self.part_of(parts, which)
        bounds, most, least = self.demands.bounds(numbers), {}, {}
        for action in self.combinations.actions:
            high, low = bounds.get(action, (0.0, 0.0))
            moving = numbers[self.demands.moving(action)]
            most[action], least[action] = high + moving.max(initial=0.0), low + moving.min(initial=0.0)
        return which, most, least

    def reactions_given(self, support: str) -> dict[str, list[Value]]:
        """By part, the values that `reactions` has handed out."""
        return {part: list(own.values()) for (its, part), own in self._passed.items() if its == support}

    def applied(self, component: str) -> Array:
        """The vertical or horizontal resultant of each load case, signed as that part of a reaction is."""
        raise NotImplementedError

    def _reaction_symbol(self, part: str) -> str:
        return _SYMBOLS[part]

    def _reaction_under(self, action: Action, support: Any, which: str, si: float) -> Value:
        return solved(
            f"{self._reaction_symbol(which)}_{support},{action.symbol.replace('_', '')}",
            si,
            COMPONENTS[_AT_SUPPORT[which]],
            t("reaction_under", part=t(f"part_{which}"), action=action.name),
            self.inputs,
            source=t("reactions_of", support=str(support), name=self.subject),
        )

    def part_of(self, parts: Mapping[str, Array], which: str) -> Array:
        if which not in parts:
            raise InputError(t("no_such_part", part=t(f"part_{which}"), name=self.subject))
        return parts[which]

    def _only_part(self, support: Any) -> str | None:
        """None for the bearing part of a reaction. One with several is never passed on in silence."""
        parts = self.support_parts(support)
        acting = [
            name for name, numbers in parts.items() if np.abs(numbers[: len(self._columns)]).max() > DUST
        ]
        if acting in ([], list(parts)[:1]):
            return None
        if [self._shown_part(name) for name in acting] == ["vertical"]:
            return "vertical"
        raise UsageError(t("choose_part", support=str(support), name=self.subject))

    def _shown_part(self, part: str) -> str:
        return part

    def as_loads(
        self,
        support: Any,
        *,
        at: Any = None,
        spacing: Any = None,
        part: Any = None,
        direction: Any = None,
        on: Any = None,
    ) -> list[Any]:
        """A support's reactions as loads for the element that carries it: every component, or one `part`.

        They are point loads `at` a place, or uniform ones if the member repeats at a `spacing`, as joists do.
        Each keeps its direction in the building, unless `direction` gives the one that it has on the carrier.
        If an action's patterns give both signs, the negative one goes under `action.reversed`.
        """
        if (at is None) == (spacing is None):
            raise UsageError(t("at_or_spacing", name=self.subject))
        apart = None
        if spacing is not None:
            apart = given("s", spacing, t("member_spacing", name=self.subject), kind=Positive[Length])
        parts, whole = self.support_parts(support), part is None
        if whole and direction is None:
            components = self._components(parts, None, repeats=apart is not None)
        else:
            which = self._bounds(support, self._only_part(support) if whole else part)[0]
            if direction is None or "moment" in which:
                components = self._components(parts, which, repeats=apart is not None)
                components = [each._replace(part=which) for each in components]
            else:
                components = [self._redirected(parts, which, direction)]
        count = len(self.demands.columns)
        components = [each for each in components if np.abs(each.numbers[:count]).max() > DUST]
        for each in components:
            if each.direction is None or (each.direction == "couple" and apart is not None):
                named = t(f"part_{each.part}")
                raise UsageError(t("moment_twists", part=named, support=str(support), name=self.subject))
        return Passing(self, str(support), at, apart, on, whole).loads(components)

    def _components(self, parts: Mapping[str, Array], which: str | None, *, repeats: bool) -> list[Component]:
        """Of one part of a reaction, or of all. One that no load can stand for has no direction."""
        if which is not None:
            parts = {name: numbers * (name == which) for name, numbers in parts.items()}
        vertical = parts["vertical"]
        forces = in_building_axes(
            vertical, -parts["horizontal"], 0 * vertical, repeats=repeats, crosses=False
        )
        return [*forces, Component("moment", "couple", -parts["moment"])]

    def _redirected(self, parts: Mapping[str, Array], which: str, direction: object) -> Component:
        """Vertical, normal and lateral reactions are positive against a load; the others, along one."""
        sign = -1 if which in ("horizontal", "axial") else 1
        way = {"vertical": "down", "horizontal": "right"}.get(which, "")
        return Component(which, direction, sign * self.part_of(parts, which), way)

    def _state_loads(self, solutions: Sequence[Solution]) -> None:
        parts = np.hstack([solution.applied()[:, :2] for solution in solutions])
        sizes = {action: float(np.linalg.norm(part)) for action, part in self.by_action(parts).items()}
        with self.tabulated():
            self.load_table = load_table(self.loads, t("loads_caption", name=self.subject), sizes)
        self.show(self.load_table)
        if not self._weighed:
            self.say(t("no_own_weight"))
        if said := self.demands.statements:
            self.say(run_on(said))
        if self.demands.evened:
            self.omit(t("omit_uneven_snow"))
        placed = {load.action for load in self.loads if load.shape == "point"}
        placed |= {load.action for load in self.loads if load.moving}
        for action in dict.fromkeys(
            a.concentrated or a for a in self.combinations.actions if not a.stands_for
        ):
            if action.point_load is not None and action not in placed:
                self.say(t("concentrated_left_out", force=action.point_load, action=Symbol(action.symbol)))
                self.omit(t("omit_concentrated", action=Symbol(action.symbol)))

    def _state_envelope(self, members: Mapping[Words, Forces]) -> None:
        """Each extreme of the ultimate combinations, with the forces that go with it."""
        members = {name: forces.situations(*ULTIMATE) for name, forces in members.items()}
        names = [n for n in COMPONENTS if any(forces.has(n) for forces in members.values())]
        rows: list[list[Any]] = []
        cited: dict[str, Words] = {}
        for member, forces in members.items():
            found: dict[int, list[Symbol]] = {}
            for name in filter(forces.has, names):
                column = forces.column(name).round(2)
                signed = {"max": column, "min": -column} if name[0] != "V" else {"max": np.abs(column)}
                for end, values in signed.items():
                    if values.max() > 1:
                        symbol = Symbol(force_symbol(name, end))
                        found.setdefault(int(values.argmax()), []).append(symbol)
            for order, (index, symbols) in enumerate(found.items()):
                case, x = forces.cases[forces.case[index]], figure(forces.column("x")[index], "m")
                cited[str(case.title)] = case.title
                numbers = [figure(forces.column(n)[index], COMPONENTS[n]) for n in names]
                rows.append(["" if order else member, t("plain", names=symbols), case.name, x, *numbers])
        titles = [t("member"), t("extreme"), t("combination"), (Symbol("x"), "m")]
        columns = [*titles, *((Symbol(name), COMPONENTS[name]) for name in names)]
        skip = int(len(members) == 1)
        if rows:
            self.show(
                Listing(
                    columns[skip:], [row[skip:] for row in rows], t("envelope_caption", name=self.subject)
                )
            )
            self.say(Text("calc.elements", "cases_are", {"cases": list(cited.values())}))

    def _state_reactions(self, sums: Mapping[str, Array]) -> None:
        """`sums` are the resultants of the loads, which the reader can set against the reactions."""
        self.is_analysed = True
        found = [
            (
                Symbol(f"{self._reaction_symbol(part)}_{support}"),
                COMPONENTS[_AT_SUPPORT[part]],
                self.by_action(numbers),
            )
            for support, parts in self._reactions.items()
            for part, numbers in parts.items()
        ]
        found += [(t(title), "kN", self.by_action(numbers)) for title, numbers in sums.items()]  # type: ignore[misc]
        found = [column for column in found if max(map(abs, column[2].values())) > DUST]
        for start in range(0, len(found), 8):
            part = found[start : start + 8]
            rows = [
                [Symbol(action.symbol), *(figure(numbers[action], unit) for _, unit, numbers in part)]
                for action in self.combinations.actions
            ]
            caption = t("continued" if start else "reactions_caption", name=self.subject)
            self.show(Listing([t("action"), *((title, unit) for title, unit, _ in part)], rows, caption))

    def _check_equilibrium(self, solutions: Sequence[Solution]) -> None:
        """Loads are summed from the data and reactions come from the displacements, so the two can differ."""
        worst = 0.0
        for solution in solutions:
            arm = np.array([1.0, 1.0, np.abs(solution.frame.points).max()])
            reactions = [np.abs(solution.reaction(support.node)) for support in solution.frame.supports]
            size = ((np.abs(solution.applied()) + sum(reactions)) / arm).max(axis=1)
            worst = max(
                worst, float((np.abs(solution.residuals() / arm).max(axis=1) / size.clip(min=1.0)).max())
            )
        error = solved("epsilon", round(worst, 7), "%", t("imbalance"), self.inputs)
        check(t("check_equilibrium"), error <= TOLERANCE, ref=MECHANICS, note=t("equilibrium_note"))

    def leave_controls_to_table(self) -> list[Check]:
        """Its numerical controls that pass, which the caller's table of checks then prints in its place."""
        controls = [made for made in self.checks if made.key == "equilibrium" and made.verdict.acceptable]
        errors = {value for made in controls for value in made.depends_on}
        self.listed.update(controls)
        self.set_aside += errors
        self.items = [item for item in self.items if not (isinstance(item, Value) and item in errors)]
        return controls
