"""What every reader returns.

Columns, where known: intensity; one per measure, named like `PGA` or `SA(0.3)`, in the standard unit;
lat, lon; M; R (epicentral, km); site; vs30; and category, for ground conditions.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import pandas as pd


@dataclass(frozen=True)
class ReadOptions:
    """What a table may leave unsaid."""

    unit: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    sheet: str | None = None
    category: str | None = None
    # Off when only places and intensities are wanted, so that no unit is asked for in vain.
    motions: bool = True


@dataclass(frozen=True)
class Event:
    lat: float
    lon: float
    magnitude: float


@dataclass
class Observations:
    # Rows that hold both an intensity and a motion.
    paired: pd.DataFrame = field(default_factory=pd.DataFrame)
    instruments: pd.DataFrame = field(default_factory=pd.DataFrame)
    reports: pd.DataFrame = field(default_factory=pd.DataFrame)
    dropped: Counter[str] = field(default_factory=Counter)
    events: list[Event] = field(default_factory=list)

    @classmethod
    def merge(cls, parts: Sequence["Observations"]) -> "Observations":
        def joined(frames: list[pd.DataFrame]) -> pd.DataFrame:
            filled = [frame for frame in frames if len(frame)]
            return pd.concat(filled, ignore_index=True) if filled else pd.DataFrame()

        return cls(
            joined([part.paired for part in parts]),
            joined([part.instruments for part in parts]),
            joined([part.reports for part in parts]),
            sum((part.dropped for part in parts), Counter()),
            [event for part in parts for event in part.events],
        )
