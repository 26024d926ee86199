"""The macroseismic field of a line source: acceleration from the fault, then intensity from a relation.

The method is that of Kouskouna et al. (1996); its laws and constants come from a source file's `field`.
"""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from gmice_atlas import defaults
from gmice_atlas.analysis.caveats import of_match, of_use
from gmice_atlas.analysis.observed.scoring import other_family
from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.observations.earthquakes import only_earthquake
from gmice_atlas.observations.geography import distance_km, east_north
from gmice_atlas.observations.observed import Observations, counted
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.known import Known, as_conditions
from gmice_atlas.relations.conditions.matching import Match
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.schema.source_keys import FieldModel
from gmice_atlas.wording import say

CORRECTIONS = ("published", "estimated")
# The nearest report must lie within the first distance of the epicentre; those beyond the second are left out.
NEAREST_KM, FARTHEST_KM = 1000, 2000


def field_model(catalogue: Catalogue, source: str | None) -> FieldModel:
    """The model of `source`, by default that of the earliest source that has one."""
    by_year = sorted(catalogue.sources.values(), key=lambda each: each.year or math.inf)
    models = {each.id: each.entry.field for each in by_year if each.entry.field}
    if (name := source or next(iter(models), "")) not in models:
        raise AtlasError(f"the source {quoted(name)} has no field model", suggest(name, models))
    return models[name]


@dataclass(frozen=True)
class Rupture:
    """A fault centred on the epicentre, with the pseudo-depth C in km."""

    model: FieldModel
    lat: float
    lon: float
    magnitude: float
    strike: float
    C: float

    def __post_init__(self) -> None:
        limits = {
            "lat": (-90, 90),
            "lon": (-360, 360),
            "magnitude": (0, 10),
            "strike": (-360, 360),
            "C": (0.1, 1000),
        }
        for name, (low, high) in limits.items():
            if not low <= getattr(self, name) <= high:
                raise AtlasError(f"{name} cannot be {getattr(self, name):g}", f"Give {low} to {high}.", keys=(name,))

    @property
    def length(self) -> float:
        """Of the fault, in km."""
        return self.model.length(self.magnitude)

    def line_source(self, east: Floats, north: Floats) -> Floats:
        """Acceleration for A = 1: the mean of energy / (R² + C²)^(γk/2) along the fault, to the power 1/γ."""
        strike = math.radians(self.strike)
        along = east * math.sin(strike) + north * math.cos(strike)
        off_line = np.maximum(east**2 + north**2 - along**2, 0) + self.C**2
        # The integrand varies over C, so the quadrature takes a few nodes for each C of fault.
        nodes, weights = np.polynomial.legendre.leggauss(int(min(2000, 16 + 5 * self.length / self.C)))
        exponent = -self.model.gamma * self.model.k / 2
        mean = sum(
            weight / 2 * ((along - node * self.length / 2) ** 2 + off_line) ** exponent
            for node, weight in zip(nodes, weights, strict=True)
        )
        return np.asarray((self.model.energy.evaluate({"M": self.magnitude}) * mean) ** (1 / self.model.gamma))

    def point_source(self, east: Floats, north: Floats) -> Floats:
        """The point-source law, with epicentral distance for R."""
        return np.asarray(self.model.point_acceleration(self.magnitude, np.hypot(east, north)))

    def matching_amplitude(self, east: Floats, north: Floats) -> float:
        """The A at which the line source equals the point-source law, on average over these places."""
        return float(np.exp(np.mean(np.log(self.point_source(east, north) / self.line_source(east, north)))))


def intensity_of(
    relation: Gmice, rupture: Rupture, acceleration: Floats, distance: Floats, scenario: Known
) -> tuple[Floats, Mask]:
    """Intensity and its in-range mask."""
    if relation.measure != "PGA":
        raise AtlasError(
            f"the field is one of PGA, and {relation.id} is for {relation.measure}", "Choose a PGA relation."
        )
    if isinstance(relation.require_curve(), Bands):
        raise AtlasError(f"{relation.id} is a table of bands", "Choose an equation.")
    return relation.convert(acceleration, "intensity", None, _matched(relation, rupture, distance, scenario).values)


def _matched(relation: Gmice, rupture: Rupture, distance: Floats, scenario: Known) -> Match:
    """The magnitude and the epicentral distance come from the rupture, unless the scenario sets them."""
    columns = {"M": np.asarray(rupture.magnitude), "Repi": np.maximum(distance, 1.0)}
    return relation.match(replace(as_conditions(scenario), columns=columns))


