"""The measure, period and component of motion among the words of a heading."""

import re
from contextlib import suppress

from gmice_atlas.errors import AtlasError
from gmice_atlas.observations.headings.heading_words import Words
from gmice_atlas.relations.conditions.components import GEOMETRIC_MEAN, HORIZONTAL, VECTOR, VERTICAL, component_named
from gmice_atlas.relations.measures import Measure

_PEAK = r"(?:peak|max(?:imum)?) (?:horizontal )?(?:ground )?"
_MEASURES = {
    "PGA": rf"pga|{_PEAK}acc(?:el(?:eration)?)?",
    "PGV": rf"pgv|{_PEAK}vel(?:ocity)?",
    "PGD": rf"pgd|{_PEAK}disp(?:lacement)?",
    "CAV": "cav|cumulative absolute velocity",
    "Ia": "ia|arias(?: ?intensity)?",
    "IH": "ih|housner(?: ?intensity)?",
}
_SPECTRAL = r"(?P<symbol>p?sa)|(?:pseudo[ -]?)?spectral (?:response )?acc(?:el(?:eration)?)?"
_NUMBER = r"(?P<number>\d+(?:[.,p]\d+)?|\.\d+)"
_TIME = r"(?P<time>s(?:ec(?:ond)?s?)?|ms|hz)"
# Right after the symbol, but not the 5 of 5 %, nor the 1 of SA_1_5. Elsewhere a period needs its unit or its T.
_PERIODS = (
    rf"(?<=\|) ?\(?(?:[tf] ?= ?|t)?{_NUMBER}(?: ?{_TIME}(?![/^]))?(?![\d.]| ?%| \d+(?![\d ]*%))",
    rf"(?:(?:at |for )?(?:an? )?(?:period (?:of )?|[tf] ?= ?)?){_NUMBER}[ -]?{_TIME}(?![/^\d])",
    rf"t ?= ?{_NUMBER}(?P<time>)(?![\d.])",
)
_CHANNELS = {
    GEOMETRIC_MEAN: r"n-?s|e-?w|h[12]|[bhe][nhl][en12]|north|east|long|tran|unk",
    VERTICAL: r"u-?d|up|[bhe][nhl]z|vert(?:ical)?",
}
_CHANNEL_LETTERS = {GEOMETRIC_MEAN: r"[nsewlty]|x(?! \d)", VERTICAL: "[zv]"}
# They change nothing.
_FILLERS = (
    r"values?|in|of|the|obs(?:erved)?|recorded|peaks?|ground|comp(?:onents?)?|units?|levels?|max(?:imum)?"
    r"|h(?:oriz(?:ontal)?)?|(?<![\d.])5 ?%[ -]?(?:damp(?:ed|ing))?"
)


def take_measure(words: Words) -> tuple[str, Measure | None]:
    """Its name, if there is one. A spectral acceleration without a period has a name and no measure."""
    # As in PGAh or pgacms2.
    words.rest = re.sub(r"^pg[avd](?=[a-z])", r"\g<0> ", words.rest)
    for symbol, pattern in _MEASURES.items():
        if words.take(pattern):
            return symbol, Measure(symbol)
    if not (spectral := words.take(rf"(?:{_SPECTRAL})(?:(?=t ?=?\d)t)?")):
        return "", None
    if period := next(filter(None, map(words.take, _PERIODS)), None):
        number, hertz = period["number"].replace("p", "."), "hz" if period["time"] == "hz" else ""
        number = f"{number}e-3" if period["time"] == "ms" else number
        # Only PSA03 and the like leave the decimal point out.
        is_joined = spectral["symbol"] and period[0].strip() == number
        with suppress(AtlasError):
            measure = Measure.parse(f"{spectral['symbol']}{number}" if is_joined else f"SA({number}{hertz})")
            return str(measure), measure
    return "SA", None


def take_component(words: Words, has_letters: bool = True) -> tuple[str | None, str]:
    """The component, and the name of the channel if it is a single horizontal, which counts as the geometric mean.

    Without `has_letters`, a single letter is not taken for a channel.
    """
    for phrase, start, end in words.phrases():
        component = component_named(phrase)
        # Any words around "vector" would do as a name, and would then go unnoticed.
        if component not in (None, HORIZONTAL) and (component != VECTOR or " " not in phrase.removesuffix(" sum")):
            words.remove(start, end)
            return component, ""
    for patterns in (_CHANNELS, _CHANNEL_LETTERS) if has_letters else (_CHANNELS,):
        for component, pattern in patterns.items():
            if match := words.take(rf"(?<![\d/])(?:{pattern})(?![\d=^]|-\d)"):
                return component, "" if component == VERTICAL else match[0]
    return None, ""


def take_fillers(words: Words) -> None:
    """Take out the words that say nothing of what a column holds."""
    words.take_all(_FILLERS)


def component_of_row(cell: str) -> str | None:
    """A cell of a column of components, which may also name a channel, like HNE or Z."""
    return component_named(cell) if component_named(cell) == VECTOR else take_component(Words(cell))[0]
