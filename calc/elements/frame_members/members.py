"""Every piece of a frame, each with the element of its material."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from math import inf

from calc.core.data import is_mapping
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.run import receive, trial
from calc.elements.digest import percent
from calc.elements.frame_members.drift import check_drift
from calc.elements.frame_members.materials import arguments_for, element_for, material_of, t
from calc.elements.structure import Frame
from calc.elements.structure.frame_pieces import frame_piece
from calc.elements.structure.supported import Supported


@dataclass(frozen=True, eq=False)
class _Planned:
    bars: tuple[str, ...]
    role: str
    section: object
    family: object
    """Equal for the pieces that one worked example can stand for."""
    make: Callable[[], Supported]


class FrameMembers(Element):
    """`beams`, `columns` and `webs` are arguments for the pieces in that role; `options`, by name."""

    checks_bars = True

    def __init__(
        self,
        name: str,
        *,
        frame: Frame,
        steel: object = None,
        materials: object = None,
        beams: object = None,
        columns: object = None,
        webs: object = None,
        options: object = None,
        sway: object = None,
    ) -> None:
        super().__init__(name)
        with self:
            if not isinstance(frame, Frame):
                raise InputError(t("needs_frame"))
            self.description = t("members_of", name=frame.name)
            self._frame, self._steel, self._materials = frame, steel, materials
            by_role = {"beam": beams, "column": columns, "web": webs}
            self._by_role = {role: _mapping(raw, f"{role}s") for role, raw in by_role.items()}
            self._options = [
                (set(frame.bars_of(target)), _mapping(raw, "options"))
                for target, raw in _mapping(options, "options").items()
            ]
            planned = list(self._plan())
            with trial():
                tried = {piece: piece.make() for piece in planned}
            worst = {piece.family: piece for piece in sorted(planned, key=lambda p: _gravity(tried[p]))}
            self.show(self._table(tried))
            if len(worst) < len(planned):
                self.say(t("worst_of_each"))
            tried |= {piece: piece.make() for piece in planned if worst[piece.family] is piece}
            self.pieces = {bar: member for piece, member in tried.items() for bar in piece.bars}
            """The element that checks each bar."""
            receive(frame.feed(list(frame.bars)))
            if check_drift(self, frame, _mapping(sway, "sway")):
                for member in tried.values():
                    member.hand_over("sway", by=self)
            settled = [c.subject for m in tried.values() for c in m.clauses if m.covered.get(c.topic)]
            left = dict.fromkeys(subject for member in tried.values() for subject in member.omissions)
            self.omit(*(subject for subject in left if subject not in settled))

    def _plan(self) -> Iterator[_Planned]:
        frame, done = self._frame, set[str]()
        for bar in frame.bars:
            if bar in done:
                continue
            piece, section = frame_piece(frame, bar), frame.section(bar)
            done.update(piece.bars)
            is_web = piece.in_lattice and not piece.spans[1:]
            role = "web" if is_web else "column" if piece.upright else "beam"
            own = [i for i, (bars, _) in enumerate(self._options) if not bars.isdisjoint(piece.bars)]
            # A bar's own options override those of its group.
            own.sort(key=lambda i: -len(self._options[i][0]))
            typed = self._by_role[role] | {k: v for i in own for k, v in self._options[i][1].items()}
            arguments = arguments_for(bar, section, role, typed, self._steel, self._materials)
            # Concrete pieces differ in the bars chosen for them, which must all be printed.
            family = bar if material_of(section) == "concrete" else (role, _name(section), *own)
            make = partial(
                element_for(section, role), f"{self.name}: {bar}", frame=frame, bar=bar, **arguments
            )
            yield _Planned(tuple(piece.bars), role, section, family, make)

    def _table(self, tried: Mapping[_Planned, Supported]) -> Listing:
        rows = []
        for piece, member in tried.items():
            made = member.governing
            assert made is not None
            bars = ", ".join(piece.bars) if len(piece.bars) < 4 else f"{piece.bars[0]}…{piece.bars[-1]}"
            rows.append(
                [
                    bars,
                    t(f"role_{piece.role}"),
                    _name(piece.section),
                    made.name,
                    percent(made),
                    member.verdict,
                ]
            )
        titles = [t(key) for key in ("bars", "role", "section", "governing", "utilisation", "verdict")]
        return Listing(titles, rows, t("caption", name=self._frame.name))


def _name(section: object) -> str:
    return str(getattr(section, "name", ""))


def _gravity(member: Element) -> tuple[int, float]:
    return member.verdict.severity, inf if member.utilisation is None else round(member.utilisation, 9)


def _mapping(raw: object, argument: str) -> dict[str, object]:
    if raw is None:
        return {}
    if not is_mapping(raw):
        raise InputError(t("needs_mapping", argument=argument))
    return {str(key): value for key, value in raw.items()}
