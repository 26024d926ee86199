"""A relation that was fitted in the project. The class means of its pairs lie on I = 3x + 0.5."""

import re
import shutil

import pandas as pd
import pytest
import yaml
from conftest import ROOT, write
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from world import ALPHA, BETA, cells, figure, tables

import gmice_atlas
from gmice_atlas import AtlasError, OutOfRangeWarning
from gmice_atlas.files.yaml_edits import with_value
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project

OURS = "ours/pga"


def pairs(lower_by=0, spread=(-0.1, 0, 0.1), degrees=range(4, 9)):
    rows = [f"{i - lower_by:g},{10 ** ((i - 0.5) / 3 + off):.4f}" for i in degrees for off in spread]
    return "\n".join(["MMI,PGA (cm/s2)", *rows, ""])


@pytest.fixture
def entry(world, cli, monkeypatch):
    """The file that `fit --write` made in the current folder."""
    monkeypatch.chdir(world.folder)
    write(world.folder / "pairs.csv", pairs())
    path = world.folder / "data/relations/ours.yaml"
    assert cli("fit", "pairs.csv", "--write", path).status == 0
    return path


def edit(path, *replacements):
    text = path.read_text("utf-8")
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new)
    return write(path, text)


def relation_in(path, name="pga"):
    return yaml.safe_load(path.read_bytes())["relations"][name]


def test_changed_data_stop_the_check_and_the_build_until_the_refit(entry, world, cli):
    world.comparison(relations=[OURS, ALPHA])
    assert cli("check", "ours").status == 0
    write(world.folder / "pairs.csv", pairs(lower_by=0.9))
    mend = "Run `gmice-atlas refit data/relations/ours.yaml`"
    assert cli("check", "ours").refuses("ours.yaml:", mend)
    assert mend in cli("convert", OURS, 100).err
    with pytest.raises(AtlasError, match=mend):
        Site(Project.find(), ["html"], None)
    with pytest.warns(UserWarning, match=mend), pytest.raises(AtlasError, match=mend):
        gmice_atlas.load().check("ours")
    assert cli("refit", "data/relations/ours.yaml").out == "Refitted ours/pga: I = -0.400 + 3.000*log10(PGA)\n"
    assert (cli("check", "ours").status, world.atlas[OURS].intensity(100)) == (0, approx(5.6, abs=1e-3))
    assert (world.atlas[OURS].valid.low, cli("refit").out) == (3.1, "No fit needs renewing.\n")


def test_the_same_pairs_saved_otherwise_are_no_change(entry, world, cli):
    header, *rows = pairs().splitlines()
    write(world.folder / "pairs.csv", "\r\n".join([header, *reversed(rows)]).encode("utf-8-sig"))
    assert cli("check", "ours").status == 0


def test_a_refit_keeps_every_edit(entry, world, cli):
    edits = [
        ("label: This study", "label: Ours (2027)  # for the legend\nregion: Albania"),
        ("  pga:\n", "  main:\n    # From the second survey.\n"),
        ("I = a + b*log10(PGA)", "MMI = b*log10(PGA) + a"),
        ("valid: 4-8", "valid: V-VII"),
        ("15 pairs", "15 pairs of two earthquakes"),
        ("kind: observations}", "kind: observations, note: Of all pairs.}"),
        ("tables:", "# The means.\ntables:"),
    ]
    write(entry, edit(entry, *edits).read_bytes().replace(b"\n", b"\r\n"))
    write(world.folder / "pairs.csv", pairs(lower_by=1, spread=(-0.2, 0.2), degrees=range(4, 10)))
    (result,) = cli("refit", "--json").json
    text = entry.read_text("utf-8")
    assert [new for _, new in edits if new.replace("15 ", "12 ") not in text] == []
    assert (result["kept"], entry.read_bytes().count(b"\r\n")) == ({"valid": "3-8"}, text.count("\n"))
    relation = world.atlas["ours/main"]
    # Each pair is 3 × 0.2 degrees off the line.
    assert (relation.intensity(100), float(relation.sigma)) == approx((5.5, 0.6 * (12 / 11) ** 0.5), abs=1e-3)
    assert [row[:2] for row in yaml.safe_load(text)["tables"]["means"]["rows"]] == [[k, 2] for k in range(3, 9)]


def test_numbers_that_were_typed_into_the_equation_are_renewed(entry, world, cli):
    edit(entry, ("I = a + b*log10(PGA)", "I = 6.5 + 3*log10(PGA)"), ("unit: cm/s2", "unit: m/s2"))
    write(entry, re.sub(r"    coefficients:\n.*\n.*\n", "", entry.read_text("utf-8")))
    write(world.folder / "pairs.csv", pairs(lower_by=1))
    assert [each.id for each in world.atlas.refit("ours")] == [OURS]
    assert world.atlas[OURS].intensity(100) == approx(5.5, abs=1e-3)


