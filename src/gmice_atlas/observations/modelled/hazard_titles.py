"""What the titles above a table of hazard curves, and its file's name, add to its headings."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.observations.headings.hazard_words import RATE, take_kind
from gmice_atlas.observations.headings.heading import MOTION, Heading
from gmice_atlas.observations.headings.heading_words import Words
from gmice_atlas.observations.headings.identifying import identify, measure_within, read_as
from gmice_atlas.observations.headings.stated_unit import Unit
from gmice_atlas.observations.modelled import openquake
from gmice_atlas.relations.measures import Measure

# The site's Vs30, the usual damping and a year, which say nothing of the curves' units.
_ASIDES = re.compile(r"(?i)\d ?m/s\w*|vs_?30 ?[(\[]m/s|5 ?%[ -]?damp\w+|\b(19|20)\d\d\b(?![ -]?y)")
# Iowa, and South Australia in some year.
_PLACES = re.compile(r"(?i)(?<![a-z])(ia|sa[ _-]?\d{4})(?![a-z])")
_CLAUSE_END = re.compile(r"(?i),(?!\d)|[;:=]| - |\. | (?:at(?! (?:T ?= ?)?[\d.])|for|from|where|with) ")


class Titles:
    """Free text, so most of its words mean nothing here. Only a clause that is understood whole rescales numbers."""

    def __init__(self, lines: Sequence[str], path: Path) -> None:
        self.facts = openquake.facts_in("\n".join(lines))
        self.is_from_openquake = openquake.is_own_remark("\n".join(lines))
        self._lines = [_ASIDES.sub("", line).strip(" ,#") for line in lines if not openquake.facts_in(line)]
        clauses = [clause.strip() for line in self._lines for clause in _CLAUSE_END.split(line)]
        self._motions = [read_as(clause, MOTION) for clause in clauses]
        self._hazards = [_hazard_in(clause, kind) for clause in clauses if (kind := take_kind(Words(clause)))]
        self._path = path

    def imt(self) -> Measure | str | None:
        """The measure in OpenQuake's remark."""
        known = identify(imt := self.facts.get("imt", ""))
        return known.measure if known and known.measure and known.is_bare else imt or None

    def measure(self) -> Measure | None:
        """The one that the titles, or else the file's name, or else its folder, mention."""
        folder = identify(self._path.parent.name)
        names = [self._path.stem], [folder.text] if folder and folder.is_bare else []
        for texts in (self._lines, *names):
            if mentioned := set(filter(None, (measure_within(_PLACES.sub("", text)) for text in texts))):
                return mentioned.pop() if len(mentioned) == 1 else None
        return None

    def motion(self, measure: Measure) -> Heading | None:
        """The clause that gives the measure's unit or component, if it is the only one."""
        of_measure = [
            replace(each, unread="")
            for each in self._motions
            if each.measure == measure and not replace(each, unread="").is_bare
            if not (each.unread and (each.unit != Unit(each.unit.name) or re.search(r"\d", each.unread)))
        ]
        return of_measure[0] if len(of_measure) == 1 else None

    def hazard(self, mend: str) -> Heading | None:
        """For a table whose headings name none."""
        if len({each.role for each in self._hazards}) > 1:
            raise AtlasError("the titles name two kinds of hazard, and the headings none", mend)
        return max(self._hazards, key=lambda each: bool(each.unread), default=None)

    def completed(self, hazard: Heading) -> Heading:
        """With the time and the multiplier that it lacks, where the titles state one for its kind."""
        same_role = [each for each in self._hazards if each.role == hazard.role and not each.unread]
        spans, units = {each.years for each in same_role} - {None}, {each.unit for each in same_role} - {Unit()}
        if hazard.years is None and len(spans) == 1:
            hazard = replace(hazard, years=spans.pop())
        return replace(hazard, unit=units.pop()) if hazard.unit == Unit() and len(units) == 1 else hazard


def _hazard_in(clause: str, kind: str) -> Heading:
    """Its other words are forgiven unless it would rescale the numbers, as "rates of a 100-year catalogue" would."""
    heading = read_as(clause, kind)
    rescales = heading.unit != Unit() or (kind == RATE and heading.years not in (None, 1))
    return heading if rescales or heading.unread_may_matter else replace(heading, unread="")
