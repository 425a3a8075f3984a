"""`memoria audit`."""

import sys
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from calc.cli.arguments import Language
from calc.cli.terminal import console, progress, refusing_bad_input, t
from calc.core.texts import Texts

audit_text = Texts("calc.review.audit")


def audit(
    file: Annotated[Path, typer.Argument(metavar="FILE", help=str(t("help_audit_file")))],
    as_json: Annotated[bool, typer.Option("--json", help=str(t("help_audit_json")))] = False,
    lang: Language = None,
) -> None:
    from calc.present.numbers import printed
    from calc.review.audit import audit_file
    from calc.review.audit.documents import place_in
    from calc.review.results import results_json

    with refusing_bad_input(lang):
        with progress() as stage:
            stage(t("auditing"))
            result = audit_file(file)
        place, unread = place_in(file), len(result.unread)
        share = round(unread / (result.checked + unread), 4) if result.checked + unread else None
        if as_json:
            sys.stdout.write(
                results_json({"file": str(file), "place": place, **asdict(result), "unread_share": share})
            )
            raise typer.Exit(1 if result.findings else 0)
        screen = console()
        for remarks, style in ((result.unread, "dim"), (result.assumed, "yellow"), (result.findings, "red")):
            for remark in remarks:
                said = audit_text(
                    f"remark_{remark.kind}",
                    printed=remark.printed,
                    recomputed=str(printed(remark.recomputed or 0.0)),
                    symbol=remark.symbol,
                    given=remark.given,
                    origin=str(audit_text(f"at_{place}", number=remark.origin)).lower(),
                    factor=str(printed(remark.factor or 1.0)),
                )
                formula = "".join(filter(str.isprintable, remark.formula))
                screen.print(
                    f"{audit_text(f'at_{place}', number=remark.line)}: {said}", style=style, soft_wrap=True
                )
                if formula:
                    screen.print(f"    {formula}", style="dim", soft_wrap=True)
        counts = {"checked": result.checked, "unread": unread, "findings": len(result.findings)}
        screen.print(str(audit_text("summary", **counts)), soft_wrap=True)
        if pages := sum(remark.kind in ("scan", "page") for remark in result.unread):
            screen.print(str(audit_text("pages_unread", count=pages)), style="yellow", soft_wrap=True)
        if result.checked:
            screen.print(str(audit_text("followed", count=result.followed)), soft_wrap=True)
        else:
            screen.print(str(audit_text("nothing_checked")), style="yellow", soft_wrap=True)
    raise typer.Exit(1 if result.findings else 0)
