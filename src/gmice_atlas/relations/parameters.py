"""From what a user sets (`M=6`, `site="rock"`) to the numbers an equation needs."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import plain
from gmice_atlas.relations.arrays import as_floats
from gmice_atlas.relations.schema.relation_keys import Parameter

_SYNONYMS = {"soil": "soft", "soft soil": "soft", "alluvium": "soft", "hard": "rock"}


def level_name(text: str) -> str:
    name = " ".join(plain(text).lower().rstrip(".").split())
    return _SYNONYMS.get(name, name)


def chosen(name: str, parameter: Parameter, settings: Mapping[str, Any]) -> Any:
    """A parameter's setting: by its own name, else by its role, else its default; None if it has none."""
    return next((settings[key] for key in (name, parameter.role) if key in settings), parameter.default)


def _number(text: str, name: str, parameter: Parameter) -> float:
    levels = {level_name(level): code for level, code in parameter.levels.items()}
    if level_name(text) in levels:
        return float(levels[level_name(text)])
    try:
        return float(Printed(text))
    except AtlasError as error:
        mend = suggest(text, parameter.levels) if levels else error.mend
        raise AtlasError(f"{parameter.role or name} cannot be {quoted(text)}", mend) from None


def to_numbers(name: str, parameter: Parameter, setting: Any) -> Any:
    numbers = as_floats(setting, lambda text: _number(text, name, parameter))
    if parameter.levels and not np.all(np.isin(numbers, list(parameter.levels.values())) | np.isnan(numbers)):
        codes = ", ".join(f"{code} ({level})" for level, code in parameter.levels.items())
        raise AtlasError(f"{name} is a code, and this value is not one of its levels", f"Use {codes}.")
    return numbers[()]


def within_limits(parameters: Mapping[str, Parameter], values: Mapping[str, Any]) -> Any:
    inside: Any = True
    for name, parameter in parameters.items():
        if parameter.range:
            inside = inside & (values[name] >= parameter.range[0]) & (values[name] <= parameter.range[1])
    return inside


def describe(parameters: Mapping[str, Parameter], values: Mapping[str, Any]) -> dict[str, str]:
    """Each single value in words: a level by its name, anything else as `M = 6`."""
    words = {}
    for name, parameter in parameters.items():
        levels = [level for level, code in parameter.levels.items() if code == values[name]]
        words[name] = levels[0] if levels else f"{name} = {values[name]:g} {parameter.unit}".strip()
    return words
