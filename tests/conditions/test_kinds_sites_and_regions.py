"""Which magnitude, distance, site and regional term a relation takes. Each made-up relation returns what it is given."""

import math

import numpy as np
import pytest
from conftest import DRAFT, ROOT, write
from pytest import approx
from world import alone, rows_of, source

import gmice_atlas
from gmice_atlas import AtlasError, ConditionsWarning

SITE = "S: {role: site, levels: {rock: 1, soft: 2}, default: soft}"


@pytest.fixture
def taking(draft):
    """A project whose relation gives its one parameter as the intensity at 1 cm/s²."""

    def make(parameter, term=None):
        equation = f"{term or parameter.partition(':')[0]} + log10(PGA)"
        return draft(DRAFT.replace("3.50*log10(PGA) - 1.00", equation) + f"    parameters: {{{parameter}}}\n")

    return make


@pytest.fixture
def from_table(cli, taking, tmp_path):
    def convert(parameter, heading, *rows, options=()):
        path = write(tmp_path / "t.csv", "\n".join([f"PGA (gal),{heading}", *(f"1,{row}" for row in rows)]))
        return cli("convert", "draft/pga", "--csv", path, "--project", taking(parameter), "--json", *options)

    return convert


def given(outcome):
    return [row["intensity"] for row in outcome.json]


@pytest.mark.parametrize(
    ("parameter", "heading", "row", "expected", "caveat"),
    [
        ("R: {kind: hypocentral}", "Repi,R,Rhyp", "3,4,7", 7, None),
        ("R: {kind: hypocentral}", "Repi (km),R,depth (km)", "3,9,4", 5, None),
        ("R: {kind: hypocentral}", "Repi,R", "3,4", 4, None),
        ("R: {kind: hypocentral}", "Repi,Rjb", "3,2", 3, "is for hypocentral distance, and is given Repi"),
        ("R: {kind: epicentral}", "Hypocentral distance (km),focal depth", "5,4", 3, None),
        ("R: {kind: Joyner-Boore}", "epi_dist,JB_dist,rup_dist", "3,2,6", 2, None),
        ("R: {meaning: distance to the rupture}", "Repi,R_rup", "3,6", 6, None),
        ("D: {kind: hypocentral, unit: km}", "Repi,distance (hypocentral)", "3,6", 6, None),
        ("R: {}", "Rhyp", "6", 6, None),
        ("R: {}", "Rhyp,Repi", "6,3", 3, "not known which R draft/pga is for; it is given Repi"),
        ("M: {kind: local}", "Mw,magnitude (ML)", "6,5", 5, None),
        ("M: {kind: Ms}", "Mw,M,Ms", "6,5,4", 4, None),
        ("M: {kind: moment}", "ML,M", "6,5", 5, None),
        ("M: {kind: moment}", "mb,ML", "6,5", 5, "is for moment magnitude, and is given ML"),
        ("Vs30: {}", "vs30 (m/s)", "7", 7, None),
        (SITE, "site,vs30", "Athens,360", 1, None),
        (SITE, "site,vs30", "Hard,200", 1, None),
        (SITE, "site,vs30", "C,800", 1, None),
        (SITE, "site,vs30", "A,200", 2, None),
        (SITE, "site", "b", 1, None),
        (SITE, "ec8_code,vs30", "B*,200", 1, None),
        (SITE, "site class (NEHRP)", "C", 1, None),
        (SITE, "site", "Athens", 2, "takes soft where the data give no site that it knows"),
        ("S: {role: site, levels: {B: 3, C: 4}}", "site,vs30", "C,800", 4, None),
    ],
)
def test_from_a_table(from_table, parameter, heading, row, expected, caveat):
    outcome = from_table(parameter, heading, row)
    assert given(outcome) == approx([expected])
    assert [caveat in text for text in outcome.json[0]["caveats"]] == ([True] if caveat else [])
    assert outcome.err.count(caveat or "draft/pga") == bool(caveat)


def test_each_row_takes_the_best_that_it_has(from_table):
    outcome = from_table("R: {kind: hypocentral}", "Rhyp,Repi,depth", "7,3,4", ",3,4", ",3,", ",,4")
    assert given(outcome) == [7, 5, 3, None]
    assert "is given Repi (1 of 4 rows)" in outcome.err and "1 of 4 rows have no R" in outcome.err


