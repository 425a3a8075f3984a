"""Running a report's Python, once and in this process, to get its records and its Markdown."""

import ast
import importlib
import re
import sys
import traceback
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calc.core.checks import Check
from calc.core.data import COMMAND_LINE, DATA_FILE, MOST_HINTS, apply_settings, read_data
from calc.core.errors import Place
from calc.core.ledger import Ledger
from calc.core.reading import read_language
from calc.core.run import Run
from calc.present.hook import printer_of
from calc.present.printer import Printer
from calc.present.statements import Line, Statement, statements_of
from calc.present.words import escape
from calc.publish.issuing_marks import Standing
from calc.publish.messages import BuildError, Notice, t
from calc.publish.mistakes import cause_of
from calc.publish.options import cell_options
from calc.publish.outputs import CellOutput, code_block, current_output, display
from calc.publish.pasted import parse_python, plain_markdown
from calc.publish.project import read_project
from calc.publish.qmd import Cell, Prose, Source, SourceLine, find_report, read_report
from calc.publish.slips import doubts_in, figures_as_typed
from calc.publish.workspace import inside, is_authors

_INLINE = re.compile(
    r"(?<!\\)<!--.*?(?:-->|\Z)|(?<!`)(?P<ticks>`{1,8})(?!`)(?P<code>[^\n]+?(?:\n[^\n]+?)??)(?<!`)(?P=ticks)(?!`)"
    r"|(?<!\{)\{\{<\s*(?P<shortcode>pagebreak|(?:meta|var)\s+[\w.-]+)\s*>\}\}"
    r"|^\\(?:newpage|pagebreak)[ \t]*$",
    re.DOTALL | re.MULTILINE,
)
_PAGE_BREAK = "\n::: {.pagebreak}\n:::\n"

on_cell: ContextVar[Callable[[int, int], None]] = ContextVar("on_cell", default=lambda done, total: None)
"""Told how many cells have run, and of how many: at the start and after each one."""


@dataclass
class Report:
    """A report that has run."""

    source: Source
    run: Run
    project: dict[str, str] = field(default_factory=dict)
    lines: list[SourceLine] = field(default_factory=list)
    """Its Markdown; generated lines have the place of their cell."""
    notices: list[Notice] = field(default_factory=list)
    overridden: bool = False
    """Whether `--set` changed its data."""
    standing: Standing | None = None
    """Set to typeset it as a given revision; otherwise its folder tells."""

    @property
    def printer(self) -> Printer:
        return printer_of(self.run)


def run_report(path: Path, overrides: Sequence[str] = (), language: str | None = None) -> Report:
    source = read_report(find_report(path))
    report = Report(source, Run(language_of(source, language)), overridden=bool(overrides))
    return calculate(report, Runner(report), overrides)


def calculate(report: Report, runner: "Runner", overrides: Sequence[str] = ()) -> Report:
    source = report.source
    report.notices += source.notices
    with report.run:
        data = read_data(source.path.with_name(DATA_FILE), overrides)
        apply_settings(data)
        report.project = read_project(source, data)
        with inside(source.path.parent):
            runner.run()
        report.notices += [Notice(gap.text, None) for gap in closed_ledger(report.run).gaps if gap.warns]
        report.printer.document = _stated(report)
        unused = data.unused()
        for count, (place, hint) in enumerate(unused):
            if place.file == COMMAND_LINE:
                raise BuildError(t("override_unused", hint=hint), place)
            if count < MOST_HINTS:
                report.notices.append(Notice(t("key_unused", hint=hint), place))
        if len(unused) > MOST_HINTS:
            report.notices.append(Notice(t("more_keys_unused", n=len(unused) - MOST_HINTS), Place(DATA_FILE)))
    return report


def _stated(report: Report) -> list[Statement]:
    parts = (part for part in report.source.parts if isinstance(part, Prose))
    typed = {(line.place, plain_markdown(line.text)) for part in parts for line in part.lines}
    return statements_of(report.printer, (Line(x.text, (x.place, x.text) in typed) for x in report.lines))


def closed_ledger(run: Run) -> Ledger:
    """A report with no elements does not pay for loading them."""
    if not run.elements:
        return run.ledger
    from calc.elements.ledger import close_ledger

    return close_ledger(run)


def language_of(source: Source, asked: str | None = None) -> str:
    if asked:
        return read_language(asked, Place("--lang"))
    return read_language(name, source.place("lang")) if (name := source.field("lang")) else "es"


