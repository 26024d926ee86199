"""Typed settings that no relation takes, or that several would read differently."""

import warnings
from collections.abc import Collection, Iterable, Sequence
from itertools import combinations

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.relations.conditions.known import Conditions
from gmice_atlas.relations.conditions.matching import Match
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.parameters import Scenario, meaning_of


def refuse_unused(settings: Iterable[str], relations: Collection[Gmice], user: str) -> None:
    """A setting that none of the relations takes is a slip. `user` names them in the message."""
    accepted = {name for relation in relations for name in relation.accepted_settings}
    in_use = sorted({key for r in relations for name, p in r.parameters.items() for key in (name, p.called(name))})
    for name in settings:
        if name not in accepted:
            mend = f"Those in use are: {', '.join(in_use)}." if accepted else "Leave it out."
            raise AtlasError(f"{quoted(name)} is not a parameter of {user}", mend)


def typed_match(relation: Gmice, settings: Scenario) -> Match:
    """For the keywords of a conversion, each of which must be of use."""
    known = Conditions.of_conversion(settings)
    refuse_unused(known.typed, [relation], relation.id)
    return relation.match(known)


def refuse_ambiguous_codes(settings: Scenario, relations: Sequence[Gmice]) -> None:
    """One paper's site 0 is rock and another's alluvium, so a code serves several only if they agree on it."""
    for key, code in settings.items():
        meanings = [
            (relation.id, name, levels)
            for relation in relations
            for name, parameter in relation.parameters.items()
            if key in (name, parameter.role) and (levels := meaning_of(code, parameter))
        ]
        for (one, name, ours), (other, other_name, theirs) in combinations(meanings, 2):
            if ours.isdisjoint(theirs):
                cause = f"{key}={code!s} is {min(ours)} for {one} but {min(theirs)} for {other}"
                if not key == name == other_name:
                    raise AtlasError(cause, f"Give the level by its name, like {key}={min(ours)}.")
                # The papers' own letter was asked for, which may be meant.
                warnings.warn(f"{cause}; a level's name would mean the same in both", stacklevel=2)
                break


def check_scenario(settings: Scenario, relations: Sequence[Gmice], user: str) -> None:
    """Refuse settings that these relations cannot share."""
    refuse_unused(settings, relations, user)
    refuse_ambiguous_codes(settings, relations)
