"""EAV-3 and EAV-4: a butt weld's edges, and a fillet weld's throat."""

from typing import Any

from calc.codes.nte_eav.joints.edges import edges_for
from calc.codes.nte_eav.joints.rules import specification
from calc.codes.nte_eav.joints.tables import THROAT_LIMITS
from calc.core.checks import check, not_checked
from calc.core.data import choice
from calc.core.functions import constant, maximum, minimum
from calc.core.kinds import Length, Positive
from calc.core.values import Value, define, given
from calc.elements.nte_eav.joints.base import Joint, largest_throat, t
from calc.elements.nte_eav.joints.weld_sketch import butt_drawing, fillet_drawing

_POSITIONS = {"horizontal": "horizontal", "vertical": "vertical", "T": "corner", "L": "corner"}


def prepare_edges(joint: Joint, thickness: Value, position: str) -> str:
    """Says which preparation a part takes, and returns its letter; empty if the table has none."""
    row = edges_for(thickness)
    letter: str = getattr(row, position) if row else ""
    if not row or not letter:
        not_checked(t("check_edges"), t("no_edges", thickness=thickness), ref=specification(3))
        return ""
    joint.say(t("edges", thickness=thickness, position=t(f"position_{position}"), letter=letter))
    if row.corrected:
        joint.say(t("edges_corrected"))
    return letter


class ButtWeld(Joint):
    """`position` is `horizontal` or `vertical` for parts in line, or `T` or `L`."""

    standing = "specification"
    specification = "EAV-3"
    letters = ()

    def __init__(self, name: str, *, thickness: Any, position: Any) -> None:
        super().__init__(name)
        with self:
            self.description = t("butt")
            self.position = choice(position, _POSITIONS, t("position"))
            self.sizes["E"] = part = given("E", thickness, t("thickness"), kind=Positive[Length])
            self.preparation = prepare_edges(self, part, self.position)
            if self.preparation:
                self.say(t("butt_execution"))
                self._finish()
                self.show(butt_drawing(self))


class FilletWeld(Joint):
    """Without `throat`, the largest that the two parts allow is taken."""

    specification = "EAV-4"
    letters = ("G",)

    def __init__(self, name: str, *, thickness: Any, other_thickness: Any, throat: Any = None) -> None:
        super().__init__(name)
        with self:
            self.description = t("fillet")
            self.omit(t("omit_weld_strength"))
            parts = [
                given(symbol, raw, t("thickness"), kind=Positive[Length])
                for symbol, raw in (("E_1", thickness), ("E_2", other_thickness))
            ]
            self.sizes |= {part.symbol: part for part in parts}
            first, last = (constant(float(THROAT_LIMITS.rows[i]["E"]), "mm") for i in (0, -1))
            ref = THROAT_LIMITS.ref
            if not ((minimum(parts) >= first).holds and (maximum(parts) <= last).holds):
                not_checked(
                    t("check_throat", letter="G"), t("beyond_table_14", low=first, high=last), ref=ref
                )
                return
            self.largest = largest_throat(*parts)
            least = THROAT_LIMITS.lookup("G_min", E=maximum(parts), symbol="G_t", description=t("by_table"))
            self.least = define("G_min", minimum(least, self.largest), "mm", t("least_throat"), ref=ref)
            chosen = self.largest if throat is None else throat
            self.sizes["G"] = size = given("G", chosen, t("throat"), kind=Positive[Length])
            if throat is not None:
                check(t("check_throat", letter="G"), size <= self.largest, ref=ref)
            check(t("least_throat"), size >= self.least, ref=ref)
            self._finish()
            self.show(fillet_drawing(self))