class Runner:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.namespace: dict[str, Any] = {"__name__": "__main__", "display": display}
        self.files: set[str] = set()
        self.made_at: dict[Check, Place] = {}

    def run(self) -> None:
        done, total = 0, sum(isinstance(part, Cell) for part in self.report.source.parts)
        on_cell.get()(done, total)
        for part in self.report.source.parts:
            if isinstance(part, Cell):
                self._emit(part.place, f"\n{self._cell(part)}\n", part.indent)
                done += 1
                on_cell.get()(done, total)
            elif part.verbatim:
                self.report.lines += part.lines
            elif part.lines:
                self._prose(part)
        for check in self.report.run.checks:
            if check not in self.report.printer.shown:
                name = check.name if check.element is None else f"{check.element.name}: {check.name}"
                message = t("check_not_shown", name=name, verdict=check.verdict)
                self.report.notices.append(Notice(message, self.made_at.get(check)))

    def _emit(self, place: Place, markdown: str, indent: str = "") -> None:
        self.report.lines += [
            SourceLine(place, indent + text if text else "") for text in markdown.split("\n")
        ]

    def _cell(self, cell: Cell) -> str:
        options = cell_options(cell, self.report.source)
        echo = code_block(cell.code, "python") + "\n\n" if options.echo else ""
        if not options.run:
            return echo
        output = CellOutput(self.report.printer, options)
        token = current_output.set(output)
        try:
            with self._guarded(cell.place, options.warning), redirect_stdout(output.stream):
                output.display(self._execute(cell))
                output.show_plots()
        finally:
            current_output.reset(token)
        return echo + output.markdown()

    def _execute(self, cell: Cell) -> object:
        """The value of the cell's last line, if that is an expression."""
        code = re.sub(r"(?m)^%matplotlib .*$", "", cell.code)
        if "IPython" in code:
            importlib.import_module("IPython.display").display = display  # type: ignore[attr-defined]
        self.report.notices += doubts_in(code, cell.place, self.namespace)
        tree = parse_python(code, cell.place)
        last = tree.body[-1] if tree.body and not code.rstrip().endswith(";") else None
        if isinstance(last, ast.Expr):
            tree.body.pop()
        exec(compile(tree, cell.place.file, "exec"), self.namespace)
        if isinstance(last, ast.Expr):
            return eval(compile(ast.Expression(last.value), cell.place.file, "eval"), self.namespace)
        return None

    def _prose(self, prose: Prose) -> None:
        text = figures_as_typed("\n".join(plain_markdown(line.text) for line in prose.lines))
        row, done = 0, 0
        lines = [SourceLine(prose.lines[0].place, "")]

        def append(piece: str, typed: bool) -> None:
            nonlocal row
            first, *rest = piece.split("\n")
            lines[-1] = lines[-1]._replace(text=lines[-1].text + first)
            for following in rest:
                row += typed
                lines.append(SourceLine(prose.lines[row].place, following))

        for match in _INLINE.finditer(text):
            append(text[done : match.start()], typed=True)
            append(self._inline(match, prose.lines[row].place), typed=False)
            row, done = row + match[0].count("\n"), match.end()
        append(text[done:], typed=True)
        self.report.lines += lines

    def _inline(self, match: re.Match[str], place: Place) -> str:
        code, shortcode = match["code"] or "", match["shortcode"] or ""
        if match[0].startswith("<!--"):
            if not match[0].endswith("-->"):
                raise BuildError(t("comment_not_closed"), place)
            return "<!-- -->"
        if shortcode.startswith("var"):  # those that exist were replaced on reading
            raise BuildError(t("no_variable", name=shortcode.split()[1]), place)
        if shortcode.startswith("meta"):
            if not (text := self.report.source.field(*shortcode.split()[1].split("."))):
                raise BuildError(t("no_meta", name=shortcode.split()[1]), place)
            return escape(text)
        if not code:
            return _PAGE_BREAK
        if match["ticks"] != "`" or not code.startswith("{python}"):
            return match[0].replace("`{{python}}", "`{python}")
        with self._guarded(place, True), redirect_stdout(sys.stderr):
            self.report.notices += doubts_in(code.removeprefix("{python}"), place, self.namespace, "eval")
            expression = parse_python(f"({code.removeprefix('{python}')}\n)", place, "eval")
            value = eval(compile(expression, place.file, "eval"), self.namespace)
            if value is None or (isinstance(value, tuple) and not value):
                raise BuildError(t("inline_is_empty"))
            if type(value).__module__.partition(".")[0] != "calc" and hasattr(value, "_repr_markdown_"):
                return str(value._repr_markdown_())
            return self.report.printer.inline(value)

    @contextmanager
    def _guarded(self, place: Place, warn: bool) -> Iterator[None]:
        self.files.add(place.file)
        try:
            with warnings.catch_warnings(record=True) as caught:
                yield
        except (Exception, SystemExit) as error:
            raise self._explained(error, place) from None
        self.report.notices += [Notice(str(warning.message), place) for warning in caught if warn]
        for check in reversed(self.report.run.checks):
            if check in self.made_at:
                break
            self.made_at[check] = place

    def _explained(self, error: BaseException, cell: Place) -> BuildError:
        """The error at the report's own line, without our traceback."""
        folder = self.report.source.path.parent
        frames = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
        if isinstance(error, SyntaxError):
            frames.append((error.filename or "", error.lineno))
        cause = cause_of(error, self.namespace)
        own = [Place(file, line) for file, line in frames if file in self.files]
        modules = [Place(Path(file).name, line) for file, line in frames if is_authors(file, folder)]
        where = [*own[:-1][:1], *modules[-1:]]
        return BuildError(t("via", cause=cause, places=where) if where else cause, own[-1] if own else cell)
