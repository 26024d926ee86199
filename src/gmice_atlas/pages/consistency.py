"""The audit as a chapter."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from gmice_atlas.analysis.audit.results import AGREES, DIFFERS, UNTESTABLE, Result
from gmice_atlas.figures.overlays import side_by_side
from gmice_atlas.figures.refit_charts import refit_panel
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import fixed
from gmice_atlas.pages.blocks import Badge, Cell, Figure, Link, Section, Table, anchor, source_inputs, source_page
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.wording import counted, paragraph, say

MOST_ON_HOME_PAGE = 5
_STATUSES = (AGREES, DIFFERS, UNTESTABLE)


@dataclass(frozen=True)
class Consistency:
    summary: str
    # The differences that move intensity most, for the home page.
    largest: list[str]
    overview: Table
    sections: list[Section]


def results_table(results: Sequence[Result], caption: str, label: str) -> Table:
    rows: list[list[Cell]] = []
    previous = ""
    for result in results:
        # A statement is quoted once, with the first of its results.
        stated = (
            say("consistency.stated", statement=result.says.rstrip(".")) if result.says not in ("", previous) else ""
        )
        finding = paragraph(stated, result.message, say("consistency.note", note=result.note) if result.note else "")
        numbers = [result.printed_text, result.computed_text, fixed(result.degrees)]
        rows.append([result.where, Badge(result.status), *numbers, finding])
        previous = result.says
    return Table(["Where", "Status", "Printed", "Computed", "Degrees", "Finding"], rows, caption, label)


def _source_section(source_id: str, results: list[Result], catalogue: Catalogue, styles: Styles) -> Section:
    label = catalogue.sources[source_id].label
    section = Section(label)
    if differing := [result for result in results if result.status == DIFFERS or result.stale]:
        section.blocks.append(
            results_table(
                differing, say("consistency.differences_table", label=label), anchor("tbl", "differs", source_id)
            )
        )
    if refits := list(dict.fromkeys(result.refit for result in results if result.refit)):
        section.blocks.append(
            Figure(
                f"consistency/{source_id}",
                side_by_side([refit_panel(refit, catalogue, styles) for refit in refits]),
                say("consistency.refit_caption", label=label),
                say("consistency.refit_alt"),
                source_inputs([source_id]),
            )
        )
    if others := [result for result in results if not result.automatic and result not in differing]:
        section.blocks.append(
            results_table(others, say("consistency.statements_table", label=label), anchor("tbl", "stated", source_id))
        )
    return section


def consistency(results: Sequence[Result], catalogue: Catalogue, styles: Styles) -> Consistency:
    by_source = {source: list(found) for source, found in groupby(results, lambda result: result.source)}
    reported = {
        name: found for name, found in by_source.items() if any(not r.automatic or r.status == DIFFERS for r in found)
    }
    rows: list[list[Cell]] = [
        [Link(catalogue.sources[name].label, source_page(name)), *_counts(found)] for name, found in reported.items()
    ]
    if rest := [result for result in results if result.source not in reported]:
        rows.append([f"{counted(len(by_source) - len(reported), 'source')} with routine checks only", *_counts(rest)])
    differing = [result for result in results if result.status == DIFFERS]
    agree, differ, untestable = _counts(results)
    summary = say(
        "consistency.summary",
        checks=counted(len(results), "check"),
        sources=counted(len(by_source), "source"),
        agree=agree,
        differ=differ,
        untestable=untestable,
    )
    largest = [_in_brief(result, catalogue) for result in _largest_of_each_source(differing)[:MOST_ON_HOME_PAGE]]
    overview = Table(
        ["Source", "Agrees", "Differs", "Untestable"], rows, say("consistency.overview_table"), "tbl-audit"
    )
    return Consistency(
        summary, largest, overview, [_source_section(n, f, catalogue, styles) for n, f in reported.items()]
    )


def _counts(results: Sequence[Result]) -> list[str]:
    counts = Counter(result.status for result in results)
    return [str(counts[status]) for status in _STATUSES]


def _largest_of_each_source(differing: Sequence[Result]) -> list[Result]:
    largest: dict[str, Result] = {}
    for result in sorted(differing, key=lambda result: -(result.degrees or 0)):
        largest.setdefault(result.source, result)
    return list(largest.values())


def _in_brief(result: Result, catalogue: Catalogue) -> str:
    label = catalogue.sources[result.source].label
    size = say("consistency.size", degrees=result.degrees) if result.degrees and result.printed else ""
    return paragraph(say("consistency.finding", label=label, where=result.where, message=result.message), size)
