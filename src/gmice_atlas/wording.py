"""The sentences that readers see. Each stands whole in templates/sentences/<topic>.yaml, with {blanks}."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.document import Document
from gmice_atlas.project import BUNDLED, TEMPLATES, Project, yaml_files

_FOLDER = Path(TEMPLATES, "sentences")
# A project's own sentence files by topic, while its site is being written.
_OWN: ContextVar[dict[str, Document] | None] = ContextVar("own_sentences", default=None)


@cache
def _bundled(topic: str) -> Document:
    return Document(BUNDLED / _FOLDER / f"{topic}.yaml")


def forget_sentences() -> None:
    """Read the bundled files again when they are next needed."""
    _bundled.cache_clear()


@contextmanager
def wording_of(project: Project) -> Iterator[None]:
    """Inside, the project's sentences replace the bundled ones, key by key."""
    token = _OWN.set({topic: Document(path) for topic, path in yaml_files(project.root / _FOLDER).items()})
    try:
        yield
    finally:
        _OWN.reset(token)


def say(name: str, /, **blanks: object) -> str:
    """The sentence `topic.key`, with its blanks filled."""
    topic, key = name.split(".")
    document = (_OWN.get() or {}).get(topic)
    if document is None or not isinstance(document.content, dict) or key not in document.content:
        document = _bundled(topic)
    try:
        return str.format(document.content[key] or "", **blanks)
    except (AttributeError, LookupError, TypeError, ValueError):
        known = ", ".join(f"{{{blank}}}" for blank in blanks) or "none"
        mend = f"Write it in quotes, with these blanks: {known}."
        raise AtlasError(
            f"the sentence '{key}' cannot be filled in", mend, document.path, document.line([key])
        ) from None


def has_sentence(name: str) -> bool:
    topic, key = name.split(".")
    return key in _bundled(topic).content


def paragraph(*sentences: str) -> str:
    return " ".join(sentence for sentence in sentences if sentence)


def listing(words: Sequence[str]) -> str:
    """Like `a, b and c`."""
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"
