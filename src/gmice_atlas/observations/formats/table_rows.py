"""The rows of a table as pairs, instruments and felt reports."""

from collections import Counter

import pandas as pd

from gmice_atlas.observations.formats.stations import COMPUTED, FELT_NETWORKS, flagged, is_felt_network
from gmice_atlas.observations.formats.table_columns import TableColumns
from gmice_atlas.observations.headings.heading_words import squeezed
from gmice_atlas.observations.observed import Observations, has_position, keep
from gmice_atlas.observations.read_options import ReadOptions


def sort_rows(
    frame: pd.DataFrame, measures: list[str], columns: TableColumns, options: ReadOptions, observed: Observations
) -> Observations:
    """`observed`, with each row as a pair, an instrument or a felt report, or counted as dropped."""
    scale, dropped = observed.scale(options.scale), observed.dropped
    lowest = scale.lowest if scale else 1
    frame = _without_flagged(frame, columns, dropped)
    if "separation" not in frame and "report" in frame and _name_of("report", columns) != "reportid":
        # On its own, such a column is as likely to cite a publication.
        frame = frame.drop(columns="report")
    networks = _networks(frame)
    typed_felt = networks.isin([name for name in networks.unique() if is_felt_network(name)])
    if "type" not in frame and "intensity" in frame and measures and not columns.is_shakemap_sheet:
        observed.computed = frame[typed_felt]
        observed.paired = _with_degree(keep(frame, ~typed_felt, COMPUTED, dropped), "row", lowest, dropped)
        return observed
    observed.require(["lat", "lon"])
    if "type" in frame:
        frame = keep(frame, frame["type"].isin(["seismic", "macroseismic"]), "row of an unknown station type", dropped)
        felt = frame["type"] == "macroseismic"
    elif columns.is_shakemap_sheet and "intensity" in frame:
        has_motion = pd.Series(columns.has_motion()).loc[frame.index]
        felt = networks.isin(FELT_NETWORKS) | (~has_motion & frame["intensity"].notna())
    else:
        felt = pd.Series("intensity" in frame and not measures, index=frame.index)
    frame = keep(frame.assign(felt=felt, typed_felt=typed_felt), has_position(frame), "row without a position", dropped)
    # The other half of each row was computed by ShakeMap.
    reports = frame[frame["felt"]].reindex(columns=frame.columns.difference(measures).union(["intensity"]))
    observed.reports = _with_degree(reports, "felt report", lowest, dropped).drop(columns=["felt", "typed_felt"])
    instruments = frame[~frame["felt"]].drop(columns=["felt", "intensity"], errors="ignore")
    observed.computed = instruments[instruments["typed_felt"]]
    observed.instruments = keep(instruments, ~instruments.pop("typed_felt"), COMPUTED, dropped)
    return observed


def _name_of(role: str, columns: TableColumns) -> str:
    return squeezed(columns.cells.header[columns.index(role)])


def _without_flagged(frame: pd.DataFrame, columns: TableColumns, dropped: Counter[str]) -> pd.DataFrame:
    """Only ShakeMap's FLAG and DYFI's "Suspect?" are known to mark a bad row."""
    if "flag" not in frame or not (columns.is_shakemap_sheet or _name_of("flag", columns) == "suspect"):
        return frame
    good = [flag for flag in frame["flag"].unique() if not flagged(flag) or flag.lower() in ("no", "false", "0.0")]
    return keep(frame, frame["flag"].isin(good), "flagged row", dropped)


def _networks(frame: pd.DataFrame) -> pd.Series:
    """From their own column, or from codes like NET.STATION."""
    source = frame.get("network", frame.get("code"))
    if source is None:
        return pd.Series("", index=frame.index)
    is_whole = "network" in frame
    return source.map(
        {text: text.partition(".")[0].upper() if is_whole or "." in text else "" for text in source.unique()}
    )


def _with_degree(rows: pd.DataFrame, noun: str, lowest: float, dropped: Counter[str]) -> pd.DataFrame:
    rows = keep(rows, rows["intensity"].notna(), f"{noun} without an intensity", dropped)
    return keep(rows, rows["intensity"] >= lowest, f"{noun} with a code, like F or 0, in place of a degree", dropped)
