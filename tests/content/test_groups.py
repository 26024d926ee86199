"""The chapter on why relations differ, and the figure beside a redrawn one. Each line is I = 3x + c."""

import numpy as np
import pytest
from pytest import approx
from scipy.stats import mannwhitneyu
from world import ALPHA, BETA, GAMMA, alone, cells, figure, labels, marks, names, rows_of, source, tables, text

from gmice_atlas.analysis.groups import rank_test
from gmice_atlas.figures.chart import Area, Line, Points

LOW, HIGH = [0, 0.1, 0.2, 0.3, 0.4], [1.5, 1.6, 1.7, 1.8, 1.9]


def lines(prefix, shifts, **top):
    made = {f"{prefix}{k}": source(f"{prefix}{k}", f"I = 3*log10(PGA) + {c}", top=top) for k, c in enumerate(shifts)}
    return {name: each | {"region": top.get("region", name)} for name, each in made.items()}


def grouped(world, *groups):
    ids = [name for group in groups for name in world.add(**group)]
    page = world.page(relations=ids, views=["groups"])
    return page, {section.title: section for section in page.sections}


def at_vi(shift):
    return 10 ** ((6 - shift) / 3)


@pytest.mark.parametrize("seed", range(6))
def test_the_rank_test_is_scipys(seed):
    random = np.random.default_rng(seed)
    one, other = random.normal(size=5 + seed), random.normal(seed / 3, size=9)
    assert rank_test(one, other) == approx(mannwhitneyu(one, other, method="exact").pvalue)


def test_ties_are_no_difference():
    assert rank_test([1] * 5, [1] * 5) == 1


def test_two_scales_that_lie_apart(world):
    page, sections = grouped(world, lines("a", LOW), lines("b", HIGH, scale="MCS"))
    # The medians have c = 0.2 and 1.7, so they are 10^0.5 apart, and p = 2/252.
    assert "“MMI” is 3.2 times that for “MCS”, counting the 5 and 5 sources" in text(sections["By scale"])
    assert "no proof of a cause" in page.findings[1] and "cannot show" not in page.findings[1]
    assert "from 27.1 cm/s² for MCS (5 sources) to 85.8 cm/s² for MMI (5 sources)" in page.findings[1]
    assert "name a region" not in text(sections["By scale"])
    assert page.downloads["groups.csv"].startswith(b"panel,unit,intensity,trait,group,source,motion")
    assert cells(sections["By scale"].tables[0]) == [
        ["Scale", "PGA: sources", "PGA: median", "PGA: middle half", "PGA: least–most"],
        ["MCS", "5", "27.1", "25.1–29.3", "23.3–31.6"],
        ["MMI", "5", "85.8", "79.4–92.6", "73.6–100"],
    ]
    assert page.findings[0].startswith("At intensity VI, the median PGA of 10 sources is 48.2 cm/s²; half lie between")
    assert "The 5 regressions on MCS alone give 27.1 cm/s²; half lie between 25.1 and 29.3" in page.findings[0]
    assert "no difference is claimed" in text(sections["By kind"])
    votes = {
        (row["source"], row["intensity"]): row
        for row in rows_of(page.downloads["groups.csv"])
        if row["trait"] == "scale"
    }
    assert (votes["b0", "6"]["group"], float(votes["b0", "6"]["motion"])) == ("MCS", approx(at_vi(1.5)))


@pytest.mark.parametrize(
    ("theirs", "words"),
    [({"region": "Italy"}, "region (Italy)"), ({"basis": "standard"}, "kind (standard)")],
)
def test_a_confounded_difference_is_not_claimed(world, theirs, words):
    page, sections = grouped(world, lines("a", LOW), lines("b", HIGH, scale="MCS", **theirs))
    assert f"also differ in {words}, so it cannot be put down to scale" in text(sections["By scale"])
    assert "cannot show that scale, kind, direction of fit or component causes" in page.findings[1]
    assert ("are all for Italy" in text(sections["By scale"])) == ("region" in theirs)


@pytest.mark.parametrize(
    ("shifts", "words"),
    [(HIGH[:4], "no two groups have 5 sources each"), ([0.05, 0.15, 0.25, 1.8, 1.9], "Chance alone could give that")],
)
def test_small_or_mingled_groups_give_no_claim(world, shifts, words):
    page, sections = grouped(world, lines("a", LOW), lines("b", shifts, scale="MCS"))
    assert words in text(sections["By scale"]) and "cannot show" in page.findings[1]


