"""Spellings whose plain arithmetic is not what their author means, most of them damaged by pasting.

Where only one reading is sane, the text is corrected. Where two are, it is read as typed and the other is told.
"""

import re
from dataclasses import dataclass

from gmice_atlas.files.numbers import UNSIGNED

# What brackets hold, with up to one more level of them.
_INSIDE = r"(?:[^()]|\([^()]*\))*"
_END = r"(?=[ .,;]*(?:$|⏎)|,? (?:for|if)\b)"
_LOG = r"(?i:ln|lg|log)(?: ?_?(?:10|2|e))? ?"
_HALF = r"\(1 ?/ ?2\)|\(0?\.50*\)|0?\.50*(?!\d)|\(+1\)/\(2\)\)\)"
_RAISED_DOT = r"(?<![\w.])(\d+)·(\d+)(?![\d.]| ?\^)"
_TIMES_TEN = r"(?<=\d) ?[*·xX] ?10"
_MOTION_ALONE = r"^(?!(?i:ln|lg|log)|M?M?I(?![aAH]|_[aAH]\b))[^=]+= ?(?:[\d.]+ ?[*·] ?)?"
_BRACKETED_RANGE = rf"(?<=[\d.]) ?\( ?({UNSIGNED} ?- ?{UNSIGNED}) ?\){_END}"

_CORRECTIONS = {
    # ¹⁰log, as it is written in the Netherlands and Scandinavia.
    r"\^(?:\(10\)|10) ?[Ll]og(?![_\d])": " log10 ",
    rf"({_TIMES_TEN})-(\d)(?![\d.])": r"\1^(-\2)",
    # Nobody writes a power of one, and ten to the power of an intensity is no motion.
    r"\^ ?(1 ?/ ?\d+)(?![\d.])": r"^(\1)",
    rf"(?<![\d.])10 ?\^ ?((?:MM)?I\w* ?/ ?{UNSIGNED}){_END}": r"10^(\1)",
    # The root of a sum of squares is a distance.
    rf"({_LOG})(\({_INSIDE}\^(?:\(2\)|2){_INSIDE}\)) ?\^ ?({_HALF})": r"\1(\2^\3)",
    # A whole number and a fraction, from 1\frac{1}{2}.
    r"(?<![\w.^])(\d+) ?\(\((\d)\)/\((\d+)\)\)": r"(\1 + \2/\3)",
}
# For each: how it is read, and what else it may mean.
_DOUBTS = {
    _RAISED_DOT: (r"\1*\2", r"\1.\2"),
    r"(?<![\w.])(\d+) · (\d+)(?![\d.]| ?\^)": (r"\1*\2", r"\1.\2"),
    rf"([\w.]+|\)) ?\^ ?(-?{UNSIGNED}) ?/ ?(\d)(?![\d.])": (r"(\1^\2)/\3", r"\1^(\2/\3)"),
    r"(?<![\d.])10 ?\^ ?(-?\d*\.\d+|(?:MM)?I\w*) ?([*/]) ?([\w.]+)": (r"(10^\1)\2\3", r"10^(\1\2\3)"),
    rf"({_LOG})(\({_INSIDE}\)) ?\^ ?({_HALF})": (r"(\1\2)^\3", r"\1(\2^\3)"),
    rf"{_TIMES_TEN} ?- ?(\d)(?![\d.])": (r"*10 - \1", r"*10^(-\1)"),
    rf"{_TIMES_TEN}([2-9])(?![\d.])": (r"*10\1", r"*10^\1"),
    r"(?<=\d) \^\(2\)log": ("^2*log", "log2"),
}
# Where a motion is given without a logarithm, a leading 10 may have lost its exponent.
_LOST_EXPONENT = re.compile(rf"{_MOTION_ALONE}10 ?(?P<rest>(?:\d\.\d|[-(]|(?:MM)?I)[^^]*?){_END}")


@dataclass(frozen=True)
class Doubt:
    typed: str
    # Empty if what was typed is left out.
    read_as: str
    other: str


def corrected(text: str) -> str:
    """`text` is as `linear` gives it, with decimal points."""
    if not re.search(r"\d\.\d", text):
        text = re.sub(_RAISED_DOT, r"\1.\2", text)
    for pattern, meant in _CORRECTIONS.items():
        text = re.sub(pattern, meant, text)
    return text


def as_read(text: str) -> str:
    """A corrected text, with what is in doubt as it is read."""
    return re.sub(_BRACKETED_RANGE, "", text).replace("·", "*")


def doubts(text: str) -> list[Doubt]:
    """Those of a corrected text."""
    ambiguous = [
        Doubt(match[0].strip(), match.expand(read_as), match.expand(other))
        for pattern, (read_as, other) in _DOUBTS.items()
        for match in re.finditer(pattern, text)
    ]
    ambiguous += [Doubt(match[0].strip(), "", match[1]) for match in re.finditer(_BRACKETED_RANGE, text)]
    if (match := _LOST_EXPONENT.search(text)) and "I" in match["rest"]:
        typed = text[text.rindex("10", 0, match.start("rest")) : match.end()]
        ambiguous.append(Doubt(typed, typed, f"10^({match['rest']})"))
    return ambiguous
