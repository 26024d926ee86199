"""From instruments and felt reports to pairs of motion and intensity."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from gmice_atlas import defaults
from gmice_atlas.errors import AtlasError
from gmice_atlas.observations.geography import chord_to_km, distance_km, unit_vectors
from gmice_atlas.observations.observed import Event, Observations
from gmice_atlas.relations.measures import UNITS, Measure

# Sites with a Vs30 are called rock from this many m/s up, and soft below.
ROCK_VS30 = 360.0


@dataclass(frozen=True)
class Pairs:
    frame: pd.DataFrame
    measures: list[str]
    dropped: dict[str, int]


def measures_in(observed: Observations) -> list[str]:
    names = {*observed.paired.columns, *observed.instruments.columns}
    found = [Measure.parse(name) for name in names if name.partition("(")[0] in UNITS]
    return [str(measure) for measure in sorted(found, key=lambda measure: measure.order)]


def make_pairs(observed: Observations, measures: Sequence[str] = (), within: float = defaults.WITHIN_KM) -> Pairs:
    """The pairs that have every one of `measures` (default: the first measure in the files)."""
    if not within >= 0:
        raise AtlasError(f"the pairing distance cannot be {within:g} km", "Give 0 or more.")
    available = measures_in(observed)
    if not available:
        raise AtlasError(
            f"the files hold no usable recorded motion{_reasons(observed.dropped)}",
            "Add a station list, or a column like 'PGA (g)'.",
        )
    wanted = list(dict.fromkeys(measures)) or available[:1]
    if lacking := [name for name in wanted if name not in available]:
        raise AtlasError(f"the files hold no {lacking[0]}", f"They hold: {', '.join(available)}.")
    dropped = Counter(observed.dropped)
    instruments = _usable(observed.instruments, wanted, "instrument", dropped)
    parts = [_usable(observed.paired, wanted, "row", dropped)]
    if len(instruments):
        parts.append(_with_event(_nearest(instruments, observed.reports, within, dropped), observed.events))
    elif len(observed.reports):
        dropped["felt report not the nearest to any instrument"] += len(observed.reports)
    if not any(map(len, parts)):
        raise AtlasError(f"there are no pairs{_reasons(dropped)}", "Add felt reports, or widen --within.")
    frame = pd.concat([part for part in parts if len(part)], ignore_index=True).dropna(axis=1, how="all")
    if "vs30" in frame:
        by_vs30 = pd.Series(np.where(frame["vs30"] >= ROCK_VS30, "rock", "soft")).where(frame["vs30"] > 0)
        frame["site"] = frame["site"].fillna(by_vs30) if "site" in frame else by_vs30
    return Pairs(frame, wanted, dict(sorted((+dropped).items())))


def _reasons(dropped: Counter[str]) -> str:
    reasons = "; ".join(f"{count} × {reason}" for reason, count in (+dropped).items())
    return f" (dropped: {reasons})" if reasons else ""


def _usable(rows: pd.DataFrame, measures: list[str], noun: str, dropped: Counter[str]) -> pd.DataFrame:
    for name in measures:
        motion, flag = rows.reindex(columns=[name, f"flagged {name}"]).T.to_numpy(dtype=float)
        dropped[f"{noun} with a flagged {name}"] += int(np.sum(flag == 1))
        dropped[f"{noun} without {name}"] += int(np.sum(np.isnan(motion) & (flag != 1)))
        dropped[f"{noun} with a zero or negative {name}"] += int(np.sum(motion <= 0))
        rows = rows[motion > 0] if len(rows) else rows
    return rows


def _nearest(instruments: pd.DataFrame, reports: pd.DataFrame, within: float, dropped: Counter[str]) -> pd.DataFrame:
    from scipy.spatial import KDTree

    unpaired = f"instrument with no felt report within {within:g} km"
    if reports.empty:
        dropped[unpaired] += len(instruments)
        return instruments[:0]
    # Of reports at one spot the first counts, whatever the index would pick.
    distinct = reports.drop_duplicates(["lat", "lon"])
    tree = KDTree(unit_vectors(distinct["lat"], distinct["lon"]))
    chord, nearest = tree.query(unit_vectors(instruments["lat"], instruments["lon"]))
    close = chord_to_km(chord) <= within
    dropped[unpaired] += int(np.sum(~close))
    dropped["felt report not the nearest to any instrument"] += len(reports) - len(np.unique(nearest[close]))
    return instruments[close].assign(intensity=distinct["intensity"].to_numpy()[nearest[close]])


def _with_event(pairs: pd.DataFrame, events: Sequence[Event]) -> pd.DataFrame:
    if not events or pairs.empty:
        return pairs
    first = events[0]
    if any(distance_km(event.lat, event.lon, first.lat, first.lon) > 20 for event in events):
        raise AtlasError("the station lists are of different earthquakes", "Pair one earthquake at a time.")
    return pairs.assign(M=first.magnitude, R=distance_km(pairs["lat"], pairs["lon"], first.lat, first.lon))
