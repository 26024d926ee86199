"""Which files a command replaces or removes, and which it does not."""

import json
import shutil
import subprocess

import pytest
from conftest import ATLAS, ROOT, contents, write

PAIRS = "lat,lon,I,PGA (gal),PGV (cm/s)\n" + "".join(f"40.{k},20,{k},{2**k},{2**k / 10}\n" for k in range(3, 9))
CURVE = "PGA (g),annual rate\n0.1,0.01\n0.2,0.001\n"
FIELD = ["--lat", 40, "--lon", 20, "--magnitude", 6, "--strike", 0]
# Each command up to the output's name, what it reads, and a name for its output.
COMMANDS = {
    "score --pairs": (["score", "in", "--relation", "wald1999/pga", "--pairs"], PAIRS, "out.csv"),
    "score --plot": (["score", "in", "--relation", "wald1999/pga", "--plot"], PAIRS, "out.svg"),
    "fit --pairs": (["fit", "in", "--pairs"], PAIRS, "out.csv"),
    "fit --plot": (["fit", "in", "--plot"], PAIRS, "out.svg"),
    "field --plot": (["field", "in", *FIELD, "--plot"], PAIRS, "out.svg"),
    "hazard --plot": (["hazard", "in", "--relation", "wald1999/pga", "--plot"], CURVE, "out.svg"),
    "draft --proof": (["draft", "in", "--proof"], "I = 3.1 log10(PGA) + 0.4\n", "out.html"),
}


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", COMMANDS)
def test_a_named_output_is_replaced_unless_it_is_an_input(cli, tmp_path, name):
    command, text, out = COMMANDS[name]
    given, output = write(tmp_path / "in", text), write(tmp_path / out, "old")
    assert cli(*command, out).status == 0 and output.read_text("utf-8") != "old"
    output.unlink()
    output.hardlink_to(given)
    assert "is an input of this command" in cli(*command, out).err
    assert given.read_text() == text


def test_a_file_of_the_project_is_an_input(cli, draft, tmp_path):
    write(tmp_path / "in", PAIRS)
    before = contents(project := draft())
    result = cli("score", "in", "--project", project, "--pairs", project / "data/relations/draft.yaml")
    assert "is an input" in result.err and contents(project) == before


def test_two_outputs_do_not_share_a_name(cli, tmp_path):
    write(tmp_path / "in", PAIRS)
    assert "is named for two outputs" in cli("fit", "in", "--pairs", "a.svg", "--plot", tmp_path / "a.svg").err


def plot(cli, relation):
    return cli("plot", relation, "--out", "a.svg", "--table", "table.tex")


def test_the_references_beside_a_table_are_replaced_until_they_are_edited(cli, tmp_path):
    write(tmp_path / "table.tex", "old")
    assert plot(cli, "wald1999/pga").status == plot(cli, "worden2012/pga").status == 0
    references = (tmp_path / "table.bib").read_text("utf-8")
    assert "worden2012" in references and "wald1999" not in references
    write(tmp_path / "table.bib", references.replace("2012}", "2013}"))
    before = contents(tmp_path)
    assert "table.bib: has been edited" in plot(cli, "wald1999/pga").err
    assert contents(tmp_path) == before


def test_references_without_a_seal_are_replaced_only_by_the_same(cli, tmp_path):
    plot(cli, "wald1999/pga")
    write(tmp_path / "table.bib", (tmp_path / "table.bib").read_text("utf-8").partition("% gmice-atlas:")[0])
    assert [plot(cli, name).status for name in ("worden2012/pga", "wald1999/pga")] == [2, 0]


def test_the_pairs_of_each_measure_are_replaced_until_they_are_edited(cli, tmp_path):
    def fit(text):
        return cli("fit", write(tmp_path / "in", text), "--measure", "PGA,PGV", "--pairs", "out.csv")

    assert fit(PAIRS).status == fit(PAIRS.replace("256", "250")).status == 0
    assert "250" in (tmp_path / "out-pga.csv").read_text()
    edited = write(tmp_path / "out-pgv.csv", (tmp_path / "out-pgv.csv").read_text() + "mine\n")
    assert "out-pgv.csv: has been edited" in fit(PAIRS).err
    assert "mine" in edited.read_text() and "250" in (tmp_path / "out-pga.csv").read_text()


def test_a_review_is_not_written_through_a_link(cli, draft, tmp_path):
    (tmp_path / "review.html").symlink_to(tmp_path / "elsewhere")
    command = ["review", draft() / "data/relations/draft.yaml", "--format", "html"]
    assert [cli(*command).status, cli(*command, "--force").status] == [2, 0]
    assert not (tmp_path / "elsewhere").exists()


def test_make_clean_keeps_what_no_build_made(small):
    own = dict.fromkeys(("notes.txt", "site/CNAME", "site/sources/x/y", "quarto/z"), b"mine")
    for name, content in own.items():
        write(small / "build" / name, content)
    shutil.copy(ROOT / "templates/starter/Makefile", small)
    result = subprocess.run(["make", "clean", f"ATLAS={ATLAS}"], cwd=small, capture_output=True, text=True)
    assert "build/site/CNAME" in result.stdout
    assert contents(small / "build") == own
    assert sorted(path.name for path in (small / "build/site").iterdir()) == ["CNAME", "sources"]


def test_clean_leaves_nothing_of_a_build_and_follows_no_name_out_of_it(cli, small):
    manifest = json.loads((small / "build/site/manifest.json").read_bytes())
    manifest["outputs"]["../../comparisons/mine.yaml"] = ""
    write(small / "build/site/manifest.json", json.dumps(manifest))
    assert [cli("clean", "--out", small / "build").status for _ in range(2)] == [0, 0]
    assert sorted(contents(small)) == ["comparisons/mine.yaml", "data/relations/draft.yaml"]
    assert not (small / "build").exists()
