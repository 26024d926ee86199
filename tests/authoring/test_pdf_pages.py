"""A PDF's pages as a person reads them. Typst sets each one, so the right reading is its source."""

import pytest
from conftest import write
from drafts import cells, drafted, equations, pdf
from matplotlib.figure import Figure
from pypdfium2 import PdfDocument

from gmice_atlas.authoring.draft.pdf.glyphs import meaning

PROSE = "Felt reports remain the only record of most earthquakes that struck the basin. "
WHOLE = "I = 1.12 + 2.31*log(PGA) + 0.21*M"
MEANS = [["IV", "20", "0.90"], ["V", "31", "1.35"], ["VI", "12", "1.70"], ["VII", "5", "2.13"]]


@pytest.fixture
def read(cli, tmp_path):
    return lambda source: drafted(cli, tmp_path, source, "paper.pdf")


def table(rows, head=("MMI", "N", "log PGA"), options=""):
    listed = ", ".join(f"[{cell}]" for row in ([head] if head else []) + rows for cell in row)
    return f"\n#table(columns: {len(rows[0])}, stroke: none, column-gutter: 1em, {options}{listed})\n"


@pytest.mark.parametrize(
    "numbering",
    [
        'numbering: "1"',
        'numbering: "1", number-margin: right, number-clearance: 4pt',
        "numbering: n => text(6pt, str(n + 95)), number-clearance: 3pt",
        "numbering: n => if calc.rem(n, 2) == 0 { str(n) }",
    ],
)
def test_line_numbers_join_no_equation(read, numbering):
    found = read(
        f"#set par(justify: true)\n#set par.line({numbering})\n{PROSE * 6} So I = 3.41 log PGA − 1.2 #linebreak(justify: true)"
        f"for the basin, and I = 2.13 log PGV + \\ 3.4 for the hills. {PROSE * 6}"
    )
    assert (equations(found), found["unread"]) == (["I = 3.41*log(PGA) - 1.2", "I = 2.13*log(PGV) + 3.4"], [])


def test_a_tables_numbered_rows_are_no_line_numbers(read):
    rows = [[str(number), "Village of the lower valley", f"{number}.5"] for number in range(1, 7)]
    assert cells(read(PROSE * 3 + "\n\nTable 1. Places." + table(rows, ("No.", "Name", "M")))["tables"][0]) == rows


@pytest.mark.parametrize(
    "interruption",
    [
        "#colbreak()",
        "#pagebreak()",
        "#place(bottom, text(8pt)[1 See the 2004 appendix.]) #pagebreak()",
        "#pagebreak() Figure 2. Residuals against 3 distances.\n\n",
        "#pagebreak() Table 1. Means." + table(MEANS),
    ],
)
def test_an_equation_is_followed_past_heads_footers_and_floats(read, interruption):
    page = '#set page(columns: 2, numbering: "1", header: [Orsk and Pell 2021 #h(1fr) 12 Veltria])\n'
    found = read(f"{page}{PROSE * 4} We find \\ I = 1.12 + 2.31 log PGA {interruption} \\+ 0.21 M, where M is known.")
    assert (equations(found), found["unread"]) == ([WHOLE], [])


@pytest.mark.parametrize(
    ("formula", "right"),
    [
        ('I = (log "PGV" + 1.31) / 0.35', "I = (log(PGV) + 1.31)/0.35"),
        ('I = 2 + 3 log "PGA" - log sqrt(R^2 + 36)', "I = 2 + 3*log(PGA) - log(sqrt(R^2 + 36))"),
        ('I = (log_10 "PGV" + 1.31) / 0.35', "I = (log10(PGV) + 1.31)/0.35"),
        ('"PGA" = 10^(0.25 I + 0.25)', "PGA = 10^(0.25*I + 0.25)"),
        ('I = 2 + 3 log (1 + "PGA" / 981)', "I = 2 + 3*log(1 + PGA/981)"),
        ('I = 1.12 &+ 2.31 log "PGA" \\ &+ 0.21 M_w', WHOLE),
        ('I = 2\\,3 log "PGA" + 0\\,92', "I = 2.3*log(PGA) + 0.92"),
    ],
)
def test_displayed_formulas(read, formula, right):
    found = read(f'#set math.equation(numbering: "(1)")\n{PROSE} $ {formula} $ {PROSE}')
    assert [(each["equation"], each["where"]) for each in found["equations"]] == [(right, "eq. 1, p. 1")]


