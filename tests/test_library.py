"""The library gives what the command gives."""

import json
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from conftest import DRAFT, ROOT, contents, write
from pytest import approx
from world import ALPHA, BANDED, BETA, GONE, RECALLED, SCALED, alone, source

import gmice_atlas
from gmice_atlas import AtlasError, ConditionsWarning, SigmaWarning, UnverifiedWarning
from gmice_atlas.files.writing import json_text

# On I = 2 log10(PGA) + 2, and on I = 2 log10(PGV) + 4.
GREEK = "σταθμός;MMI;PGA (cm/s2);PGV (cm/s)\nΑ;4;10,000;1,000\nΒ;6;100,000;10,000\nΓ;8;1000,000;100,000\n"
READING = {"encoding": "cp1253", "decimal": ","}
FELT = ROOT / "tests/approved/project/felt.csv"
RUPTURE = {"lat": 0, "lon": 0, "magnitude": 6, "strike": 90}


def as_json(content):
    return json.loads(json_text(content))


def options(**given):
    return [word for name, value in given.items() for word in (f"--{name}", value)]


@pytest.fixture
def greek(tmp_path):
    return write(tmp_path / "pairs.csv", GREEK.encode("cp1253"))


def test_every_reader_takes_an_encoding_and_a_decimal_sign(world, greek):
    atlas = world.atlas
    assert atlas.fit(greek, **READING).slope == approx(2)
    # Alpha gives 3, 6 and 9.
    assert atlas.score(greek, ALPHA, **READING).loc[ALPHA, "rmse"] == approx((2 / 3) ** 0.5)
    table = atlas.convert(ALPHA, str(greek), **READING)
    assert (list(table["σταθμός"]), list(table[f"{ALPHA} intensity (MMI)"])) == (["Α", "Β", "Γ"], approx([3, 6, 9]))


def test_every_reader_takes_a_sheet(world, tmp_path):
    with pd.ExcelWriter(path := tmp_path / "book.xlsx") as book:
        for sheet, degrees in (("one", [3, 6, 9]), ("two", [4, 6, 8])):
            pd.DataFrame({"MMI": degrees, "PGA (gal)": [10, 100, 1000]}).to_excel(book, sheet_name=sheet, index=False)
    atlas = world.atlas
    assert [atlas.fit(path, sheet=sheet).slope for sheet in ("one", "two")] == approx([3, 2])
    assert atlas.score(path, ALPHA, sheet="one").loc[ALPHA, "rmse"] == approx(0)
    assert list(atlas.convert(ALPHA, path, sheet="two")["MMI"]) == ["4", "6", "8"]


def test_a_fit_writes_the_commands_files(cli, atlas, greek, tmp_path):
    def files(folder):
        return {
            name: tmp_path / folder / f"mine.{end}"
            for name, end in (("write", "yaml"), ("pairs", "csv"), ("plot", "svg"))
        }

    fits = atlas.fit(greek, measure=["PGA", "PGV"], label="Ours", width=84, **files("library"), **READING)
    found = cli(
        "fit", greek, "--json", *options(measure="PGA,PGV", label="Ours", width=84, **files("command"), **READING)
    )
    assert ([fit.intercept for fit in fits], as_json(fits)) == (approx([2, 4]), found.json)
    assert contents(tmp_path / "library") == contents(tmp_path / "command")
    with pytest.raises(AtlasError, match="is an input"):
        atlas.score(greek, plot=greek, **READING)


def test_scores_hazard_and_plots_write_the_commands_files(cli, world, greek, tmp_path):
    atlas, ours, theirs = world.atlas, tmp_path / "library", tmp_path / "command"
    curve = ROOT / "data/hazard/made-up-curve.csv"
    atlas.score(greek, ALPHA, pairs=ours / "pairs.csv", plot=ours / "score.svg", **READING)
    rows = atlas.hazard(curve, weight={ALPHA: 0.5, BETA: 0.5}, sigma=0.5, row=1, plot=ours / "hazard.svg", width=84)
    written = atlas.save_plot([ALPHA, BETA], ours / "plot.svg", table=ours / "t.tex", means=True, sigma=True, unit="g")
    for arguments in (
        ["score", greek, *options(relation=ALPHA, pairs=theirs / "pairs.csv", plot=theirs / "score.svg", **READING)],
        [
            "hazard",
            curve,
            *options(weight=f"{ALPHA}=0.5", sigma=0.5, plot=theirs / "hazard.svg", width=84),
            "--weight",
            f"{BETA}=0.5",
        ],
        [
            "plot",
            ALPHA,
            BETA,
            "--means",
            "--sigma",
            *options(out=theirs / "plot.svg", table=theirs / "t.tex", unit="g"),
        ],
    ):
        assert cli(*arguments, "--project", world.folder).status == 0
    assert contents(ours) == contents(theirs)
    assert ([path.name for path in written], set(rows["id"])) == (
        ["plot.svg", "t.tex", "t.bib"],
        {ALPHA, BETA, "weighted"},
    )


