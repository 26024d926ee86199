"""A paper's printed means and line, with the audit's refit."""

import numpy as np

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.audit.results import Refitted
from gmice_atlas.figures.chart import Key, Line, Panel, Style, coordinates, intensity_axis, listed, log_axis
from gmice_atlas.figures.overlays import curve_lines, means_points
from gmice_atlas.figures.styles import Styles
from gmice_atlas.relations.catalogue import Catalogue

REFIT = Style("#c4c4c4", width=3.5, layer=2)


def refit_panel(refit: Refitted, catalogue: Catalogue, styles: Styles) -> Panel:
    relation = catalogue[refit.relation]
    points, points_key = means_points(relation, styles)
    style = styles.of(relation)
    motions = 10 ** np.array(refit.log_motions)
    marks = [*curve_lines(Curve(relation), style), Line(listed(refit.degrees), listed(motions), REFIT), points]
    keys = [points_key, Key("Printed curve", style), Key(refit.label, REFIT)]
    x, y = (
        intensity_axis([relation.scale], coordinates(marks, "x")),
        log_axis(relation.quantity.axis, coordinates(marks, "y")),
    )
    return Panel(x, y, marks, styles.name(relation, relation.measure), keys)
