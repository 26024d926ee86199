"""`hazard`: from hazard curves to intensities under each relation, with their figure."""

import math
from collections.abc import Iterable, Sequence
from os import PathLike
from pathlib import Path

from gmice_atlas.analysis.hazard.hazard_study import HazardStudy
from gmice_atlas.analysis.hazard.logic_tree import Branch
from gmice_atlas.figures.hazard_chart import hazard_chart
from gmice_atlas.figures.plot import checked_styles, checked_width, save_chart
from gmice_atlas.files.writing import check_outputs
from gmice_atlas.observations.modelled.hazard_curves import read_hazard_curves
from gmice_atlas.observations.modelled.hazard_table import HazardData
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.wording import say


def run_hazard(
    catalogue: Catalogue,
    data: HazardData,
    options: ReadOptions,
    branches: Sequence[Branch],
    *,
    years: float | None,
    row: int | None,
    degrees: Iterable[float | str] | None,
    periods: Iterable[float],
    plot: Path | None,
    width: float,
) -> HazardStudy:
    """The study of all the sites, or of that in `row`. The figure shows the first site."""
    curves = [branch.curve for branch in branches]
    check_outputs([plot], [*([Path(data)] if isinstance(data, str | PathLike) else []), *catalogue.project.files])
    hazard = read_hazard_curves(data, curves[0].relation.quantity, options, years)
    study = HazardStudy(hazard if row is None else hazard.one(row), branches, degrees, periods)
    if plot:
        lon, lat = (study.hazard.sites[name][0] for name in ("lon", "lat"))
        title = "" if math.isnan(lon + lat) else say("hazard.site", lon=lon, lat=lat)
        save_chart(hazard_chart(study, checked_styles(catalogue, curves), checked_width(width), title), plot)
    return study
