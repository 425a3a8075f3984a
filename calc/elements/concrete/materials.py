"""A concrete, its bars and the code under which they are used."""

from __future__ import annotations

import re
from typing import Any
from warnings import warn

from calc.codes.ce.anchorage.strengths import BARS, characteristic_strength
from calc.codes.ce.durability.cover import LEAST_STRENGTHS
from calc.codes.cte_se_ae.code import SE_AE
from calc.core.data import choice, located
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Length, Number, Positive
from calc.core.refs import Basis
from calc.core.texts import Symbol, Words
from calc.core.values import Value, given
from calc.elements.concrete.rules import EheRules, Rules, t

_CODES = {"CE": Rules, "Código Estructural": Rules, "EHE-08": EheRules, "EHE": EheRules}
_DESIGNATION = re.compile(r"H[AMP][- ]?\d+(?:/([SPBFL]|AC)(?:/(\d{1,2})(?:/([\w+]+))?)?)?", re.IGNORECASE)
_STRONGEST = 50e6


class ConcreteMaterials(Element):
    """Prints as the table of materials. See the package's docstring for what it offers other elements."""

    def __init__(
        self,
        name: str | None = None,
        *,
        concrete: Any = None,
        steel: Any = "B 500 SD",
        code: Any = "CE",
        cover: Any = None,
        cement: Any = None,
        life: Any = 50,
        control: Any = "normal",
        gamma_c: Any = None,
        gamma_s: Any = None,
    ) -> None:
        super().__init__(str(t("materials_name")) if name is None else name)
        with self:
            self.rules = rules = choice(code, _CODES, t("code"))(self)
            self.code, self.is_ehe = rules.code, isinstance(rules, EheRules)
            self.durability = {"cement": cement, "life": life, "control": control}
            """What `concrete_details.required_cover` takes unless it is told otherwise."""
            usual = "HA-25/B/20/IIa" if self.is_ehe else "HA-25/B/20/XC2"
            with self.tabulated():
                self._read_concrete(usual if concrete is None else concrete)
                self.gamma_c = self._factor("gamma_c", gamma_c, 1.5)
                self.f_cd: Value = rules.strengths.design_compressive_strength(self.f_ck, self.gamma_c)
                self.f_ctm: Value = rules.strengths.mean_tensile_strength(self.f_ck)
                self.f_ctd: Value = rules.strengths.design_tensile_strength(self.f_ctm, self.gamma_c)
                self.E_cm: Value = rules.properties.secant_modulus(self.f_ck)
                grades = {row["grade"]: row for row in BARS.rows}
                grade = choice(steel, grades, t("steel"))
                self.steel = grade["grade"]
                yields = constant(float(grade["f_yk"]), "MPa")
                self.f_yk = given("f_yk", yields, t("f_yk"), ref=rules.refs["steel"], source=self.steel)
                self.gamma_s = self._factor("gamma_s", gamma_s, 1.15)
                self.f_yd: Value = rules.properties.design_yield_strength(self.f_yk, self.gamma_s)
                self.f_ywd = rules.link_strength()
                self.E_s = given("E_s", constant(200000, "MPa"), t("E_s"), ref=rules.refs["E_s"])
                nominal = constant(35, "mm") if cover is None else cover
                self.cover = given("c_nom", nominal, t("cover"), kind=Positive[Length])
            self.say(t("materials_are", concrete=self.concrete, steel=self.steel, code=self.code.name))
            self.show(self._table())
            self._prescribe()

    def _read_concrete(self, raw: Any) -> None:
        self.concrete = re.sub(r"\s*([/+])\s*", r"\1", str(raw).strip())
        self.f_ck = characteristic_strength(raw)
        with located(raw):
            found = _DESIGNATION.fullmatch(self.concrete)
            if not found or (found[2] and not int(found[2])):
                raise InputError(t("bad_designation", text=str(raw)))
            if self.f_ck.si > _STRONGEST:
                raise InputError(t("high_strength", text=str(raw)))
        self.exposure = tuple(found[3].split("+")) if found[3] else ()
        self.d_g = given("d_g", constant(int(found[2] or 20), "mm"), t("aggregate"))

    def _prescribe(self) -> None:
        """Article 43.2.1: where durability expects a stronger concrete, that one is prescribed."""
        asked = {row["exposure"]: float(row["f_ck"]) * 1e6 for row in LEAST_STRENGTHS.rows}
        worst = max((c.upper() for c in self.exposure), key=lambda name: asked.get(name, 0.0), default="")
        self.prescribed: Words = ""
        """What must be ordered instead of the designation, if that is too weak for its exposure."""
        if not self.is_ehe and asked.get(worst, 0.0) > self.f_ck.si:
            least = LEAST_STRENGTHS.lookup("f_ck", exposure=worst)
            self.prescribed = t("stronger_prescribed", exposure=worst, least=least, concrete=self.concrete)
            self.say(self.prescribed)
            warn(str(self.prescribed), stacklevel=1)

    def _factor(self, symbol: str, raw: Any, usual: float) -> Value:
        if raw is None:
            return given(symbol, constant(usual), t(symbol), ref=self.rules.refs["factors"])
        factor = given(symbol, raw, t(symbol), kind=Positive[Number])
        with located(raw):
            if factor.si < 1:
                raise InputError(t("factor_below_one", symbol=symbol))
        return factor

    def _table(self) -> Listing:
        concrete = (
            self.f_ck,
            self.gamma_c,
            self.f_cd,
            self.f_ctm,
            self.f_ctd,
            self.E_cm,
            self.d_g,
            self.cover,
        )
        steel = (self.f_yk, self.gamma_s, self.f_yd, self.f_ywd, self.E_s)
        rows = [
            [name if value is values[0] else "", value.description, Symbol(value.symbol), value]
            for name, values in ((self.concrete, concrete), (self.steel, steel))
            for value in values
        ]
        columns = [t("material"), t("property"), t("symbol"), t("value")]
        return Listing(columns, rows, t("materials_table"), summarises=True)


def read_materials(raw: Any) -> ConcreteMaterials:
    if not isinstance(raw, ConcreteMaterials):
        raise InputError(t("needs_materials"))
    return raw


def unit_weight() -> Value:
    return given("gamma_h", constant(25, "kN/m3"), t("unit_weight"), ref=SE_AE.ref("C.1", Basis.OFFICIAL))
