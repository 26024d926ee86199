"""What was found in a manuscript, and the commented source file that says so."""

import re
from dataclasses import dataclass
from pathlib import Path

from gmice_atlas.authoring.draft.equation_finder import find_equations
from gmice_atlas.authoring.draft.found import FoundEquation
from gmice_atlas.authoring.draft.lines import clean
from gmice_atlas.authoring.draft.manuscript import read_manuscript
from gmice_atlas.authoring.draft.passages import NEW_LINE, passages
from gmice_atlas.authoring.draft.table_finder import FoundTable, find_tables

_LOG_MEANING = re.compile(
    r"\b[Ll]og(?:arithms?)? (?:here )?(?:is|are|denotes|means|stands for|refers to|indicates) (?:to |in )?(?:the )?"
    r"(?:logarithm (?:to|in|with|of) (?:the )?)?"
    r"(?:(?P<ten>base[- ](?:10|ten)|decimal|common log|log_?10)|natural log|natural\.|base[- ]e\b)"
)


@dataclass(frozen=True)
class Draft:
    name: str
    equations: list[FoundEquation]
    tables: list[FoundTable]
    unread: list[str]
    # What a bare log means, and where the manuscript says so.
    log: str | None
    log_where: str

    @classmethod
    def of(cls, path: Path, encoding: str | None = None) -> "Draft":
        manuscript = read_manuscript(path, encoding)
        paragraphs = passages(manuscript.lines)
        equations, unread_equations = find_equations(paragraphs)
        tables, unread_tables = find_tables(manuscript.lines)
        meanings = {
            "log10" if match["ten"] else "ln": passage.where(match.start())
            for passage in paragraphs
            for match in _LOG_MEANING.finditer(passage.text.replace(f" {NEW_LINE} ", " "))
        }
        log, where = next(iter(meanings.items())) if len(meanings) == 1 else (None, "")
        return cls(
            clean(path.name), equations, tables, [*manuscript.unread, *unread_equations, *unread_tables], log, where
        )

    def record(self) -> dict[str, object]:
        equations = [
            {
                "text": each.text,
                "equation": each.written(self.log),
                "where": place_of(each),
                "measure": each.measure and str(each.measure),
            }
            | {key: getattr(each, key) for key in ("unit", "scale", "condition", "sigma")}
            for each in self.equations
        ]
        return {"equations": equations, "tables": self.tables, "unread": self.unread}


def place_of(equation: FoundEquation) -> str:
    return f"eq. {equation.number}, {equation.where}" if equation.number else equation.where
