"""An author's own page: its values, its numbering and its refusals. See world.py for the numbers."""

import io
import json
import re

import pytest
from conftest import write
from PIL import Image
from world import ALPHA, BETA, GAMMA, RECALLED, SCALED, alone, cells, source, tables

from gmice_atlas import AtlasError
from gmice_atlas.figures.styles import Styles
from gmice_atlas.pages.own.own_page import OwnPage
from gmice_atlas.pages.own.page_formats import document_tree, site_markdown
from gmice_atlas.pages.own.page_latex import page_latex
from gmice_atlas.pages.own.page_text import PageText
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project

HEAD = "---\ntitle: Mine\n---\n\n"


@pytest.fixture
def page(world):
    world.add(
        recalled=RECALLED, scaled=SCALED, named=source("N*amed", "I = a + 3*log10(PGA)", coefficients={"a": "-0.20"})
    )

    def make(text, head=HEAD, marked=()):
        comparisons = [world.page(relations=[ALPHA, BETA, "wald1999/pga"])] if "mine" in text else []
        path = write(world.folder / "pages/my-text.qmd", head + text if isinstance(text, str) else text)
        return OwnPage(PageText(path), comparisons, catalogue := world.catalogue, Styles(catalogue, marked))

    return make


def png():
    Image.new("RGB", (4, 4)).save(content := io.BytesIO(), "PNG")
    return content.getvalue()


VALUES = {
    '{{ intensity("alpha1990/pga", 100) }}': "6.00",
    '{{intensity("alpha1990/pga", 1, unit="m/s2")}} {{ intensity("alpha1990/pga", "1 m/s²") }}': "6.00 6.00",
    '{{ intensity("scaled/pga", 100, M=7, site="soft") }}': "6.00",
    '{{ motion("alpha1990/pga", "VII") }} {{ motion("alpha1990/pga", 6, unit="m/s2") }}': "215 1.00",
    '{{ intensity("beta2000/pga", motion("alpha1990/pga", 7)) | round(4) }}': "7.1667",
    '{{ diff("alpha1990/pga", "beta2000/pga", at=100) }}': "-0.50",
    '{{ diff("alpha1990/pga", "beta2000/pga", at=1, unit="m/s2") | abs }}': "0.50",
    '{{ diff("alpha1990/pga", "beta2000/pga", at=100) | in_words }}': "0.5 degrees lower",
    '{{ diff("beta2000/pga", "alpha1990/pga") | in_words }}': "0.6 degrees higher",
    '{{ diff("alpha1990/pga", "beta2000/pga", at=330) | in_words }}': "less than 0.1 degrees higher",
    '{{ diff("beta2000/pga", "alpha1990/pga", at=330) | in_words }}': "less than 0.1 degrees lower",
    '{{ diff("alpha1990/pga", "alpha1990/pga") | in_words }}': "neither higher nor lower",
    '{{ diff("alpha1990/pga", "beta2000/pga", over="IV-VII").mean }}': "-0.67",
    '{{ diff("gamma2010/pga", "delta2020/pga", over="IX-X", window="IV-X").mean }}': "1.30",
    '{% set d = diff("alpha1990/pga", "beta2000/pga") %}{{ d.rms }} {{ d.max_abs }} {{ d.max_at }} {{ d.high }}': "0.80 1.50 10.0 562",
    '{{ diff("alpha1990/pga", "beta2000/pga", unit="m/s2").low }}': "0.100",
    '{{ motion("alpha1990/pga", 7) / motion("alpha1990/pga", 6) }} {{ 3 / 2 }} {{ 1234 | round(-2) }}': "2.15 1.5 1200",
    '{% set r = relation("alpha1990/pga") %}{{ r.label }} {{ r.range }} {{ r.scale }} {{ r.sigma }} {{ r.unit }}': "Alpha III--IX MMI 0.5 cm/s²",
    '{{ relation("named/pga").label }} $a = {{ relation("named/pga").a }}$': r"N\*amed $a = -0.20$",
    r"$10^{{-2}} \frac{{a}}{b}$ and `{{ x }}`": r"$10^{{-2}} \frac{{a}}{b}$ and `{{ x }}`",
    "One\n<!-- {{ private }}\nremark -->\nparagraph<!-- too -->.": "One paragraph.",
}


