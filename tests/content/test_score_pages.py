"""Scores on a page. At PGA 10, 100, 100 and 1000 the observations are 4, 6, 7 and 9.

| Relation | Residuals            | Bias  | SD      | RMSE    |
|----------|----------------------|-------|---------|---------|
| alpha    | 1, 0, 1, 0           | 0.5   | 0.57735 | 0.70711 |
| beta     | -0.5, -0.5, 0.5, 0.5 | 0     | 0.57735 | 0.5     |
| delta    | 1.3, 0.3, 1.3, 0.3   | 0.8   | 0.57735 | 0.94340 |

Beta's 8.5 at 1000 is outside its range. A resample of four holds only one of two values with probability 1/16,
which is more than 2.5 %, so each interval runs between those two values.
"""

import math
import re

import pytest
from conftest import write
from pytest import approx
from world import (
    ALPHA,
    BANDED,
    BETA,
    DELTA,
    SCALED,
    cells,
    ends,
    figure,
    labels,
    ladder,
    marks,
    rows_of,
    source,
    tables,
    text,
)

from gmice_atlas.figures.chart import Line, Points
from gmice_atlas.pages.blocks import Link

TABLE = "I,PGA (gal),M,R,vs30\n4,10,5,100,360\n6,100,6,30,359\n7,100,6,20,800\n9,1000,7,5,200\n5,,6,1,200\n"


@pytest.fixture
def scored(world):
    write(world.folder / "mine.csv", TABLE)
    return lambda *ids, **keys: world.page(
        scores=[{"title": "Mine", "files": "mine.csv", "relations": list(ids)} | keys]
    )


def test_the_smallest_rmse_ranks_first(scored):
    page = scored(DELTA, ALPHA, BETA)
    finding = (
        "Mine: these data cannot single out one relation. "
        "The 95 % intervals of 3 overlap, with RMSEs from 0.50 to 0.94 degrees."
    )
    assert page.findings == [finding]
    assert text(page.sections[0]) == (
        f"{finding} The data are 4 pairs, from 4 felt reports. Intervals come from resampling the felt reports. "
        'The magnitudes differ, but no column names the earthquakes, so the intervals may be too narrow. Add a column "event". '
        "These data cannot tell apart Beta; Alpha; Delta: their 95 % intervals of RMSE overlap the first one's. "
        "Left out: row without PGA (1)."
    )
    ranking, detail = tables(page)
    assert cells(ranking) == [
        ["Rank", "Relation", "n", "Bias", "95 % of bias", "SD", "RMSE", "95 % of RMSE"],
        ["1", "Beta", "4", "+0.000", "-0.50 to 0.50", "0.577", "0.500", "0.50 to 0.50"],
        ["2", "Alpha", "4", "+0.500", "0.00 to 1.00", "0.577", "0.707", "0.00 to 1.00"],
        ["3", "Delta", "4", "+0.800", "0.30 to 1.30", "0.577", "0.943", "0.30 to 1.30"],
    ]
    assert ranking.rows[0][1] == Link("Beta", "sources/beta2000.qmd")
    assert cells(detail)[:3] == [
        [
            "Rank",
            "Relation",
            "n in range",
            "Bias in range",
            "SD in range",
            "RMSE in range",
            "% within ½",
            "% within 1",
            "Log-likelihood",
            "LLH",
        ],
        ["1", "Beta", "3", "-0.17", "0.58", "0.50", "100", "100", "–", "–"],
        ["2", "Alpha", "4", "+0.50", "0.58", "0.71", "50", "100", "-1.23", "2.77"],
    ]
    assert (ranking.caption, ranking.anchor) == (
        "Observed minus predicted intensity over 4 pairs, with bootstrap intervals.",
        "tbl-mine-score-1",
    )
    assert (detail.caption[:26], detail.anchor) == ("The same inside each range", "tbl-mine-score-1-detail")
    assert detail.notes == ["delta2020/pga: the validity range is not stated, wholly or at one end."]
    assert page.sources == {"alpha1990", "beta2000", "delta2020"}


