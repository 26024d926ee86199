"""The fonts of figures and PDFs. The system's own are used only for characters that the wheels' lack."""

import warnings
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import typst
from fontTools.ttLib import TTFont

from gmice_atlas.errors import first_few, quoted
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.installed import FONTS

_MAIN = (FONTS / "DejaVuSans.ttf", FONTS / "DejaVuSans-Bold.ttf")


def typst_fonts(folder: Path) -> typst.Fonts:
    """Typst's own, and the `font_files` that were written to this folder.

    Not all of matplotlib's: one has a box for every character, and Typst would set a whole label in it.
    """
    return typst.Fonts(include_system_fonts=False, font_paths=[folder / "fonts"])


def font_files(text: str) -> Files:
    """Those that set this text, by their place in a Quarto project."""
    return {f"fonts/{path.name}": path.read_bytes() for path in (*_MAIN, *further_fonts(text))}


def further_fonts(text: str) -> tuple[Path, ...]:
    """The installed fonts that this text needs beside the main one."""
    fonts, lacking = [], _beyond_main(text)
    for path in _installed() if lacking else ():
        if covered := lacking & _characters(path):
            fonts.append(path)
            if not (lacking := lacking - covered):
                break
    return tuple(fonts)


def warn_of_undrawable(labels: Sequence[str], text: str = "") -> bool:
    """Whether a label of a figure, or else a word of the `text`, has a character that no font has."""
    if in_text_alone := _beyond_main(text) - set("".join(labels)):
        labels = [*labels, *(word for word in text.split() if not in_text_alone.isdisjoint(word))]
    unusual = {label: lacking for label in labels if (lacking := _beyond_main(label))}
    drawable = set().union(*map(_characters, further_fonts("".join(unusual))))
    undrawable = {label: lacking - drawable for label, lacking in unusual.items() if lacking - drawable}
    if undrawable:
        characters = first_few(sorted(set().union(*undrawable.values())), 10, " ")
        warnings.warn(
            f"{first_few(list(map(quoted, undrawable)), 5)} cannot be drawn in PDF and PNG: no installed font has "
            f"{characters}. Install one that has, such as Noto Sans CJK for Chinese, Japanese and Korean.",
            stacklevel=1,
        )
    return bool(undrawable)


def _beyond_main(text: str) -> set[str]:
    unusual = {character for character in set(text) if not character.isascii() and character.isprintable()}
    return unusual and unusual - _characters(_MAIN[0])


@cache
def _characters(path: Path) -> frozenset[str]:
    try:
        with TTFont(path, fontNumber=0, lazy=True) as font:
            return frozenset(map(chr, font.getBestCmap()))
    except Exception:  # fontTools raises many kinds for a font that it cannot read.
        return frozenset()


def _installed() -> list[Path]:
    """The wheels' first, then upright sans-serif faces, which are most like the rest of a figure."""
    from matplotlib.font_manager import findSystemFonts

    def order(path: Path) -> tuple[bool, bool, int, Path]:
        name = path.name.lower()
        return "sans" not in name, "regular" not in name, len(name), path

    system = (Path(name) for name in findSystemFonts() if "lastresort" not in name.lower())
    return [FONTS / "STIXGeneral.ttf", *sorted(system, key=order)]
