"""The sentences and tables on the differences between a panel's curves."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.comparison import MANY, Selection
from gmice_atlas.analysis.curve import covered_degrees
from gmice_atlas.analysis.pairwise import COMPARED, Pair, pairs_in, square
from gmice_atlas.analysis.spread import may_be_an_extreme
from gmice_atlas.figures.chart import Chart
from gmice_atlas.figures.difference_charts import draws_all_pairs
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import fixed, significant
from gmice_atlas.grouping import firsts
from gmice_atlas.pages.blocks import Badge, Cell, Link, Table, source_page
from gmice_atlas.pages.pairs import pair_link, shade_of
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.wording import counted, listing, paragraph, say

MOST_PAIR_ROWS = 28
# Of more pairs than that, this many of the closest and of the farthest are tabulated.
EXTREME_ROWS = 5
# More than this tell a reader nothing, and are left to the table.
MOST_CROSSINGS = 3


class Differences:
    def __init__(self, selection: Selection, styles: Styles, panel: str) -> None:
        """`panel` names the selection to the page of a pair, if that needs its own curves; else it is empty."""
        self.panel = panel
        self.selection, self.curves, self.measure = selection, selection.curves, selection.measure
        self.styles, self.names = styles, styles.names(self.curves)
        self.pairs = pairs_in(selection.pairs, len(self.curves))
        self.compared = [pair for pair in self.pairs if pair.status == COMPARED]

    @cached_property
    def _ranked(self) -> list[Pair]:
        """The pairs that may be named, closest first: those of the subject, if it has any."""
        return self._by_size(self._of_subject)

    @property
    def _of_subject(self) -> list[Pair]:
        return [pair for pair in self.compared if self.selection.subject in pair[:2]] or self.compared

    def _by_size(self, pairs: list[Pair]) -> list[Pair]:
        """Those that are checked, and of different sources if any are."""
        voters = [curve.relation.voter for curve in self.curves]
        pairs = [pair for pair in pairs if voters[pair.first] != voters[pair.second]] or pairs
        pairs = [pair for pair in pairs if all(r.enters_statistics for r in self._others(pair))]
        return sorted(pairs, key=lambda pair: round(pair.rms, 9))

    @cached_property
    def _in_known_ranges(self) -> list[Pair]:
        return self._of_known_ranges(self._ranked)

    def _of_known_ranges(self, pairs: list[Pair]) -> list[Pair]:
        return [pair for pair in pairs if all(map(may_be_an_extreme, self._others(pair)))]

    def _others(self, pair: Pair) -> list[Gmice]:
        return [self.curves[index].relation for index in pair[:2] if index != self.selection.subject]

    def _say(self, key: str, pair: Pair, **blanks: object) -> str:
        a, b = (self.names[index] for index in sorted(pair[:2], key=lambda index: index != self.selection.subject))
        return say(key, a=a, b=b, rms=pair.rms, **blanks)

    @property
    def _has_subject(self) -> bool:
        return any(self.selection.subject in pair[:2] for pair in self.compared)

    def headline(self) -> str:
        """A sentence or two on the pair that matters most, or on why there is none."""
        if not self.compared:
            return say("differences.no_overlap", measure=self.measure)
        if self.selection.subject is not None and not self._has_subject:
            return say("differences.subject_apart", a=self.names[self.selection.subject], measure=self.measure)
        if len(self.compared) == 1 or len(self._ranked) == 1:
            pair = (self._ranked or self.compared)[0]
            is_known = all(self.curves[index].relation.validity.stated for index in pair[:2])
            return paragraph(
                self._sized("differences.only_pair", pair), "" if is_known else say("differences.over_a_window")
            )
        if not self._ranked:
            return say("differences.none_checked", measure=self.measure)
        known = self._in_known_ranges
        if self._has_subject:
            farthest = [
                self._sized("differences.subject_farthest", pair) for pair in known[-1:] if pair != self._ranked[0]
            ]
            return paragraph(self._sized("differences.subject_nearest", self._ranked[0]), *farthest)
        if len(known) == len(self.compared):
            return self._sized("differences.farthest", known[-1])
        if len(known) > 1:
            return self._sized("differences.farthest_known", known[-1])
        typical = float(np.median([pair.rms for pair in self._ranked]))
        return say("differences.typical", measure=self.measure, rms=typical, pairs=len(self._ranked))

    @cached_property
    def typical(self) -> str:
        """For many sources, and no subject: over the pairs of their first curves."""
        relations = self.selection.relations
        checked = [index for index, relation in enumerate(relations) if relation.enters_statistics]
        counted_once = set(firsts(checked, lambda index: relations[index].voter))
        if len(counted_once) <= MANY or self.selection.subject is not None:
            return ""
        if not (sizes := [pair.rms for pair in self.compared if counted_once.issuperset(pair[:2])]):
            return ""
        blanks = {"measure": self.measure, "usual": np.median(sizes), "worst": self._ranked[-1].rms}
        if self._in_known_ranges[-1:] in ([], self._ranked[-1:]):
            return say("differences.usual_and_worst", **blanks)
        return say("differences.usual_and_worst_known", known=self._in_known_ranges[-1].rms, **blanks)

    def _sized(self, key: str, pair: Pair) -> str:
        return self._say(key, pair, measure=self.measure, largest=pair.max_abs, at=self.measure.amount(pair.max_at))

    def summary(self) -> str:
        """A paragraph on the typical, the farthest and the closest pair, and on where curves cross."""
        has_extremes = len(self._in_known_ranges) > 1
        sentences = [self.typical, self.headline() if has_extremes or not self.typical else ""]
        if len(self._in_known_ranges) > 1 and not self._has_subject:
            sentences.append(self._say("differences.closest", self._in_known_ranges[0]))
        # Two curves have no table of pairs.
        if len(self.curves) == 2 and self.compared and self._is_converted(pair := self.compared[0]):
            like = {"a": self.names[0], "b": self.names[1], "published": pair.mean, "mean": pair.same_component_mean}
            sentences.append(say("differences.pair_on_one_component", **like))
        sentences += self._crossing_sentences()
        if apart := len(self.pairs) - len(self.compared):
            sentences.append(say("differences.apart", pairs=counted(apart, "pair")))
        return paragraph(*sentences)

    def _is_converted(self, pair: Pair) -> bool:
        are_unlike = self.curves[pair.first].component != self.curves[pair.second].component
        return are_unlike and not math.isnan(pair.same_component_mean)

    def _crossing_sentences(self) -> list[str]:
        if not any(pair.crossings for pair in self.compared):
            return [say("differences.no_crossing")] if self.compared else []
        crossing = [pair for pair in self._of_subject if pair.crossings]
        if sum(len(pair.crossings) for pair in crossing) > MOST_CROSSINGS:
            return []
        return [
            self._say("differences.cross", pair, motions=listing(list(map(self.measure.amount, pair.crossings))))
            for pair in crossing
        ]

    def chart_caption(self, chart: Chart) -> str:
        if draws_all_pairs(self.selection):
            sentences = [say("differences.all_pairs_caption", measure=self.measure)]
        else:
            reference = self.names[self.selection.reference]
            sentences = [say("differences.reference_caption", measure=self.measure, reference=reference)]
        if chart.shared:
            sentences.append(say("differences.small_multiples"))
        return paragraph(*sentences)

    def heat_map_caption(self) -> str:
        ordered = say("differences.by_similarity") if len(self.curves) > MANY else ""
        return paragraph(say("differences.heat_map_caption", measure=self.measure), ordered)

    def matrix(self, places: Sequence[int], anchor: str) -> Table:
        """The mean of row minus column for the curves at these places. Each cell leads to its pair."""
        means = square(self.selection.pairs, "mean", len(self.curves), antisymmetric=True)

        def cell(row: int, column: int) -> Cell:
            if math.isnan(mean := means[row, column]):
                return "–" if row == column else "×"
            link = pair_link(self.curves[row], self.curves[column], mean, 1, self.panel)
            # Without its plus signs, a large matrix fits the screen.
            is_unsigned = len(places) > MANY or not round(mean, 1)
            return replace(link, text=link.text.lstrip("+") if is_unsigned else link.text, shade=shade_of(mean))

        numbers = [str(number) for number in range(1, len(places) + 1)]
        rows = [
            [f"{number}\u00a0{self.names[row]}", *(cell(row, column) for column in places)]
            for number, row in zip(numbers, places, strict=True)
        ]
        has_gaps = any("×" in row for row in rows)
        caption = paragraph(say("differences.matrix", measure=self.measure), say("differences.cross_mark") * has_gaps)
        return Table([str(self.measure), *numbers], rows, caption, anchor, is_matrix=True)

    def pair_tables(self, anchor: str) -> list[Table]:
        """With a reference, its pairs come first and the rest are folded away."""
        if not self.selection.has_focus:
            return [self._pair_table(self.pairs, say("differences.pair_table", measure=self.measure), anchor)]
        reference = self.selection.reference
        own, rest = ([pair for pair in self.pairs if (reference in pair[:2]) == is_own] for is_own in (True, False))
        caption = say("differences.reference_pairs", measure=self.measure, reference=self.names[reference])
        others = self._pair_table(rest, say("differences.other_pairs"), f"{anchor}-others")
        fold = say("differences.fold_other_pairs", count=len(rest))
        return [self._pair_table(own, caption, anchor), replace(others, fold=fold)]

    def _pair_table(self, pairs: list[Pair], caption: str, anchor: str) -> Table:
        """The statistics of each pair in degrees or, of many, of the closest and the farthest."""
        if len(pairs) > MOST_PAIR_ROWS:
            caption = paragraph(caption, say("differences.extremes_only", pairs=len(pairs)))
            ranked = self._by_size([pair for pair in pairs if pair.status == COMPARED])
            known = self._of_known_ranges(ranked)
            ranked = known if len(known) > 1 else ranked
            pairs = ranked[:EXTREME_ROWS] + ranked[EXTREME_ROWS:][-EXTREME_ROWS:]
        if not draws_all_pairs(self.selection):
            # As in the chart: each minus the reference.
            pairs = [pair.turned() if pair.first == self.selection.reference else pair for pair in pairs]
        words = sorted({word for pair in pairs for word in self._caveats(pair)})
        notes = [f"{word.capitalize()}: {caveats.meanings()[word]}." for word in words]
        unit = self.measure.unit_label()
        header = ["A", "B", f"Overlap ({unit})", "Mean", "RMS", "Largest", "Cross at", "Caveats"]
        rows = [self._pair_row(pair) for pair in pairs]
        if any(map(self._is_converted, pairs)):
            header.insert(4, "Mean, one component")
            notes.insert(0, say("differences.one_component"))
            for row, pair in zip(rows, pairs, strict=True):
                row.insert(4, fixed(pair.same_component_mean, sign="+"))
        return Table(header, rows, caption, anchor, notes)

    def _caveats(self, pair: Pair) -> list[str]:
        return sorted({caveat.word for caveat in caveats.of_pair(self.curves[pair.first], self.curves[pair.second])})

    def _pair_row(self, pair: Pair) -> list[Cell]:
        compared = pair.status == COMPARED
        crossings = [significant(motion) for motion in pair.crossings]
        return [
            self.names[pair.first],
            self.names[pair.second],
            f"{significant(pair.overlap_low)}–{significant(pair.overlap_high)}" if compared else pair.status,
            pair_link(self.curves[pair.first], self.curves[pair.second], pair.mean, 2, self.panel) if compared else "–",
            fixed(pair.rms),
            fixed(pair.max_abs),
            ", ".join(crossings if len(crossings) <= 3 else [*crossings[:3], "…"]) or "–",
            ", ".join(self._caveats(pair)) or "–",
        ]

    def degree_tables(self, anchor: str) -> list[Table]:
        """The motion at each whole degree and, for a few curves, its ratio to the reference's."""
        fits = [curve.fit_for("motion") for curve in self.curves]
        names, degrees = self.styles.names(fits), covered_degrees(fits)
        order, reference = firsts(self.selection.order, lambda index: fits[index].key), self.selection.reference
        numerals = np.array([self.selection.numeral(degree) for degree in degrees])
        motions = np.array([curve.valid_motion(degrees) for curve in fits])
        rows: list[list[Cell]] = [
            [
                Link(names[i], source_page(fits[i].relation.source)),
                Badge(fits[i].relation.evidence),
                *map(significant, motions[i]),
            ]
            for i in order
        ]
        caption = say("differences.degree_table", measure=self.measure.axis)
        inverted = [names[i] for i in order if caveats.against_direction(fits[i].relation, "motion")]
        tables = [Table(["Relation", "Evidence", *numerals], rows, caption, anchor, _inversion_notes(inverted))]
        if len(order) > 1 and len(self.curves) <= MANY:
            shared = np.isfinite(motions[reference])
            ratios = (motions / motions[reference])[:, shared]
            rows = [[names[i], *map(significant, ratios[i])] for i in order if fits[i].key != fits[reference].key]
            caption = say("differences.ratio_table", measure=self.measure, reference=names[reference])
            tables.append(Table(["Relation", *numerals[shared]], rows, caption, f"{anchor}-ratios"))
        return tables


def _inversion_notes(inverted: list[str]) -> list[str]:
    if len(inverted) > MANY:
        return [say("differences.many_inverted", count=len(inverted))]
    return [say("differences.inverted", names=listing(inverted))] if inverted else []
