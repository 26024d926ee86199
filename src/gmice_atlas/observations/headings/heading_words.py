"""The words of a heading, which are taken out one phrase at a time."""

import re
import unicodedata
from collections.abc import Iterator

from gmice_atlas.files.text import plain

# Stands where a phrase was taken, so that its neighbours do not form a new one.
_GAP = "|"
_WORD = re.compile(r"[^\s()\[\],:;|=~]+")
_LONGEST_PHRASE = 4


def squeezed(name: str) -> str:
    """A name without case, spaces or punctuation."""
    return re.sub(r"[\W_]", "", name.casefold())


class Words:
    """`rest` is what has not been taken: in lower case, with spaces for underscores and ^ for superscripts."""

    def __init__(self, heading: str) -> None:
        text = plain(unicodedata.normalize("NFKC", re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", r"^\g<0>", heading[:300])))
        # As in maxPGV.
        text = re.sub(r"(?<=[a-z])(?=[A-Z]{2})", " ", text).lower().lstrip("# ")
        self.rest = " ".join(re.sub(r"[${}]", "", text).replace("_", " ").replace("×", "x").split())

    def take(self, pattern: str) -> re.Match[str] | None:
        """The first match that is no part of a longer word."""
        if match := re.search(rf"(?<![a-z])(?:{pattern})(?![a-z])", self.rest):
            self.remove(*match.span())
        return match

    def take_all(self, pattern: str) -> list[re.Match[str]]:
        """Take out every match, and return them."""
        return list(iter(lambda: self.take(pattern), None))

    def remove(self, start: int, end: int) -> None:
        """Take out a stretch, leaving a gap so that its neighbours do not join."""
        self.rest = self.rest[:start] + _GAP + self.rest[end:]

    def phrases(self) -> Iterator[tuple[str, int, int]]:
        """Each run of words that only spaces part, with its start and end. The longest come first."""
        spans = [word.span() for word in _WORD.finditer(self.rest)]
        for length in range(_LONGEST_PHRASE, 0, -1):
            for (start, _), (_, end) in zip(spans, spans[length - 1 :], strict=False):
                if all(map(_WORD.fullmatch, (phrase := self.rest[start:end]).split())):
                    yield phrase.strip("/.- "), start, end

    @property
    def unread(self) -> str:
        """The words that nothing has taken."""
        return " ".join(word for word in _WORD.findall(self.rest) if word.strip("/.-"))

    @property
    def is_unread_in_brackets(self) -> bool:
        """Whether all that is unread stands in brackets, as a unit would."""
        return bool(self.unread) and not re.search(r"\w", re.sub(r"[(\[].*[)\]]", "", self.rest))
