"""The catalogue table, and the content of each source's page."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.comparison_keys import PanelEntry
from gmice_atlas.analysis.curve import typical_curve
from gmice_atlas.audit.results import Result
from gmice_atlas.figures.overlays import overlay_chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.text import NOT_STATED, with_mark
from gmice_atlas.pages import captions
from gmice_atlas.pages.blocks import Badge, Cell, Figure, Link, Table, anchor, source_inputs, source_page
from gmice_atlas.pages.consistency import results_table
from gmice_atlas.pages.table_files import downloadable
from gmice_atlas.pages.verdicts import verdict
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice, worded
from gmice_atlas.relations.records import catalogue_rows, definition, formulas, parameter_text
from gmice_atlas.relations.schema.relation_keys import Shared
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import paragraph, say

MOST_PANELS = 8
_SHARED = {"region": "Region", "component": "Component", "method": "Method", "records": "Data", "via": "Taken from"}


@dataclass(frozen=True)
class RelationView:
    id: str
    name: str
    page: str
    cite: str | None
    evidence: Badge
    # TeX, and the scope of each equation.
    formulas: list[tuple[str, str]]
    # The facts needed to use the relation, then the rest.
    essentials: str
    details: str


@dataclass(frozen=True)
class SourcePage:
    id: str
    label: str
    cite: str | None
    evidence: Badge
    facts: str
    relations: list[RelationView]
    tables: list[Table]
    differences: list[Table]
    verdict: str
    audit: Table | None
    figure: Figure | None


def _sentences(facts: dict[str, object], *more: str) -> str:
    listed = [say("sources.fact", name=name, value=str(value).rstrip(".")) for name, value in facts.items() if value]
    return paragraph(*listed, *more)


def _shared_facts(entry: Shared, given: Collection[str], evidence: str) -> dict[str, object]:
    facts = {title: worded(getattr(entry, key), evidence) for key, title in _SHARED.items() if key in given}
    # An own fit has no paper that could have stated it.
    return {title: fact for title, fact in facts.items() if (fact, evidence) != (NOT_STATED, "own-fit")}


def _left_to_relations(source: Source) -> set[str]:
    """The keys that some relation gives and the file's head does not. They are not unknown for the whole source."""
    return {key for relation in source.relations.values() for key in relation.own_keys} - source.entry.model_fields_set


def _essentials(relation: Gmice) -> str:
    if relation.kind == "missing":
        return say("sources.missing", measure=relation.measure)
    key = {"bands": "sources.bands", "points": "sources.points", "combined": "sources.combined"}.get(relation.kind)
    rule = say(key, definition=definition(relation)) if key else ""
    unit = relation.quantity.unit_label(relation.printed_unit)
    unit = say("sources.unit_assumed", unit=unit) if relation.entry.unit_assumed else unit
    facts: dict[str, object] = {
        "Scale": relation.scale_words,
        "Range": relation.range_words,
        "Kind": relation.basis if relation.basis != NOT_STATED else "",
        "σ": relation.worded(relation.sigmas_text or NOT_STATED),
        "Printed in": relation.where,
        "Doubtful": relation.doubtful,
        "Warning": relation.entry.warning,
    }
    parameters = [relation.worded(f"{parameter_text(*item)}.") for item in relation.parameters.items()]
    return paragraph(rule, say("sources.unit", measure=relation.measure, unit=unit), _sentences(facts, *parameters))


def relation_view(relation: Gmice, source: Source, styles: Styles) -> RelationView:
    """A relation's typeset equations and facts, as its source's page shows them."""
    entry, constants = relation.entry, relation.equations.constants if relation.equations else []
    errors = ", ".join(f"{constant.printed} ± {constant.error}" for constant in constants if constant.error)
    particulars = _shared_facts(entry, relation.own_keys | _left_to_relations(source), relation.evidence)
    return RelationView(
        relation.id,
        with_mark(relation.id, styles.marked),
        source_page(source.id),
        source.cite,
        Badge(relation.evidence),
        formulas(relation, tex=True),
        _essentials(relation),
        _sentences({"Standard errors": errors} | particulars, entry.note, *(sigma.note for sigma in relation.sigmas)),
    )


def _curves_figure(source: Source, styles: Styles) -> Figure | None:
    """The source's own curves, one panel to a measure, with the sigma band and means of the first in each."""
    selections: dict[tuple[str, str], Selection] = {}
    for relation in source.relations.values():
        curve = typical_curve(relation)
        # With M and R fixed, a relation can run to absurd motions; its own comparison shows it better.
        if curve is None or not curve.stretches() or curve.scenario:
            continue
        entry = PanelEntry(sigma=[relation.id] if relation.sigma else [])
        first = Selection(entry, relation.quantity, means=[relation] if relation.means else [])
        selections.setdefault((relation.measure, relation.family), first).curves.append(curve)
    if not (drawn := list(selections.values())[:MOST_PANELS]):
        return None
    return Figure(
        f"sources/{source.id}/curves",
        overlay_chart(drawn, styles),
        paragraph(say("sources.curves_caption"), captions.scenario(drawn), captions.marks(drawn)),
        say("sources.curves_alt"),
        source_inputs([source.id]),
        note=captions.particulars(drawn),
    )


def build_source_page(
    source: Source, results: Sequence[Result], catalogue: Catalogue, styles: Styles, differences: list[Table]
) -> SourcePage:
    """A source's facts, relations, printed tables, audit and figure."""
    entry = source.entry
    given = _SHARED.keys() - _left_to_relations(source) if source.evidence != "missing" else entry.model_fields_set
    tables = [
        Table(
            table.columns,
            [[cell or "–" for cell in row] for row in table.rows],
            paragraph(say("sources.printed_table", where=table.where), table.title),
            anchor("tbl", "printed", number),
            [table.note] if table.note else [],
        )
        for number, table in enumerate(source.tables.values())
        if table.is_printed
    ]
    shown = [result for result in results if result.automatic or result.is_raised]
    audit = results_table(shown, catalogue, say("sources.checks_table"), "tbl-checks") if shown else None
    return SourcePage(
        source.id,
        source.label,
        source.cite,
        Badge(source.evidence),
        _sentences(_shared_facts(entry, given, source.evidence), entry.note),
        [relation_view(relation, source, styles) for relation in source.relations.values()],
        [downloadable(table, f"sources/{source.id}") for table in tables],
        differences,
        verdict(results, catalogue) if results else "",
        audit and downloadable(audit, f"sources/{source.id}"),
        _curves_figure(source, styles),
    )


def catalogue_table(sources: list[Source], styles: Styles) -> Table:
    """A row for each relation, and for each missing source."""
    rows: list[list[Cell]] = [
        [
            Link(with_mark(row["id"], styles.marked), source_page(row["source"])),
            *(str(row[key] or "–") for key in ("year", "measure", "scale", "valid", "region")),
            Badge("doubtful" if row.get("doubtful") else row["evidence"]),
        ]
        for row in catalogue_rows(sources)
    ]
    return Table(
        ["Relation", "Year", "Measure", "Scale", "Range", "Region", "Evidence"],
        rows,
        say("sources.catalogue_table"),
        "tbl-catalogue",
        download="tables/catalogue",
    )
