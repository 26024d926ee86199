"""ShakeMap's grid.xml as a table, with each motion's unit in its column's name."""

import re
from contextlib import suppress
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError
from xml.parsers import expat

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.cells import Cells
from gmice_atlas.observations.formats.headers import identify
from gmice_atlas.observations.formats.stations import event_in, shakemap_unit
from gmice_atlas.observations.observed import Event

_AGAIN = "Download the file again."


def read_grid(text: str, path: Path) -> tuple[Cells, Event | None]:
    root = _parsed(text, path)
    fields, data = root.findall("{*}grid_field"), root.find("{*}grid_data")
    if not fields or data is None:
        raise AtlasError("the XML has no <grid_field> or no <grid_data>", "Give ShakeMap's grid.xml, or a table.", path)
    by_index = {field.get("index", "").strip(): field for field in fields}
    order = [str(number) for number in range(1, len(fields) + 1)]
    if by_index.keys() != set(order):
        raise AtlasError("the fields are not numbered from 1 without a gap", _AGAIN, path, _line_of("grid_field", text))
    cells = Cells([_name(by_index[index]) for index in order], _line_of("grid_field", text), [], [], " ")
    width = len(fields)
    for line, numbers in enumerate(map(str.split, (data.text or "").split("\n")), _line_of("grid_data", text)):
        if len(numbers) % width:
            raise AtlasError(f"the row has {len(numbers)} values for {width} fields", _AGAIN, path, line)
        for start in range(0, len(numbers), width):
            cells.rows.append(numbers[start : start + width])
            cells.lines.append(line)
    origin = root.find("{*}event")
    with suppress(AtlasError):
        return cells, None if origin is None else event_in(origin.attrib | {"mag": origin.get("magnitude")})
    return cells, None


def _parsed(text: str, path: Path) -> Element:
    body = text.lstrip()
    try:
        root: Element = fromstring(body)
    except ParseError as error:
        line = error.position[0] + text.count("\n", 0, len(text) - len(body))
        raise AtlasError(f"not valid XML: {expat.ErrorString(error.code)}", _AGAIN, path, line) from None
    except DefusedXmlException as error:
        cause = f"the XML entity {quoted(getattr(error, 'name', ''))} is not expanded"
        raise AtlasError(cause, "Write its text in its place.", path) from None
    return root


def _line_of(tag: str, text: str) -> int:
    found = re.search(rf"<(\w+:)?{tag}\b", text)
    return text.count("\n", 0, found.start() if found else 0) + 1


def _name(field: Element) -> str:
    name = field.get("name", "")
    column = identify(name)
    return f"{name} ({field.get('units') or shakemap_unit(column.measure)})" if column and column.measure else name
