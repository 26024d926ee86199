"""A paper's printed means and line, with the audit's refit."""

from dataclasses import replace

import numpy as np

from gmice_atlas.analysis.audit.results import RefitLine
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.figures.chart import Key, Line, Panel, Style, coordinates, intensity_axis, listed, log_axis
from gmice_atlas.figures.overlays import curve_lines, means_points
from gmice_atlas.figures.styles import Styles
from gmice_atlas.relations.catalogue import Catalogue

_REFIT = Style("#c4c4c4", width=3.5, layer=2)


def refit_panel(refit: RefitLine, catalogue: Catalogue, styles: Styles) -> Panel:
    relation = catalogue[refit.relation]
    points, points_key = means_points(relation, styles)
    degrees = np.array([min(points.x), max(points.x)])
    style = replace(styles.of(relation), marker="")
    motions = 10 ** np.clip((degrees - refit.intercept) / refit.slope, -9, 9)
    marks = [*curve_lines(Curve(relation), style), Line(listed(degrees), listed(motions), _REFIT), points]
    equation = f"I = {refit.intercept:.3f} + {refit.slope:.3f} x".replace("+ -", "- ").replace("-", "−")
    keys = [points_key, Key("Printed line", style), Key(f"Refit, {refit.method}: {equation}", _REFIT)]
    x, y = (
        intensity_axis([relation.scale], coordinates(marks, "x")),
        log_axis(relation.quantity.axis, coordinates(marks, "y")),
    )
    return Panel(x, y, marks, styles.name(relation, relation.measure), keys)
