"""What a regression method, in a paper's own words, means for using the fit in both directions."""

import re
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
_REVERSIBLE = re.compile(
    r"(?<!non-)(?<!non )(?<!not )\b"
    r"(orthogonal|reversible|total.least|deming|odr|tls|gor|major.axis|errors?.in.(both.)?variables)\b"
)
_LEAST_SQUARES = re.compile(r"least.?squares?|\b(ols|wls|lsq?|nls)\b")
_NOT_REVERSIBLE = re.compile(r"\b(not|non).?reversible")


def is_least_squares(method: str) -> bool:
    return bool(_LEAST_SQUARES.search(plain(method).lower()))


def direction_of(method: str) -> Literal["reversible", "one-way", "unknown"]:
    words = plain(method).lower()
    if _REVERSIBLE.search(words):
        return "reversible"
    return "one-way" if is_least_squares(words) or _NOT_REVERSIBLE.search(words) else "unknown"


def regressions_of(method: str) -> list[str]:
    """The regressions that the words allow: ordinary, weighted or orthogonal."""
    words = plain(method).lower()
    if direction_of(method) == "reversible":
        return ["orthogonal"]
    if re.search(r"\b(weight|wls\b)", words):
        return ["weighted"]
    if re.search(r"\b(ordinary|unweighted|ols)\b", words):
        return ["ordinary"]
    return ["ordinary", "weighted"] if is_least_squares(method) else ["ordinary", "weighted", "orthogonal"]
