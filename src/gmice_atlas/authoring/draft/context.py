"""What the sentences before and after an equation say of its unit, its range and its sigma."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from gmice_atlas.authoring.draft.after_equation import SIGMA, condition_at
from gmice_atlas.authoring.draft.flow import unmarked
from gmice_atlas.authoring.draft.found_equations import FoundEquation
from gmice_atlas.authoring.draft.terms import FOR, MOTION_SYMBOL, PROSE_WORD, UNIT, WHERE
from gmice_atlas.errors import AtlasError
from gmice_atlas.relations.conditions.components import component_named
from gmice_atlas.relations.measures import Measure

_REACH = 500
SENTENCE_END = re.compile(r"(?<!\bal)(?<!\b[Ee]q)(?<!\bFig)(?<!\b[A-Z])\. (?=[A-ZÀ-ÞА-Я\d])|。")
_HOLDS = re.compile(
    rf"(?:Both|They|These|It|This|All)\b.{{0,40}}?\b(?:holds?|valid|appl\w+) (?:only )?(?:{FOR}|in|over|from) "
)
_SIGMA_IN_WORDS = re.compile(
    r"(?:The|Its) (?:standard deviation|σ|sigma)(?: of the (?:fit|regression|residuals))? (?:is|equals) "
    r"(?:σ ?= ?)?(\d*[.,]\d+)(?: (?:intensity )?(?:degrees|units))?"
)
_COMPONENT = re.compile(
    r"\b(?:geometric(?:al)? mean|larger|largest|maximum)(?: of)?(?: the)?(?: two)? horizontal(?:s| components?)\b"
    r"|\bRotD(?:50|100)\b|\bvertical component\b"
)


def sentences(text: str) -> list[str]:
    """The text cut at the ends of its sentences, without the marks of lines."""
    return SENTENCE_END.split(unmarked(text).lstrip(" .,;:)").rstrip(" .,;:"))


def with_context(equations: Sequence[FoundEquation], text: str) -> list[FoundEquation]:
    """Equations that follow each other share their sentences."""
    runs = list(_runs(equations, text))
    starts = [run[0].opening for run in runs[1:]] + [len(text)]
    done: list[FoundEquation] = []
    for run, next_start in zip(runs, starts, strict=False):
        before = sentences(text[max(done[-1].end if done else 0, run[0].opening - _REACH) : run[0].opening])
        after = sentences(text[run[-1].end : min(next_start, run[-1].end + _REACH)])
        done += [_informed(each, before, after, is_alone=len(run) == 1) for each in run]
    return done


def _runs(equations: Sequence[FoundEquation], text: str) -> Iterator[list[FoundEquation]]:
    run: list[FoundEquation] = []
    for each in equations:
        if run and (
            each.opening - run[-1].end > 60 or set(PROSE_WORD.findall(text[run[-1].end : each.opening])) - {"and"}
        ):
            yield run
            run = []
        run.append(each)
    if run:
        yield run


def _informed(equation: FoundEquation, before: Sequence[str], after: Sequence[str], is_alone: bool) -> FoundEquation:
    explains = after[0] if re.match(rf"\(? ?(?i:{WHERE})", after[0]) else ""
    # What explains the equation before this one is no lead-in.
    lead_in = "" if len(before) == 1 and re.match(rf"(?:{WHERE})\b", before[0]) else before[-1]
    unit = equation.unit
    if equation.measure and not unit:
        stated_measure = equation.measure
        unit = (
            unit_in(equation.condition or "", stated_measure)
            or _unit_of(stated_measure, explains)
            or _unit_of(stated_measure, lead_in)
        )
    ranges = (
        condition_at(each[holds.end() :], equation.vocabulary) for each in after[:2] if (holds := _HOLDS.match(each))
    )
    sigmas = re.findall(SIGMA, explains) or _sigmas_in_words(after[:2]) if is_alone else []
    components = {component_named(each) for each in _COMPONENT.findall(explains)}
    return replace(
        equation,
        unit=unit,
        condition=equation.condition or next(ranges, None),
        sigma=equation.sigma or (sigmas[0].replace(",", ".") if len(sigmas) == 1 else None),
        component=components.pop() if len(components) == 1 else None,
        lead_in=". ".join([*before[-2:-1], lead_in]) if len(lead_in) < 30 and len(before) > 2 else lead_in,
        sequel=". ".join(after[:2]),
    )


def _sigmas_in_words(after: Sequence[str]) -> list[str]:
    return [match[1] for each in after if (match := _SIGMA_IN_WORDS.fullmatch(each))]


def unit_in(text: str, measure: Measure) -> str | None:
    """The one unit of this measure that the text names."""
    units = set()
    for match in UNIT.finditer(text):
        with suppress(AtlasError):
            units.add(measure.unit_name(match[0]))
    return units.pop() if len(units) == 1 else None


def _unit_of(measure: Measure, sentence: str) -> str | None:
    """From "PGA is in cm/s²". A unit elsewhere in the paper may be that of a table or a figure."""
    # After a number, it is the unit of that number.
    sentence = re.sub(rf"(?<![\w^(])\d[\d.,]* ?(?:{UNIT.pattern})", "", sentence)
    names = list(MOTION_SYMBOL.finditer(sentence))
    is_own = [name[0].upper().removeprefix("P" * (measure.symbol == "SA")) == measure.symbol.upper() for name in names]
    for index, name in enumerate(names):
        # In "PGA and PGV are in cm/s² and cm/s", the units follow the last name.
        last = index
        while last + 1 < len(names) and re.fullmatch(
            r"(\([^()]*\))?,? (and )?", sentence[names[last].end() : names[last + 1].start()]
        ):
            last += 1
        end = names[last + 1].start() if last + 1 < len(names) else len(sentence)
        if is_own[index] and (unit := unit_in(sentence[name.end() : min(end, name.end() + 120)], measure)):
            return unit
    return None
