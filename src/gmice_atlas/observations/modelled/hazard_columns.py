"""What each column of a table of hazard curves holds, and which of its rows are of the wanted measure."""

import re
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gmice_atlas.errors import AtlasError, first_few, quoted
from gmice_atlas.observations.formats.table_columns import Placed, indices_of, named_in, narrowed
from gmice_atlas.observations.headings.hazard_words import KINDS
from gmice_atlas.observations.headings.heading import MOTION, Heading
from gmice_atlas.observations.headings.heading_words import squeezed
from gmice_atlas.observations.headings.identifying import identify_in_hazard
from gmice_atlas.observations.headings.numbered import numbered
from gmice_atlas.observations.modelled import openquake
from gmice_atlas.observations.modelled.hazard_table import SITE_NAMES, HazardTable
from gmice_atlas.observations.modelled.hazard_titles import Titles
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.components import VERTICAL
from gmice_atlas.relations.measures import Measure

ADD_A_HEADER = "Add a first row that names the columns."
_PERIODS = ("period", "periods", "periodsec", "spectralperiod", "spectralperiods", "ts")


@dataclass(frozen=True)
class Points:
    """The numbers of the curves as the table has them, and the headings that say what they are.

    The arrays have a row for each site, or one for all. NaN fills a short row.
    """

    motion: Heading
    hazard: Heading
    levels: Floats
    hazards: Floats
    lines: NDArray[np.intp]
    # The table's first row of each site.
    rows: NDArray[np.intp]
    is_openquakes: bool
    # Whether the hazards were chosen and the motions computed, so that a site may lack one or repeat one.
    are_levels_computed: bool = False


def other_measure(stated: object, measure: Measure) -> AtlasError:
    """The error for a hazard curve of another measure than the relations'."""
    return AtlasError(f"the hazard curve is of {stated}, not {measure}", "Give a curve and relations of one measure.")


class HazardColumns:
    def __init__(self, table: HazardTable, measure: Measure) -> None:
        self.table, self.measure, header = table, measure, table.header
        for name in table.named:
            if not indices_of(name, header):
                mend = ADD_A_HEADER if table.is_headless else f"There are: {first_few(header)}."
                raise AtlasError(f"there is no column {quoted(name)}", mend)
        self.numbered = {index: point for index, text in enumerate(header) if (point := numbered(text))}
        self.chosen = named_in(header, table.named)
        known = ((index, identify_in_hazard(text)) for index, text in enumerate(header) if index not in self.numbered)
        self.headings = {index: heading for index, heading in known if heading} | self.chosen
        self.periods = [index for index, text in enumerate(header) if squeezed(text) in _PERIODS]
        # As in a table of two rows, a column of words may say what the other headings and the cells are.
        labels = [index for index in self.of(MOTION, *KINDS) if index not in self.chosen and self._holds_words(index)]
        self.headings = {index: heading for index, heading in self.headings.items() if index not in labels}
        in_labels = [text for index in labels for text in (header[index], table.texts(index)[0])]
        self.titles = Titles([*table.titles, *in_labels], table.path)
        # What a column of measures or periods says of the rows that are taken.
        self.rows, self.stated = self._rows_of_the_measure()

    def of(self, *roles: str) -> Placed:
        """Those that the user named, else all. `MOTION` stands for every measure."""
        of_role = {i: each for i, each in self.headings.items() if (MOTION if each.is_motion else each.role) in roles}
        return {index: each for index, each in of_role.items() if index in self.chosen} or of_role

    def _holds_words(self, index: int) -> bool:
        return all(re.search("[a-zA-Z]{2}", text) for text in self.table.texts(index))

    def _rows_of_the_measure(self) -> tuple[NDArray[np.intp], Heading | None]:
        if self.periods and not self.numbered:
            periods = (text.replace(",", ".") for text in self.table.texts(self.periods[0]))
            names = [re.sub(r"^SA\((0\.?0*|PGA)\)$", "PGA", f"SA({period})") for period in periods]
        elif placed := self.of("measure"):
            names = self.table.texts(next(iter(placed)))
        else:
            return np.arange(len(self.table.lines)), None
        codes, texts = pd.factorize(np.array(names, dtype=object))
        known = enumerate(map(identify_in_hazard, texts))
        if not (of_measure := {code: each for code, each in known if each and each.measure == self.measure}):
            raise other_measure(first_few(list(texts), 5), self.measure)
        first, *_ = narrowed(of_measure, lambda each: not each.unread, lambda each: each.component != VERTICAL).values()
        first.refuse_if_unread()
        alike = [code for code, each in of_measure.items() if replace(each, text=first.text) == first]
        return np.flatnonzero(np.isin(codes, alike)), first

    def of_sites(self) -> dict[str, int]:
        """By their keys in the results."""
        header = self.table.header
        indices = {role: next(iter(self.of(role))) for role in ("lon", "lat") if self.of(role)}
        indices |= {openquake.SITE_ID: header.index(openquake.SITE_ID)} if openquake.SITE_ID in header else {}
        names = [i for i, text in enumerate(header) if squeezed(text) in SITE_NAMES and i not in self.chosen]
        return indices | ({"name": names[0]} if names else {})

    def filled(self, index: int) -> Floats:
        """The numbers of the rows that are taken, of which none may be missing."""
        numbers = self.table.numbers(index)[self.rows]
        if (is_empty := np.isnan(numbers)).any():
            cause = f"column {quoted(self.table.header[index])}: the cell is empty"
            line = self.table.lines[self.rows[is_empty.argmax()]]
            raise AtlasError(cause, "Fill it in, or remove the row.", self.table.path, line)
        return numbers
