"""The tables that the browser reads, without a browser."""

import json

import numpy as np
from pytest import approx
from world import BANDED, SCALED, source

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.figures.styles import Styles
from gmice_atlas.pages.interactive.browser_curves import curves_by_setting, opening_curve
from gmice_atlas.pages.interactive.explorer import explorer_data, explorer_entries
from gmice_atlas.pages.interactive.lookup_tables import lookup_tables
from gmice_atlas.pages.interactive.scripts import assignment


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
    assert (entry["varies"], entry["shiftedBy"], entry["term"]) == (["region"], ["M", "R"], "western US")
    west, south = (entry["curves"][term]["toMotion"][0][1] for term in ("western US", "southern Europe"))
    assert south - west == approx(0.88 - 0.60, abs=1e-3)
    # 0.24 M - 0.68 log R, from M 6 and 20 km.
    curve = entry["curves"]["Japan"]
    assert (curve["along"], curve["settings"]) == ("motion", ["Japan"])
    assert (curve["shifts"]["M"][-1][:2], curve["shifts"]["R"][-1][1]) == (approx([10, 0.96], abs=1e-5), approx(-1.36))


def test_a_magnitude_that_only_shifts_a_curve_can_take_any_value(world):
    world.add(scaled=SCALED, tilted=source("Tilted", "I = 0.5*M*log10(PGA)", parameters={"M": {}}))
    scaled, tilted = (curves_by_setting(opening_curve(world.catalogue[f"{name}/pga"])) for name in ("scaled", "tilted"))
    assert (tilted["varies"], tilted["shiftedBy"], tilted["curves"]["5"]["ends"]) == (["M"], [], approx([1.2, 3.6]))
    soft = scaled["curves"]["soft"]
    assert (scaled["varies"], soft["along"], soft["limits"], soft["settings"]) == (
        ["site"],
        "intensity",
        (3, 9),
        ["soft"],
    )
    # The rows that are in the range of M, and the curve beyond its own.
    inside = [row[:2] for row in soft["shifts"]["M"] if row[2]]
    assert (inside[0], inside[-1]) == (approx([5, -1], abs=1e-6), approx([7, 1], abs=1e-6))
    assert np.interp(5, *np.array(soft["toIntensity"]).T[:2]) == approx(14)


def test_the_scatter_is_that_of_a_probability(world):
    world.add(logged=source("Logged", sigma={"value": 0.3, "of": "log10 motion"}))
    catalogue = world.catalogue
    for name, sigma, is_published in (("alpha1990", 0.5, 1), ("logged", 0.9, 1), ("beta2000", None, 0)):
        relation = catalogue[f"{name}/pga"]
        entry = explorer_entries(catalogue.sources[name], Styles(catalogue, set()))[relation]
        expected = approx([sigma or relation.links.assumed_sigma, is_published], abs=1e-5)
        assert all(row[1:] == expected for row in entry["curves"][""]["scatter"])
        assert entry["sigmaOfLogMotion"] == (0.3 if name == "logged" else None)


def test_no_text_can_end_the_explorers_script(world):
    world.add(rude=source("</script><b>"))
    entries = explorer_entries((catalogue := world.catalogue).sources["rude"], Styles(catalogue, set()))
    script = assignment("ATLAS", explorer_data(entries, [], []))
    (entry,) = json.loads(script.removeprefix("window.ATLAS = ").removesuffix(";\n"))["views"]["PGA"]["relations"]
    assert "<" not in script and entry["name"] == "</script><b>"
