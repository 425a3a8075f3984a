"""Posts."""

from __future__ import annotations

from typing import Any

from calc.core.element import Element
from calc.core.errors import InputError
from calc.elements.structure.common import is_bent
from calc.elements.structure.common import t as structure_text
from calc.elements.structure.source import Source
from calc.elements.structure.supported import Upright
from calc.elements.timber.lengths import read_ends
from calc.elements.timber.member import TimberMember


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
        ends: object = None,
        ends_z: object = None,
        own_weight: Any = True,
        finishes: Any = "frágiles",
        limit: Any = None,
        **design: Any,
    ) -> None:
        Element.__init__(self, name)
        with self:
            if "bearing" in design:
                raise InputError(structure_text("unknown_argument", names=["bearing"]))
            source = Source(forces, height, frame, bar, loads, combinations)
            self._read_section(section, timber, source.section)
            if loads is not None:
                ends = "pinned" if ends is None else ends
                kinds = read_ends(ends) or "pinned", read_ends(ends_z)
                self._adopt(
                    source.post(self.name, *kinds, section=self.section, shear=True, own_weight=own_weight)
                )
            else:
                self._take_forces(source)
            if forces is not None:
                self._doubt_given_forces(ends, ends if ends_z is None else ends_z, "TimberMember")
            self._design(ends=ends, ends_z=ends_z, **design)
            if is_bent(self.forces):
                self._check_deflections(finishes=finishes, limit=limit)
            self._finish()
