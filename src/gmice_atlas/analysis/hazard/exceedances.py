"""How often each intensity is reached at each site, under one relation or a weighted mean of several."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gmice_atlas.relations.arrays import Floats

# By the codes of `Exceedances.doubt`.
DOUBTS = (None, "needs lower levels", "needs higher levels", "needs closer levels")


@dataclass(frozen=True)
class Exceedances:
    """By site and column, or in one row for all sites. They are NaN for a degree that a relation never gives."""

    degrees: Floats
    # The expected number of exceedances in the investigation time.
    rates: Floats
    # The share of it that comes from motions outside the relation's range.
    outside: Floats
    doubt: np.ndarray

    @property
    def poe(self) -> Floats:
        """The probabilities of exceedance over the investigation time."""
        return probability(self.rates)

    def at_rates(self, rates: Floats) -> "Exceedances":
        """The degrees that are reached so often, read off between close and rising ones; else NaN."""
        sites, columns = np.arange(len(self.rates)), []
        for rate in rates:
            with np.errstate(all="ignore"):
                above = np.log(self.rates / rate)
                crosses = (above[:, :-1] >= 0) & (above[:, 1:] < 0)
                low, is_reached = crosses.argmax(axis=1), crosses.any(axis=1)
                share = np.where(is_reached, above[sites, low] / (above[sites, low] - above[sites, low + 1]), np.nan)
            nearest = low + (share > 0.5)
            degrees = self.degrees[0, low] + share * np.diff(self.degrees[0])[low]
            outside = np.where(is_reached, self.outside[sites, nearest], np.nan)
            columns.append((degrees, outside, self.doubt[sites, nearest] * is_reached))
        degrees, outside, doubt = map(np.column_stack, zip(*columns, strict=True))
        return Exceedances(degrees, np.tile(rates, (len(sites), 1)), outside, doubt)


def probability(rates: Floats) -> Floats:
    """Of at least one event, where `rates` are the expected numbers of a Poisson process."""
    return np.asarray(-np.expm1(-rates))


def weighted_mean(branches: Sequence[Exceedances], weights: Sequence[float]) -> Exceedances:
    """Of the probabilities. It is in doubt wherever a branch is."""
    used = [(branch, weight * branch.poe) for branch, weight in zip(branches, weights, strict=True) if weight]
    poe = np.sum([share for _, share in used], axis=0)
    with np.errstate(invalid="ignore"):
        outside = np.sum([share * np.nan_to_num(branch.outside) for branch, share in used], axis=0) / poe
    rates = -np.log1p(-np.minimum(poe, np.nextafter(1, 0)))
    return Exceedances(branches[0].degrees, rates, outside.round(4), np.max([each.doubt for each, _ in used], axis=0))


def joined(parts: Sequence[Exceedances], axis: int) -> Exceedances:
    """Further sites along axis 0, or further columns along axis 1."""
    if len(parts) == 1:
        return parts[0]
    arrays = (np.broadcast_arrays(part.degrees, part.rates, part.outside, part.doubt) for part in parts)
    return Exceedances(*(np.concatenate(same_field, axis) for same_field in zip(*arrays, strict=True)))
