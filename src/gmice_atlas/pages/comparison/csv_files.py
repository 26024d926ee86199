"""The numbers behind a comparison, as CSV."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.curve import Curve, covered_degrees
from gmice_atlas.files.writing import csv_text


def _points(curve: Curve) -> Iterator[tuple[float, float, str]]:
    """Motion, intensity and origin along the curve. Whole degrees are among them, to be read off directly."""
    whole = curve.log_motion(covered_degrees([curve]) if curve.relation.kind != "bands" else [])
    for origin, x, _ in curve.samples():
        x = np.unique(np.r_[x, whole[(whole > x[0] + 1e-6) & (whole < x[-1] - 1e-6)]])
        for motion, degree in zip((10**x).tolist(), curve.intensity(x).tolist(), strict=True):
            yield motion, degree, origin


def curves_csv(selections: Sequence[Selection], marked: Collection[str]) -> str:
    """The points of every curve, with the facts of its relation."""
    header = ["panel", "relation", "label", "measure", "unit", "scale", "motion", "intensity", "origin"]
    rows = []
    for selection in selections:
        for curve in selection.curves:
            relation = curve.relation
            about = [selection.title, curve.key, curve.label, relation.measure, relation.quantity.unit]
            about.append(relation.scale_words)
            flags = [relation.evidence, relation.range_words, "; ".join(curve.settings.values()), relation.id in marked]
            flags += [relation.range_status, relation.doubtful]
            rows += [[*about, *point, *flags] for point in _points(curve)]
    return csv_text([*header, "evidence", "valid", "settings", "differs", "range_status", "doubtful"], rows)


def pairwise_csv(selections: Sequence[Selection], marked: Collection[str]) -> str:
    """The `pairwise_table` of every panel, in one file."""
    names = {name: None for selection in selections for name in selection.pairs}
    ratios = sorted((name for name in names if name.startswith("motion_ratio")), key=lambda name: (len(name), name))
    header = [*(name for name in names if name not in ratios), "differs_a", "differs_b", "panel", "unit", *ratios]
    rows: list[tuple[object, ...]] = []
    for selection in selections:
        columns, count = {name: column.tolist() for name, column in selection.pairs.items()}, len(selection.pairs)
        differs = {curve.key: curve.relation.id in marked for curve in selection.curves}
        columns |= {f"differs_{side}": [differs[key] for key in columns[side]] for side in "ab"}
        columns |= {"panel": [selection.title] * count, "unit": [selection.measure.unit] * count}
        rows += zip(*(columns.get(name, [None] * count) for name in header), strict=True)
    return csv_text(header, rows)
