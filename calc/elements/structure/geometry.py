"""A frame's nodes, bars and supports, as typed and once read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from calc.analysis import frame as solver
from calc.core.data import choice, is_mapping, listed
from calc.core.errors import InputError
from calc.core.kinds import LineLoad, Moment, Positive
from calc.core.reading import fold
from calc.core.texts import Words
from calc.core.values import given
from calc.elements.combinations.actions import options
from calc.elements.structure.common import t

_SUPPORTS = options(pinned="articulado", fixed="empotrado", roller="deslizante")
_STIFFNESS = {"x": Positive[LineLoad], "y": Positive[LineLoad], "rotation": Positive[Moment]}
_HINGES = options(start="inicio", end="final", both="ambos")


@dataclass(frozen=True, eq=False)
class Bar:
    """`hinged` is inicio, final or ambos. Loads and results may name a whole `group` of bars."""

    start: Any
    end: Any
    section: Any = None
    _: KW_ONLY
    hinged: Any = None
    group: str = ""

    def __post_init__(self) -> None:
        # It may come from the data file.
        object.__setattr__(self, "group", "" if self.group is None else str(self.group))

    @property
    def hinges(self) -> tuple[bool, bool]:
        where = None if self.hinged is None else choice(self.hinged, _HINGES, t("hinged"))
        return where in ("start", "both"), where in ("end", "both")


@dataclass(frozen=True, eq=False, kw_only=True)
class Spring:
    """A support by directions. Each is a stiffness, `fijo`, or left out where the node is free."""

    x: Any = None
    y: Any = None
    rotation: Any = None


@dataclass(frozen=True, eq=False)
class Geometry:
    """Nodes are in metres, with y upwards."""

    nodes: Mapping[str, tuple[float, float]]
    bars: Mapping[str, Bar]
    supports: Mapping[str, Any]
    hinges: Sequence[str] = field(default_factory=tuple)
    description: Words = ""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """Other names for bars."""


def by_name(raw: Any, argument: str) -> dict[str, Any]:
    if not is_mapping(raw):
        raise InputError(t(f"{argument}_by_name"))
    return {str(key): value for key, value in raw.items()}


def read_bar(name: str, raw: Any) -> Bar:
    if isinstance(raw, Bar):
        return raw
    if len(ends := listed(raw)) != 2:
        raise InputError(t("needs_bar", name=name))
    return Bar(*ends)


def read_support(node: str, raw: Any) -> tuple[solver.Support, Words]:
    if not isinstance(raw, Spring):
        kind = choice(raw, _SUPPORTS, t("supports"))
        return getattr(solver.Support, kind)(node), t(f"support_{kind}")
    stiffness, said = [], []
    for direction, expected in _STIFFNESS.items():
        typed, name = getattr(raw, direction), t(f"motion_{direction}")
        if typed is None:
            stiffness.append(0.0)
        elif fold(str(typed)) in ("fijo", "fixed"):
            stiffness.append(solver.RIGID)
            said.append(t("held", motion=name))
        else:
            symbol = f"k_{'theta' if direction == 'rotation' else direction},{node}"
            value = given(symbol, typed, t("spring", motion=name, node=node), kind=expected)
            stiffness.append(value.si)
            said.append(t("sprung", motion=name, value=value))
    if not said:
        raise InputError(t("empty_spring", node=node))
    return solver.Support(node, *stiffness), t("plain", names=said)
