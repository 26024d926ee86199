"""Relations and sources as plain data, for JSON, CSV and tables."""

from typing import Any

from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.equations.typeset import render
from gmice_atlas.relations.forms import Bands
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.relation import Combined, Relation
from gmice_atlas.relations.scales import numeral
from gmice_atlas.relations.schema.relation_keys import Band, Parameter, Segment
from gmice_atlas.relations.source import Source


def band_text(band: Band) -> str:
    if band.start and band.to:
        return f"{band.start}–{band.to}"
    return f"from {band.start}" if band.start else f"below {band.to}" if band.to else "any"


def segment_scope(segment: Segment, symbol: str) -> str:
    """Where a segment applies and where it is printed, in words."""
    limits = {f"log10 {symbol}": segment.up_to_log_motion, symbol: segment.up_to_motion}
    conditions = [f"{name} ≤ {limit}" for name, limit in limits.items() if limit is not None]
    if segment.up_to_intensity is not None:
        conditions.append(f"I ≤ {segment.up_to_intensity:g}")
    if str(segment.valid) != NOT_STATED:
        conditions.append(f"intensity {segment.valid}")
    applies = f"for {', '.join(conditions)}" if conditions else "otherwise"
    return "; ".join(
        filter(None, [applies, segment.where, "assigned, not fitted" if segment.origin == "assigned" else ""])
    )


def formulas(relation: Relation, tex: bool = False) -> list[tuple[str, str]]:
    """Each equation with its printed numbers filled in, and its scope if there are several."""
    if (form := relation.equations) is None:
        return []
    several = len(form.segments) > 1
    return [
        (
            f"{render(equation.left, tex)} = {render(equation.right, tex)}",
            segment_scope(segment, equation.symbol) if several else "",
        )
        for equation, segment in zip(form.equations, form.segments, strict=True)
    ]


def definition(relation: Relation) -> str:
    """The whole relation on one line of plain text."""
    form = relation.form
    if isinstance(form, Bands):
        return "; ".join(f"{band.degree}: {band_text(band)}" for band in form.bands)
    if isinstance(form, Combined):
        return f"{form.first.id}, but {form.then.id} once the first gives {numeral(form.start)} or more"
    return " | ".join(f"{text} ({scope})" if scope else text for text, scope in formulas(relation))


def parameter_text(name: str, parameter: Parameter) -> str:
    parts = [parameter.meaning, pretty_unit(parameter.unit)]
    parts += [f"{level} = {code}" for level, code in parameter.levels.items()]
    if parameter.range:
        parts.append(f"{parameter.range[0]} to {parameter.range[1]}")
    if parameter.default is not None:
        parts.append(f"default {parameter.default}")
    return f"{name}: " + (", ".join(filter(None, parts)) or NOT_STATED)


def relation_row(relation: Relation) -> dict[str, Any]:
    entry, sigma = relation.entry, relation.sigma
    return {
        "id": relation.id,
        "label": relation.label,
        "measure": relation.measure,
        "scale": relation.scale,
        "evidence": relation.evidence,
        "region": relation.region,
        "valid": str(relation.valid),
        "valid_low": relation.valid.low,
        "valid_high": relation.valid.high,
        "form": relation.kind,
        "definition": definition(relation),
        "printed_unit": relation.quantity.unit_name(entry.unit) if entry.unit else None,
        "unit": relation.quantity.unit,
        "parameters": "; ".join(parameter_text(*item) for item in relation.parameters.items()),
        "sigma": float(sigma) if sigma else None,
        "sigma_of": sigma.of if sigma else None,
        "sigma_kind": sigma.kind if sigma else None,
        "component": entry.component,
        "method": entry.method,
        "records": entry.records,
        "where": relation.where,
        "via": entry.via,
        "note": " ".join(filter(None, [entry.note, sigma.note if sigma else ""])),
    }


def source_row(source: Source) -> dict[str, Any]:
    """A source under the keys by which relations are listed."""
    entry = source.entry
    return {
        "id": source.id,
        "label": source.label,
        "measure": NOT_STATED,
        "scale": entry.scale.name if entry.scale else NOT_STATED,
        "evidence": source.evidence,
        "region": entry.region,
        "valid": NOT_STATED,
        "year": source.year,
        "cite": source.cite,
        "via": entry.via,
        "note": entry.note,
    }


def catalogue_rows(sources: list[Source]) -> list[dict[str, Any]]:
    """A row for each relation, and one for each missing source of which not even the measures are known."""
    rows = []
    for source in sources:
        shared = {"source": source.id, "year": source.year, "cite": source.cite}
        rows += [relation_row(relation) | shared for relation in source.relations.values()]
        if not source.relations and source.evidence == "missing":
            rows.append(source_row(source) | shared)
    return rows
