"""Recognising a line or a parabola, which can be inverted in closed form.

A polynomial is the list of its terms, constant first. None stands for anything that is not a line or parabola.
"""

import math
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from gmice_atlas.relations.arrays import Numeric
from gmice_atlas.relations.equations.expression import OPERATIONS, Node, Values

LN10 = math.log(10)
Terms = list[Numeric]


@dataclass(frozen=True)
class Polynomials:
    """Reads expressions as polynomials in `variable`, or in its log10 if `logarithmic`."""

    variable: str
    logarithmic: bool
    values: Values

    def of(self, node: Node) -> Terms | None:
        """The coefficients from the constant up; None if the node is no polynomial in the variable."""
        if self.variable not in node.variables:
            return [node.evaluate(self.values)]
        if not node.args:
            return None if self.logarithmic else [0.0, 1.0]
        first, last = node.args[0], node.args[-1]
        match node.op:
            case "log10":
                return self.of_log10(first)
            case "ln":
                return _product(self.of_log10(first), [LN10])
            case "log2":
                return _product(self.of_log10(first), [math.log2(10)])
            case "neg":
                return _product(self.of(first), [-1.0])
            case "+" | "-":
                return _sum(self.of(first), self.of(last), node.op)
            case "*":
                return _product(self.of(first), self.of(last))
            case "/" if self.variable not in last.variables and (terms := self.of(first)):
                return [np.divide(term, last.evaluate(self.values)) for term in terms]
            case "**" if self.variable not in last.variables and np.all(last.evaluate(self.values) == 2):
                return _product(base := self.of(first), base)
        return None

    def of_log10(self, node: Node) -> Terms | None:
        """The polynomial that log10(node) is, by the rules of logarithms: log10(PGA/981) is a line."""
        if self.variable not in node.variables:
            value = node.evaluate(self.values)
            return None if np.any(value <= 0) else [np.log10(value)]
        if not node.args:
            return [0.0, 1.0] if self.logarithmic else None
        first, last = node.args[0], node.args[-1]
        match node.op:
            case "*":
                return _sum(self.of_log10(first), self.of_log10(last), "+")
            case "/":
                return _sum(self.of_log10(first), self.of_log10(last), "-")
            case "**":
                return _product(self.of(last), self.of_log10(first))
            case "sqrt":
                return _product(self.of_log10(first), [0.5])
            case "exp":
                return _product(self.of(first), [1 / LN10])
        return None


def _sum(first: Terms | None, second: Terms | None, sign: str) -> Terms | None:
    if first is None or second is None:
        return None
    return [OPERATIONS[sign](a, b) for a, b in zip_longest(first, second, fillvalue=0.0)]


def _product(first: Terms | None, second: Terms | None) -> Terms | None:
    if first is None or second is None:
        return None
    terms: Terms = [0.0] * (len(first) + len(second) - 1)
    for i, a in enumerate(first):
        for j, b in enumerate(second):
            terms[i + j] = terms[i + j] + a * b
    return terms if len(terms) <= 3 else None
