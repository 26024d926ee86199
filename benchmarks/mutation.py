"""Miswrite each coefficient of the founding papers in turn, and count what `check` catches."""

import re
import tempfile
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.changes import shift
from gmice_atlas.audit.results import DIFFERS
from gmice_atlas.project import BUNDLED, Project
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.source import Source

FOUNDING = ("wald1999", "tselentis2008", "constantin2021", "trifunac1976", "theophanopoulos1987")
KINDS = ("swap", "sign", "tenfold")


@dataclass(frozen=True)
class Outcome:
    relation: str
    name: str
    kind: str
    printed: str
    miswritten: str
    caught: bool
    # The most that the slip moves intensity.
    degrees: float


def miswritings(number: str) -> Iterator[tuple[str, str]]:
    """Every swap of neighbouring significant digits, the other sign, and ten times more and less."""
    if not float(number):
        return
    places = [index for index, character in enumerate(number) if character.isdigit()]
    places = places[next(i for i, place in enumerate(places) if number[place] != "0") :]
    for a, b in pairwise(places):
        if number[a] != number[b]:
            yield "swap", number[:a] + number[b] + number[a + 1 : b] + number[a] + number[b + 1 :]
    yield "sign", number[1:] if number.startswith("-") else f"-{number}"
    decimals = len(number.partition(".")[2])
    yield "tenfold", f"{float(number) * 10:.{max(decimals - 1, 1)}f}"
    yield "tenfold", f"{float(number) / 10:.{decimals + 1}f}"


def _entries(node: Any) -> dict[str, Any]:
    return {key.value: value for key, value in node.value} if isinstance(node, yaml.MappingNode) else {}


def coefficients(text: str) -> Iterator[tuple[str, str, int, int]]:
    """The relation, the name and the place in `text` of each coefficient, named or written in an equation."""
    for relation, node in _entries(_entries(yaml.compose(text))["relations"]).items():
        keys = _entries(node)
        for name, entry in _entries(keys.get("coefficients")).items():
            value = _entries(entry).get("value", entry)
            yield relation, name, value.start_mark.index, value.end_mark.index
        segments = [_entries(segment) for segment in keys["segments"].value] if "segments" in keys else [keys]
        for equation in (segment["equation"] for segment in segments if "equation" in segment):
            start = equation.start_mark.index
            for match in re.finditer(r"\d+\.\d+", text[start : equation.end_mark.index]):
                yield relation, match[0], start + match.start(), start + match.end()


def _is_caught(mutant: Source, relation: str, catalogue: Catalogue, explained: bool) -> bool:
    """Most slips fail a statement on their own relation. Those come first, which spares the rest of the audit."""
    claims = {name: claim for name, claim in mutant.entry.claims.items() if getattr(claim, "relation", "") == relation}
    part = copy(mutant)
    part.entry = mutant.entry.model_copy(update={"claims": claims})
    part.relations = {relation: mutant.relations[relation]}
    statements = (result for result in audit(catalogue, [part], explained=False) if not result.automatic)
    if any(result.status == DIFFERS and result.is_new for result in statements):
        return True
    return any(result.is_new for result in audit(catalogue, [mutant], explained=explained))


def outcomes(
    source_ids: tuple[str, ...] = FOUNDING, kinds: tuple[str, ...] = KINDS, explained: bool = True
) -> Iterator[Outcome]:
    catalogue = Catalogue(Project(BUNDLED))
    with tempfile.TemporaryDirectory() as folder:
        for source in map(catalogue.source, source_ids):
            text, path = source.path.read_text("utf-8"), Path(folder, source.path.name)
            for relation, name, start, end in coefficients(text):
                for kind, wrong in miswritings(text[start:end]):
                    if kind not in kinds:
                        continue
                    path.write_text(text[:start] + wrong + text[end:], "utf-8")
                    mutant = Source(path)
                    mutated = Catalogue(catalogue.project, (catalogue.sources | {source.id: mutant}).values())
                    caught = _is_caught(mutant, relation, mutated, explained)
                    moved = shift(source.relations[relation], mutant.relations[relation])[1]
                    yield Outcome(f"{source.id}/{relation}", name, kind, text[start:end], wrong, caught, moved)


def main() -> None:
    found = list(outcomes())
    print("| Source | Swapped digits | Sign | Factor of ten | All |\n|---|--:|--:|--:|--:|")
    for source in (*FOUNDING, ""):
        own = [outcome for outcome in found if outcome.relation.startswith(source)]
        groups = [*([outcome for outcome in own if outcome.kind == kind] for kind in KINDS), own]
        cells = [f"{sum(outcome.caught for outcome in group)}/{len(group)}" for group in groups]
        print(f"| {source or 'All'} | {' | '.join(cells)} |")
    print(f"\nCaught: {np.mean([outcome.caught for outcome in found]):.0%}. Not caught:\n")
    for missed in (outcome for outcome in found if not outcome.caught):
        print(
            f"{missed.relation} {missed.name}: {missed.printed} as {missed.miswritten} ({missed.degrees:.2f} degrees)"
        )


if __name__ == "__main__":
    main()
