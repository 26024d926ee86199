"""ShakeMap's rules for stations, shared by its XML and JSON formats.

Half of such a file is computed: the intensity of an instrument and the amplitudes of a felt report.
Neither is ever kept.
"""

import math
import re
from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

import pandas as pd

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import is_missing
from gmice_atlas.observations.formats.column_reader import read_degree
from gmice_atlas.observations.observed import Event, Observations
from gmice_atlas.relations.conditions.components import LARGER
from gmice_atlas.relations.conditions.known import component_column
from gmice_atlas.relations.measures import Measure

FELT_NETWORKS = ("DYFI", "CIIM", "INTENSITY", "MMI")
_COMPUTED_CHANNELS = ("DERIVED", "MMI", "INTENSITY QUESTIONNAIRE")
_HORIZONTAL = re.compile(r"(^|\.)(H[12]|HN[23]|UNK|LONG|NORTH|SOUTH)$|[NSEWLT]$")
_VERTICAL = re.compile(r"(^|\.)(VERT(ICAL|ICALE)?|DO?WN)$")
_FELT_INSTRUMENT = re.compile(r"^observed$|did you feel|dyfi|questionnaire", re.IGNORECASE)
COMPUTED = "felt report typed as an instrument, whose motion is computed"


@dataclass
class Amplitude:
    name: str
    value: str | float | None
    units: str | None
    flag: object


@dataclass
class Channel:
    name: str
    orientation: str = ""
    amplitudes: list[Amplitude] = field(default_factory=list)


def number(value: object) -> float:
    """An attribute's value, or NaN if it is absent or missing."""
    if isinstance(value, float | int):
        return float(value)
    return math.nan if value is None or is_missing(str(value)) else float(Printed(value))


def flagged(flag: object) -> bool:
    """Whether ShakeMap's flag rejects an amplitude."""
    return flag is not None and any(part.strip() not in ("", "0", "null") for part in str(flag).split(","))


def is_felt_network(network: str) -> bool:
    """ShakeMap knows only `FELT_NETWORKS`, and takes an agency's own, like ABCDYFI, for instruments."""
    return bool(re.search(r"DYFI|CIIM|INTENSIT|MACRO|FELT|EMSC|(^|[\W_])MMI", network.upper()))


def origin_time(attributes: dict[str, Any]) -> float:
    """ShakeMap 4 writes one `time`, and ShakeMap 3 its parts. 0 if there is none."""
    try:
        if "year" in attributes and "time" not in attributes:
            year, month, day, hour, minute = (
                int(attributes[key]) for key in ("year", "month", "day", "hour", "minute")
            )
            return datetime(year, month, day, hour, minute, tzinfo=UTC).timestamp()
        time = datetime.fromisoformat(attributes["time"])
        return time.replace(tzinfo=time.tzinfo or UTC).timestamp()
    except (KeyError, TypeError, ValueError, OverflowError):
        return 0.0


def event_in(attributes: dict[str, Any]) -> Event | None:
    """The earthquake that these attributes give; None without its position and magnitude."""
    lat, lon, magnitude = (number(attributes.get(key)) for key in ("lat", "lon", "mag"))
    depth = math.nan
    with suppress(AtlasError):
        depth = number(attributes.get("depth"))
    return Event(lat, lon, magnitude, origin_time(attributes), depth) if math.isfinite(lat + lon + magnitude) else None


def _horizontal(channels: list[Channel], station_name: str) -> list[Channel]:
    names = [channel.name.strip().upper() for channel in channels]
    # Beside a Z, channels 1 and 2 of the same sensor are its horizontals.
    return [
        channel
        for name, channel in zip(names, channels, strict=True)
        if name not in _COMPUTED_CHANNELS
        and not _VERTICAL.search(name)
        and channel.orientation.lower() != "v"
        and (
            _HORIZONTAL.search(name)
            or (name[-1:].isdigit() and channel.orientation.lower() == "h")
            or (name[-1:] in ("1", "2") and f"{name[:-1]}Z" in names)
            or (len(channels) == 1 and channel.name == station_name)
        )
    ]


def _measure(name: str) -> Measure | None:
    name = {"acc": "pga", "vel": "pgv"}.get(name.lower(), re.sub(r"(?<=\d)p(?=\d)", ".", name.lower()))
    try:
        return Measure.parse(name)
    except AtlasError:
        return None


