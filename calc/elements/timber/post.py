"""Posts."""

from __future__ import annotations

from typing import Any

from calc.core.data import choice
from calc.core.element import Element
from calc.core.errors import InputError
from calc.elements.digest import t as shared
from calc.elements.structure.common import is_bent
from calc.elements.structure.common import t as structure_text
from calc.elements.structure.source import ENDS, Source
from calc.elements.structure.supported import Upright
from calc.elements.timber.member import TimberMember
from calc.elements.timber.stability import Stretch

_ENDS = {word: kind for word, kind in ENDS.items() if kind != "sliding"}


class TimberPost(TimberMember, Upright):
    """Takes `loads`, placed from the foot A; or a `bar` of a `frame`; or `forces` and a `height`."""

    _kind = "post"

    def __init__(
        self,
        name: str,
        *,
        section: Any = None,
        timber: Any = None,
        height: Any = None,
        loads: Any = None,
        combinations: Any = None,
        forces: Any = None,
        frame: Any = None,
        bar: Any = None,
        ends: Any = "biarticulado",
        own_weight: Any = True,
        finishes: Any = "frágiles",
        limit: Any = None,
        **design: Any,
    ) -> None:
        Element.__init__(self, name)
        with self:
            if "bearing" in design:
                raise InputError(structure_text("unknown_argument", names=["bearing"]))
            kind = choice(ends, _ENDS, shared("end_conditions"))
            source = Source(forces, height, frame, bar, loads, combinations)
            self._read_section(section, timber, source.section)
            if loads is not None:
                self._adopt(
                    source.post(self.name, kind, section=self.section, shear=True, own_weight=own_weight)
                )
            else:
                self._take_forces(source)
                if kind == "cantilever":
                    self._stretches = [Stretch(self.length, True, 2.0)]
            if forces is not None:
                self._doubt_given_forces(ends, ends, "TimberMember")
            self._design(**design)
            if loads is not None and is_bent(self.forces):
                self._check_deflections(self._deflections(source), finishes=finishes, limit=limit)
            self.omit(shared("omit_sway"))
            self._finish()
