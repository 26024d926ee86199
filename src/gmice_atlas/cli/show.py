"""`show`."""

from typing import Annotated, Any

import typer

from gmice_atlas.atlas import Atlas
from gmice_atlas.audit.auditing import audit
from gmice_atlas.cli import common
from gmice_atlas.files.text import MARK, NOT_SEEN, NOT_STATED
from gmice_atlas.relations.records import catalogue_rows, for_readers, source_row, typed_equations


def show(
    relation_id: Annotated[str, typer.Argument(metavar="ID", help="A relation, or a source for all its relations.")],
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    atlas = Atlas.of(project)
    source = atlas.source_of(relation_id)
    atlas.warn_of_misreadings([relation_id])
    differences = [result for result in audit(atlas, [source]) if result.status == "differs"]
    rows: list[dict[str, Any]] = [row for row in catalogue_rows([source]) if relation_id in (row["id"], source.id)]
    rows = rows or [source_row(source)]
    for row in rows:
        own = [r for r in differences if row["id"] in r.relations or row["id"] == source.id]
        in_doubt = any(row["id"] in result.doubted for result in own)
        messages = [result.finding for result in own]
        row |= {"differs": in_doubt, "differences": messages, "source_note": source.entry.note}
        row["typed"] = typed_equations(atlas.get(row["id"]))
    if as_json:
        common.print_json(rows)
        return
    for row in map(for_readers, rows):
        facts = {key: row.get(key) for key in ("id", "label", "measure", "scale")}
        facts |= {"typed": " | ".join(row["typed"]), "understood as": row.get("definition")}
        facts |= {
            "printed unit": f"{row['printed_unit']} (assumed)" if row.get("unit_assumed") else row.get("printed_unit"),
            "valid": row["valid"],
            "sigma": row.get("sigmas") or (NOT_STATED if row["paper_read"] else NOT_SEEN),
        }
        more = (
            "parameters",
            "region",
            "component",
            "method",
            "basis",
            "records",
            "where",
            "evidence",
            "doubtful",
            "warning",
            "via",
            "cite",
        )
        facts |= {key: row.get(key) for key in more}
        facts["note"] = " ".join(dict.fromkeys(filter(None, [row["note"], row["source_note"]])))
        common.print_facts({key.replace("_", " "): value for key, value in facts.items()})
        print("".join(f"{MARK if row['differs'] else 'Audit:'} {message}\n" for message in row["differences"]))
