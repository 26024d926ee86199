"""Differences A - B at equal motion, by the rules on the Methods page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple, TypedDict

import numpy as np
from numpy.typing import NDArray

from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.curve import Curve, covered_degrees
from gmice_atlas.analysis.integrals import Indexes, PairStatistics, pair_statistics
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.notebook import facts_table
from gmice_atlas.files.numbers import fixed, significant
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.components import CONVERTIBLE, VERTICAL
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.scales import Range
from gmice_atlas.wording import say

if TYPE_CHECKING:
    import pandas as pd

COMPARED, NO_OVERLAP, OTHER_SCALE = "compared", "no overlap", "different scales"


class AgainstSigma(TypedDict):
    relation: str
    sigma: str
    rms_over_sigma: float


class SameComponent(TypedDict):
    mean: float
    rms: float


class AtMotion(TypedDict):
    motion: float
    difference: float
    in_range: bool


@dataclass(frozen=True)
class Difference:
    """A - B in degrees. Motions are in the standard unit; with no overlap the statistics are None."""

    a: str
    b: str
    unit: str
    status: str
    overlap: tuple[float, float] | None
    mean: float | None
    rms: float | None
    max_abs: float | None
    max_at: float | None
    crossings: list[float]
    # Motion of A over motion of B at each whole degree that both cover.
    motion_ratios: dict[int, float]
    motion_ratio_caveats: list[str]
    against_sigma: list[AgainstSigma]
    caveats: list[str]
    # With both on one component of motion; None unless both components are known and can be converted.
    same_component: SameComponent | None = None
    at: list[AtMotion] = field(default_factory=list)

    def facts(self) -> dict[str, str]:
        """The overlap and the statistics in words, with their units."""
        unit = pretty_unit(self.unit)
        at = {
            f"at {significant(each['motion'], 4)} {unit}": f"{fixed(each['difference'], 3, '+')} degrees"
            + ("" if each["in_range"] else ", outside a range")
            for each in self.at
        }
        if not (self.overlap and self.max_at):
            return at | {"overlap": self.status}
        return at | {
            "overlap": "–".join(significant(end, 4) for end in self.overlap) + f" {unit}",
            "mean A - B": f"{fixed(self.mean, 3, '+')} degrees",
            "RMS": fixed(self.rms, 3),
            "largest": f"{fixed(self.max_abs, 3)} at {significant(self.max_at, 4)} {unit}",
            "crossings": ", ".join(f"{significant(motion, 4)} {unit}" for motion in self.crossings) or "none",
        }

    def _repr_markdown_(self) -> str:
        """What a notebook shows."""
        facts = {"A": self.a, "B": self.b, **self.facts(), "caveats": " ".join(f"{text}." for text in self.caveats)}
        return facts_table("Intensity at equal motion", facts)


def _on_one_component(curves: Sequence[Curve], published: PairStatistics) -> tuple[Floats, Floats]:
    """Each pair's mean and RMS; NaN where it is not known how their components relate."""
    shifts = np.array([curve.to_common_component for curve in curves])
    known = np.flatnonzero(np.isfinite(shifts))
    shifted = pair_statistics([curves[index] for index in known.tolist()], shifts[known].tolist())
    # Equal components need no ratio, which some measures lack.
    components = np.array([curve.component if curve.component in (*CONVERTIBLE, VERTICAL) else "" for curve in curves])
    are_equal = (components[published.a] == components[published.b]) & (components[published.a] != "")
    mean, rms = np.full((2, len(curves), len(curves)), np.nan)
    mean[known[shifted.a], known[shifted.b]], rms[known[shifted.a], known[shifted.b]] = shifted.mean, shifted.rms
    pairs = published.a, published.b
    return np.where(are_equal, published.mean, mean[pairs]), np.where(are_equal, published.rms, rms[pairs])


def _motion_ratios(curves: Sequence[Curve], a: Indexes, b: Indexes) -> dict[int, Floats]:
    """By degree, for each pair. Motions are by a source's fit for that direction, unless the pair is its two fits."""
    fits = [curve.fit_for("motion") for curve in curves]
    degrees, keys = covered_degrees([*curves, *fits]), np.array([fit.key for fit in fits])
    as_published, fitted = (
        np.array([curve.valid_motion(degrees) for curve in each]).reshape(len(curves), len(degrees)).T
        for each in (curves, fits)
    )
    ratios = np.where(keys[a] == keys[b], as_published[:, a] / as_published[:, b], fitted[:, a] / fitted[:, b])
    return dict(zip(degrees, ratios, strict=True))


