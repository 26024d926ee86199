"""Word, LaTeX and HTML, through Pandoc's tree of the document."""

import json
import re
from typing import Any

from gmice_atlas.authoring.draft.lines import CAPTION, UNREADABLE, Manuscript, TextLine, clean
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.pandoc_tree import Element, run_pandoc


def read_with_pandoc(content: bytes, reader: str) -> Manuscript:
    """The lines of a document in the format that Pandoc calls `reader`."""
    mend = "Mend it, or give the paper as a PDF."
    tree = run_pandoc(content, mend, f"--from={reader}", "--to=json")
    walker = _Walker()
    try:
        document = json.loads(tree)
        walker.walk(document["meta"].get("abstract", []))
        walker.walk(document["blocks"])
    except RecursionError:
        raise AtlasError("is nested too deeply", mend) from None
    return Manuscript(walker.lines)


def _text(node: Any) -> str:
    """Inline text, with mathematics between dollars. Footnotes and struck-out text are left out."""
    if isinstance(node, list):
        return "".join(map(_text, node))
    if not isinstance(node, dict):
        return ""
    match node["t"], node.get("c"):
        case "Str", str(text):
            return clean(text).replace("$", "")
        case (("Space" | "SoftBreak" | "LineBreak"), _):
            return " "
        case "Math", [kind, tex]:
            dollars = "$$" if kind["t"] == "DisplayMath" else "$"
            return dollars + " ".join(re.sub(r"(?<!\\)%.*", "", clean(tex)).split()) + dollars
        case ("Superscript" | "Subscript") as kind, inner:
            return f"<{kind[:3].lower()}>{_text(inner).replace('$', '')}</{kind[:3].lower()}>"
        case (("Code" | "CodeBlock"), [_, text]):
            return " ".join(clean(text).split())
        case (("Note" | "Strikeout" | "RawInline" | "RawBlock"), _):
            return ""
        case "Cite", [citations, inner]:
            # LaTeX has only the keys.
            return _text(inner) or "; ".join(clean(each["citationId"]) for each in citations)
        case "Image", _:
            return f" {UNREADABLE} "
        case (("Para" | "Plain"), inner):
            return _text(inner) + " "
    return _text(node.get("c"))


class _Walker:
    def __init__(self) -> None:
        self.lines: list[TextLine] = []
        self.section, self.paragraphs, self.captions = "", 0, 0

    def _add(self, *texts: str) -> None:
        where = ", ".join(filter(None, [self.section, f"paragraph {max(self.paragraphs, 1)}"]))
        self.lines += [TextLine(text.strip(" "), where) for text in (*texts, "")]

    def walk(self, node: Any) -> None:
        if isinstance(node, list):
            for each in node:
                self.walk(each)
        elif not isinstance(node, dict):
            return
        elif node["t"] == "Header":
            self.section, self.paragraphs = f"section “{_text(node['c'][2]).strip()[:40]}”", 0
        elif node["t"] in ("Para", "Plain", "CodeBlock", "LineBlock", "MetaInlines"):
            self.paragraphs += 1
            self._add(_text(node))
        elif node["t"] == "Table":
            self._table(node)
        else:
            self.walk(node.get("c"))

    def _table(self, table: Element) -> None:
        _, caption, columns, (_, head), bodies, (_, foot) = table["c"]
        if title := _text(caption).strip():
            self.captions += 1
            self._add(title if CAPTION.match(title) else f"Table {self.captions}. {title}")
        rows = [*head, *(row for _, _, own_head, body in bodies for row in own_head + body), *foot]
        grid: list[list[str | None]] = [[None] * len(columns) for _ in rows]
        for top, (_, cells) in enumerate(rows):
            for _, _, height, width, content in cells:
                left = grid[top].index(None) if None in grid[top] else len(columns)
                for row in grid[top : top + height]:
                    row[left : left + width] = [""] * width
                grid[top][left] = _text(content).strip()
        self._add(*("\t".join(cell or "" for cell in row) for row in grid))
