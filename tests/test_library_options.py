"""Every keyword of the library reaches its task as the command's option does."""

import importlib
import inspect
from pathlib import Path

import pytest
from world import ALPHA, BETA

from gmice_atlas import AtlasError
from gmice_atlas.analysis.hazard.logic_tree import Branch

# No value is its option's default, and no two are equal, so that one which is dropped or misplaced shows.
FILE = {"encoding": "cp1253", "decimal": ",", "sheet": "two", "column": "lat=Y", "plot": "figure.svg"}
FELT = FILE | {"scale": "MCS", "each": True, "intensity_column": "felt"}
PAIRS = FELT | {"unit": "g", "within": 3.0, "absolute": True, "seed": 7, "pairs": "pairs.csv", "measure": "PGV"}
FITTING = {"method": "orthogonal", "form": "two-segment", "breakpoint": 1.5, "valid": "V-VIII", "step": 0.5}
FIGURE = {"width": 84.0, "intensity_axis": "y"}
RUPTURE = {"lat": 38.0, "lon": 23.0, "magnitude": 6.0, "strike": 90.0, "C": 5.0, "A": 4.0, "model": "mine"}
REPORTS = {"relation": ALPHA, "category": "ground", "corrections": "published", "lowest": 3.0, "event": "first"}
CURVES = {"return_period": 475.0, "unit": "g", "years": 50.0, "row": 2, "width": 84.0, "window": "V-VIII"}
KEYWORDS = {
    "score": PAIRS | {"component": "rotd50"},
    "fit": PAIRS | FITTING | FIGURE | {"variance_ratio": 2.0, "write": "mine.yaml", "label": "Ours"},
    "field": FELT | RUPTURE | REPORTS,
    "hazard": FILE | CURVES | {"intensity": "VII", "sigma": 0.4, "component": "rotd50", "weight": {BETA: 1.0}},
}
COMMANDS = {"score": "observations", "field": "observations", "fit": "deriving", "hazard": "hazard"}


def as_options(keywords):
    for name, value in keywords.items():
        yield f"--{name.replace('_', '-')}"
        if isinstance(value, dict):
            yield from (f"{key}={each}" for key, each in value.items())
        elif value is not True:
            yield value


def comparable(value):
    if isinstance(value, Branch):
        return value.curve.key, value.curve.range, value.curve.match.component_factor, value.sigma, value.weight
    return [comparable(each) for each in value] if isinstance(value, list) else value


@pytest.mark.parametrize("name", KEYWORDS)
def test_the_task_gets_the_same_from_both(cli, world, monkeypatch, name):
    calls, keywords = [], KEYWORDS[name]

    def task(_project, _data, *arguments, **named):
        calls.append(comparable([*arguments, *sorted(named), *(named[key] for key in sorted(named))]))
        raise AtlasError("reached", "Compare the calls.")

    for module in (f"cli.{COMMANDS[name]}", f"tasks.run_{name}"):
        monkeypatch.setattr(importlib.import_module(f"gmice_atlas.{module}"), f"run_{name}", task)
    method = getattr(world.atlas, name)
    with pytest.raises(AtlasError, match="reached"):
        method(Path("data.csv"), **keywords)
    assert "reached" in cli(name, "data.csv", *as_options(keywords), "--project", world.folder).err
    library, command = calls
    assert library == command
    assert set(inspect.signature(method).parameters) - set(keywords) <= {"data", "relations", "scenario"}
