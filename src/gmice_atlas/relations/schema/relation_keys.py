"""The keys of a relation in a source file. templates/sentences/keys.yaml describes each."""

import math
import re
from collections.abc import Container
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema
from pydantic.json_schema import SkipJsonSchema

from gmice_atlas.errors import AtlasError, quoted, under
from gmice_atlas.files.entries import BLANK, SCALAR, Entry, Number, OneOrMore, Text, Texts, offering, scalar
from gmice_atlas.files.numbers import UNSIGNED, Printed, above_zero, typed_number, with_error
from gmice_atlas.files.pasted import pasted_rows
from gmice_atlas.files.text import NOT_SEEN, NOT_STATED, plain
from gmice_atlas.relations.conditions.components import COMPONENTS
from gmice_atlas.relations.measures import UNITS
from gmice_atlas.relations.scales import SCALES, Range, Scale, numeral, parse_intensity, parse_scale, parse_window
from gmice_atlas.relations.schema.intervals import interval_ends
from gmice_atlas.relations.schema.methods import USUAL_METHODS

Evidence = Literal["paper", "abstract", "secondary", "own-fit", "unverified", "missing"]
# The whole source was at hand, so what an entry lacks is not stated there.
SEEN_WHOLE = ("paper", "own-fit")
Basis = Literal["regression", "standard", "rule of thumb"]
Degree = Annotated[float, scalar(parse_intensity), SCALAR]
Window = Annotated[Range, scalar(parse_window), SCALAR]
ScaleName = Annotated[Scale, scalar(parse_scale), offering(*SCALES, NOT_SEEN)]
Settings = dict[str, Text]
MEASURES = [*(symbol for symbol in UNITS if symbol != "SA"), "SA(0.3)", "SA(1.0)", "SA(3.0)"]
_UNITS = dict.fromkeys(unit for units in UNITS.values() for unit in units)
_KINDS = ("epicentral", "hypocentral", "rupture", "Joyner-Boore", "moment", "local", "surface-wave", "body-wave", "JMA")
SIGMA_SUBJECTS = ("intensity", "log10 motion", "ln motion")


def _logarithm(text: str) -> str | None:
    if text.strip().lower() in (NOT_STATED, NOT_SEEN):
        return None
    if function := {"10": "log10", "log10": "log10", "e": "ln", "ln": "ln"}.get(text.strip().lower()):
        return function
    raise AtlasError(f"`log` cannot be {quoted(text)}", "Write 10 or e, whichever the paper means by log.")


def _degrees_of_a_band(text: str) -> Range:
    """`X+` has no upper end. A seven-degree scale's 5+ is a class of its own, and is not read so."""
    if open_ended := re.fullmatch(r"([IVXivx]+|[89]|1[012]) ?\+", text.strip()):
        return Range(parse_intensity(open_ended[1]))
    return Range.parse(text)


Positive = Annotated[Printed, scalar(lambda text: above_zero(typed_number(text))), SCALAR]


class ValueWithError(Entry):
    """Its `value` and `se` may be written together, like 3.1 ± 0.2."""

    shorthand = "value"

    @classmethod
    def tidied(cls, given: dict[str, Any]) -> dict[str, Any]:
        """With a value like 3.1 ± 0.2 split into `value` and `se`."""
        if not isinstance(given.get("value"), str):
            return given
        value, error = with_error(given["value"])
        if error and "se" in given:
            raise AtlasError("the error is given twice", "Keep the ± or `se`.")
        return given | {"value": value} | ({"se": error} if error else {})


class SigmaEntry(ValueWithError):
    """A published standard deviation: of what, and of what kind."""

    value: Positive | None = None
    column: Text | None = None
    se: Positive | None = None
    of: Annotated[Text, offering(*SIGMA_SUBJECTS)] | None = None
    kind: Literal["observations", "bin means", "not stated"] = "not stated"
    valid: Annotated[Range, scalar(Range.parse), SCALAR] | None = None
    note: Text = ""


def _sigmas(given: object) -> object:
    """One sigma, a list of them, or a mapping like {MMI: 0.73, log PGA: 0.39}."""
    if given in (NOT_STATED, NOT_SEEN):
        return []
    if isinstance(given, dict) and given.keys().isdisjoint(("value", "column", "of")):
        shared = {key: given[key] for key in ("kind", "valid", "note") if key in given}
        return [{"of": key, "value": value} | shared for key, value in given.items() if key not in shared] or [given]
    return given if isinstance(given, list) else [given]