def test_means_on_the_users_axes(world):
    from matplotlib.figure import Figure

    ax = world.atlas.plot([ALPHA, BETA], Figure().subplots(), means=True, unit="m/s2")
    (points,) = [line for line in ax.lines if line.get_marker() == "o"]
    assert points.get_xydata() == approx(np.array([[3, 0.1], [6, 1], [9, 10]]))


@pytest.mark.parametrize(
    ("arguments", "keywords", "command"),
    [
        (("wald1999/pga", [0.1, 0.2], "g"), {"exceed": "VII"}, "wald1999/pga 0.1 0.2 --unit g --exceed VII"),
        (("PGA", "VIII"), {"region": "Albania"}, "PGA VIII --region Albania"),
        (("PGV", 7), {"to": "motion", "M": 6, "R": 20}, "PGV 7 --to motion --set M=6 --set R=20"),
        (
            ("faenza2010/pga", -100),
            {"absolute": True, "component": "rotd50"},
            "faenza2010/pga -100 --absolute --component rotd50",
        ),
    ],
)
def test_convert_gives_the_commands_rows_and_notes(cli, atlas, arguments, keywords, command):
    frame, outcome = atlas.convert(*arguments, **keywords), cli("convert", *command.split(), "--json")
    assert as_json(frame.to_dict("records")) == outcome.json
    assert [f"note: {note}" for note in frame.attrs["notes"]] == outcome.err.splitlines()


@pytest.mark.parametrize(
    "values", [pd.Series([100, None], dtype="Float64"), np.ma.array([100, 5], mask=[0, 1]), (100, None), ["100", ""]]
)
def test_a_missing_value_stays_missing(world, values):
    atlas = world.atlas
    assert list(atlas.convert(atlas[ALPHA], values)["intensity"]) == approx([6, np.nan], nan_ok=True)


def test_a_data_frame_keeps_its_rows_index_and_types(world):
    (name,) = world.add(scaled=SCALED)
    given = pd.DataFrame(
        {"PGA (m/s2)": [1, None, 1], "M": [6, None, 7], "text": ["# a\nb", None, "=1"]}, index=[7, 7, 3]
    )
    frame = world.atlas.convert(name, given)
    pd.testing.assert_frame_equal(frame[given.columns], given)
    assert list(frame[f"{name} intensity (MMI)"]) == approx([6, np.nan, 7], nan_ok=True)
    assert list(frame[f"{name} in range"]) == ["yes", "no", "yes"]
    by_index = world.atlas.convert(name, given.dropna().set_index("M"))
    assert by_index[f"{name} intensity (MMI)"].to_dict() == approx({6: 6, 7: 7})


def test_convert_warns_as_a_relation_does(world):
    (recalled,) = world.add(recalled=RECALLED)
    with pytest.warns(UnverifiedWarning) as caught:
        world.atlas.convert(recalled, 100)
    assert caught[0].filename == __file__
    with pytest.warns(SigmaWarning, match="assumed"):
        world.atlas.convert("gamma2010/pga", 100, exceed=6)
    with pytest.warns(ConditionsWarning):
        world.atlas.convert("murphy1977/pga-mr", 100, Mw=6, Rhyp=20)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda atlas: atlas.convert(ALPHA, []), "no values"),
        (lambda atlas: atlas.convert(ALPHA, 7, to="degrees"), "cannot be to"),
        (lambda atlas: atlas.convert(ALPHA, "nowhere.csv"), "cannot be read"),
        (lambda atlas: atlas.convert(ALPHA, pd.DataFrame({"PGV (cm/s)": [1]})), "holds PGV"),
        (lambda atlas: atlas.build(engine="latex"), "unknown engine"),
        (lambda atlas: atlas.build(jobs=0), "0 processes"),
        (lambda atlas: atlas.hazard("curve.csv"), "no relations"),
    ],
)
def test_bad_calls(world, call, words):
    with pytest.raises(AtlasError, match=words):
        call(world.atlas)


def test_a_place_without_a_relation_gets_those_of_the_command(cli, world):
    regions = {"greek": "Greece", "world": "global", "romanian": "Vrancea, Romania", "chilean": "Chile"}
    world.add(**{name: source(name, top={"region": region}) for name, region in regions.items()})
    with alone():
        atlas = world.atlas
        with pytest.warns(ConditionsWarning, match="No source is for Albania"):
            chosen = {relation.id for relation in atlas.select("PGA", "Albania")}
        for command in (["convert", "PGA", "VII"], ["list"]):
            rows = cli(*command, "--region", "Albania", "--project", world.folder, "--json").json
            assert {row["id"] for row in rows} == chosen == {"greek/pga", "world/pga"}
        with pytest.warns(ConditionsWarning, match="Oman"):
            assert [relation.source for relation in atlas.select(region=["Oman", "Chile"])] == ["chilean", "world"]
    assert [relation.source for relation in atlas.select(region=["greece", "Vran"])] == ["greek", "romanian"]
    assert atlas.select(region="Greece", scale="MCS") == atlas.select(region="Atlantis") == []


