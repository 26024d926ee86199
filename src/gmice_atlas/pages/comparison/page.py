"""The content of one comparison's page and chapter, as templates see it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from gmice_atlas.analysis.comparison import MANY
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.figures.chart import Chart, HeatMap
from gmice_atlas.files.hashes import Files
from gmice_atlas.pages.blocks import Figure, Link, Section, Table, anchor, source_inputs
from gmice_atlas.pages.comparison.coverage import Coverage
from gmice_atlas.relations.gmice import Gmice


@dataclass(frozen=True)
class Answer:
    """How far the many sources of one panel agree."""

    in_degrees: str
    in_motion: str
    # Of the curves that the panel names.
    matrix: Table
    link: Link


@dataclass
class ComparisonPage:
    id: str
    title: str
    group: str
    featured: bool
    original: str
    commentary: Sequence[str]
    # The first figures, which the statement of coverage follows.
    lead: Section = field(default_factory=lambda: Section(""))
    coverage: Coverage | None = None
    remarks: list[str] = field(default_factory=list)
    original_seen: bool = True
    # What follows the statement of coverage: the same axes with the relations that the figure lacks.
    beside: Section = field(default_factory=lambda: Section(""))
    # It has the view `groups`, and so opens with the primer.
    explains: bool = False
    # Relations that it draws or lists as not drawn, by id.
    concerns: set[str] = field(default_factory=set)
    sections: list[Section] = field(default_factory=list)
    # Figures that would tell a reader nothing. They are still written, since others may link to them.
    unshown: list[Figure] = field(default_factory=list)
    findings: list[str] = field(default_factory=list)
    answers: list[Answer] = field(default_factory=list)
    # Those of its overlay, and those of all its figures.
    relations: list[Gmice] = field(default_factory=list)
    drawn: list[Gmice] = field(default_factory=list)
    # By name, the curves of the panels that set them otherwise than the page of a pair would.
    special_panels: dict[str, list[Curve]] = field(default_factory=dict)
    sources: set[str] = field(default_factory=set)
    downloads: Files = field(default_factory=dict)

    @property
    def figures(self) -> list[Figure]:
        """All that it shows, in their order."""
        return [figure for section in (self.lead, self.beside, *self.sections) for figure in section.figures]

    @property
    def link(self) -> Link:
        return Link(self.title, f"comparisons/{self.id}.qmd")

    @property
    def thumbnail(self) -> Figure | None:
        """The figure that stands for it in a gallery."""
        return next(iter(self.figures), None)

    @property
    def printed_sections(self) -> list[Section]:
        """For the PDF, which leaves the heat maps to the site: its tables have the same numbers."""
        return [Section(each.title, [b for b in each.blocks if not _is_heat_map(b)]) for each in self.sections]

    @property
    def key_blocks(self) -> list[Figure | Table]:
        """What the main part of the PDF shows beside the first figures. A redrawn figure stands alone."""
        sections = self.printed_sections
        charts = [] if self.original else [figure for section in sections for figure in section.figures]
        tables = [table for section in sections for table in section.tables if len(table.rows) <= MANY + 2]
        return [*charts, *(table for table in tables if "-pairs" not in table.anchor and "-ratios" not in table.anchor)]

    @property
    def other_blocks(self) -> list[Figure | Table]:
        """The figures and tables that are not among its `key_blocks`."""
        shown = {block.anchor for block in self.key_blocks}
        blocks = (block for section in self.printed_sections for block in section.blocks)
        return [block for block in blocks if not isinstance(block, str) and block.anchor not in shown]

    @property
    def few_relations(self) -> bool:
        """Whether it has no more than MANY."""
        return len(self.relations) <= MANY

    def figure(
        self, name: str, chart: Chart | HeatMap, caption: str, alt: str, sources: Sequence[str], note: str = ""
    ) -> Figure:
        """A figure of this page, made from these sources."""
        self.sources.update(sources)
        inputs = [f"comparisons/{self.id}.yaml", *source_inputs(sources)]
        return Figure(f"comparisons/{self.id}/{name}", chart, caption, alt, inputs, note=note)

    def offer(self, name: str, text: str) -> None:
        """A download. These are most of a build's memory, so each is held once, as the bytes that are written."""
        self.downloads[name] = text.encode()

    def table_anchor(self, *parts: object) -> str:
        """A label for one of its tables that no other page has."""
        return anchor("tbl", self.id, *parts)


def _is_heat_map(block: str | Figure | Table) -> bool:
    return (
        isinstance(block.chart, HeatMap) if isinstance(block, Figure) else isinstance(block, Table) and block.is_matrix
    )
