"""Every combination of a building's actions, and the pages that state them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

from calc.codes.cte_se.factors import COMBINATION_FACTORS, PARTIAL_FACTORS
from calc.core.data import flag
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.run import current_run
from calc.core.tables import Category, Table
from calc.core.texts import Symbol, Words
from calc.elements.combinations.actions import DURATIONS, Action, symbols, t
from calc.elements.combinations.cases import SITUATIONS, CombinationSet, added, term
from calc.elements.combinations.rules import VERIFICATIONS, Coefficients, Family, alike, families
from calc.elements.combinations.together import WindEnvelope, WindHypothesis, by_source

_LONGEST_TABLE = 20
"""With more persistent rows, as four variable actions give, each leading action takes one row."""


class Combinations(Element, CombinationSet):
    """`actions` are actions, lists of them, or elements that have `.actions`.

    With `accidental_relief`, a favourable permanent action still counts in accidental situations and fire.
    `timber` prints the load durations, and `fire` the fire's combinations; neither changes a case.
    `condensed` prints one row for each leading action, as long tables do by default.
    """

    def __init__(
        self,
        actions: Iterable[Any],
        *,
        name: str = "",
        accidental_relief: Any = False,
        timber: Any = False,
        fire: Any = False,
        condensed: Any = None,
    ) -> None:
        Element.__init__(self, name or free_name(t("page-combinations")))
        with self:
            listed, relief = _gathered(actions), flag(accidental_relief)
            coefficients = Coefficients(listed)
            self._families = {
                situation: families(listed, coefficients, situation, relief)
                for situation in dict.fromkeys(SITUATIONS.values())
            }
            cases = [case for found in self._families.values() for family in found for case in family.cases]
            CombinationSet.__init__(self, listed, cases, coefficients.of)
            self._wildcards = _wildcards(listed)
            long = len(self._families["persistent"]) > _LONGEST_TABLE
            self._condensed = long if condensed is None else flag(condensed)
            self.states_durations = flag(timber)
            self._state_actions()
            self._state_factors(coefficients)
            self._state_combinations(relief, flag(fire))

    def listing(self, *situations: str) -> Listing:
        """Every combination of these situations, one to a row, for an appendix."""
        rows = [(c.name, c.expression, t(f"lasts_{c.duration}")) for c in self.cases(*situations)]
        return Listing([t("combination"), t("expression"), t("duration")], rows, t("page-combinations"))

    def _state_actions(self) -> None:
        rows = []
        for _, run in groupby(self.actions, lambda a: (a.listed_in, alike(a)) if a.listed_in else a):
            first, *others = run
            name = t("hypotheses_of", name=first.listed_in) if others else first.name
            rows.append((symbols([first, *others]), name, _nature(first), t(f"lasts_{first.duration}")))
        self.say(t("actions_intro" if self.states_durations else "actions_follow"))
        self._show_table(("symbol", "action", "nature", "duration"), rows, t("actions_caption"))
        self._state_concurrence()
        if alone := [Symbol(action.symbol) for action in self.actions if action.acts_alone]:
            self.say(t("not_concurrent", members=alone))
        if any(action.kind == "snow" and action.altitude is None for action in self.actions):
            self.say(t("no_altitude"))
        if altitudes := list(dict.fromkeys(a.altitude for a in self.actions if a.altitude is not None)):
            self.say(t("at_altitude", altitudes=altitudes))
        if self.states_durations and _has_assumed_duration(self.actions):
            self.say(t("duration_assumed"))

    def _state_concurrence(self) -> None:
        phenomena = [list(sources.values()) for sources in by_source(self.actions).values()]
        alternatives = (each for sources in phenomena for each in sources if each[1:] and each[0].group)
        if rivals := [t("group_of", members=symbols(each)) for each in alternatives]:
            self.say(t("exclusive", groups=rivals))
        for sources in (each for each in phenomena if each[1:]):
            self.say(t("added_up", groups=[t("group_of", members=symbols(each)) for each in sources]))
            if sum(any(isinstance(a, WindHypothesis) and a.blows for a in each) for each in sources) > 1:
                self.say(t("same_direction"))

    def _show_table(self, titles: Sequence[str], rows: Sequence[Sequence[Any]], caption: Words) -> None:
        kept = [i for i, title in enumerate(titles) if self.states_durations or title != "duration"]
        self.show(Listing([t(titles[i]) for i in kept], [[row[i] for i in kept] for row in rows], caption))

    def _state_factors(self, coefficients: Coefficients) -> None:
        gamma = coefficients.gamma
        rows = [
            (_label(PARTIAL_FACTORS, row), *(value for s in VERIFICATIONS for value in gamma[s, row]))
            for row in dict.fromkeys(row for _, row in gamma)
        ]
        if rows:
            titles = ("action", "unfavourable", "favourable", "destabilising", "stabilising")
            self.show(Listing([t(title) for title in titles], rows, t("gamma_caption"), summarises=True))
        if rows := [(_label(COMBINATION_FACTORS, row), *psi) for row, psi in coefficients.psi.items()]:
            columns = [t("action"), *map(Symbol, COMBINATION_FACTORS.columns)]
            self.show(Listing(columns, rows, t("psi_caption"), summarises=True))

    def _state_combinations(self, relief: bool, fire: bool) -> None:
        self.heading(t("ultimate_states"))
        self.say(t("how_combined"))
        wildcards = [
            t(
                "wildcard",
                wildcard=Symbol(w),
                members=symbols([a for a, its in self._wildcards.items() if its == w]),
            )
            for w in dict.fromkeys(self._wildcards.values())
        ]
        if wildcards:
            self.say(t("wildcards", wildcards=wildcards))
        if self._condensed:
            self.say(t("how_condensed"))
        self._tabulate(t("persistent_caption"), "persistent")
        self.say(t("how_stability"))
        accidents = self._families["accidental"]
        if accidents or fire or relief:
            self.say(t("how_accidental_relieved" if relief else "how_accidental"))
        if accidents and fire:
            self._tabulate(t("accidental_caption"), "accidental", "fire")
        elif fire:
            self._tabulate(t("fire_caption"), "fire")
        else:
            self._tabulate(t("accident_caption"), "accidental")
            self.say(t("how_fire" if accidents or relief else "how_fire_alone"))
        self.heading(t("service_states"))
        self.say(t("how_service"))
        self._tabulate(t("service_caption"), "characteristic", "frequent", "quasi_permanent")

    def _tabulate(self, caption: Words, *situations: str) -> None:
        rows = [
            self._row(list(run))
            for situation in situations
            for _, run in groupby(self._families[situation], _led_by if self._condensed else id)
        ]
        if rows:
            self._show_table(("combination", "expression", "duration", "variants"), rows, caption)

    def _row(self, run: Sequence[Family]) -> tuple[Words, Words, Words, int]:
        name = t("families_range", first=run[0].name, last=run[-1].name) if run[1:] else run[0].name
        duration, *others = {family.cases[0].duration for family in run}
        lasts = t("lasts_as_shortest" if others else f"lasts_{duration}")
        return name, self._written(run), lasts, sum(len(family.cases) for family in run)

    def _written(self, run: Sequence[Family]) -> Words:
        terms = [
            t("either_term", first=gammas[0], second=gammas[1], symbol=Symbol(action.symbol))
            if len(gammas) > 1
            else term(gammas[0], action.symbol)
            for action, gammas in run[0].permanent.items()
        ]
        uses = Counter((f, self._wildcards.get(a, a.symbol)) for each in run for a, f in each.others.items())
        for (factor, symbol), times in uses.items():
            written = term(factor, symbol)
            terms.append(written if times == len(run) else t("optional_term", term=written))
        return added(terms)


def _led_by(family: Family) -> object:
    leading = family.cases[0].leading
    return leading and alike(leading), [action for action in family.others if action.is_accidental]


def unstated_durations(actions: Sequence[Action]) -> list[Words]:
    """What a timber member has to say of its actions' durations, unless their combinations tabulate them."""
    own = {action.stands_for or action for action in actions}
    stating = (e for e in current_run().elements if isinstance(e, Combinations) and e.states_durations)
    if any(all(map(element.combines, own)) for element in stating):
        return []
    classes = [
        t("lasting", duration=t(f"lasts_{duration}"), members=symbols(members))
        for duration in DURATIONS
        if (members := [action for action in actions if action.duration == duration])
    ]
    return [t("durations_are", classes=classes), *[t("duration_assumed")] * _has_assumed_duration(actions)]


