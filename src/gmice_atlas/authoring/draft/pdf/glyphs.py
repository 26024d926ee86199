"""What a glyph means. Publishers' symbol fonts often claim another character, or none, so its name is asked first."""

import re
import unicodedata
from contextlib import suppress

from pdfminer.encodingdb import name2unicode

from gmice_atlas.authoring.draft.lines import UNREADABLE

_GREEK = "αβγδεζηθικλμνξοπρσςτυφχψω"
# Linotype numbers the glyphs of Mathematical Pi and its kin, as in the journals of the SSA.
_NUMBERED = (
    {11001: "+", 11002: "−", 11003: "×", 11005: "=", 11006: "±", 11009: "∞", 11014: "≠", 11015: "≈"}
    | {11021: "<", 11022: ">", 11032: "′", 11034: "°", 11084: "≥", 11349: "≤", 11350: "≥", 33355: "≤", 33356: "≥"}
    | {11501: "+", 11502: "−", 11505: "=", 11506: "±", 20858: "∑", 20881: "√", 20906: "√", 20910: "∫"}
    | dict.fromkeys((20849, 20851, 20873, 20898), "(")
    | dict.fromkeys((20850, 20852, 20874, 20899), ")")
    | dict.fromkeys((20853, 20877, 20902), "{")
    | dict(enumerate(_GREEK.replace("ς", "").upper(), 9001))
    | dict(enumerate(_GREEK, 9251))
)
# The place of each sign in Adobe's Symbol font, which Word also gives as U+F020 onwards.
_SYMBOL = (
    {ord(sign): sign for sign in " !#%&()+,./0123456789:;<=>?[]_{|}"}
    | dict(enumerate("ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ", ord("A")))
    | dict(enumerate("αβχδεφγηιϕκλμνοπθρστυϖωξψζ", ord("a")))
    | {0x2A: "*", 0x2D: "−", 0xA3: "≤", 0xB0: "°", 0xB1: "±", 0xB3: "≥", 0xB4: "×", 0xB7: "•", 0xB8: "÷"}
    | {0xBB: "≈", 0xD6: "√", 0xD7: "·", 0xEC: "{", 0xED: "{", 0xEE: "{", 0xEF: "{"}
)
# Mathematical Pi keeps its signs in the places of the digits.
_SIGNS_FOR_DIGITS = {"1": "+", "2": "−", "3": "×", "5": "=", "6": "±"}
# In ems. No digit is this wide.
_WIDEST_DIGIT = 0.76
# TeX's font of mathematical signs, by place.
_TEX_SIGNS = {0: "−", 1: "·", 2: "×", 6: "±", 20: "≤", 21: "≥", 25: "≈"}
_FALSE_LETTERS = {"¼": "=", "þ": "+", "ð": "(", "Þ": ")"}
_COPIES_OF_TEX_SIGNS = r"AdvP4C4E74|AdvP49C2A1|AdvMacMthSy"
# Fonts whose every glyph claims another character: what each claimed one really is.
_DISGUISED = {
    _COPIES_OF_TEX_SIGNS: _FALSE_LETTERS | {"f": "{", "g": "}", "p": "√", "½": "["},
    r"EdwardsGreek|AdvPSMP1[03]": {"r": "σ", "l": "μ", "b": "β", "c": "γ", "p": "π", "w": "ψ", "D": "Δ"},
    r"CMEX|AdvP4C4E46|AdvP415979|MT-?Extra|Wingdings|Dingbats": {},
    r"Math(ematical)?-?Pi": _SIGNS_FOR_DIGITS,
}
# TeX's italic for mathematics has its punctuation in other places.
_TEX_ITALIC = re.compile(r"AdvP4C4E51")
_DELIMITERS = {"parenleft": "(", "parenright": ")", "bracketleft": "[", "bracketright": "]"}
_DELIMITERS |= {"braceleft": "{", "braceright": "}", "radical": "√"}
_DELIMITER = re.compile(rf"({'|'.join(_DELIMITERS)})(\w*)")
# TeX hangs a tall bracket from its top. This is how far, in ems, that lies above the baseline of its formula.
_HANGS = {"big": 0.81, "Big": 1.11, "bigg": 1.41, "Bigg": 1.71}


