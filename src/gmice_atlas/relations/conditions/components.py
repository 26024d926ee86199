"""Components of motion, and the ratios between horizontal ones of Boore & Kishida (2017), in data/components.yaml."""

import math
import re
from functools import cache, lru_cache

import numpy as np

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.document import Document
from gmice_atlas.project import BUNDLED, COMPONENT_RATIOS
from gmice_atlas.relations.measures import Measure

LARGER, GEOMETRIC_MEAN, ROTD50, ROTD100 = "larger horizontal", "geometric mean", "RotD50", "RotD100"
CONVERTIBLE = (LARGER, GEOMETRIC_MEAN, ROTD50, ROTD100)
# HORIZONTAL does not say how the two horizontals were combined.
HORIZONTAL, VERTICAL, VECTOR = "horizontal", "vertical", "vector of components"
COMPONENTS = (*CONVERTIBLE, HORIZONTAL, VERTICAL, VECTOR)

_FILLERS = re.compile(r"\b(a|of|the|two|peak|components?|as recorded)\b")
# What is left of a name without its fillers. H stands for "horizontal".
_SPELLINGS = {
    LARGER: r"(H )?(larger|largest|greater)( both)?( H)?|max(imum)?( both)? H|lhc",
    GEOMETRIC_MEAN: (
        r"(H )?(geo(metric(al)?)? ?mean|geom|gm|gmrot[di]50)( both)?( H)?"
        r"|((arithmetic )?mean|average|random|each|both)( both)? H( separately| independently)?"
    ),
    ROTD50: r"(H )?rot ?d ?50( H)?",
    ROTD100: r"(H )?rot ?d ?100( H)?",
    HORIZONTAL: "H",
    VERTICAL: "vertical",
    VECTOR: r".*\b(vector|resultant|three|srss)\b.*",
}


@lru_cache(maxsize=256)
def component_named(text: str) -> str | None:
    """The component that a file's or a user's words name. Other words leave it unknown."""
    words = _FILLERS.sub("", re.sub(r"[\W_]", " ", text[:200].lower()))
    words = " ".join(re.sub(r"\bhorizontals?\b", "H", words).split())
    return next((name for name, spelling in _SPELLINGS.items() if re.fullmatch(spelling, words)), None)


def parse_component(text: str) -> str:
    """The component that a user's word names, or an error that lists them."""
    if component := component_named(text):
        return component
    raise AtlasError(f"unknown component {quoted(text)}", "Give larger, geometric-mean, rotd50, rotd100 or vertical.")


@cache
def _published() -> Document:
    return Document(BUNDLED / COMPONENT_RATIOS)


def ratios_citation() -> str:
    """The papers behind the ratios between components."""
    return str(_published().content["citation"])


@cache
def _log_ratios(measure: Measure) -> dict[tuple[str, str], float]:
    """By numerator and denominator; empty if the table lacks the measure. SA is interpolated in log period."""
    table = _published().content
    rows = {Measure.parse(name): np.array(row, dtype=float) for name, row in table["rows"].items()}
    periods = {each.period: row for each, row in rows.items() if each.period}
    if measure.period and min(periods) < measure.period < max(periods):
        columns = np.transpose(list(periods.values()))
        rows[measure] = np.array([np.interp(math.log(measure.period), np.log(list(periods)), each) for each in columns])
    if measure not in rows:
        return {}
    printed = {(above, below): float(log) for (above, below), log in zip(table["columns"], rows[measure], strict=True)}
    return printed | {(below, above): -log for (above, below), log in printed.items()}


def component_ratio(measure: Measure, wanted: str | None, given: str | None) -> float | None:
    """The factor that turns motion of the `given` component into that of the `wanted` one; None if none is known."""
    if wanted is None or given is None or HORIZONTAL in (wanted, given) or VECTOR in (wanted, given):
        return None
    if wanted == given:
        return 1.0
    if VERTICAL in (wanted, given) or not (logs := _log_ratios(measure)):
        return None
    return math.exp(logs[wanted, given] if (wanted, given) in logs else logs[wanted, ROTD50] + logs[ROTD50, given])


def lacks_ratio(measure: Measure, one: str | None, other: str | None) -> bool:
    """Whether two components are known to differ, and no published ratio links them."""
    are_named = None not in (one, other) and one != other
    may_be_one = HORIZONTAL in (one, other) and {one, other}.isdisjoint((VERTICAL, VECTOR))
    return are_named and not may_be_one and component_ratio(measure, one, other) is None
