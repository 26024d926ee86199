"""What several relations make of the same hazard curves, with what a reader must be told about it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd

from gmice_atlas import defaults
from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.hazard.intensity_hazard import (
    DOUBTFUL_SHARE,
    DOUBTS,
    WIDEST_GAP,
    IntensityHazard,
    intensity_hazard,
)
from gmice_atlas.errors import AtlasError
from gmice_atlas.grouping import collected, distinct, firsts
from gmice_atlas.observations.modelled.hazard_curves import HazardCurves
from gmice_atlas.relations.conditions.candidates import other_fits
from gmice_atlas.relations.conditions.known import Conditions, component_column
from gmice_atlas.relations.scales import SCALES, numeral, parse_threshold
from gmice_atlas.wording import listing, paragraph, say

# In degrees, along a line that is drawn or read off.
_FINE_STEP = 0.1
_WARNINGS = dict(zip(DOUBTS[1:], ("hazard.needs_lower", "hazard.needs_higher", "hazard.needs_closer"), strict=True))


class AtReturnPeriod(NamedTuple):
    """NaN where the hazard curve or the relation does not reach it."""

    intensity: float
    outside: float
    doubt: str | None


def _converting(curve: Curve, hazard: HazardCurves, component: str | None) -> Curve:
    stated = Conditions.of_conversion(curve.scenario, component or curve.known.component)
    columns = {component_column(curve.relation.measure): np.array([hazard.component])}
    known = replace(curve.known, typed=stated.typed, component=stated.component, columns=columns)
    return Curve(curve.relation, known, curve.own, curve.window, curve.motions)


class HazardStudy:
    """`degrees` are thresholds, like VII or 6.5; without them, the usual classes are taken.

    Each of the curves that are `asked` for is used as its source's fit for intensity, on the hazard curves' component.
    """

    def __init__(
        self,
        hazard: HazardCurves,
        asked: Sequence[Curve],
        sigma: float | None = None,
        degrees: Iterable[float | str] | None = None,
        component: str | None = None,
    ) -> None:
        self.hazard, self.sigma = hazard, sigma
        used = [(_converting(curve.fit_for("intensity"), hazard, component), curve) for curve in asked]
        # By the curve that is used, the first that asks for it.
        self.asked = dict(firsts(used, lambda each: each[0].key))
        self.curves = list(self.asked)
        self._replaced = distinct(own.relation for curve, own in used if curve.relation is not own.relation)
        self.scale = SCALES[self.curves[0].relation.scale]
        usual = [numeral(degree) for degree in defaults.HAZARD_DEGREES if degree <= self.scale.highest]
        self.degrees = distinct(
            parse_threshold(str(each), self.scale.family) for each in (usual if degrees is None else degrees)
        )
        if not self.degrees:
            raise AtlasError("no intensities were given", "Give some, like 6,7,8.")

    @cached_property
    def results(self) -> list[IntensityHazard]:
        return intensity_hazard(self.hazard, self.curves, self.sigma, self.degrees)

    @cached_property
    def lines(self) -> list[IntensityHazard]:
        """For the first site, along the whole scale."""
        degrees = np.arange(self.scale.lowest, self.scale.highest + _FINE_STEP / 2, _FINE_STEP).round(6)
        return intensity_hazard(self.hazard.one(1), self.curves, self.sigma, degrees)

    def at_return_periods(self, line: IntensityHazard, periods: Sequence[float]) -> Iterator[AtReturnPeriod]:
        if self.hazard.years is None:
            raise AtlasError("a return period needs the hazard curve's investigation time", "Give it as `years`.")
        for period in periods:
            degree, nearest = line.degree_at(self.hazard.years / period)
            if math.isnan(degree):
                yield AtReturnPeriod(math.nan, math.nan, None)
            else:
                yield AtReturnPeriod(degree, float(line.outside[0, nearest]), DOUBTS[line.doubt[0, nearest]])

    @property
    def span(self) -> str:
        """What the probabilities are for, like "in 50 years"."""
        years = self.hazard.years
        return say(
            "hazard.in_unknown_time" if not years else "hazard.in_a_year" if years == 1 else "hazard.in_years",
            years=years,
        )

    def by_degree(self, result: IntensityHazard) -> list[dict[str, object]]:
        """What the rows of one relation have at every site. A σ is that at the motion which gives the degree."""
        curve, motions = result.curve, 10 ** result.curve.log_motion(result.degrees)
        # An open-ended band has no motion, and a degree off the curve has none.
        motions = np.where(np.isfinite(motions), motions, 10 ** np.mean(curve.span))
        scatter = curve.relation.scatter_at(motions, None, curve.values, self.sigma)
        return [
            {
                "years": self.hazard.years,
                "sigma": sigma,
                "range_status": curve.relation.range_status,
                "sigma_origin": origin and origin.word,
                "component_factor": float(curve.match.component_factor),
            }
            for sigma, origin in zip(scatter.degrees.tolist(), scatter.origin_of_each, strict=True)
        ]

    def frame(self) -> pd.DataFrame:
        """A row for each relation, site and degree, with the notes and warnings in `attrs`."""
        count, sites = len(self.degrees), self.hazard.sites
        parts = [
            pd.DataFrame(
                {"id": result.curve.key}
                | {name: np.repeat(own, count) for name, own in sites.items()}
                | {"intensity": np.resize(self.degrees, result.poe.size), "poe": result.poe.ravel()}
                | {"outside_range": result.outside.ravel(), "doubt": np.array(DOUBTS)[result.doubt.ravel()]}
                | {
                    name: np.resize(own.to_numpy(), result.poe.size)
                    for name, own in pd.DataFrame(self.by_degree(result)).items()
                }
            )
            for result in self.results
        ]
        frame = pd.concat(parts, ignore_index=True)
        frame.attrs = {"notes": self.notes(), "warnings": self.warnings()}
        return frame

    def sigma_notes(self) -> list[str]:
        """On each σ that is not simply the published one."""
        sentences = (
            (r.curve.relation, text) for r in self.results for text in r.scatter.sentences("assumed", "carried")
        )
        return caveats.said_once(sentences)

    def notes(self) -> list[str]:
        found = list(self.hazard.notes)
        found += other_fits(self._replaced, "intensity")
        found += caveats.said_once((curve.relation, text) for curve in self.curves for text in curve.match.remarks)
        if not (self.hazard.component or self.curves[0].known.component):
            found += [
                paragraph(text, say("hazard.name_component")) for text in caveats.differing_components(self.curves)
            ]
        found += self.sigma_notes()
        for result in self.results:
            if absent := [f"{degree:g}" for degree in result.degrees[np.isnan(result.rates[0])]]:
                found.append(say("hazard.never_given", id=result.curve.key, degrees=listing(absent, "or")))
        found += self._range_notes()
        found += caveats.said_once(
            (curve.relation, each.text)
            for curve in self.curves
            for each in caveats.of_curve(curve)
            if each.word not in ("range", "unverified")
        )
        if len({curve.relation.scale for curve in self.curves}) > 1:
            found.append(say("curves.scales"))
        return distinct(found)

    def _range_notes(self) -> list[str]:
        assumed = collected(
            ((curve.relation.range_status, str(curve.range)), curve.key)
            for curve in self.curves
            if not curve.relation.validity.stated
        )
        return [
            say("hazard.range_assumed", ids=listing(ids), unknown=unknown, window=window)
            for (unknown, window), ids in assumed.items()
        ]

    def warnings(self) -> list[str]:
        codes, found = np.stack([result.doubt for result in self.results]), []
        for doubt, key in _WARNINGS.items():
            if (concerned := codes == DOUBTS.index(doubt)).any():
                degrees = [f"{self.degrees[index]:g}" for index in np.flatnonzero(concerned.any(axis=(0, 1)))]
                count = say("hazard.concerned", count=concerned.sum(), total=codes.size, degrees=listing(degrees))
                found.append(say(key, concerned=count, share=f"{DOUBTFUL_SHARE:.0%}", factor=WIDEST_GAP))
        return found
