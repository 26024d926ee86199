"""`score` and `field`."""

from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas import defaults
from gmice_atlas.analysis.observed.field import Rupture, field_model, simulate
from gmice_atlas.analysis.observed.scoring import choose_and_score, measures_used, named_measure
from gmice_atlas.atlas import Atlas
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
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures import maps
from gmice_atlas.figures.plot import save_chart
from gmice_atlas.figures.score_charts import score_chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.text import with_mark
from gmice_atlas.files.writing import check_outputs, write_file
from gmice_atlas.observations.observed import ReadOptions
from gmice_atlas.observations.pairs_file import check_pairs_path, pairs_csv
from gmice_atlas.observations.reading import read_data, read_observations
from gmice_atlas.pages import score_tables
from gmice_atlas.pages.blocks import Table
from gmice_atlas.pages.field_summary import amplitude_key, assumptions, field_tables
from gmice_atlas.relations.conditions.candidates import other_fits
from gmice_atlas.relations.conditions.known import Conditions
from gmice_atlas.relations.conditions.refusals import refuse_unused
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
    atlas, known = Atlas.of(project), Conditions.of_conversion(common.parse_settings(settings), component)
    check_pairs_path(pairs_file, files)
    check_outputs([pairs_file, plot], [*files, *atlas.project.files])
    observed = read_data(files, locals(), named_measure(atlas, relation or [], measure))
    pairs, scores = choose_and_score(atlas, observed, relation or [], measure, known, within, seed)
    if pairs_file:
        write_file(pairs_file, pairs_csv(pairs, measures_used(atlas, pairs, scores), scores.scale))
    ids = [entry.id for entry in scores.relations]
    atlas.warn_of_using(atlas[name] for name in ids)
    marked = marked_relations(atlas, ids)
    if plot:
        save_chart(score_chart(atlas, pairs, scores, Styles(atlas, marked)), plot)
    if as_json:
        common.print_json(scores)
        return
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
    lowest: Annotated[float, typer.Option(help="Leave out reports below this intensity; 1 is 'not felt'.")] = 2.0,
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
    if corrections and not category:
        raise AtlasError("corrections need each site's ground category", "Name its column with --category.")
    atlas, scenario = Atlas.of(project), common.parse_settings(settings)
    check_outputs([plot], [*files, *atlas.project.files])
    laws = field_model(atlas, model)
    named = atlas[relation or laws.relation]
    chosen = named.fit_for("intensity")
    refuse_unused(scenario, [named, chosen], chosen.id)
    rupture = Rupture(laws, lat, lon, magnitude, strike, laws.C if depth is None else depth)
    observed = read_observations(files, ReadOptions.among(locals(), motions=False))
    found = simulate(
        rupture, chosen, observed, scenario, amplitude, corrections or "estimated", lowest, bool(category), event
    )
    atlas.warn_of_using([chosen])
    marked = marked_relations(atlas, [chosen.id])
    notes = assumptions(rupture, found.A, amplitude_key(found), own_depth=depth is not None)
    notes += [*other_fits([named], "intensity"), *found.remarks]
    if plot:
        name = Styles(atlas, marked).name(chosen)
        save_chart(maps.residual_chart(rupture, chosen, name, scenario, found), plot)
    if as_json:
        summary = {
            "n": found.before.n,
            "sd": found.before.sd,
            "relation": chosen.id,
            "C": rupture.C,
            "notes": notes,
        }
        rest = {key: value for key, value in vars(found).items() if key not in ("sites", "remarks")}
        common.print_json(summary | {"fault_length": rupture.length} | rest)
        return
    print(f"Relation {with_mark(chosen.id, marked)}.", *notes, sep="\n")
    print_dropped(found.dropped)
    if found.outside_range:
        print(f"{found.outside_range} predictions lie outside the relation's range ({chosen.bounds}).")
    for table in field_tables(found):
        print()
        _print(table)
    common.print_legend([chosen.id], marked)