def test_options_are_recorded_and_can_be_changed(world, cli, monkeypatch):
    monkeypatch.chdir(world.folder)
    rows = [f"{i};{10 ** ((i - 0.2 * m) / 3 - 2):.6f};{m}".replace(".", ",") for i in range(3, 10) for m in (4, 5, 7)]
    write(world.folder / "my  pairs.csv", "\n".join(["felt;PGA;M", *rows]))
    options = [
        "--unit",
        "m/s2",
        "--intensity-column",
        "felt",
        "--scale",
        "mcs",
        "--valid",
        "IV-VIII",
        "--method",
        "wls",
    ]
    cli("fit", "my  pairs.csv", *options, "--write", path := world.folder / "data/relations/ours.yaml")
    record = {key: value for key, value in relation_in(path)["fit"].items() if key not in ("seen", "wrote")}
    assert record == {
        "files": ["my  pairs.csv"],
        "method": "weighted",
        "unit": "m/s2",
        "scale": "MCS",
        "intensity_column": "felt",
        "valid": "4-8",
    }
    assert cli("check", "ours").status == 0
    edit(path, ("method: weighted\n", "method: multiple\n"), ("scale: MCS\n      ", "scale: MSK\n      "))
    assert (cli("check", "ours").status, cli("refit").status) == (2, 0)
    relation = world.atlas[OURS]
    assert (relation.intensity(100, M=5), relation.scale) == (approx(7, abs=1e-3), "MSK-64")
    assert (relation.parameters["M"].range, "tables" in path.read_text("utf-8")) == ((4, 7), False)
    edit(path, ("method: multiple", "method: means"))
    cli("refit")
    assert "parameters" not in relation_in(path) and world.atlas[OURS].intensity(100) == approx(
        6 + 0.2 * 16 / 3, abs=1e-3
    )


def test_a_refit_keeps_the_magnitude_and_a_sigma_that_was_retyped(world, cli, monkeypatch):
    def save(intercept):
        rows = [
            f"{i},{10 ** ((i - intercept - 0.2 * m) / 3 + off):.6f},{m}"
            for i in range(3, 10)
            for m in (4, 5, 7)
            for off in (-0.001, 0.001)
        ]
        write(world.folder / "pairs.csv", "\n".join(["MMI,PGA (cm/s2),M", *rows]))

    monkeypatch.chdir(world.folder)
    save(intercept=0)
    cli("fit", "pairs.csv", "--method", "multiple", "--write", path := world.folder / "data/relations/ours.yaml")
    edit(path, ("of: intensity, kind: observations}", "kind: observations, note: Of all pairs.}"))
    save(intercept=1)
    assert cli("refit").status == 0
    relation = world.atlas["ours/pga-mr"]
    assert (relation.intensity(100, M=5), relation.parameters["M"].range) == (approx(8, abs=1e-3), (4, 7))
    assert relation_in(path, "pga-mr")["sigma"][0]["note"] == "Of all pairs."


def test_without_its_data_an_entry_stands(entry, world, cli):
    (world.folder / "pairs.csv").unlink()
    before, checked = entry.read_bytes(), cli("check", "ours")
    assert (checked.status, cli("refit").status, entry.read_bytes()) == (0, 0, before)
    assert "was fitted to 'pairs.csv', which is not there" in checked.err


def test_data_that_give_no_fit_leave_the_file(entry, world, cli):
    write(world.folder / "pairs.csv", pairs(degrees=[4, 5]))
    before = entry.read_bytes()
    assert cli("refit").refuses("ours.yaml:", "2 degrees") and entry.read_bytes() == before


def test_a_fit_that_would_break_the_file_leaves_it(entry, cli):
    sharing = "  twin: {measure: PGA, unit: gal, equation: I = 3*log10(PGA), means: {table: means, intensity: I, log_motion: mean log}}\n"
    before = edit(entry, ("tables:", f"{sharing}tables:"), ("method: means", "method: multiple")).read_bytes()
    assert cli("refit").refuses("ours.yaml:", "left as it was", "Undo that edit") and entry.read_bytes() == before


def test_an_entry_of_the_first_release_opens_and_can_be_tied_to_its_data(world, cli, monkeypatch):
    monkeypatch.chdir(world.folder)
    path = shutil.copy(ROOT / "tests/format1/fitted/ours.yaml", world.folder / "data/relations/ours.yaml")
    data = write(world.folder / "pairs.csv", pairs(lower_by=1))
    assert (cli("check", "ours").status, world.atlas[OURS].intensity(100)) == (0, approx(6.5, abs=1e-3))
    assert "not at hand" in world.atlas.score(data, [OURS, ALPHA]).loc[OURS, "caveats"]
    assert cli("refit", "ours").refuses("fit: {files:")
    edit(path, ("  pga:\n", "  pga:\n    fit: {files: pairs.csv}\n"))
    cli("refit")
    assert (world.atlas[OURS].intensity(100), world.atlas[OURS].valid.high) == (approx(5.5, abs=1e-3), 7)


