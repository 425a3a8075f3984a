"""A concrete frame that sways, analysed with its cracked stiffness (Anejo 19, 5.8.7 and H.2)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calc.codes.ce.columns import buckling as ce
from calc.core.kinds import Stress
from calc.core.run import trial
from calc.core.values import given
from calc.elements.structure.sections import Section

if TYPE_CHECKING:
    from calc.elements.structure.frame import Frame

NOMINAL = 0.3 / 1.2
"""Of E_cm·I_c: (5.26) for a sway that does not last, with γ_CE = 1,2."""
_MODULI = (18e9, 50e9)
"""A section given by its properties is concrete if its modulus lies between these."""


def _is_concrete(section: object) -> bool:
    if not isinstance(section, Section):
        return False
    with trial():
        return section.E is None or bool(_MODULI[0] < given("E", section.E, kind=Stress).si < _MODULI[1])


def scaled(frame: Frame, bars: list[str], share: float) -> Frame:
    """Both rigidities alike, which leaves the first-order forces of a frame of one material as they were."""
    situations = list(dict.fromkeys(case.situation for case in frame.combinations))
    return frame.softened(dict.fromkeys(bars, (share, share)), situations=situations)


def cracked_frame(frame: Frame) -> Frame | None:
    """None where it has no concrete, or Apéndice H lets its global second-order effects be ignored."""
    bars = [bar for bar in frame.bars if _is_concrete(frame.section(bar))]
    if not bars or frame.sway_factor is None:
        return None
    if ce.cracked_critical_factor.body(frame.sway_factor.si) >= ce.RIGID_ENOUGH:
        return None
    cracked = scaled(frame, bars, NOMINAL)
    return cracked if cracked.amplified else None
