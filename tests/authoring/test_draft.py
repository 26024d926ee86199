"""`draft`, on a made-up manuscript in each format and on the founding papers."""

import http.server
import subprocess
import threading
import zipfile

import pytest
import yaml
from conftest import write
from drafts import drafted, pdf
from matplotlib.figure import Figure
from pytest import approx

import gmice_atlas
from gmice_atlas.files.installed import PANDOC
from gmice_atlas.relation import gmice_of

MARKDOWN = r"""# Results

Intensity decays as $I = 1.5 M - 3.2 \log R + 4$, and $\log PGA = 0.3 M - \log R$. With $n = 251$ pairs we find

$$I_{MCS} = 1.78 + 1.55 \log_{10} PGA \quad (3)$$

where PGA is in cm/s². For velocity, I~MCS~ = 3.78 + 1.47 log~10~ PGV − 0.12 (log~10~ PGV)^2^ fits the data well.

Table 2. Mean motion at each degree

| I      | N  | PGA (cm/s²) |
|--------|----|-------------|
| III    | 12 | 3.9         |
| III–IV | 9  |             |
| IV     | 31 | −11.20      |

The end.
"""
TYPST = """#set page(columns: 2, height: 12cm)
#set par(justify: true)
Intensity decays as $I = 1.5 M - 3.2 log R + 4$. With $n = 251$ pairs we find
$ I_"MCS" = 1.78 + 1.55 log_10 "PGA" quad (3) $
where PGA is in cm/s². For velocity, I#sub(typographic: false)[MCS] = 3.78 + 1.47 log#sub(typographic: false)[10] PGV − 0.12
(log#sub(typographic: false)[10] PGV)#super(typographic: false)[2] fits the data well.
#colbreak()
Table 2. Mean motion at each degree
#table(columns: 3, [I], [N], [PGA (cm/s²)], [III], [12], [3.9], [III–IV], [9], [], [IV], [31], [−11.20])
The end.
"""
EQUATIONS = ["I = 1.78 + 1.55*log10(PGA)", "I = 3.78 + 1.47*log10(PGV) - 0.12*log10(PGV)^2"]


def manuscript(folder, suffix):
    path = folder / f"paper.{suffix}"
    if suffix == "pdf":
        return pdf(path, TYPST)
    if suffix == "md":
        return write(path, MARKDOWN)
    target = {"tex": ["latex"], "txt": ["plain"], "html": ["html", "--mathml"]}.get(suffix, [suffix])
    text = MARKDOWN.replace("~MCS~", "_MCS") if suffix == "txt" else MARKDOWN
    subprocess.run([PANDOC, "--quiet", "-s", "-o", path, "-t", *target], input=text.encode(), check=True)
    return path


@pytest.mark.parametrize("suffix", ["md", "txt", "tex", "html", "docx", "pdf"])
def test_every_format(cli, tmp_path, suffix):
    found = cli("draft", manuscript(tmp_path, suffix), "--json").json
    assert ([each["equation"] for each in found["equations"]], found["unread"]) == (EQUATIONS, [])
    assert [(each["unit"], each["scale"]) for each in found["equations"]] == [("cm/s2", "MCS"), (None, "MCS")]
    assert found["equations"][0]["where"].startswith("eq. 3, ")
    (table,) = found["tables"]
    assert (table["where"], table["columns"][:2], table["title"]) == (
        "Table 2",
        ["I", "N"],
        "Mean motion at each degree",
    )
    assert [[cell.replace("−", "-") for cell in row] for row in table["rows"]] == [
        ["III", "12", "3.9"],
        ["III–IV", "9", ""],
        ["IV", "31", "-11.20"],
    ]


def test_the_loader_names_each_blank_and_then_loads(cli, tmp_path):
    text = "We get MMI = (3.5 ± 0.2) log PGA − 1,0 (σ = 0.7).\n"
    path = tmp_path / "data/relations/mine.yaml"
    assert (
        cli("draft", write(tmp_path / "paper.txt", text.replace("3.5 ± 0.2", "3,5 ± 0,2")), "--write", path).status == 0
    )
    written, outcome = path.read_text("utf-8"), cli("check", "--project", tmp_path)
    named = [(int(line.split(":")[2]), line.split("'")[1]) for line in outcome.err.splitlines()]
    assert [key for _, key in named] == ["log", "unit", "valid"]
    assert all(written.splitlines()[line - 1].strip().startswith(f'{key}: "???"') for line, key in named)
    assert cli("draft", tmp_path / "paper.txt", "--write", path).refuses("exists already")
    assert path.read_text("utf-8") == written
    for value in ("10", "gal", "IV-VIII"):
        written = written.replace('"???"', value, 1)
    write(path, written)
    relation = gmice_atlas.load(tmp_path)["mine/pga"]
    assert (
        relation.intensity(100),
        relation.scale,
        float(relation.sigma),
        gmice_of(relation).equations.constants[0].error,
    ) == (
        approx(6),
        "MMI",
        0.7,
        0.2,
    )


