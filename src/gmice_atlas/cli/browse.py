"""`list` and `diff`."""

from typing import Annotated

import typer

from gmice_atlas import defaults
from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.curve import curves_of
from gmice_atlas.analysis.pairwise import difference
from gmice_atlas.atlas import Atlas
from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.cli import common
from gmice_atlas.files.numbers import fixed, significant
from gmice_atlas.files.text import with_mark
from gmice_atlas.relations.conditions.components import LARGER
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.records import catalogue_rows, for_readers
from gmice_atlas.relations.scales import numeral, parse_window
from gmice_atlas.wording import say

Filter = Annotated[list[str] | None, typer.Option(help="Keep only these. Repeatable.")]
_LISTED = ("measure", "scale", "valid", "evidence", "region")


def list_relations(
    measure: Filter = None,
    region: Filter = None,
    scale: Filter = None,
    evidence: Filter = None,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    atlas = Atlas.of(project)
    rows = catalogue_rows(list(atlas.sources.values()))
    chosen = {relation.id for relation in atlas.select(measure, region, scale, evidence)}
    if not (measure or region or scale):
        chosen |= {row["id"] for row in rows if row["evidence"] in (evidence or [row["evidence"]])}
    rows = [row for row in rows if row["id"] in chosen]
    marked = marked_relations(atlas, chosen)
    if as_json:
        common.print_json([row | {"differs": row["id"] in marked} for row in rows])
        return
    rows = [
        for_readers(row) | ({"evidence": f"{row['evidence']}, doubtful"} if row.get("doubtful") else {}) for row in rows
    ]
    common.print_table(["id", *_LISTED], ([with_mark(r["id"], marked), *map(r.get, _LISTED)] for r in rows))
    common.print_legend(chosen, marked)


def diff(
    a: Annotated[str, typer.Argument(metavar="A")],
    b: Annotated[str, typer.Argument(metavar="B")],
    settings: common.SetOption = None,
    window: common.WindowOption = defaults.WINDOW,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    atlas = Atlas.of(project)
    curves = curves_of([atlas[a], atlas[b]], common.parse_settings(settings), parse_window(window))
    found, marked = difference(*curves), marked_relations(atlas, [a, b])
    atlas.warn_of_using(curve.relation for curve in curves)
    if as_json:
        common.print_json(vars(found) | {"differs": sorted(marked & {a, b})})
        return
    unit = pretty_unit(found.unit)
    facts: dict[str, object] = {
        letter: ", ".join([with_mark(curve.relation.id, marked), *curve.settings.values()])
        for letter, curve in zip("AB", curves, strict=True)
    }
    facts["overlap"] = (
        "–".join(significant(end, 4) for end in found.overlap) + f" {unit}" if found.overlap else found.status
    )
    if found.max_at:
        facts["mean A - B"] = f"{fixed(found.mean, 3, '+')} degrees"
        facts["RMS"] = fixed(found.rms, 3)
        facts["largest"] = f"{fixed(found.max_abs, 3)} at {significant(found.max_at, 4)} {unit}"
        facts["crossings"] = ", ".join(f"{significant(motion, 4)} {unit}" for motion in found.crossings) or "none"
    if found.same_component and curves[0].component != curves[1].component:
        facts["on one component"] = say("differences.like_for_like", component=LARGER, **found.same_component)
    ratios = found.motion_ratios.items()
    facts["motion A / B"] = ", ".join(f"{numeral(d, atlas[a].family)} {significant(ratio)}" for d, ratio in ratios)
    common.print_facts(facts)
    for entry in found.against_sigma:
        sigma = atlas[entry["relation"].partition("[")[0]].worded(entry["sigma"])
        print(f"The RMS is {entry['rms_over_sigma']:.2f} times the sigma of {entry['relation']}: {sigma}.")
    for sentence in caveats.of_difference(curves[0], curves[1], found.motion_ratio_caveats if ratios else ()):
        print(f"Caveat: {sentence}")
    common.print_legend([a, b], marked)