@pytest.mark.parametrize(
    ("options", "expected"),
    [("--set R=2", 2), ("--set Rhyp=2", 2), ("--set Repi=2", 7), ("--column R=Repi", 3), ("--set depth=1", 7)],
)
def test_what_is_typed_or_named_against_the_table(from_table, options, expected):
    assert given(from_table("R: {kind: hypocentral}", "Repi,Rhyp", "3,7", options=options.split())) == [expected]


def test_a_typed_depth_completes_the_table_and_a_typed_kind_goes_before_its_plain_one(from_table):
    assert given(from_table("R: {kind: hypocentral}", "Repi", "3", options=["--set", "depth=4"])) == [5]
    assert given(from_table("M: {}", "M", "3", options=["--set", "ML=4"])) == [4]
    assert given(from_table(SITE, "site", "soft", options=["--set", "vs30=900"])) == [1]


def test_a_bad_cell_counts_only_in_the_column_that_is_taken(from_table):
    assert given(from_table("R: {kind: hypocentral}", "Repi,Rhyp", "far,7")) == [7]
    assert from_table("R: {kind: hypocentral}", "Repi,Rhyp", "3,far").refuses("'Rhyp'")


def test_python_takes_kinds_by_name(taking):
    relation = gmice_atlas.load(taking("R: {}", "R_hypo"))["draft/pga"]
    assert relation.intensity(1, Repi=[3, 0], depth=4) == approx([5, 4])
    assert relation.intensity(1, R=6, Repi=5) == 6
    with pytest.warns(ConditionsWarning, match="for hypocentral distance, and is given Repi") as caught:
        assert relation.intensity(1, Repi=5) == 5
    assert [warning.filename for warning in caught] == [__file__]
    with pytest.raises(AtlasError, match="needs R"):
        relation.intensity(1, depth=5)


def test_a_typed_class_that_means_nothing_is_refused(cli, taking):
    assert cli("convert", "draft/pga", 1, "--set", "EC8=Q", "--project", taking(SITE)).refuses("EC8", "rock, soft")


def test_a_disputed_class_leaves_out_only_the_relations_with_a_site_term(cli, tmp_path):
    path = write(tmp_path / "t.csv", "I,PGA (gal),site\n6,100,C\n7,200,D\n5,50,B\n")
    outcome = cli("convert", "PGA", "--csv", path, "--json")
    ids = {row["id"] for row in outcome.json}
    assert "wald1999/pga" in ids and "trifunac1976/pga" not in ids and outcome.err.count("soft soil in EC8") == 1
    assert "soft soil in EC8" in cli("score", path, "--json").json["skipped"]["trifunac1976/pga"]
    assert cli("score", path, "--relation", "trifunac1976/pga").refuses("t.csv", "soft soil in EC8")


def test_several_site_terms_stand_on_one_site(atlas, cli, world):
    def mean(**scenario):
        return atlas.diff("tselentis2008/pga-mr", "trifunac1976/pga", M=6, R=20, **scenario).mean

    assert (mean(), mean(S=1), mean(vs30=200)) == (mean(site="rock"), mean(site="soft"), mean(site="soft"))
    assert cli("convert", "trifunac1976/pga", 100, "--json").json[0]["settings"][1] == "alluvium"
    assert (
        "rock"
        in next(r for r in cli("convert", "PGV", 10, "--json").json if r["id"].startswith("trifunac1976/"))["settings"]
    )
    panels = [{"relations": ["trifunac1976/pga"]}, {"relations": ["trifunac1976/pgv-parabolic"]}]
    assert {"rock" in row["settings"] for row in rows_of(world.page(panels=panels).downloads["curves.csv"])} == {True}


def murphy(term):
    return (2 - 0.24 * 6 + 0.68 * math.log10(20) - term) / 0.14


@pytest.mark.parametrize(
    ("place", "term", "caveat"),
    [
        ("Italy", 0.88, False),
        ("japan", 0.69, False),
        ("California", 0.60, False),
        ("western US", 0.60, False),
        ("Turkey", 0.88, True),
        ("South Korea", 0.69, True),
        ("Chile", 0.60, True),
    ],
)
def test_a_place_takes_its_own_term_or_the_nearest(cli, place, term, caveat):
    for option in (["--region", place], ["--set", f"region={place}"]):
        outcome = cli("convert", "murphy1977/pga-mr", 100, "--set", "M=6", "--set", "R=20", *option, "--json")
        assert (given(outcome), f"has no term for {place}" in outcome.err) == (approx([murphy(term)]), caveat)


