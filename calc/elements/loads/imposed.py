"""The imposed load of one zone: its uniform load, and its concentrated load as an action apart."""

from dataclasses import replace
from itertools import count
from typing import Any

from calc.codes.cte_se.vibration import ACTIVITY_OF
from calc.codes.cte_se_ae import imposed, slopes
from calc.codes.cte_se_ae.code import t as code_text
from calc.core.data import choice, flag, listed, located
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.kinds import Area, Count, Length, NonNegative, Positive, Pressure
from calc.core.reading import fold
from calc.core.run import current_run
from calc.core.systems import shown_unit
from calc.core.values import Value, define, given
from calc.elements.combinations import Action
from calc.elements.combinations.actions import options, subscripted
from calc.elements.loads.build_up import BuildUp
from calc.elements.loads.clauses import imposed_clauses
from calc.elements.loads.common import edge_load, shared_action, t
from calc.elements.structure.loads import Edge, Load, Moving, Uniform

_CATEGORIES = {name: name for name in imposed.CATEGORIES} | {"G": "G1", "G1 ligera": "G1L", "G1 light": "G1L"}
_MEMBERS = options(joist="vigueta", slab="losa", primary="principal")
_ACTIVITIES = options(sport="gimnasio", dance="sin asientos", seated="asientos fijos", none="ninguna")
_ACTIVITIES |= {"polideportivo": "sport", "baile": "dance"}
_UNSAID: Any = object()


