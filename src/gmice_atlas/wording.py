"""The sentences that readers see. Each stands whole in templates/sentences/<topic>.yaml, with {blanks}."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from string import Formatter
from typing import Any

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.document import Document
from gmice_atlas.project import BUNDLED, TEMPLATES, Project, yaml_files

_FOLDER = f"{TEMPLATES}/sentences"
# While a site is being written: the file that holds each sentence, by the sentence's name.
_IN_USE: ContextVar[dict[str, Document] | None] = ContextVar("sentences", default=None)


class _Blanks(Formatter):
    """A blank is a name alone. Through `{name.attribute}`, a sentence could print anything that Python holds."""

    def get_field(self, field_name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> tuple[Any, str]:
        return kwargs[field_name], field_name


@cache
def _bundled(topic: str) -> Document:
    return Document(BUNDLED / _FOLDER / f"{topic}.yaml")


@contextmanager
def wording_of(project: Project) -> Iterator[None]:
    """Inside, the project's sentences replace the bundled ones, key by key."""
    reworded = [project.template(f"sentences/{path.name}") for path in project.own_files(_FOLDER).values()]
    documents = [Document(path) for path in (*yaml_files(BUNDLED / _FOLDER).values(), *reworded)]
    usable = (document for document in documents if isinstance(document.content, dict))
    token = _IN_USE.set({f"{document.path.stem}.{key}": document for document in usable for key in document.content})
    try:
        yield
    finally:
        _IN_USE.reset(token)


def say(name: str, /, **blanks: object) -> str:
    """The sentence `topic.key`, with its blanks filled."""
    topic, key = name.split(".")
    document = (_IN_USE.get() or {}).get(name) or _bundled(topic)
    try:
        return _Blanks().vformat(document.content[key] or "", (), blanks)
    except (AttributeError, LookupError, TypeError, ValueError):
        known = ", ".join(f"{{{blank}}}" for blank in blanks) or "none"
        mend = f"Write it in quotes, with these blanks: {known}."
        raise AtlasError(
            f"the sentence '{key}' cannot be filled in", mend, document.path, document.line([key])
        ) from None


def has_sentence(name: str) -> bool:
    """Whether the bundled wording has `topic.key`."""
    topic, key = name.split(".")
    return key in _bundled(topic).content


def paragraph(*sentences: str) -> str:
    """The sentences joined, without the empty ones."""
    return " ".join(sentence for sentence in sentences if sentence)


def listing(words: Sequence[str], conjunction: str = "and") -> str:
    """Like `a, b and c`."""
    return f" {conjunction} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def counted(number: int, noun: str) -> str:
    """Like "1 pair" or "3 pairs"."""
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"
