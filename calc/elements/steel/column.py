"""Columns and wind posts."""

from __future__ import annotations

from typing import Any

from calc.core.data import choice
from calc.core.element import Element
from calc.elements.deflection import check_spans
from calc.elements.digest import t as shared
from calc.elements.steel.clauses import deflection_clause
from calc.elements.steel.member import SteelMember
from calc.elements.steel.section import is_bent
from calc.elements.structure.source import ENDS, Source
from calc.elements.structure.supported import Upright


class SteelColumn(SteelMember, Upright):
    """Takes `loads`, placed from the foot A; or a `bar` of a `frame`; or `forces` and a `height`."""

    _kind = "column"

    def __init__(
        self,
        name: str,
        *,
        steel: Any,
        profile: Any = None,
        height: Any = None,
        loads: Any = None,
        combinations: Any = None,
        forces: Any = None,
        frame: Any = None,
        bar: Any = None,
        ends: Any = None,
        own_weight: Any = True,
        finishes: object = None,
        limit: Any = None,
        **design: Any,
    ) -> None:
        Element.__init__(self, name)
        with self:
            source = Source(forces, height, frame, bar, loads, combinations)
            self._read_section(profile, steel, source.section)
            if loads is None:
                self._take_forces(source)
            else:
                kind, weak = (
                    None if raw is None else choice(raw, ENDS, shared("end_conditions"))
                    for raw in (ends, design.get("ends_z"))
                )
                stiffness = {"section": self.profile, "E": self.steel.E}
                self._adopt(
                    source.post(self.name, kind or "pinned", weak, own_weight=own_weight, **stiffness)
                )
            if forces is not None:
                self._doubt_given_forces(ends, design.get("ends_z") or ends, "SteelMember")
            self._design(ends=ends, **design)
            if loads is None:
                self._check_deflection(finishes, limit)
            else:
                self._check_supports()
                if bent := is_bent(self.forces):
                    cladding = "frágiles" if finishes is None else finishes
                    check_spans(self, self.piece.deflections(), finishes=cladding, limit=limit)
                self.account(deflection_clause(applies=bent, is_checked=True))
            self._finish()
