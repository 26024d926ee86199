"""The values that a printed number may have been, had one common slip been made."""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import Printed, significant
from gmice_atlas.relations.measures import STANDARD_GRAVITY

# How often each kind of slip is taken to occur. Only the proportions matter; they rank explanations that all fit.
WEIGHTS = {
    "swap": 0.25,
    "digit": 0.3,
    "sign": 0.12,
    "power": 0.08,
    "powers": 0.02,
    "doubled": 0.03,
    "ln": 0.03,
    "g": 0.03,
}
# For a value that no slip gives, for one that is in the next row too, and for a whole equation's unit or logarithm.
UNEXPLAINED, COPIED, WHOLE_EQUATION = 2e-4, 0.1, 0.08
SENTENCES = {
    "swap": "slips.swap",
    "digit": "slips.digit",
    "doubled": "slips.doubled",
    "sign": "slips.sign",
    "power": "slips.power",
    "ln": "slips.ln",
    "g": "slips.g",
    "copied": "slips.copied",
    "other": "slips.other",
    "unit": "slips.unit",
    "logarithm": "slips.logarithm",
}


class Slip(NamedTuple):
    kind: str
    likely: Printed
    chance: float


def slips_of(number: Printed, is_logarithm: bool = False) -> list[Slip]:
    """Each value once, under the kind that makes it most likely."""
    text, decimals = number.text.lstrip("+"), max(number.decimals, 0)
    places = [index for index, character in enumerate(text.lower().partition("e")[0]) if character.isdigit()]
    ln10, log_g = math.log(10), math.log10(STANDARD_GRAVITY)
    variants = {
        "swap": [text[:a] + text[b] + text[a + 1 : b] + text[a] + text[b + 1 :] for a, b in pairwise(places)],
        "digit": [text[:at] + digit + text[at + 1 :] for at in places for digit in "0123456789"],
        "sign": [text[1:] if text.startswith("-") else f"-{text}"],
        "power": [f"{number * 10.0**power:.{max(decimals - power, 0)}f}" for power in (1, -1)],
        "powers": [f"{number * 10.0**power:.{max(decimals - power, 0)}f}" for power in (2, -2, 3, -3)],
        "doubled": [text[:b] + text[b + 1 :] for a, b in pairwise(places) if text[a] == text[b]],
        "ln": [f"{value:.{decimals}f}" for value in (number * ln10, number / ln10)],
        "g": [f"{value:.{decimals}f}" for value in (number + log_g, number - log_g)]
        if is_logarithm
        else [
            significant(value, max(3, len(places))) for value in (number * STANDARD_GRAVITY, number / STANDARD_GRAVITY)
        ],
    }
    by_value: dict[float, Slip] = {}
    for kind, texts in variants.items():
        for likely in _numbers(texts):
            slip = Slip(kind.removesuffix("s"), likely, WEIGHTS[kind] / len(texts))
            if likely != number and (likely not in by_value or by_value[likely].chance < slip.chance):
                by_value[likely] = slip
    return list(by_value.values())


def _numbers(texts: Iterable[str]) -> Iterator[Printed]:
    for text in texts:
        with suppress(AtlasError):
            yield Printed(re.sub(r"^(-?)0+(?=\d)", r"\1", text))
