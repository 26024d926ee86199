"""Each instrument, and each place that was felt, counts once in an earthquake."""

from collections import Counter
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gmice_atlas.errors import AtlasError, first_few, quoted
from gmice_atlas.observations.formats.stations import COMPUTED
from gmice_atlas.observations.geography import EARTH_RADIUS, spatial_index, unit_vectors
from gmice_atlas.observations.observed import Observations, counted, has_position, keep, measures_among
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import say

# Entries are one instrument if they have one code and lie this close,
SAME_CODE_KM = 1.0
# or if they are in different files, lie this close and agree this well in log10 motion.
SAME_PLACE_KM, SAME_MOTION = 0.1, 0.005
# Two readings of one recording differ by less than this factor.
SAME_RECORDING = 1.25
# The share by which a table's rounding may change a motion.
_ROUNDED = 0.05
# Two surveys of one earthquake differ by less than this many degrees at most places.
SAME_SURVEY = 2.0


def several_earthquakes(evidence: str) -> AtlasError:
    """The error for files that were given as one earthquake, and are not."""
    mend = "To pool them, give a folder for each, add a column 'event', or give --each if each file is one."
    return AtlasError(f"these are different earthquakes: {evidence}", mend)


def instruments_once(rows: pd.DataFrame, wanted: Measure | None, observed: Observations) -> pd.DataFrame:
    """Of an instrument's entries, the one in the longest list is kept, and the others fill its gaps."""
    measures = measures_among(rows.columns)
    if len(rows) < 2 or not measures:
        return rows
    rows = rows.assign(listed=-rows.groupby("file")["file"].transform("size"))
    rows = rows.sort_values(["listed", "event", "lat", "lon", *measures, "code", "file"], ignore_index=True)
    measures.sort(key=lambda name: name != str(wanted))
    motions = rows[measures].where(rows[measures] > 0)
    identity = _by_recording(rows, motions, _apart_if_unlike(rows, motions, _by_code(rows)), observed.notes)
    if identity.is_unique:
        return rows.drop(columns="listed")
    if count := int((_ratios(motions, identity)[measures[0]] > SAME_RECORDING).sum()):
        observed.notes.add(say("observations.two_readings", count=count, measure=measures[0]))
    once = rows.drop(columns="listed").groupby(identity).first()
    for name in measures:
        if f"flagged {name}" in once:
            once[name] = once[name].mask(once[f"flagged {name}"].notna())
    observed.dropped["repeated instrument"] += len(rows) - len(once)
    return once.reset_index(drop=True)


