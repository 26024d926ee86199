"""Relations and sources as plain data, for JSON, CSV and tables."""

from typing import Any

from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.equations.conditions import Limit
from gmice_atlas.relations.equations.typeset import render
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.forms.points import DigitisedPoints
from gmice_atlas.relations.forms.segments import Segment
from gmice_atlas.relations.gmice import Combined, Gmice, worded
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.scales import Range, numeral
from gmice_atlas.relations.schema.relation_keys import Band, Parameter
from gmice_atlas.relations.source import Source


def band_text(band: Band) -> str:
    """A band's motions as printed, like "10–40" or "from 250"."""
    if band.start and band.to:
        return f"{band.start}–{band.to}"
    return f"from {band.start}" if band.start else f"below {band.to}" if band.to else "any"


def _limit_text(limit: Limit, symbol: str) -> str:
    name = {"intensity": "I", "motion": symbol, "log motion": f"log10 {symbol}"}[limit.of]
    constant = limit.at.constant
    value = constant.printed if constant else f"{limit.value:g}"
    return f"{name} {'≤' if limit.inclusive else '<'} {value}"


def segment_scope(segment: Segment) -> str:
    """Where a segment applies and where it is printed, in words."""
    conditions = [_limit_text(segment.ends, segment.equation.symbol)] if segment.ends else []
    if segment.valid != Range():
        conditions.append(f"intensity {segment.valid}")
    applies = f"for {', '.join(conditions)}" if conditions else "otherwise"
    origin = "assigned, not fitted" if segment.entry.origin == "assigned" else ""
    return "; ".join(filter(None, [applies, segment.entry.where, origin]))


def formulas(relation: Gmice, tex: bool = False) -> list[tuple[str, str]]:
    """Each equation with its printed numbers filled in, and its scope if there are several."""
    if (form := relation.equations) is None:
        return []
    several = len(form.segments) > 1
    return [
        (
            f"{render(equation.left, tex)} = {render(equation.right, tex)}",
            segment_scope(segment) if several else "",
        )
        for equation, segment in zip(form.equations, form.segments, strict=True)
    ]


def definition(relation: Gmice) -> str:
    """The whole relation on one line of plain text."""
    form = relation.form
    if isinstance(form, Bands):
        return "; ".join(f"{band.name}: {band_text(band)}" for band in form.bands)
    if isinstance(form, DigitisedPoints):
        return "digitised: " + "; ".join(f"{degree:g} at {motion}" for degree, motion in form.points)
    if isinstance(form, Combined):
        return f"{form.first.id}, but {form.then.id} once the first gives {numeral(form.start)} or more"
    return " | ".join(f"{text} ({scope})" if scope else text for text, scope in formulas(relation))


def parameter_text(name: str, parameter: Parameter) -> str:
    """Its name with its meaning, unit, levels, range and default."""
    parts = [parameter.meaning, pretty_unit(parameter.unit)]
    parts += [f"{level} = {code}" for level, code in parameter.levels.items()]
    if parameter.range:
        parts.append(parameter.range_text(" to "))
    if parameter.default is not None:
        parts.append(f"default {parameter.default}")
    return f"{name}: " + (", ".join(filter(None, parts)) or NOT_STATED)


def relation_row(relation: Gmice) -> dict[str, Any]:
    """Its facts under the keys of `list --json`."""
    entry, sigma = relation.entry, relation.sigma
    row = {
        "id": relation.id,
        "label": relation.label,
        "measure": relation.measure,
        "scale": relation.scale,
        "evidence": relation.evidence,
        "region": relation.region,
        "valid": relation.range_words,
        "valid_low": relation.valid.low,
        "valid_high": relation.valid.high,
        "form": relation.kind,
        "definition": definition(relation),
        "printed_unit": relation.printed_unit,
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
        "note": " ".join(filter(None, [entry.note, *(each.note for each in relation.sigmas)])),
        "valid_motion_low": relation.validity.least,
        "valid_motion_high": relation.validity.most,
        "sigmas": relation.sigmas_text,
        "range_status": relation.range_status,
        "paper_read": relation.evidence == "paper",
        "doubtful": entry.doubtful,
        "warning": entry.warning,
        "basis": relation.basis,
        "unit_assumed": entry.unit_assumed,
    }
    return _with_not_seen(row)


def source_row(source: Source) -> dict[str, Any]:
    """A source under the keys by which relations are listed."""
    entry = source.entry
    row = {
        "id": source.id,
        "label": source.label,
        "measure": NOT_STATED,
        "scale": entry.scale.name if entry.scale else NOT_STATED,
        "evidence": source.evidence,
        "region": entry.region,
        "valid": worded(NOT_STATED, source.evidence),
        "range_status": worded(NOT_STATED, source.evidence),
        "paper_read": source.evidence == "paper",
        "year": source.year,
        "cite": source.cite,
        "via": entry.via,
        "note": entry.note,
    }
    return _with_not_seen(row)


def catalogue_rows(sources: list[Source]) -> list[dict[str, Any]]:
    """A row for each relation, and one for each missing source of which not even the measures are known."""
    rows = []
    for source in sources:
        shared = {"source": source.id, "year": source.year, "cite": source.cite}
        rows += [relation_row(relation) | shared for relation in source.relations.values()]
        if not source.relations and source.evidence == "missing":
            rows.append(source_row(source) | shared)
    return rows


def _with_not_seen(row: dict[str, Any]) -> dict[str, Any]:
    """What is unknown is "not stated" only if the paper was read."""
    keys = (
        "measure",
        "scale",
        "region",
        "component",
        "method",
        "basis",
        "records",
        "parameters",
        "sigmas",
        "sigma_kind",
    )
    return row | {key: worded(row[key], row["evidence"]) for key in keys if row.get(key)}


def typed_equations(relation: Gmice | None) -> list[str]:
    """Its equations as the source file has them."""
    form = relation.equations if relation else None
    return distinct(segment.entry.equation for segment in form.segments) if form else []
