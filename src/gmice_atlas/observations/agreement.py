"""Whether files with different event ids are of one earthquake, which has an id in each network."""

from collections.abc import Mapping
from itertools import combinations
from pathlib import Path

import numpy as np
import pandas as pd

from gmice_atlas.observations.observed import Observations, measures_among
from gmice_atlas.observations.repeats import SAME_RECORDING, counterparts, several_earthquakes
from gmice_atlas.wording import listing, say

# Within this factor, two files hold the very same reading.
_SAME_READING = 1.02
# Agencies process one recording differently. So many stations, with this share of them alike, are no chance.
_MANY, _NEARLY_ALL = 5, 0.8


def check_event_ids(files: Mapping[Path, Observations]) -> set[str]:
    """Refuses the files unless origin times or recordings link all their ids. Otherwise it gives a note."""
    ids = {name for part in files.values() for name in part.event_ids}
    if len(ids) < 2:
        return set()
    linked = {path: {path} for path in files}
    for one, other in combinations(files, 2):
        if other not in linked[one] and _are_one(files[one], files[other]):
            both = linked[one] | linked[other]
            linked |= dict.fromkeys(both, both)
    first = next(path for path, part in files.items() if min(ids) in part.event_ids)
    if apart := ids - {name for path in linked[first] for name in files[path].event_ids}:
        raise several_earthquakes(f"the files have the event ids {min(ids)} and {min(apart)}")
    return {say("observations.ids_joined", ids=listing(sorted(ids)))}


def _are_one(one: Observations, other: Observations) -> bool:
    # Origins that differ have been refused already.
    are_timed = all(any(event.time for event in part.events) for part in (one, other))
    return bool(one.event_ids & other.event_ids) or are_timed or _share_recordings(one.instruments, other.instruments)


def _share_recordings(one: pd.DataFrame, other: pd.DataFrame) -> bool:
    """By the stations that both list with a motion to compare. One match among many is chance."""
    ours, theirs = counterparts(one, other)
    for measure in measures_among(one.columns.intersection(other.columns)):
        motions = np.array([ours[measure], theirs[measure]], dtype=float)
        motions = motions[:, (motions > 0).all(axis=0)]
        if len(ratios := motions.max(axis=0) / motions.min(axis=0)):
            are_alike = len(ratios) >= _MANY and np.mean(ratios <= SAME_RECORDING) >= _NEARLY_ALL
            return bool(are_alike or np.mean(ratios <= _SAME_READING) > 0.5)
    return False
