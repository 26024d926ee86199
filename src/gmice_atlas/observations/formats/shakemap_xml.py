"""ShakeMap 3 station lists, DYFI files and event.xml. Entities are neither expanded nor fetched."""

from dataclasses import replace
from pathlib import Path
from xml.parsers import expat

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.observations.formats.stations import Amplitude, Channel, StationList
from gmice_atlas.observations.observed import NoObservationsError, Observations


class _Handler:
    def __init__(self) -> None:
        self.stations = StationList()
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self.start
        self.parser.EndElementHandler = self.end
        self.parser.EntityDeclHandler = self.refuse_entity
        self.parser.SkippedEntityHandler = self.refuse_entity
        self.open: list[str] = []
        self.station: dict[str, str] = {}
        self.channels: list[Channel] = []
        self.ids: set[str] = set()
        self.has_list = False
        self.line = 1

    def refuse_entity(self, name: str, *_: object) -> None:
        self.line = self.parser.CurrentLineNumber
        raise AtlasError(f"the XML entity {quoted(name)} is not expanded", "Write its text in its place.")

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2].lower()
        attributes = {key.lower(): value for key, value in attributes.items()}
        self.has_list |= name == "stationlist"
        if name in ("earthquake", "station"):
            self.line = self.parser.CurrentLineNumber
        if name == "earthquake":
            self.stations.add_event(attributes)
            self.ids |= {attributes["id"]} if attributes.get("id") else set()
        elif name == "station":
            self.station, self.channels = attributes, []
        elif name == "comp":
            self.channels.append(Channel(attributes.get("name", ""), attributes.get("orientation", "")))
        elif self.open[-1:] == ["comp"] and self.channels:
            self.channels[-1].amplitudes.append(Amplitude(name, *map(attributes.get, ("value", "units", "flag"))))
        self.open.append(name)

    def end(self, _: str) -> None:
        if self.open.pop() == "station":
            self.stations.add(self.station, self.station.get("netid", ""), self.channels)


def read_xml(text: str, path: Path) -> Observations:
    """The instruments and felt reports of a ShakeMap station list or a DYFI file."""
    handler = _Handler()
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    try:
        handler.parser.Parse(body, True)
    except expat.ExpatError as error:
        cause = f"not valid XML: {expat.ErrorString(error.code)}"
        raise AtlasError(cause, "Mend it, or download the file again.", path, error.lineno + skipped) from None
    except AtlasError as error:
        raise error.at(path, handler.line + skipped) from None
    # An event.xml has the earthquake alone.
    if not handler.has_list and not handler.stations.events:
        raise NoObservationsError("the XML has no <stationlist>", "Give a ShakeMap station list or DYFI file.", path)
    # A DYFI file or an event.xml often has another network's id, and no recording to show that.
    return replace(handler.stations.observations(), event_ids=handler.ids if handler.stations.instruments else set())
