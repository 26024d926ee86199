"""Expected values are the papers' own and independently computed ones."""

import mutation
import pytest
import yaml
from conftest import DRAFT, ROOT
from pytest import approx
from world import alone, source

import gmice_atlas


@pytest.fixture(scope="module")
def results(atlas):
    return {f"{row.source}:{row.check}": row for row in atlas.check().itertuples()}


DIFFERENCES = {
    "tselentis2008:refit-pgv/slope": (3.358, 3.579, 0.001),
    "tselentis2008:ia-mr/t-r": (-7.309, -10.07, 0.01),
    "tselentis2008:cav-mr/t-s": (2.496, -2.5, 0.001),
    "tselentis2008:magnitudes/min": (4, 3.9, 0),
    "constantin2021:refit-pga/r2": (0.977, 0.955, 0.001),
    "constantin2021:refit-pgv/r2": (0.972, 0.943, 0.001),
    "constantin2021:refit-pga/residual-variance": (0.34, 0.34**2, 0.005),
    "constantin2021:refit-pgv/residual-variance": (0.38, 0.38**2, 0.005),
    "constantin2021:largest-distance": (328, 307, 0),
    "constantin2021:intensity-points": (4700, 1620 + 950 + 705 + 510 + 475 + 531, 0),
    "wald1999:pga-table/from-VII": (18, 17.3, 0.06),
    "wald1999:pga-table/from-VIII": (34, 32.5, 0.06),
    "wald1999:pga-table/from-IX": (65, 60.9, 0.06),
    "wald1999:pga-table/from-X": (124, 114.2, 0.06),
    "kouskouna1996:shift-1980": (0.388, 0.014, 1e-9),
    "kouskouna1996:shift-1985": (0.388, -0.028, 1e-9),
}
# numpy.polyfit of I on the means of their Table 2.
QUESTIONS = {
    "kaka2004:refit-pgv/slope": (1.79, 1.85, 0.005),
    "kaka2004:refit-pgv/slope-se": (0.02, 0.15, 0.005),
    "kaka2004:refit-pgv/intercept-se": (0.02, 0.18, 0.005),
    "kaka2004:refit-sa0.2/slope": (2.10, 2.08, 0.005),
}


def test_the_founding_papers_differ_exactly_here(results):
    # A statement on another author's curve can be tested once that paper is supplied, and so can that paper.
    read = {key.partition(":")[0] for key in [*DIFFERENCES, *QUESTIONS]} | {
        "gost2017",
        "caprio2015",
        *mutation.FOUNDING,
    }
    results = {key: row for key, row in results.items() if row.source in read and not row.check.startswith("fig")}
    found = {key for key, row in results.items() if row.status == "differs"}
    cells = {f"gost2017:pga-pgv-at-{degree}" for degree in (3, 3.5, 4, 4.5, 5)}
    assert all(0.06 < results[key].degrees < 0.1 for key in cells)
    falls = {f"caprio2015:{name}/{check}" for name in ("pga", "pgv") for check in ("step-1", "rises")}
    assert found == {*DIFFERENCES, *cells, *falls}
    assert {key: row.status for key, row in results.items() if row.question} == dict.fromkeys(QUESTIONS, "untestable")
    assert "3.358 would agree as 3.58" in results["tselentis2008:refit-pgv/slope"].message
    for key, (printed, computed, tolerance) in (DIFFERENCES | QUESTIONS).items():
        assert (results[key].printed, results[key].computed) == (printed, approx(computed, abs=tolerance)), key
    assert [results[f"caprio2015:{m}/step-1"].computed for m in ("pga", "pgv")] == approx([-0.15, -0.08], abs=0.005)
    assert results["wald1999:pga-table/from-X"].degrees == approx(0.13, abs=0.005)
    assert "matches r (0.971)" in results["constantin2021:refit-pgv/r2"].message


