"""A draft as the text of a source file. What was not read is a blank, with a comment on how to fill it."""

import json
import re
import textwrap
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from gmice_atlas.authoring.draft.drafting import Draft, place_of
from gmice_atlas.authoring.draft.found import FoundEquation
from gmice_atlas.authoring.draft.table_finder import FoundTable
from gmice_atlas.files.entries import BLANK, FORMAT
from gmice_atlas.files.numbers import with_points
from gmice_atlas.relations.equations.conditions import Condition, parse_condition
from gmice_atlas.wording import say

_PLAIN = re.compile(r"[\w(][\w .()+*/^=±<>≤≥²%–−-]*(?<! )|-\d[\d.]*")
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


def source_text(draft: Draft) -> str:
    lines = _comment(say("draft.head", name=draft.name, blank=BLANK))
    for sentence in draft.unread:
        lines += _comment(sentence)
    scales = {each.scale for each in draft.equations if each.scale}
    lines += [f"format: {FORMAT}", _key("label", Path(draft.name).stem), "evidence: paper"]
    lines.append(_key("scale", min(scales) if len(scales) == 1 else None))
    if any(each.bare_log for each in draft.equations):
        base = {"log10": "10", "ln": "e"}.get(draft.log or "")
        lines.append(f"log: {base}  # {say('draft.log_from', where=draft.log_where)}" if base else _key("log", None))
    lines += ["", "relations:"]
    names: Counter[str] = Counter()
    for group in _relations(draft.equations):
        name = group[0].measure.id if group[0].measure else "motion"
        names[name] += 1
        name = f"{name}-{names[name]}" if names[name] > 1 else name
        lines += _indented([f"{name}:", *_indented(_relation(group, draft.log, own_scale=len(scales) > 1))])
    if not draft.equations:
        lines += _indented(
            [
                "pga:",
                *_indented(_key(key, None, units="like cm/s2") for key in ("measure", "unit", "equation", "valid")),
            ]
        )
    if draft.tables:
        lines += ["", *_comment(say("draft.tables")), "tables:"]
    for number, table in enumerate(draft.tables, 1):
        name = re.sub(r"\W+", "", table.where.lower())
        is_unique = [other.where for other in draft.tables].count(table.where) == 1
        lines += _indented([f"{name}:" if is_unique else f"{name}-{number}:", *_indented(_table(table))])
    return "\n".join(lines) + "\n"


def _limits(equation: FoundEquation) -> Condition:
    return parse_condition(with_points(equation.condition), equation.vocabulary) if equation.condition else Condition()


def _relations(equations: Sequence[FoundEquation]) -> list[list[FoundEquation]]:
    """Neighbours of one measure are segments of one relation if the one's condition ends where the other's starts."""
    groups: list[list[FoundEquation]] = []
    for equation in equations:
        previous = groups[-1][-1] if groups else None
        if previous and previous.vocabulary.measure == equation.vocabulary.measure and _meet(previous, equation):
            groups[-1].append(equation)
        else:
            groups.append([equation])
    return groups


def _meet(one: FoundEquation, other: FoundEquation) -> bool:
    a, b = _limits(one), _limits(other)
    is_same_way = one.equation.gives_intensity == other.equation.gives_intensity
    return is_same_way and any(
        x and y and (x.of, x.value) == (y.of, y.value) for x, y in ((a.high, b.low), (a.low, b.high))
    )


def _relation(group: Sequence[FoundEquation], log: str | None, own_scale: bool) -> list[str]:
    first, lines = group[0], []
    for each in group:
        lines += _comment(say("draft.found", where="; ".join([place_of(each), *each.also]), text=each.text))
    measure, unit = first.measure, next(filter(None, (each.unit for each in group)), None)
    lines.append(_key("measure", str(measure) if measure else None))
    lines.append(
        _key(
            "unit",
            unit,
            units=", ".join(measure.units) if measure else "like cm/s2",
        )
    )
    lines += [_key("scale", first.scale)] if own_scale and first.scale else []
    lines += [_key("symbol", first.vocabulary.symbol)] if first.vocabulary.symbol else []
    if len(group) == 1:
        lines += [_key("equation", first.written(log, errors=True)), _key("valid", first.condition)]
    else:
        lines += [
            "segments:",
            *("  - " + _scalar(f"{each.written(log, errors=True)} for {each.condition}") for each in group),
        ]
        ends = sum(limit is not None for each in group for limit in vars(_limits(each)).values())
        lines += [_key("valid", None)] if ends < 2 * len(group) else []
    lines.append(
        _key("where", ", ".join(dict.fromkeys(f"eq. {each.number}" if each.number else each.where for each in group)))
    )
    if len(group) == 1 and first.sigma and (first.equation.gives_intensity or first.equation.left.args):
        lines.append(_key("sigma", first.sigma))
    else:
        lines += [f"# {say('draft.sigma', where=place_of(each), sigma=each.sigma)}" for each in group if each.sigma]
    return lines + _names(group)


def _names(group: Sequence[FoundEquation]) -> list[str]:
    lines = []
    limits = [limit for each in group for limit in vars(_limits(each)).values() if limit]
    in_limits = [constant.name for limit in limits for constant in limit.at.constants if constant.name]
    if coefficients := dict.fromkeys([*(name for each in group for name in each.coefficients), *in_limits]):
        lines += [f"coefficients:  # {say('draft.coefficients')}", *(f'  {name}: "{BLANK}"' for name in coefficients)]
    used = {name for each in group for name in each.equation.right.variables if name in each.vocabulary.parameters}
    if used:
        lines += [f"parameters:  # {say('draft.parameters')}", *(f"  {name}: {{}}" for name in sorted(used))]
    return lines


def _table(table: FoundTable) -> list[str]:
    def row(cells: Sequence[str]) -> str:
        return "[" + ", ".join(_scalar(cell) if cell else "~" for cell in cells) + "]"

    lines = [_key("where", table.where), *([_key("title", table.title)] if table.title else [])]
    return [*lines, f"columns: {row(table.columns)}", "rows:", *(f"  - {row(cells)}" for cells in table.rows)]
