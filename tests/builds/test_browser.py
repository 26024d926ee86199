"""The site in real Chromium. Run with `make test-browser`."""

import re
from urllib.parse import urlencode

import numpy as np
import pytest
from conftest import AWKWARD
from pages import cells, drawn, follow
from playwright.sync_api import expect
from pytest import approx

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.relations.conditions.known import ON_ROCK

pytestmark = pytest.mark.browser


def assert_fits_a_phone(page, site, address):
    page.set_viewport_size({"width": 360, "height": 740})
    for path in sorted(site.rglob("*.html")):
        page.goto(f"{address}/{path.relative_to(site).as_posix()}")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
        assert page.evaluate("[...document.images].every(image => image.naturalWidth && image.alt)"), path
        page.keyboard.press("Tab")
        expect(page.locator(":focus")).to_have_text("Skip to the content")


def test_every_page_works_at_phone_width_under_a_sub_path(page, site, served):
    assert_fits_a_phone(page, site, served)


def test_the_explorer_reads_values_and_shares_its_state(page, site, atlas):
    # Node 100 is 100 cm/s², where Wald gives 5.66 and Tselentis 6.18.
    page.goto(f"{site.as_uri()}/explorer.html#reference=wald1999/pga&at=100")
    expect(cells(page, "tselentis2008/pga").nth(1)).to_have_text("6.18")
    expect(cells(page, "tselentis2008/pga").nth(2)).to_have_text("+0.52")
    assert "unverified" not in {atlas[name].evidence for name in drawn(page) if name}
    page.select_option("[name=unit]", "m/s2")
    expect(page.locator("#motion")).to_have_text("PGA 1 m/s²")
    page.fill("[name=M]", "5")
    page.fill("[name=R]", "10")
    page.select_option("[name=site]", "soft")
    page.fill("[name=region]", "Greece")
    page.check('input[value="tselentis2008/pga-mr"]')
    for _ in range(2):
        # 2.355 + 2 × 1.384 + 5 × 0.297 − 0.832 − 0.108
        expect(cells(page, "tselentis2008/pga-mr").nth(1)).to_have_text("5.67")
        assert {"tselentis2008/pga", "tselentis2008/pga-mr", "bilal2014/pga"} <= set(drawn(page))
        page.reload()
    page.fill("[name=region]", "")
    page.select_option("[name=measure]", "PGV")
    page.select_option("[name=scale]", "MCS")
    page.select_option("[name=evidence]", "secondary")
    # The ticks stay, and the filters narrow the rest.
    assert {"tselentis2008/pgv", "bilal2014/pgv"} <= set(drawn(page))
    page.click("#none")
    page.click("#all")
    assert drawn(page) == ["cataldi2021/pgv", "faenza2010/pgv", "oliveti2022/pgv"]


def test_the_explorer_by_pointer_and_by_keyboard(page, site):
    page.goto(
        f"{site.as_uri()}/explorer.html#relations=tselentis2008/pga,constantin2021/pga&reference=constantin2021/pga&at=100"
    )
    page.focus("#at")
    page.keyboard.press("ArrowRight")
    expect(cells(page, "tselentis2008/pga").nth(1)).to_have_text("6.25")
    page.focus('input[value="wald1999/pga"]')
    page.keyboard.press("Space")
    assert "wald1999/pga" in drawn(page)
    expect(page.locator(":focus")).to_have_value("wald1999/pga")
    page.locator("#plot").scroll_into_view_if_needed()
    # The middle of a straight line's box lies on the line.
    box = page.locator(".scatterlayer .trace .js-line").nth(1).bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    expect(page.locator(".hovertext")).to_contain_text("Tselentis & Danciu (2008)")
    expect(page.locator(".hovertext")).to_contain_text("difference: −1.0")
    page.click("#none")
    assert drawn(page) == []
    page.goto(f"{site.as_uri()}/explorer.html#measure=nonsense&M=99&at=x")
    expect(page.locator("[name=measure]")).to_have_value("PGA")


def test_the_catalogue_sorts_and_filters(page, site):
    page.goto(f"{site.as_uri()}/catalogue.html")
    page.fill("#filter", "pgv italy mcs")
    rows = page.locator("tbody tr:visible td:first-child")
    expect(rows).to_have_text(["cataldi2021/pgv", "faenza2010/pgv", "oliveti2022/pgv"])
    for first in ("faenza2010/pgv", "oliveti2022/pgv"):
        page.get_by_role("button", name="Year").press("Enter")
        expect(rows.first).to_have_text(first)


