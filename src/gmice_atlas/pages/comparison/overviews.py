"""The sentences and tables of the spread, years and ratio views."""

import numpy as np

from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.curve import covered_degrees
from gmice_atlas.analysis.literature import PlaceInLiterature
from gmice_atlas.analysis.medians import FEWEST_FOR_QUARTILES, counted_motions, votes
from gmice_atlas.analysis.spread import (
    Spread,
    Vote,
    best_covered,
    by_year,
    extremes,
    matching_pairs,
    may_be_an_extreme,
    middle_of_fullest,
    spreads,
    trend,
)
from gmice_atlas.defaults import CONFIDENCE, DAMAGING_DEGREE
from gmice_atlas.figures.overview_charts import ratio_name
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import settled, significant
from gmice_atlas.grouping import distinct
from gmice_atlas.pages.blocks import Table
from gmice_atlas.pages.literature_text import standing_sentence
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.scales import TWELVE_DEGREES
from gmice_atlas.wording import counted, listing, paragraph, say


def spread_sentence(selection: Selection, styles: Styles) -> str:
    """On the median and the spread at the best covered degree, after the subject's place if there is one."""
    measure = selection.measure
    if not (by_degree := spreads(selection.curves)):
        return say("overviews.no_spread", measure=measure)
    spread, names = best_covered(by_degree), styles.names(selection.curves)
    low, high = spread.quantiles.ends
    overall = say(
        "overviews.median" if spread.quantiles.has_quartiles else "overviews.median_of_few",
        degree=selection.numeral(spread.degree),
        count=spread.quantiles.sources,
        measure=measure,
        median=measure.amount(spread.quantiles.median),
        low=significant(low),
        high=measure.amount(high),
    )
    if (subject := selection.subject) is None:
        return overall
    place = PlaceInLiterature(selection.curves[subject], selection.curves)
    return paragraph(standing_sentence(names[subject], place), overall)


def extremes_sentence(selection: Selection, styles: Styles) -> str:
    """The least and the most motion there, as in the table. A source is named only if its range is known."""
    if not (by_degree := spreads(selection.curves)):
        return ""

    def end(vote: Vote) -> str:
        motion = selection.measure.amount(vote.motion)
        names = distinct(styles.name(relation, relation.source_label) for relation in vote.relations)
        return say("overviews.by_source", motion=motion, name=listing(names)) if vote.is_in_known_range else motion

    least, *_, most = sorted(best_covered(by_degree).votes.values(), key=lambda vote: settled(vote.motion))
    return say("overviews.ends", least=end(least), most=end(most), factor=significant(most.motion / least.motion, 2))


def damage_sentence(selection: Selection) -> str:
    """On the motions at a damaging degree; empty if too few sources reach it."""
    family, measure = selection.curves[0].relation.family, selection.measure
    at_degree = [each for each in spreads(selection.curves) if each.degree == DAMAGING_DEGREE]
    if family != TWELVE_DEGREES or not (at_degree and at_degree[0].quantiles.has_quartiles):
        return ""
    _, least, lower, _, upper, most = at_degree[0].quantiles
    return say(
        "overviews.at_damage",
        degree=selection.numeral(DAMAGING_DEGREE),
        least=significant(least),
        most=measure.amount(most),
        factor=significant(most / least, 2),
        lower=significant(lower),
        upper=significant(upper),
    )


def spread_table(selection: Selection, anchor: str) -> Table:
    """The quantiles of the sources' motions at each degree."""

    def row(spread: Spread) -> list[str]:
        sources, *motions = spread.quantiles
        factor = significant(spread.quantiles.most / spread.quantiles.least, 2)
        return [selection.numeral(spread.degree), str(sources), *map(significant, motions), factor]

    header = ["Degree", "Sources", "Least", "Lower quartile", "Median", "Upper quartile", "Most", "Most / least"]
    caption = say("overviews.votes_table", measure=selection.measure.axis, fewest=FEWEST_FOR_QUARTILES)
    return Table(header, [row(spread) for spread in spreads(selection.curves)], caption, anchor)


def trend_sentence(selection: Selection, catalogue: Catalogue) -> str:
    """Whether the motion at one degree has changed with the year of publication."""
    degree, dated = by_year(selection.curves, catalogue)
    about = {"measure": selection.measure, "degree": selection.numeral(degree)}
    if (with_year := trend(dated, degree)) is None:
        return say("overviews.no_trend", **about)
    key = (
        "overviews.trend_up"
        if with_year.low > 1
        else "overviews.trend_down"
        if with_year.high < 1
        else "overviews.trend_none"
    )
    changes = {name: 100 * (getattr(with_year, name) - 1) for name in ("factor", "low", "high")}
    years = f"{dated[0].year}–{dated[-1].year}"
    return say(key, count=with_year.sources, years=years, level=CONFIDENCE, **about, **changes)


class Ratios:
    """PGV/PGA at each whole degree, for each source that gives both."""

    def __init__(self, accelerations: Selection, velocities: Selection, styles: Styles) -> None:
        self.pairs = matching_pairs(accelerations.curves, velocities.curves)
        self.names = [ratio_name(*pair, styles) for pair in self.pairs]
        degrees = covered_degrees(acceleration for acceleration, _ in self.pairs)
        self.numerals = [accelerations.numeral(degree) for degree in degrees]
        self.values = np.array([v.valid_motion(degrees) / a.valid_motion(degrees) for a, v in self.pairs])
        self.counted = np.array([counted_motions(v, degrees) / counted_motions(a, degrees) for a, v in self.pairs])

    def sentence(self) -> str:
        """On the PGV/PGA that the sources imply at the best covered degree."""
        if not np.isfinite(self.values).any():
            return say("overviews.no_ratio")
        column = middle_of_fullest(np.isfinite(self.values).sum(axis=0).tolist())
        ratios = self.counted[:, column]
        if not (logs := list(votes([a.relation for a, _ in self.pairs], np.log10(ratios)).values())):
            return say("choosing.too_few", sources=counted(0, "source"))
        median = significant(10 ** np.median(logs), 2)
        middle = say(
            "overviews.median_ratio", degree=self.numerals[column], sources=counted(len(logs), "source"), median=median
        )
        if not (ends := extremes(ratios, [all(may_be_an_extreme(c.relation) for c in pair) for pair in self.pairs])):
            return middle
        least, most = (significant(ratios[end], 2) for end in ends)
        least_by, most_by = (self.names[end] for end in ends)
        return paragraph(
            middle, say("overviews.ratio_extremes", least=least, least_by=least_by, most=most, most_by=most_by)
        )

    def table(self, anchor: str) -> Table:
        """Each source's PGV/PGA at each degree."""
        rows = [
            [name, *(significant(ratio, 2) for ratio in row)] for name, row in zip(self.names, self.values, strict=True)
        ]
        return Table(["Source", *self.numerals], rows, say("overviews.ratio_table"), anchor)
