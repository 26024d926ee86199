"""The keys of a relation in a source file. docs/format.md explains them."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.document import SCALAR, Entry, Number, Text, scalar
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import Range, Scale, parse_intensity, parse_scale, parse_window

Evidence = Literal["paper", "abstract", "secondary", "unverified", "missing"]
Method = Literal[
    "least squares", "weighted least squares", "orthogonal", "total least squares", "reversible", "not stated"
]
Degree = Annotated[float, scalar(parse_intensity), SCALAR]
Degrees = Annotated[Range, scalar(Range.parse), SCALAR]
Window = Annotated[Range, scalar(parse_window), SCALAR]
MeasureName = Annotated[Measure, scalar(Measure.parse), SCALAR]
ScaleName = Annotated[Scale, scalar(parse_scale), SCALAR]
Settings = dict[str, Text]


def _ascending(ends: object) -> object:
    if not isinstance(ends, list) or len(ends) != 2:
        raise AtlasError("a range needs two numbers", "Write it like [3.0, 7.3].")
    if Printed(ends[0]) >= Printed(ends[1]):
        raise AtlasError(f"the range [{ends[0]}, {ends[1]}] is reversed", "Write the lower end first.")
    return ends


def _positive(text: str) -> Printed:
    if (number := Printed(text)) <= 0:
        raise AtlasError(f"{number} must be above zero", "Check it against the source.")
    return number


Positive = Annotated[Printed, scalar(_positive), SCALAR]
Ascending = BeforeValidator(_ascending)
Limits = Annotated[tuple[Number, Number], Ascending]
Unstated = BeforeValidator(lambda value: None if value == NOT_STATED else value)


class Sigma(Entry):
    """A published standard deviation: of what, and of what kind."""

    shorthand = "value"
    value: Positive
    of: Literal["intensity", "log10 motion", "ln motion"] | None = None
    kind: Literal["observations", "bin means", "not stated"] = "not stated"
    note: Text = ""

    def __float__(self) -> float:
        return float(self.value)

    def __str__(self) -> str:
        kinds = {"observations": "scatter of observations", "bin means": "misfit of bin means"}
        return f"{self.value} in {self.of} ({kinds.get(self.kind, 'kind not stated')})"


class Coefficient(Entry):
    """A named coefficient, with its printed standard error, t and p."""

    shorthand = "value"
    value: Number
    se: Positive | None = None
    t: Number | None = None
    p: Number | None = None


class Parameter(Entry):
    """A further variable of an equation, such as magnitude."""

    shorthand = "meaning"
    meaning: Text = ""
    unit: Text = ""
    kind: Text = NOT_STATED
    role: Text = ""
    range: Limits | None = None
    default: Text | None = None
    levels: dict[str, Number] = Field(default_factory=dict)


class Segment(Entry):
    """One equation of a relation. The `up_to` keys place the breakpoint to the next."""

    equation: Text
    valid: Degrees = Range()
    where: Text = ""
    origin: Literal["fitted", "assigned"] = "fitted"
    up_to_log_motion: Number | None = None
    up_to_motion: Positive | None = None
    up_to_intensity: Degree | None = None


class Band(Entry):
    """The motions of one degree, or of several that share a band."""

    degree: Degrees
    start: Positive | None = Field(None, alias="from")
    to: Positive | None = None


class Combination(Entry):
    """Use `first`, but `then` once `first` gives the degree `from` or more."""

    first: Text
    then: Text
    start: Degree = Field(alias="from")


class Means(Entry):
    """The columns of a printed table that hold the mean motion at each degree."""

    table: Text
    intensity: Text
    motion: Text | None = None
    log_motion: Text | None = None
    count: Text | None = None
    spread: Text | None = None


class Shared(Entry):
    """Keys that a source gives for all its relations, and that one relation may override."""

    scale: ScaleName | None = None
    evidence: Evidence | None = None
    via: Text = ""
    region: Text = NOT_STATED
    component: Text = NOT_STATED
    method: Method = "not stated"
    records: Text = NOT_STATED
    parameters: dict[str, Parameter] = Field(default_factory=dict)
    note: Text = ""


class RelationEntry(Shared):
    """One relation: an equation, segments, bands or a combination; none of them if it is missing."""

    measure: MeasureName
    unit: Text | None = None
    variant: Text = ""
    where: Text = ""
    valid: Degrees = Range()
    equation: Text | None = None
    segments: Annotated[list[Segment], Field(max_length=20)] = Field(default_factory=list)
    bands: list[Band] = Field(default_factory=list)
    combine: Combination | None = None
    coefficients: dict[str, Coefficient] = Field(default_factory=dict)
    sigma: Annotated[Sigma | None, Unstated] = None
    counterpart: Text | None = None
    means: Means | None = None


Cell = Annotated[Text | None, WithJsonSchema({"type": ["string", "number", "null"]})]


class TableEntry(Entry):
    """A table as printed."""

    where: Text
    title: Text = ""
    columns: list[Text]
    rows: Annotated[list[list[Cell]], Field(min_length=1)]
    note: Text = ""
