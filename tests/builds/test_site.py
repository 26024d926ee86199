"""The built site and PDF."""

import hashlib
import json
import re
import shutil
from itertools import combinations
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pandas as pd
import pytest
from conftest import AWKWARD, HTML, ROOT, built, contents, write
from pages import Page, pdf_pages, pdf_text
from pdfminer.high_level import extract_pages
from PIL import Image
from pytest import approx

from gmice_atlas.analysis.comparison import Comparison
from gmice_atlas.figures.drawing.draw import draw_chart
from gmice_atlas.figures.overlays import overlay_chart
from gmice_atlas.figures.styles import DOTS, Styles
from gmice_atlas.files.typefaces import _beyond_main


def assert_links_resolve(site):
    pages = {path: Page(path) for path in site.rglob("*.html")}
    ids = {path: set(page.values("id")) for path, page in pages.items()}
    for path, page in pages.items():
        for url in map(urlsplit, page.values("href", "src")):
            if not url.scheme:
                target = (path.parent / unquote(url.path)).resolve() if url.path else path
                # A link from the root would break under a sub-path.
                assert not url.path.startswith("/") and target.is_file() and target.is_relative_to(site), (path, url)
                assert not url.fragment or url.fragment in ids[target], (path, url)
        assert all(attributes.get("alt") for tag, attributes in page.tags if tag == "img"), path


def font_names(layout):
    if hasattr(layout, "fontname"):
        return {layout.fontname}
    return set().union(*map(font_names, layout)) if hasattr(layout, "__iter__") else set()


def test_no_link_is_broken_and_every_image_has_alt_text(site):
    assert_links_resolve(site)


def test_a_comparison_page_has_all_its_parts(site):
    page = Page(site / "comparisons/tselentis-fig11.html")
    assert "Drawn in Figure 1" in page.text and "degrees RMS" in page.text
    assert "Intensity versus ground motion" in page.text
    assert "math" in [tag for tag, _ in page.tags]
    names = {Path(link).name for link in page.values("href")}
    assert names >= {"overlay.svg", "overlay.png", "overlay.pdf", "curves.csv", "pairwise.csv", "tselentis-fig11.yaml"}
    assert Image.open(site / "comparisons/tselentis-fig11/overlay.png").info["dpi"] == approx((300, 300), abs=0.01)
    characters = extract_pages(site / "comparisons/tselentis-fig11/overlay.pdf")
    assert {each.partition("+")[2] for each in font_names(characters)} == {"DejaVuSans"}


def test_downloads_hold_the_numbers(site, atlas):
    pairs = pd.read_csv(site / "comparisons/all-pga/pairwise.csv").set_index(["a", "b"])
    assert pairs.loc["tselentis2008/pga", "wald1999/pga"]["mean"] == approx(0.4026, abs=1e-4)
    curves = pd.read_csv(site / "comparisons/tselentis-fig9/curves.csv")
    own = curves[curves["relation"] == "tselentis2008/pga"]
    assert (own["motion"].min(), own["motion"].max()) == approx((24.44, 324.19), abs=0.01)
    assert own.loc[own["intensity"] == 6, "motion"].item() == approx(89.02, abs=0.01)
    assert list(curves["evidence"]) == [atlas[name.partition("[")[0]].evidence for name in curves["relation"]]
    listed = json.loads((site / "catalogue.json").read_bytes())["relations"]
    assert [row["id"] for row in listed] == pd.read_csv(site / "catalogue.csv")["id"].tolist()
    assert "10.1785/0120110156" in (site / "references.bib").read_text("utf-8")


def test_findings_and_marks_are_shown(site):
    assert "3.579" in Page(site / "index.html").text
    assert "tselentis2008/pgv †" in Page(site / "catalogue.html").text
    assert "Tselentis &amp; Danciu (2008) †" in (site / "comparisons/tselentis-fig10/overlay.svg").read_text("utf-8")
    assert "Refit, weighted: I = 3.298 + 3.579 x" in (site / "consistency/tselentis2008.svg").read_text("utf-8")


def test_the_pdf_has_its_parts(site):
    text = pdf_text(site / "report.pdf")
    for words in ("GMICE atlas", "Contents", "Figure 1:", "Table 1:", "3.579", "References", "Earthquake Spectra"):
        assert words in text


