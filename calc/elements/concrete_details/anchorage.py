"""Anchorage and lap lengths of single ribbed bars, and the table that a memoria carries."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from calc.codes.ce.anchorage import bond, certified
from calc.codes.ehe08.anchorage import lengths as ehe
from calc.core.data import choice, flag
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, round_up
from calc.core.kinds import NonNegative, Number, Positive, Stress
from calc.core.run import tentative
from calc.core.values import Value, define, given
from calc.elements.concrete.materials import ConcreteMaterials, read_materials
from calc.elements.concrete_details import clauses
from calc.elements.concrete_details.common import bar_diameter, length, t

_POSITIONS = {"I": "I", "buena": "I", "good": "I", "II": "II", "deficiente": "II", "poor": "II"}
_USUAL = ("8 mm", "10 mm", "12 mm", "16 mm", "20 mm", "25 mm")


class Bar:
    """One bar in one position. Its basic length is worked once, for all the lengths that follow from it."""

    def __init__(
        self, materials: ConcreteMaterials, diameter: Any, position: Any, stress: Any, beam_test: Any
    ) -> None:
        self.materials, self.phi = materials, bar_diameter(diameter)
        self.simplified = materials.is_ehe or flag(beam_test)
        if self.simplified and not isinstance(self.phi, Value):  # its formulas say in what unit φ goes
            with tentative():
                self.phi = given("phi", self.phi, t("diameter"))
        self.rules: Any = ehe if materials.is_ehe else certified
        self.shared: Any = ehe if materials.is_ehe else bond
        self.position = choice(position, _POSITIONS, t("bond_position"))
        if stress is not None and not isinstance(stress, Expr):
            stress = given("sigma_sd", stress, t("stress"), kind=NonNegative[Stress])
        self.stress: Expr | None = stress
        self.basic = self._by_beam_test() if self.simplified else self._by_bond_strength()

    def _by_beam_test(self) -> Value:
        materials = self.materials
        m_b = self.shared.BOND_FACTORS.lookup("m", f_yk=materials.f_yk, f_ck=materials.f_ck)
        rule = self.shared.certified_bond_length if self.position == "I" else self.rules.poor_bond_length
        basic: Value = rule(m_b, self.phi, materials.f_yk)
        return basic

    def _by_bond_strength(self) -> Value:
        materials = self.materials
        eta_1 = given("eta_1", constant(1 if self.position == "I" else 0.7), t(f"bond_{self.position}"))
        f_bd = bond.bond_strength(eta_1, bond.diameter_factor(self.phi), materials.f_ctd)
        return bond.basic_length(self.phi, materials.f_yd if self.stress is None else self.stress, f_bd)

    def anchorage(self, compression: bool = False, side_cover: Expr | None = None) -> Value:
        """`side_cover` is that of a hook, perpendicular to its plane. A hook does nothing in compression."""
        hooked = side_cover is not None and not compression
        factor: Expr = self.shared.hook_factor(side_cover, self.phi) if hooked else constant(1)
        if not self.simplified:
            if compression:
                return bond.compression_length(self.basic, self.phi)
            return bond.tension_length(factor, self.basic, self.phi)
        if self.stress is not None:
            ratio = self.stress / self.materials.f_yd
            factor = factor * ratio if hooked else ratio
        rule = self.rules.net_compression_length if compression else self.rules.net_tension_length
        net: Value = rule(factor, self.basic, self.phi)
        return net

    def lap(self, compression: bool, lapped: Expr) -> Value:
        if not self.simplified:
            return bond.lap_length(bond.lap_factor(lapped), self.basic, self.phi)
        factor = constant(1) if compression else self.rules.LAP_FACTORS.lookup("close", lapped=lapped)
        lap: Value = self.rules.certified_lap_length(factor, self.anchorage(compression))
        return lap


def anchorage_length(
    materials: ConcreteMaterials,
    diameter: Any,
    position: Any = "I",
    *,
    compression: Any = False,
    hook: Any = False,
    stress: Any = None,
    side_cover: Any = None,
    beam_test: Any = False,
) -> Value:
    """The design length, at f_yd unless `stress` is given. A hook counts if `side_cover` exceeds 3 diameters.

    `side_cover` is the lesser of the cover and half the clear spacing; the materials' cover by default.
    """
    side = materials.cover if side_cover is None else length("c_d", side_cover, t("side_cover"))
    bar = Bar(materials, diameter, position, stress, beam_test)
    return bar.anchorage(flag(compression), side if flag(hook) else None)


def lap_length(
    materials: ConcreteMaterials,
    diameter: Any,
    position: Any = "I",
    *,
    compression: Any = False,
    lapped: Any = 100,
    stress: Any = None,
    beam_test: Any = False,
) -> Value:
    """The lap of straight bars, `lapped` per cent of which are lapped at one section."""
    return Bar(materials, diameter, position, stress, beam_test).lap(flag(compression), _percentage(lapped))


def _percentage(lapped: Any) -> Value:
    share = given("rho_1", lapped, t("lapped"), kind=Positive[Number])
    # "50 %" reads as 0,5, which would pass for half of one per cent.
    if share.si <= 1:
        return define("rho_1", 100 * share, "", t("lapped"))
    return share


class AnchorageTable(Element):
    """Anchorage and lap lengths at f_yd for each diameter and position, rounded up to centimetres."""

    def __init__(
        self,
        name: str,
        *,
        materials: ConcreteMaterials,
        diameters: Iterable[Any] = _USUAL,
        lapped: Any = 100,
        beam_test: Any = False,
    ) -> None:
        super().__init__(name, t("anchorage_is"))
        with self:
            materials, share = read_materials(materials), _percentage(lapped)
            self.lengths: dict[tuple[int, str], dict[str, Value]] = {}
            rows: list[list[Any]] = []
            for diameter in [diameters] if isinstance(diameters, str) else diameters:
                for position in ("I", "II"):
                    with self.tabulated():
                        bar = Bar(materials, diameter, position, None, beam_test)
                        exact = {
                            "straight": bar.anchorage(),
                            "hook": bar.anchorage(side_cover=materials.cover),
                            "tension_lap": bar.lap(False, share),
                            "compression_lap": bar.lap(True, share),
                        }
                        found = {key: _rounded(value) for key, value in exact.items()}
                    if not rows:
                        self.say(t("worked_bar", diameter=bar.phi))
                        self.work_out(exact["straight"], exact["tension_lap"])
                    self.lengths[round(bar.phi.si * 1000), position] = found
                    rows.append([bar.phi, position, *found.values()])
            if not rows:
                raise InputError(t("no_diameters"))
            columns = [("Ø", "mm"), t("bond_position"), *((t(key), "cm") for key in found)]
            self.show(Listing(columns, rows, t("anchorage_table", name=name), summarises=True))
            self.say(t("anchorage_note"))
            self.account(*clauses.of_anchorage(materials.is_ehe))


def _rounded(value: Value) -> Value:
    return define("l", round_up(value, constant(1, "cm")), "cm", value.description)
