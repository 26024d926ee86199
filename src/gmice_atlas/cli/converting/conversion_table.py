"""Converted values side by side, with their median. choosing.js does the same in the browser."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from gmice_atlas.analysis.caveats import of_use, said_once
from gmice_atlas.analysis.medians import FAR_DEGREES, FAR_FACTOR, Middle, counts, is_far, median_at, votes
from gmice_atlas.cli import common
from gmice_atlas.cli.converting.conversion import Conversion, Row
from gmice_atlas.files.numbers import fixed, significant
from gmice_atlas.files.text import NOT_STATED, with_mark
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.conditions.regions import INSIDE, NEARNESS, OWN
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import TWELVE_DEGREES
from gmice_atlas.wording import counted, listing, paragraph, say


class Group(NamedTuple):
    """The results for one value in one family of scales. Motions are in the rows' unit."""

    rows: list[tuple[Relation, Row]]
    middle: Middle
    # Whether the median is of the sources for the place itself, which it is if they are enough.
    is_own: bool


class ConversionTable:
    """`literature` has the peers of all regions, and `near` says how near each relation is to the places asked for."""

    def __init__(
        self,
        conversions: Sequence[Conversion],
        marked: set[str],
        literature: Sequence[Relation],
        near: Mapping[Relation, str | None],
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
        return [row for rows in self.converted for row in rows]

    def _groups(self) -> Iterator[Group]:
        # A place's own scale comes first.
        by_nearness = sorted(
            self.relations, key=lambda r: (NEARNESS.index(self.near[r] or OWN), r.family != TWELVE_DEGREES, r.family)
        )
        for family in distinct(relation.family for relation in by_nearness):
            for results in zip(*self.converted, strict=True):
                yield self._group(
                    [each for each in zip(self.relations, results, strict=True) if each[0].family == family]
                )

    def _group(self, rows: list[tuple[Relation, Row]]) -> Group:
        target, (first, first_row) = self.target, rows[0]
        size = first.quantity.factor(first_row["unit"])
        given = first_row["intensity"] if target == "motion" else first_row["motion"] * size
        middle = median_at([r for r in self.literature if r.family == first.family], given, target, self.component)
        for relation, row in rows:
            row["far_from_peers"] = is_far(row[target] * (size if target == "motion" else 1), middle, target)
            row["nearness"] = self.near[relation]
        counted = [(r, row[target]) for r, row in rows if counts(r, row["intensity"], row["in_range"] is not False)]
        rows.sort(key=lambda each: self._rank(each[1]))
        own = self._middle([(relation, value) for relation, value in counted if self.near[relation] in INSIDE])
        return Group(rows, own if own.has_median else self._middle(counted), own.has_median)

    def _middle(self, counted: Sequence[tuple[Relation, float]]) -> Middle:
        values = [math.log10(value) if self.target == "motion" else value for _, value in counted]
        return Middle.of(votes([relation for relation, _ in counted], values), self.target == "motion")

    def _rank(self, row: Row) -> tuple[bool, int, bool, float]:
        """Whether a range happens to be known does not count, unless it is known to exclude the value."""
        value = math.inf if math.isnan(row[self.target]) else row[self.target]
        return row["in_range"] is False, NEARNESS.index(row["nearness"] or OWN), bool(_flags(row)), value

    def records(self) -> list[Row]:
        """In the printed order, each row with the median of its group."""
        records = []
        for rows, middle, _ in self._groups():
            half = middle.ends if middle.has_quartiles else None
            records += [
                row | {"median": middle.median, "middle_half": half, "sources": middle.sources} for _, row in rows
            ]
        return records

    def print(self, places: Sequence[str]) -> None:
        if self.literature:
            self._print_candidates(listing(places))
        else:
            self._print_rows([(self.relations[0], row) for row in self.converted[0]])
        # Among many, one whose every value is out of range needs no more doubt. An assumed unit is flagged in its row.
        usable = [
            r
            for r, rows in zip(self.relations, self.converted, strict=True)
            if any(row["in_range"] is not False for row in rows)
        ]
        doubts = (
            (r, each.text)
            for r in (usable if self.literature else self.relations)
            for each in of_use(r, self.target)
            if each.word != "unit"
        )
        for sentence in said_once(doubts):
            print(f"Caveat: {sentence}")
        common.print_legend((relation.id for relation in self.relations), self.marked)

    def _print_candidates(self, place: str) -> None:
        if place and OWN not in self.near.values():
            print(say("choosing.none_of_its_own", place=place), end="\n\n")
        for group in self._groups():
            if (family := group.rows[0][0].family) != TWELVE_DEGREES:
                print(say("choosing.own_scale", scale=family))
            self._print_rows(group.rows)
            whose = say("choosing.of_its_own" if group.is_own else "choosing.with_neighbours", place=place)
            print(paragraph(whose if place else "", self._spread_sentence(group)), end="\n\n")
        far = say("choosing.far", factor=FAR_FACTOR, degrees=FAR_DEGREES)
        print(paragraph(say("choosing.by_value"), far if any(row["far_from_peers"] for row in self.rows) else ""))

    def _print_rows(self, rows: Sequence[tuple[Relation, Row]]) -> None:
        def cells(relation: Relation, row: Row) -> dict[str, str]:
            own = {
                "relation": with_mark(relation.id, self.marked),
                f"{relation.measure} ({pretty_unit(row['unit'])})": _motion_text(row),
                "intensity": fixed(row["intensity"]),
                "scale": relation.scale_words,
                **self._uncertainty(relation, row),
                "in range": {True: "yes", False: "no", None: relation.range_status}[row["in_range"]],
                "valid": relation.range_words,
                "evidence": ", ".join([relation.evidence, *_flags(row)]),
            }
            if set(self.near.values()) - {OWN, None}:
                own["region"] = f"{relation.region} ({row['nearness']})"
            if self.literature:
                own["data"] = relation.worded(relation.entry.records)
            return own | {"": ", ".join(row["settings"])}

        common.print_table(list(cells(*rows[0])), (list(cells(*row).values()) for row in rows))

    def _uncertainty(self, relation: Relation, row: Row) -> dict[str, str]:
        if "sigma_origin" not in row:
            own = (str(sigma) for sigma in relation.sigmas if float(sigma) == row["sigma"])
            return {"sigma": relation.worded(next(own, "–" if relation.sigmas else NOT_STATED))}
        chance = {} if self.threshold is None else {f"P(I ≥ {self.threshold:g})": significant(row["exceedance"])}
        return {"sigma": fixed(row["sigma"]) + " (assumed)" * row["sigma_assumed"]} | chance

    def _spread_sentence(self, group: Group) -> str:
        if not (middle := group.middle).has_median:
            return say("choosing.too_few", sources=counted(middle.sources, "source"))
        unit, values = pretty_unit(group.rows[0][1]["unit"]), (middle.median, *middle.ends)
        median, low, high = (f"{significant(v)} {unit}" if self.target == "motion" else fixed(v) for v in values)
        key = "choosing.median" if middle.has_quartiles else "choosing.median_of_few"
        return say(key, sources=middle.sources, median=median, low=low, high=high)


def _flags(row: Row) -> list[str]:
    flags = {"doubtful": "doubtful", "unit_assumed": "unit assumed", "far_from_peers": "far from its peers"}
    return [words for key, words in flags.items() if row.get(key)]


def _motion_text(row: Row) -> str:
    if not (band := row["open_band"]):
        return significant(row["motion"], 4)
    return f"from {significant(band[0], 4)}" if band[0] else f"below {significant(band[1] or math.nan, 4)}"
