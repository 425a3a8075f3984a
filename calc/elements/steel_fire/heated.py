"""The checks of DB SE-A, repeated on a member with the forces and the steel of a fire."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import replace

from calc.analysis.forces import Forces
from calc.codes.cte_si.code import clause
from calc.codes.cte_si.steel.temperature import HOT_STEEL, hot_modulus, hot_yield
from calc.core.checks import Verdict
from calc.core.element import Element
from calc.core.functions import constant
from calc.core.run import trial
from calc.core.values import Value, given
from calc.elements.steel import SteelMember
from calc.elements.steel.section import SteelSection
from calc.elements.steel.web import check_shear_buckling
from calc.elements.steel_fire.exposure import t
from calc.elements.steel_fire.situation import as_reduced, in_fire, scaled
from calc.elements.structure import Frame
from calc.elements.structure.frame_pieces import frame_piece


def _accidental(forces: Forces) -> Forces:
    """DB SE-A's checks look only at persistent and accidental cases."""
    return replace(forces, cases=[replace(case, situation="accidental") for case in forces.cases])


class HeatedMember(SteelMember):
    """It has the lengths, restraints and class of `member`, as D.1 allows, and none of its checks."""

    _slender_web: bool

    def __init__(self, name: str, member: SteelMember) -> None:
        Element.__init__(self, name)
        self.resemble(member)
        self._slender_web = (
            member._slender_web
            if isinstance(member, HeatedMember)
            else any(
                made.key == "shear_buckling" and made.verdict is not Verdict.NOT_APPLICABLE
                for made in member.checks
            )
        )

    def check_sections(self, forces: Forces) -> None:
        super().check_sections(forces)
        if self._slender_web:
            check_shear_buckling(self, self.section, forces, self._stiffened)

    def _take_fire(self, reduction: Value | None) -> None:
        """Keep the fire's cases or, given η_fi, the persistent ones times it."""
        self.change_forces(lambda forces: _accidental(in_fire(forces, reduction)))

    def _heat_frame(self, frame: Frame, share: Value, cold: Sequence[str], reduction: Value | None) -> bool:
        """Take the forces of the frame with `share` of the stiffness in all but `cold`. False if it falls."""
        shares = {bar: (share.si, share.si) for bar in frame.bars if bar not in cold}
        hot = frame.softened(shares, scale=None if reduction is None else reduction.si)
        self.say(
            t("partly_hot_frame" if cold else "hot_frame", name=frame.name, share=share, bars=list(cold))
        )
        hot.state_stability(self)
        if hot.critical <= 1:
            return False

        def burning(forces: Forces) -> Forces:
            own = replace(forces, inputs=[*forces.inputs, share])
            return _accidental(own if reduction is None else as_reduced(own, reduction))

        piece = frame_piece(hot, self._bar, "fire" if reduction is None else "persistent")
        self._take_piece(piece.with_forces(burning), amplified=hot.amplified)
        return True

    def _unfactor(self) -> None:
        """From here on the section is this element's own, and its partial factors are 1."""
        self.section = section = copy(self.section)
        section.steel = steel = copy(section.steel)
        steel.gamma_M0 = steel.gamma_M1 = given(
            "gamma_M,fi", constant(1), t("gamma"), ref=clause("SI 6, 6.4")
        )
        vars(section).pop("f_yd", None)

    def _weaken(self, temperature: Value) -> Value:
        k_y = HOT_STEEL.lookup("k_y", temperature=temperature)
        self.section.f_y = hot_yield(k_y, self.section.f_y)
        return k_y

    def _soften(self, k_y: Value, k_lambda: Value) -> None:
        section, steel = self.section, self.section.steel
        steel.E = hot_modulus(k_y, k_lambda, steel.E)
        if section.twists and self.forces.has("M_y") and not self.is_laterally_held:
            steel.G = hot_modulus(
                k_y, k_lambda, steel.G, symbol="G_theta", description=t("hot_shear_modulus")
            )
        section.curves, section.lateral_curve = ("c", "c"), max(section.lateral_curve, "c")

    def _cold_ratio(self, factor: float) -> float:
        """The utilisation at the start of the fire under `factor` times its forces, outside the memoria."""
        with trial(), HeatedMember(self.name, self) as twin:
            # Fresh values, so that none of the memoria's is first made here, unrecorded.
            twin.section = SteelSection(self.profile, self.steel)
            twin.section.section_class = self.section.section_class
            twin.change_forces(lambda forces: replace(scaled(forces, factor), derive=None))
            twin._unfactor()
            twin.check_sections(twin.forces)
            twin.check_stability(twin.forces)
        return twin.utilisation or 0.0

    def _load_level(self) -> tuple[float, bool]:
        """μ_fi, and whether it is just the utilisation: interactions grow faster than the load."""
        ratio = self._cold_ratio(1)
        if not 0 < ratio < 1 or abs(self._cold_ratio((1 - 1e-6) / ratio) - 1) < 1e-5:
            return ratio, True
        low, high = 0.0, 1.0
        for _ in range(10):
            middle = (low + high) / 2
            low, high = (low, middle) if self._cold_ratio(1 / middle) < 1 else (middle, high)
        return high, False