Sigmas = Annotated[list[SigmaEntry], BeforeValidator(_sigmas)]


class Coefficient(ValueWithError):
    """A named coefficient, with its printed standard error, t and p."""

    value: Number
    se: Positive | None = None
    t: Number | None = None
    p: Number | None = None


class TableRow(Entry):
    """The row, or the column, of a table that holds a relation's coefficients."""

    table: Text
    row: Text | None = None
    column: Text | None = None


class Parameter(Entry):
    """A further variable of an equation, such as magnitude."""

    shorthand = "meaning"
    meaning: Text = ""
    unit: Text = ""
    kind: Annotated[Text, offering(*_KINDS)] = NOT_STATED
    role: Annotated[Text, offering("site", "component", "region")] = ""
    range: Annotated[tuple[Number | None, Number | None] | None, WithJsonSchema({"type": ["array", "string"]})] = None
    default: Text | None = None
    levels: dict[str, Number] = Field(default_factory=dict)

    @classmethod
    def tidied(cls, given: dict[str, Any]) -> dict[str, Any]:
        """With a range in words turned into its two ends."""
        if given.get("range") in (None, BLANK):
            return given
        with under("range"):
            return given | {"range": interval_ends(given["range"], str(given.get("unit", "")))}

    def called(self, name: str) -> str:
        """What users and tables call the parameter that the paper calls `name`."""
        return self.role or name

    def is_set(self, name: str, settings: Container[str]) -> bool:
        """Whether the settings give it, by its name or by its role."""
        return name in settings or self.role in settings

    @property
    def limits(self) -> tuple[float, float]:
        """The ends of its range, infinite where none is stated."""
        low, high = self.range or (None, None)
        return -math.inf if low is None else low, math.inf if high is None else high

    def range_text(self, between: str) -> str:
        """Its range in words, with `between` joining two ends."""
        low, high = self.range or (None, None)
        return f"up to {high}" if low is None else f"from {low}" if high is None else f"{low}{between}{high}"


class SegmentEntry(Entry):
    """One equation of a relation. A condition after it, or an `up_to` key, places the breakpoint to the next."""

    shorthand = "equation"
    equation: Text
    valid: Texts = Field(default_factory=list)
    where: Text = ""
    origin: Literal["fitted", "assigned"] = "fitted"
    sigma: Sigmas = Field(default_factory=list)
    up_to_log_motion: Text | None = None
    up_to_motion: Text | None = None
    up_to_intensity: Text | None = None


class Band(Entry):
    """The motions of one degree, or of several that share a band."""

    degree: Annotated[Range, scalar(_degrees_of_a_band), SCALAR]
    start: Positive | None = Field(None, alias="from")
    to: Positive | None = None
    upper_half_from: Positive | None = None

    @property
    def degrees(self) -> tuple[float, float]:
        """An open top band, like X+, counts as its lowest degree."""
        return self.degree.ends(0, self.degree.low or 0)

    @property
    def name(self) -> str:
        """Its degrees as printed, like V, II–III or X+."""
        return f"{numeral(self.degrees[0])}+" if self.degree.high is None else str(self.degree)


def _points(given: object) -> object:
    rows = pasted_rows(given, 2) if isinstance(given, str) else given
    for index, row in enumerate(rows if isinstance(rows, list) else ()):
        if not isinstance(row, list) or len(row) != 2:
            raise AtlasError(
                "a point needs two numbers", "Write [intensity, motion], with decimal points.", keys=(index,)
            )
    return rows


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
    spread_of: Literal["factor", "log motion", "motion"] | None = None
    average: Literal["geometric", "arithmetic", "median"] | None = None


class ReadingKeys(Entry):
    """How files of observations are read and paired."""

    unit: Text | None = None
    encoding: Text | None = None
    decimal: Text | None = None
    sheet: Text | None = None
    scale: ScaleName | None = None
    each: bool = False
    intensity_column: Text | None = None
    column: Texts = Field(default_factory=list)
    absolute: bool = False


