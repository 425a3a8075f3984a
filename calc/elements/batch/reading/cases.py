"""Which rows are design combinations: not bare load cases, mode shapes or response spectra."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np
from numpy.typing import NDArray

from calc.analysis.forces import COMPONENTS
from calc.core.errors import InputError
from calc.elements.batch.reading.case_names import Kind, is_type_title, kind_of_name, kind_of_type, title_kind
from calc.elements.batch.reading.grid import Cell, some, t, text_of
from calc.elements.batch.reading.header import Wishes
from calc.elements.batch.reading.table import Members
from calc.elements.structure.common import ULTIMATE

Mask = NDArray[np.bool_]
_ROUNDING = 1.02


def design_rows(rows: Members, wishes: Wishes, factored: bool) -> Members:
    """`rows` without mode shapes and spectra. Bare cases are refused unless `factored`."""
    header = rows.header
    titled = [column for column in rows.others if title_kind(header.titles[column]) is not None]
    if titled and not rows.has("combination"):
        rows.adopt("combination", titled.pop(0))
    elif "combination" in wishes.columns and header.meaning(header.index["combination"]):
        factored = True  # assigning a column that needs no assigning is the other way to say so
    kinds, typed, title = _kinds(rows, titled)
    everywhere = np.full(len(rows), True)
    modes, spectra = kinds == Kind.MODE, (kinds == Kind.SPECTRUM) & (typed | (not factored))
    _refuse(rows, ~_in_member(rows, ~modes & ~spectra), "only_modes")
    ultimate = np.isin(rows["situation"], ["", *ULTIMATE]) if rows.has("situation") else everywhere
    if factored:
        rows.notes.append(t("note_declared"))
    else:
        _refuse_bare(rows, np.where(ultimate, kinds, -1), typed, title)
        uncombined = np.asarray(_beyond(rows, spectra, ~modes & ~spectra).any(axis=0))
        _refuse(rows, uncombined, "spectrum_uncombined")
    for left_out, key in ((modes, "note_modes"), (spectra, "note_spectra")):
        if left_out.any():
            rows.notes.append(t(key, count=int(left_out.sum()), names=some(_names(rows)[left_out])))
    return rows.without(modes | spectra)


def _kinds(rows: Members, titled: Sequence[int]) -> tuple[NDArray[np.intp], Mask, Kind | None]:
    """Each row's kind, whether a column of types gave it, and what the title of the cases says."""
    titles, title = rows.header.titles, None
    named, typed = np.zeros((2, len(rows)), dtype=np.intp)
    if rows.has("combination"):
        title = title_kind(titles[rows.header.index["combination"]]) or Kind.UNKNOWN
        named = _each(rows["combination"], partial(kind_of_name, title=title))
    for column, cells in rows.others.items():
        if is_type_title(titles[column]):
            typed = np.maximum(typed, _each(cells, partial(kind_of_type, title=titles[column])))
        if column in titled:
            named = np.maximum(named, _each(cells, partial(kind_of_name, title=title_kind(titles[column]))))
        elif title is None and rows.varies(cells):
            # Any column may be that of the cases. `C1` or `G1` there may as well be a label.
            found = _each(cells, lambda text: kind_of_name(text, None) if text[3:] else Kind.UNKNOWN)
            named = np.maximum(named, np.where(found == Kind.MODE, Kind.UNKNOWN, found))
    return np.where(typed > 0, typed, named), typed > 0, title


def _each(cells: Sequence[Cell], kind_of: Callable[[str], Kind]) -> NDArray[np.intp]:
    kinds = {cell: int(kind_of(text_of(cell))) for cell in set(cells)}
    return np.array([kinds[cell] for cell in cells], dtype=np.intp)


def _refuse_bare(rows: Members, kinds: NDArray[np.intp], typed: Mask, title: Kind | None) -> None:
    """Beside the combinations that contain them, bare cases do no harm."""
    combined, unknown, bare = (kinds == kind for kind in (Kind.COMBINATION, Kind.UNKNOWN, Kind.BARE))
    alone = ~_in_member(rows, combined)
    _refuse(rows, bare & alone & typed, "no_combinations")
    _refuse(rows, bare & alone, "simple_cases")
    if title is Kind.BARE:
        _refuse(rows, unknown & alone, "titled_as_cases")
    if (by_name := bare & ~typed).any():
        # A case that no combination outdoes in any force is in none of them.
        outdone = ~_beyond(rows, by_name, combined, margin=1 / _ROUNDING, unloaded=True).all(axis=0)
        loaded = np.any([rows[name] != 0 for name in COMPONENTS if rows.has(name)], axis=0)
        _refuse(rows, by_name & ~outdone & loaded, "simple_cases")
    if bare.any():
        rows.notes.append(t("note_bare_too", names=some(_names(rows)[bare])))
    if title is not Kind.COMBINATION and unknown.any():
        rows.notes.append(t("note_assumed_factored"))


def _in_member(rows: Members, marked: Mask) -> Mask:
    """For each row, whether its member has a marked one."""
    owner = rows.numbered("member")
    return np.asarray(np.bincount(owner, marked)[owner] > 0)


def _beyond(
    rows: Members, these: Mask, those: Mask, margin: float = _ROUNDING, unloaded: bool = False
) -> Mask:
    """By force and row, whether one of `these` exceeds all `those` of its member; `unloaded` where nil."""
    if not these.any():
        return these[None]
    owner, found = rows.numbered("member"), []
    for size in (abs(rows[name]) for name in COMPONENTS if rows.has(name)):
        most = np.zeros(owner.max() + 1)
        np.maximum.at(most, owner[those], size[those])
        found.append(these & np.where(size + most[owner] > 0, size > margin * most[owner], unloaded))
    return np.array(found)


def _names(rows: Members) -> NDArray[np.object_]:
    names = rows["combination"] if rows.has("combination") else [""] * len(rows)
    return np.array([name or str(t("line", line=str(n))) for name, n in zip(names, rows.line, strict=True)])


def _refuse(rows: Members, wrong: Mask, key: str) -> None:
    if wrong.any():
        row = int(wrong.argmax())
        cause = t(key, member=rows["member"][row], case=str(_names(rows)[row]))
        raise InputError(cause, rows.place(row, "combination"))
