"""Markdown for a notebook's display."""

import re
from collections.abc import Mapping


def as_text(text: str) -> str:
    """Markdown that shows as this text. A notebook would take a bracket with a backslash for mathematics."""
    return re.sub(r"[\\`*_\[\]<>#|$~&]", lambda sign: f"&#{ord(sign[0])};", " ".join(text.split()))


def facts_table(title: str, facts: Mapping[str, str]) -> str:
    """A table of names and values, without the empty values."""
    rows = [f"| {name} | {as_text(value)} |" for name, value in facts.items() if value]
    return "\n".join([f"| | {as_text(title)} |", "|:--|:--|", *rows])
