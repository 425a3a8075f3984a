"""Beams, roof purlins and façade rails."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.elements.deflection import check_spans
from calc.elements.steel.clauses import deflection_clause
from calc.elements.steel.member import SteelMember
from calc.elements.steel.section import t
from calc.elements.structure.common import t as structure_text
from calc.elements.structure.source import LAYOUT, Source, popped


class SteelBeam(SteelMember):
    """Takes `loads` on a `length` or on `spans`; or a `bar` of a `frame`; or `forces` and a `length`."""

    _kind = "beam"
    _finishes = "frágiles"

    def __init__(
        self,
        name: str,
        *,
        steel: Any,
        profile: Any = None,
        length: Any = None,
        spans: Any = None,
        loads: Any = None,
        combinations: Any = None,
        forces: Any = None,
        frame: Any = None,
        bar: Any = None,
        finishes: Any = None,
        before: Any = None,
        limit: Any = None,
        anchored: object = None,
        **design: Any,
    ) -> None:
        Element.__init__(self, name)
        with self:
            source = Source(forces, length, frame, bar, loads, combinations, spans, popped(design, LAYOUT))
            self._read_section(profile, steel, source.section)
            if loads is None:
                self._take_forces(source)
            elif wrong := design.keys() & {"ends", "ends_z"}:
                raise InputError(structure_text("unknown_argument", names=sorted(wrong)))
            else:
                self._adopt(
                    source.beam(
                        self.name, section=self.profile, E=self.steel.E, **self._turned(source.layout)
                    )
                )
            self._design(**design)
            held = [(face.continuous, [v.si for v in face.values]) for face in self.holding.faces.values()]
            hangs = self.holding.ends.get("y") == "cantilever"
            self._doubt_beam_forces(cantilever=hangs, faces_differ=self.section.twists and held[0] != held[1])
            self._check_supports(anchored, seated=design.get("bearing") is not None)
            kind = self._finishes if finishes is None else finishes
            if self.piece.is_modelled:
                check_spans(self, self.piece.deflections(), finishes=kind, before=before, limit=limit)
            self.account(deflection_clause(applies=True, is_checked=self.piece.is_modelled))
            self._finish()

    def _turned(self, layout: Mapping[str, Any]) -> dict[str, Any]:
        """What its analysis takes unless `layout` says otherwise."""
        return {}


class SteelPurlin(SteelBeam):
    """A beam whose web is square to a roof of some `slope`, with `ties` in the roof's plane."""

    _kind = "purlin"
    _finishes = "resto"

    def _turned(self, layout: Mapping[str, Any]) -> dict[str, Any]:
        if layout.get("slope") is None:
            raise InputError(t("needs_slope"))
        return {}


class SteelRail(SteelBeam):
    """A beam with a level web: wind (`direction="normal"`) bends its strong axis, and weight its weak one."""

    _kind = "rail"
    _finishes = "resto"

    def _turned(self, layout: Mapping[str, Any]) -> dict[str, Any]:
        return {"slope": constant(90, "°")}
