"""A page as a section of LaTeX that a manuscript can \\input."""

import math
import re
from dataclasses import replace
from typing import Any

from gmice_atlas.files.pandoc_tree import Element, changed, element, elements_in, text_of, words
from gmice_atlas.pages.latex.latex_cells import escaped, width_of, with_spelt_letters
from gmice_atlas.pages.latex.latex_table import floating_tables
from gmice_atlas.pages.own.own_page import OwnPage
from gmice_atlas.pages.own.page_formats import leads_to_the_web, references_in
from gmice_atlas.project import PAGES

# For a manuscript that lacks natbib, hyperref or amsmath.
_STAND_INS = {
    **dict.fromkeys(["citet", "citep", "citealp", "citeyearpar"], r"{\cite}"),
    # The cited table gives authors and year already, which natbib would repeat.
    "citeifnumbered": r"[1]{\expandafter\ifx\csname ifNAT@numbers\expandafter\endcsname\csname iffalse\endcsname"
    r"\nocite{#1}\else\cite{#1}\fi}",
    "citetext": "[1]{(#1)}",
    "texorpdfstring": "[2]{#1}",
    "href": "[2]{#2}",
    "url": r"[1]{\texttt{\detokenize{#1}}}",
    "text": r"{\mbox}",
    "tightlist": "{}",
    "ul": r"{\underline}",
}
_ALIGNMENTS = {"AlignRight": "r", "AlignCenter": "c"}
# In em: the line of a plain article, the gap between two columns, and what names and a year add to a citation's key.
_LINE, _GAP, _CITATION = 32.0, 1.2, 8.0


def picture_path(page: OwnPage, source: str) -> str:
    """From the .tex file, where each of its pictures lies beside it."""
    if source.startswith(f"{PAGES}/"):
        return source.removeprefix(f"{PAGES}/")
    return f"{page.id}/{source.removesuffix('.svg').partition('/')[2].replace('/', '-').replace('.', '-')}.pdf"


def page_latex(page: OwnPage) -> str:
    """It needs graphicx. Its title is a \\section, and it leaves \\bibliography to the manuscript."""
    title = element("Header", 1, ["", [], []], page.tree.title)
    text = _latex(page, changed([title, *page.blocks], _Changes(page)))
    used = [name for name in _STAND_INS if re.search(rf"\\{name}(?![a-zA-Z])", text)]
    packages = "graphicx,natbib" + ",soul" * (r"\st{" in text)
    head = [
        rf"% Written by gmice-atlas. \input it, with \usepackage{{{packages}}} and \bibliography{{{page.id}}}.",
        *(rf"\providecommand{{\{name}}}{_STAND_INS[name]}" for name in used),
    ]
    return "\n".join([*head, with_spelt_letters(text)])


def _latex(page: OwnPage, blocks: list[Element]) -> str:
    return page.tree.written(blocks, "--to=latex", "--natbib", "--syntax-highlighting=none")


def _raw(tex: str) -> Element:
    return element("RawInline", "latex", tex)


def _inlines(blocks: list[Element]) -> list[Element]:
    """Of a cell or a caption, whose paragraphs run on."""
    paragraphs = [each["c"] for each in elements_in(blocks) if each["t"] in ("Para", "Plain")]
    return [each for index, inlines in enumerate(paragraphs) for each in [*words(" " * bool(index)), *inlines]]