def _ratio_caveats(a: Curve, b: Curve) -> list[str]:
    fits = {curve: curve.fit_for("motion") for curve in (a, b)}
    if fits[a].key == fits[b].key:
        fits = {a: a, b: b}
    replaced = [say("caveats.other_fit", id=curve.key, fit=fit.key) for curve, fit in fits.items() if fit is not curve]
    return replaced + [each.text for fit in fits.values() for each in caveats.against_direction(fit.relation, "motion")]


def _at_motion(a: Curve, b: Curve, motion: float) -> AtMotion:
    if not 0 < motion < math.inf:
        raise AtlasError(f"a motion of {motion:g} has no intensity", "Give one above zero.")
    gap = a.intensity(math.log10(motion)) - b.intensity(math.log10(motion))
    return {"motion": motion, "difference": gap.item(), "in_range": a.holds_at(motion) and b.holds_at(motion)}


def difference(a: Curve, b: Curve, at: Sequence[float] = (), over: Range | None = None) -> Difference:
    """A - B in degrees at equal motion, averaged uniformly in log motion where both are valid.

    `over` keeps the motions where A gives those degrees. `at` has single motions, in the standard unit.
    """
    if a.relation.family != b.relation.family:
        cause = f"{a.relation.id} is in {a.relation.scale} degrees and {b.relation.id} in {b.relation.scale}"
        raise AtlasError(f"{cause}: these scales are never differenced", "Compare relations of one scale.")
    a = a.over(over) if over else a
    statistics = pair_statistics([a, b])
    overlaps = not math.isnan(statistics.mean[0])
    mean, rms, max_abs, max_at = (
        float(column[0]) if overlaps else None
        for column in (statistics.mean, statistics.rms, statistics.max_abs, 10**statistics.max_at)
    )
    ratios = [(degree, float(ratio[0])) for degree, ratio in _motion_ratios([a, b], statistics.a, statistics.b).items()]
    common_mean, common_rms = (float(column[0]) for column in _on_one_component([a, b], statistics))
    return Difference(
        a.key,
        b.key,
        a.relation.quantity.unit,
        COMPARED if overlaps else NO_OVERLAP,
        (10 ** float(statistics.low[0]), 10 ** float(statistics.high[0])) if overlaps else None,
        mean,
        rms,
        max_abs,
        max_at,
        [10**x for x in statistics.crossings.get((0, 1), [])],
        {degree: ratio for degree, ratio in ratios if not math.isnan(ratio)},
        _ratio_caveats(a, b),
        [
            {
                "relation": curve.key,
                "sigma": curve.relation.worded(str(curve.sigma)),
                "rms_over_sigma": rms / curve.sigma_degrees,
            }
            for curve in (a, b)
            if curve.sigma and rms is not None
        ],
        [caveat.text for caveat in caveats.of_pair(a, b)],
        None if math.isnan(common_mean) else {"mean": common_mean, "rms": common_rms},
        [_at_motion(a, b, motion) for motion in at],
    )