def test_every_column_of_the_scores_csv(scored):
    alpha, delta = rows_of(scored(ALPHA, DELTA, scale="MCS").downloads["score-1.csv"])
    assert float(alpha.pop("log_likelihood")) == approx(-math.log(0.5 * math.sqrt(2 * math.pi)) - 1, abs=1e-5)
    assert float(alpha.pop("llh")) == approx(math.log2(math.sqrt(2 * math.pi) * math.e), abs=1e-5)
    assert alpha == {
        "between_event_sd": "",
        "within_event_sd": "",
        "id": ALPHA,
        "evidence": "paper",
        "rank": "1",
        **{
            f"{name}{part}": value
            for part in ("", "_in_range")
            for name, value in (("n", "4"), ("bias", "0.5"), ("sd", "0.57735"), ("rmse", "0.707107"))
        },
        "within_half": "0.5",
        "within_one": "1",
        "bias_interval": "0 1",
        "rmse_interval": "0 1",
        "caveats": "its scale is not known to be MCS, and is compared degree for degree",
    }
    assert (delta["rmse_interval"], delta["n_in_range"], delta["log_likelihood"]) == ("0.3 1.3", "4", "")
    assert delta["caveats"].endswith("degree for degree; the validity range is not stated, wholly or at one end")


def test_the_chart_shows_observed_minus_predicted_by_site(scored):
    drawn = figure(scored(DELTA, ALPHA, pairs=True), "score-1")
    data, *residuals = drawn.chart.panels
    assert labels(drawn.chart.legend) == ["Observed, site rock", "Observed, site soft", "Alpha", "Delta"]
    assert [(dots.x, dots.y) for dots in marks(data, Points)] == [([7, 4], [100, 10]), ([9, 6], [1000, 100])]
    assert ends(marks(data, Line)[0]) == approx([3, 10, 9, 1000])
    assert [(panel.title, panel.x.label, panel.x.log) for panel in drawn.chart.panels] == [
        ("(a) Observations", "Intensity (MMI)", False),
        ("(b) Residuals of Alpha", "PGA (cm/s²)", True),
        ("(c) Residuals of Alpha", "Magnitude", False),
        ("(d) Residuals of Alpha", "Distance (km)", True),
    ]
    for panel, (on_rock, on_soft) in zip(
        residuals, [([100, 10], [1000, 100]), ([6, 5], [7, 6]), ([20, 100], [5, 30])], strict=True
    ):
        assert [(dots.x, dots.y) for dots in marks(panel, Points)] == [(on_rock, [1, 1]), (on_soft, [0, 0])]
        assert ends(marks(panel, Line)[0]) == [panel.x.low, 0, panel.x.high, 0]
        assert (panel.y.label, panel.y.low, panel.y.high) == ("Observed − predicted (degrees)", -1.1, 1.1)
    assert (data.y.label, drawn.caption) == (
        "PGA (cm/s²)",
        "The observations under the leading relations, and the residuals of the first.",
    )
    assert drawn.alt.startswith("Scatter plots of 4 observations")


def test_each_earthquake_has_its_bias_in_a_table_and_against_magnitude(world, scored):
    write(world.folder / "mine.csv", "I,PGA (gal),M,event\n4,10,5,a\n6,100,5,a\n7,100,7,b\n7,100,7,b\n7,100,7,b\n")
    page = scored(ALPHA, pairs=True)
    assert cells(tables(page)[2]) == [
        ["Earthquake", "Pairs", "Reports", "M", "Alpha"],
        ["b", "3", "3", "7.0", "+1.00"],
        ["a", "2", "2", "5.0", "+0.50"],
    ]
    # Mean squares of 1/6 within and 0.3 between, and 2.4 pairs an earthquake in effect.
    assert [row[-2:] for row in cells(tables(page)[0])] == [["SD between", "SD within"], ["0.24", "0.41"]]
    means = marks(figure(page, "score-1").chart.panels[2], Points)[-1]
    assert (means.x, means.y) == ([5, 7], [0.5, 1])
    assert "With so few earthquakes" in text(page.sections[0])


