"""Whether a curve follows its own means, or the fit of the other direction. No claim is needed."""

import math

import numpy as np

from gmice_atlas.analysis.curve import Curve, shared_degrees
from gmice_atlas.audit.evidence import SUSPECT_SHARE
from gmice_atlas.audit.honest.honest_fits import Distances, HonestFits, Sides
from gmice_atlas.audit.honest.plausible_records import PlausibleRecords
from gmice_atlas.audit.honest.ways_of_fitting import ways_of
from gmice_atlas.audit.honest.yardstick import Yardstick, fitted_range, sides_of, trend
from gmice_atlas.audit.refit.procedures import method_of
from gmice_atlas.audit.results import AGREES, DIFFERS, STATISTIC, TOLERANCE, UNTESTABLE, Check, Result, UntestableError
from gmice_atlas.audit.revisions import AS_PRINTED, Numbers, PrintedNumber, Revision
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
SCATTER, STRAY, STRAY_WITHOUT_COUNTS = 1.3, 2.5, 3.5
# The same for a mean that repeats the next row's to the last digit, which chance seldom does.
STRAY_IF_REPEATED = 0.8
# In degrees: how far a mean usually lies from a curve that was fitted to it.
USUAL_MISS = 0.3
# In degrees beyond the means: half for the bin, and half for grace.
RANGE_MARGIN = 1.0


def _about_trend(x: Floats, y: Floats, rows: Mask) -> Floats:
    """What is left of each y when a line is laid through some rows."""
    return np.asarray(y - y[rows].mean() - trend(x[rows], y[rows]) * (x - x[rows].mean()))


def _stray(yardstick: Yardstick, sides: Sides) -> int | None:
    """The row of a mean that lies far from a curve which the others follow."""
    counts, misses = yardstick.means.counts, sides.misses
    for row in np.flatnonzero(yardstick.rows).tolist():
        by_chance = max(STRAY, 4 * SCATTER / math.sqrt(counts[row])) if counts else STRAY_WITHOUT_COUNTS
        by_chance = STRAY_IF_REPEATED if yardstick.cells[row].twin else by_chance
        if abs(misses[row]) <= by_chance:
            continue
        others = yardstick.rows & (np.arange(len(yardstick.rows)) != row)
        left = _about_trend(sides.of_intensity, misses, others)
        least = max(by_chance, 4.5 * math.sqrt(np.mean(left[others] ** 2)))
        is_far = others.sum() > 2 and min(abs(left[row]), abs(misses[row])) > least
        # A bent curve may run away at an end from a mean that is in line with the others.
        if is_far and abs(_about_trend(sides.log_motion, yardstick.degrees, others)[row]) > by_chance / 2:
            return int(row)
    return None


def check_means(curve: Curve, numbers: Numbers, refit: RefitClaim | None) -> Check:
    relation = curve.relation
    assert relation.means
    if curve.scenario:
        names = listing(list(curve.scenario))
        raise UntestableError(say("audit.means_need_parameters", table=relation.means.where, names=names))
    method = method_of(refit, relation) if refit else stated_method(relation.entry.method)
    yardstick = Yardstick(relation, curve.values, numbers, method, is_to_means=refit is not None)

    def run(revision: Revision) -> list[Result]:
        if revision.only_misses:
            return [Result("means", UNTESTABLE, "", misses=_misses(yardstick, yardstick.sides(revision)))]
        result = _means_result(yardstick, yardstick.distances(revision))
        if revision is AS_PRINTED:
            _annotate(result, yardstick)
        return [result]

    return Check(run, [*numbers.of_equation(relation), *suspect_means(yardstick)], [relation])


def _misses(yardstick: Yardstick, sides: Sides) -> list[float]:
    return [miss / USUAL_MISS for miss in sides.misses[yardstick.rows].tolist()]


