"""One page that sets each equation and table, as it was understood, beside its place in the manuscript."""

from base64 import b64encode
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from jinja2 import StrictUndefined

from gmice_atlas.authoring.draft.drafted_relations import DraftedRelation
from gmice_atlas.authoring.draft.drafting import Draft
from gmice_atlas.authoring.draft.lines import TextLine
from gmice_atlas.errors import AtlasError
from gmice_atlas.grouping import distinct
from gmice_atlas.pages.sandbox import Sandbox, confined
from gmice_atlas.project import Project


def check_proof_path(path: Path) -> None:
    """Raise an error unless the name is that of an HTML file."""
    if path.suffix.lower() not in (".html", ".htm"):
        raise AtlasError("is not an .html file", "Choose another name for --proof.", path)


def proof_page(draft: Draft, manuscript: Path, project: Project) -> str:
    """One HTML page, with its pictures inside, that fetches nothing."""
    # An equation in letters is printed once for all the rows of its table.
    groups = [list(same) for _, same in groupby(draft.relations, lambda relation: relation.first.start)]
    places = [
        {
            "relations": [_relation(relation, draft.log) for relation in relations],
            "place": _place([line for segment in relations[0].segments for line in segment.lines], manuscript),
        }
        for relations in groups
    ]
    unread = [{"sentence": each.sentence, "place": _place(each.lines, manuscript)} for each in draft.unread]
    tables = [
        {key: getattr(table, key) for key in ("where", "title", "columns", "rows")}
        | {"place": _place(table.lines, manuscript)}
        for table in draft.tables
    ]
    page = Sandbox(project, undefined=StrictUndefined).render(
        "proof.html", name=draft.name, unread=unread, equations=places, tables=tables
    )
    return confined(page)


def _relation(relation: DraftedRelation, log: str | None) -> dict[str, object]:
    segments = [
        {
            "equation": each.written(log, as_printed=True),
            "condition": each.condition,
            "numbers": each.numbers if each.values else {},
        }
        for each in relation.segments
    ]
    means = relation.means if relation.are_means_sure else None
    return {
        "name": relation.name,
        "where": relation.where,
        "segments": segments,
        "measure": str(relation.measure or ""),
        "unit": relation.unit,
        "sigma": relation.first.sigma,
        "means_table": means and means.table.where,
        "means_column": means and (means.columns.get("log_motion") or means.columns.get("motion")),
        "is_fitted_to_means": relation.is_refit_sure,
    }


def _place(lines: Sequence[TextLine], manuscript: Path) -> dict[str, object]:
    """A manuscript without pages has no pictures, and is shown by its text."""
    pictures = []
    if boxes := [line.box for line in lines if line.box]:
        from gmice_atlas.authoring.draft.pdf.pictures import pictures_of

        pictures = [b64encode(picture).decode() for picture in pictures_of(manuscript, boxes)]
    text = "\n".join(line.text for line in distinct(lines))
    return {"pictures": pictures, "text": text, "where": lines[0].where if lines else ""}
