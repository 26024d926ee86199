"""Numbers a page's figures, tables and equations, so that every format and engine gives them the same."""

import re
from collections import Counter
from collections.abc import Collection
from typing import Any, NamedTuple

from gmice_atlas.errors import Faults, closest, quoted, suggest
from gmice_atlas.files.pandoc_tree import Element, attributes_of, element, elements_in, text_of, words
from gmice_atlas.pages.own.page_text import PageText
from gmice_atlas.project import BIBLIOGRAPHY
from gmice_atlas.wording import say

_WORDS = {"fig": "pages.figure", "tbl": "pages.table", "eq": "pages.equation", "sec": "pages.section"}
_KINDS = {"Figure": "fig", "Table": "tbl", "Span": "eq", "Header": "sec"}


class Target(NamedTuple):
    word: str
    # For a section, which has no number, its title in quotes.
    number: str


def label_of(citation: dict[str, Any]) -> str | None:
    """What a citation refers to, if that is in the page and not in the bibliography."""
    kind, dash, rest = citation["citationId"].partition("-")
    return f"{kind.lower()}-{rest}" if dash and kind.lower() in _WORDS else None


def numbered(blocks: list[Element], page: PageText) -> dict[str, Target]:
    """By label. A figure or a table with a caption gets a label if it has none, and an equation a span for its own."""
    _label_equations(blocks)
    targets: dict[str, Target] = {}
    counts: Counter[str] = Counter()
    for node in elements_in(blocks):
        if not (kind := _KINDS.get(node["t"])):
            continue
        attributes = attributes_of(node)
        is_float = kind in ("fig", "tbl") and bool(node["c"][1][1] or attributes[0])
        if not (is_float or attributes[0].startswith(f"{kind}-")):
            continue
        counts[kind] += 1
        if not attributes[0].startswith(f"{kind}-"):
            attributes[0] = f"{kind}-{page.id}-{counts[kind]}"
        if (label := attributes[0]) in targets:
            mend = f'Give each its own, like {{#{kind}-other}} or label="{kind}-other".'
            raise page.fault(
                f"two things have the label {label}", mend, label if label in page.text else _call(label, page)
            )
        number = f"“{text_of(node['c'][2])}”" if kind == "sec" else str(counts[kind])
        targets[label] = Target(say(_WORDS[kind]), number)
    return targets


def _call(label: str, page: PageText) -> str:
    """The last call that may have made a label which the page does not spell."""
    calls = re.findall(r"figure\(.*" if label.startswith("fig") else r"table\(.*", page.text)
    return calls[-1] if calls else label


def _label_equations(blocks: list[Element]) -> None:
    """From $$ ... $$ {#eq-name}, which Pandoc reads as mathematics and a word."""
    for inlines in [each["c"] for each in elements_in(blocks) if each["t"] in ("Para", "Plain")]:
        for start in reversed([index for index, each in enumerate(inlines[:-1]) if each["t"] == "Math"]):
            end = start + 1 + (inlines[start + 1]["t"] in ("Space", "SoftBreak"))
            if label := re.fullmatch(r"\{#(eq-[\w-]+)\}(.*)", text_of(inlines[end : end + 1])):
                inlines[start : end + 1] = [element("Span", [label[1], [], []], [inlines[start]]), *words(label[2])]


def cited_keys(node: Any, targets: Collection[str], references: Collection[str], page: PageText) -> set[str]:
    """Those of the bibliography. What is neither there nor in the page is an error."""
    keys, faults = set(), Faults()
    for citations in (each["c"][0] for each in elements_in(node) if each["t"] == "Cite"):
        for citation in citations:
            key, label = citation["citationId"], label_of(citation)
            if bool(label) != bool(label_of(citations[0])):
                faults.add(page.fault(f"@{key} shares its brackets with another kind", "Give each its own.", f"@{key}"))
            elif label and label not in targets:
                faults.add(page.fault(f"nothing in the page has the label {label}", suggest(label, targets), f"@{key}"))
            elif not label and key not in references:
                close = closest(key, references)
                mend = f"Did you mean '{close}'?" if close else r"Add the entry, or write \@ for a plain @."
                faults.add(page.fault(f"{quoted(key)} is not a key in {BIBLIOGRAPHY}", mend, f"@{key}"))
            elif not label:
                keys.add(key)
    faults.raise_any()
    return keys
