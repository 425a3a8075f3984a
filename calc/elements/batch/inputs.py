"""What a member's utilisation comes from, as values that name their lines of the file."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.analysis.forces import COMPONENTS, Forces, force_symbol
from calc.analysis.forces import t as analysis
from calc.core.functions import constant
from calc.core.kinds import Length, Positive
from calc.core.texts import Words
from calc.core.values import Value, given
from calc.elements.batch.members import Member
from calc.elements.batch.outcome import t

LENGTHS = {"length": "L", "buckling_y": "L_k,y", "buckling_z": "L_k,z"}
FORCES = {name: force_symbol(name) for name in COMPONENTS}
"""The symbols, by the name of the argument or component."""
_MOST_RUNS = 4


class Inputs(NamedTuple):
    lines: str
    """Of the governing combination, as `4-6, 9`; of the whole member if no combination governs."""
    values: dict[str, Value]
    """Its lengths, and the greatest forces of that combination."""


def inputs_of(member: Member, case: Words, file: Words) -> Inputs:
    forces: Forces = member.arguments["forces"]
    rows = np.array([each.name == case for each in forces.cases])[forces.case]
    lines = _as_runs(member.lines[rows] if rows.any() else member.lines)
    values = {}
    for name, symbol in LENGTHS.items():
        raw = member.arguments.get(name)
        if name == "length" and member.length is not None:
            raw = constant(round(float(member.length), 9), "m")
        if raw is not None:
            values[name] = given(symbol, raw, t(f"{name}_of", member=member.name), kind=Positive[Length])
    source = t("at_lines", file=file, lines=lines)
    for name in (name for name in COMPONENTS if rows.any() and name in forces.columns):
        column = forces.columns[name][rows]
        # Compression is what buckles, however much tension there is elsewhere.
        peak = column.min() if name == "N" and column.min() < 0 else column[abs(column).argmax()]
        about = t("force_of", force=analysis(f"force_{name}"), member=member.name, case=case)
        figure = constant(round(float(peak) / 1000, 6), COMPONENTS[name])
        values[name] = given(FORCES[name], figure, about, source=source)
    return Inputs(lines, values)


def _as_runs(lines: NDArray[np.intp]) -> str:
    runs: list[list[int]] = []
    for line in sorted(set(lines.tolist())):
        if runs and runs[-1][1] == line - 1:
            runs[-1][1] = line
        else:
            runs.append([line, line])
    written = [str(first) if first == last else f"{first}-{last}" for first, last in runs]
    return ", ".join(written if len(runs) <= _MOST_RUNS else [*written[:2], "…", written[-1]])
