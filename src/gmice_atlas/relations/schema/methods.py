"""What a regression method, in a paper's own words, says about how the fit was made and may be used."""

import re
from dataclasses import dataclass
from typing import Literal

from gmice_atlas.files.text import NOT_STATED, plain

USUAL_METHODS = (
    "least squares",
    "weighted least squares",
    "orthogonal",
    "total least squares",
    "reversible",
    NOT_STATED,
)
# Of the mean of a degree: the same for all, n, 1/SD², or n/SD².
Weights = Literal["equal", "counts", "spread", "errors"]
Dependent = Literal["motion", "either"]

_REVERSIBLE = re.compile(
    r"(?<!non-)(?<!non )(?<!not )\b"
    r"(orthogonal|reversible|total.least|deming|york|odr|tls|gor|major.axis|errors?.in.(both.)?variables)\b"
)
_LEAST_SQUARES = re.compile(r"least.?squares?|\b(ols|wls|lsq?|nls)\b")
_NOT_REVERSIBLE = re.compile(r"\b(not|non).?reversible")
_UNWEIGHTED = re.compile(r"\b(un|non.?|not |no |without |equal(ly)? )weight\w*")
_BY_COUNTS = re.compile(r"\b(n|counts?|numbers?)\b")
_BY_SPREAD = re.compile(r"sd\b|sd²|σ|sigma|variance|deviation|error")
_TO_MEANS = re.compile(r"\b(means?|averages?|averaged|medians?|bins?|binned|grouped)\b")
_TO_POINTS = re.compile(
    r"\b(all|individual|every|raw|whole|entire|full)\b.{0,25}\b(points?|data|dataset|pairs?|records?|observations?)\b"
    r"|\b(un|non.?|not |no |without )(binn|averag|group)\w*"
)
# The mean intensity in bins of motion is as flat as a fit to all the points.
_BINS_OF_MOTION = re.compile(r"\b(mean|average|median)s? (of )?intensit|\bbin(s|ned) (of|by|in) (log|pg|ground|motion)")
# "The bin means" are those that the paper prints, but "binned data" may be any.
_BINNED = re.compile(r"\b(bins|binned|binning|grouped)\b")
_BINS_OF_INTENSITY = re.compile(
    r"\b(degrees?|class(es)?|levels?|(intensity|i|mmi|mcs|msk|ems) bins?)\b"
    r"|\b((by|per|each|bins of|bins in) (intensity|i|mmi|mcs|msk|ems))\b"
    r"|\b(mean|average|median)s? (of )?(the )?(log|ln|pg|ground|motion|p?sa\b)"
)
_OTHER_MEANS = re.compile(r"by means of|(least|root).mean|mean.squared?|geometric.mean (regression|of|component|horiz)")
_MOTION_ON_INTENSITY = re.compile(
    r"\b(motion|pg[avd]|p?sa|acceleration|velocity)\)? (on|against|as a function of) "
    r"(the )?(intensity|i|mmi|mcs|msk|ems)\b"
)
_INVERTED = re.compile(r"\b(invert|inverse (regression|fit)|revers(e|ed) )")
# A method that has any other word may hold something that the audit does not know.
_PLAIN_WORDS = re.compile(
    r"a|an|and|at|by|each|for|in|its|of|on|over|per|the|their|then|to|using|with|against"
    r"|least|squares?|ordinary|simple|linear|regressions?|regressed|fit|fitted|fitting|[ow]ls|(un)?weight(s|ed|ing)?"
    r"|orthogonal|distance|total|deming|york|odr|tls|reduced|major|axis|inverse|inverted"
    r"|n|counts?|numbers?|sd|σ|variances?|standard|deviations?|errors?"
    r"|all|individual|data|points|pairs|records|observations|values|bins?|binned|class(es)?|degrees?|levels?"
    r"|means?|averages?|log|ground|motions?|pg[avd]|intensity|i|mmi|mcs|msk|ems|s"
)


def is_least_squares(method: str) -> bool:
    return bool(_LEAST_SQUARES.search(plain(method).lower()))


