"""Relations that a command is given from outside the catalogue: in a source file, or as a typed equation."""

import json
import re
from collections.abc import Container, Sequence
from itertools import count
from pathlib import Path

from gmice_atlas.errors import AtlasError, not_among, quoted
from gmice_atlas.files.entries import FORMAT
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.equations.expression import NAME
from gmice_atlas.relations.equations.parser import prepared
from gmice_atlas.relations.equations.vocabulary import Meaning, Vocabulary
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.source import Source

# Like paper.yaml, or paper.yaml/pga-mr for one of its relations.
_FILE = re.compile(r"(?P<path>.+\.ya?ml)(?:[/:](?P<name>[\w.-]+))?", re.IGNORECASE)
_PARAMETERS = {"M": "magnitude", "R": "distance"}


def with_guests(
    catalogue: Catalogue, given: Sequence[str | Source | Gmice], unit: str | None = None
) -> tuple[Catalogue, list[Gmice]]:
    """The relation that each id, file or equation stands for, and a catalogue that holds them all.

    A file gives its relation for the measure of the others. `unit` is that of the motion in an equation.
    """
    chosen: dict[int, Gmice] = {}
    guests: dict[str, Source] = {}
    # What names its own measure goes first, so that the rest can follow it.
    for place, name in sorted(enumerate(given), key=lambda each: _vagueness(each[1])):
        like = next(iter(chosen.values()), None)
        if isinstance(name, Gmice):
            chosen[place] = name
            continue
        if isinstance(name, Source):
            source, wanted = name, None
        elif file := _FILE.fullmatch(name):
            source, wanted = Source(Path(file["path"])), file["name"]
        elif "=" in name:
            source, wanted = _typed(name, unit, like), None
        else:
            chosen[place] = catalogue[name]
            continue
        source = _under_a_free_id(source, catalogue.sources | guests)
        guests[source.id], chosen[place] = source, _relation_of(source, wanted, like)
    return catalogue.with_sources(list(guests.values())), [chosen[place] for place in sorted(chosen)]


def _vagueness(name: str | Source | Gmice) -> int:
    if not isinstance(name, str):
        return 0
    if file := _FILE.fullmatch(name):
        return 0 if file["name"] else 2
    return int("=" in name)


def _under_a_free_id(source: Source, taken: Container[str]) -> Source:
    if source.id not in taken:
        return source
    free = next(name for number in count(2) if (name := f"{source.id}-{number}") not in taken)
    return Source(source.path, text=source.document.text, name=free)


def _relation_of(source: Source, wanted: str | None, like: Gmice | None) -> Gmice:
    if wanted:
        if wanted not in source.relations:
            raise not_among("relation", wanted, source.relations).at(source.path, None)
        return source.relations[wanted]
    relations = list(source.relations.values())
    alike = [each for each in relations if not like or len(relations) == 1 or each.quantity == like.quantity]
    plain = [each for each in alike if each.name == each.quantity.id]
    if len(plain or alike) == 1:
        return (plain or alike)[0]
    if not relations:
        raise AtlasError("has no relations", "Choose another file.", source.path)
    cause = f"has {'several relations' if alike else 'no relation'}" + (f" for {like.measure}" if like else "")
    mend = f"Name one, like {source.path}/{relations[0].name}. It has: {', '.join(source.relations)}."
    raise AtlasError(cause, mend, source.path)


def _typed(equation: str, unit: str | None, like: Gmice | None) -> Source:
    """What the equation leaves open, it takes from the relation that it is compared with."""
    try:
        meanings = _meanings(equation)
        named = [each.measure for each in meanings if each.measure and each.measure != Measure("SA")]
        if not (measure := next(iter(named), like.quantity if like else None)):
            raise AtlasError("it names no measure", "Write it like I = 3.5*log10(PGA) - 1.")
        used = {each.node.name for each in meanings}
        relation = {
            "measure": str(measure),
            "unit": measure.unit_name(unit),
            "equation": equation,
            "parameters": {name: meaning for name, meaning in _PARAMETERS.items() if name in used},
        }
        scale = next((each.scale for each in meanings if each.scale), like.scale if like else NOT_STATED)
        head = {"format": FORMAT, "label": equation, "scale": scale, "evidence": "paper"}
        text = json.dumps(head | {"relations": {measure.id: relation}}, ensure_ascii=False)
        return Source(Path("typed.yaml"), text=text)
    except AtlasError as error:
        # The usual mends speak of the keys of a file.
        mend = "Write it like I = 3.5*log10(PGA) - 1, with log10 or ln." if "`" in error.mend else error.mend
        raise AtlasError(f"in {quoted(equation)}, {error.cause}", mend) from None


def _meanings(equation: str) -> list[Meaning]:
    text, vocabulary = prepared(equation), Vocabulary(parameters=_PARAMETERS)
    text = re.sub(r"log(10)?|lg|ln", " ", text)
    return [meaning for word in re.finditer(NAME, text) if (meaning := vocabulary.meaning(text[word.start() :]))]
