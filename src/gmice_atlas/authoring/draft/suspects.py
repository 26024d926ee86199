"""Whatever looks like a relation and was not read. It goes by names and numbers alone, so it needs no equals sign."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import groupby

from gmice_atlas.authoring.draft.flow import NEW_LINE, Flow, is_rest_of_equation, unmarked
from gmice_atlas.authoring.draft.found_equations import FoundEquation
from gmice_atlas.authoring.draft.lines import END, UNREADABLE, TextLine, Unread
from gmice_atlas.authoring.draft.terms import (
    EQUATION_NUMBER,
    FOR,
    INTENSITY_SYMBOL,
    INTENSITY_WORD,
    LOGARITHM,
    MOTION_SYMBOL,
    PROSE_WORD,
    names_both,
)
from gmice_atlas.wording import listing, say

# In characters.
_NEAR, _SHOWN = 500, 90
_BETWEEN_FORMULAS = re.compile(
    rf"{PROSE_WORD.pattern}|{END}|[;:,.] (?![^()]*\))(?!(?<=\d. )\d)|(?<=[\w)] ){EQUATION_NUMBER}(?= {NEW_LINE})"
)
_NUMBER = rf"(?:\d[.,·:{UNREADABLE}]\d+|\b\d+)"
# A coefficient before a name or a logarithm.
_TERM = re.compile(
    rf"(?:{_NUMBER}\)?|\b[a-dα-γ]|\b[a-dA-Dα-γ]_?\d) ?[*·x]? ?\(?"
    r"(?:[Ll]og|LOG|[lI]g|[Ll]n|exp|e\^|P ?G|P?S[Aa]|I\b|I_|MMI)|\^\("
)
_MULTIPLE_OF_LOG = re.compile(rf"{_NUMBER} ?\*? ?(?:[Ll]og|lg|[Ll]n)|(?:[Ll]og|lg|[Ll]n)[^{NEW_LINE}]* [-+] ?\d+[.,]\d")
# An intensity whose equation is hidden, or stops before it comes to a motion.
_BROKEN_OFF = re.compile(
    rf"(?:{INTENSITY_SYMBOL.pattern})\w* ?=(?:(?: ?[-\d.]+ ?[-+])? ?{UNREADABLE}|(?: ?-? ?\d+\.\d+ ?[-+*][\d. ]*)?$)"
)
# The logarithm of anything but a distance, a depth, a magnitude or a number.
_LOG_OF_UNKNOWN = re.compile(rf"{LOGARITHM.pattern}(?:_?\(?10\)?|_e)? ?(?!_|10)[( ]*+(?!sqrt|[RrDdΔ∆hHM\d]|I\b|I_)\S")
# Numbers times a name, plus or minus a number, in either order.
_FITTED = re.compile(
    r"\d[.,]\d+ ?\*? ?[^\W\d].*[-+] ?\d+[.,]\d|\d[.,]\d+ ?[-+] ?\d+[.,]\d+ ?\*? ?[^\W\d]|\^\([-\d. ]+I"
)
_SIZE_OR_DISTANCE = re.compile(r"(?<![A-Z])(?:[MmRDΔ∆](?![A-Z])|[rdhH](?![a-z]))")
_CONDITION = re.compile(
    rf"[\s{END}{NEW_LINE},(]*(?:(?:{FOR}) )?([^{END}=;,<>≤≥]{{0,25}}[<>≤≥][^{END}{NEW_LINE};,]{{1,25}})"
)
_CONDITION_BEFORE = re.compile(
    rf"([^{END}{NEW_LINE}=;]{{1,25}}[<>≤≥][^{END}{NEW_LINE}=;]{{1,25}}):[\s{END}{NEW_LINE}]*$"
)


def find_suspects(flow: Flow, read: Sequence[FoundEquation], in_tables: Collection[TextLine]) -> list[Unread]:
    """One entry for each formula, and one for each page with displays that cannot be made out."""
    done = [(start, end) for line, start, end in flow.places() if line in in_tables and "=" not in line.text]
    characters = list(flow.text)
    for start, end in [*done, *((each.opening, each.end) for each in read)]:
        characters[start:end] = END * (end - start)
    text = "".join(characters)
    by_place: dict[tuple[TextLine, int], Unread] = {}
    for start, end in _formulas(text):
        near = flow.text[max(0, start - _NEAR) : end + _NEAR]
        if _is_like_a_relation(text[start:end], near) or (text[start] in "+-" and _is_orphan(start, flow, read)):
            lines = flow.lines_between(start, end)
            sentence = say("draft.unread_equation", where=lines[0].where, text=unmarked(text[start:end])[:_SHOWN])
            # The fragments on a printed line are of one formula. A paragraph may hold several.
            by_place.setdefault((lines[0], 0 if lines[0].box else start), Unread(sentence, lines))
    unread = list({each.sentence: each for each in by_place.values()}.values())
    unread += _unread_conditions(text, read)
    told = {line for each in unread for line in each.lines}
    # In a paper that never names intensity, an I is something else.
    displays = _illegible_displays(text, flow) if INTENSITY_WORD.search(flow.text) else ()
    for where, run in groupby((each for each in displays if told.isdisjoint(each[1])), lambda each: each[1][-1].where):
        numbers, places = zip(*run, strict=True)
        sentence = say("draft.unread_displays", where=where, numbers=listing([f"({number})" for number in numbers]))
        unread.append(Unread(sentence, [line for lines in places for line in lines]))
    return unread


def _formulas(text: str) -> Iterator[tuple[int, int]]:
    """Where each stretch without prose starts and ends."""
    start = 0
    for gap in [*_BETWEEN_FORMULAS.finditer(text), None]:
        stretch = text[start : gap.start() if gap else len(text)]
        if len(core := stretch.strip(f" {NEW_LINE}")) > 2:
            yield (first := start + stretch.index(core)), first + len(core)
        start = gap.end() if gap else start


def _unread_conditions(text: str, read: Sequence[FoundEquation]) -> Iterator[Unread]:
    """Without its condition, a segment would pass for a whole relation."""
    for each in read:
        match = _CONDITION.match(text, each.end, each.end + _NEAR)
        # Past the next equation, which is masked, it would be that one's.
        if (
            match
            and END * 5 not in text[each.end : match.start(1)]
            and not PROSE_WORD.search(re.split("[<>≤≥]", match[1])[0])
        ):
            condition = unmarked(re.split(r"\. ", match[1])[0])
            yield Unread(say("draft.unread_condition", where=each.place, text=condition), each.lines)
        before = _CONDITION_BEFORE.search(text[max(0, each.opening - _SHOWN) : each.opening])
        if before and not each.condition:
            yield Unread(say("draft.unread_opening", where=each.place, text=unmarked(before[1])), each.lines)


def _is_fitted_in_other_names(formula: str, near: str) -> bool:
    """Like `y = 2.85x + 0.73`. With a magnitude or a distance it is an attenuation law, with two motions a ratio."""
    sides = formula.split("=")
    has_two_sides = len(sides) == 2 and not all(map(MOTION_SYMBOL.search, sides))
    is_named = MOTION_SYMBOL.search(formula) or re.match(r"\W*y\b", formula) or INTENSITY_SYMBOL.search(sides[-1])
    is_other = _SIZE_OR_DISTANCE.search(formula) or all(map(INTENSITY_SYMBOL.search, sides))
    return bool(has_two_sides and is_named and _FITTED.search(formula) and not is_other and names_both(near))


def _is_like_a_relation(formula: str, near: str) -> bool:
    if _is_fitted_in_other_names(formula, near):
        return True
    if not INTENSITY_SYMBOL.search(formula):
        return False
    if MOTION_SYMBOL.search(formula):
        # Without a sign, the labels of a figure would do.
        needed = _TERM if "=" in formula or UNREADABLE in formula else _MULTIPLE_OF_LOG
        if needed.search(formula):
            return True
    has_unknown = "=" in formula and re.search(r"\d[.,·]\d", formula) and _LOG_OF_UNKNOWN.search(f"{formula} …")
    return bool(has_unknown or _BROKEN_OFF.search(formula)) and names_both(near)


def _is_orphan(start: int, flow: Flow, read: Sequence[FoundEquation]) -> bool:
    """Whether a line starts here that may be the rest of an equation which was read without it."""
    (line,) = flow.lines_between(start, start)
    earlier = [each for each in read if each.end <= start]
    is_near = earlier and "=" not in flow.text[earlier[-1].end : start] and start - earlier[-1].end < 10 * _NEAR
    return bool(is_near and is_rest_of_equation(line.text.strip(" $")) and re.search(r"\d[.,]\d", line.text))


def _illegible_displays(text: str, flow: Flow) -> Iterator[tuple[str, list[TextLine]]]:
    """Numbered lines near the names of intensity and motion that are a picture, or hold glyphs without a meaning."""
    for number in re.finditer(rf"(?<!\w){EQUATION_NUMBER}(?=[ {END}]*(?:{NEW_LINE}(?! {END}{END})|$))", text):
        start = max(0, number.start() - _NEAR)
        words = [word.end() for word in PROSE_WORD.finditer(text, start, number.start())]
        # The display starts on the line after the last word of prose, or after the last equation that was read.
        first = text.find(NEW_LINE, max([*words, start, text.rfind(END * 2, 0, number.start())]), number.start()) + 1
        display = text[first : number.start()]
        is_illegible = UNREADABLE in display or ("=" not in display and not re.search(r"\d", display))
        if first and is_illegible and names_both(flow.text[start : number.end() + _NEAR]):
            yield number[1], flow.lines_between(first + 1, number.end())[-6:]