def test_segments_with_conditions_load_as_one_relation(cli, tmp_path):
    text = r"""\documentclass{article}\newcommand{\pga}{\mathrm{PGA}}\begin{document}
    Throughout, log denotes the base-10 logarithm.
    \begin{equation} MMI = \begin{cases} 1.78 + 1.55 \log \pga & 0 \le \log \pga \le 1.57 \\
      -1.60 + 3.70 \log \pga & \text{for } 1.57 < \log \pga \le 3 \end{cases} \end{equation}
    where PGA is the peak acceleration in gal. \end{document}"""
    assert cli("draft", write(tmp_path / "p.tex", text), "--write", tmp_path / "data/relations/mine.yaml").status == 0
    relation = gmice_atlas.load(tmp_path)["mine/pga"]
    assert (relation.intensity([10, 100]), relation.valid_motion) == (approx([3.33, 5.8]), approx((1, 1000)))


@pytest.mark.parametrize(
    ("text", "equation"),
    [
        ("so I = 2.1 log PGV + 3.4, a line.", "I = 2.1*log(PGV) + 3.4"),
        ("I = 2.1 log PGV + 3.4 a relation that", "I = 2.1*log(PGV) + 3.4"),
        ("I = 2.1 log PGV + 3.4    (12)", "I = 2.1*log(PGV) + 3.4"),
        ("I = 2.1 log PGV + 3.4 ± 0.5 for Italy", "I = 2.1*log(PGV) + 3.4"),
        ("I = 2.1 log PGV + 3.4\nPGV is the peak", "I = 2.1*log(PGV) + 3.4"),
        ("I = 2.1 log PGV + 3.4\n3 Results", "I = 2.1*log(PGV) + 3.4"),
        ("I = 2.1\nlog PGV\n+ 3.4.", "I = 2.1*log(PGV) + 3.4"),
        ("I = 3.4 + 2.1 log PGV   log PGV ≤ 0.5", "I = 3.4 + 2.1*log(PGV)"),
        ("*I* = 2.1*ln(PGV) + 0.3*Mw - 0.002 R.", "I = 2.1*ln(PGV) + 0.3*M - 0.002*R"),
        ("Then log PSA(0.3 s) = −1.6 + 4.4 log I_EMS holds.", "log(SA) = -1.6 + 4.4*log(I)"),
        ("PGA(g) = 0.03·1.6^(I−5).", "PGA = 0.03*1.6^(I - 5)"),
        ("I = 2.365 e^(0.502 Log PGA)", "I = 2.365*exp(0.502*log(PGA))"),
        ("I = 1.2 + 1.4 lg PGA + 1.7 lg PGV", "I = 1.2 + 1.4*log10(PGA) + 1.7*log10(PGV)"),
        ("log a = 0.3 I + 0.014 is older", "log(Y) = 0.3*I + 0.014"),
        ("log a_v = 0.3 I - 0.18 (4)\nPGA is another name.", "log(Y) = 0.3*I - 0.18"),
        ("So I\n= 3.4 + 2.1 log PGV.", "I = 3.4 + 2.1*log(PGV)"),
        ("I = 1.1+2.3logPGA-0.4logR.", "I = 1.1 + 2.3*log(PGA) - 0.4*log(R)"),
        ("I = 1 + 2 lg PGA - lg sqrt(R^2 + 6^2).", "I = 1 + 2*log10(PGA) - log10(sqrt(R^2 + 6^2))"),
        ("Получено I = 2,41 lg PGA +\n+ 1,95, где PGA в см/с².", "I = 2.41*log10(PGA) + 1.95"),
        (
            "".join(
                f"{n} {line}\n"
                for n, line in enumerate(["We", "now", "find", "I = 3.4 +", "2.1 log PGV", "for the", "Alps."], 41)
            ),
            "I = 3.4 + 2.1*log(PGV)",
        ),
    ],
)
def test_equations_in_running_text(cli, tmp_path, text, equation):
    assert [each["equation"] for each in drafted(cli, tmp_path, text)["equations"]] == [equation]


