"""Fits as one source file of the catalogue."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import yaml

from gmice_atlas.analysis.observed.fitting import SITE_CODES, Fit, Term, TwoSegmentFit
from gmice_atlas.authoring.new_files import write_new_source
from gmice_atlas.files.entries import FORMAT
from gmice_atlas.relations.measures import Measure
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
        described[name]["range"] = list(limits)
    for name, kind in fit.kinds.items():
        described[name] |= {"meaning": kind, "kind": kind.rpartition(" ")[0]}
    return {term.name: described[term.name] for term in fit.terms if term.name in described}


def _coefficient(term: Term) -> dict[str, float]:
    error = round(max(filter(math.isfinite, (term.se, term.resampled_se)), default=0), 4)
    return {"value": round(term.value, 4)} | ({"se": error} if error > 0 else {})


def _relation(fit: Fit) -> dict[str, Any]:
    coefficients = {_COEFFICIENTS[term.name]: _coefficient(term) for term in fit.terms}
    equations = _equations(fit, {term.name: _COEFFICIENTS[term.name] for term in fit.terms} | {"upper intercept": "a2"})
    if isinstance(fit, TwoSegmentFit):
        # From the rounded numbers, so that the segments still meet.
        a, b, b2, t = (coefficients[name]["value"] for name in ("a", "b", "b2", "t"))
        coefficients["a2"] = {"value": round(a + (b - b2) * t, 4)}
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


def _table(fit: Fit) -> dict[str, Any]:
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


def write_entry(fits: Sequence[Fit], path: Path, label: str, scale: str) -> None:
    """Write a new source file with a relation for each fit, and the means behind it."""
    relations, tables = {}, {}
    for fit in fits:
        relation = _relation(fit)
        name = Measure.parse(fit.measure).id + ("-mr" if "parameters" in relation else "")
        if fit.bins:
            table = f"means-{name}" if len(fits) > 1 else "means"
            columns = {"intensity": "I", "count": "count", "log_motion": "mean log", "spread": "SD log"}
            relation["means"], tables[table] = {"table": table, **columns, "spread_of": "log motion"}, _table(fit)
        relations[name] = relation
    source = {
        "format": FORMAT,
        "label": label,
        "scale": scale,
        "evidence": "own-fit",
        "method": _METHODS.get(fits[0].method, "least squares"),
        "note": say("fits.entry_note", method=fits[0].method),
        "relations": relations,
    } | ({"tables": tables} if tables else {})
    write_new_source(
        path, yaml.safe_dump(source, sort_keys=False, allow_unicode=True, default_flow_style=None, width=200)
    )
