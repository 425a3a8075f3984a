"""A group of nails, screws or bolts between timbers, or between timber and steel plates."""

from typing import Any

import numpy as np

from calc.analysis.forces import Forces, Row, once
from calc.codes.cte_se_a.materials import Steel
from calc.codes.cte_se_m.code import clause
from calc.codes.cte_se_m.joints import axial, lateral
from calc.codes.cte_se_m.joints import fasteners as rules
from calc.codes.cte_se_m.joints.clauses import derived
from calc.core.checks import Check, check, not_checked
from calc.core.data import flag
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, minimum
from calc.core.kinds import Count, Positive
from calc.core.refs import MECHANICS
from calc.core.run import tentative
from calc.core.values import Value, given
from calc.elements.steel_joints.common import layout_table
from calc.elements.timber_joints import clauses
from calc.elements.timber_joints.common import (
    Search,
    cold_cases,
    read_joined,
    read_timber,
    size,
    step,
    t,
)
from calc.elements.timber_joints.fasteners import Bolt, Screw
from calc.elements.timber_joints.group import FLAT, REVERSAL, RIGHT, Group, acute, with_reversal
from calc.elements.timber_joints.layout import check_layout
from calc.elements.timber_joints.main_piece import read_main, refuse_other_member
from calc.elements.timber_joints.net import check_net_section, hole_of
from calc.elements.timber_joints.pieces import Piece, Plate, embedment, steel_to_timber, timber_to_timber
from calc.elements.timber_joints.pull import Pull, bolt_pull, nail_pull, screw_pull
from calc.elements.timber_joints.shank import Shank

_SPLITTING, _GROUP = clause("8.2.4"), clause("8.2.6")


