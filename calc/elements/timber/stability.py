"""Column buckling and lateral buckling of a member (6.3), each span and bay with its own forces."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import NamedTuple, TypeVar

from calc.analysis.forces import Forces, Row, once
from calc.codes.cte_se_m import stability as rules
from calc.codes.cte_se_m.code import t as code
from calc.core.checks import Check, check, not_applicable, not_checked
from calc.core.expr import Expr
from calc.core.functions import constant
from calc.core.run import tentative
from calc.core.solved import solved
from calc.core.texts import Words
from calc.core.values import Value, given
from calc.elements.structure.piece import Bay, Piece
from calc.elements.structure.restraints import FACES, NEAR, ROUNDING, Restraint, Stretch
from calc.elements.timber import diagrams
from calc.elements.timber.lengths import Lengths, Strut
from calc.elements.timber.strengths import signed, t, worst_of
from calc.elements.timber.stresses import Stresses, index_check, stress

_T = TypeVar("_T")


class Unheld(NamedTuple):
    """A length over which an edge can tip, in the `bay` of this index."""

    bay: int
    stretch: Stretch
    beta_v: float | Value
    length: float
    between: bool
    """It lies between restraints, and is not the bay itself."""


@dataclass(frozen=True)
class Bracing:
    lengths: Lengths
    load_level: str
    beta_v: Value | None
    lost: bool = False
    """Its restraints are gone, and with them any β_v that is milder than the supports alone give."""

    def unbraced(self) -> Bracing:
        return replace(self, lengths=self.lengths.unbraced(), lost=True)

    def unheld(self, edge: str, moment: str) -> Iterator[Unheld]:
        """Restraints and a typed β_v are for bending about y."""
        holding = self.lengths.holding
        restraint = holding.faces[edge] if moment == "M_y" else Restraint()
        for index, bay in enumerate(holding.bays):
            own = diagrams.beta_v(bay, moment, built_in=self._is_built_in(bay))
            typed = self.beta_v if moment == "M_y" else None
            beta = own if typed is None or (self.lost and typed.si < own) else typed
            whole = bay.length.si * bay.stretch
            for stretch in _at_panels(restraint, bay):
                short = diagrams.CANTILEVER_MOMENT if stretch.free else diagrams.UNIFORM_MOMENT
                if stretch.length < whole - NEAR and short * stretch.length < own * whole:
                    yield Unheld(index, stretch, short, stretch.length, True)
                else:
                    yield Unheld(index, stretch, beta, whole, False)

    def doubt(self, forces: Forces) -> None:
        """NO COMPROBADO for a typed β_v that is milder than the diagram of a bay that uses it."""
        if self.beta_v is None:
            return
        holding = self.lengths.holding
        edges = [e for e in FACES if not holding.faces[e].continuous and len(signed(forces, "M_y", FACES[e]))]
        bays = [holding.bays[u.bay] for edge in edges for u in self.unheld(edge, "M_y") if not u.between]
        least = max((diagrams.least_beta_v(b, "M_y") for b in bays if b.forces.has("M_y")), default=0.0)
        if self.beta_v.si < ROUNDING * least:
            reason = t("milder_beta_v", stated=self.beta_v, least=constant(round(least, 2)))
            not_checked(t("check_beta_v"), reason, ref=rules.LATERAL_LENGTHS)

    def _is_built_in(self, bay: Bay) -> bool:
        spans = self.lengths.holding.piece.spans
        return any(span.length is bay.length and any(span.free) and 0 in span.flexibility for span in spans)


def _at_panels(restraint: Restraint, bay: Bay) -> Iterator[Stretch]:
    """Its stretches, cut where other bars stop the twist."""
    for whole in restraint.stretches(bay):
        inner = [x for x in bay.panels if whole.start + NEAR < x < whole.end - NEAR]
        for start, end in pairwise([whole.start, *inner, whole.end]):
            at_tip = (bay.free[0] and start < NEAR) or (bay.free[1] and end > bay.length.si - NEAR)
            length = min(whole.length, (end - start) * bay.stretch)
            yield Stretch(start, end, length, whole.free and at_tip, whole.placed)


def _greatest(options: Sequence[_T], size: Callable[[_T], Value]) -> _T:
    if not options[1:]:
        return options[0]
    with tentative():
        return max(options, key=lambda option: round(size(option).si, 9))


class Stability:
    """`piece` has the spans and bays of the one in `bracing`, with the forces to check."""

    def __init__(self, stresses: Stresses, bracing: Bracing, piece: Piece) -> None:
        self.stresses, self.bracing, self.section, self.piece = stresses, bracing, stresses.section, piece
        self.lengths, self.property = bracing.lengths, stresses.strengths.for_stability
        self.flat = self.section.b.si > self.section.h.si
        self.axis = "z" if self.flat else "y"
        """The strong one."""
        self._relative, self._chi = once(self._make_relative), once(self._make_chi)
        self._bending_slenderness = once(self._make_bending_slenderness)
        self._k_crit = once(lambda *keys: rules.lateral_factor(self._bending_slenderness(*keys)))
        self._beta_c: Value | None = None

    def check_buckling(self) -> None:
        if not len(signed(self.piece.forces, "N", -1)):
            return
        pressed = {
            axis: [
                (strut, rows)
                for strut, bay in zip(self.lengths.struts(axis), bays, strict=True)
                if len(rows := strut.rows(bay.forces))
            ]
            for axis, bays in (("y", self.piece.spans), ("z", self.piece.bays))
        }
        beta_c = constant(rules.BETA_C[self.section.timber.product])
        self._beta_c = given("beta_c", beta_c, code("symbol-beta_c"), ref=rules.BUCKLING)
        longest = [(axis, self._longest(*own)) for axis in "yz" for own in pressed[axis]]
        slenderest = _greatest(longest, lambda pair: self._relative(*pair))
        if (stocky := self._relative(*slenderest) <= rules.STOCKY).holds:
            not_applicable(t("check_buckling"), t("stocky"), ref=rules.BUCKLING, because=stocky)
            return
        for axis in "yz":
            worst_of([(rows, partial(self._buckles, axis, strut)) for strut, rows in pressed[axis]])

    @staticmethod
    def _longest(strut: Strut, rows: Forces) -> Value:
        if strut.by_case is None:
            return strut.length
        with tentative():
            return strut.length_in(rows.row(int(rows.column("L_k").argmax())))

    def _make_relative(self, axis: str, length: Value) -> Value:
        side = self.section.h if axis == "y" else self.section.b
        mechanical = rules.slenderness(length, side, symbol=f"lambda_{axis}")
        return rules.relative_slenderness(
            mechanical, self.property("f_c_0_k"), self.property("E_0_k"), symbol=f"lambda_rel,{axis}"
        )

    def _make_chi(self, axis: str, length: Value) -> Value:
        assert self._beta_c is not None
        relative = self._relative(axis, length)
        k = rules.instability_factor(self._beta_c, relative, symbol=f"k_{axis}")
        return rules.buckling_factor(k, relative, symbol=f"chi_c,{axis}")

    def _strut(self, axis: str, length: Value, row: Row) -> Expr:
        chi = self._chi(axis, length)
        return self.stresses.axial(row, "c") / (chi * self.stresses.f("c_0", row))

    def _buckles(self, axis: str, strut: Strut, row: Row) -> Check:
        terms = [
            self._strut(axis, strut.length_in(row), row),
            *self.stresses.bending_terms(row, axis, zeros=False),
        ]
        return index_check(t("check_buckling_about", axis=axis), terms, rules.BUCKLING)

    def check_lateral(self) -> None:
        moment = f"M_{self.axis}"
        for edge, sign in FACES.items():
            if not len(signed(self.stresses.forces, moment, sign)):
                continue
            name = t("check_lateral", edge=t(f"side_{edge}" if self.flat else f"edge_{edge}"))
            if not self.flat and self.lengths.holding.faces[edge].continuous:
                not_applicable(name, t("braced"), ref=rules.BRACED)
                continue
            bent = [
                (unheld, rows)
                for unheld in self.bracing.unheld(edge, moment)
                if len(rows := self._rows(unheld, moment, sign))
            ]
            slenderness = partial(self._bending_slenderness, edge)
            with tentative():
                slender = [own for own in bent if slenderness(own[0]).si > rules.STOCKY_BEAM]
            if not slender:
                stocky = slenderness(_greatest([own for own, _ in bent], slenderness)) <= rules.STOCKY_BEAM
                not_applicable(name, t("stocky_beam"), ref=rules.LATERAL, because=stocky)
                continue
            worst_of([(rows, partial(self._tips, name, edge, own)) for own, rows in slender])
            if pressed := [(own, part) for own, rows in slender if len(part := signed(rows, "N", -1))]:
                worst_of([(rows, partial(self._tips_compressed, name, edge, own)) for own, rows in pressed])

    def _rows(self, unheld: Unheld, moment: str, sign: float) -> Forces:
        """Each case's largest moment on this edge, with the other forces' peaks anywhere in the bay."""
        bay, stretch = self.piece.bays[unheld.bay], unheld.stretch
        forces = bay.forces
        if bay.has_diagram and stretch.end - stretch.start < bay.length.si - NEAR:
            exact = self.piece.is_modelled and moment == "M_y" and "drop" not in forces.columns
            forces = diagrams.bent_between(forces, moment, stretch.start, stretch.end, exact=exact)
        if "drop" not in forces.columns:
            own = (sign * forces.column(moment)).clip(min=0) * sign
            forces = replace(forces, columns={**forces.columns, moment: own}).peaks()
        return signed(forces, moment, sign)

    def _effective_length(self, edge: str, unheld: Unheld, h: Value) -> Value:
        holding, level = self.lengths.holding, self.bracing.load_level
        bay, beta = holding.bays[unheld.bay], unheld.beta_v
        if not isinstance(beta, Value):
            symbol, about = f"beta_v,{'s' if edge == 'top' else 'i'}", t("beta_v", edge=t(f"edge_{edge}"))
            beta = given(symbol, constant(beta), about, ref=rules.LATERAL_LENGTHS)
        known = [bay.length, *holding.faces[edge].values, *holding.typed.values()]
        spacing = [] if holding.faces[edge].spacing is None else holding.faces[edge].values
        length = next((v for v in (bay.length, *spacing) if abs(v.si - unheld.length) < NEAR), None)
        if length is None:
            length = solved("L_v", unheld.length, "m", t("unheld_length", edge=t(f"edge_{edge}")), known)
        # Only in a simply supported span does a load on the tensioned edge surely steady it.
        steadies = not self.flat and level != edge and diagrams.is_simply_supported(bay, "M_y")
        if level == "axis" or (steadies and (unheld.between or beta.si * length.si < h.si)):
            return rules.lateral_length(beta, length)
        if steadies:
            return rules.lateral_length_tensioned_edge(beta, length, h)
        return rules.lateral_length_compressed_edge(beta, length, h)

    def _make_bending_slenderness(self, edge: str, unheld: Unheld) -> Value:
        b, h = (self.section.h, self.section.b) if self.flat else (self.section.b, self.section.h)
        effective = self._effective_length(edge, unheld, h)
        formula = rules.hardwood_critical_stress if self.section.timber.is_hardwood else rules.critical_stress
        return rules.bending_slenderness(
            self.property("f_m_k"), formula(self.property("E_0_k"), b, h, effective)
        )

    def _tips(self, name: Words, edge: str, unheld: Unheld, row: Row) -> Check:
        own, axis, k_crit = self.stresses, self.axis, self._k_crit(edge, unheld)
        sigma, strength = own.bending(row, axis), own.f(f"m_{axis}", row)
        if not own.bent[1:]:
            limit = stress("f_crit,d", k_crit * strength, t("lateral_strength"), rules.LATERAL)
            return check(name, sigma <= limit, ref=rules.LATERAL)
        weak = list(own.bending_terms(row, axis))[axis == "y"]
        return index_check(name, [sigma / (k_crit * strength), weak], rules.LATERAL_BIAXIAL)

    def _tips_compressed(self, name: Words, edge: str, unheld: Unheld, row: Row) -> Check:
        own, axis, k_crit = self.stresses, self.axis, self._k_crit(edge, unheld)
        ratio = own.bending(row, axis) / (k_crit * own.f(f"m_{axis}", row))
        if self.flat:
            strut = self._strut("y", self.lengths.longest("y"), row)
        else:
            strut = self._strut("z", self.lengths.struts("z")[unheld.bay].length, row)
        return index_check(t("check_with_compression", check=name), [ratio**2, strut], rules.LATERAL)
