"""What a source file can say. The right results of tests/cases stand at the top of each file."""

import contextlib
import copy
import json
import math
import random

import pytest
import yaml
from conftest import DRAFT, ROOT, follow_schema, write
from pytest import approx
from world import ALPHA, ends, figure, names, rows_of, source

from gmice_atlas import AtlasError
from gmice_atlas.pages.json_schemas import schemas
from gmice_atlas.relation import Relation, gmice_of
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.source import Source


@pytest.mark.parametrize(
    ("name", "motion", "more", "degree"),
    [
        ("05", 100, {}, 6.45),
        ("06", 100, {}, 5.80),
        ("06", 10, {}, 3.33),
        ("07", 100, {}, 5.91),
        ("09", 0.0768 * 980.665, {}, 7),
        ("12", 10, {}, 6.09),
        ("15", 100, {}, 5.80),
        ("16", 100, {}, 6.49),
        ("17", 200, {"PGV": 20}, 6.80),
        ("18", 100, {}, 2.365 * math.exp(1.04)),
        ("19", 2000, {}, 10),
        ("20", 100, {}, 4.88),
        ("manuscript-bilinear", 100, {}, 5.80),
        ("manuscript-exponential", 100, {}, 6.45),
        ("manuscript-code", 0.03 * 980.665, {}, 5),
    ],
)
def test_the_cases_load_unedited(case, name, motion, more, degree):
    assert case(name)["case/pga"].intensity(motion, **more) == approx(degree, abs=0.005)


def test_the_manuscripts_other_relations(case):
    bilinear = case("manuscript-bilinear")["case/pga-mr"]
    assert bilinear.intensity(100, M=6, R=10) == approx(5.8 - 0.91 + 1.02 - 1.02)
    assert (bilinear.parameters["M"].range, bilinear.in_range(100, M=6, R=[500, 501]).tolist()) == (
        (3, 7.3),
        [True, False],
    )
    assert case("manuscript-code")["case/both"].intensity(200, PGV=20) == approx(6.80, abs=0.005)
    exponential = case("manuscript-exponential")
    assert exponential["case/pga-inverse"].motion(6) == approx(10 ** (-1.61 + 4.367 * math.log10(6)))
    assert (str(exponential["case/sa03"].sigma), exponential["case/pga-inverse"].sigma.of) == (
        "0.12 ± 0.01 in intensity (kind not stated)",
        "log10 motion",
    )
    assert gmice_of(exponential["case/pga"]).means.intensity[:3] == [3, 3.5, 4]


def test_show_prints_how_the_equation_was_understood(cli, case):
    lines = cli("show", "case/pga", "--project", case("05")._catalogue.project.root).out.splitlines()
    assert "typed          I_MCS = 2.365 e^(0.502 Log PGA)" in lines
    assert "understood as  I = 2.365*exp(0.502*log10(PGA))" in lines


@pytest.mark.parametrize(
    ("valid", "degrees", "motions"),
    [
        ("3 ≤ I ≤ 9", (3, 9), (None, None)),
        ("IX >= MMI >= III", (3, 9), (None, None)),
        ("MMI V–VIII", (5, 8), (None, None)),
        (r"$V \leq I_{mm} \leq VIII$", (5, 8), (None, None)),
        ("I > 4,5", (4.5, None), (None, None)),
        ("≤ VIII", (None, 8), (None, None)),
        ("V+", (5, None), (None, None)),
        ("0.5–900 cm/s²", (None, None), (0.5, 900)),
        ("0.01 g < PGA < 0.5 g", (None, None), (9.80665, 490.3325)),
        ("−1 ≤ log10 PGA ≤ 2", (None, None), (0.1, 100)),
        ("from 5 to 50 gal", (None, None), (5, 50)),
        ("IV-VIII, PGA ≤ 300", (4, 8), (None, 300)),
        (["from IV", "up to 3 m/s2"], (4, None), (None, 300)),
    ],
)
def test_ranges_as_printed(world, valid, degrees, motions):
    world.add(paper=source("Paper", valid=valid))
    relation = world.atlas["paper/pga"]
    assert (relation.valid, relation.valid_motion) == (Range(*degrees), approx(motions))


