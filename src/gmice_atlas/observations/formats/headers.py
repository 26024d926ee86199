"""What a column's name says it holds, and the names of a header that takes two rows."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.text import is_missing, plain
from gmice_atlas.relations.conditions.components import GEOMETRIC_MEAN, HORIZONTAL, VERTICAL, component_named
from gmice_atlas.relations.conditions.kinds import DEPTH, DISTANCES, MAGNITUDES
from gmice_atlas.relations.conditions.sites import CLASSES
from gmice_atlas.relations.measures import Measure, is_unit
from gmice_atlas.relations.scales import SCALES, Scale

# Where a table has several columns of one role, other than intensity and position, the name listed first is taken.
_NAMES = {
    "intensity": "intensity i int iobs mi mmi imm msk msk64 mcs ems ems98 jma shindo cdi icorr mmivalue "
    "imcs imsk iems ijma macroseismicintensity observedintensity intensityobserved intensityvalue",
    "lat": "lat latitude",
    "lon": "lon long lng longitude",
    "M": "m mag magnitude",
    "Mw": "mw momentmagnitude",
    "Ms": "ms surfacewavemagnitude",
    "ML": "ml localmagnitude",
    "MJMA": "mjma mj",
    "mb": "mb bodywavemagnitude",
    "R": "r dist distance",
    "Repi": "repi repicentral epicentraldistance epidist epid",
    "Rhyp": "rhyp rhypo rhypocentral hypocentraldistance hypodist hypdist hypd",
    "Rjb": "rjb joynerbooredistance joynerbooredist jbdist",
    "Rrup": "rrup rrupture rupturedistance rupdist clstd",
    "depth": "focaldepth hypocentraldepth hypocenterdepth hypodepth eventdepth evdepth depth",
    "site": "siteclass soilclass site soil",
    "EC8": "ec8 ec8class ec8code ec8siteclass ec8soilclass eurocode8",
    "NEHRP": "nehrp nehrpclass nehrpcode nehrpsiteclass nehrpsoilclass",
    "vs30": "vs30 vs30msec svel",
    "region": "country region",
    "component": "component",
    "scale": "intensityscale macroseismicscale scale",
    "type": "stationtype",
    "event": "eventid evid eqid earthquakeid esmeventid eventcode event earthquake eq quake eventname eqname "
    "earthquakename",
    "code": "stationid stationcode station sta code stationname columnsgeocodedbox columnsziplocation "
    "stacode stcode sitecode siteid",
    "network": "netid network networkcode",
    "flag": "flag suspect",
    "report": "reportid report",
    "separation": "separation",
}
_ROLES = {name: (role, place) for role, names in _NAMES.items() for place, name in enumerate(names.split())}
# The position of a station or of a place, as against that of an epicentre. A plain name goes before it.
_POSITION = re.compile(
    r"(?:station|sta?n?|site|obs|locality|place|idp|mdp)(?:(?P<lat>lat(?:itude)?)|lng|long?|longitude)(?:deg|dd)?"
)
LAST_RESORT = 100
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
    "vs30": r"ms(ec)?",
} | dict.fromkeys((*DISTANCES, DEPTH, "separation"), "km")
# A plain name may be followed by its kind, like `magnitude (ML)`, `distance_hypo` or `site class (EC8)`.
_KINDS = {"M": MAGNITUDES, "R": DISTANCES, "site": tuple(CLASSES)}
_MOTION = re.compile(
    r"(?P<measure>pg[avd]|cav|arias(?:[ _]intensity)?|i[ah](?![a-z])"
    r"|p?sa[ _]?(?:\([^)]*\)|[0-9.]+(?: ?(?:s|hz)(?![a-z]))?))"
    r"(?P<rest>.*)"
)
_LOG = re.compile(r"(?:log10|log|ln)(?![a-z]{4})[ _(]*(.*)")
_COMPONENTS = {
    "horizontal": r"[nsewltxy]|n-?s|e-?w|h[12]|[bhe][nhl][en12]|north|east|long|tran|unk",
    "vertical": r"[zv]|u-?d|up|[bhe][nhl]z|vert(ical)?",
    "combined": r"(lhc|larger|largest|greater|max)( horizontal)?|h|horiz(ontal)?|gm|geom|geo(metric)? ?mean|rotd ?\d+",
}
# A single horizontal counts as the geometric mean.
_CHANNELS = {"horizontal": GEOMETRIC_MEAN, "vertical": VERTICAL}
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

    def motion_component(self, header: str) -> str | None:
        return _CHANNELS.get(self.component) or component_in(header)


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


def component_in(text: str) -> str | None:
    """The component that a name like `PGA_RotD50` or `geoM_PGA` mentions."""
    words = re.findall(r"[a-z0-9]+", text[:100].lower())
    phrases = [text, *map(" ".join, pairwise(words)), *words]
    return next((found for found in map(component_named, phrases) if found not in (None, HORIZONTAL)), None)


def component_of_row(cell: str) -> str | None:
    """A cell may also name a channel, like HNE or Z."""
    channel = next((name for name in _CHANNELS if re.fullmatch(_COMPONENTS[name], squeezed(cell))), "")
    return _CHANNELS.get(channel) or component_in(cell)


@lru_cache(maxsize=1024)
def identify(header: str) -> Column | None:
    name = unicodedata.normalize("NFKC", plain(header[:100])).lower().lstrip("# ")
    if squeezed(name) in _ROLES:
        role, place = _ROLES[squeezed(name)]
        return Column(role, preference=place)
    if position := _POSITION.fullmatch(squeezed(name)):
        return Column("lat" if position["lat"] else "lon", preference=LAST_RESORT)
    first, *rest = re.split(r"[(\[]|[ _,/](?=[^ _,/]*$)", name, maxsplit=1)
    role, place = _ROLES.get(squeezed(first), ("", 0))
    if rest and re.fullmatch(_QUALIFIERS.get(role, "(?!)"), squeezed(rest[0])):
        return Column(role, preference=place)
    if rest and role in _KINDS:
        kind = squeezed(rest[0]).removesuffix("km")
        if (own := _ROLES.get(kind) or _ROLES.get(f"r{kind}")) and own[0] in _KINDS[role]:
            return Column(own[0], preference=own[1])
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


def one_header(upper: list[str], lower: list[str]) -> list[str] | None:
    """The names that two rows give together, or None if they are not one header."""
    width = max(len(upper), len(lower))
    upper, lower = ([plain(cell) for cell in row] + [""] * (width - len(row)) for row in (upper, lower))
    lower = ["" if is_missing(cell.strip("()[]")) else cell for cell in lower]
    if sum(map(bool, upper)) < 2 or not any(lower):
        return None
    names_above = any(identify(top) and not bottom for top, bottom in zip(upper, lower, strict=True))
    if _is_motion(lower[0]) and not names_above:
        # The upper row is a title.
        return None
    names, above, odd = [], "", []
    for top, bottom in zip(upper, lower, strict=True):
        # A merged cell has its text in its first column only.
        above = top or above
        if (name := _name(above, bottom) if bottom else top) is None:
            odd.append(bottom)
            name = f"{top} ({bottom})" if _is_motion(top) else top if identify(top) else f"{bottom} {above}".strip()
        names.append(name)
    # A row of data has numbers, or few cells that could be part of a name.
    is_data = any(not re.search(r"[^\W\d]", cell) for cell in odd) or 3 * len(odd) > sum(map(bool, lower))
    return None if is_data else names


def _is_motion(name: str) -> bool:
    column = identify(name)
    return bool(column and column.measure)


def _name(above: str, below: str) -> str | None:
    """ShakeMap's spreadsheet has the channel above the measure; other tables have a unit or component below it."""
    if _is_motion(below):
        return f"{below} {above}".strip()
    if is_unit(unit := below.strip("()[] ")) or squeezed(below) in ("km", "deg"):
        return f"{above} ({unit})"
    column = identify(f"{above} {below}")
    return f"{above} {below}" if _is_motion(above) and column and column.component else None
