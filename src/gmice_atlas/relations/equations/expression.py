"""Arithmetic as a tree of whitelisted operations. File text never reaches `eval`."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from operator import is_

import numpy as np

from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.arrays import Numeric

FUNCTIONS: dict[str, Callable[..., Numeric]] = {
    "log10": np.log10,
    "ln": np.log,
    "log2": np.log2,
    "exp": np.exp,
    "sqrt": np.sqrt,
}
OPERATIONS = FUNCTIONS | {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "neg": np.negative,
}
NAME = r"[^\W\d_]\w*"

Values = Mapping[str, Numeric]


@dataclass(frozen=True, eq=False)
class Constant:
    """A printed number of a relation. Two that merely look alike stay two, so that the audit can vary each alone."""

    printed: Printed
    # Empty for a number that is written into the equation itself.
    name: str = ""
    # Its printed standard error.
    error: Printed | None = None


# Other values for some constants.
Changes = Mapping[Constant, float]


@dataclass(frozen=True)
class Node:
    """An operation on `args`, or a leaf: the variable `name`, or a `constant` that counts as `value`."""

    op: str
    args: tuple["Node", ...] = ()
    name: str = ""
    constant: Constant | None = None
    value: float = math.nan

    @classmethod
    def of(cls, constant: Constant) -> "Node":
        """A printed number, which may have been rounded."""
        return cls("number", constant=constant, value=float(constant.printed))

    @classmethod
    def exact(cls, value: float) -> "Node":
        """A number that no rounding has moved."""
        return cls("number", value=value)

    def leaves(self) -> Iterator["Node"]:
        """Its numbers and names, from left to right."""
        if not self.args:
            yield self
        for arg in self.args:
            yield from arg.leaves()

    @cached_property
    def variables(self) -> frozenset[str]:
        """The names in it, but for those of coefficients."""
        return frozenset(leaf.name for leaf in self.leaves() if leaf.name)

    @property
    def constants(self) -> list[Constant]:
        """Its printed numbers and named coefficients, from left to right."""
        return [leaf.constant for leaf in self.leaves() if leaf.constant]

    def changed(self, changes: Changes) -> "Node":
        """The same tree with other values for some constants."""
        if self.args:
            args = tuple(arg.changed(changes) for arg in self.args)
            # An untouched branch keeps what it has worked out.
            return self if all(map(is_, args, self.args)) else Node(self.op, args)
        if self.constant and self.constant in changes:
            return Node("number", constant=self.constant, value=changes[self.constant])
        return self

    def evaluate(self, values: Values, changes: Changes | None = None) -> Numeric:
        """With `changes`, as `changed(changes)` would, but without making another tree."""
        if self.args:
            return OPERATIONS[self.op](*[arg.evaluate(values, changes) for arg in self.args])
        if self.name:
            return values[self.name]
        return changes.get(self.constant, self.value) if changes and self.constant else self.value
