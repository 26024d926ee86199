"""A page's tree as the site, the PDF and Word each need it."""

import re
from collections.abc import Callable
from typing import Any

from gmice_atlas.files.pandoc_tree import Element, attributes_of, changed, element, words
from gmice_atlas.pages.own.cross_references import label_of
from gmice_atlas.pages.own.own_page import OwnPage
from gmice_atlas.wording import say

# LibreOffice passes over the spaces of mathematics.
_GAP = "\u00a0" * 3
_WRITER = "markdown-simple_tables-multiline_tables-grid_tables"


def references_in(cite: Element, page: OwnPage, refer: Callable[[str, str], list[Element]]) -> list[Element] | None:
    """`refer` is given a label and the word before its number. None for a citation of the bibliography."""
    inlines: list[Element] = []
    for citation in cite["c"][0]:
        if not (label := label_of(citation)):
            return None
        is_bare = citation["citationPrefix"] or citation["citationMode"]["t"] == "SuppressAuthor"
        prefix = [*citation["citationPrefix"], element("Str", "\u00a0")] if citation["citationPrefix"] else []
        word = "" if is_bare else f"{page.targets[label].word}\u00a0"
        inlines += [*words(", " * bool(inlines)), *prefix, *refer(label, word), *citation["citationSuffix"]]
    return inlines


def leads_to_the_web(link: Element) -> bool:
    """Any other link is to a page of the site, which a document does not have."""
    return bool(re.match("(https?|mailto):", link["c"][2][0]))


def _anchor(label: str) -> str:
    """The engines would number again what has a label of Quarto's."""
    return f"to-{label}"


def _numbered(node: Element, page: OwnPage) -> list[Element] | None:
    def refer(label: str, word: str) -> list[Element]:
        return [element("Link", ["", [], []], words(word + page.targets[label].number), [f"#{_anchor(label)}", ""])]

    if node["t"] == "Cite":
        return references_in(node, page, refer)
    if node["t"] in ("Figure", "Table", "Span", "Header") and (target := page.targets.get(attributes_of(node)[0])):
        attributes_of(node)[0] = _anchor(attributes_of(node)[0])
        if node["t"] == "Span":
            node["c"][1][0]["c"][1] = rf"{node['c'][1][0]['c'][1].strip()} \qquad\mbox{{{_GAP}({target.number})}}"
        elif node["t"] != "Header":
            caption = node["c"][1][1] = node["c"][1][1] or [element("Plain", [])]
            caption[0]["c"][:0] = words(f"{target.word}\u00a0{target.number}: ")
            if node["t"] == "Figure":
                # Markdown has one text for both.
                node["c"][2][0]["c"][0]["c"][1] = caption[0]["c"]
    return None


def site_markdown(page: OwnPage) -> str:
    """The body of its .qmd file, in which nothing is left for the engines to read in two ways."""

    def change(node: Element) -> list[Element] | None:
        match node["t"]:
            case "Image":
                node["c"][2][0] = f"../{node['c'][2][0]}"
            case "LineBreak":
                return [element("RawInline", "html", "<br>")]
            case "Table":
                _numbered(node, page)
                # Quarto would print a table's own label.
                label, node["c"][0][0] = node["c"][0][0], ""
                return [element("Div", [label, ["scroll"], [["tabindex", "0"]]], [node])]
        return _numbered(node, page)

    return page.tree.written(changed(page.tree.byline + page.blocks, change), f"--to={_WRITER}")


def document_tree(page: OwnPage, suffix: str) -> Element:
    """For "pdf" or "docx", with the paths of its pictures from the site's root."""

    def change(node: Element) -> list[Element] | None:
        if node["t"] == "Link" and not leads_to_the_web(node):
            return list(node["c"][1])
        if node["t"] == "Image" and suffix == "docx":
            node["c"][2][0] = re.sub(r"\.svg$", ".png", node["c"][2][0])
        if node["t"] == "Div" and "note" in node["c"][0][1]:
            return _small_print(node["c"][1], suffix)
        return _numbered(node, page)

    meta: dict[str, Any] = {
        "title": element("MetaInlines", page.tree.title),
        "brief": element("MetaBool", True),
        "reference-section-title": element("MetaInlines", words(say("pages.references"))),
    }
    settings = [element("RawBlock", "typst", "#set figure(numbering: none)")]
    return {
        **page.tree.document,
        **changed({"meta": meta, "blocks": settings + page.tree.byline + page.blocks}, change),
    }


def _small_print(blocks: list[Element], suffix: str) -> list[Element]:
    if suffix == "docx":
        return [element("Div", ["", [], [["custom-style", "Compact"]]], blocks)]
    return [element("RawBlock", "typst", "#small-print["), *blocks, element("RawBlock", "typst", "]")]
