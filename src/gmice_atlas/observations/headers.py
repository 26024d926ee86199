"""What a column's name says it holds."""

import re
import unicodedata
from dataclasses import dataclass

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.text import plain
from gmice_atlas.relations.measures import Measure

_NAMES = {
    "intensity": "intensity i int iobs mi mmi imm msk msk64 mcs ems ems98 jma mmivalue macroseismicintensity "
    "observedintensity intensityobserved intensityvalue",
    "lat": "lat latitude",
    "lon": "lon long lng longitude",
    "M": "m mw ms ml mag magnitude",
    "R": "r repi dist distance epicentraldistance",
    "site": "site siteclass soil soilclass",
    "vs30": "vs30",
    "type": "stationtype",
}
_ROLES = {name: role for role, names in _NAMES.items() for name in names.split()}
# What may follow a name without changing its meaning.
_QUALIFIERS = {
    "intensity": r"mmi?|msk(64)?|mcs|ems(98)?|jma|obs(erved)?",
    "lat": r"deg(rees)?|n|degn|dd",
    "lon": r"deg(rees)?|e|dege|dd",
    "M": r"m[wsl]",
    "R": r"km",
    "vs30": r"ms",
}
_MOTION = re.compile(
    r"(?P<measure>pg[avd]|cav|arias(?:[ _]intensity)?|i[ah](?![a-z])|p?sa[ _]?(?:\([^)]*\)|[0-9.]+(?: ?s\b)?))"
    r"(?P<rest>.*)"
)
_LOG = re.compile(r"(?:log10|log|ln)(?![a-z]{4})[ _(]*(.*)")


@dataclass(frozen=True)
class Column:
    role: str
    measure: Measure | None = None
    # The text where a unit should be; it may turn out not to be one.
    unit: str | None = None
    logarithmic: bool = False


def squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def identify(header: str) -> Column | None:
    name = unicodedata.normalize("NFKC", plain(header[:100])).lower().lstrip("# ")
    if role := _ROLES.get(squeezed(name)):
        return Column(role)
    first, *rest = re.split(r"[(\[]|[ _,/](?=[^ _,/]*$)", name, maxsplit=1)
    role = _ROLES.get(squeezed(first), "")
    if rest and re.fullmatch(_QUALIFIERS.get(role, "(?!)"), squeezed(rest[0])):
        return Column(role)
    logarithm = _LOG.fullmatch(name)
    if not (motion := _MOTION.fullmatch(logarithm[1] if logarithm else name)):
        return None
    try:
        measure = Measure.parse(motion["measure"])
    except AtlasError:
        return None
    unit = re.sub(r"^(value|in)\b", "", motion["rest"].replace("_", " ").strip()).strip(" ()[],/:")
    return Column(str(measure), measure, unit or None, bool(logarithm))