def test_a_range_of_motion_limits_flags_curves_and_differences(cli, case, world):
    atlas = case("10")
    assert atlas["case/pga"].in_range([0.4, 0.5, 900, 2000]).tolist() == [False, True, True, False]
    assert atlas["case/pga"].in_range(intensity=[6.3, 6.4]).tolist() == [True, False]
    rows = cli("convert", "case/pga", 100, 2000, "--project", atlas._catalogue.project.root, "--json").json
    assert [(row["in_range"], row["valid"]) for row in rows] == [(True, "0.5–900 cm/s²"), (False, "0.5–900 cm/s²")]
    ids = world.add(
        paper=source("Paper", valid="5 ≤ PGA ≤ 2000"), capped=source("Capped", valid=["III-IX", "PGA ≤ 50"])
    )
    drawn = figure(world.page(relations=ids), "overlay")
    assert [ends(line)[1::2] for line in drawn.chart.panels[0].marks] == [approx([5, 2000]), approx([10, 50])]
    assert "states no range" not in drawn.caption
    found = world.atlas.diff("capped/pga", "gamma2010/pga")
    assert (found.overlap, list(found.motion_ratios)) == (approx((10, 50)), [4, 5])


def test_digitised_points(cli, world):
    ids = world.add(paper=source("Paper", None, None, unit="m/s2", points=[["VIII", 10], [4, 0.1], [7, 1]]))
    relation = world.atlas["paper/pga"]
    assert relation.intensity([9, 10, 10**1.5, 1000, 1001], outside="allow") == approx(
        [math.nan, 4, 5.5, 8, math.nan], nan_ok=True
    )
    assert relation.motion([7.5, 8.1], outside="allow") == approx([10**2.5, math.nan], nan_ok=True)
    page = world.page(relations=[*ids, ALPHA])
    assert names(figure(page, "overlay").chart.panels[0]) == ["Paper (digitised)", "Alpha"]
    assert rows_of(page.downloads["curves.csv"])[0]["origin"] == "digitised"
    # Against I = 3x the difference is 1 up to x = 2, and then falls to -1.
    found = world.atlas.diff(*ids, ALPHA)
    assert (found.mean, found.crossings, found.caveats) == (
        approx(0.5),
        approx([10**2.5]),
        ["paper/pga is digitised from a figure"],
    )
    assert "digitised" in cli("convert", *ids, 100, "--project", world.folder).out
    assert set(world.atlas.check("paper")["status"]) == {"agrees"}
    world.add(paper=source("Paper", None, None, points=[[4, 10], [5, 9]]))
    assert cli("list", "--project", world.folder).refuses("does not rise from [4, 10] to [5, 9]")


def test_a_files_own_measure(cli, world):
    measures = {"EPA": {"unit": "m/s2", "meaning": "effective peak acceleration"}, "Ic": "cm^1.5/s^2.5"}
    others = {"ic": {"measure": "Ic", "equation": "I = 2*log10(Ic)"}}
    world.add(
        paper=source(
            "Paper", "I = 6 + 3*log10(EPA)", measure="EPA", unit=None, others=others, top={"measures": measures}
        )
    )
    atlas = world.atlas
    assert (
        atlas["paper/pga"].intensity(100),
        atlas["paper/pga"].motion(6, "g"),
        atlas["paper/ic"].motion(6),
    ) == approx((6, 0.101972, 1000), rel=1e-5)
    assert figure(world.page(select={"measure": "Ic"}), "overlay").chart.panels[0].y.label == "Ic (cm^1.5/s^2.5)"
    assert cli("convert", "Ic", 1000, "--project", world.folder, "--json").json[0]["intensity"] == approx(6)
    assert cli("convert", "paper/ic", 1, "--unit", "g", "--project", world.folder).refuses("not a unit of Ic")


