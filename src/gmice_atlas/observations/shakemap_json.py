"""ShakeMap 4's stationlist.json."""

import json
from pathlib import Path
from typing import Any

from gmice_atlas.errors import AtlasError
from gmice_atlas.observations.observed import Observations
from gmice_atlas.observations.stations import Amplitude, Channel, StationList

_MEND = "Give the stationlist.json of a ShakeMap."


def read_json(text: str, path: Path) -> Observations:
    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        cause = f"not valid JSON: {getattr(error, 'msg', 'too deeply nested or too long a number')}"
        raise AtlasError(cause, _MEND, path, getattr(error, "lineno", None)) from None
    if not isinstance(content, dict) or not isinstance(content.get("features"), list):
        raise AtlasError("the JSON has no list of features", _MEND, path)
    stations = StationList()
    for position, feature in enumerate(content["features"], 1):
        try:
            _add(stations, feature)
        except AtlasError as error:
            raise AtlasError(f"feature {position}: {error.cause}", error.mend, path) from None
        except (KeyError, TypeError, ValueError, AttributeError, OverflowError):
            raise AtlasError(f"feature {position} is not a station", _MEND, path) from None
    return stations.observations()


def _add(stations: StationList, feature: dict[str, Any]) -> None:
    properties = feature["properties"]
    geometry = feature.get("geometry") or {"coordinates": (None, None)}
    lon, lat = geometry["coordinates"][:2]
    channels = [
        Channel(
            channel["name"],
            amplitudes=[
                Amplitude(entry["name"], entry.get("value"), entry.get("units"), entry.get("flag"))
                for entry in channel["amplitudes"]
            ],
        )
        for channel in properties.get("channels") or ()
    ]
    distances = properties.get("distances") or {}
    attributes = properties | {"lat": lat, "lon": lon, "R": distances.get("repi")}
    stations.add(attributes, properties.get("network") or "", channels)
