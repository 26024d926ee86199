"""The hazard curve that a panel names, under each of the panel's relations."""

import math

from gmice_atlas import defaults
from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.comparison_keys import HazardEntry
from gmice_atlas.analysis.hazard.hazard_study import AtReturnPeriod, HazardStudy
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures.hazard_chart import hazard_chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import fixed
from gmice_atlas.files.writing import csv_text
from gmice_atlas.observations.modelled.hazard_curves import hazard_curves
from gmice_atlas.observations.modelled.hazard_table import read_hazard_table
from gmice_atlas.pages.blocks import Cell, Link, Section, Table, source_page
from gmice_atlas.pages.comparison.observation_files import ObservationFiles
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.wording import paragraph, say


class HazardSection:
    def __init__(self, entry: HazardEntry, selection: Selection, styles: Styles, files: ObservationFiles) -> None:
        self.entry, self.selection, self.styles = entry, selection, styles
        if not selection.curves:
            raise AtlasError("the panel has no curve for the hazard", "Add a relation.")
        table = read_hazard_table(files.path(entry.file, "file"), entry.decimal)
        read = hazard_curves(table, selection.measure, entry.unit, entry.years)
        if entry.row is None and len(read.rates) > 1:
            raise AtlasError(f"{entry.file} has {len(read.rates)} sites", "Choose one with `row`, counted from 1.")
        site = read.one(1 if entry.row is None else entry.row)
        self.study = study = HazardStudy(site, selection.curves, entry.sigma, component=entry.component)
        self.names = dict(zip(study.curves, styles.names(study.curves), strict=True))
        self.periods = entry.return_periods or defaults.RETURN_PERIODS
        self.found = {line.curve: list(study.at_return_periods(line, self.periods)) for line in study.lines}

    def add_to(self, page: ComparisonPage, name: str, width: float) -> None:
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
        page.sections.append(Section(self._title, [finding, figure, table]))
        frame = HazardStudy(study.hazard, study.curves, study.sigma, study.lines[0].degrees[::5]).frame()
        page.offer(f"{name}.csv", csv_text(frame.columns, frame.itertuples(index=False)))

    @property
    def _title(self) -> str:
        return self.entry.title or say("hazard.title", measure=self.selection.measure)

    def _finding(self) -> str:
        place = min(range(len(self.periods)), key=lambda each: abs(self.periods[each] - defaults.RETURN_PERIODS[1]))
        sound = sorted(
            (own[place].intensity, self.names[curve])
            for curve, own in self.found.items()
            if curve.relation.enters_statistics and not (own[place].doubt or math.isnan(own[place].intensity))
        )
        blanks = {"title": self._title, "period": float(self.periods[place])}
        if not sound:
            return say("hazard.no_span", **blanks)
        if len(sound) == 1:
            return say("hazard.only", intensity=sound[0][0], name=sound[0][1], **blanks)
        # The extremes go unnamed, since their ranges may be assumed.
        return say("hazard.span", count=len(sound), least=sound[0][0], most=sound[-1][0], **blanks)

    def _table(self, anchor: str) -> Table:
        def cell(found: AtReturnPeriod) -> str:
            share = "" if math.isnan(found.outside) else f" ({found.outside:.0%})"
            return f"{fixed(found.intensity, 1)}{share}{'?' if found.doubt else ''}"

        rows: list[list[Cell]] = [
            [
                Link(self.names[curve], source_page(curve.relation.source)),
                line.sigma_words,
                *map(cell, own),
            ]
            for line, (curve, own) in zip(self.study.lines, self.found.items(), strict=True)
        ]
        doubts = dict.fromkeys(each.doubt for own in self.found.values() for each in own if each.doubt)
        notes = [say("hazard.doubt_mark", doubts=" or ".join(doubts))] if doubts else []
        header = ["Relation", "σ", *(f"{period:g} years" for period in self.periods)]
        return Table(
            header, rows, say("hazard.table"), anchor, [*notes, *filter(None, [paragraph(*self.study.notes())])]
        )