@pytest.mark.parametrize(
    "text",
    [
        "I = 3 log PGA/981 + 2",
        "I = 1 + 3 log PGA + 0.2 (log PGA)2",
        "I = 1 + 3 log PGA + 0.5 depth, where",
        "I = 1 + 3 log PGA + 0.5 depth where it",
        "I = 1 + 3 log PGA + 0.5 sin(M)",
        "I = 1 + 3 log PGA + 2 log PGV/981",
        "I = 1 + 3 log PGA + 2.5 ± 0.1 max(M, 5)",
        "I = 1 + 3 log PGA 1.66",
        "I = 3 log PGA - 1, 66",
        "I = 3 log PGA + 5.21² in another.",
        "I = 3 log PGA + 1.◌6",
        r"$$I = 1.1 + 3 \log PGA + \begin{cases} 0.2 \\ 0.4 \end{cases}$$",
        "MMI = max(1, 3.1 log PGA - 0.7)",
        "2.2 log PGA + 1.1 = MMI",
        "MMI 3.71 1.84 log PGV",
        "CDI = 2.7 + 1.9 log PGV",
        "y = 2.85x + 0.73, with y the intensity and x the logarithm of acceleration.",
    ],
)
def test_an_equation_that_cannot_be_read_whole_is_reported_and_not_cut_short(cli, tmp_path, text):
    found = drafted(cli, tmp_path, text)
    assert (found["equations"], len(found["unread"])) == ([], 1)


@pytest.mark.parametrize(
    "text",
    [
        "At I = 7, PGA = 120 cm/s².",
        "ΔI = 0.5 log PGA.",
        "I0 - I = 3 log R.",
        "log PGV = 0.9 log PGA - 1.",
        "σ_I = 0.1 log PGA.",
        "Intensity follows PGA, and log PGA = 0.31 M - 1.2 log R + 0.8.",
        "Intensity follows PGA, and log PGV = 0.91 log PGA - 1.1.",
        "Intensity follows PGA, and I_EMS = 0.91 I_MCS + 0.2.",
        "dI = 0.5 log PGA.",
        "Cost rises as y = 2.85x + 0.73.",
    ],
)
def test_other_equations_are_left_out(cli, tmp_path, text):
    assert drafted(cli, tmp_path, text) == {"equations": [], "tables": [], "comparisons": [], "unread": []}


def test_files_that_cannot_be_read(cli, tmp_path):
    Figure().savefig(tmp_path / "scan.pdf")
    assert cli("draft", tmp_path / "scan.pdf").refuses("scan.pdf", "probably a scan", "OCR")
    for content, words in [
        (b"%PDF-1.4 rubbish", "damaged or locked PDF"),
        (b"PK\x03\x04x", "damaged Word"),
        (b"\xd0\xcf\x11\xe0", "old .doc"),
        (b"", "holds no text"),
        (rb"\documentclass{x}\begin{document}\begin{a", "cannot be read"),
    ]:
        assert cli("draft", write(tmp_path / "paper", content)).refuses(words)
    with (tmp_path / "large.txt").open("wb") as file:
        file.truncate(51 << 20)
    assert cli("draft", tmp_path / "large.txt").refuses("limit of 50 MiB")


def test_nothing_that_a_manuscript_includes_or_links_to_is_read(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("other.tex", "other.sty", "other.html"):
        write(tmp_path / name, "$I = 9.99 + \\log PGA$\n")
    requests = []

    class Handler(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            requests.append(self.path)

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.01}, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}/other.html"
        page = drafted(
            cli,
            tmp_path,
            f'<p>Text.</p><iframe src="{address}"></iframe><iframe src="other.html"></iframe><img src="{address}">',
            "p.html",
        )
        server.shutdown()
    latex = drafted(
        cli,
        tmp_path,
        f"\\usepackage{{other}}Text. \\lstinputlisting{{other.tex}}\n\\input{{{tmp_path}/other.tex}}\n\\include{{other}}",
        "p.tex",
    )
    assert (page["equations"], latex["equations"], requests) == ([], [], [])
    assert latex["unread"][-1] == "Not read: the included file other. Draft it by itself."


