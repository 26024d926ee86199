"""Scalars, lists, arrays and Series in; floats of the same shape out. pandas is never imported here."""

import sys
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, Protocol, TypeGuard

import numpy as np
from numpy.typing import NDArray

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import Printed

if TYPE_CHECKING:
    from pandas import Series

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
# One number, or an array of them.
Numeric = float | Floats
# Small enough for every intermediate array to stay in the processor's cache.
CHUNK = 32_768


class SeriesLike(Protocol):
    """Stands for a pandas Series in signatures, with or without pandas's type stubs."""

    @property
    def iloc(self) -> Any: ...


def _is_series(values: object) -> "TypeGuard[Series]":
    return "pandas" in sys.modules and isinstance(values, sys.modules["pandas"].Series)


def as_floats(values: Any, parse: Callable[[str], float] = Printed) -> Floats:
    """Missing values become NaN; text goes through `parse`."""
    if isinstance(values, np.ma.MaskedArray):
        return np.ma.filled(values.astype(float), np.nan)
    if _is_series(values):
        values = values.to_numpy(float if values.dtype.kind in "iuf" else object, na_value=np.nan)
    try:
        array = np.asarray(values)
        if array.dtype.kind not in "OU":
            return array.astype(float, copy=False, casting="same_kind")
        cells = np.asarray(values, dtype=object).ravel().tolist()
        parsed = {text: parse(text) for text in {cell for cell in cells if isinstance(cell, str)}}
        if "pandas" in sys.modules:
            cells = [np.nan if cell is sys.modules["pandas"].NA else cell for cell in cells]
        return np.array([parsed.get(cell, cell) for cell in cells], dtype=float).reshape(array.shape)
    except AtlasError:
        raise
    except (TypeError, ValueError):
        raise AtlasError("the values are not all numbers", "Pass a number, list, array or Series.") from None


def like(result: NDArray[Any], inputs: Sequence[object]) -> Any:
    """`result` as a plain scalar, or with the index of a Series among `inputs`."""
    series = [values for values in inputs if _is_series(values)]
    if any(not other.index.equals(series[0].index) for other in series[1:]):
        raise AtlasError("the Series have different indexes", "Align them first.")
    if series and result.shape == series[0].shape:
        return sys.modules["pandas"].Series(result, index=series[0].index, copy=False)
    return result if result.ndim else result.item()


def common_shape(arrays: Sequence[Numeric]) -> tuple[int, ...]:
    """The shape to which they broadcast, or an error that lists theirs."""
    try:
        return np.broadcast_shapes(*map(np.shape, arrays))
    except ValueError:
        shapes = ", ".join(str(np.shape(array)) for array in arrays)
        raise AtlasError(f"the shapes {shapes} do not match", "Give one value, or one per input.") from None


def chunks(size: int) -> Iterator[slice]:
    """Slices of CHUNK that cover an array of this size."""
    return (slice(start, start + CHUNK) for start in range(0, size, CHUNK))
