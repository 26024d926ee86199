"""The keys of a paper's checkable statements. docs/audit.md explains them."""

from typing import Annotated, Literal

from pydantic import Field

from gmice_atlas.files.entries import Entry, Number, Text, Texts, offering
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.schema.relation_keys import Degree, Positive, Settings, Window

# How far "about" and "close" reach.
ABOUT_DEGREES = 0.5


def full_id(name: str, source: str) -> str:
    """A statement names a relation by its id, or by its name in the same source."""
    return name if "/" in name else f"{source}/{name}"


class Statement(Entry):
    where: Text
    says: Text = ""


class ValueClaim(Statement):
    """A motion quoted for an intensity."""

    kind: Literal["value"]
    relation: Text
    intensity: Degree
    motion: Positive
    unit: Text | None = None
    set: Settings = Field(default_factory=dict)


class BandsClaim(Statement):
    """A table of bands that follows from an equation."""

    kind: Literal["bands"]
    relation: Text
    bands: Text
    set: Settings = Field(default_factory=dict)


class RefitClaim(Statement):
    """An equation that was fitted to the relation's printed means."""

    kind: Literal["refit"]
    relation: Text
    method: Annotated[Text, offering("ordinary", "weighted", "orthogonal")] = ""
    variance_ratio: Positive | None = None
    r: Number | None = None
    r2: Number | None = None
    residual_variance: Number | None = None
    divisor: Literal["n-2", "n-1"] | None = None


class TableClaim(Statement):
    """A count, sum, extreme, range, mean or share of a printed table's column."""

    kind: Literal["table"]
    table: Text
    column: Text
    statistic: Literal["count", "sum", "min", "max", "range", "mean", "share"]
    rows: Texts = Field(default_factory=list)
    printed: Text
    within: Positive | None = None


class ShiftClaim(Statement):
    """A change between two cells that must lie within the values of another column."""

    kind: Literal["shift"]
    table: Text
    row: Text
    before: Text
    after: Text
    by_table: Text
    by_column: Text


class RatioClaim(Statement):
    """The ratio of motions between two parameter settings."""

    kind: Literal["ratio"]
    relation: Text
    numerator: Settings
    denominator: Settings
    printed: Text
    within: Positive | None = None


class OtherCurve(Entry):
    shorthand = "relation"
    relation: Text
    set: Settings = Field(default_factory=dict)


class CurveClaim(Statement):
    """How the relation lies against other curves."""

    kind: Literal["curve"]
    relation: Text
    set: Settings = Field(default_factory=dict)
    lies: Literal["lower", "higher", "parallel", "between", "close"]
    of: Literal["intensity", "motion", "not stated"] = "intensity"
    other: OtherCurve
    second: OtherCurve | None = None
    over: Window | None = None
    at: Positive | None = None
    unit: Text | None = None
    by: Positive | None = None
    within: Positive | None = None

    @property
    def sign(self) -> int:
        """Of its intensity minus the other's. More motion at one intensity is less intensity at one motion."""
        if self.of == NOT_STATED:
            return 0
        return 1 if (self.lies == "higher") == (self.of == "intensity") else -1

    @property
    def allowance(self) -> float:
        """In degrees."""
        return float(self.within or ABOUT_DEGREES)


class UncheckedClaim(Statement):
    """A statement that the other kinds cannot express. A review lists it as not checked."""

    kind: Literal["unchecked"]
    says: Text


Claim = Annotated[
    ValueClaim | BandsClaim | RefitClaim | TableClaim | ShiftClaim | RatioClaim | CurveClaim | UncheckedClaim,
    Field(discriminator="kind"),
]


class Acknowledgement(Entry):
    """A note on a known difference. `seen` ties it to the numbers it was written for."""

    shorthand = "note"
    note: Text
    seen: Text | None = None
