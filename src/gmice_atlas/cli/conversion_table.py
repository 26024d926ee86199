"""Prints converted values side by side."""

import math
from collections.abc import Sequence

from gmice_atlas.analysis.caveats import of_use, said_once
from gmice_atlas.analysis.medians import FAR_DEGREES, FAR_FACTOR
from gmice_atlas.cli import common
from gmice_atlas.files.numbers import fixed, significant
from gmice_atlas.files.text import NOT_STATED, with_mark
from gmice_atlas.relations.conditions.regions import OWN
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.scales import TWELVE_DEGREES
from gmice_atlas.tasks.converting.conversion import Row
from gmice_atlas.tasks.converting.side_by_side import Group, SideBySide, flags_of
from gmice_atlas.wording import counted, listing, paragraph, say


def print_side_by_side(table: SideBySide, places: Sequence[str]) -> None:
    """A table for each value and family of scales, and then the caveats."""
    if table.literature:
        _print_candidates(table, listing(places))
    else:
        _print_rows(table, [(table.relations[0], row) for row in table.converted[0]])
    # Among many, one whose every value is out of range needs no more doubt. An assumed unit is flagged in its row.
    usable = [
        r
        for r, rows in zip(table.relations, table.converted, strict=True)
        if any(row["in_range"] is not False for row in rows)
    ]
    doubts = (
        (r, each.text)
        for r in (usable if table.literature else table.relations)
        for each in of_use(r, table.target)
        if each.word != "unit"
    )
    for sentence in said_once(doubts):
        print(f"Caveat: {sentence}")
    common.print_legend((relation.id for relation in table.relations), table.marked)


def _print_candidates(table: SideBySide, place: str) -> None:
    if place and OWN not in table.near.values():
        print(say("choosing.none_of_its_own", place=place), end="\n\n")
    for group in table.groups():
        if (family := group.rows[0][0].family) != TWELVE_DEGREES:
            print(say("choosing.own_scale", scale=family))
        _print_rows(table, group.rows)
        whose = say("choosing.of_its_own" if group.is_own else "choosing.with_neighbours", place=place)
        print(paragraph(whose if place else "", _spread_sentence(table, group)), end="\n\n")
    far = say("choosing.far", factor=FAR_FACTOR, degrees=FAR_DEGREES)
    print(paragraph(say("choosing.by_value"), far if any(row["far_from_peers"] for row in table.rows) else ""))


def _print_rows(table: SideBySide, rows: Sequence[tuple[Gmice, Row]]) -> None:
    def cells(relation: Gmice, row: Row) -> dict[str, str]:
        by_heading = {
            "relation": with_mark(relation.id, table.marked),
            f"{relation.measure} ({pretty_unit(row['unit'])})": _motion_text(row),
            "intensity": fixed(row["intensity"]),
            "scale": relation.scale_words,
            **_uncertainty(table, relation, row),
            "in range": {True: "yes", False: "no", None: relation.range_status}[row["in_range"]],
            "valid": relation.range_words,
            "evidence": ", ".join([relation.evidence, *flags_of(row)]),
        }
        if set(table.near.values()) - {OWN, None}:
            by_heading["region"] = f"{relation.region} ({row['nearness']})"
        if table.literature:
            by_heading["data"] = relation.worded(relation.entry.records)
        return by_heading | {"": ", ".join(row["settings"])}

    common.print_table(list(cells(*rows[0])), (list(cells(*row).values()) for row in rows))


def _uncertainty(table: SideBySide, relation: Gmice, row: Row) -> dict[str, str]:
    if "sigma_origin" not in row:
        published = (str(sigma) for sigma in relation.sigmas if float(sigma) == row["sigma"])
        return {"sigma": relation.worded(next(published, "–" if relation.sigmas else NOT_STATED))}
    chance = {} if table.threshold is None else {f"P(I ≥ {table.threshold:g})": significant(row["exceedance"])}
    return {"sigma": fixed(row["sigma"]) + " (assumed)" * row["sigma_assumed"]} | chance


def _spread_sentence(table: SideBySide, group: Group) -> str:
    if not (quantiles := group.quantiles).has_median:
        return say("choosing.too_few", sources=counted(quantiles.sources, "source"))
    unit, values = pretty_unit(group.rows[0][1]["unit"]), (quantiles.median, *quantiles.ends)
    median, low, high = (f"{significant(v)} {unit}" if table.target == "motion" else fixed(v) for v in values)
    key = "choosing.median" if quantiles.has_quartiles else "choosing.median_of_few"
    return say(key, sources=quantiles.sources, median=median, low=low, high=high)


def _motion_text(row: Row) -> str:
    if not (band := row["open_band"]):
        return significant(row["motion"], 4)
    return f"from {significant(band[0], 4)}" if band[0] else f"below {significant(band[1] or math.nan, 4)}"
