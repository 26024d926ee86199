"""The fits of one relation under each reading of its method, and how far rounding moves them."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from gmice_atlas.audit.honest.means_comparison import usual_slope
from gmice_atlas.audit.refit.fitter import Fitted, Fitter
from gmice_atlas.audit.refit.procedures import Procedure, is_plain_line, procedures_allowed
from gmice_atlas.audit.results import UntestableError
from gmice_atlas.audit.revisions import AS_PRINTED, PrintedNumbers, Revision
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.arrays import Floats, Numeric
from gmice_atlas.relations.equations.expression import Constant
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.schema.claims import RefitClaim
from gmice_atlas.wording import listing, say


class _Problem(NamedTuple):
    """All of a revision that matters to a fit."""

    procedure: Procedure
    unit: str | None = None
    swaps_logarithm: bool = False
    fixed: tuple[tuple[Constant, float], ...] = ()


class Fits:
    def __init__(self, claim: RefitClaim, relation: Gmice, numbers: PrintedNumbers) -> None:
        form, means = relation.equations, relation.means
        if form is None or means is None:
            raise UntestableError(say("audit.no_means" if form else "audit.no_equation", id=relation.id))
        if lacking := relation.lacks({}):
            raise UntestableError(say("audit.means_need_parameters", table=means.where, names=listing(lacking)))
        self.claim, self.relation, self.form, self.means = claim, relation, form, means
        self.cells, self.is_line = numbers.of_means(relation), is_plain_line(relation)
        self.signs = {number.constant: number.sign for number in numbers.of_equation(relation)}
        self._fits: dict[_Problem, Fitted] = {}
        self._fitters: dict[_Problem, Fitter] = {}
        self._nudged_fits = cache(self._find_nudged_fits)
        self.curve_bound = cache(self._find_curve_bound)
        self.coefficient_bounds = cache(partial(self.rounding_bound, of=lambda fit: fit.values))
        self.unknowns: dict[Procedure, list[Constant]] = {}
        for procedure in (procedures := procedures_allowed(claim, relation)):
            try:
                self.unknowns[procedure] = [] if self.is_line else self.fitter(procedure, AS_PRINTED).unknowns()
                self.fit(procedure, AS_PRINTED)
            except UntestableError:
                self.unknowns.pop(procedure, None)
                if procedure == procedures[-1] and not self.unknowns:
                    raise

    def _problem(self, procedure: Procedure, revision: Revision) -> _Problem:
        # A revised unknown changes nothing: it is fitted anew.
        fixed = tuple(
            (c, float(value))
            for c, value in revision.numbers.items()
            if c not in self.unknowns.get(procedure, ()) and not (self.is_line and c in self.signs)
        )
        unit = None if revision.with_means else revision.unit
        return _Problem(procedure, unit, revision.swaps_logarithm and not self.is_line, fixed)

    def fitter(self, procedure: Procedure, revision: Revision) -> Fitter:
        """The fitter for this procedure, on the means of the paper as revised."""
        if (problem := self._problem(procedure, revision)) not in self._fitters:
            form = revision.form(self.relation)
            x = revision.log_means(self.relation, self.cells) - form.shift
            self._fitters[problem] = Fitter(self.relation, form, procedure, x)
        return self._fitters[problem]

    def fit(self, procedure: Procedure, revision: Revision) -> Fitted:
        """Its coefficients, errors and misfit. Revisions that change nothing of a fit share one."""
        if (problem := self._problem(procedure, revision)) not in self._fits:
            fitter, first = self.fitter(procedure, revision), self._fits.get(_Problem(procedure))
            start = first.values if first and problem.fixed else None
            self._fits[problem] = fitter.line() if self.is_line else fitter.curve(self.unknowns[procedure], start)
        return self._fits[problem]

    def _find_nudged_fits(self, procedure: Procedure) -> list[Fitted]:
        """With each mean in turn moved by its rounding."""
        cells = [cell.constant for cell in self.cells]
        return [self.fit(procedure, Revision({c: Printed(f"{c.printed + c.printed.rounding:.17g}")})) for c in cells]

    def rounding_bound(self, procedure: Procedure, of: Callable[[Fitted], Numeric]) -> Floats:
        """How far the rounding of the means may move something that follows from the fit."""
        value = of(self.fit(procedure, AS_PRINTED))
        return np.asarray(np.nansum([np.abs(of(other) - value) for other in self._nudged_fits(procedure)], axis=0))

    def _find_curve_bound(self, procedure: Procedure) -> float:
        at_means = partial(self.in_degrees, self.fitter(procedure, AS_PRINTED), self.unknowns[procedure])
        return float(self.rounding_bound(procedure, lambda fit: at_means(fit.values)).max())

    def subject(self, statistic: str) -> str:
        """How a message names a refitted statistic."""
        return say("audit.refit", table=self.means.where, statistic=statistic, measure=self.relation.measure)

    def in_degrees(self, fitter: Fitter, unknowns: Sequence[Constant], values: Iterable[float]) -> Floats:
        """The curve at the means, in degrees or in their equivalent."""
        if self.is_line:
            intercept, slope = values
            return intercept + slope * fitter.x
        predicted = fitter.predicted_with(unknowns, values)
        return predicted if fitter.gives_intensity else predicted * usual_slope(fitter.x, fitter.degrees)
