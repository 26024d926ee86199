"""The Jinja2 environment for Markdown, in which every value is text unless a template says otherwise."""

import json
import re
from functools import lru_cache
from typing import Any

import jinja2
from markupsafe import Markup

from gmice_atlas.files.numbers import fixed
from gmice_atlas.pages.blocks import Badge, Figure, Lines, Link, Table
from gmice_atlas.pages.plain_values import is_record_of
from gmice_atlas.pages.sandbox import Sandbox
from gmice_atlas.project import Project

JINJA_FOR_MARKDOWN: dict[str, Any] = {
    "undefined": jinja2.StrictUndefined,
    # Pandoc's {#label} would open a comment.
    "comment_start_string": "{##",
    "comment_end_string": "##}",
}
_SYNTAX = re.compile(
    r"""[\\`*_{}\[\]<>#|$@~^&"'!]"""
    r"|([-.:])(?=\1)|(?<=-)-|(?<=\.)\.|(?<=:):"  # dashes, ellipses and div fences
    r"|^[-+:%=(]"
)
_LIST_NUMBER = re.compile(r"^(\d+|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+)([.)])(?= |$)")


def escape(text: str) -> str:
    """Keep text from being read as Markdown, HTML, TeX, a citation or a Quarto shortcode."""
    return _LIST_NUMBER.sub(r"\1\\\2", _SYNTAX.sub(r"\\\g<0>", " ".join(text.split())))


@lru_cache(maxsize=1 << 16)
def _escaped(text: str) -> Markup:
    return Markup(escape(text))


def _finalize(value: object) -> Markup:
    return value if isinstance(value, Markup) else _escaped(str(value))


def _label(text: str) -> Markup:
    """Quarto reads titles and table captions a second time, so their braces are set apart in spans."""
    return Markup(escape(text).replace(r"\{", r"[\{]{}").replace(r"\}", r"[\}]{}"))


def _front_matter(text: str) -> Markup:
    """A YAML string that Pandoc, which reads metadata as Markdown, takes as text."""
    return Markup(json.dumps(_label(text), ensure_ascii=False))


def _html_text(text: str) -> Markup:
    """For raw HTML in front matter, which one engine reads as Markdown and the other does not."""
    return Markup(re.sub(r"[^A-Za-z0-9 ]", lambda sign: f"&#{ord(sign[0])};", " ".join(text.split())))


class Templates(Sandbox):
    def __init__(self, project: Project) -> None:
        # Autoescaping marks the output of macros as finished, and `finalize` escapes everything else.
        super().__init__(project, finalize=_finalize, keep_trailing_newline=True, **JINJA_FOR_MARKDOWN)
        self.environment.filters |= {
            "front_matter": _front_matter,
            "html_text": _html_text,
            "label": _label,
            "fixed": fixed,
        }
        for kind in (Badge, Figure, Lines, Link, Table):
            self.environment.tests[kind.__name__.lower()] = lambda value, kind=kind: is_record_of(value, kind)
