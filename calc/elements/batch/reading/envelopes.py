"""Rows of maxima and of minima, whose forces do not act together."""

from dataclasses import replace
from itertools import product

import numpy as np

from calc.analysis.forces import COMPONENTS
from calc.core.errors import InputError
from calc.core.reading import fold
from calc.elements.batch.reading.grid import t, text_of
from calc.elements.batch.reading.table import Members

_BOUNDS = {"max": 1, "maximo": 1, "min": -1, "minimo": -1}
_SIGNED = ("N", "M_y", "M_z")
"""The others count by their size."""


def with_corners(rows: Members) -> Members:
    """Each section's Max and Min give way to every pairing of them, such as least N with greatest M."""
    for column, cells in rows.others.items():
        bounds = {cell: _BOUNDS.get(fold(text_of(cell)), 0) for cell in set(cells)}
        if any(bounds.values()):
            return _paired(rows, column, np.array([bounds[cell] for cell in cells]))
    return rows


def _paired(rows: Members, column: int, bound: np.ndarray) -> Members:
    section = rows.numbered("member", "combination", "situation", "duration", "x", "point")
    plain, marked = np.flatnonzero(bound == 0), np.flatnonzero(bound)
    marked = marked[np.argsort(section[marked], kind="stable")]
    starts = np.unique(section[marked], return_index=True)[1]
    ends = marked[starts], marked[np.append(starts[1:], len(marked)) - 1]

    def extremes(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return np.minimum.reduceat(values[marked], starts), np.maximum.reduceat(values[marked], starts)

    if (alone := np.equal(*extremes(bound))).any():
        line = int(rows.line[ends[0][alone.argmax()]])
        raise InputError(t("half_envelope"), rows.header.place(column, line))
    corners = list(product((0, 1), repeat=len(_SIGNED)))
    source = np.concatenate([plain, *(ends[corner[0]] for corner in corners)])
    columns = {name: values[source] for name, values in rows.columns.items()}
    for name in filter(rows.has, COMPONENTS):
        least, most = both = extremes(rows[name])
        if name in _SIGNED:
            parts = [both[corner[_SIGNED.index(name)]] for corner in corners]
        else:
            parts = [np.where(most >= -least, most, least)] * len(corners)
            if name != "T":
                opposite = [least + most - parts[0]] * len(corners)
                columns[f"opposite_{name}"] = np.concatenate([np.full(len(plain), np.nan), *opposite])
        columns[name] = np.concatenate([rows[name][plain], *parts])
    columns["envelope"] = bound[source] != 0
    title, order = rows.header.titles[column], np.argsort(source, kind="stable")
    return replace(
        rows,
        line=rows.line[source[order]],
        columns={name: values[order] for name, values in columns.items()},
        others={},
        unused=[other for other in rows.unused if other != title],
        notes=[*rows.notes, t("note_envelopes")],
    )
