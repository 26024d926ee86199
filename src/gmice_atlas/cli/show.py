"""`show`."""

from typing import Annotated

import typer

from gmice_atlas.cli import common
from gmice_atlas.files.text import MARK, NOT_SEEN, NOT_STATED
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.tasks.browsing import shown_rows


def show(
    relation_id: Annotated[str, typer.Argument(metavar="ID", help="A relation, or a source for all its relations.")],
    project: common.ProjectOption = None,
    as_json: common.JsonOption = False,
) -> None:
    catalogue = Catalogue.of(project)
    rows = shown_rows(catalogue, relation_id)
    catalogue.warn_of_misreadings([relation_id])
    if as_json:
        common.print_json(rows)
        return
    for row in rows:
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
