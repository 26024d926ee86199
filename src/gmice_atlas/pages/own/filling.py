"""Fills in what a page has between {{ and }}, in Jinja's sandbox."""

import inspect
import math
import re
import traceback
from collections.abc import Callable, Mapping
from typing import Any

import jinja2
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from gmice_atlas.errors import AtlasError, suggest
from gmice_atlas.files.numbers import settled, significant
from gmice_atlas.pages.markdown import JINJA_FOR_MARKDOWN, escape
from gmice_atlas.pages.own.live_values import Value, absolute, in_words, with_decimals
from gmice_atlas.pages.own.page_text import CODE, PageText

_MATHEMATICS = r"(?s:\$\$.+?\$\$)|(?<![\\$])\$(?=\S)(?:[^$\n]|\n(?!\n))+?(?<=\S)\$(?!\d)"
# In mathematics, braces are TeX's own unless a space or a call follows them, as in $10^{{-2}}$.
_BRACES_OF_TEX = r"\{(?=\{(?! |\w+\([\"'])|%)"
_MOST_DIGITS = 4


def filled(page: PageText, functions: Mapping[str, Callable[..., Any]]) -> str:
    """The page's Markdown, with what these functions give."""
    environment = SandboxedEnvironment(finalize=_printed, **JINJA_FOR_MARKDOWN)
    environment.filters |= {"in_words": in_words, "round": with_decimals, "fixed": with_decimals, "abs": absolute}
    text = re.sub(rf"(?P<code>{CODE})|(?P<value>(?s:\{{\{{ .*?\}}\}}))|{_MATHEMATICS}", _protected, page.text)
    try:
        return environment.from_string(text).render({name: _checked(name, each) for name, each in functions.items()})
    except AtlasError as error:
        raise error.or_at(page.path, _line_of(error)) from None
    except jinja2.TemplateSyntaxError as error:
        mend = 'Write it like {{ intensity("ID", 100) }}, with straight quotes.'
        raise AtlasError(f"a value cannot be read: {error.message}", mend, page.path, error.lineno) from None
    except Exception as error:  # A page can divide by zero, or ask for what is not there.
        name = re.fullmatch(r"'(\w+)' is undefined", str(error))
        mend = suggest(name[1], functions) if name else "Compare it with the manual's list of values."
        cause = re.sub(r"'[\w. ]+ object' has no attribute", "there is no", str(error))
        raise AtlasError(f"a value cannot be computed: {cause}", mend, page.path, _line_of(error)) from None


def _protected(match: re.Match[str]) -> str:
    if match["value"]:
        return match[0]
    return re.sub(r"\{(?=[{%#])" if match["code"] else _BRACES_OF_TEX, "{{ '{' | safe }}", match[0])


def _checked(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
    """The function alone, which leads a page to no object of the package, and words its own misuse."""
    signature = inspect.signature(function)

    def call(*arguments: Any, **keywords: Any) -> Any:
        for each in (*arguments, *keywords.values()):
            if type(each) not in (str, int, float, Value, Markup):
                raise AtlasError(f"{name} takes only numbers and texts", "Put an id, a degree or a name in quotes.")
        try:
            signature.bind(*arguments, **keywords)
        except TypeError as error:
            raise AtlasError(f"{name}: {error}", f"It takes {', '.join(signature.parameters)}.") from None
        return function(*map(_unrounded, arguments), **{key: _unrounded(each) for key, each in keywords.items()})

    return call


def _unrounded(argument: object) -> object:
    return float(argument) if isinstance(argument, Value) else argument


def _printed(value: object) -> str:
    """Numbers are not escaped, so that they can stand in mathematics too."""
    if isinstance(value, Markup | Value | int):
        return str(value)
    if isinstance(value, float) and math.isfinite(value):
        return (
            short
            if float(short := f"{value:.{_MOST_DIGITS}g}") == settled(value) and "e" not in short
            else significant(value)
        )
    if isinstance(value, str | jinja2.Undefined):
        return escape(str(value))
    names = f" Add one of {', '.join(f'.{key}' for key in value)}." if isinstance(value, dict) else ""
    raise AtlasError("this is neither a number nor a text", f"Ask for one.{names}")


def _line_of(error: Exception) -> int | None:
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == "<template>"]
    return lines[-1] if lines else None
