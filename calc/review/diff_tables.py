"""A comparison as tables of words, which the terminal, the HTML view and the chapter all print."""

import re
from collections.abc import Container, Mapping
from typing import Any, NamedTuple

from calc.core.checks import Verdict
from calc.core.texts import Symbol, Texts, Words
from calc.present.numbers import MOST_EXTRA_DIGITS, percentage, printed
from calc.present.statements import CELL_BREAK
from calc.review.diff_causes import Cause
from calc.review.diff_match import Record

t = Texts("calc.review")

NOTHING = "—"
RESULTS = ("verdicts", "inputs", "elements", "checks", "steps", "stated")
"""The lists of a comparison that hold other numbers, not other words."""
_CONTEXT = 5
"""Words kept on each side of what changed in a paragraph."""


class Section(NamedTuple):
    name: str
    """Its list in the comparison, with which `rows` goes in step."""
    title: Words
    columns: list[Words]
    rows: list[list[Any]]
    """A cell is words, a symbol, a verdict, or a tuple of them."""


def sections(changes: Mapping[str, Any]) -> list[Section]:
    """Those that have something to say, the verdicts first."""
    labels = {Cause(m["kind"], m["name"]): _method_label(m) for m in changes["methods"]}
    labels |= {Cause("typed", i["id"]): i["symbol"] for i in changes["inputs"] if not i["key"]}

    def why(change: Record) -> str:
        named = [(c["kind"], labels.get(Cause(**c), c["name"])) for c in change["causes"]]
        return ", ".join(str(t(f"cause_{kind}", name=name)) for kind, name in named) or NOTHING

    def check(change: Record, verdicts: bool) -> list[Any]:
        states = [_state(change[side], verdicts) for side in ("old", "new")]
        return [change["element"] or NOTHING, change["name"], *states, why(change)]

    def step(change: Record) -> list[Any]:
        return [change["element"] or NOTHING, Symbol(change["symbol"]), *_values(change), why(change)]

    layout: dict[str, tuple[str, Any]] = {
        "verdicts": ("element check old new cause", lambda change: check(change, True)),
        "inputs": ("input description old new", _input),
        "methods": ("kind method", lambda m: [t(f"kind_{m['kind']}"), _method_label(m)]),
        "elements": ("element change verdict", _element),
        "checks": ("element check old new cause", lambda change: check(change, False)),
        "steps": ("element symbol old new cause", step),
        "stated": ("element place old new", _statement),
        "wording": ("element place old new", _statement),
        "prose": ("place old new", lambda p: [f"{p['file']}:{p['line']}", *_excerpts(p["old"], p["new"])]),
    }
    return [
        Section(
            name, t(f"title_{name}"), [t(f"column_{c}") for c in columns.split()], [*map(row, changes[name])]
        )
        for name, (columns, row) in layout.items()
        if changes[name]
    ]


def _method_label(method: Record) -> str:
    if method["kind"] == "catalogue":
        return str(method["name"])
    symbol = method["symbol"] or method["name"]
    return f"{symbol} ({method['reference']})" if method["reference"] else str(symbol)


def _state(state: Record | None, with_verdict: bool) -> Any:
    if state is None:
        return NOTHING
    verdict = Verdict(state["verdict"])
    if state["utilisation"] is None:
        return verdict
    ratio = percentage(state["utilisation"])
    return (ratio, verdict) if with_verdict or not verdict.acceptable else ratio


def _quantity(state: Record | None, extra: int) -> str:
    if state is None or state["value"] is None:
        return NOTHING
    if isinstance(state["value"], list):
        return str(t("column_of_values", n=len(state["value"])))
    return f"{printed(state['value'], extra=extra)}\u00a0{state['unit']}".strip()


def _values(change: Record) -> list[str]:
    """With the digits that it takes to tell them apart."""
    for extra in range(MOST_EXTRA_DIGITS):
        texts = [_quantity(change[side], extra) for side in ("old", "new")]
        if texts[0] != texts[1]:
            break
    return texts