def test_three_cases(read):
    cases = '1 + 2 log "PGA" & "PGA" <= 10, 0.5 + 2.5 log "PGA" & 10 < "PGA" <= 100, 3 log "PGA" - 0.5 & "PGA" > 100'
    found = read(f"{PROSE} $ I = cases({cases.replace('&', '& quad')}) $ {PROSE}")
    assert [(each["equation"], each["condition"]) for each in found["equations"]] == [
        ("I = 1 + 2*log(PGA)", "PGA ≤ 10"),
        ("I = 0.5 + 2.5*log(PGA)", "10 < PGA ≤ 100"),
        ("I = 3*log(PGA) - 0.5", "PGA > 100"),
    ]


def test_what_is_stacked_in_an_unknown_way_is_reported(read):
    found = read(f'{PROSE} $ I = 2.1 + 3.2 log "PGA" + binom(1, 2) $ {PROSE}')
    assert (found["equations"], len(found["unread"])) == ([], 1)


def test_a_numbered_picture_near_intensity_and_motion_is_reported(read):
    display = "\n\n#h(3cm) #box(circle(radius: 4pt)) #h(1fr) (7)\n\n"
    assert "p. 1, what is numbered (7)" in read(f"Intensity follows acceleration as{display}{PROSE}")["unread"][0]
    assert read(f"Intensity falls with distance as{display}{PROSE}")["unread"] == []


def test_a_watermark_and_white_padding_are_not_read(read):
    mark = "#set page(background: rotate(-40deg, text(90pt, gray)[DRAFT 12]))\n"
    rows = [[degree, count, f"{mean}#text(white)[0]"] for degree, count, mean in MEANS]
    found = read(f"{mark}#v(9cm) So I = 3.41 log PGA − 1.2 in the basin.\n\nTable 1. Means.{table(rows)}")
    assert (equations(found), cells(found["tables"][0])) == (["I = 3.41*log(PGA) - 1.2"], MEANS)


@pytest.mark.parametrize(
    "layout",
    [
        "Table 1. Means.{table}",
        "{table}\nTable 1. Means.",
        "Cuadro 1: Medias.{table}",
        "#rotate(-90deg, reflow: true)[Table 1. Means.{table}]",
        "#rotate(90deg, reflow: true)[Table 1. Means.{table}]",
        "{table}",
    ],
)
def test_a_table_without_rules(read, layout):
    (found,) = read(f"{PROSE * 2}\n\n{layout.format(table=table(MEANS))}\n\n{PROSE * 2}")["tables"]
    assert (found["columns"], cells(found)) == (["MMI", "N", "log PGA"], MEANS)


def test_a_heading_covers_its_columns_and_a_cell_may_wrap(read):
    source = """Table 1. Events.
    #table(columns: (2.4cm, 1.5cm, 1.5cm, 1.5cm, 1.5cm), stroke: none, align: center,
      [], table.cell(colspan: 2)[PGA], table.cell(colspan: 2)[PGV], [Event], [mean], [sd], [mean], [sd],
      [First], [5.1], [3], [], [1], [A long name that wraps], [6.0], [7], [2.2], [4], [Last], [4.0], [1], [0.3], [2])"""
    (found,) = read(source)["tables"]
    assert found["columns"] == ["Event", "PGA mean", "PGA sd", "PGV mean", "PGV sd"]
    assert found["rows"][:2] == [["First", "5.1", "3", "", "1"], ["A long name that wraps", "6.0", "7", "2.2", "4"]]


@pytest.mark.parametrize(
    ("overleaf", "sizes"),
    [
        (table(MEANS[2:], head=None), [4]),
        ("Table 1 (continued)" + table(MEANS[2:]), [4]),
        ("Table 2. Others." + table(MEANS[2:]), [2, 2]),
        (table(MEANS[:2]), [2]),
        (table(MEANS[2:], head=("Site", "Depth", "Speed")), [2]),
    ],
)
def test_tables_are_joined_only_if_one_continues_the_other(read, overleaf, sizes):
    found = read(f"{PROSE}\n\nTable 1. Means.{table(MEANS[:2])}#pagebreak()\n{overleaf}\n{PROSE}")
    assert [len(each["rows"]) for each in found["tables"]] == sizes


