"""5.2.4: the slenderness of a section's walls, and its limit for each class."""

from calc.codes.cte_se_a.code import SE_A
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum, sqrt
from calc.core.kinds import Area, Force, Inertia, Length, Moment, NonNegative, Number, Positive, Stress
from calc.core.refs import Basis
from calc.core.texts import Texts

t = Texts(__package__)
CLASSES = SE_A.ref("5.2.4", Basis.OFFICIAL)
INTERNAL = SE_A.ref(t("table", number="5.3"), Basis.OFFICIAL)
OUTSTAND = SE_A.ref(t("table", number="5.4"), Basis.OFFICIAL)
_STRESSES = SE_A.ref(t("table", number="5.3"), Basis.DERIVED)
_MULTIPLES = {
    "compressed": (33, 38, 42),
    "bent": (72, 83, 124),
    "outstand": (9, 10, 14),
    "tube": (50, 70, 90),
}


@formula("epsilon", "", ref=INTERNAL)
def strain_factor(f_y: Positive[Stress]) -> Number:
    return sqrt(constant(235, "MPa") / f_y)


@formula("d", "mm", ref=INTERNAL)
def web_depth(h: Positive[Length], t_f: Positive[Length], r: NonNegative[Length]) -> Length:
    return h - 2 * t_f - 2 * r


@formula("c", "mm", ref=OUTSTAND)
def half_flange(b: Positive[Length], t_w: Positive[Length], r: NonNegative[Length]) -> Length:
    return (b - t_w) / 2 - r


@formula("c", "mm", ref=OUTSTAND)
def channel_flange(b: Positive[Length], t_w: Positive[Length], r: NonNegative[Length]) -> Length:
    return b - t_w - r


@formula("c", "mm", ref=INTERNAL)
def tube_wall(b: Positive[Length], t: Positive[Length]) -> Length:
    return b - 3 * t


@formula("alpha", "", ref=_STRESSES)
def compressed_share(
    N_Ed: NonNegative[Force], c: Positive[Length], t_w: Positive[Length], f_yd: Positive[Stress]
) -> Number:
    return minimum(0.5 + N_Ed / (2 * c * t_w * f_yd), 1)


@formula("psi", "", ref=_STRESSES)
def stress_ratio(N_Ed: NonNegative[Force], A: Positive[Area], f_yd: Positive[Stress]) -> Number:
    # As the table draws it: with the moment that brings the compressed edge to yield.
    return 2 * squash_ratio.body(N_Ed, A, f_yd) - 1  # type: ignore[no-any-return]


@formula("psi", "", ref=_STRESSES)
def acting_stress_ratio(
    N_Ed: Positive[Force],
    A: Positive[Area],
    M_Ed: NonNegative[Moment],
    I: Positive[Inertia],
    c: Positive[Length],
) -> Number:
    return 2 / (1 + M_Ed * c * A / (2 * I * N_Ed)) - 1


@formula("n", "", ref=_STRESSES)
def squash_ratio(N_Ed: NonNegative[Force], A: Positive[Area], f_yd: Positive[Stress]) -> Number:
    return minimum(N_Ed / (A * f_yd), 1)


def limits(wall: str, epsilon: Expr) -> list[Expr]:
    """The greatest c/t of classes 1, 2 and 3, for a `compressed`, `bent`, `outstand` or `tube` wall."""
    return [multiple * (epsilon**2 if wall == "tube" else epsilon) for multiple in _MULTIPLES[wall]]


def combined_limits(epsilon: Expr, alpha: Expr, psi: Expr, n: Expr) -> list[Expr]:
    """The same for a web in bending and compression.

    Where the moment vanishes the web is evenly compressed to n·f_yd, and stays whole only up to 42·ε/√n.
    Past n = 0.27 that is as much as 5 % below the table's limit.
    """
    plastic = [multiple * epsilon / (13 * alpha - 1) for multiple in (396, 456)]
    return [*plastic, 42 * epsilon / maximum(0.67 + 0.33 * psi, sqrt(n))]
