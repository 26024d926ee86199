"""Hazard curves as rates of exceedance, from OpenQuake's layout or from two plain columns."""

import math
import re
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.numbers import UNSIGNED, Printed
from gmice_atlas.observations.formats.headers import Column, identify
from gmice_atlas.observations.formats.table_columns import measure_within, unit_within
from gmice_atlas.observations.modelled import openquake
from gmice_atlas.observations.modelled.hazard_table import HazardTable, kind_of, level_of, position_of
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.measures import Measure, is_unit
from gmice_atlas.wording import say

# A curve may rise by this share from one level to the next, through rounding.
_ROUNDING = 1e-3
# The integral's memory grows with the square of their number.
_MOST_LEVELS = 2000
_YEARS = re.compile(rf"({UNSIGNED})[ _-]*(?:y|yrs?|years?)(?![a-z])")
_ANNUAL = re.compile(r"annual|yearly|per year|/ ?y|\ba(poe|ep|pe)\b")


@dataclass(frozen=True)
class HazardCurves:
    # log10 of the levels in the standard unit, rising.
    log_levels: Floats
    # By site and level, the expected number of exceedances in `years`. Infinite where the probability is 1.
    rates: Floats
    # The investigation time, if it is known.
    years: float | None
    # lon and lat, NaN where the file has none, and OpenQuake's own name for each site if it has one.
    sites: dict[str, np.ndarray]
    notes: list[str]
    # That of the motion, where the file shows it.
    component: str | None = None

    def one(self, row: int) -> "HazardCurves":
        """The site in this row, counted from 1."""
        if not 1 <= row <= len(self.rates):
            raise AtlasError(f"there is no row {row} among the hazard curves", f"Give 1 to {len(self.rates)}.")
        chosen = slice(row - 1, row)
        return replace(self, rates=self.rates[chosen], sites={key: own[chosen] for key, own in self.sites.items()})


class _Given(NamedTuple):
    """Levels in the standard unit, and the rates by site and level, in the file's order."""

    levels: Floats
    rates: Floats
    # The line of each rate.
    lines: np.ndarray
    years: float | None
    component: str | None


def hazard_curves(table: HazardTable, measure: Measure, unit: str | None, years: float | None) -> HazardCurves:
    """`measure` is that of the relations. `unit` and `years` are the user's, for what the table leaves unsaid."""
    if years is not None and not 0 < years < math.inf:
        raise AtlasError(f"the investigation time cannot be {years:g} years", "Give one above zero.")
    notes: set[str] = set()
    years = years and float(years)
    try:
        if not len(table.lines):
            raise AtlasError("the table has no rows", "Give one hazard curve or more.")
        for index, numbers in table.numbers.items():
            if not position_of(table.header[index]):
                _refuse(table, index, np.isnan(numbers), "is empty", "Fill it in, or remove the row.")
                _refuse(table, index, numbers < 0, "is negative", "Correct it.")
        is_wide = any(level_of(name) is not None for name in table.header)
        given = (_by_site if is_wide else _by_level)(table, measure, unit, years, notes)
        order = np.argsort(given.levels)
        levels, rates, lines = given.levels[order], given.rates[:, order], given.lines[:, order]
        if len(levels) < 2 or not 1e-12 < levels[0] <= levels[-1] < 1e12 or (np.diff(levels) == 0).any():
            raise AtlasError("a hazard curve needs two levels or more, different and above zero", "Check its levels.")
        if len(levels) > _MOST_LEVELS:
            raise AtlasError(f"the hazard curve has {len(levels)} levels", f"Keep at most {_MOST_LEVELS}.")
    except AtlasError as error:
        raise error.or_at(table.path, table.header_line) from None
    probabilities = -np.expm1(-rates)
    if (rises := probabilities[:, 1:] > probabilities[:, :-1] * (1 + _ROUNDING)).any():
        site, level = np.argwhere(rises)[0]
        cause = f"the hazard curve rises from {measure.amount(levels[level])} to {measure.amount(levels[level + 1])}"
        raise AtlasError(cause, "Give the chance of exceeding each level.", table.path, int(lines[site, level + 1]))
    rates = np.minimum.accumulate(rates, axis=1)
    return HazardCurves(np.log10(levels), rates, given.years, _sites(table, is_wide), sorted(notes), given.component)


def _refuse(table: HazardTable, index: int, wrong: Mask, cause: str, mend: str) -> None:
    if wrong.any():
        line = table.lines[int(wrong.argmax())]
        raise AtlasError(f"column {quoted(table.header[index])}: the cell {cause}", mend, table.path, line)


