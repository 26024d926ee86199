"""Users' files and folders, read into `Observations` whose rows each name their earthquake."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias

import pandas as pd

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.cells import MAX_BYTES, is_workbook, text_of
from gmice_atlas.files.decoding import read_bytes
from gmice_atlas.files.hashes import digest
from gmice_atlas.observations.earthquakes import combine
from gmice_atlas.observations.formats.geojson import read_json
from gmice_atlas.observations.formats.shakemap_xml import read_xml
from gmice_atlas.observations.formats.table_columns import named_columns
from gmice_atlas.observations.formats.table_reader import read_table
from gmice_atlas.observations.observed import NoObservationsError, Observations, ReadOptions
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import say

Data: TypeAlias = pd.DataFrame | str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
# The files of a folder that are tried.
_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xml", ".json", ".geojson")


def read_observations(paths: Sequence[Path], options: ReadOptions) -> Observations:
    """Each folder is one earthquake. So are the loose files together or, with `options.each`, one by one."""
    distinct = sorted({path.resolve(): path for path in paths}.items())
    folders = {folder.resolve(): folder for _, path in distinct if path.is_dir() for folder in _folders(path)}
    loose = [path for resolved, path in distinct if not path.is_dir() and resolved.parent not in folders]
    groups = {place: _read_files(_files_in(folder), options, in_folder=True) for place, folder in folders.items()}
    if options.each:
        groups |= {path.resolve(): _read_files([path], options, in_folder=False) for path in loose}
    elif loose:
        groups[loose[0].resolve()] = _read_files(loose, options, in_folder=False)
    names = _short_names(list(groups))
    parts = [combine(files, names[place], alone=len(groups) == 1) for place, files in sorted(groups.items())]
    return _checked(Observations.merge(parts), options)


def read_data(data: Data, arguments: Mapping[str, object], measure: Measure | None) -> Observations:
    """Files, or a data frame by the rules for a CSV file, so that an error's line is the row's position plus 2."""
    options = ReadOptions.among(arguments, measure)
    if not isinstance(data, pd.DataFrame):
        paths = [data] if isinstance(data, str | os.PathLike) else list(data)
        if not all(isinstance(path, str | os.PathLike) for path in paths) or isinstance(data, dict):
            raise AtlasError("the observations are neither a data frame nor paths", "Pass a pandas DataFrame.")
        return read_observations([Path(path) for path in paths], options)
    table, path = data.to_csv(index=any(data.index.names)).encode(), Path("data frame")
    found = read_table(table, path, replace(options, decimal="."))
    return _checked(combine({path: found}, str(path), alone=True), options)


def _checked(found: Observations, options: ReadOptions) -> Observations:
    if absent := sorted(named_columns(options).keys() - found.named):
        raise AtlasError(f"no file has a column {quoted(absent[0])}", "Check --column and --intensity-column.")
    found.settled_scale = found.scale(options.scale)
    return found


def _visible(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~$", "__MACOSX")))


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


def _read_files(paths: list[Path], options: ReadOptions, in_folder: bool) -> dict[Path, Observations]:
    files, seen = {}, set()
    for path in paths:
        passed_over = Observations(notes={say("observations.passed_over", file=path.name)})
        if in_folder and path.suffix.lower() not in _SUFFIXES:
            files[path] = passed_over
            continue
        content = read_bytes(path, MAX_BYTES)
        if (fingerprint := digest(content)) in seen:
            files[path] = Observations(notes={say("observations.copy", file=path.name)})
            continue
        seen.add(fingerprint)
        try:
            files[path] = _read(content, path, options)
        except NoObservationsError:
            # A table is there to be read, but a folder also holds notes and ShakeMap's other products.
            if not in_folder or path.suffix.lower() in (".csv", ".tsv", ".xlsx"):
                raise
            files[path] = passed_over
    return files


def _read(content: bytes, path: Path, options: ReadOptions) -> Observations:
    """By what the file holds, whatever its name ends in."""
    start = content[:4096].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n")[:1]
    if start == b"<":
        return read_xml(text_of(content, path, options.encoding), path)
    if start == b"{" or (path.suffix.lower().endswith("json") and not is_workbook(content)):
        return read_json(text_of(content, path, options.encoding), path, options)
    return read_table(content, path, options)
