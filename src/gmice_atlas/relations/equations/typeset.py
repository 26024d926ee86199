"""Equations as TeX or as plain text, with named coefficients replaced by their printed values."""

import re
from dataclasses import replace

from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.equations.expression import Constant, Node

_PRECEDENCE = {"+": 1, "-": 1, "neg": 2, "*": 2, "/": 2, "**": 3}
_TEX_NAMES = {"Ia": r"I_{\mathrm{a}}", "IH": r"I_{\mathrm{H}}", "beta": r"\beta", "epsilon": r"\varepsilon"}
_TEX_FUNCTIONS = {"log10": r"\log_{10}", "ln": r"\ln", "log2": r"\log_{2}", "exp": r"\exp"}


def _split_sign(node: Node) -> tuple[bool, Node]:
    """Pull a leading minus out, so that `+ c*x` with c = -0.2 reads `- 0.2 x`."""
    if node.op == "neg":
        negative, rest = _split_sign(node.args[0])
        return not negative, rest
    if node.constant and node.constant.printed.text.startswith("-"):
        return True, Node.of(Constant(Printed(node.constant.printed.text[1:])))
    if node.op in ("*", "/"):
        negative, first = _split_sign(node.args[0])
        return negative, Node(node.op, (first, node.args[1]))
    return False, node


def render(node: Node, tex: bool) -> str:
    """The tree as TeX, or else as the text of a source file, with only the brackets that are needed."""

    def operand(part: Node, needs: int) -> str:
        text = render(part, tex)
        if _PRECEDENCE.get(part.op, 4) >= needs and not _split_sign(part)[0]:
            return text
        return rf"\left({text}\right)" if tex else f"({text})"

    negative, node = _split_sign(node)
    if negative:
        return "-" + operand(node, 2)
    if not node.args:
        return _leaf(node, tex)
    first, last = node.args[0], node.args[-1]
    if node.op in ("+", "-"):
        negative, last = _split_sign(last)
        return f"{render(first, tex)} {'-' if negative != (node.op == '-') else '+'} {operand(last, 2)}"
    if node.op == "*":
        right = operand(last, 2)
        times = (r" \cdot " if right[0] in "0123456789." else r"\,") if tex else "*"
        return operand(first, 2) + times + right
    if node.op == "/":
        fraction = rf"\frac{{{render(first, tex)}}}{{{render(last, tex)}}}"
        return fraction if tex else f"{operand(first, 2)}/{operand(last, 3)}"
    if node.op == "**":
        # ln(x)^0.5 may be taken for the logarithm of a root.
        is_whole = last.value % 1 == 0
        base = operand(first, 5 if first.args and (tex or not is_whole) else 4)
        return f"{base}^{{{render(last, tex)}}}" if tex else f"{base}^{operand(last, 4)}"
    if not tex:
        return f"{node.op}({render(first, tex)})"
    if node.op == "sqrt":
        return rf"\sqrt{{{render(first, tex)}}}"
    return rf"{_TEX_FUNCTIONS[node.op]}\left({render(first, tex)}\right)"


def _leaf(node: Node, tex: bool) -> str:
    if node.constant:
        text = node.constant.printed.text.lstrip("+")
        return re.sub(r"[eE](.+)", r"{\\times}10^{\1}", text) if tex else text
    if not tex or len(node.name) == 1:
        return node.name
    return _TEX_NAMES.get(node.name, r"\text{" + node.name.replace("_", r"\_") + "}")


def with_names(node: Node) -> Node:
    """For rendering: the same tree with each named coefficient shown by its name."""
    if node.constant and node.constant.name:
        return Node("name", name=node.constant.name)
    return replace(node, args=tuple(map(with_names, node.args)))


def with_errors(node: Node) -> Node:
    """For rendering as plain text: the same tree with each printed error beside its number."""
    if node.constant and node.constant.error and not node.constant.name:
        return Node("name", name=f"({node.constant.printed} ± {node.constant.error})")
    return replace(node, args=tuple(map(with_errors, node.args)))
