"""Any pair in two steps, in real Chromium."""

import csv
import html
import re
from urllib.parse import parse_qsl, urlsplit

import pytest
from conftest import HTML, built, write
from pages import follow
from playwright.sync_api import expect
from pytest import approx
from world import World, source

pytestmark = pytest.mark.browser


def statistics(page):
    return page.locator("#statistics td")


def test_a_cell_of_the_home_page_leads_to_its_pair(page, site):
    page.goto(f"{site.as_uri()}/index.html")
    follow(page.locator('.matrix a[href="pair.html?a=tselentis2008/pga&b=wald1999/pga"]'))
    # Computed independently: 0.4026, 0.4357, 0.5375 and 26.77.
    expect(statistics(page)).to_have_text(["+0.40", "0.44", "0.54 at 66 cm/s²", "26.8 cm/s²"])
    expect(page.locator("#answer")).to_contain_text("0.40 degrees more than Wald et al. (1999), from 24.4 to 324 cm/s²")
    assert page.evaluate("plot.data.map(trace => trace.meta)") == ["tselentis2008/pga", "wald1999/pga", "difference"]
    page.click("#swap")
    page.goto(page.input_value("#address"))
    expect(statistics(page).first).to_have_text("−0.40")
    with page.expect_download() as download:
        page.click("#save-csv")
    first = next(csv.DictReader(download.value.path().read_text("utf-8").splitlines()))
    assert (first["a"], float(first["motion"]), float(first["intensity_b"])) == (
        "wald1999/pga",
        approx(24.44, abs=0.01),
        4,
    )


def test_two_relations_are_chosen_from_the_menus(page, site, cli):
    page.goto(f"{site.as_uri()}/pair.html?a=wald1999/pga&b=constantin2021/pga")
    expect(page.locator("[name=M]")).to_be_hidden()
    page.select_option("[name=a]", "tselentis2008/pgv")
    expect(page.locator("[name=b]")).to_have_value("constantin2021/pgv")
    expect(statistics(page).first).to_have_text("−0.59")
    page.select_option("[name=b]", "worden2012/pgv-mr")
    page.fill("[name=M]", "4,7")
    page.reload()
    mean = cli("diff", "tselentis2008/pgv", "worden2012/pgv-mr", "--set", "M=4.7", "--set", "R=20", "--json").json[
        "mean"
    ]
    expect(statistics(page).first).to_have_text(f"{mean:+.2f}".replace("-", "−"))
    page.goto(f"{site.as_uri()}/pair.html?a=nobody/pga&b=wald1999/pgv&in=constructor")
    expect(page.locator("#answer")).to_contain_text("There is no curve “nobody/pga” for PGV")


def test_every_link_to_a_pair_leads_to_its_own_number(page, site):
    links = {
        (html.unescape(address), text)
        for path in site.rglob("*.html")
        for address, text in re.findall(r'href="[./]*(pair\.html\?[^"]*)"[^>]*>([^<]*)', path.read_text("utf-8"))
    }
    page.goto(f"{site.as_uri()}/pair.html")
    script = """queries => queries.map(query => {
      const relations = query.in ? PANELS[query.in].relations : Object.values(ATLAS.views).flatMap(view => view.relations);
      const curveOf = (id, relation = relations.find(each => each.id === id)) =>
        ATLAS.curves.curveOf(relation, {M: 6, R: 20, site: "rock", region: relation.term});
      return ATLAS.curves.difference(curveOf(query.a), curveOf(query.b))?.mean;
    })"""
    means = page.evaluate(script, [dict(parse_qsl(urlsplit(address).query)) for address, _ in links])
    assert len(links) > 5000 and any("in=" in address for address, _ in links)
    for (address, text), mean in zip(links, means, strict=True):
        assert mean == approx(float(text), abs=0.5 * 10 ** -len(text.partition(".")[2]) + 3e-4), address


def test_the_statistics_are_those_of_the_download(page, site):
    rows = [
        row for row in csv.DictReader((site / "comparisons/all-pgv/pairwise.csv").open(encoding="utf-8")) if row["rms"]
    ]
    page.goto(f"{site.as_uri()}/pair.html")
    script = """rows => rows.map(({a, b}) => {
      const curveOf = id => ATLAS.curves.curveOf(ATLAS.views.PGV.relations.find(each => each.id === id), {site: "rock"});
      const {rms, largest, crossings} = ATLAS.curves.difference(curveOf(a), curveOf(b));
      return [rms, largest, crossings.length];
    })"""
    expected = [
        [float(row["rms"]), float(row["max_abs"]), len(re.findall(r"[\d.]+", row["crossings"]))] for row in rows
    ]
    assert page.evaluate(script, rows) == [approx(each, abs=3e-4) for each in expected]


def test_curves_without_overlap_and_a_magnitude_that_does_more_than_shift(page, tmp_path):
    world = World(tmp_path / "project")
    ids = world.add(
        low=source("Low", valid="I-II"), tilted=source("Tilted", "I = 0.5*M*log10(PGA)", parameters={"M": {}})
    )
    write(
        world.folder / "comparisons/mine.yaml", f"relations: {[*ids, 'alpha1990/pga']}\nscenario: {{M: 6}}\nviews: []\n"
    )
    site = built(world.folder, tmp_path / "out", *HTML).as_uri()
    page.goto(f"{site}/pair.html?a=low/pga&b=alpha1990/pga")
    expect(page.locator("#answer")).to_have_text("Low and Alpha have no motion in common.")
    # At M 5 the difference is -x/2, from x = 1.2 to 3.
    page.goto(f"{site}/pair.html?a=tilted/pga&b=alpha1990/pga&M=5")
    expect(statistics(page).first).to_have_text("−1.05")
    page.fill("[name=M]", "5.2")
    expect(page.locator("#answer")).to_contain_text("Tilted: tabulated only for M 5, 5.5, 6")