def test_a_region_from_a_column_a_query_and_python(cli, atlas, world, tmp_path):
    path = write(tmp_path / "t.csv", "PGA (gal),M,R,country\n100,6,20,Greece\n100,6,20,Japan\n100,6,20,\n")
    assert given(cli("convert", "murphy1977/pga-mr", "--csv", path, "--json")) == approx(
        murphy(np.array([0.88, 0.69, 0.60]))
    )
    assert atlas["murphy1977/pga-mr"].intensity(100, M=6, R=20, region="Spain") == approx(murphy(0.88))
    with pytest.raises(AtlasError, match="region cannot be 'Atlantis'"):
        atlas["murphy1977/pga-mr"].intensity(100, M=6, R=20, region="Atlantis")
    page = world.page(select={"measure": "PGA", "region": "Japan", "uses": "M"}, scenario={"M": 6, "R": 20})
    assert {row["settings"].rpartition("; ")[2] for row in rows_of(page.downloads["curves.csv"])} == {"Japan"}


def test_a_regions_median_is_of_its_own_sources_if_they_are_enough(cli, world):
    regions = ["Italy", "Italy", "Italy", "Greece", "global"]
    world.add(**{f"s{k}": source(f"S{k}", top={"region": region}) for k, region in enumerate(regions)})

    def convert(place, *more):
        with alone():
            return cli("convert", "PGA", "VII", "--region", place, "--project", world.folder, *more)

    italy, greece = (convert(place, "--json").json for place in ("Italy", "Greece"))
    assert (italy[0]["sources"], italy[0]["nearness"], italy[-1]["nearness"]) == (3, "this region", "global")
    assert greece[0]["sources"] == 5
    assert "For Italy: The median" in convert("Italy").out


def test_a_grid_gives_its_own_magnitude_and_distances(cli):
    grid = ROOT / "tests/cases/conditions/grid.xml"
    # The first node is 0.1° north and east of 40 N, 20 E, and the depth is 10 km.
    distance = math.hypot(11.119, 11.119 * math.cos(math.radians(40.05)), 10)
    expected = -1.60 + 3.70 * math.log10(196.133) - 0.91 + 1.02 * math.log10(distance) - 0.17 * 6.5
    assert given(cli("convert", "worden2012/pga-mr", "--csv", grid, "--json"))[0] == approx(expected, abs=1e-3)


def test_a_score_gives_each_relation_its_own_distance_and_its_pairs_read_back(cli, tmp_path):
    path = write(tmp_path / "t.csv", "I,PGA_RotD50 (gal),Mw,Repi,Rhyp,vs30\n" + "7,200,6,12,61.2,200\n" * 3)
    found = cli("score", path, "--pairs", tmp_path / "out/pairs.csv", "--json").json
    bias = {row["id"]: row["bias"] for row in found["relations"]}
    tselentis = 2.355 + 1.384 * math.log10(200 / math.exp(0.0134)) + 0.297 * 6 - 0.832 * math.log10(12) - 0.108
    assert (bias["worden2012/pga-mr"], bias["tselentis2008/pga-mr"]) == approx((7 - 6.8063, 7 - tselentis), abs=1e-4)
    again = cli("score", tmp_path / "out/pairs.csv", "--json").json
    assert {row["id"]: row["bias"] for row in again["relations"]} == approx(bias)


def test_a_fit_records_its_kinds_and_its_component(cli, tmp_path):
    random = np.random.default_rng(1)
    rows = "".join(",".join(f"{n:.2f}" for n in random.uniform(3, 8, 4)) + "\n" for _ in range(20))
    path = write(tmp_path / "t.csv", f"I,PGA_RotD50 (gal),ML,Rhyp\n{rows}")
    assert cli("fit", path, "--method", "multiple", "--write", tmp_path / "data/relations/mine.yaml").status == 0
    relation = gmice_atlas.load(tmp_path)["mine/pga-mr"]
    kinds = [each.kind for each in relation.parameters.values()]
    assert (relation.component, kinds) == ("RotD50", ["local", "hypocentral"])
