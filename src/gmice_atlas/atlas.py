"""The Python interface: the catalogue, and all that a command can do with it.

Each method imports its own task, so that loading the atlas loads neither pandas nor matplotlib.
"""

import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing
from os import PathLike, fspath
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from gmice_atlas import defaults
from gmice_atlas.analysis.caveats import said_once
from gmice_atlas.analysis.curve import Curve, curves_of
from gmice_atlas.analysis.pairwise import Difference, difference, pairwise_table
from gmice_atlas.analysis.stale_fits import require_current_fits, warn_of_stale_fits
from gmice_atlas.errors import AtlasError, ConditionsWarning, HazardCurveWarning, SigmaWarning
from gmice_atlas.grouping import firsts, several
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relation import Relation, gmice_of
from gmice_atlas.relations.catalogue import CHECKED_EVIDENCE, Catalogue, Choice
from gmice_atlas.relations.conditions.known import Conditions, Known
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.records import relation_row
from gmice_atlas.relations.scales import optional_scale, parse_window
from gmice_atlas.relations.source import Source
from gmice_atlas.tasks.browsing import selected, shown_rows
from gmice_atlas.tasks.guest_relations import with_guests

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from numpy.typing import ArrayLike
    from pandas import DataFrame

    from gmice_atlas.audit.changes import CatalogueChanges
    from gmice_atlas.authoring.refitting import Refitted
    from gmice_atlas.fitted import Fitted
    from gmice_atlas.observations.reading import Data
    from gmice_atlas.tasks.run_draft import Drafted
    from gmice_atlas.tasks.run_field import SimulatedField
    from gmice_atlas.tasks.run_review import Review

File = str | PathLike[str]
Named: TypeAlias = "Relation | Fitted | File"


