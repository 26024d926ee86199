"""Choosing relations from the catalogue, and the rows of `list` and `show`."""

import warnings
from typing import Any

from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.errors import ConditionsWarning
from gmice_atlas.grouping import several
from gmice_atlas.relations.catalogue import CHECKED_EVIDENCE, Catalogue, Choice
from gmice_atlas.relations.conditions.regions import is_named_in, offered
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.records import catalogue_rows, source_row, typed_equations
from gmice_atlas.wording import say


def selected(
    catalogue: Catalogue, measure: Choice, region: Choice, scale: Choice, evidence: Choice, source: Choice = None
) -> list[Gmice]:
    """The relations that match every filter. A place with none of its own gets those that `convert` offers for it."""
    matching = catalogue.select(measure, None, scale, evidence, source)
    if not (places := several(region or None)):
        return matching
    # Whether a place has relations of its own does not depend on the scale or the sources that are asked for.
    regions = {relation.region for relation in catalogue.select(measure, evidence=evidence or CHECKED_EVIDENCE)}
    near: set[str] = set()
    for place in places:
        if not any(is_named_in(place, each) for each in regions) and (around := offered([place], regions)):
            warnings.warn(say("choosing.nearest_instead", place=place), ConditionsWarning, stacklevel=3)
            near |= around.keys()
    return [r for r in matching if r.region in near or any(is_named_in(place, r.region) for place in places)]


def listed_rows(
    catalogue: Catalogue, measure: Choice, region: Choice, scale: Choice, evidence: Choice
) -> list[dict[str, Any]]:
    """Those of `list --json`. Unless something is asked of a relation, sources without any are listed too."""
    rows = catalogue_rows(list(catalogue.sources.values()))
    chosen = {relation.id for relation in selected(catalogue, measure, region, scale, evidence)}
    if not (measure or region or scale):
        chosen |= {row["id"] for row in rows if not evidence or row["evidence"] in several(evidence)}
    marked = marked_relations(catalogue, chosen)
    return [row | {"differs": row["id"] in marked} for row in rows if row["id"] in chosen]


def shown_rows(catalogue: Catalogue, name: str) -> list[dict[str, Any]]:
    """Those of `show --json`: one for the relation of that id, or for each relation of that source."""
    from gmice_atlas.audit.auditing import audit

    source = catalogue.source_of(name)
    differences = [result for result in audit(catalogue, [source]) if result.status == "differs"]
    rows = [row for row in catalogue_rows([source]) if name in (row["id"], source.id)] or [source_row(source)]
    for row in rows:
        about_it = [result for result in differences if row["id"] in result.relations or row["id"] == source.id]
        row["differs"] = any(row["id"] in result.doubted for result in about_it)
        row["differences"] = [result.finding for result in about_it]
        row |= {"source_note": source.entry.note, "typed": typed_equations(catalogue.get(row["id"]))}
    return rows
