"""What several relations make of the same hazard curves, with what a reader must be told about it."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
import pandas as pd

from gmice_atlas import defaults
from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.curve import require_one_family
from gmice_atlas.analysis.hazard.exceedances import DOUBTS, Exceedances, joined, weighted_mean
from gmice_atlas.analysis.hazard.intensity_hazard import DOUBTFUL_SHARE, intensity_hazard
from gmice_atlas.analysis.hazard.level_grid import WIDEST_GAP, nodes_for
from gmice_atlas.analysis.hazard.logic_tree import WEIGHTED, Branch, as_used
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import fixed
from gmice_atlas.grouping import collected, distinct
from gmice_atlas.observations.modelled.hazard_curves import HazardCurves
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.candidates import other_fits
from gmice_atlas.relations.scales import SCALES, numeral, parse_threshold
from gmice_atlas.relations.scatter import Scatter
from gmice_atlas.wording import listing, paragraph, say

# In degrees, along a line that is drawn or read off.
_FINE_STEP = 0.1
# Such lines of more sites at once would take much memory.
_LINES_AT_ONCE = 5000
_WARNINGS = dict(zip(DOUBTS[1:], ("hazard.needs_lower", "hazard.needs_higher", "hazard.needs_closer"), strict=True))


class HazardStudy:
    """The results have a column for each of the `degrees`, like VII or 6.5, and then for each of the return `periods`.

    With neither, the usual classes are taken. They go by the key of each branch's curve, with `WEIGHTED` last.
    """

    def __init__(
        self,
        hazard: HazardCurves,
        asked: Sequence[Branch],
        degrees: Iterable[float | str] | None = None,
        periods: Iterable[float] = (),
        component: str | None = None,
    ) -> None:
        self.hazard, self.periods = hazard, distinct(map(float, periods))
        self.asked = as_used(asked, hazard.component, component)
        self.branches = {branch.curve.key: branch for branch in self.asked}
        self.curves = [branch.curve for branch in self.asked]
        require_one_family(self.curves)
        self._replaced = distinct(
            b.curve.relation for b in asked if b.curve.relation.fit_for("intensity") is not b.curve.relation
        )
        self.weights = [branch.weight for branch in self.asked if branch.weight is not None]
        self.scale = SCALES[self.curves[0].relation.scale]
        if degrees is None:
            usual = [numeral(degree) for degree in defaults.HAZARD_DEGREES if degree <= self.scale.highest]
            degrees = [] if self.periods else usual
        self.degrees = distinct(parse_threshold(str(each), self.scale.family) for each in degrees)
        if not (self.degrees or self.periods):
            raise AtlasError("no intensities were given", "Give some, like 6,7,8.")
        for period in self.periods:
            if not 0 < period < math.inf:
                raise AtlasError(f"a return period cannot be {period:g} years", "Give one above zero.")
            if hazard.years is None:
                mend = "Give it with --years (`years` in Python or a file): 1 for yearly probabilities."
                raise AtlasError("a return period needs the hazard curve's investigation time", mend)

    def _at(self, hazard: HazardCurves, degrees: Sequence[float] | Floats) -> dict[str, Exceedances]:
        by_branch = intensity_hazard(hazard, self.curves, [branch.sigma for branch in self.asked], degrees)
        mean = {WEIGHTED: weighted_mean(by_branch, self.weights)} if self.weights else {}
        return dict(zip(self.branches, by_branch, strict=True)) | mean

    def _lines(self, hazard: HazardCurves) -> dict[str, Exceedances]:
        return self._at(hazard, np.arange(self.scale.lowest, self.scale.highest + _FINE_STEP / 2, _FINE_STEP).round(6))

    @cached_property
    def lines(self) -> dict[str, Exceedances]:
        """For the first site, along the whole scale."""
        return self._lines(self.hazard.one(1))

    @cached_property
    def results(self) -> dict[str, Exceedances]:
        """By branch: the rate of reaching each degree, and then the degree at each return period, at every site."""
        columns = [self._at(self.hazard, self.degrees)] if self.degrees else []
        if self.periods:
            rates = (self.hazard.years or 1) / np.array(self.periods)
            parts = [
                {key: line.at_rates(rates) for key, line in self._lines(part).items()}
                for part in self.hazard.parts(_LINES_AT_ONCE)
            ]
            columns.append({key: joined([part[key] for part in parts], 0) for key in parts[0]})
        return {key: joined([each[key] for each in columns], 1) for key in columns[0]}

    def supported(self, site: int, period: float) -> dict[str, float]:
        """The intensities there that the levels support, of the branches with a weight or else the checked ones."""
        column = len(self.degrees) + self.periods.index(period)
        return {
            key: degree
            for key, branch in self.branches.items()
            if (branch.weight if self.weights else branch.curve.relation.enters_statistics)
            if math.isfinite(degree := float(self.results[key].degrees[site, column]))
            if not self.results[key].doubt[site, column]
        }

    def spread(self, site: int, period: float) -> float:
        """What the choice of relation is worth, in degrees; NaN unless two are `supported`."""
        degrees = self.supported(site, period).values()
        return max(degrees) - min(degrees) if len(degrees) > 1 else math.nan

    @cached_property
    def _scatters(self) -> dict[str, Scatter]:
        """At the motions that the integral passes."""
        motions = 10 ** nodes_for(self.hazard.log_levels)
        return {
            key: curve.relation.scatter_at(motions * curve.match.component_factor, None, curve.values, branch.sigma)
            for (key, branch), curve in zip(self.branches.items(), self.curves, strict=True)
        }

    def sigma_words(self, key: str) -> str:
        """The σ in degrees, from least to most if it varies along the curve."""
        if key == WEIGHTED:
            return ""
        scatter = self._scatters[key]
        sigmas = np.unique(scatter.degrees[np.isfinite(scatter.degrees)].round(2))
        text = "–".join(distinct(fixed(each) for each in [*sigmas[:1], *sigmas[-1:]])) or fixed(None)
        if not scatter.sentences("assumed"):
            return text
        return say("hazard.partly_assumed" if len(sigmas) > 1 else "hazard.assumed", sigma=text)

    @property
    def span(self) -> str:
        """What the probabilities are for, like "in 50 years"."""
        years = self.hazard.years
        return say(
            "hazard.in_unknown_time" if not years else "hazard.in_a_year" if years == 1 else "hazard.in_years",
            years=years,
        )

    def by_column(self, key: str) -> list[dict[str, object]]:
        """What the rows of one result have at every site."""
        branch, count = self.branches.get(key), len(self.degrees) + len(self.periods)
        sigmas = self._sigmas(key) if branch else [(math.nan, None)] * count
        return [
            {
                "years": self.hazard.years,
                "sigma": sigma,
                "range_status": branch.curve.relation.range_status if branch else None,
                "sigma_origin": origin,
                "component_factor": float(branch.curve.match.component_factor) if branch else math.nan,
            }
            | ({"weight": branch.weight if branch else 1.0} if self.weights else {})
            | ({"return_period": period} if self.periods else {})
            for (sigma, origin), period in zip(sigmas, [math.nan] * len(self.degrees) + self.periods, strict=True)
        ]

    def _sigmas(self, key: str) -> list[tuple[float, str | None]]:
        """With their origins: at the motion that gives each degree, and for a return period if there is only one."""
        curve = self.branches[key].curve
        motions = 10 ** curve.log_motion(np.array(self.degrees, dtype=float))
        # An open-ended band has no motion, and a degree off the curve has none.
        motions = np.where(np.isfinite(motions), motions, 10 ** np.mean(curve.span))
        at_degrees = _with_origins(curve.relation.scatter_at(motions, None, curve.values, self.branches[key].sigma))
        along = _with_origins(self._scatters[key])
        return at_degrees + [along[0] if len(set(along)) == 1 else (math.nan, None)] * len(self.periods)

    def frame(self) -> pd.DataFrame:
        """A row for each result, site and column, with the notes and warnings in `attrs`."""
        parts = []
        for key, result in self.results.items():
            size, count = result.rates.size, result.rates.shape[1]
            columns: dict[str, object] = {"id": key} | {
                name: np.repeat(column, count) for name, column in self.hazard.sites.items()
            }
            columns |= {"intensity": np.resize(result.degrees, size), "poe": result.poe.ravel()}
            columns |= {"outside_range": result.outside.ravel(), "doubt": np.array(DOUBTS)[result.doubt.ravel()]}
            columns |= {
                name: np.resize(column.to_numpy(), size) for name, column in pd.DataFrame(self.by_column(key)).items()
            }
            parts.append(pd.DataFrame(columns))
        frame = pd.concat(parts, ignore_index=True)
        frame.attrs = {"notes": self.notes(), "warnings": self.warnings()}
        return frame

    def sigma_notes(self) -> list[str]:
        """On each σ that is not simply the published one."""
        return caveats.said_once(
            (self.branches[key].curve.relation, text)
            for key, scatter in self._scatters.items()
            for text in scatter.sentences("assumed", "carried")
        )

    def notes(self) -> list[str]:
        """Sentences on what was assumed, converted or replaced."""
        notes = list(self.hazard.notes)
        notes += other_fits(self._replaced, "intensity")
        notes += caveats.said_once((curve.relation, text) for curve in self.curves for text in curve.match.remarks)
        if not (self.hazard.component or self.curves[0].known.component):
            notes += [
                paragraph(text, say("hazard.name_component")) for text in caveats.differing_components(self.curves)
            ]
        notes += self.sigma_notes()
        for key in self.branches:
            rates = zip(self.degrees, self.results[key].rates[0], strict=False)
            if absent := [f"{degree:g}" for degree, rate in rates if math.isnan(rate)]:
                notes.append(say("hazard.never_given", id=key, degrees=listing(absent, "or")))
        notes += self._range_notes()
        notes += caveats.said_once(
            (curve.relation, each.text)
            for curve in self.curves
            for each in caveats.of_curve(curve)
            if each.word not in ("range", "unverified")
        )
        if len({curve.relation.scale for curve in self.curves}) > 1:
            notes.append(say("curves.scales"))
        return distinct(notes)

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
        """Sentences on the results that the curve's levels do not support."""
        codes, sentences = np.stack([self.results[key].doubt for key in self.branches]), []
        columns = [
            *(f"{degree:g}" for degree in self.degrees),
            *(say("hazard.of_period", period=each) for each in self.periods),
        ]
        for doubt, key in _WARNINGS.items():
            if (concerned := codes == DOUBTS.index(doubt)).any():
                degrees = [columns[index] for index in np.flatnonzero(concerned.any(axis=(0, 1)))]
                count = say("hazard.concerned", count=concerned.sum(), total=codes.size, degrees=listing(degrees))
                sentences.append(say(key, concerned=count, share=f"{DOUBTFUL_SHARE:.0%}", factor=WIDEST_GAP))
        return sentences


def _with_origins(scatter: Scatter) -> list[tuple[float, str | None]]:
    origins = (origin.word if origin else None for origin in scatter.origin_of_each)
    return list(zip(scatter.degrees.tolist(), origins, strict=True))
