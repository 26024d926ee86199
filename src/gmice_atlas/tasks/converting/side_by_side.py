"""Converted values side by side, with their median. choosing.js does the same in the browser."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from gmice_atlas.analysis.medians import Quantiles, counts_in_median, is_far, median_at, votes
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.conditions.regions import INSIDE, NEARNESS, OWN
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import TWELVE_DEGREES
from gmice_atlas.tasks.converting.conversion import Conversion, Row


class Group(NamedTuple):
    """The results for one value in one family of scales. Motions are in the rows' unit."""

    rows: list[tuple[Gmice, Row]]
    quantiles: Quantiles
    # Whether the median is of the sources for the place itself, which it is if they are enough.
    is_own: bool


class SideBySide:
    """`literature` has the peers of all regions, and `near` says how near each relation is to the places asked for."""

    def __init__(
        self,
        conversions: Sequence[Conversion],
        marked: set[str],
        literature: Sequence[Gmice],
        near: Mapping[Gmice, str | None],
    ) -> None:
        self.relations, self.converted = (
            [each.relation for each in conversions],
            [each.rows(marked) for each in conversions],
        )
        self.target, self.threshold = conversions[0].target, conversions[0].threshold
        self.component = conversions[0].match.known.component
        self.marked, self.literature, self.near = marked, literature, near

    @property
    def rows(self) -> list[Row]:
        """Relation by relation, in the order of the values."""
        return [row for rows in self.converted for row in rows]

    def groups(self) -> Iterator[Group]:
        """One for each family of scales and each value, with its rows in order."""
        # A place's own scale comes first.
        by_nearness = sorted(
            self.relations, key=lambda r: (NEARNESS.index(self.near[r] or OWN), r.family != TWELVE_DEGREES, r.family)
        )
        for family in distinct(relation.family for relation in by_nearness):
            for results in zip(*self.converted, strict=True):
                yield self._group(
                    [each for each in zip(self.relations, results, strict=True) if each[0].family == family]
                )

    def _group(self, rows: list[tuple[Gmice, Row]]) -> Group:
        target, (first, first_row) = self.target, rows[0]
        size = first.quantity.factor(first_row["unit"])
        given = first_row["intensity"] if target == "motion" else first_row["motion"] * size
        median_of_peers = median_at(
            [r for r in self.literature if r.family == first.family], given, target, self.component
        )
        for relation, row in rows:
            row["far_from_peers"] = is_far(row[target] * (size if target == "motion" else 1), median_of_peers, target)
            row["nearness"] = self.near[relation]
        counted = [
            (r, row[target]) for r, row in rows if counts_in_median(r, row["intensity"], row["in_range"] is not False)
        ]
        rows.sort(key=lambda each: self._rank(each[1]))
        of_the_place = self._quantiles(
            [(relation, value) for relation, value in counted if self.near[relation] in INSIDE]
        )
        return Group(
            rows, of_the_place if of_the_place.has_median else self._quantiles(counted), of_the_place.has_median
        )

    def _quantiles(self, counted: Sequence[tuple[Gmice, float]]) -> Quantiles:
        values = [math.log10(value) if self.target == "motion" else value for _, value in counted]
        return Quantiles.of(votes([relation for relation, _ in counted], values), self.target == "motion")

    def _rank(self, row: Row) -> tuple[bool, int, bool, float]:
        """Whether a range happens to be known does not count, unless it is known to exclude the value."""
        value = math.inf if math.isnan(row[self.target]) else row[self.target]
        return row["in_range"] is False, NEARNESS.index(row["nearness"] or OWN), bool(flags_of(row)), value

    def records(self) -> list[Row]:
        """In the printed order, each row with the median of its group."""
        records = []
        for rows, quantiles, _ in self.groups():
            half = quantiles.ends if quantiles.has_quartiles else None
            records += [
                row | {"median": quantiles.median, "middle_half": half, "sources": quantiles.sources} for _, row in rows
            ]
        return records


def flags_of(row: Row) -> list[str]:
    """The words that mark a row as less to be trusted."""
    flags = {"doubtful": "doubtful", "unit_assumed": "unit assumed", "far_from_peers": "far from its peers"}
    return [words for key, words in flags.items() if row.get(key)]
