"""A fit as a source file of the catalogue."""

from pathlib import Path
from typing import Any

import yaml

from gmice_atlas.analysis.observed.fitting import SITE_CODES, Fit
from gmice_atlas.authoring.new_files import write_new_source
from gmice_atlas.files.entries import FORMAT
from gmice_atlas.relations.measures import Measure

_COEFFICIENTS = {"intercept": "a", "slope": "b", "M": "m", "R": "r", "S": "s"}
_METHODS = {"weighted": "weighted least squares", "orthogonal": "orthogonal"}


def _factors(fit: Fit) -> list[str]:
    factors = {"intercept": "", "slope": f"*log10({Measure.parse(fit.measure).symbol})", "R": "*log10(R)"}
    return [factors.get(term.name, f"*{term.name}") for term in fit.terms]


def equation_text(fit: Fit) -> str:
    terms = (f"{term.value:.3f}{factor}" for term, factor in zip(fit.terms, _factors(fit), strict=True))
    return "I = " + " + ".join(terms).replace("+ -", "- ")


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
    return {term.name: described[term.name] for term in fit.terms if term.name in described}


def write_entry(fit: Fit, path: Path, label: str, scale: str) -> None:
    measure, names = Measure.parse(fit.measure), [_COEFFICIENTS[term.name] for term in fit.terms]
    parameters = _parameters(fit)
    name = measure.id + ("-mr" if parameters else "")
    relation: dict[str, Any] = {
        "measure": fit.measure,
        "unit": measure.unit,
        "equation": "I = " + " + ".join(name + factor for name, factor in zip(names, _factors(fit), strict=True)),
        "valid": f"{fit.valid[0]:g}-{fit.valid[1]:g}",
        "coefficients": {
            key: {"value": round(term.value, 4)} | ({"se": round(term.se, 4)} if round(term.se, 4) else {})
            for key, term in zip(names, fit.terms, strict=True)
        },
    }
    if sigma := round(fit.sigma, 3):
        relation["sigma"] = {"value": sigma, "of": "intensity", "kind": fit.sigma_kind}
    source: dict[str, Any] = {
        "format": FORMAT,
        "label": label,
        "scale": scale,
        "evidence": "paper",
        "method": _METHODS.get(fit.method, "least squares"),
        "records": f"{fit.n} pairs",
        "note": f"Unpublished; derived by gmice-atlas fit --method {fit.method}.",
        "relations": {name: relation | ({"parameters": parameters} if parameters else {})},
    }
    if fit.bins:
        relation = source["relations"][name]
        relation["means"] = {"table": "means", "intensity": "I", "count": "count", "log_motion": "mean log"}
        rows = [[each.intensity, each.count, round(each.mean_log_motion, 5)] for each in fit.bins]
        source["tables"] = {"means": {"where": "the fitted data", "columns": ["I", "count", "mean log"], "rows": rows}}
    write_new_source(path, yaml.safe_dump(source, sort_keys=False, allow_unicode=True, default_flow_style=None))
