"""Recognising a line or a parabola, which can be inverted in closed form."""

from itertools import zip_longest
from typing import Any

import numpy as np

from gmice_atlas.relations.equations.expression import OPERATIONS, Node, Values


def polynomial(node: Node, variable: str, logarithmic: bool, values: Values) -> list[Any] | None:
    """Coefficients, constant first, if `node` is a line or parabola in `variable` (or in its log10)."""
    if variable not in node.names:
        return [node.evaluate(values)]
    if not node.args:
        return None if logarithmic else [0.0, 1.0]
    if logarithmic and node.op in ("log10", "ln") and node.args[0].name == variable:
        return [0.0, 1.0 if node.op == "log10" else np.log(10)]
    first, *rest = (polynomial(arg, variable, logarithmic, values) for arg in node.args)
    second = rest[0] if rest else []
    if first is None or second is None:
        return None
    if node.op == "neg":
        return [-term for term in first]
    if node.op in ("+", "-"):
        return [OPERATIONS[node.op](a, b) for a, b in zip_longest(first, second, fillvalue=0.0)]
    if node.op == "/" and len(second) == 1:
        return [np.divide(term, second[0]) for term in first]
    if node.op == "*":
        return _product(first, second)
    if node.op == "**" and len(second) == 1 and np.all(second[0] == 2):
        return _product(first, first)
    return None


def _product(first: list[Any], second: list[Any]) -> list[Any] | None:
    terms: list[Any] = [0.0] * (len(first) + len(second) - 1)
    for i, a in enumerate(first):
        for j, b in enumerate(second):
            terms[i + j] = terms[i + j] + a * b
    return terms if len(terms) <= 3 else None
