"""What a document says of its own standing: a draft, or an issued revision, and the table of revisions."""

from dataclasses import dataclass
from pathlib import Path

from calc.core.data import DATA_FILE
from calc.core.run import Run
from calc.core.texts import current_language
from calc.present.words import pipe_table, words
from calc.publish.messages import t
from calc.publish.project import dated
from calc.review.departures import departures
from calc.review.results import results_of
from calc.review.revisions import Revision, list_revisions
from calc.review.revisions_store import chain_damage


@dataclass(frozen=True)
class Standing:
    earlier: tuple[Revision, ...] = ()
    issued: Revision | None = None
    """The revision that this document is; None for a draft."""

    @property
    def mark(self) -> str:
        """For the foot of every page."""
        if self.issued is None:
            return str(t("draft_mark"))
        return str(t("revision_mark", n=self.issued.number, code=self.issued.fingerprint))

    def on_cover(self, typed: str) -> str:
        """`typed` is the data file's own `revision`, which holds until one is issued."""
        if self.issued is not None:
            return str(t("revision_on_cover", n=self.issued.number, code=self.issued.fingerprint))
        if self.earlier:
            return str(t("draft_after", n=self.earlier[-1].number))
        return " · ".join(filter(None, (typed, self.mark)))

    def table_markdown(self) -> str:
        rows = [_row(revision) for revision in (*self.earlier, self.issued) if revision is not None]
        if not rows:
            return ""
        titles = [words(t(f"revisions_{name}")) for name in ("number", "date", "message", "verdict", "code")]
        note = t("revisions_of_draft") if self.issued is None else t("revisions_of_issued")
        heading = f"# {words(t('revisions_heading'))} {{#memoria-revisions}}"
        return "\n\n".join([heading, words(note), pipe_table(titles, "cllcl", rows)])


def _row(revision: Revision) -> list[str]:
    day = dated({}, revision.manifest["date"])
    parts = day.get("iso_date", "").split("-")
    date = "/".join(parts if current_language.get() == "eu" else parts[::-1]) or day.get("fecha", "—")
    cells = (str(revision.number), date, revision.message, revision.verdict, revision.fingerprint)
    return [words(cell) for cell in cells]


def standing_of(path: Path, run: Run, project: dict[str, str], overridden: bool = False) -> Standing:
    """A build is the last revision if it has its sources and states the same, and otherwise a draft."""
    revisions = tuple(list_revisions(path))
    if revisions and not overridden and _is_same(revisions, path.parent, run, project):
        return Standing(revisions[:-1], revisions[-1])
    return Standing(revisions)


def _is_same(revisions: tuple[Revision, ...], folder: Path, run: Run, project: dict[str, str]) -> bool:
    revision = revisions[-1]
    names = revision.source_names
    return (
        run.language == revision.manifest["language"]
        and project == revision.manifest["project"]
        and (DATA_FILE in names or not (folder / DATA_FILE).exists())
        and all(_same_content(folder / name, revision.sources / name) for name in names)
        and not chain_damage(revisions)
        and not departures(revision.results, results_of(run))
    )


def _same_content(*paths: Path) -> bool:
    """But for the line ends of a text, which git changes in the working files."""
    try:
        contents = [path.read_bytes() for path in paths]
    except OSError:
        return False
    return len({raw if b"\0" in raw else raw.replace(b"\r\n", b"\n") for raw in contents}) == 1
