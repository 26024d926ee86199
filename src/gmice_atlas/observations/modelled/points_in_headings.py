"""Hazard curves with a row for each site, whose headings are the levels or else the hazards."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from gmice_atlas.errors import AtlasError, first_few, quoted
from gmice_atlas.observations.formats.table_columns import indices_of
from gmice_atlas.observations.headings.hazard_words import PROBABILITY, RATE, RETURN_PERIOD
from gmice_atlas.observations.headings.heading import Heading, column_option
from gmice_atlas.observations.headings.numbered import Numbered
from gmice_atlas.observations.modelled import openquake
from gmice_atlas.observations.modelled.hazard_columns import HazardColumns, Points, other_measure
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.wording import say

_FEWEST_PROBABILITIES = 3


def points_in_headings(columns: HazardColumns, notes: set[str]) -> Points:
    """The curves of a table with a row for each site, whose headings are levels or probabilities."""
    table, rows, points = columns.table, columns.rows, _of_the_measure(columns)
    first, text = points[min(points)], table.header[min(points)]
    numbers = np.array([point.number for point in points.values()])
    cells = np.column_stack([table.numbers(index)[rows] for index in points])
    is_openquakes = text.lower().startswith("poe-") or bool(openquake.own_name(text))
    examples = f"'annual rate', 'probability in 50 years', 'return period' or '{columns.measure} (UNIT)'"
    mend = f"Say what the cells hold with {column_option('WHAT', text)}, where WHAT is like {examples}."
    # Naming one column says what the cells of all hold.
    said = next((each for name, each in table.named.items() if points.keys() & indices_of(name, table.header)), None)
    motion = replace(said if said and said.is_motion else first.motion, text=text)
    hazard = said if said and not said.is_motion else first.hazard
    hazard = hazard or (Heading(PROBABILITY) if is_openquakes else columns.titles.hazard(mend))
    is_level = not said.is_motion if said else first.is_level
    if is_level is None:
        is_level = are_levels(numbers, cells, table.path, hazard.role if hazard else None)
    if is_level is None:
        raise AtlasError(f"it is not known whether headings like {quoted(text)} are levels or hazards", mend)
    lines = np.array(table.lines)[rows, None]
    if not is_level:
        if len(points) < _FEWEST_PROBABILITIES:
            mend = "Give it to `gmice-atlas convert --csv`, or give OpenQuake's hazard curves."
            raise AtlasError(f"a map at {len(points)} probabilities is no hazard curve", mend)
        if hazard and hazard.unread:
            raise AtlasError(f"{quoted(hazard.unread)} in a title is not understood", "Head the columns like P0.002.")
        if (is_blank := np.isnan(cells).all(axis=1)).any():
            raise AtlasError(
                "the row has no motion", "Fill it in, or remove it.", table.path, int(lines[is_blank][0, 0])
            )
        rises = np.nansum(cells[:, numbers.argmax()] - cells[:, numbers.argmin()]) > 0
        hazard = replace(hazard or Heading(RETURN_PERIOD if rises else PROBABILITY), text=text)
        return Points(motion, hazard, cells, numbers[None], lines, rows, is_openquakes, are_levels_computed=True)
    for index in points if np.isnan(cells).any() else ():
        columns.filled(index)
    if not hazard:
        hazard = Heading(RATE)
        notes.add(say("hazard.as_the_usgs", option=column_option("probability in 50 years", text)))
    return Points(motion, replace(hazard, text=text), numbers[None], cells, lines, rows, is_openquakes)


def _of_the_measure(columns: HazardColumns) -> dict[int, Numbered]:
    """Or else those of no stated measure. They must differ only in their numbers."""
    every, header = columns.numbered, columns.table.header
    points = {index: each for index, each in every.items() if each.motion.measure == columns.measure}
    if not (points := points or {index: each for index, each in every.items() if not each.motion.measure}):
        raise other_measure(first_few(sorted({each.motion.role for each in every.values()})), columns.measure)
    first = points[min(points)]
    for index in range(min(points), max(points) + 1):
        # Those of other measures may lie among them.
        each = points.get(index, first if index in every else None)
        if not each or replace(each, number=first.number) != first:
            cause = f"the headings {quoted(header[min(points)])} and {quoted(header[index])} are not alike"
            raise AtlasError(cause, "Write all of them one way.")
    return points


def are_levels(numbers: Floats, cells: Floats, path: Path, kind: str | None = None) -> bool | None:
    """Whether the numbers in the headings are levels, and not hazards of the stated `kind`; None if that stays open.

    Levels are listed rising and probabilities falling, and at its end a hazard changes faster than the motion.
    """
    if named := re.search("hazard_(curve|map|uhs)", path.name):
        return named[1] == "curve"
    order = np.argsort(numbers)
    with np.errstate(all="ignore"):
        slopes = pd.DataFrame(-np.diff(np.log(cells[:, order])) / np.diff(np.log(numbers[order])))
        fall = np.median(slopes.ffill(axis=1).iloc[:, -1].dropna().tolist() or [0])
    if kind == RETURN_PERIOD:
        return bool(fall < -1) if fall < 0 else None
    if (np.diff(numbers) > 0).all() and (fall > 1 or (fall >= 0 and numbers[0] < 1 <= numbers[-1])):
        return True
    return False if (np.diff(numbers) < 0).all() and fall >= 0 and (fall < 1 or kind) else None