def test_values(page):
    assert dict(zip(VALUES, site_markdown(page("\n\n".join(VALUES))).strip().split("\n\n"), strict=True)) == VALUES


def test_a_value_carries_the_flags_of_its_relations(page):
    text = (
        '{{ intensity("recalled/pga", 100) | round(1) }}; {{ diff("beta2000/pga", "recalled/pga", at=100) | in_words }}'
    )
    values, note = site_markdown(page(text, marked=[BETA])).split("\n\n")
    assert values == "6.0 (unverified); 0.5 degrees higher † (unverified)"
    assert "Unverified: Recalled. An AI language model recalled" in note and "† Beta: the curve" in note


NUMBERED = """\
# Data {#sec-data}

See @fig-mine, [@tbl-own; @tbl-mine-relations], [-@eq-b], [Fig. @fig-map], @Eq-a and @sec-data, after @wald1999 and others [@caprio2015].

![Map](my%20map.png){#fig-map width=50%}

Before {{ figure("mine", caption="Curves of *I*.") }} after.

$$ y = x $$ {#eq-a}

{{ equation("wald1999/pga", label="b") }}

| A | σ |
|---|--:|
| 1 | 2<br>3 |

: Own {#tbl-own}

{{ table("mine", "relations") }}

## Below [the site](../index.qmd)

# References
"""


@pytest.fixture
def numbered(page, world):
    write(world.folder / "pages/my map.png", png())
    return page(NUMBERED)


def test_every_kind_is_numbered_in_its_order(numbered):
    text = site_markdown(numbered).replace("\u00a0", " ")
    sentence = re.sub(r"\[([^]]*)\]\(#[^)]*\)", r"\1", text.split("\n\n")[1])
    assert (
        sentence
        == "See Figure 2, Table 1, Table 2, 2, Fig. 1, Equation 1 and Section “Data”, after @wald1999 and others [@caprio2015].".replace(
            "“", '"'
        ).replace("”", '"')
    )
    assert re.findall(r"(?:!\[|: )((?:Figure|Table) \d: \w+)", text) == [
        "Figure 1: Map",
        "Figure 2: Curves",
        "Table 1: Own",
        "Table 2: The",
    ]
    assert set(re.findall(r"\]\(#([\w-]+)\)", text)) == set(re.findall(r"\{#([\w-]+)", text))
    assert re.findall(r"(?m)^#+ \w+", text) == ["## Data", "### Below"] and r"(1)}$$" in text
    assert re.findall(r"\]\((\.\./[^)]*g)\)", text) == [
        "../pages/my-text/picture-1.png",
        "../comparisons/mine/overlay.svg",
    ]
    assert numbered.cited == {"wald1999", "caprio2015"}


def test_latex_has_its_own_labels_citations_and_floats(numbered):
    text = page_latex(numbered)
    assert (
        set(re.findall(r"\\ref\{(.*?)\}", text))
        == set(re.findall(r"\\label\{(.*?)\}", text))
        == numbered.targets.keys()
    )
    assert r"See Figure~\ref{fig-mine}," in text and r"after \citet{wald1999} and others \citep{caprio2015}." in text
    assert re.findall(r"\\(\w*section)\{(\w+)", text) == [
        ("section", "Mine"),
        ("subsection", "Data"),
        ("subsubsection", "Below"),
    ]
    assert re.findall(r"width=([\d.]+).*\]\{(.*)\}", text) == [
        ("0.5", "my-text/picture-1.png"),
        ("1", "my-text/mine-overlay.pdf"),
    ]
    assert r"\begin{equation}y = x\label{eq-a}\end{equation}" in text and r"\begin{tabular}{lr}" in text
    assert r"1 & \raggedright{}2\newline 3 \tabularnewline" in text and text.isascii() and "index.qmd" not in text
    assert text.count("transcribed") == 1 and r"\providecommand{\citet}{\cite}" in text


def test_the_paragraphs_of_a_cell_run_on_in_latex(page):
    assert "}One two " in page_latex(page("+-----+\n| One |\n|     |\n| two |\n+-----+\n"))