class TimberJoint(Element):
    """N, V_z and M_y lie in the plane of the joint; V_y pulls the fasteners out, whatever its sign."""

    def __init__(
        self,
        name: str,
        *,
        fastener: Any,
        timber: object = None,
        thickness: object = None,
        depth: object = None,
        end: Any,
        edge: Any,
        forces: Any,
        at: Any = None,
        angle: Any = None,
        rows: Any = 1,
        per_row: Any = 1,
        spacing: Any = None,
        row_spacing: Any = None,
        planes: object = None,
        side: Any = None,
        side_timber: Any = None,
        side_depth: Any = None,
        side_angle: Any = None,
        plate: Any = None,
        steel: Any = "S235",
        hole: Any = None,
        slotted: Any = False,
        wet: Any = None,
        receiving: object = False,
    ) -> None:
        super().__init__(name)
        with self:
            if (side is None) == (plate is None) or (flag(slotted) and plate is None):
                raise InputError(t("side_or_plate"))
            self.shank = Shank(fastener)
            self.group = Group(rows, per_row, spacing, row_spacing)
            joined = read_joined(forces, at)
            self.main = read_main([] if flag(receiving) else joined.timber_sections, timber, thickness, depth)
            self.end, self.edge = size("a_3", end, "end"), size("a_4", edge, "edge")
            planes = (2 if flag(slotted) else 1) if planes is None else planes
            self.planes = given("n_c", planes, t("planes"), kind=Positive[Count])
            if flag(slotted) and self.planes.si == 1:  # a slotted plate has a plane on each face
                self.planes = given("n_c", 2, t("planes"), kind=Positive[Count])
            self.double = self.planes.si == 2
            if self.planes.si > 2 or (self.double and plate is not None and not isinstance(fastener, Bolt)):
                raise InputError(t("bad_planes"))
            self.crossing: Expr = FLAT
            self.side: Piece | Plate
            if plate is None:
                self._read_side(side, side_timber, side_depth, side_angle)
            else:
                t_s, d_0 = size("t_s", plate, "plate"), None if hole is None else size("d_0", hole, "hole")
                self.side = Plate(t_s, Steel(steel).f_y(t_s), d_0, flag(slotted))
            # Glulam is made dry; sawn timber may reach the site green.
            self.wet = any(not piece.timber.is_glulam for piece in self.pieces) if wet is None else flag(wet)
            self._describe()
            cases = cold_cases(joined)
            if (reversing := with_reversal(cases)) is not None:
                self.say(t("reversal", clause=REVERSAL.clause))
            self.group.load(cases if reversing is None else reversing, angle)
            # A bar's axial force runs along its own grain: at an angle, the main piece is another.
            crosses = not joined.is_reaction and bool(self.group.angle.si) and plate is not None
            if not flag(receiving) and not crosses:
                refuse_other_member(joined, self.main, self.side, self.planes)
            self._tears = self._splits = False
            along = [] if self.group.angle.si else self.pieces[: 1 if self.crossing.si else 2]
            loaded = along if cases.has("N") or self.group.turns else []
            self._k_mod, self._capacity = once(self._least_k_mod), once(self._lateral_capacity)
            with layout_table(self):
                fits = check_layout(self)
            if fits:
                self._check()
                self._check_net(cases, loaded)
            else:
                not_checked(t("check_strength"), t("bad_layout"), ref=lateral.TIMBER)
            if self.crossing.si and (self.crossing < RIGHT).holds:
                not_checked(t("check_side_layout"), t("oblique_side"), ref=_SPLITTING)
            others = ["M_z", "T", *([] if self.group.turns else ["M_y"])]
            if found := [t(f"force_{key}") for key in others if cases.has(key)]:
                not_checked(t("check_other_forces"), t("other_forces", names=found))
            self.account(
                *clauses.of_dowels(
                    sheared=self.group.sheared,
                    pulled=cases.has("V_y"),
                    splits=self._splits,
                    tears=self._tears,
                    plate=plate is not None,
                    net=bool(loaded),
                    crossed=len(loaded) < len(self.pieces),
                )
            )
            joined.answer(self)

    def _check_net(self, cases: Forces, pieces: list[Piece]) -> None:
        if pieces:
            self.heading(t("net"))
        for piece in pieces:
            width: Expr = piece.thickness
            if piece is not self.main and self.double:
                width = 2 * width
            elif isinstance(self.side, Plate) and self.side.slotted:
                width = width - self.side.thickness
            side = piece is not self.main
            check_net_section(cases, self.shank, self.group, piece.timber, width, piece.depth, side=side)

    def _read_side(self, side: Any, timber: Any, depth: Any, angle: Any) -> None:
        if angle is not None:
            self.crossing = acute("phi", angle, "side_angle")
        self.side = Piece(
            self.main.timber if timber is None else read_timber(timber),
            size("t_l", side, "side"),
            self.main.depth if depth is None and not self.crossing.si else size("h_l", depth, "side_depth"),
        )

    def _describe(self) -> None:
        slotted = isinstance(self.side, Plate) and self.side.slotted
        steel = "to_slotted" if slotted else "to_plates" if self.double else "to_steel"
        other = "to_timber" if isinstance(self.side, Piece) else steel
        self.description = t(
            "joint_is",
            timber=self.main.timber.name,
            other=t(other),
            count=int(self.group.count.si),
            fasteners=self.shank.name,
            shear=t("double" if self.double else "single"),
        )

    @property
    def pieces(self) -> list[Piece]:
        return [self.main, *([self.side] if isinstance(self.side, Piece) else [])]

    def _least_k_mod(self, duration: str) -> Value:
        return min((piece.timber.k_mod(duration) for piece in self.pieces), key=lambda value: value.si)

    def _design(self, characteristic: Expr, row: Row) -> Expr:
        found: Expr = (
            self._k_mod(row.case.duration) * characteristic / self.main.timber.partial_factor(joint=True)
        )
        return found

    def _check(self) -> None:
        group = self.group
        self._measure()
        if group.sheared:
            self.heading(t("lateral"))
            if isinstance(self.side, Piece) and not self.double:
                self.say(t("coefficient_four"))
            group.search.check(self._judge_lateral, group.signs)
            if isinstance(self.side, Plate):
                self._check_plate(self.side)
                self._check_block(self.side)
            self._check_splitting()
        if group.forces.has("V_y"):
            self.heading(t("axial"))
            self._check_pull()

    def _measure(self) -> None:
        """How much of each piece bears on the fastener."""
        main, side, length = self.main.thickness, self.side.thickness, self.shank.length
        self._outer, self._inner = side, main
        if isinstance(self.side, Plate) and self.side.slotted:
            self._inner = step("t_1", (main - side) / 2, "mm", "cheek")
        elif length is not None and self.double:
            self._outer = step("t_1", minimum(side, length - side - main), "mm", "penetration")
        elif length is not None:
            self._inner = step("t_pen", minimum(main, length - side), "mm", "penetration")

    def _lateral_capacity(self, row: Row, sign: int) -> Value:
        shank, alpha = self.shank, self.group.on_fastener(row, sign)[1]
        if isinstance(self.side, Plate):
            each = steel_to_timber(
                shank, self.side, embedment(shank, self.main, alpha), self._inner, self.double
            )
        else:
            other = alpha
            if self.crossing.si and shank.as_bolt:
                turned = alpha + self.crossing
                other = step("alpha_1", minimum(turned, 2 * RIGHT - turned), "°", "side_alpha")
            f_1 = f_2 = embedment(shank, self.main, alpha, ",2")
            if other is not alpha or self.side.timber is not self.main.timber:
                f_1 = embedment(shank, self.side, other, ",1")
            each = timber_to_timber(shank, f_1, f_2, self._outer, self._inner, self.double)
        whole = self.planes * each if self.double else each
        if shares := self._row_shares(alpha):
            whole = (minimum(shares) if shares[1:] else shares[0]) * whole
        return step("F_v,Rd", self._design(whole, row), "kN", "lateral_capacity", _GROUP)

    def _row_shares(self, alpha: Expr) -> list[Expr]:
        """The effective part of a row, along the grain of each piece."""
        group, shank, shares = self.group, self.shank, []
        lines = [(group.per_row, group.a_1, alpha, "")]
        if self.crossing.si:
            turned = FLAT if alpha is RIGHT else RIGHT if alpha is FLAT else RIGHT - alpha
            lines.append((group.rows, group.a_2, turned if (self.crossing >= RIGHT).holds else FLAT, ",l"))
        for n, pitch, angle, index in lines:
            if pitch is None or (angle is RIGHT and not group.turns):
                continue
            if shank.as_bolt:
                n_ef = rules.bolts_in_row(n, pitch, shank.d, symbol=f"n_ef,0{index}")
            else:
                k_ef = rules.ROW_EXPONENT.lookup("k_ef", spacing=pitch / shank.d, symbol=f"k_ef{index}")
                n_ef = rules.nails_in_row(n, k_ef, symbol=f"n_ef,0{index}")
            # Under a moment each fastener has its own angle, so none is credited.
            if angle is not FLAT and not group.turns:
                oblique = rules.oblique_bolts if shank.as_bolt else rules.oblique_nails
                n_ef = oblique(n, n_ef, angle, symbol=f"n_ef{index}")
            shares.append(n_ef / n)
        return shares

    def _judge_lateral(self, row: Row, sign: int) -> Check:
        force = self.group.on_fastener(row, sign)[0]
        return check(t("check_lateral"), force <= self._capacity(row, sign), ref=_GROUP)

    def _check_plate(self, plate: Plate) -> None:
        each = lateral.plate_bearing(plate.f_y, self.shank.d, plate.thickness)
        bearing = 2 * each if self.double and not plate.slotted else each
        self.group.search.check(
            lambda row, sign: check(
                t("check_plate"), self.group.on_fastener(row, sign)[0] <= bearing, ref=lateral.STEEL
            ),
            self.group.signs,
        )

    def _check_block(self, plate: Plate) -> None:
        group, shank, timber, depth = self.group, self.shank, self.main.timber, self._inner
        with tentative():
            along = group.resolved(group.forces.row(), 1)[0]
        if along is None or group.count.si == 1:
            return
        search = group.search
        if not group.angle.si:  # compression pushes the block into the piece
            pulled = group.forces.column("N") > 0
            if not pulled.any():
                return
            search = search if pulled.all() else Search(group.forces.where(pulled))
        self._tears, hole = True, hole_of(shank)
        line = self.end - hole / 2
        if group.a_1 is not None:
            line = line + (group.per_row - 1) * (group.a_1 - hole)
        L_v = step("L_net,v", 2 * line, "mm", "net_shear")
        across = constant(0, "mm") if group.a_2 is None else (group.rows - 1) * (group.a_2 - hole)
        L_t, t_v = step("L_net,t", across, "mm", "net_tension"), depth
        if plate.slotted or not self.double:
            plug = lateral.plug_depth(depth, shank.M_y, shank.embedment(timber, "f_h,0,k"), shank.d_ef)
            t_v = step("t_v", minimum(depth, L_t / 2 + plug), "mm", "shear_depth")
        block = lateral.block_shear(L_t, L_v, depth, t_v, timber.f_t_0_k, timber.f_v_k)

        def judge(row: Row, sign: int) -> Check:
            whole = self._design(2 * block if plate.slotted else block, row)
            capacity = step("F_bs,Rd", whole, "kN", "block_capacity", block.ref)
            force = group.resolved(row, sign)[0]
            assert force is not None
            return check(t("check_block"), force <= capacity, ref=block.ref)

        search.check(judge, group.signs)

    def _check_splitting(self) -> None:
        slotted = isinstance(self.side, Plate) and self.side.slotted
        self._split(self.main, 2 * self._inner if slotted else self._inner, False, "")
        if isinstance(self.side, Piece):
            width = 2 * self._outer if self.double else self._outer
            self._split(self.side, width, (self.crossing >= RIGHT).holds, ",l")

    def _split(self, piece: Piece, width: Expr, crossed: bool, index: str) -> None:
        group, name = self.group, t("check_side_splitting" if index else "check_splitting")
        with tentative():
            if group.splitting_force(group.forces.row(), 1, crossed) is None:
                return
        self._splits = True
        if piece.timber.is_hardwood:
            not_checked(name, t("softwood_only"), ref=_SPLITTING)
            return
        extent = group.extent(crossed)
        h_e = self.edge if extent is None else step(f"h_e{index}", self.edge + extent, "mm", "loaded_depth")
        capacity = lateral.splitting(width, piece.depth, h_e, symbol=f"F_90{index},Rk")

        def judge(row: Row, sign: int) -> Check:
            force = group.splitting_force(row, sign, crossed)
            assert force is not None
            if not isinstance(force, Value):
                force = step(f"F_90{index},V", force, "kN", "splitting_force", MECHANICS)
            design = step(
                f"F_90{index},Rd", self._design(capacity, row), "kN", "splitting_capacity", _SPLITTING
            )
            return check(name, force <= design, ref=_SPLITTING)

        group.search.check(judge, group.signs)

    def _pull(self) -> Pull | None:
        shank, count = self.shank, self.group.count
        if isinstance(shank.spec, Bolt):
            return bolt_pull(shank, self.main, self.side, self.double, count)
        if self.double:
            not_checked(t("check_pull"), t("pull_in_double"), ref=axial.NAILS)
            return None
        side = self.side if isinstance(self.side, Piece) else None
        if isinstance(shank.spec, Screw) and side is None and count.si > 1:
            not_checked(t("check_plug"), t("no_plug_method"), ref=axial.SCREWS)
        if isinstance(shank.spec, Screw):
            return screw_pull(shank, self.main, side, self._inner, count)
        self.say(t("installed_wet" if self.wet else "installed_dry"))
        return nail_pull(shank, self.main, side, self._inner, count, wet=self.wet)

    def _check_pull(self) -> None:
        group, shank = self.group, self.shank
        lasting = np.array([case.duration in ("permanent", "long") for case in group.forces.cases])
        if shank.is_smooth and group.forces.where(lasting[group.forces.case]).has("V_y"):
            not_checked(t("check_lasting_pull"), t("lasting_pull"), ref=axial.NAILS)
        if (pull := self._pull()) is None:
            return

        @once
        def capacity(row: Row) -> Value:
            each = self._design(pull.timber, row)
            least = each if pull.steel is None else minimum(each, pull.steel)
            return step("F_ax,Rd", pull.count * least, "kN", "pull_capacity", pull.ref)

        pulled = group.search.check(
            lambda row, _: check(t("check_pull"), row.V_y <= capacity(row), ref=pull.ref)
        )
        if not group.sheared or pulled.utilisation is None:
            return
        is_bolt = isinstance(shank.spec, Bolt)
        ref = derived("8.3.2.3") if is_bolt else clause("8.3.2.3")

        def judge(row: Row, sign: int) -> Check:
            a, v = row.V_y / capacity(row), group.on_fastener(row, sign)[0] / self._capacity(row, sign)
            both = a + v if is_bolt or shank.is_smooth else a**2 + v**2
            return check(t("check_combined"), step("eta", both, "", "combined", ref) <= 1, ref=ref)

        group.search.check(judge, group.signs)
