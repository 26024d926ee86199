"""Audit seeded papers of each usual method: honest, with a wrong slope, or with a typo.

Usage: fairness.py [PAPERS] [SEED]
"""

import sys
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass

import numpy as np
from unseen import KINDS, audited, miswritten
from usual_methods import METHODS, Line
from usual_papers import UsualPaper, usual_paper

from gmice_atlas.audit.results import DIFFERS, Result


@dataclass(frozen=True)
class Outcome:
    """`fault` is empty, "slope" or "typo", and `numbers` are those that the paper prints."""

    number: int
    paper: UsualPaper
    fault: str
    numbers: tuple[str, ...]
    results: list[Result]

    @property
    def degrees(self) -> float:
        return float(np.abs(self.paper.curve(self.numbers) - self.paper.curve(self._right)).max())

    @property
    def _right(self) -> tuple[str, str]:
        return self.paper.numbers(self.paper.line)

    @property
    def differs(self) -> bool:
        return any(result.status == DIFFERS for result in self.results)

    @property
    def is_asked(self) -> bool:
        return not self.differs and any(result.question and not result.is_minor for result in self.results)

    @property
    def named(self) -> set[str]:
        return {str(result.suspects[0].printed) for result in self.results if result.is_named}

    @property
    def is_misnamed(self) -> bool:
        wrong = [number for number, right in zip(self.numbers, self._right, strict=True) if number != right]
        return bool(self.named) and not (len(wrong) == 1 and self.named == set(wrong))


def _with_wrong_slope(paper: UsualPaper, random: np.random.Generator) -> tuple[str, ...]:
    """A third too low or too high, and still through the centre of the records, where it shows least."""
    intercept, slope, _ = paper.line
    wrong = slope * random.choice([2 / 3, 4 / 3])
    return paper.numbers(Line(intercept + (slope - wrong) * paper.records.x.mean(), wrong))


def _with_typo(paper: UsualPaper, random: np.random.Generator) -> tuple[str, ...]:
    while True:
        numbers, index = list(paper.numbers(paper.line)), random.integers(2)
        right, numbers[index] = numbers[index], miswritten(numbers[index], str(random.choice(KINDS[:4])), random)
        if float(numbers[index]) not in (0, float(right)):
            return tuple(numbers)


def outcome(number: int, seed: int) -> Outcome:
    """Two thirds of each method's papers are honest."""
    random, (turn, method) = np.random.default_rng([seed, number]), divmod(number, len(METHODS))
    paper, fault = usual_paper(list(METHODS)[method], random), ("", "", "slope", "", "", "typo")[turn % 6]
    numbers = {"slope": _with_wrong_slope, "typo": _with_typo}[fault](paper, random) if fault else None
    numbers = numbers or paper.numbers(paper.line)
    return Outcome(number, paper, fault, numbers, audited(paper.text(numbers)))


def outcomes(papers: int, seed: int) -> list[Outcome]:
    with ProcessPoolExecutor() as pool:
        return list(pool.map(outcome, range(papers), [seed] * papers, chunksize=16))


def _share(found: Sequence[Outcome], trait: str) -> str:
    count = sum(bool(getattr(each, trait)) for each in found)
    return f"{count}/{len(found)} ({100 * count / max(len(found), 1):.1f} %)"


def report(found: Sequence[Outcome]) -> None:
    print("| Method | Honest, accused | Honest, asked | Wrong slope, method stated: caught |\n|---|--:|--:|--:|")
    for name in (*METHODS, ""):
        own = [each for each in found if each.paper.method == name or not name]
        honest = [each for each in own if not each.fault]
        slopes = [each for each in own if each.fault == "slope" and each.paper.is_exact]
        print(
            "|",
            " | ".join(
                [name or "All", _share(honest, "differs"), _share(honest, "is_asked"), _share(slopes, "differs")]
            ),
            "|",
        )
    slopes, typos = ([each for each in found if each.fault == fault] for fault in ("slope", "typo"))
    groups = {
        "Wrong slope, method stated": [each for each in slopes if each.paper.is_exact],
        "Wrong slope, method vague": [each for each in slopes if not each.paper.is_exact],
        "Typo of over one degree": [each for each in typos if each.degrees > 1],
        "Typo of 0.2 to 1 degree": [each for each in typos if 0.2 < each.degrees <= 1],
    }
    print("\n| Fault | Caught | Only asked about |\n|---|--:|--:|")
    for name, own in groups.items():
        print(f"| {name} | {_share(own, 'differs')} | {_share(own, 'is_asked')} |")
    caught = [each for each in slopes + typos if each.differs]
    print(
        f"\nOf the catches, a number is named in {_share(caught, 'named')}, wrongly in {_share(caught, 'is_misnamed')}."
    )


if __name__ == "__main__":
    papers, seed = [*map(int, sys.argv[1:]), *(9000, 2026)[len(sys.argv) - 1 :]]
    report(outcomes(papers, seed))
