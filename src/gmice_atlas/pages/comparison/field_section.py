"""The fields that a comparison file asks for."""

from dataclasses import replace

from gmice_atlas.analysis.comparison_keys import FieldEntry
from gmice_atlas.analysis.observed.classes import FEWEST_IN_CLASS, cell_means
from gmice_atlas.analysis.observed.field import Rupture, Simulation, epicentral_intensity, field_model, simulate
from gmice_atlas.errors import under
from gmice_atlas.figures import maps
from gmice_atlas.figures.chart import Chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.pages.blocks import Figure, Section, Table
from gmice_atlas.pages.comparison.observation_files import ObservationFiles, dropped_sentences, for_readers
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.pages.field_summary import amplitude_key, assumptions, field_tables
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.candidates import fits_for
from gmice_atlas.relations.conditions.known import Conditions
from gmice_atlas.relations.conditions.refusals import check_scenario
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.wording import listing, paragraph, say


class FieldSection:
    def __init__(self, entry: FieldEntry, catalogue: Catalogue, styles: Styles, files: ObservationFiles) -> None:
        self.entry, self.styles, self.files = entry, styles, files
        model = field_model(catalogue, entry.model)
        with under("relations"):
            self.relations = fits_for((catalogue[name] for name in entry.relations or [model.relation]), "intensity")
        check_scenario(entry.scenario, self.relations, "these relations")
        self.known = Conditions(entry.scenario).side_by_side(relation.parameters for relation in self.relations)
        self.rupture = Rupture(model, entry.lat, entry.lon, entry.magnitude, entry.strike, entry.C or model.C)
        self.model_source = next(source.id for source in catalogue.sources.values() if source.entry.field is model)

    def add_to(self, page: ComparisonPage, name: str) -> None:
        """Give the page this section and its finding. `name` is that of its figure."""
        finding, blocks = self._against_reports(page, name) if self.entry.files else self._maps_alone(page, name)
        page.findings.append(finding)
        page.drawn += self.relations
        page.sections.append(Section(self.entry.title, [finding, *blocks]))

    def _assumptions(self, amplitude: float, sentence_key: str) -> list[str]:
        strike = say(
            "fields.strike_assumed" if self.entry.strike_assumed else "fields.strike", strike=self.entry.strike
        )
        return [strike, *assumptions(self.rupture, amplitude, sentence_key, bool(self.entry.C))]

    def _assumed(self, has_amplitude: bool) -> str:
        is_assumed = {
            "the strike": self.entry.strike_assumed,
            "the depth C": not (self.entry.C or self.rupture.model.C_stated),
            "the amplitude A": not has_amplitude,
        }
        names = [name for name in is_assumed if is_assumed[name]]
        return say("fields.assumed", names=listing(names)) if names else ""

    def _maps_alone(self, page: ComparisonPage, name: str) -> tuple[str, list[Figure | Table]]:
        entry, rupture = self.entry, self.rupture
        amplitude = entry.A or rupture.matching_amplitude(*maps.map_grid(entry.radius))
        panels = [
            maps.map_panel(rupture, relation, self.known, amplitude, entry.radius, self.styles.name(relation))
            for relation in self.relations
        ]
        key = "fields.amplitude_given" if entry.A else "fields.amplitude_matched"
        figure = page.figure(
            name,
            Chart(panels, 2 if len(panels) == 4 else 3, 1.0, maps.MAP_KEYS, shared=True),
            paragraph(say("fields.maps_caption"), self._assumed(has_amplitude=bool(entry.A))),
            say("fields.maps_alt"),
            [self.model_source, *(relation.source for relation in self.relations)],
            paragraph(*self._assumptions(amplitude, key)),
        )
        return self._epicentre_sentence(amplitude), [figure]

    def _epicentre_sentence(self, amplitude: float) -> str:
        peaks = [
            (epicentral_intensity(self.rupture, relation, self.known, amplitude), self.styles.name(relation))
            for relation in [relation for relation in self.relations if relation.enters_statistics]
            or self.relations[:1]
        ]
        (least, least_by), (most, most_by) = min(peaks), max(peaks)
        key = "fields.epicentre" if len(peaks) == 1 else "fields.epicentre_span"
        return say(key, title=self.entry.title, least=least, least_by=least_by, most=most, most_by=most_by)

    def _against_reports(self, page: ComparisonPage, name: str) -> tuple[str, list[Figure | Table]]:
        entry = self.entry
        observed = self.files.read(entry.files, entry.read_options)
        blocks: list[Figure | Table] = []
        deviations = []
        for number, relation in enumerate(self.relations, 1):
            simulation = simulate(
                self.rupture,
                relation,
                observed,
                self.known,
                entry.A,
                entry.corrections,
                by_category=bool(entry.category),
                event=entry.event,
            )
            simulation = replace(simulation, remarks=for_readers(simulation.remarks, observed.notes))
            blocks.append(self._residual_map(page, f"{name}-{number}", relation, simulation))
            for index, table in enumerate(field_tables(simulation)):
                blocks.append(replace(table, anchor=page.table_anchor(name, number, index)))
            deviations.append(f"{simulation.before.sd:.2f} degrees by {self.styles.name(relation)}")
        return say("fields.residual_sd", title=entry.title, deviations="; ".join(deviations)), blocks

    def _residual_map(self, page: ComparisonPage, name: str, relation: Gmice, simulation: Simulation) -> Figure:
        label = self.styles.name(relation)
        notes = [
            *self._assumptions(simulation.A, amplitude_key(simulation)),
            *simulation.remarks,
            *dropped_sentences(simulation.dropped),
        ]
        caption, side = say("fields.residuals_caption", label=label), 0
        if not self.entry.pairs:
            cells, side = cell_means(simulation.sites)
            caption = say("fields.cells_caption", label=label, side=side, fewest=FEWEST_IN_CLASS)
            simulation = replace(simulation, sites=cells)
        return page.figure(
            name,
            maps.residual_chart(self.rupture, relation, label, self.known, simulation, margin=side / 2),
            paragraph(caption, self._assumed(has_amplitude=True)),
            say("fields.residuals_alt", count=simulation.before.n),
            [self.model_source, relation.source],
            paragraph(*notes),
        )
