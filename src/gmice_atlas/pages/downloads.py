"""The catalogue as data."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from gmice_atlas.files.entries import FORMAT
from gmice_atlas.files.writing import csv_text, json_text
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.equations.typeset import render, with_names
from gmice_atlas.relations.forms.segments import Segment
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.records import catalogue_rows, source_row
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.source import Source

# After the others, for programs that take columns by their place.
_LAST_COLUMNS = (
    "valid_motion_low",
    "valid_motion_high",
    "sigmas",
    "range_status",
    "paper_read",
    "doubtful",
    "warning",
    "basis",
    "unit_assumed",
)


def _segment(segment: Segment, valid: Range, relation: Gmice) -> dict[str, object]:
    """`equation` is in one syntax, however the file spells it."""
    equation, ends = segment.equation, segment.ends
    return {
        "equation": " = ".join(render(with_names(side), tex=False) for side in (equation.left, equation.right)),
        "valid": relation.worded(str(valid)),
        "where": segment.entry.where,
        "origin": segment.entry.origin,
        **{
            f"up_to_{of.replace(' ', '_')}": ends.value if ends and ends.of == of else None
            for of in ("log motion", "motion", "intensity")
        },
        "typed": segment.entry.equation,
    }


def _structure(relation: Gmice | None) -> dict[str, Any]:
    """What a program needs to evaluate the relation: the entry's own equations, numbers and parameters."""
    if relation is None:
        return {}
    entry, segments = relation.entry, relation.equations.segments if relation.equations else []
    return {
        "segments": [
            _segment(
                each, replace(each.valid, family=relation.family) if len(segments) > 1 else relation.valid, relation
            )
            for each in segments
        ],
        "coefficients": {name: vars(coefficient) for name, coefficient in entry.coefficients.items()},
        "bands": [{"degree": band.name, "from": band.start, "to": band.to} for band in entry.bands],
        "points": entry.points,
        "parameter_definitions": {
            name: vars(parameter) | {"kind": relation.worded(parameter.kind)}
            for name, parameter in relation.parameters.items()
        },
    }


def catalogue_files(catalogue: Catalogue, sources: list[Source], marked: Collection[str]) -> dict[str, str]:
    """By name: the catalogue as JSON and as CSV."""
    rows: list[dict[str, Any]] = [row | {"differs": row["id"] in marked} for row in catalogue_rows(sources)]
    keys = dict.fromkeys(key for row in sorted(rows, key=len, reverse=True) for key in row)
    header = sorted(keys, key=lambda key: key in _LAST_COLUMNS)
    content = {
        "format": FORMAT,
        "sources": [
            {key: source_row(s)[key] for key in ("id", "label", "year", "cite", "evidence", "via", "note")}
            for s in sources
        ],
        "relations": [row | _structure(catalogue.get(row["id"])) for row in rows],
    }
    return {
        "catalogue.json": json_text(content),
        "catalogue.csv": csv_text(header, ([row.get(key) for key in header] for row in rows)),
    }
