"""Users' files and folders, read into `Observations` whose rows each name their earthquake."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from gmice_atlas.errors import AtlasError, Faults, quoted
from gmice_atlas.files.cells import MAX_BYTES, first_character, is_workbook, text_of
from gmice_atlas.files.decoding import EncodingError, read_bytes
from gmice_atlas.files.hashes import digest
from gmice_atlas.grouping import several
from gmice_atlas.observations.earthquakes import combine
from gmice_atlas.observations.formats.archives import HIDDEN, members_of
from gmice_atlas.observations.formats.geojson import read_json
from gmice_atlas.observations.formats.other_kinds import GRID, NRML, as_no_table
from gmice_atlas.observations.formats.shakemap_xml import read_xml
from gmice_atlas.observations.formats.table_columns import named_columns
from gmice_atlas.observations.formats.table_reader import read_table
from gmice_atlas.observations.observed import NoObservationsError, Observations, folded, measures_among
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.wording import say

Data: TypeAlias = pd.DataFrame | str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
# The files of a folder that are tried.
_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xml", ".json", ".geojson", ".zip")
_TABLES = (".csv", ".tsv", ".xlsx")
# In place of a column, among the faults: why a table was passed over.
_NO_OBSERVATIONS = "no observations"


def read_observations(paths: Sequence[Path], options: ReadOptions) -> Observations:
    """Each folder is one earthquake. So are the loose files together or, with `options.each`, one by one."""
    distinct = sorted({path.resolve(): path for path in paths}.items())
    folders = {folder.resolve(): folder for _, path in distinct if path.is_dir() for folder in _folders(path)}
    loose = [path for resolved, path in distinct if not path.is_dir() and resolved.parent not in folders]
    groups = {place: _files_in(folder) for place, folder in folders.items()}
    if options.each:
        groups |= {path.resolve(): [path] for path in loose}
    elif loose:
        groups[loose[0].resolve()] = loose
    names, parts, faults = _short_names(list(groups)), [], Faults()
    for place, group in sorted(groups.items()):
        files = _read_files(group, options, faults, in_folder=place in folders)
        with faults.under():
            parts.append(combine(files, names[place], len(groups) == 1, options.measure))
    for part in parts if options.event and len(parts) > 1 else ():
        if folded(options.event or "") not in {folded(name) for name in part.reports.get("event", ())}:
            part.dropped, part.notes, part.instruments = Counter(), set(), pd.DataFrame()
    observed = Observations.merge(parts)
    if faults.errors:
        # Those of the columns that will be needed are told in the same run.
        needed = [str(options.measure)] if options.measure else measures_among(observed.faults)[:1]
        Faults([*faults.errors, *(fault for name in needed for fault in observed.faults.get(name, ()))]).raise_any()
    if not (observed.frames or +observed.dropped):
        Faults(observed.faults.get(_NO_OBSERVATIONS, ())).raise_any()
    return _checked(observed, options)


def read_data(data: Data, options: ReadOptions) -> Observations:
    """Files, or a data frame by the rules for a CSV file, so that an error's line is the row's position plus 2."""
    if not isinstance(data, pd.DataFrame):
        return read_observations(paths_of(data), options)
    table, path = data.to_csv(index=any(data.index.names)).encode(), Path("data frame")
    observed = read_table(table, path, replace(options, decimal=".", encoding=None))
    return _checked(combine({path: observed}, str(path), True, options.measure), options)


def paths_of(data: Data) -> list[Path]:
    """The files and folders that were given; none for a data frame."""
    paths = [] if isinstance(data, pd.DataFrame) else several(data)
    if not all(isinstance(path, str | os.PathLike) for path in paths) or isinstance(data, dict):
        raise AtlasError("the observations are neither a data frame nor paths", "Pass a pandas DataFrame.")
    return [Path(path) for path in paths]


def _checked(observed: Observations, options: ReadOptions) -> Observations:
    if absent := sorted(named_columns(options).keys() - observed.named):
        raise AtlasError(f"no file has a column {quoted(absent[0])}", "Check --column and --intensity-column.")
    observed.settled_scale = observed.scale(options.scale)
    return observed


def _visible(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if not path.name.startswith(HIDDEN))


def _files_in(folder: Path) -> list[Path]:
    return [path for path in _visible(folder) if path.is_file()]


def _folders(top: Path) -> Iterator[Path]:
    """The folder and those below it, as far as they hold files."""
    if _files_in(top):
        yield top
    for path in _visible(top):
        if path.is_dir() and not path.is_symlink():
            yield from _folders(path)


def _short_names(places: list[Path]) -> dict[Path, str]:
    """Each one's own name if those differ, else its path from where they part."""
    short = {place: place.name if place.is_dir() else place.stem for place in places}
    if len(set(short.values())) == len(places):
        return short
    common = os.path.commonpath([place.parent for place in places])
    return {place: place.relative_to(common).as_posix() for place in places}


def _read_files(paths: list[Path], options: ReadOptions, faults: Faults, in_folder: bool) -> dict[Path, Observations]:
    """Those with a fault are left out, and it is added to `faults`."""
    files, seen = {}, set()
    for given in paths:
        contents = {}
        with faults.under():
            if not (contents := _contents(given, in_folder)):
                files[given] = _passed_over(given, None)
        for path, content in sorted(contents.items()):
            if (fingerprint := digest(content)) in seen:
                files[path] = Observations(notes={say("observations.copy", file=path.name)})
                continue
            seen.add(fingerprint)
            with faults.under():
                files[path] = (_tried if in_folder or path != given else _read)(content, path, options)
    return files


def _contents(path: Path, in_folder: bool) -> dict[Path, bytes]:
    """The file, or the members of an archive. Empty for what merely lies in a folder and is of another kind."""
    if in_folder and path.suffix.lower() not in _SUFFIXES:
        return {}
    contents = members_of(whole := read_bytes(path, MAX_BYTES), path) or {path: whole}
    return {} if in_folder and not any(name.suffix.lower() in _SUFFIXES for name in contents) else contents


def _tried(content: bytes, path: Path, options: ReadOptions) -> Observations:
    """A folder or an archive also holds notes, side tables and ShakeMap's other products."""
    try:
        return _read(content, path, options) if path.suffix.lower() in _SUFFIXES else _passed_over(path, None)
    except NoObservationsError as error:
        return _passed_over(path, error if path.suffix.lower() in _TABLES else None)
    except EncodingError:
        # The encoding of a side file does not matter, and its ASCII letters show that it is one.
        letters = _tried(content.decode("ascii", "ignore").replace("\0", "").encode("utf-8-sig"), path, options)
        if letters.frames or +letters.dropped or letters.events:
            raise
        return letters


def _passed_over(path: Path, reason: AtlasError | None) -> Observations:
    name = Path(path.absolute().parent.name, path.name).as_posix()
    if reason is None:
        return Observations(notes={say("observations.passed_over", file=name)})
    note = say("observations.passed_over_because", file=name, cause=reason.cause)
    return Observations(notes={note}, faults={_NO_OBSERVATIONS: [reason]})


def _read(content: bytes, path: Path, options: ReadOptions) -> Observations:
    """By what the file holds, whatever its name ends in."""
    start = first_character(content)
    if start == b"<":
        text = text_of(content, path, options.encoding)
        if re.search(f"{NRML}|{GRID}", text) and (other := as_no_table(text, path)):
            raise NoObservationsError(other.cause, other.mend, path)
        return read_xml(text, path)
    if start == b"{" or (path.suffix.lower().endswith("json") and not is_workbook(content)):
        return read_json(text_of(content, path, options.encoding), path, options)
    return read_table(content, path, options)
