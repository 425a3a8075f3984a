"""What dimensions cannot tell: degrees and percentages from numbers, and Celsius readings from differences.

A tree is read when it is named, compared or converted, and only if one of its leaves has such a unit.
"""

import math
import re
import sys
import traceback
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from calc.core.conditions import Piecewise
from calc.core.errors import UnitError
from calc.core.expr import Absolute, Constant, Expr, Leaf, Power, Product, Quotient, Sum, leaves
from calc.core.functions import Call
from calc.core.node import Node
from calc.core.texts import t
from calc.core.units import NO_UNIT, Unit, parse_unit

_SHARES = ("%", "‰")
_DIFFERENCE = re.compile(r"[Dd]elta|[Δ∆δ]|[dD]_?(?:[Tt]|theta)(?![a-z])")
_ICE_POINT = 273.15
_COLDEST_READING = 200
"""Fewer kelvins than these are a difference."""


class _Scale(NamedTuple):
    angle: float = 0
    """The power of an angle that it holds."""
    degrees: bool = False
    """Whether that angle is printed in degrees, and so not as the number that it is."""
    interpolates: bool = False
    """Whether it is scaled as only a count of degrees would be: α / 30, 0.02 · α."""
    share: bool = False
    celsius: float = 0
    """How many Celsius readings it adds up: none in a difference of two."""
    kelvin: float = 0


_PLAIN = _Scale()


def refuse_other_scale(expr: Expr, unit: Unit | None, radians_will_do: bool = False) -> None:
    scale = _scale_of(expr)
    if unit is None or unit.dim != expr.dim:
        return
    if scale.degrees and not _angle_in(unit):
        if unit.text in _SHARES:
            raise UnitError(t("slope_is_not_angle"))
        if scale.interpolates or not radians_will_do:
            raise UnitError(t("angle_as_number"))
    if scale.share and unit.is_angle:
        raise UnitError(t("slope_is_not_angle"))
    if (scale.celsius and unit.text == "K") or (scale.kelvin and unit.text == "°C"):
        raise UnitError(t("temperature_scales"))


def refuse_unlike_sides(left: Expr, right: Expr) -> None:
    _shared_scale((left, right))


def _angle_in(unit: Unit) -> float:
    return sum(power for name, power in unit.atoms if name in ("deg", "rad"))


def _scale_of(node: Node) -> _Scale:
    if isinstance(node, Leaf):
        return _of_leaf(node)
    if isinstance(node, Product | Quotient):
        return _of_product(node)
    if isinstance(node, Sum):
        return _of_sum(node)
    if isinstance(node, Absolute):
        return _scale_of(node.args[0])
    if isinstance(node, Piecewise):
        return _shared_scale(node.results)
    if isinstance(node, Call):
        return _shared_scale(node.args) if node.name in ("min", "max") else _of_function(node)
    if isinstance(node, Power):
        base, exponent = map(_scale_of, node.args)
        if exponent.degrees:
            raise UnitError(t("angle_as_number"))
        if base.celsius and np.all(node.args[1].si == 4):  # radiation
            raise UnitError(t("temperature_scales"))
        return _Scale(base.angle * float(np.max(node.args[1].si)), base.degrees, base.interpolates)
    return _PLAIN


def _of_leaf(leaf: Leaf) -> _Scale:
    unit = leaf.unit
    if not unit.has_scale:
        return _PLAIN
    behind = getattr(leaf, "expr", None)
    if unit.text in ("°C", "K"):
        if _DIFFERENCE.match(getattr(leaf, "symbol", "")):
            return _PLAIN
        if behind is not None and type(behind) is not Constant and _is_arithmetic(behind):
            return _scale_of(behind)
        if unit.text == "°C":
            return _Scale(celsius=1)
        return _Scale(kelvin=bool(np.any(leaf.si >= _COLDEST_READING)))
    if unit.text in _SHARES:
        return _Scale(share=True)
    angle = _angle_in(unit)
    degrees = bool(angle) and any(name == "deg" for name, _ in unit.atoms)
    scaled = degrees and isinstance(behind, Product | Quotient) and _interpolates(list(_factors(behind)))
    return _Scale(angle, degrees, scaled)


