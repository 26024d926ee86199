"""The audit as a chapter."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from gmice_atlas.analysis.audit.results import AGREES, DIFFERS, UNTESTABLE, RefitLine, Result
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.figures.chart import Key, Line, Panel, Style, coordinates, intensity_axis, listed, log_axis
from gmice_atlas.figures.overlays import curve_lines, means_points, side_by_side
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import fixed
from gmice_atlas.pages.blocks import (
    Badge,
    Cell,
    Figure,
    Link,
    Section,
    Table,
    anchor,
    counted,
    source_inputs,
    source_page,
)
from gmice_atlas.relations.catalogue import Catalogue

_STATUSES = (AGREES, DIFFERS, UNTESTABLE)
_REFIT = Style("#c4c4c4", width=3.5, layer=2)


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
        stated = f"Stated: {result.says.rstrip('.')}." if result.says not in ("", previous) else ""
        finding = " ".join(filter(None, [stated, result.message, result.note and f"Note: {result.note}"]))
        numbers = [result.printed_text, result.computed_text, fixed(result.degrees)]
        rows.append([result.where, Badge(result.status), *numbers, finding])
        previous = result.says
    return Table(["Where", "Status", "Printed", "Computed", "Degrees", "Finding"], rows, caption, label)


def _refit_panel(refit: RefitLine, catalogue: Catalogue, styles: Styles) -> Panel:
    relation = catalogue[refit.relation]
    points, points_key = means_points(relation, styles)
    degrees = np.array([min(points.x), max(points.x)])
    style = replace(styles.of(relation), marker="")
    motions = 10 ** np.clip((degrees - refit.intercept) / refit.slope, -9, 9)
    marks = [*curve_lines(Curve(relation), style), Line(listed(degrees), listed(motions), _REFIT), points]
    equation = f"I = {refit.intercept:.3f} + {refit.slope:.3f} x".replace("+ -", "- ").replace("-", "−")
    keys = [points_key, Key("Printed line", style), Key(f"Refit, {refit.method}: {equation}", _REFIT)]
    x, y = (
        intensity_axis([relation.scale], coordinates(marks, "x")),
        log_axis(relation.quantity.axis, coordinates(marks, "y")),
    )
    return Panel(x, y, marks, styles.name(relation, relation.measure), keys)


def _source_section(source_id: str, results: list[Result], catalogue: Catalogue, styles: Styles) -> Section:
    label = catalogue.sources[source_id].label
    section = Section(label)
    if differing := [result for result in results if result.status == DIFFERS or result.stale]:
        section.blocks.append(results_table(differing, f"Differences in {label}.", anchor("tbl", "differs", source_id)))
    if refits := list(dict.fromkeys(result.refit for result in results if result.refit)):
        section.blocks.append(
            Figure(
                f"consistency/{source_id}",
                side_by_side([_refit_panel(refit, catalogue, styles) for refit in refits]),
                f"The printed means and lines of {label}, and the refit; x is log10 of motion.",
                "Mean motion at each degree, with the printed and the refitted line. A table gives their coefficients.",
                source_inputs([source_id]),
            )
        )
    if others := [result for result in results if not result.automatic and result not in differing]:
        section.blocks.append(
            results_table(others, f"The other statements of {label}.", anchor("tbl", "stated", source_id))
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
    summary = (
        f"The audit makes {counted(len(results), 'check')} of {counted(len(by_source), 'source')}. "
        f"Agree: {agree}. Differ: {differ}. Untestable: {untestable}."
    )
    by_size = sorted(differing, key=lambda result: -(result.degrees or 0))
    one_each = list({result.source: result for result in reversed(by_size)}.values())
    largest = [
        f"{catalogue.sources[r.source].label}, {r.where}: {r.message}"
        + (f" That is {fixed(r.degrees)} degrees." if r.degrees and r.printed else "")
        for r in sorted(one_each, key=by_size.index)[:5]
    ]
    overview = Table(["Source", "Agrees", "Differs", "Untestable"], rows, "Results of the audit.", "tbl-audit")
    return Consistency(
        summary, largest, overview, [_source_section(n, f, catalogue, styles) for n, f in reported.items()]
    )


def _counts(results: Sequence[Result]) -> list[str]:
    counts = Counter(result.status for result in results)
    return [str(counts[status]) for status in _STATUSES]
