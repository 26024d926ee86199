"""One printed equation, usable in both directions. Throughout, x is log10 of motion in the standard unit."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.relations.arrays import Numeric
from gmice_atlas.relations.equations.branches import Branch, Line, Parabola, Searched
from gmice_atlas.relations.equations.expression import Changes, Constant, Node, Values, parse_expression
from gmice_atlas.relations.equations.polynomial import LN10, Polynomials, Terms

INTENSITY = "I"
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
        printed = x - self.shift if self.shift else x
        return self.branch.forward(printed) if self.gives_intensity else self.branch.inverse(printed)

    def log_motion(self, intensity: Numeric) -> Numeric:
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
    text: str
    left: Node
    right: Node
    symbol: str

    @classmethod
    def parse(
        cls, text: str, symbol: str, parameters: Collection[str], constants: Mapping[str, Constant]
    ) -> "Equation":
        example = f"Write `I = ...` with {symbol} on the right, or `log10({symbol}) = ...` with I on the right."
        if text.count("=") != 1:
            raise AtlasError(f"{quoted(text)} needs exactly one '='", example)
        names = [INTENSITY, symbol, *parameters]
        left, right = (parse_expression(side, names, constants) for side in text.split("="))
        subject = left.args[0].name if left.op in ("log10", "ln") and left.args[0].name == symbol else left.name
        if subject not in (INTENSITY, symbol):
            raise AtlasError(f"the left side must be I, {symbol}, log10({symbol}) or ln({symbol})", example)
        other = symbol if subject == INTENSITY else INTENSITY
        if subject in right.variables or other not in right.variables:
            raise AtlasError(f"the right side must hold {other} and not {subject}", example)
        _refuse_overflow(right)
        return cls(text, left, right, symbol)

    @property
    def gives_intensity(self) -> bool:
        return self.left.name == INTENSITY

    def changed(self, changes: Changes) -> "Equation":
        return replace(self, right=self.right.changed(changes))

    def coefficients(self, values: Values) -> Terms | None:
        """Of I in log10 motion, or of log10 motion in I, if the equation is a line or parabola."""
        if self.gives_intensity:
            return Polynomials(self.symbol, True, values).of(self.right)
        in_intensity = Polynomials(INTENSITY, False, values)
        if not self.left.args:
            return in_intensity.of_log10(self.right)
        terms = in_intensity.of(self.right)
        return [term / LN10 for term in terms] if terms and self.left.op == "ln" else terms

    def bind(self, values: Values, shift: float, degrees: tuple[float, float]) -> Piece:
        """Set the parameters. `degrees` says where the rising branch is expected."""
        terms = self.coefficients(values)
        branch: Branch
        if terms:
            branch = Line(*terms) if len(terms) == 2 else Parabola(*terms)
        elif self.gives_intensity:
            branch = Searched(
                lambda x: self.right.evaluate({**values, self.symbol: 10.0**x}),
                _LOG_MOTION_SPAN,
                lambda _, degree: (degree >= degrees[0]) & (degree <= degrees[1]),
            )
        else:
            branch = Searched(
                lambda degree: self._log10(self.right.evaluate({**values, INTENSITY: degree})),
                _INTENSITY_SPAN,
                lambda degree, _: (degree >= degrees[0]) & (degree <= degrees[1]),
            )
        return Piece(branch, self.gives_intensity, shift)

    def _log10(self, left: Numeric) -> Numeric:
        if not self.left.args:
            return np.log10(left)
        return left / LN10 if self.left.op == "ln" else left


def _refuse_overflow(node: Node) -> None:
    """A part without variables must be a finite number."""
    for arg in node.args:
        _refuse_overflow(arg)
    with np.errstate(all="ignore"):
        if not node.variables and not np.isfinite(node.evaluate({})):
            raise AtlasError("part of the equation is not a finite number", "Check its powers and divisions.")