@pytest.mark.parametrize(
    ("claim", "expected"),
    [
        ("tselentis2008:refit-pga", [-0.946, 3.563, 0.265, 0.152, 0.730]),
        ("tselentis2008:refit-pgv", [3.298, 3.579, 0.198, 0.332, 1.576]),
        ("tselentis2008:refit-ia", [4.397, 2.043, 0.094, 0.153, 1.278]),
        ("tselentis2008:refit-cav", [-3.762, 4.405, 0.985, 0.481, 1.848]),
        ("constantin2021:refit-pga", [0.165, 3.516]),
        ("constantin2021:refit-pgv", [4.186, 3.033]),
    ],
)
def test_refits(results, claim, expected):
    names = ["intercept", "slope", "intercept-se", "slope-se", "sigma"][: len(expected)]
    assert [results[f"{claim}/{name}"].computed for name in names] == approx(expected, abs=0.0006)


@pytest.mark.parametrize(
    ("key", "computed"),
    [
        ("tselentis2008:earthquakes", 89),
        ("tselentis2008:records", 310),
        ("tselentis2008:pga-at-vi", 89.02),
        ("tselentis2008:pgv-at-vi", 6.37),
        ("tselentis2008:cav-at-vii", 277.5),
        ("tselentis2008:ia-at-vii", 18.92),
        ("constantin2021:pairs", 218),
        ("constantin2021:share-v-vii", 94),
        ("trifunac1976:pga-site", 1.92),
        ("trifunac1976:pgd-site", 1.32),
    ],
)
def test_agreements(results, key, computed):
    assert (results[key].status, results[key].computed) == ("agrees", approx(computed, rel=0.004))


def test_agreements_in_bulk(results):
    def statuses(part):
        return [row.status for key, row in results.items() if part in key]

    assert statuses("-mr/t-").count("agrees") == 15
    edges = [row for key, row in results.items() if key.startswith("constantin2021:") and "-table/" in key]
    assert len(edges) == 20
    assert max(row.degrees for row in edges) < 0.02
    # The first edge is printed as 0.1, which allows 0.4 degrees.
    assert statuses("wald1999:pgv-table") == ["untestable"] + ["agrees"] * 7
    assert statuses("wald1999:pga/step") + statuses("wald1999:pgv/step") == ["agrees"] * 2


def test_a_statement_on_an_unverified_curve_says_so(wanted):
    claim = {"kind": "curve", "where": "p. 1", "relation": "pga", "lies": "close", "other": "recalled/pga"}
    wanted.add(paper=source("Paper", top={"claims": {"mine": claim}}))
    row = wanted.atlas.check("paper").set_index("check").loc["mine"]
    assert (row["status"], row["unverified"], "unverified recalled/pga" in row["message"]) == ("agrees", True, True)


def status_of(project, check):
    return gmice_atlas.load(project).check("draft").set_index("check").loc[check, "status"]


@pytest.mark.parametrize(
    ("claim", "status"),
    [
        # The draft gives VI at 100 cm/s², Constantin 7.19, Wald 5.66, and Zanini has a slope of 2.28.
        ("kind: value, intensity: VI, motion: 103", "agrees"),
        ("kind: value, intensity: VI, motion: 105", "differs"),
        ("kind: value, intensity: VI, motion: 0.1, unit: g", "agrees"),
        ("kind: curve, lies: lower, other: constantin2021/pga", "agrees"),
        ("kind: curve, lies: lower, of: motion, other: constantin2021/pga", "differs"),
        ("kind: curve, lies: lower, by: 2, other: constantin2021/pga", "differs"),
        ("kind: curve, lies: parallel, other: constantin2021/pga", "agrees"),
        ("kind: curve, lies: parallel, other: zanini2019/pga", "differs"),
        ("kind: curve, lies: between, other: wald1999/pga, second: constantin2021/pga", "agrees"),
        ("kind: curve, lies: between, other: bilal2014/pga, second: constantin2021/pga", "differs"),
    ],
)
def test_claims_of_a_paper_never_seen(draft, claim, status):
    assert status_of(draft(DRAFT + f"claims:\n  mine: {{where: p. 1, relation: pga, {claim}}}\n"), "mine") == status


