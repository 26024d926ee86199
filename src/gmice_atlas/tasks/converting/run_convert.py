"""Chooses the relations for a conversion, and converts with each."""

from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from gmice_atlas.analysis.caveats import of_use, said_once
from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import is_missing, plain
from gmice_atlas.grouping import distinct
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.candidates import Candidates, fits_for, for_places, other_fits
from gmice_atlas.relations.conditions.known import REGION, Conditions
from gmice_atlas.relations.conditions.refusals import check_scenario
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import HALF_CLASS, TWELVE_DEGREES, names_a_class, parse_intensity, parse_threshold
from gmice_atlas.relations.scatter import NoScatterError, Scatter
from gmice_atlas.tasks.converting.conversion import Conversion, Row
from gmice_atlas.tasks.converting.side_by_side import SideBySide
from gmice_atlas.wording import listing, say

if TYPE_CHECKING:
    from pandas import DataFrame


@dataclass(frozen=True)
class ConversionRequest:
    """`name` is a relation's id or a measure. `to` is intensity, motion, or None for what the values suggest."""

    name: str
    to: str | None
    known: Conditions
    # The class or the number whose probability is asked for, and the user's own scatter in degrees.
    exceed: str | None = None
    sigma: float | None = None


class ConversionRun:
    """The results for `given`, which are typed values or a table. `by_column` has each relation's, for each column."""

    def __init__(
        self,
        catalogue: Catalogue,
        request: ConversionRequest,
        given: "list[str] | Path | DataFrame",
        options: ReadOptions,
    ) -> None:
        values = given if isinstance(given, list) else []
        self.catalogue, self.name, self.given, self.places = catalogue, request.name, given, list(request.known.places)
        self.target = request.to or ("motion" if values and all(map(names_a_class, values)) else "intensity")
        self.literature = _of_measure(catalogue, request.name, self.target)
        self.known = request.known.side_by_side(relation.parameters for relation in self.literature)
        self.named = [] if self.literature else [catalogue[request.name]]
        self.near = (
            for_places(self.literature, self.places)
            if self.literature
            else _alone(self.named[0], self.target, self.places)
        )
        offered = _on_the_scale_of([*values, request.exceed or ""], list(self.near))
        self.notes = other_fits(self.named, self.target)

        if isinstance(given, list):
            numbers = _typed(values, self.target, options.absolute, offered[0].family)
            self.by_column = [self._converted(Candidates(offered, self.known), numbers, options.unit)]
        else:
            self.by_column = self._converted_table(given, offered, options)
        self.conversions = [each for column in self.by_column for each in column]
        self.relations = distinct(each.relation for each in self.conversions)
        self.notes += said_once(
            (each.relation, text) for each in self.conversions for text in each.match.remarks + each.match.caveats
        )
        self.sigma_notes = []
        if request.exceed is not None or request.sigma is not None:
            self.sigma_notes = _add_scatter(self.conversions, request.exceed, request.sigma, bool(self.literature))
        self.notes += self.sigma_notes

    def _converted(
        self, candidates: Candidates, numbers: Floats, unit: str | None, column: str = ""
    ) -> list[Conversion]:
        tried = [*candidates.matches, *candidates.lacking, *candidates.unsuited, *self.named]
        check_scenario(self.known.typed, tried, self.name)
        self.notes += _left_out(candidates)
        return [
            Conversion(each, match, numbers, self.target, unit, column) for each, match in candidates.matches.items()
        ]

    def _converted_table(
        self, data: "Path | DataFrame", offered: list[Gmice], options: ReadOptions
    ) -> list[list[Conversion]]:
        # Only a table needs pandas.
        from gmice_atlas.tasks.converting import converted_file

        by_measure, by_column = bool(self.literature), []
        table = converted_file.read_for(offered, by_measure, data, self.target, self.known, options)
        self.cells = table.cells
        self.notes += sorted(table.notes)
        for column in table.columns:
            candidates = converted_file.candidates_for(column, table, offered, by_measure, self.known)
            self.notes += converted_file.notes_on(candidates)
            by_column.append(self._converted(candidates, column.values, column.unit, column.name))
        return by_column

    def side_by_side(self) -> list[SideBySide]:
        """For each column, with the audit's marks."""
        marked = marked_relations(self.catalogue, (relation.id for relation in self.relations))
        return [SideBySide(column, marked, self.literature, self.near) for column in self.by_column]

    def rows(self) -> list[Row]:
        """Those of `convert --json`. For a measure and a place, they are in the printed order and have the median."""
        is_ranked = self.literature and self.places
        return [row for table in self.side_by_side() for row in (table.records() if is_ranked else table.rows)]

    def csv(self) -> str:
        """The table that was given, with the converted columns."""
        from gmice_atlas.tasks.converting.converted_file import csv_with_results

        return csv_with_results(self.cells, self.by_column)

    def frame(self) -> "DataFrame":
        """The `rows` of typed values, or the table with the converted columns. The notes are in `attrs`."""
        import pandas as pd

        from gmice_atlas.tasks.converting.converted_file import frame_with_results

        if isinstance(self.given, list):
            frame, notes = pd.DataFrame(self.rows()), self.notes
        else:
            frame, notes = frame_with_results(self.given, self.cells, self.by_column), self.notes + self.doubts()
        frame.attrs = {"notes": distinct(notes)}
        return frame

    def doubts(self) -> list[str]:
        """What stands under a printed table, for which a converted file has no place."""
        ids = [relation.id for relation in self.relations]
        notes = said_once((each, caveat.text) for each in self.relations for caveat in of_use(each, self.target))
        # A statement that is written wrongly stops the audit, but has no bearing on the conversion.
        with suppress(AtlasError):
            if marked := sorted(marked_relations(self.catalogue, ids).intersection(ids)):
                notes.append(say("caveats.marked", ids=listing(marked)))
        return notes