def counterparts(one: pd.DataFrame, other: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Row by row, the entries of two lists that have one code or one place."""
    one, other = one[has_position(one)], other[has_position(other)]
    if one.empty or other.empty:
        return one[:0], other[:0]
    km, nearest = spatial_index(_kilometres(other)).query(_kilometres(one), k=8, distance_upper_bound=SAME_CODE_KM)
    row, rank = np.nonzero(np.isfinite(km))
    ours, theirs = one.iloc[row], other.iloc[nearest[row, rank]]
    is_named = _have_one_code(ours, theirs)
    # Of several sensors at one place, the one with its code is meant.
    is_same = is_named | ((km[row, rank] <= SAME_PLACE_KM) & ~np.isin(row, row[is_named]))
    return ours[is_same], theirs[is_same]


def without_computed(rows: pd.DataFrame, computed: pd.DataFrame, file: Path, dropped: Counter[str]) -> pd.DataFrame:
    """Without those of other files that have the code of a computed "instrument", or its place and its motion."""
    if rows.empty or computed.empty:
        return rows
    ours, theirs = counterparts(rows[rows["file"] != str(file)], computed)
    measures = measures_among(ours.columns.intersection(theirs.columns))
    gaps = np.abs(ours[measures].to_numpy(dtype=float) / theirs[measures].to_numpy(dtype=float) - 1)
    is_twin = _have_one_code(ours, theirs) | (gaps <= _ROUNDED).any(axis=1)
    return keep(rows, pd.Series(~rows.index.isin(ours.index[is_twin]), rows.index), COMPUTED, dropped)


def _codes(rows: pd.DataFrame) -> pd.Series:
    """NET.ABC is ABC."""
    codes = rows["code"].fillna("") if "code" in rows else pd.Series("", rows.index)
    return codes.map({code: code.split(".", 1)[-1].upper() for code in codes.unique()})


def _have_one_code(one: pd.DataFrame, other: pd.DataFrame) -> Mask:
    ours, theirs = _codes(one).to_numpy(dtype=str), _codes(other).to_numpy(dtype=str)
    return np.asarray((ours == theirs) & (ours != ""))


def _kilometres(rows: pd.DataFrame) -> pd.DataFrame:
    return pd.DataFrame(EARTH_RADIUS * unit_vectors(rows["lat"], rows["lon"]), index=rows.index)


def _by_code(rows: pd.DataFrame) -> pd.Series:
    """A number for each station. Without a code, the position stands for it."""
    codes = _codes(rows)
    station = rows.groupby([rows["event"], codes]).ngroup()
    position = _kilometres(rows)
    near = np.linalg.norm(position - position.groupby(station).transform("first"), axis=1) <= SAME_CODE_KM
    own_place = rows[["lat", "lon"]].round(4).mask(pd.Series(near) & (codes != ""), 0.0, axis=0)
    return rows.groupby([station, own_place["lat"], own_place["lon"]]).ngroup()


def _ratios(motions: pd.DataFrame, identity: pd.Series) -> pd.DataFrame:
    """For each station and measure, of its largest entry to its smallest. NaN where there is nothing to compare."""
    stations = motions.groupby(identity)
    return (stations.max() / stations.min()).where(stations.count() > 1)


def _apart_if_unlike(rows: pd.DataFrame, motions: pd.DataFrame, identity: pd.Series) -> pd.Series:
    """Unlike entries in one file are distinct sensors. If most repeated stations are unlike, the earthquakes differ.

    A station is judged by the first measure that can be compared, unless another shows the very same recording.
    """
    ratios = _ratios(motions, identity)
    first = ratios.bfill(axis=1).iloc[:, 0]
    unlike = (first > SAME_RECORDING) & ~(np.log10(ratios) <= SAME_MOTION).any(axis=1)
    in_several = rows.groupby(identity)["file"].nunique() > 1
    coded = rows.groupby(identity)["code"].first() != ""
    across, within = unlike & in_several, unlike & coded
    compared = (in_several & first.notna()).sum()
    plain_across = across.sum() > compared / 2 and ((across & coded).any() or across.sum() > 1)
    if plain_across or within.sum() > max(1, len(ratios) / 2):
        worst = first[across if plain_across else within].idxmax()
        entries, measure = rows[identity == worst], str(ratios.loc[worst].first_valid_index())
        station = entries["code"].iloc[0] or f"{entries['lat'].iloc[0]:g}, {entries['lon'].iloc[0]:g}"
        files = " and ".join(sorted(set(entries["file"]))[:2])
        raise several_earthquakes(f"the station {quoted(station)} has two different {measure}s in {files}")
    # Without a code, only equal readings are one instrument.
    apart = identity.map((unlike & ~in_several) | ~coded)
    reading = motions.groupby(list(motions.columns), dropna=False).ngroup().where(apart, -1)
    return rows.groupby([identity, reading]).ngroup()


def _by_recording(rows: pd.DataFrame, motions: pd.DataFrame, identity: pd.Series, notes: set[str]) -> pd.Series:
    """Joins entries with one place and one motion, under whatever codes.

    Two files may round it differently. In one file, motions that are only nearly equal may be of two sensors.
    """
    numbers, files = identity.to_numpy().copy(), pd.factorize(rows["file"])[0]
    known = motions[measures_among(motions.columns)].notna()
    unsure: list[tuple[int, int]] = []
    for place, measure in enumerate(known):
        # Each axis is scaled so that the same instrument lies within 1.
        points = (_kilometres(rows) / SAME_PLACE_KM).assign(
            event=10 * pd.factorize(rows["event"])[0], motion=np.log10(motions[measure]) / SAME_MOTION
        )[known[measure]]
        close = spatial_index(points).query_pairs(1, p=np.inf, output_type="ndarray")
        one, other = points.index.to_numpy()[close].T
        # Two sensors that differ in PGA may share some small, rounded value.
        earlier, values = known.to_numpy()[:, :place], motions[measure].to_numpy()
        in_one_file, is_first = files[one] == files[other], ~(earlier[one] & earlier[other]).any(axis=1)
        is_equal = is_first & np.isclose(values[one], values[other], rtol=1e-6, atol=0)
        # One entry of a file stands for one of another, or two sensors would be joined through it.
        is_same = is_equal | (~in_one_file & _is_nearest(one, other, files, np.abs(values[one] / values[other] - 1)))
        numbers = _lowest_linked(numbers[one[is_same]], numbers[other[is_same]], len(rows))[numbers]
        unsure += zip(one[in_one_file & is_first], other[in_one_file & is_first], strict=True)
    codes = _codes(rows)
    if names := sorted(
        {" and ".join(sorted(codes[[a, b]])) for a, b in unsure if numbers[a] != numbers[b] and codes[a]}
    ):
        notes.add(say("observations.nearly_equal", stations=first_few(names, 5, "; ")))
    return pd.Series(numbers, rows.index)


def _is_nearest(one: NDArray[np.intp], other: NDArray[np.intp], files: NDArray[np.intp], gaps: Floats) -> Mask:
    """For each link, whether it is the closest that either of its ends has to the other's file."""
    ends = pd.DataFrame({"row": np.r_[one, other], "file": files[np.r_[other, one]], "gap": np.r_[gaps, gaps]})
    is_least = ends["gap"] == ends.groupby(["row", "file"])["gap"].transform("min")
    return np.asarray(is_least.to_numpy().reshape(2, -1).all(axis=0))


def _lowest_linked(one: NDArray[np.intp], other: NDArray[np.intp], count: int) -> NDArray[np.intp]:
    """For each number below `count`, the lowest to which the links between `one` and `other` lead."""
    lowest = np.arange(count)
    while (lowest[one] != lowest[other]).any():
        least = np.minimum(lowest[one], lowest[other])
        np.minimum.at(lowest, one, least)
        np.minimum.at(lowest, other, least)
    return lowest


def reports_once(rows: pd.DataFrame, dropped: Counter[str]) -> pd.DataFrame:
    """Reports at one position, to about a metre, are averaged."""
    if rows.empty:
        return rows
    rows = rows.sort_values(["event", "lat", "lon", "intensity", "code"], ignore_index=True)
    keys = [rows["event"], rows["lat"].round(5), (rows["lon"] % 360).round(5)]
    place = rows.groupby([*keys, rows["category"].fillna("")] if "category" in rows else keys).ngroup()
    if place.is_unique:
        return rows
    by_file = rows.groupby([place.rename("place"), "file"])["intensity"].mean().groupby("place")
    gaps = (by_file.max() - by_file.min())[by_file.size() > 1]
    if len(gaps) >= 3 and gaps.median() >= SAME_SURVEY:
        raise several_earthquakes(f"at {len(gaps)} shared places the files differ by {gaps.median():g} degrees or so")
    once = rows.groupby(place).first().assign(intensity=rows.groupby(place)["intensity"].mean())
    dropped["felt report averaged with another at its position"] += counted(rows[place.duplicated()])
    return once.reset_index(drop=True)


def pairs_once(rows: pd.DataFrame, dropped: Counter[str]) -> pd.DataFrame:
    """Rows of a table of pairs are repeats if they name a station and are equal in all else that was read.

    Where they have a position, the station may be under another code.
    """
    if rows.empty or not (coded := rows["code"] != "").any():
        return rows
    repeated = coded & rows.drop(columns="file").assign(code=rows["code"].mask(has_position(rows), "")).duplicated()
    dropped["repeated row"] += int(repeated.sum())
    return rows[~repeated]
