"""The parts that every memoria carries: summary of checks, codes applied, program statement, signature."""

import re
from collections.abc import Mapping

from calc import __version__
from calc.core.checks import Check, Verdict, governing, overall
from calc.core.element import Element
from calc.core.programs import Program
from calc.core.refs import Basis, Code, Ref
from calc.core.run import Run
from calc.core.texts import Text, Words
from calc.core.values import Value
from calc.present.numbers import percentage, t
from calc.present.printer import Printer
from calc.present.words import div, pipe_table, sentence, words

LONGEST_LIST = 100
"""Checks; about three pages."""


def verdict_sentence(run: Run) -> Text:
    counts = {verdict: sum(check.verdict is verdict for check in run.checks) for verdict in Verdict}
    order = (Verdict.FAIL, Verdict.NOT_CHECKED, Verdict.PASS, Verdict.NOT_APPLICABLE)
    parts = [t(f"{'one' if counts[v] == 1 else 'many'}_{v.value}", n=counts[v]) for v in order if counts[v]]
    if not run.checks:
        return t("no_checks")
    return t("one_check" if len(run.checks) == 1 else "many_checks", n=len(run.checks), parts=parts)


def specified_parts(run: Run) -> list[Element]:
    return [element for element in run.elements if element.standing == "specification"]


def specified_notice(run: Run) -> str:
    names = [part.name for part in specified_parts(run)]
    return str(t("specified_parts", names=names)) if names else ""


def verdict_markdown(run: Run) -> str:
    verdict = overall(run.checks)
    return div(f".overall .{verdict.value}", f"{words(verdict_sentence(run))} {words(verdict)}")


def _top_element(check: Check) -> Element | None:
    """The outermost that adds checks: one that only wraps another, as a sizing does, gives way to it."""
    top = element = check.element
    while top is not None and element is not None and (element := element.parent) is not None:
        if len(element.checks) > len(top.checks):
            top = element
    return top


def _name_in_top_element(check: Check) -> str:
    """After the name of its part, unless that only repeats the element's, as a member's analysis does."""
    part, top = check.element, _top_element(check)
    if part is None or top is None or part is top or part.name.startswith(f"{top.name} ("):
        return words(check.name)
    return f"{words(part.shown_name)}: {words(check.name)}"


def summary_rows(run: Run) -> list[Check]:
    """Each top element's governing check, every other that is not acceptable, and all those of no element."""
    groups: dict[Element | Check, list[Check]] = {}
    for check in run.checks:
        top = _top_element(check)
        groups.setdefault(check if top is None else top, []).append(check)
    rows = []
    for checks in groups.values():
        # A spacing that is met, however narrowly, says nothing of how much strength is left.
        worked = [c for c in checks if c.element is None or c not in c.element.listed]
        worst = governing(worked if any(c.utilisation is not None for c in worked) else checks)
        rows += [check for check in checks if check is worst or not check.verdict.acceptable]
    return rows


def summary_markdown(printer: Printer) -> str:
    run = printer.run
    specified = [div(".note", words(notice))] if (notice := specified_notice(run)) else []
    if not run.checks:
        return "\n\n".join([words(verdict_sentence(run)), *specified])
    rows = summary_rows(run)
    every = len(rows) == len(run.checks)
    return "\n\n".join(
        [
            verdict_markdown(run),
            _checks_table(printer, rows, t("check" if every else "governing_check"), t("summary_caption")),
            *specified,
        ]
    )


def _checks_table(printer: Printer, checks: list[Check], title: Words, caption: Words) -> str:
    rows = []
    for index, check in enumerate(checks):
        name, top = _name_in_top_element(check), _top_element(check)
        shown = check in printer.shown
        repeated = index > 0 and _top_element(checks[index - 1]) is top
        rows.append(
            [
                "" if top is None or repeated else words(top.name),
                f"[{name}](#{printer.anchor(check)})" if shown else f"{name} ({words(t('not_shown'))})",
                "—" if check.utilisation is None else words(percentage(check.utilisation)),
                words(check.verdict),
                f"[→](#{printer.anchor(check)}){{.page}}" if shown else "—",
            ]
        )
    for part in specified_parts(printer.run):
        page = f"[→](#{printer.anchor(part)}){{.page}}" if part in printer.shown else "—"
        rows.append([words(part.name), words(t("specified")), "—", words(t("not_calculated")), page])
    titles = [words(text) for text in (t("element"), title, t("utilisation"), t("verdict"), t("see"))]
    skip = 0 if any(row[0] for row in rows) else 1
    return div(".checks", pipe_table(titles[skip:], "llrcr"[skip:], [r[skip:] for r in rows], words(caption)))


def all_checks_markdown(printer: Printer) -> str:
    """The full list, where the summary leaves some out. If long, only what is printed nowhere else."""
    checks, caption = list(printer.run.checks), t("all_checks_caption")
    summarised = set(summary_rows(printer.run))
    if len(checks) > LONGEST_LIST:
        checks = [check for check in checks if check not in printer.shown and check not in summarised]
        caption = t("other_checks_caption")
    if summarised.issuperset(checks):
        return ""
    table = _checks_table(printer, checks, t("check"), caption)
    return f"# {words(t('all_checks'))} {{#memoria-checks}}\n\n{table}"


