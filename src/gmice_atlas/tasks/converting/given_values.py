"""What a Python call gives to convert, as the command would get it."""

from os import PathLike
from pathlib import Path

import numpy as np
import pandas as pd

from gmice_atlas.errors import AtlasError


def values_or_table(given: object) -> list[str] | Path | pd.DataFrame:
    """Values become text, with "" for a missing one. A text that ends like .csv is the path of a table."""
    if isinstance(given, pd.DataFrame):
        return given
    if isinstance(given, PathLike) or (isinstance(given, str) and Path(given).suffix[1:].isalpha()):
        return Path(given)
    values: list[object] = np.ma.filled(np.ma.asarray(given, dtype=object), np.nan).ravel().tolist()
    if not values:
        raise AtlasError("no values were given", "Pass motions, degrees or a table.")
    return ["" if pd.isna(value) else str(value) for value in values]