def _input(change: Record) -> list[Any]:
    about = change["description"] or NOTHING
    if change["key"]:
        return [change["key"], about, change["old"] or NOTHING, change["new"] or NOTHING]
    symbol = Symbol(change["symbol"])
    return [(f"{change['element']}:", symbol) if change["element"] else symbol, about, *_values(change)]


def _element(change: Record) -> list[Any]:
    return [
        change["name"],
        t(f"element_{change['change']}", name=change["old_name"]),
        Verdict(change["verdict"]),
    ]


def _statement(change: Record) -> list[object]:
    kind, cells = change["kind"], change.get("cells")
    place = [change["place"] or str(t(f"place_{kind}"))]
    sides = [change["old"], change["new"]]
    if cells:
        place += [cells[0]["row"], "; ".join(cell["column"] for cell in cells)]
        sides = ["; ".join(cell[side] for cell in cells) for side in ("old", "new")]
    elif kind == "clause":
        sides = [side and str(t(f"outcome_{side}")) for side in sides]
    elif kind == "flow":
        place.append(str(t(f"flow_{change['name']}")))
        sides = [side and f"{printed(side[0] / 1000, 3)}\u00a0kN" for side in sides]
    elif kind == "data":
        is_curve = not change["name"].startswith("(")
        place.append(str(t("curve", name=change["name"]) if is_curve else t("outline")))
        sides = [
            side and str(t("range", low=str(printed(side[1])), high=str(printed(side[2])))) for side in sides
        ]
        if sides[0] == sides[1]:
            sides[1] = str(t("other_shape", range=sides[1]))
    texts = [" · ".join(filter(None, place)), *_excerpts(*sides)]
    return [change["element"] or NOTHING, *map(_readable, texts)]


def _readable(text: str) -> str:
    """Without the record's own marks, and with a symbol's TeX reduced to its name."""
    text = re.sub(r"\$([^$]+)\$", lambda math: re.sub(r"\\(?:mathrm|text|mathit)|[\\{}]", "", math[1]), text)
    return text.replace(CELL_BREAK, " · ").replace("‹", "(").replace("›", ")")


def one_line_each(changes: Mapping[str, object], names: Container[str]) -> list[str]:
    """The changes of these lists, each with what it was and what it is."""
    lines = []
    for section in (section for section in sections(changes) if section.name in names):
        for row in section.rows:
            cells = [cell_text(cell) for cell in row]
            about = ", ".join(cell for cell in cells[:2] if cell != NOTHING)
            lines.append(about if section.name == "elements" else f"{about} ({cells[2]} → {cells[3]})")
    return lines


def uncompared_remark(parts: list[str]) -> Words:
    return t("uncompared", parts="; ".join(str(t(f"part_{part}")) for part in parts))


def _in_common(old: list[str], new: list[str]) -> int:
    """How many words both start with."""
    shorter = min(len(old), len(new))
    return next((index for index in range(shorter) if old[index] != new[index]), shorter)


def _excerpts(old: str | None, new: str | None) -> list[str]:
    if old is None or new is None:
        return [old or NOTHING, new or NOTHING]
    both = [old.split(), new.split()]
    head = _in_common(*both)
    tail = _in_common(*(words[head:][::-1] for words in both))
    head, tail = max(head - _CONTEXT, 0), max(tail - _CONTEXT, 0)
    return [" ".join(["…"] * bool(head) + w[head : len(w) - tail] + ["…"] * bool(tail)) for w in both]


def cell_text(cell: object) -> str:
    return " ".join(map(str, cell)) if isinstance(cell, tuple) else str(cell)


def remarks(changes: Mapping[str, Any]) -> list[Words]:
    """What is said before the tables."""
    said: list[Words] = [] if changes["different"] else [t("no_changes")]
    verdict, program = changes["verdict"], changes["program"]
    if verdict["old"] != verdict["new"]:
        said.append(t("verdict_changed", old=Verdict(verdict["old"]), new=Verdict(verdict["new"])))
    if program["old"] != program["new"]:
        said.append(t("program_changed", **program))
    if changes["wording"] and not any(changes[name] for name in RESULTS):
        said.append(t("only_wording"))
    if changes["uncompared"]:
        said.append(uncompared_remark(changes["uncompared"]))
    return said
