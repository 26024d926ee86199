"""A draft as the text of a source file. What was not read is a blank, with a comment on how to fill it."""

import json
import re
import textwrap
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from gmice_atlas.authoring.draft.comparison_finder import FoundComparison
from gmice_atlas.authoring.draft.drafted_relations import DraftedRelation, limits_of
from gmice_atlas.authoring.draft.drafting import Draft
from gmice_atlas.authoring.draft.found_equations import FoundEquation
from gmice_atlas.authoring.draft.tables.table_finder import FoundTable
from gmice_atlas.files.entries import BLANK, FORMAT
from gmice_atlas.wording import say

_PLAIN = re.compile(r"[\w(][\w .()+*/^=±<>≤≥²%–−-]*(?<! )|-\d[\d.]*(?: ± [\d.]+)?")
_HINTS = {
    "scale": "draft.blank_scale",
    "log": "draft.blank_log",
    "measure": "draft.blank_measure",
    "unit": "draft.blank_unit",
    "equation": "draft.blank_equation",
    "valid": "draft.blank_valid",
}


def _scalar(text: str) -> str:
    is_plain = _PLAIN.fullmatch(text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def _comment(text: str) -> list[str]:
    return [f"# {line}" for line in textwrap.wrap(" ".join(text.split()), 110)]


def _key(key: str, value: str | None, **blanks: object) -> str:
    return f"{key}: {_scalar(value)}" if value else f'{key}: "{BLANK}"  # ' + say(_HINTS[key], **blanks)


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"  {line}" for line in lines]


def _mapping(keys: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{key}: {_scalar(value)}" for key, value in keys.items()) + "}"


class _SharedBlanks:
    """A blank that several relations have is filled once, through a YAML anchor."""

    def __init__(self, relations: Sequence[DraftedRelation]) -> None:
        self.uses = Counter(_unit_anchor(each) for each in relations if not each.unit and each.measure)
        self.uses["valid"] = sum(map(_lacks_range, relations))
        self.written: set[str] = set()

    def key(self, key: str, anchor: str, **blanks: object) -> list[str]:
        line = _key(key, None, **blanks)
        if self.uses[anchor] < 2:
            return [line]
        if anchor in self.written:
            return [f"{key}: *{anchor}"]
        self.written.add(anchor)
        return [*_comment(say("draft.shared_blank", anchor=anchor)), line.replace(": ", f": &{anchor} ", 1)]


def _unit_anchor(relation: DraftedRelation) -> str:
    return f"{relation.measure.symbol.lower()}_unit" if relation.measure else "unit"


def _lacks_range(relation: DraftedRelation) -> bool:
    ends = sum(limit is not None for each in relation.segments for limit in vars(limits_of(each)).values())
    return ends < 2 * len(relation.segments) if len(relation.segments) > 1 else not ends


def source_text(draft: Draft) -> str:
    """The YAML of a source file, with a blank for each thing that the manuscript leaves open."""
    lines = _comment(say("draft.head", name=draft.name, blank=BLANK))
    for unread in draft.unread:
        lines += _comment(unread.sentence)
    scales = {each.scale for each in draft.equations if each.scale}
    lines += [f"format: {FORMAT}", _key("label", Path(draft.name).stem), "evidence: paper"]
    lines.append(_key("scale", min(scales) if len(scales) == 1 else None))
    if any(each.bare_log for each in draft.equations):
        base = {"log10": "10", "ln": "e"}.get(draft.log or "")
        lines.append(f"log: {base}  # {say('draft.log_from', where=draft.log_where)}" if base else _key("log", None))
    lines += ["", "relations:"]
    names, blanks = _table_names(draft.tables), _SharedBlanks(draft.relations)
    for relation in draft.relations:
        relation_lines = _relation(relation, draft.log, blanks, own_scale=len(scales) > 1) + _means(relation, names)
        lines += _indented([f"{relation.name}:", *_indented(relation_lines)])
    if not draft.relations:
        keys = [_key(key, None, units="like cm/s2") for key in ("measure", "unit", "equation", "valid")]
        lines += _indented(["pga:", *_indented(keys)])
    claims = _refits([relation for relation in draft.relations if relation.means]) + _comparisons(draft.comparisons)
    # The key stands even above comments alone, so that switching one on is one edit.
    lines += ["", "claims:", *_indented(claims)] if claims else []
    if draft.tables:
        has_means = any(relation.means for relation in draft.relations)
        lines += ["", *([] if has_means else _comment(say("draft.tables"))), "tables:"]
    for table in draft.tables:
        lines += _indented([f"{names[table]}:", *_indented(_table(table))])
    return "\n".join(lines) + "\n"


def _table_names(tables: Sequence[FoundTable]) -> dict[FoundTable, str]:
    names = [re.sub(r"\W+", "", table.where.lower()) for table in tables]
    return {
        table: name if names.count(name) == 1 else f"{name}-{number}"
        for number, (table, name) in enumerate(zip(tables, names, strict=True), 1)
    }


