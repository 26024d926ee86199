"""Small files that once took minutes or gigabytes, each under a cap on processor time and memory."""

import json
import resource
import subprocess

import openpyxl
import pytest
from conftest import ATLAS, DRAFT, ROOT
from pytest import approx

import gmice_atlas


def capped(*arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_CPU, (15, 15))
        resource.setrlimit(resource.RLIMIT_DATA, (1 << 30, 1 << 30))

    return subprocess.run([ATLAS, *map(str, arguments)], capture_output=True, text=True, preexec_fn=cap)


def test_thirty_nested_squares_are_refused(draft):
    project = draft((ROOT / "tests/cases/safety/nested-powers.yaml").read_text("utf-8"))
    result = capped("convert", "draft/pga", 100, "--project", project)
    assert result.returncode == 2
    assert "draft.yaml:6: powers are nested deeper than the limit of 8" in result.stderr


def test_eight_nested_powers_are_read_and_nine_are_not(draft):
    def nested(count):
        return draft(DRAFT.replace("log10(PGA)", "(" * count + "log10(PGA)" + ")^1" * count))

    assert gmice_atlas.load(nested(8))["draft/pga"].intensity(100) == approx(6)
    with pytest.raises(gmice_atlas.AtlasError, match="nested deeper"):
        gmice_atlas.load(nested(9))


def workbook(path, rows, **cells):
    book = openpyxl.Workbook()
    book.active.append(["I", "PGA (cm/s2)"])
    for row in range(rows):
        book.active.append([6 + row % 2, 100])
    for place, value in cells.items():
        book.active[place] = value
    book.save(path)
    return path


def test_a_cell_in_the_last_column_costs_nothing(tmp_path):
    result = capped("score", workbook(tmp_path / "a.xlsx", 20_000, XFD7="x"), "--relation", "wald1999/pga", "--json")
    # Wald gives 5.66 at 100 cm/s².
    assert json.loads(result.stdout)["relations"][0]["bias"] == approx(6.5 - 5.66)


@pytest.mark.parametrize("place", ["XFD1", "XFD3", "XFD9", "XFD1048576", "CZ2"])
def test_a_stray_cell_changes_no_result(cli, tmp_path, place):
    clean, stray = workbook(tmp_path / "a.xlsx", 4), workbook(tmp_path / "b.xlsx", 4, **{place: "x"})
    assert (
        cli("convert", "wald1999/pga", "--csv", stray).out == cli("convert", "wald1999/pga", "--csv", clean).out != ""
    )


def test_a_remark_beside_the_table_is_kept(cli, tmp_path):
    assert "remark" in cli("convert", "wald1999/pga", "--csv", workbook(tmp_path / "a.xlsx", 4, CX2="remark")).out
