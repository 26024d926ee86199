"""Fits as one source file of the catalogue."""

import math
import os
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from pathlib import Path
from typing import Any

import yaml

from gmice_atlas import defaults
from gmice_atlas.analysis.observed.fitting import SITE_CODES, Fit, FitOptions, Term, TwoSegmentFit
from gmice_atlas.files.entries import FORMAT
from gmice_atlas.files.hashes import digest
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.project import data_folder
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say

_COEFFICIENTS = {"intercept": "a", "slope": "b", "upper slope": "b2", "breakpoint": "t", "M": "m", "R": "r", "S": "s"}
_FACTORS = {"M": "*M", "R": "*log10(R)", "S": "*S"}
_METHODS = {"weighted": "weighted least squares", "orthogonal": "orthogonal"}


def _equations(fit: Fit, numbers: Mapping[str, str]) -> list[str]:
    """`numbers` stand for the terms, and for the upper intercept."""
    x = f"log10({Measure.parse(fit.measure).symbol})"
    others = "".join(f" + {numbers[name]}{factor}" for name, factor in _FACTORS.items() if name in numbers)
    lower = f"I = {numbers['intercept']} + {numbers['slope']}*{x}{others}"
    if not isinstance(fit, TwoSegmentFit):
        return [lower]
    upper = f"I = {numbers['upper intercept']} + {numbers['upper slope']}*{x}{others}"
    return [f"{lower} for {x} ≤ {numbers['breakpoint']}", f"{upper} for {x} > {numbers['breakpoint']}"]


def equation_text(fit: Fit) -> str:
    """The fitted equation to three decimals, with a line for each segment."""
    values = {term.name: term.value for term in fit.terms}
    values |= {"upper intercept": fit.segments[1].intercept} if isinstance(fit, TwoSegmentFit) else {}
    return "\n".join(_equations(fit, {name: f"{value:z.3f}" for name, value in values.items()})).replace("+ -", "- ")


def _range_text(low: float, high: float) -> str:
    return f"{low:.10g} to {high:.10g}"


def _parameters(fit: Fit) -> dict[str, Any]:
    described: dict[str, Any] = {
        "M": {"meaning": "magnitude"},
        "R": {"meaning": "distance", "unit": "km"},
        "S": {
            "meaning": "site class",
            "role": "site",
            "levels": {k: int(v) for k, v in SITE_CODES.items()},
            "default": "rock",
        },
    }
    for name, limits in fit.limits.items():
        described[name]["range"] = _range_text(*limits)
    for name, kind in fit.kinds.items():
        described[name] |= {"meaning": kind, "kind": kind.rpartition(" ")[0]}
    return {term.name: described[term.name] for term in fit.terms if term.name in described}


def _coefficient(term: Term, decimals: int) -> dict[str, float]:
    error = round(max(filter(math.isfinite, (term.se, term.resampled_se)), default=0), 4)
    return {"value": round(term.value, decimals)} | ({"se": error} if error > 0 else {})


def relation_keys(fit: Fit, decimals: int = 4) -> dict[str, Any]:
    """The fit's entry under `relations`."""
    coefficients = {_COEFFICIENTS[term.name]: _coefficient(term, decimals) for term in fit.terms}
    equations = _equations(fit, {term.name: _COEFFICIENTS[term.name] for term in fit.terms} | {"upper intercept": "a2"})
    if isinstance(fit, TwoSegmentFit):
        # From the rounded numbers, so that the segments still meet.
        a, b, b2, t = (coefficients[name]["value"] for name in ("a", "b", "b2", "t"))
        coefficients["a2"] = {"value": round(a + (b - b2) * t, decimals)}
    sigmas = {"observations": fit.scatter, fit.sigma_kind: fit.sigma}
    is_resampled = math.isfinite(fit.terms[0].resampled_se)
    keys = {
        "measure": fit.measure,
        "unit": Measure.parse(fit.measure).unit,
        **({"segments": equations} if len(equations) > 1 else {"equation": equations[0]}),
        "valid": "-".join(f"{end:g}" for end in fit.valid),
        "component": fit.component,
        "records": f"{fit.n} pairs",
        "coefficients": coefficients,
        "sigma": [
            {"value": round(value, 3), "of": "intensity", "kind": kind}
            for kind, value in sigmas.items()
            if round(value, 3) > 0
        ],
        "parameters": _parameters(fit),
        "note": say("fits.entry_errors") if is_resampled else "",
    }
    return {key: value for key, value in keys.items() if value}


