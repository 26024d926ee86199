"""What every kind of manuscript is read into."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

# Stands for a glyph without a known meaning, a picture, or anything else that may be part of an equation.
UNREADABLE = "◌"
# Marks the end of a displayed formula or of a cell.
END = "¦"
_TABLE = (
    r"T ?(?:a ?b ?l ?e|A ?B ?L ?E)|Tab\.|Табл\.|表"
    r"|(?i:Tabl(?:a|eau|o|ica)|Tabel(?:l[ae]|a|ul)?|Tabelle|[CQ]uadro|Çizelge|Πίνακας|Т ?а ?б ?л ?и ?ц ?[ая])"
)
CAPTION = re.compile(
    rf"[\s#*_]*(?:{_TABLE})\s*(?P<number>[IVX]+\b|(?:[A-ZА-Я]\.?)?\d+(?:[.-]\d+)?[a-z]?)"
    r"(?:[\s*_]*$|\s*(?:[.:|–—*]|- )+|\s{2,}|\s(?=[A-ZÀ-ÞА-Я\u4e00-\u9fff]|\(?[Cc]ont))(?P<title>.*)"
)
FIGURE = re.compile(r"\W*(?:Fig(?:ure|ura)?|FIG(?:URE)?|Рис(?:унок)?)\.? ?\d+(?:[.:]| [A-Z—–]|$)")
# A stage of the work, how much of it is done, and how much there is.
Progress = Callable[[str, int, int], None]


class Span(NamedTuple):
    """Text that is set apart on its line, and where it starts and ends across the page."""

    text: str
    start: float
    end: float


class Box(NamedTuple):
    """In points from the top left corner of a page that has been turned clockwise until its text is upright."""

    page: int
    quarter_turns: int
    left: float
    top: float
    right: float
    bottom: float


@dataclass(frozen=True, eq=False)
class TextLine:
    """A line, or a whole paragraph. An empty one parts paragraphs. Tabs part the cells of a table's row."""

    text: str
    where: str
    # Where only gaps may show a table: its spans, how far down it stands, and the size of its type, in one unit.
    spans: Sequence[Span] = ()
    depth: float = 0
    em: float = 1
    box: Box | None = None
    # Whether it is a program's guess at a scanned page.
    is_scanned: bool = False

    @property
    def sheet(self) -> tuple[int, int] | None:
        """Its page and the way in which it is turned; None outside a PDF."""
        return self.box and (self.box.page, self.box.quarter_turns)


@dataclass(frozen=True)
class Unread:
    sentence: str
    lines: Sequence[TextLine] = ()


@dataclass(frozen=True)
class Manuscript:
    lines: list[TextLine]
    unread: list[Unread] = field(default_factory=list)


def clean(text: str) -> str:
    """The text without control characters and soft hyphens."""
    return re.sub("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]", " ", text).replace("\u00ad", "")


def enclosing(boxes: Iterable[Box]) -> Box:
    """Of boxes on one sheet."""
    pages, turns, lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(pages[0], turns[0], min(lefts), min(tops), max(rights), max(bottoms))
