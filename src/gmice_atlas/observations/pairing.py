"""From instruments and felt reports to pairs of motion and intensity."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd

from gmice_atlas import defaults
from gmice_atlas.errors import AtlasError
from gmice_atlas.grouping import distinct
from gmice_atlas.observations.geography import chord_to_km, spatial_index, unit_vectors
from gmice_atlas.observations.observed import Observations, columns_of, joined, keep, measures_among
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.components import VERTICAL
from gmice_atlas.relations.conditions.kinds import DEPTH, DISTANCES, MAGNITUDES
from gmice_atlas.relations.conditions.known import ROCK, SITE, SOFT, Conditions, component_column
from gmice_atlas.relations.conditions.sites import SITE_KEYS, VS30, grounds
from gmice_atlas.wording import say


@dataclass(frozen=True)
class Pairs:
    # In an order that depends on the values alone. `report_number` is shared by the pairs of one felt report.
    frame: pd.DataFrame
    measures: list[str]
    dropped: dict[str, int]
    notes: list[str] = field(default_factory=list)
    # What is known of them beside the frame.
    known: Conditions = field(default_factory=Conditions)
    # Those of the notes that may quote the files.
    notes_on_files: list[str] = field(default_factory=list)

    @property
    def reports(self) -> int:
        """The number of distinct felt reports. Several instruments may share one."""
        return int(self.frame["report_number"].nunique())

    @property
    def earthquakes(self) -> int | None:
        """None if the pairs come from a table that does not say."""
        names = set(self.frame["event"].unique())
        return None if names == {""} else len(names)

    @property
    def is_pooled(self) -> bool:
        """Whether they are known to come from several earthquakes."""
        return (self.earthquakes or 0) > 1


def make_pairs(observed: Observations, measures: Sequence[str] = (), within: float = defaults.WITHIN_KM) -> Pairs:
    """The pairs that have every one of `measures` (default: the first measure in the files)."""
    if not within >= 0:
        raise AtlasError(f"the pairing distance cannot be {within:g} km", "Give 0 or more.")
    wanted = _wanted(observed, measures)
    dropped = Counter(observed.dropped)
    instruments = _usable(observed.instruments, wanted, "instrument", dropped)
    parts = [_usable(observed.paired, wanted, "row", dropped)]
    if len(instruments):
        parts.append(_nearest(instruments, observed.reports, within, dropped))
    elif len(observed.reports):
        dropped["felt report not the nearest to any instrument"] += len(observed.reports)
    if not any(map(len, parts)):
        mend = "Add felt reports, or widen --within." if len(instruments) else "Give motions that can be used."
        raise AtlasError(f"there are no pairs{_reasons(dropped)}", mend)
    frame = _numbered(_described(_horizontal(joined(parts), wanted[0], dropped).dropna(axis=1, how="all")), wanted)
    on_files = [*observed.notes, *_doubts_on_files(observed, instruments, wanted[0])]
    notes = sorted([*on_files, *_doubts(observed, frame)])
    return Pairs(frame, wanted, dict(sorted((+dropped).items())), notes, notes_on_files=on_files)


def _wanted(observed: Observations, measures: Sequence[str]) -> list[str]:
    columns = {name.removeprefix("flagged ") for name in (*observed.paired.columns, *observed.instruments.columns)}
    available = measures_among(columns)
    wanted = distinct(measures) or available[:1]
    observed.require(wanted or measures_among(observed.faults))
    if not available and columns.isdisjoint(wanted):
        raise AtlasError(
            f"the files hold no usable recorded motion{_reasons(observed.dropped)}",
            "Add a station list, or a column like 'PGA (g)', or name one with --column.",
        )
    if lacking := [name for name in wanted if name not in columns]:
        raise AtlasError(f"the files hold no {lacking[0]}", f"They hold: {', '.join(available)}.")
    return wanted


def _described(frame: pd.DataFrame) -> pd.DataFrame:
    """With one `magnitude`, `distance` and `ground` for each pair, for fits and figures: a file's first kind."""
    for name, kinds in (("magnitude", MAGNITUDES), ("distance", DISTANCES)):
        if present := [kind for kind in kinds if kind in frame]:
            in_file = frame[present].notna().groupby(frame["file"] if "file" in frame else np.zeros(len(frame)))
            frame[name] = frame[present].where(in_file.transform("any").cumsum(axis=1) == 1).max(axis=1)
    if not frame.columns.intersection(SITE_KEYS).empty:
        stated = frame.get(SITE, pd.Series(None, frame.index, dtype=object))
        ground = stated.where(stated.isin([ROCK, SOFT]))
        for _, names in grounds(columns_of(frame)):
            ground = ground.fillna(pd.Series(names, frame.index, dtype=object).where(names != ""))
        frame["ground"] = ground.fillna(stated)
    return frame


