"""Pandoc's tree of a document: reading it, changing it and writing it."""

import subprocess
from collections.abc import Callable, Iterator
from typing import Any

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.installed import PANDOC

SECONDS = 60
# An element of Pandoc's JSON: its type under "t" and its contents under "c".
Element = dict[str, Any]


def run_pandoc(content: bytes, mend: str, *options: str) -> bytes:
    """The sandbox keeps Pandoc from opening any file or address that the content names."""
    command = [str(PANDOC), "+RTS", "-M1g", "-RTS", "--sandbox", *options]
    try:
        result = subprocess.run(command, input=content, capture_output=True, timeout=SECONDS)
    except subprocess.TimeoutExpired:
        raise AtlasError(f"could not be read within {SECONDS} seconds", mend) from None
    if result.returncode:
        problem = " ".join(result.stderr.decode(errors="replace").split())[:160]
        raise AtlasError(f"cannot be read: {problem}", mend)
    return result.stdout


def element(kind: str, *contents: Any) -> Element:
    return {"t": kind, "c": contents[0] if len(contents) == 1 else list(contents)}


def attributes_of(node: Element) -> list[Any]:
    """The label, classes and further attributes of an element that has them."""
    attributes: list[Any] = node["c"][1 if node["t"] == "Header" else 0]
    return attributes


def words(text: str) -> list[Element]:
    """Plain text as inlines."""
    spaced = [each for word in text.split(" ") for each in ({"t": "Space"}, element("Str", word))][1:]
    return [each for each in spaced if each.get("c") != ""]


def elements_in(node: Any) -> Iterator[Element]:
    """All of them, in the order of the document."""
    if isinstance(node, dict) and "t" in node:
        yield node
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from elements_in(child)


def changed(node: Any, change: Callable[[Element], list[Element] | None]) -> Any:
    """A copy in which each element is replaced by those that `change` gives for it, if any; the inner ones first."""
    if isinstance(node, dict):
        return {key: changed(value, change) for key, value in node.items()}
    if not isinstance(node, list):
        return node
    copy: list[Any] = []
    for item in (changed(each, change) for each in node):
        replacements = change(item) if isinstance(item, dict) and "t" in item else None
        copy += [item] if replacements is None else replacements
    return copy


def text_of(node: Any) -> str:
    """Its words, with mathematics as it was typed."""
    parts: list[str] = []
    for each in elements_in(node):
        if each["t"] == "Str":
            parts.append(each["c"])
        elif each["t"] in ("Math", "Code"):
            parts.append(each["c"][1])
        elif each["t"] in ("Space", "SoftBreak", "LineBreak"):
            parts.append(" ")
    return "".join(parts)