def pairwise_table(curves: Sequence[Curve]) -> "pd.DataFrame":
    """One row for each pair."""
    import pandas as pd

    statistics = pair_statistics(curves)
    a, b = statistics.a, statistics.b

    def each(values: Sequence[str]) -> NDArray[np.object_]:
        return np.array(values, dtype=object)

    keys, families = each([t.key for t in curves]), each([t.relation.family for t in curves])
    evidence = each([curve.relation.evidence for curve in curves])
    kinds = each([curve.relation.worded(curve.sigma.kind) if curve.sigma else "" for curve in curves])
    sigmas = np.array([curve.sigma_degrees for curve in curves])
    motions_at = {pair: tuple(10**x for x in crossed) for pair, crossed in statistics.crossings.items()}
    crossings = [motions_at.get(pair, ()) for pair in zip(a.tolist(), b.tolist(), strict=True)]
    comparable = families[a] == families[b]
    status = each([COMPARED] * len(a))
    status[np.isnan(statistics.mean)] = NO_OVERLAP
    status[~comparable] = OTHER_SCALE
    common_mean, common_rms = _on_one_component(curves, statistics)
    return pd.DataFrame(
        {
            "a": keys[a],
            "b": keys[b],
            "status": status,
            "overlap_low": 10**statistics.low,
            "overlap_high": 10**statistics.high,
            "mean": statistics.mean,
            "rms": statistics.rms,
            "max_abs": statistics.max_abs,
            "max_at": 10**statistics.max_at,
            "crossings": pd.Series(crossings, dtype=object),
            **{
                f"motion_ratio_{degree}": np.where(comparable, ratios, np.nan)
                for degree, ratios in _motion_ratios(curves, a, b).items()
            },
            "rms_over_sigma_a": statistics.rms / sigmas[a],
            "sigma_kind_a": kinds[a],
            "rms_over_sigma_b": statistics.rms / sigmas[b],
            "sigma_kind_b": kinds[b],
            "evidence_a": evidence[a],
            "evidence_b": evidence[b],
            "caveats": _caveat_texts(curves, a.tolist(), b.tolist()),
            "same_component_mean": common_mean,
            "same_component_rms": common_rms,
        },
        copy=False,
    )


def _caveat_texts(curves: Sequence[Curve], a: list[int], b: list[int]) -> list[str]:
    def joined(listed: list[caveats.Caveat]) -> str:
        return "".join(f"{caveat.text}. " for caveat in listed)

    # Few distinct sets of traits serve very many pairs.
    traits = [caveats.traits(curve) for curve in curves]
    kinds = distinct(traits)
    group = [kinds.index(entry) for entry in traits]
    shared = [[joined(caveats.between(first, second)) for second in kinds] for first in kinds]
    single = [joined(caveats.of_curve(curve)) for curve in curves]
    return [
        f"{shared[group[i]][group[j]]}{single[i]}{single[j] if single[j] != single[i] else ''}".rstrip()
        for i, j in zip(a, b, strict=True)
    ]


def difference_curve(a: Curve, b: Curve) -> tuple[Floats, Floats]:
    """Log motion and A - B over the overlap, with both sides of every step."""
    low, high = max(a.span[0], b.span[0]), min(a.span[1], b.span[1])
    if not (a.exists and b.exists and low < high) or a.relation.family != b.relation.family:
        return np.empty(0), np.empty(0)
    x = np.unique(np.concatenate([x for curve in (a, b) for _, x, _ in curve.samples()]))
    x = x[(x >= low) & (x <= high)]
    return x, a.intensity(x) - b.intensity(x)


def square(pairs: "pd.DataFrame", column: str, count: int, antisymmetric: bool = False) -> Floats:
    """A column of `pairwise_table` as a matrix, with NaN on the diagonal."""
    matrix = np.full((count, count), np.nan)
    a, b = np.triu_indices(count, 1)
    matrix[a, b] = pairs[column]
    matrix[b, a] = -matrix[a, b] if antisymmetric else matrix[a, b]
    return matrix


def similarity_order(means: Floats) -> list[int]:
    """An order that puts similar curves together: by each one's least-squares offset from the others."""
    known = np.isfinite(means)
    laplacian = np.diag(known.sum(axis=1)) - known
    offsets = np.linalg.lstsq(laplacian, np.nansum(means, axis=1), rcond=None)[0]
    return [int(index) for index in np.argsort(offsets.round(9), kind="stable")]


class Pair(NamedTuple):
    """A row of `pairwise_table`, with the indexes of its two curves."""

    first: int
    second: int
    status: str
    overlap_low: float
    overlap_high: float
    mean: float
    rms: float
    max_abs: float
    max_at: float
    crossings: tuple[float, ...]
    same_component_mean: float
    same_component_rms: float

    def turned(self) -> "Pair":
        """The second curve minus the first."""
        return self._replace(
            first=self.second, second=self.first, mean=-self.mean, same_component_mean=-self.same_component_mean
        )


def pairs_in(table: "pd.DataFrame", count: int) -> list[Pair]:
    """The rows of a `pairwise_table` of `count` curves."""
    first, second = np.triu_indices(count, 1)
    rows = table.assign(first=first, second=second)[list(Pair._fields)]
    return [Pair(*row) for row in rows.itertuples(index=False)]
