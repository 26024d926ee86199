"""What several relations make of the same hazard curves, with what a reader must be told about it."""

import math
from collections.abc import Iterable, Iterator, Sequence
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
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.grouping import collected, distinct
from gmice_atlas.observations.modelled.hazard_curves import HazardCurves
from gmice_atlas.relations.scales import SCALES, parse_intensity
from gmice_atlas.relations.scatter import Scatter, continuity_note
from gmice_atlas.wording import listing, say

# In degrees, along a line that is drawn or read off.
_FINE_STEP = 0.1
_WARNINGS = dict(zip(DOUBTS[1:], ("hazard.needs_lower", "hazard.needs_higher", "hazard.needs_closer"), strict=True))


class AtReturnPeriod(NamedTuple):
    """NaN where the hazard curve or the relation does not reach it."""

    intensity: float
    outside: float
    doubt: str | None


class HazardStudy:
    """Without `degrees`, the usual ones are taken."""

    def __init__(
        self, hazard: HazardCurves, scatters: dict[Curve, Scatter], degrees: Iterable[float | str] | None = None
    ) -> None:
        self.hazard, self.scatters, self.curves = hazard, scatters, list(scatters)
        self.scale = SCALES[self.curves[0].relation.scale]
        usual = [degree for degree in defaults.HAZARD_DEGREES if degree <= self.scale.highest]
        self.degrees = distinct(parse_intensity(str(each)) for each in (usual if degrees is None else degrees))
        if not self.degrees:
            raise AtlasError("no intensities were given", "Give some, like 6,7,8.")

    @cached_property
    def results(self) -> list[IntensityHazard]:
        return intensity_hazard(self.hazard, self.scatters, self.degrees)

    @cached_property
    def lines(self) -> list[IntensityHazard]:
        """For the first site, along the whole scale."""
        degrees = np.arange(self.scale.lowest, self.scale.highest + _FINE_STEP / 2, _FINE_STEP).round(6)
        return intensity_hazard(self.hazard.one(1), self.scatters, degrees)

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

    def shared(self, result: IntensityHazard) -> dict[str, object]:
        """What all rows of one relation have."""
        return {
            "years": self.hazard.years,
            "sigma": float(result.scatter.degrees),
            "range_status": result.curve.relation.range_status,
        }

    def frame(self) -> pd.DataFrame:
        """A row for each relation, site and degree, with the notes and warnings in `attrs`."""
        count, sites = len(self.degrees), self.hazard.sites
        parts = [
            pd.DataFrame(
                {"id": result.curve.key}
                | {name: np.repeat(own, count) for name, own in sites.items()}
                | {"intensity": np.resize(self.degrees, result.poe.size), "poe": result.poe.ravel()}
                | {"outside_range": result.outside.ravel(), "doubt": np.array(DOUBTS)[result.doubt.ravel()]}
                | self.shared(result)
            )
            for result in self.results
        ]
        frame = pd.concat(parts, ignore_index=True)
        frame.attrs = {"notes": self.notes(), "warnings": self.warnings()}
        return frame

    def notes(self) -> list[str]:
        scatters = self.scatters.values()
        found = [*self.hazard.notes, *(each.source for each in scatters)]
        found += [doubt for each in scatters for doubt in each.doubts]
        for result in self.results:
            if absent := [f"{degree:g}" for degree in result.degrees[np.isnan(result.rates[0])]]:
                found.append(say("hazard.never_given", id=result.curve.key, degrees=listing(absent, "or")))
        found += [*self._range_notes(), self._component_note()]
        texts = [each.text for curve in self.curves for each in caveats.of_curve(curve) if each.word != "range"]
        found += [f"{text}." for text in texts]
        if len({curve.relation.scale for curve in self.curves}) > 1:
            found.append(say("curves.scales"))
        found.append(continuity_note(self.degrees[len(self.degrees) // 2], self.scale.family))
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

    def _component_note(self) -> str:
        own = {curve.key: caveats.traits(curve).component for curve in self.curves}
        stated = [f"{key}, {component}" for key, component in own.items() if component != NOT_STATED]
        return say("hazard.components" if stated else "hazard.no_components", components="; ".join(stated))

    def warnings(self) -> list[str]:
        codes, found = np.stack([result.doubt for result in self.results]), []
        for doubt, key in _WARNINGS.items():
            if (concerned := codes == DOUBTS.index(doubt)).any():
                degrees = [f"{self.degrees[index]:g}" for index in np.flatnonzero(concerned.any(axis=(0, 1)))]
                count = say("hazard.concerned", count=concerned.sum(), total=codes.size, degrees=listing(degrees))
                found.append(say(key, concerned=count, share=f"{DOUBTFUL_SHARE:.0%}", factor=WIDEST_GAP))
        return found