def test_a_second_motion_is_set_in_the_standard_unit_and_scored_from_its_column(cli, world):
    equation = "I = 9 + 2*log10(PGA) + log10(PGV)"
    ids = world.add(paper=source("Paper", equation, measure=["PGA", "PGV"], unit=["g", "m/s"]))
    assert world.atlas["paper/pga"].motion(6, PGV=10) == approx(98.0665)
    path = write(world.folder / "t.csv", "I,PGA (g),PGV (m/s)\n7,0.1,0.1\n8,0.1,1\n5,0.1,\n")
    found = cli("score", path, "--relation", *ids, "--project", world.folder, "--json").json
    assert (found["pairs"], found["relations"][0]["bias"]) == (2, approx(1))


ROWS = [["III", "12", "0.59 ± 0.1"], ["III–IV", "9", "-0.65"]]


@pytest.mark.parametrize(
    "text",
    [
        "III\t12\t0.59 ± 0.1\nIII–IV\t9\t-0.65\n",
        "I\tN\tLog PGA\n\nIII\t12\t0,59 ± 0,1\t\nIII–IV\t9\t-0,65\n",
        "III 12 0.59 ± 0.1\nIII–IV 9 -0.65",
        "III     12   0.59 ± 0.1\nIII–IV   9  -0.65",
        "III;12;0,59 ± 0,1\nIII–IV;9;-0,65",
        "III, 12, 0.59 ± 0.1\nIII–IV, 9, -0.65",
        "| I | N | Log PGA |\n|---|--:|---|\n| III | 12 | 0.59 ± 0.1 |\n| III–IV | 9 | -0.65 |",
        "\\begin{tabular}{lrr}\n\\hline\nIII & 12 & $0.59 \\pm 0.1$ \\\\ % first\nIII--IV & 9 &\n $-0.65$ \\\\\n\\hline\n\\end{tabular}",
    ],
)
def test_pasted_tables(world, text):
    world.add(
        paper=source(
            "Paper", top={"tables": {"t": {"where": "Table 1", "columns": ["I", "N", "Log PGA"], "rows": text}}}
        )
    )
    assert world.catalogue.source("paper").tables["t"].rows == ROWS


def test_a_pasted_row_of_the_wrong_length_is_named_by_its_line(cli, case, draft):
    assert case("13")._catalogue.source("case").tables["bins"].rows[1] == ["III–IV", "9", "0.65"]
    text = DRAFT + "tables:\n  t:\n    rows: |\n      I N x\n      III 12 0.59\n\n      IV 0.65\n"
    assert cli("list", "--project", draft(text)).refuses("draft.yaml:17: the row has 2 cells for 3 columns")


def test_means_follow_the_files_log_and_skip_empty_cells(world):
    table = {"where": "Table 1", "rows": "I\tx\nIV\t2.302585\nV\t–\nVI\t4.60517"}
    means = {"table": "t", "intensity": "I", "log_motion": "x"}
    world.add(paper=source("Paper", means=means, top={"log": "e", "tables": {"t": table}}))
    found = world.catalogue["paper/pga"].means
    assert (found.intensity, found.log_motion) == ([4, 6], approx([1, 2]))


SEVERAL = """\
format: 1
label: Several
scale: MMI
evidence: paper
log: 10
relations:
  each:
    for_each_row: c
    segments: [I = a + b log Y for log Y ≤ t, I = a + b t + 4 (log Y − t)]
    sigma: {column: σ}
  pgv: {evidence: abstract}
  turned:
    {measure: PGV, unit: cm/s, equation: I = a + b log PGV, coefficients: {table: turned, column: PGV, a: 1}}
tables:
  c:
    rows: |
      Y                  a   b          t  σ
      PGA (cm/s²)        1   2.0 ± 0.1  2  0.7
      PGV (m/s)          7   1.5        0  -
      PSA(0.3 s) (g)     8   3          0  0.8
  turned: {columns: [name, PGA, PGV], rows: [[a, 9, 9], [b, 9, 5]]}
"""


