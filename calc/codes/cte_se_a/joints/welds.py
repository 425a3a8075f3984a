"""Fillet welds (8.6)."""

from calc.codes.cte_se_a.code import clause
from calc.codes.cte_se_a.joints.clauses import PACKAGE, derived, t
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum, sqrt
from calc.core.kinds import Length, LineLoad, NonNegative, Number, Positive, Stress
from calc.core.tables import Category, Column, Table

DETAILING, RESISTANCE, BUTT = clause("8.6.1"), clause("8.6.2"), clause("8.6.3")
LEAST_THROAT, LEAST_THICKNESS = constant(3, "mm"), constant(4, "mm")

CORRELATION = Table(
    PACKAGE,
    "correlation.csv",
    t("correlation"),
    RESISTANCE,
    {"steel": Category(t("steel"))},
    {"beta_w": Column("beta_w", "", t("symbol-beta_w"))},
)


@formula("L_min", "mm", ref=DETAILING)
def least_length(a_w: Positive[Length]) -> Length:
    return maximum(constant(40, "mm"), 6 * a_w)


@formula("f_w,d", "MPa", ref=RESISTANCE)
def weld_strength(f_u: Positive[Stress], beta_w: Positive[Number], gamma_M2: Positive[Number]) -> Stress:
    return f_u / (beta_w * gamma_M2)


@formula("F_w,Rd", "N/mm", ref=RESISTANCE)
def resistance_per_length(a_w: Positive[Length], f_wd: Positive[Stress]) -> LineLoad:
    return a_w * f_wd / sqrt(3)


@formula("beta_Lw", "", ref=RESISTANCE)
def long_lap_factor(L: Positive[Length], a_w: Positive[Length]) -> Number:
    return minimum(1.2 - 0.2 * L / (150 * a_w), 1)


@formula("sigma_w", "MPa", ref=derived("8.6.2"))
def throat_stress(sigma_n: NonNegative[Stress], tau: NonNegative[Stress]) -> Stress:
    # (8.23) with σ⊥ = τ⊥ = σ_n/√2. Its limit on σ⊥ alone then never governs.
    return sqrt(2 * sigma_n**2 + 3 * tau**2)
