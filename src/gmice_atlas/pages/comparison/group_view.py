"""The view `groups`: what scale, kind, direction of fit and component can and cannot explain."""

import math
from collections.abc import Iterator, Sequence

from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.groups import COMPONENT, FEWEST_TO_COMPARE, TRAITS, UNKNOWN, Contrast, Group, Groups
from gmice_atlas.analysis.medians import FEWEST_FOR_QUARTILES, FEWEST_SOURCES
from gmice_atlas.analysis.spread import best_covered, spreads
from gmice_atlas.files.numbers import significant
from gmice_atlas.files.writing import csv_text
from gmice_atlas.pages.blocks import Section, Table, anchor
from gmice_atlas.relations.conditions.components import GEOMETRIC_MEAN, LARGER, component_ratio
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import listing, paragraph, say

_VERDICTS = {"differ": "groups.differ", "confounded": "groups.confounded", "within chance": "groups.within_chance"}


class GroupView:
    """Of the panels that have a median, each at the degree that most of its sources cover."""

    def __init__(self, selections: Sequence[Selection]) -> None:
        self.selections = [selection for selection in selections if spreads(selection.curves)]
        self.grouped = [Groups(each.curves, best_covered(spreads(each.curves)).degree) for each in self.selections]
        self.contrasts = [groups.contrasts(panels=len(self.grouped)) for groups in self.grouped]

    def findings(self) -> list[str]:
        """The first panel leads."""
        return [self.like_for_like(0), paragraph(self._widest(), self._causes())]

    def like_for_like(self, panel: int) -> str:
        """A paragraph on how far a panel's spread shrinks among sources that are alike."""
        groups, selection = self.grouped[panel], self.selections[panel]
        measure, alike = selection.measure, groups.most_alike()
        at = {"degree": selection.numeral(groups.degree), "measure": measure}
        sentences = [say("groups.overall", **at, **_summary(groups.everything, measure))]
        if alike and FEWEST_SOURCES <= len(alike.votes) < len(groups.everything.votes):
            sentences.append(say("groups.alike", scale=alike.name, **_summary(alike, measure)))
        return paragraph(*sentences)

    def _widest(self) -> str:
        """The two medians of one trait that lie farthest apart, as a description and no claim."""
        groups, measure = self.grouped[0], self.selections[0].measure
        ends = []
        for of_trait in groups.by_trait.values():
            if len(known := [g for g in of_trait if g.name != UNKNOWN and len(g.votes) >= FEWEST_SOURCES]) > 1:
                ends.append((min(known, key=lambda g: g.motion), max(known, key=lambda g: g.motion)))
        if not ends:
            return ""
        least, most = max(ends, key=lambda pair: pair[1].motion / pair[0].motion)
        texts = [
            say("groups.one", median=measure.amount(g.motion), name=g.name, count=len(g.votes)) for g in (least, most)
        ]
        return say("groups.widest", trait=least.trait, measure=measure, least=texts[0], most=texts[1])

    def _most_by_component(self, panel: int) -> str:
        """The gap between the two usual components, against the width of the sources' spread in log motion."""
        measure, quantiles = self.selections[panel].measure, self.grouped[panel].everything.quantiles
        low, high = quantiles.ends
        if not (ratio := component_ratio(measure, LARGER, GEOMETRIC_MEAN)) or not high > low * ratio:
            return ""
        share, factor = math.log(ratio) / math.log(high / low), significant(high / low, 2)
        sources = say("groups.spread_of_half" if quantiles.has_quartiles else "groups.spread_of_all")
        return say("groups.component_share", measure=measure, ratio=ratio, share=share, sources=sources, factor=factor)

    def _on_one_component(self, panel: int) -> str:
        groups = self.grouped[panel]
        (count, common), published = groups.on_one_component(), groups.everything.quantiles
        if not count:
            return ""
        before, after = (quantiles.ends[1] / quantiles.ends[0] for quantiles in (published, common))
        measure = self.selections[panel].measure
        return say(
            "groups.on_one_component", count=count, total=published.sources, measure=measure, before=before, after=after
        )

    def _causes(self) -> str:
        shown = [
            self._contrast_sentence(contrast, selection.measure)
            for selection, contrasts in zip(self.selections, self.contrasts, strict=True)
            for contrast in contrasts
            if contrast.verdict == "differ"
        ]
        return paragraph(*shown) or say("groups.no_cause", traits=listing(list(TRAITS)).replace(" and ", " or "))

    @staticmethod
    def _contrast_sentence(contrast: Contrast, measure: Measure) -> str:
        upper, lower, (other, value) = contrast.upper, contrast.lower, contrast.confounder or ("", "")
        gap = say(
            "groups.gap",
            measure=measure,
            upper=upper.name,
            lower=lower.name,
            factor=significant(upper.motion / lower.motion, 2),
            upper_count=len(upper.votes),
            lower_count=len(lower.votes),
        )
        return paragraph(gap, say(_VERDICTS[contrast.verdict], trait=upper.trait, other=other, value=value))

    def sections(self, page_id: str) -> Iterator[Section]:
        """One for each trait, with its sentences and its table."""
        for number, trait in enumerate(TRAITS):
            table = self._table(trait, anchor("tbl", page_id, "groups", number))
            yield Section(say("groups.title", trait=trait), [paragraph(*self._sentences(trait)), table])

    def _sentences(self, trait: str) -> Iterator[str]:
        for panel in range(len(self.selections)) if trait == COMPONENT else ():
            yield paragraph(self._most_by_component(panel), self._on_one_component(panel))
        untested = []
        for selection, contrasts in zip(self.selections, self.contrasts, strict=True):
            of_trait = [contrast for contrast in contrasts if contrast.upper.trait == trait]
            yield from (self._contrast_sentence(contrast, selection.measure) for contrast in of_trait)
            untested += [] if of_trait else [selection.title]
        if untested:
            yield say("groups.too_small", measures=listing(untested), fewest=FEWEST_TO_COMPARE)
        for group in self.grouped[0].by_trait[trait]:
            if group.only_region and group.name != UNKNOWN:
                yield say("groups.one_region", name=group.name, trait=trait, region=group.only_region)

    def _table(self, trait: str, label: str) -> Table:
        by_name = [{group.name: group for group in groups.by_trait[trait]} for groups in self.grouped]
        names = sorted(
            dict.fromkeys(name for of_panel in by_name for name in of_panel), key=lambda name: name == UNKNOWN
        )
        rows = [[name, *(cell for of_panel in by_name for cell in _cells(of_panel.get(name)))] for name in names]
        columns = ("sources", "median", "middle half", "least–most")
        header = [trait.capitalize(), *(f"{each.title}: {name}" for each in self.selections for name in columns)]
        places = [
            f"{selection.measure.axis} at {selection.numeral(groups.degree)}"
            for selection, groups in zip(self.selections, self.grouped, strict=True)
        ]
        caption = say(
            "groups.table", places=listing(places), trait=trait, median=FEWEST_SOURCES, half=FEWEST_FOR_QUARTILES
        )
        return Table(header, rows, caption, label)

    def csv(self) -> str:
        """Each source's vote in each of its groups, at every degree."""
        rows = [
            [selection.title, selection.measure.unit, spread.degree, group.trait, group.name, source, 10**vote]
            for selection in self.selections
            for spread in spreads(selection.curves)
            for groups in Groups(selection.curves, spread.degree).by_trait.values()
            for group in groups
            for source, vote in group.votes.items()
        ]
        return csv_text(["panel", "unit", "intensity", "trait", "group", "source", "motion"], rows)


def _summary(group: Group, measure: Measure) -> dict[str, object]:
    quantiles = group.quantiles
    key, (low, high) = "groups.half" if quantiles.has_quartiles else "groups.all_of_few", quantiles.ends
    spread = say(key, low=significant(low), high=measure.amount(high), factor=significant(high / low, 2))
    return {"count": quantiles.sources, "median": measure.amount(quantiles.median), "spread": spread}


def _cells(group: Group | None) -> list[str]:
    if group is None:
        return ["0", "–", "–", "–"]
    least, low, median, high, most = map(significant, group.quantiles[1:])
    return [str(len(group.votes)), median, "–".join(dict.fromkeys([low, high])), "–".join(dict.fromkeys([least, most]))]
