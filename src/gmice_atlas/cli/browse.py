"""`list` and `diff`."""

from typing import Annotated

import typer

from gmice_atlas import defaults
from gmice_atlas.analysis import caveats
from gmice_atlas.analysis.curve import curves_of
from gmice_atlas.analysis.pairwise import difference
from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.cli import common
from gmice_atlas.files.numbers import ratio_text, significant
from gmice_atlas.files.text import with_mark
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.components import LARGER
from gmice_atlas.relations.scales import numeral, parse_window
from gmice_atlas.tasks.browsing import listed_rows
from gmice_atlas.tasks.guest_relations import with_guests
from gmice_atlas.tasks.usage_warnings import warn_of_using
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
    rows = listed_rows(Catalogue.of(project), measure, region, scale, evidence)
    if as_json:
        common.print_json(rows)
        return
    marked = {row["id"] for row in rows if row["differs"]}
    rows = [row | ({"evidence": f"{row['evidence']}, doubtful"} if row.get("doubtful") else {}) for row in rows]
    common.print_table(["id", *_LISTED], ([with_mark(r["id"], marked), *map(r.get, _LISTED)] for r in rows))
    common.print_legend(marked, marked)


def diff(
    a: Annotated[str, typer.Argument(metavar="A", help='An id, a source file, or like "I = 3.5*log10(PGA) - 1".')],
    b: Annotated[str, typer.Argument(metavar="B", help="The same.")],
    at: Annotated[
        list[str] | None, typer.Option(metavar="MOTION", help="Also at this motion, like 100 or 0.1g. Repeatable.")
    ] = None,
    over: Annotated[str | None, typer.Option(help="Only where A gives these degrees, like V-VIII.")] = None,
    unit: Annotated[
        str | None, typer.Option(help="That of --at and of a typed equation. Default: cm/s2, cm/s or cm.")
    ] = None,
    settings: common.SetOption = None,
    window: common.WindowOption = defaults.WINDOW,
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    catalogue, relations = with_guests(Catalogue.of(project), [a, b], unit)
    curves = curves_of(relations, common.parse_settings(settings), parse_window(window))
    motions = [relations[0].quantity.motion(text, unit) for text in at or ()]
    a_minus_b = difference(curves[0], curves[1], motions, parse_window(over) if over else None)
    a, b = (relation.id for relation in relations)
    marked = marked_relations(catalogue, [a, b])
    warn_of_using(catalogue, (curve.relation for curve in curves))
    if as_json:
        common.print_json(vars(a_minus_b) | {"differs": sorted(marked & {a, b})})
        return
    facts: dict[str, object] = {
        letter: ", ".join([with_mark(curve.relation.id, marked), *curve.settings.values()])
        for letter, curve in zip("AB", curves, strict=True)
    }
    facts |= a_minus_b.facts()
    if a_minus_b.same_component and curves[0].component != curves[1].component:
        facts["on one component"] = say("differences.like_for_like", component=LARGER, **a_minus_b.same_component)
    ratios = a_minus_b.motion_ratios.items()
    facts["motion A / B"] = ", ".join(f"{numeral(d, catalogue[a].family)} {significant(ratio)}" for d, ratio in ratios)
    common.print_facts(facts)
    for entry in a_minus_b.against_sigma:
        times = ratio_text(entry["rms_over_sigma"])
        print(f"The RMS is {times} times the sigma of {entry['relation']}: {entry['sigma']}.")
    for sentence in caveats.of_difference(curves[0], curves[1], a_minus_b.motion_ratio_caveats if ratios else ()):
        print(f"Caveat: {sentence}")
    common.print_legend([a, b], marked)
