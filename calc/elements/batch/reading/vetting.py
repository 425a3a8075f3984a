"""The sign of the axial force, on which programs disagree."""

from typing import Any

from calc.core.data import choice
from calc.core.errors import InputError
from calc.elements.batch.reading.grid import t
from calc.elements.batch.reading.names import split_header
from calc.elements.batch.reading.table import Members

_SIGNS = {"negativa": 1.0, "positiva": -1.0, "negative": 1.0, "positive": -1.0}
_CLEARLY_MORE = 4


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
