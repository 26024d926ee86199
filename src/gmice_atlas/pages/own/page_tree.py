"""A filled page as Pandoc's tree, held to what all four formats can show."""

import json
import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from gmice_atlas.errors import AtlasError, Faults, quoted
from gmice_atlas.files.decoding import read_bytes
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.pandoc_tree import (
    Element,
    attributes_of,
    changed,
    element,
    elements_in,
    run_pandoc,
    text_of,
    words,
)
from gmice_atlas.pages.own.page_text import PageText
from gmice_atlas.project import PAGES, PICTURES, Project

MAX_PICTURE_BYTES = 20 << 20
_READER = "markdown-auto_identifiers-native_divs-native_spans-pandoc_title_block+lists_without_preceding_blankline"
_WITH_ATTRIBUTES = ("Header", "Div", "Span", "Figure", "Table", "Image", "Link", "Code", "CodeBlock")
_CLASSES, _ATTRIBUTES = ("note", "table-note", "smallcaps"), ("width", "fig-alt")
_SIGNATURES = {b"\x89PNG": ".png", b"\xff\xd8\xff": ".jpg"}


class PageTree:
    """`pictures` are the author's own, by their paths in the site; `picture_files` are where they came from."""

    def __init__(self, page: PageText, markdown: str, project: Project, figures: list[str]) -> None:
        """`figures` are the paths of the build's own figures that the page has asked for."""
        self._page, self._project, self._figures, self._faults = page, project, figures, Faults()
        self.pictures: Files = {}
        self.picture_files: list[Path] = []
        try:
            parsed = run_pandoc(markdown.lstrip().encode(), "Mend its Markdown.", f"--from={_READER}", "--to=json")
            self.document: Element = changed(json.loads(parsed), self._vetted)
        except AtlasError as error:
            raise error.or_at(page.path, None) from None
        except RecursionError:
            raise AtlasError("is nested too deeply", "Flatten it.", page.path) from None
        self._check_mathematics()
        for key in self.document["meta"].keys() - page.settings.keys():
            mend = "Put settings at the top, and an empty line after a rule."
            self._faults.add(page.fault(f"{quoted(key)} is read as a setting, since --- stands above it", mend, key))
        self._faults.raise_any()
        meta, blocks = self.document["meta"], _without_references(self.document["blocks"])
        self.title = _inlines(meta.get("title"))
        if not self.title and blocks and blocks[0]["t"] == "Header":
            self.title = blocks.pop(0)["c"][2]
        self.title = self.title or words(page.id.replace("-", " ").replace("_", " ").capitalize())
        self.byline, self.blocks = _byline(meta), _below_the_title(blocks)
        self.blocks[:0] = [element("Para", abstract)] if (abstract := _inlines(meta.get("abstract"))) else []

    def written(self, blocks: list[Element], *options: str) -> str:
        """These blocks in the format that Pandoc's options name."""
        content = json.dumps({**self.document, "meta": {}, "blocks": blocks}).encode()
        options = ("--from=json", "--wrap=none", "--eol=lf", *options)
        return run_pandoc(content, "Check the free memory.", *options).decode()

    def _vetted(self, node: Element) -> list[Element] | None:
        with self._faults.under():
            if node["t"] in ("RawInline", "RawBlock"):
                return self._raw(*node["c"])
            if node["t"] in _WITH_ATTRIBUTES:
                self._limit(node["t"], attributes_of(node))
            if node["t"] == "Image" and node["c"][2][0] not in self._figures:
                node["c"][2][0] = self._picture(unquote(node["c"][2][0]))
        return None

    def _raw(self, kind: str, text: str) -> list[Element]:
        if re.fullmatch(r"<br ?/?>", text):
            return [{"t": "LineBreak"}]
        # Pandoc has put the macros into the mathematics already, and a tag is told of where it opens.
        if re.match(r"\\(re)?newcommand|\\def|</", text):
            return []
        cause = f"{quoted(text)} is raw {'HTML' if kind == 'html' else 'LaTeX' if 'tex' in kind else kind}"
        mend = r"Use Markdown, like x^2^, I~a~, $\sigma$ or @key. To print < or \, put \ before it."
        raise self._page.fault(f"{cause}, which the other formats would lose", mend, text)

    def _limit(self, kind: str, attributes: list[Any]) -> None:
        label, classes, pairs = attributes
        if hiding := [name for name in classes if re.fullmatch("content-(hidden|visible)|hidden", name)]:
            raise self._page.fault(f".{hiding[0]} hides nothing here", "Put what is private in <!-- -->.", hiding[0])
        if kind == "Div" and re.match("(fig|tbl)-", label):
            mend = "Put the label on the picture, like ![Caption](map.png){#fig-map}, or after a table's caption."
            raise self._page.fault(f"the label {label} is on a div", mend, f"#{label}")
        attributes[1:] = (
            [name for name in classes if name in _CLASSES],
            [each for each in pairs if each[0] in _ATTRIBUTES],
        )

    def _picture(self, name: str) -> str:
        folder = self._project.root / PAGES
        path = folder / name
        if not (path.suffix.lower() in PICTURES and path.is_file() and path.resolve().is_relative_to(folder.resolve())):
            raise self._page.fault(f"{quoted(name)} is no PNG or JPEG file in {PAGES}/", "Put one there.", name)
        self._project.require_inside(path)
        content = read_bytes(path, MAX_PICTURE_BYTES)
        if not (suffix := next((end for start, end in _SIGNATURES.items() if content.startswith(start)), None)):
            raise self._page.fault(f"{quoted(name)} holds neither PNG nor JPEG", "Save it again.", name)
        if path not in self.picture_files:
            self.picture_files.append(path)
        self.pictures[place := f"{PAGES}/{self._page.id}/picture-{self.picture_files.index(path) + 1}{suffix}"] = (
            content
        )
        return place

    def _check_mathematics(self) -> None:
        """What Pandoc cannot typeset, it would print as it was typed."""
        formulas = [each for each in elements_in(self.document) if each["t"] == "Math"]
        if not formulas:
            return
        html = self.written([element("Plain", [each]) for each in formulas], "--to=html", "--mathml")
        lines = re.split(r'(?m)^(?=<math|<span class="math)', html)
        for formula, line in zip(formulas, lines[1:], strict=True):
            if not line.startswith("<math"):
                tex = formula["c"][1].strip()
                self._faults.add(
                    self._page.fault(f"{quoted(tex)} cannot be typeset", "Check its commands and braces.", tex)
                )


