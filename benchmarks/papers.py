"""Made-up papers for testing the audit. They are fitted with SciPy, and use nothing of the product."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import yaml
from numpy.typing import NDArray
from scipy.optimize import least_squares

Floats = NDArray[np.float64]
# For each measure: its unit, and a typical log10 motion at VI with its rise per degree.
MEASURES = {"PGA": ("cm/s2", 2.0, 0.33), "PGV": ("cm/s", 0.85, 0.38)}
LN10 = np.log(10)


@dataclass(frozen=True)
class Form:
    """`intensity(numbers, x, knee)` is the curve at log10 motions x. Only two segments use the knee."""

    equations: tuple[str, ...]
    intensity: Callable[[Floats, Floats, float], Floats]
    start: tuple[float, ...]
    spaces: tuple[str, ...] = ("I",)


FORMS = {
    "line": Form(("I = {0} + {1}*log10({y})",), lambda c, x, _: c[0] + c[1] * x, (1, 2)),
    "line in ln": Form(("I = {0} + {1}*ln({y})",), lambda c, x, _: c[0] + c[1] * x * LN10, (1, 1)),
    "inverse line": Form(("log10({y}) = {0} + {1}*I",), lambda c, x, _: (x - c[0]) / c[1], (0, 0.3), ("log motion",)),
    "exponential": Form(
        ("I = {0}*exp({1}*log10({y}))",), lambda c, x, _: c[0] * np.exp(c[1] * x), (3, 0.4), ("I", "ln I")
    ),
    "power": Form(("I = {0}*{y}^{1}",), lambda c, x, _: c[0] * 10 ** (c[1] * x), (3, 0.2), ("I", "ln I")),
    "parabola": Form(
        ("I = {0} + {1}*log10({y}) + {2}*log10({y})^2",), lambda c, x, _: c[0] + c[1] * x + c[2] * x**2, (1, 2, 0.1)
    ),
    "two segments": Form(
        ("I = {0} + {1}*log10({y})", "I = {2} + {3}*log10({y})"),
        lambda c, x, knee: np.where(x <= knee, c[0] + c[1] * x, c[2] + c[3] * x),
        (1, 2, 0, 3),
    ),
}


@dataclass(frozen=True)
class Paper:
    """`numbers` and `means` are texts, as printed."""

    form: str
    measure: str
    unit: str
    space: str
    is_weighted: bool
    to_all_points: bool
    claims_refit: bool
    knee: float
    degrees: Floats
    counts: NDArray[np.int64]
    prints_counts: bool
    means: tuple[str, ...]
    numbers: tuple[str, ...] = ()
    counterpart: tuple[str, ...] = ()
    # Replacements in the equation's text.
    misprints: dict[str, str] = field(default_factory=dict)

    @property
    def log_means(self) -> Floats:
        return np.array(self.means, dtype=float)

    def curve(self, numbers: Any, x: Floats) -> Floats:
        return FORMS[self.form].intensity(np.array(numbers, dtype=float), x, self.knee)

    def fit(self, x: Floats, degrees: Floats, weights: Any = 1.0) -> Floats:
        def residuals(numbers: Floats) -> Floats:
            curve = self.curve(numbers, x)
            misses = np.log(curve / degrees) if self.space == "ln I" else curve - degrees
            misses = misses * np.sqrt(weights) * (numbers[1] if self.space == "log motion" else 1)
            if self.form != "two segments":
                return np.asarray(misses)
            return np.append(misses, 1e3 * (numbers[0] - numbers[2] + (numbers[1] - numbers[3]) * self.knee))

        return np.asarray(least_squares(residuals, FORMS[self.form].start).x)

    def fit_means(self, x: Floats) -> Floats:
        return self.fit(x, self.degrees, self.counts if self.is_weighted else 1.0)

    def text(self) -> str:
        equations = [
            each.format(*self.numbers, y=self.measure).replace("+ -", "- ") for each in FORMS[self.form].equations
        ]
        for right, wrong in self.misprints.items():
            equations = [each.replace(right, wrong) for each in equations]
        common = {"measure": self.measure, "valid": f"{self.degrees[0]:g}-{self.degrees[-1]:g}"}
        means = {"table": "bins", "intensity": "I", "log_motion": "mean"}
        means |= {"count": "N"} if self.prints_counts else {}
        own: dict[str, Any] = common | {"unit": self.unit, "where": "Eq. 1", "means": means}
        if len(equations) == 1:
            own["equation"] = equations[0]
        else:
            own["segments"] = [{"equation": equations[0], "up_to_log_motion": self.knee}, {"equation": equations[1]}]
        relations = {"own": own}
        if self.counterpart:
            inverse = FORMS["inverse line"].equations[0].format(*self.counterpart, y=self.measure)
            relations["inverse"] = common | {
                "unit": MEASURES[self.measure][0],
                "equation": inverse,
                "counterpart": "own",
            }
        rows = [
            [f"{degree:g}", int(n), mean] for degree, n, mean in zip(self.degrees, self.counts, self.means, strict=True)
        ]
        table = {"where": "Table 1", "columns": ["I", "N", "mean"], "rows": rows}
        paper = {"format": 1, "label": "Made up", "scale": "MMI", "evidence": "paper", "relations": relations}
        paper["tables"] = {"bins": table}
        if self.claims_refit:
            method = "weighted" if self.is_weighted else "ordinary"
            paper["claims"] = {"refit": {"kind": "refit", "where": "Eq. 1", "relation": "own", "method": method}}
        return yaml.safe_dump(paper, sort_keys=False)


def honest_paper(random: np.random.Generator) -> Paper:
    """One whose curve rises over its means, as a published one would."""
    while True:
        paper = _any_paper(random)
        x = np.linspace(paper.log_means.min() - 0.3, paper.log_means.max() + 0.3, 50)
        curve = paper.curve(paper.numbers, x)
        if np.all(np.diff(curve) > 0.01) and curve[0] < paper.degrees[0] + 1.5 and all(map(float, paper.numbers)):
            return paper


def _any_paper(random: np.random.Generator) -> Paper:
    form, measure = str(random.choice(list(FORMS))), str(random.choice(list(MEASURES)))
    unit, at_vi, rise = MEASURES[measure]
    first, step = int(random.integers(2, 5)), 0.5 if random.random() < 0.4 else 1.0
    degrees = np.arange(first, min(first + int(random.integers(6 if form == "two segments" else 4, 8)), 10) + 0.1, step)
    peak = random.uniform(degrees[0] + 1, degrees.mean())
    shares = np.exp(-0.5 * ((degrees - peak) / random.uniform(1.3, 2.5)) ** 2)
    counts = 3 + random.poisson(10 ** random.uniform(2, 3.3) * shares / shares.sum())
    # Nearly straight, or flatter at high degrees for the forms that bend.
    bend = random.uniform(-0.004, 0.004) if "line" in form else random.uniform(-0.03, -0.01)
    truth = at_vi + random.normal(0, 0.12) + rise * random.uniform(0.8, 1.2) * (degrees - 6) + bend * (degrees - 6) ** 2
    scatter = random.uniform(0.15, 0.45)
    points = [random.normal(mean, scatter, count) for mean, count in zip(truth, counts, strict=True)]
    means = np.array([own.mean() for own in points])
    to_all_points = random.random() < 0.25
    claims_refit, is_weighted = not to_all_points and random.random() < 0.6, random.random() < 0.4
    decimals = 2 if random.random() < 0.7 else 3
    middle = len(means) // 2
    paper = Paper(
        form,
        measure,
        unit,
        space=str(random.choice(FORMS[form].spaces)),
        is_weighted=is_weighted,
        to_all_points=to_all_points,
        claims_refit=claims_refit,
        knee=round(float(np.sort(means)[middle - 1 : middle + 1].mean()), 2),
        degrees=degrees,
        counts=counts,
        prints_counts=is_weighted or random.random() < 0.7,
        means=tuple(f"{mean:.{decimals}f}" for mean in means),
    )
    x, observed = np.concatenate(points), np.repeat(degrees, counts)
    numbers = paper.fit(x, observed) if to_all_points else paper.fit_means(means)
    digits = 2 if form == "line" and random.random() < 0.5 else 3
    paper = replace(paper, numbers=tuple(f"{number:.{digits}f}" for number in numbers))
    if form in ("line", "exponential") and random.random() < 0.3:
        slope, intercept = np.polyfit(observed, x, 1) if to_all_points else np.polyfit(degrees, means, 1)
        paper = replace(paper, counterpart=(f"{intercept:.3f}", f"{slope:.3f}"))
    return paper
