"""The names of the columns that hold no motion, in lower case and without spaces or signs."""

import re

from gmice_atlas.observations.headings.heading_words import squeezed
from gmice_atlas.relations.conditions.kinds import DISTANCES, MAGNITUDES
from gmice_atlas.relations.conditions.sites import CLASSES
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
    "vs30": "vs30 svel",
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
    "measure": "imt imtype measure parameter intensitymeasuretype",
}
ROLES = {name: (role, place) for role, names in _NAMES.items() for place, name in enumerate(names.split())}
# The position of a station or of a place, as against that of an epicentre. A plain name goes before it.
POSITION = re.compile(
    r"(?:station|sta?n?|site|obs|locality|place|idp|mdp)(?:(?P<lat>lat(?:itude)?)|lng|long?|longitude)(?:deg|dd)?"
)
LAST_RESORT = 100
_SCALE_WORDS = {
    "mmi?": "MMI",
    "msk([ -]?64)?": "MSK-64",
    "mcs": "MCS",
    "ems([ -]?98)?": "EMS-98",
    "jma|shindo": "JMA",
    "taiwan": "Taiwan",
    "csis": "CSIS",
    "gost": "GOST",
}
# What may follow a name without changing its meaning.
QUALIFIERS = {
    "intensity": "|".join([*_SCALE_WORDS, "obs(erved)?", "intensity"]),
    "lat": "(deg ?)?n|north|decimal|wgs ?84",
    "lon": "(deg ?)?e|east|decimal|wgs ?84",
}
# A plain name may be followed by its kind, like `magnitude (ML)`, `distance_hypo` or `site class (EC8)`.
KINDS = {"M": MAGNITUDES, "R": DISTANCES, "site": tuple(CLASSES)}


def scale_in(header: str) -> Scale | None:
    """The scale that a column's name states. GEM's MMI_VALUE holds whatever scale the reports were in."""
    if squeezed(header) == "mmivalue":
        return None
    words = re.split(r"[\W_]+", header.casefold())
    for pattern, name in _SCALE_WORDS.items():
        if any(re.fullmatch(f"i?(?:{pattern})", word) for word in words):
            return SCALES[name]
    return None
