"""Whether a curve follows its own means, or the fit of the other direction. No claim is needed.

A fit to the means passes through their centre and has their slope. A fit of intensity to all the points also passes
through their centre, but is flatter, by the share of the variance that it explains. Anything else is a difference,
if it is large and stands out from the scatter of the means.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.audit.results import AGREES, DIFFERS, STATISTIC, Check, Result, UntestableError
from gmice_atlas.audit.revisions import AS_PRINTED, Numbers, PrintedNumber, Revision
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.equations.expression import Values
from gmice_atlas.relations.equations.vocabulary import INTENSITY
from gmice_atlas.relations.forms.segments import Equations
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import Range, numeral
from gmice_atlas.wording import listing, say

# In degrees: the least miss at an end of the range, and at the centre, that counts.
LARGE_MISS, OFFSET = 0.7, 0.2
STANDARD_ERRORS = 2.5
# The least share of the slope of the means that a fit to all the points keeps.
FLATTEST = 0.2
# In log10 motion: the most that the records of one degree are taken to scatter.
MOTION_SCATTER = 0.55
# In degrees: the scatter of one observation about its mean, and the least miss of one mean that counts.
SCATTER, STRAY = 1.3, 1.2
FEWEST_MEANS, MOST_SUSPECT_MEANS = 3, 3


def misses_of(form: Equations, values: Values, x: Floats, degrees: Floats) -> Floats:
    """The curve minus each degree, at log10 motions `x` in the standard unit."""
    equation = form.equations[0]
    if len(form.equations) > 1:
        misses = form.bind(values).intensity(x) - degrees
    elif equation.gives_intensity:
        misses = equation.solved.evaluate({**values, equation.symbol: 10 ** (x - form.shift)}) - degrees
    else:
        own = np.log10(equation.solved.evaluate({**values, INTENSITY: degrees})) + form.shift
        misses = (x - own) * usual_slope(x, degrees)
    return np.clip(np.nan_to_num(misses, nan=20.0), -1e3, 1e3)


def usual_slope(x: Floats, degrees: Floats) -> float:
    """Degrees for a tenfold motion, by the median of all pairs, which one wrong mean does not move."""
    slopes = np.subtract.outer(degrees, degrees) / np.subtract.outer(x, x)
    finite = slopes[np.isfinite(slopes)]
    return float(np.clip(np.median(finite), 1, 10)) if len(finite) else 3.0


@dataclass(frozen=True)
class AllowedMisfit:
    """How far an honest fit may miss the means.

    `centres` are the degrees between which the data's centre lies; `flattest` is as FLATTEST.
    """

    degrees: Floats
    centres: tuple[float, float]
    flattest: float

    def unexplained(self, misses: Floats) -> Floats:
        """The misses less what a flatter fit through the centre accounts for."""
        slope, intercept = self._trend(misses)
        tilt = min(0.0, max(slope, self.flattest - 1))
        centre = np.clip(-intercept / slope, *self.centres) if slope else self.centres[0]
        return np.asarray(misses - tilt * (self.degrees - centre))

    def _trend(self, misses: Floats) -> tuple[float, float]:
        along = self.degrees - self.degrees.mean()
        slope = float(along @ misses / (along @ along))
        return slope, float(misses.mean() - slope * self.degrees.mean())

    def is_off(self, misses: Floats) -> bool:
        slope, intercept = self._trend(misses)
        count, ends = len(misses), np.array([self.degrees.min(), self.degrees.max()])
        scatter = math.sqrt(np.sum((misses - intercept - slope * self.degrees) ** 2) / max(count - 2, 1))
        left = self.unexplained(misses)
        left_slope, left_intercept = self._trend(left)
        at_centres = left_intercept + left_slope * np.array(self.centres)
        offset = 0.0 if at_centres.prod() < 0 else np.abs(at_centres).min()
        tilt = abs(left_slope) * np.ptp(ends) / 2
        error = STANDARD_ERRORS * scatter / math.sqrt(count)
        is_large = np.abs(intercept + slope * ends).max() > LARGE_MISS or np.abs(misses).min() > LARGE_MISS
        # At an end of the range a line's error is about twice that at its centre.
        is_too_flat = 1 + slope < self.flattest / 2
        return bool(
            is_large and (is_too_flat or offset > max(OFFSET, min(error, 1.0)) or tilt > max(LARGE_MISS, 2 * error))
        )

    def cost(self, misses: Floats, points: float) -> float:
        """Minus the log likelihood if the scatter is unknown. Needing the flatter fit costs a little."""
        plain_misfit, flatter = (
            points / 2 * math.log(np.mean(each**2) + 0.05**2) for each in (misses, self.unexplained(misses))
        )
        return min(plain_misfit, flatter + 2.0)


def _flattest(relation: Relation, variance: float, slope: float, is_refitted: bool) -> float:
    form, sigma = relation.equations, relation.intensity_sigma
    assert form
    if is_refitted or not form.gives_intensity or (sigma and sigma.kind == "bin means"):
        return 1.0
    # That share is R², which follows from the scatter in intensity or in motion, and the variance of the degrees.
    if sigma:
        return max(FLATTEST, 1 - 1.3 * sigma.value**2 / variance)
    return max(FLATTEST, variance / (variance + (slope * MOTION_SCATTER) ** 2))


def _strays(left: Floats, counts: Floats | None) -> list[int]:
    """The means that lie far from a curve which the others follow."""
    found = []
    for index, miss in enumerate(left):
        others = np.delete(left, index)
        by_chance = 3.3 * SCATTER / math.sqrt(counts[index]) if counts is not None else 2.0
        if abs(miss) > max(STRAY, by_chance, 4.5 * math.sqrt(np.mean(others**2))):
            found.append(index)
    return found


def check_means(curve: Curve, numbers: Numbers, is_refitted: bool) -> Check:
    relation, means = curve.relation, curve.relation.means
    assert means and relation.equations
    if curve.scenario:
        raise UntestableError(
            say("audit.means_need_parameters", table=means.where, names=listing(list(curve.scenario)))
        )
    low, high = relation.limits
    rows = [row for row, degree in enumerate(means.intensity) if low <= degree <= high]
    degrees, cells = np.array(means.intensity)[rows], [numbers.of_means(relation)[row] for row in rows]
    if len(set(degrees.tolist())) < FEWEST_MEANS:
        raise UntestableError(say("audit.few_means", table=means.where, fewest=FEWEST_MEANS))
    counts = np.array(means.counts)[rows] if means.counts else None
    if counts is None:
        centres, variance = _middle(degrees), degrees.var() / 2.5
    else:
        weighted = float(np.average(degrees, weights=counts))
        centres = min(weighted, degrees.mean()), max(weighted, degrees.mean())
        variance = np.average((degrees - weighted) ** 2, weights=counts)
    slope = usual_slope(np.array(means.log_motion)[rows], degrees)
    allowed = AllowedMisfit(degrees, centres, _flattest(relation, float(variance), slope, is_refitted))

    def misses_under(revision: Revision) -> Floats:
        x = revision.log_means(relation, cells)
        return misses_of(revision.form(relation), curve.values, x, degrees)

    def run(revision: Revision) -> list[Result]:
        misses = misses_under(revision)
        left = allowed.unexplained(misses)
        strays = _strays(misses, counts) or _strays(left, counts)
        differs = bool(strays) or allowed.is_off(misses)
        worst = strays[0] if strays else int(np.argmax(np.abs(misses)))
        size, is_flatter = abs(float(misses[worst])), np.mean(left**2) < np.mean(misses**2) / 4
        followed = "audit.means_flatter" if is_flatter and size > LARGE_MISS else "audit.means_followed"
        key = "audit.means_missed" if differs else followed
        blanks = {"table": means.where, "degree": numeral(degrees[worst], relation.family), "largest": size}
        if differs and not strays:
            key, ends = "audit.means_missed_throughout", {"low": int(degrees.argmin()), "high": int(degrees.argmax())}
            for end, row in ends.items():
                blanks |= {end: numeral(degrees[row], relation.family), f"at_{end}": degrees[row] + misses[row]}
        message = say(key, value=degrees[worst] + misses[worst], rms=math.sqrt(np.mean(misses**2)), **blanks)
        result = Result("means", DIFFERS if differs else AGREES, message, None, round(float(misses[worst]), 2), size)
        return [replace(result, misses=(misses / 0.3).tolist(), cost=allowed.cost(misses, len(misses)))]

    suspects = suspect_means(cells, allowed.unexplained(misses_under(AS_PRINTED)))
    return Check(run, [*numbers.of_equation(relation), *suspects], [relation])


def suspect_means(cells: Sequence[PrintedNumber], misses: Floats) -> list[PrintedNumber]:
    """Those farthest from the curve, and those that stand in two rows."""
    farthest = np.argsort(-np.abs(misses), kind="stable")[:MOST_SUSPECT_MEANS]
    return [cell for row, cell in enumerate(cells) if row in farthest or cell.twin]


def _middle(degrees: Floats) -> tuple[float, float]:
    """Without counts, the data's centre may be anywhere but near the ends."""
    low, high = degrees.min(), degrees.max()
    return low + 0.15 * (high - low), high - 0.25 * (high - low)


