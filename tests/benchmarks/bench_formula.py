"""One formula, evaluated with units and printed, against handcalcs with pint."""

import statistics
from itertools import count

import pint
from handcalcs.decorator import handcalc
from timing import Row, median_seconds

from calc import Run, given
from calc.analysis.spans import midspan_moment
from calc.present.printer import Printer

ROUNDS, PEER_CALLS, OUR_CALLS = 20, 5, 200


@handcalc()
def peer_moment(q, L):
    M = q * L**2 / 8
    return M


def rows():
    units = pint.UnitRegistry()
    # Every call gets another load, so that no cache of printed numbers helps.
    loads = (13.7 + index / 100 for index in count())
    peer_loads = iter([next(loads) * units("kN/m") for _ in range(ROUNDS * PEER_CALLS)])
    span = 5 * units.m
    with Run() as run:
        printer, length = Printer(run), given("L", "5 m")
        inputs = [given("q", next(loads), unit="kN/m") for _ in range(ROUNDS * OUR_CALLS)]
        printer.block([length, *inputs])
        remaining = iter(inputs)
        # In turns, so that a change in the machine's load falls on both alike.
        rounds = [
            (
                median_seconds(lambda: peer_moment(next(peer_loads), span), PEER_CALLS),
                median_seconds(lambda: printer.block(midspan_moment(next(remaining), length)), OUR_CALLS),
            )
            for _ in range(ROUNDS)
        ]
    peer, ours = map(statistics.median, zip(*rounds, strict=True))
    ratio = peer / ours
    baseline = f"handcalcs {1000 * peer:.1f} ms ({ratio:.0f} times)"
    yield Row(
        "One formula, with units, printed", f"{1000 * ours:.3f} ms", baseline, "200 times", ratio >= 200
    )
