"""The scatter of intensity about a relation, and the probability of reaching a degree."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.relations.arrays import Floats, Numeric
from gmice_atlas.relations.scales import numeral
from gmice_atlas.relations.shapes import SLACK
from gmice_atlas.relations.sigmas import Sigma
from gmice_atlas.wording import paragraph, say

# In degrees. No relation scatters this much, so more is a slip.
_WIDEST = 6.0


class NoScatterError(AtlasError):
    """No published sigma can stand for the scatter, and the user gave none."""

    def __init__(self, cause: str, *_: object) -> None:
        super().__init__(
            cause, "Give the scatter in degrees with --sigma (`sigma` in Python or a file), or 0 for none."
        )


@dataclass(frozen=True)
class Scatter:
    """A normal scatter of intensity at a given motion."""

    degrees: Numeric
    # Where its sigma came from, and why that may be something else than the scatter of observed intensities.
    source: str
    doubts: tuple[str, ...] = ()

    @property
    def origin(self) -> str:
        return paragraph(self.source, *self.doubts)

    @classmethod
    def given(cls, sigma: float) -> "Scatter":
        if not isinstance(sigma, int | float | np.number) or not 0 <= sigma <= _WIDEST:
            raise AtlasError(f"sigma cannot be {quoted(sigma)}", f"Give one number, from 0 to {_WIDEST:g} degrees.")
        return cls(float(sigma), say("scatter.given", sigma=float(sigma)) if sigma else say("scatter.none"))

    @classmethod
    def published(cls, name: str, sigmas: Sequence[Sigma], unknown: str, slope: Callable[[], Numeric]) -> "Scatter":
        """The best of a relation's sigmas. `unknown` is its word for what is not known, and `slope` its mean one."""
        if not sigmas:
            raise NoScatterError(f"the σ of {name} is {unknown}")
        if (sigma := likeliest_scatter(each for each in sigmas if each.may_be_scatter)) is None:
            raise NoScatterError(f"the σ of {name}, {sigmas[0]}, is not the scatter of observations")
        is_carried, is_known = sigma.of != "intensity", sigma.kind == "observations"
        degrees = sigma.in_degrees(slope()) if is_carried else float(sigma)
        if np.size(degrees) and np.isnan(degrees).all():
            raise NoScatterError(f"the σ of {name}, {sigma}, cannot be carried into degrees")
        key = "scatter.observed" if is_known else "scatter.published"
        source = paragraph(say(key, id=name, sigma=sigma.value, of=sigma.of, unknown=unknown), sigma.note)
        doubts = {"scatter.kind_unknown": not is_known, "scatter.carried": is_carried}
        return cls(degrees, source, tuple(say(doubt) for doubt, applies in doubts.items() if applies))

    def exceedance(self, intensity: Numeric, degree: Numeric) -> Floats:
        """The probability that continuous intensity is at least `degree`, where the relation gives `intensity`."""
        from scipy.special import ndtr

        margin = np.subtract(intensity, degree)
        if not np.any(self.degrees):
            return np.asarray(np.heaviside(margin + SLACK, 1))
        return np.asarray(ndtr(margin / self.degrees))


def continuity_note(degree: float, family: str) -> str:
    """Reported degrees are rounded, so whoever asks for a whole one may mean half a degree less."""
    whole = math.ceil(degree)
    return say("scatter.continuous", name=numeral(whole, family), half=whole - 0.5)


def likeliest_scatter(sigmas: Iterable[Sigma]) -> Sigma | None:
    """That of the observations if one says so, and of intensity if there is a choice."""
    return max(sigmas, key=lambda sigma: (sigma.kind == "observations", sigma.of == "intensity"), default=None)
