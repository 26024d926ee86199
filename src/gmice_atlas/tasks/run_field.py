"""`field`: from felt reports and a rupture to the simulated field, with its map."""

from dataclasses import dataclass, replace
from pathlib import Path

from gmice_atlas.analysis.observed.field import Rupture, Simulation, field_model, simulate
from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.errors import AtlasError
from gmice_atlas.figures import maps
from gmice_atlas.figures.plot import save_chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.writing import check_outputs
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.observations.reading import Data, paths_of, read_data
from gmice_atlas.pages.field_summary import amplitude_key, assumptions
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.candidates import other_fits
from gmice_atlas.relations.conditions.refusals import refuse_unused
from gmice_atlas.relations.parameters import Scenario


@dataclass(frozen=True)
class FieldOptions:
    """The earthquake, and what stands in for the model's own choices. `Atlas.field` explains each."""

    lat: float
    lon: float
    magnitude: float
    strike: float
    relation: str | None
    model: str | None
    C: float | None
    A: float | None
    corrections: str | None
    lowest: float


@dataclass(frozen=True, kw_only=True)
class SimulatedField(Simulation):
    """`n` and `sd` are of the residuals before any correction, in degrees. `C` and `fault_length` are in km."""

    n: int
    sd: float
    relation: str
    C: float
    notes: list[str]
    fault_length: float

    def record(self) -> dict[str, object]:
        """The object of `field --json`."""
        first = {key: getattr(self, key) for key in ("n", "sd", "relation", "C", "notes", "fault_length")}
        return first | {key: value for key, value in vars(self).items() if key not in ("sites", "remarks")}


def run_field(
    catalogue: Catalogue, data: Data, options: ReadOptions, asked: FieldOptions, scenario: Scenario, plot: Path | None
) -> SimulatedField:
    """The line source's intensities, set against the felt reports in `data`."""
    if asked.corrections and not options.category:
        raise AtlasError("corrections need each site's ground category", "Name its column with --category.")
    check_outputs([plot], [*paths_of(data), *catalogue.project.files])
    model = field_model(catalogue, asked.model)
    named = catalogue[asked.relation or model.relation]
    relation = named.fit_for("intensity")
    refuse_unused(scenario, [named, relation], relation.id)
    depth = model.C if asked.C is None else asked.C
    rupture = Rupture(model, asked.lat, asked.lon, asked.magnitude, asked.strike, depth)
    observed, corrections = read_data(data, replace(options, motions=False)), asked.corrections or "estimated"
    simulation = simulate(
        rupture, relation, observed, scenario, asked.A, corrections, asked.lowest, bool(options.category), options.event
    )
    if plot:
        name = Styles(catalogue, marked_relations(catalogue, [relation.id])).name(relation)
        save_chart(maps.residual_chart(rupture, relation, name, scenario, simulation), plot)
    notes = assumptions(rupture, simulation.A, amplitude_key(simulation), own_depth=asked.C is not None)
    return SimulatedField(
        **vars(simulation),
        n=simulation.before.n,
        sd=simulation.before.sd,
        relation=relation.id,
        C=rupture.C,
        notes=[*notes, *other_fits([named], "intensity"), *simulation.remarks],
        fault_length=rupture.length,
    )
