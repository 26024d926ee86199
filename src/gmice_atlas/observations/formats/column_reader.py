"""The cells of one column as numbers or degrees; NaN where a cell is empty."""

import math
import re
from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.cells import Cells
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import is_missing, plain
from gmice_atlas.observations.headings.heading import Heading
from gmice_atlas.observations.headings.stated_unit import Unit
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import HALF_CLASS, TWELVE_DEGREES, Scale, parse_intensity

_MONTH = r"(jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\w*\.?"
_DATE = re.compile(
    rf"\d+[-./ ]+{_MONTH}([-./ ]+\d+)?|{_MONTH}[-./ ]+\d+|\d+[-./]\d+[-./]\d+([ t].*)?|[34]\d{{4}}(\.0)?",
    re.IGNORECASE,
)
# 1,234 or 1.234: a decimal, or thousands?
_GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ".,"}
_SPACED = re.compile(r"[-+]?\d{1,3}([ '’]\d{3})+([.,]\d*)?")
_BOUND = re.compile(r"([<≤>≥])=? ?[0-9.][0-9.,eE+-]*")

# Stands for a cell that holds a code, like F for "felt", in place of a degree. It is below every scale.
CODED = -1.0
_CODE = re.compile(r"[nhs]?f|[hs]?d|nc|nr|rs|ee|sw|(not )?felt|damage|-\d+([.,]\d*)?", re.IGNORECASE)
# What flatfiles write for a missing number.
_PLACEHOLDERS = (-99, -999, -9999, -99999, -999999, -99.9, -99.99, -999.9, -999.99, -9999.9)


def _bare(cell: str) -> str:
    """Without the marks by which spreadsheets force a cell to be text."""
    text = plain(cell).lstrip("'")
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def without_placeholders(numbers: Floats) -> Floats:
    """With NaN for the numbers that stand for no value."""
    return np.where(np.isin(numbers, _PLACEHOLDERS), np.nan, numbers)


def is_absent(cell: str) -> bool:
    """Whether it is missing or a placeholder. It need not be a number."""
    text = _bare(cell)
    try:
        return is_missing(text) or float(text.replace(",", ".")) in _PLACEHOLDERS
    except ValueError:
        return False


def read_degree(text: str, scale: Scale | None) -> float:
    """A cell's intensity in degrees, or CODED for a code that is no degree."""
    seven_degrees = scale is not None and scale.family != TWELVE_DEGREES
    if _CODE.fullmatch(text):
        return CODED
    if HALF_CLASS.fullmatch(text) and not seven_degrees:
        mend = "If it is JMA's class, name the column JMA (or give `score` --scale JMA); else write a degree like 5.5."
        raise AtlasError(f"{quoted(text)} is not an intensity of a twelve-degree scale", mend)
    if _DATE.fullmatch(text[:40]):
        mend = "Format the column as text and type it again, or write 6.5 or VI-VII."
        raise AtlasError(f"{quoted(text)} is a date: a spreadsheet has probably converted a range such as 6-7", mend)
    degree = parse_intensity(text, scale.family if scale else TWELVE_DEGREES)
    if scale and seven_degrees and degree >= scale.highest + 1:
        raise AtlasError(f"{quoted(text)} is not a degree of the {scale.name} scale", "Check the scale.")
    return degree


def _decimal_marks(column: list[str]) -> set[str]:
    """The marks that some cell of the column can only be using as a decimal mark."""
    joined, marks = "".join(column), set()
    for mark in (mark for mark in ".," if mark in joined):
        last = (cell for cell in column if mark in cell and max(".,", key=cell.rfind) == mark)
        if any(not _GROUPED[mark].fullmatch(_bare(cell)) for cell in last):
            marks.add(mark)
    return marks


