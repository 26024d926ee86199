"""`fit`: from observations to a relation for each measure, with the files that are asked for."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from gmice_atlas.analysis.observed.fitting import Fit, FitOptions, derive, pairs_to_fit
from gmice_atlas.analysis.observed.recorded_fits import fingerprint
from gmice_atlas.authoring.fitted_entry import entry_text, fit_record
from gmice_atlas.authoring.new_files import check_new_source, write_new_source
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures.fit_charts import fit_chart
from gmice_atlas.figures.plot import PlotOptions, save_chart
from gmice_atlas.files.seals import refuse_if_edited, write_with_seal_beside
from gmice_atlas.files.writing import check_outputs, write_file
from gmice_atlas.grouping import distinct
from gmice_atlas.observations.pairing import Pairs
from gmice_atlas.observations.pairs_file import check_pairs_path, pairs_csv
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.observations.reading import Data, paths_of, read_data
from gmice_atlas.project import Project
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import counted


@dataclass(frozen=True)
class FitFiles:
    """What to write: the pairs as CSV, a figure, and a source file with this `label`."""

    pairs: Path | None
    plot: Path | None
    plot_options: PlotOptions
    source: Path | None
    label: str


def run_fit(
    project: Project,
    data: Data,
    reading: ReadOptions,
    measures: Mapping[Measure | None, float | None],
    options: FitOptions,
    within: float,
    files: FitFiles,
) -> list[Fit]:
    """A fit for each of the `measures`, as `with_breakpoints` gives them."""
    by_measure = [replace(options, breakpoint=breakpoint) for breakpoint in measures.values()]
    paths = paths_of(data)
    check_pairs_path(files.pairs, paths)
    check_outputs([files.pairs, files.plot, files.source], inputs := [*paths, *project.files])
    if files.source:
        check_new_source(files.source)
    # With several measures, a named column has to say which it holds.
    observed = read_data(data, replace(reading, measure=next(iter(measures)) if len(measures) == 1 else None))
    scale = observed.scale_name
    paired = [pairs_to_fit(observed, measure, options.method, within) for measure in measures]
    derivations = list(map(derive, paired, by_measure))
    fits = [replace(derivation.fit, scale=scale, label=files.label) for derivation in derivations]
    if files.pairs:
        _write_pairs(paired, scale, files.pairs, inputs)
    if files.plot:
        save_chart(fit_chart(derivations, scale, files.plot_options), files.plot)
    if files.source:
        # A data frame leaves no file to follow.
        records = [
            fit_record(paths, files.source, reading, each, within) | {"seen": fingerprint(pairs, observed, each)}
            for pairs, each in zip(paired, by_measure, strict=True)
            if paths
        ]
        write_new_source(files.source, entry_text(fits, records))
    return fits


def _write_pairs(paired: Sequence[Pairs], scale: str, path: Path, inputs: Sequence[Path]) -> None:
    """Several measures get a file each, whose names the user did not give."""
    measures = [Measure.parse(pairs.measures[0]) for pairs in paired]
    contents = [pairs_csv(pairs, [each], scale).encode() for pairs, each in zip(paired, measures, strict=True)]
    if len(paired) == 1:
        write_file(path, contents[0])
        return
    files = dict(zip((path.with_stem(f"{path.stem}-{each.id}") for each in measures), contents, strict=True))
    check_outputs(files, inputs)
    for file, content in files.items():
        refuse_if_edited(file, "Move it, or give --pairs another name.", content)
    for file, content in files.items():
        write_with_seal_beside(file, content)


def with_breakpoints(named: Sequence[Measure], breakpoints: Sequence[float]) -> dict[Measure | None, float | None]:
    """Each measure with any breakpoint, in log10 motion. None stands for the first measure in the files."""
    measures: list[Measure | None] = [*distinct(named)] or [None]
    if breakpoints and len(breakpoints) != len(measures):
        cause = f"{counted(len(breakpoints), 'breakpoint')} for {counted(len(measures), 'measure')}"
        raise AtlasError(cause, "Give one --breakpoint for each --measure, in their order.")
    return dict(zip(measures, breakpoints, strict=True)) if breakpoints else dict.fromkeys(measures)
