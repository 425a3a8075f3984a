"""The loads on one span: reading them, and their share of each coefficient."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from calc.analysis import frame
from calc.codes.nte_eav.sizing import states
from calc.codes.nte_eav.sizing.elastic import BAR
from calc.codes.nte_eav.sizing.states import Effect, LineState, PointState
from calc.core.data import choice, is_list, located
from calc.core.errors import InputError, RangeError
from calc.core.expr import Expr
from calc.core.formula import Formula
from calc.core.functions import constant, minimum, total
from calc.core.kinds import Force, Length, LineLoad, NonNegative
from calc.core.refs import MECHANICS
from calc.core.texts import Texts
from calc.core.values import Value, define, given

t = Texts("calc.elements.nte_eav.sizing")

_STATES: dict[str, LineState | PointState] = {
    "uniforme": states.UNIFORM,
    "creciente": states.RISING,
    "decreciente": states.FALLING,
    "triangular": states.PEAKED,
    "centro": states.CENTRE,
    "tercios": states.THIRDS,
    "cuartos": states.QUARTERS,
    "punta": states.TIP,
    "puntual": states.PLACED,
}
_STATES |= {state.name: state for state in _STATES.values()}


@dataclass(frozen=True, eq=False)
class SpanLoad:
    state: LineState | PointState
    size: Value
    span: Value
    index: int
    at: Value | None = None

    @property
    def inputs(self) -> list[Value]:
        return [self.size] if self.at is None else [self.size, self.at]

    def equivalent(self, effect: Effect) -> Expr:
        """The load of state A that has the same effect."""
        symbol, words = f"phi_{effect},{self.index}", t("equivalence")
        if self.at is not None:
            arm = minimum(self.at, self.span - self.at) if effect == "b" else self.at
            share = define(f"xi_{self.index}", arm / self.span, "", t("share"))
            return define(symbol, states.point_factor(effect, share), "", words, ref=MECHANICS) * self.size
        factor = self.state.factor(effect)
        return self.size if factor == 1 else given(symbol, constant(factor), words, ref=MECHANICS) * self.size

    @property
    def resultant(self) -> Expr:
        if isinstance(self.state, LineState):
            return _times(self.state.mean, self.size * self.span)
        return _times(len(self.state.shares) or 1, self.size)

    @property
    def moment(self) -> Expr:
        """About the left end."""
        if isinstance(self.state, LineState):
            return self.size * self.span**2 / round(1 / (self.state.mean * self.state.centroid))
        if self.at is not None:
            return self.size * self.at
        return _times(sum(self.state.shares), self.size * self.span)

    def applied(self, factor: float = 1.0) -> list[frame.Load]:
        size, length = -factor * self.size.si, self.span.si
        if isinstance(self.state, LineState):
            return [
                frame.LineLoad(BAR, y=size * first, y_end=size * last, start=a * length, end=b * length)
                for (a, first), (b, last) in pairwise(self.state.outline)
            ]
        places = [s * length for s in self.state.shares] if self.at is None else [min(self.at.si, length)]
        return [frame.PointLoad(BAR, at, y=size) for at in places]


def _times(factor: float, expr: Expr) -> Expr:
    return expr if factor == 1 else expr / 2 if factor == 0.5 else factor * expr


def entries(raw: Any) -> list[Any]:
    with located(raw):
        if not is_list(raw):
            raise InputError(t("bad_load"))
        return list(raw)


def read_loads(raws: Iterable[Any], span: Value, first: int = 1) -> list[SpanLoad]:
    return [_read(raw, span, index) for index, raw in enumerate(raws, first)]


def _read(raw: Any, span: Value, index: int) -> SpanLoad:
    parts = entries(raw)
    with located(raw):
        state = choice(parts[0], _STATES, t("load_state")) if parts else None
        if state is None or len(parts) != (3 if state is states.PLACED else 2):
            raise InputError(t("bad_load"))
        words = t(f"load_{state.name}")
        if isinstance(state, LineState):
            size = given(f"q_{index}", parts[1], words, kind=NonNegative[LineLoad])
            return SpanLoad(state, size, span, index)
        size, at = given(f"P_{index}", parts[1], words, kind=NonNegative[Force]), None
        if state is states.PLACED:
            at = given(f"x_{index}", parts[2], t("position"), kind=NonNegative[Length])
            if not (at <= span).holds:
                raise RangeError(t("outside_span", at=str(at), span=str(span)))
        return SpanLoad(state, size, span, index, at)


def terms(
    loads: Sequence[SpanLoad], effect: Effect, line: Formula, point: Formula, *rest: Expr
) -> list[Value]:
    """Each load's own coefficient."""
    stem = line.symbol + ("," if "_" in line.symbol else "_")
    return [
        (line if isinstance(load.state, LineState) else point)(
            load.equivalent(effect), load.span, *rest, symbol=f"{stem}{load.index}"
        )
        for load in loads
    ]


def superposed(symbol: str, parts: Sequence[Value], unit: str = "cm4") -> Value:
    if len(parts) == 1:
        return parts[0]
    return define(symbol, total(parts) if parts else constant(0, unit), unit, t("superposed"))


def applied(loads: Iterable[SpanLoad], factor: float = 1.0) -> list[frame.Load]:
    return [piece for load in loads for piece in load.applied(factor)]


def inputs(loads: Iterable[SpanLoad]) -> list[Value]:
    return [value for load in loads for value in load.inputs]
