"""Tables of pairs, of felt reports and of stations, GEM's and ShakeMap's layouts among them."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np
import pandas as pd

from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.files.cells import Cells, NoHeaderError, read_cells
from gmice_atlas.files.text import NOT_STATED, is_missing
from gmice_atlas.grouping import distinct
from gmice_atlas.observations.formats.column_reader import CODED, ColumnReader
from gmice_atlas.observations.formats.other_kinds import as_hazard_curve, heads_hazard_curves
from gmice_atlas.observations.formats.table_columns import TableColumns, indices_of, named_columns
from gmice_atlas.observations.formats.table_rows import sort_rows
from gmice_atlas.observations.headings.column_names import scale_in
from gmice_atlas.observations.headings.heading import Heading, UnsuitedUnitError
from gmice_atlas.observations.headings.heading_words import squeezed
from gmice_atlas.observations.headings.identifying import identify
from gmice_atlas.observations.headings.motion_words import component_of_row
from gmice_atlas.observations.headings.two_rows import one_header
from gmice_atlas.observations.observed import IS_COUNTED, NoObservationsError, Observations, may_be_named
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.kinds import DEPTH, DISTANCES, MAGNITUDES
from gmice_atlas.relations.conditions.known import component_column
from gmice_atlas.relations.conditions.sites import CLASSES
from gmice_atlas.relations.parameters import level_name
from gmice_atlas.relations.scales import SCALES, Scale
from gmice_atlas.wording import say

_LIMITS = {
    "lat": (-90, 90),
    "lon": (-360, 360),
    **dict.fromkeys(MAGNITUDES, (-3, 10)),
    **dict.fromkeys(DISTANCES, (0, 20_100)),
    DEPTH: (-10, 800),
    "vs30": (0, 10_000),
    "separation": (0, 20_100),
}
_TEXT_ROLES = ("site", *CLASSES, "region", "component", "scale", "type", "event", "code", "network", "flag", "report")
_SUMMARIES = {"total", "totals", "sum", "mean", "average", "median"}


def read_table(content: bytes, path: Path, options: ReadOptions) -> Observations:
    """The pairs, instruments and felt reports of a delimited file or a workbook."""
    named = named_columns(options)
    wanted = "intensity, PGA (g)" if options.motions else "latitude, longitude, intensity"
    try:
        cells = read_cells(
            content, path, lambda row: _header_score(row, named), wanted, options.encoding, options.sheet, one_header
        )
    except NoHeaderError as error:
        raise _no_observations(error.at(path, error.line), error.names) from None
    columns = TableColumns(cells, named)
    measures = columns.measures if options.motions else []
    has_intensity, has_position = "intensity" in columns, "lat" in columns and "lon" in columns
    if not ((has_intensity and measures) or (has_position and (has_intensity or columns.measures))):
        lacking = "intensity" if not has_intensity else "motion" if options.motions else "position"
        mend = f"Name the columns like: {wanted}."
        names = ", ".join(map(quoted, filter(None, cells.header[:25])))
        cause = f"the table has no column of {lacking} among {names}"
        raise _no_observations(AtlasError(cause, mend, path, cells.header_line), cells.header)
    observed = Observations(named=columns.named, notes=odd_headings(cells))
    kept = _without_summaries(cells, columns)
    observed.dropped["row of totals or means"] = len(cells.rows) - len(kept)
    cells.rows, cells.lines = [cells.rows[index] for index in kept], [cells.lines[index] for index in kept]
    reader = ColumnReader(cells, path, numeric_indices(columns), options.decimal)
    try:
        frame = read_facts(reader, columns, observed)
        if has_intensity:
            frame["intensity"] = _degrees(reader, columns, options, observed)
        if options.category is not None:
            frame["category"] = reader.texts(_category_column(cells, options.category))
    except AtlasError as error:
        raise error.or_at(path, cells.header_line) from None
    if options.event and "event" in frame:
        frame[IS_COUNTED] = frame["event"].map(lambda name: not name or may_be_named(name, options.event or ""))
    for role in measures:
        _add_motion(frame, role, reader, columns, options, observed)
    return sort_rows(frame, measures, columns, options, observed)


def _no_observations(error: AtlasError, names: Sequence[str]) -> NoObservationsError:
    """An option is advised only if some column is not known to hold something else."""
    if heads_hazard_curves(names):
        error = as_hazard_curve(error.file, error.line)
    elif not all(map(identify, filter(None, names))):
        error.mend += " Or say which they are with --intensity-column and --column."
    return NoObservationsError(error.cause, error.mend, error.file, error.line)


def _without_summaries(cells: Cells, columns: TableColumns) -> list[int]:
    """A row of totals or means may look like an observation, but a station may be called SUM."""
    labels = [row[0].strip(" :") for row in cells.rows]
    plain = [index for index, label in enumerate(labels) if label.lower() not in _SUMMARIES]
    places = [index for role in ("lat", "lon") for index in columns.by_role.get(role, ())]
    starts_with_code = 0 in columns.by_role.get("code", ())

    def is_a_station(index: int) -> bool:
        is_placed = bool(places) and not any(is_missing(cells.rows[index][place]) for place in places)
        is_code, is_amid = labels[index].isupper(), bool(plain) and index < plain[-1]
        return (is_placed and (is_code or is_amid)) or (starts_with_code and is_code and is_amid and not places)

    return sorted([*plain, *filter(is_a_station, set(range(len(labels))) - set(plain))])


def odd_headings(cells: Cells) -> set[str]:
    """Notes on names that start like a motion's and are not understood, since a horizontal may be lost with one."""
    odd = (name for name in cells.header if cells.two_row_header and re.match(r"(?i)pg[avd]|p?sa\W", name))
    return {say("observations.odd_heading", name=name) for name in odd if not identify(name)}