def shakemap_unit(measure: Measure) -> str:
    """The unit in which a station list gives a measure."""
    return "%g" if measure.unit == "cm/s2" else measure.unit


def _in_standard_unit(amplitude: Amplitude, measure: Measure) -> float:
    value = number(amplitude.value)
    units = (amplitude.units or "").strip() or shakemap_unit(measure)
    if logarithmic := re.fullmatch(r"ln\((.+)\)", units.lower()):
        value, units = math.exp(min(value, 700)), logarithmic[1]
    return value * measure.factor(units)


def _peaks(channels: list[Channel]) -> dict[str, Any]:
    """The largest of each measure with its component, or a mark that it is flagged."""
    values: dict[str, list[float]] = defaultdict(list)
    rejected = set()
    for amplitude in (amplitude for channel in channels for amplitude in channel.amplitudes):
        if (measure := _measure(amplitude.name)) is None:
            continue
        if flagged(amplitude.flag):
            rejected.add(str(measure))
        elif 0 < (value := _in_standard_unit(amplitude, measure)) < math.inf:
            values[str(measure)].append(value)
    peaks: dict[str, Any] = {name: max(readings) for name, readings in values.items() if name not in rejected}
    return peaks | {f"flagged {name}": True for name in rejected} | {component_column(name): LARGER for name in peaks}


def _computed_peaks(channels: list[Channel]) -> dict[str, float]:
    """They only serve to recognise a twin, so a fault in them stops nothing."""
    with suppress(AtlasError):
        return _peaks(channels)
    return {}


class StationList:
    """Collects stations one at a time."""

    def __init__(self) -> None:
        self.instruments: list[dict[str, Any]] = []
        self.reports: list[dict[str, Any]] = []
        self.computed: list[dict[str, Any]] = []
        self.dropped: Counter[str] = Counter()
        self.events: list[Event] = []

    def add_event(self, attributes: dict[str, Any]) -> None:
        """Keep the earthquake, if the attributes give one."""
        self.events += filter(None, [event_in(attributes)])

    def add(self, attributes: dict[str, Any], network: str, channels: list[Channel]) -> None:
        """Keep a station as an instrument or a felt report, or count why it is dropped."""
        place: dict[str, Any] = {key: number(attributes.get(key)) for key in ("lat", "lon")}
        place["code"] = str(attributes.get("code") or "")
        for key in ("vs30", "Repi", "Rhyp", "Rjb", "Rrup"):
            with suppress(AtlasError):
                place[key] = number(attributes.get(key))
        if abs(place["lat"]) > 90 or abs(place["lon"]) > 360:
            position = quoted(f"{place['lat']:g}, {place['lon']:g}")
            raise AtlasError(f"{position} is not a latitude and longitude", "Give decimal degrees.")
        if math.isnan(place["lat"] + place["lon"]):
            self.dropped["station without a position"] += 1
        elif network.strip().upper() in FELT_NETWORKS or attributes.get("station_type") == "macroseismic":
            self._add_report(place, attributes)
            # Its code may be that of a real station, so only its motions can tell its twin.
            self.computed += [place | {"code": ""} | _computed_peaks(channels)] if channels else []
        elif is_felt_network(network) or _FELT_INSTRUMENT.search(str(attributes.get("insttype"))):
            self.dropped[COMPUTED] += 1
            self.computed.append(place | _computed_peaks(channels))
        else:
            self._add_instrument(place, _horizontal(channels, str(attributes.get("name"))))

    def _add_report(self, place: dict[str, Any], attributes: dict[str, Any]) -> None:
        intensity = attributes.get("intensity")
        if flagged(attributes.get("intensity_flag")):
            self.dropped["flagged felt report"] += 1
        elif intensity is None or is_missing(str(intensity)) or (degree := read_degree(str(intensity), None)) < 1:
            self.dropped["felt report without an intensity"] += 1
        else:
            self.reports.append(place | {"intensity": degree})

    def _add_instrument(self, place: dict[str, Any], channels: list[Channel]) -> None:
        if not channels:
            self.dropped["instrument without a horizontal channel"] += 1
        else:
            self.instruments.append(place | _peaks(channels))

    def observations(self) -> Observations:
        """All that has been added."""
        return Observations(
            instruments=pd.DataFrame(self.instruments),
            reports=pd.DataFrame(self.reports),
            dropped=self.dropped,
            events=self.events,
            computed=pd.DataFrame(self.computed),
        )
