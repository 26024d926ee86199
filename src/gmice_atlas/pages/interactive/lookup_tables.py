"""A curve's conversions as tables, so that the browser needs no rule of its own.

A row is [given, result, is_compared]: log10 motion and intensity, or the reverse. The result is null where it is
known to be out of range, and `is_compared` is 0 beyond an assumed range too. Between rows the result is a straight
line, unless they are closer than JUMP; then the nearer one holds.
"""

import math
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.scatter import NoScatterError

JUMP = 1e-6
# How far from an edge the rows on either side of it stand, and how far a straight line may miss the curve.
_BESIDE, _TOLERANCE = JUMP / 10, 1e-4
_LOG_MOTIONS = (-30.0, 30.0)
_FAR_DEGREES, _FAR_LOG_MOTIONS = (-6.0, 6.0, 18.0), (-12.0, 1.0, 12.0)

Row = list[float | None]


def lookup_tables(curve: Curve) -> dict[str, list[Row]]:
    """For each direction, rows between which the browser interpolates, in degrees and log10 motion."""
    relation, breaks = curve.relation, np.array(curve.shape.breaks, dtype=float)
    degrees = np.r_[np.arange(0, 12.5, 0.5), relation.limits, curve.degrees]
    edges = np.r_[
        _LOG_MOTIONS, curve.span, breaks, curve.log_motion(degrees), np.log10([*filter(None, relation.valid_motion)])
    ]
    # Rounded to what a reader would type, since an edge itself may belong to either side.
    typed = np.log10([float(f"{10**x:.11g}") for x in edges[np.abs(edges) <= _LOG_MOTIONS[1]]])
    heights = curve.intensity(np.r_[breaks - _BESIDE, breaks + _BESIDE])

    def to_intensity(x: Floats) -> Floats:
        result, inside = relation.convert_by(curve.shape, 10**x, "intensity")
        return np.column_stack([x, np.where(inside, result, np.nan), inside & relation.is_compared_at(result)])

    def to_motion(degree: Floats) -> Floats:
        result, inside = relation.convert_by(curve.shape, degree, "motion")
        x = np.where(inside, np.log10(result), np.nan)
        return np.column_stack([degree, x, inside & relation.is_compared_at(degree)])

    with np.errstate(all="ignore"):
        return {
            "toIntensity": table_of(to_intensity, typed),
            "toMotion": table_of(to_motion, np.r_[degrees, heights]),
        }


def unlimited_tables(curve: Curve) -> dict[str, list[Row]]:
    """The same without regard to its range, and well beyond the ends of the scale."""
    breaks = np.array(curve.shape.breaks, dtype=float)
    degrees = np.r_[_FAR_DEGREES, curve.intensity(np.r_[breaks - _BESIDE, breaks + _BESIDE])]

    def rows(convert: Callable[[Floats], Floats]) -> Callable[[Floats], Floats]:
        return lambda given: np.column_stack([given, convert(given), np.ones(len(given))])

    with np.errstate(all="ignore"):
        return {
            "toIntensity": table_of(rows(curve.intensity), np.r_[_FAR_LOG_MOTIONS, breaks]),
            "toMotion": table_of(rows(curve.log_motion), degrees),
        }


def scatter_table(curve: Curve) -> list[Row]:
    """Rows of log10 motion, the σ in degrees that probabilities use, and 0 if that is assumed. It may be empty."""

    def rows(x: Floats) -> Floats:
        scatter = curve.relation.scatter_at(10**x, None, curve.values, None)
        is_published = [bool(origin and origin.word != "assumed") for origin in scatter.origin_of_each]
        return np.column_stack([x, scatter.degrees, is_published])

    try:
        return table_of(rows, np.clip(np.r_[curve.span, curve.shape.breaks], *curve.span))
    except NoScatterError:
        return []


def table_of(rows_at: Callable[[Floats], Floats], edges: Floats) -> list[Row]:
    """Rows at and beside the edges, and then between any two that a straight line does not join well."""
    edges = edges[np.isfinite(edges)]
    rows = rows_at(np.unique(np.r_[edges - _BESIDE, edges, edges + _BESIDE]))
    while True:
        before, after = rows[:-1], rows[1:]
        middle = rows_at((before[:, 0] + after[:, 0]) / 2)
        kinds = [np.isnan(each[:, 1]) * 2 + each[:, 2] for each in (before, middle, after)]
        is_bent = np.abs(middle[:, 1] - (before[:, 1] + after[:, 1]) / 2) > _TOLERANCE
        wanted = (is_bent | (kinds[0] != kinds[1]) | (kinds[1] != kinds[2])) & (after[:, 0] - before[:, 0] > JUMP / 2)
        if not wanted.any():
            break
        rows = np.insert(rows, np.flatnonzero(wanted) + 1, middle[wanted], axis=0)
    return [
        [round(at, 9), None if math.isnan(to) else round(to, 6), int(flag)] for at, to, flag in _needed(rows.tolist())
    ]


def _needed(rows: list[list[float]]) -> list[list[float]]:
    """Without the rows that follow from their neighbours."""
    kept = rows[:1]
    for (at, result, flag), after in pairwise(rows[1:]):
        before = kept[-1]
        on_the_line = before[1] + (at - before[0]) / (after[0] - before[0]) * (after[1] - before[1])
        is_all_null = all(map(math.isnan, (before[1], result, after[1])))
        if not (is_all_null or (before[2] == flag == after[2] and abs(result - on_the_line) < 1e-10)):
            kept.append([at, result, flag])
    return kept + rows[-1:]
