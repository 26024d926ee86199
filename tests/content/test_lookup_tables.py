"""The tables that the browser reads, without a browser."""

import json

import numpy as np
from pytest import approx
from world import BANDED, source

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.figures.styles import Styles
from gmice_atlas.pages.interactive.explorer import explorer_data, explorer_entries
from gmice_atlas.pages.interactive.lookup_tables import lookup_tables


def test_straight_lines_between_the_rows_follow_a_bent_curve(world):
    world.add(bent=source("Bent", "I = 2*exp(0.5*log10(PGA))"))
    rows = np.array([row for row in lookup_tables(Curve(world.catalogue["bent/pga"]))["toIntensity"] if row[2]])
    x = np.linspace(2 * np.log(1.5), 2 * np.log(4.5), 500)
    assert (rows[0, 0], rows[-1, 0]) == approx((x[0], x[-1]), abs=1e-6)
    assert np.interp(x, rows[:, 0], rows[:, 1]) == approx(2 * np.exp(x / 2), abs=5e-4)


def test_a_half_degree_belongs_to_the_band_above(world):
    world.add(banded=BANDED)
    rows = lookup_tables(Curve(world.catalogue["banded/pga"]))["toMotion"]
    assert [row[:2] for row in rows if abs(row[0] - 5.5) < 1e-3] == [[5.4999999, 1.30103], [5.5, 1.90309]]


def test_each_regional_term_has_its_curve(catalogue):
    entry = explorer_entries(catalogue.sources["murphy1977"], Styles(catalogue, set()))[catalogue["murphy1977/pga-mr"]]
    assert (entry["varies"], entry["term"]) == (["M", "R", "region"], "western US")
    west, south = (entry["curves"][f"6|20|{term}"]["ends"][0][0] for term in ("western US", "southern Europe"))
    assert south - west == approx(0.88 - 0.60, abs=1e-3)


def test_no_text_can_end_the_explorers_script(world):
    world.add(rude=source("</script><b>"))
    entries = explorer_entries((catalogue := world.catalogue).sources["rude"], Styles(catalogue, set()))
    script = explorer_data(entries, [], [])
    (entry,) = json.loads(script.removeprefix("window.ATLAS = ").removesuffix(";\n"))["views"]["PGA"]["relations"]
    assert "<" not in script and entry["name"] == "</script><b>"
