"""How the region of a source's data stands to the place that a user asks about.

Countries, their provinces, capitals and land borders come from the `countryinfo` package, and other regions from
data/regions.yaml. A place is a set of cells, each a country with one of its parts.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cache, lru_cache
from itertools import product
from typing import Any, NamedTuple

from gmice_atlas.files.document import Document
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.project import BUNDLED, REGIONS

# From near to far.
OWN, WIDER, PART = "this region", "includes it", "part of it"
SAME_COUNTRY, NEIGHBOUR, SAME_AREA, GLOBAL = "same country", "neighbour", "same part of the world", "global"
NEARNESS = (OWN, WIDER, PART, SAME_COUNTRY, NEIGHBOUR, SAME_AREA, GLOBAL)
# A source for one of these has data from the place itself.
INSIDE = (OWN, WIDER, PART)

# Many countries have provinces called so.
_NO_NAME = re.compile("(north|south)?(east|west)?(ern)?|central|centre")

Place = frozenset[tuple[str, str]]


class Country(NamedTuple):
    # The narrowest of the UN's regions, like Southern Europe.
    area: str
    borders: frozenset[str]


class Gazetteer(NamedTuple):
    # By code.
    countries: dict[str, Country]
    # By folded name.
    places: dict[str, Place]


@lru_cache(maxsize=1024)
def folded(name: str) -> str:
    """Without case and accents. The browser does the same to what is typed."""
    return " ".join(re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name)).lower().split())


@cache
def gazetteer() -> Gazetteer:
    """All the countries, provinces and regions that the atlas knows."""
    from countryinfo import CountryInfo

    known: list[Any] = [facts for facts in CountryInfo.all().values() if facts.get("ISO")]
    further = Document(BUNDLED / REGIONS).content
    countries: dict[str, Country] = {}
    places: dict[str, Place] = defaultdict(frozenset)
    namesakes: dict[str, list[Place]] = defaultdict(list)
    for facts in sorted(known, key=lambda facts: -(facts.get("population") or 0)):
        code = facts["ISO"]["alpha3"]
        areas = [folded(facts[key]) for key in ("region", "subregion", "intermediateregion") if facts.get(key)]
        countries[code] = Country(areas[-1] if areas else code, frozenset(facts.get("borders") or ()))
        capital = facts.get("capital") or []
        parts = [*(facts.get("provinces") or [""]), *([capital] if isinstance(capital, str) else capital)]
        cells = frozenset((code, folded(part)) for part in [*parts, *further["within"].get(facts["name"], ())])
        for name in [facts["name"], *facts.get("altSpellings", ()), *areas]:
            places[folded(name)] |= cells
        for cell in cells:
            # Like Xizang (Tibet).
            for name in {cell[1], *cell[1].rstrip(")").split(" (")}:
                namesakes[name].append(frozenset([cell]))
    # Georgia is the country, and Montana the one in the larger country.
    places = {name: each[0] for name, each in namesakes.items() if not _NO_NAME.fullmatch(name)} | places
    for name, members in further["made of"].items():
        places[folded(name)] = frozenset().union(*(places[folded(member)] for member in members))
    return Gazetteer(countries, {name: place for name, place in places.items() if name})


def _is_no_code(name: str) -> bool:
    """Short words would be taken for country codes: "and" is Andorra's."""
    return len(name) > 3 or name in ("us", "usa", "uk")


def places_with_data(region: str) -> list[str]:
    """The folded names of the places that a source's region is, includes or lies in."""
    return [name for name, place in gazetteer().places.items() if _is_no_code(name) and place & _cells_in(region)]


@cache
def _places_in(region: str) -> list[Place]:
    """Those that a source's words name. The longest name counts: Western United States is not all of them."""
    words, places, named = re.findall(r"[\w'-]+|,", folded(region)), gazetteer().places, []
    while words:
        length = next((n for n in range(len(words), 0, -1) if " ".join(words[:n]) in places), 0)
        if _is_no_code(name := " ".join(words[:length])):
            named.append(places[name])
        words = words[max(length, 1) :]
    return named


@cache
def _cells_in(region: str) -> Place:
    return frozenset().union(*_places_in(region))


@cache
def _is_global(region: str) -> bool:
    return bool(re.search(r"\b(global|world)", folded(region)))


def is_known(place: str) -> bool:
    """Whether the gazetteer has the place, in any case and with or without accents."""
    return folded(place) in gazetteer().places


def nearness(place: str, region: str) -> str | None:
    """One of NEARNESS, or None if the two have nothing to do with each other."""
    if region == NOT_STATED:
        return None
    if (asked := gazetteer().places.get(folded(place))) is None:
        # Text that is no known place may be any part of the source's words. Oman, being one, is not in Romania.
        return OWN if folded(place) in folded(region) else None
    if asked in _places_in(region):
        return OWN
    if _is_global(region):
        return GLOBAL
    if asked & (cells := _cells_in(region)):
        return WIDER if asked <= cells else PART
    return _between_countries(_countries_of(asked), _countries_of(cells))


def is_named_in(place: str, region: str) -> bool:
    """Whether a source's words on its region name the place, or a part of it under its name, like the western US."""
    how_near = nearness(place, region)
    return how_near == OWN or place == region or (how_near is not None and folded(place) in folded(region))


@cache
def _countries_of(place: Place) -> frozenset[str]:
    return frozenset(code for code, _ in place)


@cache
def _between_countries(ours: frozenset[str], theirs: frozenset[str]) -> str | None:
    countries = gazetteer().countries
    if ours & theirs:
        return SAME_COUNTRY
    if any(b in countries[a].borders or a in countries[b].borders for a in ours for b in theirs):
        return NEIGHBOUR
    return SAME_AREA if {countries[a].area for a in ours} & {countries[b].area for b in theirs} else None


def offered(places: Iterable[str], regions: Collection[str]) -> dict[str, str]:
    """The regions to offer for these places, each with how near it is."""
    by_region: dict[str, str] = {}
    for place, region in product(places, regions):
        if each := nearness(place, region):
            by_region[region] = min(each, by_region.get(region, each), key=NEARNESS.index)
    return by_region


def nearest_term(places: Iterable[str], terms: Collection[str]) -> tuple[str, str] | None:
    """Of a relation's regional terms, the nearest to these places, and how near it is."""
    return min(offered(places, terms).items(), key=lambda each: NEARNESS.index(each[1]), default=None)