def _is_arithmetic(expr: Node) -> bool:
    return isinstance(expr, Leaf | Sum | Product | Quotient | Absolute | Piecewise | Call)


def _of_function(call: Call) -> _Scale:
    inner = _scale_of(call.args[0])
    if call.name in ("sin", "cos", "tan"):
        if inner.share:
            raise UnitError(t("slope_is_not_angle"))
    # Friction around a bend is exp(μ·θ).
    elif inner.degrees and (call.name != "exp" or inner.interpolates or isinstance(call.args[0], Leaf)):
        raise UnitError(t("angle_as_number"))
    return _Scale(angle=call.is_angle)


def _factors(node: Node, power: int = 1) -> Iterator[tuple[Node, int]]:
    if isinstance(node, Product | Quotient):
        for index, arg in enumerate(node.args):
            yield from _factors(arg, -power if index and isinstance(node, Quotient) else power)
    else:
        yield node, power


def _literal(node: Node) -> float | None:
    """The number, if it is written bare in the formula."""
    is_literal = type(node) is Constant and node.unit is NO_UNIT and not node.symbol
    return node.si if is_literal and type(node.si) is float else None


def _interpolates(factors: Sequence[tuple[Node, int]]) -> bool:
    """Mechanics divides angles by 2, 8 or 12, and a turn by anything; codes divide degrees by 30 or 90."""
    if any(type(factor.si) is float and math.isclose(factor.si, math.tau) for factor, _ in factors):
        return False
    numbers = [(abs(number), power) for factor, power in factors if (number := _literal(factor))]
    return any(10 <= n <= 360 and n % 2.5 == 0 if power < 0 else n < 0.1 for n, power in numbers)


def _of_product(node: Node) -> _Scale:
    factors = list(_factors(node))
    scales = [(_scale_of(factor), power) for factor, power in factors]
    sized = [factor for factor, _ in factors if any(factor.dim)]
    angle = sum(scale.angle * power for scale, power in scales)
    if angle and any(scale.degrees for scale, _ in scales):
        interpolates = _interpolates(factors) or any(scale.interpolates for scale, _ in scales)
        # An arc, a stiffness or the turn of a force take the angle in radians, as does whatever holds π.
        in_radians = bool(sized) or any(_holds_pi(factor) for factor, _ in factors)
        loads = (parse_unit("Pa").dim, parse_unit("N/m").dim, parse_unit("kg/m2").dim)
        per_angle = any(isinstance(factor, Leaf) and _angle_in(factor.unit) for factor in sized)
        if per_angle:
            return _Scale(angle)
        if (in_radians and interpolates) or (sized and all(factor.dim in loads for factor in sized)):
            raise UnitError(t("angle_as_number"))
        in_radians |= not interpolates and any(_is_tangent(factor) for factor, _ in factors)
        return _Scale(0 if sized else angle, not in_radians, interpolates)
    shares = [power for scale, power in scales if scale.share]
    if (
        shares == [1]
        and any(_literal(factor) == 100 and power < 0 for factor, power in factors)
        and _asked_by_author()
    ):
        raise UnitError(t("percent_over_hundred"))
    others = [factor for (factor, _), (scale, _) in zip(factors, scales, strict=True) if not scale.share]
    if shares == [1] and all(map(_is_bare, others)):
        return _Scale(share=not any(_literal(factor) == 100 for factor in others))
    if len(sized) == 1 and sized[0].dim == node.dim:
        return _Scale(
            celsius=_weighted(node, sized[0], "celsius"), kelvin=_weighted(node, sized[0], "kelvin")
        )
    return _Scale(angle=0 if sized else angle)


def _weighted(product: Node, factor: Node, scale: str) -> float:
    """The readings in a multiple of a temperature."""
    readings: float = getattr(_scale_of(factor), scale)
    if not readings:
        return 0
    with np.errstate(all="ignore"):
        rest = math.prod(np.power(f.si, float(power)) for f, power in _factors(product) if f is not factor)
    return readings * float(np.max(rest))


def _holds_pi(node: Node) -> bool:
    if isinstance(node, Leaf):
        return getattr(node, "symbol", "") == "pi" or _literal(node) == math.pi
    return not isinstance(node, Call) and any(map(_holds_pi, node.args))