def direction_of(method: str) -> Literal["reversible", "one-way", "unknown"]:
    """Whether the words of a method make a fit "reversible" or "one-way", or leave it "unknown"."""
    words = plain(method).lower()
    if _REVERSIBLE.search(words):
        return "reversible"
    return "one-way" if is_least_squares(words) or _NOT_REVERSIBLE.search(words) else "unknown"


@dataclass(frozen=True)
class StatedMethod:
    """Every reading that the words allow."""

    # Of ordinary, weighted and orthogonal.
    regressions: tuple[str, ...]
    # Those of least squares; none if the fit is orthogonal.
    weights: tuple[Weights, ...]
    to_means: bool
    to_points: bool
    # The variable whose residuals are squared, if the words name it; "either" if they say that the fit was inverted.
    dependent: Dependent | None
    # Whether every word was understood, and they name one regression.
    is_exact: bool
    is_major_axis: bool
    # Whether the words speak of bins of motion, or of bins without saying of what.
    may_bin_motion: bool

    def dependents(self, gives_intensity: bool) -> tuple[str, ...]:
        """For least squares. Exact words that name no direction mean that of the printed equation."""
        printed, other = ("intensity", "motion") if gives_intensity else ("motion", "intensity")
        if self.dependent == "motion":
            return ("motion",)
        return (printed,) if self.is_exact and not self.dependent else (printed, other)


def _regressions(words: str) -> tuple[str, ...]:
    if direction_of(words) == "reversible":
        return ("orthogonal",)
    if re.search(r"\b(weight|wls\b)", _UNWEIGHTED.sub("", words)):
        return ("weighted",)
    if re.search(r"\b(ordinary|ols)\b", words) or _UNWEIGHTED.search(words):
        return ("ordinary",)
    return ("ordinary", "weighted") if is_least_squares(words) else ("ordinary", "weighted", "orthogonal")


def _weights(words: str, regressions: tuple[str, ...], is_exact: bool) -> tuple[Weights, ...]:
    every: tuple[Weights, ...] = ("counts", "spread", "errors") if "weighted" in regressions else ()
    if every and is_exact and _BY_SPREAD.search(words):
        # "The variance" may be that of the records or of their mean.
        return ("errors",) if _BY_COUNTS.search(words) else ("spread", "errors")
    if every and is_exact and _BY_COUNTS.search(words):
        return ("counts",)
    return ("equal", *every) if "ordinary" in regressions else every


def stated_method(method: str, claimed: str = "") -> StatedMethod:
    """`claimed` is the method of a refit claim, which has the last word on the regression."""
    words, claimed_words = plain(method).lower(), plain(claimed).lower()
    overruled = bool(claimed_words) and not set(_regressions(words)) <= set(_regressions(claimed_words))
    both = f"{words} {claimed_words}"
    deciding, about_data = claimed_words if overruled else both, _OTHER_MEANS.sub("", both)
    regressions = _regressions(claimed_words if overruled else words)
    is_exact = len(regressions) == 1 and all(map(_PLAIN_WORDS.fullmatch, re.findall(r"[a-zσ]+", deciding)))
    weights = _weights(deciding, regressions, is_exact)
    to_points, to_means = bool(_TO_POINTS.search(about_data)), bool(_TO_MEANS.search(_TO_POINTS.sub("", about_data)))
    # Only a mean has a count or a spread to be weighted by.
    to_means |= "equal" not in weights and 0 < len(weights) < 3
    if to_means == to_points or _BINS_OF_MOTION.search(both):
        to_means = to_points = True
    dependent: Dependent | None = (
        "motion" if _MOTION_ON_INTENSITY.search(both) else "either" if _INVERTED.search(both) else None
    )
    is_major_axis = bool(re.search(r"(reduced|standard\w*).major.axis", deciding))
    has_unnamed_bins = _BINNED.search(about_data) and not (to_points or _BINS_OF_INTENSITY.search(both))
    may_bin_motion = bool(has_unnamed_bins or _BINS_OF_MOTION.search(both))
    return StatedMethod(regressions, weights, to_means, to_points, dependent, is_exact, is_major_axis, may_bin_motion)