def test_users_text_stays_text_in_the_explorer(page, awkward_site):
    assert_fits_a_phone(page, awkward_site, awkward_site.as_uri())
    page.goto(f"{awkward_site.as_uri()}/explorer.html")
    expect(cells(page, "draft/pga").locator("label")).to_have_text(AWKWARD)
    page.evaluate("Plotly.Fx.hover(plot, [{curveNumber: 0, pointNumber: 5}])")
    expect(page.locator(".hovertext")).to_contain_text(AWKWARD)
    page.goto(f"{awkward_site.as_uri()}/pair.html?a=draft/pga&b=wald1999/pga")
    expect(page.locator("#answer")).to_contain_text(AWKWARD)


def test_the_explorer_opens_on_a_handful_and_takes_typed_values(page, site):
    page.goto(f"{site.as_uri()}/explorer.html")
    named = ["atkinson2007", "constantin2021", "faenza2010", "tselentis2008", "wald1999", "worden2012"]
    assert drawn(page) == [f"{name}/pga" for name in named]
    expect(page.locator("[name=reference]")).to_have_value("worden2012/pga")
    expect(page.locator(".legendtext")).to_have_count(6)
    page.fill("#typed-motion", "123")
    # −0.946 + 3.563 log 123
    expect(cells(page, "tselentis2008/pga").nth(1)).to_have_text("6.50")
    page.fill("#typed-intensity", "VI")
    expect(cells(page, "tselentis2008/pga").nth(1)).to_have_text("89 cm/s²")
    page.click("#own summary")
    page.fill("#typed-a", "0")
    page.fill("#typed-b", "3")
    page.reload()
    expect(cells(page, "own").nth(1)).to_have_text("100 cm/s²")
    for kind, start in {"csv": b"relation,label", "svg": b"<svg", "png": b"\x89PNG"}.items():
        with page.expect_download() as download:
            page.click(f"#save-{kind}")
        assert download.value.path().read_bytes().startswith(start)


def test_the_converter_leads_to_the_candidates(page, site, cli):
    page.goto(f"{site.as_uri()}/index.html")
    page.fill("[name=value]", "VIII")
    sentence = next(line for line in cli("convert", "PGA", "VIII").out.splitlines() if line.startswith("The median"))
    expect(page.locator("#answer")).to_contain_text(sentence)
    follow(page.locator("#each"))
    expect(page.locator("#answer")).to_contain_text(sentence)
    page.locator("[name=region]").press_sequentially("Greece")
    expect(cells(page, "tselentis2008/pga").nth(1)).to_have_text("324 cm/s²")
    expect(page.locator("#answer")).to_contain_text("For Greece and the regions around it:")


@pytest.mark.parametrize(
    ("region", "measure", "given", "value"),
    [
        ("Italy", "PGV", "intensity", "IX"),
        ("Albania", "PGA", "intensity", "VII"),
        ("Europe", "PGV", "motion", "10"),
        ("california", "PGA", "motion", "100"),
        ("México", "PGA", "intensity", "VI"),
        ("Vran", "PGA", "intensity", "VI"),
    ],
)
def test_the_tool_offers_what_the_command_offers(page, site, cli, region, measure, given, value):
    """The address is of the form that the released chooser wrote."""
    page.goto(f"{site.as_uri()}/choose.html#region={region}&measure={measure}&from={given}&value={value}")
    arguments = ("convert", measure, value, "--region", region)
    rows = cli(*arguments, "--json").json
    ids = [row["id"] for row in rows]
    shown = page.evaluate("[...readout.querySelectorAll('input')].map(box => box.value)")
    inside = [row["id"] for row in rows if row["in_range"] is not False]
    # The page also has those that need a scenario, and gives no value to order those out of range by.
    assert [name for name in shown if name in ids][: len(inside)] == inside and set(ids) <= set(shown)
    for row in (row for row in rows if row["id"] in inside):
        caveats = cells(page, row["id"]).first.inner_text()
        assert ("far from its peers" in caveats, "unit assumed" in caveats) == (
            row["far_from_peers"],
            row["unit_assumed"],
        )
        assert (f"({row['nearness']})" in caveats) == (row["nearness"] != "this region")
    answer, printed = page.locator("#answer").inner_text(), cli(*arguments).out
    assert all(
        (words in answer.partition("For all")[0]) == (words in printed) for words in ("They run", "Half of", "as such")
    )


