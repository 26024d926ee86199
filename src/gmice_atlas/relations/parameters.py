"""From what a user sets (`M=6`, `site="rock"`) to the numbers an equation needs."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import plain
from gmice_atlas.relations.arrays import Floats, Mask, SeriesLike, as_floats, common_shape
from gmice_atlas.relations.equations.expression import Values
from gmice_atlas.relations.schema.relation_keys import Parameter

_SYNONYMS = {"soil": "soft", "soft soil": "soft", "alluvium": "soft", "hard": "rock"}
# What a user sets: a number, a level's name, or one of these for each value that is converted.
Setting = ArrayLike | SeriesLike
Scenario = Mapping[str, Setting]


def level_name(text: str) -> str:
    """One spelling for a level and its synonyms: "Soft soil" is "soft"."""
    name = " ".join(plain(text).lower().rstrip(".").split())
    return _SYNONYMS.get(name, name)


def level_names(cells: Any) -> NDArray[Any]:
    """Of one cell or of many; "" for a missing one. Flatfiles put a star on a class that was inferred."""
    array = np.asarray(cells, dtype=object)
    texts = array.ravel().tolist()
    names = {text: level_name(text).rstrip("*") for text in set(texts) if isinstance(text, str)}
    return np.array([names.get(text, "") for text in texts], dtype=object).reshape(array.shape)


def codes_by_level(parameter: Parameter) -> dict[str, float]:
    """The number that the equation takes for each `level_name`."""
    return {level_name(level): float(code) for level, code in parameter.levels.items()}


def _number(text: str, name: str, parameter: Parameter) -> float:
    levels = codes_by_level(parameter)
    if level_name(text) in levels:
        return levels[level_name(text)]
    try:
        return float(Printed(text))
    except AtlasError as error:
        mend = suggest(text, parameter.levels) if levels else error.mend
        raise AtlasError(f"{parameter.called(name)} cannot be {quoted(text)}", mend) from None


def to_numbers(name: str, parameter: Parameter, setting: Setting) -> Floats:
    """A setting as the equation takes it. A code that is no level of the parameter is an error."""
    numbers = as_floats(setting, lambda text: _number(text, name, parameter))
    if parameter.levels and not np.all(np.isin(numbers, list(parameter.levels.values())) | np.isnan(numbers)):
        codes = ", ".join(f"{code} ({level})" for level, code in parameter.levels.items())
        raise AtlasError(f"{name} is a code, and this value is not one of its levels", f"Use {codes}.")
    return numbers[()]


def value_of(name: str, parameter: Parameter, settings: Scenario) -> Floats:
    """The parameter's setting in numbers. If it is set both by name and by role, the two must agree."""
    numbers = to_numbers(name, parameter, settings[name if name in settings else parameter.role])
    if name in settings and parameter.role in settings:
        by_role = to_numbers(name, parameter, settings[parameter.role])
        common_shape([numbers, by_role])
        if not np.isclose(numbers, by_role, equal_nan=True).all():
            both = f"{parameter.role}={quoted(settings[parameter.role])} and {name}={quoted(settings[name])}"
            raise AtlasError(f"{both} set one parameter to two values", "Keep one of them.")
    return numbers


def meaning_of(code: Setting, parameter: Parameter) -> set[str]:
    """The levels that a numeric code stands for; none if the setting is not such a code."""
    try:
        number = Printed(code)
    except AtlasError:
        return set()
    return {level_name(level) for level, level_code in parameter.levels.items() if level_code == number}


def level_of(setting: Setting, parameter: Parameter) -> str | None:
    """The level that one name or code stands for."""
    return min(meaning_of(setting, parameter), default=level_name(setting) if isinstance(setting, str) else None)


def within_limits(parameters: Mapping[str, Parameter], values: Values) -> Mask:
    """A missing value is not outside its range: if the equation needs it, the result is missing too."""
    outside = np.asarray(False)
    for name, parameter in parameters.items():
        if parameter.range:
            outside = outside | (values[name] < parameter.limits[0]) | (values[name] > parameter.limits[1])
    return ~outside


def describe(parameters: Mapping[str, Parameter], values: Values) -> dict[str, str]:
    """Each single value in words: a level by its name, anything else as `M = 6`."""
    words = {}
    for name, parameter in parameters.items():
        levels = [level for level, code in parameter.levels.items() if code == values[name]]
        words[name] = levels[0] if levels else f"{name} = {values[name]:g} {parameter.unit}".strip()
    return words
