"""Audit seeded, made-up papers, half of them with one planted slip: `unseen.py [PAPERS] [SEED]`."""

import sys
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from pathlib import Path

import numpy as np
from papers import LN10, Paper, honest_paper

from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.results import DIFFERS, Result
from gmice_atlas.project import BUNDLED, Project
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.source import Source

KINDS = ("swap", "digit", "sign", "power", "logarithm", "unit", "copied")
LOG_G = np.log10(980.665)


@dataclass(frozen=True)
class Slip:
    """`printed` is the wrong number, logarithm or unit; `degrees` is the most that it moves the curve at a mean."""

    kind: str
    place: str
    printed: str
    degrees: float


@dataclass(frozen=True)
class Outcome:
    number: int
    paper: Paper
    slip: Slip | None
    differences: list[Result]
    is_asked: bool

    @property
    def is_named(self) -> bool:
        assert self.slip
        named = {str(result.suspects[0].printed) for result in self.differences if result.is_named}
        return named == {self.slip.printed}


def miswritten(text: str, kind: str, random: np.random.Generator) -> str:
    places = [index for index, character in enumerate(text) if character.isdigit()]
    if kind == "swap":
        a, b = random.choice(list(pairwise(places)))
        return text[:a] + text[b] + text[a + 1 : b] + text[a] + text[b + 1 :]
    if kind == "digit":
        at = random.choice(places)
        return text[:at] + str(random.integers(10)) + text[at + 1 :]
    if kind == "sign":
        return text[1:] if text.startswith("-") else f"-{text}"
    power = int(random.choice([-1, 1]))
    return f"{float(text) * 10.0**power:.{len(text.partition('.')[2]) - power}f}"


def _with(texts: Sequence[str], index: int, text: str) -> tuple[str, ...]:
    return (*texts[:index], text, *texts[index + 1 :])


def _slips(paper: Paper, random: np.random.Generator) -> Iterator[tuple[Paper, str, str, str, np.ndarray]]:
    """Endless tries: the miswritten paper, the kind and place of the slip, what it prints, and its curve."""
    x = paper.log_means
    while True:
        kind = str(random.choice(KINDS, p=[0.27, 0.27, 0.12, 0.12, 0.07, 0.07, 0.08]))
        if kind == "unit" and paper.measure == "PGA" and paper.form == "line":
            # The equation alone is in g.
            wrong = f"{float(paper.numbers[0]) + float(paper.numbers[1]) * LOG_G:.2f}"
            numbers = _with(paper.numbers, 0, wrong)
            yield replace(paper, numbers=numbers), kind, "equation", "cm/s²", paper.curve(numbers, x)
        elif kind == "unit" and paper.measure == "PGA":
            yield replace(paper, unit="g"), kind, "equation", "g", paper.curve(paper.numbers, x - LOG_G)
        elif kind == "logarithm" and paper.form not in ("power", "two segments"):
            right, wrong, factor = ("ln", "log10", 1 / LN10) if "ln" in paper.form.split() else ("log10", "ln", LN10)
            misprinted = replace(paper, misprints={f"{right}(": f"{wrong}("})
            yield misprinted, kind, "equation", wrong, paper.curve(paper.numbers, x * factor)
        elif kind == "copied" or (kind in KINDS[:4] and random.random() < 0.25):
            row = int(random.integers(len(x) - 1))
            wrong = paper.means[row + 1] if kind == "copied" else miswritten(paper.means[row], kind, random)
            mistaken = replace(paper, means=_with(paper.means, row, wrong))
            moved = paper.curve(paper.fit_means(mistaken.log_means), x) - paper.curve(paper.fit_means(x), x)
            if float(wrong) != x[row]:
                yield mistaken, kind, "mean", wrong, paper.curve(paper.numbers, x) + moved
        elif kind in KINDS[:4]:
            index = int(random.integers(len(paper.numbers)))
            numbers = _with(paper.numbers, index, wrong := miswritten(paper.numbers[index], kind, random))
            if float(wrong) not in (0, float(paper.numbers[index])):
                yield replace(paper, numbers=numbers), kind, "coefficient", wrong, paper.curve(numbers, x)


@cache
def _literature() -> Catalogue:
    return Catalogue(Project(BUNDLED))


def audited(text: str, explained: bool = True) -> list[Result]:
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "made-up.yaml")).write_text(text, "utf-8")
        source = Source(path)
    return audit(
        Catalogue(_literature().project, [*_literature().sources.values(), source]), [source], explained=explained
    )


def outcome(number: int, seed: int) -> Outcome:
    random = np.random.default_rng([seed, number])
    with np.errstate(all="ignore"):
        paper, slip = honest_paper(random), None
        if number % 2:
            right = paper.curve(paper.numbers, paper.log_means)
            paper, kind, place, printed, curve = next(_slips(paper, random))
            slip = Slip(kind, place, printed, float(np.abs(curve - right).max()))
    results = audited(paper.text())
    differences = [result for result in results if result.status == DIFFERS]
    return Outcome(number, paper, slip, differences, any(result.question for result in results))


def outcomes(papers: int, seed: int) -> list[Outcome]:
    with ProcessPoolExecutor() as pool:
        return list(pool.map(outcome, range(papers), [seed] * papers, chunksize=8))


def shares(found: Sequence[Outcome]) -> dict[str, tuple[list[Outcome], int]]:
    """For each row of the report: the papers that count, and out of how many."""
    honest = [each for each in found if not each.slip]
    refitted = [each for each in found if each.slip and each.paper.claims_refit and each.slip.degrees > 0.2]
    unclaimed = [each for each in found if each.slip and not each.paper.claims_refit and each.slip.degrees > 1]
    caught = [each for each in refitted + unclaimed if each.differences]
    return {
        "False alarms": ([each for each in honest if each.differences], len(honest)),
        "Caught, above 0.2 degrees, with a refit claimed": ([e for e in refitted if e.differences], len(refitted)),
        "The same, caught or asked about": ([e for e in refitted if e.differences or e.is_asked], len(refitted)),
        "Caught, above one degree, with nothing claimed": ([e for e in unclaimed if e.differences], len(unclaimed)),
        "Of those caught, the right number named": ([each for each in caught if each.is_named], len(caught)),
        "Of those caught, a wrong number named": (
            [each for each in caught if not each.is_named and any(r.is_named for r in each.differences)],
            len(caught),
        ),
    }


def main(papers: int = 2000, seed: int = 2026) -> None:
    print("| | Papers | Share |\n|---|--:|--:|")
    for name, (own, total) in shares(outcomes(papers, seed)).items():
        print(f"| {name} | {len(own)}/{total} | {100 * len(own) / total:.1f} % |")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
