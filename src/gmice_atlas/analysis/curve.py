"""A relation under one scenario, over the range where it is compared."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from gmice_atlas import defaults
from gmice_atlas.errors import AtlasError
from gmice_atlas.grouping import distinct
from gmice_atlas.relations import parameters
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.components import LARGER, component_ratio
from gmice_atlas.relations.conditions.known import Known, as_conditions
from gmice_atlas.relations.conditions.matching import accepted_names, overridden
from gmice_atlas.relations.conditions.refusals import check_scenario, refuse_unused
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.parameters import Scenario
from gmice_atlas.relations.scales import DEFAULT_WINDOW, Range, whole_degrees
from gmice_atlas.relations.shapes import SLACK
from gmice_atlas.relations.sigmas import Sigma

# Keeps a sample on its own side of a breakpoint.
_INSIDE = 1e-8
# In log10 motion.
_SAMPLE_STEP, _NO_MOTION = 0.05, -5.0


class Curve:
    """`scenario` is shared with other relations; `overrides` are for this one and tell it from its siblings.

    `window` stands in for a range that is not stated, and `motions` narrows the curve further.
    """

    def __init__(
        self,
        relation: Gmice,
        scenario: Known | None = None,
        overrides: Scenario | None = None,
        window: Range = DEFAULT_WINDOW,
        motions: tuple[float, float] | None = None,
    ) -> None:
        self.relation, self.window, self.motions = relation, window, motions
        self.known, self.overrides = as_conditions(scenario), dict(overrides or {})
        self.scenario = dict(self.known.typed)
        refuse_unused(self.overrides, [relation], relation.id)
        self._distinct = [
            name for name, p in relation.parameters.items() if accepted_names({name: p}) & self.overrides.keys()
        ]
        relation.require_curve()
        self.match = relation.match(
            replace(self.known, typed=overridden(relation.parameters, self.scenario, self.overrides))
        )
        self.values = self.match.values
        if any(np.ndim(value) for value in self.values.values()):
            raise AtlasError("a curve needs one value of each parameter", "Pass single numbers.")
        with np.errstate(all="ignore"):
            self.shape = relation.shape(self.values)
        self.degrees = relation.degrees(window)
        if any(relation.valid_motion):
            self.degrees = self._degrees_between(*relation.valid_motion)
        if not relation.validity.has_low_end and np.isnan(self.log_motion(self.degrees[0])):
            # A curve like I = a + b PGA levels off, and may never come down to the window's first degree.
            floor = np.ceil(10 * self.intensity(_NO_MOTION)) / 10
            self.degrees = float(np.fmax(self.degrees[0], floor)), self.degrees[1]

    def _degrees_between(self, least: float | None, most: float | None) -> tuple[float, float]:
        low, high = self.degrees
        at_least, at_most = self.intensity(np.log10([least or math.nan, most or math.nan]))
        return float(np.fmax(low, at_least)), float(np.fmin(high, at_most))

    @property
    def shared(self) -> set[str]:
        """The keys of the scenario that its own settings leave in force."""
        return overridden(self.relation.parameters, self.scenario, self.overrides).keys() - self.overrides.keys()

    def under(self, settings: Scenario) -> "Curve":
        """The same curve with `settings` in place of both the scenario's and its own."""
        known = self.relation.parameters
        overrides = overridden(known, self.overrides, settings)
        overrides = {key: value for key, value in overrides.items() if key not in settings}
        shared = replace(self.known, typed=overridden(known, self.scenario, settings))
        return Curve(self.relation, shared, overrides, self.window, self.motions)

    def over(self, degrees: Range) -> "Curve":
        """The same curve, at only those motions where it gives these degrees."""
        with np.errstate(all="ignore"):
            low, high = np.clip(self.shape.span(*degrees.ends(*self.degrees)), *self.span).ravel().tolist()
        motions = (10**low, 10**high) if low < high else (1.0, 1.0)
        return Curve(self.relation, self.known, self.overrides, self.window, motions)

    def holds_at(self, motion: float) -> bool:
        """Whether a motion in the standard unit, and its settings, are inside all the limits that are known."""
        return bool(self.relation.convert(np.array(motion), "intensity", None, self.values)[1])

    def fit_for(self, to: str) -> "Curve":
        """That of its source's fit for converting to intensity or to motion, if the same conditions serve that."""
        fit = self.relation.fit_for(to)
        if fit is self.relation or fit.lacks(self.match.known):
            return self
        overrides = {key: value for key, value in self.overrides.items() if key in fit.accepted_settings}
        return Curve(fit, self.known, overrides, self.window, self.motions)

    @property
    def component(self) -> str | None:
        """That of the motion which it takes under its settings; None if not known."""
        return self.match.own_components.item() or None

    @property
    def to_common_component(self) -> float:
        """What puts its log10 motions on the larger horizontal; NaN if that is not known."""
        return math.log10(component_ratio(self.relation.quantity, LARGER, self.component) or math.nan)

    @cached_property
    def span(self) -> tuple[float, float]:
        """The first and last log10 motion of the curve; NaN if it has none in its range."""
        with np.errstate(all="ignore"):
            low, high = self.shape.span(*self.degrees)
        low, high = np.maximum(low, self._cut[0]).item(), np.minimum(high, self._cut[1]).item()
        return (low, high) if low < high else (math.nan, math.nan)

    @property
    def _cut(self) -> tuple[float, float]:
        """The log10 motions to which the comparison and the relation's own range limit the curve."""
        (least, most), (own_least, own_most) = self.motions or (1e-30, 1e30), self.relation.validity.motions
        return math.log10(max(least, own_least)), math.log10(min(most, own_most))

    @property
    def range(self) -> Range:
        """The degrees over which it is compared."""
        return Range(*self.degrees, self.relation.family)

    @property
    def exists(self) -> bool:
        """Whether it rises through any part of its range."""
        return not math.isnan(self.span[0])

    @property
    def key(self) -> str:
        """Its relation's id, with the settings that tell it from its siblings, like `<id>[S=1]`."""
        settings = ",".join(f"{name}={self.values[name]:g}" for name in self._distinct)
        return f"{self.relation.id}[{settings}]" if settings else self.relation.id

    @property
    def settings(self) -> dict[str, str]:
        """By parameter, its value in words."""
        return parameters.describe(self.relation.parameters, self.values)

    @property
    def own_settings(self) -> list[str]:
        """Of those, the ones that tell it from its siblings."""
        return [self.settings[name] for name in self._distinct]

    @property
    def label(self) -> str:
        """Its name in a legend."""
        return ", ".join([self.relation.label, *self.own_settings])

    @property
    def parameters_inside(self) -> bool:
        """Whether M, R and the like lie within the ranges that the source states."""
        return bool(parameters.within_limits(self.relation.parameters, self.values))

    def intensity(self, x: ArrayLike) -> Floats:
        """In degrees, at each log10 motion in the standard unit, in or out of range."""
        with np.errstate(all="ignore"):
            return np.asarray(self.shape.intensity(np.asarray(x, dtype=float)))

    def log_motion(self, degree: ArrayLike) -> Floats:
        """The log10 of the motion at each degree, in the standard unit, in or out of range."""
        with np.errstate(all="ignore"):
            return np.asarray(self.shape.log_motion(np.asarray(degree, dtype=float)))

    def valid_motion(self, degrees: ArrayLike) -> Floats:
        """The motion at each degree, in cm/s², cm/s or cm; NaN outside the curve's range."""
        degrees = np.asarray(degrees, dtype=float)
        inside = (degrees >= self.degrees[0] - SLACK) & (degrees <= self.degrees[1] + SLACK)
        x = self.log_motion(degrees)
        return np.power(10, np.where(inside & (x >= self._cut[0] - SLACK) & (x <= self._cut[1] + SLACK), x, np.nan))

    def stretches(self) -> list[tuple[int, float, float]]:
        """The index, first x and last x of each segment or band that lies in the span."""
        if not self.exists:
            return []
        knots = np.clip([self.span[0], *self.shape.breaks, self.span[1]], *self.span).tolist()
        return [(i, a + _INSIDE, b - _INSIDE) for i, (a, b) in enumerate(pairwise(knots)) if b - a > 4 * _INSIDE]

    def samples(self) -> list[tuple[str, Floats, Floats]]:
        """The origin (fitted, assigned or digitised), x and intensity along each stretch."""
        form, kind = self.relation.equations, self.relation.kind
        parts: list[tuple[str, Floats, Floats]] = []
        for index, start, end in self.stretches():
            x = np.linspace(start, end, min(200, math.ceil((end - start) / _SAMPLE_STEP) + 1) if kind != "bands" else 2)
            origin = form.segments[index].entry.origin if form else "digitised" if kind == "points" else "fitted"
            parts.append((origin, x, self.intensity(x)))
        return parts

    @cached_property
    def slope(self) -> float:
        """Mean degrees per tenfold motion."""
        low, high = self.intensity([self.span[0] + _INSIDE, self.span[1] - _INSIDE])
        return float((high - low) / (self.span[1] - self.span[0]))

    @property
    def sigma(self) -> Sigma | None:
        """The sigma that differences in degrees are held against: that of intensity, if there is one."""
        sigmas = self.relation.sigmas
        of_intensity = [sigma for sigma in sigmas if sigma.of == "intensity"]
        return next((sigma for sigma in (*of_intensity[:1], *sigmas[:1]) if not sigma.inflated), None)

    @property
    def sigma_degrees(self) -> float:
        """The published sigma in degrees; one of log motion is carried over by the mean slope."""
        return float(self.sigma.in_degrees(self.slope)) if self.sigma else math.nan


