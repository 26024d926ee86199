"""The sentences and tables of the spread, years and ratio views."""

import numpy as np

from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.curve import covered_degrees
from gmice_atlas.analysis.spread import Spread, best_covered, by_year, matching_pairs, middle_of_fullest, spreads
from gmice_atlas.analysis.standing import Standing
from gmice_atlas.figures.overview_charts import ratio_name
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.numbers import significant
from gmice_atlas.pages.blocks import Table
from gmice_atlas.pages.standings import standing_sentence
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.wording import paragraph, say

FEWEST_FOR_TREND = 4


def spread_sentence(selection: Selection, styles: Styles) -> str:
    measure = selection.measure
    if not (found := spreads(selection.curves)):
        return say("overviews.no_spread", measure=measure)
    spread, names = best_covered(found), styles.names(selection.curves)
    lower_quartile, _, upper_quartile = spread.quartiles
    overall = say(
        "overviews.spread",
        degree=selection.numeral(spread.degree),
        count=spread.count,
        measure=measure,
        least=measure.amount(spread.motions[spread.lowest]),
        least_by=names[spread.lowest],
        most=measure.amount(spread.motions[spread.highest]),
        most_by=names[spread.highest],
        factor=significant(spread.factor, 2),
        lower_quartile=significant(lower_quartile),
        upper_quartile=measure.amount(upper_quartile),
    )
    if (subject := selection.subject) is None:
        return overall
    others = [curve for curve in selection.curves if curve.relation.source != selection.curves[subject].relation.source]
    return paragraph(standing_sentence(names[subject], Standing(selection.curves[subject], others)), overall)


def spread_table(selection: Selection, anchor: str) -> Table:
    def row(spread: Spread) -> list[str]:
        motions = [spread.motions[spread.lowest], *spread.quartiles, spread.motions[spread.highest]]
        factor = significant(spread.factor, 2)
        return [selection.numeral(spread.degree), str(spread.count), *map(significant, motions), factor]

    header = ["Degree", "Relations", "Least", "Lower quartile", "Median", "Upper quartile", "Most", "Most / least"]
    caption = say("overviews.spread_table", measure=selection.measure.axis)
    return Table(header, [row(spread) for spread in spreads(selection.curves)], caption, anchor)


def trend_sentence(selection: Selection, catalogue: Catalogue) -> str:
    degree, dated = by_year(selection.curves, catalogue)
    measure = selection.measure
    if len(dated) < FEWEST_FOR_TREND:
        return say("overviews.no_trend", measure=measure, degree=selection.numeral(degree))
    earlier, later = dated[: len(dated) // 2], dated[len(dated) // 2 :]
    return say(
        "overviews.trend",
        measure=measure,
        degree=selection.numeral(degree),
        earlier=measure.amount(float(np.median([each.motion for each in earlier]))),
        earlier_years=f"{earlier[0].year}–{earlier[-1].year}",
        later=measure.amount(float(np.median([each.motion for each in later]))),
        later_years=f"{later[0].year}–{later[-1].year}",
    )


class Ratios:
    """PGV/PGA at each whole degree, for each source that gives both."""

    def __init__(self, accelerations: Selection, velocities: Selection, styles: Styles) -> None:
        self.pairs = matching_pairs(accelerations.curves, velocities.curves)
        self.names = [ratio_name(*pair, styles) for pair in self.pairs]
        degrees = covered_degrees(acceleration for acceleration, _ in self.pairs)
        self.numerals = [accelerations.numeral(degree) for degree in degrees]
        self.values = np.array([v.valid_motion(degrees) / a.valid_motion(degrees) for a, v in self.pairs])

    def sentence(self) -> str:
        if not np.isfinite(self.values).any():
            return say("overviews.no_ratio")
        column = middle_of_fullest(np.isfinite(self.values).sum(axis=0).tolist())
        ratios = self.values[:, column]
        least, most = np.nanargmin(ratios), np.nanargmax(ratios)
        return say(
            "overviews.ratio",
            degree=self.numerals[column],
            least=significant(ratios[least], 2),
            least_by=self.names[least],
            most=significant(ratios[most], 2),
            most_by=self.names[most],
        )

    def table(self, anchor: str) -> Table:
        rows = [
            [name, *(significant(ratio, 2) for ratio in row)] for name, row in zip(self.names, self.values, strict=True)
        ]
        return Table(["Source", *self.numerals], rows, say("overviews.ratio_table"), anchor)
