"""The structural system of each span, for the table of span to depth ratios."""

from __future__ import annotations

from math import isfinite

import numpy as np

from calc.analysis.forces import Forces
from calc.core.checks import not_checked
from calc.core.data import choice
from calc.elements.concrete.flexure import stretching
from calc.elements.concrete.rules import Rules, t
from calc.elements.structure.piece import Bay, Piece

_SPANISH = {
    "cantilever": "voladizo",
    "simple": "biapoyada",
    "flat": "sobre pilares",
    "end": "extremo",
    "interior": "interior",
}
_NAMES = {word: key for key, spanish in _SPANISH.items() for word in (spanish, key)}
_MILDNESS = list(_SPANISH)
_CONTINUOUS = 0.45
"""Of the span's free moment, what an end must take to count as continuous. Equal spans give 0.55 or more."""


def read_system(raw: object) -> str | None:
    return None if raw is None else str(choice(raw, _NAMES, t("system")))


def systems_of(piece: Piece, declared: str | None, rules: Rules) -> list[str]:
    """One for each span. A declaration that the model or the forces contradict is NO COMPROBADO."""
    if piece.in_situation is None:
        return [_of_given_forces(piece.forces, declared, rules)]
    lasting = piece.in_situation("quasi_permanent")
    found = [
        _modelled(span, service if len(service.forces) else span)
        for span, service in zip(piece.spans, lasting.spans, strict=True)
    ]
    if declared is None:
        return found
    # One word serves for a beam and its overhangs.
    spans = [system for system in found if system != "cantilever"] or found
    if _MILDNESS.index(declared) > _MILDNESS.index(severest := min(spans, key=_MILDNESS.index)):
        reason = t("milder_system", stated=t(f"system_{declared}"), found=t(f"system_{severest}"))
        not_checked(t("check_system"), reason, ref=rules.refs["slenderness"])
    return [min(system, declared, key=_MILDNESS.index) for system in found]


def _modelled(span: Bay, loaded: Bay) -> str:
    """An overhang does not make its neighbour continuous, nor does a column too slender to restrain it."""
    if any(span.free):
        return "cantilever"
    if not loaded.has_diagram:
        return "simple"
    forces = loaded.forces
    x, M = forces.column("x"), forces.column("M_y")
    inside = abs(x / span.length.si - 0.5) < 0.26
    rows = forces.case == forces.case[np.argmax(np.where(inside, M, -np.inf))]
    order = np.argsort(x[rows], kind="stable")
    x, M = x[rows][order], M[rows][order]
    free_moment = (M - np.interp(x, x[[0, -1]], M[[0, -1]])).max()
    held = sum(
        isfinite(flexibility) and -moment > max(_CONTINUOUS * free_moment, 1.0)
        for flexibility, moment in zip(span.flexibility, M[[0, -1]], strict=True)
    )
    return ("simple", "end", "interior")[held]


def _of_given_forces(forces: Forces, declared: str | None, rules: Rules) -> str:
    sags, hogs = (bool(stretching(forces, side).any()) for side in ("bottom", "top"))
    if declared is None:
        # With no sagging anywhere it cannot be simply supported, and a cantilever is the worst case.
        return "cantilever" if hogs and not sags else "simple"
    if declared == "simple" and hogs and not sags:
        not_checked(t("check_system"), t("simple_only_hogs"), ref=rules.refs["slenderness"])
    elif declared not in ("simple", "cantilever") and not hogs:
        reason = t("continuous_never_hogs", stated=t(f"system_{declared}"))
        not_checked(t("check_system"), reason, ref=rules.refs["slenderness"])
        return "simple"
    return declared
