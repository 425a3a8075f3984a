"""An action: one load case, classified so that it can be combined."""

import re
from collections.abc import Sequence
from copy import copy
from functools import cached_property
from typing import Any

from calc.codes.cte_se.factors import HIGH_SNOW_ALTITUDE
from calc.codes.cte_se.vibration import ACTIVITY_OF
from calc.core.data import choice
from calc.core.errors import InputError
from calc.core.kinds import Length
from calc.core.reading import fold
from calc.core.texts import Symbol, Text, Texts, Words
from calc.core.values import Value, given

t = Texts("calc.elements.combinations")

DURATIONS = ("permanent", "long", "medium", "short", "instantaneous")
"""From the longest to the shortest."""


def options(**spanish: str) -> dict[str, str]:
    """Each option under its Spanish word and its English one."""
    return {word: name for name, word in spanish.items()} | {name: name for name in spanish}


def subscripted(symbol: str, index: str) -> str:
    """Q and c give Q_c; q_n and 1 give q_n,1."""
    return f"{symbol}{',' if '_' in symbol else '_'}{index}" if index else symbol


_KINDS = options(
    permanent="permanente",
    earth_pressure="empuje",
    water="agua",
    use="uso",
    snow="nieve",
    wind="viento",
    temperature="temperatura",
    ground="terreno",
    accidental="accidental",
) | {"imposed": "use", "sobrecarga": "use"}
DURATION_NAMES = options(
    permanent="permanente", long="larga", medium="media", short="corta", instantaneous="instantánea"
)
_CATEGORIES = {
    name: name[0]
    for name in ("A", "A1", "A2", "B", "C", "C1", "C2", "C3", "C4", "C5", "D", "D1", "D2", "E", "F")
} | dict.fromkeys(("G", "G1", "G2"), "G")
_PERMANENT = ("permanent", "earth_pressure", "water")
# DB SE-M table 2.2 has no row for the last three kinds: each takes the longer of the likely classes.
_DURATION_OF = {
    "use": "medium",
    "wind": "short",
    "temperature": "medium",
    "ground": "long",
    "accidental": "short",
}


class Action:
    """`kind` is permanente, empuje, agua, uso, nieve, viento, temperatura, terreno or accidental.

    Actions of one `group` never act together. Wind is one group and snow another, unless `group=""`.
    `kind`, `category` (a letter) and `duration` are kept as their English keys.
    `made_by` names the element whose hypothesis it is; `listed_in`, one that also tabulates it.
    """

    def __init__(
        self,
        symbol: str,
        name: Words,
        kind: Any,
        *,
        category: Any = None,
        altitude: Any = None,
        group: Any = None,
        duration: Any = None,
        access: Any = None,
        listed_in: str = "",
        made_by: str = "",
    ) -> None:
        self.listed_in, self.made_by = listed_in, made_by or listed_in
        self.stands_for: Action | None = None
        self.concentrated: Action | None = None
        """The concentrated load that goes with an imposed one, for every zone that shares it."""
        self.point_load: Value | None = None
        """The force of table 3.1, if this action holds a concentrated load."""
        self.is_uneven = False
        """It is snow that has been halved on one slope already."""
        self.symbol = str(symbol).strip()
        self.name: Words = name if isinstance(name, Text) else str(name)
        if not self.symbol:
            raise InputError(t("needs_symbol", name=self.name))
        try:
            self.kind = choice(kind, _KINDS, t("kind"))
        except InputError as error:
            error.message = t("kinds_are", cause=error.message)
            raise
        for argument, value, allowed in (
            ("category", category, self.kind == "use"),
            ("altitude", altitude, self.kind == "snow"),
            ("group", group, self.is_variable),
            ("duration", duration, not self.is_permanent),
        ):
            if value is not None and not allowed:
                raise InputError(t("wrong_argument", symbol=self.symbol, argument=argument))
        self.category = self._category(category, access)
        zone = access if fold(str(category)) == "f" else category
        self.activities = {ACTIVITY_OF.get(fold(str(zone)).upper(), "")} if self.kind == "use" else set[str]()
        """Of its zones, for DB SE 4.3.4: a key of its least frequencies, `none`, or empty if not known."""
        self.acts_alone = self.category == "G" and fold(str(category)) != "g2"
        """Note 7 of table 3.1 of DB SE-AE, which is on G1 only."""
        self.altitude: Value | None = None
        if altitude is not None:
            known = isinstance(altitude, Value)
            self.altitude = given(altitude.symbol if known else "A", altitude, t("altitude"), kind=Length)
        default_group = self.kind if self.kind in ("wind", "snow") else ""
        self.group = default_group if group is None else str(group or "").strip()
        if _KINDS.get(self.group.casefold()) in ("wind", "snow"):
            self.group = _KINDS[self.group.casefold()]
        self.duration = (
            self._duration() if duration is None else choice(duration, DURATION_NAMES, t("duration"))
        )

    def _category(self, category: Any, access: Any) -> str | None:
        """A walkable roof (F) takes the category from which it is reached: note 1 of table 4.2."""
        if self.kind == "use" and category is None:
            raise InputError(t("needs_category", symbol=self.symbol))
        letter = None if category is None else choice(category, _CATEGORIES, t("category"))
        if letter != "F":
            if access is not None:
                raise InputError(t("wrong_argument", symbol=self.symbol, argument="access"))
            return letter
        letter = None if access is None else choice(access, _CATEGORIES, t("category"))
        if letter in (None, "F", "G"):
            raise InputError(t("needs_access", symbol=self.symbol))
        return letter

    def _duration(self) -> str:
        if self.kind == "snow":
            # The table leaves exactly 1000 m in neither class; the longer one is safe.
            low = self.altitude is not None and self.altitude.si < HIGH_SNOW_ALTITUDE
            return "short" if low else "medium"
        return _DURATION_OF.get(self.kind, "permanent")

    @property
    def is_permanent(self) -> bool:
        return self.kind in _PERMANENT

    @property
    def is_accidental(self) -> bool:
        return self.kind == "accidental"

    @property
    def is_variable(self) -> bool:
        return not (self.is_permanent or self.is_accidental)

    @property
    def row(self) -> str:
        """Its row in table 4.1 if it is permanent, or in table 4.2. Snow with no altitude counts as high."""
        if self.kind == "snow":
            low = self.altitude is not None and self.altitude.si <= HIGH_SNOW_ALTITUDE
            return "snow_low" if low else "snow_high"
        return f"use_{self.category}" if self.kind == "use" else self.kind

    @cached_property
    def reversed(self) -> "Action":
        """The same action, placed so as to have the opposite effect. Any combination can take it instead."""
        other = copy(self)
        other.symbol = subscripted(self.symbol, "inv")
        other.name, other.stands_for = t("reversed", name=self.name), self.stands_for or self
        return other

    def excludes(self, other: "Action") -> bool:
        """Whether two variable actions never act together."""
        return self.acts_alone or other.acts_alone or bool(self.group and self.group == other.group)

    def __repr__(self) -> str:
        return f"<{self.symbol}: {self.name}>"


def symbols(actions: Sequence[Action]) -> Words:
    """Their symbols; of a long run such as W_1, W_2…, only its ends."""
    names = [action.symbol for action in actions]
    if len(names) > 3 and (first := re.fullmatch(r"(.*?)(\d+)", names[0])):
        run = [f"{first[1]}{int(first[2]) + i}" for i in range(len(names))]
        if names == run:
            return t("symbol_range", first=Symbol(names[0]), last=Symbol(names[-1]))
    return t("bare_term", symbol=list(map(Symbol, names)))
