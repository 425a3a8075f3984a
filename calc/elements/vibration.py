"""Floor vibration, DB SE 4.3.4, for a member of any material."""

from __future__ import annotations

from calc.codes.cte_se.vibration import LEAST_HERTZ, VIBRATION, least_frequency
from calc.core.checks import check, not_checked
from calc.core.clauses import Clause
from calc.core.expr import Expr
from calc.core.functions import sqrt
from calc.core.refs import MECHANICS
from calc.core.solved import solved
from calc.core.values import Value, define
from calc.elements.digest import t
from calc.elements.structure.frequency import first_frequency
from calc.elements.structure.sections import Stiffness
from calc.elements.structure.structure import Structure
from calc.elements.structure.supported import Supported


def check_vibration(element: Supported) -> None:
    """Accounts for the clause, and checks the first frequency where the use asks for a least one."""
    structure, piece = element.analysis, element.piece
    activities = {""} if structure is None else structure.activities(piece.bars)
    rhythmic = sorted(activities & LEAST_HERTZ.keys(), key=LEAST_HERTZ.__getitem__)
    if piece.upright or structure is None or not rhythmic:
        applies = not piece.upright and "" in activities
        element.account(Clause(VIBRATION, t("omit_vibration"), applies=applies))
        return
    element.heading(t("vibration"))
    hertz = first_frequency(structure, piece.bars)
    is_concrete = "layout" in vars(element)
    cracked = _cracked_share(element, structure) if is_concrete else None
    if hertz == float("inf"):
        not_checked(t("check_vibration"), t("no_mass"), ref=VIBRATION)
    elif is_concrete and cracked is None:
        not_checked(t("check_vibration"), t("no_cracked_stiffness"), ref=VIBRATION)
    else:
        element.say(t("vibration_model"))
        frequency = solved("f_1", hertz, "Hz", t("first_frequency"), structure.inputs)
        if cracked is not None:
            frequency = define(
                "f_1,ef", frequency * sqrt(cracked), "Hz", t("cracked_frequency"), ref=VIBRATION
            )
        structure.frequencies.append(frequency := _with_joists(structure, frequency))
        check(t("check_vibration"), least_frequency(rhythmic[-1]) < frequency, ref=VIBRATION)
    element.account(Clause(VIBRATION, t("omit_vibration"), checks=["vibration"]))


def _cracked_share(element: Supported, structure: Structure) -> Expr | None:
    """Of the inertia that was analysed, what a concrete beam keeps at its most cracked section."""
    # The concrete beam imports this module.
    from calc.elements.concrete.deflection import Options, softest

    piece, layout = element.piece, vars(element)["layout"]
    service = None if piece.in_situation is None else piece.in_situation("characteristic").forces
    usual = Options(layout.m.is_ehe, creep=None, shrinkage=None, duration=None)
    if service is None or (stiffness := softest(layout, service, usual)) is None:
        return None
    section = structure.feed(piece.bars or [""]).sections[0]
    return stiffness.instant / Stiffness(section, None, None, False).read("I_strong")


def _with_joists(structure: Structure, own: Value) -> Value:
    """Dunkerley's rule, as in (7.2) of DB SE-A: the flexibilities of a beam and of its joists add."""
    givers = dict.fromkeys(
        load.passed.structure
        for load in structure.loads
        if load.passed and load.action.activities & LEAST_HERTZ.keys()
    )
    known = [(f.si, giver) for giver in givers for f in giver.frequencies]
    known += [(first_frequency(giver), giver) for giver in givers if not giver.frequencies]
    hertz, giver = min(known, key=lambda found: found[0], default=(float("inf"), structure))
    if hertz == float("inf"):
        return own
    joists = solved("f_1,v", hertz, "Hz", t("joist_frequency", name=giver.subject), giver.inputs)
    return define("f_1,sis", 1 / sqrt(1 / own**2 + 1 / joists**2), "Hz", t("floor_frequency"), ref=MECHANICS)
