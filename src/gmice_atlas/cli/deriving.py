"""`fit`."""

import math
import sys
from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas import defaults
from gmice_atlas.analysis.observed.fitting import Fit, FitOptions, TwoSegmentFit
from gmice_atlas.authoring.fitted_entry import equation_text
from gmice_atlas.cli import common
from gmice_atlas.cli.observation_options import (
    Columns,
    Each,
    Files,
    IntensityColumn,
    PairsFile,
    ScaleOption,
    Seed,
    Unit,
    Within,
    print_dropped,
)
from gmice_atlas.figures.plot import PlotOptions
from gmice_atlas.files.numbers import fixed
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.pages.score_tables import sample_sentence
from gmice_atlas.project import Project
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import Range, optional_scale, parse_window
from gmice_atlas.tasks.run_fit import FitFiles, run_fit, with_breakpoints
from gmice_atlas.wording import paragraph, say


def fit(
    files: Files,
    method: Annotated[str, typer.Option(help="means, weighted, orthogonal or multiple.")] = "means",
    form: Annotated[str, typer.Option(help="line or two-segment.")] = "line",
    breakpoint: Annotated[
        list[float] | None, typer.Option(help="In log10 of cm/s2, cm/s or cm, one for each measure. Default: the best.")
    ] = None,
    variance_ratio: Annotated[float, typer.Option(help="Error variance of intensity over that of log motion.")] = 1.0,
    valid: Annotated[str | None, typer.Option(help="Fit only these degrees, like V-VIII.")] = None,
    step: Annotated[float, typer.Option(help="Width of the intensity classes, in degrees.")] = 1.0,
    write: Annotated[Path | None, typer.Option(help="Write a catalogue entry, like data/relations/mine.yaml.")] = None,
    label: Annotated[str, typer.Option(help="The entry's name in legends.")] = defaults.LABEL,
    plot: Annotated[
        Path | None, typer.Option(help="Draw the data, the fit and its residuals (.svg, .png or .pdf).")
    ] = None,
    width: common.WidthOption = defaults.FIGURE_WIDTH,
    intensity_axis: common.IntensityAxisOption = "x",
    seed: Seed = 0,
    within: Within = defaults.WITHIN_KM,
    measure: Annotated[list[str] | None, typer.Option(help="Default: PGA if the files hold it. Repeatable.")] = None,
    scale: ScaleOption = None,
    each: Each = False,
    pairs_file: PairsFile = None,
    intensity_column: IntensityColumn = None,
    column: Columns = None,
    absolute: common.AbsoluteOption = False,
    unit: Unit = None,
    encoding: common.EncodingOption = None,
    decimal: common.DecimalOption = None,
    sheet: common.SheetOption = None,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    reading = ReadOptions(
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
    options = FitOptions(method, form, None, variance_ratio, parse_window(valid) if valid else None, step, seed)
    named = [Measure.parse(name.strip()) for text in measure or () for name in text.split(",")]
    outputs = FitFiles(pairs_file, plot, PlotOptions(None, False, width, intensity_axis), write, label)
    fits = run_fit(
        Project.find(project), files, reading, with_breakpoints(named, breakpoint or []), options, within, outputs
    )
    for path in filter(None, [plot, write]):
        print(f"Wrote {path}.", file=sys.stderr)
    if as_json:
        common.print_json(fits if len(fits) > 1 else fits[0])
        return
    for place, result in enumerate(fits):
        print("\n" * bool(place), end="")
        _print_fit(result)


def _print_fit(result: Fit) -> None:
    print(f"{equation_text(result)}, with {Measure.parse(result.measure).axis}, for {Range(*result.valid)}\n")
    rows = (
        [
            term.name,
            *(fixed(value, 4) for value in (term.value, term.se)),
            fixed(term.t),
            fixed(term.p, 4),
            *(fixed(value, 4) for value in (term.resampled_se, *term.interval)),
        ]
        for term in result.terms
    )
    common.print_table(["term", "value", "error", "t", "p", "resampled error", "from", "to"], rows)
    scatter = f"SD of the {result.n} pairs about the fit {result.scatter:.3f}"
    print(f"\nsigma {result.sigma:.3f} ({result.sigma_kind}); {scatter}.")
    if isinstance(result, TwoSegmentFit):
        print(_verdict(result))
    units = "earthquakes and felt reports" if (result.earthquakes or 0) > 1 else "felt reports"
    if math.isfinite(result.terms[0].resampled_se):
        print(say("fits.errors", confidence=defaults.CONFIDENCE, units=units))
    print(sample_sentence(result.n, result.reports, result.earthquakes), *result.notes, sep="\n")
    print_dropped(result.dropped)


def _verdict(result: TwoSegmentFit) -> str:
    both = say("fits.against_the_line", sigma=result.line_sigma, scatter=result.line_scatter)
    if result.beats_line is None:
        return paragraph(both, say("fits.cannot_compare"))
    (low, high), change = result.slope_change_interval, result.segments[1].slope - result.slope
    verdict = say("fits.beats_line" if result.beats_line else "fits.no_better")
    return paragraph(verdict, both, say("fits.slope_change", change=change, low=low, high=high))
