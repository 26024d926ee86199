"""The Jinja2 environment for Markdown, in which every value is text unless a template says otherwise."""

import json
import re
import traceback
from functools import lru_cache
from pathlib import Path

import jinja2
from markupsafe import Markup

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import fixed
from gmice_atlas.pages.blocks import Badge, Figure, Link, Table
from gmice_atlas.project import TEMPLATES, Project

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
    return Markup(re.sub(r"[^A-Za-z0-9 ]", lambda found: f"&#{ord(found[0])};", " ".join(text.split())))


class Templates:
    def __init__(self, project: Project) -> None:
        # Autoescaping marks the output of macros as finished, and `finalize` escapes everything else.
        self.environment = jinja2.Environment(
            loader=jinja2.FileSystemLoader([root / TEMPLATES for root in reversed(project.roots)], "utf-8-sig"),
            autoescape=True,
            finalize=_finalize,
            undefined=jinja2.StrictUndefined,
            auto_reload=False,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            # Pandoc's {#label} would open a comment.
            comment_start_string="{##",
            comment_end_string="##}",
        )
        self.environment.filters |= {
            "front_matter": _front_matter,
            "html_text": _html_text,
            "label": _label,
            "fixed": fixed,
        }
        for kind in (Badge, Figure, Link, Table):
            self.environment.tests[kind.__name__.lower()] = lambda value, kind=kind: isinstance(value, kind)

    def render(self, name: str, /, **context: object) -> str:
        try:
            return self.environment.get_template(name).render(context)
        except (jinja2.TemplateError, UnicodeError) as error:
            stack = traceback.extract_tb(error.__traceback__)
            frames = [frame for frame in stack if TEMPLATES in Path(frame.filename).parts]
            file, line = (frames[-1].filename, frames[-1].lineno) if frames else (name, None)
            raise AtlasError(f"the template fails: {error}", "Mend it, or remove your copy.", file, line) from None