def _inlines(setting: Element | None) -> list[Element]:
    """Of a setting, or of the names in a list of them."""
    match setting:
        case {"t": "MetaInlines", "c": inlines}:
            return list(inlines)
        case {"t": "MetaBlocks", "c": blocks}:
            return _joined([each["c"] for each in blocks if each["t"] in ("Para", "Plain")], " ")
        case {"t": "MetaList", "c": items}:
            return _joined(list(map(_inlines, items)), ", ")
        case {"t": "MetaMap", "c": keys}:
            return _inlines(keys.get("name"))
    return []


def _joined(parts: list[list[Element]], between: str) -> list[Element]:
    return [each for index, part in enumerate(filter(None, parts)) for each in [*words(between * bool(index)), *part]]


def _byline(meta: dict[str, Element]) -> list[Element]:
    # A build carries no date of its own.
    parts = [_inlines(meta.get(key)) for key in ("subtitle", "author", "date")]
    line = _joined([part for part in parts if text_of(part) not in ("today", "now", "last-modified")], " · ")
    return [element("Para", [element("Emph", line)])] if line else []


def _without_references(blocks: list[Element]) -> list[Element]:
    """Each format adds its own list, with a heading."""
    blocks = [each for each in blocks if not (each["t"] == "Div" and each["c"][0][0] == "refs")]
    is_heading = blocks and blocks[-1]["t"] == "Header" and re.fullmatch("References|Bibliography", text_of(blocks[-1]))
    return blocks[:-1] if is_heading else blocks


def _below_the_title(blocks: list[Element]) -> list[Element]:
    """The highest headings are of the second level, whichever the author took."""
    headings = [each["c"] for each in elements_in(blocks) if each["t"] == "Header"]
    shift = 2 - min((heading[0] for heading in headings), default=2)
    for heading in headings:
        heading[0] = min(heading[0] + shift, 6)
    return blocks
