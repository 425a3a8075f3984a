"""The span to depth ratio that spares calculating a deflection."""

from __future__ import annotations

from collections.abc import Mapping
from functools import reduce
from math import isclose
from operator import mul

from calc.core.checks import check, not_applicable
from calc.core.conditions import Condition
from calc.core.functions import constant
from calc.core.run import trial
from calc.core.texts import Words
from calc.core.values import define, given
from calc.elements.concrete.bending import Required
from calc.elements.concrete.flexure import Flexure, stretching
from calc.elements.concrete.layout import Layout
from calc.elements.concrete.rules import t
from calc.elements.structure.piece import Bay


def check_slenderness(
    title: Words, layout: Layout, required: Mapping[str, Required], bay: Bay, system: str, partitions: bool
) -> tuple[bool, Condition | None]:
    """Whether the ratio spares the calculation and, if it does not, the limit that it exceeds."""
    rules, shape = layout.m.rules, layout.shape
    forces, ref = bay.forces.situations("persistent", "accidental"), rules.refs["slenderness"]
    order = ("top", "bottom") if system == "cantilever" else ("bottom", "top")
    side = next((side for side in order if stretching(forces, side).any()), None)
    if side is None:
        not_applicable(title, t("no_bending"), ref=ref)
        return True, None
    if side not in required:
        return False, None
    face, flexure = layout.faces[side], Flexure(layout, side, forces)
    A_req = required[side].A_s
    with trial():
        own = Flexure(layout, side, forces).required().A_s.si
    if not isclose(own, A_req.si):
        A_req = flexure.required().A_s
    if A_req.si <= 0:  # an axial compression spares the steel, and the rule needs some
        A_req = face.A_s
    rho = define("rho", A_req / (shape.b_w * face.d), "", t("ratio_needed"))
    terms = rules.slenderness_terms(system, rho, A_req, face.A_s, bay.length, partitions)
    if not terms:
        return False, None
    if shape.b.si > 3 * shape.b_w.si:
        terms.append(given("k_T", constant(0.8), t("wide_flange"), ref=ref))
    limit = (
        define("lambda_lim", reduce(mul, terms), "", t("slenderness_limit"), ref=ref)
        if terms[1:]
        else terms[0]
    )
    ratio = bay.length / face.d
    if ratio.si > limit.si:
        return False, ratio > limit
    check(title, ratio <= limit, ref=ref)
    return True, None
