"""The pairwise part of a comparison page: sentences, figures and tables."""

from dataclasses import replace
from functools import cached_property
from itertools import combinations
from typing import Any

import numpy as np

from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.comparison import MANY, Selection
from gmice_atlas.analysis.curve import covered_degrees
from gmice_atlas.analysis.pairwise import COMPARED, difference_curve, square
from gmice_atlas.figures.chart import (
    Chart,
    HeatMap,
    Key,
    Line,
    Mark,
    Panel,
    Style,
    coordinates,
    joined,
    linear_axis,
    listed,
    log_axis,
)
from gmice_atlas.figures.overlays import marker_positions
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import fixed, significant
from gmice_atlas.pages.blocks import Badge, Cell, Link, Table, counted, listing, source_page
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.scales import numeral, whole_degrees

# Up to this many curves, every pair is drawn and tabulated.
FEW = 4
MOST_PAIR_ROWS = 28
MOST_FACETS = 32


class Differences:
    def __init__(self, selection: Selection, styles: Styles) -> None:
        self.selection, self.curves, self.measure = selection, selection.curves, selection.measure
        self.names, self.looks = styles.names(self.curves), styles.for_curves(self.curves)
        first, second = np.triu_indices(len(self.curves), 1)
        # Rows of the pairwise table, with the indexes i and j of their two curves.
        self.pairs: list[Any] = list(selection.pairs.assign(i=first, j=second).itertuples())
        self.compared = [pair for pair in self.pairs if pair.status == COMPARED]
        self.all_pairs = len(self.curves) <= FEW and not selection.entry.reference

    @cached_property
    def _ranked(self) -> list[Any]:
        """Pairs from closest to farthest: of different, checked sources, if there are such pairs."""
        sources = [curve.relation.source for curve in self.curves]
        pairs = [pair for pair in self.compared if sources[pair.i] != sources[pair.j]] or self.compared
        pairs = [pair for pair in pairs if not _is_unverified(pair)] or pairs
        return sorted(pairs, key=lambda pair: round(pair.rms, 9))

    def _both(self, pair: Any) -> str:
        return f"{self.names[pair.i]} and {self.names[pair.j]}"

    def headline(self) -> str:
        if not self._ranked:
            return f"No two {self.measure} curves have a motion in common."
        pair = self._ranked[-1]
        lead = f"The farthest {self.measure} pair, {self._both(pair)},"
        if len(self.compared) == 1:
            lead = f"For {self.measure}, {self._both(pair)}"
        elif len(self._ranked) < len(self.compared):
            checked = any(map(_is_unverified, self.compared)) and not _is_unverified(pair)
            lead = f"Among {'checked' if checked else 'different'} sources, t{lead[1:]}"
        return (
            f"{lead} differ by {pair.rms:.2f} degrees RMS, "
            f"and by as much as {pair.max_abs:.2f} at {self.measure.amount(pair.max_at)}."
        )

    def summary(self) -> str:
        sentences = [self.headline()]
        if len(self._ranked) > 1:
            closest = self._ranked[0]
            sentences.append(f"The closest are {self._both(closest)}, at {closest.rms:.2f} degrees RMS.")
        crossing = [pair for pair in self.compared if pair.crossings]
        if len(crossing) > 3:
            at = np.percentile([motion for pair in crossing for motion in pair.crossings], [25, 75])
            sentences.append(
                f"Of {len(self.compared)} overlapping pairs, {len(crossing)} cross; half of the crossings lie between "
                f"{significant(at[0])} and {self.measure.amount(at[1])}."
            )
        elif crossing:
            sentences += [f"{self._both(pair)} cross at {self._crossings(pair)}." for pair in crossing]
        elif self.compared:
            sentences.append("No two curves cross where both are valid.")
        if apart := len(self.pairs) - len(self.compared):
            sentences.append(f"{counted(apart, 'pair')} cannot be compared, for lack of overlap.")
        return " ".join(sentences)

    def _crossings(self, pair: Any) -> str:
        places = [self.measure.amount(motion) for motion in pair.crossings]
        return listing(places if len(places) <= 5 else [*places[:4], f"{len(places) - 4} more motions"])

    def _line(self, a: int, b: int, style: Style, place: int, markers: int = 3) -> Line:
        x, gap = difference_curve(self.curves[a], self.curves[b])
        return Line(listed(10**x), listed(gap), style, marker_positions(listed(x), place, markers))

    def chart(self) -> tuple[Chart, str]:
        """The chart and its caption."""
        reference = self.selection.reference
        others = [index for index in self.selection.order if index != reference]
        if self.all_pairs:
            pairs = list(combinations(range(len(self.curves)), 2))
            # B's look, as in the overlay; a thinner line and A's marker where A is not the first curve.
            looks = [
                replace(self.looks[b], width=0.8, marker=self.looks[a].marker, fill=self.looks[a].fill)
                if a
                else self.looks[b]
                for a, b in pairs
            ]
            labels = [f"{self.names[a]} − {self.names[b]}" for a, b in pairs]
            caption = f"Difference in intensity at equal {self.measure}, where both relations are valid."
        else:
            pairs, looks = [(index, reference) for index in others], [self.looks[index] for index in others]
            labels = [self.names[index] for index in others]
            caption = f"Each relation minus {self.names[reference]}, at equal {self.measure} where both are valid."
        # Stepped curves would hide one another.
        stepped = len(pairs) > 1 and any(curve.relation.kind == "bands" for curve in self.curves)
        facets = stepped or len(self.curves) > MANY + 2
        lines = [
            self._line(*pair, look, place, 2 if facets else 3)
            for place, (pair, look) in enumerate(zip(pairs, looks, strict=True))
        ]
        x = log_axis(self.measure.axis, coordinates(lines, "x"), few_ticks=facets)
        y = linear_axis("Difference (degrees)", [0, *coordinates(lines, "y")], 0.08)
        zero = Line([x.low, x.high], [0, 0], Style("#555555", width=0.6, layer=2))
        if not facets:
            keys = [
                Key(label if line.x else f"{label}: no overlap", line.style)
                for label, line in zip(labels, lines, strict=True)
            ]
            return Chart([Panel(x, y, [zero, *lines], legend=keys)], aspect=0.4), caption
        ticks = whole_degrees(y.low, y.high)
        y = (
            replace(
                y,
                ticks=[(tick, f"{tick:g}".replace("-", "−")) for tick in ticks if tick % (1 + len(ticks) // 6) == 0],
            )
            if len(ticks) > 1
            else y
        )
        chosen = np.unique(np.linspace(0, len(lines) - 1, min(len(lines), MOST_FACETS)).round().astype(int))
        outlines = ((lines[i].x, lines[i].y) for i in chosen)
        context: list[Mark] = [Line(*joined(outlines), Style("#d0d0d0", width=0.4, layer=1)), zero]
        panels = [Panel(x, y, [*context, lines[index]], labels[index]) for index in chosen]
        caption += " One to a panel, with the others in grey."
        if len(chosen) < len(lines):
            caption += f" {len(chosen)} of the {len(lines)} are shown."
        return Chart(panels, 4 if len(panels) > 9 else 3, 0.5 if len(panels) > 3 else 0.8, shared=True), caption

    def heat_map(self) -> HeatMap:
        order = self.selection.order
        means = square(self.selection.pairs, "mean", len(self.curves), antisymmetric=True)[np.ix_(order, order)]
        return HeatMap([self.names[index] for index in order], listed(means.round(3)))

    def pair_table(self, anchor: str) -> Table:
        pairs, caption = self.pairs, f"A − B in degrees at equal {self.measure}."
        if len(pairs) > MOST_PAIR_ROWS:
            pairs = self._ranked if len(self._ranked) <= 10 else self._ranked[:5] + self._ranked[-5:]
            caption += f" The closest and farthest of {len(self.pairs)} pairs; pairwise.csv has them all."
        rows, codes = [], set()
        for pair in pairs:
            found = sorted({caveat.code for caveat in caveats.of_pair(self.curves[pair.i], self.curves[pair.j])})
            codes.update(found)
            compared = pair.status == COMPARED
            rows.append(
                [
                    self.names[pair.i],
                    self.names[pair.j],
                    f"{significant(pair.overlap_low)}–{significant(pair.overlap_high)}" if compared else pair.status,
                    fixed(pair.mean, sign="+"),
                    fixed(pair.rms),
                    f"{fixed(pair.max_abs)} at {significant(pair.max_at)}" if compared else "–",
                    ", ".join(map(significant, pair.crossings[:3])) + ", …" * (len(pair.crossings) > 3) or "–",
                    ", ".join(_against_sigma(pair, side) for side in "ab"),
                    " ".join(found) or "–",
                ]
            )
        notes = [
            f"Motions are in {pretty_unit(self.measure.unit)}. RMS/σ is against the published σ of A, then of B: "
            "(o) scatter of observations, (m) misfit of bin means, (?) kind not stated, – no σ. "
            "The kinds are not comparable."
        ]
        if codes:
            notes.append("Caveats: " + "; ".join(f"{code}, {caveats.MEANINGS[code]}" for code in sorted(codes)) + ".")
        header = ["A", "B", "Overlap", "Mean", "RMS", "Largest", "Cross at", "RMS/σ", "Caveats"]
        return Table(header, rows, caption, anchor, notes)

    def degree_tables(self, anchor: str) -> list[Table]:
        """The motion at each whole degree and, for a few curves, its ratio to the reference's."""
        degrees, order, reference = (
            covered_degrees(self.curves),
            self.selection.order,
            self.selection.reference,
        )
        numerals = np.array([numeral(degree, self.curves[0].relation.family) for degree in degrees])
        motions = np.array([curve.valid_motion(degrees) for curve in self.curves])
        rows: list[list[Cell]] = [
            [
                Link(self.names[i], source_page(self.curves[i].relation.source)),
                Badge(self.curves[i].relation.evidence),
                *map(significant, motions[i]),
            ]
            for i in order
        ]
        inverted = [self.names[i] for i in order if caveats.against_direction(self.curves[i].relation, "motion")]
        who = "; ".join(inverted) if len(inverted) <= MANY else f"{len(inverted)} of these relations"
        notes = [f"Inverted here, though fitted one way only or by a method not stated: {who}."] if inverted else []
        caption = f"{self.measure.axis} at each whole degree inside the range."
        tables = [Table(["Relation", "Evidence", *numerals], rows, caption, anchor, notes)]
        if len(self.curves) <= MANY:
            shared = np.isfinite(motions[reference])
            ratios = (motions / motions[reference])[:, shared]
            rows = [[self.names[i], *map(significant, ratios[i])] for i in order if i != reference]
            caption = f"{self.measure} at each shared degree, as a multiple of that of {self.names[reference]}."
            tables.append(Table(["Relation", *numerals[shared]], rows, caption, f"{anchor}-ratios"))
        return tables


def _is_unverified(pair: Any) -> bool:
    return "unverified" in (pair.evidence_a, pair.evidence_b)


def _against_sigma(pair: Any, side: str) -> str:
    kind = {"observations": "(o)", "bin means": "(m)"}.get(getattr(pair, f"sigma_kind_{side}"), "(?)")
    ratio = getattr(pair, f"rms_over_sigma_{side}")
    return f"{ratio:.1f}{kind}" if np.isfinite(ratio) else "–"
