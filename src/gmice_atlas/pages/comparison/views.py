"""Fills a comparison's page with the views that its file asks for."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial

from gmice_atlas.analysis.comparison import MANY, Comparison, Selection, drawn_relations
from gmice_atlas.analysis.literature import PlaceInLiterature
from gmice_atlas.figures import overlays
from gmice_atlas.figures.chart import Chart
from gmice_atlas.figures.difference_charts import difference_chart, heat_map, says_something
from gmice_atlas.figures.group_chart import group_chart
from gmice_atlas.figures.overview_charts import ratio_chart, spread_chart, years_chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.grouping import distinct
from gmice_atlas.pages import captions
from gmice_atlas.pages.blocks import Section, Table
from gmice_atlas.pages.cited_table import manuscript_files
from gmice_atlas.pages.comparison import overviews
from gmice_atlas.pages.comparison.coverage import coverage
from gmice_atlas.pages.comparison.csv_files import curves_csv, pairwise_csv
from gmice_atlas.pages.comparison.differences import Differences
from gmice_atlas.pages.comparison.field_section import FieldSection
from gmice_atlas.pages.comparison.group_view import GroupView
from gmice_atlas.pages.comparison.hazard_section import HazardSection
from gmice_atlas.pages.comparison.observation_files import ObservationFiles
from gmice_atlas.pages.comparison.page import Answer, ComparisonPage
from gmice_atlas.pages.comparison.score_section import ScoreSection
from gmice_atlas.pages.literature_text import standing_sentence
from gmice_atlas.pages.pairs import opens_like
from gmice_atlas.pages.table_files import downloadable
from gmice_atlas.wording import counted, listing, paragraph, say

FEWEST_FOR_MATRIX, MOST_FOR_MATRIX = 4, 60


def comparison_page(comparison: Comparison, styles: Styles, files: ObservationFiles) -> ComparisonPage:
    """The sections, findings and downloads of all that a comparison file asks for."""
    entry, catalogue = comparison.entry, comparison.catalogue
    page = ComparisonPage(
        comparison.id, comparison.title, entry.group, entry.featured, entry.original, entry.commentary
    )
    if any(selection.curves for selection in comparison.selections):
        CurveViews(comparison, page, styles).add_all()
    for index, selection in enumerate(comparison.selections):
        if hazard := selection.entry.hazard:
            with comparison.document.at(*(("panels", index) if entry.panels else ()), "hazard"):
                name = f"hazard-{index + 1}" if entry.panels else "hazard"
                HazardSection(hazard, selection, styles, files).add_to(page, name, entry.width)
    for index, score in enumerate(entry.scores):
        with comparison.document.at("scores", index):
            ScoreSection(score, catalogue, styles, files).add_to(page, f"score-{index + 1}")
    for index, earthquake in enumerate(entry.fields):
        with comparison.document.at("fields", index):
            FieldSection(earthquake, catalogue, styles, files).add_to(page, f"field-{index + 1}")
    if comparison.selections:
        page.coverage, page.remarks = coverage(comparison, styles), captions.remarks(comparison.selections)
    page.original_seen = entry.original_seen
    left_out = [relation for selection in comparison.selections for relation, _ in selection.left_out]
    page.concerns.update(relation.id for relation in drawn_relations(comparison.selections) + left_out)
    page.sources.update(relation.source for relation in left_out)
    _finish_tables(page)
    return page


def _finish_tables(page: ComparisonPage) -> None:
    """Each gets its downloads, and no note is printed twice."""
    seen: set[str] = set()

    def finished(table: Table) -> Table:
        notes = [note for note in table.notes if note not in seen]
        seen.update(notes)
        table = replace(table, notes=notes)
        # pairwise.csv has the numbers of a matrix.
        return table if table.is_matrix else downloadable(table, f"comparisons/{page.id}")

    for section in page.sections:
        section.change_tables(finished)


class CurveViews:
    def __init__(self, comparison: Comparison, page: ComparisonPage, styles: Styles) -> None:
        self.comparison, self.page, self.styles = comparison, page, styles
        self.selections = [selection for selection in comparison.selections if selection.curves]
        self.measures = listing(distinct(str(selection.measure) for selection in self.selections))

    def add_all(self) -> None:
        """Give the page each view that the file names, and the downloads of its curves."""
        views = self.comparison.entry.views
        leading = {"overlay": self._overlay, "spread": self._spread, "years": self._years, "ratio": self._ratio}
        leading |= {"groups": self._groups, "others": self._others}
        for view, add in leading.items():
            if view in views:
                add()
        for number, selection in enumerate(self.selections, 1):
            suffix = f"-{number}" if len(self.selections) > 1 else ""
            if "scenarios" in views:
                self._scenarios(selection, suffix)
            if "differences" in views:
                self._differences(selection, suffix)
        self.page.sources.update(_sources(self.selections))
        self.page.drawn += drawn_relations(self.selections)
        self.page.offer("curves.csv", curves_csv(self.selections, self.styles.marked))
        self.page.offer("pairwise.csv", pairwise_csv(self.selections, self.styles.marked))
        table, references = manuscript_files(self.comparison.catalogue, drawn_relations(self.selections), self.styles)
        self.page.offer("relations.tex", table)
        self.page.offer("relations.bib", references)

    def _sized(self, chart: Chart) -> Chart:
        return chart if chart.row_labels else replace(chart, width=self.comparison.entry.width)

    def _lead(self, name: str, chart: Chart, caption_key: str, alt_key: str) -> None:
        curves = counted(sum(len(selection.curves) for selection in self.selections), "curve")
        is_crowded = name == "overlay" and any(selection.is_crowded for selection in self.selections)
        caption = paragraph(
            say(caption_key, measures=self.measures),
            captions.scenario(self.selections),
            say("curves.crowded") if is_crowded else "",
            captions.marks(self.selections, has_lines=name in ("overlay", "ratio")),
        )
        alt, note = say(alt_key, measures=self.measures, curves=curves), captions.particulars(self.selections)
        figure = self.page.figure(name, self._sized(chart), caption, alt, _sources(self.selections), note)
        self.page.lead.blocks.append(replace(figure, has_narrow=not chart.row_labels))

    def _findings(self, title: str, sentences: list[str], tables: Sequence[Table] = ()) -> None:
        self.page.findings += sentences
        self.page.sections.append(Section(title, [paragraph(*sentences), *tables]))

    def _overlay(self) -> None:
        chart = overlays.overlay_chart(self.selections, self.styles)
        self._lead("overlay", chart, "curves.overlay_caption", "curves.overlay_alt")
        self.page.relations = drawn_relations(self.selections)

    def _spread(self) -> None:
        chart = spread_chart(self.selections)
        self._lead("spread", chart, "overviews.spread_caption", "overviews.spread_alt")
        sentences = [overviews.spread_sentence(selection, self.styles) for selection in self.selections]
        tables = [overviews.spread_table(s, self.page.table_anchor("spread", n)) for n, s in enumerate(self.selections)]
        self.page.findings += sentences
        ends = [overviews.extremes_sentence(selection, self.styles) for selection in self.selections]
        texts = [paragraph(*both) for both in zip(sentences, ends, strict=True)]
        self.page.sections.append(Section("Spread at each degree", [*texts, *tables]))

    def _years(self) -> None:
        catalogue = self.comparison.catalogue
        chart = years_chart(self.selections, catalogue, self.styles)
        self._lead("years", chart, "overviews.years_caption", "overviews.years_alt")
        self._findings("Earlier and later relations", [overviews.trend_sentence(s, catalogue) for s in self.selections])

    def _ratio(self) -> None:
        accelerations, velocities = self.comparison.selections
        ratios = overviews.Ratios(accelerations, velocities, self.styles)
        chart = ratio_chart(ratios.pairs, self.styles, accelerations)
        self._lead("ratio", chart, "overviews.ratio_caption", "overviews.ratio_alt")
        self._findings("Ratio at each degree", [ratios.sentence()], [ratios.table(self.page.table_anchor("ratio"))])

    def _groups(self) -> None:
        page, view = self.page, GroupView(self.selections)
        page.explains = True
        if not view.selections:
            page.sections.append(Section("Groups", [say("groups.too_few")]))
            return
        chart = group_chart(view.selections, view.grouped)
        self._lead("groups", chart, "groups.caption", "groups.alt")
        page.findings[:0] = view.findings()
        like_for_like = [view.like_for_like(panel) for panel in range(len(view.selections))]
        page.sections += [Section("Like for like", [*like_for_like]), *view.sections(page.id)]
        page.offer("groups.csv", view.csv())

    def _others(self) -> None:
        others = self.comparison.others
        lacking = [str(each.measure) for each in self.selections if not any(o.beside is each for o in others)]
        if others:
            measures = listing(distinct(str(each.measure) for each in others))
            crowded = say("curves.crowded") if any(each.is_crowded for each in others) else ""
            caption = paragraph(
                say("curves.others_caption", measures=measures),
                captions.scenario(others),
                crowded,
                captions.marks(others),
            )
            chart = self._sized(overlays.overlay_chart(others, self.styles))
            alt, note = say("curves.others_alt"), captions.particulars(others)
            figure = self.page.figure("others", chart, caption, alt, _sources(others), note)
            places = [
                standing_sentence(self.styles.names(o.curves)[0], PlaceInLiterature(o.curves[0], o.curves))
                for o in others
            ]
            self.page.beside.blocks += [replace(figure, has_narrow=True), paragraph(*places)]
            self.page.offer("others.csv", curves_csv(others, self.styles.marked))
        self.page.beside.blocks += [say("curves.no_others", measures=listing(lacking))] if lacking else []

    def _scenarios(self, selection: Selection, suffix: str) -> None:
        parameters = listing(list(selection.entry.grid))
        figure = self.page.figure(
            f"scenarios{suffix}",
            self._sized(overlays.scenario_chart(selection, self.styles)),
            say("curves.scenarios_caption", measure=selection.measure, parameters=parameters),
            say("curves.scenarios_alt", measure=selection.measure),
            _sources([selection]),
        )
        self.page.sections.append(Section(f"{selection.title} by {parameters}", [figure]))

    def _differences(self, selection: Selection, suffix: str) -> None:
        page, sources = self.page, _sources([selection])
        panel = "" if all(map(opens_like, selection.curves)) else f"{page.id}{suffix.replace('-', '/')}"
        if panel:
            page.special_panels[panel] = selection.curves
        differences = Differences(selection, self.styles, panel)
        section = Section(f"Differences in {selection.title}" if suffix else "Differences")
        if len(selection.curves) < 2:
            section.blocks.append(say("differences.no_pair", measure=selection.measure))
        else:
            page.findings.append(differences.typical or differences.headline())
            lines, heat = difference_chart(selection, self.styles), heat_map(selection, self.styles)
            tell = partial(say, count=len(selection.curves), measure=selection.measure)
            lines_alt, heat_alt = tell("differences.chart_alt"), tell("differences.heat_map_alt")
            chart = page.figure(
                f"differences{suffix}", self._sized(lines), differences.chart_caption(lines), lines_alt, sources
            )
            picture = page.figure(f"heatmap{suffix}", heat, differences.heat_map_caption(), heat_alt, sources)
            section.blocks.append(differences.summary())
            shown = [(chart, says_something(selection)), (picture, len(selection.curves) > MOST_FOR_MATRIX)]
            section.blocks += [figure for figure, is_shown in shown if is_shown]
            page.unshown += [figure for figure, is_shown in shown if not is_shown]
            tables = differences.pair_tables(page.table_anchor(f"pairs{suffix}")) if len(selection.curves) > 2 else []
            if FEWEST_FOR_MATRIX <= len(selection.curves) <= MOST_FOR_MATRIX:
                matrix = differences.matrix(selection.order, page.table_anchor(f"matrix{suffix}"))
                matrix = replace(matrix, picture=picture.path, notes=[say("differences.choose_a_cell")])
                # An author's site is about the author's relation, and the atlas about them all.
                is_aside = selection.subject is not None
                tables = (
                    [*tables, replace(matrix, fold=say("differences.fold_matrix"))] if is_aside else [matrix, *tables]
                )
            section.blocks += tables
            if differences.typical:
                named = sorted(selection.named[:MANY], key=selection.order.index)
                small = differences.matrix(named if len(named) > 1 else [], page.table_anchor(f"named{suffix}"))
                page.answers.append(Answer(differences.typical, overviews.damage_sentence(selection), small, page.link))
        section.blocks += differences.degree_tables(page.table_anchor(f"degrees{suffix}"))
        page.sections.append(section)


def _sources(selections: Iterable[Selection]) -> list[str]:
    return [r.source for s in selections for r in [*s.relations, *s.means]]
