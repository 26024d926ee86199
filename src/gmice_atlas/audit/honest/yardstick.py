"""A relation's curve, held against the honest fits to its printed means."""

from dataclasses import replace

import numpy as np

from gmice_atlas.audit.honest.honest_fits import Distances, HonestFits, Sides
from gmice_atlas.audit.honest.plausible_records import PlausibleRecords, averages_of
from gmice_atlas.audit.honest.ways_of_fitting import Way, ways_of
from gmice_atlas.audit.refit.procedures import is_straight, spaces_of
from gmice_atlas.audit.results import MINOR, TOLERANCE, UntestableError, carry
from gmice_atlas.audit.revisions import AS_PRINTED, Numbers, Revision
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.equations.expression import Values
from gmice_atlas.relations.forms.segments import Equations
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.scatter import likeliest_scatter
from gmice_atlas.relations.schema.methods import StatedMethod
from gmice_atlas.wording import listing, paragraph, say

FEWEST_MEANS = 3
# In degrees: what is lost by holding a bent curve to fits that are straight in its own values.
BENDING = 0.05


def sides_of(form: Equations, values: Values, x: Floats, degrees: Floats) -> Sides:
    """At log10 motions `x` in the standard unit. An equation that gives motion is scaled to degrees."""
    equation = form.equations[0]
    if len(form.equations) > 1:
        of_motion, of_intensity = form.bind(values).intensity(x), degrees
    elif equation.gives_intensity:
        of_motion, of_intensity = equation.forward(x - form.shift, values), degrees
    else:
        predicted_log_motion = np.asarray(equation.forward(degrees, values)) + form.shift
        of_motion, of_intensity = x * (slope := usual_slope(x, degrees)), predicted_log_motion * slope
    # Where the curve has no value, it is far off.
    of_intensity = np.nan_to_num(of_intensity, nan=-20.0, posinf=1e3, neginf=-1e3)
    of_motion = of_intensity + np.clip(np.nan_to_num(of_motion - of_intensity, nan=20.0), -1e3, 1e3)
    return Sides(of_motion, of_intensity, trend(x, of_motion), x)


def trend(x: Floats, y: Floats) -> float:
    along = x - x.mean()
    return float(along @ y / (along @ along))


def usual_slope(x: Floats, degrees: Floats) -> float:
    """Degrees for a tenfold motion, by the median of all pairs, which one wrong mean does not move."""
    slopes = np.subtract.outer(degrees, degrees) / np.subtract.outer(x, x)
    finite = slopes[np.isfinite(slopes)]
    return float(np.clip(np.median(finite), 1, 10)) if len(finite) else 3.0


def fitted_range(relation: Gmice) -> Range:
    """The stated range, without the segments that were assigned and not fitted."""
    segments = relation.equations.segments if relation.equations else []
    fitted = [segment.valid for segment in segments if segment.entry.origin == "fitted"]
    return (
        relation.valid if len(fitted) in (0, len(segments)) else Range(fitted[0].low, fitted[-1].high, relation.family)
    )


class Yardstick:
    """`is_to_means` says that the paper claims a fit to these means."""

    def __init__(
        self, relation: Gmice, values: Values, numbers: Numbers, method: StatedMethod, is_to_means: bool
    ) -> None:
        form, means = relation.equations, relation.means
        assert form and means
        self.relation, self.values, self.means, self.cells = relation, values, means, numbers.of_means(relation)
        self.degrees, (low, high) = np.array(means.intensity), fitted_range(relation).ends(*relation.limits)
        self.rows = (self.degrees >= low) & (self.degrees <= high)
        if len(set(self.degrees[self.rows].tolist())) < FEWEST_MEANS:
            raise UntestableError(say("audit.few_means", table=means.where, fewest=FEWEST_MEANS))
        of_records = [sigma for sigma in relation.sigmas if sigma.may_be_scatter]
        if method.to_means and (is_to_means or (relation.sigmas and not of_records)):
            method = replace(method, to_points=False, may_bin_motion=method.may_bin_motion and not is_to_means)
        self.method, records = method, PlausibleRecords.behind(means)
        ways = self._variants(ways_of(method, records, form.gives_intensity))
        self.fits = HonestFits(records, ways, self.rows, likeliest_scatter(of_records))
        self.is_straight = is_straight(relation, values)
        self.rounding = self._rounding(form) + (0 if self.is_straight else BENDING)
        self.as_printed = Distances(self.fits, self.sides(AS_PRINTED))

    def _variants(self, ways: list[Way]) -> list[Way]:
        """With the residuals in each space that the form allows, and without the means outside the range."""
        by_space = {"ln I": self.degrees**-2.0, "motion": 100 ** np.array(self.means.log_motion)}
        factors = [by_space.get(space, 1.0) for space in spaces_of(self.relation, self.values)]
        factors += [factor * self.rows for factor in factors if not self.rows.all()]
        return [replace(way, weights=way.weights * factor) for factor in factors for way in ways]

    def _rounding(self, form: Equations) -> float:
        """In degrees: how far the rounding of the coefficients and of the means may part the curve from a fit."""
        x = np.array(self.means.log_motion)
        _, slack = carry(
            lambda nudged: sides_of(form.changed(nudged), self.values, x, self.degrees).misses, form.rounded
        )
        moved = self.means.log10_of([cell + cell.rounding for cell in self.means.printed]) + self.means.shift
        return float(slack[self.rows].max() + (moved - x).mean() * usual_slope(x, self.degrees))

    def sides(self, revision: Revision) -> Sides:
        x = revision.log_means(self.relation, self.cells)
        return sides_of(revision.form(self.relation), self.values, x, self.degrees)

    def distances(self, revision: Revision) -> Distances:
        return self.as_printed if revision is AS_PRINTED else Distances(self.fits, self.sides(revision))

    def allows(self, distances: Distances) -> bool:
        """Whether an honest fit may give the curve, but for its rounding and a minor difference."""
        return distances.to_ways.min() <= MINOR + self.rounding or self._is_shortened(distances)

    def _is_shortened(self, distances: Distances) -> bool:
        # Carried beyond the means that were kept, rounding grows.
        return distances.to_shortened <= 1.5 * self.rounding

    def what_may_give_it(self) -> str:
        """For a curve that is allowed, but was not reproduced."""
        distances = self.as_printed
        reaches = (distances.to_ways <= TOLERANCE + self.rounding) & (distances.to_plain > TOLERANCE + self.rounding)
        keys = [way.key for way, does in zip(self.fits.ways, reaches, strict=True) if does]
        names = [say(key) for key in dict.fromkeys(keys) if key != "audit.way_plain"]
        if self._is_shortened(distances) and not names:
            names = [say("audit.way_shortened")]
        sentence = say("audit.may_give_it", ways=listing(names, "or")) if names else ""
        averages = say("audit.other_averages", table=self.means.where) if keys and averages_of(self.means) else ""
        return paragraph(sentence, averages) or say("audit.small_causes")
