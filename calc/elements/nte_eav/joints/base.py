"""What every joint shares: sizes by the standard's letters, the designation, and the author's own sizes."""

from typing import Any, ClassVar

from calc.catalog.profiles import Profile, profile
from calc.codes.nte_eav.joints.tables import THROAT_LIMITS
from calc.core.checks import Verdict, check, not_checked
from calc.core.data import is_mapping, located
from calc.core.element import Element
from calc.core.errors import InputError, RangeError
from calc.core.expr import Expr
from calc.core.functions import constant, minimum
from calc.core.kinds import Count, Length, Positive
from calc.core.tables import Table
from calc.core.texts import Texts, Words, plain
from calc.core.values import Value, given
from calc.elements.specified.statement import statement

t = Texts("calc.elements.nte_eav.joints")


class Joint(Element):
    """`sizes` holds the designation's `letters`, and the other lengths that its measurement needs.

    `designation` is empty if the joint fails.
    """

    specification: ClassVar[str]
    letters: ClassVar[tuple[str, ...]]
    beam: Profile

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.designation = ""
        self.sizes: dict[str, Expr] = {}
        self._own: dict[str, Any] = {}
        self._source = ""
        self._unbacked: list[str] = []

    def mm(self, letter: str) -> float:
        """A size as a plain number, for drawing and naming."""
        size = self.sizes[letter]
        return round(float(size.si if letter.startswith("N") else size.number("mm")), 1)

    def _take_own(self, sizes: Any, source: Any, allowed: tuple[str, ...] = ()) -> None:
        allowed = allowed or self.letters
        self._source = statement(source, "source")
        if sizes is None:
            return
        with located(sizes):
            if is_mapping(sizes):
                self._own = {str(letter).replace("Ø", "phi"): raw for letter, raw in sizes.items()}
            if not is_mapping(sizes) or not self._own.keys() <= set(allowed):
                raise InputError(t("bad_sizes", letters=allowed))

    def _given(self, letter: str, description: Words, kind: Any = Positive[Length]) -> Value:
        kind = Positive[Count] if letter.startswith("N") else kind
        return given(letter, self._own[letter], description, kind=kind, source=self._source or t("by_author"))

    def _profile_row(self) -> dict[str, Any]:
        """The keys of a table that goes by the beam's profile."""
        self.sizes["H"] = self.beam.named("h", "H", t("beam_depth"))
        return {"family": self.beam.family, "H": self.sizes["H"]}

    def _read(self, table: Table, **keys: Any) -> None:
        """Every column of a row. The author's size fills a gap, and must not be less than a legible cell."""
        for letter, column in table.columns.items():
            try:
                if letter not in self._own:
                    self.sizes[letter] = table.lookup(letter, **keys)
                    continue
                least = table.lookup(
                    letter, symbol=_subscripted(letter, "min"), description=t("by_table"), **keys
                )
            except RangeError as error:
                if letter not in self._own:
                    raise RangeError(t("give_size", cause=error.message, letter=letter)) from None
                self.sizes[letter] = self._given(letter, column.description)
                self._unbacked.append(letter)
            else:
                self.sizes[letter] = self._given(letter, column.description)
                if least.si:
                    check(column.description, self.sizes[letter] >= least, ref=table.ref)

    def _check_throat(self, letter: str, *thicknesses: Expr) -> None:
        limit = largest_throat(*thicknesses, symbol=_subscripted(letter, "max"))
        check(t("check_throat", letter=letter.replace("_", "")), self.sizes[letter] <= limit, ref=limit.ref)

    def _finish(self) -> None:
        """Sizes that no table backs pass only if the author says where they are justified."""
        letters = [letter.replace("_", "").replace("phi", "Ø") for letter in self._unbacked]
        if self._unbacked and self._source:
            self.omit(t("omit_own", letters=letters, source=self._source))
        elif self._unbacked:
            not_checked(t("check_own"), t("own_unchecked", letters=letters))
        if self.verdict is not Verdict.FAIL:
            figures = (plain(self.mm(letter)) for letter in self.letters)
            self.designation = "-".join([self.specification, *figures])
            self.say(t("designation", text=self.designation))

    def _measure_beam(self) -> None:
        """The beam's depth and flange width, where the designation does not use those letters."""
        for letter, name in (("H", "h"), ("B", "b")):
            self.sizes.setdefault(letter, constant(self.beam.figure(name), "mm"))


def _subscripted(letter: str, suffix: str) -> str:
    return f"{letter}{',' if '_' in letter else '_'}{suffix}"


def i_section(name: Any) -> Profile:
    section = profile(name)
    with located(name):
        if section.shape != "I":
            raise InputError(t("not_i_section", name=section.name))
    return section


def largest_throat(*thicknesses: Expr, symbol: str = "", description: Words = "") -> Value:
    """Table 14, for the thinnest of the parts."""
    thinnest = minimum(*thicknesses) if len(thicknesses) > 1 else thicknesses[0]
    return THROAT_LIMITS.lookup("G_max", E=thinnest, symbol=symbol, description=description)
