"""Differences that lead to the page of their pair."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from urllib.parse import urlencode

import numpy as np

from gmice_atlas import defaults
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.integrals import pair_statistics
from gmice_atlas.figures.chart import HEAT_STEPS
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import fixed, significant
from gmice_atlas.grouping import grouped
from gmice_atlas.pages.blocks import Cell, Link, Table, anchor
from gmice_atlas.pages.interactive.browser_curves import opening_curve
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import paragraph, say

# Of more, a relation's page lists the nearest.
MOST_OTHERS = 80


def opens_like(curve: Curve) -> bool:
    """Whether the page of a pair gives this very curve for its relation's id."""
    opening = opening_curve(curve.relation)
    return bool(opening and (opening.values, opening.span) == (curve.values, curve.span))


def pair_link(a: Curve, b: Curve, mean: float, decimals: int, panel: str = "") -> Link:
    """The mean of A - B. `panel` names the comparison's panel, if its curves are not those that the page opens with."""
    query = {"a": a.key, "b": b.key, "in": panel} if panel else {"a": a.relation.id, "b": b.relation.id}
    return Link(fixed(mean, decimals, "+"), f"pair.html?{urlencode(query, safe='/')}")


def shade_of(mean: float) -> str:
    """The class of a cell of a matrix; none for a small difference."""
    step = bisect_right(HEAT_STEPS, round(abs(mean), 6))
    return f"{'more' if mean > 0 else 'less'}{step}" if step else ""


class DifferencesFromOthers:
    """Each relation of these sources against the others of its measure, as the page of a pair opens them."""

    def __init__(self, sources: Sequence[Source], styles: Styles) -> None:
        curves = (opening_curve(relation) for source in sources for relation in source.relations.values())
        alike = grouped((c for c in curves if c and c.stretches()), lambda curve: curve.relation.measure_and_family)
        self._styles, self._alike = styles, alike
        self._places = {curve.relation: place for curves in alike.values() for place, curve in enumerate(curves)}
        self._statistics = {name: pair_statistics(curves) for name, curves in alike.items()}

    def tables(self, source: Source) -> list[Table]:
        """A folded one for each of its relations that has any other to be compared with."""
        drawn = [relation for relation in source.relations.values() if relation in self._places]
        tables = (self._table(relation.measure_and_family, self._places[relation]) for relation in drawn)
        return [table for table in tables if table.rows]

    def _table(self, kind: str, place: int) -> Table:
        curves, statistics = self._alike[kind], self._statistics[kind]
        subject, rows = curves[place], list[list[Cell]]()
        pairs = np.flatnonzero((statistics.a == place) | (statistics.b == place))
        # Pairs without overlap have NaN, which sorts last.
        for pair in pairs[np.argsort(statistics.rms[pairs], kind="stable")]:
            a, b = int(statistics.a[pair]), int(statistics.b[pair])
            other, mean = (curves[b], statistics.mean[pair]) if a == place else (curves[a], -statistics.mean[pair])
            if other.relation.enters_statistics:
                overlap = "–".join(significant(10 ** end[pair]) for end in (statistics.low, statistics.high))
                sizes = [fixed(statistics.rms[pair]), fixed(statistics.max_abs[pair]), overlap]
                cells: list[Cell] = (
                    ["–", "–", "–", "no overlap"] if math.isnan(mean) else [pair_link(subject, other, mean, 2), *sizes]
                )
                rows.append([self._styles.name(other.relation), *cells, other.relation.range_words])
        relation, name = subject.relation, self._styles.name(subject.relation)
        header = [
            "Other relation",
            "Mean",
            "RMS",
            "Largest",
            f"Overlap ({relation.quantity.unit_label()})",
            "Its range",
        ]
        nearest = say("differences.nearest_only", shown=MOST_OTHERS) if len(rows) > MOST_OTHERS else ""
        return Table(
            header,
            rows[:MOST_OTHERS],
            paragraph(say("differences.from_others", name=name, measure=relation.measure), nearest),
            anchor("tbl", "from", relation.id),
            [say("differences.from_others_note", window=subject.window, **defaults.SCENARIO)],
            fold=say("differences.from_others_fold", id=relation.id, count=len(rows), measure=relation.measure),
        )
