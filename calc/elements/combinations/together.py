"""The parts of one wind, snowfall or upkeep, which add on a member whoever states them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, product

from calc.core.errors import InputError
from calc.core.texts import Words
from calc.elements.combinations.actions import Action, t

MOST_STATES = 2_000
_MOST_UNPLACED = 3
"""With more pieces that a hypothesis may press or lift, it presses them all or lifts them all."""
Shares = dict[Action, float]


class WindHypothesis(Action):
    """`blows` is `rightwards`, `leftwards` or `across` the plane of a frame; empty if from any side."""

    def __init__(self, symbol: str, name: Words, blows: str, *, made_by: str, listed: bool = False) -> None:
        super().__init__(symbol, name, "viento", made_by=made_by, listed_in=made_by if listed else "")
        self.blows = blows


class WindEnvelope(Action):
    """The greatest pressure or suction on a `piece`. `shares` is how much of it each hypothesis gives."""

    def __init__(self, symbol: str, name: Words, piece: object, shares: Mapping[Action, float]) -> None:
        super().__init__(symbol, name, "viento", made_by=next(iter(shares)).made_by)
        self.piece, self.shares = piece, shares


@dataclass(frozen=True)
class Part:
    """What one hypothesis puts on a member."""

    hypothesis: Action
    shares: Shares
    blows: str = ""


State = tuple[Part, ...]
"""Parts of different sources that act at once."""


def phenomenon(action: Action) -> str:
    """Empty for an action that has no alternatives and no parts."""
    return "upkeep" if action.category == "G" else action.group and f"group {action.group}"


def source(action: Action) -> str:
    """Actions of one source are alternatives. Those that the author types have none."""
    return action.group if action.category == "G" else action.made_by


def by_source(actions: Iterable[Action]) -> dict[str, dict[str, list[Action]]]:
    """By phenomenon, then by source."""
    found: dict[str, dict[str, list[Action]]] = {}
    for action in filter(phenomenon, actions):
        found.setdefault(phenomenon(action), {}).setdefault(source(action), []).append(action)
    return found


def states(sources: Iterable[Sequence[Action]]) -> list[State]:
    """Each source alone, and then all at once in every pairing that one wind direction allows."""
    parts = [_parts(actions) for actions in sources]
    found: list[State] = [(part,) for each in parts for part in each]
    seen: set[tuple[int, ...]] = set()
    for blows in dict.fromkeys(part.blows for each in parts for part in each if part.blows) or [""]:
        allowed = [kept for each in parts if (kept := [p for p in each if p.blows in ("", blows)])]
        for state in islice(product(*allowed), MOST_STATES + 1):
            if state[1:] and (key := tuple(map(id, state))) not in seen:
                seen.add(key)
                found.append(state)
    if len(found) > MOST_STATES:
        names = [each[0].hypothesis.made_by or each[0].hypothesis.symbol for each in parts]
        raise InputError(t("too_many_pairings", names=names, most=MOST_STATES))
    return found


def _parts(actions: Sequence[Action]) -> list[Part]:
    envelopes = [action for action in actions if isinstance(action, WindEnvelope)]
    plain = [action for action in actions if not isinstance(action, WindEnvelope)]
    largest: dict[object, tuple[float, Part]] = {}
    for hypothesis in dict.fromkeys([*plain, *(h for envelope in envelopes for h in envelope.shares)]):
        # Only a load on a frame tells how the element's axes lie to those of another.
        blows = hypothesis.blows if plain and isinstance(hypothesis, WindHypothesis) else ""
        for local in _local_shares(envelopes, hypothesis):
            shares = ({hypothesis: 1.0} if hypothesis in plain else {}) | local
            if not shares:
                continue
            # A state that is a fraction of another lies between it and no wind at all.
            size = max(shares.values())
            shape = blows, frozenset((action, round(share / size, 6)) for action, share in shares.items())
            if shape not in largest or size > largest[shape][0]:
                largest[shape] = size, Part(hypothesis, shares, blows)
    return [part for _, part in largest.values()]


def _local_shares(envelopes: Sequence[WindEnvelope], hypothesis: Action) -> Iterator[Shares]:
    """A piece that lies in zones of both signs is taken with each."""
    pieces: dict[object, list[tuple[Action, float]]] = {}
    for envelope in envelopes:
        if share := envelope.shares.get(hypothesis):
            pieces.setdefault(envelope.piece, []).append((envelope, share))
    signs = list(pieces.values())
    if sum(len(each) > 1 for each in signs) <= _MOST_UNPLACED:
        yield from map(dict, product(*signs))
        return
    for pick in (min, max):
        yield dict(pick(each, key=lambda found: found[0].symbol) for each in signs)