def test_the_manifest_hashes_everything_and_names_no_absolute_path(site):
    files = contents(site)
    manifest = json.loads(text := files.pop("manifest.json"))
    assert manifest["outputs"] == {name: hashlib.sha256(content).hexdigest() for name, content in files.items()}
    name = "data/relations/wald1999.yaml"
    assert manifest["inputs"][name] == hashlib.sha256((ROOT / name).read_bytes()).hexdigest()
    assert manifest["engine"]["name"] == "pandoc"
    assert "typst" in manifest["tools"]
    assert not [
        name
        for name, content in [*files.items(), ("", text)]
        if str(ROOT).encode() in content or str(site.parent).encode() in content
    ]


def test_dots_mean_unverified(catalogue):
    styles = Styles(catalogue, set())
    assert all((styles.of(r).dashes in DOTS) == (r.evidence == "unverified") for r in catalogue.values() if r.form)


def test_the_report_is_short_and_the_supplement_has_the_rest(site):
    report = pdf_pages(site / "report.pdf")
    assert len(report) <= 24
    text = " ".join(" ".join(report).split())
    assert text.count("What to know first") == 1 and "Standard deviations" not in text
    assert all(title in pdf_pages(site / "supplement.pdf")[0] for title in ("Methods", "Consistency", "Sources"))


def test_the_home_page_and_the_summary_answer_first(site):
    pairs = pd.read_csv(site / "comparisons/all-pga/pairwise.csv")
    for text in (Page(site / "index.html").text, pdf_pages(site / "report.pdf")[0]):
        typical, worst = re.search(
            r"same PGA, two sources typically differ by ([\d.]+) .*? at worst by (\d\.\d)", text
        ).groups()
        assert (float(typical), float(worst)) == approx((pairs["rms"].median(), pairs["rms"].max()), abs=0.1)
        assert text.index("At the same PGV") < text.index("An AI language model") < text.index("Row minus column")


def test_the_report_stands_alone(site):
    text, _, references = pdf_text(site / "report.pdf").rpartition("References")
    # Wald's slope is printed, and a source that is drawn nowhere is not credited.
    assert "3.66" in text and "Wald, " in references and "Gutenberg, " in references
    assert "Hershberger" not in references and "Midorikawa" not in references
    assert not re.search(r"\.csv|[Tt]he site (lists|has)", text)
    # Any "Table 2" that is not our own caption or reference is called a paper's.
    assert not re.search(r"(Means of|Refitted to|\d\),) Table", text)


def test_no_page_of_the_report_is_half_empty(site):
    *pages, _ = extract_pages(site / "report.pdf")
    for number, page in enumerate(pages, 1):
        lowest = min(part.y0 for part in page if part.y0 > 45)
        assert lowest < 0.45 * page.height, number


def test_the_site_says_what_is_recalled_and_leads_to_why(site):
    assert Page(site / "index.html").values("href").count("comparisons/why.html") >= 2
    for name in ("tselentis-fig9", "tselentis-fig10", "tselentis-fig11", "constantin-fig7", "wald-fig3-4"):
        text = Page(site / f"comparisons/{name}.html").text
        is_recalled = "unverified" in set(pd.read_csv(site / f"comparisons/{name}/curves.csv")["evidence"])
        assert ("recalled by an AI language model" in text, "Beside the rest of the catalogue" in text) == (
            is_recalled,
            True,
        )


def test_long_pages_have_contents_and_only_marked_ones_a_legend(site):
    assert "TOC" in Page(site / "methods.html").values("id")
    assert "TOC" not in Page(site / "catalogue.html").values("id")
    assert "†" not in Page(site / "comparisons/tselentis-fig12.html").text
    assert "† The audit" in Page(site / "comparisons/tselentis-fig10.html").text


def test_every_address_of_format_1_answers(site):
    addresses = (ROOT / "tests/format1/addresses.txt").read_text("utf-8").split()
    suffixes = {"figure": ("svg", "png", "pdf")}
    stems = [address.rpartition(".") for address in addresses]
    expected = [f"{stem}.{each}" for stem, _, suffix in stems for each in suffixes.get(suffix, [suffix])]
    assert [name for name in expected if not (site / name).is_file()] == []


@pytest.mark.parametrize("name", ["all-pga", "tselentis-fig9", "sa-by-period", "wald-fig3-4"])
def test_labels_and_legends_are_inside_the_figure_and_off_the_axes(catalogue, name):
    import matplotlib

    from gmice_atlas.figures.drawing.draw import RC

    with matplotlib.rc_context(RC):
        figure = draw_chart(
            overlay_chart(Comparison(ROOT / f"comparisons/{name}.yaml", catalogue).selections, Styles(catalogue, set()))
        )
        boxes = [each.get_window_extent() for each in [*figure.legends, *(t for ax in figure.axes for t in ax.texts)]]
    assert not any(a.overlaps(b) for a, b in combinations(boxes, 2))
    assert len(boxes) > 2
    for box in boxes:
        assert figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max)
        assert not any(box.overlaps(ax.bbox) for ax in figure.axes)


