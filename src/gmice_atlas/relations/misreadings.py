"""Warnings on a source file that loads, but perhaps not as its author means it."""

import warnings
from collections.abc import Collection, Iterator, Mapping

import numpy as np

from gmice_atlas.defaults import SCENARIO
from gmice_atlas.errors import AtlasError, MisreadingWarning, quoted
from gmice_atlas.relations.equations.parser import doubts_in
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.records import typed_equations
from gmice_atlas.relations.scales import SCALES
from gmice_atlas.relations.source import Source

# In the standard unit. None is 1, where any multiple of the logarithm vanishes.
_ORDINARY_MOTIONS = {"PGA": (10, 30, 100, 300), "SA": (3, 10, 30, 100, 300), "PGV": (0.5, 3, 10, 30)}
_OTHER_MOTIONS = (0.03, 0.3, 3, 30, 300)


def warn_of_misreadings(source: Source, ids: Collection[str] | None = None) -> None:
    """For the relations with these ids, or for all."""
    relations = {name: each for name, each in source.relations.items() if ids is None or each.id in ids}
    # The equation of an entry for each row is told of once.
    for text in dict.fromkeys(_misreadings(source, relations)):
        warnings.warn(text, MisreadingWarning, stacklevel=2)


def _misreadings(source: Source, relations: Mapping[str, Gmice]) -> Iterator[str]:
    equations = {text for relation in relations.values() for text in typed_equations(relation)}
    for name, entry in source.entry.relations.items():
        typed: dict[tuple[str | int, ...], str | None] = {("equation",): entry.equation}
        typed |= {("segments", index): segment.equation for index, segment in enumerate(entry.segments)}
        for keys, text in typed.items():
            for doubt in doubts_in(text) if text and text in equations else ():
                if doubt.read_as:
                    cause = f"{quoted(doubt.typed)} is read as {doubt.read_as}, but may mean {doubt.other}"
                    mend = "Write the one that the paper means, with * and brackets."
                else:
                    cause = f"{quoted(doubt.typed)} is left out: it may be a range or the equation's number"
                    mend = f"Move it to `valid: {doubt.other}` or to `where`. If it is a factor, write * before it."
                yield AtlasError(cause, mend, source.path, source.document.line(["relations", name, *keys])).text
    for name, relation in relations.items():
        if relation.equations and (motions := _motions_without_intensity(relation)):
            scale = SCALES[relation.scale]
            cause = (
                f"{relation.id} gives no intensity from {scale.lowest:g} to {scale.highest:g} at ordinary motions "
                f"({motions[0]:g} to {relation.quantity.amount(motions[-1])})"
            )
            mend = f"Compare its unit, its logarithm and `gmice-atlas show {relation.id}` with the paper."
            yield AtlasError(cause, mend, source.path, source.document.line(["relations", name, "equation"])).text


def _motions_without_intensity(relation: Gmice) -> tuple[float, ...]:
    """Empty if one of them gives an intensity, or if it is not known what is ordinary."""
    lacking = relation.lacks({})
    if relation.quantity.own_unit or not set(lacking) <= set(SCENARIO):
        return ()
    motions = _ORDINARY_MOTIONS.get(relation.quantity.symbol, _OTHER_MOTIONS)
    values = relation.resolve({name: SCENARIO[name] for name in lacking})
    with np.errstate(all="ignore"):
        degrees = np.asarray(relation.shape(values).intensity(np.log10(motions)))
    scale = SCALES[relation.scale]
    return () if ((degrees >= scale.lowest) & (degrees <= scale.highest)).any() else motions