class Atlas(Mapping[str, Relation]):
    """A read-only mapping from relation id to `Relation`. `load` makes one."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._relations = {name: Relation(gmice) for name, gmice in catalogue.items()}

    def __getitem__(self, relation_id: str) -> Relation:
        return self._relations[self._catalogue[relation_id].id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._relations)

    def __len__(self) -> int:
        return len(self._relations)

    def __repr__(self) -> str:
        return f"<Atlas: {len(self)} relations from {len(self._catalogue.sources)} sources>"

    def _chosen(self, relations: Iterable[Named], unit: str | None = None) -> tuple[Catalogue, list[Gmice]]:
        """With a catalogue that holds those which come from elsewhere."""
        return with_guests(self._catalogue, list(map(_as_given, several(relations))), unit)

    def _curves(
        self, relations: Iterable[Named], window: str, scenario: Known, unit: str | None = None
    ) -> tuple[Catalogue, list[Curve]]:
        catalogue, chosen = self._chosen(relations, unit)
        if not chosen:
            raise AtlasError("no relations were given", "Pass ids, or the result of select().")
        for relation in chosen:
            relation.warn_if_unverified(stacklevel=4)
        curves = curves_of(chosen, scenario, parse_window(window))
        for sentence in said_once((curve.relation, text) for curve in curves for text in curve.match.caveats):
            warnings.warn(sentence, ConditionsWarning, stacklevel=3)
        return catalogue, curves

    def select(
        self,
        measure: Choice = None,
        region: Choice = None,
        scale: Choice = None,
        evidence: Choice = CHECKED_EVIDENCE,
        source: Choice = None,
    ) -> list[Relation]:
        """The relations that match every filter; each filter takes one value or several.

        Args:
            measure: Like "PGA" or "SA(0.3)"; "SA" takes all periods.
            region: A place, or any part of the stated region. A place that has no relation of its own gets those
                that `convert` offers for it, with a `ConditionsWarning`.
            scale: Like "MMI" or "MCS".
            evidence: The kinds to keep, or None for all. By default unverified and missing entries are left out.
            source: Source ids.
        """
        return [self[each.id] for each in selected(self._catalogue, measure, region, scale, evidence, source)]

    def table(self) -> "DataFrame":
        """The catalogue, one row for each relation, indexed by id."""
        import pandas as pd

        return pd.DataFrame(map(relation_row, self._catalogue.values())).set_index("id")

    def show(self, name: Relation | str) -> "DataFrame":
        """The rows of `show --json`, indexed by id: each equation as typed and as understood, with its audit.

        Args:
            name: A relation or its id, or a source's id for all its relations.
        """
        import pandas as pd

        return pd.DataFrame(shown_rows(self._catalogue, _id_of(name))).set_index("id")

    def convert(
        self,
        relation: Named,
        values: "ArrayLike | DataFrame | File",
        unit: str | None = None,
        *,
        to: str | None = None,
        region: Choice = None,
        exceed: float | str | None = None,
        sigma: float | None = None,
        component: str | None = None,
        column: str | Iterable[str] = (),
        absolute: bool = False,
        encoding: str | None = None,
        decimal: str | None = None,
        sheet: str | None = None,
        **scenario: float | str,
    ) -> "DataFrame":
        """For values, the rows of `convert --json`; for a table, that table with the converted columns.

        Values outside a range are flagged, never clipped. The notes that the command prints are in `attrs`.

        Args:
            relation: A relation or its id, or a measure like "PGA" for all its relations.
            values: One or more motions or degrees; or a table, as a data frame or the path of a file.
            unit: The unit of motion, like "g". Default: the one in a column's name, else cm/s², cm/s or cm.
            to: "intensity" or "motion". Default: intensity, but motion from classes like "VII".
            region: One or more places. They choose among a measure's relations, and their regional terms.
            exceed: A class like "VII", or a number, whose probability of being reached is added.
            sigma: The scatter of intensity, in degrees; 0 for none. Default: the published one, or an assumed one.
            component: That of the motion, like "larger" or "rotd50", in place of what the table shows.
            column: A column to convert, or what another holds and its name, like "M=mag"; one or several.
            absolute: As for `score`.
            encoding: As for `score`.
            decimal: As for `score`.
            sheet: As for `score`.
            **scenario: Like `M=6, R=20, site="rock"`, in place of the table's own.
        """
        from gmice_atlas.tasks.converting.given_values import values_or_table
        from gmice_atlas.tasks.converting.run_convert import ConversionRequest, ConversionRun

        known = Conditions.of_conversion(scenario, component, several(region or None))
        catalogue, name = self._catalogue, relation
        # A text without a slash may be a measure.
        if not isinstance(name, str) or "/" in name or "=" in name:
            catalogue, (chosen,) = self._chosen([relation])
            name = chosen.id
        request = ConversionRequest(name, to, known, None if exceed is None else str(exceed), sigma)
        options = ReadOptions(unit, encoding, decimal, sheet, columns=several(column), absolute=absolute)
        run = ConversionRun(catalogue, request, values_or_table(values), options)
        for each in run.relations:
            each.warn_if_unverified(stacklevel=3)
        for sentence in said_once((each.relation, text) for each in run.conversions for text in each.match.caveats):
            warnings.warn(sentence, ConditionsWarning, stacklevel=2)
        for sentence in run.sigma_notes:
            warnings.warn(sentence, SigmaWarning, stacklevel=2)
        return run.frame()

    def diff(
        self,
        a: Named,
        b: Named,
        *,
        at: float | str | Iterable[float | str] = (),
        over: str | None = None,
        unit: str | None = None,
        window: str = defaults.WINDOW,
        **scenario: float | str,
    ) -> Difference:
        """A - B in degrees at equal motion, over the motions where both are valid.

        Args:
            a: A relation or its id, a fit, a source file, or an equation like "I = 3.5*log10(PGA) - 1".
            b: The relation that is subtracted, of the same measure.
            at: One or more motions at which the difference is wanted too.
            over: Only the motions where A gives these degrees, like "V-VIII".
            unit: That of `at` and of a typed equation. Default: cm/s², cm/s or cm.
            window: The degrees that stand in for a range that is not known.
            **scenario: Like `M=6, R=20, site="rock"`; each relation takes those that it has.
        """
        _, (first, second) = self._curves([a, b], window, scenario, unit)
        motions = [first.relation.quantity.motion(each, unit) for each in several(at)]
        return difference(first, second, motions, parse_window(over) if over else None)

    def pairwise(
        self, relations: Iterable[Named], *, window: str = defaults.WINDOW, **scenario: float | str
    ) -> "DataFrame":
        """The statistics of `diff` for every pair, one row each, in degrees and in cm/s², cm/s or cm.

        Args:
            relations: Relations of one measure, or their ids.
            window: The degrees that stand in for a range that is not known.
            **scenario: Like `M=6, R=20, site="rock"`; each relation takes those that it has.
        """
        return pairwise_table(self._curves(relations, window, scenario)[1])

    def plot(
        self,
        relations: Iterable[Named],
        ax: "Axes | None" = None,
        *,
        unit: str | None = None,
        sigma: bool = False,
        legend: bool = True,
        width: float = defaults.FIGURE_WIDTH,
        intensity_axis: str = "x",
        window: str = defaults.WINDOW,
        means: bool = False,
        **scenario: float | str,
    ) -> "Axes":
        """Draw motion against intensity in the atlas's styles, and return the axes.

        Args:
            relations: Relations of one measure, or their ids.
            ax: The matplotlib axes to draw on. Default: those of a new figure.
            unit: The unit of motion, like "g". Default: cm/s², cm/s or cm.
            sigma: Whether to shade ± one published sigma.
            legend: Whether to add a legend: beside the axes, or below them in a narrow figure.
            width: The width of a new figure, in millimetres.
            intensity_axis: The axis that shows intensity, "x" or "y".
            window: The degrees that stand in for a range that is not known.
            means: Whether to draw the printed means.
            **scenario: Like `M=6, R=20, site="rock"`; each relation takes those that it has.
        """
        from gmice_atlas.figures.drawing.own_axes import plot_curves
        from gmice_atlas.figures.plot import PlotOptions

        catalogue, curves = self._curves(relations, window, scenario)
        return plot_curves(catalogue, curves, ax, PlotOptions(unit, sigma, width, intensity_axis, means), legend)

    def save_plot(
        self,
        relations: Iterable[Named],
        out: File,
        *,
        table: File | None = None,
        unit: str | None = None,
        sigma: bool = False,
        means: bool = False,
        width: float = defaults.FIGURE_WIDTH,
        intensity_axis: str = "x",
        window: str = defaults.WINDOW,
        **scenario: float | str,
    ) -> list[Path]:
        """Write the figure of the `plot` command, ready for a journal, and return the files that were written.

        Args:
            relations: As for `plot`.
            out: The figure's file: .svg, .pdf or .png.
            table: A .tex file for the cited table of the relations. Its .bib is written beside it.
            unit: As for `plot`.
            sigma: As for `plot`.
            means: As for `plot`.
            width: The figure's width, in millimetres.
            intensity_axis: As for `plot`.
            window: As for `plot`.
            **scenario: As for `plot`.
        """
        from gmice_atlas.figures.plot import PlotOptions
        from gmice_atlas.tasks.run_plot import run_plot

        catalogue, curves = self._curves(firsts(several(relations), _as_given), window, scenario)
        options = PlotOptions(unit, sigma, width, intensity_axis, means)
        return run_plot(catalogue, curves, options, Path(out), _path(table))

    def score(
        self,
        data: "Data",
        relations: Iterable[Named] = (),
        *,
        measure: str | None = None,
        scale: str | None = None,
        unit: str | None = None,
        within: float = defaults.WITHIN_KM,
        each: bool = False,
        intensity_column: str | None = None,
        column: str | Iterable[str] = (),
        absolute: bool = False,
        encoding: str | None = None,
        decimal: str | None = None,
        sheet: str | None = None,
        component: str | None = None,
        seed: int = 0,
        pairs: File | None = None,
        plot: File | None = None,
        **scenario: float | str,
    ) -> "DataFrame":
        """How well relations predict observed intensities: one row each, best first, indexed by id.

        Residuals are observed minus predicted, in degrees. `llh` is that of Scherbaum et al. (2009).

        The rest of `score --json` (pairs, reports, earthquakes, dropped, notes and so on) is in the result's `attrs`.

        Args:
            data: A data frame with the columns of a table of observations, or the paths of files and folders.
            relations: Relations or their ids. Default: all that apply.
            measure: Like "PGV". Default: that of the relations, else PGA if the data hold it.
            scale: The scale of the intensities. Default: the one in the column's name, else a twelve-degree one.
            unit: The unit of a motion column whose name states none.
            within: An instrument is paired with its nearest felt report within these km.
            each: Whether each file is an earthquake of its own.
            intensity_column: The column of intensities, if its name does not say so.
            column: The column of motion, or what a column holds and its name, like "lat=Y"; one or several.
            absolute: Whether peaks are signed, so that their absolute values are taken.
            encoding: That of a file which is not UTF-8, like "cp1253".
            decimal: "." or ",", where a file leaves it ambiguous.
            sheet: The sheet of a workbook.
            component: That of the motions, like "larger" or "rotd50", in place of what the data show.
            seed: The seed of the bootstrap.
            pairs: A CSV file to write the pairs of motion and intensity to.
            plot: A file for the figure of the data, curves and residuals: .svg, .pdf or .png.
            **scenario: Like `M=6, R=20, site="rock"`, in place of the data's own.
        """
        from gmice_atlas.pages.score_tables import score_frame
        from gmice_atlas.tasks.run_score import run_score

        options = ReadOptions(
            unit,
            encoding,
            decimal,
            sheet,
            scale=optional_scale(scale),
            intensity_column=intensity_column,
            columns=several(column),
            absolute=absolute,
            each=each,
        )
        (catalogue, chosen), known = self._chosen(relations), Conditions.of_conversion(scenario, component)
        _, scores = run_score(
            catalogue,
            data,
            [each.id for each in chosen],
            options,
            measure=measure,
            known=known,
            within=within,
            seed=seed,
            pairs_file=_path(pairs),
            plot=_path(plot),
        )
        for entry in scores.relations:
            catalogue[entry.id].warn_if_unverified(stacklevel=3)
        return score_frame(scores)

    def fit(
        self,
        data: "Data",
        method: str = "means",
        *,
        measure: Choice = None,
        form: str = "line",
        breakpoint: float | Iterable[float] | None = None,
        seed: int = 0,
        valid: str | None = None,
        step: float = 1.0,
        variance_ratio: float = 1.0,
        scale: str | None = None,
        unit: str | None = None,
        within: float = defaults.WITHIN_KM,
        each: bool = False,
        intensity_column: str | None = None,
        column: str | Iterable[str] = (),
        absolute: bool = False,
        encoding: str | None = None,
        decimal: str | None = None,
        sheet: str | None = None,
        write: File | None = None,
        label: str = defaults.LABEL,
        pairs: File | None = None,
        plot: File | None = None,
        width: float = defaults.FIGURE_WIDTH,
        intensity_axis: str = "x",
    ) -> Any:
        """A relation derived from observations, in degrees against log10 of cm/s², cm/s or cm.

        Its attributes are the keys of `fit --json`. It converts like a relation, and serves wherever one does.

        Args:
            data: A data frame with the columns of a table of observations, or the paths of files and folders.
            method: "means", as in Wald et al. (1999); "weighted" or "multiple", as in Tselentis & Danciu (2008); or
                "orthogonal", as in Constantin et al. (2021).
            measure: Like "PGV". Default: PGA if the data hold it. A list of measures gives a list of fits.
            form: "line" or "two-segment".
            breakpoint: For two segments, in log10 of the motion in cm/s², cm/s or cm; one for each measure.
                Default: the best.
            seed: The seed of the bootstrap.
            valid: Fit only these degrees, like "V-VIII".
            step: The width of the intensity bins, in degrees.
            variance_ratio: For "orthogonal", the error variance of intensity over that of log motion.
            scale: As for `score`.
            unit: As for `score`.
            within: As for `score`.
            each: As for `score`.
            intensity_column: As for `score`.
            column: As for `score`.
            absolute: As for `score`.
            encoding: As for `score`.
            decimal: As for `score`.
            sheet: As for `score`.
            write: A new source file for the relation, like "data/relations/mine.yaml".
            label: Its name in legends.
            pairs: As for `score`.
            plot: A file for the figure of the data, the fit and its residuals: .svg, .pdf or .png.
            width: That figure's width, in millimetres.
            intensity_axis: The axis that shows intensity, "x" or "y".
        """
        from gmice_atlas.analysis.observed.fitting import FitOptions
        from gmice_atlas.figures.plot import PlotOptions
        from gmice_atlas.fitted import usable
        from gmice_atlas.tasks.run_fit import FitFiles, run_fit, with_breakpoints

        reading = ReadOptions(
            unit,
            encoding,
            decimal,
            sheet,
            scale=optional_scale(scale),
            intensity_column=intensity_column,
            columns=several(column),
            absolute=absolute,
            each=each,
        )
        measures = with_breakpoints(list(map(self._catalogue.measure, several(measure or None))), several(breakpoint))
        options = FitOptions(method, form, None, variance_ratio, parse_window(valid) if valid else None, step, seed)
        files = FitFiles(
            _path(pairs), _path(plot), PlotOptions(None, False, width, intensity_axis), _path(write), label
        )
        fits = run_fit(self._catalogue.project, data, reading, measures, options, within, files)
        return usable(fits[0]) if isinstance(measure, str | None) else list(map(usable, fits))

    def refit(self, *sources: File) -> "list[Refitted]":
        """Fit the project's own relations again where their data have changed, and renew their files.

        Each result has the keys of `refit --json`. Load the atlas again to use the new equations.

        Args:
            *sources: Source files, or their ids. Default: all of the project's own.
        """
        from gmice_atlas.tasks.run_refit import run_refit

        return run_refit(self._catalogue.project, [fspath(each) for each in sources])

    def field(
        self,
        data: "Data",
        *,
        lat: float,
        lon: float,
        magnitude: float,
        strike: float,
        relation: "Named | None" = None,
        model: str | None = None,
        C: float | None = None,
        A: float | None = None,
        category: str | None = None,
        corrections: str | None = None,
        lowest: float = defaults.LOWEST_REPORT,
        event: str | None = None,
        each: bool = False,
        scale: str | None = None,
        intensity_column: str | None = None,
        column: str | Iterable[str] = (),
        encoding: str | None = None,
        decimal: str | None = None,
        sheet: str | None = None,
        plot: File | None = None,
        **scenario: float | str,
    ) -> "SimulatedField":
        """An earthquake's macroseismic field from a line source, as in Kouskouna et al. (1996), against its reports.

        The result's attributes are the keys of `field --json`. Its `sites` are a data frame of the reports, with
        their km east and north of the epicentre, and their predicted intensity and residual in degrees.

        Args:
            data: Felt reports with their positions, as a data frame or the paths of files and folders.
            lat: The latitude of the epicentre.
            lon: Its longitude.
            magnitude: The earthquake's magnitude, which gives the fault's length.
            strike: That of the fault, in degrees clockwise from north.
            relation: A PGA relation or its id. Default: the model's.
            model: The id of the source whose field model is used. Default: the earliest that has one.
            C: The pseudo-depth, in km. Default: the model's.
            A: The amplitude of the line source. Default: the one that makes the mean residual zero.
            category: The column of ground categories, for which the residuals are then corrected.
            corrections: "estimated", the default, or "published".
            lowest: Reports below this intensity are left out.
            event: The earthquake to take, if the data hold several.
            each: As for `score`.
            scale: As for `score`.
            intensity_column: As for `score`.
            column: As for `score`.
            encoding: As for `score`.
            decimal: As for `score`.
            sheet: As for `score`.
            plot: A file for the map of isoseismals and residuals: .svg, .pdf or .png.
            **scenario: Like `site="rock"`, for the relation.
        """
        from gmice_atlas.tasks.run_field import FieldOptions, run_field

        options = ReadOptions(
            encoding=encoding,
            decimal=decimal,
            sheet=sheet,
            category=category,
            scale=optional_scale(scale),
            intensity_column=intensity_column,
            columns=several(column),
            each=each,
            event=event,
        )
        catalogue, chosen = self._chosen(several(relation))
        name = chosen[0].id if chosen else None
        asked = FieldOptions(lat, lon, magnitude, strike, name, model, C, A, corrections, lowest)
        simulated = run_field(catalogue, data, options, asked, scenario, _path(plot))
        catalogue[simulated.relation].warn_if_unverified(stacklevel=3)
        return simulated

    def hazard(
        self,
        data: "DataFrame | File",
        relations: Iterable[Named] = (),
        intensity: float | str | Iterable[float | str] | None = None,
        *,
        weight: Mapping[str, float] | None = None,
        sigma: float | Mapping[str, float] | None = None,
        return_period: float | Iterable[float] = (),
        component: str | None = None,
        unit: str | None = None,
        years: float | None = None,
        column: str | Iterable[str] = (),
        encoding: str | None = None,
        decimal: str | None = None,
        sheet: str | None = None,
        window: str = defaults.WINDOW,
        row: int | None = None,
        plot: File | None = None,
        width: float = defaults.FIGURE_WIDTH,
        **scenario: float | str,
    ) -> "DataFrame":
        """The probability of reaching each intensity, from hazard curves: the rows of `hazard --json`.

        The notes and warnings that the command prints are in the result's `attrs`.

        Args:
            data: A data frame or a file, with the curves in any shape that the command reads.
            relations: Relations of the curves' measure, or their ids. Default: those with a weight.
            intensity: Classes like "VII", which is reached from 6.5 up, or numbers. Default: V to IX.
            weight: By id, for every relation. The weighted mean has further rows, whose id is "weighted".
            sigma: The scatter of intensity in degrees, for all or by id; 0 for none. Default: own, or else assumed.
            return_period: In years; one or several. Each has rows with the intensity that is reached so often.
            component: That of the motion, like "larger" or "rotd50", in place of what the data show.
            unit: The unit of the levels, if the data do not settle it.
            years: The investigation time, if the data do not state it.
            column: What a column holds and its name, like "motion=Level"; one or several.
            encoding: As for `score`.
            decimal: As for `score`.
            sheet: As for `score`.
            window: The degrees that stand in for a range that is not known.
            row: Only the site in this row, counted from 1.
            plot: A file for the figure of the first site: .svg, .pdf or .png.
            width: That figure's width, in millimetres.
            **scenario: Like `M=6, R=20, site="rock"`; each relation takes those that it has.
        """
        from gmice_atlas.analysis.hazard.logic_tree import branches_of
        from gmice_atlas.tasks.run_hazard import run_hazard

        known = Conditions.of_conversion(scenario, component)
        catalogue, curves = self._curves(several(relations) or list(weight or ()), window, known)
        for_all, by_id = (None, sigma) if isinstance(sigma, Mapping) else (sigma, {})
        study = run_hazard(
            catalogue,
            data,
            ReadOptions(unit, encoding, decimal, sheet, columns=several(column)),
            branches_of(curves, for_all, by_id, weight or {}),
            years=years,
            row=row,
            degrees=None if intensity is None else several(intensity),
            periods=several(return_period),
            plot=_path(plot),
            width=width,
        )
        for sentence in study.sigma_notes():
            warnings.warn(sentence, SigmaWarning, stacklevel=2)
        for warning in study.warnings():
            warnings.warn(warning, HazardCurveWarning, stacklevel=2)
        return study.frame()

    def check(self, *sources: str) -> "DataFrame":
        """The audit, one row for each result: those of `check --json`.

        Args:
            *sources: Source ids. Default: all.
        """
        import pandas as pd

        from gmice_atlas.audit.auditing import audit

        chosen = [self._catalogue.source(name) for name in sources or self._catalogue.sources]
        require_current_fits(self._catalogue, (relation for source in chosen for relation in source.relations.values()))
        return pd.DataFrame(result.record() for result in audit(self._catalogue, chosen))

    def changes(self, old: File) -> "CatalogueChanges":
        """What differs from an earlier checkout. Its attributes are the keys of `changes --json`.

        Args:
            old: The folder of that checkout.
        """
        from gmice_atlas.audit.changes import changes

        return changes(Catalogue.of(old), self._catalogue)

    def draft(
        self, file: File, *, write: File | None = None, proof: File | None = None, encoding: str | None = None
    ) -> "Drafted":
        """The `equations` and `tables` in a manuscript, what was left `unread`, and the `text` of a source file.

        Args:
            file: A PDF with text, or a Word, LaTeX, HTML, Markdown or text file.
            write: A new source file to write that text to, like "data/relations/mine.yaml".
            proof: An .html file that sets each find beside its place in the manuscript.
            encoding: As for `score`.
        """
        from gmice_atlas.tasks.run_draft import run_draft

        return run_draft(self._catalogue.project, Path(file), encoding, _path(write), _path(proof), _silently)

    def review(
        self,
        file: File,
        out: File = ".",
        *,
        format: str | Iterable[str] = "html,pdf,docx",
        engine: str = "pandoc",
        force: bool = False,
    ) -> "Review":
        """Write a referee's report. The result has its `files`, the `points` to raise, and the audit's `results`.

        Args:
            file: The manuscript's source file, anywhere.
            out: The folder for review.html, review.pdf and review.docx.
            format: Any of "html", "pdf" and "docx".
            engine: As for `build`.
            force: Whether to replace a report that has been edited.
        """
        from gmice_atlas.tasks.run_review import run_review

        return run_review(self._catalogue.project, Path(file), Path(out), ",".join(several(format)), engine, force)

    def build(
        self, out: File = "build", *, format: str | Iterable[str] = "html,pdf", engine: str = "auto", jobs: int = 1
    ) -> Path:
        """Build the project's site and PDFs from its files as they are now, and return the site's folder.

        Args:
            out: The site goes in its folder `site`, and the Quarto project in `quarto`.
            format: "html", "pdf" or both.
            engine: "quarto", "pandoc" for the embedded one, or "auto" for Quarto if it is on PATH.
            jobs: The processes to use. For more than one, a script needs `if __name__ == "__main__":`.
        """
        from gmice_atlas.publishing.build import build
        from gmice_atlas.publishing.settings import Settings
        from gmice_atlas.publishing.workers import Workers

        settings = Settings.choose(engine, ",".join(several(format)))
        with closing(Workers(jobs)) as workers:
            build(self._catalogue.project, Path(out), settings, workers, _silently)
        return Path(out, "site")

    def clean(self, out: File = "build") -> list[Path]:
        """Remove what builds have made, and return the files that are left.

        Args:
            out: As for `build`.
        """
        from gmice_atlas.publishing.build import clean

        return clean(Path(out), _silently)

    def init(self, folder: File) -> list[Path]:
        """Start a project for your own relation, and return the files that were written. None is replaced.

        Args:
            folder: The new project's folder.
        """
        from gmice_atlas.authoring.new_files import start_project
        from gmice_atlas.authoring.origin import installed_origin

        files = start_project(self._catalogue.project, Path(folder), installed_origin())
        return [Path(folder, name) for name, is_written in files.items() if is_written]


def _as_given(relation: Named) -> str | Source | Gmice:
    if isinstance(relation, str | PathLike):
        return fspath(relation)
    if isinstance(relation, Relation):
        return gmice_of(relation)
    from gmice_atlas.authoring.fitted_entry import source_of

    return source_of(relation)


def _id_of(relation: Relation | str) -> str:
    return relation if isinstance(relation, str) else relation.id


def _path(file: File | None) -> Path | None:
    return None if file is None else Path(file)


def _silently(stage: str, done: int, total: int) -> None:
    pass


def load(project: str | PathLike[str] | None = None) -> Atlas:
    """The bundled catalogue, with a project's files on top.

    Args:
        project: The project's folder. Default: the current folder, if it is a project.
    """
    catalogue = Catalogue.of(project)
    catalogue.warn_of_misreadings(catalogue.own_ids)
    warn_of_stale_fits(catalogue, catalogue.values())
    return Atlas(catalogue)