def test_one_equation_serves_each_row_of_a_table(draft):
    relations = {name: Relation(each) for name, each in Catalogue.of(draft(SEVERAL)).source("draft").relations.items()}
    assert list(relations) == ["pga", "pgv", "sa0.3", "turned"]
    assert [relation.intensity(10) for relation in relations.values()] == approx(
        [3, 5.5, 8 + 3 * math.log10(10 / 980.665), 6]
    )
    assert relations["pga"].intensity(1000) == approx(9)
    assert [(r.evidence, r.sigma and float(r.sigma)) for r in relations.values()][:3] == [
        ("paper", 0.7),
        ("abstract", None),
        ("paper", 0.8),
    ]


def test_a_row_for_another_measure_is_refused(case):
    with pytest.raises(AtlasError, match="these are the coefficients for PGV, but `measure` is PGA"):
        case("20", ("row: PGA", "row: PGV"))


def test_a_sigma_for_each_direction(case, cli):
    for name in ("14", "manuscript-bilinear"):
        atlas = case(name)
        assert [(float(sigma), sigma.of) for sigma in atlas["case/pga"].sigmas] == [
            (0.73, "intensity"),
            (0.39, "log10 motion"),
        ]
    assert "0.39 in log10 motion" in cli("show", "case/pga", "--project", atlas._catalogue.project.root).out


def test_an_open_top_band(case):
    assert case("19").table().loc["case/pga", "definition"] == "IX: 0.156–0.249; X+: from 0.250"


@pytest.mark.parametrize(
    ("method", "caveat"),
    [
        ("Orthogonal distance regression (ODR)", None),
        ("Deming", None),
        ("nonlinear least squares", "least-squares fit"),
        ("non-orthogonal OLS", "least-squares fit"),
        ("Bayesian inference", "is not known to be reversible"),
    ],
)
def test_a_method_in_the_papers_words(world, method, caveat):
    found = (
        world.add(paper=source("Paper", method=method)) and world.atlas.diff("paper/pga", ALPHA).motion_ratio_caveats
    )
    assert [caveat in text for text in found] == ([True] if caveat else [])


BROKEN = """\
format: 1
label: Broken
scale: MMMI
evidence: paper
cite: nobody
parameters:
  M: {range: 7-3}
relations:
  pga:
    measure: PGA
    unit: cm/s
    equation: I = a + 3 log PGA
    vaild: IV-VIII
    sigma: -1
  pgv:
    measure: PGW
    unit: cm/s
    segments:
      - equation: I = 2 log10 PGV/2
      - equation: I = 3 log10(PGV) +
        origin: guessed
    valid: VIII-IV
    where: eq. 1
    where: eq. 2
tables:
  t: {columns: [a, b], rows: [[1]]}
claims:
  one: {kind: value, where: p. 1, relation: pgd, intensity: VI, motion: 1}
"""


def test_one_run_reports_every_error_with_its_line(cli, draft):
    outcome = cli("check", "--project", draft(BROKEN))
    lines = [int(line.split(":")[2]) for line in outcome.err.splitlines()]
    assert (outcome.status, lines) == (2, [3, 5, 7, 11, 12, 12, 13, 14, 16, 19, 20, 21, 22, 24, 26, 28]), outcome.err


def test_every_malformed_claim_is_reported_at_once(cli, draft):
    claims = "".join(f"  c{n}: {{kind: value, where: x, relation: no{n}, intensity: VI, motion: 1}}\n" for n in (1, 2))
    assert [
        line.split(":")[2] for line in cli("check", "--project", draft(f"{DRAFT}claims:\n{claims}")).err.splitlines()
    ] == ["12", "13"]


