"""Records as document Markdown. A printer remembers what it has shown, and shows the rest in order."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import takewhile

from calc.core.checks import Check, Verdict
from calc.core.conditions import Comparison, Condition
from calc.core.data import Entry
from calc.core.drawing import Drawing
from calc.core.element import Compact, Element, Heading, Listing, Paragraph, SummaryMark
from calc.core.expr import Arithmetic, Constant, Expr, Leaf
from calc.core.formula import Formula
from calc.core.natural import natural_unit
from calc.core.refs import Basis, Ref
from calc.core.run import Run
from calc.core.solved import Solved
from calc.core.tables import Lookup
from calc.core.texts import Symbol, current_language
from calc.core.texts import t as core_text
from calc.core.values import Value, values_in
from calc.present.elements import compact_markdown, element_markdown
from calc.present.equations import Equation, comparison_equation, expression_equation, step_equation
from calc.present.listings import listing_blocks
from calc.present.notes import because, notes_for, same_row
from calc.present.numbers import percentage, printed, t
from calc.present.results import Results
from calc.present.statements import Statement
from calc.present.svg import drawing_svg
from calc.present.words import Raw, div, pipe_table, sentence, words

Record = Value | Check | Element

_NOT_IN_ANCHOR = re.compile(r"[^A-Za-z0-9_]+")


class Printer:
    def __init__(self, run: Run, figure_folder: str = "figuras") -> None:
        self.run = run
        self.figure_folder = figure_folder
        self.shown: set[Record] = set()
        self.figures: dict[str, bytes] = {}
        """The files that the Markdown refers to, by their path in it."""
        self.drawings: dict[str, Drawing] = {}
        self.plots: dict[str, tuple[list[str], dict[str, list[float]]]] = {}
        """The texts and the data of the author's own plots."""
        self.document: list[Statement] | None = None
        """All that the report states, once it has run."""
        self._anchors: dict[Record, str] = {}
        self._taken: set[str] = set()
        self._usual_leads: dict[tuple[Formula, str], str] = {}
        self._dagger_explained = False

    def anchor(self, record: Record) -> str:
        """The record's id in a form that HTML, Typst and Word all accept."""
        return self._anchors.get(record) or self._new_anchor(record)

    def _new_anchor(self, record: Record) -> str:
        if isinstance(record, Value):
            name = "v-" + self.run.step_id(record)
        elif isinstance(record, Check):
            name = "c-" + self.run.check_id(record)
        else:
            name = "e-" + self.run.element_id(record)
        plain = unicodedata.normalize("NFKD", name.replace("*", "-x")).encode("ascii", "ignore").decode()
        stem = anchor = _NOT_IN_ANCHOR.sub("-", plain).strip("-")
        count = 1
        while anchor.lower() in self._taken:
            count += 1
            anchor = f"{stem}-{count}"
        self._taken.add(anchor.lower())
        self._anchors[record] = anchor
        return anchor

    def first_time(self, record: Record) -> str:
        """The attribute that makes the first printing of a record the target of links."""
        if record in self.shown:
            return ""
        self.shown.add(record)
        return f"#{self.anchor(record)} "

    def block(self, thing: object) -> str:
        """`thing`, after whatever lies behind it that the document has not printed yet."""
        if type(thing) is Value and not thing.is_input and self.shown.issuperset(thing.depends_on):
            return self._together([thing], None)
        return "\n\n".join(filter(None, self.blocks(thing)))

    def captioned(self, thing: Listing | Drawing, caption: str, label: str) -> str:
        """A table or drawing under the caption, in Markdown, and the label that a cell gives it."""
        return self.block(replace(thing, caption=Raw(caption) or thing.caption, label=label or thing.label))

    def inline(self, thing: object) -> str:
        """`thing` inside a sentence or a table cell."""
        match thing:
            case Value():
                return f'[{words(thing)}]{{.value data-step="{self.anchor(thing)}"}}'
            case Entry() if not thing.is_quantity:
                return words(str(thing))
            case Arithmetic():
                expr, unit = natural_unit(thing.as_expr())
                shown = (
                    expr if isinstance(expr, Leaf) else Constant(printed(expr.si / unit.factor).number, unit)
                )
                return f"[{words(shown)}]{{.value}}"
            case Check() | Element():
                return words(thing.verdict)
            case Comparison():
                return f"${comparison_equation(thing, inline=True).tex}$"
        return words(thing)

    def blocks(self, thing: object) -> list[str]:
        match thing:
            case Value():
                return self.behind([thing]) or [self._together([thing], None)]
            case list() | tuple():
                # Values share one table of data.
                values = list(takewhile(lambda item: isinstance(item, Value), thing))
                together = self.behind(values)
                return together + [
                    block for item in thing[len(values) * bool(together) :] for block in self.blocks(item)
                ]
            case Check():
                return [*self.behind(thing.depends_on), self._check(thing)]
            case Element():
                return [element_markdown(self, thing)]
            case Compact():
                return [compact_markdown(self, thing.element)]
            case Listing():
                return listing_blocks(self, thing)
            case Drawing():
                return [self._drawing(thing)]
            case Heading():
                return [div(".subhead", words(thing.text))]
            case Paragraph():
                return [sentence(thing.text)]
            case SummaryMark():
                return [div(".memoria-summary")]
            case Condition():
                return [*self.behind(values_in((thing,))), self._note(because([thing]))]
            case Expr():
                return [*self.behind(values_in((thing,))), self._equation(expression_equation(thing))]
        return [self.inline(thing)]

    def unshown(self, values: Iterable[Value]) -> list[Value]:
        """Those of `values` and their ancestors not printed yet, each after what it depends on."""
        ordered: dict[Value, None] = {}
        pending = [value for value in values if value not in self.shown][::-1]
        while pending:
            missing = [v for v in pending[-1].depends_on if v not in self.shown and v not in ordered]
            if missing:
                pending += missing[::-1]
            else:
                ordered[pending.pop()] = None
        return list(ordered)

    def behind(self, values: Sequence[Value], inside: Element | None = None) -> list[str]:
        ordered = self.unshown(values)
        steps = [value for value in ordered if not self.is_datum(value)]
        table = []
        if len(steps) < len(ordered):
            needed = {*values, *(used for step in steps for used in step.depends_on)}.difference(steps)
            table.append(self.data_table([value for value in ordered if value in needed], inside))
        rows: list[list[Value]] = []
        for step in steps:
            if rows and same_row(rows[-1][0], step):
                rows[-1].append(step)
            else:
                rows.append([step])
        return table + [self._together(row, inside) for row in rows]

    def _together(self, values: Sequence[Value], inside: Element | None) -> str:
        if isinstance(values[0].expr, Solved):
            return self._solved(values)
        return self._step(values[0], inside) if len(values) == 1 else self._row(values)

    def _solved(self, values: Sequence[Value]) -> str:
        first = values[0]
        stated = [
            f"{words(value.description)}: {self._symbol_cell(value)}\u00a0=\u00a0{words(value)}.".lstrip(": ")
            for value in values
        ]
        lead = sentence(first.source, ":") + self._clause(first.ref)
        return Results(lead.strip(), stated, self.dagger_note([first.ref]))

    def _row(self, values: Sequence[Value]) -> str:
        """Several entries of one row of a table, under one account of how the table is entered."""
        first = values[0]
        lead = f"{notes_for(first.expr).before[0]}{self._clause(first.ref, method_of(first))}"
        cells = [[words(v.description), self._symbol_cell(v), self._converted(v)] for v in values]
        titles = [words(t(key)) for key in ("datum", "symbol", "value")]
        return div(
            ".step", div(".lead", lead), pipe_table(titles, "lcr", cells), self.dagger_note([first.ref])
        )

    def _symbol_cell(self, value: Value) -> str:
        attributes = f'{self.first_time(value)}.datum data-step="{self.anchor(value)}"'
        return f"[{words(Symbol(value.symbol))}]{{{attributes}}}"

    def _converted(self, value: Value) -> str:
        """Its value, after the figure as typed or tabulated if that is in another unit."""
        original = (
            Constant(value.si / value.expr.unit.factor, value.expr.unit)
            if isinstance(value.expr, Lookup)
            else value.expr
        )
        if type(original) is Constant and original.unit is not value.unit:
            return f"{words(original)} = {words(value)}"
        return words(value)

    def is_datum(self, value: Value) -> bool:
        """Typed, or a new name for something typed or already printed."""
        return value.is_input and all(used in self.shown or self.is_datum(used) for used in value.depends_on)

    def data_table(self, values: Sequence[Value], inside: Element | None) -> str:
        rows = []
        for value in values:
            origin = self._origin(value, inside)
            # A datum known here by another name is anchored on the row of that name.
            hidden = [v for v in self.unshown(value.depends_on) if v not in values]
            anchors = "".join(f"[]{{{self.first_time(v)}}}" for v in hidden)
            symbol = anchors + self._symbol_cell(value)
            rows.append([words(value.description), symbol, self._converted(value), origin])
        kept = [index for index in range(4) if any(row[index] for row in rows)]
        titles = [words(t(key)) for key in ("datum", "symbol", "value", "origin")]
        table = pipe_table(
            [titles[i] for i in kept],
            "".join("lcrl"[i] for i in kept),
            [[row[i] for i in kept] for row in rows],
        )
        return div(".data", table, self.dagger_note([value.ref for value in values]))

    def _origin(self, value: Value, inside: Element | None) -> str:
        while True:
            if not value.is_input:
                owner = value.element
                name = t("calculated_above") if owner is None or owner is inside else owner.shown_name
                return f"[{words(name)}](#{self.anchor(value)})"
            if value.ref or value.source or value.key or not value.depends_on:
                project = core_text("project_datum") if value.key else ""
                return self.citation(value.ref) if value.ref else words(value.source or project)
            value = value.depends_on[0]

    def citation(self, ref: Ref | None) -> str:
        if ref is None:
            return ""
        return words(str(ref)) + ("\u00a0†" if ref.basis is Basis.UNCONFIRMED else "")

    def _clause(self, ref: Ref | None, target: str = "") -> str:
        method = f' data-method="{target}"' if target else ""
        return f" [{self.citation(ref)}]{{.clause{method}}}" if ref else ""

    def dagger_note(self, refs: Iterable[Ref | None]) -> str:
        for ref in () if self._dagger_explained else refs:
            if ref and ref.basis is Basis.UNCONFIRMED:
                self._dagger_explained = True
                return div(".note", words(t("dagger")))
        return ""

    def _equation(self, equation: Equation) -> str:
        anchors = ["-" if value is None else self.anchor(value) for value in equation.numbers]
        if anchors.count("-") == len(anchors):
            return f"$${equation.tex}$$"
        classes = ".equation" if equation.fits else ".equation .wide"
        return div(f'{classes} data-numbers="{" ".join(anchors)}"', f"$${equation.tex}$$")

    def _note(self, lines: Sequence[str | Equation]) -> str:
        if not lines:
            return ""
        return "\n\n".join(
            [div(".note", line) if isinstance(line, str) else self._equation(line) for line in lines]
        )

    def _step(self, value: Value, inside: Element | None = None) -> str:
        notes = notes_for(value.expr, value.symbol, value.description)
        is_lookup = isinstance(value.expr, Lookup)
        converted = is_lookup and value.expr.unit is not value.unit  # type: ignore[attr-defined]
        return div(
            f'{self.first_time(value)}.step data-step="{self.anchor(value)}"',
            self._lead(value, inside),
            self._note(notes.before),
            self._equation(step_equation(value)) if not is_lookup or converted else "",
            self._note(notes.after),
            self.dagger_note([value.ref]),
        )

    def _lead(self, value: Value, inside: Element | None) -> str:
        """What the step is, and its clause."""
        formula, owner = value.formula, value.element
        if owner is not None and inside is not None and owner is not inside:
            return self._titled(value, f"{words(value.description)} ({words(owner.shown_name)})".lstrip())
        if formula is None or value.description is not formula.description or value.ref is not formula.ref:
            return self._titled(value, words(value.description))
        key = formula, current_language.get()
        if key not in self._usual_leads:
            self._usual_leads[key] = self._titled(value, words(value.description))
        return self._usual_leads[key]

    def _titled(self, value: Value, title: str) -> str:
        colon = ":" if title and title[-1] not in ".:" else ""
        lead = (title + colon + self._clause(value.ref, method_of(value))).strip()
        return lead and div(".lead", lead)

    def _check(self, check: Check) -> str:
        lines: list[str | Equation] = [sentence(check.note)] if check.note else []
        judged = isinstance(check.condition, Comparison) and check.verdict is not Verdict.NOT_APPLICABLE
        if isinstance(check.condition, Comparison) and judged:
            notes = notes_for(check.condition)
            lines += [*notes.before, comparison_equation(check.condition), *notes.after]
        if check.condition is not None and not judged:
            lines += because([check.condition], check.reason)
        reason = sentence(check.reason) if check.condition is None or judged else ""
        ratio = (
            ""
            if check.utilisation is None
            else words(t("utilisation_is", ratio=percentage(check.utilisation)))
        )
        return div(
            f'{self.first_time(check)}.check .{check.verdict.value} data-check="{self.anchor(check)}"',
            div(".lead", f"**{words(check.name).strip() or words(t('check'))}**{self._clause(check.ref)}"),
            self._note(lines),
            reason,
            div(".outcome", f"{ratio} {words(check.verdict)}".strip()),
            self.dagger_note([check.ref]),
        )

    def figure(self, content: bytes, suffix: str) -> str:
        """Keep a file for the typesetter, named by its content, and give its path."""
        path = f"{self.figure_folder}/{hashlib.sha256(content).hexdigest()[:16]}{suffix}"
        self.figures[path] = content
        return path

    def _drawing(self, drawing: Drawing) -> str:
        svg, width = drawing_svg(drawing)
        path = self.figure(svg.encode(), ".svg")
        self.drawings[path] = drawing
        label = f"#{drawing.label} " if drawing.label else ""
        return f'![{words(drawing.caption)}]({path}){{{label}.drawing width="{width:.1f}mm"}}'


def method_of(value: Value) -> str:
    """The name, in the methodology, of the formula or table that gave a value."""
    if value.formula is not None:
        return value.formula.name
    return value.expr.table.name if isinstance(value.expr, Lookup) else ""