@dataclass(frozen=True)
class Statistics:
    n: int
    mean: float
    sd: float
    min: float
    max: float

    @classmethod
    def of(cls, residuals: ArrayLike) -> "Statistics":
        """In degrees, of the residuals that are not NaN."""
        known = pd.Series(residuals).dropna()
        return cls(len(known), *(float(value) for value in known.agg(["mean", "std", "min", "max"])))


@dataclass(frozen=True)
class Simulation:
    A: float
    calibrated: bool
    # east, north, intensity, predicted, residual and, with corrections, category and corrected.
    sites: pd.DataFrame
    outside_range: int
    before: Statistics
    after: Statistics | None
    point_source: Statistics
    corrections: dict[str, dict[str, float]]
    dropped: dict[str, int]
    remarks: list[str] = field(default_factory=list)


def simulate(
    rupture: Rupture,
    relation: Gmice,
    observed: Observations,
    scenario: Known,
    amplitude: float | None = None,
    corrections: str = "estimated",
    lowest: float = defaults.LOWEST_REPORT,
    by_category: bool = False,
    event: str | None = None,
) -> Simulation:
    """Compare the field with felt reports. Without an `amplitude`, A makes the mean residual zero."""
    if corrections not in CORRECTIONS:
        raise AtlasError(f"corrections cannot be {quoted(corrections)}", suggest(corrections, CORRECTIONS))
    if amplitude is not None and not 0 < amplitude < math.inf:
        raise AtlasError(f"A cannot be {amplitude:g}", "Give a number above zero.")
    if (stated := observed.settled_scale) and stated.family != relation.family:
        raise other_family(relation, stated)
    reports = only_earthquake(observed.reports, event)
    if by_category and "category" not in reports:
        raise AtlasError("these files hold no ground categories", "Give a table with a column of them.")
    placed = reports.reindex(columns=reports.columns.union(["lat", "lon", "intensity"])).dropna(subset=["lat", "lon"])
    sites = placed[placed["intensity"] >= lowest].reset_index(drop=True)
    dropped = dict(observed.dropped) | {
        "instrument": counted(observed.instruments),
        f"report below intensity {lowest:g}": len(placed) - len(sites),
    }
    doubts = [*of_use(relation, "intensity"), *of_match(_matched(relation, rupture, np.ones(1), scenario))]
    remarks = [f"Caveat: {each.text}." for each in doubts]
    remarks += [*sorted(observed.notes), *_check_epicentre(rupture, sites, observed)]
    far = distance_km(sites["lat"], sites["lon"], rupture.lat, rupture.lon) > FARTHEST_KM
    sites, dropped[f"report over {FARTHEST_KM:,} km from the epicentre"] = (
        sites[~far].reset_index(drop=True),
        int(far.sum()),
    )
    if len(sites) < 2:
        why = ", and an instrument's intensity is not one" * bool(len(observed.instruments))
        raise AtlasError(f"there are {len(sites)} usable felt reports{why}", "Give at least two, with their positions.")
    east, north = east_north(sites["lat"].to_numpy(), sites["lon"].to_numpy(), rupture.lat, rupture.lon)
    unit_field, distance, felt = (
        rupture.line_source(east, north),
        np.hypot(east, north),
        sites["intensity"].to_numpy(),
    )

    def residuals(acceleration: Floats) -> Floats:
        return np.asarray(felt - intensity_of(relation, rupture, acceleration, distance, scenario)[0])

    scale = amplitude or _calibrate(lambda log_a: residuals(10**log_a * unit_field), relation)
    predicted, inside = intensity_of(relation, rupture, scale * unit_field, distance, scenario)
    sites = sites.assign(east=east, north=north, predicted=predicted, residual=felt - predicted)
    dropped["report where the relation gives no intensity"] = int(np.isnan(predicted).sum())
    table = _correct(sites, rupture.model, corrections) if by_category else {}
    return Simulation(
        A=scale,
        calibrated=amplitude is None,
        sites=sites,
        outside_range=int(np.sum(~inside & np.isfinite(predicted))),
        before=Statistics.of(sites["residual"]),
        after=Statistics.of(sites["corrected"]) if "corrected" in sites else None,
        point_source=Statistics.of(residuals(rupture.point_source(east, north))),
        corrections=table,
        dropped={reason: count for reason, count in dropped.items() if count},
        remarks=remarks,
    )


