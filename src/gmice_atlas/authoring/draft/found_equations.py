"""An equation as it was found in a manuscript, and the sorting out of repeats."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from gmice_atlas.authoring.draft.lines import TextLine
from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.grouping import distinct, grouped
from gmice_atlas.relations.equations.equation import Equation
from gmice_atlas.relations.equations.expression import Constant, Node
from gmice_atlas.relations.equations.typeset import render, with_errors, with_names
from gmice_atlas.relations.equations.vocabulary import Vocabulary
from gmice_atlas.relations.measures import Measure

# The value of a letter whose number is not known. No paper prints it so.
PLACEHOLDER = "01.0"


@dataclass(frozen=True, eq=False)
class FoundEquation:
    """What the manuscript does not say beside the equation is None."""

    text: str
    lines: Sequence[TextLine]
    # Where it starts and ends in the text of the `Flow`, with its number, sigma and condition.
    start: int
    end: int
    equation: Equation
    vocabulary: Vocabulary
    # The function that stands for a bare log in `equation`, if it has one.
    bare_log: str | None
    unit: str | None
    scale: str | None
    number: str | None = None
    condition: str | None = None
    # How many characters before `start` its condition opens, if that starts its line.
    led_by: int = 0
    sigma: str | None = None
    component: str | None = None
    # A closing ±, which may be a sigma or the last coefficient's error.
    plus_minus: str | None = None
    # The sentences before and after it, or before and after the run of equations that it is one of.
    lead_in: str = ""
    sequel: str = ""
    # The numbers for its letters, with the table and the row that give them.
    values: Mapping[str, Constant] = field(default_factory=dict)
    table: str | None = None
    row: str | None = None
    also: tuple[str, ...] = ()

    @property
    def opening(self) -> int:
        """The place in the running text where the words that lead to it start."""
        return self.start - self.led_by

    @property
    def where(self) -> str:
        """The page or line on which it starts."""
        return self.lines[0].where

    @property
    def place(self) -> str:
        """Its number, its page or line, and the table of its coefficients."""
        return ", ".join(filter(None, [self.number and f"eq. {self.number}", self.where, self.table]))

    @property
    def measure(self) -> Measure | None:
        """None if its symbol is no measure that the atlas knows, or is SA without a period."""
        measure = self.vocabulary.measure
        return None if measure is None or measure.own_unit is not None or measure == Measure("SA") else measure

    @property
    def coefficients(self) -> list[str]:
        """The names that stand for numbers."""
        return distinct(constant.name for constant in self.equation.right.constants if constant.name)

    @property
    def parameters(self) -> list[str]:
        """The variables beside motion and intensity, like M and R."""
        return sorted(self.equation.right.variables & set(self.vocabulary.parameters))

    @property
    def has_numbers(self) -> bool:
        """Whether its coefficients are known, and not mere letters."""
        return bool(self.values) or not self.coefficients

    @property
    def numbers(self) -> dict[str, str]:
        """Its `values` as printed."""
        return {name: " ± ".join(map(str, filter(None, [c.printed.text, c.error]))) for name, c in self.values.items()}

    def written(self, log: str | None, as_printed: bool = False) -> str:
        """In the catalogue's syntax, with a table's numbers for its letters, or else as printed, with any errors.

        `log` is what a bare log means, if the manuscript says.
        """
        sides = [self.equation.left, self.equation.right]
        if as_printed or not self.values:
            sides = [with_names(with_errors(side) if as_printed else side) for side in sides]
        text = " = ".join(render(side, tex=False) for side in sides)
        return text.replace(f"{self.bare_log}(", f"{log or 'log'}(") if self.bare_log else text


def merged(equations: Sequence[FoundEquation]) -> list[FoundEquation]:
    """An equation that the abstract or a table repeats counts once, at the place where it has a number."""
    by_text = grouped(equations, lambda each: (_terms(each.equation.left), _terms(each.equation.right), each.measure))
    once = []
    for same in by_text.values():
        main = min(same, key=lambda each: (not each.number, bool(each.values)))
        facts: dict[str, Any] = {
            key: next(filter(None, (getattr(each, key) for each in (main, *same))), None)
            for key in ("unit", "scale", "condition", "sigma", "component", "plus_minus")
        }
        others = [each.table or each.where for each in same if each is not main]
        also = tuple(dict.fromkeys(place for place in others if place not in (main.where, main.table)))
        once.append(replace(main, **facts, also=also))
    return sorted(once, key=lambda each: each.start)


def _terms(side: Node) -> tuple[str, ...]:
    """The same in any order of the terms, and whether or not a logarithm's base is written."""
    is_blank = any(constant.name and constant.printed.text == PLACEHOLDER for constant in side.constants)
    text = render(with_names(side) if is_blank else side, tex=False)
    return tuple(sorted(re.split(r" (?=[-+] (?![^()]*\)))", f"- {text[1:]}" if text[0] == "-" else f"+ {text}")))


def without_general_forms(equations: Sequence[FoundEquation]) -> list[FoundEquation]:
    """`I = a + b log Y` adds nothing if the paper also prints it with its numbers."""

    def form(each: FoundEquation) -> list[str]:
        text = re.sub(r"log10|log2|ln", "log", each.written(None, as_printed=bool(each.values)))
        names = "|".join(map(re.escape, [*each.coefficients, "#"]))
        text = re.sub(rf"(?<![\w.])(?:{UNSIGNED}|{names})(?!\w)", "#", text).replace(each.equation.symbol, "Y")
        return sorted(filter(None, (term.strip() for term in re.split("[-+=]", text))))

    filled = {each.text for each in equations if each.values}
    equations = [each for each in equations if each.has_numbers or each.text not in filled]
    with_numbers = [(form(each), each.measure) for each in equations if each.has_numbers]
    return [
        each
        for each in equations
        if each.has_numbers or not any(form(each) == other and each.measure in (None, of) for other, of in with_numbers)
    ]