def test_a_cell_ends_an_equation(read):
    rows = [["Orsk", "I = 0.95 + 2.77 log PGA", "3–8", "0.6"], ["Pell", "I = 4.95 + 2.17 log PGV", "−1.5", "0.5"]]
    found = read("Table 1. Relations." + table(rows, ("Source", "Relation", "Range", "σ")).replace("1em", "0em"))
    assert equations(found) == ["I = 0.95 + 2.77*log(PGA)", "I = 4.95 + 2.17*log(PGV)"]


def test_unread_tables_are_named_and_those_of_no_relation_share_a_line(read):
    picture = "\n\n#rect(height: 4cm)\n\n"
    found = read(f"Table 1. Stations.{picture}Table 2. Mean PGA at each intensity.{picture}Table 3. Events.{picture}")
    assert "the cells of Table 2 (p. 1)" in found["unread"][0]
    assert [each.endswith("Table 1 (p. 1) and Table 3 (p. 1).") for each in found["unread"][1:]] == [True]


def test_a_long_file_is_skimmed_with_progress(cli, tmp_path):
    pages = [PROSE] * 50
    pages[19:21] = [f"{PROSE} \\ I = 1.12 + 2.31 log PGA", f"\\+ 0.21 M, where M is known. {PROSE}"]
    pages[30], pages[40] = f"Table 1. Means.{table(MEANS)}", "Here log denotes the base-10 logarithm."
    outcome = cli("draft", pdf(tmp_path / "manual.pdf", "\n#pagebreak()\n".join(pages)), "--json")
    assert (equations(outcome.json), len(outcome.json["tables"])) == ([WHOLE.replace("log", "log10")], 1)
    assert outcome.err.startswith("Reading pages (") and "of 50 pages" in outcome.json["unread"][0]


def test_pages_that_are_pictures_or_scans_are_named(cli, tmp_path):
    scan = Figure((6, 8))
    scan.add_axes((0, 0, 1, 1), frameon=False, xticks=[], yticks=[]).imshow([[0, 1], [1, 0]], aspect="auto")
    scan.text(0.1, 0.5, "So / = 2,50 Ig(PGA) + 1,89 in the basin.")
    scan.savefig(tmp_path / "scan.pdf")
    with PdfDocument(tmp_path / "scan.pdf") as paper:
        for _ in range(2):
            paper.new_page(*paper[0].get_size())
        paper.save(tmp_path / "paper.pdf")
    found = cli("draft", tmp_path / "paper.pdf", "--json").json
    assert equations(found) == ["I = 2.50*log10(PGA) + 1.89"]
    assert "pages without text (2–3)" in found["unread"][0] and "p. 1 may be scanned" in found["unread"][1]


def with_named_glyphs(path, text, names):
    """A page in a font whose codes from 1 on have these names and no Unicode. `pdfium` mends the missing index."""
    content = f"BT /F 10 Tf 50 700 Td ({text}) Tj ET"
    font = f"/Subtype /Type1 /BaseFont /Own /Encoding << /Differences [1 /{' /'.join(names)}] >>"
    objects = [
        "<< /Type /Catalog /Pages 2 0 R >>",
        "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
        "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 2000 800] /Contents 4 0 R /Resources << /Font << /F 5 0 R >> >> >>",
        f"<< /Length {len(content)} >>\nstream\n{content}\nendstream",
        f"<< /Type /Font {font} /FirstChar 0 /LastChar 127 /Widths [{'500 ' * 128}] >>",
    ]
    body = "".join(f"{number} 0 obj\n{each}\nendobj\n" for number, each in enumerate(objects, 1))
    return write(path, f"%PDF-1.4\n{body}trailer\n<< /Root 1 0 R >>\n%%EOF\n")


