"""The printed numbers that a check rests on, and the paper as it would be with one thing changed."""

import math
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from statistics import fmean
from typing import Literal

from gmice_atlas.analysis.curve import Curve
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.equations.expression import Changes, Constant, Node
from gmice_atlas.relations.forms.segments import Equations
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import numeral
from gmice_atlas.relations.shapes import Shape
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say

Place = Literal["coefficient", "mean", "quote", "edge", "statistic", "error"]


@dataclass(frozen=True)
class PrintedNumber:
    constant: Constant
    place: Place
    # Where it stands, in words.
    where: str
    # The relation whose curve it shapes, if it does.
    relation: str | None = None
    # -1 for the 1.66 of `... - 1.66`, which readers take as -1.66.
    sign: int = 1
    is_logarithm: bool = False
    # Where the same number stands in the next row, if it does.
    twin: str = ""
    # A better start than the printed value, in the search for one that agrees.
    guess: float | None = None


@dataclass(frozen=True, eq=False)
class Revision:
    """Other values for some numbers; or, for `relation`, another unit or the other logarithm."""

    numbers: Mapping[Constant, Printed] = field(default_factory=dict)
    relation: str = ""
    unit: str | None = None
    # Whether the relation's means are in that unit too.
    with_means: bool = False
    swaps_logarithm: bool = False
    # In the search for a value, only `Result.misses` is read, so a check may skip the rest.
    only_residuals: bool = False

    def __getitem__(self, constant: Constant) -> Printed:
        return self.numbers.get(constant, constant.printed)

    def form(self, relation: Gmice) -> Equations:
        """The relation's equations with the revised numbers, unit or logarithm."""
        form = relation.equations
        assert form
        if not self.numbers.keys().isdisjoint(form.constants):
            form = form.changed(self.numbers)
        if relation.id != self.relation:
            return form
        form = copy(form)
        if self.unit:
            form.shift = math.log10(relation.quantity.factor(self.unit))
        if self.swaps_logarithm:
            form.equations = [
                replace(
                    each, left=_other_logarithm(each.left, each.symbol), right=_other_logarithm(each.right, each.symbol)
                )
                for each in form.equations
            ]
        return form

    def log_means(self, relation: Gmice, cells: Sequence[PrintedNumber]) -> Floats:
        """In the standard unit."""
        assert relation.means
        shift = self.form(relation).shift if self.with_means else relation.means.shift
        return relation.means.log10_of([self[cell.constant] for cell in cells]) + shift

    def shape(self, curve: Curve, nudged: Changes | None = None) -> Shape:
        """`nudged` moves some numbers further, to see what their rounding allows."""
        if curve.relation.equations is None:
            return curve.shape
        form = self.form(curve.relation)
        return (form.changed(nudged) if nudged else form).bind(curve.values)


AS_PRINTED = Revision()


def _other_logarithm(node: Node, symbol: str) -> Node:
    if symbol not in node.variables or not node.args:
        return node
    return Node(
        {"log10": "ln", "ln": "log10"}.get(node.op, node.op), tuple(_other_logarithm(arg, symbol) for arg in node.args)
    )


def logarithm_of(form: Equations) -> str | None:
    """The logarithm that the motion stands in, if it is log10 or ln."""

    def logarithms(node: Node, symbol: str) -> Iterator[str]:
        if node.op in ("log10", "ln") and symbol in node.variables:
            yield node.op
        for arg in node.args:
            yield from logarithms(arg, symbol)

    return next(
        (name for each in form.equations for side in (each.left, each.right) for name in logarithms(side, each.symbol)),
        None,
    )


def signs_in(node: Node, sign: int = 1) -> Iterator[tuple[Constant, int]]:
    """Each constant with the sign that stands before it."""
    if node.constant:
        yield node.constant, sign
    for index, arg in enumerate(node.args):
        if node.op == "neg":
            yield from signs_in(arg, -sign)
        elif node.op == "-" and index == 1:
            yield from signs_in(arg, -1)
        else:
            yield from signs_in(arg, sign if index == 0 and node.op in ("*", "/") else 1)


class PrintedNumbers:
    """A source's numbers. Checks that rest on the same one get the same object."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self._cells: dict[tuple[str, ...], list[PrintedNumber]] = {}

    def of_equation(self, relation: Gmice) -> list[PrintedNumber]:
        """Its coefficients, but for whole numbers without a name. None of another source's relation."""
        if (form := relation.equations) is None or relation.source != self.source.id:
            return []
        signs = {constant: sign for equation in form.equations for constant, sign in signs_in(equation.right)}
        return [
            PrintedNumber(
                constant,
                "coefficient",
                printed_in(relation),
                relation.id,
                1 if constant.name else signs.get(constant, 1),
                twin=self._twin(relation, place),
            )
            for place, constant in enumerate(form.constants)
            if constant.name or constant.printed.decimals > 0
        ]

    def _twin(self, relation: Gmice, place: int) -> str:
        """A neighbouring relation, of another measure, that has the same number in the same place."""
        assert relation.equations
        constants, relations = relation.equations.constants, list(self.source.relations.values())
        at = relations.index(relation)
        for other in relations[max(0, at - 1) : at + 2]:
            theirs = other.equations.constants if other.equations and other.quantity != relation.quantity else []
            if len(theirs) == len(constants) and theirs[place].printed.text == constants[place].printed.text:
                return other.measure
        return ""

    def of_means(self, relation: Gmice) -> list[PrintedNumber]:
        """The cells of its column of mean motions."""
        means = relation.means
        assert means
        texts = [cell.text for cell in means.printed]
        rows = [numeral(degree, relation.family) for degree in means.intensity]

        def number(row: int) -> PrintedNumber:
            near = [other for other in (row + 1, row - 1) if 0 <= other < len(rows)]
            return PrintedNumber(
                Constant(means.printed[row]),
                "mean",
                f"{means.where}, row {rows[row]}",
                is_logarithm=bool(means.logarithm),
                twin=next((rows[other] for other in near if texts[other] == texts[row]), ""),
                guess=fmean(means.printed[other] for other in near) if len(near) == 2 else None,
            )

        return self._cells.setdefault((means.where, *texts), [number(row) for row in range(len(rows))])


def printed_in(relation: Gmice) -> str:
    """Where a relation is printed, or else what it is."""
    equation = "audit.place_inverse" if relation.gives_intensity is False else "audit.place_direct"
    key = "audit.place_bands" if relation.kind == "bands" else equation
    return relation.where or say(key, measure=relation.measure)


def signed(number: Printed, sign: int) -> Printed:
    """The number as a reader takes it, with the sign that stands before it."""
    return (
        number
        if sign > 0
        else Printed(number.text[1:] if number.text.startswith("-") else f"-{number.text.lstrip('+')}")
    )