def means_table(fit: Fit) -> dict[str, Any]:
    """The entry under `tables` for the means of its classes."""
    rows = [
        [
            round(each.intensity, 4),
            each.count,
            round(each.mean_log_motion, 5),
            round(each.sd_log_motion, 3) if each.sd_log_motion >= 0.001 else None,
        ]
        for each in fit.bins
    ]
    return {"where": "the fitted data", "columns": ["I", "count", "mean log", "SD log"], "rows": rows}


def _method_words(fit: Fit) -> str:
    """Its `method`, as a source file words it."""
    return _METHODS.get(fit.method, "least squares")


def editable_values(fit: Fit) -> dict[str, str | None]:
    """What the fit gives for the keys that its author may wish to word or narrow. M and R stand for their ranges."""
    keys = relation_keys(fit)
    values = {key: keys.get(key) for key in ("valid", "records", "component")}
    ranges = {name: _range_text(*limits) for name, limits in fit.limits.items()}
    return values | {"scale": fit.scale, "method": _method_words(fit)} | ranges


def mark_of(key: str, value: object) -> str:
    """Not the value itself, which a search and replace in the file would change too."""
    return digest(key, str(value))[:5]


def marks_of(fit: Fit) -> str:
    """The `wrote` of its record."""
    return " ".join(mark_of(*each) for each in editable_values(fit).items())


def entry_text(fits: Sequence[Fit], records: Sequence[Mapping[str, Any]] = (), decimals: int = 4) -> str:
    """A source file with a relation for each fit, the means behind it, and any record of its files and options."""
    relations, tables = {}, {}
    for fit, record in zip_longest(fits, records):
        relation = relation_keys(fit, decimals)
        name = Measure.parse(fit.measure).id + ("-mr" if "parameters" in relation else "")
        if fit.bins:
            table = f"means-{name}" if len(fits) > 1 else "means"
            columns = {"intensity": "I", "count": "count", "log_motion": "mean log", "spread": "SD log"}
            relation["means"], tables[table] = {"table": table, **columns, "spread_of": "log motion"}, means_table(fit)
        relations[name] = relation | ({"fit": {**record, "wrote": marks_of(fit)}} if record else {})
    source = {
        "format": FORMAT,
        "label": fits[0].label,
        "scale": fits[0].scale,
        "evidence": "own-fit",
        "method": _method_words(fits[0]),
        "note": say("fits.entry_origin"),
        "relations": relations,
    } | ({"tables": tables} if tables else {})
    return yaml.safe_dump(source, sort_keys=False, allow_unicode=True, default_flow_style=None, width=200)


def source_of(fit: Fit) -> Source:
    """The fit as a source that is in no file, with its coefficients unrounded."""
    return Source(Path("fit.yaml"), text=entry_text([fit], decimals=14))


def fit_record(
    data: Sequence[Path], source: Path, reading: ReadOptions, options: FitOptions, within: float
) -> dict[str, Any]:
    """The keys of `fit`: the files, the method, and the other options as far as they are not the defaults."""
    folder = data_folder(source).resolve()
    usual = vars(ReadOptions()) | vars(FitOptions()) | {"within": defaults.WITHIN_KM}
    given = vars(reading) | vars(options) | {"within": within}
    changed = {name: value for name, value in given.items() if value != usual[name] and value != []}
    spelled = {
        "scale": reading.scale and reading.scale.name,
        "valid": options.valid and f"{options.valid.low:g}-{options.valid.high:g}",
        "columns": list(reading.columns),
    }
    return {
        "files": [Path(os.path.relpath(path.parent.resolve() / path.name, folder)).as_posix() for path in data],
        "method": options.method,
        **{name.replace("columns", "column"): spelled.get(name, value) for name, value in changed.items()},
    }