def meaning(font: str, code: int, name: str | None, claimed: str | None, width: float) -> str:
    """`claimed` is the character that the PDF gives for it, if any. `width` is in ems."""
    if name and (text := _by_name(font, name)):
        return text
    if claimed is None and name:
        claimed = _by_standard_name(name)
    elif claimed is None and is_symbol_font(font):
        claimed = _SYMBOL.get(code)
    if not claimed:
        return UNREADABLE
    for fonts, true in _DISGUISED.items():
        if re.search(fonts, font) and not _is_a_sign(claimed):
            return true.get(claimed, UNREADABLE)
    if claimed in "0123456789" and width > _WIDEST_DIGIT:
        return _SIGNS_FOR_DIGITS.get(claimed, UNREADABLE) if abs(width - 0.833) < 0.01 else UNREADABLE
    if _TEX_ITALIC.search(font):
        return {":": ".", ";": ",", "=": "/"}.get(claimed, claimed)
    if font.startswith("Adv") and claimed in _FALSE_LETTERS:
        return _FALSE_LETTERS[claimed]
    return "".join(_character(each, font) for each in claimed)


def hang(name: str | None) -> float:
    """How far a large bracket of this glyph name hangs below its baseline; 0 for other glyphs."""
    match = _DELIMITER.fullmatch(name or "")
    return _HANGS.get(match[2], 0) if match else 0


def is_symbol_font(font: str) -> bool:
    """Whether the font is Adobe's Symbol or a copy, whose Latin codes are Greek letters and signs."""
    return bool(re.fullmatch(r"Symbol(MT|PS)?([-,].*)?|StandardSym.*", font))


def _is_a_sign(claimed: str) -> bool:
    """A character that a disguised font would not claim unless the PDF has been given its true meanings."""
    return claimed in "+−=±×≤≥≈" or "α" <= claimed <= "ω"


def _by_name(font: str, name: str) -> str | None:
    if match := re.fullmatch(r"H(\d{4,5})", name):
        return _NUMBERED.get(int(match[1]), UNREADABLE)
    if match := _DELIMITER.fullmatch(name):
        # A bracket that is built from pieces is read only if it is the brace of some cases.
        is_whole = match[2] in ("", *_HANGS) or match[1] == "braceleft"
        return _DELIMITERS[match[1]] if is_whole else UNREADABLE
    if name == "braceex":
        return "{"
    if (match := re.fullmatch(r"C(\d+)|\.(\d{4})", name)) and re.search(_COPIES_OF_TEX_SIGNS, font):
        others = {133: "(", 134: ")", 135: "+", 136: "=", 137: "[", 138: "]"} if match[2] else {138: "]"}
        return (_TEX_SIGNS | others).get(int(match[1] or match[2]), UNREADABLE)
    return None


def _by_standard_name(name: str) -> str | None:
    # The bitmap fonts of pdfTeX name each glyph by its place.
    if (match := re.fullmatch(r"a(\d{2,3})", name)) and 32 < int(match[1]) < 127:
        return chr(int(match[1]))
    with suppress(KeyError, ValueError):
        return name2unicode(name)
    return None


def _character(claimed: str, font: str) -> str:
    code = ord(claimed)
    if 0xF020 <= code <= 0xF0FF and "Symbol" in font:
        return _SYMBOL.get(code - 0xF000, UNREADABLE)
    if claimed in "⎧⎨⎩⎪\uf8f1\uf8f2\uf8f3\uf8f4":
        return "{"
    if "ﬀ" <= claimed <= "ﬆ":
        return unicodedata.normalize("NFKC", claimed)
    if claimed == "\u00ad":
        return "-"
    if claimed in "\u2061\u2062\u200b\t":
        return " "
    # LibreOffice prints ¿ for what it could not set.
    is_lost = claimed == "\ufffd" or (claimed == "¿" and "Symbol" in font)
    return UNREADABLE if is_lost or unicodedata.category(claimed)[0] == "C" else claimed