def check_counterpart(direct: Curve, inverse: Curve, numbers: Numbers) -> Check:
    """The inverse fit stands for the means: it is the mean log motion at each degree."""
    one, other = direct.relation, inverse.relation
    if direct.scenario or inverse.scenario:
        raise UntestableError(say("audit.counterpart_needs_parameters", id=other.id))
    low, high = max(direct.degrees[0], inverse.degrees[0]), min(direct.degrees[1], inverse.degrees[1])
    if not low < high:
        raise UntestableError(say("audit.no_common_degrees"))
    degrees = np.linspace(low, high, 13)
    slope = usual_slope(inverse.log_motion(degrees), degrees)
    allowed = AllowedMisfit(
        degrees, _middle(degrees), _flattest(one, float(degrees.var() / 4), slope, is_refitted=False)
    )

    def run(revision: Revision) -> list[Result]:
        x = np.asarray(revision.shape(inverse).log_motion(degrees))
        known = np.isfinite(x)
        misses = misses_of(revision.form(one), direct.values, x, degrees)
        own = allowed if known.all() or known.sum() < 7 else replace(allowed, degrees=degrees[known])
        misses = misses if own is allowed else misses[known]
        mean, largest = float(np.abs(misses).mean()), float(np.abs(misses).max())
        differs = own.is_off(misses)
        agreeing = "audit.counterpart_crosses" if largest > LARGE_MISS else "audit.counterpart_agrees"
        message = say("audit.counterpart_differs" if differs else agreeing, id=other.id, mean=mean, largest=largest)
        result = Result("counterpart", DIFFERS if differs else AGREES, message, None, round(mean, 2), largest)
        return [replace(result, misses=(misses / 0.5).tolist(), cost=own.cost(misses, 4))]

    return Check(run, [*numbers.of_equation(one), *numbers.of_equation(other)], [one, other])


def check_range(relation: Relation) -> Result:
    """The range that was fitted may reach one degree beyond the means: half for the bin, and half for grace."""
    means, form = relation.means, relation.equations
    assert means and form
    fitted = [segment.valid for segment in form.segments if segment.entry.origin == "fitted"]
    stated = (
        relation.valid
        if len(fitted) in (0, len(form.segments))
        else Range(fitted[0].low, fitted[-1].high, relation.family)
    )
    data = Range(min(means.intensity), max(means.intensity), relation.family)
    (low, high), (first, last) = stated.ends(*data.ends(0, 0)), data.ends(0, 0)
    beyond = max(first - low, high - last)
    message = say(
        "audit.range_beyond" if beyond > 1 else "audit.range_covered", stated=stated, data=data, table=means.where
    )
    return Result("range", DIFFERS if beyond > 1 else AGREES, message, None, max(beyond, 0.0), grade=STATISTIC)
