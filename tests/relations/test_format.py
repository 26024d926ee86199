"""Source and comparison files: as people save them, and when they are wrong."""

import contextlib

import pytest
from conftest import CHARACTERS, DRAFT, ROOT, write
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import gmice_atlas
from gmice_atlas import AtlasError
from gmice_atlas.analysis.comparison import Comparison
from gmice_atlas.files.pasted import pasted_rows
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.equations.parser import parse_expression
from gmice_atlas.relations.equations.typeset import render
from gmice_atlas.relations.scales import Range, parse_intensity

EQUATION = "I = 3.50*log10(PGA) - 1.00"


@pytest.mark.parametrize(
    "content",
    [
        DRAFT.encode("utf-8-sig"),
        DRAFT.encode("utf-16"),
        DRAFT.encode("utf-16-be"),
        DRAFT.replace("\n", "\r\n"),
        "---\n" + DRAFT + "...\n",
        *(DRAFT.replace(" - ", f" {dash} ") for dash in "−–—"),
        *(DRAFT.replace("3.50*", factor) for factor in ("3.50×", "3500*1e-3*", "3.50\u00a0·", "0.875*2^2*")),
        *(DRAFT.replace("cm/s2", unit) for unit in ("cm/s²", "cm/sec2", "Gal", "cm s-2", "cm/s^2", "cm/s/s")),
        *(DRAFT.replace("IV-VIII", valid) for valid in ("IV–VIII", "IV÷VIII", "iv to viii", "4-8", "Ⅳ-Ⅷ")),
    ],
)
def test_files_as_people_save_them(draft, content):
    relation = gmice_atlas.load(draft(content, "draft.yml"))["draft/pga"]
    assert relation.intensity(100) == approx(6)
    assert relation.valid == Range(4, 8)


def test_a_region_called_no_stays_text(draft):
    assert gmice_atlas.load(draft(DRAFT + "region: NO\n"))["draft/pga"].region == "NO"


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("valid:", "vaild:", 10, "Did you mean 'valid'"),
        ("cm/s2", "cm/s", 8, "not a unit of PGA"),
        ("(PGA)", "(PGAA)", 9, "Did you mean 'PGA'"),
        ("IV-VIII", "VI", 10, "only one end"),
        ("IV-VIII", "VIII-IV", 10, "reversed"),
        ("    valid:", "    unit: g\n    valid:", 10, "duplicate key 'unit', first given on line 8"),
        ("log10", "log", 9, "ambiguous"),
        ("3.50", "3,500", 9, "Write 3.500 or 3500"),
        ("3.50", "9**9**9", 9, "not a finite number"),
        ("3.50", "3.5 @", 9, "not allowed"),
        ("3.50", "1+" * 600 + "1", 9, "limit"),
        ("I = 3.50", "2*I = 3.50", 9, "left side"),
        ("MMI", "MMMI", 3, "Did you mean 'MMI'"),
        ("paper", "papers", 4, "Did you mean 'paper'"),
        ("format: 1", "format: 2", 1, "upgrade"),
        ("    unit: cm/s2\n", "", 6, "'unit' is missing"),
        ("    unit", "\tunit", 8, "not tabs"),
        ("  pga:", "  ../pga:", 6, "cannot be an id"),
        ("label: Draft", "label: Draft\ncite: nobody", 3, "references.bib"),
        ("label: Draft", "label: " + "[" * 5000, 2, "limit"),
        ("label: Draft", "label: !!python/object:os.system x", 2, "not supported"),
        ("measure: PGA", "measure: SA", 7, "period"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_wrong_entry_is_refused_with_line_and_mend(cli, draft, old, new, line, words):
    assert cli("list", "--project", draft(DRAFT.replace(old, new))).refuses(f"draft.yaml:{line}: ", words)


def test_limits_and_encodings(cli, draft):
    laughs = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
    assert cli("list", "--project", draft(laughs)).refuses("counting what aliases repeat")
    assert cli("list", "--project", draft(DRAFT + "#" * 2**20)).refuses("larger than the limit")
    assert cli("list", "--project", draft(DRAFT.replace("Draft", "Sørensen").encode("cp1252"))).refuses(":2: ", "UTF-8")
    assert cli("list", "--project", draft("")).refuses("format: 1")


def test_a_projects_file_replaces_the_bundled_one(draft):
    atlas = gmice_atlas.load(draft(DRAFT, "wald1999.yaml"))
    assert atlas["wald1999/pga"].intensity(100) == approx(6)
    assert "wald1999/pgv" not in atlas
    assert "worden2012/pga" in atlas


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("relations:\n  - wald1999/pga\n  - wald1998/pga\n", 3, "Did you mean 'wald1999/pga'"),
        ("relations:\n  - wald1999/pga\n  - wald1999/pgv\n", 3, "mixed measures"),
        ("relations:\n  - wald1999/pgv\n  - wu2003/pgv\n", 3, "mixed scales"),
        ("relations:\n  - worden2012/pga-mr\n", 2, "needs M"),
        ("relations: [wald1999/pga]\nreference: worden2012/pga\n", 2, "not a curve of this panel"),
        ("relations: [wald1999/pga]\nscenario: {sight: rock}\n", 2, "not a parameter"),
        ("relations: [trifunac1976/pga]\ngrid:\n  site: [rock, peat]\n", 3, "site cannot be 'peat'"),
        ("title: x\nselect: {measure: PGA, region: Atlantis}\n", 2, "matches no relation"),
    ],
)
def test_a_wrong_comparison_is_refused(approve, catalogue, tmp_path, text, line, words):
    with pytest.raises(AtlasError, match=words) as error:
        Comparison(write(tmp_path / "mine.yaml", text), catalogue)
    approve(error.value)
    assert error.value.line == line


