"""Tables of intensity and motion, and station tables in GEM's layout."""

from collections import Counter
from pathlib import Path

import numpy as np
import pandas as pd

from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.files.cells import Cells, read_cells
from gmice_atlas.files.text import is_missing, plain
from gmice_atlas.observations.column_reader import ColumnReader
from gmice_atlas.observations.headers import Column, identify, squeezed
from gmice_atlas.observations.observed import Observations, ReadOptions
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.parameters import level_name

_LIMITS = {"lat": (-90, 90), "lon": (-360, 360), "M": (-3, 10), "R": (0, 20_100)}
_TEXT_ROLES = ("site", "type")
_SUMMARIES = {"total", "totals", "sum", "mean", "average", "median"}


def _header_score(row: list[str]) -> int:
    roles = {column.role for column in map(identify, row[:200]) if column}
    return len(roles) if len(roles) > 1 else 0


def _has_unit(column: Column) -> bool:
    try:
        return bool(column.measure and column.measure.unit_name(column.unit))
    except AtlasError:
        return False


def _columns(cells: Cells, motions: bool) -> dict[str, tuple[int, Column]]:
    known = [(index, column) for index, column in enumerate(map(identify, cells.header)) if column]
    found: dict[str, tuple[int, Column]] = {}
    # Names like PGA_LN_SIGMA only begin like a motion, and count only if no plain one is there.
    for index, column in sorted(known, key=lambda item: bool(item[1].measure) and not _has_unit(item[1])):
        if column.measure and not (motions and (_has_unit(column) or column.role not in found)):
            continue
        if column.role in found:
            first = cells.header[found[column.role][0]]
            cause = f"both {quoted(first)} and {quoted(cells.header[index])} could be {column.role}"
            raise AtlasError(cause, "Rename the one that should not be used.")
        found[column.role] = (index, column)
    return found


def unit_of(name: str, measure: Measure, column: Column | None, given: str | None) -> str:
    """The unit in the column's name, else the `given` one. It is never guessed."""
    if column and column.logarithmic:
        raise AtlasError(f"column {quoted(name)} holds logarithms", "Give the motion itself.")
    if column and column.unit:
        if _has_unit(column):
            return measure.unit_name(column.unit)
        mend = f"Name it like '{measure} ({measure.unit})', with one of: {', '.join(measure.units)}."
        raise AtlasError(f"column {quoted(name)}: {quoted(column.unit)} is not a unit of {measure}", mend)
    if given is None:
        mend = f"Give --unit, or name the column like '{measure} ({measure.unit})'."
        raise AtlasError(f"column {quoted(name)} states no unit", mend)
    return measure.unit_name(given)


def _factor(name: str, column: Column, given: str | None, is_gem: bool) -> float:
    assert column.measure
    if is_gem and name.upper().endswith("_VALUE"):
        given = "g" if column.measure.unit == "cm/s2" else column.measure.unit
    return column.measure.factor(unit_of(name, column.measure, column, given))


def read_table(content: bytes, path: Path, options: ReadOptions) -> Observations:
    wanted = "intensity, PGA (g)" if options.motions else "latitude, longitude, intensity"
    cells = read_cells(content, path, _header_score, wanted, options.encoding, options.sheet)
    try:
        columns = _columns(cells, options.motions)
        factors = {
            role: _factor(cells.header[index], column, options.unit, "type" in columns)
            for role, (index, column) in columns.items()
            if column.measure
        }
        if not (("intensity" in columns and factors) or {"lat", "lon"} <= columns.keys()) or not (
            factors or "intensity" in columns
        ):
            lacking = "intensity" if "intensity" not in columns else "motion" if options.motions else "position"
            raise AtlasError(f"the table has no column of {lacking}", f"Name the columns like: {wanted}.")
        category = _category_column(cells, options.category)
    except AtlasError as error:
        raise error.at(path, cells.header_line) from None
    # A row of totals or means may look like an observation.
    kept = [index for index, row in enumerate(cells.rows) if row[0].strip(" :").lower() not in _SUMMARIES]
    summaries = Counter({"row of totals or means": len(cells.rows) - len(kept)})
    cells.rows, cells.lines = [cells.rows[index] for index in kept], [cells.lines[index] for index in kept]
    numeric = [index for role, (index, _) in columns.items() if role not in _TEXT_ROLES]
    reader = ColumnReader(cells, path, numeric, options.decimal)
    frame = pd.DataFrame({role: _values(reader, role, index) for role, (index, _) in columns.items()})
    for role, factor in factors.items():
        frame[role] *= factor
    if category is not None:
        frame["category"] = ["" if is_missing(cell) else plain(cell) for cell in cells.column(category)]
    return _sort_rows(frame, list(factors), summaries)


def _category_column(cells: Cells, name: str | None) -> int | None:
    if name is None:
        return None
    names = [squeezed(header) for header in cells.header]
    if squeezed(name) not in names:
        raise AtlasError(f"there is no column {quoted(name)}", suggest(name, cells.header))
    return names.index(squeezed(name))


def _values(reader: ColumnReader, role: str, index: int) -> object:
    if role == "intensity":
        return reader.degrees(index)
    if role in _TEXT_ROLES:
        column = reader.cells.column(index)
        names = {cell: None if is_missing(cell) else level_name(plain(cell)) for cell in set(column)}
        return pd.Series([names[cell] for cell in column], dtype=object)
    numbers = reader.numbers(index)
    low, high = _LIMITS.get(role, (-np.inf, np.inf))
    if len(wrong := np.flatnonzero((numbers < low) | (numbers > high))):
        raise reader.error(index, wrong[0], f"{numbers[wrong[0]]:g} is not between {low} and {high}", "Correct it.")
    return numbers


def _sort_rows(frame: pd.DataFrame, measures: list[str], dropped: Counter[str]) -> Observations:
    def keep(rows: pd.DataFrame, usable: pd.Series, reason: str) -> pd.DataFrame:
        dropped[reason] += int((~usable).sum())
        return rows[usable]

    if "type" not in frame and "intensity" in frame and measures:
        return Observations(
            paired=keep(frame, frame["intensity"].notna(), "row without an intensity"), dropped=+dropped
        )
    frame = keep(frame, frame.reindex(columns=["lat", "lon"]).notna().all(axis=1), "row without a position")
    if "type" in frame:
        frame = keep(frame, frame["type"].isin(["seismic", "macroseismic"]), "row of an unknown station type")
    felt = frame["type"] == "macroseismic" if "type" in frame else pd.Series(not measures, index=frame.index)
    # The other half of each row was computed by ShakeMap.
    reports = (
        frame[felt]
        .drop(columns=measures)
        .reindex(columns=[*frame.columns.difference([*measures, "intensity"]), "intensity"])
    )
    reports = keep(reports, reports["intensity"].notna(), "felt report without an intensity")
    instruments = frame[~felt].drop(columns="intensity", errors="ignore")
    return Observations(instruments=instruments, reports=reports, dropped=+dropped)