def test_a_name_has_a_sample_of_its_line_and_no_leader(catalogue):
    path = ROOT / "comparisons/tselentis-fig9.yaml"
    figure = draw_chart(overlay_chart(Comparison(path, catalogue).selections, Styles(catalogue, set())))
    (ax,), samples = figure.axes, figure.artists
    named = [line for line in ax.lines if not line.get_label().startswith("_")]
    assert [line.get_color() for line in samples] == [line.get_color() for line in named] != []
    assert all(min(sample.get_xdata()) > 1 for sample in samples)
    assert [sample.get_ydata()[0] for sample in samples] == [text.get_position()[1] for text in ax.texts]


def test_every_caption_is_short(site):
    for path in (site.parent / "quarto").rglob("*.qmd"):
        for caption in re.findall(r"(?m)^!\[(.*)\]\(", path.read_text("utf-8")):
            assert len(caption.split()) <= 55, (path.name, caption)


def test_users_text_stays_text(awkward_site):
    for name in ("index", "comparisons", "catalogue", "comparisons/mine", "sources/draft"):
        page = Page(awkward_site / f"{name}.html")
        assert AWKWARD in page.text
        assert "<script>alert" not in (awkward_site / f"{name}.html").read_text("utf-8")
        assert f" {Path.home()} " not in page.text
    assert Page(awkward_site / "comparisons/mine.html").text.count(AWKWARD) >= 6
    assert AWKWARD.replace(" ", "") in pdf_text(awkward_site / "report.pdf").replace(" ", "")
    assert "&lt;script&gt;" in (awkward_site / "comparisons/mine/overlay.svg").read_text("utf-8")
    assert pd.read_csv(awkward_site / "comparisons/mine/curves.csv")["label"][0] == f"'{AWKWARD}"
    assert_links_resolve(awkward_site)


@pytest.mark.skipif(not shutil.which("quarto"), reason="Quarto is not on PATH, so the render with it is not tested")
def test_quarto_gives_the_same_files_and_words(small):
    embedded, quarto = small / "build/site", built(small, small / "other", "--engine", "auto")
    assert json.loads((quarto / "manifest.json").read_bytes())["engine"]["name"] == "quarto"
    assert contents(quarto).keys() == contents(embedded).keys()
    for name in ("index.html", "consistency.html", "comparisons/mine.html"):
        numbers = [
            [word for word in Page(site / name).text.split() if word.replace(".", "", 1).isdigit() and "." in word[:-1]]
            for site in (embedded, quarto)
        ]
        assert numbers[0] == numbers[1] != []
    assert "Figure 1:" in pdf_text(quarto / "report.pdf") and "Methods" in pdf_text(quarto / "supplement.pdf")


def test_observations_named_by_a_comparison_reach_the_site(tmp_path):
    project = shutil.copytree(ROOT / "tests/format1", tmp_path / "project")
    write(project / "comparisons/frozen.yaml", "relations: [frozen/pga, wald1999/pga]\n")
    table = write(project / "mine.csv", "lat,lon,I,PGA (gal)\n39.1,23,7,100\n39.3,23,6,100\n39.6,23,4,10\n")
    write(
        project / "comparisons/observed.yaml",
        "scores: [{title: Mine, files: mine.csv, relations: wald1999/pga}]\n"
        "fields: [{title: Map, lat: 39, lon: 23, magnitude: 6, strike: 0, files: mine.csv}]\n",
    )
    site = built(project, tmp_path / "out")
    # Residuals 1.34, 0.34 and 0.80.
    assert "+0.827" in Page(site / "comparisons/observed.html").text
    assert "calibrated so that the mean residual is zero" in pdf_text(site / "report.pdf")
    assert_links_resolve(site)
    write(table, table.read_text().replace(",4,10", ",5,10"))
    assert "+1.160" in Page(built(project, tmp_path / "out", *HTML) / "comparisons/observed.html").text


def test_the_atlas_needs_no_font_of_the_system(site):
    printed = "".join((site.parent / "quarto" / name).read_text("utf-8") for name in ("report.qmd", "supplement.qmd"))
    assert _beyond_main(printed + (site / "references.bib").read_text("utf-8")) == set()
