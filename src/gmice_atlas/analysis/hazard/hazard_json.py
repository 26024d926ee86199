"""The rows of `HazardStudy.frame` as JSON. There may be millions, which would take the json module gigabytes."""

from collections.abc import Iterator
from itertools import cycle

from pydantic_core import to_json

from gmice_atlas.analysis.hazard.exceedances import DOUBTS
from gmice_atlas.analysis.hazard.hazard_study import HazardStudy
from gmice_atlas.relations.arrays import Floats

_SITES_AT_ONCE = 500


def json_parts(study: HazardStudy) -> Iterator[str]:
    """What many rows share is encoded once."""
    sites = study.hazard.sites
    by_site = zip(*(column.tolist() for column in sites.values()), strict=True)
    places = [_members(dict(zip(sites, members, strict=True))) for members in by_site]
    separator = "[\n"
    for key, result in study.results.items():
        name, poe, count = _members({"id": key}), result.poe, result.rates.shape[1]
        ends = [[_members({"doubt": doubt} | members) for doubt in DOUBTS] for members in study.by_column(key)]
        for start in range(0, len(places), _SITES_AT_ONCE):
            part = slice(start, start + _SITES_AT_ONCE)
            heads = [f"{name},{place}" for place in places[part] for _ in range(count)]
            degrees = cycle(_numbers(result.degrees if len(result.degrees) == 1 else result.degrees[part]))
            columns = heads, degrees, _numbers(poe[part]), _numbers(result.outside[part])
            rows = [
                f'{{{head},"intensity":{degree},"poe":{chance},"outside_range":{share},{end[doubt]}}}'
                for head, degree, chance, share, doubt, end in zip(
                    *columns, result.doubt[part].ravel().tolist(), cycle(ends)
                )
            ]
            yield separator + ",\n".join(rows)
            separator = ",\n"
    yield "\n]\n"


def _members(content: object) -> str:
    """Of an object or a list, without the brackets."""
    return to_json(content, inf_nan_mode="null").decode()[1:-1]


def _numbers(numbers: Floats) -> list[str]:
    return _members(numbers.ravel().tolist()).split(",")