@pytest.mark.parametrize(
    ("old", "new", "check"),
    [
        ("cm/s2", "g", "peers"),
        ("cm/s2", '"%g"', "peers"),
        ("log10", "ln", "peers"),
        ("3.50*", "-3.50*", "rises"),
        ("3.50*log10(PGA) - 1.00", "7 - (log10(PGA) - 2.5)^2", "rises"),
        (
            "equation: I = 3.50*log10(PGA) - 1.00",
            "segments: [{equation: I = 3.50*log10(PGA), up_to_motion: 100}, {equation: I = 3.50*log10(PGA) - 1.00}]",
            "step-1",
        ),
    ],
)
def test_routine_checks(draft, old, new, check):
    assert status_of(draft(DRAFT.replace(old, new)), f"pga/{check}") == "differs"


def test_exit_status_follows_the_acknowledgements(cli, draft):
    assert cli("check").status == 0
    wrong = DRAFT + "claims:\n  mine: {kind: value, where: p. 1, relation: pga, intensity: VI, motion: 150}\n"
    first = cli("check", "--project", draft(wrong), "--json")
    assert first.status == 1
    noted = wrong + f"acknowledged:\n  mine: {{note: A misprint., seen: '{first.json[0]['seen']}'}}\n"
    second = cli("check", "--project", draft(noted))
    assert (second.status, second.out) == (0, "3 agree, 1 differ, 0 untestable; 0 new.\n")
    assert cli("check", "--project", draft(wrong)).out.startswith("differs")
    assert all(
        "Acknowledged: A misprint." in cli("check", more, "--project", draft(noted)).out for more in ("--all", "draft")
    )
    assert "draft/pga †" in cli("list", "--project", draft(noted)).out
    for stale in (noted.replace("150", "100"), noted.replace("150", "510"), noted.replace("mine: {kind", "x: {kind")):
        outcome = cli("check", "--project", draft(stale))
        assert (outcome.status, "no longer applies" in outcome.out) == (1, True)


@pytest.mark.parametrize("path", sorted(ROOT.glob("tests/format1/noted/*.yaml")), ids=lambda path: path.stem)
def test_notes_that_were_made_in_format_1_hold(cli, draft, path):
    rows = cli("check", "--project", draft(text := path.read_text("utf-8")), "--json").json
    assert {row["check"] for row in rows if row["note"] and not row["stale"]} >= set(
        yaml.safe_load(text)["acknowledged"]
    )


@pytest.mark.parametrize(("intercept", "holds"), [(-3.0, True), (-1.7, True), (-3.6, False), (0, False)])
def test_a_note_on_the_distance_from_the_median_holds_until_that_has_changed_twofold(world, intercept, holds):
    def peers(intercept, **top):
        world.add(paper=source("Paper", f"I = 3*log10(PGA) + {intercept}", top=top))
        with alone():
            return world.atlas.check("paper").set_index("check").loc["pga/peers"]

    # Three degrees are a factor of ten. At -1.7 the curve has ceased to differ.
    noted = peers(-2.5)
    assert noted["status"] == "differs"
    later = peers(intercept, acknowledged={"pga/peers": {"seen": noted["seen"], "note": "Meant."}})
    assert (later["note"] == "Meant.", later["stale"]) == (holds, not holds)


def test_a_claim_that_points_nowhere_is_bad_input(cli, draft):
    text = DRAFT + "claims:\n  mine:\n    {kind: value, where: p. 1, relation: pgv, intensity: VI, motion: 1}\n"
    assert cli("check", "--project", draft(text)).refuses("draft.yaml:13", "draft/pga")


def test_every_slip_with_a_printed_cross_check_is_caught():
    outcomes = list(mutation.outcomes(("wald1999", "tselentis2008", "constantin2021"), explained=False))
    assert len({(each.relation, each.name) for each in outcomes}) == 8 + 25 + 4
    missed = [(each.relation, each.name) for each in outcomes if not each.caught and each.degrees > 0.05]
    # 2.040 as 2.004 moves the curve by 0.06 degrees, and gets a question.
    assert set(missed) <= {("tselentis2008/ia", "b1")}
