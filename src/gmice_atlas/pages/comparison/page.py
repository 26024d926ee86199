"""The content of one comparison's page and chapter."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from gmice_atlas.analysis.comparison import MANY, MISSING, Comparison, Selection
from gmice_atlas.figures import overlays
from gmice_atlas.figures.chart import Chart, HeatMap
from gmice_atlas.figures.styles import Styles
from gmice_atlas.pages.blocks import Figure, Section, anchor, counted, listing, source_inputs
from gmice_atlas.pages.comparison import overviews
from gmice_atlas.pages.comparison.csv_files import curves_csv, pairwise_csv
from gmice_atlas.pages.comparison.differences import Differences
from gmice_atlas.pages.comparison.observation_sections import ObservationSections
from gmice_atlas.relations.relation import Relation


@dataclass(frozen=True)
class Absent:
    """A source's relations that are not drawn. Missing ones come with their citation."""

    label: str
    cite: str | None
    what: str


@dataclass(frozen=True)
class Coverage:
    """Which relations a figure shows, and by reason those that it lacks."""

    drawn: list[str]
    left_out: list[tuple[str, list[Absent]]]


@dataclass
class ComparisonPage:
    id: str
    title: str
    group: str
    featured: bool
    original: str
    commentary: Sequence[str]
    # The first figures, which the statement of coverage follows.
    lead: Section = field(default_factory=lambda: Section(""))
    coverage: Coverage | None = None
    sections: list[Section] = field(default_factory=list)
    findings: list[str] = field(default_factory=list)
    relations: list[Relation] = field(default_factory=list)
    sources: set[str] = field(default_factory=set)
    downloads: dict[str, Callable[[], str]] = field(default_factory=dict)

    @property
    def figures(self) -> list[Figure]:
        return [figure for section in (self.lead, *self.sections) for figure in section.figures]

    @property
    def few_relations(self) -> bool:
        return len(self.relations) <= MANY