class FitRecord(ReadingKeys):
    """The files and options from which `fit` derived a relation, so that `refit` can do it again."""

    files: Annotated[list[str], OneOrMore, WithJsonSchema({"type": ["array", "string"]})]
    method: Text = "means"
    form: Text = "line"
    breakpoint: Number | None = None
    variance_ratio: Number | None = None
    valid: Window | None = None
    step: Number | None = None
    seed: Annotated[int, Field(ge=0)] = 0
    within: Number | None = None
    seen: Text = ""
    wrote: Text = ""


class Shared(Entry):
    """Keys that a source gives for all its relations, and that one relation may override."""

    scale: ScaleName | None = None
    evidence: Evidence | None = None
    log: Annotated[str | None, scalar(_logarithm), offering(10, "e")] | None = None
    exact: bool = False
    via: Text = ""
    region: Text = NOT_STATED
    component: Annotated[Text, offering(*COMPONENTS)] = NOT_STATED
    method: Annotated[Text, offering(*USUAL_METHODS)] = NOT_STATED
    basis: Basis | None = None
    records: Text = NOT_STATED
    unit_assumed: bool = False
    doubtful: Text = ""
    warning: Text = ""
    parameters: dict[str, Parameter] = Field(default_factory=dict)
    note: Text = ""


class RelationEntry(Shared):
    """One relation: an equation, segments, bands, points or a combination; none of them if it is missing."""

    measure: Annotated[Texts, offering(*MEASURES, also=["array"])] = Field(default_factory=list)
    unit: Annotated[Texts, offering(*_UNITS, also=["array"])] = Field(default_factory=list)
    symbol: Text = ""
    variant: Text = ""
    where: Text = ""
    valid: Texts = Field(default_factory=list)
    equation: Text | None = None
    segments: Annotated[list[SegmentEntry], Field(max_length=20)] = Field(default_factory=list)
    bands: list[Band] = Field(default_factory=list)
    points: Annotated[
        list[tuple[Degree, Positive]], BeforeValidator(_points), WithJsonSchema({"type": ["array", "string"]})
    ] = Field(default_factory=list)
    combine: Combination | None = None
    coefficients: dict[str, Coefficient] = Field(default_factory=dict)
    # The keys table, row and column of `coefficients`.
    table_row: SkipJsonSchema[TableRow | None] = None
    for_each_row: Text | None = None
    sigma: Sigmas = Field(default_factory=list)
    # Whether `sigma` is "not stated", as against left out or "not seen".
    lacks_sigma: SkipJsonSchema[bool] = False
    counterpart: Text | None = None
    means: Means | None = None
    fit: FitRecord | None = None

    @classmethod
    def tidied(cls, given: dict[str, Any]) -> dict[str, Any]:
        """With the reference to a row of a table set apart from the named coefficients."""
        given = given | ({"lacks_sigma": True} if given.get("sigma") == NOT_STATED else {})
        coefficients = given.get("coefficients")
        table = coefficients.get("table") if isinstance(coefficients, dict) else None
        # A coefficient that happens to be called "table" is a number.
        if (
            not isinstance(coefficients, dict)
            or not isinstance(table, str)
            or re.fullmatch(rf"[-+]?{UNSIGNED}", plain(table))
        ):
            return given
        row = {key: value for key, value in coefficients.items() if key in TableRow.model_fields}
        return given | {"table_row": row, "coefficients": {k: v for k, v in coefficients.items() if k not in row}}


Cell = Annotated[Text | None, WithJsonSchema({"type": ["string", "number", "boolean", "null"]})]


class TableEntry(Entry):
    """A table as printed."""

    where: Text = ""
    title: Text = ""
    columns: list[Text] = Field(default_factory=list)
    rows: Annotated[list[list[Cell]], Field(min_length=1), WithJsonSchema({"type": ["array", "string"]})]
    note: Text = ""

    @classmethod
    def tidied(cls, given: dict[str, Any]) -> dict[str, Any]:
        """With rows that were pasted as text cut into cells."""
        rows, columns = given.get("rows"), given.get("columns")
        if not isinstance(rows, str):
            return given
        with under("rows"):
            header, *rest = pasted_rows(rows, len(columns) if isinstance(columns, list) else None)
        if columns is None or header == columns:
            return given | {"columns": header, "rows": rest}
        return given | {"rows": [header, *rest]}
