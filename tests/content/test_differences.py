"""The differences of a comparison page, against the tables in world.py."""

import math

import numpy as np
import pytest
from pytest import approx
from world import (
    ALPHA,
    BANDED,
    BETA,
    DELTA,
    GAMMA,
    cells,
    ends,
    figure,
    labels,
    ladder,
    matching,
    names,
    rows_of,
    source,
    tables,
    text,
)

from gmice_atlas.pages.blocks import Badge, Link
from gmice_atlas.pages.table_files import table_files

THREE = [ALPHA, BETA, GAMMA]
TOP = 10**2.75


def test_the_sentences_name_the_farthest_and_closest_pair(world):
    page = world.page(relations=THREE)
    farthest = (
        "The farthest PGA pair, Alpha and Gamma, differ by 1.00 degrees RMS, and by as much as 1.00 at 10.0 cm/s²."
    )
    assert page.findings == [farthest]
    assert [section.title for section in page.sections] == ["Differences"]
    assert text(page.sections[0]) == (
        f"{farthest} The closest are Beta and Gamma, at 0.63 degrees RMS. "
        "Alpha and Beta cross at 316 cm/s². Beta and Gamma cross at 31.6 cm/s²."
    )


def test_the_sentences_on_one_pair_and_on_none(world):
    (low,) = world.add(low=source("Low", valid="I-II"))
    assert text(world.page(relations=[BETA, GAMMA]).sections[0]) == (
        "For PGA, Beta and Gamma differ by 0.63 degrees RMS, and by as much as 1.25 at 562 cm/s². "
        "Beta and Gamma cross at 31.6 cm/s²."
    )
    assert text(world.page(relations=[ALPHA, GAMMA, low]).sections[0]).endswith(
        "at 10.0 cm/s². No two curves cross where both are valid. For 2 pairs, the curves have no motion in common."
    )
    apart = world.page(relations=[ALPHA, low])
    assert text(apart.sections[0]) == (
        "No two PGA curves have a motion in common. For 1 pair, the curves have no motion in common."
    )
    assert cells(tables(world.page(relations=[ALPHA, low, BETA]))[0])[1] == ["Alpha", "Low", "no overlap", *"–––––"]
    assert labels(figure(apart, "differences").chart.panels[0].legend) == ["Alpha − Low: no overlap"]
    alone = world.page(relations=[ALPHA])
    assert text(alone.sections[0]) == "Only one PGA curve can be drawn, so there is no pair to compare."
    assert alone.findings == []


def test_unverified_curves_and_a_sources_own_variants_make_no_headline(world):
    shifted = {"measure": "PGA", "unit": "cm/s2", "equation": "I = 3*log10(PGA) + 2", "valid": "III-IX"}
    world.add(
        far=source("Far", "I = 3*log10(PGA) + 2", evidence="unverified"),
        twin=source("Twin", others={"high": shifted | {"variant": "high"}}),
    )
    assert (
        world.page(relations=[ALPHA, DELTA, "far/pga"])
        .findings[0]
        .startswith("For PGA, Alpha and Delta differ by 0.30 degrees RMS")
    )
    assert (
        world.page(relations=["twin/pga", "twin/high", GAMMA])
        .findings[0]
        .startswith("Among sources whose range is known, the farthest PGA pair, Twin, high and Gamma, differ by 1.00")
    )


def test_a_few_crossings_are_named_and_many_are_not_counted(world):
    # Beta crosses 3x + c at x = 2.5 - c, so at 50, 100, 200, 300 and 400 for these.
    ids = world.add(
        **{f"c{at}": source(f"C{at}", f"I = 3*log10(PGA) + 2.5 - log10({at})") for at in (50, 100, 200, 300, 400)}
    )
    assert text(world.page(relations=[BETA, *ids[:3]]).sections[0]).count(" cross at ") == 3
    assert "cross" not in text(world.page(relations=[BETA, *ids[:4]]).sections[0])


def test_a_long_list_of_crossings_is_cut_short(world):
    # Alpha passes through the middle of each band, and each edge steps back over it.
    bands = [{"degree": degree, "from": round(10 ** ((degree - 0.5) / 3), 3)} for degree in (4, 5, 6, 7, 8)]
    page = world.page(relations=[ALPHA, *world.add(steps=source("Steps", None, None, bands=bands)), GAMMA])
    assert cells(tables(page)[0])[1][6] == "21.5, 31.6, 46.4, …"