def _sites(table: HazardTable, is_wide: bool) -> dict[str, np.ndarray]:
    sites = {name: np.full(len(table.lines) if is_wide else 1, np.nan) for name in ("lon", "lat")}
    if is_wide:
        sites |= {role: own for index, own in table.numbers.items() if (role := position_of(table.header[index]))}
    return sites | ({openquake.SITE_ID: np.array(table.site_ids, dtype=object)} if table.site_ids else {})


def _require(measure: Measure, stated: object, notes: set[str]) -> None:
    if not stated:
        notes.add(say("hazard.measure_taken", measure=measure))
    elif str(stated) != str(measure):
        raise AtlasError(
            f"the hazard curve is of {stated}, not {measure}", "Give a curve and relations of one measure."
        )


def _agreed(stated: float | None, given: float | None) -> float | None:
    if stated is not None and not stated > 0:
        raise AtlasError(f"the investigation time cannot be {stated:g} years", "Correct it.")
    if stated and given and stated != given:
        raise AtlasError(f"the investigation time is stated as {stated:g}, not {given:g} years", "Leave out --years.")
    return stated or given


def _rates(table: HazardTable, index: int, whole: float = 1) -> Floats:
    """From probabilities, by Poisson's law."""
    mend = "If these are yearly rates or percentages, say so in the column's name."
    _refuse(table, index, table.numbers[index] > whole, "is no probability", mend)
    with np.errstate(divide="ignore"):
        return np.asarray(-np.log1p(-table.numbers[index] / whole), dtype=float)


def _by_site(table: HazardTable, measure: Measure, unit: str | None, years: float | None, notes: set[str]) -> _Given:
    """OpenQuake's layout."""
    if "period" in table.header or table.facts.get("kind") == "std":
        raise AtlasError("this output of OpenQuake is no hazard curve", "Give a mean, a quantile or a realization.")
    known = identify(imt := table.facts.get("imt", ""))
    _require(measure, known.measure if known and known.measure and not known.unit else imt, notes)
    name, factor = openquake.unit_of(measure, unit, notes)
    levels = {index: level for index in table.numbers if (level := level_of(table.header[index])) is not None}
    rates = np.column_stack([_rates(table, index) for index in levels])
    stated = table.facts.get("investigation_time", "None")
    return _Given(
        np.array(list(levels.values())) * factor * measure.factor(name),
        rates,
        np.broadcast_to(np.array(table.lines)[:, None], rates.shape),
        _agreed(None if stated == "None" else float(Printed(stated)), years),
        openquake.COMPONENT,
    )


def _by_level(table: HazardTable, measure: Measure, unit: str | None, years: float | None, notes: set[str]) -> _Given:
    """Two plain columns."""
    hazards = [index for index in table.numbers if kind_of(table.header[index])]
    motions = [index for index in table.numbers if index not in hazards]
    if len(hazards) != 1 or len(motions) != 1:
        mend = "Keep one of motion, and one named probability, annual rate or return period."
        raise AtlasError(f"it is not clear which of {quoted(', '.join(table.header))} are the hazard curve", mend)
    (motion,), (hazard,) = motions, hazards
    levels = table.numbers[motion] * measure.factor(_unit_of(table.header[motion], measure, unit, notes))
    name = table.header[hazard].lower().replace("_", " ")
    span = _YEARS.search(name)
    stated = float(span[1]) if span else 1.0 if _ANNUAL.search(name) else None
    if table.is_headless:
        notes.add(say("hazard.headless"))
    if (kind := kind_of(name)) == "probability":
        rates, years = _rates(table, hazard, 100 if re.search("%|percent", name) else 1), _agreed(stated, years)
    else:
        with np.errstate(divide="ignore"):
            yearly = table.numbers[hazard] / (stated or 1) if kind == "rate" else 1 / table.numbers[hazard]
        if kind == "rate" and not stated:
            notes.add(say("hazard.rates_yearly"))
        rates, years = yearly * (years or 1), years or 1.0
    heading = table.header[motion]
    component = (identify(heading) or Column("")).motion_component(heading)
    return _Given(levels, rates[None], np.array(table.lines)[None], years, component)


def _unit_of(name: str, measure: Measure, given: str | None, notes: set[str]) -> str:
    """The unit in the column's name, else the user's."""
    column = identify(name)
    is_intensity = bool(column and column.role == "intensity")
    _require(measure, "intensity" if is_intensity else (column and column.measure) or measure_within(name), notes)
    if column and column.logarithmic:
        raise AtlasError(f"column {quoted(name)} holds logarithms", "Give the motion itself.")
    words = [column.unit if column else None, unit_within(name), re.split("[ _]", name.strip())[-1]]
    if unit := next((word for word in words if word and is_unit(word)), given):
        return unit
    mend = f"Give --unit, or name the column like '{measure} ({measure.unit})'."
    raise AtlasError("the hazard curve's levels have no unit", mend)
