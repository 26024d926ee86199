"""The scatter of intensity about a relation, and the probability of reaching a degree."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.arrays import Floats, Mask, Numeric
from gmice_atlas.relations.scales import TWELVE_DEGREES
from gmice_atlas.relations.shapes import SLACK
from gmice_atlas.relations.sigmas import Sigma
from gmice_atlas.wording import paragraph, say

# In degrees. No relation scatters this much, so more is a slip.
_WIDEST = 6.0
# On a twelve-degree scale, a smaller σ of unknown kind is no scatter: rounding to whole degrees alone gives 0.29.
LEAST_SCATTER = 0.5


class NoScatterError(AtlasError):
    """No sigma on the relation's kind of scale can stand for the scatter, and the user gave none."""


class Origin(NamedTuple):
    """Where a σ came from. A `carried` one is of log motion, and was turned into degrees."""

    word: Literal["given", "published", "carried", "assumed"]
    sentence: str


@dataclass(frozen=True)
class Scatter:
    """A normal scatter of intensity at each of some motions. `which` indexes `origins`; -1 is for no intensity."""

    degrees: Floats
    origins: Sequence[Origin]
    which: NDArray[np.intp]

    @classmethod
    def given(cls, sigma: float, intensity: Floats) -> "Scatter":
        """The user's own σ in degrees, wherever there is an intensity."""
        if not isinstance(sigma, int | float | np.number) or not 0 <= sigma <= _WIDEST:
            raise AtlasError(f"sigma cannot be {quoted(sigma)}", f"Give one number, from 0 to {_WIDEST:g} degrees.")
        origin = Origin("given", say("scatter.given", sigma=float(sigma)))
        return cls.first_of([(np.isfinite(intensity), float(sigma), origin)])

    @classmethod
    def unknown(cls, intensity: Floats) -> "Scatter":
        """No σ at any of these intensities."""
        return cls(np.full(intensity.shape, np.nan), [], np.full(intensity.shape, -1))

    @classmethod
    def first_of(cls, choices: Sequence[tuple[Mask, Numeric, Origin]]) -> "Scatter":
        """Each choice says at which motions it holds."""
        holds, degrees, origins = zip(*choices, strict=True)
        return cls(np.select(holds, degrees, np.nan), origins, np.select(holds, range(len(holds)), -1))

    def replaced_where(self, chosen: Mask, other: "Scatter") -> "Scatter":
        """With the `other` one's σ at the chosen motions."""
        theirs = np.where(other.which < 0, -1, other.which + len(self.origins))
        degrees, which = np.where(chosen, other.degrees, self.degrees), np.where(chosen, theirs, self.which)
        return Scatter(degrees, [*self.origins, *other.origins], which)

    @property
    def origin_of_each(self) -> list[Origin | None]:
        """Where the σ at each motion came from; None where there is no intensity."""
        return [self.origins[index] if index >= 0 else None for index in self.which.ravel().tolist()]

    def sentences(self, *words: str) -> list[str]:
        """On the origins of these kinds that are in use."""
        used = (self.origins[index] for index in np.unique(self.which) if index >= 0)
        return distinct(origin.sentence for origin in used if origin.word in words)


def exceedance(intensity: Numeric, sigma: Numeric, threshold: Numeric) -> Floats:
    """The probability that continuous intensity is at least `threshold`, where a relation gives `intensity`."""
    from scipy.special import ndtr

    margin = np.subtract(intensity, threshold)
    with np.errstate(all="ignore"):
        return np.where(np.equal(sigma, 0), np.heaviside(margin + SLACK, 1), ndtr(margin / sigma))


def is_usable(sigma: Sigma, degrees: Numeric, family: str) -> Mask:
    """Whether a σ of so many degrees can be the scatter of observations."""
    least = LEAST_SCATTER if family == TWELVE_DEGREES and sigma.kind != "observations" else 0
    return np.asarray(np.greater_equal(degrees, least) & sigma.may_be_scatter)


class ScatterModel(NamedTuple):
    """What a relation knows of its scatter. `assumed` is the catalogue's usual σ on its family of scales."""

    id: str
    family: str
    sigmas: Sequence[Sigma]
    assumed: float | None
    # Words a text for a reader, by how much of the source was seen.
    worded: Callable[[str], str]

    def at(self, intensity: Floats, segment: NDArray[np.intp], slope: Callable[[Sigma], Numeric]) -> Scatter:
        """Where it gives these intensities, on these segments. `slope` is in degrees for a tenfold motion."""
        choices = []
        for sigma in sorted(self.sigmas, key=likeliness, reverse=True):
            is_carried = sigma.of != "intensity"
            degrees = sigma.in_degrees(slope(sigma) if is_carried else 1)
            holds = sigma.holds_at(segment, intensity) & is_usable(sigma, degrees, self.family)
            key = "scatter.of_motion" if is_carried else "scatter.as_published"
            sentence = say(key, id=self.id, sigma=self.worded(str(sigma)))
            origin = Origin("carried" if is_carried else "published", paragraph(sentence, sigma.note))
            choices.append((holds, degrees, origin))
        is_left = np.isfinite(intensity) & ~np.any([holds for holds, _, _ in choices], axis=0)
        if self.assumed is None and is_left.any():
            cause = f"neither {self.id} nor any other relation on its scale has a σ that can be the scatter"
            mend = "Give the scatter in degrees with --sigma (`sigma` in Python or a file), or 0 for none."
            raise NoScatterError(cause, mend)
        assumed = self.assumed or np.nan
        origin = Origin("assumed", say("scatter.assumed", id=self.id, sigma=assumed))
        return Scatter.first_of([*choices, (is_left, assumed, origin)])


def likeliness(sigma: Sigma) -> tuple[bool, bool, bool]:
    """That of the observations goes first, then that of intensity, then that of a part of the relation."""
    return sigma.kind == "observations", sigma.of == "intensity", bool(sigma.scope)


def likeliest_scatter(sigmas: Iterable[Sigma]) -> Sigma | None:
    """The one that is most like the scatter of observed intensities; None if there are none."""
    return max(sigmas, key=likeliness, default=None)
