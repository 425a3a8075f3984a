"""The weight of a roof, floor or wall, layer by layer."""

from typing import Any

from calc.codes.cte_se_ae import slopes, weights
from calc.core.data import Entry, flag, is_list, is_mapping, listed, located
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import constant, total
from calc.core.kinds import Length, NonNegative, Positive, Pressure, UnitWeight
from calc.core.systems import shown_unit
from calc.core.texts import Words
from calc.core.values import Value, define, given, read_operand
from calc.elements.combinations import Action
from calc.elements.loads.common import shared_action, t
from calc.elements.structure.loads import Load, Uniform

_LENGTH, _UNIT_WEIGHT = constant(1, "m").dim, constant(1, "kN/m3").dim


class BuildUp(Element):
    """`layers` maps each layer's name to its weight per area, or to its unit weight and thickness.

    A material of Anejo C needs only its thickness, or nothing if the table gives it per area.
    """

    def __init__(
        self,
        name: str,
        layers: Any,
        *,
        action: Any = None,
        slope: Any = None,
        lower: Any = False,
        symbol: str = "g_k",
    ) -> None:
        super().__init__(name)
        with self:
            self.action = shared_action(action) or Action("G", t("permanent_loads"), "permanente")
            self.actions = [self.action]
            if not self.action.is_permanent:
                raise InputError(t("not_permanent", symbol=self.action.symbol))
            self._slope, self._lower = slope, flag(lower)
            self._remarks: dict[Words, None] = {}
            self.layers = [self._layer(n, *layer) for n, layer in enumerate(_named(layers), 1)]
            if not self.layers:
                raise InputError(t("no_layers"))
            self.weight = define(
                *(symbol, total(self.layers), shown_unit("kN/m2"), t("weight_of", name=self.name)),
                ref=weights.SELF_WEIGHT,
            )
            for remark in self._remarks:
                self.say(remark)

    def _layer(self, n: int, name: Any, figures: list[Any]) -> Value:
        thick = [figure for figure in figures if _is_length(figure)]
        heavy = [figure for figure in figures if not _is_length(figure)]
        if len(thick) > 1 or len(heavy) > 1:
            with located(figures[0]):
                raise InputError(t("bad_layer", name=str(name)))
        e = None
        if thick:
            e = given(f"e_{n}", thick[0], t("thickness_of", name=str(name)), kind=NonNegative[Length])
        if not heavy:
            with located(thick[0] if thick else None):
                return self._tabulated(n, weights.material(name), e)
        if e is None:
            if _dimension(heavy[0]) == _UNIT_WEIGHT:
                with located(heavy[0]):
                    raise InputError(t("needs_thickness", name=str(name)))
            return given(f"g_{n}", heavy[0], str(name), kind=NonNegative[Pressure])
        gamma = given(f"gamma_{n}", heavy[0], str(name), kind=Positive[UnitWeight])
        return weights.layer_weight(gamma, e, symbol=f"g_{n}", description=str(name))

    def _tabulated(self, n: int, material: weights.Material, e: Value | None) -> Value:
        symbol, name, unit = f"g_{n}", material.name, shown_unit("kN/m2")
        if material.table is weights.WALLS:
            raise InputError(t("per_length", name=name))
        if material.table in weights.BY_VOLUME:
            if e is None:
                raise InputError(t("needs_thickness", name=name))
            if material.is_range:
                self._remarks[t("lower_taken" if self._lower else "upper_taken")] = None
            if material.key == "terreno":
                self._remarks[t("earth_tolerance")] = None
            gamma = material.weight(f"gamma_{n}", lower=self._lower)
            return weights.layer_weight(gamma, e, symbol=symbol, description=name)
        if material.key == weights.MINERAL_WOOL:
            if e is None:
                raise InputError(t("needs_thickness", name=name))
            scaled = material.weight(f"g_{n},10") * e / constant(10, "mm")
            return define(symbol, scaled, unit, t("insulation"), ref=material.table.ref)
        if e is not None:
            raise InputError(t("has_thickness", name=name))
        if material.table is weights.ROOFS and self._slope is not None:
            in_plan = material.weight(f"g_{n},h")
            return slopes.along_slope(in_plan, slopes.pitch(self._slope), symbol=symbol)
        return material.weight(symbol)

    def loads(self, width: Any = None, *, on: Any = None) -> list[Load]:
        """On a member that carries `width` of the surface, measured along it."""
        return [Uniform(self.action, self.weight, width, name=self.name, on=on)]


def _named(layers: Any) -> list[tuple[Any, list[Any]]]:
    if not is_mapping(layers):
        return [layer for item in layers for layer in _named(item)] if is_list(layers) else [(layers, [])]
    return [(name, [f for f in listed(raw) if not _is_blank(f)]) for name, raw in layers.items()]


def _is_blank(figure: Any) -> bool:
    return figure is None or (isinstance(figure, Entry) and not figure.text_or(""))


def _is_length(figure: Any) -> bool:
    return _dimension(figure) == _LENGTH


def _dimension(figure: Any) -> object:
    with located(figure):
        return read_operand(str(figure) if isinstance(figure, Entry) else figure, None).dim
