"""ShakeMap's grid.xml as a table, with each motion's unit in its column's name."""

from contextlib import suppress
from pathlib import Path
from xml.etree.ElementTree import Element

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.cells import Cells
from gmice_atlas.files.xml_tree import AGAIN, line_of, read_tree
from gmice_atlas.observations.formats.stations import event_in, shakemap_unit
from gmice_atlas.observations.headings.identifying import identify
from gmice_atlas.observations.observed import Event


def read_grid(text: str, path: Path) -> tuple[Cells, Event | None]:
    """A ShakeMap grid as a table, and its earthquake if it gives one."""
    root = read_tree(text, path)
    fields, data = root.findall("{*}grid_field"), root.find("{*}grid_data")
    if not fields or data is None:
        raise AtlasError("the XML has no <grid_field> or no <grid_data>", "Give ShakeMap's grid.xml, or a table.", path)
    by_index = {field.get("index", "").strip(): field for field in fields}
    order = [str(number) for number in range(1, len(fields) + 1)]
    if by_index.keys() != set(order):
        raise AtlasError("the fields are not numbered from 1 without a gap", AGAIN, path, line_of("grid_field", text))
    cells = Cells([_name(by_index[index]) for index in order], line_of("grid_field", text), [], [], " ")
    width = len(fields)
    for line, numbers in enumerate(map(str.split, (data.text or "").split("\n")), line_of("grid_data", text)):
        if len(numbers) % width:
            raise AtlasError(f"the row has {len(numbers)} values for {width} fields", AGAIN, path, line)
        for start in range(0, len(numbers), width):
            cells.rows.append(numbers[start : start + width])
            cells.lines.append(line)
    origin = root.find("{*}event")
    with suppress(AtlasError):
        return cells, None if origin is None else event_in(origin.attrib | {"mag": origin.get("magnitude")})
    return cells, None


def _name(field: Element) -> str:
    name = field.get("name", "")
    column = identify(name)
    return f"{name} ({field.get('units') or shakemap_unit(column.measure)})" if column and column.measure else name
