"""The relations that serve a conversion: for its direction, its region and what else is known."""

from collections.abc import Iterable, Sequence

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.conditions.known import Conditions, UnsuitedError
from gmice_atlas.relations.conditions.matching import Match
from gmice_atlas.relations.conditions.regions import is_known, offered
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.wording import say


def fits_for(relations: Iterable[Gmice], to: str) -> list[Gmice]:
    """Each relation's fit for converting to intensity or to motion, once."""
    return distinct(relation.fit_for(to) for relation in relations)


def other_fits(relations: Iterable[Gmice], to: str) -> list[str]:
    """In words, which of them give way to their source's other fit."""
    fits = {relation: relation.fit_for(to) for relation in relations}
    return [
        say("conditions.other_fit", id=asked.id, fit=fit.id, to=to) for asked, fit in fits.items() if fit is not asked
    ]


def for_places(relations: Sequence[Gmice], places: Sequence[str]) -> dict[Gmice, str | None]:
    """Those for the places, their neighbours or the world, each with how near it is. Without places, all of them."""
    if not places:
        return dict.fromkeys(relations)
    regions = sorted({relation.region for relation in relations} - {NOT_STATED})
    if not (near := offered(places, regions)):
        cause = f"no {relations[0].measure} relation is for {quoted(', '.join(places))}, or near it"
        if unknown := [place for place in places if not is_known(place)]:
            cause = f"{quoted(unknown[0])} is not a place that the atlas knows"
        raise AtlasError(cause, f"Name a country, or one of: {'; '.join(regions)}.")
    return {relation: near[relation.region] for relation in relations if relation.region in near}


class Candidates:
    """Of many relations, the `matches` of those that can be used; what others are `lacking`; and the `unsuited`."""

    def __init__(self, relations: Iterable[Gmice], known: Conditions) -> None:
        self.matches: dict[Gmice, Match] = {}
        self.lacking: dict[Gmice, list[str]] = {}
        self.unsuited: dict[Gmice, UnsuitedError] = {}
        for relation in relations:
            try:
                match = Match(relation.needs, known)
            except UnsuitedError as error:
                self.unsuited[relation] = error
                continue
            if match.lacking:
                self.lacking[relation] = match.lacking
            else:
                self.matches[relation] = match