def _relation(relation: DraftedRelation, log: str | None, blanks: _SharedBlanks, own_scale: bool) -> list[str]:
    first, measure, lines = relation.first, relation.measure, []
    for each in relation.segments:
        lines += _comment(say("draft.found", where="; ".join([each.place, *each.also]), text=each.text))
    lines += _comment(say("draft.row", table=first.table, row=first.row)) if first.row else []
    lines.append(_key("measure", str(measure) if measure else None))
    units = ", ".join(measure.units) if measure else "like cm/s2"
    lines += [_key("unit", relation.unit)] if relation.unit else blanks.key("unit", _unit_anchor(relation), units=units)
    lines += [_key("scale", first.scale)] if own_scale and first.scale else []
    lines += [_key("symbol", first.vocabulary.symbol)] if first.vocabulary.symbol else []
    if len(relation.segments) == 1:
        lines.append(_key("equation", first.written(log, as_printed=True)))
        lines += [_key("valid", first.condition)] if first.condition else []
    else:
        segments = (
            f"{each.written(log, as_printed=not each.values)} for {each.condition}" for each in relation.segments
        )
        lines += ["segments:", *(f"  - {_scalar(segment)}" for segment in segments)]
    lines += blanks.key("valid", "valid") if _lacks_range(relation) else []
    lines.append(_key("where", relation.where))
    lines += [_key("component", first.component)] if first.component else []
    lines += [_key("method", relation.method)] if relation.method else []
    return lines + _sigmas(relation.segments) + _names(relation.segments)


def _sigmas(group: Sequence[FoundEquation]) -> list[str]:
    first = group[0]
    is_shared = len(group) == 1 or (first.table and len({each.sigma for each in group}) == 1)
    if is_shared and first.sigma and (first.equation.gives_intensity or first.equation.left.args):
        return [_key("sigma", first.sigma)]
    lines = [say("draft.sigma", where=each.place, sigma=each.sigma) for each in group if each.sigma]
    lines += [say("draft.plus_minus", where=each.place, value=each.plus_minus) for each in group if each.plus_minus]
    return [line for sentence in lines for line in _comment(sentence)]


def _names(group: Sequence[FoundEquation]) -> list[str]:
    lines = []
    limits = [limit for each in group for limit in vars(limits_of(each)).values() if limit]
    in_limits = [constant.name for limit in limits for constant in limit.at.constants if constant.name]
    blank = dict.fromkeys([*(name for each in group if not each.values for name in each.coefficients), *in_limits])
    if len(group) == 1 and group[0].values:
        lines.append(f"coefficients: {_mapping(group[0].numbers)}")
    elif blank:
        lines += [f"coefficients:  # {say('draft.coefficients')}", *(f'  {name}: "{BLANK}"' for name in blank)]
    if used := sorted({name for each in group for name in each.parameters}):
        lines += [f"parameters:  # {say('draft.parameters')}", *(f"  {name}: {{}}" for name in used)]
    return lines


def _means(relation: DraftedRelation, names: Mapping[FoundTable, str]) -> list[str]:
    if not relation.means:
        return []
    line = f"means: {_mapping({'table': names[relation.means.table], **relation.means.columns})}"
    return [line] if relation.are_means_sure else [*_comment(say("draft.means_unsure")), f"# {line}"]


def _refits(relations: Sequence[DraftedRelation]) -> list[str]:
    lines = {
        each.name: f"refit-{each.name}: {_mapping({'kind': 'refit', 'where': each.where, 'relation': each.name})}"
        for each in relations
    }
    sure = [lines[each.name] for each in relations if each.is_refit_sure]
    unsure = [f"# {lines[each.name]}" for each in relations if not each.is_refit_sure]
    return [*sure, *(_comment(say("draft.refit_unsure")) if unsure else []), *unsure]


def _comparisons(found: Sequence[FoundComparison]) -> list[str]:
    claims = [
        {"kind": "curve" if keys else "unchecked", "where": each.where, **keys, "says": each.says}
        for each in found
        for keys in each.claims or [{}]
    ]
    lines = _comment(say("draft.unchecked")) if not all(each.claims for each in found) else []
    return lines + [f"comparison-{number}: {_mapping(claim)}" for number, claim in enumerate(claims, 1)]


def _table(table: FoundTable) -> list[str]:
    def row(cells: Sequence[str]) -> str:
        return "[" + ", ".join(_scalar(cell) if cell else "~" for cell in cells) + "]"

    lines = [_key("where", table.where), *([_key("title", table.title)] if table.title else [])]
    return [*lines, f"columns: {row(table.columns)}", "rows:", *(f"  - {row(cells)}" for cells in table.rows)]
