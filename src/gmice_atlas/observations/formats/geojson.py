"""ShakeMap 4's stationlist.json and rupture.json, and the felt-report maps of DYFI and Geoscience Australia."""

import json
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from gmice_atlas.errors import AtlasError
from gmice_atlas.observations.formats.stations import Amplitude, Channel, StationList
from gmice_atlas.observations.headings.column_names import scale_in
from gmice_atlas.observations.headings.identifying import identify
from gmice_atlas.observations.observed import NoObservationsError, Observations
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.relations.conditions.kinds import MAGNITUDES
from gmice_atlas.wording import say

_OTHER = "feature that is neither a station nor a felt report"
_MEND = "Give the stationlist.json of a ShakeMap, or GeoJSON whose features have a cdi, an mmi or an intensity."


def read_json(text: str, path: Path, options: ReadOptions) -> Observations:
    """The instruments and felt reports of a GeoJSON file."""
    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        cause = f"not valid JSON: {getattr(error, 'msg', 'too deeply nested or too long a number')}"
        raise AtlasError(cause, _MEND, path, getattr(error, "lineno", None)) from None
    if not isinstance(content, dict) or not isinstance(content.get("features"), list):
        raise NoObservationsError("the JSON has no list of features", _MEND, path)
    stations = StationList()
    metadata = content["metadata"] if isinstance(content.get("metadata"), dict) else {}
    with suppress(AtlasError):
        stations.add_event(metadata)
    named = set()
    for position, feature in enumerate(content["features"], 1):
        try:
            properties = feature["properties"] or {}
            if properties.keys() & {"channels", "network", "station_type"}:
                _add_station(stations, feature)
            elif key := _intensity_key(properties, options):
                _add_report(stations, feature, properties[key])
                named.add(key)
            elif not stations.events:
                stations.dropped[_OTHER] += 1
        except AtlasError as error:
            raise AtlasError(f"feature {position}: {error.cause}", error.mend, path) from None
        except (KeyError, TypeError, ValueError, AttributeError, IndexError, OverflowError):
            raise AtlasError(f"feature {position} is not a station", _MEND, path) from None
    if stations.dropped[_OTHER] == len(content["features"]) > 0:
        raise NoObservationsError("the JSON has no stations or felt reports", _MEND, path)
    event_ids = {str(metadata["eventid"])} if metadata.get("eventid") else set()
    unsure = named - {options.intensity_column, "cdi", "intensity"}
    notes = {say("observations.taken_as_felt", name=name, file=path.name) for name in unsure}
    return replace(
        stations.observations(),
        event_ids=event_ids,
        named=named,
        notes=notes,
        scales=set(filter(None, map(scale_in, unsure))),
    )


def _intensity_key(properties: dict[str, Any], options: ReadOptions) -> str | None:
    """Any name that a table's column could have, unless the feature is an instrument or an earthquake."""
    for key in (options.intensity_column, "cdi", "intensity"):
        if key and key in properties:
            return key
    columns = {key: column for key in properties if (column := identify(key))}
    if any(column.measure or column.role in MAGNITUDES for column in columns.values()):
        return None
    return next((key for key, column in columns.items() if column.role == "intensity"), None)


def _add_report(stations: StationList, feature: dict[str, Any], intensity: object) -> None:
    lon, lat = _centre(feature["geometry"]) if feature.get("geometry") else (None, None)
    name = feature.get("id") or feature["properties"].get("name")
    stations.add({"lat": lat, "lon": lon, "code": name, "intensity": intensity}, "DYFI", [])


def _centre(geometry: dict[str, Any]) -> tuple[float, float]:
    """A point, or the mean of a polygon's corners."""
    corners = np.array(_corners(geometry["coordinates"]), dtype=float)
    # A box may lie across the 180th meridian.
    corners[:, 0] = np.unwrap(corners[:, 0], period=360)
    lon, lat = np.unique(corners, axis=0).mean(axis=0).tolist()
    return lon, lat


def _corners(coordinates: list[Any]) -> list[list[float]]:
    if isinstance(coordinates[0], list):
        return [corner for part in coordinates for corner in _corners(part)]
    return [coordinates[:2]]


def _add_station(stations: StationList, feature: dict[str, Any]) -> None:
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
    attributes = properties | {"lat": lat, "lon": lon, "Repi": distances.get("repi"), "Rhyp": distances.get("rhypo")}
    attributes |= {"Rjb": distances.get("rjb"), "Rrup": distances.get("rrup")}
    attributes |= {"code": feature.get("id") or properties.get("code"), "insttype": properties.get("instrumentType")}
    stations.add(attributes, properties.get("network") or "", channels)
