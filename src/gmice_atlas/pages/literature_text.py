"""The sentences and the table on where a curve stands in the literature."""

from collections.abc import Sequence
from itertools import groupby

from gmice_atlas.analysis.literature import AtDegree, PlaceInLiterature
from gmice_atlas.files.numbers import significant
from gmice_atlas.grouping import collected
from gmice_atlas.pages.blocks import Table
from gmice_atlas.relations.scales import numeral
from gmice_atlas.wording import listing, paragraph, say

_PLACES = {"below": "overviews.below", "inside": "overviews.inside", "above": "overviews.above"}


def standing_sentence(name: str, standing: PlaceInLiterature) -> str:
    """How a curve's motions stand to the median and the middle half of the literature."""
    relation = standing.curve.relation
    if not standing.degrees:
        return say("overviews.no_standing", name=name, measure=relation.measure)

    def span(degrees: Sequence[AtDegree]) -> str:
        return "–".join(dict.fromkeys(numeral(degrees[end].spread.degree, relation.family) for end in (0, -1)))

    placed = [each for each in standing.degrees if each.spread.quantiles.has_quartiles]
    runs = collected((place, span(list(run))) for place, run in groupby(placed, lambda each: each.place))
    factors = [each.factor for each in standing.degrees]
    places = listing([say(_PLACES[place], degrees=", ".join(spans)) for place, spans in runs.items()])
    against_median = say(
        "overviews.against_median",
        name=name,
        measure=relation.measure,
        factor=" to ".join(dict.fromkeys(significant(factor, 2) for factor in (min(factors), max(factors)))),
        degrees=span(standing.degrees),
    )
    return paragraph(against_median, say("overviews.against_quartiles", places=places) if places else "")


def neighbours_sentence(standing: PlaceInLiterature) -> str:
    """The nearest relations, and the nearest of its own region, with their RMS differences."""

    def named(key: str, is_regional: bool) -> str:
        each = [
            say("review.neighbour", name=n.curve.label, rms=n.difference.rms)
            for n in standing.neighbours
            if (n.is_regional if is_regional else n.is_nearest)
        ]
        return say(key, neighbours=listing(each)) if each else ""

    return paragraph(named("review.nearest", False), named("review.regional", True))


def standing_table(standings: Sequence[tuple[str, PlaceInLiterature]]) -> Table:
    """Three rows for each named standing, and a column for each degree."""
    family = standings[0][1].curve.relation.family
    degrees = sorted({each.spread.degree for _, standing in standings for each in standing.degrees})
    rows = []
    for name, standing in standings:
        at = {each.spread.degree: _cells(each) for each in standing.degrees}
        columns = [at.get(degree, ("–",) * 3) for degree in degrees]
        titles = (name, say("review.median_row"), say("review.middle_row"))
        rows += [list(row) for row in zip(titles, *columns, strict=True)] if at else []
    header = ["Degree", *(numeral(degree, family) for degree in degrees)]
    return Table(header, rows, say("review.standing_table"), "tbl-standing")


def _cells(at: AtDegree) -> tuple[str, str, str]:
    quantiles = at.spread.quantiles
    half = "–".join(significant(end, 2) for end in quantiles.ends) if quantiles.has_quartiles else "–"
    return significant(at.motion, 2), f"{significant(quantiles.median, 2)}\u00a0({quantiles.sources})", half