def test_a_new_entry_joins_the_queries(draft):
    selection = Comparison(ROOT / "comparisons/all-pga.yaml", Catalogue.of(draft())).selections[0]
    assert "draft/pga" in [curve.key for curve in selection.curves]
    assert "unverified" not in [curve.relation.evidence for curve in selection.curves]


ARITHMETIC = st.recursive(
    st.sampled_from(["2", "0.5", "3.25", "M"]),
    lambda inner: (
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner)
        | st.builds("-{}".format, inner)
        | st.builds("({})**2".format, inner)
    ),
    max_leaves=8,
)


@settings(max_examples=200)
@given(ARITHMETIC)
def test_expressions_and_their_typeset_form_agree_with_python(text):
    with contextlib.suppress(ZeroDivisionError):
        expected, node = eval(text, {"M": 1.75}), parse_expression(text, ["M"])
        assert node.evaluate({"M": 1.75}) == approx(expected)
        assert eval(render(node, tex=False).replace("^", "**"), {"M": 1.75}) == approx(expected)


@settings(max_examples=500)
@given(st.text("IVXivx0123456789-–÷,./ e+²٣", max_size=9) | st.text(CHARACTERS, max_size=6))
def test_fuzzed_intensities_are_on_the_scale_or_refused(text):
    with contextlib.suppress(AtlasError):
        assert 0 <= parse_intensity(text) <= 12


def test_files_of_format_1_keep_opening():
    """tests/format1 is frozen: a later release must read it, unchanged or through a migration."""
    atlas = gmice_atlas.load(ROOT / "tests/format1")
    assert atlas["frozen/pga"].intensity([10, 100]) == approx([3, 6])
    assert atlas["frozen/pgv-mr"].motion(5, M=6, R=10, site="rock") == approx(10 ** (0.3 * 5 + 0.6 - 0.5 - 0.8))
    assert set(atlas.check("frozen").query("not automatic")["status"]) == {"agrees"}
    assert len(Comparison(ROOT / "tests/format1/comparisons/frozen.yaml", atlas._catalogue).selections) == 2


def test_commas_without_spaces_part_the_cells_of_a_pasted_table():
    assert pasted_rows("I,n\n5,12\n6,30") == [["I", "n"], ["5", "12"], ["6", "30"]]
