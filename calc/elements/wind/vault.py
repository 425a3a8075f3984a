"""The wind across a cylindrical roof, by table D.12."""

import math

from calc.codes.cte_se_ae.wind import vault, zones
from calc.core.texts import Words
from calc.core.values import define
from calc.elements.wind.cases import Patch
from calc.elements.wind.envelope import Envelope
from calc.elements.wind.site import t


class Vault:
    """A roof that is flatter than the chart has no variants."""

    def __init__(self, wind: Envelope) -> None:
        self._shape = shape = wind.shape
        self._windward = []
        if shape.roof != "curved" or not ((shape.top - shape.eaves) / shape.width >= vault.FLATTEST).holds:
            return
        wind.heading(t("vault"))
        wind.say(t("vault_rule"))
        r = define("r", (shape.top - shape.eaves) / shape.width, "", t("vault_rise"))
        s = define("s", shape.eaves / shape.width, "", t("vault_height"))
        lines = [vault.vault_windward_low] * (r <= vault.LIFTED_UP_TO).holds
        lines += [vault.vault_windward_high] * (r >= vault.PRESSED_FROM).holds
        found = [("A", line(r, s)) for line in lines]
        found += [("B", vault.vault_crown(r)), ("C", vault.vault_leeward(r))]
        *self._windward, self._crown, self._leeward = (wind.zone_coefficient(z, c, c) for z, c in found)
        wind.work_out(*(zone.pressure for zone in (*self._windward, self._crown, self._leeward)))
        half_angle = 2 * math.atan(2 * r.si)
        self._crown_width = shape.width.si * math.sin(half_angle / 2) / math.sin(half_angle)

    def roof_variants(self, direction: int) -> list[tuple[Words, list[Patch]]]:
        shape, variants = self._shape, list[tuple[Words, list[Patch]]]()
        for windward in self._windward if direction in (0, 180) else ():
            width, side = shape.width.si, (shape.width.si - self._crown_width) / 2
            edges, by_zone = (
                (0, side, width - side, width),
                {"A": windward, "B": self._crown, "C": self._leeward},
            )
            layout = [
                (z, zones.rectangle(edges[n], edges[n + 1], 0, shape.length.si)) for n, z in enumerate("ABC")
            ]
            parts = shape.by_slope(shape.in_plan(layout, direction))
            words = t("vault_case", coefficient=round(windward.large.si, 2))
            variants.append((words, [Patch("roof", outline, by_zone[zone]) for zone, outline, _ in parts]))
        return variants
