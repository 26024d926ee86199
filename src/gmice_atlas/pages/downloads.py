"""The catalogue, the audit and the file formats as data."""

from collections.abc import Collection, Sequence
from typing import Any

from gmice_atlas.analysis.comparison_keys import ComparisonEntry
from gmice_atlas.files.document import FORMAT, Entry
from gmice_atlas.files.spreadsheet import csv_text
from gmice_atlas.files.strict_json import json_text
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.records import catalogue_rows, source_row
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.schema.source_keys import SourceEntry
from gmice_atlas.relations.source import Source


def schemas() -> dict[str, str]:
    """The JSON Schemas of the two kinds of file."""
    draft = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    entries: dict[str, type[Entry]] = {"source": SourceEntry, "comparison": ComparisonEntry}
    return {
        f"schemas/{name}.schema.json": json_text(draft | entry.model_json_schema()) for name, entry in entries.items()
    }


def bibliography(catalogue: Catalogue, sources: Sequence[Source]) -> str:
    cited = {source.cite for source in sources}
    return (
        "\n\n".join(text for key, text in catalogue.bibliography.items() if key in cited or key.startswith("@")) + "\n"
    )


def _structure(relation: Relation | None) -> dict[str, Any]:
    """What a program needs to evaluate the relation: the entry's own equations, numbers and parameters."""
    if relation is None:
        return {}
    entry = relation.entry
    return {
        "segments": [vars(s) | {"valid": str(s.valid)} for s in relation.equations.segments]
        if relation.equations
        else [],
        "coefficients": {name: vars(coefficient) for name, coefficient in entry.coefficients.items()},
        "bands": [{"degree": str(band.degree), "from": band.start, "to": band.to} for band in entry.bands],
        "parameter_definitions": {name: vars(parameter) for name, parameter in relation.parameters.items()},
    }


def catalogue_files(catalogue: Catalogue, sources: list[Source], marked: Collection[str]) -> dict[str, str]:
    rows: list[dict[str, Any]] = [row | {"differs": row["id"] in marked} for row in catalogue_rows(sources)]
    header = list(dict.fromkeys(key for row in sorted(rows, key=len, reverse=True) for key in row))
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
        "references.bib": bibliography(catalogue, sources),
    }
