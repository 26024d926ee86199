"""Users' tables and station lists, read into `Observations`."""

from collections.abc import Sequence
from pathlib import Path

from gmice_atlas.files.cells import MAX_BYTES, is_workbook, text_of
from gmice_atlas.files.decoding import read_bytes
from gmice_atlas.observations.observed import Observations, ReadOptions
from gmice_atlas.observations.shakemap_json import read_json
from gmice_atlas.observations.shakemap_xml import read_xml
from gmice_atlas.observations.table_reader import read_table


def read_observations(paths: Sequence[Path], options: ReadOptions) -> Observations:
    """Read each file by what it holds, whatever its name ends in. A file named twice counts once."""
    distinct = {path.resolve(): path for path in paths}.values()
    return Observations.merge([_read(path, options) for path in distinct])


def _read(path: Path, options: ReadOptions) -> Observations:
    content = read_bytes(path, MAX_BYTES)
    start = content[:4096].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n")[:1]
    if start == b"<":
        return read_xml(text_of(content, path, options.encoding), path)
    if start == b"{" or (path.suffix.lower().endswith("json") and not is_workbook(content)):
        return read_json(text_of(content, path, options.encoding), path)
    return read_table(content, path, options)
