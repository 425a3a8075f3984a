"""Files that read well and would still pass a member that fails."""

import re
from typing import Any

import numpy as np

from calc.core.data import choice
from calc.core.errors import InputError
from calc.core.reading import fold
from calc.elements.batch.reading.grid import t, text_of
from calc.elements.batch.reading.header import Wishes
from calc.elements.batch.reading.names import split_header
from calc.elements.batch.reading.table import Members

_SIGNS = {"negativa": 1.0, "positiva": -1.0, "negative": 1.0, "positive": -1.0}
_CLEARLY_MORE = 4
_SIMPLE_CASE = re.compile(r"pesopropio|cargas?(?:muertas?|permanentes?)|sobrecargadeuso|dead|live|lc\d+")
_MISSED_SHARE, _MISSED_MOMENT = 0.1, 250.0
"""A peak matters beyond this share of the member's greatest moment, and these N·m."""


def make_tension_positive(rows: Members, compression: Any) -> None:
    """Compression read as tension would pass without buckling, so any doubt is the user's to settle."""
    sign = None if compression is None else choice(compression, _SIGNS, t("compression"))
    if not rows.has("N"):
        return
    header, N = rows.header, rows["N"]
    if sign is None and N.any():
        title = split_header(header.titles[header.index["N"]])[0]
        if title == "p" and header.strong == "3":  # SAP2000 and ETABS
            clear = N.min() < 0
        else:
            # A building's weight compresses it, so the sign that prevails by far is that of compression.
            prevails = -N[N < 0].sum() >= _CLEARLY_MORE * N[N > 0].sum()
            clear = prevails and not header.has_x_forces and title not in ("p", "compresion", "compression")
        if not clear:
            raise InputError(t("which_sign"), header.place(header.index["N"]))
    rows.columns["N"] = N * (sign or 1.0) + 0.0
    rows.notes.append(t("note_compression_positive" if sign == -1 else "note_tension_positive"))


def refuse_simple_cases(rows: Members, wishes: Wishes) -> None:
    """Load cases, which nobody has factored or added up. Beside their combinations they do no harm."""
    header = rows.header
    for column, cells in rows.others.items():
        if fold(header.titles[column]) == "casetype":
            owner = rows.numbered("member")
            combined = np.bincount(owner, [not text_of(cell).startswith("Lin") for cell in cells]) > 0
            if not combined.all():
                row = int(combined[owner].argmin())
                cause = t("no_combinations", member=rows["member"][row])
                raise InputError(cause, header.place(column, int(rows.line[row])))
    if rows.has("combination") and "combination" not in wishes.columns:
        names = set(rows["combination"]) - {""}
        simple = [name for name in names if _SIMPLE_CASE.fullmatch(fold(name))]
        by_case = fold(header.titles[header.index["combination"]]) == "hipotesis"
        if by_case or len(simple) == len(names):
            rows.refuse(np.isin(rows["combination"], simple), "combination", t("simple_cases"))


def refuse_missing_peaks(rows: Members) -> None:
    """A moment peaks where its shear changes sign: a beam listed only at its supports seems not to bend."""
    if not rows.has("x"):
        return
    case, owner = rows.numbered("member", "combination"), rows.numbered("member")
    order = np.lexsort((rows["x"], case))
    case, owner, gap = case[order], owner[order], np.diff(rows["x"][order])
    same = np.diff(case) == 0
    for shear, moment in (("V_z", "M_y"), ("V_y", "M_z")):
        if not (rows.has(shear) and rows.has(moment)):
            continue
        left, right = rows[shear][order][:-1], rows[shear][order][1:]
        # Opposite shears at one section belong to an envelope or a point load, which tell nothing here.
        mixed = np.isin(case[1:], case[1:][same & (gap == 0) & (left * right < 0)])
        greatest = np.zeros(owner.max() + 1)
        np.maximum.at(greatest, owner, abs(rows[moment][order]))
        rise = np.minimum(abs(left), abs(right)) ** 2 * gap / (2 * abs(left - right).clip(min=1.0))
        limit = np.maximum(_MISSED_SHARE * greatest[owner[1:]], _MISSED_MOMENT)
        if (missed := same & ~mixed & (left * right < 0) & (rise > limit)).any():
            before, after = order[missed.argmax() :][:2]
            cause = t("missing_peak", member=rows["member"][after], line=str(rows.line[before]))
            raise InputError(cause, rows.place(after, shear))
