"""Whether a curve follows its own means, or the fit of the other direction. No claim is needed."""

import math

import numpy as np

from gmice_atlas.analysis.curve import Curve, shared_degrees
from gmice_atlas.audit.evidence import SUSPECT_SHARE
from gmice_atlas.audit.honest.estimators import estimators_for
from gmice_atlas.audit.honest.honest_fits import Distances, EquationAtMeans, HonestFits
from gmice_atlas.audit.honest.means_comparison import MeansComparison, equation_at_means, fitted_range, trend
from gmice_atlas.audit.honest.plausible_records import PlausibleRecords
from gmice_atlas.audit.refit.procedures import method_of
from gmice_atlas.audit.results import AGREES, DIFFERS, STATISTIC, TOLERANCE, UNTESTABLE, Check, Result, UntestableError
from gmice_atlas.audit.revisions import AS_PRINTED, PrintedNumber, PrintedNumbers, Revision
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import Range, numeral
from gmice_atlas.relations.scatter import likeliest_scatter
from gmice_atlas.relations.schema.claims import RefitClaim
from gmice_atlas.relations.schema.methods import stated_method
from gmice_atlas.wording import listing, paragraph, say

# In degrees: how far a curve may be from a fit to its means, and from the fit of the other direction.
MEANS_MARGIN, COUNTERPART_MARGIN = 0.25, 0.35
# In degrees: the scatter of one observation about its mean, and the least miss of one mean that counts.
SCATTER, OUTLIER, OUTLIER_WITHOUT_COUNTS = 1.3, 2.5, 3.5
# The same for a mean that repeats the next row's to the last digit, which chance seldom does.
OUTLIER_IF_REPEATED = 0.8
# In degrees: how far a mean usually lies from a curve that was fitted to it.
USUAL_RESIDUAL = 0.3
# In degrees beyond the means: half for the bin, and half for grace.
RANGE_MARGIN = 1.0


def _about_trend(x: Floats, y: Floats, rows: Mask) -> Floats:
    """What is left of each y when a line is laid through some rows."""
    return np.asarray(y - y[rows].mean() - trend(x[rows], y[rows]) * (x - x[rows].mean()))


def _outlying_mean(comparison: MeansComparison, at_means: EquationAtMeans) -> int | None:
    """The row of a mean that lies far from a curve which the others follow."""
    counts, residuals = comparison.means.counts, at_means.residuals
    for row in np.flatnonzero(comparison.rows).tolist():
        by_chance = max(OUTLIER, 4 * SCATTER / math.sqrt(counts[row])) if counts else OUTLIER_WITHOUT_COUNTS
        by_chance = OUTLIER_IF_REPEATED if comparison.cells[row].twin else by_chance
        if abs(residuals[row]) <= by_chance:
            continue
        others = comparison.rows & (np.arange(len(comparison.rows)) != row)
        detrended = _about_trend(at_means.intensity_side, residuals, others)
        least = max(by_chance, 4.5 * math.sqrt(np.mean(detrended[others] ** 2)))
        is_far = others.sum() > 2 and min(abs(detrended[row]), abs(residuals[row])) > least
        # A bent curve may run away at an end from a mean that is in line with the others.
        if is_far and abs(_about_trend(at_means.log_motion, comparison.degrees, others)[row]) > by_chance / 2:
            return int(row)
    return None


def check_means(curve: Curve, numbers: PrintedNumbers, refit: RefitClaim | None) -> Check:
    """Whether some fit that the paper's words allow gives this curve from its printed means."""
    relation = curve.relation
    assert relation.means
    if curve.scenario:
        names = listing(list(curve.scenario))
        raise UntestableError(say("audit.means_need_parameters", table=relation.means.where, names=names))
    method = method_of(refit, relation) if refit else stated_method(relation.entry.method)
    comparison = MeansComparison(relation, curve.values, numbers, method, is_to_means=refit is not None)

    def run(revision: Revision) -> list[Result]:
        if revision.only_residuals:
            return [
                Result(
                    "means",
                    UNTESTABLE,
                    "",
                    residuals=_standardised_residuals(comparison, comparison.at_means(revision)),
                )
            ]
        result = _means_result(comparison, comparison.distances(revision))
        if revision is AS_PRINTED:
            _annotate(result, comparison)
        return [result]

    return Check(run, [*numbers.of_equation(relation), *suspect_means(comparison)], [relation])