def test_a_relation_takes_m_and_site_from_the_data_unless_they_are_set(world, scored):
    ids = world.add(scaled=SCALED)
    # Predicted: 2, 5, 6, 9 from the data's M and sites; 4, 7, 7, 10 for M 7 on rock.
    page = scored(*ids)
    assert (page.findings, cells(tables(page)[0])[1][3]) == (
        ["Mine: Scaled has an RMSE of 1.22 degrees."],
        "+1.000",
    )
    assert labels(figure(page, "score-1").chart.legend)[-1].startswith("Scaled, M = 6, ")
    assert cells(tables(scored(*ids, scenario={"M": 7, "site": "rock"}))[0])[1][3] == "-0.500"


def test_what_cannot_be_ranked_says_why(world, scored):
    page = scored(*world.add(banded=BANDED, recalled=source("Recalled", evidence="unverified")))
    assert page.findings == ["Mine: no relation can be ranked."]
    assert [row[:3] for row in cells(tables(page)[0])[1:]] == [
        ["–", "Banded", "3"],
        ["–", "Recalled (unverified)", "4"],
    ]
    assert tables(page)[1].notes == [
        "banded/pga: not ranked: it gives no intensity for 1 of the pairs. recalled/pga: not ranked: unverified."
    ]


def test_assumptions_about_parameters_are_caveats(world, cli):
    def with_distance(kind):
        return source("R", "I = 3*log10(PGA) + 0*R", parameters={"R": {"kind": kind}})

    world.add(
        scaled=SCALED,
        plain=with_distance("epicentral"),
        deep=with_distance("hypocentral"),
        vague=with_distance("not stated"),
    )
    path = write(world.folder / "t.csv", "I,PGA (gal),Repi\n6,100,10\n7,100,10\n")
    found = cli("score", path, "--project", world.folder, "--json").json
    caveats = {row["id"]: row["caveats"] for row in found["relations"]}
    assert [caveats[f"{name}/pga"] for name in ("plain", "deep", "vague")] == [
        [],
        ["deep/pga is for hypocentral distance, and is given Repi"],
        [],
    ]
    assert found["skipped"]["scaled/pga"] == "it needs M"
    printed = cli("score", path, "--project", world.folder, "--set", "M=6").out
    assert re.search(r"(?m)^.*scaled/pga.*: it takes rock where the data give no site that it knows\.$", printed)
    assert "scaled/pga: not scored: it needs M." not in printed


def test_a_long_ranking_is_cut_and_says_so(world, scored):
    page = scored(*world.add(**{name: each | {"method": "least squares"} for name, each in ladder(17).items()}))
    assert text(page.sections[0]).endswith("The tables show the first 15 of 17 relations.")
    assert (len(tables(page)[0].rows), cells(tables(page)[0])[1][1]) == (15, "S5")
    assert len(rows_of(page.downloads["score-1.csv"])) == 17
    assert len(marks(figure(page, "score-1").chart.panels[0], Line)) == 5


def test_scores_on_printed_means(world):
    world.add(scaled=SCALED, banded=BANDED)
    page = world.page(scores=[{"title": "Means", "means": ALPHA}])
    words = text(page.sections[0])
    (own,) = [row for row in rows_of(page.downloads["score-1.csv"]) if row["id"] == ALPHA]
    assert (own["rank"], own["caveats"]) == ("", "not ranked: it was fitted to these data")
    assert "best fit is Alpha" not in words
    assert "The observations are the bin means in Table 1 of Alpha, unweighted." in words
    assert words.endswith("more relations cannot be applied to these data.")
    assert "alpha1990" in world.page(scores=[{"title": "Means", "means": ALPHA, "relations": BETA}]).sources
    assert b"banded/pga" not in page.downloads["score-1.csv"]
    assert labels(figure(page, "score-1").chart.legend)[0] == "Observed"


def test_earthquakes_of_one_magnitude_stand_side_by_side(world):
    write(world.folder / "mine.csv", "event,M,I,PGA (gal)\na,5,6,100\nb,5,6,100\nc,7,7,100\n")
    page = world.page(scores=[{"title": "Mine", "files": "mine.csv", "relations": [ALPHA], "pairs": True}])
    means = marks(figure(page, "score-1").chart.panels[2], Points)[-1]
    # A fiftieth of the span of magnitudes apart.
    assert (means.x, means.y) == (approx([4.98, 5.02, 7]), approx([0, 0, 1]))
