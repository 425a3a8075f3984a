"""Bringing every case given to the two situations for which DB SE-C has factors.

The ground is checked with unfactored actions. A case of another kind that no characteristic one accounts for
stands for one that was not given, which is worked back from it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from calc.analysis.forces import COMPONENTS, Case, Column, Forces
from calc.core.data import choice, located
from calc.core.errors import InputError
from calc.elements.foundations.common import DUST, t

_PERMANENT = {"persistent": (0.8, 1.35), "stability": (0.9, 1.1)}
_VARIABLE = 1.5
"""The factors of DB SE, table 4.1, with which a factored case is worked back."""
_ANY_PERMANENT, _ANY_VARIABLE = (0.8, 0.9, 1.0, 1.1, 1.35, 1.5, 1.6), 1.6
"""Those with which a factored case may have been made, under the older codes too."""
_ROUNDING = 0.01


def _actions(case: Case) -> frozenset[object] | None:
    """None for a case that was typed or listed."""
    factors = getattr(case, "factors", None)
    return frozenset(factors) if factors else None


def _only_permanent(case: Case) -> bool:
    return all(getattr(action, "is_permanent", False) for action in _actions(case) or [None])


def permanent_row(forces: Forces, name: object) -> int | None:
    """The characteristic case in which only the permanent actions act."""
    rows = {i: forces.cases[n] for i, n in enumerate(forces.case)}
    rows = {i: case for i, case in rows.items() if case.situation == "characteristic"}
    if name is None:
        return next((i for i, case in rows.items() if _only_permanent(case)), None)
    index = choice(name, {str(case.name): i for i, case in rows.items()}, t("permanent_case"))
    with located(name):
        if _actions(rows[index]) and not _only_permanent(rows[index]):
            raise InputError(t("not_permanent", case=rows[index].title))
    return index


def lacks_its_sign(forces: Forces, permanent: int | None) -> bool:
    """Typed forces that pull under the permanent actions, or that never press."""
    if forces.feed is not None or any(map(_actions, forces.cases)):
        return False
    N = forces.column("N")
    return bool((N.max() > DUST and N.min() > -DUST) or (permanent is not None and N[permanent] > DUST))


def _accounted_for(case: Column, G: Column, variable: Column, is_factored: bool) -> bool:
    """Whether it is the permanent case plus a share of the variable part of a characteristic one."""
    sizes = np.maximum((variable**2).sum(axis=1), DUST)
    # With G unknown, a share near zero may hide a suction that table 2.1 would not accept.
    least = 0.05 if is_factored and not G.any() else 0.0
    for gamma in _ANY_PERMANENT if is_factored else (1.0,):
        rest = case - gamma * G
        shares = np.clip(variable @ rest / sizes, least, _ANY_VARIABLE if is_factored else 1.0)
        if (abs(rest - shares[:, None] * variable) <= _ROUNDING * abs(case) + 100 * DUST).all(axis=1).any():
            return True
    return False


def _unfactored(case: Column, G: Column, situation: str) -> Column:
    """Of the factors that the permanent actions may have had, the one that leaves least variable N."""
    gamma = np.clip(case[0] / G[0], *_PERMANENT[situation]) if G[0] else 1.0
    found: Column = G + (case - gamma * G) / _VARIABLE
    return found


def completed(forces: Forces, permanent: int | None) -> tuple[Forces, list[Case]]:
    """The same rows and, after them, the cases that they imply; and those worked back from a factored one."""
    cases = [forces.cases[n] for n in forces.case]
    service = [i for i, case in enumerate(cases) if case.situation == "characteristic"]
    combined = {_actions(cases[i]) or frozenset() for i in service}
    table = np.column_stack([forces.column(name) for name in COMPONENTS])
    G = np.zeros(len(COMPONENTS)) if permanent is None else table[permanent]
    added: list[Case] = []
    worked_back: list[Case] = []
    rows = [table]
    for case, numbers in zip(cases, table, strict=True):
        is_factored = case.situation in _PERMANENT
        if case.situation in ("characteristic", "accidental") or (is_factored and not service):
            continue
        if (actions := _actions(case)) is not None and any(actions <= others for others in combined):
            continue
        if service and _accounted_for(numbers, G, table[service] - G, is_factored):
            continue
        if is_factored:
            worked_back.append(Case(t("unfactored", name=case.name), situation="characteristic"))
            added.append(worked_back[-1])
            rows.append(_unfactored(numbers, G, case.situation))
        elif service or case.situation == "fire":
            situation = "accidental" if case.situation == "fire" else "characteristic"
            added.append(replace(case, situation=situation, anonymous=False))
            rows.append(numbers)
    if not added:
        return forces, []
    index = np.concatenate([forces.case, len(forces.cases) + np.arange(len(added))])
    columns = dict(zip(COMPONENTS, np.vstack(rows).T, strict=True))
    return replace(forces, cases=[*forces.cases, *added], case=index, columns=columns), worked_back