def _standardised_residuals(comparison: MeansComparison, at_means: EquationAtMeans) -> list[float]:
    return [residual / USUAL_RESIDUAL for residual in at_means.residuals[comparison.rows].tolist()]


def _means_result(comparison: MeansComparison, distances: Distances) -> Result:
    at_means, rows, where = distances.at_means, comparison.rows, comparison.means.where
    residuals, family = np.where(rows, at_means.residuals, 0), comparison.relation.family

    def at(row: int) -> dict[str, object]:
        return {"degree": numeral(comparison.degrees[row], family), "value": comparison.degrees[row] + residuals[row]}

    outlier = _outlying_mean(comparison, at_means)
    worst = int(np.argmax(np.abs(residuals))) if outlier is None else outlier
    size = abs(float(residuals[worst]))
    if outlier is not None:
        repeated = say("audit.mean_repeated", other=twin) if (twin := comparison.cells[outlier].twin) else ""
        status, message = DIFFERS, paragraph(say("audit.means_missed", table=where, **at(outlier)), repeated)
    elif distances.to_reproducible_fit <= MEANS_MARGIN + comparison.rounding:
        is_flatter = (
            distances.to_reproducible_fit < size / 2
            and comparison.fits.estimators[int(distances.to_fit_of_table.argmin())].to_points
        )
        key = "audit.means_flatter" if is_flatter else "audit.means_followed"
        status, message = AGREES, say(key, table=where, rms=math.sqrt(np.mean(residuals[rows] ** 2)), **at(worst))
    else:
        status = UNTESTABLE if comparison.allows(distances) else DIFFERS
        low, *_, high = sorted(np.flatnonzero(rows).tolist(), key=comparison.degrees.__getitem__)
        ends = {
            "low": at(low)["degree"],
            "at_low": at(low)["value"],
            "high": at(high)["degree"],
            "at_high": at(high)["value"],
        }
        message = say("audit.means_missed_throughout", table=where, largest=size, **ends)
    result = Result("means", status, message, None, round(float(residuals[worst]), 2), size)
    if outlier is not None and np.abs(np.delete(residuals, outlier)).max() < size / 3:
        # The curve follows the other means, so it is the table that is in doubt.
        result.grade = STATISTIC
    result.misfit_over_rounding = (
        float(distances.to_fit_of_table[comparison.fits.is_reproducible].min(initial=np.inf)) / comparison.rounding
    )
    # The means' own scatter counts too, or a wrong one could never be told from a wrong coefficient.
    scatter = np.var(at_means.intensity_side[rows]) * (1 - np.corrcoef(at_means[:2])[0, 1] ** 2)
    result.variance_of_means = float(np.nan_to_num(scatter, nan=9))
    result.cost = rows.sum() / 2 * math.log(result.variance_of_means + 0.05**2)
    result.cost += math.log1p(
        min(distances.to_reproducible_fit / comparison.rounding, 1e6, 4 + 30 * distances.to_nearest_fit.min()) ** 2
    )
    result.residuals = _standardised_residuals(comparison, at_means)
    return result


def _annotate(result: Result, comparison: MeansComparison) -> None:
    distances, method = comparison.as_printed, comparison.method
    if result.status != DIFFERS:
        result.detection_limit = distances.detection_limit(MEANS_MARGIN + comparison.rounding)
    if result.status == AGREES:
        return
    ratio = float(distances.slope_ratios[0, 0])
    if comparison.is_straight and abs(ratio - 1) > 0.1 and result.grade != STATISTIC and method.to_means:
        printed_slope = distances.at_means.slope / trend(comparison.degrees, distances.at_means.intensity_side)
        is_stated = (
            method.is_exact and comparison.fits.is_reproducible[0] and not (method.to_points or method.may_bin_motion)
        )
        result.add(
            say(
                "audit.stated_slope" if is_stated else "audit.plain_slope",
                fitted=printed_slope * ratio,
                own=printed_slope,
            )
        )
    if result.status == UNTESTABLE:
        result.explanation = comparison.possible_methods()
        # Authors who say that they fitted all the points have answered already.
        result.question = method.to_means or not method.is_exact


