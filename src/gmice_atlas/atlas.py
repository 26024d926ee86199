"""The library's entry point: the catalogue, with the analyses that users ask of it."""

import warnings
from collections.abc import Iterable, Mapping
from os import PathLike, fspath
from typing import TYPE_CHECKING

from gmice_atlas import defaults
from gmice_atlas.analysis.caveats import said_once
from gmice_atlas.analysis.curve import Curve, curves_of
from gmice_atlas.analysis.pairwise import Difference, difference, pairwise_table
from gmice_atlas.errors import AtlasError, ConditionsWarning, HazardCurveWarning, SigmaWarning
from gmice_atlas.project import Project
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.known import Conditions, Known
from gmice_atlas.relations.records import relation_row
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import parse_window

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame

    from gmice_atlas.analysis.observed.fitting import Fit
    from gmice_atlas.observations.reading import Data

Named = Relation | str


class Atlas(Catalogue):
    """A read-only mapping from relation id to `Relation`."""

    @classmethod
    def of(cls, project: str | PathLike[str] | None) -> "Atlas":
        """As `load`, for a command, which warns only of the relations that it uses."""
        return cls(Project.find(None if project is None else fspath(project)))

    def _curves(self, relations: Iterable[Named], window: str, scenario: Known) -> list[Curve]:
        named = [relations] if isinstance(relations, str | Relation) else relations
        chosen = [self[relation] if isinstance(relation, str) else relation for relation in named]
        if not chosen:
            raise AtlasError("no relations were given", "Pass ids, or the result of select().")
        for relation in chosen:
            relation.warn_if_unverified(stacklevel=4)
        curves = curves_of(chosen, scenario, parse_window(window))
        for sentence in said_once((curve.relation, text) for curve in curves for text in curve.match.caveats):
            warnings.warn(sentence, ConditionsWarning, stacklevel=3)
        return curves

    def diff(self, a: Named, b: Named, *, window: str = defaults.WINDOW, **scenario: float | str) -> Difference:
        """A - B in degrees at equal motion, over the motions where both are valid.

        Args:
            a: A relation or its id.
            b: The relation that is subtracted, of the same measure.
            window: The degrees that stand in for a range that is not known.
            **scenario: Like `M=6, R=20, site="rock"`; each relation takes those that it has.
        """
        return difference(*self._curves([a, b], window, scenario))

    def pairwise(
        self, relations: Iterable[Named], *, window: str = defaults.WINDOW, **scenario: float | str
    ) -> "DataFrame":
        """The statistics of `diff` for every pair, one row each.

        Args:
            relations: Relations of one measure, or their ids.
            window: The degrees that stand in for a range that is not known.
            **scenario: Like `M=6, R=20, site="rock"`; each relation takes those that it has.
        """
        return pairwise_table(self._curves(relations, window, scenario))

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
            **scenario: Like `M=6, R=20, site="rock"`; each relation takes those that it has.
        """
        from gmice_atlas.figures.drawing.own_axes import plot_curves
        from gmice_atlas.figures.plot import PlotOptions

        curves = self._curves(relations, window, scenario)
        return plot_curves(self, curves, ax, PlotOptions(unit, sigma, width, intensity_axis), legend)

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
        **scenario: float | str,
    ) -> "DataFrame":
        """How well relations predict observed intensities: one row each, best first, indexed by id.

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
            **scenario: Like `M=6, R=20, site="rock"`, in place of the data's own.
        """
        from gmice_atlas.analysis.observed.scoring import choose_and_score, named_measure
        from gmice_atlas.observations.reading import read_data
        from gmice_atlas.pages.score_tables import score_frame

        named = [relations] if isinstance(relations, str | Relation) else relations
        ids = [relation if isinstance(relation, str) else relation.id for relation in named]
        observed = read_data(data, locals(), named_measure(self, ids, measure))
        known = Conditions.of_conversion(scenario, component)
        _, scores = choose_and_score(self, observed, ids, measure, known, within, seed)
        for entry in scores.relations:
            self[entry.id].warn_if_unverified(stacklevel=3)
        return score_frame(scores)

    def fit(
        self,
        data: "Data",
        method: str = "means",
        *,
        measure: str | None = None,
        form: str = "line",
        breakpoint: float | None = None,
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
    ) -> "Fit":
        """A relation derived from observations. Its attributes are the keys of `fit --json`.

        Args:
            data: A data frame with the columns of a table of observations, or the paths of files and folders.
            method: "means", "weighted", "orthogonal" or "multiple".
            measure: Like "PGV". Default: PGA if the data hold it.
            form: "line" or "two-segment".
            breakpoint: For two segments, in log10 of the motion in cm/s², cm/s or cm. Default: the best.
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
        """
        from gmice_atlas.analysis.observed.fitting import FitOptions, derive, pairs_to_fit
        from gmice_atlas.observations.reading import read_data

        quantity = self.measure(measure) if measure else None
        pairs = pairs_to_fit(read_data(data, locals(), quantity), quantity, method, within)
        window = parse_window(valid) if valid else None
        return derive(pairs, FitOptions(method, form, breakpoint, variance_ratio, window, step, seed)).fit

    def hazard(
        self,
        data: "DataFrame | str | PathLike[str]",
        relations: Iterable[Named],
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
        **scenario: float | str,
    ) -> "DataFrame":
        """The probability of reaching each intensity, from hazard curves: the rows of `hazard --json`.

        The notes and warnings that the command prints are in the result's `attrs`.

        Args:
            data: A data frame or a file, with the curves in any shape that the command reads.
            relations: Relations of the curves' measure, or their ids.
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
            **scenario: Like `M=6, R=20, site="rock"`; each relation takes those that it has.
        """
        from gmice_atlas.analysis.hazard.hazard_study import HazardStudy
        from gmice_atlas.analysis.hazard.logic_tree import branches_of
        from gmice_atlas.observations.modelled.hazard_curves import read_hazard_curves
        from gmice_atlas.observations.observed import ReadOptions

        curves = self._curves(relations, window, Conditions.of_conversion(scenario, component))
        for_all, by_id = (None, sigma) if isinstance(sigma, Mapping) else (sigma, {})
        branches = branches_of(curves, for_all, by_id, weight or {})
        read = read_hazard_curves(data, curves[0].relation.quantity, ReadOptions.among(locals()), years)
        is_one = isinstance(intensity, str) or not isinstance(intensity, Iterable | None)
        periods = (
            return_period
            if isinstance(return_period, Iterable) and not isinstance(return_period, str)
            else [float(return_period)]
        )
        study = HazardStudy(read, branches, [intensity] if is_one else intensity, periods)  # type: ignore[arg-type, list-item]
        for sentence in study.sigma_notes():
            warnings.warn(sentence, SigmaWarning, stacklevel=2)
        for warning in study.warnings():
            warnings.warn(warning, HazardCurveWarning, stacklevel=2)
        return study.frame()

    def table(self) -> "DataFrame":
        """The catalogue, one row for each relation."""
        import pandas as pd

        return pd.DataFrame(map(relation_row, self.values())).set_index("id")

    def check(self, *sources: str) -> "DataFrame":
        """The audit, one row for each result.

        Args:
            *sources: Source ids. Default: all.
        """
        import pandas as pd

        from gmice_atlas.audit.auditing import audit

        chosen = [self.source(name) for name in sources or self.sources]
        return pd.DataFrame(result.record() for result in audit(self, chosen))


def load(project: str | PathLike[str] | None = None) -> Atlas:
    """The bundled catalogue, with a project's files on top.

    Args:
        project: The project's folder. Default: the current folder, if it is a project.
    """
    atlas = Atlas.of(project)
    atlas.warn_of_misreadings(atlas.own_ids)
    return atlas
