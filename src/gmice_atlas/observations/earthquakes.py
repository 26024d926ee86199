"""The files that were given as one earthquake: whether they are one, and which rows belong to which."""

from dataclasses import replace
from itertools import combinations
from pathlib import Path

import pandas as pd

from gmice_atlas.errors import AtlasError, first_few, quoted
from gmice_atlas.observations.agreement import check_event_ids
from gmice_atlas.observations.geography import distance_km
from gmice_atlas.observations.observed import Event, Observations, folded
from gmice_atlas.observations.repeats import (
    instruments_once,
    pairs_once,
    reports_once,
    several_earthquakes,
    without_computed,
)
from gmice_atlas.relations.conditions.kinds import MAGNITUDES
from gmice_atlas.relations.measures import Measure

# Two agencies' accounts of one earthquake are taken to differ by no more than this.
MOST_KM, MOST_MAGNITUDE, MOST_SECONDS = 20, 0.7, 120


def combine(files: dict[Path, Observations], name: str, alone: bool, measure: Measure | None) -> Observations:
    """Adds the column `event`, and counts each instrument and place once.

    `alone` says that no other files were given. `measure` is the one that was asked for, if any.
    """
    stated = {
        value
        for part in files.values()
        for frame in part.frames
        if "event" in frame
        for value in frame["event"].unique()
    }
    stated.discard("")
    _refuse_different_origins(files)
    if alone and (stated or not any(len(part.instruments) or part.events for part in files.values())):
        # A table of pairs that names no earthquake may hold any number of them.
        name = ""
    spellings = {folded(value): value for value in sorted(stated, reverse=True)}
    names = {value: ("" if alone else f"{name}/") + spellings[folded(value)] for value in stated}
    if len(spellings) == 1:
        name = next(iter(names.values()))
    observed = Observations.merge([_labelled(part, path, names, name) for path, part in files.items()])
    if observed.events and len(spellings) < 2:
        observed.paired, observed.instruments = (
            with_origin(rows, observed.events[0]) for rows in (observed.paired, observed.instruments)
        )
    _refuse_different_magnitudes(observed)
    for path, part in files.items():
        observed.instruments = without_computed(observed.instruments, part.computed, path, observed.dropped)
        observed.paired = without_computed(observed.paired, part.computed, path, observed.dropped)
    observed.instruments = instruments_once(observed.instruments, measure, observed)
    observed.notes |= check_event_ids(files) if len(spellings) < 2 else set()
    observed.reports = reports_once(observed.reports, observed.dropped)
    observed.paired = pairs_once(observed.paired, observed.dropped)
    return observed


def _labelled(part: Observations, path: Path, names: dict[str, str], default: str) -> Observations:
    """Where the files name several earthquakes, an instrument or a report can be paired only if it names its own."""
    has_several = len(set(names.values())) > 1

    def labelled(rows: pd.DataFrame, otherwise: str | None) -> pd.DataFrame:
        events = rows["event"].map(names) if has_several and "event" in rows else pd.Series(None, rows.index, object)
        events = events if otherwise is None else events.fillna(otherwise).astype(str)
        return rows if rows.empty else rows.assign(file=str(path), code=rows.get("code", ""), event=events)

    def to_be_paired(rows: pd.DataFrame, noun: str) -> pd.DataFrame:
        if rows.empty or not has_several:
            return labelled(rows, default)
        if "event" not in rows:
            cause = "it is not known to which of the other files' earthquakes this one belongs"
            raise AtlasError(cause, "Add a column 'event', or give a folder for each earthquake.", path)
        known = labelled(rows, None).dropna(subset="event")
        part.dropped[f"{noun} without an earthquake"] += len(rows) - len(known)
        return known

    instruments, reports = to_be_paired(part.instruments, "instrument"), to_be_paired(part.reports, "felt report")
    paired = labelled(part.paired, default)
    unscaled = {str(path)} if len(paired) + len(reports) and not part.scales else set()
    return replace(part, paired=paired, instruments=instruments, reports=reports, unscaled=unscaled)


def _refuse_different_origins(files: dict[Path, Observations]) -> None:
    origins = {event: path for path, part in files.items() for event in part.events}
    for one, other in combinations(origins, 2):
        if (km := float(distance_km(one.lat, one.lon, other.lat, other.lon))) > MOST_KM:
            reason = f"epicentres {km:.0f} km apart"
        elif abs(one.magnitude - other.magnitude) > MOST_MAGNITUDE:
            reason = f"the magnitudes {one.magnitude:g} and {other.magnitude:g}"
        elif one.time and other.time and _differ_in_time(one.time, other.time):
            reason = "different origin times"
        else:
            continue
        raise several_earthquakes(f"{origins[one]} and {origins[other]} have {reason}")


def _differ_in_time(one: float, other: float) -> bool:
    """Older files may give local time, so whole hours up to 14 are no difference."""
    hours = round((one - other) / 3600)
    return abs(hours) > 14 or abs(one - other - 3600 * hours) > MOST_SECONDS


def _refuse_different_magnitudes(observed: Observations) -> None:
    for rows in (observed.instruments, observed.reports):
        if kind := next((kind for kind in MAGNITUDES if kind in rows), None):
            by_event = rows.groupby("event")[kind]
            if (by_event.max() - by_event.min() > MOST_MAGNITUDE).any():
                raise several_earthquakes(f"the magnitudes in {rows['file'].iloc[0]} differ from row to row")


def with_origin(rows: pd.DataFrame, event: Event) -> pd.DataFrame:
    """The origin's magnitude, epicentral distance and depth, where a row has none of its own."""
    if rows.empty:
        return rows
    stated = rows.reindex(columns=["lat", "lon", *MAGNITUDES, "R", "Repi", "depth"]).astype(float)
    distance = pd.Series(distance_km(stated["lat"], stated["lon"], event.lat, event.lon), index=rows.index)
    return rows.assign(
        M=stated["M"].mask(stated[list(MAGNITUDES)].isna().all(axis=1), event.magnitude),
        Repi=stated["Repi"].fillna(distance.where(stated["R"].isna())),
        depth=stated["depth"].fillna(event.depth),
    )


def only_earthquake(reports: pd.DataFrame, name: str | None) -> pd.DataFrame:
    """The reports of the named earthquake, or of the only one."""
    names = sorted(reports["event"].unique()) if "event" in reports else []
    listed = first_few(names, 10)
    if name is None and len(names) > 1:
        raise AtlasError(f"the reports are of {len(names)} earthquakes: {listed}", "Choose one with --event.")
    alike = [each for each in names if name is not None and folded(each) == folded(name)]
    if name is not None and not alike:
        raise AtlasError(f"there is no earthquake {quoted(name)}", f"The files name: {listed or 'none'}.")
    return reports if name is None else reports[reports["event"].isin([name] if name in alike else alike)]