def _header_score(row: list[str], named: dict[str, Heading]) -> int:
    roles = {column.role for column in map(identify, row[:200]) if column}
    roles |= {column.role for name, column in named.items() if indices_of(name, row)}
    return len(roles) if len(roles) > 1 else 0


def numeric_indices(columns: TableColumns) -> list[int]:
    """The columns that hold numbers, which show what the table's decimal sign is."""
    return [
        index for role, of_role in columns.by_role.items() if role not in (*_TEXT_ROLES, "measure") for index in of_role
    ]


def read_facts(reader: ColumnReader, columns: TableColumns, observed: Observations) -> pd.DataFrame:
    """Every known column but intensity and motion. A bad cell is missing, and its fault is kept in `observed`."""
    frame = pd.DataFrame(index=pd.RangeIndex(len(reader.cells.rows)))
    for role in (role for role in (*_LIMITS, *_TEXT_ROLES) if role in columns):
        try:
            index = columns.index(role)
        except AtlasError as error:
            observed.faults[role] = [error.at(reader.path, reader.cells.header_line)]
            continue
        if role in (*MAGNITUDES, *DISTANCES, "site", "event", "lat") and len(columns.by_role[role]) > 1:
            observed.notes.add(say("observations.column_taken", role=role, column=reader.cells.header[index]))
        if role in _LIMITS:
            try:
                frame[role], fault = reader.lenient_numbers(index, columns.by_role[role][index], *_LIMITS[role])
            except AtlasError as error:
                frame[role], fault = np.nan, error.at(reader.path, reader.cells.header_line)
            if fault:
                observed.faults[role] = [fault]
        elif role in ("site", "type"):
            texts = reader.texts(index)
            names = {text: level_name(text) if text else None for text in set(texts)}
            frame[role] = pd.Series([names[text] for text in texts], dtype=object)
        else:
            frame[role] = pd.Series(reader.texts(index), dtype=object)
    return frame


def stated_scales(reader: ColumnReader, columns: TableColumns) -> set[Scale]:
    """Those in the name of the column of intensities, and in a column of scales. They must be of one family."""
    index = columns.index("intensity")
    columns.by_role["intensity"][index].refuse_if_unread()
    heading = reader.cells.header[index]
    cells = reader.texts(columns.index("scale")) if "scale" in columns else []
    scales = {name: scale for name in distinct([heading, *cells]) if (scale := scale_in(name))}
    first = next(iter(scales.values()), SCALES[NOT_STATED])
    for cell in filter(None, distinct(cells)) if scales.keys() & cells else ():
        if scales.get(cell, SCALES[NOT_STATED]).family != first.family:
            cause = f"{quoted(cell)} and {first.name} are two families of scales, whose degrees cannot be mixed"
            raise reader.error(columns.index("scale"), cells.index(cell), cause, "Give each its own file and run.")
    return set(scales.values())


def motion_components(facts: pd.DataFrame, of_column: str | None) -> pd.Series:
    """For each row: that of the motion's column, else the one in a column of components."""
    if of_column is None and "component" in facts:
        return facts["component"].map({text: component_of_row(text) for text in facts["component"].unique()})
    return pd.Series(of_column, facts.index, dtype=object)


def _degrees(reader: ColumnReader, columns: TableColumns, options: ReadOptions, observed: Observations) -> Floats:
    header = reader.cells.header[index := columns.index("intensity")]
    observed.scales |= stated_scales(reader, columns)
    if squeezed(header) == "icorr":
        observed.notes.add(say("observations.emsc_corrected"))
        # EMSC's correction can carry a report past XII.
        with suppress(AtlasError):
            numbers = reader.numbers(index)
            return np.where(numbers > 12, CODED, numbers)
    return reader.degrees(index, observed.scale(options.scale))


def _add_motion(
    frame: pd.DataFrame,
    role: str,
    reader: ColumnReader,
    columns: TableColumns,
    options: ReadOptions,
    observed: Observations,
) -> None:
    measure = next(iter(columns.by_role[role].values())).measure
    assert measure
    try:
        units = columns.motions(role, options.unit)
        frame[role] = reader.peaks(units, measure, measure.unit, options.absolute)
        frame[component_column(role)] = motion_components(frame, columns.component(role, list(units)))
    except AtlasError as error:
        observed.faults[role] = [error.or_at(reader.path, reader.cells.header_line)]
        if not isinstance(error, UnsuitedUnitError):
            frame[role] = np.nan


def _category_column(cells: Cells, name: str) -> int:
    if not (indices := indices_of(name, cells.header)):
        raise AtlasError(f"there is no column {quoted(name)}", suggest(name, cells.header))
    return indices[0]
