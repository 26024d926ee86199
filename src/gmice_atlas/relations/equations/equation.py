"""One printed equation, usable in both directions. Throughout, x is log10 of motion in the standard unit."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.equations.branches import Branch, Line, Parabola, Searched
from gmice_atlas.relations.equations.expression import Node, Values, parse_expression
from gmice_atlas.relations.equations.polynomial import polynomial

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

    def intensity(self, x: Any) -> Any:
        printed = x - self.shift if self.shift else x
        return self.branch.forward(printed) if self.gives_intensity else self.branch.inverse(printed)

    def log_motion(self, intensity: Any) -> Any:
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
        cls,
        text: str,
        symbol: str,
        parameters: Collection[str],
        constants: Mapping[str, Printed],
        tag: str = "",
    ) -> "Equation":
        example = f"Write `I = ...` with {symbol} on the right, or `log10({symbol}) = ...` with I on the right."
        if text.count("=") != 1:
            raise AtlasError(f"{quoted(text)} needs exactly one '='", example)
        names = [INTENSITY, symbol, *parameters]
        left, right = (parse_expression(side, names, constants, tag) for side in text.split("="))
        subject = left.args[0].name if left.op in ("log10", "ln") and left.args[0].name == symbol else left.name
        if subject not in (INTENSITY, symbol):
            raise AtlasError(f"the left side must be I, {symbol}, log10({symbol}) or ln({symbol})", example)
        other = symbol if subject == INTENSITY else INTENSITY
        if subject in right.names or other not in right.names:
            raise AtlasError(f"the right side must hold {other} and not {subject}", example)
        _refuse_overflow(right)
        return cls(text, left, right, symbol)

    @property
    def gives_intensity(self) -> bool:
        return self.left.name == INTENSITY

    def coefficients(self, values: Values) -> list[Any] | None:
        """Of I in log10 motion, or of log10 motion in I, if the equation is a line or parabola."""
        if self.gives_intensity:
            return polynomial(self.right, self.symbol, True, values)
        terms = polynomial(self.right, INTENSITY, False, values) if self.left.args else None
        return [term / math.log(10) for term in terms] if terms and self.left.op == "ln" else terms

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

    def _log10(self, left: Any) -> Any:
        if not self.left.args:
            return np.log10(left)
        return left / math.log(10) if self.left.op == "ln" else left


def _refuse_overflow(node: Node) -> bool:
    """Whether `node` is a constant; raises if a constant part is infinite or undefined."""
    if not node.args:
        return node.number is not None
    if not all([_refuse_overflow(arg) for arg in node.args]):  # noqa: C419 - every part must be visited
        return False
    with np.errstate(all="ignore"):
        if not np.isfinite(node.evaluate({})):
            raise AtlasError("part of the equation is not a finite number", "Check its powers and divisions.")
    return True