def test_difference_lines_are_a_minus_b(world):
    drawn = figure(world.page(relations=THREE), "differences")
    (panel,) = drawn.chart.panels
    zero, *lines = panel.marks
    assert names(panel) == ["Alpha − Beta", "Alpha − Gamma", "Beta − Gamma"]
    expected = [[10, -1.5, TOP, 0.25], [10, -1, 1000, -1], [10, 0.5, TOP, -1.25]]
    assert [ends(line) for line in lines] == [approx(each, rel=1e-5) for each in expected]
    assert len({line.style.dashes for line in lines}) == len({line.style.colour for line in lines}) == 3
    assert ends(zero) == [panel.x.low, 0, panel.x.high, 0]
    assert (panel.x.label, panel.x.log, panel.y.label, panel.y.log) == (
        "PGA (cm/s²)",
        True,
        "Difference (degrees)",
        False,
    )
    assert (panel.y.low, panel.y.high) == approx((-1.66, 0.66))
    assert drawn.caption == "Difference in intensity at equal PGA, where both relations are valid."
    assert drawn.alt == "Line chart of the differences in intensity between 3 PGA curves; see pairwise.csv."
    assert drawn.inputs == ["comparisons/mine.yaml", *(f"data/relations/{name[:-4]}.yaml" for name in THREE)]


def test_with_a_reference_each_line_is_the_relation_minus_it(world):
    drawn = figure(world.page(relations=[ALPHA, DELTA, GAMMA], reference=GAMMA), "differences")
    (panel,) = drawn.chart.panels
    assert (names(panel), panel.title) == (["Alpha", "Delta"], "Each minus Gamma")
    assert [line.y[0] for line in panel.marks[1:]] == approx([-1, -1.3])
    assert panel.y.high > 0
    assert drawn.caption == "Each relation minus Gamma, at equal PGA where both are valid."


def test_many_curves_are_ordered_and_only_a_few_named(world):
    page = world.page(select=matching(world.add(**ladder(11))), highlight=["s9"])
    (panel,) = figure(page, "differences").chart.panels
    assert [line.y[0] for line in panel.marks[1:]] == approx([(k - 5) / 10 for k in range(11) if k != 5])
    assert (names(panel), labels(panel.legend)) == (["S9"], ["Other relations"])
    # Of the 55 pairs, ten are 0.1 apart, nine 0.2, and so on.
    assert page.findings == [
        "At the same PGA, two sources typically differ by 0.4 degrees of intensity, and at worst by 1.0."
    ]
    heat = figure(page, "heatmap")
    assert heat.chart.labels == [f"S{k}" for k in range(11)]
    assert heat.chart.values[10][0] == approx(1.0)
    assert heat.caption.endswith("no overlap. Relations are in order of similarity, from low to high intensity.")
    pairs, _ = tables(page)
    assert [row[4] for row in cells(pairs)[1:]] == [*["0.10"] * 5, "0.80", "0.80", "0.90", "0.90", "1.00"]
    assert pairs.caption.endswith("These are the closest and the farthest of 55 pairs.")


def test_stepped_differences_get_a_panel_each(world):
    chart = figure(world.page(relations=[ALPHA, GAMMA, *world.add(banded=BANDED)]), "differences").chart
    assert [panel.title for panel in chart.panels] == ["Alpha − Gamma", "Alpha − Banded", "Gamma − Banded"]
    assert ends(chart.panels[1].marks[-1]) == approx([10, 3 - 5, 160, 3 * math.log10(160) - 6], rel=1e-5)


def test_the_heat_map_is_row_minus_column(world):
    drawn = figure(world.page(relations=THREE), "heatmap")
    assert drawn.chart.labels == ["Alpha", "Beta", "Gamma"]
    expected = [[np.nan, -0.625, -1], [0.625, np.nan, -0.375], [1, 0.375, np.nan]]
    np.testing.assert_allclose(drawn.chart.values, expected, atol=1e-6)
    assert "red where the row’s relation gives more" in drawn.caption
    assert drawn.alt == "Heat map of the differences in intensity between 3 PGA curves; see pairwise.csv."


