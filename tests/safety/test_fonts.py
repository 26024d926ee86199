"""Labels with characters that the bundled fonts lack."""

import pytest
from conftest import DRAFT, build, built, write
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from pages import pdf_text

from gmice_atlas.figures.drawing.draw import wrapped

LABEL = "陳 et al. (2020)"


def letters(pdf):
    return pdf_text(pdf).replace(" ", "")


def font_with(character, path):
    pen = TTGlyphPen(None)
    pen.moveTo((100, 0))
    pen.lineTo((500, 700))
    pen.lineTo((900, 0))
    pen.closePath()
    builder = FontBuilder(1000)
    builder.setupGlyphOrder([".notdef", "own"])
    builder.setupCharacterMap({ord(character): "own"})
    builder.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "own": pen.glyph()})
    builder.setupHorizontalMetrics({".notdef": (1000, 0), "own": (1000, 100)})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Made Up", "styleName": "Regular", "psName": "MadeUp"})
    builder.setupOS2()
    builder.setupPost()
    builder.save(path)
    return str(path)


@pytest.fixture
def installed(monkeypatch, tmp_path):
    """The fonts of the system: at first, only a damaged one."""
    fonts = [str(write(tmp_path / "Sans-Regular.ttf", "damaged"))]
    monkeypatch.setattr("matplotlib.font_manager.findSystemFonts", lambda: fonts)
    return fonts


def test_a_figure_takes_an_installed_font_or_names_the_label(cli, draft, tmp_path, installed):
    command = ["plot", "draft/pga", "--project", draft(DRAFT.replace("Draft", LABEL)), "--out", tmp_path / "a.pdf"]
    assert f"'{LABEL}' cannot be drawn in PDF and PNG: no installed font has 陳." in cli(*command).err
    assert "etal.(2020)" in letters(tmp_path / "a.pdf") and b"LastResort" not in (tmp_path / "a.pdf").read_bytes()
    installed.append(font_with("陳", tmp_path / "made-up.ttf"))
    assert "cannot be drawn" not in cli(*command).err
    assert "陳etal.(2020)" in letters(tmp_path / "a.pdf") and b"MadeUp" in (tmp_path / "a.pdf").read_bytes()


def test_a_review_takes_an_installed_font_or_names_the_word(cli, draft, tmp_path, installed):
    source = draft(DRAFT + "    where: 式3\n") / "data/relations/draft.yaml"
    assert "no installed font has 式." in cli("review", source, "--out", tmp_path, "--format", "pdf").err
    installed.append(font_with("式", tmp_path / "made-up.ttf"))
    assert cli("review", source, "--out", tmp_path, "--format", "pdf").err == ""
    assert b"MadeUp" in (tmp_path / "review.pdf").read_bytes()


def test_a_build_is_not_up_to_date_while_a_font_is_lacking(small, tmp_path, installed):
    write(small / "data/relations/draft.yaml", DRAFT.replace("Draft", LABEL))
    assert all(f"'{LABEL}' cannot be drawn" in build(small, small / "build").stderr for _ in range(2))
    installed.append(font_with("陳", tmp_path / "made-up.ttf"))
    assert b"MadeUp" in (built(small, small / "build") / "report.pdf").read_bytes()
    assert "Up to date" in build(small, small / "build").stdout


def test_wide_characters_take_the_room_of_two_letters():
    assert [wrapped(each * 16, 16) for each in ("a", "陳")] == ["a" * 16, "陳" * 8 + "\n" + "陳" * 8]