def test_a_manuscripts_text_stays_text_in_the_file(cli, tmp_path):
    cells = ["a: b", "#x", '"q', "*star", "[1", "null", "- 1", "!!tag", "~", "{"]
    text = "Table 1. &title: #\n" + "".join(f"{cell}\t{number}\n" for number, cell in enumerate(cells))
    table = yaml.load(
        cli("draft", write(tmp_path / "a: #b.txt", f"{text[:19]}name\tn\n{text[19:]}")).out, yaml.BaseLoader
    )["tables"]["table1"]
    assert ([row[0] for row in table["rows"]], table["title"]) == (cells, "&title: #")


@pytest.mark.parametrize(
    ("paper", "equations"),
    [
        (
            "wald1999",
            [
                "I = 3.66*log(PGA) - 1.66",
                "I = 3.47*log(PGV) + 2.35",
                "I = 2.20*log(PGA) + 1.00",
                "I = 2.10*log(PGV) + 3.40",
            ],
        ),
        ("constantin2021", ["I = 0.169 + 3.51*log(PGA)", "I = 4.16 + 3.04*log(PGV)"]),
    ],
)
def test_the_founding_papers_equations(cli, shared, paper, equations):
    assert [
        each["equation"] for each in cli("draft", shared(f"papers/{paper}.txt"), "--json").json["equations"]
    ] == equations


def test_the_founding_papers_tables(cli, shared, catalogue):
    tables = {
        table["where"]: table for table in cli("draft", shared("papers/tselentis2008.txt"), "--json").json["tables"]
    }
    assert tables["Table 2"]["rows"] == catalogue.source("tselentis2008").tables["means"].rows
    # Table 1 has 89 earthquakes and a row of totals, on two pages.
    assert (len(tables["Table 1"]["rows"]), len(tables["Table 3"]["rows"])) == (90, 12)
    assert tables["Table 3"]["rows"][3:5] == [["PGV (cm/sec)", "b_0", "3.300", "0.199"], ["", "b_1", "3.358", "0.335"]]


@pytest.mark.parametrize("side", ["above", "below"])
def test_captions_go_to_the_side_that_the_paper_uses(cli, tmp_path, side):
    """The caption between the two tables is near both."""
    parts = [["Table 1. Accelerations.", "I\tPGA\nV\t46\nVI\t100"], ["Table 2. Velocities.", "I\tPGV\nV\t4.6\nVI\t10"]]
    text = "\n\n".join(part for both in parts for part in (both if side == "above" else both[::-1]))
    found = cli("draft", write(tmp_path / "paper.txt", text + "\n"), "--json").json["tables"]
    assert [(table["where"], table["columns"][1]) for table in found] == [("Table 1", "PGA"), ("Table 2", "PGV")]


def test_a_caption_on_each_side_of_one_table_is_taken_from_above(cli, tmp_path):
    text = "Table 1. Ours.\n\nI\tPGA\nV\t46\nVI\t100\n\nTable 2. A picture.\n"
    found = cli("draft", write(tmp_path / "paper.txt", text), "--json").json
    assert ([table["where"] for table in found["tables"]], len(found["unread"])) == (["Table 1"], 1)


def test_each_unread_equation_of_one_paragraph_is_listed(cli, tmp_path):
    found = drafted(cli, tmp_path, "Either MMI = max(1, 3.1 log PGA), or else MMI = min(9, 2.1 log PGV) holds.")
    assert ["max" in found["unread"][0], "min" in found["unread"][1]] == [True, True]


@pytest.mark.parametrize("condition", ["M < 5", "log PGA ≤ log PGA(I5)"])
def test_a_condition_that_is_not_understood_is_reported(cli, tmp_path, condition):
    found = drafted(cli, tmp_path, f"I = 2.0 + 2.1 log PGA for {condition}. That is all.")
    assert [each["condition"] for each in found["equations"]] == [None]
    assert found["unread"] == [f"Not read: “{condition}”, after the equation at line 1, may limit where it holds."]


def test_facts_after_an_equation_come_in_any_order(cli, tmp_path):
    (found,) = drafted(cli, tmp_path, "I = 2.5 + 1.6 log PGA, R² = 0.97, σ = 0.35, for V ≤ I ≤ IX (4a)")["equations"]
    assert (found["sigma"], found["condition"], found["where"]) == ("0.35", "V ≤ I ≤ IX", "eq. 4a, line 1")