class Imposed(Element):
    """`category` is a row of table 3.1; `G1 ligera` is a light roof, whose `cladding` is weighed.

    `action` is that of another zone of the same use, with which this one is loaded.
    """

    def __init__(
        self,
        name: str,
        category: Any,
        *,
        slope: Any = None,
        cladding: Any = None,
        access: Any = None,
        value: Any = None,
        escape_route: Any = False,
        balcony: Any = False,
        railing: Any = False,
        parking_member: Any = None,
        area: Any = None,
        floors: Any = None,
        different_users: Any = False,
        symbol: str | None = None,
        action: Any = None,
        public: object = None,
        activity: object = None,
    ) -> None:
        super().__init__(name)
        with self:
            self.category = _category(category)
            escape_route = flag(escape_route)
            for argument, used, letters in (
                ("slope", slope is not None, "G"),
                ("cladding", cladding is not None, "G"),
                ("access", access is not None, "F"),
                ("public", public is not None, "F"),
                ("escape_route", escape_route, "AB"),
                ("parking_member", parking_member is not None, "E"),
                ("area", area is not None, "ABCD"),
                ("floors", floors is not None, "ABCD"),
            ):
                if used and self.category[0] not in letters:
                    raise InputError(t("only_for", argument=argument, categories=list(letters)))
            self.concentrated: Value | None
            self._use = self.category
            """The row of table 3.1 that gives its loads."""
            if self.category[0] == "G":
                self._roof(slope, cladding)
            else:
                self._use = (
                    self._terrace(access, public, flag(balcony)) if self.category == "F" else self.category
                )
                self.uniform, self.concentrated = self._row(self._use)
            if escape_route:
                self.uniform = imposed.access_load(self.uniform)
            if value is not None:
                self._specify(value)
            if parking_member is not None:
                self._spread_wheels(choice(parking_member, _MEMBERS, code_text("member")))
            self._reduce(area, floors, flag(different_users))
            self._classify(symbol, access, shared_action(action))
            self.edge = imposed.balcony_edge_load() if flag(balcony) else None
            self.railing = None
            if flag(railing):
                row = "C5" if self._use == "C5" else self.category  # no other row exceeds a terrace's
                self.railing = imposed.RAILINGS.lookup("force", category=row)
            self._set_activity(activity, shared=action is not None)
            guarded = escape_route or self.edge is not None or self.category == "F"
            asked = {"specified": value is not None, "railing": self.railing is not None}
            self.account(*imposed_clauses(self._use, guarded=guarded, **asked))

    def _terrace(self, access: object, public: object, is_balcony: bool) -> str:
        """Note 2: one in public use takes the load of the zone that gives access, as a balcony does."""
        if access is None:
            return "F"
        zone = fold(str(access)).upper()
        if not (is_balcony or (zone[:1] in "CDE" if public is None else flag(public))):
            if zone[:1] in "CDE":
                self.say(t("private_terrace"))
            return "F"
        if zone not in imposed.CATEGORIES or zone[0] in "FG":
            with located(access):
                raise InputError(t("access_needs_row"))
        self.say(t("as_access", category=zone))
        return zone

    def _set_activity(self, raw: object, *, shared: bool) -> None:
        activity = ACTIVITY_OF.get(self._use.removesuffix("L"), "")
        if raw is not None:
            activity = choice(raw, _ACTIVITIES, t("activity"))
            if self._use == "C4" and activity != "sport":
                with located(raw):
                    raise InputError(t("gym_is_rhythmic"))
            self.say(t(f"activity_{activity}"))
        self.action.activities = {activity, *(self.action.activities if shared else ())}
        self.point_action.activities = self.action.activities

    @staticmethod
    def _row(category: str) -> list[Value]:
        return imposed.USES.row("uniform", "concentrated", category=category)

    def _roof(self, slope: Any, cladding: Any) -> None:
        if self.category == "G1L":
            self._weigh(cladding)
        if slope is None:
            self.uniform, self.concentrated = self._row(self.category)
            return
        alpha = slopes.pitch(slope)
        if (alpha >= imposed.STEEP).holds:
            self.category = "G2"
        elif self.category == "G2":
            with located(slope):
                raise InputError(t("not_steep"))
        if self.category == "G2" or (alpha <= imposed.GENTLE).holds:
            self.uniform, self.concentrated = self._row(self.category)
            return
        gentle = imposed.USES.lookup("uniform", category=self.category, symbol="q_G1")
        self.uniform = imposed.sloping_roof_load(gentle, alpha)
        # Note 3 interpolates only the uniform load.
        self.say(t("larger_concentrated"))
        self.concentrated = imposed.USES.lookup("concentrated", category="G2")

    def _weigh(self, cladding: Any) -> None:
        if cladding is None:
            raise InputError(t("needs_cladding"))
        weight = cladding.weight if isinstance(cladding, BuildUp) else cladding
        if not isinstance(weight, Value):
            weight = given("g_c", weight, t("cladding"), kind=NonNegative[Pressure])
        light = (weight <= imposed.LIGHT_CLADDING).holds
        self.say(t("is_light" if light else "is_heavy", weight=weight, limit=imposed.LIGHT_CLADDING))
        self.category = "G1L" if light else "G1"

    def _specify(self, raw: Any) -> None:
        value = given("q_k,p", raw, t("specified"), kind=Positive[Pressure])
        if (value < self.uniform).holds:
            with located(raw):
                raise InputError(t("below_table", least=self.uniform))
        self.uniform = value

    def _spread_wheels(self, member: str) -> None:
        spread = self.uniform + imposed.PARKING.lookup("load", member=member)
        self.uniform = define("q_k,t", spread, shown_unit("kN/m2"), t("with_wheels"), ref=imposed.PARKING.ref)
        self.concentrated = None

    def _reduce(self, area: Any, floors: Any, different_users: bool) -> None:
        factors = []
        if floors is not None:
            storeys = given("n", floors, code_text("floors"), kind=Positive[Count])
            if area is not None and (storeys > 2).holds:
                if not different_users:
                    raise InputError(t("both_reductions"))
                self.say(t("different_users"))
            factors.append(imposed.BY_FLOORS.lookup("factor", floors=storeys, symbol="k_n"))
        if area is not None:
            tributary = given("A", area, code_text("area"), kind=Positive[Area])
            factors.append(imposed.BY_AREA.lookup("factor", area=tributary, symbol="k_A"))
        if factors:
            factor = factors[0] * factors[1] if len(factors) == 2 else factors[0]
            self.uniform = imposed.reduced_load(factor, self.uniform)

    def _free_symbol(self) -> str:
        """Q, Q_2… A second zone of one use repeats the first's, so that combining both asks how they act."""
        others = [e for e in current_run().elements if isinstance(e, Imposed) and hasattr(e, "actions")]
        for other in others:
            if other.category[0] == self.category[0] and (other._unnamed or other.action.symbol == "Q"):
                return other.action.symbol
        taken = {other.action.symbol for other in others}
        return next(s for n in count(1) if (s := f"Q_{n}" if n > 1 else "Q") not in taken)

    def _classify(self, symbol: str | None, access: Any, shared: Action | None) -> None:
        letter = self.category[0]
        category = "G2" if self.category == "G2" else letter

        def action(symbol: str, name: Any, group: str) -> Action:
            made_by = self.name if letter == "G" else ""
            return Action(symbol, name, "uso", category=category, group=group, access=access, made_by=made_by)

        self._unnamed: bool = symbol is None and shared is None
        self.action: Action = action(self._free_symbol() if symbol is None else symbol, self.name, self.name)
        if shared is not None:
            if symbol is not None or shared.row != self.action.row:
                raise InputError(t("other_use", symbol=shared.symbol))
            self.action, shared.group = shared, shared.group or self.name  # to exclude its concentrated load
            self.say(t("shared_use", name=shared.name))
        self.point_action = self.action
        if self._use != "E":
            if self.action.concentrated is None:
                name = t("concentrated_of", name=self.action.name)
                point = action(subscripted(self.action.symbol, "c"), name, self.action.group)
                point.made_by, self.action.concentrated = self.action.made_by, point
            self.point_action = self.action.concentrated
        acting = [self.action] if self.uniform.si else []
        self.actions = list(dict.fromkeys([*acting, self.point_action]))
        if self.concentrated is not None:
            self.point_action.point_load = self.concentrated
            self.say(t("wheels" if self._use == "E" else "concentrated_apart"))
        if self.action.acts_alone:
            self.say(t("not_concurrent"))

    def loads(
        self, width: Any = None, *, at: Any = _UNSAID, on: Any = None, point_on: Any = None
    ) -> list[Load]:
        """The uniform load on `width` in plan, a balcony's edge load, and the concentrated one.

        The member puts the last wherever it is worst. `at` and `point_on` only say where it is tabulated, and
        `at=None` leaves it out.
        """
        found: list[Load] = []
        if self.uniform.si:
            edge = None if self.edge is None else Edge(self.edge)
            found.append(
                Uniform(self.action, self.uniform, width, "proyectada", name=self.name, on=on, edge=edge)
            )
        if at is None or self.concentrated is None:
            return found
        member, place = on if point_on is None else point_on, None if at is _UNSAID else at
        load = Moving(
            *(self.point_action, self.concentrated, place, None, self.point_action.name, member),
            set=object(),
            over=point_on if on is None else [*listed(on), *listed(point_on)],
        )
        if self._use != "E":
            return [*found, load]
        gauge = imposed.WHEEL_SPACING
        first = None if place is None else given("a", place, t("first_wheel"), kind=NonNegative[Length])
        wheel = replace(load, value=self.concentrated / 2, at=first)
        return [*found, wheel, replace(wheel, at=None if first is None else first + gauge, behind=gauge.si)]

    def edge_loads(self, width: Any = None, *, at: Any = None, on: Any = None) -> list[Load]:
        """A balcony's edge load, which acts with the uniform one."""
        if self.edge is None:
            raise InputError(t("needs_balcony"))
        return [edge_load(self.action, self.edge, width, at, on)]


def _category(raw: Any) -> str:
    try:
        return choice(raw, _CATEGORIES, code_text("category"))
    except InputError as error:
        # The nearest name would be a guess at the load: A2 for A, C5 for C.
        error.message = t("unknown_category", text=str(raw))
        raise
