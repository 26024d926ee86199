"""A relation as users of the library get it."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any, Literal, get_args, overload

import numpy as np
from numpy.typing import ArrayLike

from gmice_atlas.errors import (
    AtlasError,
    ConditionsWarning,
    OutOfRangeError,
    OutOfRangeWarning,
    SigmaWarning,
    quoted,
    suggest,
)
from gmice_atlas.files.notebook import as_text, facts_table
from gmice_atlas.relations.arrays import Floats, SeriesLike, as_floats, like
from gmice_atlas.relations.conditions.known import Conditions
from gmice_atlas.relations.conditions.matching import Match
from gmice_atlas.relations.conditions.refusals import typed_match
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.parameters import Scenario, Setting
from gmice_atlas.relations.records import definition, formulas, parameter_text
from gmice_atlas.relations.scales import Range, parse_intensity, parse_threshold
from gmice_atlas.relations.scatter import Scatter, exceedance
from gmice_atlas.relations.schema.relation_keys import Evidence, Parameter
from gmice_atlas.relations.sigmas import Sigma

if TYPE_CHECKING:
    from pandas import Series

Outside = Literal["warn", "nan", "raise", "allow"]


@dataclass(frozen=True, repr=False)
class Relation:
    """A published relation. Motions are in cm/s², cm/s or cm unless a `unit` is given."""

    _gmice: Gmice

    @property
    def id(self) -> str:
        """The source's id, a slash, and the measure with any variant, like "<source>/pga-mr"."""
        return self._gmice.id

    @property
    def source(self) -> str:
        """The id of the publication, which is the name of its file."""
        return self._gmice.source

    @property
    def label(self) -> str:
        """Its name in legends: authors, year and any variant."""
        return self._gmice.label

    @property
    def measure(self) -> str:
        """The measure of ground motion, like "PGA" or "SA(0.3)"."""
        return self._gmice.measure

    @property
    def scale(self) -> str:
        """The intensity scale, like "MMI", or else "not stated" or "not seen"."""
        return self._gmice.scale_words

    @property
    def region(self) -> str:
        """Where its data come from, in the source's words, or else "not stated" or "not seen"."""
        return self._gmice.worded(self._gmice.region)

    @property
    def component(self) -> str | None:
        """The component of motion that it takes, like "larger horizontal"; None if that is not known."""
        return self._gmice.component

    @property
    def basis(self) -> str:
        """One of "regression", "standard" and "rule of thumb", or else "not stated" or "not seen"."""
        return self._gmice.worded(self._gmice.basis)

    @property
    def evidence(self) -> Evidence:
        """Where its coefficients were taken from, like "paper", "secondary" or "unverified"."""
        return self._gmice.evidence

    @property
    def valid(self) -> Range:
        """The degrees for which it holds, as `low` and `high`. An end that is not known is None."""
        return self._gmice.valid

    @property
    def valid_motion(self) -> tuple[float | None, float | None]:
        """The least and the most motion for which it holds, in cm/s², cm/s or cm; None where not known."""
        return self._gmice.valid_motion

    @property
    def parameters(self) -> Mapping[str, Parameter]:
        """What it takes beside the motion, like M, R and site, each with its meaning, unit, range and default."""
        return self._gmice.parameters

    @property
    def sigmas(self) -> tuple[Sigma, ...]:
        """The published standard deviations. Each says whether it is in degrees or in log motion, and of what kind."""
        return self._gmice.sigmas

    @property
    def sigma(self) -> Sigma | None:
        """The first of `sigmas`, which is that of the equation's left side; None if there is none."""
        return self._gmice.sigma

    def fit_for(self, to: str) -> "Relation":
        """The relation by which its source converts in one direction: its counterpart, or itself.

        Args:
            to: "intensity" or "motion".
        """
        fit = self._gmice.fit_for(to)
        return self if fit is self._gmice else Relation(fit)

    @overload
    def intensity(
        self, motion: float, unit: str | None = None, *, outside: Outside = "warn", **parameters: float | str
    ) -> float: ...
    @overload
    def intensity(
        self, motion: SeriesLike, unit: str | None = None, *, outside: Outside = "warn", **parameters: Setting
    ) -> "Series[float]": ...
    @overload
    def intensity(
        self, motion: ArrayLike, unit: str | None = None, *, outside: Outside = "warn", **parameters: Setting
    ) -> Floats: ...
    def intensity(
        self, motion: Setting, unit: str | None = None, *, outside: Outside = "warn", **parameters: Setting
    ) -> Any:
        """The intensity at each motion. Zero, negative and missing motions give NaN.

        Args:
            motion: A number, list, array or Series. The result has the same shape, and a Series keeps its index.
            unit: The unit of `motion`, like "g". Default: cm/s², cm/s or cm, whatever the paper prints.
            outside: What to do outside the validity range: "warn" and extrapolate, give "nan", "raise"
                `OutOfRangeError`, or "allow" it silently.
            **parameters: The relation's own, like `M=6, R=20, site="rock"`: one value, or one for each motion.
                Kinds go by name, like `Rhyp=30`; `region` takes a place, and `component` that of the motion.
        """
        return self._checked(motion, "intensity", unit, outside, parameters)

    @overload
    def motion(  # type: ignore[overload-overlap]
        self,
        intensity: float | str,
        unit: str | None = None,
        *,
        outside: Outside = "warn",
        **parameters: float | str,
    ) -> float: ...
    @overload
    def motion(
        self,
        intensity: SeriesLike,
        unit: str | None = None,
        *,
        outside: Outside = "warn",
        **parameters: Setting,
    ) -> "Series[float]": ...
    @overload
    def motion(
        self, intensity: ArrayLike, unit: str | None = None, *, outside: Outside = "warn", **parameters: Setting
    ) -> Floats: ...
    def motion(
        self, intensity: Setting, unit: str | None = None, *, outside: Outside = "warn", **parameters: Setting
    ) -> Any:
        """The smallest motion that reaches each intensity; for bands, the band's geometric centre.

        Args:
            intensity: A degree like 7, "VII" or "VI-VII", or a list, array or Series of them.
            unit: The unit of the result, like "g". Default: cm/s², cm/s or cm.
            outside: "warn", "nan", "raise" or "allow", as for `intensity`.
            **parameters: The relation's own, like `M=6, R=20, site="rock"`.
        """
        return self._checked(intensity, "motion", unit, outside, parameters)

    def in_range(
        self,
        motion: Setting | None = None,
        unit: str | None = None,
        *,
        intensity: Setting | None = None,
        **parameters: Setting,
    ) -> Any:
        """Whether each motion (or `intensity`) and parameter is inside the stated limits.

        Where the source states no limit, the scale's own applies. NaN is never in range.

        Args:
            motion: The motions to test.
            unit: The unit of `motion`. Default: cm/s², cm/s or cm.
            intensity: The degrees to test, in place of motions.
            **parameters: The relation's own, like `M=6, R=20, site="rock"`.
        """
        if (motion is None) == (intensity is None):
            raise AtlasError("in_range takes either motion or intensity", "Pass exactly one of them.")
        given, to = (motion, "intensity") if intensity is None else (intensity, "motion")
        inside = self._gmice.convert_under(self._typed_match(parameters), self._numbers(given, to), to, unit)[1]
        return like(inside, [given, *parameters.values()])

    def scatter(self, motion: Setting, unit: str | None = None, **parameters: Setting) -> Any:
        """The scatter of intensity at each motion, in degrees: the sigma that `exceedance` uses.

        Args:
            motion: As for `intensity`.
            unit: The unit of `motion`. Default: cm/s², cm/s or cm.
            **parameters: The relation's own, like `M=6, R=20, site="rock"`.
        """
        scatter = self._warned_scatter(as_floats(motion), unit, self._typed_match(parameters), None)
        return like(scatter.degrees, [motion, *parameters.values()])

    def exceedance(
        self,
        motion: Setting,
        intensity: float | str,
        unit: str | None = None,
        *,
        sigma: float | None = None,
        outside: Outside = "warn",
        **parameters: Setting,
    ) -> Any:
        """The probability that continuous intensity is at least `intensity`, at each motion.

        Args:
            motion: As for `intensity`.
            intensity: A class like "VII", which is reached from 6.5 up, or a number.
            unit: The unit of `motion`. Default: cm/s², cm/s or cm.
            sigma: The scatter of intensity, in degrees; 0 for none. Default: the published one, or an assumed one.
            outside: "warn", "nan", "raise" or "allow", as for `intensity`.
            **parameters: The relation's own, like `M=6, R=20, site="rock"`.
        """
        threshold = parse_threshold(str(intensity), self._gmice.family)
        medians = as_floats(self._checked(motion, "intensity", unit, outside, parameters))
        scatter = self._warned_scatter(
            as_floats(motion), unit, self._gmice.match(Conditions.of_conversion(parameters)), sigma
        )
        return like(exceedance(medians, scatter.degrees, threshold), [motion, *parameters.values()])

    def _warned_scatter(self, motion: Floats, unit: str | None, match: Match, sigma: float | None) -> Scatter:
        scatter = self._gmice.scatter_at(motion * match.component_factor, unit, match.values, sigma)
        for sentence in scatter.sentences("assumed", "carried"):
            warnings.warn(sentence, SigmaWarning, stacklevel=3)
        return scatter

    def _typed_match(self, parameters: Scenario, stacklevel: int = 3) -> Match:
        """Warns of its caveats."""
        match = typed_match(self._gmice, parameters)
        for caveat in match.caveats:
            warnings.warn(caveat, ConditionsWarning, stacklevel=stacklevel)
        return match

    def _checked(self, given: Setting | None, to: str, unit: str | None, outside: str, parameters: Scenario) -> Any:
        if outside not in get_args(Outside):
            raise AtlasError(f"outside cannot be {quoted(outside)}", suggest(str(outside), get_args(Outside)))
        numbers, match = self._numbers(given, to), self._typed_match(parameters, stacklevel=4)
        result, inside = self._gmice.convert_under(match, numbers, to, unit)
        # An open-ended band is in range, but the caller must learn why it gives NaN.
        if has_open_band := isinstance(self._gmice.form, Bands) and (inside & np.isnan(result)).any():
            inside &= ~np.isnan(result)
        self._gmice.warn_if_unverified(stacklevel=4)
        if outside == "nan":
            result[~inside] = np.nan
        elif outside != "allow" and not inside.all():
            # A missing input excuses only a result that is itself missing.
            flagged = ~inside
            for column in (numbers, *match.values.values()):
                flagged &= ~(np.isnan(column) & np.isnan(result))
            if count := np.count_nonzero(flagged):
                where = "in an open-ended band, which has no centre, or outside" if has_open_band else "outside"
                cause = f"{count} of {inside.size} values lie {where} the range of {self.id} ({self._gmice.bounds})"
                if to == "intensity" and (nonpositive := np.count_nonzero(numbers <= 0)):
                    cause += f"; {nonpositive} are zero or negative and have no intensity"
                if outside == "raise":
                    raise OutOfRangeError(cause, "Filter them with in_range, or choose another `outside`.")
                warnings.warn(cause, OutOfRangeWarning, stacklevel=3)
        return like(result, [given, *parameters.values()])

    def _numbers(self, given: Setting | None, to: str) -> Floats:
        return (
            as_floats(given, partial(parse_intensity, family=self._gmice.family))
            if to == "motion"
            else as_floats(given)
        )

    def __repr__(self) -> str:
        gmice = self._gmice
        return (
            f"<Relation {self.id}: {self.measure} and {gmice.scale_words}, valid {gmice.range_words}, {self.evidence}>"
        )

    def _repr_markdown_(self) -> str:
        """What a notebook shows."""
        gmice = self._gmice
        equations = [f"$${tex}$$\n\n{as_text(scope)}" for tex, scope in formulas(gmice, tex=True)]
        unit = gmice.quantity.unit_label(gmice.printed_unit)
        facts = {
            "Measure": f"{self.measure}, in {unit} as printed" if gmice.printed_unit else self.measure,
            "Scale": gmice.scale_words,
            "Valid": gmice.range_words,
            "Parameters": "; ".join(parameter_text(*item) for item in self.parameters.items()),
            "σ": gmice.worded(gmice.sigmas_text) or gmice.sigma_words,
            "Region": self.region,
            "Evidence": self.evidence,
            "Doubtful": gmice.doubtful,
            "Authors' warning": gmice.entry.warning,
        }
        blocks = [
            f"**{as_text(self.label)}**",
            *(equations or [as_text(definition(gmice))]),
            facts_table(self.id, facts),
        ]
        return "\n\n".join(block.strip() for block in blocks if block)


def gmice_of(relation: Relation) -> Gmice:
    """What the package's own analyses take in its place."""
    return relation._gmice
