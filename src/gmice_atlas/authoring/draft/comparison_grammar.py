"""The plain ways in which a sentence sets the paper's relation against another. Anything more is not guessed at."""

import re
from contextlib import suppress
from dataclasses import dataclass

from gmice_atlas.authoring.draft.terms import UNIT
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import typed_number
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.scales import parse_window

# Stands in a sentence for the name and year of a catalogued source.
CITED = "§"
_NUMBER = r"\d+(?:[.,]\d+)?"
_MEASURE = r"(?:PG[AVD]|CAV)"
_THING = r"(?:relation(?:ship)?|equation|curve|model|fit|line|regression|GMICE)s?"
_OWN = (
    rf"(?:our|the (?:new|proposed|present))(?: new| proposed)?(?: (?P<measure>{_MEASURE}))? {_THING}"
    rf"(?: for (?P<for_measure>{_MEASURE}))?|eq(?:uation|\.)? ?\(?(?P<number>\d+[a-z]?)\)?|ours"
)
_OTHER = (
    rf"(?:(?:that|those|the (?:{_THING}|one))(?: proposed| given| predicted| derived)? (?:of|by|from) |the )?"
    rf"{CITED}(?:(?:,| and|, and| or)(?: (?:that|those) of)? {CITED})*(?:['’]s)?(?: {_THING})?"
)
_AMOUNTS = {"half a": "0.5", "half an": "0.5", "a quarter of a": "0.25", "a": "1", "one": "1", "two": "2"}
_AMOUNT = rf"(?P<amount>{_NUMBER}|{'|'.join(_AMOUNTS)}) (?:intensity |MMI |MCS |MSK |EMS )?(?:degree|unit)s?"
_DEGREE = r"(?:[IVX]{1,4}|\d\d?)"
_OVER = (
    r"\b(?:over|for|between|from|in)(?: the)?(?: intensity| intensities| degrees| MMI| MCS| MSK| EMS)?"
    rf"(?: range)?(?: of| from)? (?P<low>{_DEGREE}) ?(?:-+|to|and) ?(?P<high>{_DEGREE})\b"
)
_AT = (
    rf"\b(?:at|for) (?:an? )?(?:(?P<measure>{_MEASURE}) ?(?:of|=)? ?)?"
    rf"(?P<motion>{_NUMBER}) ?(?P<unit>(?-i:{UNIT.pattern}))"
)
_FILLERS = (
    r"^(?:however|overall|moreover|thus|in contrast|in addition),|\((?:see )?Fig[^()]*\)|\b(?:on average|slightly|much"
    r"|well|somewhat|systematically|consistently|significantly|very|about|approximately|roughly|also|closely)\b"
)
_HIGHER = ("above", "higher", "larger", "greater")
_SIDE = rf"(?P<side>{'|'.join(_HIGHER)}|below|lower|smaller)"
_QUANTITY = (
    rf"(?:an? )?(?:(?P<intensity>intensit(?:y|ies))|{_MEASURE}s?|accelerations?|velocities|motions?)(?: values?)?"
)
_GIVES = "(?:gives?|predicts?|yields?)"
_IS = "(?:is|are|lies?|falls?|runs?|plots?|stays?)"
_CLOSE = rf"(?:agrees? with|matche?s?|{_IS}(?: consistent with| in(?: good)? agreement with| close to| of))"
_LEVELS = (
    rf"{_IS} {_SIDE}(?: than)?",
    rf"{_GIVES} {_SIDE} {_QUANTITY} than",
    rf"{_GIVES} {_QUANTITY}(?: (?:that|which) (?:is|are))? {_SIDE}(?: than)?",
)
_SUBJECT = rf"(?:{_OWN}|(?P<pronoun>it))"


@dataclass(frozen=True)
class Reading:
    # Those of a `curve` claim, but for its two relations.
    keys: dict[str, str]
    # What tells the paper's relation from its others, as far as the sentence says.
    measure: str | None
    number: str | None
    # Whether its subject is "it", and so that of the sentence before.
    refers_back: bool


def opens_with_own_relation(sentence: str) -> re.Match[str] | None:
    """With the groups `measure`, `for_measure` and `number`."""
    return re.match(rf"(?:{_OWN})(?!\w)", sentence, re.IGNORECASE)


def read_comparison(sentence: str) -> Reading | None:
    """None unless every word is accounted for: a "not" or an "at low intensities" changes what is claimed."""
    text = re.sub(_FILLERS, " ", sentence, flags=re.IGNORECASE)
    at, text = _taken(_AT, text)
    over, text = _taken(_OVER, text)
    amount, text = _taken(rf"\b(?:(?P<within>(?:to )?within )|by )?{_AMOUNT}", text)
    text = " ".join(re.sub(rf",(?! (?:and )?{CITED})", " ", text).split()).rstrip(" .")
    is_close = bool(amount and amount["within"])
    patterns = (rf"{_SUBJECT} {verb} {_OTHER}" for verb in ([_CLOSE] if is_close else _LEVELS))
    if (at and over) or not (match := next(filter(None, (re.fullmatch(p, text, re.I) for p in patterns)), None)):
        return None
    keys = {"lies": "close"} if is_close else _side(match, in_degrees=bool(amount))
    if amount and keys.get("of") == "motion":
        return None
    with suppress(AtlasError):
        if amount:
            size = _AMOUNTS.get(amount["amount"].lower()) or typed_number(amount["amount"]).text
            keys["within" if is_close else "by"] = size
        if over:
            keys["over"] = str(parse_window(f"{over['low']}-{over['high']}")).replace("–", "-")
        if at:
            keys |= {"at": typed_number(at["motion"]).text, "unit": at["unit"]}
        measure = match["measure"] or match["for_measure"] or (at["measure"] if at else None)
        return Reading(keys, measure, match["number"], bool(match["pronoun"]))
    return None


def _taken(pattern: str, text: str) -> tuple[re.Match[str] | None, str]:
    match = re.search(pattern, text, re.IGNORECASE)
    return match, f"{text[: match.start()]} {text[match.end() :]}" if match else text


def _side(match: re.Match[str], in_degrees: bool) -> dict[str, str]:
    if "intensity" in match.groupdict():
        of = "intensity" if match["intensity"] else "motion"
    else:
        # Which curve is "below" depends on the figure's axes.
        of = "intensity" if in_degrees else NOT_STATED
    return {"lies": "higher" if match["side"].lower() in _HIGHER else "lower", "of": of}
