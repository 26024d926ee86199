"""The rates, probabilities and return periods among the words of a heading."""

import re

from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.observations.headings.heading_words import Words
from gmice_atlas.observations.headings.stated_unit import POWER_OF_TEN, power_of_ten

RETURN_PERIOD, PROBABILITY, RATE = "return period", "probability", "rate"
KINDS = {
    RETURN_PERIOD: r"return[ -]?(?:periods?|time|interval)|recurrence(?: interval| period| time)?|m?rp|tr",
    PROBABILITY: r"prob(?:abilit(?:y|ies))?|a?poes?|a?pe|aep|^p(?!\.)",
    RATE: r"rates?|freq(?:uenc(?:y|ies))?|m?af(?:o?e)?|m?aro?e|foe|lambda|λ",
}
UNITS = {PROBABILITY: ["per year", "in 50 years", "% in 50 years"], RATE: ["1/yr", "% per year", "0.001/yr"]}
_FILLERS = r"mean|average|total|of|hazard|exceed(?:[ae]nces?|ing)?|events|values?"
_ANNUAL = r"annual(?:i[sz]ed|ly)?|yearly|p\.a\.?|apoes?|ape|aep|m?af(?:o?e)?|m?aro?e"
# In years.
_TIMES = {"k(?:yrs?|a|y)": 1000, "y(?:ea)?rs?|y|a|annum": 1, "century": 100, "months?": 1 / 12, "days?": 1 / 365.25}


def words_of(kind: str) -> str:
    """A pattern for its names and for the words that change nothing."""
    return f"{KINDS[kind]}|{_FILLERS}"


def take_kind(words: Words) -> str | None:
    """Which of KINDS the words name, if any. Its words are taken out."""
    return next((kind for kind, pattern in KINDS.items() if words.take(pattern)), None)


def take_scale(words: Words, kind: str) -> tuple[float, float | None]:
    """Of a rate or a probability: the multiplier of its numbers, and the years that it is for if they are stated."""
    # As in events/year.
    words.rest = re.sub(r"(?<=[a-z])/", " /", words.rest)
    power = re.search(rf"{POWER_OF_TEN}(?: (?=[a-z]+ ?\^?-1|per |1?/)|(?=/))", words.rest)
    if power:
        words.remove(*power.span())
    spans = {1.0 for _ in words.take_all(_ANNUAL)}
    for time, years in _TIMES.items():
        pattern = rf"(?:per |(?<![\d.])1 ?/|/) ?(?:{time})|(?:{time}) ?\^?-1|(?:in|within|over) (?:one|a) (?:{time})"
        spans |= {years for _ in words.take_all(pattern)}
        counted = rf"(?:(?:in|per|within|over) ?|(?<![\d.])1 ?/ ?)?(?<![\d.^-])(?P<count>{UNSIGNED})[ -]?(?:{time})"
        spans |= {float(span["count"]) * years for span in words.take_all(counted)}
    percent = 0.01 if words.take(r"(?<![\d.])(?<!\d )(?:in )?(?:%|per ?cent(?:age)?)") else 1
    words.take_all(words_of(kind))
    if len(spans) > 1:
        words.rest += " two spans of time"
    return power_of_ten(power) * percent, min(spans, default=None)