@pytest.mark.parametrize(
    ("name", "known", "to", "value"),
    [
        ("murphy1977/pga-mr", {"region": "Greece"}, "intensity", 196),
        ("murphy1977/pga-mr", {"region": "South Korea"}, "motion", 7),
        ("murphy1977/pga-mr", {}, "intensity", 196),
        ("gallahue2023/pga-mr", {}, "motion", 8),
        ("gngts2018-p290/pga-inverse", {}, "intensity", 100),
        ("faenza2010/pga", {"component": "RotD50"}, "intensity", 196),
        ("tselentis2008/pga-mr", {"component": "larger horizontal"}, "motion", 6),
    ],
)
@pytest.mark.filterwarnings("ignore::gmice_atlas.ConditionsWarning")
def test_the_explorer_gives_pythons_answer_for_a_region_a_direction_and_a_component(
    page, site, atlas, name, known, to, value
):
    given = "motion" if to == "intensity" else "intensity"
    page.goto(f"{site.as_uri()}/explorer.html#{urlencode({given: value, 'M': 6, 'R': 20} | known)}")
    fit, scenario = atlas[name].fit_for(to), {"M": 6, "R": 20} if "-mr" in name else {}
    expected = getattr(fit, to)(value, **known, **scenario)
    shown = float(cells(page, name).nth(1).inner_text().split()[0])
    assert shown == approx(expected, abs=0.0051 if to == "intensity" else 0.51)
    assert (f"by {fit.label}" in cells(page, name).first.inner_text()) == (fit.id != name)


@pytest.mark.parametrize(("region", "value"), [("", "VIII"), ("Italy", "VII"), ("Greece", "VI"), ("California", "VI")])
def test_the_median_for_a_component_is_the_commands(page, site, cli, region, value):
    page.goto(f"{site.as_uri()}/index.html")
    page.select_option("[name=component]", "geometric mean")
    page.fill("[name=value]", value)
    if region:
        follow(page.locator("#each"))
        page.fill("[name=region]", region)
    printed = cli("convert", "PGA", value, "--component", "geometric-mean", *(["--region", region] if region else []))
    expect(page.locator("#answer")).to_contain_text(
        next(line for line in printed.out.split("\n") if "The median" in line)
    )


def test_the_explorer_reads_a_half_class(page, site):
    page.goto(f"{site.as_uri()}/explorer.html#{urlencode({'measure': 'PGV, JMA scale', 'intensity': '5+'})}")
    expect(cells(page, "midorikawa1999/pgv").nth(1)).to_have_text("31.2 cm/s")


def test_the_tool_opens_with_the_figures_axes(page, site):
    page.goto(f"{site.as_uri()}/explorer.html")
    titles = "[plot.layout.xaxis.title.text, plot.layout.yaxis.title.text, plot.data[0].x[0]]"
    assert page.evaluate(titles) == ["Intensity", "PGA (cm/s²)", approx(3, abs=1e-4)]
    page.select_option("[name=across]", "motion")
    assert page.evaluate(titles) == ["PGA (cm/s²)", "Intensity", approx(10 ** (0.35 / 1.39), abs=0.01)]
    page.fill("#typed-intensity", "X")
    expect(cells(page, "wald1999/pga-bands").nth(1)).to_have_text("from 1220 cm/s²")
    page.fill("#typed-intensity", "XIV")
    expect(page.locator("#answer")).to_have_text("Type a degree, like VII or 6.5.")


def test_taiwan_is_pointed_to_its_own_scale(page, site):
    page.goto(f"{site.as_uri()}/choose.html#region=Taiwan")
    follow(page.locator("#answer a"))
    expect(page.locator("[name=measure]")).to_have_value("PGA, Taiwan scale")
    assert drawn(page) == ["cwa2000/pga-bands", "cwa2020/pga-bands"]


def test_a_phone_gets_a_narrow_figure(page, site):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(f"{site.as_uri()}/comparisons/tselentis-fig9.html")
    image = page.locator("figure img").first
    assert "overlay-narrow.svg" in image.evaluate("image => getComputedStyle(image).content")
    assert image.bounding_box()["width"] <= 360


def test_the_search(page, site):
    page.goto(f"{site.as_uri()}/sources/wald1999.html")
    page.fill("nav [name=q]", "sorensen")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator("#results li:visible a")).to_have_text(
        ["Constantin et al., Figure 7", "Sørensen et al. (2008)"]
    )
    page.fill("nav [name=q]", "figure 7")
    expect(page.locator("#results li:visible a").first).to_have_text("Constantin et al., Figure 7")


def probes(relation, values):
    """Motions and degrees on a grid, and at and beside every edge that a reader might type."""
    with np.errstate(all="ignore"):
        shape = relation.shape(values)
        ends = 10 ** np.r_[shape.breaks, shape.log_motion(np.array([*relation.limits, *relation.degrees()]))]
    edges = [float(f"{edge:.10g}") for edge in [*ends, *filter(None, relation.valid_motion)] if 1e-9 < edge < 1e9]
    # Where the curve reaches an end of its range, the motion is no round number, and either side may hold it.
    printed = [edge for edge in edges if edge == float(f"{edge:.6g}")]
    motions = np.r_[np.geomspace(0.00123, 12300, 40), printed, np.outer(edges, [0.9999, 1.0001]).ravel()]
    return {"intensity": motions, "motion": np.arange(0, 12.1, 0.25)}


def assert_same(found, expected, relation):
    assert np.array(found, dtype=float) == approx(expected, abs=1e-3, nan_ok=True), relation.id


