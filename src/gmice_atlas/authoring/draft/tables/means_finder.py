"""The table that holds a relation's mean motion at each degree, and whether the paper says it fitted those means."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from gmice_atlas.authoring.draft.context import unit_in
from gmice_atlas.authoring.draft.found_equations import FoundEquation
from gmice_atlas.authoring.draft.tables.headings import measures_in
from gmice_atlas.authoring.draft.tables.table_finder import FoundTable
from gmice_atlas.authoring.draft.terms import INTENSITY_SYMBOL, INTENSITY_WORD, LOGARITHM, respelled
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.text import is_missing
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import parse_intensity
from gmice_atlas.relations.tables.bin_means import is_of_spread
from gmice_atlas.relations.tables.printed_tables import coefficient_in

_MEAN = re.compile(r"(?i)\b(?:means?|averages?|medians?|avg|medi[ao]s?|moyennes?|средн\w+)\b|[μµ]")
_COUNT = re.compile(r"(?i)^(?:n|no\.?|#)$|^n[_ ]|\b(?:number|no\. of|counts?|records|observations|pairs|points)\b")
_NO_MEAN = re.compile(r"(?i)\b(?:min|max|minimum|maximum|range|lower|upper)\b")
_FIT = re.compile(r"(?i)\bregress|\bfit(?:s|ted|ting)?\b|least.squares?")
_TO_MEANS = re.compile(
    r"(?i)\b(?:to|on|against|of|through|using|from) (?:[\w-]+ ){0,3}"
    r"(?<!by )(?:means?|averages?|averaged|binned)\b(?!.squar)"
)
_DENIAL = re.compile(r"(?i)\b(?:not|instead|rather|unlike|all (?:the )?(?:data|points|records|pairs))\b|et al|\(\d{4}")
_METHOD = re.compile(
    r"(?i)\b(?:(?:ordinary|weighted|unweighted|total|non-?linear) )?(?:linear )?least.squares"
    r"|\b(?:orthogonal(?: distance)?|Deming|weighted|robust) regression"
)
# In degrees: the means lie on the curve, or near enough to show in which form they are printed.
_CLOSE, _NEAR = 0.4, 1.5


@dataclass(frozen=True)
class FoundMeans:
    table: FoundTable
    # The columns, by their keys in a source file.
    columns: dict[str, str]
    # The table's unit, if it names one.
    unit: str | None
    # Whether it is the only such column, in a form that is plain.
    is_plain: bool
    # Whether the equation runs through them, which shows that the two share their unit.
    is_followed: bool


def says_means_were_fitted(sentence: str) -> bool:
    """Whether a sentence speaks of a fit to means, and does not deny it."""
    fit = _FIT.search(sentence)
    return bool(fit and _TO_MEANS.search(sentence, fit.start()) and not _DENIAL.search(sentence))


def method_in(sentence: str) -> str | None:
    """The method of fitting that a sentence names, if it names just one."""
    methods = {method.lower() for method in _METHOD.findall(sentence)}
    return methods.pop() if len(methods) == 1 else None


def find_means(equation: FoundEquation, tables: Sequence[FoundTable], log: str | None) -> FoundMeans | None:
    """The table and columns that hold the means behind an equation; None if there are none."""
    if not (measure := equation.measure) or equation.parameters:
        return None
    candidates = [(table, *columns) for table in tables for columns in _columns_of(measure, table)]
    if not candidates:
        return None
    table, of_degrees, heading = candidates[0]
    pairs = np.array(_pairs(table, of_degrees, heading))
    degrees, cells = pairs.T
    with np.errstate(all="ignore"):
        as_log = _misfit(equation, log, degrees, cells / np.log(10) if log == "ln" else cells)
        as_motion = _misfit(equation, log, degrees, np.log10(cells))
    is_log = bool(LOGARITHM.search(heading)) or cells.min() <= 0
    is_plain = is_log or min(as_log, as_motion) < _NEAR < max(as_log, as_motion)
    is_log = is_log or as_log < as_motion
    unit = unit_in(respelled(heading), measure) or unit_in(respelled(table.title), measure)
    is_same_unit = not (unit and equation.unit) or measure.factor(unit) == measure.factor(equation.unit)
    # A column of natural logarithms can be named only if that is what the paper's log means.
    is_same_base = bool(re.search(r"\bln", heading)) == (log == "ln" and is_log) or not re.search("ln|log_?10", heading)
    is_of_means = _MEAN.search(f"{heading} {table.title}")
    columns = {"intensity": of_degrees, "log_motion" if is_log else "motion": heading}
    columns |= _beside(table, heading, measure)
    is_plain = bool(is_plain and is_of_means and is_same_unit and is_same_base) and len(candidates) == 1
    return FoundMeans(table, columns, unit, is_plain, (as_log if is_log else as_motion) < _CLOSE)


def _columns_of(measure: Measure, table: FoundTable) -> Iterator[tuple[str, str]]:
    """The column of degrees, with each column that may hold this measure's means."""
    of_degrees = next(
        (name for name in table.columns[:2] if INTENSITY_SYMBOL.search(name) or INTENSITY_WORD.search(name)), None
    )
    for heading in table.columns if of_degrees else ():
        named = measures_in(heading) or (measures_in(table.title) or [measure] if _MEAN.search(heading) else [])
        is_other = (
            heading == of_degrees
            or is_of_spread(re.sub(r"±.*", "", heading))
            or _COUNT.search(heading)
            or _NO_MEAN.search(heading)
        )
        if of_degrees and named == [measure] and not is_other and len(_pairs(table, of_degrees, heading)) > 2:
            yield of_degrees, heading