@pytest.mark.parametrize("end", ["\3 1.66", "\2 1\3.66", "\2 1.66\3", "\2 \0031.66", "\2 1\00366"])
def test_a_glyph_without_a_meaning_neither_joins_a_number_nor_vanishes(cli, tmp_path, end):
    def found(third):
        path = with_named_glyphs(tmp_path / "p.pdf", f"MMI \1 3.66 log PGA {end}", ["H11505", "H11502", third])
        return cli("draft", path, "--json").json

    assert (found("g77")["equations"], ["◌" in each for each in found("g77")["unread"]]) == ([], [True])
    assert len(found("period" if end.endswith("\00366") else "minus" if end[0] == "\3" else "five")["equations"]) == 1


def test_a_page_of_glyphs_without_a_meaning_is_named(cli, tmp_path):
    path = with_named_glyphs(tmp_path / "p.pdf", "\1\1\1 a " * 50, ["g77"])
    assert "glyphs have no known meaning (1)" in cli("draft", path, "--json").json["unread"][0]


@pytest.mark.parametrize(
    ("font", "code", "name", "claimed", "width", "right"),
    [
        ("MathematicalPi-One", 3, "H11005", "5", 0.83, "="),
        ("MathematicalPi-One", 3, "H99999", "5", 0.83, "◌"),
        ("MathematicalPi-One", 3, None, "2", 0.83, "−"),
        ("MathematicalPi-One", 3, None, "=", 0.83, "="),
        ("Unknown", 3, None, "1", 0.833, "+"),
        ("Unknown", 3, None, "1", 1.0, "◌"),
        ("Unknown", 3, None, "1", 0.5, "1"),
        ("AdvP4C4E74", 188, "onequarter", "¼", 0.77, "="),
        ("AdvP4C4E74", 3, "C0", None, 0.77, "−"),
        ("AdvP4C4E74", 3, None, "7", 0.5, "◌"),
        ("AdvP4C4E51", 58, "colon", ":", 0.28, "."),
        ("AdvP4C4E51", 77, None, "M", 0.9, "M"),
        ("EdwardsGreek", 3, None, "σ", 0.5, "σ"),
        ("AdvTT5235d5a9", 254, None, "þ", 0.5, "+"),
        ("Times-Roman", 254, None, "þ", 0.5, "þ"),
        ("Symbol", 0xA3, None, None, 0.55, "≤"),
        ("SymbolMT", 3, None, "\uf073", 0.6, "σ"),
        ("Own", 3, None, "\uf073", 0.6, "◌"),
        ("CMEX10", 3, "parenleftBig", None, 0.6, "("),
        ("CMEX10", 3, "parenlefttp", None, 0.6, "◌"),
        ("F8", 49, "a49", None, 0, "1"),
        ("Own", 3, None, "ﬁ", 0.5, "fi"),
    ],
)
def test_what_a_glyph_means(font, code, name, claimed, width, right):
    assert meaning(font, code, name, claimed, width) == right


def test_a_colon_from_another_font_is_a_decimal_point(read):
    point = '#text(font: "New Computer Modern")[:]'
    assert equations(read(f"So I = 3{point}66 log PGA − 1{point}66 here.")) == ["I = 3.66*log(PGA) - 1.66"]
    assert equations(read("So I = 3:66 log PGA − 1:66 here.")) == []


def test_a_label_may_wrap_above_its_numbers(read):
    rows = [["First", "5.1", "3"], ["Events of the", "", ""], ["lower valley", "6.0", "7"], ["Last", "4.0", "1"]]
    (found,) = read("Table 1. Events." + table(rows, ("Event", "M", "N")))["tables"]
    assert found["rows"][1] == ["Events of the lower valley", "6.0", "7"]


def test_progress_on_a_terminal(cli, tmp_path, monkeypatch):
    path = pdf(tmp_path / "manual.pdf", "Text. #pagebreak()\n" * 45 + "So I = 3.41 log PGA − 1.2 here.")
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    outcome = cli("draft", path, "--json")
    assert (len(outcome.json["equations"]), "Reading pages" in outcome.err) == (1, True)


def test_printers_black_is_read_and_printers_white_is_not(read):
    hidden = "#text(cmyk(0%, 0%, 0%, 0%))[7]"
    found = read(f"#set text(fill: cmyk(0%, 0%, 0%, 100%))\n{PROSE} So I = 3.41 log PGA − 1.2{hidden} in the basin.")
    assert equations(found) == ["I = 3.41*log(PGA) - 1.2"]
