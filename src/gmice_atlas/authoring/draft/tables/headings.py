"""The measure and the unit that a table's heading or label names."""

import re
from contextlib import suppress

from gmice_atlas.authoring.draft.context import unit_in
from gmice_atlas.authoring.draft.terms import respelled
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.text import plain
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.measures import Measure

_MEASURE = re.compile(
    r"(?:(?<![A-Za-z])|(?<=[Ll]og))(?:(?:(?i:PG[AVD]|CAV|arias|housner)|I_?[aAH])(?![A-Za-z])"
    r"|(?i:P?S_?A)[ _(]*(?:[Tf] ?= ?)?(?P<period>\d*\.?\d+ ?(?:Hz)?))"
)


def measures_in(text: str) -> list[Measure]:
    """The measures of ground motion that a heading or caption names, each once."""
    measures = []
    for match in _MEASURE.finditer(respelled(plain(text))):
        # A name like SA03 has lost its point, which `Measure` knows of.
        is_written_out = match["period"] and re.search("[.( ]|Hz", match[0])
        with suppress(AtlasError):
            measures.append(Measure.parse(f"SA({match['period']})" if is_written_out else match[0]))
    return distinct(measures)


def measure_in(text: str) -> tuple[Measure | None, str | None]:
    """None if it names several."""
    measures = measures_in(text)
    return (measures[0], unit_in(respelled(plain(text)), measures[0])) if len(measures) == 1 else (None, None)
