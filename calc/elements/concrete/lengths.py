"""The effective length of a span in its plane, from how the model holds its ends (Anejo 19, 5.8.3.2)."""

from __future__ import annotations

from math import isfinite

from calc.codes.ce.columns import buckling as ce
from calc.core.refs import MECHANICS
from calc.core.solved import solved
from calc.core.values import Value, define
from calc.elements.concrete.rules import t
from calc.elements.structure.piece import Bay

CRACKED = 0.5
"""The share of their gross rigidity with which the members that restrain an end count, by 5.8.3.2(5)."""


def free_length(bay: Bay) -> Value:
    if bay.stretch < 1 + 1e-6:
        return bay.length
    return solved("l", bay.length.si * bay.stretch, "m", t("weaker_part"), [bay.length], ref=MECHANICS)


def modelled_length(span: Bay, *, sways: bool, least: float = ce.LEAST_FLEXIBILITY) -> Value:
    """`least` is the flexibility of a built-in end."""
    length, ks = free_length(span), list[Value]()
    for k in filter(isfinite, span.sway_flexibility if sways else span.flexibility):
        about, size = t("end_flexibility", end=len(ks) + 1), max(k / CRACKED, least)
        ks.append(solved(f"k_{len(ks) + 1}", size, "", about, span.forces.inputs, source=t("from_stiffness")))
    if not ks and any(span.free):
        return define("l_0,y", 2 * length, "m", t("length_in_plane"))
    if not ks:  # a strut, which the rest of the frame holds up
        return define("l_0,y", length, "m", t("pinned_length"))
    rules = (
        (ce.unbraced_pinned_length, ce.unbraced_length)
        if sways
        else (ce.braced_pinned_length, ce.braced_length)
    )
    return rules[len(ks) - 1](length, *ks, symbol="l_0,y")
