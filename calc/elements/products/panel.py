"""A roof or wall panel against its maker's table of loads by span."""

from typing import Any

from calc.codes.cte_se_ae.slopes import read_slope
from calc.core.checks import check, not_applicable, not_checked
from calc.core.data import choice, flag
from calc.core.element import Element
from calc.core.errors import InputError, RangeError
from calc.core.expr import Expr
from calc.core.functions import constant, cos, total
from calc.core.kinds import Count, Force, Length, Positive, Pressure
from calc.core.refs import MECHANICS
from calc.core.run import trial
from calc.core.systems import shown_unit
from calc.core.tables import interpolate
from calc.core.values import Value, define, given
from calc.elements.combinations import Action, Combination, CombinationSet
from calc.elements.loads.slope import DIRECTIONS
from calc.elements.products import clauses
from calc.elements.products.catalogue import allowable_factor_of, product_of, spanish, t
from calc.elements.structure.common import flattened
from calc.elements.structure.loads import Point, Uniform


class Panel(Element):
    """`loads` are surface loads. `slope` is 90° for a wall, and `span` is measured along the panel."""

    def __init__(
        self,
        name: str,
        *,
        product: Any,
        span: Any,
        slope: Any,
        loads: Any,
        combinations: Any,
        spans: Any = 1,
        in_plan: Any = False,
        allowable_factor: Any = None,
    ) -> None:
        super().__init__(name)
        with self:
            self.product = product_of(product, "panel")
            self.description = t("panel_is", name=self.product.name, source=self.product.source)
            self.slope = read_slope("alpha", slope, t("slope"))
            self._wall = (self.slope >= constant(90, "°")).holds
            if (self.slope > constant(90, "°")).holds or (self._wall and flag(in_plan)):
                raise RangeError(t("bad_slope"))
            if flag(in_plan):
                plan = given("L_h", span, t("plan_span"), kind=Positive[Length])
                self.span = define("L", plan / cos(self.slope), "m", t("span"), ref=MECHANICS)
            else:
                self.span = given("L", span, t("span"), kind=Positive[Length])
            self._granted = allowable_factor_of(self.product, allowable_factor)
            listed = flattened(loads)
            if not isinstance(combinations, CombinationSet) or not listed:
                raise InputError(t("needs_loads"))
            if not all(isinstance(load, Uniform | Point) for load in listed):
                raise InputError(t("surface_loads"))
            spread = [load for load in listed if isinstance(load, Uniform)]
            if not self._wall and not any(load.action.is_permanent for load in spread):
                own = next((action for action in combinations.actions if action.kind == "permanent"), None)
                if own is None:
                    raise InputError(t("needs_loads"))
                spread.insert(0, Uniform(own, self.product.weight))
            self.normal = self._resolve(spread)
            self.say(t(f"basis_{self.product.basis}" if self._granted is None else "basis_granted"))
            self._check_spans(spans)
            cases = combinations.only(self.normal).ultimate
            self.pressure, self.suction = self._check("pressure", 1, cases), self._check("suction", -1, cases)
            self._check_points([load for load in listed if isinstance(load, Point)], combinations)
            self.account(*clauses.of_panel())

    def _resolve(self, loads: list[Uniform]) -> dict[Action, Value]:
        """Each action's load square to the panel, positive towards its supports."""
        terms: dict[Action, list[Expr]] = {}
        for load in loads:
            if load.start is not None or load.end is not None:
                raise InputError(t("surface_loads"))
            direction = choice(load.direction, DIRECTIONS, t("direction"))
            if self._wall and direction != "normal":
                continue
            own = terms.setdefault(load.action, [])
            symbol = f"q_{load.action.symbol.replace('_', '')}{f',{len(own) + 1}' if own else ''}"
            q = load.value
            q = given(
                q.symbol if isinstance(q, Value) else symbol, q, load.name or load.action.name, kind=Pressure
            )
            c = cos(self.slope)
            own.append(q if direction == "normal" else q * c if direction == "gravity" else q * c**2)
        if not terms:
            raise InputError(t("needs_loads"))
        return {
            action: own[0]
            if not own[1:] and isinstance(own[0], Value)
            else define(
                f"q_n,{action.symbol.replace('_', '')}",
                *(total(own), shown_unit("kN/m2"), t("normal_load", action=action.name)),
                ref=MECHANICS,
            )
            for action, own in terms.items()
        }

    def _check_spans(self, raw: Any) -> None:
        spans = given("n_v", raw, t("spans"), kind=Positive[Count])
        least = self.product.figure("spans", "n_v,cat")
        if least is not None and spans.si < least.si:
            not_checked(t("check_spans"), t("other_spans"), because=spans < least)

    def _check(self, sense: str, sign: int, cases: list[Combination]) -> Value | None:
        def load(case: Combination) -> Expr:
            return total([factor * self.normal[action] for action, factor in case.factors.items()])

        name, worst = t(f"check_{sense}"), max(cases, key=lambda case: sign * load(case).si)
        if sign * load(worst).si <= 0:
            not_applicable(name, t("no_such_load"))
            return None
        demand = define(f"q_{sense[0]},Ed", load(worst), shown_unit("kN/m2"), t(f"design_{sense}"))
        if sense not in self.product.tables:
            self.work_out(demand)
            not_checked(name, t("no_table", names=spanish([sense])))
        elif (capacity := self._capacity(sense)) is not None:
            check(name, demand <= capacity, note=worst.title)
        return demand

    def _capacity(self, sense: str) -> Expr | None:
        table, index = self.product.tables[sense], sense[0]

        def span(row: int, suffix: str = "") -> Value:
            symbol = f"L_{index}{suffix}"
            return self.product.read(symbol, table[row][0], t("listed_span"), Length)

        def load(row: int, suffix: str = "") -> Value:
            words = t(f"listed_{sense}", span=table[row][0])
            return self.product.read(f"q_{index}{suffix},cat", table[row][1], words, Pressure)

        with trial():
            row = next((i for i in range(len(table)) if (self.span <= span(i)).holds), None)
            between = bool(row) and row is not None and (self.span < span(row)).holds
        if row is None:
            not_checked(t(f"check_{sense}"), t("beyond_table"), because=self.span > span(-1))
            return None
        if between and self.product.interpolates:
            ends = span(row - 1, ",1"), span(row, ",2"), load(row - 1, ",1"), load(row, ",2")
            found = define(
                f"q_{index},cat", interpolate(self.span, *ends), shown_unit("kN/m2"), t("interpolated")
            )
        else:
            found = load(row)
        return found if self._granted is None else self._granted * found

    def _check_points(self, loads: list[Point], combinations: CombinationSet) -> None:
        if not loads:
            return
        if (rating := self.product.figure("point", "P_cat")) is None:
            not_checked(t("check_point"), t("no_table", names=spanish(["point"])))
            return
        forces = []
        for number, load in enumerate(loads, start=1):
            factor = max(
                case.factors.get(load.action, 0) for case in combinations.only([load.action]).ultimate
            )
            forces.append(
                factor * abs(given(f"P_{number}", load.value, load.name or load.action.name, kind=Force))
            )
        worst = max(forces, key=lambda force: force.si)
        check(t("check_point"), worst <= (rating if self._granted is None else self._granted * rating))