def test_the_tests_share_their_chance_of_a_false_claim(world):
    # One value out of order gives p = 8/252: enough for one test, and not for one of three.
    nearly = [0.25, *HIGH[1:]]
    assert "more than chance" in text(grouped(world, lines("a", LOW), lines("b", nearly, scale="MCS"))[1]["By scale"])
    _, sections = grouped(world, lines("a", LOW), lines("b", nearly, scale="MCS"), lines("c", LOW, scale="EMS-98"))
    assert text(sections["By scale"]).count("Chance alone") == 3


def test_what_puts_a_source_in_a_group(world):
    tops = {
        "forward": {"method": "least squares", "component": "larger of the two horizontals"},
        "rule": {"method": "not stated", "basis": "rule of thumb", "component": "resultant of three components"},
        "unknown": {"method": "not stated"},
        "both": {"component": "geometric mean"},
    }
    made = {name: source(name, top=top) for name, top in tops.items()}
    made["back"] = source("back", "log10(PGA) = I/3", top={"method": "least squares"})
    page, _ = grouped(world, made)
    found = {}
    for row in rows_of(page.downloads["groups.csv"]):
        found.setdefault(row["source"], {})[row["trait"]] = row["group"]
    assert {name: list(traits.values())[1:] for name, traits in found.items()} == {
        "forward": ["regression", "intensity on motion", "larger horizontal"],
        "back": ["regression", "motion on intensity", "not known"],
        "both": ["regression", "both ways at once", "one horizontal, or their mean"],
        "rule": ["rule of thumb", "not known", "vector of components"],
        "unknown": ["not known", "not known", "not known"],
    }


def test_the_chart_has_a_row_for_each_group(world):
    page, _ = grouped(world, lines("a", LOW), lines("b", HIGH[:3], scale="MCS"))
    (panel,) = figure(page, "groups").chart.panels
    rows = {name: place for place, name in panel.y.ticks}
    assert list(rows)[:3] == ["All sources", "Scale: MMI", "Scale: MCS"] and panel.x.label == "PGA at VI (cm/s²)"

    def in_row(name, kind):
        return [sorted(set(mark.x)) for mark in marks(panel, kind) if np.mean(mark.y) == approx(rows[name])]

    assert in_row("Scale: MCS", Points) == [approx([at_vi(c) for c in (1.7, 1.6, 1.5)], rel=1e-4)]
    assert (in_row("Scale: MCS", Line), in_row("Scale: MCS", Area)) == ([approx([at_vi(1.6)], rel=1e-4)], [])
    assert in_row("Scale: MMI", Area) == [approx([at_vi(0.3), at_vi(0.1)], rel=1e-4)]


def test_the_chart_takes_the_panels_unit(world):
    page = world.page(relations=world.add(**lines("a", LOW)), views=["groups"], unit="m/s2")
    (panel,) = figure(page, "groups").chart.panels
    assert (panel.x.label, max(marks(panel, Points)[0].x)) == ("PGA at VI (m/s²)", approx(1))


def test_too_few_for_groups(world):
    page = world.page(relations=[ALPHA, BETA], views=["groups"])
    assert (page.figures, tables(page)) == ([], []) and "Too few sources" in text(page.sections[0])


def test_others_take_the_axes_of_the_figure(world):
    world.add(
        recalled=source("Recalled", top={"evidence": "unverified"}),
        japan=source("Japan", valid="1-7", top={"scale": "JMA"}),
    )
    with alone():
        page = world.page(relations=[BETA, GAMMA], views=["overlay", "others"], sigma=[BETA], intensity_axis="y")
    (first,), (beside,) = (figure(page, name).chart.panels for name in ("overlay", "others"))
    assert figure(page, "others").caption.startswith("The relation among the catalogue’s other PGA relations")
    assert names(beside) == ["Beta", "Alpha", "Delta"]
    assert [(axis.low, axis.high, axis.log) for axis in (beside.x, beside.y)] == [
        (a.low, a.high, a.log) for a in (first.x, first.y)
    ]
    assert not any("σ" in label for label in labels(beside.legend))
    assert {row["relation"] for row in rows_of(page.downloads["others.csv"])} == {BETA, ALPHA, "delta2020/pga"}


def test_no_others(world):
    with alone():
        page = world.page(relations=["alpha1990/pgv", "beta2000/pgv"], views=["overlay", "others"])
    assert page.beside.blocks == ["The catalogue has no other checked PGV relation to set beside these."]