def curves_of(relations: Sequence[Gmice], scenario: Known, window: Range) -> list[Curve]:
    """Curves under one scenario, every key of which some relation must use."""
    known = as_conditions(scenario).side_by_side(relation.parameters for relation in distinct(relations))
    check_scenario(known.typed, relations, "these relations")
    require_one_measure(relations)
    return [Curve(relation, known, window=window) for relation in relations]


def require_one_measure(relations: Sequence[Gmice]) -> None:
    """Raise an error that names two relations, if they are of different measures."""
    for relation in relations:
        if relation.quantity != relations[0].quantity:
            cause = f"mixed measures: {relations[0].id} is {relations[0].measure}, {relation.id} is {relation.measure}"
            raise AtlasError(cause, "Compare relations of one measure.")


def require_one_family(curves: Iterable[Curve]) -> None:
    """Raise an error if twelve-degree scales are mixed with others."""
    if len({curve.relation.family for curve in curves}) > 1:
        raise AtlasError("these relations are on scales whose degrees do not correspond", "Take each scale apart.")


def covered_degrees(curves: Iterable[Curve]) -> list[int]:
    """The whole degrees that lie in the range of at least one curve."""
    return sorted({degree for curve in curves if curve.exists for degree in whole_degrees(*curve.degrees)})


def typical_curve(relation: Gmice) -> Curve | None:
    """Parameters take their defaults, else the usual M and R, else the middle of their range. Else it is None."""
    scenario = {}
    for name in relation.lacks({}):
        parameter = relation.parameters[name]
        low, high = parameter.limits
        if parameter.levels:
            scenario[name] = float(next(iter(parameter.levels.values())))
        elif name in defaults.SCENARIO or math.isfinite(high - low):
            scenario[name] = min(max(defaults.SCENARIO.get(name, (low + high) / 2), low), high)
        else:
            return None
    return Curve(relation, scenario) if relation.has_curve else None


def shared_degrees(a: Curve, b: Curve) -> tuple[float, float]:
    """The first is not below the second if they share none."""
    return max(a.degrees[0], b.degrees[0]), min(a.degrees[1], b.degrees[1])
