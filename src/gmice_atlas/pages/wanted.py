"""What the catalogue lacks, in the order of how much it would change, each with a file to start from."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass

from gmice_atlas.files.entries import BLANK, FORMAT
from gmice_atlas.grouping import distinct, grouped
from gmice_atlas.pages.blocks import Cell, Link, Section, Table, source_page
from gmice_atlas.pages.comparison.page import ComparisonPage
from gmice_atlas.pages.table_files import downloadable
from gmice_atlas.relations.catalogue import CHECKED_EVIDENCE
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import counted, listing, paragraph, say

# From the most to the least wanted, each with its title and its caption.
_GROUPS = {
    "figures": ("wanted.figures", "wanted.figures_table"),
    "doubts": ("wanted.doubts", "wanted.doubts_table"),
    "ranges": ("wanted.ranges", "wanted.ranges_table"),
    "missing": ("wanted.missing", "wanted.missing_table"),
}
_LACKS = {
    "missing": "wanted.lacks_missing",
    "unverified": "wanted.lacks_unverified",
    "doubtful": "wanted.lacks_doubtful",
    "range": "wanted.lacks_range",
}


@dataclass(frozen=True)
class Want:
    source: Source
    # The relations concerned, by what they lack: missing, unverified, doubtful or range.
    lacks: dict[str, list[Gmice]]
    pages: list[ComparisonPage]
    # Those of them that redraw a published figure and lack its curve.
    figures: list[ComparisonPage]

    @property
    def group(self) -> str:
        """The most pressing reason why it is wanted."""
        if self.figures:
            return "figures"
        if self.lacks.keys() & {"unverified", "doubtful"}:
            return "doubts"
        return "ranges" if "range" in self.lacks else "missing"

    @property
    def file(self) -> str:
        """Where the site offers its file to start from."""
        return f"wanted/{self.source.id}.yaml"


def _lack(relation: Gmice) -> str:
    if relation.evidence in ("missing", "unverified"):
        return relation.evidence
    if relation.doubtful:
        return "doubtful"
    return "range" if relation.kind in ("equation", "points") and not relation.validity.stated else ""


def wants(sources: Sequence[Source], pages: Sequence[ComparisonPage]) -> list[Want]:
    """The sources of which something is lacking, most important first."""
    wanted = []
    for source in sources:
        lacks = grouped(filter(_lack, source.relations.values()), _lack)
        if source.evidence == "missing" and not source.relations:
            lacks["missing"] = []
        ids = {relation.id for lacking in lacks.values() for relation in lacking}
        undrawn = {relation.id for lack in ("missing", "unverified") for relation in lacks.get(lack, ())}
        concerned = [page for page in pages if page.concerns & ids]
        if lacks:
            figures = [page for page in concerned if page.original and page.concerns & undrawn]
            wanted.append(Want(source, lacks, concerned, figures))
    return sorted(wanted, key=lambda want: (list(_GROUPS).index(want.group), -len(want.figures), -len(want.pages)))


def wanted_sections(wanted: Sequence[Want]) -> list[Section]:
    """One table for each group that has any."""
    sections = []
    for group, (title, caption) in _GROUPS.items():
        if rows := [_row(want) for want in wanted if want.group == group]:
            header = ["Source", "Wanted", "Would change", "Start from"]
            table = Table(header, rows, say(caption), f"tbl-wanted-{group}")
            sections.append(Section(say(title), [downloadable(table, "wanted")]))
    return sections


def _row(want: Want) -> list[Cell]:
    needs = [
        say(_LACKS[lack], measures=listing(distinct(r.measure for r in lacking)))
        if lacking
        else say("wanted.lacks_everything")
        for lack, lacking in want.lacks.items()
    ]
    changes = [page.title for page in want.figures]
    if others := len(want.pages) - len(changes):
        changes.append(counted(others, "other comparison" if changes else "comparison"))
    source = want.source
    return [
        Link(source.label, source_page(source.id)),
        paragraph(*needs),
        "; ".join(changes) or "–",
        Link("YAML", want.file),
    ]


def starting_file(want: Want) -> str:
    """The present entry with blanks for its ranges; or, if nothing in it is checked, blanks throughout."""
    source, blank = want.source, json.dumps(BLANK)
    head = "".join(f"# {line}\n" for line in say("wanted.file_head", id=source.id).splitlines())
    if any(relation.evidence in CHECKED_EVIDENCE for relation in source.relations.values()):
        return head + re.sub(r"\b(valid|scale): not (seen|stated)", rf"\1: {blank}", source.document.text)
    known = {"label": source.label, "cite": source.cite, "style": source.entry.style, "evidence": "paper"}
    lines = [
        f"format: {FORMAT}",
        *(f"{k}: {json.dumps(v, ensure_ascii=False)}" for k, v in known.items() if v is not None),
    ]
    lines += [
        *(f"{key}: {blank}" for key in ("scale", "log", "region", "component", "method", "records")),
        "relations:",
    ]
    for name, measure in [(r.name, r.measure) for r in source.relations.values()] or [("main", BLANK)]:
        lines += [f"  {name}:", f"    measure: {json.dumps(measure)}"]
        lines += [f"    {key}: {blank}" for key in ("unit", "equation", "valid", "sigma", "where")]
    return head + "\n".join(lines) + "\n"
