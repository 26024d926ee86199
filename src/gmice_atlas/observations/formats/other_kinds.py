"""What a file is, and which command reads it, when it was given to another."""

import re
from collections.abc import Sequence
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.xml_tree import read_tree
from gmice_atlas.observations.headings.hazard_words import KINDS
from gmice_atlas.observations.headings.identifying import identify_in_hazard
from gmice_atlas.observations.headings.numbered import numbered

NRML, GRID = r"<(\w+:)?hazardCurves\b", r"<(\w+:)?(shakemap_grid|grid_field)\b"
_TO_HAZARD = "Give it to `gmice-atlas hazard`."
_TO_SCORE = "Give it to `gmice-atlas score`, `fit` or `field`; `score --pairs` writes its pairs as a table."
_SAVE = "Save its table as CSV."
# By the first character and a sign within: what it is, and the mend.
_KINDS = (
    ("<", NRML, "OpenQuake's XML of hazard curves", _TO_HAZARD),
    ("<", GRID, "a ShakeMap grid in XML", "Give it to `gmice-atlas convert --csv`."),
    ("<", r"(?i)<stationlist\b", "a ShakeMap station list in XML", _TO_SCORE),
    ("<", r"(?i)<html\b", "a web page", "Download the file that it links to, or save its table as CSV."),
    ("<", "", "XML of a kind that is not read", _SAVE),
    ("{", r'"(channels|station_type)"', "a ShakeMap station list in JSON", _TO_SCORE),
    ("{", r'"(cdi|intensity|mmi)"\s*:\s*[\d"]', "GeoJSON of felt reports", _TO_SCORE),
    ("{", "", "JSON of a kind that is not read", _SAVE),
    ("[", r"^\s*\[\s*[{\[]", "JSON of a kind that is not read", _SAVE),
)


def as_no_table(text: str, path: Path) -> AtlasError | None:
    """The refusal of XML or JSON where a table is wanted."""
    first = text[:4096].lstrip()[:1]
    for start, sign, kind, mend in _KINDS:
        if first == start and re.search(sign, text):
            if start == "<" and not sign:
                # It may be broken instead.
                read_tree(text, path)
            return AtlasError(f"is {kind}", mend, path)
    return None


def is_instead_of_a_table(sign: str, text: str, path: Path) -> bool:
    """Whether it is the XML with this `sign`, which the caller reads too. Other XML and JSON are refused."""
    refusal = as_no_table(text, path)
    if refusal and not re.search(sign, text):
        raise refusal
    return bool(refusal)


def as_hazard_curve(path: Path | str | None, line: int | None) -> AtlasError:
    """The error for a hazard curve that was given in place of a table of motions."""
    return AtlasError("is a hazard curve, whose numbers are probabilities or rates", _TO_HAZARD, path, line)


def heads_hazard_curves(names: Sequence[str]) -> bool:
    """Whether these headings are those of hazard curves."""
    points = [point for point in map(numbered, names) if point]
    has_hazard = any(each and each.role in KINDS and not each.unread for each in map(identify_in_hazard, names))
    return has_hazard or sum(point.is_bare or point.is_level is not None for point in points) > 2