class PageBuilder:
    def __init__(self, comparison: Comparison, styles: Styles) -> None:
        self.comparison, self.styles, self.entry = comparison, styles, comparison.entry
        self.selections = [selection for selection in comparison.selections if selection.curves]
        entry = self.entry
        self.page = ComparisonPage(
            comparison.id, comparison.title, entry.group, entry.featured, entry.original, entry.commentary
        )

    def figure(self, name: str, chart: Chart | HeatMap, caption: str, alt: str, sources: Sequence[str]) -> Figure:
        self.page.sources.update(sources)
        inputs = [f"comparisons/{self.page.id}.yaml", *source_inputs(sources)]
        return Figure(f"comparisons/{self.page.id}/{name}", chart, caption, alt, inputs)

    def build(self, observations: ObservationSections) -> ComparisonPage:
        page, views = self.page, self.entry.views
        if self.selections:
            leading = {"overlay": self._overlay, "spread": self._spread, "years": self._years, "ratio": self._ratio}
            for view, add in leading.items():
                if view in views:
                    add()
            for number, selection in enumerate(self.selections, 1):
                suffix = f"-{number}" if len(self.selections) > 1 else ""
                if "scenarios" in views:
                    self._scenarios(selection, suffix)
                if "differences" in views:
                    self._differences(selection, suffix)
            page.downloads = {
                "curves.csv": partial(curves_csv, self.selections, self.styles.marked),
                "pairwise.csv": partial(pairwise_csv, self.selections, self.styles.marked),
            }
        for section, finding in observations.sections(self.comparison, self.figure):
            page.sections.append(section)
            page.findings.append(finding)
            page.downloads |= section.downloads
        if self.comparison.selections:
            page.coverage = self._coverage()
        if "overlay" in views:
            page.relations = list({t.relation.id: t.relation for s in self.selections for t in s.curves}.values())
        left_out = (relation for selection in self.comparison.selections for relation, _ in selection.left_out)
        page.sources.update((relation.source for relation in left_out), _sources(self.selections))
        return page

    @property
    def _measures(self) -> str:
        return listing(list(dict.fromkeys(str(selection.measure) for selection in self.selections)))

    def _lead(self, name: str, chart: Chart, caption: str, alt: str) -> None:
        self.page.lead.blocks.append(
            self.figure(
                name, chart, f"{caption} {overlays.conditions(self.selections)}", alt, _sources(self.selections)
            )
        )

    def _overlay(self) -> None:
        count = sum(len(selection.curves) for selection in self.selections)
        self._lead(
            "overlay",
            overlays.overlay_chart(self.selections, self.styles),
            f"{self._measures} against intensity, each relation over its own validity range.",
            f"Line chart of {self._measures}, on a log axis, against intensity, with {counted(count, 'curve')}. "
            "The same values are in curves.csv.",
        )

    def _spread(self) -> None:
        titles = overlays.panel_titles(self.selections)
        panels = [overviews.spread_panel(s, title) for s, title in zip(self.selections, titles, strict=True)]
        self._lead(
            "spread",
            replace(overlays.side_by_side(panels), legend=overviews.SPREAD_KEYS),
            f"The {self._measures} that each relation gives at each degree inside its range.",
            f"Box plots of {self._measures} at each degree, with a dot for each relation. Tables give the values.",
        )
        sentences = [overviews.spread_sentence(selection, self.styles) for selection in self.selections]
        tables = [
            overviews.spread_table(s, anchor("tbl", self.page.id, "spread", n)) for n, s in enumerate(self.selections)
        ]
        self.page.findings += sentences
        self.page.sections.append(Section("Spread at each degree", [" ".join(sentences), *tables]))

    def _years(self) -> None:
        chart, sentences = overviews.years_view(self.selections, self.comparison.catalogue, self.styles)
        self._lead(
            "years",
            chart,
            f"{self._measures} at the degree that most relations cover, in order of publication.",
            f"Dot plot of {self._measures} at one degree, with a row for each relation from oldest to newest.",
        )
        self.page.findings += sentences
        self.page.sections.append(Section("Earlier and later relations", [" ".join(sentences)]))

    def _ratio(self) -> None:
        accelerations, velocities = self.comparison.selections
        chart, table, sentence = overviews.ratio_view(
            accelerations, velocities, self.styles, anchor("tbl", self.page.id, "ratio")
        )
        self._lead(
            "ratio",
            chart,
            "PGV over PGA at equal intensity, for each source that gives both.",
            "Line chart of PGV over PGA against intensity, with a curve for each source. A table gives the values.",
        )
        self.page.findings.append(sentence)
        self.page.sections.append(Section("Ratio at each degree", [sentence, table]))

    def _scenarios(self, selection: Selection, suffix: str) -> None:
        figure = self.figure(
            f"scenarios{suffix}",
            overlays.scenario_chart(selection, self.styles),
            f"{selection.measure} against intensity under each setting of {listing(list(selection.entry.grid))}.",
            f"Small multiples of {selection.measure} against intensity, one for each scenario.",
            _sources([selection]),
        )
        self.page.sections.append(Section(f"{selection.title} by {listing(list(selection.entry.grid))}", [figure]))

    def _differences(self, selection: Selection, suffix: str) -> None:
        found, sources, measure = (
            Differences(selection, self.styles),
            _sources([selection]),
            selection.measure,
        )
        section = Section(f"Differences in {selection.title}" if suffix else "Differences")
        if len(selection.curves) < 2:
            section.blocks.append(f"Only one {measure} curve can be drawn, so there is no pair to compare.")
        else:
            self.page.findings.append(found.headline())
            heat_caption = (
                f"Mean of row minus column, in degrees at equal {measure}; the shade gives its size. "
                "A cross marks a pair with no overlap."
                + " Relations are in order of similarity, from low to high intensity."
                * (len(selection.curves) > MANY)
            )
            alt = f"of the differences in intensity between {len(selection.curves)} {measure} curves; see pairwise.csv."
            section.blocks += [
                found.summary(),
                self.figure(f"differences{suffix}", *found.chart(), f"Line chart {alt}", sources),
                self.figure(f"heatmap{suffix}", found.heat_map(), heat_caption, f"Heat map {alt}", sources),
                found.pair_table(anchor("tbl", self.page.id, f"pairs{suffix}")),
            ]
        section.blocks += found.degree_tables(anchor("tbl", self.page.id, f"degrees{suffix}"))
        self.page.sections.append(section)

    def _coverage(self) -> Coverage:
        selections, sources = self.comparison.selections, self.comparison.catalogue.sources
        several = len({selection.measure for selection in selections}) > 1
        drawn = [name + f" for {s.measure}" * several for s in selections for name in self.styles.names(s.curves)]
        shown = {curve.relation for selection in selections for curve in selection.curves}
        absent: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        for relation, reason in dict.fromkeys(row for selection in selections for row in selection.left_out):
            if relation not in shown:
                what = [relation.measure * several, relation.entry.variant * (reason == MISSING)]
                absent[reason][relation.source].append(" ".join(filter(None, what)))
        left_out = [
            (
                reason,
                [
                    Absent(
                        sources[name].label,
                        sources[name].cite if reason == MISSING else None,
                        listing(list(dict.fromkeys(what))),
                    )
                    for name, what in absent[reason].items()
                ],
            )
            for reason in sorted(absent)
        ]
        return Coverage(drawn, left_out)


def _sources(selections: Iterable[Selection]) -> list[str]:
    return [r.source for s in selections for r in [*(curve.relation for curve in s.curves), *s.means]]