def test_the_converter_gives_what_python_gives_for_every_relation(page, site, catalogue):
    page.goto(f"{site.as_uri()}/choose.html")
    ids = page.evaluate("Object.values(ATLAS.views).flatMap(v => v.relations).filter(r => r.candidate).map(r => r.id)")
    assert set(ids) == {r.id for r in catalogue.select() if r.has_curve and not r.lacks({})}
    script = """([id, toMotion, given]) => {
      const relations = Object.values(ATLAS.views).flatMap(view => view.relations).filter(each => each.id === id);
      return given.map(each => ATLAS.tables.candidatesAt({relations}, toMotion, each)[0].result);
    }"""
    for relation in map(catalogue.get, ids):
        for to, given in probes(relation, values := relation.resolve(ON_ROCK)).items():
            if relation.fit_for(to) is not relation:
                continue
            result, inside = relation.convert(given, to, None, values)
            asked, result = (given, np.log10(result)) if to == "motion" else (np.log10(given), result)
            found = page.evaluate(script, [relation.id, to == "motion", asked.tolist()])
            assert_same(found, np.where(inside, result, np.nan), relation)


@pytest.mark.parametrize(
    "typed",
    [{"M": 6, "R": 20, "site": "rock"}, {"M": 6.3, "R": 35, "site": "soft"}, {"M": 3.2, "R": 410, "site": "rock"}],
)
def test_the_explorer_gives_what_python_gives_for_every_curve(page, site, catalogue, typed):
    page.goto(f"{site.as_uri()}/explorer.html")
    page.evaluate("window.entries = Object.values(ATLAS.views).flatMap(view => view.relations), null")
    entries = page.evaluate("entries.map(r => [r.id, [...r.varies, ...r.shiftedBy], r.term])")
    script = """([id, settings, x, degrees]) => {
      const curve = ATLAS.curves.curveOf(entries.find(each => each.id === id), settings);
      const along = (table, given) => given.map(each => ATLAS.tables.comparedAt(table, each));
      return [along(curve.toIntensity, x), along(curve.toMotion, degrees), curve.ends, curve.inside];
    }"""
    assert len(entries) > 100
    for name, used, term in entries:
        settings = typed | {"region": term}
        curve = Curve(relation := catalogue[name], {key: settings[key] for key in used})
        motions, degrees = probes(relation, curve.values).values()
        if {"M", "R"} & set(used):
            # The browser finds the ends of these by interpolation.
            motions = motions[~(np.abs(curve.intensity(np.log10(motions))[:, None] - curve.degrees) < 2e-4).any(axis=1)]
        with np.errstate(all="ignore"):
            intensities, inside = relation.convert_by(curve.shape, motions, "intensity")
            back, is_valid = relation.convert_by(curve.shape, degrees, "motion")
        found = page.evaluate(script, [name, settings, np.log10(motions).tolist(), degrees.tolist()])
        assert_same(found[0], np.where(inside & relation.is_compared_at(intensities), intensities, np.nan), relation)
        assert_same(found[1], np.where(is_valid & relation.is_compared_at(degrees), np.log10(back), np.nan), relation)
        assert (found[2], found[3]) == (approx(curve.span, abs=2e-3), curve.parameters_inside), name


@pytest.mark.parametrize(
    ("measure", "given", "value"),
    [
        ("PGA", "motion", "2"),
        ("PGA", "motion", "90"),
        ("PGA", "motion", "700"),
        ("PGV", "motion", "2"),
        ("PGV", "intensity", "IX"),
    ],
)
def test_the_browsers_median_is_the_commands(page, site, cli, measure, given, value):
    page.goto(f"{site.as_uri()}/index.html")
    page.select_option("[name=measure]", measure)
    page.select_option("[name=from]", given)
    page.fill("[name=value]", value)
    sentence = next(line for line in cli("convert", measure, value).out.splitlines() if line.startswith("The median"))
    texts = (page.locator("#answer").inner_text().partition("The median")[2], sentence)
    shown, printed = ([float(number) for number in re.findall(r"\d+(?:\.\d+)?", text)] for text in texts)
    # The page gives intensity to one decimal.
    assert shown == approx(printed, abs=0.0551)


@pytest.mark.parametrize(("name", "motion", "degree"), [("cwa2000/pga-bands", 80, 5), ("cwa2000/pga-bands", 5000, 7)])
def test_a_band_begins_at_its_printed_edge_and_the_last_is_open(page, site, name, motion, degree):
    page.goto(f"{site.as_uri()}/choose.html")
    script = """([id, motion]) => Object.values(ATLAS.views)
      .flatMap(view => ATLAS.tables.candidatesAt(view, false, Math.log10(motion))).find(c => c.relation.id === id).result"""
    assert page.evaluate(script, [name, motion]) == degree