def test_word_takes_png_and_no_link_to_the_site(numbered):
    word, pdf = (json.dumps(document_tree(numbered, suffix)) for suffix in ("docx", "pdf"))
    assert ("overlay.png" in word, "overlay.svg" in pdf, "index.qmd" in word + pdf) == (True, True, False)


@pytest.mark.parametrize("suffix", ["docx", "pdf"])
def test_documents_keep_links_to_the_web(page, suffix):
    tree = json.dumps(document_tree(page("[Data](https://example.org/d) or [mail](mailto:a@example.org)."), suffix))
    assert "https://example.org/d" in tree and "mailto:a@example.org" in tree


def test_the_note_under_a_table_is_in_small_print(numbered):
    def written(suffix, writer):
        return numbered.tree.written(document_tree(numbered, suffix)["blocks"], f"--to={writer}")

    assert re.search(r"#small-print\[[^#]*transcribed", written("pdf", "typst"))
    assert re.search(r'custom-style="Compact"\}[^:]*transcribed', written("docx", "markdown"))


def test_a_long_table_needs_no_package(page, world):
    many = world.add(**{f"s{k}": source(f"S{k}") for k in range(30)})
    path = write(world.folder / "pages/long.qmd", '{{ table("mine") }}')
    text = page_latex(
        OwnPage(
            PageText(path),
            [world.page(relations=many, views=["overlay"])],
            world.catalogue,
            Styles(world.catalogue, ()),
        )
    )
    assert "longtable" not in text and re.findall(r"S(\d+)\\newline", text) == list(map(str, range(30)))
    assert text.count(r"\addtocounter{table}{-1}") == text.count(r"\begin{table*}") - 1 > 0


@pytest.mark.parametrize(
    ("text", "title", "body"),
    [
        ("# A *title*\n\n## Part\n", "A title", "## Part"),
        ("Only text.\n", "My text", "Only text."),
        (
            "---\ntitle: Ours\nauthor: [A. One, {name: B. Two}]\ndate: today\nformat: docx\nabstract: Short.\n---\n",
            "Ours",
            "*A. One, B. Two*\n\nShort.",
        ),
        ("\ufeff\r\n---\r\ntitle: Ωμέγα\r\n---\r\nText ---\r\nmore\r\n", "Ωμέγα", "Text --- more"),
    ],
)
def test_the_head_as_people_write_it(page, text, title, body):
    made = page(text, head="")
    assert (made.link.text, site_markdown(made).strip()) == (title, body)


@pytest.mark.parametrize(
    "line",
    [
        '{{ intensity("alpha199/pga", 100) }}',
        '{{ intensity("alpha1990/pga", 5000) }}',
        '{{ intensity("scaled/pga", 100, M=8) }}',
        '{{ intensity("alpha1990/pga", 100, M=6) }}',
        '{{ motion("beta2000/pga", "IX") }}',
        '{{ motion("beta2000/pga", VII) }}',
        '{{ diff("alpha1990/pga", "beta2000/pga", at=900) }}',
        '{{ diff("alpha1990/pga", "beta2000/pga", over="V-IX") }}',
        '{{ diff("gamma2010/pga", "delta2020/pga", over="IX-X") }}',
        '{{ diff("alpha1990/pga", "scaled/pga", M=8) }}',
        '{{ diff("alpha1990/pga", "beta2000/pga", at=100, over="V-VI") }}',
        '{{ diff("alpha1990/pga", "beta2000/pga").men }}',
        '{{ diff("alpha1990/pga") }}',
        '{{ intensty("alpha1990/pga", 100) }}',
        "{{ intensity(“alpha1990/pga”, 100) }}",
        '{{ relation("alpha1990/pga") }}',
        "{{ intensity.__globals__ }}",
        '{% include "index.qmd" %}',
        '{{ figure("other") }}',
        '{{ figure("mine", "years") }}',
        '{{ figure("mine", label="a b") }}',
        '{{ table("mine", "rel") }}',
        '{{ equation("wald1999/pga-bands") }}',
        "As @wald1998 found.",
        "See @fig-none.",
        "$$x$$ {#eq-a} [@wald1999; @eq-a]",
        "$$x$$ {#eq-a} $$y$$ {#eq-a}",
        "cm/s<sup>2</sup>",
        "<!-- Secret",
        r"\cite{wald1999}",
        r"$\input{secret}$",
        "{{< env HOME >}}",
        "```{python}\n1\n```",
        "![Secret](../data/relations/alpha1990.yaml)",
        "::: {.content-hidden}\nSecret\n:::",
        "::: {#fig-two}\nText\n:::",
    ],
)
def test_a_fault_is_told_with_its_line(page, approve, line):
    with pytest.raises(AtlasError, match=r"^\S*my-text\.qmd:9: ") as raised:
        page(f"<!-- A remark\nof two lines. -->\nText.\n\n{line}\n")
    approve(raised.value)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("---\ntitle: A\nfilters: [x.lua]\n---\n", 3),
        ("---\nbibliography: mine.bib\n---\n", 2),
        ("A\n\n---\nNote: lost\n---\n", 4),
    ],
)
def test_settings_that_would_be_lost_are_refused(page, approve, text, line):
    with pytest.raises(AtlasError, match=f"my-text.qmd:{line}: ") as raised:
        page(text, head="")
    approve(raised.value)


