"""What a member's rows leave unsaid: bounds on the moments that they skip, and what nothing bounds."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

from calc.core.functions import constant
from calc.core.texts import Words
from calc.elements.batch.diagrams import DUST, Finding, Section, between, may_be_greatest, signs_shown
from calc.elements.batch.outcome import t
from calc.elements.batch.reading import Members
from calc.elements.structure.common import ULTIMATE

PLANES = {"M_y": "V_z", "M_z": "V_y"}
_NEGLIGIBLE = 0.005
"""Of the greatest moment listed."""
_ENVELOPE = re.compile(r"(?i)env|(?<![a-z])m[aáií][xn]")


class Gaps(NamedTuple):
    bounds: list[tuple[int, dict[str, float]]]
    """Rows to add: a row of the file, and the moments that replace its own."""
    doubt: Words
    """Why the rows alone cannot pass the member; empty if they can."""
    bounded: bool
    """Whether passing with `bounds` removes the doubt."""


class GapFinder:
    def __init__(self, rows: Members) -> None:
        def column(name: str, absent: object) -> list[object]:
            return list(rows[name].tolist()) if rows.has(name) else [absent] * len(rows)

        def numbers(name: str, absent: float = 0.0) -> list[float]:
            return list(rows[name].tolist()) if rows.has(name) else [absent] * len(rows)

        self._rows, self._x, self._points = rows, numbers("x", math.nan), column("point", "")
        self._numbers = {name: numbers(name) for name in ("N", *PLANES, *PLANES.values())}
        self._opposite = {name: numbers(f"opposite_{name}", math.nan) for name in PLANES.values()}
        self._names = column("combination", "")
        self._ultimate = [situation in ("", *ULTIMATE) for situation in column("situation", "")]
        self._case = rows.numbered("member", "combination", "situation", "duration").tolist()
        enveloping = {name: bool(_ENVELOPE.search(str(name))) for name in set(self._names)}
        marked = zip(self._names, column("envelope", False), strict=True)
        self._enveloped = [bool(mark) or enveloping[name] for name, mark in marked]

    def _sign(self, cases: Sequence[Sequence[int]], moment: str) -> int:
        """Of dM/dx over V, if a member's combinations agree on it."""
        shown: set[int] = set()
        if self._rows.has("x") and self._rows.has(PLANES[moment]):
            for case in cases:
                if not self._enveloped[case[0]]:
                    shown |= signs_shown(self._sections(case, moment, None))
        return shown.pop() if len(shown) == 1 else 0

    def _cases(self, indices: Sequence[int]) -> list[list[int]]:
        cases = defaultdict(list)
        for row in indices:
            if self._ultimate[row]:
                cases[self._case[row]].append(row)
        return list(cases.values())

    def _is_placed(self, row: int) -> bool:
        return bool(self._points[row]) or not math.isnan(self._x[row])

    def _sections(self, case: Sequence[int], moment: str, length: float | None) -> list[Section]:
        """Two named points are the ends."""
        N, M, V = (self._numbers[name] for name in ("N", moment, PLANES[moment]))
        x, opposite = [self._x[row] for row in case], self._opposite[PLANES[moment]]
        if length and case[1:] and math.isnan(x[0]) and len({self._points[row] for row in case}) == 2:
            x = [0.0 if self._points[row] == self._points[case[0]] else length for row in case]
        sections = [Section(at, V[row], M[row], N[row], row) for at, row in zip(x, case, strict=True)]
        return sections + [s._replace(V=opposite[s.row]) for s in sections if not math.isnan(opposite[s.row])]

    def _like_ends(self, sections: Sequence[Section]) -> list[Section]:
        """Of rows with neither combination nor position, the two that may be the ends of a beam."""
        first, last = min(sections, key=lambda s: (s.V, s.M)), max(sections, key=lambda s: (s.V, s.M))
        has_span = min(abs(s.V) for s in sections) <= 0.1 * min(-first.V, last.V)
        return [first, last] if first.V * last.V < 0 <= first.M * last.M and not has_span else []

    def gaps(self, indices: Sequence[int], length: float | None, declared: bool) -> Gaps:
        """`declared` is the author's word that the rows hold the greatest forces."""
        bounds, found, cases = [], [], self._cases(indices)
        signs = {moment: self._sign(cases, moment) for moment in PLANES}
        # Shear with no moment anywhere is beyond any declaration.
        believed = {m: declared and any(abs(self._numbers[m][row]) > DUST for row in indices) for m in PLANES}
        planes = [(self._numbers[shear], self._numbers[moment]) for moment, shear in PLANES.items()]
        for case in cases:
            if not case[1:] and all(may_be_greatest(V[case[0]], M[case[0]], length) for V, M in planes):
                continue  # the commonest list, and the longest
            own = {m: self._findings(case, m, length, signs[m], believed[m]) for m in PLANES}
            if not any(own.values()):
                continue
            found += [(moment, finding) for moment in PLANES for finding in own[moment]]
            limits = {m: [f.moment for f in own[m] if f.moment is not None] for m in PLANES}
            choices = [[(m, v) for v in sorted({min(vs), max(vs)})] for m, vs in limits.items() if vs]
            near = {s.row for findings in own.values() for f in findings for s in f.sections}
            bounds += [(row, dict(moments)) for row in sorted(near) for moments in product(*choices)]
        if not found:
            return Gaps([], "", bounded=True)
        moment, worst = max(found, key=lambda each: abs(each[1].moment or math.inf))
        return Gaps(bounds, self._doubt(moment, worst), bounded=worst.moment is not None)

    def _findings(
        self, case: list[int], moment: str, length: float | None, sign: int, declared: bool
    ) -> list[Finding]:
        sections = self._sections(case, moment, length)
        if not self._rows.has(PLANES[moment]):
            return [] if declared else self._without_shear(sections, moment, length)
        concurrent = not self._enveloped[case[0]]
        if self._names[case[0]] or self._is_placed(case[0]):
            found = list(between(sections, length, sign, concurrent))
        else:
            found = list(between(sections, length, 0, concurrent=False))
            if concurrent and (ends := self._like_ends(sections)):
                found += between(ends, length, 0, concurrent=True)
        if not found:
            return found
        least, most = min(0.0, *(s.M for s in sections)), max(0.0, *(s.M for s in sections))
        margin = max(_NEGLIGIBLE * max(most, -least), DUST)
        if declared:
            # No declaration outweighs statics, or a shear that changes sign between two known sections.
            proven = ("statics", "peak") if self._is_placed(case[0]) else ("statics",)
            found = [finding for finding in found if finding.cause in proven]
        return [f for f in found if f.moment is None or not least - margin <= f.moment <= most + margin]

    def _without_shear(self, sections: list[Section], moment: str, length: float | None) -> list[Finding]:
        """Two end moments say nothing of a beam's span. What mostly carries axial force is no beam."""
        if len(sections) < 2 or not self._rows.has(moment) or (moment == "M_z" and self._rows.has("M_y")):
            return []
        places = {s.x for s in sections if not math.isnan(s.x)}
        if places:
            at_ends = len(places) == 2 and (length is None or max(places) - min(places) > 0.8 * length)
        else:
            at_ends = len(sections) == 2 and all(s.M <= 0 for s in sections)
        bending, axial = max(abs(s.M) for s in sections), max(abs(s.N) for s in sections)
        is_beam = axial * (length or 1.0) <= 2 * bending
        return [Finding("no_shear", (sections[0], sections[-1]))] if at_ends and is_beam else []

    def _doubt(self, moment: str, finding: Finding) -> Words:
        lines = sorted({int(self._rows.line[section.row]) for section in finding.sections})
        where = t("gap_where", lines=[str(line) for line in lines], plane=t(f"plane_{moment}"))
        reach = ""
        if finding.moment is not None:
            reach = str(t("gap_reach", moment=constant(round(abs(finding.moment) / 1000, 1), "kN·m")))
        return " ".join(filter(None, (str(t(f"gap_{finding.cause}", where=where)), reach)))
