"""The scores and fields that a comparison file asks for."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from gmice_atlas.analysis.comparison import Comparison
from gmice_atlas.analysis.comparison_keys import FieldEntry, ScoreEntry
from gmice_atlas.analysis.field import Rupture, field_model, simulate
from gmice_atlas.analysis.scoring import choose_and_score
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures import maps
from gmice_atlas.figures.chart import Chart, HeatMap
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.document import under
from gmice_atlas.observations.observed import Observations, ReadOptions
from gmice_atlas.observations.pairing import WITHIN_KM
from gmice_atlas.observations.reading import read_observations
from gmice_atlas.pages import score_tables as scores
from gmice_atlas.pages.blocks import Figure, Link, Section, Table, anchor, counted, source_page
from gmice_atlas.publishing import manifest
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.relation import refuse_unused

MOST_SCORE_ROWS = 15
MakeFigure = Callable[[str, Chart | HeatMap, str, str, Sequence[str]], Figure]


def _dropped_notes(dropped: dict[str, int]) -> list[str]:
    return [f"Dropped: {count} × {reason}." for reason, count in dropped.items()]


class ObservationSections:
    def __init__(self, catalogue: Catalogue, styles: Styles) -> None:
        self.catalogue, self.styles = catalogue, styles
        # The hash of each observation file, taken before it is first read, so that a later edit shows as a change.
        self.digests: dict[str, str | None] = {}

    def sections(self, comparison: Comparison, figure: MakeFigure) -> Iterator[tuple[Section, str]]:
        """Each section with its finding."""
        for index, score in enumerate(comparison.entry.scores):
            with comparison.document.at("scores", index):
                yield self._score(score, f"score-{index + 1}", comparison.id, figure)
        for index, field in enumerate(comparison.entry.fields):
            with comparison.document.at("fields", index):
                yield self._field(field, f"field-{index + 1}", comparison.id, figure)

    def _read(self, names: list[str], options: ReadOptions) -> Observations:
        paths: list[Path] = [self.catalogue.project.root / name for name in names]
        for name, path in zip(names, paths, strict=True):
            if not path.is_file():
                raise AtlasError(
                    f"there is no file {name!r}", "Give its path from the project's folder.", keys=("files",)
                )
        project = self.catalogue.project
        unread = {manifest.relative_name(project, name) for name in names} - self.digests.keys()
        self.digests |= manifest.observation_digests(project, unread)
        return read_observations(paths, options)

    def _score(self, entry: ScoreEntry, name: str, page: str, figure: MakeFigure) -> tuple[Section, str]:
        if bool(entry.files) == bool(entry.means):
            raise AtlasError("a score needs one set of observations", "Give either files or means.")
        scale, about, sources = entry.scale, [], []
        kinds: tuple[str, ...] = ("equation", "bands")
        if entry.means:
            owner = self.catalogue[entry.means]
            if (means := owner.means) is None:
                raise AtlasError(f"{owner.id} has no means", "Name a relation that has.", keys=("means",))
            observed = Observations(
                pd.DataFrame({"intensity": means.intensity, owner.measure: 10 ** np.array(means.log_motion)})
            )
            # Bands give whole degrees, so they would fit means at whole degrees all too well.
            kinds = ("equation",)
            scale, sources = owner.entry.scale, [owner.source]
            about.append(
                f"The observations are the bin means of {owner.label}, {means.where}, unweighted. "
                "That paper's own relation was fitted to them, and means scatter far less than single observations."
            )
        else:
            observed = self._read(entry.files, ReadOptions(entry.unit, None, entry.decimal, entry.sheet))
        pairs, found = choose_and_score(
            self.catalogue,
            observed,
            entry.relations,
            entry.measure,
            entry.scenario,
            scale,
            entry.within or WITHIN_KM,
            kinds=kinds,
        )
        about += _dropped_notes(found.dropped)
        sources += [self.catalogue[score.id].source for score in found.relations[:MOST_SCORE_ROWS]]

        def link(relation_id: str) -> Link:
            return Link(self.styles.name(relation := self.catalogue[relation_id]), source_page(relation.source))

        best = [
            f"{link(score.id)}, with an RMSE of {score.rmse:.2f} degrees" for score in found.relations[:2] if score.rank
        ]
        finding = f"{entry.title}: " + (
            f"the best fit is {'; next is '.join(best)}." if best else "no relation can be ranked."
        )
        leading = replace(found, relations=found.relations[:MOST_SCORE_ROWS], skipped={})
        ranking, detail = (
            scores.score_table(leading, columns, link) for columns in (scores.ranking_columns, scores.detail_columns)
        )
        if len(found.relations) > MOST_SCORE_ROWS:
            about.append(
                f"The tables show the first {MOST_SCORE_ROWS} of {len(found.relations)} relations; {name}.csv has all."
            )
        if found.skipped:
            about.append(f"{counted(len(found.skipped), 'more relation')} cannot be applied to these data.")
        chart = scores.score_chart(self.catalogue, pairs, found, entry.scenario, self.styles)
        caption = "The observations under the leading relations, and the residuals of the first."
        alt = f"Scatter plots of {found.pairs} observations with curves, and of residuals. Tables give the scores."
        ranking = replace(
            ranking,
            caption=f"Observed minus predicted intensity over {found.pairs} pairs, with bootstrap intervals.",
            anchor=anchor("tbl", page, name),
        )
        detail = replace(
            detail,
            caption="The same inside each range; then, over all pairs, shares of small residuals and log-likelihood.",
            anchor=anchor("tbl", page, name, "detail"),
            notes=[" ".join(notes)] if (notes := scores.score_notes(leading)) else [],
        )
        blocks: list[str | Figure | Table] = [
            " ".join([finding, *about]),
            figure(name, chart, caption, alt, sources),
            ranking,
            detail,
        ]
        return Section(entry.title, blocks, {f"{name}.csv": lambda: scores.score_csv(found)}), finding

    def _field(self, entry: FieldEntry, name: str, page: str, figure: MakeFigure) -> tuple[Section, str]:
        model = field_model(self.catalogue, entry.model)
        with under("relations"):
            relations = [self.catalogue[each] for each in entry.relations or [model.relation]]
        refuse_unused(entry.scenario, relations, "these relations")
        rupture = Rupture(model, entry.lat, entry.lon, entry.magnitude, entry.strike, entry.C or model.C)
        owner = [source.id for source in self.catalogue.sources.values() if source.entry.field is model]
        strike = f"The strike is {entry.strike}°" + (", assumed." if entry.strike_assumed else ".")
        names = [self.styles.name(relation) for relation in relations]
        section = Section(entry.title)
        if not entry.files:
            amplitude = entry.A or rupture.matching_amplitude(*maps.map_grid(entry.radius))
            origin = (
                "as given" if entry.A else "assumed: it makes the line source match the point-source law over the map"
            )
            panels = [
                maps.map_panel(rupture, r, entry.scenario, amplitude, entry.radius, n)
                for r, n in zip(relations, names, strict=True)
            ]
            peaks = sorted(
                (maps.epicentral_intensity(rupture, r, entry.scenario, amplitude), n)
                for r, n in zip(relations, names, strict=True)
            )
            ends = [f"{degree:.1f} by {label}" for degree, label in dict.fromkeys([peaks[0], peaks[-1]])]
            finding = f"{entry.title}: the intensity at the epicentre is {' and '.join(ends)}."
            caption = " ".join(
                [
                    "One field of PGA under each relation.",
                    strike,
                    *maps.assumptions(rupture, amplitude, origin, bool(entry.C)),
                ]
            )
            chart = Chart(panels, 2 if len(panels) == 4 else 3, 1.0, maps.MAP_KEYS, shared=True)
            alt = "Maps of isoseismals around the fault, one for each relation."
            section.blocks += [
                finding,
                figure(name, chart, caption, alt, [*owner, *(r.source for r in relations)]),
            ]
            return section, finding
        observed = self._read(
            entry.files, ReadOptions(None, None, entry.decimal, entry.sheet, entry.category, motions=False)
        )
        results = []
        for number, (relation, label) in enumerate(zip(relations, names, strict=True), 1):
            found = simulate(
                rupture,
                relation,
                observed,
                entry.scenario,
                entry.A,
                entry.corrections,
                by_category=bool(entry.category),
            )
            notes = maps.assumptions(rupture, found.A, maps.amplitude_origin(found), bool(entry.C))
            notes += _dropped_notes(found.dropped)
            caption = " ".join([f"Isoseismals and residuals under {label}.", strike, *notes])
            chart = maps.residual_chart(rupture, relation, label, entry.scenario, found)
            alt = f"Map of isoseismals and {found.before.n} residuals. A table gives their statistics."
            section.blocks.append(figure(f"{name}-{number}", chart, caption, alt, [*owner, relation.source]))
            section.blocks += [
                replace(t, anchor=anchor("tbl", page, name, number, i)) for i, t in enumerate(maps.field_tables(found))
            ]
            results.append(f"{found.before.sd:.2f} degrees by {label}")
        finding = f"{entry.title}: the residual SD is {'; '.join(results)}."
        section.blocks.insert(0, finding)
        return section, finding