@pytest.mark.parametrize(("first", "second"), [("≤", ">"), ("<", "≥"), ("≥", "<"), (">", "≤")])
def test_otherwise_is_the_opposite_of_the_case_before(cli, tmp_path, first, second):
    text = f"I = 2.2 + 1.6 log PGA if log PGA {first} 1.6\nI = -1.3 + 3.8 log PGA otherwise."
    assert drafted(cli, tmp_path, text)["equations"][1]["condition"] == f"log PGA {second} 1.6"


@pytest.mark.parametrize("end", ["</td>", ""])
def test_an_html_heading_over_two_rows(cli, tmp_path, end):
    head = "<tr><th rowspan=2>MMI</th><th colspan=2>log PGA</th></tr><tr><th>mean</th><th>sd</th></tr>"
    body = f"<tr><td>IV{end}<td>1.0{end}<td>0.3{end}<tr><td>V{end}<td>1.4{end}<td>0.2{end}"
    (table,) = drafted(cli, tmp_path, f"<table>{head}{body}</table>", "paper.html")["tables"]
    assert (table["columns"], table["rows"][1]) == (["MMI", "log PGA mean", "log PGA sd"], ["V", "1.4", "0.2"])


def test_a_closing_plus_minus_is_offered_and_not_taken_for_sigma(cli, tmp_path):
    text = cli("draft", write(tmp_path / "paper.txt", "I = 2.5 lg PGA + 1.89 ± 0.6 (4)")).out
    assert "# eq. 4, line 1 ends in ± 0.6." in text and "sigma:" not in text


def test_a_code_page_that_is_named_is_used(cli, tmp_path):
    text = (
        "I = 1.50 + 2.50 log10 PGA (1)\n\nTable 1. Σταθμοί\nΘέση\tI\tPGA\nΒόλος\t7\t100\nΛάρισα\t6\t50\nΆρτα\t5\t20\n"
    )
    found = cli("draft", write(tmp_path / "paper.txt", text.encode("cp1253")), "--encoding", "cp1253", "--json").json
    assert found["tables"][0]["rows"][0] == ["Βόλος", "7", "100"]


def test_a_soft_hyphen_parts_no_word(cli, tmp_path):
    paper = write(tmp_path / "paper.txt", "I = 1.50 + 2.50 log10 P\u00adGA (1)")
    assert [each["equation"] for each in cli("draft", paper, "--json").json["equations"]] == [
        "I = 1.50 + 2.50*log10(PGA)"
    ]


def test_a_line_break_in_html_parts_an_equation_from_the_words_after_it(cli, tmp_path):
    path = write(tmp_path / "p.html", "<p>MMI = 1.20 + 2.50 log10(PGA)<br>where PGA is in cm/s2.</p>")
    (found,) = cli("draft", path, "--json").json["equations"]
    assert (found["equation"], found["unit"]) == ("I = 1.20 + 2.50*log10(PGA)", "cm/s2")


@pytest.mark.parametrize("formula", [r"$I = 1.20 + \frac{2.50 \log PGA$", "I = 1.20 + 2.50 log ξ_q@"])
def test_an_equation_that_cannot_be_made_out_is_listed(cli, tmp_path, formula):
    path = write(tmp_path / "p.md", f"The intensity follows from the acceleration:\n\n{formula}\n\nIt holds well.\n")
    found = cli("draft", path, "--json").json
    assert (found["equations"], len(found["unread"])) == ([], 1)


@pytest.mark.parametrize(("printed", "unit"), [("см/с", "cm/s"), ("м/сек", "m/s")])
def test_a_cyrillic_unit_of_velocity(cli, tmp_path, printed, unit):
    (found,) = drafted(cli, tmp_path, f"Получено I = 2,41 lg PGV + 4,95, где PGV в {printed}.")["equations"]
    assert found["unit"] == unit


def test_objects_in_a_word_file_are_told_of_as_unread(cli, tmp_path):
    with zipfile.ZipFile(path := manuscript(tmp_path, "docx"), "a") as archive:
        archive.writestr("word/embeddings/oleObject1.bin", b"")
    (unread,) = cli("draft", path, "--json").json["unread"]
    assert "MathType" in str(unread)
