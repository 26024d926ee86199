"""How a source looks in every figure, and how a relation is named there."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import TypeVar

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.figures.chart import Style
from gmice_atlas.files.text import MARK
from gmice_atlas.grouping import distinct, firsts, grouped
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice

# Okabe and Ito's colours for colour-blind readers, less the yellow that vanishes on white.
COLOURS = ("#000000", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
DASHES: tuple[tuple[float, ...], ...] = (
    (),
    (5, 1.8),
    (6, 1.6, 1.6, 1.6),
    (10, 2),
    (2.6, 1.6),
    (7, 1.5, 1.4, 1.5, 1.4, 1.5),
)
# Unless a comparison asks otherwise, dots are kept for unverified relations.
DOTS: tuple[tuple[float, ...], ...] = ((1.0, 0.8), (1.0, 1.8), (1.0, 0.6, 1.0, 2.2))
NAMED_DASHES = {"solid": DASHES[0], "dashed": DASHES[1], "dotted": DOTS[0]}
K = TypeVar("K")
T = TypeVar("T")
# A curve over an assumed window is paler than one over its published range.
ASSUMED_ALPHA = 0.6
# One of many, which are not named.
BACKGROUND = Style("#a6a6a6", width=0.7, layer=2)


class Styles:
    def __init__(self, catalogue: Catalogue, marked: Collection[str]) -> None:
        self.marked = marked
        pinned = {name: s.entry.style for name, s in catalogue.sources.items() if s.entry.style is not None}
        free = (slot for slot in count() if slot not in pinned.values())
        drawn = [name for name, s in catalogue.sources.items() if any(r.form for r in s.relations.values())]
        self.slots = {name: pinned[name] if name in pinned else next(free) for name in drawn}

    def of(self, relation: Gmice) -> Style:
        """The colour and dashes of its source. An unverified relation is dotted."""
        slot = self.slots.get(relation.source, 0)
        dashes = DOTS[0] if relation.evidence == "unverified" else DASHES[slot % len(DASHES)]
        return Style(COLOURS[slot % len(COLOURS)], dashes, width=1.9 if dashes in DOTS else 1.5)

    def for_curves(
        self, curves: Sequence[Curve], highlight: Collection[str] = (), lines: Mapping[str, str] | None = None
    ) -> list[Style]:
        """A source keeps its look, unless one with a lower `style` in the same figure has its colour or its dashes.

        `highlight` has the ids of relations or sources to draw heavier, and `lines` named dashes by a curve's key.
        """
        ranked = sorted(curves, key=lambda curve: self.slots.get(curve.relation.source, 0))
        # A source's further curves take the colours that are left.
        ranked = distinct([*firsts(ranked, lambda curve: curve.relation.source), *ranked])
        colours = _distinct({curve: self.of(curve.relation).colour for curve in ranked}, COLOURS)
        dashes: dict[Curve, tuple[float, ...]] = {}
        for options in (DASHES, DOTS):
            usual_dashes = {curve: self.of(curve.relation).dashes for curve in ranked}
            wishes = _distinct({curve: each for curve, each in usual_dashes.items() if each in options}, options)
            # Where colours repeat, their curves must not share their dashes too.
            for alike in grouped(wishes, colours.get).values():
                dashes |= _distinct({curve: wishes[curve] for curve in alike}, options)
        styles = []
        for curve in curves:
            relation, named = curve.relation, (lines or {}).get(curve.key)
            style = replace(
                self.of(relation), colour=colours[curve], dashes=NAMED_DASHES[named] if named else dashes[curve]
            )
            if relation.id in highlight or relation.source in highlight:
                style = replace(style, width=max(style.width, 1.9), layer=4)
            if not relation.validity.stated:
                # Dots that were thinner too would vanish in print.
                width = style.width if style.dashes in DOTS else round(style.width * 0.8, 2)
                style = replace(style, alpha=ASSUMED_ALPHA, width=width)
            styles.append(style if curve.parameters_inside else replace(style, alpha=0.25))
        return styles

    def name(self, relation: Gmice, label: str | None = None) -> str:
        """A label with its `flags`."""
        return " ".join([label or relation.label, *self.flags(relation)])

    def flags(self, relation: Gmice) -> list[str]:
        """What goes with the relation wherever it is shown."""
        flags = {
            "(digitised)": relation.kind == "points",
            "(unverified)": relation.evidence == "unverified",
            "(doubtful)": bool(relation.doubtful),
            MARK: relation.id in self.marked,
        }
        return [flag for flag, applies in flags.items() if applies]

    def names(self, curves: Sequence[Curve]) -> list[str]:
        """Where two curves would have one label, their ids tell them apart."""
        labels = [curve.label for curve in curves]
        return [
            self.name(curve.relation, label if labels.count(label) == 1 else f"{label} [{curve.key}]")
            for curve, label in zip(curves, labels, strict=True)
        ]


def _distinct(wishes: Mapping[K, T], options: Sequence[T]) -> dict[K, T]:
    """The first to wish for a value gets it. The others get the options that are least used."""
    given = dict(firsts(wishes.items(), lambda wish: wish[1]))
    for who in wishes:
        if who not in given:
            given[who] = min(options, key=list(given.values()).count)
    return given
