"""OpenQuake's XML of hazard curves, as the table that it writes of them."""

from pathlib import Path
from xml.etree.ElementTree import Element

from gmice_atlas.errors import AtlasError, first_few
from gmice_atlas.files.cells import Cells
from gmice_atlas.files.xml_tree import AGAIN, line_of, read_tree
from gmice_atlas.observations.headings.identifying import measure_within
from gmice_atlas.relations.measures import Measure


def read_nrml(text: str, path: Path, measure: Measure) -> Cells:
    """The curves of this measure. The tree has no line numbers, so all rows have that of the first."""
    every, line = read_tree(text, path).findall(".//{*}hazardCurves"), line_of("hazardCurves", text)
    of_measure = [curves for curves in every if measure_within(_imt(curves)) == measure] or every[:1]
    if len(of_measure) != 1:
        kinds = first_few(
            [curves.get("statistics") or curves.get("gsimTreePath") or "unnamed" for curves in of_measure]
        )
        raise AtlasError(f"has {len(of_measure)} sets of hazard curves of {measure} ({kinds})", "Keep one.", path, line)
    (curves,) = of_measure
    header = ["lon", "lat", *(f"poe-{level}" for level in _values(curves, "IMLs"))]
    rows = [[*_values(site, "pos")[:2], *_values(site, "poEs")] for site in curves.findall("{*}hazardCurve")]
    for number, row in enumerate(rows, 1):
        if len(row) != len(header):
            raise AtlasError(f"hazard curve {number} lacks its position or a level's probability", AGAIN, path, line)
    facts = {
        "imt": _imt(curves),
        "investigation_time": curves.get("investigationTime"),
        "kind": curves.get("statistics"),
    }
    return Cells(header, line, rows, [line] * len(rows), "", above=", ".join(f"{key}={facts[key]}" for key in facts))


def _imt(curves: Element) -> str:
    period = curves.get("saPeriod")
    return f"SA({period})" if period and curves.get("IMT") == "SA" else curves.get("IMT", "")


def _values(parent: Element, tag: str) -> list[str]:
    return (parent.findtext(f".//{{*}}{tag}") or "").split()
