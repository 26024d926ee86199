"""A relation's curves under the settings that a reader can choose, as the browser gets them."""

from itertools import product

import numpy as np

from gmice_atlas import defaults
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.grouping import distinct
from gmice_atlas.pages.interactive.lookup_tables import Row, lookup_tables, scatter_table, table_of, unlimited_tables
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.known import REGION, ROCK, SITE
from gmice_atlas.relations.conditions.matching import accepted_names
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.parameters import codes_by_level

SCENARIOS = {
    "M": ["5", "5.5", "6", "6.5", "7", "7.5"],
    "R": ["10", "20", "50", "100", "200"],
    SITE: [ROCK, "soft"],
}
DEFAULTS = {name: f"{value:g}" for name, value in defaults.SCENARIO.items()} | {SITE: ROCK}
# What a reader may type for a curve that M and R only shift.
TYPED_LIMITS = {"M": (1.0, 10.0), "R": (0.1, 2000.0)}
# In decades of motion. A longer curve is no use.
_LONGEST = 30


def regional_terms_of(relation: Gmice) -> list[str]:
    """The levels of its regional term, the default first."""
    terms = [p for p in relation.parameters.values() if p.role == REGION and p.default in p.levels]
    return distinct([str(terms[0].default), *terms[0].levels]) if terms else []


def choices_of(relation: Gmice) -> dict[str, list[str]]:
    """The settings with which its curve varies, and the values that the page offers for each."""
    sites = [set(codes_by_level(p)) for p in relation.parameters.values() if p.role == SITE]
    with_site = bool(sites) and all(levels >= set(SCENARIOS[SITE]) for levels in sites)
    scenarios = {
        name: each
        for name, each in SCENARIOS.items()
        if (with_site if name == SITE else name in relation.accepted_settings)
    }
    return scenarios | ({REGION: terms} if (terms := regional_terms_of(relation)) else {})


def opening_curve(relation: Gmice) -> Curve | None:
    """Its curve before a reader chooses anything; None if the browser cannot draw it."""
    settings = {name: DEFAULTS.get(name, values[0]) for name, values in choices_of(relation).items()}
    return Curve(relation, settings) if relation.has_curve and not relation.lacks(settings) else None


def curves_by_setting(opening: Curve) -> dict[str, object]:
    """`curves` go by the values of `varies`, joined by a bar. `shiftedBy` has the settings that only shift them."""
    choices = choices_of(opening.relation)
    numbers = {name: values for name, values in choices.items() if name in TYPED_LIMITS}
    others = {name: values for name, values in choices.items() if name not in numbers}
    bases = _under_each(opening, others)
    if numbers and all(_is_only_shifted(base, numbers) for base in bases.values()):
        curves = {key: _shiftable(base, list(numbers)) for key, base in bases.items()}
        return {"varies": list(others), "shiftedBy": list(numbers), "curves": curves}
    curves = {key: fixed_curve(curve) for key, curve in _under_each(opening, choices).items()}
    return {"varies": list(choices), "shiftedBy": [], "curves": curves}


def _under_each(curve: Curve, choices: dict[str, list[str]]) -> dict[str, Curve]:
    return {"|".join(each): curve.under(dict(zip(choices, each, strict=True))) for each in product(*choices.values())}


def fixed_curve(curve: Curve) -> dict[str, object] | None:
    """Its tables, its first and last log10 motion and its settings; None if there is nothing to draw."""
    if not (stretches := curve.stretches()) or curve.span[1] - curve.span[0] > _LONGEST:
        return None
    ends = [round(stretches[0][1], 9), round(stretches[-1][2], 9)]
    about = {"ends": ends, "inside": curve.parameters_inside, "settings": list(curve.settings.values())}
    return about | lookup_tables(curve) | {"scatter": scatter_table(curve)}


def _printed_side(curve: Curve, base: Curve) -> Floats:
    """What its equation gives at some places along the `base` curve: intensities, or else log10 motions."""
    shares = np.linspace(0.02, 0.98, 61)
    if curve.relation.gives_intensity:
        return curve.intensity(base.span[0] + shares * np.ptp(base.span))
    return curve.log_motion(base.degrees[0] + shares * np.ptp(base.degrees))


def _shift(base: Curve, settings: dict[str, float]) -> Floats:
    return _printed_side(base.under(settings), base) - _printed_side(base, base)


def _is_only_shifted(base: Curve, numbers: dict[str, list[str]]) -> bool:
    """Whether M and R each add a term of their own to its equation."""
    for corner in product(*((float(values[0]), float(values[-1])) for values in numbers.values())):
        settings = dict(zip(numbers, corner, strict=True))
        apart = sum(_shift(base, {name: value})[0] for name, value in settings.items())
        if not np.allclose(_shift(base, settings), apart, rtol=0, atol=1e-6):
            return False
    return base.span[1] - base.span[0] <= _LONGEST


def _shifts(base: Curve, name: str) -> list[Row]:
    """Rows of M or of log10 R, the shift, and whether the setting is in its range."""
    own = [p for key, p in base.relation.parameters.items() if name in accepted_names({key: p})]
    low, high = max(p.limits[0] for p in own), min(p.limits[1] for p in own)

    def rows(given: Floats) -> Floats:
        values = np.round(10**given if name == "R" else given, 9)
        shifts = [_shift(base, {name: value})[0] for value in values.tolist()]
        return np.column_stack([given, shifts, (values >= low) & (values <= high)])

    edges = np.clip([*TYPED_LIMITS[name], low, high], *TYPED_LIMITS[name])
    return table_of(rows, np.log10(edges) if name == "R" else edges)


def _shiftable(base: Curve, names: list[str]) -> dict[str, object] | None:
    relation = base.relation
    taken = {key for key, p in relation.parameters.items() if accepted_names({key: p}).intersection(names)}
    return {
        **unlimited_tables(base),
        "scatter": scatter_table(base),
        "settings": [words for key, words in base.settings.items() if key not in taken],
        "shifts": {name: _shifts(base, name) for name in names},
        "along": "intensity" if relation.gives_intensity else "motion",
        "limits": relation.limits,
        "degrees": relation.degrees(),
        "logMotions": np.log10(np.clip(relation.validity.motions, 1e-30, 1e30)).tolist(),
    }
