"""The audit as a chapter."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from gmice_atlas.audit.results import AGREES, DIFFERS, MINOR, UNTESTABLE, Result, by_cause, remarks_on, strongest_first
from gmice_atlas.figures.audit_charts import refit_panel
from gmice_atlas.figures.overlays import side_by_side
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import fixed
from gmice_atlas.grouping import distinct, grouped
from gmice_atlas.pages.blocks import Badge, Cell, Figure, Link, Section, Table, anchor, source_inputs, source_page
from gmice_atlas.pages.table_files import downloadable
from gmice_atlas.pages.verdicts import relation_names, verdict
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.wording import counted, paragraph, say

_STATUSES = (AGREES, DIFFERS, UNTESTABLE)
# Each heading of a table of results, with its share of the page in per cent.
_COLUMNS = {"Relation": 11, "Where": 10, "Status": 9, "Printed": 7, "Computed": 9, "Degrees": 8, "Finding": 46}
_NUMBERED = re.compile(
    r"(?<![Ii]ts |[Tt]he |[Oo]ur )(?<![Tt]heir )(?<![’']s )\b(Tables?|Figures?|Figs?\.) [\dIVX]+\b(?! of [A-Z])"
)


@dataclass(frozen=True)
class Consistency:
    summary: str
    # Each reported source's label and verdict.
    verdicts: list[tuple[str, str]]
    overview: Table
    sections: list[Section]
    # One finding for the home page.
    headline: str
    # The differences that move a curve, for the PDF's short report.
    moving: Table


def results_table(results: Sequence[Result], catalogue: Catalogue, caption: str, label: str) -> Table:
    """Differences come first. What the results of one cause or one refit share is said once, after the last."""
    groups = by_cause(results)
    ordered = [result for group in groups for result in group] + [r for r in results if r.status != DIFFERS]
    remarks = {id(group[-1]): remarks_on(group) for group in groups}
    rows: list[list[Cell]] = []
    for previous, result, following in zip([None, *ordered], ordered, [*ordered[1:], None], strict=False):
        is_first = not (previous and previous.says == result.says)
        key = "consistency.stated_of_its_curve" if result.kind == "curve" else "consistency.stated"
        stated = say(key, statement=result.says.rstrip(".")) if result.says and is_first else ""
        shared = remarks.get(id(result), result.remarks_before(following) if result.status != DIFFERS else [])
        is_noted = result.note and not (following and (following.cause, following.note) == (result.cause, result.note))
        note = say("consistency.note", note=result.note) if is_noted else ""
        numbers = [result.printed_text, result.computed_text, fixed(result.degrees)]
        finding = _with_its(paragraph(stated, result.message, *shared, note))
        about = relation_names(result.relations, result.source, catalogue) or say("consistency.no_relation")
        rows.append([about, _with_its(result.where), Badge(result.status), *numbers, finding])
    return Table(list(_COLUMNS), rows, caption, label, widths=list(_COLUMNS.values()))


def _source_section(source_id: str, results: list[Result], catalogue: Catalogue, styles: Styles) -> Section:
    label = catalogue.sources[source_id].label
    section = Section(label, [verdict(results, catalogue)])
    if differing := [result for result in results if result.is_raised or result.stale]:
        section.blocks.append(
            results_table(
                differing,
                catalogue,
                say("consistency.differences_table", label=label),
                anchor("tbl", "differs", source_id),
            )
        )
    if refits := distinct(result.refit for result in results if result.refit):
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
        caption = say("consistency.statements_table", label=label)
        table = results_table(others, catalogue, caption, anchor("tbl", "stated", source_id))
        section.blocks.append(replace(table, fold=say("consistency.fold", count=len(others))))
    return section


def consistency(results: Sequence[Result], catalogue: Catalogue, styles: Styles) -> Consistency:
    """The chapter on the audit: a summary, an overview, and a section for each source that has something to report."""
    by_source = grouped(results, lambda result: result.source)
    reported = {
        name: of_source
        for name, of_source in by_source.items()
        if any(not r.automatic or r.is_raised for r in of_source)
    }
    named = reported if catalogue.is_whole else by_source
    rows: list[list[Cell]] = [
        [Link(catalogue.sources[name].label, source_page(name)), *_counts(of_source)]
        for name, of_source in named.items()
    ]
    if rest := [result for result in results if result.source not in named]:
        rows.append([say("consistency.others"), *_counts(rest)])
    differing = [result for result in results if result.status == DIFFERS]
    stated, routine = ([result for result in results if result.automatic == kind] for kind in (False, True))
    agree, differ, untestable, moving = map(int, _counts(stated))
    papers = counted(len({result.source for result in stated}), "paper")
    summary = paragraph(
        say(
            "consistency.statements",
            count=len(stated),
            papers=papers,
            agree=agree,
            differ=differ,
            untestable=untestable,
        )
        if stated
        else "",
        say("consistency.effects", moving=moving, minor=MINOR) if differ else "",
        say("consistency.routine", differences=counted(int(_counts(routine)[1]), "difference")) if routine else "",
    )
    verdicts = [(catalogue.sources[name].label, verdict(of_source, catalogue)) for name, of_source in reported.items()]
    overview = Table(
        ["Source", "Agrees", "Differs", "Untestable", "Moves a curve"],
        rows,
        say("consistency.overview_table"),
        "tbl-audit",
    )
    sections = [_source_section(name, of_source, catalogue, styles) for name, of_source in reported.items()]
    for section in sections:
        section.change_tables(lambda table: downloadable(table, "consistency"))
    counts = {"count": len(stated), "moving": moving, "other": differ - moving}
    key = "consistency.headline_by_effect" if differ else "consistency.headline_none"
    headline = say(key, papers=papers, minor=MINOR, **counts) if stated else ""
    # Only a difference that matters is worth a paper's name on the home page.
    for group in by_cause(result for result in differing if result.moves_a_curve)[:1]:
        finding = say("consistency.largest", finding=_in_brief(strongest_first(group)[0], catalogue))
        headline = paragraph(headline, finding, say("consistency.whose_fault"))
    return Consistency(
        summary, verdicts, downloadable(overview, "consistency"), sections, headline, _moving_table(results, catalogue)
    )


def _moving_table(results: Sequence[Result], catalogue: Catalogue) -> Table:
    """One row for each cause."""
    groups = by_cause(result for result in results if result.moves_a_curve)
    rows, leading = [], [strongest_first(group)[0] for group in groups]
    for largest in sorted(leading, key=lambda result: -(result.degrees or 0)):
        note = say("consistency.note", note=largest.note) if largest.note else ""
        label = catalogue.sources[largest.source].label
        about = relation_names(largest.relations, largest.source, catalogue)
        where, finding = _with_its(largest.where), _with_its(paragraph(largest.message, note))
        rows.append([label, about, where, fixed(largest.degrees), finding])
    return Table(
        ["Source", "Relation", "Where", "Degrees", "Finding"], rows, say("consistency.moving_table"), "tbl-moving"
    )


def _counts(results: Sequence[Result]) -> list[str]:
    counts = Counter(result.status for result in results)
    return [*(str(counts[status]) for status in _STATUSES), str(sum(result.moves_a_curve for result in results))]


def _in_brief(result: Result, catalogue: Catalogue) -> str:
    label = catalogue.sources[result.source].label
    size = say("consistency.size", degrees=result.degrees) if result.degrees and result.printed else ""
    return _with_its(
        paragraph(say("consistency.finding", label=label, where=result.where, message=result.message), size)
    )


def _with_its(text: str) -> str:
    """A paper's "Table 2" as "its Table 2", since our own pages have one too."""
    return re.sub(r"(^|(?<=\. ))its ", "Its ", _NUMBERED.sub(r"its \g<0>", text))
