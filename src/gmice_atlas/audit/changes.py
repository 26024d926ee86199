"""What differs between two versions of a catalogue."""

import math
from collections.abc import Container
from dataclasses import dataclass

import numpy as np

from gmice_atlas.analysis.curve import Curve, typical_curve
from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.results import Result
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.parameters import Scenario
from gmice_atlas.relations.records import relation_row
from gmice_atlas.relations.source import Source


@dataclass(frozen=True)
class Moved:
    """New minus old intensity in degrees, under the setting that moves most; NaN where it cannot be said."""

    id: str
    mean: float
    max_abs: float
    setting: str
    changed: list[str]


@dataclass(frozen=True)
class CatalogueChanges:
    added: list[str]
    removed: list[str]
    moved: list[Moved]
    # Relations whose curve is the same, with the facts about them that changed.
    edited: dict[str, list[str]]
    audit: list[dict[str, str | None]]


def _sources(catalogue: Catalogue) -> list[Source]:
    """A copy of the atlas stands alone, so that the bundled files do not hide what it lacks."""
    return catalogue.own_sources if catalogue.is_whole else list(catalogue.sources.values())


def shift(old: Gmice, new: Gmice) -> tuple[float, float, str]:
    """The mean and the largest change of intensity, and the setting under which it is largest."""
    unknown = (math.nan, math.nan, "")
    before, after = typical_curve(old), typical_curve(new)
    if old.quantity != new.quantity or before is None or after is None or not (before.exists or after.exists):
        return unknown
    # A site or component term moves nothing at its default of 0, so every level is tried.
    settings: list[Scenario] = [{}]
    for name, parameter in new.parameters.items():
        if name in old.parameters:
            levels = [level for level in parameter.levels if level in old.parameters[name].levels]
            settings += [{name: level} for level in levels] if parameter.levels else []
            if not (parameter.levels or old.parameters[name].levels) and after.values[name] == 0:
                settings.append({name: 1.0})
    shifts = []
    for setting in settings:
        first, second = Curve(old, before.scenario, setting), Curve(new, after.scenario, setting)
        gap = np.diff(
            [t.intensity(np.linspace(*(first if first.exists else second).span, 401)) for t in (first, second)],
            axis=0,
        )
        if len(known := gap[np.isfinite(gap)]):
            shifts.append((float(known.mean()), float(np.abs(known).max()), ", ".join(second.settings.values())))
    return max(shifts, key=lambda each: round(each[1], 9), default=unknown)


def _results(catalogue: Catalogue, names: Container[str], explained: bool) -> dict[tuple[str, str], Result]:
    results = audit(catalogue, [source for source in _sources(catalogue) if source.id in names], explained=explained)
    return {(result.source, result.check): result for result in results}


def _changed_results(old: Catalogue, new: Catalogue) -> list[dict[tuple[str, str], Result]]:
    """Of each side. Explanations are slow, so only the sources whose results have changed get them."""
    states = [{key: _state(r) for key, r in _results(side, side.sources, False).items()} for side in (old, new)]
    changed = {source for (source, _), _ in states[0].items() ^ states[1].items()}
    return [_results(side, changed, True) for side in (old, new)]


def _state(result: Result | None) -> str | None:
    if result is None:
        return None
    numbers = (
        "" if result.automatic and result.status == "agrees" else f" ({result.printed_text} / {result.computed_text})"
    )
    return result.status + numbers + (", acknowledged" if result.note else "")


def _facts(relation: Gmice) -> dict[str, object]:
    """Each once: `valid` holds the ends of the range, and `sigma` the first sigma."""
    row = {key: value for key, value in relation_row(relation).items() if not key.startswith("valid_")}
    return row | {"sigmas": relation.sigmas[1:]}


def changes(old: Catalogue, new: Catalogue) -> CatalogueChanges:
    """The relations that were added, removed, moved or edited, and the audit's results that changed."""
    before, after = ({r.id: r for s in _sources(side) for r in s.relations.values()} for side in (old, new))
    # A relation whose coefficients were missing had no curve that could move.
    supplied, withdrawn = (
        {name for name in one.keys() & other.keys() if one[name].form and not other[name].form}
        for one, other in ((after, before), (before, after))
    )
    moved, edited = [], {}
    for name in sorted((before.keys() & after.keys()) - supplied - withdrawn):
        was, now = (_facts(side[name]) for side in (before, after))
        if not (facts := [key for key in now if was[key] != now[key]]):
            continue
        mean, largest, setting = shift(before[name], after[name])
        if largest > 1e-9 or (math.isnan(largest) and "definition" in facts):
            moved.append(Moved(name, mean, largest, setting, facts))
        else:
            edited[name] = facts
    results, rows = _changed_results(old, new), []
    for key in sorted(results[0].keys() | results[1].keys()):
        states = [_state(side.get(key)) for side in results]
        latest = results[1].get(key) or results[0][key]
        # The routine checks that come and go with a relation are news only if they fail.
        routine = None in states and latest.automatic and latest.status != "differs"
        if states[0] != states[1] and not routine:
            rows.append(
                {
                    "source": key[0],
                    "check": key[1],
                    "old": states[0],
                    "new": states[1],
                    "message": latest.finding,
                }
            )
    added, removed = after.keys() - before.keys() | supplied, before.keys() - after.keys() | withdrawn
    return CatalogueChanges(sorted(added), sorted(removed), moved, edited, rows)
