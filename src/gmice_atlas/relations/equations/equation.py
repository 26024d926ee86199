"""One printed equation, usable in both directions. Throughout, x is log10 of motion in the standard unit."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np

from gmice_atlas.relations.arrays import Floats, Mask, Numeric
from gmice_atlas.relations.equations.branches import Branch, Line, Parabola, Searched
from gmice_atlas.relations.equations.expression import Changes, Node, Values
from gmice_atlas.relations.equations.polynomial import Polynomials, Terms
from gmice_atlas.relations.equations.vocabulary import INTENSITY
from gmice_atlas.relations.measures import Measure

# Where the root search looks: far beyond any recorded motion and any scale.
_LOG_MOTION_SPAN = (-9.0, 9.0)
_INTENSITY_SPAN = (-3.0, 15.0)


@dataclass(frozen=True)
class Piece:
    """An equation with its parameters set."""

    branch: Branch
    gives_intensity: bool
    # log10 of the printed unit in the standard unit.
    shift: float

    def intensity(self, x: Numeric) -> Numeric:
        """In degrees, at log10 motion in the standard unit."""
        printed = x - self.shift if self.shift else x
        return self.branch.forward(printed) if self.gives_intensity else self.branch.inverse(printed)

    def log_motion(self, intensity: Numeric) -> Numeric:
        """The log10 of the motion at each degree, in the standard unit."""
        printed = self.branch.inverse(intensity) if self.gives_intensity else self.branch.forward(intensity)
        return printed + self.shift if self.shift else printed

    def turns(self) -> tuple[float, float]:
        """The x at which the curve starts and stops rising; infinite where it does not turn."""
        start, end = (
            float(t if self.gives_intensity or math.isinf(t) else self.branch.forward(t)) + self.shift
            for t in (self.branch.start, self.branch.end)
        )
        return start, end


@dataclass(frozen=True)
class Equation:
    """`symbol` is the variable of the relation's measure."""

    left: Node
    right: Node
    symbol: str
    # The size of the printed unit of each second motion, in the standard unit in which it is set.
    second_motions: Mapping[Measure, float] = field(default_factory=dict)

    @property
    def gives_intensity(self) -> bool:
        """Whether intensity stands on its left side, as against motion."""
        return INTENSITY in self.left.variables

    @cached_property
    def solved(self) -> Node:
        """The expression for I, or for the motion, alone."""
        node = solve(self.left, self.right)
        assert node
        return node

    def changed(self, changes: Changes) -> "Equation":
        """The same equation with other values for some printed numbers."""
        return replace(self, right=self.right.changed(changes))

    def _in_printed_units(self, values: Values) -> Values:
        return {**values, **{str(motion): values[str(motion)] / size for motion, size in self.second_motions.items()}}

    def coefficients(self, values: Values) -> Terms | None:
        """Of I in log10 motion, or of log10 motion in I, if the equation is a line or parabola."""
        values = self._in_printed_units(values)
        if self.gives_intensity:
            return Polynomials(self.symbol, True, values).of(self.solved)
        return Polynomials(INTENSITY, False, values).of_log10(self.solved)

    def forward(self, at: Numeric, values: Values, changes: Changes | None = None) -> Numeric:
        """In its printed direction and units: I at a log10 motion, or log10 motion at a degree."""
        if self.gives_intensity:
            return self.solved.evaluate({**values, self.symbol: 10.0**at}, changes)
        if is_log10_of_a_name(self.left):
            return self.right.evaluate({**values, INTENSITY: at}, changes)
        return np.log10(self.solved.evaluate({**values, INTENSITY: at}, changes))

    def bind(self, values: Values, shift: float, degrees: tuple[float, float]) -> Piece:
        """Set the parameters. `degrees` says where the rising branch is expected."""
        if terms := self.coefficients(values):
            return Piece(Line(*terms) if len(terms) == 2 else Parabola(*terms), self.gives_intensity, shift)

        def is_expected(at: Floats, result: Floats) -> Mask:
            degree = result if self.gives_intensity else at
            return (degree >= degrees[0]) & (degree <= degrees[1])

        function = partial(self.forward, values=self._in_printed_units(values))
        span = _LOG_MOTION_SPAN if self.gives_intensity else _INTENSITY_SPAN
        return Piece(Searched(function, span, is_expected), self.gives_intensity, shift)


def is_log10_of_a_name(node: Node) -> bool:
    return node.op == "log10" and bool(node.args[0].name)


def solve(left: Node, right: Node) -> Node | None:
    """From `left = right`, the expression for the variable of `left`: x, x/981, or a logarithm of those."""
    if left.op in ("log10", "log2"):
        left, right = left.args[0], Node("**", (Node.exact(10 if left.op == "log10" else 2), right))
    elif left.op == "ln":
        left, right = left.args[0], Node("exp", (right,))
    if left.op == "/" and not left.args[1].variables and left.args[0].name != INTENSITY:
        left, right = left.args[0], Node("*", (right, left.args[1]))
    return right if left.name else None
