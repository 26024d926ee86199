"""What templates are given: finished text, tables and figures, so that they compute nothing."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from gmice_atlas import defaults
from gmice_atlas.figures.chart import Chart, HeatMap

# In millimetres. On a phone's screen, labels then come to about their printed size.
_PHONE_WIDTH = 90.0
# In characters.
_LONGEST_PHRASE = 70


@dataclass(frozen=True)
class Link:
    """Text that links to a page of the site, given from its root. In the PDF it is only text."""

    text: str
    page: str
    # In a matrix, the class that colours its cell.
    shade: str = ""

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Badge:
    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Part:
    """A line of a cell: a formula or a cited name, and then its text."""

    text: str
    tex: str = ""
    # The formula or the name as plain text.
    head: str = ""
    cite: str = ""

    @property
    def is_author_year(self) -> bool:
        """Whether a citation in the text can stand for the name."""
        return bool(re.search(r". \(\d{4}[a-z]?\)$", self.head))


@dataclass(frozen=True)
class Lines:
    parts: Sequence[Part]

    def __str__(self) -> str:
        return "; ".join(part.head + part.text for part in self.parts)


Cell = str | Link | Badge | Lines


@dataclass(frozen=True)
class Table:
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    caption: str = ""
    anchor: str = ""
    notes: Sequence[str] = ()
    # Its CSV and LaTeX files, from the site's root and without a suffix.
    download: str = ""
    # A page shows only these words until they are clicked.
    fold: str = ""
    is_matrix: bool = False
    # Of the columns, against one another, where their text is no guide.
    widths: Sequence[int] = ()
    # The path of a figure with the same content, to download.
    picture: str = ""

    @property
    def ends_in_prose(self) -> bool:
        """Whether its last column holds sentences, which a phone sets below the other cells."""
        return any(len(str(row[-1])) > _LONGEST_PHRASE for row in self.rows)

    @property
    def rules(self) -> list[str]:
        """The separator row of a pipe table. Pandoc reads each column's width from its dashes."""
        rules = []
        for place, (name, *cells) in enumerate(zip(self.header, *self.rows, strict=True)):
            texts = [str(cell) for cell in cells]
            longest_word = max((len(word) for text in (name, *texts) for word in text.split()), default=1)
            longest = max(map(len, texts), default=1)
            numeric = all(text[:1] in "+-–0123456789" and " " not in text for text in texts)
            width = max(min(longest_word, 28) + 3, min(longest, 24 + longest // 6, 72))
            width = self.widths[place] if self.widths else width
            rules.append("-" * 3 * width + ":" if numeric else ":" + "-" * 3 * width)
        return rules


@dataclass(frozen=True)
class Figure:
    """`path` is from the site's root and has no suffix; `inputs` are the project files that made the figure."""

    path: str
    chart: Chart | HeatMap
    caption: str
    alt: str
    inputs: Sequence[str]
    formats: tuple[str, ...] = ("svg", "png", "pdf")
    # Whether a phone gets a narrow drawing of it. It scrolls the others sideways.
    has_narrow: bool = False
    # Settings and other particulars, which a page folds away.
    note: str = ""

    @cached_property
    def narrow(self) -> "Figure | None":
        """Its drawing for a phone, if it gets one."""
        if not (self.has_narrow and isinstance(self.chart, Chart) and self.chart.width > _PHONE_WIDTH):
            return None
        chart = replace(self.chart, width=_PHONE_WIDTH)
        return replace(self, path=f"{self.path}-narrow", chart=chart, formats=("svg",))

    @property
    def anchor(self) -> str:
        """The label by which text refers to it."""
        return anchor("fig", self.path)

    @property
    def share(self) -> int:
        """Its width, in per cent of the text's."""
        return min(100, round(100 * self.chart.width / defaults.FIGURE_WIDTH)) if isinstance(self.chart, Chart) else 100

    @property
    def page(self) -> str:
        """The .qmd file that shows it."""
        return f"{self.path.rpartition('/')[0]}.qmd"


@dataclass
class Section:
    title: str
    # Paragraphs, figures and tables, in order.
    blocks: list[str | Figure | Table] = field(default_factory=list)

    @property
    def figures(self) -> list[Figure]:
        return [block for block in self.blocks if isinstance(block, Figure)]

    @property
    def tables(self) -> list[Table]:
        return [block for block in self.blocks if isinstance(block, Table)]

    def change_tables(self, change: Callable[[Table], Table]) -> None:
        """Replace each table by what `change` makes of it."""
        self.blocks = [change(block) if isinstance(block, Table) else block for block in self.blocks]


def anchor(kind: str, *parts: object) -> str:
    """A cross-reference label. Capitals mark the characters that a label cannot hold."""
    return "-".join([kind, *map(str, parts)]).translate({ord("/"): "-", ord("."): "D", ord("_"): "U"})


def source_page(source: str) -> str:
    """The .qmd file of a source, from the site's root."""
    return f"sources/{source}.qmd"


def source_inputs(sources: Iterable[str]) -> list[str]:
    """The files of these sources, from the project's root."""
    return [f"data/relations/{source}.yaml" for source in sorted(set(sources))]
