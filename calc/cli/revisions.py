"""`memoria issue` and `memoria verify`."""

import sys
from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated

import typer

from calc.cli.arguments import AsJson, EngineName, Language, ReportPath
from calc.cli.terminal import console, print_error, progress, refusing_bad_input, t

if TYPE_CHECKING:
    from calc.publish.verifying import Verification


def issue(
    path: ReportPath,
    message: Annotated[str, typer.Option("--message", "-m", metavar="TEXT", help=str(t("help_message")))],
    date: Annotated[str, typer.Option("--date", metavar="DATE", help=str(t("help_issue_date")))] = "",
    force: Annotated[bool, typer.Option("--force", help=str(t("help_issue_force")))] = False,
    engine: EngineName = "auto",
    lang: Language = None,
) -> None:
    from calc.cli.verdicts import print_verdicts
    from calc.publish import issuing
    from calc.publish.engines import choose_engine

    with refusing_bad_input(lang):
        try:
            with progress() as stage:
                stage(t("issuing"))
                revision, report = issuing.issue(path, message, choose_engine(engine), date, lang, force)
        except issuing.NotAcceptable as refusal:
            print_verdicts(refusal.report)
            print_error(refusal)
            raise typer.Exit(1) from None
    print_verdicts(report)
    with report.run:
        console().print(str(t("issued_sources", names=revision.source_names)), soft_wrap=True)
        done = t("issued", n=revision.number, code=revision.full_fingerprint, path=revision.folder)
        console().print(str(done), soft_wrap=True)


def verify(
    path: ReportPath,
    hashes_only: Annotated[bool, typer.Option("--hashes-only", help=str(t("help_hashes_only")))] = False,
    as_json: AsJson = False,
    lang: Language = None,
) -> None:
    from calc.publish import verifying
    from calc.review.results import results_json

    with refusing_bad_input(lang):
        with progress() as stage:
            stage(t("verifying"))
            outcomes = list(verifying.verify(path, recalculate=not hashes_only))
        if as_json:
            listed = [asdict(each) | {"reasons": list(map(str, each.reasons))} for each in outcomes]
            sys.stdout.write(results_json({"format": 1, "revisions": listed}))
        else:
            for outcome in outcomes:
                _print_outcome(outcome)
    raise typer.Exit(1 if any(outcome.reasons for outcome in outcomes) else 0)


def _print_outcome(outcome: "Verification") -> None:
    facts = [t("verified_intact" if outcome.intact else "verified_altered")]
    if outcome.same_numbers is None:
        facts.append(t("verified_not_run"))
    else:
        facts.append(t("verified_same_numbers" if outcome.same_numbers else "verified_other_numbers"))
    if outcome.same_bytes is not None:
        facts.append(t("verified_same_bytes" if outcome.same_bytes else "verified_other_bytes"))
    code = "+".join(filter(None, (outcome.fingerprint, outcome.seal)))
    line = t("verified", n=outcome.number, code=code or "—", facts=facts)
    console().print(str(line), style="red" if outcome.reasons else "green", soft_wrap=True)
    for reason in outcome.reasons:
        console().print(f"  - {reason}", soft_wrap=True)
