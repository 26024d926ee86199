"""`score` and `field`."""

from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas import defaults
from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.cli import common
from gmice_atlas.cli.observation_options import (
    Columns,
    Each,
    Files,
    IntensityColumn,
    MeasureOption,
    PairsFile,
    ScaleOption,
    Seed,
    Unit,
    Within,
    print_dropped,
)
from gmice_atlas.files.text import with_mark
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.pages import score_tables
from gmice_atlas.pages.blocks import Table
from gmice_atlas.pages.field_summary import field_tables
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.known import Conditions
from gmice_atlas.relations.scales import optional_scale
from gmice_atlas.tasks.run_field import FieldOptions, run_field
from gmice_atlas.tasks.run_score import run_score
from gmice_atlas.tasks.usage_warnings import warn_of_using
from gmice_atlas.wording import counted


def _print(table: Table) -> None:
    common.print_table(table.header, table.rows)


def score(
    files: Files,
    relation: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Default: all that apply. Repeatable.")
    ] = None,
    within: Within = defaults.WITHIN_KM,
    measure: MeasureOption = None,
    scale: ScaleOption = None,
    settings: common.SetOption = None,
    seed: Seed = 0,
    plot: Annotated[Path | None, typer.Option(help="Draw the data, curves and residuals (.svg, .png or .pdf).")] = None,
    each: Each = False,
    pairs_file: PairsFile = None,
    intensity_column: IntensityColumn = None,
    column: Columns = None,
    absolute: common.AbsoluteOption = False,
    component: common.ComponentOption = None,
    unit: Unit = None,
    encoding: common.EncodingOption = None,
    decimal: common.DecimalOption = None,
    sheet: common.SheetOption = None,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    catalogue, known = Catalogue.of(project), Conditions.of_conversion(common.parse_settings(settings), component)
    options = ReadOptions(
        unit,
        encoding,
        decimal,
        sheet,
        scale=optional_scale(scale),
        intensity_column=intensity_column,
        columns=column or (),
        absolute=absolute,
        each=each,
    )
    pairs, scores = run_score(
        catalogue,
        files,
        relation or [],
        options,
        measure=measure,
        known=known,
        within=within,
        seed=seed,
        pairs_file=pairs_file,
        plot=plot,
    )
    ids = [entry.id for entry in scores.relations]
    warn_of_using(catalogue, (catalogue[name] for name in ids))
    if as_json:
        common.print_json(scores)
        return
    marked = marked_relations(catalogue, ids)
    pairs_of = f"{counted(scores.pairs, 'pair')} of intensity and {', '.join(scores.measures)}"
    print(f"{pairs_of}. Residual = observed - predicted.")
    print(*score_tables.sample_sentences(scores), sep="\n")
    print_dropped(scores.dropped)
    for columns in (score_tables.ranking_columns, score_tables.detail_columns):
        print()
        _print(score_tables.score_table(scores, columns, lambda name: with_mark(name, marked)))
    if pairs.is_pooled:
        events = score_tables.event_table(pairs, scores, lambda name: with_mark(name, marked))
        print("", events.caption, *events.notes, sep="\n")
        _print(events)
    print()
    if scores.not_told_apart:
        print(score_tables.tie_sentence(scores, str))
    for note in score_tables.score_notes(scores):
        print(note)
    common.print_legend(ids, marked)


def field(
    files: Files,
    lat: Annotated[float, typer.Option(help="Latitude of the epicentre.")],
    lon: Annotated[float, typer.Option(help="Longitude of the epicentre.")],
    magnitude: Annotated[float, typer.Option()],
    strike: Annotated[float, typer.Option(help="Degrees clockwise from north.")],
    relation: Annotated[str | None, typer.Option(metavar="ID", help="A PGA relation. Default: the model's.")] = None,
    depth: Annotated[float | None, typer.Option("--C", help="Pseudo-depth in km. Default: the model's.")] = None,
    amplitude: Annotated[float | None, typer.Option("--A", help="Default: calibrated on the reports.")] = None,
    category: Annotated[str | None, typer.Option(help="The column of ground categories.")] = None,
    corrections: Annotated[str | None, typer.Option(help="estimated (default) or published.")] = None,
    lowest: Annotated[
        float, typer.Option(help="Leave out reports below this intensity; 1 is 'not felt'.")
    ] = defaults.LOWEST_REPORT,
    model: Annotated[str | None, typer.Option(metavar="SOURCE", help="The source whose field model is used.")] = None,
    plot: Annotated[Path | None, typer.Option(help="Map isoseismals and residuals (.svg, .png or .pdf).")] = None,
    event: Annotated[str | None, typer.Option(help="The earthquake to take, if the files hold several.")] = None,
    each: Each = False,
    scale: ScaleOption = None,
    intensity_column: IntensityColumn = None,
    column: Columns = None,
    settings: common.SetOption = None,
    encoding: common.EncodingOption = None,
    decimal: common.DecimalOption = None,
    sheet: common.SheetOption = None,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    catalogue, scenario = Catalogue.of(project), common.parse_settings(settings)
    options = ReadOptions(
        encoding=encoding,
        decimal=decimal,
        sheet=sheet,
        category=category,
        scale=optional_scale(scale),
        intensity_column=intensity_column,
        columns=column or (),
        each=each,
        event=event,
    )
    asked = FieldOptions(lat, lon, magnitude, strike, relation, model, depth, amplitude, corrections, lowest)
    simulated = run_field(catalogue, files, options, asked, scenario, plot)
    warn_of_using(catalogue, [chosen := catalogue[simulated.relation]])
    if as_json:
        common.print_json(simulated.record())
        return
    marked = marked_relations(catalogue, [chosen.id])
    print(f"Relation {with_mark(chosen.id, marked)}.", *simulated.notes, sep="\n")
    print_dropped(simulated.dropped)
    if simulated.outside_range:
        print(f"{simulated.outside_range} predictions lie outside the relation's range ({chosen.bounds}).")
    for table in field_tables(simulated):
        print()
        _print(table)
    common.print_legend([chosen.id], marked)
