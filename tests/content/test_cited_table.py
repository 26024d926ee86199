"""The table of relations for a manuscript."""

import re

from conftest import write
from world import ALPHA

IDS = ["wald1999/pga", "faccioli2006/pga", "tselentis2008/pga", "constantin2021/pga", "marin2004/pga"]


def written(cli, folder, *ids):
    assert cli("plot", *ids, "--out", folder / "f.svg", "--table", folder / "t.tex").status == 0
    return [(folder / name).read_text("utf-8") for name in ("t.tex", "t.bib")]


def test_plot_writes_the_relations_with_just_their_references(cli, tmp_path):
    table, references = written(cli, tmp_path, *IDS)
    plain = re.sub(r"\\(raggedright\{\}|left|right|mathrm|,)|[{}$]", "", table)
    wald, faccioli, tselentis, constantin, marin = (row.split(" & ") for row in plain.splitlines() if r"\cite" in row)
    assert r"I = 3.66\log_10(PGA) - 1.66 for intensity V\textendashVIII" in wald[1]
    assert (faccioli[1], faccioli[2]) == (r"\log_10(PGA) = -1.33 + 0.20I", r"PGA, m/s\texttwosuperior")
    assert (tselentis[3], tselentis[4], marin[2]) == ("MMI", r"IV\textendashVIII", "PGA, g (assumed)")
    sigmas = [
        row[5].partition(r" \tabular")[0].replace(r"\textsuperscript", "") for row in (faccioli, tselentis, constantin)
    ]
    assert sigmas == ["0.29c (log10)", "0.734b", "0.34a"]
    assert wald[5].startswith("1.08 ") and wald[0].endswith("(paper)") and faccioli[0].endswith("(secondary)")
    assert "An AI language model transcribed" in table and "Unverified" not in table
    assert r"\textsuperscriptbInflated" in plain and "longtable" not in table
    cited = sorted(re.findall(r"\\cite\{(.*?)\}", table))
    assert len(cited) == 5 and cited == re.findall(r"@(?!string)\w+\{(.*),", references)


def test_a_recalled_equation_is_called_so_and_never_printed(cli, wanted, tmp_path):
    table, _ = written(cli, tmp_path, "recalled/pga")
    assert table.count("(unverified)") == 1 and "never checked against the paper" in table
    assert "printed" not in table and "transcribed" not in table


def test_a_short_table_keeps_its_line_breaks_and_explains_a_mark(world):
    for marked in ([], [ALPHA]):
        table = world.page(relations=[ALPHA], views=[], marked=marked).downloads["relations.tex"].decode()
        assert ("does not agree with other numbers" in table) == bool(marked)
        # LaTeX breaks a line only in a paragraph's column.
        assert r"\newline (paper)" in table and r"\begin{tabular}{@{}p{" in table


def test_a_users_own_files_are_not_replaced(cli, tmp_path):
    assert written(cli, tmp_path, IDS[0]) == written(cli, tmp_path, IDS[0])
    found = cli("plot", IDS[0], "--out", tmp_path / "f.svg", "--table", tmp_path / "t.tex", "--json").json
    assert (found["table"], found["references"]) == (str(tmp_path / "t.tex"), str(tmp_path / "t.bib"))
    assert "not a .tex file" in cli("plot", IDS[0], "--out", tmp_path / "f.svg", "--table", tmp_path / "t.bib").err
    own = write(tmp_path / "paper.bib", "mine")
    assert cli("plot", IDS[0], "--out", tmp_path / "g.svg", "--table", tmp_path / "paper.tex").refuses("not written by")
    assert own.read_text() == "mine" and not (tmp_path / "g.svg").exists()


def test_a_long_table_of_a_comparison_breaks_across_pages(world):
    downloads = world.page(select={"measure": "PGA"}, views=["overlay"]).downloads
    table = downloads["relations.tex"].decode()
    assert table.index(r"\begin{longtable}") < table.index(r"\endhead") < table.index("Wald")
    assert b"{wald1999," in downloads["relations.bib"]
