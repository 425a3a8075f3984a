"""The sway of a frame's columns (DB SE 4.3.3.2)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from calc.codes.cte_se_m.sections import TimberSection
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.run import tentative
from calc.elements.combinations import check_sway
from calc.elements.frame_members.materials import t
from calc.elements.structure import Frame

_OPTIONS = {"flexible", "limit"}


def check_drift(element: Element, frame: Frame, options: Mapping[str, object]) -> bool:
    """The worst column over its whole height and, if it has several, its worst storey. False with none."""
    if unknown := sorted(options.keys() - _OPTIONS):
        raise InputError(t("unknown_sway", names=unknown))
    names, holds = [node.name for node in frame.model.nodes], frame.holds
    lines = dict.fromkeys(holds.outline.line_of[column.bars[0]] for column in holds.outline.columns)
    swaying = [spans for line in lines if any(map(holds.sways, spans := holds.spans(line)))]
    if not swaying:
        return False
    sections = map(frame.section, frame.bars)
    creeps = [section.timber.k_def for section in sections if isinstance(section, TimberSection)]
    creep = max(creeps, key=lambda value: value.si, default=None)

    def judge(pairs: Sequence[tuple[int, int]], *, storey: bool) -> None:
        def made(pair: tuple[int, int]) -> list[float]:
            moved = frame.sway(names[pair[1]], names[pair[0]])
            checks = check_sway(moved, frame.combinations, storey=storey, creep=creep, **options)
            return [round(check.utilisation or 0.0, 9) for check in checks]

        with tentative():
            worst = max(pairs, key=lambda pair: max(made(pair)))
        element.say(t("sway_between", foot=names[worst[0]], head=names[worst[1]]))
        made(worst)

    element.heading(t("sway"))
    judge([(spans[0].ends[0], spans[-1].ends[1]) for spans in swaying], storey=False)
    if storeys := [span.ends for spans in swaying if spans[1:] for span in spans]:
        judge(storeys, storey=True)
    return True
