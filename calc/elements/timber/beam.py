"""Beams under any loads: joists, ridge, hip and eaves beams, purlins and rafters."""

from __future__ import annotations

from typing import Any

from calc.core.element import Element
from calc.core.errors import InputError
from calc.elements.structure.source import LAYOUT, Source, popped
from calc.elements.timber.member import TimberMember
from calc.elements.timber.strengths import t


class TimberBeam(TimberMember):
    """Takes `loads` on a `length` or on `spans`; or a `bar` of a `frame`; or `forces` and a `length`."""

    _kind = "beam"
    _finishes = "frágiles"
    _angle = ""
    """The argument without which its loads would be misread."""

    def __init__(
        self,
        name: str,
        *,
        section: Any = None,
        timber: Any = None,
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
        **design: Any,
    ) -> None:
        Element.__init__(self, name)
        with self:
            layout = popped(design, (*LAYOUT, "shear"))
            source = Source(forces, length, frame, bar, loads, combinations, spans, layout)
            self._read_section(section, timber, source.section)
            if loads is None:
                self._take_forces(source)
            elif self._angle and layout.get(self._angle) is None:
                raise InputError(t("needs_angle", name=self._angle))
            else:
                self._adopt(source.beam(self.name, section=self.section, shear=True))
            self._design(**design)
            kind = self._finishes if finishes is None else finishes
            self._check_deflections(finishes=kind, before=before, limit=limit)
            self._finish()


class TimberPurlin(TimberBeam):
    """A beam whose depth is square to a roof of some `slope`."""

    _kind, _finishes, _angle = "purlin", "resto", "slope"


class TimberRafter(TimberBeam):
    """A rafter or a hip: a beam that rises at some `incline` from its support A."""

    _kind, _finishes, _angle = "rafter", "resto", "incline"