def _has_assumed_duration(actions: Sequence[Action]) -> bool:
    return any(action.kind in ("temperature", "ground", "accidental") for action in actions)


def free_name(words: Words) -> str:
    """A default name that no element of the memoria has yet."""
    taken = {element.name for element in current_run().elements}
    names = (str(words), *(f"{words} ({number})" for number in range(2, len(taken) + 2)))
    return next(name for name in names if name not in taken)


def _flattened(item: Any) -> list[Action]:
    if isinstance(item, Action):
        return [item]
    inner = getattr(item, "actions", item)
    if isinstance(inner, str) or not isinstance(inner, Iterable):
        raise InputError(t("not_an_action", found=str(item)))
    return [action for part in inner for action in _flattened(part)]


def _listed_as(action: Action, given: Sequence[Action]) -> Iterable[Action]:
    """An envelope gives way to its hypotheses if there is more of the same wind, which adds to it."""
    if not isinstance(action, WindEnvelope):
        return [action]
    pieces = {a.piece if isinstance(a, WindEnvelope) else a for a in given if a.made_by == action.made_by}
    return action.shares if len(pieces) > 1 else [action]


def _gathered(actions: Any) -> list[Action]:
    given = _flattened(actions)
    listed = list(dict.fromkeys(each for action in given for each in _listed_as(action, given)))
    if not listed:
        raise InputError(t("no_actions"))
    first: dict[str, Action] = {}
    for action in listed:
        if (other := first.setdefault(action.symbol, action)) is not action:
            key = "repeated_symbol"
            if action.row == other.row and action.kind in ("permanent", "use"):
                key = f"repeated_{action.kind}"
            raise InputError(t(key, symbol=action.symbol))
    return listed


def _wildcards(actions: Sequence[Action]) -> dict[Action, str]:
    """W_i for each of W_1, W_2…"""
    found: dict[Action, str] = {}
    for key in dict.fromkeys(map(alike, actions)):
        members = [action for action in actions if alike(action) == key]
        if len(members) > 1:
            stems = {a.symbol.partition("_")[0].rstrip("0123456789") for a in members}
            stem = (stems.pop() if len(stems) == 1 else "") or "Q"
            taken = {*found.values(), *(action.symbol for action in actions)}
            indices = (*"ijrst", *(f"i{number}" for number in range(len(taken))))  # Q_k is a load's value
            found |= dict.fromkeys(members, next(s for i in indices if (s := f"{stem}_{i}") not in taken))
    return found


def _label(table: Table, row: str) -> Words:
    key = table.keys["action"]
    assert isinstance(key, Category)
    return key.label(row)


def _nature(action: Action) -> Words:
    return t(
        "is_permanent" if action.is_permanent else "is_variable" if action.is_variable else "is_accidental"
    )