def _add_scatter(conversions: list[Conversion], exceed: str | None, sigma: float | None, by_measure: bool) -> list[str]:
    """Returns the notes. Among all relations of a measure, those on a scale with no σ go without a probability."""
    if conversions[0].target != "intensity":
        raise AtlasError("--exceed and --sigma are for conversions to intensity", "Give motions, or leave them out.")
    sentences = []
    for each in conversions:
        each.threshold = None if exceed is None else parse_threshold(exceed, each.relation.family)
        try:
            each.add_scatter(sigma)
        except NoScatterError:
            if not by_measure:
                raise
            each.scatter = Scatter.unknown(each.degrees)
            sentences.append((each.relation, say("scatter.none_on_its_scale", id=each.relation.id)))
        assert each.scatter
        sentences += [(each.relation, text) for text in each.scatter.sentences("assumed", "carried")]
    return said_once(sentences)


def _of_measure(catalogue: Catalogue, name: str, target: str) -> list[Gmice]:
    """The relations of this measure that convert in this direction; none if `name` is an id."""
    try:
        measure = str(catalogue.measure(name))
    except AtlasError:
        return []
    if not (relations := [relation for relation in catalogue.select(measure) if relation.kind != "combined"]):
        raise AtlasError(f"no relation for {measure} can be used", "Check `gmice-atlas list`.")
    return fits_for(relations, target)


def _alone(relation: Gmice, target: str, places: list[str]) -> dict[Gmice, str | None]:
    if places and REGION not in relation.accepted_settings:
        cause = f"{relation.id} has no regional term, so --region can only choose among the relations of a measure"
        raise AtlasError(cause, "Give one like PGA, not an id.")
    return {relation.fit_for(target): None}


def _left_out(candidates: Candidates) -> list[str]:
    """Notes on the relations that cannot be used. If none can, the first one's reason is the error."""
    if not candidates.matches:
        for error in candidates.unsuited.values():
            raise error
        relation, lacking = next(iter(candidates.lacking.items()))
        raise relation.lacking_error(lacking)
    notes = said_once(
        (each, say("choosing.left_out", id=each.id, cause=error.cause.replace(each.id, "it")))
        for each, error in candidates.unsuited.items()
    )
    if waiting := sorted({name for names in candidates.lacking.values() for name in names}):
        notes.append(f"set {', '.join(waiting)} with --set to see {len(candidates.lacking)} more.")
    return notes


def _on_the_scale_of(values: list[str], relations: list[Gmice]) -> list[Gmice]:
    """A class like 5+ leaves only the seven-degree scales."""
    has_half = any(HALF_CLASS.fullmatch(plain(value)) for value in values)
    return [relation for relation in relations if not has_half or relation.family != TWELVE_DEGREES] or relations


def _typed(values: list[str], target: str, absolute: bool, family: str) -> Floats:
    parse = Printed if target == "intensity" else partial(parse_intensity, family=family)
    numbers = np.array([np.nan if is_missing(value) else parse(value) for value in values])
    numbers = np.abs(numbers) if absolute else numbers
    if target == "intensity" and (numbers <= 0).any():
        raise AtlasError(f"a motion of {numbers[numbers <= 0][0]:g} has no intensity", "Give a peak value above zero.")
    return numbers
