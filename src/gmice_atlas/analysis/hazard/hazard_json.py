"""The rows of `HazardStudy.frame` as JSON. There may be millions, which would take the json module gigabytes."""

from collections.abc import Iterator
from itertools import cycle

from pydantic_core import to_json

from gmice_atlas.analysis.hazard.hazard_study import HazardStudy
from gmice_atlas.analysis.hazard.intensity_hazard import DOUBTS
from gmice_atlas.relations.arrays import Floats

_SITES_AT_ONCE = 500


def json_parts(study: HazardStudy) -> Iterator[str]:
    """What many rows share is encoded once."""
    sites = study.hazard.sites
    by_site = zip(*(column.tolist() for column in sites.values()), strict=True)
    places = [_members(dict(zip(sites, own, strict=True))) for own in by_site]
    degrees = [_members({"intensity": degree}) for degree in study.degrees]
    separator = "[\n"
    for result in study.results:
        name = _members({"id": result.curve.key})
        ends = [[_members({"doubt": doubt} | own) for doubt in DOUBTS] for own in study.by_degree(result)]
        for start in range(0, len(places), _SITES_AT_ONCE):
            part = slice(start, start + _SITES_AT_ONCE)
            heads = [f"{name},{place},{degree}" for place in places[part] for degree in degrees]
            poes, shares, doubts = _numbers(result.poe[part]), _numbers(result.outside[part]), result.doubt[part]
            rows = [
                f'{{{head},"poe":{poe},"outside_range":{share},{end[doubt]}}}'
                for head, poe, share, doubt, end in zip(heads, poes, shares, doubts.ravel().tolist(), cycle(ends))
            ]
            yield separator + ",\n".join(rows)
            separator = ",\n"
    yield "\n]\n"


def _members(content: object) -> str:
    """Of an object or a list, without the brackets."""
    return to_json(content, inf_nan_mode="null").decode()[1:-1]


def _numbers(numbers: Floats) -> list[str]:
    return _members(numbers.ravel().tolist()).split(",")
