"""`fit`."""

import math
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from gmice_atlas import defaults
from gmice_atlas.analysis.observed.fitting import Fit, FitOptions, TwoSegmentFit, derive, pairs_to_fit
from gmice_atlas.authoring.fitted_entry import equation_text, write_entry
from gmice_atlas.authoring.new_files import check_new_source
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
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures.fit_charts import fit_chart
from gmice_atlas.figures.plot import PlotOptions, save_chart
from gmice_atlas.files.numbers import fixed
from gmice_atlas.files.seals import refuse_if_edited, write_with_seal_beside
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.files.writing import check_outputs, write_file
from gmice_atlas.grouping import distinct
from gmice_atlas.observations.pairing import Pairs
from gmice_atlas.observations.pairs_file import check_pairs_path, pairs_csv
from gmice_atlas.observations.reading import read_data
from gmice_atlas.pages.score_tables import sample_sentence
from gmice_atlas.project import Project
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import Range, parse_window
from gmice_atlas.wording import counted, paragraph, say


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
    label: Annotated[str, typer.Option(help="The entry's name in legends.")] = "This study",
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
    check_pairs_path(pairs_file, files)
    check_outputs([pairs_file, plot, write], inputs := [*files, *Project.find(project).files])
    looks, window = PlotOptions(None, False, width, intensity_axis), parse_window(valid) if valid else None
    if write:
        check_new_source(write)
    measures = _measures(measure or [], breakpoint or [])
    # With several measures, a named column has to say which it holds.
    observed = read_data(files, locals(), next(iter(measures)) if len(measures) == 1 else None)
    scale_name = observed.settled_scale.name if observed.settled_scale else NOT_STATED
    paired = [pairs_to_fit(observed, quantity, method, within) for quantity in measures]
    derived = [
        derive(pairs, FitOptions(method, form, at, variance_ratio, window, step, seed))
        for pairs, at in zip(paired, measures.values(), strict=True)
    ]
    fits = [derivation.fit for derivation in derived]
    if pairs_file:
        _write_pairs(paired, scale_name, pairs_file, inputs)
    if plot:
        save_chart(fit_chart(derived, scale_name, looks), plot)
    if write:
        write_entry(fits, write, label, scale_name)
    for path in filter(None, [plot, write]):
        print(f"Wrote {path}.", file=sys.stderr)
    if as_json:
        common.print_json(fits if len(fits) > 1 else fits[0])
        return
    for place, found in enumerate(fits):
        print("\n" * bool(place), end="")
        _print_fit(found)


def _write_pairs(paired: Sequence[Pairs], scale: str, path: Path, inputs: Sequence[Path]) -> None:
    """Several measures get a file each, whose names the user did not give."""
    measures = [Measure.parse(pairs.measures[0]) for pairs in paired]
    contents = [pairs_csv(pairs, [each], scale).encode() for pairs, each in zip(paired, measures, strict=True)]
    if len(paired) == 1:
        write_file(path, contents[0])
        return
    files = dict(zip((path.with_stem(f"{path.stem}-{each.id}") for each in measures), contents, strict=True))
    check_outputs(files, inputs)
    for own, content in files.items():
        refuse_if_edited(own, "Move it, or give --pairs another name.", content)
    for own, content in files.items():
        write_with_seal_beside(own, content)


def _measures(names: Sequence[str], breakpoints: Sequence[float]) -> dict[Measure | None, float | None]:
    """Each with its breakpoint. None stands for the first measure in the files."""
    measures: list[Measure | None] = [Measure.parse(name.strip()) for text in names for name in text.split(",")]
    measures = distinct(measures) or [None]
    if breakpoints and len(breakpoints) != len(measures):
        cause = f"{counted(len(breakpoints), 'breakpoint')} for {counted(len(measures), 'measure')}"
        raise AtlasError(cause, "Give one --breakpoint for each --measure, in their order.")
    return dict(zip(measures, breakpoints, strict=True)) if breakpoints else dict.fromkeys(measures)


def _print_fit(found: Fit) -> None:
    print(f"{equation_text(found)}, with {Measure.parse(found.measure).axis}, for {Range(*found.valid)}\n")
    rows = (
        [
            term.name,
            *(fixed(value, 4) for value in (term.value, term.se)),
            fixed(term.t),
            fixed(term.p, 4),
            *(fixed(value, 4) for value in (term.resampled_se, *term.interval)),
        ]
        for term in found.terms
    )
    common.print_table(["term", "value", "error", "t", "p", "resampled error", "from", "to"], rows)
    print(
        f"\nsigma {found.sigma:.3f} ({found.sigma_kind}); SD of the {found.n} pairs about the fit {found.scatter:.3f}."
    )
    if isinstance(found, TwoSegmentFit):
        print(_verdict(found))
    units = "earthquakes and felt reports" if (found.earthquakes or 0) > 1 else "felt reports"
    if math.isfinite(found.terms[0].resampled_se):
        print(say("fits.errors", confidence=defaults.CONFIDENCE, units=units))
    print(sample_sentence(found.n, found.reports, found.earthquakes), *found.notes, sep="\n")
    print_dropped(found.dropped)


def _verdict(found: TwoSegmentFit) -> str:
    both = say("fits.against_the_line", sigma=found.line_sigma, scatter=found.line_scatter)
    if found.beats_line is None:
        return paragraph(both, say("fits.cannot_compare"))
    (low, high), change = found.slope_change_interval, found.segments[1].slope - found.slope
    verdict = say("fits.beats_line" if found.beats_line else "fits.no_better")
    return paragraph(verdict, both, say("fits.slope_change", change=change, low=low, high=high))
