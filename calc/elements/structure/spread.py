"""A joist's reaction to a typed point load, spread along its beam, which must cover it anywhere."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from calc.core.expr import Expr
from calc.core.functions import total
from calc.core.refs import MECHANICS
from calc.core.systems import shown_unit
from calc.core.values import Value, define
from calc.elements.structure.applied import Applied
from calc.elements.structure.common import t
from calc.elements.structure.loads import Uniform


@dataclass(frozen=True, eq=False, kw_only=True)
class Spread(Uniform):
    """DB SE-AE 3.1.1 puts `force` at any point of the floor, and so right over the beam too."""

    force: Expr
    with_uniform: bool
    """The action has a uniform load as well, as in a car park."""

    def covering(
        self, stretches: Sequence[tuple[Any, Value]], *, simple: bool, patterned: bool
    ) -> list[Uniform]:
        """On each stretch, at least the n·Q/L whose moments, shear and deflection envelop those of Q.

        n is 2 on a `simple` span, and 3 on a cantilever or with held ends. Neighbours loaded at once relieve
        a span's sagging, which then needs 5.
        """
        times = 2 if simple else 3 if patterned or not stretches[1:] else 5
        loads: list[Uniform] = []
        for on, length in stretches:
            line = times * self.force / length
            if self.with_uniform:
                line = self.value + line
            if line.si <= self.value.si:
                loads.append(replace(self, on=on))
                continue
            symbol = f"q_{self.action.symbol.replace('_', '')},eq{len(loads) + 1 if stretches[1:] else ''}"
            about = t("covering_load", action=self.action.name)
            value = define(symbol, line, shown_unit("kN/m"), about, ref=MECHANICS)
            loads.append(replace(self, value=value, name=about, on=on))
        return loads if any(load.value is not self.value for load in loads) else [self]


def with_concentrated(load: Uniform, on_joist: Sequence[Applied]) -> Uniform:
    """`load` as a `Spread`, if it presses on the beam and comes from a concentrated imposed load."""
    own = [each for each in on_joist if each.action is load.action and not (each.moving or each.on_edge)]
    points = [each.value for each in own if each.shape == "point" and each.value.si > 0]
    if load.action.kind != "use" or not points or load.value.si <= 0:
        return load
    # The two wheels of a car act together.
    force = total(points) if load.action.category == "E" else max(points, key=lambda value: value.si)
    return Spread(**vars(load), force=force, with_uniform=len(own) > len(points))
