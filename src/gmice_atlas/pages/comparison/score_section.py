"""The scores that a comparison file asks for."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from gmice_atlas import defaults
from gmice_atlas.analysis.comparison_keys import ScoreEntry
from gmice_atlas.analysis.observed.classes import FEWEST_IN_CLASS, large_events
from gmice_atlas.analysis.observed.scoring import choose_and_score, measures_used, named_measure, subject_of
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures.score_charts import score_chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.observations.observed import Observations
from gmice_atlas.observations.pairs_file import pairs_csv
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.pages import score_tables
from gmice_atlas.pages.blocks import Link, Section, Table, source_page
from gmice_atlas.pages.comparison.observation_files import ObservationFiles, dropped_sentences, for_readers
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.known import Conditions, component_column
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.wording import counted, paragraph, say

MOST_ROWS = 15


class ScoreSection:
    def __init__(self, entry: ScoreEntry, catalogue: Catalogue, styles: Styles, files: ObservationFiles) -> None:
        if bool(entry.files) == bool(entry.means):
            raise AtlasError("a score needs one set of observations", "Give either files or means.")
        self.entry, self.catalogue, self.styles = entry, catalogue, styles
        # The relation whose printed means are the observations.
        self.owner = catalogue[entry.means] if entry.means else None
        if self.owner:
            # Bands give whole degrees, so they would fit means at whole degrees all too well.
            observed, kinds = _means_as_observations(self.owner), ["equation", "points"]
        else:
            options = ReadOptions.of(entry, named_measure(catalogue, entry.relations, entry.measure))
            observed, kinds = files.read(entry.files, options), ["equation", "bands", "points"]
        fitted = [r.id for r in catalogue.values() if self.owner and r.voter == self.owner.voter]
        within = entry.within or defaults.WITHIN_KM
        self.pairs, self.scores = choose_and_score(
            catalogue,
            observed,
            entry.relations,
            entry.measure,
            Conditions.of_conversion(entry.scenario, entry.component),
            within,
            kinds=kinds,
            fitted_to_them=fitted,
        )
        # Printed means are public already.
        self.shows_pairs = entry.pairs or bool(self.owner)
        self.scores = replace(self.scores, notes=for_readers(self.scores.notes, self.pairs.notes_on_files))
        if not self.shows_pairs:
            self.scores = self.scores.of_events(large_events(self.pairs.frame))
        self.subject = subject_of(catalogue, self.scores)
        self.subject_first = self.scores.led_by(self.subject)
        self.leading = replace(self.scores, relations=self.subject_first.relations[:MOST_ROWS], skipped={})

    def add_to(self, page: ComparisonPage, name: str) -> None:
        """Give the page this section, its finding and its CSV files. `name` is that of its figure."""
        sources = [self.catalogue[score.id].source for score in self.leading.relations]
        figure = page.figure(
            name,
            score_chart(self.catalogue, self.pairs, self.scores, self.styles, self.shows_pairs),
            say("scores.caption") if self.shows_pairs else say("scores.classes_caption", fewest=FEWEST_IN_CLASS),
            say("scores.alt" if self.shows_pairs else "scores.classes_alt", pairs=self.scores.pairs),
            [*sources, self.owner.source] if self.owner else sources,
        )
        text = paragraph(self._finding(), *self._remarks())
        page.findings.append(self._finding())
        page.drawn += [self.catalogue[score.id] for score in self.leading.relations]
        page.sections.append(Section(self.entry.title, [text, figure, *self._tables(page.table_anchor(name))]))
        page.offer(f"{name}.csv", score_tables.score_csv(self.scores))
        if self.scores.relations[0].event_bias:
            page.offer(f"{name}-earthquakes.csv", score_tables.event_csv(self.pairs, self.scores))
        if self.entry.pairs:
            measures = measures_used(self.catalogue, self.pairs, self.scores)
            page.offer(f"{name}-pairs.csv", pairs_csv(self.pairs, measures, self.scores.scale))

    def _link(self, relation_id: str) -> Link:
        return Link(self._name(relation_id), source_page(self.catalogue[relation_id].source))

    def _name(self, relation_id: str) -> str:
        return self.styles.name(self.catalogue[relation_id])

    def _finding(self) -> str:
        own, overall = self.subject, self._ranking()
        if not own or self.scores.leaders == [own]:
            return overall
        key = "scores.own_fitted" if say("caveats.unranked_fitted") in own.caveats else "scores.own"
        return paragraph(say(key, title=self.entry.title, own=self._link(own.id), rmse=own.rmse), overall)

    def _ranking(self) -> str:
        ranked, title = [score for score in self.scores.relations if score.rank], self.entry.title
        if not ranked:
            return say("scores.none_ranked", title=title)
        first, leaders = ranked[0], self.scores.leaders
        best = {"title": title, "best": self._link(first.id), "rmse": first.rmse}
        if len(ranked) == 1:
            return say("scores.only", **best)
        if len(leaders) > 1:
            return say("scores.no_best", count=len(leaders), most=leaders[-1].rmse, level=defaults.CONFIDENCE, **best)
        return say("scores.best_and_next", next=self._link(ranked[1].id), next_rmse=ranked[1].rmse, **best)

    def _remarks(self) -> Iterator[str]:
        if self.owner and self.owner.means:
            yield say("scores.on_means", label=self.owner.label, table=self.owner.means.where)
        else:
            yield from score_tables.sample_sentences(self.scores)
        if self.scores.not_told_apart and not self.owner:
            yield score_tables.tie_sentence(self.scores, self._name)
        yield from dropped_sentences(self.scores.dropped)
        if len(self.scores.relations) > MOST_ROWS:
            yield say("scores.first_only", shown=MOST_ROWS, count=len(self.scores.relations))
        if self.scores.skipped:
            yield say("scores.skipped", relations=counted(len(self.scores.skipped), "more relation"))

    def _tables(self, anchor: str) -> list[Table]:
        ranking = score_tables.score_table(self.leading, score_tables.ranking_columns, self._link)
        detail = score_tables.score_table(self.leading, score_tables.detail_columns, self._link)
        notes = paragraph(*score_tables.score_notes(self.leading))
        tables = [
            replace(ranking, caption=say("scores.ranking_table", pairs=self.scores.pairs), anchor=anchor),
            replace(
                detail, caption=say("scores.detail_table"), anchor=f"{anchor}-detail", notes=[notes] if notes else []
            ),
        ]
        if self.scores.relations[0].event_bias:
            events = score_tables.event_table(self.pairs, self.subject_first, self._name)
            tables.append(replace(events, anchor=f"{anchor}-earthquakes"))
        return tables


def _means_as_observations(relation: Gmice) -> Observations:
    if (means := relation.means) is None:
        raise AtlasError(f"{relation.id} has no means", "Name a relation that has.", keys=("means",))
    paired = pd.DataFrame({"intensity": means.intensity, relation.measure: 10 ** np.array(means.log_motion)})
    paired[component_column(relation.measure)] = relation.component
    return Observations(paired, settled_scale=relation.entry.scale)
