import csv
import io
import shutil
import subprocess
import sys

import pytest
from conftest import DRAFT, ROOT, write
from pytest import approx

from gmice_atlas.cli import main
from gmice_atlas.errors import first_few


def test_list_and_show(cli, wanted):
    rows = {row["id"]: row for row in cli("list", "--json").json}
    assert rows["unread/pga"].items() >= {"measure": "PGA", "scale": "MMI", "evidence": "secondary"}.items()
    assert (rows["tselentis2008/pgv"]["differs"], rows["tselentis2008/pga"]["differs"]) == (True, False)
    assert rows["bare"]["evidence"] == "missing"
    assert [row["id"] for row in cli("list", "--scale", "Taiwan", "--json").json] == [
        "cwa2000/pga-bands",
        "cwa2020/pga-bands",
        "cwa2020/pgv-bands",
        "wu2003/pgv",
    ]
    assert cli("show", "tselentis2008/pgv", "--json").json[0]["definition"] == "I = 3.300 + 3.358*log10(PGV)"
    assert "3.579" in cli("show", "tselentis2008").out


def test_convert(cli, wanted):
    rows = cli("convert", "tselentis2008/pga", 1, 0.1, "nan", "--unit", "m/s²", "--json").json
    assert [(row["intensity"], row["in_range"]) for row in rows] == [
        (approx(6.18), True),
        (approx(2.617), False),
        (None, False),
    ]
    assert cli("convert", "tselentis2008/pga", "vi", "--json").json[0]["motion"] == approx(89.02, abs=0.005)
    assert cli("convert", "unread/pga", 100, "--json").json[0]["in_range"] is None
    assert "unverified" in cli("convert", "recalled/pga", 100).err


def test_convert_side_by_side(cli, wanted):
    rows = {row["id"]: row["intensity"] for row in cli("convert", "PGA", 100, "--json").json}
    assert (rows["wald1999/pga"], rows["faenza2010/pga"]) == approx((5.66, 6.84))
    assert not {"recalled/pga", "worden2012/pga-mr"} & rows.keys()


def test_convert_a_column(cli, wanted, tmp_path):
    path = write(tmp_path / "t.csv", "name;PGA (m/s2)\n=1+1;1,0\nB;\n")
    _, first, second = csv.reader(io.StringIO(cli("convert", "wald1999/pga", "--csv", path).out))
    assert (first, second) == (["'=1+1", "1,0", "5.66", "yes"], ["B", "", "", "no"])
    assert cli("convert", "wald1999/pgv", "--csv", path, "--column", "PGA (m/s2)").refuses("holds PGA, not PGV")
    assert "unverified" in cli("convert", "recalled/pga", "--csv", path).out.splitlines()[0]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("convert wald1999/pga 0", "above zero"),
        ("convert wald1999/pga -5", "above zero"),
        ("convert wald1999/pga abc", "not a number"),
        ("convert wald1999/pga 1 --unit cm/s", "not a unit of PGA"),
        ("convert wald1999/pga 1 --uint g", "unknown option"),
        ("convert gone/pga 100", "missing"),
        ("convert worden2012/pga-mr 100 --set M", "NAME=VALUE"),
        ("show wald199/pga", "Did you mean 'wald1999/pga'"),
        ("list --project no-such-folder", "no such folder"),
        ("score no-such-file.csv", "cannot be read"),
        ("build --format docx", "unknown format"),
    ],
)
def test_bad_input(cli, wanted, arguments, words):
    assert cli(*arguments.split()).refuses(words)


def test_an_unknown_source_is_refused_with_the_known_ones(cli):
    outcome = cli("check", "nobody")
    assert outcome.status == 2 and outcome.err.startswith("error: unknown source 'nobody'. Choose from: ")
    assert "ahmadzadeh2020" in outcome.err


def test_changes(cli, tmp_path):
    old, new = (shutil.copytree(ROOT / "data", tmp_path / side / "data").parent for side in ("old", "new"))
    assert "No relation and no audit result changed" in cli("changes", old, "--project", new).out
    (new / "data/relations/marin2004.yaml").unlink()
    write(new / "data/relations/draft.yaml", DRAFT)
    edited = new / "data/relations/tselentis2008.yaml"
    write(edited, edited.read_text("utf-8").replace("-0.946", "-0.646").replace("value: -0.073", "value: -0.273"))
    found = cli("changes", old, "--project", new, "--json").json
    assert (found["added"], found["removed"]) == (["draft/pga"], ["marin2004/pga"])
    assert {row["id"]: row["mean"] for row in found["moved"]} == approx(
        {"tselentis2008/pga": 0.3, "tselentis2008/pgv-mr": -0.2}
    )
    (row,) = [row for row in found["audit"] if row["check"] == "refit-pga/intercept"]
    assert (row["old"], row["new"]) == ("agrees (-0.946 / -0.946)", "differs (-0.646 / -0.946)")


def test_quick_commands_load_no_heavy_library():
    script = (
        "import atexit, sys\nfrom gmice_atlas.cli import main\n"
        "atexit.register(lambda: print({'pandas', 'scipy', 'matplotlib', 'seaborn'} & set(sys.modules)))\nmain()"
    )
    for arguments in (["list"], ["convert", "wald1999/pga", "100"], ["check"]):
        assert subprocess.check_output([sys.executable, "-c", script, *arguments], text=True).endswith("set()\n")


def test_a_missing_argument_is_named(cli):
    outcome = cli("diff", "wald1999/pga")
    assert (outcome.status, "Missing argument 'B'" in outcome.err) == (2, True)


def test_the_arguments_are_the_processes_own_by_default(monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", ["gmice-atlas", "--", "convert", "wald1999/pga", "100"])
    with pytest.raises(SystemExit, match="0"):
        main()
    assert "5.66" in capsys.readouterr().out


def test_a_list_in_a_message_ends_in_dots_only_if_it_is_cut():
    assert [first_few("abcd"[:count], 3, "; ") for count in (3, 4)] == ["a; b; c", "a; b; c; ..."]


def test_show_marks_only_the_differences_that_move_a_curve(cli):
    # Its R² is the printed r, which leaves the curve as it is.
    assert "\nAudit: Refitted to Table 6, the R²" in cli("show", "constantin2021/pga").out