def suspect_means(comparison: MeansComparison) -> list[PrintedNumber]:
    """Those that make up a good share of the curve's misfit."""
    squares = np.where(comparison.rows, comparison.as_printed.at_means.residuals, 0) ** 2
    return [
        cell for cell, square in zip(comparison.cells, squares, strict=True) if square > SUSPECT_SHARE * squares.sum()
    ]


def check_counterpart(direct: Curve, inverse: Curve, numbers: PrintedNumbers) -> Check:
    """The inverse fit stands for the means: it is the mean log motion at each degree."""
    one, other = direct.relation, inverse.relation
    if direct.scenario or inverse.scenario:
        raise UntestableError(say("audit.counterpart_needs_parameters", id=other.id))
    low, high = shared_degrees(direct, inverse)
    if not low < high:
        raise UntestableError(say("audit.no_common_degrees"))
    degrees = np.linspace(low, high, 13)
    records = PlausibleRecords.unknown(degrees)
    # Whatever the words, the two directions part by the scatter of what was fitted, means or points.
    estimators = estimators_for(stated_method("least squares"), records, gives_intensity=True)
    scatter = likeliest_scatter(sigma for sigma in one.sigmas if not sigma.inflated)

    def run(revision: Revision) -> list[Result]:
        x = np.asarray(revision.shape(inverse).log_motion(degrees))
        # The inverse may stop short of an end of the range.
        known = np.isfinite(x)
        x = np.interp(degrees, degrees[known], x[known]) if known.sum() > len(x) / 2 else x
        rows = known if known.sum() > len(x) / 2 else np.ones(len(x), dtype=bool)
        at_means = equation_at_means(revision.form(one), direct.values, x, degrees)
        residuals = np.abs(at_means.residuals[rows])
        mean, largest = float(residuals.mean()), float(residuals.max())
        distances = Distances(HonestFits(records, estimators, rows, scatter), at_means)
        gap = float(distances.to_nearest_fit.min())
        if largest <= COUNTERPART_MARGIN:
            status, key = AGREES, "audit.counterpart_agrees"
        elif gap <= COUNTERPART_MARGIN:
            status, key = UNTESTABLE, "audit.counterpart_crosses"
        else:
            status, key = DIFFERS, "audit.counterpart_differs"
        result = Result(
            "counterpart", status, say(key, id=other.id, mean=mean, largest=largest), None, round(mean, 2), largest
        )
        if revision is AS_PRINTED and status != DIFFERS:
            result.detection_limit = distances.detection_limit(COUNTERPART_MARGIN)
        result.misfit_over_rounding, result.cost = (
            largest / (2 * TOLERANCE),
            math.log1p(min(largest / TOLERANCE, 6 + 30 * gap) ** 2),
        )
        result.residuals = (at_means.residuals / 0.5).tolist()
        return [result]

    return Check(run, [*numbers.of_equation(one), *numbers.of_equation(other)], [one, other])


def check_range(relation: Gmice) -> Result:
    """Whether the stated range reaches more than RANGE_MARGIN degrees beyond the means."""
    means, stated = relation.means, fitted_range(relation)
    assert means
    data = Range(min(means.intensity), max(means.intensity), relation.family)
    (low, high), (first, last) = stated.ends(*data.ends(0, 0)), data.ends(0, 0)
    beyond = max(first - low, high - last)
    status, key = (DIFFERS, "audit.range_beyond") if beyond > RANGE_MARGIN else (AGREES, "audit.range_covered")
    message = say(key, stated=stated, data=data, table=means.where)
    return Result("range", status, message, None, max(beyond, 0.0), grade=STATISTIC)
