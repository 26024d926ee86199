"""`draft --proof`."""

import base64
import io

import numpy as np
import pytest
from conftest import ROOT, write
from drafts import pdf
from pages import Page
from PIL import Image


def pictures(path):
    sources = Page(path).values("src")
    assert all(each.startswith("data:image/png;base64,") for each in sources) and not Page(path).values("href")
    return [np.asarray(Image.open(io.BytesIO(base64.b64decode(each.split(",")[1]))).convert("RGB")) for each in sources]


def test_each_find_and_each_miss_has_a_picture(cli, tmp_path):
    proof = tmp_path / "new/proof.html"
    assert f"Wrote {proof}." in cli("draft", ROOT / "tests/cases/manuscripts/word.pdf", "--proof", proof).err
    text = Page(proof).text
    assert text.index("Not read: at p. 1") < text.index("I = 1.70 + 2.51*log10(PGA)") < text.index("Tables")
    assert "fitted to the means in Table 1" in text and "unit not read" in text
    # The garbled equation, four relations and a table.
    assert len(pictures(proof)) == 6


def test_means_that_may_be_anothers_are_not_shown_as_the_relations(cli, tmp_path):
    table = "Table 1. Mean motions.\nI\tlog PGA\nIV\t1.0\nV\t1.4\nVI\t1.8\n"
    one = f"I = 1.5 + 2.5 log10 PGA.\n\n{table}"
    for text, is_shown in ((one, True), (f"I = 1.0 + 2.0 log10 PGA.\n\n{one}", False)):
        cli("draft", write(tmp_path / "paper.txt", text), "--proof", tmp_path / "proof.html")
        assert ("means in Table 1" in Page(tmp_path / "proof.html").text) == is_shown


@pytest.mark.parametrize("turn", [0, 90, 180, 270])
def test_the_frame_lies_around_the_place(cli, tmp_path, turn):
    source = f"#place(dx: 2cm, dy: 13cm, rotate({turn}deg, reflow: true)[I = 1.5 + 2.5 log PGA])"
    cli("draft", pdf(tmp_path / "p.pdf", source), "--proof", tmp_path / "proof.html")
    (picture,) = pictures(tmp_path / "proof.html")
    red, _, blue = np.moveaxis(picture.astype(int), 2, 0)
    frame, ink = np.argwhere(red - blue > 100), np.argwhere(red < 100)
    margins = [*(ink.min(0) - frame.min(0)), *(frame.max(0) - ink.max(0))]
    assert picture.shape[1] > 3 * picture.shape[0] and all(0 < margin < 15 for margin in margins)


def test_an_equation_over_two_pages_has_two_pictures(cli, tmp_path):
    cli("draft", ROOT / "tests/cases/manuscripts/page-break.pdf", "--proof", tmp_path / "proof.html")
    assert len(pictures(tmp_path / "proof.html")) == 2


def test_other_manuscripts_show_their_text_as_text(cli, tmp_path):
    line = "So I = 1.5 + 2.5 log PGA, as <script>alert(1)</script> & {{ 7 * 7 }} say."
    cli("draft", write(tmp_path / "<b>.txt", line), "--proof", proof := tmp_path / "proof.html")
    assert line in Page(proof).text and "Proof of <b>.txt" in Page(proof).text
    assert "<script" not in proof.read_text("utf-8")


def test_a_proof_takes_neither_the_manuscripts_place_nor_the_drafts(cli, tmp_path):
    paper, proof = write(tmp_path / "paper.html", "<p>I = 1.5 + 2.5 log PGA.</p>"), tmp_path / "proof.html"
    assert [cli("draft", paper, "--proof", proof).status for _ in range(2)] == [0, 0]
    assert cli("draft", paper, "--proof", paper, "--write", tmp_path / "p.yaml").refuses("is an input")
    assert cli("draft", paper, "--proof", tmp_path / "p.yaml").refuses("is not an .html file")
    assert paper.read_text("utf-8").startswith("<p>") and not (tmp_path / "p.yaml").exists()