def test_field_gives_the_commands_object(cli, atlas, tmp_path):
    found = atlas.field(pd.read_csv(FELT), category="ground", C=20, lowest=3.5, plot=tmp_path / "map.svg", **RUPTURE)
    expected = cli("field", FELT, "--json", *options(category="ground", C=20, lowest=3.5, **RUPTURE)).json
    assert {key: as_json(getattr(found, key)) for key in expected} == expected
    assert (found.n, found.sites["residual"].mean()) == (5, approx(0, abs=1e-6))
    assert (tmp_path / "map.svg").is_file()


def test_from_a_manuscript_to_a_review(cli, atlas, tmp_path):
    paper = write(
        tmp_path / "paper.txt", "Εξίσωση: MMI = 3.50 log10(PGA) - 1.00, with PGA in cm/s2.\n".encode("cp1253")
    )
    drafted = atlas.draft(paper, write=tmp_path / "mine.yaml", proof=tmp_path / "proof.html", encoding="cp1253")
    assert drafted.equations[0]["equation"] == "I = 3.50*log10(PGA) - 1.00"
    assert (
        drafted.text == (tmp_path / "mine.yaml").read_text("utf-8") == cli("draft", paper, "--encoding", "cp1253").out
    )
    assert "3.50" in (tmp_path / "proof.html").read_text("utf-8")
    wrong = DRAFT + "claims:\n  vi: {kind: value, where: Abstract, relation: pga, intensity: VI, motion: 200}\n"
    review = atlas.review(path := write(tmp_path / "wrong.yaml", wrong), tmp_path / "out", format=["html"])
    expected = cli("review", path, "--out", tmp_path / "out", "--format", "html", "--json").json
    assert (review.files, "200" in review.points[0]) == ([tmp_path / "out/review.html"], True)
    assert (review.points, as_json(review.results)) == (expected["raise"], expected["results"])


def test_changes_and_show(world, draft):
    old = draft(DRAFT.replace("- 1.00", "- 1.25"))
    write(world.folder / "data/relations/draft.yaml", DRAFT)
    changes = world.atlas.changes(old)
    assert ALPHA in changes.added and [(each.id, each.mean) for each in changes.moved] == [("draft/pga", approx(0.25))]
    assert list(world.atlas.show("alpha1990")["typed"]) == [["I = 3*log10(PGA)"], ["I = 3*log10(PGV) + 3"]]


def test_a_script_without_a_main_guard_starts_builds_and_cleans_a_project(tmp_path):
    script = """
import gmice_atlas
print(len(gmice_atlas.load().init("mine")) > 5)
atlas = gmice_atlas.load("mine")
site = atlas.build("out", format="html", engine="pandoc")
print(site.as_posix(), (site / "comparisons/draft-vs-literature.html").is_file())
(site / "CNAME").touch()
print(*(path.name for path in atlas.clean("out")))
"""
    output = subprocess.check_output([sys.executable, write(tmp_path / "run.py", script)], cwd=tmp_path, text=True)
    assert output.splitlines() == ["True", "out/site True", "CNAME"]


def test_a_notebook_typesets_a_relation_and_keeps_its_text_as_text(world):
    world.add(
        rude=source("$a$ <b>|*c*", doubtful="A slip?"),
        banded=BANDED,
        gone=GONE,
    )
    atlas = world.atlas
    shown = atlas["rude/pga"]._repr_markdown_()
    assert r"$$I = 3\,\log_{10}\left(\text{PGA}\right)$$" in shown
    assert shown.startswith("**&#36;a&#36; &#60;b&#62;&#124;&#42;c&#42;**")
    assert all(row in shown for row in ("| Valid | III–IX |", "| σ | not stated |", "| Doubtful | A slip? |"))
    assert "V: 10–40; VI: 40–160" in atlas["banded/pga"]._repr_markdown_()
    assert "| Evidence | missing |" in atlas["gone/pga"]._repr_markdown_()
    assert atlas["wald1999/pga"]._repr_markdown_().count("$$") == 4


def test_a_notebook_shows_a_difference(world):
    shown = world.atlas.diff(ALPHA, BETA)._repr_markdown_()
    for row in (f"| A | {ALPHA} |", "| mean A - B | -0.625 degrees |", "| crossings | 316.2 cm/s² |", "MMI", "MCS"):
        assert row in shown


def test_relations_and_the_atlas_behave_as_values(atlas):
    wald = atlas["wald1999/pga"]
    assert wald is atlas.select(source="wald1999")[0] is wald.fit_for("motion")
    assert "nobody/pga" not in atlas and len(set(atlas.values())) == len(atlas)
    assert repr(atlas).startswith(f"<Atlas: {len(atlas)} relations from ")
    assert gmice_atlas.Relation is type(wald)