def codes_used(run: Run) -> dict[Code, list[Ref]]:
    used: dict[Code, list[Ref]] = {}
    cited = [step.ref for step in run.steps] + [check.ref for check in run.checks]
    for ref in dict.fromkeys(filter(None, cited)):
        used.setdefault(ref.code, []).append(ref)
    return used


def standing(code: Code) -> Text | str:
    return "" if code.in_force is None else t("in_force" if code.in_force else "repealed")


def code_paragraph(code: Code) -> str:
    facts = [
        fact[:1].upper() + fact[1:]
        for fact in map(sentence, (code.title, code.edition, standing(code), code.note))
    ]
    return f"**{words(code.name)}.** {' '.join(filter(None, facts))}"


def repealed_notice(run: Run) -> str:
    names = [code.name for code in codes_used(run) if code.in_force is False]
    return str(t("uses_repealed", codes=names)) if names else ""


def in_numeric_order(clause: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(5), clause)


def codes_markdown(run: Run) -> str:
    blocks = [f"# {words(t('codes'))} {{#memoria-codes}}"]
    used = codes_used(run)
    if notice := repealed_notice(run):
        blocks.append(div(".notice", words(notice)))
    for code, refs in sorted(used.items(), key=lambda pair: not pair[0].edition):
        lines = []
        for basis in Basis:
            clauses = [ref.clause for ref in refs if ref.basis is basis]
            if any(clauses):
                listed = "; ".join(map(words, sorted({str(c) for c in clauses if c}, key=in_numeric_order)))
                lines.append(f"- {words(t(f'basis_{basis.value}'))}: {listed}.")
            elif clauses and basis is not Basis.DERIVED:
                is_source = code.in_force is None and basis is Basis.UNCONFIRMED
                lines.append(
                    f"- {sentence(t('source_unconfirmed' if is_source else f'basis_{basis.value}'))}"
                )
        blocks += [code_paragraph(code), "\n".join(lines)]
    return "\n\n".join(filter(None, blocks if used else [*blocks, words(t("no_codes"))]))


def program_markdown(
    run: Run, build: Mapping[str, str] | None = None, libraries: Mapping[str, str] | None = None
) -> str:
    """What CTE DB SE 2.1.1, paragraph 3, asks of calculations made with a computer."""
    names = [
        element.name for element in run.elements if element.parent is None and element.standing == "design"
    ]
    paragraphs = [
        ("program", t("program_is", version=__version__)),
        (
            "program_field",
            t("program_field_elements", names=names) if 0 < len(names) <= 20 else t("program_field_is"),
        ),
        ("program_input", t("program_input_is")),
        ("program_output", t("program_output_is")),
    ]
    if build:
        paragraphs.append(("program_build", _build_statement(build, libraries or {})))
    body = [f"**{words(t(title))}.** {words(text)}" for title, text in paragraphs]
    if others := _other_programs(run):
        body += [words(t("other_programs")), *others]
    body[-1] = div(".intro", body[-1])  # keeps the signature from standing alone on a page
    heading = t("programs_heading" if others else "program_heading")
    return "\n\n".join([f"# {words(heading)} {{#memoria-program}}", words(t("program_intro")), *body])


def _build_statement(build: Mapping[str, str], libraries: Mapping[str, str]) -> Text:
    version = build["program"]
    return t(
        "program_build_is",
        version=t("program_commit", version=version, commit=build["commit"][:12])
        if build["commit"]
        else version,
        code=build["code"],
        tables=build["tables"],
        python=build["python"],
        libraries=", ".join(f"{name}\u00a0{number}" for name, number in libraries.items()),
    )


def _programs_used(run: Run) -> dict[Program, dict[str, None]]:
    """Each other program, and the names of the outermost elements that use its results."""
    used: dict[Program, dict[str, None]] = {
        step.source: {} for step in run.steps if isinstance(step.source, Program)
    }
    records: list[Value | Check] = [*run.steps, *run.checks] if used else []
    for record in records:
        top = record.element
        while top is not None and top.parent is not None:
            top = top.parent
        for value in (record, *record.depends_on):
            if top is not None and isinstance(source := getattr(value, "source", None), Program):
                used[source][top.name] = None
    return used


def _other_programs(run: Run) -> list[str]:
    """What the author has not said of a program is printed as missing, for them to see before signing."""
    blocks = []
    for program, parts in _programs_used(run).items():
        facts: dict[str, Words] = {
            fact: program.fact(fact) or t("not_stated") for fact in ("version", "purpose", "field")
        }
        facts |= {fact: program.fact(fact) for fact in ("inputs", "results")} | {"parts": ", ".join(parts)}
        lines = [sentence(t(f"other_{fact}", text=text)) for fact, text in facts.items() if text]
        blocks.append(" ".join([f"**{words(program.fact('name'))}.**", *lines]))
    return blocks


def signature_markdown(project: Mapping[str, str]) -> str:
    blank = "\u2009".join("." * 40)
    dated = ", ".join(filter(None, (project.get("lugar"), project.get("fecha")))) or t(
        "place_and_date", blank=blank
    )
    number = t("registration_is", number=project.get("colegiado") or blank[:40])
    signer = [t("signed", name=project.get("autor") or blank), project.get("titulacion"), number]
    return div(
        ".signature", words(dated), div(".signer", "\\\n".join(words(line) for line in signer if line))
    )
