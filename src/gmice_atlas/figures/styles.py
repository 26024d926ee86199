"""How a source looks in every figure, and how a relation is named there."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import count

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.figures.chart import Style
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.relation import Relation

# Okabe and Ito's colours for colour-blind readers, less the yellow that vanishes on white. The lengths
# 7, 4 and 11 share no factor, so the first 44 sources differ by dashes and marker alone, as in greyscale.
COLOURS = ("#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
DASHES: tuple[tuple[float, ...], ...] = ((), (5, 1.8), (6, 1.6, 1.6, 1.6), (10, 2))
MARKERS = ("o", "s", "^", "D", "v", "P", "X", "<", ">", "*", "p")
# Dots are kept for unverified relations.
DOTTED = (1.0, 1.7)
# Curves of one source differ by how the marker is filled.
FILLS = ("full", "none", "left", "right", "top", "bottom")
MARK = "†"
# A curve over an assumed window is paler and thinner than one over its published range.
ASSUMED = Style(alpha=0.5, width=1.0)


class Styles:
    def __init__(self, catalogue: Catalogue, marked: Collection[str]) -> None:
        self.marked = marked
        pinned = {name: s.entry.style for name, s in catalogue.sources.items() if s.entry.style is not None}
        free = (slot for slot in count() if slot not in pinned.values())
        drawn = [name for name, s in catalogue.sources.items() if any(r.form for r in s.relations.values())]
        self.slots = {name: pinned[name] if name in pinned else next(free) for name in drawn}

    def of(self, relation: Relation, variant: int = 0) -> Style:
        slot = self.slots.get(relation.source, 0)
        dashes = DOTTED if relation.evidence == "unverified" else DASHES[slot % len(DASHES)]
        marker = MARKERS[slot % len(MARKERS)]
        size = {"*": 7.0, "D": 4.0, "s": 4.3}.get(marker, 5.2)
        return Style(COLOURS[slot % len(COLOURS)], dashes, marker, FILLS[variant % len(FILLS)], size=size)

    def for_curves(self, curves: Sequence[Curve], highlight: Collection[str] = ()) -> list[Style]:
        """With a `highlight` (relation or source ids), the others recede."""
        seen: dict[str, count[int]] = {}
        styles = []
        for curve in curves:
            relation = curve.relation
            style = self.of(relation, next(seen.setdefault(relation.source, count())))
            if highlight:
                chosen = relation.id in highlight or relation.source in highlight
                style = (
                    replace(style, width=2.0, layer=4) if chosen else replace(style, width=0.7, size=style.size * 0.8)
                )
            if not relation.validity.stated:
                style = replace(style, alpha=ASSUMED.alpha, width=round(style.width * 0.75, 2))
            styles.append(style if curve.parameters_inside else replace(style, alpha=0.25))
        return styles

    def name(self, relation: Relation, label: str | None = None) -> str:
        """A label with the flags that go wherever the relation is shown."""
        flags = {
            "(digitised)": relation.kind == "points",
            "(unverified)": relation.evidence == "unverified",
            "(doubtful)": bool(relation.doubtful),
            MARK: relation.id in self.marked,
        }
        return " ".join([label or relation.label, *(flag for flag, applies in flags.items() if applies)])

    def with_mark(self, relation_id: str) -> str:
        return f"{relation_id} {MARK}" if relation_id in self.marked else relation_id

    def names(self, curves: Sequence[Curve]) -> list[str]:
        """Where two curves would have one label, their ids tell them apart."""
        labels = [curve.label for curve in curves]
        return [
            self.name(curve.relation, label if labels.count(label) == 1 else f"{label} [{curve.key}]")
            for curve, label in zip(curves, labels, strict=True)
        ]
