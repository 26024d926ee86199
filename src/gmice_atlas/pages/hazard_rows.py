"""The cells of a hazard study's table, on a page or in a terminal."""

import math

from gmice_atlas.analysis.hazard.exceedances import probability
from gmice_atlas.analysis.hazard.hazard_study import HazardStudy
from gmice_atlas.files.numbers import fixed


def hazard_cells(study: HazardStudy, key: str, site: int) -> list[str]:
    """The weight if there are any, the σ, the probability of each degree and the intensity at each return period."""
    result, branch = study.results[key], study.branches.get(key)
    cells = [f"{branch.weight:.3g}" if branch else ""] if study.weights else []
    cells.append(study.sigma_words(key))
    for column, (rate, outside) in enumerate(zip(result.rates[site], result.outside[site], strict=True)):
        if column < len(study.degrees):
            value = "–" if math.isnan(rate) else f"{probability(rate):#.3g}"
        else:
            value = fixed(result.degrees[site, column], 1)
        cells.append(
            value + ("" if math.isnan(outside) else f" ({outside:.0%})") + "?" * bool(result.doubt[site, column])
        )
    return cells


def spread_cells(study: HazardStudy, site: int) -> list[list[str]]:
    """A row for the same columns, if there are return periods and several relations."""
    if not study.periods or len(study.branches) < 2:
        return []
    blanks = [""] * (1 + bool(study.weights) + len(study.degrees))
    return [[*blanks, *(fixed(study.spread(site, period), 1) for period in study.periods)]]