def _is_tangent(node: Node) -> bool:
    """Bearing capacity takes α · tan φ in radians."""
    return isinstance(node, Call) and node.name == "tan"


def _is_bare(node: Node) -> bool:
    """Made only of numbers typed with no unit."""
    if isinstance(node, Leaf):
        typed = type(node) is Constant or type(getattr(node, "expr", None)) is Constant
        return typed and node.unit is NO_UNIT and not _holds_pi(node)
    return isinstance(node, Sum | Product | Quotient) and all(map(_is_bare, node.args))


def _like_terms(terms: Sequence[Node], most_share: float) -> list[_Scale]:
    """The scales of what is added or compared. Beside a percentage, a bare `most_share` lacks its sign."""
    scales = [_scale_of(term) for term in terms]
    degrees = any(scale.degrees for scale in scales)
    shares = [term for term, scale in zip(terms, scales, strict=True) if scale.share]
    if degrees and shares:
        raise UnitError(t("slope_is_not_angle"))
    for term in terms if degrees or shares else ():
        if degrees and _is_bare(term) and np.any(term.si):
            raise UnitError(t("angle_as_number"))
        number = term.si if type(term.si) is float and _is_bare(term) else 0
        if abs(number) >= most_share and any(map(_is_small_share, shares)) and _asked_by_author():
            raise UnitError(t("percent_needs_sign", number=number))
    return scales


def _is_small_share(term: Node) -> bool:
    """A percentage under 100, and not a percentage of some named number."""
    alone = all(type(leaf) is Constant or leaf.unit.has_scale for leaf in leaves((term,)))
    return alone and bool(np.all(abs(term.si) < 1))


def _asked_by_author() -> bool:
    """The library's bare numbers are meant, and any of its coefficients may be typed in %."""
    modules = (frame.f_globals.get("__name__", "") for frame, _ in traceback.walk_stack(sys._getframe()))
    return not next((name for name in modules if not name.startswith("calc.core.")), "").startswith("calc.")


def _joined(terms: Sequence[Node], scales: Sequence[_Scale]) -> _Scale:
    angle = next((scale for scale in scales if scale.degrees), None)
    angle = angle or next((scale for scale in scales if scale.angle), _PLAIN)
    share = all(scale.share or not np.any(term.si) for term, scale in zip(terms, scales, strict=True))
    return _Scale(
        angle.angle,
        angle.degrees and not any(map(_holds_pi, terms)),
        any(scale.interpolates for scale in scales),
        share and any(scale.share for scale in scales),
    )


def _shared_scale(terms: Sequence[Node]) -> _Scale:
    """Of things that are compared, or of which one is taken."""
    scales = _like_terms(terms, 2)
    celsius, kelvin = (max(readings, key=abs) for readings in zip(*(s[-2:] for s in scales), strict=True))
    if celsius and kelvin:
        raise UnitError(t("temperature_scales"))
    return _joined(terms, scales)._replace(celsius=celsius, kelvin=kelvin)


def _of_sum(node: Sum) -> _Scale:
    scales = _like_terms(node.args, 5)
    celsius = kelvin = offsets = 0.0
    for sign, term, scale in zip(node.signs, node.args, scales, strict=True):
        if (scale.celsius or scale.kelvin) and np.all(abs(term.si - _ICE_POINT) < 0.2):
            offsets += sign
        else:
            celsius, kelvin = celsius + sign * scale.celsius, kelvin + sign * scale.kelvin
    if (offsets > 0 and celsius > 0) or (offsets < 0 and kelvin > 0):  # the author changes the scale
        celsius, kelvin = celsius - offsets, kelvin + offsets
    elif offsets:
        for sign, term, scale in zip(node.signs, node.args, scales, strict=True):
            if np.all(abs(term.si - _ICE_POINT) < 0.2):
                celsius, kelvin = celsius + sign * scale.celsius, kelvin + sign * scale.kelvin
    celsius, kelvin = round(celsius, 9), round(kelvin, 9)
    if celsius and kelvin:
        raise UnitError(t("temperature_scales"))
    return _joined(node.args, scales)._replace(celsius=celsius, kelvin=kelvin)
