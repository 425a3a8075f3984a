"""One lit space: a lumen-method estimate, or another program's illuminances, against the CTE."""

from typing import Any

from calc.codes.cte_he import lighting as he
from calc.codes.cte_sua import lighting as sua
from calc.core.checks import check, not_applicable, not_checked
from calc.core.data import choice
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.formula import formula
from calc.core.kinds import Area, Count, Illuminance, LuminousFlux, NonNegative, Number, Positive, Power
from calc.core.programs import Program, as_program
from calc.core.refs import Basis, Code
from calc.core.texts import Texts
from calc.core.values import Value, define, given
from calc.elements.specified.statement import statement

t = Texts("calc.elements.lighting")

_ZONES = {"exterior": "outdoor", "interior": "indoor", "aparcamiento": "indoor_parking"}
_ZONES["garaje"] = "indoor_parking"
_ZONES |= {zone: zone for zone in _ZONES.values()}
_USES = {word: use for use, spanish in he.USES.items() for word in (spanish, use)}
_LUMEN_METHOD = Code(t("lumen_method"), "", t("lumen_method_is"), in_force=None).ref(basis=Basis.DERIVED)


@formula("E_est", "lx", ref=_LUMEN_METHOD, valid=lambda F_u, F_m: (F_u <= 1, F_m <= 1))
def mean_illuminance(
    n: Positive[Count],
    Phi: Positive[LuminousFlux],
    F_u: Positive[Number],
    F_m: Positive[Number],
    S: Positive[Area],
) -> Illuminance:
    return n * Phi * F_u * F_m / S


class Lighting(Element):
    """`mean` and `minimum` are on the floor, from the program in `source`; `flux` gives an estimate."""

    def __init__(
        self,
        name: str,
        *,
        area: Any,
        zone: Any,
        luminaires: Any,
        power: Any = None,
        use: Any = None,
        flux: Any = None,
        utilance: Any = None,
        maintenance: Any = None,
        mean: Any = None,
        minimum: Any = None,
        working: Any = None,
        source: Any = None,
        exempt: Any = None,
    ) -> None:
        super().__init__(name)
        with self:
            self.zone = choice(zone, _ZONES, t("zone"))
            self.description = t(f"is_{self.zone}")
            self.area = given("S", area, t("area"), kind=Positive[Area])
            self.luminaires = given("n", luminaires, t("symbol-n"), kind=Positive[Count])
            self.estimate = self._estimate(flux, utilance, maintenance)
            program = as_program(source)
            if len({item is None for item in (mean, minimum, program)}) > 1 or (
                program is None and working is not None
            ):
                raise InputError(t("results_together"))

            self.heading(t("safety"))
            if program is not None:
                self.mean = given("E_m", mean, t("mean"), kind=Positive[Illuminance], source=program)
                self._check_floor(minimum, program)
            elif self.estimate is not None:
                self.mean = self.estimate
                self._check_estimate()
            else:
                raise InputError(t("nothing_to_check"))

            self.heading(t("energy"))
            if (reason := statement(exempt, "exempt")) or self.zone == "outdoor":
                not_applicable(t("check_efficiency"), reason or t("outdoors"), ref=he.SCOPE)
            else:
                level = self.mean
                if working is not None and program is not None:
                    level = given("E_m,t", working, t("working"), kind=Positive[Illuminance], source=program)
                self._check_energy(power, use, level)
            self.omit(t("omit_emergency"), t("omit_task"))

    def _estimate(self, flux: Any, utilance: Any, maintenance: Any) -> Value | None:
        missing = [item is None for item in (flux, utilance, maintenance)]
        if all(missing):
            return None
        if any(missing):
            raise InputError(t("estimate_together"))
        return mean_illuminance(self.luminaires, flux, utilance, maintenance, self.area)

    def _check_floor(self, minimum: Any, program: Program) -> None:
        least = given("E_min", minimum, t("minimum"), kind=NonNegative[Illuminance], source=program)
        self.uniformity = sua.uniformity(least, self.mean)
        illuminance, uniformity = sua.REQUIRED.row("illuminance", "uniformity", zone=self.zone)
        check(t("check_illuminance"), least >= illuminance, ref=sua.NORMAL_LIGHTING)
        check(t("check_uniformity"), self.uniformity >= uniformity, ref=sua.NORMAL_LIGHTING)

    def _check_estimate(self) -> None:
        """A mean can show that the least illuminance fails, but never that it passes."""
        required = sua.REQUIRED.lookup("illuminance", zone=self.zone)
        check(t("check_mean"), self.mean >= required, ref=sua.NORMAL_LIGHTING)
        not_checked(t("check_distribution"), t("only_a_mean"), ref=sua.NORMAL_LIGHTING)

    def _check_energy(self, power: Any, use: Any, level: Value) -> None:
        parking = self.zone == "indoor_parking"
        if power is None or (use is None and not parking):
            raise InputError(t("power_and_use"))
        row = "parking" if use is None else _use(use)
        each = given("P_l", power, t("power"), kind=Positive[Power])
        total = define("P", self.luminaires * each, "W", t("total_power"))
        bright = (level > he.BRIGHT).holds
        self.efficiency = he.efficiency(total, self.area, level)
        limit = he.EFFICIENCY.lookup("limit", use="bright" if bright else row)
        check(t("check_efficiency"), self.efficiency <= limit, ref=he.EFFICIENCY.ref)
        self.power_density = he.power_density(total, self.area)
        kind = "parking" if parking or row == "parking" else "bright" if bright else "up_to_600"
        check(t("check_power"), self.power_density <= he.POWER.lookup("limit", use=kind))
        self.omit(t("omit_control"))


def _use(raw: Any) -> str:
    try:
        return choice(raw, _USES, t("use"))
    except InputError as error:
        error.message = t("unknown_use", text=str(raw), uses=list(he.USES.values()))
        raise
