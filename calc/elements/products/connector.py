"""A hanger, an angle bracket, a perforated plate or a post base."""

import re
from typing import Any

import numpy as np

from calc.codes.cte_se_m.materials import Timber
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.checks import check, not_checked
from calc.core.data import flag
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.kinds import Length, Positive
from calc.core.values import Value, given
from calc.elements.detailing import listed_rules
from calc.elements.products import clauses
from calc.elements.products.catalogue import product_of, t
from calc.elements.products.rated import Rated
from calc.elements.timber_joints.common import cold_cases, read_joined, read_timber


class Connector(Rated):
    """`member` is the piece that it holds, and `rod` the diameter that goes through its hole."""

    def __init__(
        self,
        name: str,
        *,
        product: Any,
        forces: Any,
        timber: Any = None,
        member: Any = None,
        rod: Any = None,
        count: Any = 1,
        at: Any = None,
        bearing: Any = False,
        allowable_factor: Any = None,
        receiving: object = False,
    ) -> None:
        super().__init__(name)
        with self:
            self._start(product_of(product, "connector"), count, allowable_factor)
            joined = read_joined(forces, at)
            self.timber = joined.timber(None if timber is None else read_timber(timber))
            held = [] if flag(receiving) else joined.timber_sections
            with listed_rules(self, t("fit_caption", name=self.name)):
                self._check_member(member, held)
                self._check_rod(rod)
            if (density := self.product.figure("density", "rho_cat")) is not None:
                if self.timber is None:
                    raise InputError(t("needs_timber"))
                if not (self.timber.rho_k >= density).holds:
                    not_checked(t("check_density"), t("light_timber"), because=self.timber.rho_k < density)
            rated = self._check(cold_cases(joined), flag(bearing))
            self.account(*clauses.of_connector(rated, bearing=flag(bearing), several=self.count.si > 1))
            joined.answer(self, holds_down=not {"up", "tension"}.isdisjoint(self.product.ratings))

    def _check_member(self, member: Any, held: list[TimberSection]) -> None:
        """`held` are the sections that feed it."""
        keys = [
            key for key in ("min_width", "max_width", "min_depth", "max_depth") if key in self.product.fields
        ]
        if not keys:
            if member is not None or "down" in self.product.ratings:
                not_checked(t("check_fit"), t("no_sizes"))
            return
        if member is None and len(held) == 1:
            member = held[0]
        if member is None:
            not_checked(t("check_fit"), t("not_given", argument="member"))
            return
        sizes = dict(zip(("width", "depth"), _section(member, self.timber), strict=True))
        typed = sizes["width"].si, sizes["depth"].si
        if held and not any(np.allclose(typed, (own.b.si, own.h.si)) for own in held):
            raise InputError(t("other_member", names=[own.size for own in held]))
        for key in keys:
            bound, _, which = key.partition("_")
            size = sizes[which]
            limit = self.product.figure(key, f"{'b' if which == 'width' else 'h'}_{bound}")
            assert limit is not None
            check(t(f"check_{key}"), size >= limit if bound == "min" else size <= limit)

    def _check_rod(self, rod: Any) -> None:
        hole = self.product.figure("hole", "d_0")
        if hole is not None and rod is not None:
            typed = re.fullmatch(r"[Mm]\s*(\d+)", str(rod).strip())
            diameter = given("d", f"{typed[1]} mm" if typed else rod, t("rod"), kind=Positive[Length])
            check(t("check_hole"), diameter <= hole)
        elif hole is not None or rod is not None:
            not_checked(t("check_hole"), t("no_sizes") if hole is None else t("not_given", argument="rod"))


def _section(raw: Any, timber: Timber | None) -> list[Value]:
    """From "100x160", a section, or a member that has one."""
    section = getattr(raw, "section", raw) if isinstance(raw, Element) else raw
    if not isinstance(section, TimberSection):
        if timber is None:
            raise InputError(t("needs_timber"))
        section = TimberSection(section, timber)
    return [section.b, section.h]
