"""Observations in classes that are large enough to hide each single one."""

import numpy as np
import pandas as pd

# The mean and the SD of two would give both away.
FEWEST_IN_CLASS = 3
# In km.
_CELL_SIDES = (5, 10, 20, 50, 100, 200, 500, 1000, 2000)


def classes_of(values: pd.Series, step: float) -> pd.Series:
    """The number of each value's class of this width. A class that is too small is joined to the next."""
    steps = np.floor(values / step + 0.5)
    numbers, number, size, left = {}, 0, 0, int(steps.count())
    for each, count in steps.value_counts().sort_index().items():
        numbers[each], size, left = number, size + count, left - count
        if min(size, left) >= FEWEST_IN_CLASS:
            number, size = number + 1, 0
    return steps.map(numbers if steps.count() >= FEWEST_IN_CLASS else {})


def cell_means(sites: pd.DataFrame) -> tuple[pd.DataFrame, int]:
    """The mean residuals at the centres of square cells, and the cells' side in km.

    The side is the shortest at which three quarters of the sites lie in cells that are large enough.
    """
    residuals = sites.dropna(subset="residual").filter(["residual", "corrected"])
    for side in _CELL_SIDES:
        centres = (sites.loc[residuals.index, ["east", "north"]] / side + 0.5) // 1 * side
        cells = residuals.groupby([centres["east"], centres["north"]])
        is_large = cells.size() >= FEWEST_IN_CLASS
        if cells.size()[is_large].sum() >= 0.75 * len(residuals) or len(residuals) < FEWEST_IN_CLASS:
            break
    return cells.mean()[is_large].reset_index(), side


def large_events(frame: pd.DataFrame) -> set[str]:
    """The earthquakes whose statistics hide their single pairs."""
    sizes = frame.groupby("event").size()
    return set(sizes.index[sizes >= FEWEST_IN_CLASS])
