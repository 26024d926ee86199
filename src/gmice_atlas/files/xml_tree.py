"""XML as a tree. Entities are neither expanded nor fetched."""

import re
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError
from xml.parsers import expat

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from gmice_atlas.errors import AtlasError, quoted

AGAIN = "Download the file again."


def read_tree(text: str, path: Path) -> Element:
    """The root element. Bad XML, or an entity of its own, is an error."""
    body = text.lstrip()
    try:
        root: Element = fromstring(body)
    except ParseError as error:
        line = error.position[0] + text.count("\n", 0, len(text) - len(body))
        raise AtlasError(f"not valid XML: {expat.ErrorString(error.code)}", AGAIN, path, line) from None
    except DefusedXmlException as error:
        cause = f"the XML entity {quoted(getattr(error, 'name', ''))} is not expanded"
        raise AtlasError(cause, "Write its text in its place.", path) from None
    return root


def line_of(tag: str, text: str) -> int:
    """The line of the first element with this tag, or 1."""
    match = re.search(rf"<(\w+:)?{tag}\b", text)
    return text.count("\n", 0, match.start() if match else 0) + 1
