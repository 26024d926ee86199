"""Converted values side by side: those in range first, then their median."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from gmice_atlas.analysis.medians import counts, quartiles, votes
from gmice_atlas.cli import common
from gmice_atlas.files.numbers import fixed, significant
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import TWELVE_DEGREES
from gmice_atlas.wording import counted, say

Row = dict[str, Any]
_ORDER = {True: 0, None: 1, False: 2}


class Group(NamedTuple):
    """The results for one value in one family of scales."""

    rows: list[tuple[Relation, Row]]
    sources: int
    # Lower quartile, median and upper quartile; None for too few sources.
    quartiles: list[float] | None


def _groups(relations: Sequence[Relation], converted: Sequence[list[Row]], target: str) -> Iterator[Group]:
    families = sorted(
        {relation.family for relation in relations}, key=lambda family: (family != TWELVE_DEGREES, family)
    )
    for family in families:
        for results in zip(*converted, strict=True):
            rows = [
                (relation, row) for relation, row in zip(relations, results, strict=True) if relation.family == family
            ]
            rows.sort(key=lambda each: (_ORDER[each[1]["in_range"]], math.isnan(each[1][target]), each[1][target]))
            counted = [(r, row) for r, row in rows if counts(r, row["intensity"], row["in_range"] is not False)]
            values = [math.log10(row[target]) if target == "motion" else row[target] for _, row in counted]
            cast = votes([relation for relation, _ in counted], values)
            if (middle := quartiles(cast)) is not None and target == "motion":
                middle = 10**middle
            yield Group(rows, len(cast), None if middle is None else middle.tolist())


def with_spreads(relations: Sequence[Relation], converted: Sequence[list[Row]], target: str) -> list[Row]:
    """In the printed order, each row with the median of its group."""
    rows = []
    for group in _groups(relations, converted, target):
        low, median, high = group.quartiles or (None, None, None)
        spread = {
            "median": median,
            "middle_half": [low, high] if median is not None else None,
            "sources": group.sources,
        }
        rows += [row | spread for _, row in group.rows]
    return rows


def print_conversions(
    relations: Sequence[Relation], converted: Sequence[list[Row]], target: str, marked: set[str]
) -> None:
    groups = list(_groups(relations, converted, target))
    if len(relations) == 1:
        _print_rows([row for group in groups for row in group.rows], marked, as_candidates=False)
    else:
        for group in groups:
            _print_rows(group.rows, marked, as_candidates=True)
            print(_spread_sentence(group, target), end="\n\n")
        print(say("choosing.rests_on"))
    by_text: dict[str, list[str]] = {}
    for relation, rows in zip(relations, converted, strict=True):
        for caveat in rows[0]["caveats"]:
            by_text.setdefault(caveat.replace(relation.id, "{}"), []).append(relation.id)
    for text, ids in by_text.items():
        print(f"Caveat: {text.replace('{}', ids[0] if len(ids) == 1 else 'each of ' + ', '.join(ids))}.")
    common.print_legend((relation.id for relation in relations), marked)


def _print_rows(rows: Sequence[tuple[Relation, Row]], marked: set[str], as_candidates: bool) -> None:

    def cells(relation: Relation, row: Row) -> list[str]:
        facts = [relation.worded(str(relation.sigma or NOT_STATED)), relation.worded(relation.entry.records)]
        return [
            common.with_mark(relation.id, marked),
            significant(row["motion"], 4),
            fixed(row["intensity"]),
            relation.scale_words,
            {True: "yes", False: "no", None: relation.range_status}[row["in_range"]],
            relation.range_words,
            relation.evidence + (", doubtful" if relation.doubtful else ""),
            *(facts if as_candidates else []),
            ", ".join(row["settings"]),
        ]

    motion = f"{rows[0][0].measure} ({pretty_unit(rows[0][1]['unit'])})"
    header = ["relation", motion, "intensity", "scale", "in range", "valid", "evidence"]
    common.print_table([*header, *(["sigma", "data"] if as_candidates else []), ""], (cells(*row) for row in rows))


def _spread_sentence(group: Group, target: str) -> str:
    if group.quartiles is None:
        return say("choosing.too_few", sources=counted(group.sources, "source"))
    unit = pretty_unit(group.rows[0][1]["unit"])
    low, median, high = (f"{significant(v)} {unit}" if target == "motion" else fixed(v) for v in group.quartiles)
    return say("choosing.median", sources=group.sources, median=median, low=low, high=high)