def _means_result(yardstick: Yardstick, distances: Distances) -> Result:
    sides, rows, where = distances.sides, yardstick.rows, yardstick.means.where
    misses, family = np.where(rows, sides.misses, 0), yardstick.relation.family

    def at(row: int) -> dict[str, object]:
        return {"degree": numeral(yardstick.degrees[row], family), "value": yardstick.degrees[row] + misses[row]}

    stray = _stray(yardstick, sides)
    worst = int(np.argmax(np.abs(misses))) if stray is None else stray
    size = abs(float(misses[worst]))
    if stray is not None:
        repeated = say("audit.mean_repeated", other=twin) if (twin := yardstick.cells[stray].twin) else ""
        status, message = DIFFERS, paragraph(say("audit.means_missed", table=where, **at(stray)), repeated)
    elif distances.to_repeated <= MEANS_MARGIN + yardstick.rounding:
        is_flatter = distances.to_repeated < size / 2 and yardstick.fits.ways[int(distances.to_plain.argmin())].to_points
        key = "audit.means_flatter" if is_flatter else "audit.means_followed"
        status, message = AGREES, say(key, table=where, rms=math.sqrt(np.mean(misses[rows] ** 2)), **at(worst))
    else:
        status = UNTESTABLE if yardstick.allows(distances) else DIFFERS
        low, *_, high = sorted(np.flatnonzero(rows).tolist(), key=yardstick.degrees.__getitem__)
        ends = {
            "low": at(low)["degree"],
            "at_low": at(low)["value"],
            "high": at(high)["degree"],
            "at_high": at(high)["value"],
        }
        message = say("audit.means_missed_throughout", table=where, largest=size, **ends)
    result = Result("means", status, message, None, round(float(misses[worst]), 2), size)
    if stray is not None and np.abs(np.delete(misses, stray)).max() < size / 3:
        # The curve follows the other means, so it is the table that is in doubt.
        result.grade = STATISTIC
    result.off = float(distances.to_plain[yardstick.fits.is_repeatable].min(initial=np.inf)) / yardstick.rounding
    # The means' own scatter counts too, or a wrong one could never be told from a wrong coefficient.
    scatter = np.var(sides.of_intensity[rows]) * (1 - np.corrcoef(sides[:2])[0, 1] ** 2)
    result.roughness = float(np.nan_to_num(scatter, nan=9))
    result.cost = rows.sum() / 2 * math.log(result.roughness + 0.05**2)
    result.cost += math.log1p(min(distances.to_repeated / yardstick.rounding, 1e6, 4 + 30 * distances.to_ways.min()) ** 2)
    result.misses = _misses(yardstick, sides)
    return result


def _annotate(result: Result, yardstick: Yardstick) -> None:
    distances, method = yardstick.as_printed, yardstick.method
    if result.status != DIFFERS:
        result.least_shown = distances.least_shown(MEANS_MARGIN + yardstick.rounding)
    if result.status == AGREES:
        return
    ratio = float(distances.slope_ratios[0, 0])
    if yardstick.is_straight and abs(ratio - 1) > 0.1 and result.grade != STATISTIC and method.to_means:
        printed_slope = distances.sides.slope / trend(yardstick.degrees, distances.sides.of_intensity)
        is_stated = (
            method.is_exact and yardstick.fits.is_repeatable[0] and not (method.to_points or method.may_bin_motion)
        )
        result.add(say("audit.stated_slope" if is_stated else "audit.plain_slope", fitted=printed_slope * ratio, own=printed_slope))
    if result.status == UNTESTABLE:
        result.explanation = yardstick.what_may_give_it()
        # Authors who say that they fitted all the points have answered already.
        result.question = method.to_means or not method.is_exact


def suspect_means(yardstick: Yardstick) -> list[PrintedNumber]:
    """Those that make up a good share of the curve's misfit."""
    squares = np.where(yardstick.rows, yardstick.as_printed.sides.misses, 0) ** 2
    return [cell for cell, square in zip(yardstick.cells, squares, strict=True) if square > SUSPECT_SHARE * squares.sum()]


def check_counterpart(direct: Curve, inverse: Curve, numbers: Numbers) -> Check:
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
    ways = ways_of(stated_method("least squares"), records, gives_intensity=True)
    scatter = likeliest_scatter(sigma for sigma in one.sigmas if not sigma.inflated)

    def run(revision: Revision) -> list[Result]:
        x = np.asarray(revision.shape(inverse).log_motion(degrees))
        # The inverse may stop short of an end of the range.
        known = np.isfinite(x)
        x = np.interp(degrees, degrees[known], x[known]) if known.sum() > len(x) / 2 else x
        rows = known if known.sum() > len(x) / 2 else np.ones(len(x), dtype=bool)
        sides = sides_of(revision.form(one), direct.values, x, degrees)
        misses = np.abs(sides.misses[rows])
        mean, largest = float(misses.mean()), float(misses.max())
        distances = Distances(HonestFits(records, ways, rows, scatter), sides)
        gap = float(distances.to_ways.min())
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
            result.least_shown = distances.least_shown(COUNTERPART_MARGIN)
        result.off, result.cost = largest / (2 * TOLERANCE), math.log1p(min(largest / TOLERANCE, 6 + 30 * gap) ** 2)
        result.misses = (sides.misses / 0.5).tolist()
        return [result]

    return Check(run, [*numbers.of_equation(one), *numbers.of_equation(other)], [one, other])


def check_range(relation: Gmice) -> Result:
    means, stated = relation.means, fitted_range(relation)
    assert means
    data = Range(min(means.intensity), max(means.intensity), relation.family)
    (low, high), (first, last) = stated.ends(*data.ends(0, 0)), data.ends(0, 0)
    beyond = max(first - low, high - last)
    status, key = (DIFFERS, "audit.range_beyond") if beyond > RANGE_MARGIN else (AGREES, "audit.range_covered")
    message = say(key, stated=stated, data=data, table=means.where)
    return Result("range", status, message, None, max(beyond, 0.0), grade=STATISTIC)
