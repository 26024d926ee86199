"""Fitting a relation's own form to its means, under one reading of its method."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from gmice_atlas.analysis.regression import correlation, errors_in_both, fit_means, jacobian, minimised, standard_errors
from gmice_atlas.audit.honest.plausible_records import filled
from gmice_atlas.audit.refit.procedures import Procedure
from gmice_atlas.audit.results import UntestableError
from gmice_atlas.errors import AtlasError
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.equations.expression import Changes, Constant, Node
from gmice_atlas.relations.equations.polynomial import LN10
from gmice_atlas.relations.forms.segments import Equations
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.schema.methods import Weights
from gmice_atlas.relations.tables.bin_means import BinMeans
from gmice_atlas.wording import say

# The weight that holds two segments together at their breakpoint.
_JOINED = 1e3
# A ratio of variances with which an orthogonal fit is least squares in one variable.
_ALL_THE_ERROR = 1e8


@dataclass(frozen=True)
class Fitted:
    """`squares` is the sum of squared residuals, with weights of mean 1, by the variable that it is of."""

    values: Floats
    errors: Floats
    squares: Mapping[str, float]
    r: float
    points: int
    mean_weight: float


class Fitter:
    """Fits one relation's form to its means. `x` is log10 of the means in the equation's unit."""

    def __init__(self, relation: Gmice, form: Equations, procedure: Procedure, x: Floats) -> None:
        means = relation.means
        assert means
        self.relation, self.form, self.procedure, self.values = relation, form, procedure, relation.resolve({})
        degrees, (low, high) = np.array(means.intensity), relation.limits
        used = (degrees >= low) & (degrees <= high) if procedure.within_range else np.ones(len(x), dtype=bool)
        weights = _weights(means, procedure.weights)
        # For each fitted segment: its index, and which means it is fitted to.
        self.members = [
            (index, used & self._belongs(index, x, degrees))
            for index, segment in enumerate(form.segments)
            if segment.entry.origin == "fitted"
        ]
        if not self.members:
            raise UntestableError(say("audit.nothing_fitted", id=relation.id))
        self.x, self.degrees, self.weights = (
            np.concatenate([column[rows] for _, rows in self.members]) for column in (x, degrees, weights)
        )
        # The error variance of intensity over that of log motion at each mean; None if only one has errors.
        self.ratios: Floats | None = None
        if procedure.is_orthogonal:
            self.ratios = procedure.variance_ratio * self.weights
            self.weights = np.ones(len(self.x)) if self.gives_intensity else self.weights
        elif procedure.is_in_intensity != self.gives_intensity:
            self.ratios = np.full(len(self.x), _ALL_THE_ERROR if procedure.is_in_intensity else 1 / _ALL_THE_ERROR)
        self.segment = np.concatenate([np.full(rows.sum(), index) for index, rows in self.members])

    def _belongs(self, index: int, x: Floats, degrees: Floats) -> Mask:
        belongs, boundary = np.ones(len(x), dtype=bool), self.procedure.boundary
        for is_upper_end, point in (
            (False, self.form.breakpoints[index - 1 : index] if index else []),
            (True, self.form.breakpoints[index : index + 1]),
        ):
            for limit in point:
                if limit.of != "intensity":
                    belongs &= (x <= math.log10(limit.motion)) == is_upper_end
                elif is_upper_end:
                    belongs &= degrees < limit.value if boundary == "upper" else degrees <= limit.value
                else:
                    belongs &= degrees > limit.value if boundary == "lower" else degrees >= limit.value
        return belongs

    def line(self) -> Fitted:
        """The intercept and slope of intensity on log10 motion, in the equation's unit."""
        procedure = self.procedure
        try:
            if self.ratios is None or (procedure.is_orthogonal and procedure.weights == "equal"):
                fit = fit_means(procedure.method, self.x, self.degrees, self.weights, procedure.variance_ratio)
            else:
                fit = errors_in_both(self.x, self.degrees, self.ratios, self.weights)
        except AtlasError as error:
            raise UntestableError(say("audit.cannot_fit", reason=error.cause)) from None
        squares = {"intensity": fit.sigma**2 * fit.freedom}
        return Fitted(fit.coefficients, fit.errors, squares, fit.r, len(self.x), float(self.weights.mean()))

    @property
    def gives_intensity(self) -> bool:
        return self.form.gives_intensity

    @cached_property
    def _is_straight(self) -> bool:
        return all(len(equation.coefficients(self.values) or ()) == 2 for equation in self.form.equations)

    def predicted(self, changes: Changes, at: Floats | None = None) -> Floats:
        """Intensity at each mean's log motion, or log motion at its degree; or at other arguments `at`."""
        at = (self.x if self.gives_intensity else self.degrees) if at is None else at
        values = [self._value(index, changes, at[self.segment == index]) for index, _ in self.members]
        return np.concatenate(values)

    def predicted_with(self, unknowns: Sequence[Constant], values: Iterable[float]) -> Floats:
        """As `predicted`, with these values for the unknowns."""
        return self.predicted(dict(zip(unknowns, values, strict=True)))

    def _value(self, index: int, changes: Changes, at: Floats) -> Floats:
        return np.asarray(self.form.equations[index].forward(at, self.values, changes))

    def residuals(self, changes: Changes) -> Floats:
        """Weighted, in the procedure's space; and then the steps between segments that must meet."""
        observed, predicted = self.degrees if self.gives_intensity else self.x, self.predicted(changes)
        if self.ratios is not None:
            unweighted = self._distances(changes, observed, self.ratios if self.gives_intensity else 1 / self.ratios)
        elif self.procedure.space == "ln I":
            unweighted = np.log(observed / predicted)
        else:
            unweighted = 10**observed - 10**predicted if self.procedure.space == "motion" else observed - predicted
        return np.concatenate([unweighted * np.sqrt(self.weights / self.weights.mean()), self._steps(changes)])

    def _distances(self, changes: Changes, observed: Floats, ratio: Floats) -> Floats:
        """To the nearest point of the curve, with the argument scaled by the ratio of the errors."""
        argument = self.x if self.gives_intensity else self.degrees
        foot = argument
        for _ in range(1 if self._is_straight else 4):
            value = self.predicted(changes, foot)
            slope = (self.predicted(changes, foot + 1e-3) - self.predicted(changes, foot - 1e-3)) / 2e-3
            off_tangent = observed - value - slope * (argument - foot)
            foot = argument + slope * off_tangent / (ratio + slope**2)
        return np.asarray(off_tangent / np.sqrt(1 + slope**2 / ratio))

    def _steps(self, changes: Changes) -> Floats:
        if not (self.procedure.joined and self.gives_intensity):
            return np.empty(0)
        joints = [
            (index, np.log10([point.motion]))
            for index, point in enumerate(self.form.breakpoints)
            if point.of != "intensity"
        ]
        return _JOINED * np.concatenate(
            [self._value(index + 1, changes, x) - self._value(index, changes, x) for index, x in joints]
        )

    def unknowns(self) -> list[Constant]:
        """The printed numbers that the means can determine. Whole numbers stay, as does a unit's size in a log."""
        equations = [self.form.equations[index] for index, _ in self.members]
        inside = {constant for equation in equations for constant in _inside_logarithms(equation.right)}
        every = distinct(
            c for equation in equations for c in equation.right.constants if c.name or c.printed.decimals > 0
        )
        breaks = {constant for point in self.form.breakpoints for constant in point.at.constants}
        chosen: list[Constant] = []
        for constant in sorted((c for c in every if c not in breaks), key=lambda c: (c in inside, not c.name)):
            trial = [*chosen, constant]
            # Away from zero, where one coefficient could hide another.
            at = np.array([float(c.printed) or 0.1 for c in trial])
            slopes = jacobian(partial(self.predicted_with, trial), self._start(trial, at))
            scaled = slopes / np.linalg.norm(slopes, axis=0)
            if np.isfinite(scaled).all() and np.linalg.matrix_rank(scaled, tol=1e-4) == len(trial):
                chosen = trial
        if not chosen or len(chosen) >= len(self.x) or any(rows.sum() < 2 for _, rows in self.members):
            raise UntestableError(say("audit.cannot_determine", id=self.relation.id, points=len(self.x)))
        return [constant for constant in every if constant in chosen]

    def _start(self, unknowns: Sequence[Constant], printed: Floats) -> Floats:
        """The printed values, or those with one sign or decimal point changed if that fits far better."""
        places = np.eye(len(printed), dtype=bool)
        starts = [printed, *(printed * np.where(place, factor, 1) for place in places for factor in (-1, 0.1, 0.01))]
        misfits = [
            np.nan_to_num(np.sum(self.residuals(dict(zip(unknowns, start, strict=True))) ** 2), nan=np.inf)
            for start in starts
        ]
        return starts[int(np.argmin(misfits))]

    def curve(self, unknowns: Sequence[Constant], start: Floats | None = None) -> Fitted:
        """The unknowns by nonlinear least squares, from the printed values unless there is a `start`."""

        def residuals(values: Floats) -> Floats:
            return self.residuals(dict(zip(unknowns, values.tolist(), strict=True)))

        if start is None:
            start = self._start(unknowns, np.array([float(constant.printed) for constant in unknowns]))
        values = minimised(residuals, start)
        at_means, slopes = residuals(values)[: len(self.x)], jacobian(residuals, values)
        if not np.isfinite(slopes).all():
            raise UntestableError(say("audit.cannot_determine", id=self.relation.id, points=len(self.x)))
        weights, observed = self.weights / self.weights.mean(), self.degrees if self.gives_intensity else self.x
        misses = observed - self.predicted_with(unknowns, values.tolist())
        misfit, squares = float(at_means @ at_means), float(weights @ misses**2)
        errors = standard_errors(slopes, misfit / (len(at_means) - len(values)))
        fitted_in = {"ln I": np.log(observed), "motion": 10**observed}.get(self.procedure.space, observed)
        r = correlation(misfit if self.ratios is None else squares, fitted_in, weights)
        of = (
            {"intensity": squares}
            if self.gives_intensity
            else {"log10 motion": squares, "ln motion": squares * LN10**2}
        )
        return Fitted(values, errors, of, r, len(at_means), float(self.weights.mean()))


def _weights(means: BinMeans, weights: Weights) -> Floats:
    counts = np.array(means.counts) if means.counts and weights in ("counts", "errors") else np.ones(len(means.printed))
    return counts / filled(means.deviations) ** 2 if weights in ("spread", "errors") else counts


def _inside_logarithms(node: Node) -> Iterator[Constant]:
    if node.op in ("log10", "ln", "log2"):
        yield from node.constants
    else:
        for arg in node.args:
            yield from _inside_logarithms(arg)
