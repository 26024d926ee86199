"""Which relations a comparison's figure shows, and which it lacks."""

from collections import defaultdict
from dataclasses import dataclass

from gmice_atlas.analysis.comparison import MANY, MISSING, Comparison, drawn_relations
from gmice_atlas.figures.styles import Styles
from gmice_atlas.grouping import distinct
from gmice_atlas.wording import listing


@dataclass(frozen=True)
class Absent:
    """A source's relations that are not drawn. Missing ones come with their citation."""

    label: str
    cite: str | None
    what: str


@dataclass(frozen=True)
class Coverage:
    """Which relations a figure shows, and by reason those that it lacks."""

    drawn: list[str]
    left_out: list[tuple[str, list[Absent]]]

    @property
    def is_long(self) -> bool:
        """Whether more than MANY are left out."""
        return sum(len(absent) for _, absent in self.left_out) > MANY


def coverage(comparison: Comparison, styles: Styles) -> Coverage:
    """What a comparison draws, and what it leaves out for each reason."""
    selections, sources = comparison.selections, comparison.catalogue.sources
    several_measures = len({selection.measure for selection in selections}) > 1
    drawn = [
        f"{name} for {selection.measure}" if several_measures else name
        for selection in selections
        for name in styles.names(selection.curves)
    ]
    shown = set(drawn_relations(selections))
    # By reason and then by source, the words that tell which of its relations are meant.
    absent: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for relation, reason in dict.fromkeys(row for selection in selections for row in selection.left_out):
        if relation not in shown:
            measure = relation.measure if several_measures else ""
            # If another of its source's relations is drawn, this one needs a name of its own.
            has_sibling = any((r.source, r.quantity) == (relation.source, relation.quantity) for r in shown)
            own_name = "table of bands" if relation.kind == "bands" else relation.name
            variant = relation.entry.variant or (own_name if has_sibling else "")
            absent[reason][relation.source].append(" ".join(filter(None, [measure, variant])))

    def entry(reason: str, name: str) -> Absent:
        cite = sources[name].cite if reason == MISSING else None
        return Absent(sources[name].label, cite, listing(distinct(absent[reason][name])))

    return Coverage(drawn, [(reason, [entry(reason, name) for name in absent[reason]]) for reason in sorted(absent)])
