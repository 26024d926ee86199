"""The level of a site term, from its name, a building code's class or Vs30."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gmice_atlas.errors import AtlasError, first_few
from gmice_atlas.relations.arrays import as_floats
from gmice_atlas.relations.conditions.known import ROCK, SITE, SOFT, Conditions, Offer, UnsuitedError, looked_up
from gmice_atlas.relations.parameters import codes_by_level, level_names
from gmice_atlas.relations.schema.relation_keys import Parameter

VS30 = "vs30"
# In m/s: the edge between EC8's classes B and C, and between NEHRP's C and D.
ROCK_VS30 = 360.0
CLASSES = {
    "EC8": dict.fromkeys("ab", ROCK) | dict.fromkeys([*"cde", "s1", "s2"], SOFT),
    "NEHRP": dict.fromkeys("abc", ROCK) | dict.fromkeys("def", SOFT),
}
SITE_KEYS = (SITE, *CLASSES, VS30)
# These mean the same in both codes, so they need no heading that names one.
_AGREED_CLASSES = dict(CLASSES["EC8"].items() & CLASSES["NEHRP"].items())
_DISPUTED_CLASS = "c"


def grounds(known: Mapping[str, Any]) -> list[tuple[str, NDArray[Any]]]:
    """ROCK, SOFT or "" by each key that is known, the surest first. A bare letter may be no more than a label."""
    by_key = [(code, looked_up(level_names(known[code]), CLASSES[code], "")) for code in CLASSES if code in known]
    if VS30 in known:
        speed = as_floats(known[VS30])
        by_key.append((VS30, np.select([speed >= ROCK_VS30, speed > 0], [ROCK, SOFT], "")))
    if SITE in known:
        by_key.append((SITE, looked_up(level_names(known[SITE]), _AGREED_CLASSES, "")))
    return by_key


def site_term(relation_id: str, parameter: Parameter, known: Conditions) -> Iterator[Offer]:
    """Only names carry over between papers: one's S = 1 is another's 0."""
    typed = {key: known.typed[key] for key in SITE_KEYS if key in known.typed}
    given, codes = typed or known.columns, codes_by_level(parameter)
    # A relation may have a code's own classes for its levels.
    levels = [(key, level_names(given[key])) for key in (SITE, *CLASSES) if key in given] + grounds(given)
    is_open = np.asarray(True)
    for key, names in levels:
        if not np.isnan(numbers := looked_up(names, codes)).all():
            is_open = is_open & np.isnan(numbers)
            yield Offer(numbers, [key])
    if typed and is_open.all():
        cause = f"{first_few(list(typed))} gives no site that {relation_id} has a term for"
        raise AtlasError(cause, f"Set site to one of: {first_few(list(parameter.levels))}.")
    if SITE in given and (is_disputed := is_open & (level_names(given[SITE]) == _DISPUTED_CLASS)).any():
        cause = "the site class C is soft soil in EC8 and stiff ground in NEHRP"
        mend = "Head its column EC8 or NEHRP, or write rock or soft."
        raise UnsuitedError(cause, mend).in_row(int(is_disputed.argmax()))
