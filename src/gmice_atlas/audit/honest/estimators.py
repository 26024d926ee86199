"""The estimators that a paper's words allow, each for every draw of the records."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from gmice_atlas.audit.honest.plausible_records import DRAWS, PlausibleRecords
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.schema.methods import StatedMethod

# Least squares of intensity on motion is the flattest fit, and that of motion on intensity the steepest. Every
# orthogonal fit lies between them, and `motion_error_share` says where: from 0 to 1, in log slope.
_MOTION_ERROR_SHARES = {"intensity": 0.0, "motion": 1.0}
# With equal errors for a degree and a tenfold motion; and with one degree against 0.2 in log motion.
_USUAL_SHARE, _LEAST_SHARE = 0.88, 0.25
# Sparse bins at the ends tilt an unweighted fit to bins of motion, most often towards the flat.
_OF_MOTION_BINS = (-0.5, 0.2)


@dataclass(frozen=True)
class Estimator:
    # The sentence that names it.
    key: str
    weights: Floats
    motion_error_shares: Floats
    to_points: bool
    # Whether the table prints all that its weights need.
    is_known: bool


def estimators_for(method: StatedMethod, records: PlausibleRecords, gives_intensity: bool) -> list[Estimator]:
    """The plainest comes first."""
    motion_error_shares = [np.full(DRAWS, _MOTION_ERROR_SHARES[each]) for each in method.dependents(gives_intensity)]
    random = np.random.default_rng(1)
    return [
        *(_to_means(method, records, motion_error_shares, random) if method.to_means else ()),
        *(_to_points(method, records, motion_error_shares, random) if method.to_points else ()),
        *(_to_bins_of_motion(records, random) if method.may_bin_motion else ()),
    ]


def _to_bins_of_motion(records: PlausibleRecords, random: np.random.Generator) -> Iterator[Estimator]:
    """The mean intensities in bins of motion lie near the least-squares line of all the points. None is printed."""
    motion_error_shares = np.append(_MOTION_ERROR_SHARES["intensity"], random.uniform(*_OF_MOTION_BINS, DRAWS - 1))
    yield Estimator("audit.way_motion_bins", records.counts, motion_error_shares, to_points=True, is_known=False)


def _between(least: float, random: np.random.Generator) -> Floats:
    return np.append(_USUAL_SHARE, random.uniform(least, 1, DRAWS - 1))


def _to_means(
    method: StatedMethod, records: PlausibleRecords, motion_error_shares: list[Floats], random: np.random.Generator
) -> Iterator[Estimator]:
    counts, variances = records.counts, records.deviations**2
    equal = np.ones(counts.shape)
    weighted = {
        "equal": ("audit.way_plain", equal, True),
        "counts": ("audit.way_weighted", counts, records.has_counts),
        "spread": ("audit.way_weighted", 1 / variances, records.has_deviations),
        "errors": ("audit.way_weighted", counts / variances, records.has_counts and records.has_deviations),
    }
    for motion_error_share in motion_error_shares:
        for key, weights, is_known in (weighted[name] for name in method.weights):
            yield Estimator(key, weights, motion_error_share, False, is_known)
    if "orthogonal" in method.regressions:
        yield Estimator("audit.way_orthogonal", equal, _between(0, random), False, True)
        # Each mean has an error of its own, that of its records or of their mean, beside one for intensity.
        of_motion = variances / counts ** random.integers(2, size=(DRAWS, 1))
        of_intensity = 10 ** random.uniform(-3, -0.5, (DRAWS, 1))
        yield Estimator("audit.way_orthogonal", 1 / (of_motion + of_intensity), _between(0, random), False, False)
    if not method.is_exact:
        # Robust fits, and whatever else the words may hide.
        yield Estimator(
            "audit.way_weighted", np.exp(random.normal(0, 1, counts.shape)), _between(0, random), False, False
        )


def _to_points(
    method: StatedMethod, records: PlausibleRecords, motion_error_shares: list[Floats], random: np.random.Generator
) -> Iterator[Estimator]:
    estimator = Estimator("audit.way_all_points", records.counts, motion_error_shares[0], True, records.has_counts)
    if "ordinary" in method.regressions or (method.weights and not method.is_exact):
        yield from (
            replace(estimator, motion_error_shares=motion_error_share) for motion_error_share in motion_error_shares
        )
    if "weighted" in method.regressions:
        # Points are weighted to even out the degrees, wholly or in part.
        evened = records.counts ** random.uniform(0, 1, (DRAWS, 1))
        yield from (
            replace(estimator, weights=evened, motion_error_shares=motion_error_share, is_known=False)
            for motion_error_share in motion_error_shares
        )
    if method.is_major_axis:
        yield replace(estimator, motion_error_shares=np.full(DRAWS, 0.5))
    elif "orthogonal" in method.regressions or not method.is_exact:
        # A bisector, or any other line between the two directions.
        yield replace(estimator, motion_error_shares=_between(_LEAST_SHARE, random), is_known=False)