def test_a_broken_file_does_not_stop_the_check_of_another(cli, draft):
    claim = "claims:\n  c: {kind: curve, where: x, relation: pga, lies: lower, other: broken/pga}\n"
    draft(BROKEN, "broken.yaml")
    draft(DRAFT, "bad name.yaml")
    project = draft(DRAFT + claim)
    alone = cli("check", "draft", "--project", project, "--json")
    assert (alone.status, alone.json[0]["message"]) == (0, "The file of broken has errors.")
    assert "broken.yaml has errors, and is left out" in alone.err
    together = cli("check", "--all", "--project", project)
    assert (together.status, "draft, pga [pga/rises]" in together.out, "broken.yaml:3:" in together.err) == (
        2,
        True,
        True,
    )


def test_a_damaged_file_loads_or_is_refused_but_never_crashes(tmp_path):
    texts = [
        SEVERAL,
        *(
            path.read_text("utf-8")
            for path in [*ROOT.glob("tests/cases/*/*.yaml"), ROOT / "tests/format1/data/relations/frozen.yaml"]
        ),
    ]
    contents, chance, refused = [yaml.load(text, yaml.BaseLoader) for text in sorted(texts)], random.Random(0), 0
    for _ in range(400):
        content = copy.deepcopy(chance.choice(contents))
        for _ in range(chance.randint(1, 3)):
            parent, node = None, content
            while isinstance(node, dict | list) and node and (parent is None or chance.random() < 0.85):
                parent, key = node, chance.choice(list(node) if isinstance(node, dict) else range(len(node)))
                node = node[key]
            parent[key] = copy.deepcopy(
                chance.choice([None, "x", "0", "-1", "???", [], ["x"], [[]], {}, {"x": None}, "1e999", "I", "PGV"])
            )
        with contextlib.suppress(AtlasError):
            refused += 1
            Source(write(tmp_path / "damaged.yaml", yaml.dump(content, Dumper=yaml.CSafeDumper)))
            refused -= 1
    assert 200 < refused < 400


def test_the_schemas_accept_whatever_loads_and_refuse_a_typo(tmp_path):
    def accepts(kind, *files):
        schema = write(tmp_path / "schema.json", schemas()[f"schemas/{kind}.schema.json"])
        return follow_schema("--schemafile", schema, *files)

    odd = (
        DRAFT.replace("format: 1", "format: '1'\nyear: '1999'\nregion:\nrecords: 12\nlog: 10").replace("MMI", "mm")
        + "    sigma: not stated\n"
    )
    extra = [write(tmp_path / "several.yaml", SEVERAL), write(tmp_path / "odd.yaml", odd)]
    assert [Source(path).relations != {} for path in extra] == [True, True]
    folders = [ROOT, ROOT / "templates/starter", ROOT / "tests/format1"]
    assert accepts(
        "source",
        *extra,
        *ROOT.glob("tests/cases/*/*.yaml"),
        *(p for folder in folders for p in folder.glob("data/relations/*")),
    )
    assert accepts("comparison", *(path for folder in folders for path in folder.glob("comparisons/*")))
    assert not accepts("source", write(tmp_path / "typo.yaml", DRAFT.replace("valid", "vaild")))


def test_the_schemas_describe_each_key_and_offer_choices():
    for text in schemas().values():
        schema = json.loads(text)
        assert all(
            key["description"] for entry in [schema, *schema["$defs"].values()] for key in entry["properties"].values()
        )
    keys = json.loads(schemas()["schemas/source.schema.json"])["$defs"]["RelationEntry"]["properties"]
    for key, choice in {"measure": "IH", "unit": "%g", "scale": "EMS-98", "method": "orthogonal", "log": "e"}.items():
        assert f'"{choice}"' in json.dumps(keys[key]["anyOf"])
