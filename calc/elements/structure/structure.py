"""What beams and frames have in common: their loads, their reactions and their tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import numpy as np

from calc.analysis.forces import COMPONENTS, Case, Feed, Forces, force_symbol
from calc.analysis.frame import Solution
from calc.core.checks import Check, check
from calc.core.data import choice, flag, listed
from calc.core.element import Element, Listing
from calc.core.errors import InputError, UsageError, suggestion
from calc.core.functions import constant
from calc.core.kinds import Length, Positive
from calc.core.refs import MECHANICS
from calc.core.run import scope
from calc.core.solved import solved
from calc.core.systems import shown_unit
from calc.core.texts import Symbol, Text, Words
from calc.core.values import Value, define, given
from calc.elements.combinations import Action, CombinationSet
from calc.elements.combinations.actions import options
from calc.elements.combinations.cases import SITUATIONS
from calc.elements.structure.applied import MOST_ROWS, Applied, load_table, read_loads
from calc.elements.structure.common import DESIGN, DUST, ULTIMATE, analysis_name, figure, flattened, t
from calc.elements.structure.deflections import Array
from calc.elements.structure.loads import Passed, Point, Uniform
from calc.elements.structure.spread import Spread, with_concentrated

_PARTS = options(vertical="vertical", horizontal="horizontal", normal="normal", lateral="lateral")
_PARTS |= options(axial="axial", moment="momento", lateral_moment="momento lateral")
_SYMBOLS = {"vertical": "V", "horizontal": "H", "normal": "R", "lateral": "R'", "axial": "H"}
_SYMBOLS |= {"moment": "M", "lateral_moment": "M'"}
# The reaction that each component of a support's forces is minus.
_AT_SUPPORT = {"vertical": "N", "normal": "N", "horizontal": "V_z", "axial": "V_z", "lateral": "V_y"}
_AT_SUPPORT |= {"moment": "M_y", "lateral_moment": "M_z"}
TOLERANCE = constant(0.01, "%")


class Structure(Element):
    """A subclass solves some load cases, the `_columns`, and says how each of its cases combines them."""

    combinations: CombinationSet
    loads: list[Applied]
    inputs: list[Value]
    _columns: list[Action]
    """The action of each of the first load cases. An action's columns add up to the whole of it."""
    _cases: list[Case]
    _matrix: Array
    """[case, load case]."""
    _reactions: dict[str, dict[str, Array]]
    """By support and part, one number a load case."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.inputs, self._passed = [], dict[tuple[str, str], dict[Action, Value]]()
        self.members: dict[str, list[Element]] = {}
        """By bar, the elements that check it. A straight beam's only bar is ""."""
        around = scope.get().element
        self.subject = around.name if around is not None and name == analysis_name(around.name) else self.name
        """What its captions call it: if it is a member's own analysis, that member."""

    @property
    def shown_name(self) -> Words:
        return self.name if self.subject == self.name else t("analysis_of", name=self.subject)

    @contextmanager
    def _tabulated(self) -> Iterator[None]:
        """Values made inside are printed by a table of their own, and not among the element's data."""
        count = len(self.set_aside)
        with self.tabulated():
            yield
        self.inputs += [item for item in self.set_aside[count:] if isinstance(item, Value)]

    def _read_loads(self, loads: Any, combinations: Any, weights: Any, own_weight: Any) -> None:
        """`weights` gives the loads of the members' own weight for an action."""
        if not isinstance(combinations, CombinationSet):
            raise UsageError(t("needs_combinations"))
        carrier = own_weight if isinstance(own_weight, Action) else None
        if carrier is None and flag(own_weight):
            carrier = next((action for action in combinations.actions if action.kind == "permanent"), None)
        if carrier is not None and not carrier.is_permanent:
            raise InputError(t("weight_is_permanent", symbol=carrier.symbol))
        self._weighed = carrier is not None
        count = len(self.items)
        stated = flattened([self._covering(x) if isinstance(x, Spread) else x for x in flattened(loads)])
        if raised := self.items[count:]:
            self.work_out(*raised)
        with self._tabulated():
            self.loads = read_loads([*(weights(carrier) if carrier else ()), *stated])
        if not self.loads:
            raise InputError(t("no_loads"))
        self.combinations = combinations.only(load.action for load in self.loads)
        self.inputs += self.combinations.inputs
        self.work_out(*dict.fromkeys(load.origin.element for load in self.loads if load.origin))
        if len(self.loads) <= MOST_ROWS:
            # A load calculated elsewhere shows where it comes from.
            read = [v for load in self.loads for v in (*load.values, *(load.surface or ()))]
            sources = dict.fromkeys(used for value in read for used in (value, *value.depends_on))
            self.items += [v for v in sources if v.element is not self and not v.is_input]

    def _covering(self, load: Spread) -> list[Uniform]:
        raise NotImplementedError

    def _whole(self, columns: Array) -> dict[Action, Any]:
        """Results [load case, ...] added up for each action."""
        return {
            action: columns[[i for i, its in enumerate(self._columns) if its is action]].sum(axis=0)
            for action in self.combinations.actions
        }

    def _of(self, *situations: str) -> tuple[list[Case], Array]:
        chosen = [i for i, case in enumerate(self._cases) if case.situation in situations]
        return [self._cases[i] for i in chosen], self._matrix[chosen]

    @staticmethod
    def _situations(raw: Any) -> tuple[str, ...]:
        """One situation or several; by default, the ultimate ones."""
        return tuple(choice(name, SITUATIONS, t("situation")) for name in listed(raw)) or DESIGN

    @property
    def support_names(self) -> list[str]:
        return list(self._reactions)

    def _support(self, name: Any) -> dict[str, Array]:
        if str(name) not in self._reactions:
            hint = suggestion(str(name), self._reactions)
            raise InputError(t("unknown_support", name=str(name), known=list(self._reactions), hint=hint))
        return self._reactions[str(name)]

    def reaction(self, support: Any) -> Forces:
        """What a support receives in every case, service ones too, as at the foot of a column on it."""
        columns = {
            _AT_SUPPORT[part]: -self._matrix @ numbers for part, numbers in self._support(support).items()
        }
        columns = {name: np.where(np.abs(column) < DUST, 0.0, column) for name, column in columns.items()}
        source = t("support_of", support=str(support), name=self.subject)
        feed = self.feed(self._bars_at(str(support)), str(support))
        return Forces(self._cases, np.arange(len(self._cases)), columns, self.inputs, source, feed=feed)

    def _bars_at(self, support: str) -> Sequence[str]:
        return [""]

    def _section_of(self, bar: str) -> object:
        raise NotImplementedError

    def feed(self, bars: Sequence[str], support: str = "") -> Feed:
        members = dict.fromkeys(member for bar in bars for member in self.members.get(bar, ()))
        return Feed(self, tuple(map(self._section_of, bars)), tuple(bars), support, list(members))

    def reactions(self, support: Any, part: Any = None) -> dict[Action, Value]:
        """One part of a support's reaction under each characteristic action; by default, the bearing one.

        An action that loads some spans and not others gives its largest reaction.
        """
        which, most, least = self._bounds(support, part)
        key = str(support), which
        if key not in self._passed:
            self._passed[key] = {
                action: self._reaction_under(
                    action, support, which, max(most[action], least[action], key=abs)
                )
                for action in most
                if max(most[action], -least[action]) > DUST
            }
        return self._passed[key]

    def _bounds(self, support: Any, part: Any) -> tuple[str, dict[Action, float], dict[Action, float]]:
        """Which part of a reaction is meant, and its greatest and least under each action's patterns."""
        parts = self._support(support)
        which = next(iter(parts)) if part is None else choice(part, _PARTS, t("reaction_part"))
        numbers = self._part(parts, which)
        return which, self._whole(numbers.clip(min=0)), self._whole(numbers.clip(max=0))

    def _reaction_symbol(self, part: str) -> str:
        return _SYMBOLS[part]

    def _reaction_under(self, action: Action, support: Any, which: str, si: float) -> Value:
        return solved(
            f"{self._reaction_symbol(which)}_{support},{action.symbol.replace('_', '')}",
            si,
            COMPONENTS[_AT_SUPPORT[which]],
            t("reaction_under", part=t(f"part_{which}"), action=action.name),
            self.inputs,
            source=t("reactions_of", support=str(support), name=self.subject),
        )

    def _part(self, parts: Mapping[str, Array], which: str) -> Array:
        if which not in parts:
            raise InputError(t("no_such_part", part=t(f"part_{which}"), name=self.subject))
        return parts[which]

    def _opposite(self, support: Any, part: Any) -> dict[Action, Value]:
        """For an action whose patterns both press on a support and lift it, the lesser of the two."""
        which, most, least = self._bounds(support, part)
        return {
            action: self._reaction_under(
                action.reversed, support, which, min(least[action], most[action], key=abs)
            )
            for action in most
            if action.is_variable and min(most[action], -least[action]) > DUST
        }

    def _only_part(self, support: Any) -> str | None:
        """None for the bearing part of a reaction. One with several is never passed on in silence."""
        parts = self._support(support)
        acting = [
            name for name, numbers in parts.items() if np.abs(numbers[: len(self._columns)]).max() > DUST
        ]
        if acting in ([], list(parts)[:1]):
            return None
        if [self._shown_part(name) for name in acting] == ["vertical"]:
            return "vertical"
        raise UsageError(t("choose_part", support=str(support), name=self.subject))

    def _shown_part(self, part: str) -> str:
        return part

    def as_loads(
        self,
        support: Any,
        *,
        at: Any = None,
        spacing: Any = None,
        part: Any = None,
        direction: Any = "gravedad",
        on: Any = None,
    ) -> list[Any]:
        """A support's reactions as loads for the element that carries it.

        They are point loads `at` a place, or uniform ones if the member repeats at a `spacing`, as joists do.
        If an action's patterns give both signs, the negative one goes under `action.reversed`.
        """
        if (at is None) == (spacing is None):
            raise UsageError(t("at_or_spacing", name=self.subject))
        if part is None:
            part = self._only_part(support)
        reactions = dict(self.reactions(support, part))
        for action, other in self._opposite(support, part).items():
            reactions[action.reversed], reactions[action] = sorted(
                (reactions[action], other), key=lambda v: v.si
            )
        passed = Passed(self, str(support), self._bounds(support, part)[0])
        if spacing is None:
            return [
                Point(a, value, at, direction, self.subject, on, passed) for a, value in reactions.items()
            ]
        apart = given("s", spacing, t("member_spacing", name=self.subject), kind=Positive[Length])
        loads, passed = [], replace(passed, spacing=apart)
        for action, value in reactions.items():
            symbol = f"q_{support},{action.symbol.replace('_', '')}"
            line = define(symbol, value / apart, shown_unit("kN/m"), t("spread_reaction", action=action.name))
            uniform = Uniform(action, line, direction=direction, name=self.subject, on=on, passed=passed)
            loads.append(with_concentrated(uniform, self.loads))
        return loads

    def _state_loads(self, solutions: Sequence[Solution]) -> None:
        parts = np.hstack([solution.applied()[:, :2] for solution in solutions])
        sizes = {action: float(np.linalg.norm(part)) for action, part in self._whole(parts).items()}
        with self.tabulated():
            self.load_table = load_table(self.loads, t("loads_caption", name=self.subject), sizes)
        self.show(self.load_table)
        if not self._weighed:
            self.say(t("no_own_weight"))

    def _state_envelope(self, members: Mapping[Words, Forces]) -> None:
        """Each extreme of the ultimate combinations, with the forces that go with it."""
        members = {name: forces.situations(*ULTIMATE) for name, forces in members.items()}
        names = [n for n in COMPONENTS if any(forces.has(n) for forces in members.values())]
        rows: list[list[Any]] = []
        cited: dict[str, Words] = {}
        for member, forces in members.items():
            found: dict[int, list[Symbol]] = {}
            for name in filter(forces.has, names):
                column = forces.column(name).round(2)
                signed = {"max": column, "min": -column} if name[0] != "V" else {"max": np.abs(column)}
                for end, values in signed.items():
                    if values.max() > 1:
                        symbol = Symbol(force_symbol(name, end))
                        found.setdefault(int(values.argmax()), []).append(symbol)
            for order, (index, symbols) in enumerate(found.items()):
                case, x = forces.cases[forces.case[index]], figure(forces.column("x")[index], "m")
                cited[str(case.title)] = case.title
                numbers = [figure(forces.column(n)[index], COMPONENTS[n]) for n in names]
                rows.append(["" if order else member, t("plain", names=symbols), case.name, x, *numbers])
        titles = [t("member"), t("extreme"), t("combination"), (Symbol("x"), "m")]
        columns = [*titles, *((Symbol(name), COMPONENTS[name]) for name in names)]
        skip = int(len(members) == 1)
        if rows:
            self.show(
                Listing(
                    columns[skip:], [row[skip:] for row in rows], t("envelope_caption", name=self.subject)
                )
            )
            self.say(Text("calc.elements", "cases_are", {"cases": list(cited.values())}))

    def _state_reactions(self, sums: Mapping[str, Array]) -> None:
        """`sums` are the resultants of the loads, which the reader can set against the reactions."""
        found = [
            (
                Symbol(f"{self._reaction_symbol(part)}_{support}"),
                COMPONENTS[_AT_SUPPORT[part]],
                self._whole(numbers),
            )
            for support, parts in self._reactions.items()
            for part, numbers in parts.items()
        ]
        found += [(t(title), "kN", self._whole(numbers)) for title, numbers in sums.items()]  # type: ignore[misc]
        found = [column for column in found if max(map(abs, column[2].values())) > DUST]
        for start in range(0, len(found), 8):
            part = found[start : start + 8]
            rows = [
                [Symbol(action.symbol), *(figure(numbers[action], unit) for _, unit, numbers in part)]
                for action in self.combinations.actions
            ]
            caption = t("continued" if start else "reactions_caption", name=self.subject)
            self.show(Listing([t("action"), *((title, unit) for title, unit, _ in part)], rows, caption))

    def _check_equilibrium(self, solutions: Sequence[Solution]) -> None:
        """Loads are summed from the data and reactions come from the displacements, so the two can differ."""
        worst = 0.0
        for solution in solutions:
            arm = np.array([1.0, 1.0, np.abs(solution.frame.points).max()])
            reactions = [np.abs(solution.reaction(support.node)) for support in solution.frame.supports]
            size = ((np.abs(solution.applied()) + sum(reactions)) / arm).max(axis=1)
            worst = max(
                worst, float((np.abs(solution.residuals() / arm).max(axis=1) / size.clip(min=1.0)).max())
            )
        error = solved("epsilon", round(worst, 7), "%", t("imbalance"), self.inputs)
        check(t("check_equilibrium"), error <= TOLERANCE, ref=MECHANICS, note=t("equilibrium_note"))

    def leave_controls_to_table(self) -> list[Check]:
        """Its numerical controls that pass, which the caller's table of checks then prints in its place."""
        controls = [made for made in self.checks if made.key == "equilibrium" and made.verdict.acceptable]
        errors = {value for made in controls for value in made.depends_on}
        self.listed.update(controls)
        self.set_aside += errors
        self.items = [item for item in self.items if not (isinstance(item, Value) and item in errors)]
        return controls
