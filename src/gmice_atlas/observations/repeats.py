"""Each instrument, and each place that was felt, counts once in an earthquake."""

from collections import Counter

import numpy as np
import pandas as pd

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.observations.geography import EARTH_RADIUS, spatial_index, unit_vectors
from gmice_atlas.observations.observed import measures_among

# Entries are one instrument if they have one code and lie this close,
SAME_CODE_KM = 1.0
# or if they are in different files, lie this close, and agree this well in log10 motion.
SAME_PLACE_KM, SAME_MOTION = 0.1, 0.005
# Two readings of one recording differ by less than this factor.
SAME_RECORDING = 1.25
# Two surveys of one earthquake differ by less than this many degrees at most places.
SAME_SURVEY = 2.0


def several_earthquakes(evidence: str) -> AtlasError:
    mend = "To pool them, give a folder for each, add a column 'event', or give --each if each file is one."
    return AtlasError(f"these are different earthquakes: {evidence}", mend)


def instruments_once(rows: pd.DataFrame, dropped: Counter[str]) -> pd.DataFrame:
    """Of an instrument's entries, the one in the longest list is kept, and the others fill its gaps."""
    measures = measures_among(rows.columns)
    if len(rows) < 2 or not measures:
        return rows
    rows = rows.assign(listed=-rows.groupby("file")["file"].transform("size"))
    rows = rows.sort_values(["listed", "event", "lat", "lon", *measures, "code", "file"], ignore_index=True)
    motions = rows[measures].where(rows[measures] > 0)
    identity = _by_code(rows)
    identity = _apart_if_unlike(rows, motions, identity)
    if rows["file"].nunique() > 1:
        identity = _by_recording(rows, motions, identity)
    if identity.is_unique:
        return rows.drop(columns="listed")
    once = rows.drop(columns="listed").groupby(identity).first()
    for name in measures:
        if f"flagged {name}" in once:
            once[name] = once[name].mask(once[f"flagged {name}"].notna())
    dropped["repeated instrument"] += len(rows) - len(once)
    return once.reset_index(drop=True)


def _kilometres(rows: pd.DataFrame) -> pd.DataFrame:
    return pd.DataFrame(EARTH_RADIUS * unit_vectors(rows["lat"], rows["lon"]), index=rows.index)


def _by_code(rows: pd.DataFrame) -> pd.Series:
    """A number for each station. NET.ABC is ABC; without a code, the position stands for it."""
    codes = rows["code"].map({code: code.split(".", 1)[-1].upper() for code in rows["code"].unique()})
    station = rows.groupby([rows["event"], codes]).ngroup()
    position = _kilometres(rows)
    near = np.linalg.norm(position - position.groupby(station).transform("first"), axis=1) <= SAME_CODE_KM
    own_place = rows[["lat", "lon"]].round(4).mask(pd.Series(near) & (codes != ""), 0.0, axis=0)
    return rows.groupby([station, own_place["lat"], own_place["lon"]]).ngroup()


def _apart_if_unlike(rows: pd.DataFrame, motions: pd.DataFrame, identity: pd.Series) -> pd.Series:
    """Unlike entries in one file are distinct sensors. If most repeated stations are unlike, the earthquakes differ."""
    stations = motions.groupby(identity)
    ratios = stations.max() / stations.min()
    unlike, repeated = (ratios > SAME_RECORDING).any(axis=1), stations.size() > 1
    in_several = rows.groupby(identity)["file"].nunique() > 1
    coded = rows.groupby(identity)["code"].first() != ""
    across, within = unlike & in_several, unlike & coded
    plain_across = across.sum() > in_several.sum() / 2 and ((across & coded).any() or across.sum() > 1)
    if plain_across or within.sum() > max(1, len(repeated) / 2):
        worst = ratios[across if plain_across else within].max(axis=1).idxmax()
        entries, measure = rows[identity == worst], str(ratios.loc[worst].idxmax())
        station = entries["code"].iloc[0] or f"{entries['lat'].iloc[0]:g}, {entries['lon'].iloc[0]:g}"
        files = " and ".join(sorted(set(entries["file"]))[:2])
        raise several_earthquakes(f"the station {quoted(station)} has two different {measure}s in {files}")
    # Without a code, only equal readings are one instrument.
    apart = identity.map((unlike & ~in_several) | ~coded)
    reading = motions.groupby(list(motions.columns), dropna=False).ngroup().where(apart, -1)
    return rows.groupby([identity, reading]).ngroup()


def _by_recording(rows: pd.DataFrame, motions: pd.DataFrame, identity: pd.Series) -> pd.Series:
    """Joins entries that two files list under different codes, or none."""
    identity = identity.copy()
    for measure in motions:
        # Each axis is scaled so that the same instrument lies within 1.
        points = _kilometres(rows) / SAME_PLACE_KM
        points = points.assign(
            event=10 * pd.factorize(rows["event"])[0], motion=np.log10(motions[measure]) / SAME_MOTION
        )
        known = motions[measure].notna()
        files = list(rows["file"].unique())
        for place, file in enumerate(files[1:], 1):
            here, before = rows["file"] == file, rows["file"].isin(files[:place])
            new = rows.index[known & here & ~identity.isin(identity[before])]
            old = rows.index[known & before & ~identity.isin(identity[here])]
            if len(new) and len(old):
                gap, nearest = spatial_index(points.loc[old]).query(points.loc[new], p=np.inf)
                identity.loc[new[gap <= 1]] = identity.loc[old[nearest[gap <= 1]]].to_numpy()
    return identity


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
    dropped["felt report averaged with another at its position"] += len(rows) - len(once)
    return once.reset_index(drop=True)


def pairs_once(rows: pd.DataFrame, dropped: Counter[str]) -> pd.DataFrame:
    """Rows of a table of pairs are repeats if they name a station and are equal in everything read."""
    if rows.empty or not (coded := rows["code"] != "").any():
        return rows
    repeated = coded & rows.drop(columns="file").duplicated()
    dropped["repeated row"] += int(repeated.sum())
    return rows[~repeated]
