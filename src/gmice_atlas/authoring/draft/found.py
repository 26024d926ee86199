"""An equation as it was found in a manuscript, and the sorting out of repeats."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.relations.equations.equation import Equation
from gmice_atlas.relations.equations.typeset import render, with_errors, with_names
from gmice_atlas.relations.equations.vocabulary import Vocabulary
from gmice_atlas.relations.measures import Measure


@dataclass(frozen=True)
class FoundEquation:
    """What the manuscript does not say beside the equation is None."""

    text: str
    where: str
    equation: Equation
    vocabulary: Vocabulary
    # The function that stands for a bare log in `equation`, if it has one.
    bare_log: str | None
    unit: str | None
    scale: str | None
    number: str | None = None
    condition: str | None = None
    sigma: str | None = None
    also: tuple[str, ...] = ()

    @property
    def measure(self) -> Measure | None:
        measure = self.vocabulary.measure
        return None if measure is None or measure.own_unit is not None or measure == Measure("SA") else measure

    @property
    def coefficients(self) -> list[str]:
        """The names that stand for numbers."""
        return list(dict.fromkeys(constant.name for constant in self.equation.right.constants if constant.name))

    def written(self, log: str | None, errors: bool = False) -> str:
        """In the catalogue's syntax. `log` is what a bare log means, if the manuscript says."""
        sides = (
            with_names(with_errors(side) if errors else side) for side in (self.equation.left, self.equation.right)
        )
        text = " = ".join(render(side, tex=False) for side in sides)
        return text.replace(f"{self.bare_log}(", f"{log or 'log'}(") if self.bare_log else text


def merged(found: Sequence[FoundEquation]) -> list[FoundEquation]:
    """An equation that the abstract repeats counts once, at the place where it has a number."""
    by_text: dict[tuple[str, Measure | None], list[FoundEquation]] = defaultdict(list)
    for each in found:
        by_text[each.written(None), each.measure].append(each)
    once = []
    for same in by_text.values():
        main = next((each for each in same if each.number), same[0])
        facts: dict[str, Any] = {
            key: next(filter(None, (getattr(each, key) for each in (main, *same))), None)
            for key in ("unit", "scale", "condition", "sigma")
        }
        once.append(
            replace(main, **facts, also=tuple(dict.fromkeys(each.where for each in same if each.where != main.where)))
        )
    return sorted(once, key=lambda each: [(other.text, other.where) for other in found].index((each.text, each.where)))


def without_general_forms(found: Sequence[FoundEquation]) -> list[FoundEquation]:
    """`I = a + b log Y` adds nothing if the paper also prints it with its numbers."""

    def form(each: FoundEquation) -> list[str]:
        text = re.sub(r"log10|log2|ln", "log", each.written(None))
        names = "|".join(map(re.escape, [*each.coefficients, "#"]))
        text = re.sub(rf"(?<![\w.])(?:{UNSIGNED}|{names})(?!\w)", "#", text).replace(each.equation.symbol, "Y")
        return sorted(filter(None, (term.strip() for term in re.split("[-+=]", text))))

    with_numbers = [form(each) for each in found if not each.coefficients]
    return [each for each in found if not each.coefficients or form(each) not in with_numbers]
