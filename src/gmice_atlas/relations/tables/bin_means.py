"""The mean motion at each degree, as a paper's table gives it."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from gmice_atlas.errors import AtlasError, Faults, quoted
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import is_missing
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.scales import parse_intensity
from gmice_atlas.relations.schema.relation_keys import Means
from gmice_atlas.relations.tables.printed_tables import Table, coefficient_in, table_named

_SPREAD_HEADING = re.compile(
    r"σ|±|sigma|deviation|error|spread|scatter|(?<![a-z])(g?sd|s\.d|std|stdev|dev|se)(?![a-z])"
)


def is_of_spread(heading: str) -> bool:
    """Whether a column's heading names a standard deviation or the like."""
    return bool(_SPREAD_HEADING.search(heading.lower()))


@dataclass(frozen=True)
class BinMeans:
    """`printed` is in the relation's unit, or is its logarithm: log10 or ln."""

    where: str
    heading: str
    intensity: list[float]
    printed: list[Printed]
    logarithm: str | None
    shift: float
    counts: list[Printed] | None
    # As printed; None for a degree that has none.
    printed_spreads: list[Printed | None]
    # "factor", "log10", "ln" or "motion".
    spread_of: str
    # "geometric", "arithmetic" or "median"; None if the file does not show which.
    average: str | None

    @classmethod
    def read(cls, means: Means, tables: Mapping[str, Table], shift: float, log: str | None) -> "BinMeans":
        """Rows in which the column of motion is empty are left out."""
        table = table_named(means.table, tables)
        if (means.motion is None) == (means.log_motion is None):
            raise AtlasError("means need one column of motion", "Give either motion or log_motion.")
        of_motion, faults = "motion" if means.motion else "log_motion", Faults()
        cells = _kept_cells(means, table, of_motion)
        with faults.under("intensity"):
            degrees = [parse_intensity(cell) for cell in cells["intensity"]]
        with faults.under(of_motion):
            printed = _numbers(cells[of_motion], means.motion)
        with faults.under("count"):
            counts = _numbers(cells["count"], means.count) if means.count else None
        with faults.under("spread"):
            spreads = [_spread_in(cell, means.spread) for cell in cells.get("spread", [""] * len(cells[of_motion]))]
        faults.raise_any()
        heading, spread_of = (
            means.motion or means.log_motion or "",
            means.spread_of or _spread_of(means, printed, spreads),
        )
        return cls(
            table.where,
            heading,
            degrees,
            printed,
            None if means.motion else log or "log10",
            shift,
            counts,
            spreads,
            (log or "log10") if spread_of == "log motion" else spread_of,
            means.average or _average(heading, is_geometric=spread_of == "factor" and any(spreads)),
        )

    def log10_of(self, cells: ArrayLike) -> Floats:
        """Cells of the column as log10 of motion in the printed unit."""
        values = np.asarray(cells, dtype=float)
        if self.logarithm is None:
            return np.asarray(np.log10(values))
        return values / math.log(10) if self.logarithm == "ln" else values

    @property
    def log_motion(self) -> list[float]:
        """The log10 of each mean, in the standard unit."""
        return [self.shift + x for x in self.log10_of(self.printed).tolist()]

    @property
    def deviations(self) -> Floats:
        """Of log10 motion, NaN where there is none."""
        spreads = np.array([cell or math.nan for cell in self.printed_spreads])
        if self.spread_of == "motion":
            # As for a lognormal motion.
            spreads = np.sqrt(np.log1p((spreads / 10 ** self.log10_of(self.printed)) ** 2))
        elif self.spread_of == "factor":
            spreads = np.log(spreads)
        return np.where(spreads > 0, spreads / (1 if self.spread_of == "log10" else math.log(10)), math.nan)

    @property
    def spreads(self) -> list[float] | None:
        """As factors, for bars. A standard deviation of motion itself has no place on a logarithmic axis."""
        has_bars = any(self.printed_spreads) and self.spread_of != "motion"
        return (10 ** np.nan_to_num(self.deviations)).tolist() if has_bars else None


def _kept_cells(means: Means, table: Table, of_motion: str) -> dict[str, list[str]]:
    cells, faults = dict[str, list[str]](), Faults()
    for key in ("intensity", of_motion, "count", "spread"):
        suitable = is_of_spread if key == "spread" else lambda heading: not is_of_spread(heading)
        with faults.under(key):
            cells |= {key: table.column(name, suitable)} if (name := getattr(means, key)) else {}
    faults.raise_any()
    if not (kept := [row for row, cell in enumerate(cells[of_motion]) if not is_missing(cell)]):
        raise AtlasError("the column is empty", "Choose another.", keys=(of_motion,))
    return {key: [column[row] for row in kept] for key, column in cells.items()}


def _numbers(cells: list[str], positive_column: str | None) -> list[Printed]:
    numbers = [coefficient_in(cell).value for cell in cells]
    if positive_column and min(numbers) <= 0:
        raise AtlasError(f"column {quoted(positive_column)} holds {min(numbers)}", "Values must be above zero.")
    return numbers


def _spread_in(cell: str, column: str | None) -> Printed | None:
    """A degree with one record has a dash or a zero. In `1.21 ± 0.30`, the spread is the second number."""
    if is_missing(cell):
        return None
    both = coefficient_in(cell)
    if (spread := both.value if both.se is None else both.se) < 0:
        raise AtlasError(f"column {quoted(column)} holds {spread}", "Values must be above zero.")
    return spread or None


def _spread_of(means: Means, printed: list[Printed], spreads: list[Printed | None]) -> str:
    """A standard deviation of motion grows with the motion, and no factor is below 1."""
    pairs = np.array([(mean, spread) for mean, spread in zip(printed, spreads, strict=True) if spread]).reshape(-1, 2)
    if means.motion and len(pairs) > 2 and np.log(pairs[:, 1] / pairs[:, 0]).std() < np.log(pairs[:, 1]).std():
        return "motion"
    return "factor" if (pairs[:, 1] >= 1).all() else "log motion"


def _average(heading: str, is_geometric: bool) -> str | None:
    named = re.search("median|arithmetic", heading.lower())
    return named[0] if named else "geometric" if is_geometric else None
