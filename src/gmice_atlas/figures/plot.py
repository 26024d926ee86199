"""A figure outside the site, in one file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from gmice_atlas import defaults
from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.analysis.comparison_keys import PanelEntry
from gmice_atlas.analysis.curve import Curve, require_one_family
from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.figures.chart import Chart, labels_of
from gmice_atlas.figures.overlays import overlay_chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.typefaces import warn_of_undrawable
from gmice_atlas.files.writing import write_file
from gmice_atlas.relations.catalogue import Catalogue


@dataclass(frozen=True)
class PlotOptions:
    unit: str | None
    sigma: bool
    width: float
    intensity_axis: str
    means: bool = False

    def __post_init__(self) -> None:
        if self.intensity_axis not in ("x", "y"):
            raise AtlasError(f"the intensity axis cannot be {quoted(self.intensity_axis)}", "Give x or y.")
        checked_width(self.width)


def checked_width(width: float) -> float:
    """The width in millimetres, or an error if a figure cannot have it."""
    if not defaults.NARROWEST_FIGURE <= width <= defaults.WIDEST_FIGURE:
        mend = f"Give {defaults.NARROWEST_FIGURE:g} to {defaults.WIDEST_FIGURE:g} millimetres."
        raise AtlasError(f"a figure cannot be {width:g} mm wide", mend)
    return width


def curves_chart(curves: Sequence[Curve], styles: Styles, options: PlotOptions) -> Chart:
    """The overlay of a comparison's page, for these curves."""
    if empty := [curve.relation.id for curve in curves if not curve.stretches()]:
        raise AtlasError(f"{empty[0]} has no rising curve in its range", "Leave it out, or change the settings.")
    with_sigma = [curve.key for curve in curves if options.sigma and curve.relation.sigma]
    entry = PanelEntry.model_validate(
        {"unit": options.unit, "intensity_axis": options.intensity_axis, "sigma": with_sigma}
    )
    with_means = [curve.relation for curve in curves if options.means and curve.relation.means]
    selection = Selection(entry, curves[0].relation.quantity, list(curves), means=with_means)
    return replace(overlay_chart([selection], styles), width=options.width)


def checked_styles(catalogue: Catalogue, curves: Sequence[Curve]) -> Styles:
    """For curves that can share one figure."""
    require_one_family(curves)
    return Styles(catalogue, marked_relations(catalogue, (curve.relation.id for curve in curves)))


def save_chart(chart: Chart, path: Path) -> None:
    """Write it as SVG, PNG or PDF, as the path's suffix says."""
    from gmice_atlas.figures.drawing.export import FORMATS, export

    if (suffix := path.suffix.lower().lstrip(".")) not in FORMATS:
        raise AtlasError("a figure is written as .svg, .png or .pdf", "End the name in one of those.", path)
    if suffix != "svg":
        warn_of_undrawable(labels_of(chart))
    write_file(path, export(chart, [suffix])[suffix])
