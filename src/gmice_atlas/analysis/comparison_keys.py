"""The keys of a comparison file. docs/comparisons.md explains them."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from gmice_atlas import defaults
from gmice_atlas.files.entries import SCALAR, Entry, Format, Number, OneOrMore, Text, Texts, offering, scalar
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.conditions.components import CONVERTIBLE, VERTICAL, parse_component
from gmice_atlas.relations.scales import DEFAULT_WINDOW
from gmice_atlas.relations.schema.intervals import interval_ends
from gmice_atlas.relations.schema.relation_keys import (
    MEASURES,
    Degree,
    Positive,
    ReadingKeys,
    ScaleName,
    Settings,
    Window,
)

View = Literal["overlay", "differences", "scenarios", "spread", "years", "ratio", "groups", "others"]
Component = Annotated[str, scalar(parse_component), offering(*CONVERTIBLE, VERTICAL)]
Paragraphs = Annotated[
    tuple[str, ...],
    scalar(lambda text: tuple(" ".join(part.split()) for part in text.split("\n\n") if part.strip())),
    SCALAR,
]


class Choice(Entry):
    """A relation by id, with settings for it alone."""

    shorthand = "id"
    id: Text
    set: Settings = Field(default_factory=dict)
    line: Literal["solid", "dashed", "dotted"] | None = None
    weight: Number | None = None
    sigma: Number | None = None


class Query(Entry):
    """Relations by their properties, so that new entries join by themselves."""

    measure: Annotated[Text, offering(*MEASURES)]
    region: Texts = Field(default_factory=list)
    scale: Texts = Field(default_factory=list)
    evidence: Annotated[
        list[Literal["paper", "abstract", "secondary", "own-fit"]],
        OneOrMore,
        WithJsonSchema({"type": ["array", "string"]}),
    ] = Field(default_factory=list)
    source: Texts = Field(default_factory=list)
    form: Literal["equation", "bands"] | None = None
    uses: Texts = Field(default_factory=list)
    exclude: Texts = Field(default_factory=list)


class Threshold(Entry):
    """A motion that a paper associates with a degree."""

    label: Text
    motion: Positive
    intensity: Degree


class Bounds(Entry):
    """A band between two values of a parameter."""

    parameter: Text
    low: Number
    high: Number


class HazardEntry(Entry):
    """A hazard curve, to be turned into intensity by each of the panel's relations."""

    shorthand = "file"
    file: Text
    title: Text = ""
    sigma: Number | None = None
    component: Component | None = None
    unit: Text | None = None
    years: Positive | None = None
    row: int | None = None
    column: Texts = Field(default_factory=list)
    encoding: Text | None = None
    decimal: Text | None = None
    sheet: Text | None = None
    return_periods: Annotated[list[Positive], OneOrMore] = Field(default_factory=list, max_length=8)

    @property
    def read_options(self) -> ReadOptions:
        """What its keys say of how to read its files."""
        return ReadOptions(
            unit=self.unit, encoding=self.encoding, decimal=self.decimal, sheet=self.sheet, columns=self.column
        )


class PanelDefaults(Entry):
    """Keys that a comparison gives for all its panels, and that one panel may override."""

    scenario: Settings = Field(default_factory=dict)
    window: Window = DEFAULT_WINDOW
    motions: Annotated[
        tuple[Positive, Positive] | None, BeforeValidator(interval_ends), WithJsonSchema({"type": ["array", "string"]})
    ] = None
    unit: Text | None = None
    intensity_axis: Literal["x", "y"] = "x"
    highlight: Texts = Field(default_factory=list)
    bounds: Bounds | None = None
    grid: dict[str, list[Text]] = Field(default_factory=dict, max_length=2)


class PanelEntry(PanelDefaults):
    """The curves of one measure."""

    title: Text = ""
    relations: list[Choice] = Field(default_factory=list)
    select: Query | None = None
    reference: Text | None = None
    sigma: Texts = Field(default_factory=list)
    means: Texts = Field(default_factory=list)
    thresholds: list[Threshold] = Field(default_factory=list)
    hazard: HazardEntry | None = None


class ScoreEntry(ReadingKeys):
    """Observations to score relations on: files, or the bin means printed with a relation."""

    title: Text
    files: Texts = Field(default_factory=list)
    means: Text | None = None
    relations: Texts = Field(default_factory=list)
    measure: Text | None = None
    within: Positive | None = None
    component: Component | None = None
    pairs: bool = False
    scenario: Settings = Field(default_factory=dict)


class FieldEntry(Entry):
    """An earthquake whose field is mapped under each of `relations`."""

    title: Text
    lat: Number
    lon: Number
    magnitude: Number
    strike: Number
    strike_assumed: bool = False
    relations: Texts = Field(default_factory=list)
    model: Text | None = None
    A: Positive | None = None
    C: Positive | None = None
    radius: Annotated[float, Field(ge=5, le=2000)] = 120
    files: Texts = Field(default_factory=list)
    encoding: Text | None = None
    decimal: Text | None = None
    sheet: Text | None = None
    event: Text | None = None
    each: bool = False
    scale: ScaleName | None = None
    intensity_column: Text | None = None
    column: Texts = Field(default_factory=list)
    category: Text | None = None
    corrections: Literal["estimated", "published"] = "estimated"
    pairs: bool = False
    scenario: Settings = Field(default_factory=dict)

    @property
    def read_options(self) -> ReadOptions:
        """What its keys say of how to read its files."""
        return ReadOptions(
            encoding=self.encoding,
            decimal=self.decimal,
            sheet=self.sheet,
            category=self.category,
            motions=False,
            scale=self.scale,
            intensity_column=self.intensity_column,
            columns=self.column,
            each=self.each,
            event=self.event,
        )


class ComparisonEntry(PanelEntry):
    """A comparison file of gmice-atlas: comparisons/<id>.yaml."""

    format: Format = 1
    group: Text = "Comparisons"
    order: int = 1000
    featured: bool = False
    original: Text = ""
    original_seen: bool = True
    width: Annotated[float, Field(ge=defaults.NARROWEST_FIGURE, le=defaults.WIDEST_FIGURE)] = defaults.FIGURE_WIDTH
    commentary: Paragraphs = ()
    views: list[View] = Field(default_factory=lambda: ["overlay", "differences"])  # type: ignore[arg-type]
    panels: list[PanelEntry] = Field(default_factory=list)
    scores: list[ScoreEntry] = Field(default_factory=list)
    fields: list[FieldEntry] = Field(default_factory=list)

    @property
    def named_ids(self) -> list[str]:
        """The relations and sources that it asks for by id, as against those that a query finds or excludes."""
        ids: list[str | None] = []
        for panel in (self, *self.panels):
            ids += [*(choice.id for choice in panel.relations), panel.reference, *panel.highlight, *panel.sigma]
            ids += [*panel.means, *(panel.select.source if panel.select else ())]
        ids += [name for each in self.scores for name in (*each.relations, each.means)]
        ids += [name for each in self.fields for name in (*each.relations, each.model)]
        return [name for name in ids if name]

    @property
    def files(self) -> list[str]:
        """The observations and hazard curves that it names."""
        named = [each.files for each in self.scores] + [each.files for each in self.fields]
        named += [[panel.hazard.file] for panel in (self, *self.panels) if panel.hazard]
        return [name for names in named for name in names]
