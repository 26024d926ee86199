"""Hazard curves as rates of exceedance at rising levels, from a table of any shape."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.numbers import Printed
from gmice_atlas.observations.headings.hazard_words import KINDS, PROBABILITY, RATE
from gmice_atlas.observations.headings.heading import MOTION, SPECTRAL, Heading, column_option
from gmice_atlas.observations.headings.numbered import numbered
from gmice_atlas.observations.headings.stated_unit import Unit
from gmice_atlas.observations.modelled import openquake
from gmice_atlas.observations.modelled.hazard_columns import HazardColumns, Points, other_measure
from gmice_atlas.observations.modelled.hazard_levels import in_order
from gmice_atlas.observations.modelled.hazard_table import HazardData, hazard_table, no_curve_among
from gmice_atlas.observations.modelled.points_in_headings import points_in_headings
from gmice_atlas.observations.modelled.points_in_rows import points_in_rows
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import say

_OR_LOGARITHMS = "Correct it. If the column holds logarithms, start its name with ln or log10."


@dataclass(frozen=True)
class HazardCurves:
    # log10 of the levels in the standard unit, rising: a row for each site, or one for all.
    log_levels: Floats
    # By site and level, the expected number of exceedances in `years`. Infinite where the probability is 1.
    rates: Floats
    # The investigation time, if it is known.
    years: float | None
    # lon and lat, NaN where the file has none, and the file's own names for each site.
    sites: dict[str, np.ndarray]
    notes: list[str]
    # That of the motion, where the file shows it.
    component: str | None = None

    def one(self, row: int) -> "HazardCurves":
        """The site in this row, counted from 1."""
        if not 1 <= row <= len(self.rates):
            raise AtlasError(f"there is no row {row} among the hazard curves", f"Give 1 to {len(self.rates)}.")
        return self._part(slice(row - 1, row))

    def parts(self, sites: int) -> Iterator["HazardCurves"]:
        """The curves in runs of at most so many `sites`."""
        return (self._part(slice(start, start + sites)) for start in range(0, len(self.rates), sites))

    def _part(self, chosen: slice) -> "HazardCurves":
        levels = self.log_levels if len(self.log_levels) == 1 else self.log_levels[chosen]
        sites = {key: by_site[chosen] for key, by_site in self.sites.items()}
        return replace(self, log_levels=levels, rates=self.rates[chosen], sites=sites)


def read_hazard_curves(data: HazardData, measure: Measure, options: ReadOptions, years: float | None) -> HazardCurves:
    """`measure` is that of the relations. `options` and `years` are the user's, for what the table leaves unsaid."""
    if years is not None and not 0 < years < math.inf:
        raise AtlasError(f"the investigation time cannot be {years:g} years", "Give one above zero.")
    table, notes = hazard_table(data, measure, options), set[str]()
    try:
        if not len(table.lines):
            raise AtlasError("the table has no rows", "Give one hazard curve or more.")
        points = _points(columns := HazardColumns(table, measure), notes)
        motion = _motion(columns, points, options.unit, notes)
        if points.is_openquakes:
            unit = openquake.unit_of(motion, measure, options.unit, notes)
        else:
            unit = motion.motion_unit(measure, options.unit)
        levels = unit.applied_to(points.levels) * measure.factor(unit.name)
        _refuse(columns, points, levels < 0, f"column {quoted(motion.text)}: the cell is negative", _OR_LOGARITHMS)
        rates, years = _rates(columns, points, years and float(years), notes)
        levels, rates = in_order(levels, rates, points, measure, table.path)
        component = motion.component or (openquake.COMPONENT if points.is_openquakes else None)
        return HazardCurves(np.log10(levels), rates, years, _sites(columns, points), sorted(notes), component)
    except AtlasError as error:
        raise error.or_at(table.path, table.header_line) from None


def _points(columns: HazardColumns, notes: set[str]) -> Points:
    if columns.titles.facts.get("kind") == "std":
        raise AtlasError("this output of OpenQuake is no hazard curve", "Give a mean, a quantile or a realization.")
    if columns.of(MOTION) and columns.of(*KINDS):
        return points_in_rows(columns, notes)
    if columns.periods:
        raise AtlasError("this spectrum is no hazard curve", "Give the hazard at several levels of one measure.")
    # Beside a column of levels or hazards, numbers in the headings are something else, like fractiles. X is a position.
    beside = [each for index, each in columns.of(MOTION, *KINDS).items() if index not in columns.numbered]
    if len(columns.numbered) > 1 and all(each.unread or each.text.lower() == "x" for each in beside):
        return points_in_headings(columns, notes)
    if columns.of("intensity"):
        raise other_measure("intensity", columns.measure)
    raise no_curve_among(columns.table.header, columns.table.path, columns.table.header_line)