def test_the_tables(world):
    pairs, motions, ratios = tables(world.page(relations=[GAMMA, BETA, ALPHA], marked=[BETA]))
    header, *rows = cells(pairs)
    assert header == ["A", "B", "Overlap (cm/s²)", "Mean", "RMS", "Largest", "Cross at", "Caveats"]
    assert [float(row.pop(3)) for row in rows] == approx([0.375, 1, 0.625], abs=0.0051)
    assert rows == [
        ["Gamma", "Beta †", "10.0–562", "0.63", "1.25", "31.6", "inverted, scale"],
        ["Gamma", "Alpha", "10.0–1000", "1.00", "1.00", "–", "inverted"],
        ["Beta †", "Alpha", "10.0–562", "0.80", "1.50", "316", "scale"],
    ]
    assert cells(pairs)[2][3] == "+1.00"
    assert pairs.notes[0] == "Inverted: a one-way fit is used against its direction."
    assert cells(motions) == [
        ["Relation", "Evidence", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"],
        ["Gamma", "paper", "–", "10.0", "21.5", "46.4", "100", "215", "464", "1000"],
        ["Beta †", "paper", "–", "5.62", "17.8", "56.2", "178", "562", "–", "–"],
        ["Alpha", "paper", "10.0", "21.5", "46.4", "100", "215", "464", "1000", "–"],
    ]
    assert motions.rows[0][:2] == [Link("Gamma", "sources/gamma2010.qmd"), Badge("paper")]
    assert cells(ratios) == [
        ["Relation", "IV", "V", "VI", "VII", "VIII", "IX", "X"],
        ["Beta †", "0.562", "0.825", "1.21", "1.78", "2.61", "–", "–"],
        ["Alpha", *["2.15"] * 6, "–"],
    ]
    assert [(table.caption, table.anchor) for table in (pairs, motions, ratios)] == [
        ("Intensity by A minus that by B, in degrees at equal PGA.", "tbl-mine-pairs"),
        ("PGA (cm/s²) at each degree, over each relation’s own range, or an assumed one.", "tbl-mine-degrees"),
        ("PGA at each shared degree, as a multiple of that of Gamma.", "tbl-mine-degrees-ratios"),
    ]
    assert not motions.notes


@pytest.mark.parametrize(("count", "who"), [(2, "S1 and S0"), (9, "9 relations")])
def test_a_note_names_the_inverted_fits(world, count, who):
    ids = world.add(**{name: each | {"method": "least squares"} for name, each in ladder(count).items()})
    assert tables(world.page(relations=[ALPHA, *ids]))[1].notes == [
        f"For {who}, these motions invert an equation that may hold only one way."
    ]


def test_every_column_of_pairwise_csv(world):
    row, constant, _ = rows_of(world.page(relations=THREE, marked=[BETA]).downloads["pairwise.csv"])
    numbers = {
        "overlap_low": 10,
        "overlap_high": TOP,
        "mean": -0.625,
        "rms": 0.80364,
        "max_abs": 1.5,
        "max_at": 10,
        "crossings": 316.228,
        "rms_over_sigma_a": 0.80364 / 0.5,
        "rms_over_sigma_b": 0.80364 / 0.4,
        **{f"motion_ratio_{degree}": 10 ** (degree / 3 - (degree - 2.5) / 2) for degree in range(4, 9)},
    }
    assert list(row)[-8:] == [f"motion_ratio_{degree}" for degree in range(3, 11)]
    assert {name: float(row.pop(name)) for name in numbers} == approx(numbers, rel=1e-5)
    assert row == {
        "a": ALPHA,
        "b": BETA,
        "status": "compared",
        "sigma_kind_a": "observations",
        "sigma_kind_b": "bin means",
        "evidence_a": "paper",
        "evidence_b": "paper",
        "caveats": "different scales, MMI and MCS, compared degree for degree.",
        "differs_a": "False",
        "differs_b": "True",
        "panel": "PGA",
        "unit": "cm/s2",
        **dict.fromkeys(["motion_ratio_3", "motion_ratio_9", "motion_ratio_10"], ""),
        **dict.fromkeys(["same_component_mean", "same_component_rms"], ""),
    }
    assert [constant[name] for name in ("crossings", "rms_over_sigma_b", "sigma_kind_b")] == ["", "", ""]
    assert constant["caveats"] == "gamma2010/pga is a least-squares fit used against its direction to give intensity."


def test_each_panel_has_its_own_section_and_rows(world):
    panels = [{"relations": [ALPHA, GAMMA]}, {"title": "Velocity", "relations": ["alpha1990/pgv", "beta2000/pgv"]}]
    page = world.page(panels=panels)
    assert [section.title for section in page.sections] == ["Differences in PGA", "Differences in Velocity"]
    # A constant difference, and a heat map of two curves, say nothing; their files are written all the same.
    shown, unshown = ([each.path.rpartition("/")[2] for each in own] for own in (page.figures, page.unshown))
    assert (shown, unshown) == (["overlay", "differences-2"], ["differences-1", "heatmap-1", "heatmap-2"])
    rows = rows_of(page.downloads["pairwise.csv"])
    # For PGV the difference is x - 3.5, from x = 0 to 0.75.
    assert [(row["panel"], row["unit"], row["mean"]) for row in rows] == [
        ("PGA", "cm/s2", "-1"),
        ("Velocity", "cm/s", "-3.125"),
    ]
    assert rows[1]["motion_ratio_10"] == ""


def test_a_note_is_printed_once_and_tables_download(world):
    world.add(odd=source("[O]dd & 5%"))
    page = world.page(panels=[{"relations": ["odd/pga", BETA, GAMMA]}] * 2)
    notes = [note for table in tables(page) for note in table.notes]
    assert len(notes) == len(set(notes)) > 0
    files = {name: content.decode() for name, content in table_files(tables(page)[1:2]).items()}
    assert rows_of(files["comparisons/mine/mine-degrees-1.csv"])[0]["VI"] == "100"
    latex = files["comparisons/mine/mine-degrees-1.tex"]
    assert r"{}[O]dd \& 5\% & paper & 10.0 & 21.5" in latex
    assert latex.isascii()


def test_different_distances_are_a_caveat(world):
    def with_distance(kind):
        return source(kind, "I = 3*log10(PGA) + 0.01*R", parameters={"R": {"kind": kind, "default": 10}})

    ids = world.add(epicentral=with_distance("epicentral"), hypocentral=with_distance("hypocentral"))
    assert cells(tables(world.page(relations=[*ids, ALPHA]))[0])[1][-1] == "distance"