def _cells(table: FoundTable, heading: str) -> list[str]:
    return [row[table.columns.index(heading)] for row in table.rows]


def _pairs(table: FoundTable, of_degrees: str, heading: str) -> list[tuple[float, float]]:
    """Empty unless each degree has one number."""
    try:
        cells = zip(_cells(table, of_degrees), _cells(table, heading), strict=True)
        pairs = [
            (parse_intensity(degree), float(coefficient_in(cell).value))
            for degree, cell in cells
            if not is_missing(cell)
        ]
    except AtlasError:
        return []
    return pairs if len({degree for degree, _ in pairs}) == len(pairs) else []


def _beside(table: FoundTable, heading: str, measure: Measure) -> dict[str, str]:
    """The columns of its counts and of its standard deviations, where there is no doubt."""
    same_measure = [name for name in table.columns if name != heading and measures_in(name) in ([], [measure])]
    counts = [name for name in same_measure if _holds_counts(table, name)]
    following = table.columns[table.columns.index(heading) + 1 :][:1]
    spreads = [name for name in following if name in same_measure and _holds_deviations(table, name)]
    return {key: names[0] for key, names in (("count", counts), ("spread", spreads)) if len(names) == 1}


def _holds_counts(table: FoundTable, heading: str) -> bool:
    return bool(_COUNT.search(heading)) and all(re.fullmatch(r"[1-9]\d*", cell) for cell in _cells(table, heading))


def _holds_deviations(table: FoundTable, heading: str) -> bool:
    """A standard error is no spread."""
    are_numbers = all(is_missing(cell) or re.fullmatch(r"[\d.]+", cell) for cell in _cells(table, heading))
    return are_numbers and is_of_spread(heading) and not re.search(r"(?i)err|\bs\.?e\b", heading)


def _misfit(equation: FoundEquation, log: str | None, degrees: np.ndarray, log_motions: np.ndarray) -> float:
    """In degrees, at the median. A bare log is taken to base 10 unless the paper says otherwise."""
    if (
        not equation.has_numbers
        or equation.equation.second_motions
        or (equation.bare_log and equation.bare_log != (log or "log10"))
    ):
        return np.inf
    curve = equation.equation.bind({}, 0, (degrees.min(), degrees.max())).intensity(log_motions)
    return float(np.median(np.nan_to_num(np.abs(curve - degrees), nan=np.inf)))