@pytest.mark.parametrize(
    ("data", "is_ranked"),
    [
        (pairs(), False),
        (pairs(spread=(-0.1, 0.1)), False),
        (pairs(spread=[k / 50 for k in range(-20, 20)]), False),
        (pairs(spread=(-0.11, 0.01, 0.12)), True),
    ],
    ids=["the same", "a part", "with many more", "others"],
)
def test_it_is_ranked_only_on_other_data(entry, world, tmp_path, data, is_ranked):
    scores = world.atlas.score(write(tmp_path / "renamed.csv", data), [OURS, ALPHA, BETA])
    assert pd.notna(scores.loc[OURS, "rank"]) == is_ranked == ("fitted to these" not in scores.loc[OURS, "caveats"])
    assert sorted(scores["rank"].dropna()) == [1, 2, 3][: 2 + is_ranked]


def test_its_residuals_are_drawn_and_it_leads_the_table(entry, world):
    page = world.page(scores=[{"title": "our data", "files": "pairs.csv"}])
    assert figure(page, "score-1").chart.panels[1].title.endswith("Residuals of This study")
    assert [row[:2] for row in cells(tables(page)[0])[1:3]] == [
        ["–", "This study"],
        ["1", cells(tables(page)[0])[2][1]],
    ]
    assert page.findings[0].startswith(
        "On our data, This study has an RMSE of 0.24 degrees. It was fitted to these data"
    )


def test_its_site_speaks_of_no_paper_and_of_no_path(world, cli, tmp_path):
    data = write(tmp_path / "private/survey.csv", pairs())
    cli("fit", data, "--write", world.folder / "data/relations/ours.yaml")
    world.comparison(relations=[OURS, "wald1999/pga"])
    site = Site(Project(world.folder), ["html"], None)
    assert "not stated" not in site.pages["sources/ours.qmd"].decode()
    assert "published" not in site.pages["comparisons/mine.qmd"].decode()
    assert 'files: ["outside-1"]' in site.resources()["inputs/data/relations/ours.yaml"].decode()


def test_in_python_a_fit_serves_as_a_relation(world, tmp_path):
    atlas, data = world.atlas, write(tmp_path / "pairs.csv", pairs())
    fit, other = atlas.fit(data), atlas.fit(write(tmp_path / "b.csv", pairs(1)), form="two-segment", label="Bent")
    assert fit.intensity(1, unit="m/s2") == approx(fit.intercept + 2 * fit.slope, abs=1e-12) == approx(6.5, abs=1e-4)
    assert (fit.motion("VI-VII"), fit.exceedance(100, "VII")) == approx((100, 0.5), abs=1e-3)
    assert list(fit.in_range([100, 1000])) == [True, False]
    with pytest.warns(OutOfRangeWarning):
        fit.intensity(1000)
    assert (atlas.diff(fit, ALPHA).mean, atlas.diff(other, fit).mean) == approx((0.5, -1), abs=1e-3)
    assert atlas.plot([fit, other, ALPHA]).get_legend_handles_labels()[1] == ["This study", "Bent", "Alpha"]
    atlas.save_plot([fit, ALPHA], tmp_path / "fit.svg", table=tmp_path / "fit.tex", means=True)
    assert "This study" in (tmp_path / "fit.tex").read_text("utf-8")
    assert atlas.convert(fit, 100)["intensity"][0] == approx(6.5, abs=1e-3)
    assert list(atlas.score(data, [fit, ALPHA])["rank"].isna()) == [False, True]


SCALARS = st.one_of(st.integers(0, 99), st.sampled_from(["a b", "x: y", "#1", "ü"]))
VALUES = st.recursive(
    SCALARS,
    lambda inner: st.lists(inner, min_size=1, max_size=3) | st.dictionaries(st.sampled_from("pqr"), inner, min_size=1),
    max_leaves=6,
)


@given(VALUES, VALUES | st.none(), st.sampled_from([True, False, None]), st.sampled_from(["old", "new"]))
def test_an_edit_changes_one_value_and_no_comment(before, after, flow_style, key):
    content = {"first": 1, "inner": {"kept": "as it is", "old": before}, "last": 2}
    dumped = yaml.safe_dump(content, default_flow_style=flow_style, sort_keys=False, allow_unicode=True)
    text = with_value(f"# Above\n{dumped}# Below\n", ["inner", key], after)
    inner = {name: value for name, value in (content["inner"] | {key: after}).items() if value is not None}
    assert yaml.safe_load(text) == content | {"inner": inner}
    assert text.startswith("# Above\n") and text.endswith("# Below\n")
