"""What every module of the package shares."""

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import Any

from calc.analysis.forces import Forces
from calc.core.data import Entry
from calc.core.element import Element, Listing
from calc.core.expr import Constant
from calc.core.reading import fold
from calc.core.systems import shown_unit
from calc.core.texts import Texts, Words
from calc.core.units import parse_unit

t = Texts("calc.elements.structure")

DESIGN = ("persistent", "stability", "accidental", "fire")
"""The situations whose forces a member is checked for."""
ULTIMATE = ("persistent", "accidental")
"""Those in which it is checked for strength when cold."""
DUST = 1e-3
"""In N or N·m: what a solver leaves where the answer is zero."""


def analysis_name(member: object) -> str:
    """Of a member's own analysis. Ids come from it, so it is the same in every language; no page shows it."""
    return f"{member} (N, V, M)"


def is_continuous(restraint: Any) -> bool:
    """Whether a lateral restraint is typed as running all along the member."""
    words = ("continuo", "continua", "continuous")
    return isinstance(restraint, str | Entry) and fold(str(restraint)) in words


def is_bent(forces: Forces) -> bool:
    return forces.has("M_y") or forces.has("M_z")


def figure(si: float, unit: str, decimals: int = 2) -> Constant:
    """A solver's number for a table or a drawing, in the memoria's system."""
    shown = parse_unit(shown_unit(unit))
    decimals = 0 if shown.text.startswith("kp") else decimals
    steady = float(f"{float(si) / shown.factor:.9g}")  # so that noise does not decide how an edge is rounded
    return Constant(round(steady, decimals) + 0.0, shown, decimals)


def filled_listing(columns: Sequence[Any], rows: Sequence[Sequence[Any]], caption: Words) -> Listing:
    """A table that stands for its steps, without the columns that are empty."""
    kept = [i for i in range(len(columns)) if any(row[i] is not None for row in rows)]
    return Listing(
        [columns[i] for i in kept], [[row[i] for i in kept] for row in rows], caption, summarises=True
    )


def run_on(sentences: Sequence[Words]) -> Words:
    """As one paragraph."""
    ended = [text if str(text).endswith(".") else t("sentence", text=text) for text in sentences]
    return reduce(lambda first, second: t("two_sentences", first=first, second=second), ended)


def flattened(raw: Any) -> list[Any]:
    """Lists, and elements that unpack into their loads, opened out."""
    if isinstance(raw, list | tuple) or (isinstance(raw, Element) and isinstance(raw, Iterable)):
        return [item for part in raw for item in flattened(part)]
    return [raw]
