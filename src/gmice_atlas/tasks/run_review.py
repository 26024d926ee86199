"""`review`: from a manuscript's source file to a referee's report."""

from dataclasses import dataclass
from pathlib import Path

from gmice_atlas.audit.results import UNTESTABLE
from gmice_atlas.project import Project
from gmice_atlas.publishing.review_files import report_paths, write_review
from gmice_atlas.publishing.settings import Settings


@dataclass(frozen=True)
class Review:
    """The `files` that were written, the `points` to raise with the authors, and the `results` of `check --json`."""

    files: list[Path]
    points: list[str]
    results: list[dict[str, object]]
    # How many of its comparisons with other curves could not be computed.
    unchecked: int


def run_review(project: Project, file: Path, out: Path, formats: str, engine: str, force: bool) -> Review:
    """`formats` are separated by commas. With `force`, a report that has been edited is replaced."""
    paths = report_paths(file, out, formats, force)
    report = write_review(file, project, paths, Settings.choose(engine, "html,pdf"))
    unchecked = sum(each.status == UNTESTABLE and each.kind in ("curve", "unchecked") for each in report.results)
    return Review(paths, report.queries, [result.record() for result in report.results], unchecked)
