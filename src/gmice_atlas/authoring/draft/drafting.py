"""All that was found in a manuscript, and all that was not read."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from gmice_atlas.authoring.draft.comparison_finder import FoundComparison, find_comparisons
from gmice_atlas.authoring.draft.context import sentences
from gmice_atlas.authoring.draft.drafted_relations import DraftedRelation, drafted_relations
from gmice_atlas.authoring.draft.equation_finder import find_equations
from gmice_atlas.authoring.draft.flow import NEW_LINE, Flow
from gmice_atlas.authoring.draft.found_equations import FoundEquation, merged, without_general_forms
from gmice_atlas.authoring.draft.lines import Progress, Unread, clean
from gmice_atlas.authoring.draft.manuscript import read_manuscript
from gmice_atlas.authoring.draft.suspects import find_suspects
from gmice_atlas.authoring.draft.tables.coefficients import with_table_values
from gmice_atlas.authoring.draft.tables.means_finder import says_means_were_fitted
from gmice_atlas.authoring.draft.tables.table_finder import FoundTable, find_tables
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.wording import listing, say

_LOG_MEANING = re.compile(
    r"\b[Ll]og(?:arithms?)? (?:here )?(?:is|are|denotes|means|stands for|refers to|indicates) (?:to |in )?(?:the )?"
    r"(?:logarithm (?:to|in|with|of) (?:the )?)?"
    r"(?:(?P<ten>base(?:-| )(?:10|ten)|decimal|common log|log_?10)|natural log|natural\.|base(?:-| )e\b)"
    # A line may end at any space.
    .replace(" ", f"[ {NEW_LINE}]+")
)


@dataclass(frozen=True)
class Draft:
    name: str
    equations: list[FoundEquation]
    relations: list[DraftedRelation]
    tables: list[FoundTable]
    comparisons: list[FoundComparison]
    unread: list[Unread]
    # What a bare log means, and where the manuscript says so.
    log: str | None
    log_where: str

    @classmethod
    def of(cls, path: Path, encoding: str | None, catalogue: Catalogue, progress: Progress) -> "Draft":
        """Read a manuscript. `encoding` is that of a text file which is not UTF-8."""
        manuscript = read_manuscript(path, encoding, progress)
        tables, unread_tables = find_tables(manuscript.lines)
        in_tables = {line for table in tables for line in table.lines}
        flow = Flow(manuscript.lines, in_tables)
        as_printed = find_equations(flow)
        suspects = find_suspects(flow, as_printed, in_tables)
        filled, unread_rows = with_table_values(as_printed, tables)
        equations = without_general_forms(merged(filled))
        log, log_where = _log_meaning(flow)
        fits_means = any(map(says_means_were_fitted, sentences(flow.text)))
        unread = [*manuscript.unread, *_scans(equations, tables), *suspects, *unread_rows, *unread_tables]
        relations = drafted_relations(equations, tables, log, fits_means)
        comparisons = find_comparisons(manuscript.lines, in_tables, relations, catalogue)
        return cls(clean(path.name), equations, relations, tables, comparisons, unread, log, log_where)

    def record(self) -> dict[str, Any]:
        """The object of `draft --json`."""
        units = {each: relation.unit for relation in self.relations for each in relation.segments}
        equations = [
            {
                "text": each.text,
                "equation": each.written(self.log),
                "where": each.place,
                "measure": each.measure and str(each.measure),
                "unit": units[each],
            }
            | {key: getattr(each, key) for key in ("scale", "condition", "sigma")}
            for each in self.equations
        ]
        tables = [table.record() for table in self.tables]
        comparisons = [{"text": each.says, "where": each.where, "claims": each.claims} for each in self.comparisons]
        unread = [each.sentence for each in self.unread]
        return {"equations": equations, "tables": tables, "comparisons": comparisons, "unread": unread}


def _log_meaning(flow: Flow) -> tuple[str | None, str]:
    meanings = {
        "log10" if match["ten"] else "ln": flow.lines_between(match.start(), match.start())[0].where
        for match in _LOG_MEANING.finditer(flow.text)
    }
    return next(iter(meanings.items())) if len(meanings) == 1 else (None, "")


def _scans(equations: Sequence[FoundEquation], tables: Sequence[FoundTable]) -> Iterator[Unread]:
    lines = [*(each.lines[0] for each in equations), *(table.lines[0] for table in tables)]
    if pages := distinct(line.where for line in lines if line.is_scanned):
        yield Unread(say("draft.scanned", pages=listing(pages)))
