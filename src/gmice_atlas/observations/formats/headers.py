"""What a column's name says it holds."""

import re
import unicodedata
from dataclasses import dataclass

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.text import plain
from gmice_atlas.relations.measures import Measure, is_unit
from gmice_atlas.relations.scales import SCALES, Scale

# Where a table has several columns of one role, other than intensity and position, the name listed first is taken.
_NAMES = {
    "intensity": "intensity i int iobs mi mmi imm msk msk64 mcs ems ems98 jma shindo cdi icorr mmivalue "
    "imcs imsk iems ijma macroseismicintensity observedintensity intensityobserved intensityvalue",
    "lat": "lat latitude",
    "lon": "lon long lng longitude",
    "M": "mw m mag magnitude ms ml",
    "R": "repi epicentraldistance r dist distance",
    "site": "siteclass soilclass site soil",
    "vs30": "vs30",
    "type": "stationtype",
    "event": "eventid evid eqid earthquakeid esmeventid eventcode event earthquake eq quake eventname eqname "
    "earthquakename",
    "code": "stationid stationcode station sta code stationname columnsgeocodedbox columnsziplocation",
    "network": "netid network networkcode",
    "flag": "flag suspect",
    "report": "reportid report",
    "separation": "separation",
}
_ROLES = {name: (role, place) for role, names in _NAMES.items() for place, name in enumerate(names.split())}
_SCALE_WORDS = {
    "mmi?": "MMI",
    "msk(64)?": "MSK-64",
    "mcs": "MCS",
    "ems(98)?": "EMS-98",
    "jma|shindo": "JMA",
    "taiwan": "Taiwan",
    "csis": "CSIS",
    "gost": "GOST",
}
_ANY_SCALE = "|".join(_SCALE_WORDS)
# What may follow a name without changing its meaning.
_QUALIFIERS = {
    "intensity": rf"{_ANY_SCALE}|obs(erved)?|intensity",
    "lat": r"deg(rees)?|n|degn|dd",
    "lon": r"deg(rees)?|e|dege|dd",
    "M": r"m[wsl]",
    "R": r"km",
    "separation": r"km",
    "vs30": r"ms",
}
_MOTION = re.compile(
    r"(?P<measure>pg[avd]|cav|arias(?:[ _]intensity)?|i[ah](?![a-z])|p?sa[ _]?(?:\([^)]*\)|[0-9.]+(?: ?s\b)?))"
    r"(?P<rest>.*)"
)
_LOG = re.compile(r"(?:log10|log|ln)(?![a-z]{4})[ _(]*(.*)")
_COMPONENTS = {
    "horizontal": r"[nsewltxy]|n-?s|e-?w|h[12]|[bhe][nhl][en12]|north|east|long|tran|unk",
    "vertical": r"[zv]|u-?d|up|[bhe][nhl]z|vert(ical)?",
    "combined": r"lhc|larger|max|h|horiz(ontal)?|gm|geo_?mean|rotd\d+",
}
_PUNCTUATION = " ()[],/:"


@dataclass(frozen=True)
class Column:
    role: str
    measure: Measure | None = None
    # The text where a unit should be; it may turn out not to be one.
    unit: str | None = None
    logarithmic: bool = False
    # One of the two horizontals, the vertical, or both horizontals combined; empty if the name does not say.
    component: str = ""
    preference: int = 0


def squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def scale_in(header: str) -> Scale | None:
    """The scale that a column's name states. GEM's MMI_VALUE holds whatever scale the reports were in."""
    if squeezed(header) == "mmivalue":
        return None
    words = re.split(r"[\W_]+", header.casefold())
    for pattern, name in _SCALE_WORDS.items():
        if any(re.fullmatch(f"i?(?:{pattern})", word) for word in words):
            return SCALES[name]
    return None


def identify(header: str) -> Column | None:
    name = unicodedata.normalize("NFKC", plain(header[:100])).lower().lstrip("# ")
    if squeezed(name) in _ROLES:
        role, place = _ROLES[squeezed(name)]
        return Column(role, preference=place)
    first, *rest = re.split(r"[(\[]|[ _,/](?=[^ _,/]*$)", name, maxsplit=1)
    role, place = _ROLES.get(squeezed(first), ("", 0))
    if rest and re.fullmatch(_QUALIFIERS.get(role, "(?!)"), squeezed(rest[0])):
        return Column(role, preference=_ROLES[squeezed(rest[0])][1] if role == "M" else place)
    logarithm = _LOG.fullmatch(name)
    if not (motion := _MOTION.fullmatch(logarithm[1] if logarithm else name)):
        return None
    try:
        measure = Measure.parse(motion["measure"])
    except AtlasError:
        return None
    component, unit = _component_and_unit(motion["rest"].replace("_", " "))
    return Column(str(measure), measure, unit or None, bool(logarithm), component)


def _component_and_unit(text: str) -> tuple[str, str]:
    def bare(words: str) -> str:
        return re.sub(r"^(value|in)\b", "", words.strip(_PUNCTUATION)).strip(_PUNCTUATION)

    text = bare(text)
    if not is_unit(text):
        for component, pattern in _COMPONENTS.items():
            for around in (rf"(?:{pattern})\b(?P<unit>.*)", rf"(?P<unit>.*)\b(?:{pattern})"):
                found = re.fullmatch(around, text)
                if found and (not (unit := bare(found["unit"])) or is_unit(unit)):
                    return component, unit
    return "", text
