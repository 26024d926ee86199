"""Which column of a table holds what, and in which unit."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.cells import Cells
from gmice_atlas.observations.formats.column_reader import is_absent
from gmice_atlas.observations.formats.stations import shakemap_unit
from gmice_atlas.observations.headings.column_names import LAST_RESORT
from gmice_atlas.observations.headings.heading import MOTION, Heading, UnsuitedUnitError, column_option
from gmice_atlas.observations.headings.heading_words import squeezed
from gmice_atlas.observations.headings.identifying import as_named, identify, measure_within, role_and_name
from gmice_atlas.observations.headings.stated_unit import Unit
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.conditions.components import LARGER, VERTICAL
from gmice_atlas.relations.conditions.kinds import DISTANCES, MAGNITUDES
from gmice_atlas.relations.measures import is_unit

# By their place in the header.
Placed = dict[int, Heading]
_MUST_BE_SINGLE = ("intensity", "lat", "lon")


def named_columns(options: ReadOptions) -> dict[str, Heading]:
    """What the user says that each column which they named holds."""
    named = {options.intensity_column: Heading("intensity")} if options.intensity_column else {}
    for said, name in map(role_and_name, options.columns):
        identified = identify(name)
        measure = measure_within(name) or options.measure
        if said and said.role != MOTION:
            named[name] = said
        elif identified and not said:
            named[name] = Heading(identified.role, identified.measure)
        elif measure:
            named[name] = replace(said or Heading(MOTION), role=str(measure), measure=measure)
        else:
            mend = f"Say so, like {column_option('PGA', name)} or {column_option('lat', name)}."
            raise AtlasError(f"it is not known what the column {quoted(name)} holds", mend)
    return named


def narrowed(placed: Placed, *tests: Callable[[Heading], object]) -> Placed:
    """Those that pass each test in turn. A test that none passes is left out."""
    for test in tests:
        placed = {index: heading for index, heading in placed.items() if test(heading)} or placed
    return placed


def is_plain(heading: Heading) -> bool:
    """Whether the heading was understood whole, and is not of a logarithm."""
    return not (heading.unread or heading.unit.logarithm)


def ambiguous(role: str, placed: Placed) -> AtlasError:
    """The error for two columns that could both hold one thing."""
    first, second, *_ = (heading.text for heading in placed.values())
    mend = "Rename one." if first == second else f"Choose one, like {column_option(role, first)}."
    return AtlasError(f"both {quoted(first)} and {quoted(second)} could be {role}", mend)


class TableColumns:
    def __init__(self, cells: Cells, named: dict[str, Heading]) -> None:
        self.cells = cells
        self.named = {name for name in named if indices_of(name, cells.header)}
        taken = {named[name].role for name in self.named}
        # A magnitude or a distance that the user named stands for every kind.
        taken |= {kind for kinds in (MAGNITUDES, DISTANCES) if not taken.isdisjoint(kinds) for kind in kinds}
        self.chosen = named_in(cells.header, named)
        self.by_role: dict[str, Placed] = defaultdict(dict)
        for index, text in enumerate(cells.header):
            heading = self.chosen.get(index) or identify(text)
            if heading and (index in self.chosen or heading.role not in taken):
                self.by_role[heading.role][index] = heading

    def __contains__(self, role: str) -> bool:
        return bool(self.by_role.get(role))

    @property
    def is_shakemap_sheet(self) -> bool:
        """Whether the table is laid out as ShakeMap's workbook of stations."""
        return self.cells.two_row_header and all(role in self for role in ("code", "network", "lat", "lon"))

    @property
    def measures(self) -> list[str]:
        """The names of the motions that it has columns for."""
        return [role for role, placed in self.by_role.items() if any(each.measure for each in placed.values())]

    def has_motion(self) -> list[bool]:
        """For each row, whatever the units, and whether or not its motions are read."""
        places = [index for role in self.measures for index in self.by_role[role]]
        return [not all(is_absent(row[place]) for place in places) for row in self.cells.rows]

    def index(self, role: str) -> int:
        """The best column for this role. For some roles, two that are equally good are an error."""
        rivals = narrowed(self.by_role[role], is_plain, lambda each: each.preference < LAST_RESORT)
        if len(rivals) > 1 and role in _MUST_BE_SINGLE:
            raise ambiguous(role, rivals)
        return min(rivals, key=lambda index: rivals[index].preference)

    def motions(self, role: str, given: str | None, wanted: str | None = None) -> dict[int, Unit]:
        """The column of this measure, or those of its horizontals, each with its unit. `wanted` is a component."""
        every = self.by_role[role]
        usable = {index: each for index, each in every.items() if each.component != VERTICAL or index in self.chosen}
        usable = narrowed(every, lambda each: each.component == VERTICAL) if wanted == VERTICAL else usable
        if not usable:
            first = next(iter(every.values()))
            mend = "Give a horizontal, or a relation for vertical motion."
            raise AtlasError(f"column {quoted(first.text)} holds vertical motion", mend)
        # Names like PGA_LN_SIGMA only begin like a motion, and count only if no other is there.
        best = narrowed(usable, lambda each: not each.unread, is_plain, lambda each: not each.preference)
        if whole := {index: each for index, each in best.items() if not each.channel}:
            whole = narrowed(whole, lambda each: each.unit.name)
            whole = {
                index: whole[index] for index in whole if wanted and self.component(role, [index]) == wanted
            } or whole
            if len(whole) > 1 and not any(each.unread for each in whole.values()):
                raise ambiguous(role, whole)
            return {index: self._unit(each, given) for index, each in whole.items()}
        # Without one horizontal, the larger of the two would be unknown.
        channels = {each.channel for each in best.values()} | {""}
        best |= {index: each for index, each in usable.items() if each.channel not in channels}
        return {index: self._unit(each, given) for index, each in best.items()}

    def component(self, role: str, indices: Sequence[int]) -> str | None:
        """That of the largest of these columns, by their names or by the kind of file."""
        heading = self.by_role[role][indices[0]]
        stated = LARGER if len(indices) > 1 else heading.component
        return LARGER if stated != VERTICAL and (self.is_shakemap_sheet or self._is_gems(heading)) else stated

    def _is_gems(self, heading: Heading) -> bool:
        """GEM's station lists are made from ShakeMap's."""
        return "type" in self and heading.text.upper().endswith("_VALUE")

    def _unit(self, heading: Heading, given: str | None) -> Unit:
        """The heading's, else GEM's, else the `given` one, else ShakeMap's."""
        measure = heading.measure
        assert measure
        if self._is_gems(heading):
            return heading.motion_unit(measure, "g" if measure.unit == "cm/s2" else measure.unit)
        if self.is_shakemap_sheet and not given:
            return heading.motion_unit(measure, shakemap_unit(measure))
        try:
            return heading.motion_unit(measure, given)
        except UnsuitedUnitError:
            if self.is_shakemap_sheet and is_unit(given or ""):
                return heading.motion_unit(measure, shakemap_unit(measure))
            raise


def named_in(header: Sequence[str], named: dict[str, Heading]) -> Placed:
    """By index, what the columns that the user named hold."""
    return {index: as_named(header[index], said) for name, said in named.items() for index in indices_of(name, header)}


def indices_of(name: str, header: Sequence[str]) -> list[int]:
    """The columns of this very name, or else those that match but for case and punctuation."""
    exact = [index for index, cell in enumerate(header) if cell.strip() == name.strip()]
    return exact or [index for index, cell in enumerate(header) if squeezed(cell) == squeezed(name) != ""]