def test_a_picture_must_be_one_and_lie_among_the_pages(page, world, tmp_path):
    write(world.folder / "pages/text.png", "Secret")
    (world.folder / "pages/link.png").symlink_to(write(tmp_path / "outside.png", png()))
    for name, cause in (("text.png", "neither PNG nor JPEG"), ("link.png", "no PNG or JPEG file in pages/")):
        with pytest.raises(AtlasError, match=cause):
            page(f"![A]({name})")


def test_a_site_has_only_what_its_pages_publish(world):
    write(
        world.folder / "pages/one.qmd",
        '# First\n\n{{ motion("beta2000/pga", 6) }} <!-- "gamma2010/pga" --> @caprio2015',
    )
    for name, text in {
        "pages/_notes.qmd": "",
        "pages/two.qmd": "---\ndraft: true\n---\n",
        "stray.qmd": "",
        "pages/unused.png": "",
    }.items():
        write(world.folder / name, text)
    with pytest.warns(UserWarning) as warned:
        site = Site(Project(world.folder), ["html"], None)
    assert [re.search(r"(\w+)\.qmd is left out", str(each.message))[1] for each in warned[:2]] == ["stray", "two"]
    assert ([each.id for each in site.sources], [name for name in site.pages if "pages/" in name]) == (
        ["beta2000"],
        ["pages/one.qmd"],
    )
    assert {name for name in site.private_inputs if "pages" in name} == {
        "pages/_notes.qmd",
        "pages/two.qmd",
        "pages/unused.png",
    }
    assert b"caprio2015" in site.resources()["references.bib"] and b"gamma" not in site.pages["pages/one.qmd"]
    assert b'<a href="../pages/one.html">First</a>' in site.pages["sources/beta2000.qmd"]
    assert b"(pages/one.docx)" in site.pages["index.qmd"] and b"[First](pages/one.qmd)" in site.pages["search.qmd"]


def test_a_lone_dagger_that_is_no_legend_stays(world):
    write(world.folder / "pages/one.qmd", HEAD + "Text.\n\n† Deceased.\n")
    assert "† Deceased." in Site(Project(world.folder), ["html"], None).pages["pages/one.qmd"].decode()


def test_the_home_page_leads_with_a_comparison_of_the_authors_relation(draft):
    write((project := draft()) / "comparisons/a.yaml", "relations: [wald1999/pga, tselentis2008/pga]\n")
    write(project / "comparisons/b.yaml", "relations: [draft/pga, wald1999/pga]\n")
    home = Site(Project(project), ["html"], None).pages["index.qmd"].decode()
    assert re.search(r"comparisons/(\w)/overlay", home)[1] == "b" and re.search(r"\n1\. .*Draft", home)


def test_the_pairs_of_a_reference_come_first_and_the_rest_are_folded(world):
    with alone():
        own, rest, *_ = tables(world.page(relations=[ALPHA, BETA, GAMMA], reference=BETA))
    assert ([row[:2] for row in cells(own)[1:]], own.fold) == ([["Alpha", "Beta"], ["Gamma", "Beta"]], "")
    assert ([row[:2] for row in cells(rest)[1:]], rest.fold) == (
        [["Alpha", "Gamma"]],
        "Pairs among the other relations (1)",
    )
