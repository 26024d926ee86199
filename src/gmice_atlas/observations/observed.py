"""What every reader returns.

Columns, where known: intensity; one per measure, named like `PGA` or `SA(0.3)`, in the standard unit;
event; code, of the station or report; lat, lon; category, for ground conditions; and what relations may need,
under the names of `Conditions.columns`: each kind of magnitude and distance, depth, site, vs30, region and components.
"""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import pandas as pd
from numpy.typing import NDArray

from gmice_atlas.errors import AtlasError, Faults
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.measures import UNITS, Measure
from gmice_atlas.relations.scales import TWELVE_DEGREES, Scale

# A column that is false for the rows of an earthquake that was not asked for.
IS_COUNTED = "is_counted"


class NoObservationsError(AtlasError):
    """The file is of another kind, as opposed to a file of observations with a fault in it."""


@dataclass(frozen=True, order=True)
class Event:
    lat: float
    lon: float
    magnitude: float
    # Seconds since 1970, or 0 if the file gives no origin time.
    time: float = 0.0
    depth: float = field(default=math.nan, compare=False)


@dataclass
class Observations:
    # Rows that hold both an intensity and a motion.
    paired: pd.DataFrame = field(default_factory=pd.DataFrame)
    instruments: pd.DataFrame = field(default_factory=pd.DataFrame)
    reports: pd.DataFrame = field(default_factory=pd.DataFrame)
    dropped: Counter[str] = field(default_factory=Counter)
    events: list[Event] = field(default_factory=list)
    event_ids: set[str] = field(default_factory=set)
    scales: set[Scale] = field(default_factory=set)
    # What is wrong with a column. It is an error only once the column is needed.
    faults: dict[str, list[AtlasError]] = field(default_factory=dict)
    notes: set[str] = field(default_factory=set)
    # The columns that the user named and that were found.
    named: set[str] = field(default_factory=set)
    # "Instruments" whose motions were computed from felt reports. Another file may list them as if they were real.
    computed: pd.DataFrame = field(default_factory=pd.DataFrame)
    # The files whose intensities are of no stated scale.
    unscaled: set[str] = field(default_factory=set)
    # Once all files are read: the scale that the user gave, else the one that they state.
    settled_scale: Scale | None = None

    @property
    def frames(self) -> list[pd.DataFrame]:
        """Those of the pairs, the instruments and the reports that have rows."""
        return [frame for frame in (self.paired, self.instruments, self.reports) if len(frame)]

    @classmethod
    def merge(cls, parts: Sequence["Observations"]) -> "Observations":
        """The rows, counts, notes and faults of all the parts together."""
        roles = dict.fromkeys(role for part in parts for role in part.faults)
        return cls(
            joined(part.paired for part in parts),
            joined(part.instruments for part in parts),
            joined(part.reports for part in parts),
            sum((part.dropped for part in parts), Counter()),
            sorted({event for part in parts for event in part.events}),
            {name for part in parts for name in part.event_ids},
            {scale for part in parts for scale in part.scales},
            {role: [fault for each in parts for fault in each.faults.get(role, ())] for role in roles},
            {note for part in parts for note in part.notes},
            {name for part in parts for name in part.named},
            unscaled={name for part in parts for name in part.unscaled},
        )

    @property
    def scale_name(self) -> str:
        """That of the settled scale, or "not stated"."""
        return self.settled_scale.name if self.settled_scale else NOT_STATED

    def require(self, columns: Iterable[str]) -> None:
        """Raise the faults of these columns, now that they are needed."""
        Faults(fault for name in columns for fault in self.faults.get(name, ())).raise_any()

    def scale(self, given: Scale | None) -> Scale | None:
        """The `given` scale, else the one that the headers state."""
        stated = sorted({*self.scales, *filter(None, [given])}, key=lambda scale: scale.name)
        if len({scale.family for scale in stated}) > 1:
            cause = f"the intensities are said to be in {' and '.join(scale.name for scale in stated)}"
            raise AtlasError(cause, "These degrees cannot be mixed: check --scale and the columns' names.")
        if self.unscaled and not given and stated and stated[0].family != TWELVE_DEGREES:
            name = stated[0].name
            cause = f"it states no scale, and another file is in {name}: two families of scales cannot be mixed"
            raise AtlasError(cause, f"If it is in {name} too, give --scale {name}.", min(self.unscaled))
        return given or (stated[0] if len(stated) == 1 else None)


def joined(frames: Iterable[pd.DataFrame]) -> pd.DataFrame:
    """The rows of all the frames, numbered anew."""
    filled = [frame for frame in frames if len(frame)]
    return pd.concat(filled, ignore_index=True) if filled else pd.DataFrame()


def keep(rows: pd.DataFrame, usable: pd.Series, reason: str, dropped: Counter[str]) -> pd.DataFrame:
    """The others are counted under the `reason` for dropping them."""
    dropped[reason] += counted(rows[~usable])
    return rows[usable]


def counted(rows: pd.DataFrame) -> int:
    """The number of rows, without those of earthquakes that were not asked for."""
    return int(rows[IS_COUNTED].ne(False).sum()) if IS_COUNTED in rows else len(rows)


def folded(event: str) -> str:
    """Napa and NAPA. are one earthquake, and so are 7 and a spreadsheet's 7.0."""
    return re.sub(r"(?<=\d)\.0$|\.$", "", unicodedata.normalize("NFKC", event).casefold())


def may_be_named(event: str, asked: str) -> bool:
    """Among several folders, an earthquake's name starts with that of its folder."""
    return f"/{folded(asked)}".endswith(f"/{folded(event)}")


def measures_among(names: Iterable[str]) -> list[str]:
    """The names that are measures of motion, in the usual order."""
    measures = {Measure.parse(name) for name in names if name.partition("(")[0] in UNITS}
    return [str(measure) for measure in sorted(measures, key=lambda measure: measure.order)]


def columns_of(rows: pd.DataFrame) -> dict[str, NDArray[Any]]:
    """As arrays by name, for `Conditions.columns`."""
    return {name: rows[name].to_numpy() for name in rows.columns}


def has_position(rows: pd.DataFrame) -> pd.Series:
    """For each row, whether it has both a latitude and a longitude."""
    return rows.reindex(columns=["lat", "lon"]).notna().all(axis=1)