def _check_epicentre(rupture: Rupture, sites: pd.DataFrame, observed: Observations) -> list[str]:
    """Calibrating A would hide a wrong epicentre, so one far from every report is refused or remarked on."""
    if sites.empty:
        return []

    def nearest(place: tuple[float, float]) -> float:
        return float(distance_km(sites["lat"], sites["lon"], *place).min())

    lat, lon = rupture.lat, rupture.lon
    slip = min([(lat, -lon), (-lat, lon), (-lat, -lon), (lon, lat)], key=nearest)
    given, remarks = nearest((lat, lon)), []
    likely_slip = given > 100 and nearest(slip) < given / 3
    if given > NEAREST_KM:
        mend = f"Did you mean {slip[0]:g}, {slip[1]:g}?" if likely_slip else "Check its latitude and longitude."
        raise AtlasError(f"the nearest report is {given:,.0f} km from the epicentre", mend, keys=("lat",))
    if likely_slip:
        remarks.append(say("observations.far_epicentre", km=given, other=nearest(slip), lat=slip[0], lon=slip[1]))
    for origin in observed.events[:1]:
        if (km := float(distance_km(origin.lat, origin.lon, lat, lon))) > 50:
            remarks.append(say("observations.other_epicentre", km=km, lat=origin.lat, lon=origin.lon))
    return remarks


def _calibrate(residuals: Callable[[float], Floats], relation: Gmice) -> float:
    from scipy.optimize import brentq

    def mean(log_a: float) -> float:
        return float(pd.Series(residuals(log_a)).mean())

    grid = np.linspace(-8, 8, 65)
    means = np.array([mean(log_a) for log_a in grid])
    if not len(falls := np.flatnonzero((means[:-1] >= 0) & (means[1:] < 0))):
        raise AtlasError(f"no A makes the mean residual of {relation.id} zero", "Give A, or another relation.")
    return float(10 ** brentq(mean, grid[falls[-1]], grid[falls[-1] + 1], xtol=1e-10))


def governing_category(cell: str, model: FieldModel) -> str:
    """The softest of a site's categories, written like `1+3`. A category may go by its description."""
    names = {text.casefold(): key for key, ground in model.ground.items() for text in (key, ground.description)}
    if cell.casefold() in names:
        return names[cell.casefold()] if cell else ""
    parts = [
        re.sub(r"^(\d+)[.,]0+$", r"\1", part.strip()) for part in re.split(r"[+/;&|]|,(?!0+$)|(?<=\d)[- ]+(?=\d)", cell)
    ]
    parts = [names.get(part.casefold(), part) for part in parts if part]
    if len(parts) > 1 and not set(parts) <= model.ground.keys():
        raise AtlasError(f"it is not known which of {quoted(cell)} is softest", f"Use {', '.join(model.ground)}.")
    return min(parts, key=list(model.ground).index) if len(parts) > 1 else "".join(parts)


def _correct(sites: pd.DataFrame, model: FieldModel, corrections: str) -> dict[str, dict[str, float]]:
    """Add the column `corrected`. A site without a category gets no correction."""
    cells = sites["category"].fillna("")
    sites["category"] = cells.map({cell: governing_category(cell, model) for cell in cells.unique()})
    table = {}
    for category, residuals in sites[sites["category"] != ""].groupby("category")["residual"]:
        if corrections == "published" and category not in model.ground:
            raise AtlasError(f"no correction is published for {quoted(category)}", suggest(category, model.ground))
        statistics = Statistics.of(residuals)
        correction = float(model.ground[category].correction) if corrections == "published" else statistics.mean
        table[category] = {"n": statistics.n, "correction": correction, "sd": statistics.sd}
    added = sites["category"].map({category: row["correction"] for category, row in table.items()})
    sites["corrected"] = sites["residual"] - added.astype(float).fillna(0.0)
    return table


def epicentral_intensity(rupture: Rupture, relation: Gmice, scenario: Known, amplitude: float) -> float:
    """In degrees, from the line source with this amplitude A."""
    origin = np.zeros(1)
    return float(
        intensity_of(relation, rupture, amplitude * rupture.line_source(origin, origin), origin, scenario)[0][0]
    )
