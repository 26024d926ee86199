"""The hazard curve that a panel names, under each of the panel's relations."""

import math
from dataclasses import replace

from gmice_atlas import defaults
from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.comparison_keys import HazardEntry
from gmice_atlas.analysis.hazard.exceedances import DOUBTS
from gmice_atlas.analysis.hazard.hazard_study import HazardStudy
from gmice_atlas.analysis.hazard.logic_tree import WEIGHTED, branches_of
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures.hazard_chart import hazard_chart, input_chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.writing import csv_text
from gmice_atlas.grouping import distinct
from gmice_atlas.observations.modelled.hazard_curves import read_hazard_curves
from gmice_atlas.pages.blocks import Cell, Figure, Link, Section, Table, source_page
from gmice_atlas.pages.comparison.observation_files import ObservationFiles, for_readers
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.pages.hazard_rows import hazard_cells, spread_cells
from gmice_atlas.wording import listing, paragraph, say


class HazardSection:
    def __init__(self, entry: HazardEntry, selection: Selection, styles: Styles, files: ObservationFiles) -> None:
        self.entry, self.selection, self.styles = entry, selection, styles
        if not selection.curves:
            raise AtlasError("the panel has no curve for the hazard", "Add a relation.")
        path, options = files.path(entry.file, "file"), entry.read_options
        read = read_hazard_curves(path, selection.measure, options, entry.years)
        if entry.row is None and len(read.rates) > 1:
            raise AtlasError(f"{entry.file} has {len(read.rates)} sites", "Choose one with `row`, counted from 1.")
        site = read.one(1 if entry.row is None else entry.row)
        # The site's name may be private, and advice on options is for the author alone.
        advice = [note for note in site.notes if "--column" in note]
        sites = {key: by_site for key, by_site in site.sites.items() if key != "name"}
        site = replace(site, sites=sites, notes=for_readers(site.notes, advice))
        self.branches = branches_of(selection.curves, entry.sigma, selection.sigmas, selection.weights)
        periods = entry.return_periods or defaults.RETURN_PERIODS
        self.study = study = HazardStudy(site, self.branches, None, periods, entry.component)
        self.names = dict(zip(study.branches, styles.names(study.curves), strict=True))

    def add_to(self, page: ComparisonPage, name: str, width: float) -> None:
        """Give the page this section, its finding and its CSV file. `width` is in millimetres."""
        study, curves = self.study, self.selection.curves
        named = [curves[index] for index in self.selection.named]
        unnamed = [place for place, curve in enumerate(study.asked.values()) if curve not in named]
        figure = page.figure(
            name,
            hazard_chart(study, self.styles, width, self.entry.title, unnamed),
            say("hazard.caption", title=self._title, span=study.span),
            say("hazard.alt", count=len(study.curves)),
            [curve.relation.source for curve in study.curves],
        )
        finding = self._finding()
        table = self._table(page.table_anchor(name))
        page.findings.append(finding)
        page.sections.append(
            Section(self._title, [paragraph(finding, *self._worth()), self._input(page, name, width), figure, table])
        )
        half_degrees = next(iter(study.lines.values())).degrees[0, ::5]
        frame = HazardStudy(study.hazard, self.branches, half_degrees, (), self.entry.component).frame()
        page.offer(f"{name}.csv", csv_text(frame.columns, frame.itertuples(index=False)))

    def _input(self, page: ComparisonPage, name: str, width: float) -> Figure:
        study, measure = self.study, self.selection.measure
        caption, alt = (
            say(key, measure=measure, span=study.span) for key in ("hazard.input_caption", "hazard.input_alt")
        )
        return page.figure(f"{name}-input", input_chart(study, measure, width), caption, alt, [])

    @property
    def _title(self) -> str:
        return self.entry.title or say("hazard.title", measure=self.selection.measure)

    def _finding(self) -> str:
        period = min(self.study.periods, key=lambda each: abs(each - defaults.RETURN_PERIODS[1]))
        sound = sorted((degree, self.names[key]) for key, degree in self.study.supported(0, period).items())
        blanks = {"title": self._title, "period": period}
        if not sound:
            return say("hazard.no_span", **blanks)
        if len(sound) == 1:
            return say("hazard.only", intensity=sound[0][0], name=sound[0][1], **blanks)
        # The extremes go unnamed, since their ranges may be assumed.
        span = say("hazard.span", count=len(sound), least=sound[0][0], most=sound[-1][0], **blanks)
        mean, column = self.study.results.get(WEIGHTED), self.study.periods.index(period)
        if mean is None or mean.doubt[0, column] or math.isnan(degree := mean.degrees[0, column]):
            return span
        return paragraph(span, say("hazard.weighted_gives", intensity=degree))

    def _worth(self) -> list[str]:
        spreads = {period: self.study.spread(0, period) for period in self.study.periods}
        each = [say("hazard.degrees_at", degrees=d, period=period) for period, d in spreads.items() if math.isfinite(d)]
        return [say("hazard.worth", each=listing(each))] if each else []

    def _table(self, anchor: str) -> Table:
        study = self.study
        rows: list[list[Cell]] = [
            [
                Link(self.names[key], source_page(study.branches[key].curve.relation.source))
                if key in self.names
                else say("hazard.weighted"),
                *hazard_cells(study, key, 0),
            ]
            for key in study.results
        ]
        rows += [[say("hazard.spread"), *cells] for cells in spread_cells(study, 0)]
        codes = distinct(code for result in study.results.values() for code in result.doubt[0] if code)
        notes = [say("hazard.doubt_mark", doubts=" or ".join(str(DOUBTS[code]) for code in codes))] if codes else []
        header = [
            "Relation",
            *["Weight"] * bool(study.weights),
            "σ",
            *(f"{period:g} years" for period in study.periods),
        ]
        return Table(header, rows, say("hazard.table"), anchor, [*notes, *filter(None, [paragraph(*study.notes())])])
