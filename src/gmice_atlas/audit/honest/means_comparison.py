"""A relation's curve, held against the honest fits to its printed means."""

from dataclasses import replace

import numpy as np

from gmice_atlas.audit.honest.estimators import Estimator, estimators_for
from gmice_atlas.audit.honest.honest_fits import Distances, EquationAtMeans, HonestFits
from gmice_atlas.audit.honest.plausible_records import PlausibleRecords, averages_of
from gmice_atlas.audit.refit.procedures import is_straight, spaces_of
from gmice_atlas.audit.results import MINOR, TOLERANCE, UntestableError, propagate_rounding
from gmice_atlas.audit.revisions import AS_PRINTED, PrintedNumbers, Revision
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


def equation_at_means(form: Equations, values: Values, x: Floats, degrees: Floats) -> EquationAtMeans:
    """At log10 motions `x` in the standard unit. An equation that gives motion is scaled to degrees."""
    equation = form.equations[0]
    if len(form.equations) > 1:
        motion_side, intensity_side = form.bind(values).intensity(x), degrees
    elif equation.gives_intensity:
        motion_side, intensity_side = equation.forward(x - form.shift, values), degrees
    else:
        predicted_log_motion = np.asarray(equation.forward(degrees, values)) + form.shift
        motion_side, intensity_side = x * (slope := usual_slope(x, degrees)), predicted_log_motion * slope
    # Where the curve has no value, it is far off.
    intensity_side = np.nan_to_num(intensity_side, nan=-20.0, posinf=1e3, neginf=-1e3)
    motion_side = intensity_side + np.clip(np.nan_to_num(motion_side - intensity_side, nan=20.0), -1e3, 1e3)
    return EquationAtMeans(motion_side, intensity_side, trend(x, motion_side), x)


def trend(x: Floats, y: Floats) -> float:
    """The least-squares slope of y on x."""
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


class MeansComparison:
    """`is_to_means` says that the paper claims a fit to these means."""

    def __init__(
        self, relation: Gmice, values: Values, numbers: PrintedNumbers, method: StatedMethod, is_to_means: bool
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
        estimators = self._variants(estimators_for(method, records, form.gives_intensity))
        self.fits = HonestFits(records, estimators, self.rows, likeliest_scatter(of_records))
        self.is_straight = is_straight(relation, values)
        self.rounding = self._rounding(form) + (0 if self.is_straight else BENDING)
        self.as_printed = Distances(self.fits, self.at_means(AS_PRINTED))

    def _variants(self, estimators: list[Estimator]) -> list[Estimator]:
        """With the residuals in each space that the form allows, and without the means outside the range."""
        by_space = {"ln I": self.degrees**-2.0, "motion": 100 ** np.array(self.means.log_motion)}
        factors = [by_space.get(space, 1.0) for space in spaces_of(self.relation, self.values)]
        factors += [factor * self.rows for factor in factors if not self.rows.all()]
        return [
            replace(estimator, weights=estimator.weights * factor) for factor in factors for estimator in estimators
        ]

    def _rounding(self, form: Equations) -> float:
        """In degrees: how far the rounding of the coefficients and of the means may part the curve from a fit."""
        x = np.array(self.means.log_motion)
        _, rounding_bound = propagate_rounding(
            lambda nudged: equation_at_means(form.changed(nudged), self.values, x, self.degrees).residuals, form.rounded
        )
        moved = self.means.log10_of([cell + cell.rounding for cell in self.means.printed]) + self.means.shift
        return float(rounding_bound[self.rows].max() + (moved - x).mean() * usual_slope(x, self.degrees))

    def at_means(self, revision: Revision) -> EquationAtMeans:
        """The equation's two sides at the means, in the paper as revised."""
        x = revision.log_means(self.relation, self.cells)
        return equation_at_means(revision.form(self.relation), self.values, x, self.degrees)

    def distances(self, revision: Revision) -> Distances:
        """From the revised curve to the fits, in degrees."""
        return self.as_printed if revision is AS_PRINTED else Distances(self.fits, self.at_means(revision))

    def allows(self, distances: Distances) -> bool:
        """Whether an honest fit may give the curve, but for its rounding and a minor difference."""
        return distances.to_nearest_fit.min() <= MINOR + self.rounding or self._is_trimmed_fit(distances)

    def _is_trimmed_fit(self, distances: Distances) -> bool:
        # Carried beyond the means that were kept, rounding grows.
        return distances.to_trimmed_fit <= 1.5 * self.rounding

    def possible_methods(self) -> str:
        """For a curve that is allowed, but was not reproduced."""
        distances = self.as_printed
        reaches = (distances.to_nearest_fit <= TOLERANCE + self.rounding) & (
            distances.to_fit_of_table > TOLERANCE + self.rounding
        )
        keys = [estimator.key for estimator, does in zip(self.fits.estimators, reaches, strict=True) if does]
        names = [say(key) for key in dict.fromkeys(keys) if key != "audit.way_plain"]
        if self._is_trimmed_fit(distances) and not names:
            names = [say("audit.way_shortened")]
        sentence = say("audit.may_give_it", ways=listing(names, "or")) if names else ""
        averages = say("audit.other_averages", table=self.means.where) if keys and averages_of(self.means) else ""
        return paragraph(sentence, averages) or say("audit.small_causes")