class ColumnReader:
    """`numeric` lists the columns whose cells may show which decimal mark the table uses."""

    def __init__(self, cells: Cells, path: Path, numeric: list[int], decimal: str | None) -> None:
        if decimal not in (None, ".", ","):
            raise AtlasError(f"the decimal mark cannot be {quoted(decimal)}", "Give '.' or ','.")
        self.cells, self.path, self.given = cells, path, decimal
        self.marks = {index: _decimal_marks(cells.column(index)) for index in numeric}

    def _is_decimal(self, mark: str, index: int) -> bool | None:
        """Whether the mark in a value like 1.234 is a decimal one; None if nothing settles it."""
        if mark == "." and not self.cells.delimiter:
            # A workbook's own numbers always have a point.
            return True
        if self.given:
            return mark == self.given
        if in_column := self.marks[index]:
            return mark in in_column if len(in_column) == 1 else None
        seen = set().union(*self.marks.values())
        return True if seen == {mark} or (mark == "." and self.cells.delimiter != ";") else None

    def _number(self, text: str, index: int) -> float:
        digits = re.sub("[ '’]", "", text) if _SPACED.fullmatch(text) else text
        for mark, other in (".,", ",."):
            whole, beside_other, fraction = digits.partition(other)
            if _GROUPED[mark].fullmatch(whole):
                decimal = False if beside_other or whole.count(mark) > 1 else self._is_decimal(mark, index)
                if decimal is None:
                    raise AtlasError(f"{quoted(text)} may be a decimal or thousands", "Give --decimal . or --decimal ,")
                digits = digits if decimal else whole.replace(mark, "") + beside_other + fraction
                break
        try:
            return float(Printed(digits.replace(",", ".")))
        except AtlasError:
            raise AtlasError(f"{quoted(text)} is not a number", "Correct it, or leave the cell empty.") from None

    def _parse(self, index: int, parse: Callable[[str], float]) -> Floats:
        column, parsed = self.cells.column(index), {}
        for cell in dict.fromkeys(column):
            try:
                text = _bare(cell)
                parsed[cell] = math.nan if is_missing(text) else parse(text)
            except AtlasError as error:
                raise self.error(index, column.index(cell), error.cause, error.mend) from None
        return np.array([parsed[cell] for cell in column], dtype=float)

    def error(self, index: int, row: int, cause: str, mend: str) -> AtlasError:
        """One that names the column and the line of a cell."""
        return AtlasError(f"column {quoted(self.cells.header[index])}: {cause}", mend, self.path, self.cells.lines[row])

    def degrees(self, index: int, scale: Scale | None) -> Floats:
        """A column's intensities, with NaN for an empty cell."""
        return self._parse(index, lambda text: read_degree(text, scale))

    def texts(self, index: int) -> list[str]:
        """Empty where a cell is missing."""
        column = self.cells.column(index)
        names = {cell: "" if is_missing(cell) else _bare(cell) for cell in set(column)}
        return [names[cell] for cell in column]

    def peaks(self, units: Mapping[int, Unit], measure: Measure, unit: str, absolute: bool) -> Floats:
        """The largest of these columns, in `unit`. Unless signs are dropped, a row with a negative one stays negative.

        A bound like <0.2 is no value, and beside one like >100 the largest is not known.
        """
        values = np.array(
            [
                column_unit.applied_to(without_placeholders(self.numbers(index, has_bounds=True)))
                * (measure.factor(column_unit.name) / measure.factor(unit))
                for index, column_unit in units.items()
            ]
        )
        values = np.abs(values) if absolute else values
        least, most = np.fmin.reduce(values), np.fmax.reduce(values)
        return np.where(least < 0, least, np.where(np.isinf(most), np.nan, most))

    def lenient_numbers(
        self, index: int, heading: Heading, low: float, high: float
    ) -> tuple[Floats, AtlasError | None]:
        """In the standard unit. NaN for each cell that is not between `low` and `high`, and the error of the first."""
        fault = None
        try:
            numbers = self.numbers(index)
        except AtlasError as error:
            numbers, fault = self._parse(index, lambda text: self._number_or_nan(text, index)), error
        numbers = heading.standard(without_placeholders(numbers))
        wrong = (numbers < low) | (numbers > high)
        if wrong.any() and not fault:
            row = int(wrong.argmax())
            fault = self.error(index, row, f"{numbers[row]:g} is not between {low} and {high}", "Correct it.")
        return np.where(wrong, np.nan, numbers), fault

    def _number_or_nan(self, text: str, index: int) -> float:
        try:
            return self._number(text, index)
        except AtlasError:
            return math.nan

    def _number_or_bound(self, text: str, index: int) -> float:
        if not (bound := _BOUND.fullmatch(text)):
            return self._number(text, index)
        return math.inf if bound[1] in ">≥" else math.nan

    def numbers(self, index: int, has_bounds: bool = False) -> Floats:
        """A column's values, with NaN for an empty cell. With `has_bounds`, one like <0.2 is NaN too."""
        column = self.cells.column(index)
        # Python's float() alone would also take 1_000, inf and other scripts' digits.
        if self._is_decimal(".", index) and not re.search(r"[^0-9.eE+\- ]", "".join(column)):
            try:
                numbers = np.array([float(cell) if cell else math.nan for cell in column], dtype=float)
                if not np.isinf(numbers).any():
                    return numbers
            except ValueError:
                pass
        return self._parse(index, lambda text: (self._number_or_bound if has_bounds else self._number)(text, index))
