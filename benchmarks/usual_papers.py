"""Made-up papers that are built as the field's are: records first, then degrees, a table, and one usual method."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import yaml
from papers import MEASURES, Floats
from usual_methods import METHODS, Line, Method, Records


@dataclass(frozen=True)
class UsualPaper:
    method: str
    is_exact: bool
    records: Records
    line: Line
    is_inverse: bool
    decimals: int
    # The source file, without its equation.
    content: dict[str, Any]

    def numbers(self, line: Line) -> tuple[str, str]:
        """As this paper would print them."""
        a, b = (-line.intercept / line.slope, 1 / line.slope) if self.is_inverse else line[:2]
        return f"{a:.{self.decimals}f}", f"{b:.{self.decimals}f}"

    def curve(self, numbers: tuple[str, ...]) -> Floats:
        """Intensity at the means."""
        (a, b), x = map(float, numbers), self.records.means
        return (x - a) / b if self.is_inverse else a + b * x

    def text(self, numbers: tuple[str, ...]) -> str:
        own = dict(self.content["relations"]["own"])
        motion = f"log10({own['measure']})"
        own["equation"] = f"{motion} = a + b*I" if self.is_inverse else f"I = a + b*{motion}"
        errors = own.pop("errors", ("", ""))
        own["coefficients"] = {name: number + error for name, number, error in zip("ab", numbers, errors, strict=True)}
        return yaml.safe_dump(self.content | {"relations": {"own": own}}, sort_keys=False, allow_unicode=True)


def _records(measure: str, random: np.random.Generator) -> Records:
    """Stations shake, and people report a degree that scatters about a gently bent curve."""
    _, at_vi, rise = MEASURES[measure]
    while True:
        size, step = int(10 ** random.uniform(1.9, 3.2)), random.choice([0.5, 1.0])
        true = random.normal(random.uniform(4, 6), random.uniform(1.1, 1.8), size)
        x = at_vi + random.normal(0, 0.15) + rise * random.uniform(0.9, 1.35) * (true - 6)
        x += random.uniform(-0.015, 0.003) * (true - 6) ** 2 + random.normal(0, random.uniform(0.1, 0.3), size)
        intensity = step * np.round((true + random.normal(0, random.uniform(0.3, 0.7), size)) / step)
        degrees, counts = np.unique(intensity[(intensity >= 2) & (intensity <= 10)], return_counts=True)
        degrees = degrees[counts >= random.integers(2, 6)]
        if len(degrees) >= 5 and np.ptp(degrees) >= 4:
            return Records(x[np.isin(intensity, degrees)], intensity[np.isin(intensity, degrees)])


def _table(records: Records, method: Method, random: np.random.Generator) -> tuple[dict[str, Any], dict[str, str]]:
    """The printed table, and the `means` that a reader would write for it."""
    columns = {"I": [f"{degree:g}" for degree in records.degrees]}
    means, deviations = {"table": "bins", "intensity": "I"}, [f"{each:.2f}" for each in records.deviations]
    x = records.by_degree(np.median) if method.average == "median" else records.means
    if method.average == "arithmetic":
        columns["mean"], means["motion"] = [f"{m:.3g}" for m in records.by_degree(lambda x: (10**x).mean())], "mean"
        deviations = [f"{each:.3g}" for each in records.by_degree(lambda x: np.std(10**x, ddof=1))]
    elif random.random() < 0.25:
        columns["mean"], means["motion"] = [f"{10**each:.3g}" for each in x], "mean"
        deviations = [f"{10**each:.2f}" for each in records.deviations]
    else:
        decimals = random.choice([2, 2, 3])
        columns["mean"], means["log_motion"] = [f"{each:.{decimals}f}" for each in x], "mean"
    if random.random() < 0.8:
        columns["N"], means["count"] = [f"{count:.0f}" for count in records.counts], "N"
    if random.random() < 0.5 and all(map(float, deviations)):
        columns["SD"], means["spread"] = deviations, "SD"
    if method.average == "median":
        columns = {"median" if heading == "mean" else heading: cells for heading, cells in columns.items()}
        means["motion" if "motion" in means else "log_motion"] = "median"
    if method.average != "geometric" and random.random() < 0.5:
        means["average"] = method.average
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    return {"where": "Table 1", "columns": list(columns), "rows": rows}, means


def _sigma(records: Records, line: Line, is_inverse: bool, of_means: bool, random: np.random.Generator) -> Any:
    x, y = (records.means, records.degrees) if of_means else (records.x, records.intensity)
    misses = (y - line.intercept - line.slope * x) / (line.slope if is_inverse else 1)
    value = f"{max(0.01, np.sqrt(misses @ misses / (len(y) - random.integers(3)))):.2f}"
    return {"value": value, "kind": "bin means" if of_means else "observations"} if random.random() < 0.5 else value


def usual_paper(name: str, random: np.random.Generator) -> UsualPaper:
    method, measure = METHODS[name], str(random.choice(list(MEASURES)))
    records, is_exact = _records(measure, random), bool(random.random() < 0.5)
    line, (table, means) = method.fit(records, random), _table(records, method, random)
    # A fit of log motion is mostly printed as one, and a reversible fit may be.
    is_inverse = random.random() < (0.7 if "Log motion" in name or "Arithmetic" in name else 0.3 * ("Orth" in name))
    decimals = 3 if is_inverse or random.random() < 0.3 else 2
    own: dict[str, Any] = {"measure": measure, "unit": MEASURES[measure][0], "where": "Eq. 1", "means": means}
    own["valid"] = f"{records.degrees[0]:g}-{records.degrees[-1]:g}"
    if random.random() < 0.75:
        own["sigma"] = _sigma(records, line, is_inverse, method.is_to_table and random.random() < 0.5, random)
    if line.errors and not is_inverse and random.random() < 0.4:
        own["errors"] = [f" ± {max(error, 0.01):.{decimals}f}" for error in line.errors]
    content = {"format": 1, "label": "Made up", "scale": "MCS", "evidence": "paper"}
    content["method"] = str(random.choice(method.exact if is_exact else method.vague))
    content |= {"relations": {"own": own}, "tables": {"bins": table}}
    # A reader may also take a table of arithmetic means for what was fitted.
    if random.random() < (0.6 if method.is_to_table else 0.3 * (method.average == "arithmetic")):
        claim = {"kind": "refit", "where": "Eq. 1", "relation": "own"}
        if random.random() < 0.3:
            claim["r2"] = f"{np.corrcoef(records.means, records.degrees)[0, 1] ** 2:.2f}"
        content["claims"] = {"refit": claim}
    return UsualPaper(name, is_exact, records, line, bool(is_inverse), decimals, content)
