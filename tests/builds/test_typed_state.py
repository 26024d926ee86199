"""The explorer, the search and the catalogue keep what was typed, in real Chromium."""

import csv
import html
import math
import re

import pytest
from pages import cells, drawn, follow
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


def test_an_own_line_keeps_its_measure_and_its_unit(page, site):
    page.goto(f"{site.as_uri()}/explorer.html#relations=wald1999/pga&motion=100")
    page.click("#own summary")
    assert page.locator("#typed-a").bounding_box()["y"] < 720
    for name, text in {"a": "– 1,16", "b": "3.66", "own-low": "VI", "own-high": "VIII"}.items():
        page.fill(f"[name={name}]", text)
    # Wald's upper line, half a degree higher.
    summary = "Wald et al. (1999): mean +0.50, RMS 0.50, largest 0.50 at 90.4 cm/s²."
    expect(page.locator("#own-answer li")).to_have_text([summary])
    page.select_option("[name=unit]", "m/s2")
    page.fill("#typed-motion", "1")
    expect(cells(page, "own").nth(1)).to_have_text("6.16")
    page.fill("#typed-motion", "0.5")
    expect(cells(page, "own").nth(1)).to_have_text("out of range")
    page.select_option("[name=measure]", "PGV")
    page.reload()
    expect(page.locator("#own-answer")).to_have_text("Your line is for PGA, so it is not drawn with PGV.")
    assert drawn(page) == ["wald1999/pgv"]
    page.fill("#typed-b", "three")
    expect(page.locator("#own-answer")).to_contain_text("Type the slope as a number")


def test_a_region_the_skip_link_and_back_lose_nothing(page, served):
    page.goto(f"{served}/explorer.html#relations=wald1999/pga,kaka2004/sa1.0&scale=MMI")
    page.locator("[name=region]").press_sequentially("Sicily")
    assert drawn(page) == ["wald1999/pga"]
    address = page.url
    page.locator(".skip").press("Enter")
    expect(page.locator(":focus")).to_have_id("content")
    assert page.url == address
    follow(cells(page, "wald1999/pga").locator("a").first)
    page.go_back()
    expect(page.locator("[name=region]")).to_have_value("Sicily")
    page.evaluate("location.hash = 'measure=PGV'")
    expect(page.locator("[name=scale]")).to_have_value("")
    page.go_back()
    expect(page.locator("[name=scale]")).to_have_value("MMI")
    assert drawn(page) == ["wald1999/pga"]


def test_any_magnitude_and_distance_are_used_and_downloaded(page, site):
    page.goto(f"{site.as_uri()}/explorer.html#M=6.3&R=35&motion=100&relations=tselentis2008/pga-mr,worden2012/pga-mr")
    expected = 2.355 + 2 * 1.384 + 6.3 * 0.297 - 0.832 * math.log10(35)
    expect(cells(page, "tselentis2008/pga-mr").nth(1)).to_have_text(f"{expected:.2f}")
    with page.expect_download() as download:
        page.click("#save-csv")
    first = next(csv.DictReader(download.value.path().read_text("utf-8").splitlines()))
    assert [first[name] for name in ("relation", "M", "R", "site")] == ["tselentis2008/pga-mr", "6.3", "35", "rock"]
    page.click("#all")
    with page.expect_download() as download:
        page.click("#save-svg")
    text = html.unescape(re.sub("<[^>]*>", "", download.value.path().read_text("utf-8")))
    assert "M = 6.3, R = 35 km, rock" in text and "…" not in text
    looks = page.evaluate("plot.data.map(({line}) => line.color + line.dash)")
    assert len(set(looks)) == len(looks) > 42
    page.fill("[name=M]", "63")
    expect(page.locator("#sign")).to_contain_text("Type a magnitude from 1 to 10.")
    expect(cells(page, "tselentis2008/pga-mr").nth(1)).to_have_text("–")


def test_a_difference_has_the_sign_of_the_pair_and_needs_no_common_end(page, site):
    page.goto(f"{site.as_uri()}/explorer.html#reference=tselentis2008/pga&intensity=VIII")
    # Tselentis ends at 324 cm/s², where Wald gives 7.53.
    expect(cells(page, "wald1999/pga").nth(2)).to_have_text("−0.47")
    expect(cells(page, "wald1999/pga").nth(3)).to_have_text("−0.40")
    # Wald's σ is 1.08 degrees, and his slope 3.66.
    low, high = (10 ** ((8 + side * 1.08 + 1.66) / 3.66) for side in (-1, 1))
    expect(cells(page, "wald1999/pga").nth(4)).to_have_text(f"{low:.0f}–{high:.0f} cm/s²1.08 degrees")
    follow(cells(page, "wald1999/pga").nth(3).locator("a"))
    expect(page.locator("#statistics td").first).to_have_text("−0.40")


def test_on_a_phone_the_tables_fit_and_the_chart_does_not_zoom(page, site):
    page.set_viewport_size({"width": 360, "height": 740})
    for name in ("catalogue", "consistency", "explorer"):
        page.goto(f"{site.as_uri()}/{name}.html")
        assert page.locator("main table:visible").last.bounding_box()["width"] <= 360, name
    page.locator("#plot").scroll_into_view_if_needed()
    before, box = page.evaluate("[...plot.layout.xaxis.range]"), page.locator("#plot").bounding_box()
    page.mouse.move(box["x"] + 100, box["y"] + 50)
    page.mouse.down()
    page.mouse.move(box["x"] + 250, box["y"] + 200, steps=5)
    page.mouse.up()
    assert page.evaluate("plot.layout.xaxis.range") == before


@pytest.mark.parametrize(("width", "height"), [(1280, 720), (360, 740)])
def test_the_first_screen_has_the_answer_and_the_disclosure(page, site, width, height):
    page.set_viewport_size({"width": width, "height": height})
    page.goto(f"{site.as_uri()}/index.html")
    for words in ("At the same PGV", "An AI language model transcribed"):
        box = page.get_by_text(words).first.bounding_box()
        assert box["y"] + box["height"] < height
    assert width < 1280 or page.locator("nav").first.bounding_box()["height"] < 60


@pytest.mark.parametrize(
    ("typed", "source"),
    [
        ("Worden, 2012", "worden2012"),
        ("Sørensen", "sorensen2008"),
        ("Gerstenberger", "worden2012"),
        ("citizen science", "bruckl2021"),
        ("Mercalli", "kma"),
        ("USA", "wald1999"),
        ("Tselentsi & Danciu", "tselentis2008"),
        ("Wordn et al.", "worden2012"),
        ("Crete", "tselentis2008"),
        ("Sicily", "faenza2010"),
    ],
)
def test_the_search_and_the_filter_find(page, site, typed, source):
    for name, box in (("search", "nav [name=q]"), ("catalogue", "#filter")):
        page.goto(f"{site.as_uri()}/{name}.html")
        page.fill(box, typed)
        expect(page.locator('main :is(li, tr) a[href="sources/wu2003.html"]')).to_be_hidden()
        follow(page.locator(f'main :is(li, tr):visible a[href="sources/{source}.html"]').first)
        page.go_back()
        expect(page.locator(box)).to_have_value(typed)
        expect(page.locator('main :is(li, tr) a[href="sources/wu2003.html"]')).to_be_hidden()
