"""Mathematics in LaTeX, HTML or Unicode, as one line of plain text: `x^(2)`, `c_1`, `((a)/(b))`."""

import re
import unicodedata

from gmice_atlas.errors import AtlasError, two_readings
from gmice_atlas.files.text import plain

_SUPERSCRIPTS, _SUBSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "₀₁₂₃₄₅₆₇₈₉ₐₑₕₘ"
_FRACTIONS = "¼-¾⅐-⅞"
_SIGNS = str.maketrans(
    dict.fromkeys("×∗", "*")
    | dict.fromkeys("⋅∙•", "·")
    | dict.fromkeys("⩽≦", "≤")
    | dict.fromkeys("⩾≧", "≥")
    | dict.fromkeys("≈≃≅", "=")
    | {"[": "(", "]": ")", "√": " sqrt ", "⁄": "/", "∕": "/"}
    | dict.fromkeys("\u2061\u2062", " ")
)
_PAIRS = {"<=": "≤", "=<": "≤", ">=": "≥", "+/-": "±", "**": "^"}
# Separates the lines of a `cases` or `align` environment.
LINE_BREAK = "⏎"
_SYMBOLS = (
    {"cdot": "·", "times": "*", "ast": "*", "div": "÷", "pm": "±", "approx": "=", "simeq": "=", "lt": "<", "gt": ">"}
    | dict.fromkeys(("le", "leq", "leqslant"), "≤")
    | dict.fromkeys(("ge", "geq", "geqslant"), "≥")
    | dict.fromkeys(("{", "lbrack", "lbrace"), "(")
    | dict.fromkeys(("}", "rbrack", "rbrace"), ")")
    | {"%": "%", "_": "_", "&": "&", "\\": LINE_BREAK, "varepsilon": "ε", "epsilon": "ε", "lambda": "λ"}
    | dict.fromkeys((",", ";", ":", " ", "quad", "qquad", "enspace", "thinspace", "(", ")", "[", "]"), " ")
    | {name: f" {name}" for name in ("log", "lg", "ln", "exp")}
)
_INVISIBLE = re.compile(r"!|left|right|[bB]igg?[lr]?|rm|it|bf|(display|text)style|nonumber|notag|limits")
_FONTS = re.compile(
    r"text(rm|it|bf|normal)?|math(rm|it|bf|sf|op)|mbox|emph|operatorname|boldsymbol|ensuremath|overline|bar|(wide)?hat"
)
_TOKEN = re.compile(r"\\[A-Za-z]+\*?|\\.|.", re.DOTALL)
_MOST_NESTING = 40


def linear(text: str) -> str:
    """Mathematics on one line of plain signs, from raised and lowered characters, tags or LaTeX."""
    text = re.sub(r"\s*<(sub|sup)>(.*?)</\1>", lambda tag: ("_{" if tag[1] == "sub" else "^{") + tag[2] + "}", text)
    text = re.sub(f"[{_SUPERSCRIPTS}]+", lambda run: f"^({run[0]})", text)
    text = re.sub(f"[{_SUBSCRIPTS}]+", lambda run: f"_{run[0]}", text)
    text = re.sub(f"(?:(?<![\\w.])(\\d+) ?)?([{_FRACTIONS}])", _fraction, text)
    text = plain(unicodedata.normalize("NFKC", text))
    if re.search(r"[\\$]|[_^]\{|\{,\}", text):
        text = _Latex(text).rest()
    text = text.replace("{", "(").replace("}", ")")
    for written, sign in _PAIRS.items():
        text = text.replace(written, sign)
    # Between digits, a raised dot may be a decimal point.
    return re.sub(r"(?<!\d)(?<!\d )·|·(?! ?\d)", "*", " ".join(text.translate(_SIGNS).split()))


def _fraction(match: re.Match[str]) -> str:
    fraction = unicodedata.normalize("NFKC", match[2])
    return f"({match[1]} + {fraction})" if match[1] else f"({fraction})"


class _Latex:
    def __init__(self, text: str) -> None:
        self.tokens = _TOKEN.findall(re.sub(r"\\(left|right)\.", "", text))[::-1]
        self.depth = 0

    def rest(self) -> str:
        """Up to the brace that closes the current group, or to the end."""
        text = ""
        while self.tokens and (self.tokens[-1] != "}" or not self.depth):
            text += self._item(text)
        return text

    def _argument(self) -> str:
        while self.tokens and self.tokens[-1].isspace():
            self.tokens.pop()
        if not self.tokens or self.depth > _MOST_NESTING:
            raise AtlasError("the LaTeX ends too early, or is nested too deeply", "Check its braces.")
        self.depth += 1
        if self.tokens[-1] == "{":
            self.tokens.pop()
            text = self.rest()
            if not self.tokens:
                raise AtlasError("a { is not closed", "Add the }.")
            self.tokens.pop()
        else:
            text = self._item("")
        self.depth -= 1
        return text.strip()

    def _item(self, before: str) -> str:
        if self.tokens[-1] == "{":
            return _group(self._argument(), before)
        token = self.tokens.pop()
        following = next((each for each in reversed(self.tokens) if not each.isspace()), "")
        if token in "_^" and (following == "{" or following.startswith("\\")):
            script = self._argument()
            return f"^({script})" if token == "^" else _subscript(script)
        if token.startswith("\\") and len(token) > 1:
            return self._command(token[1:].rstrip("*") or "*")
        return " " if token in "$~&" else token

    def _command(self, name: str) -> str:
        if name in _SYMBOLS or _INVISIBLE.fullmatch(name):
            return _SYMBOLS.get(name, "")
        if _FONTS.fullmatch(name):
            text = self._argument()
            return f" {text}" if self.tokens[-1:] in (["_"], ["^"]) else f" {text} "
        if name in ("frac", "dfrac", "tfrac"):
            return f"(({self._argument()})/({self._argument()}))"
        if name == "sqrt":
            return f" sqrt({self._argument()})"
        if name in ("textsubscript", "textsuperscript"):
            return _subscript(self._argument()) if name == "textsubscript" else f"^({self._argument()})"
        if name == "tag":
            return f" ({self._argument()})"
        if name in ("begin", "end", "label", "hspace"):
            if self._argument() in ("array", "alignat") and name == "begin":
                self._argument()
            return " "
        try:
            return " " + unicodedata.lookup(f"GREEK {'CAPITAL' if name[0].isupper() else 'SMALL'} LETTER {name}")
        except KeyError:
            return f" \\{name} "


def _subscript(text: str) -> str:
    text = text.replace(" ", "")
    return f"_{text} " if text.isalnum() else f"_{text}" if text.startswith("(") else f"_({text})"


def _group(text: str, before: str) -> str:
    """Braces do not print, so they are no brackets, except around the argument of a function."""
    function = re.search(r"(log|lg|ln|exp)(_\w+)?\s*$", before[-20:])
    if not function or re.fullmatch(r"[\w.]*", text):
        return f" {text}" if function else text
    outermost = text
    while outermost != (shorter := re.sub(r"\([^()]*\)", "x", outermost)):
        outermost = shorter
    if re.search(r".[-+]", outermost):
        name = function[0].strip()
        raise two_readings(f"{name}{{{text}}}", f"{name}({text})", f"{name} {text}")
    return f"({text})"