def _horizontal(rows: pd.DataFrame, measure: str, dropped: Counter[str]) -> pd.DataFrame:
    """A flatfile may have a row for each channel."""
    is_vertical = rows.reindex(columns=[component_column(measure)]).iloc[:, 0] == VERTICAL
    return rows if is_vertical.all() else keep(rows, ~is_vertical, "row of vertical motion", dropped)


def _numbered(frame: pd.DataFrame, measures: list[str]) -> pd.DataFrame:
    """A row of a table that names no report shares one with the rows of its position and intensity."""
    frame = frame.assign(
        **{name: frame[name].fillna("") if name in frame else "" for name in ("event", "code", "report")}
    )
    order = ["event", "intensity", *sorted(measures), "magnitude", "distance", "ground", "lat", "lon", "code", "report"]
    order = [name for name in order if name in frame]
    frame = frame.sort_values(order, ascending=[name == "event" for name in order], ignore_index=True)
    keys = frame.reindex(columns=["event", "report", "intensity", "lat", "lon"])
    named = keys["report"] != ""
    keys.loc[named, ["lat", "lon"]] = 0.0
    keys["row"] = np.where(keys["lat"].isna() | keys["lon"].isna(), keys.index, -1)
    return frame.assign(report_number=keys.groupby(list(keys.columns), sort=False, dropna=False).ngroup())


def _doubts_on_files(observed: Observations, instruments: pd.DataFrame, measure: str) -> Iterator[str]:
    for name in (*MAGNITUDES, *DISTANCES, DEPTH, VS30):
        for fault in observed.faults.get(name, ()):
            yield say("observations.bad_cells", file=Path(str(fault.file)).name, line=fault.line, cause=fault.cause)
    if len(instruments):
        equal = instruments.groupby(["event", measure]).size().groupby("event")
        for event, count in equal.max()[(equal.max() >= 4) & (equal.max() > equal.sum() / 2)].items():
            yield say("observations.equal_motions", event=event, count=count, measure=measure)


def _doubts(observed: Observations, frame: pd.DataFrame) -> Iterator[str]:
    if len(observed.scales) > 1:
        yield say("observations.mixed_scales", scales=" and ".join(sorted(scale.name for scale in observed.scales)))
    unnamed = int((frame["event"] == "").sum())
    if 0 < unnamed < len(frame):
        yield say("observations.some_unnamed", count=unnamed)
    if "magnitude" in frame and unnamed == len(frame) and frame["magnitude"].nunique() > 1:
        yield say("observations.unnamed_earthquakes")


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
    """Each instrument with the nearest report of its own earthquake."""
    unpaired = f"instrument with no felt report within {within:g} km"
    if reports.empty:
        dropped[unpaired] += len(instruments)
        return instruments[:0]
    events = pd.Index(sorted({*reports["event"].unique(), *instruments["event"].unique()}))

    def points(rows: pd.DataFrame) -> Floats:
        # A fourth axis sets the earthquakes further apart than any two places on the unit sphere.
        return np.column_stack(
            [unit_vectors(rows["lat"], rows["lon"]), 3 * events.get_indexer(pd.Index(rows["event"]))]
        )

    chord, nearest = spatial_index(points(reports)).query(points(instruments), distance_upper_bound=2.5)
    close = np.isfinite(chord) & (chord_to_km(chord) <= within)
    used, which = np.unique(nearest[close], return_inverse=True)
    dropped[unpaired] += int(np.sum(~close))
    dropped["felt report not the nearest to any instrument"] += len(reports) - len(used)
    return instruments[close].assign(
        intensity=reports["intensity"].to_numpy()[nearest[close]],
        report=_report_names(reports.iloc[used]).to_numpy()[which],
        separation=chord_to_km(chord[close]),
    )


def _report_names(reports: pd.DataFrame) -> pd.Series:
    """Its code, with its position if the code does not tell it from the others."""
    unclear = reports[(reports["code"] == "") | reports.duplicated(["event", "code"], keep=False)]
    names = reports["code"].astype(object)
    names[unclear.index] = [
        f"{code} at {lat:.5f} {lon:.5f}".strip()
        for code, lat, lon in unclear[["code", "lat", "lon"]].to_numpy().tolist()
    ]
    return names