def _motion(columns: HazardColumns, points: Points, given: str | None, notes: set[str]) -> Heading:
    """The heading of the levels, with what a column of measures or a title adds."""
    motion, measure = points.motion, columns.measure
    motion.refuse_if_unread(motion.measure or measure)
    stated = motion.measure or (columns.stated and columns.stated.measure) or columns.titles.imt()
    if not stated and (stated := columns.titles.measure()) not in (None, measure):
        cause = f"by a title or by its path, the hazard curve is of {stated}, not {measure}"
        raise AtlasError(cause, f"If it is of {measure}, {_overruling(str(measure), points)}.")
    if not stated and motion.role == SPECTRAL and measure.symbol != SPECTRAL:
        stated = "a spectral acceleration"
    if not stated:
        notes.add(say("hazard.measure_taken", measure=measure))
    elif stated != measure:
        raise other_measure(stated, measure)
    for other in filter(None, (columns.stated, columns.titles.motion(measure))):
        if not motion.unit.name and other.unit != Unit():
            unit = other.motion_unit(measure, given)
            if given and unit != Heading(MOTION, text=motion.text).motion_unit(measure, given):
                cause = f"{quoted(other.text)} does not say {given}"
                raise AtlasError(cause, f"Leave out --unit, or {_overruling(f'{measure} ({given})', points)}.")
            motion = replace(motion, unit=replace(unit, logarithm=motion.unit.logarithm or unit.logarithm))
        motion = replace(motion, component=motion.component or other.component)
    return motion


def _overruling(heading: str, points: Points) -> str:
    """--column says what cells hold, so it is of no use for levels that are headings."""
    if numbered(points.motion.text) and not points.are_levels_computed:
        return "correct the title or the file's name"
    return f"give {column_option(heading, points.motion.text)}"


def _refuse(columns: HazardColumns, points: Points, wrong: Mask, cause: str, mend: str) -> None:
    if wrong.any():
        wrong, lines = np.broadcast_arrays(wrong, points.lines)
        raise AtlasError(cause, mend, columns.table.path, int(lines[wrong][0]))


def _rates(columns: HazardColumns, points: Points, given: float | None, notes: set[str]) -> tuple[Floats, float | None]:
    """The expected numbers of exceedances, by Poisson's law, and the years that they are for."""
    hazard = columns.titles.completed(points.hazard)
    numbers, column = hazard.standard(points.hazards), f"column {quoted(hazard.text)}"
    _refuse(columns, points, numbers < 0, f"{column}: the cell is negative", _OR_LOGARITHMS)
    remarked = columns.titles.facts.get("investigation_time", "None")
    with np.errstate(divide="ignore"):
        if hazard.role == PROBABILITY:
            mend = "If these are yearly rates or percentages, say so in the column's name."
            _refuse(columns, points, numbers > 1, f"{column}: the cell is no probability", mend)
            stated = hazard.years if hazard.years is not None or remarked == "None" else float(Printed(remarked))
            return -np.log1p(-numbers), _agreed(stated, given)
        if hazard.role == RATE and hazard.years is None:
            notes.add(say("hazard.rates_yearly"))
        yearly = numbers / (_agreed(hazard.years, None) or 1) if hazard.role == RATE else 1 / numbers
    return yearly * (given or 1), given or 1.0


def _agreed(stated: float | None, given: float | None) -> float | None:
    if stated is not None and not stated > 0:
        raise AtlasError(f"the investigation time cannot be {stated:g} years", "Correct it.")
    if stated and given and stated != given:
        raise AtlasError(f"the investigation time is stated as {stated:g}, not {given:g} years", "Leave out --years.")
    return stated or given


def _sites(columns: HazardColumns, points: Points) -> dict[str, np.ndarray]:
    """A file of one site may have its position in OpenQuake's remark."""
    table, facts = columns.table, columns.titles.facts
    sites = {
        key: np.full(len(points.rows), float(Printed(facts[key])) if key in facts else np.nan) for key in ("lon", "lat")
    }
    for key, index in columns.of_sites().items():
        by_site = table.numbers(index) if key in sites else np.array(table.texts(index), dtype=object)
        sites[key] = by_site[points.rows]
    return sites