class _Changes:
    """Pandoc's own figures and tables would need packages and macros that a journal's class may lack."""

    def __init__(self, page: OwnPage) -> None:
        self.page = page

    def __call__(self, node: Element) -> list[Element] | None:
        content: Any = node.get("c")
        match node["t"]:
            case "Str" if not content.isascii():
                return [_raw("~".join(map(escaped, content.split("\u00a0"))))]
            case "Math":
                content[1] = re.sub(r"[^\x00-\x7f]", lambda sign: f"{{{escaped(sign[0])}}}", content[1])
            case "Span" if content[0][0] in self.page.targets:
                return [
                    _raw(
                        f"\\begin{{equation}}{content[1][0]['c'][1].strip()}\\label{{{content[0][0]}}}\\end{{equation}}"
                    )
                ]
            case "Cite":
                return references_in(
                    node, self.page, lambda label, word: [_raw(rf"{escaped(word)}{'~' * bool(word)}\ref{{{label}}}")]
                )
            case "Link" if not leads_to_the_web(node):
                return list(content[1])
            case "Image":
                return [self._picture(dict(content[0][2]).get("width", ""), content[2][0])]
            case "Figure":
                return self._float("figure", [*_inlines(content[2]), *self._caption(content)])
            case "Table":
                return self._table(content)
            case "Div":
                # The notes of a table stand in its caption.
                return [] if "table-note" in content[0][1] else list(content[1])
        return None

    def _picture(self, width: str, source: str) -> Element:
        share = float(match[1]) / 100 if (match := re.fullmatch(r"(\d+(?:\.\d+)?)%", width)) else 1
        size = rf"width={share:g}\linewidth,height=0.7\textheight,keepaspectratio"
        return _raw(rf"\includegraphics[{size}]{{{picture_path(self.page, source)}}}")

    def _caption(self, content: list[Any]) -> list[Element]:
        if content[0][0] not in self.page.targets:
            return []
        return [_raw("\n\\caption[]{"), *_inlines(content[1][1]), _raw(f"}}\\label{{{content[0][0]}}}\n")]

    def _float(self, kind: str, inlines: list[Element]) -> list[Element]:
        return [element("Plain", [_raw(f"\\begin{{{kind}}}[htbp]\n\\centering\n"), *inlines, _raw(f"\\end{{{kind}}}")])]

    def _table(self, content: list[Any]) -> list[Element]:
        (label, *_), caption, columns, head, bodies, foot = content
        if table := self.page.tables.get(label):
            tex = _latex(self.page, [element("Plain", _inlines(caption[1]))]).strip()
            tables = floating_tables(replace(table, caption=""), tex, label)
            return [element("RawBlock", "latex", tables.replace(r"\cite{", r"\citeifnumbered{"))]
        groups = [rows for rows in (head[1], *(body[2] + body[3] for body in bodies), foot[1]) if rows]
        kinds = _column_kinds(columns, [cells for rows in groups for _, cells in rows])
        tabular = [_raw(f"\\begin{{tabular}}{{{kinds}}}\n\\hline\n")]
        for rows in groups:
            tabular += [*(each for _, cells in rows for each in _row(cells)), _raw("\\hline\n")]
        tabular.append(_raw("\\end{tabular}\n"))
        if label in self.page.targets:
            return self._float("table", [*self._caption(content), *tabular])
        return [element("Plain", [_raw("\\begin{center}\n"), *tabular, _raw("\\end{center}")])]


def _column_kinds(columns: list[Any], rows: list[Any]) -> str:
    """Cells are wrapped only if they would not fit side by side."""
    widths = [1.0] * len(columns)
    for cells in rows:
        for index, cell in enumerate(cells):
            citations = sum(each["t"] == "Cite" for each in elements_in(cell))
            widths[index] = max(widths[index], width_of(text_of(cell)) + _CITATION * citations)
    if sum(widths) + _GAP * len(widths) <= _LINE:
        return "".join(_ALIGNMENTS.get(alignment["t"], "l") for alignment, _ in columns)
    # By the square root, so that a short column keeps room for its words.
    shares = [math.sqrt(width) / sum(map(math.sqrt, widths)) for width in widths]
    return "".join(rf"p{{\dimexpr {share:.3f}\linewidth-2.1\tabcolsep}}" for share in shares)


def _row(cells: list[Any]) -> list[Element]:
    inlines = []
    for index, (*_, span, blocks) in enumerate(cells):
        text = [_raw(r"\newline ") if each["t"] == "LineBreak" else each for each in _inlines(blocks)]
        inlines += [_raw(" & " * bool(index) + r"\raggedright{}"), *text, _raw(" & " * (span - 1))]
    return [*inlines, _raw(" \\tabularnewline\n")]
