"""One ground motion to intensity conversion equation (GMICE), and conversion with it in both directions."""

import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gmice_atlas.errors import AtlasError, UnverifiedWarning, quoted
from gmice_atlas.files.text import NOT_SEEN, NOT_STATED
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.arrays import Floats, Mask, Numeric, chunks, common_shape
from gmice_atlas.relations.conditions.components import component_named
from gmice_atlas.relations.conditions.known import Known, as_conditions
from gmice_atlas.relations.conditions.matching import Match, Needs, accepted_names
from gmice_atlas.relations.equations.expression import Values
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.forms.points import DigitisedPoints
from gmice_atlas.relations.forms.segments import Equations
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.parameters import within_limits
from gmice_atlas.relations.scales import DEFAULT_WINDOW, SCALES, TWELVE_DEGREES, Range
from gmice_atlas.relations.scatter import Scatter, ScatterModel
from gmice_atlas.relations.schema.methods import direction_of
from gmice_atlas.relations.schema.relation_keys import SEEN_WHOLE, Evidence, Parameter, RelationEntry
from gmice_atlas.relations.shapes import SLACK, Segmented, Shape
from gmice_atlas.relations.sigmas import Sigma
from gmice_atlas.relations.tables.bin_means import BinMeans
from gmice_atlas.relations.validity import Validity


@dataclass(frozen=True)
class Combined:
    """One relation up to the degree `start`, and from there on another, of a second measure."""

    first: "Gmice"
    then: "Gmice"
    start: float

    def convert(self, motion: Floats, unit: str | None, values: Values) -> tuple[Floats, Mask]:
        """The intensities, and which of them are in range."""
        first = _converted(self.first, motion, unit, values)
        then = _converted(self.then, np.asarray(values[self.then.quantity.symbol]), None, values)
        switched = self._is_switched(first[0])
        return np.where(switched, then[0], first[0]), np.where(switched, then[1], first[1])

    def scatter(self, motion: Floats, unit: str | None, values: Values) -> Scatter:
        """At each motion, that of the relation in use."""
        first = self.first.scatter_at(motion, unit, values, None)
        then = self.then.scatter_at(np.asarray(values[self.then.quantity.symbol]), None, values, None)
        return first.replaced_where(self._is_switched(_converted(self.first, motion, unit, values)[0]), then)

    def _is_switched(self, first_degrees: Floats) -> Mask:
        return first_degrees >= self.start - SLACK


def _converted(relation: "Gmice", motion: Floats, unit: str | None, values: Values) -> tuple[Floats, Mask]:
    return relation.convert(motion, "intensity", unit, {name: values[name] for name in relation.parameters})


Form = Equations | Bands | DigitisedPoints | Combined


@dataclass
class Links:
    """What is known of a relation only once its source, and the catalogue, are whole."""

    # Its source's fit in the other direction.
    counterpart: "Gmice | None" = None
    # In degrees, for where it has no σ that can be the scatter.
    assumed_sigma: float | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Gmice:
    """A relation, with all that the package needs of it. Users get the few documented parts, as a `Relation`.

    Motions are in cm/s², cm/s or cm unless a `unit` is given.
    """

    id: str
    label: str
    entry: RelationEntry
    quantity: Measure
    printed_unit: str | None
    form: Form | None
    validity: Validity
    parameters: Mapping[str, Parameter]
    # That of the equation's left side comes first.
    sigmas: tuple[Sigma, ...]
    means: BinMeans | None
    # The keys that its own entry gives, as against those that it takes from its source.
    own_keys: frozenset[str]
    # The source whose one vote it shares in a median.
    voter: str
    links: Links = field(default_factory=Links)

    def __repr__(self) -> str:
        return f"<Gmice {self.id}>"

    @property
    def source(self) -> str:
        """The id of its publication."""
        return self.id.partition("/")[0]

    @property
    def source_label(self) -> str:
        """Its label without the variant."""
        return self.label.removesuffix(f", {self.entry.variant}")

    @property
    def name(self) -> str:
        """The part of its id after the slash."""
        return self.id.partition("/")[2]

    @property
    def measure(self) -> str:
        """The name of its `quantity`, like "SA(0.3)"."""
        return str(self.quantity)

    @property
    def scale(self) -> str:
        """The name of its intensity scale, or "not stated"."""
        return self.entry.scale.name if self.entry.scale else NOT_STATED

    @property
    def family(self) -> str:
        """That of its scale. Only degrees of one family are compared."""
        return SCALES[self.scale].family

    @property
    def measure_and_family(self) -> str:
        """Relations can be compared only if they agree in this."""
        return self.measure if self.family == TWELVE_DEGREES else f"{self.measure}, {self.family} scale"

    @property
    def evidence(self) -> Evidence:
        return self.entry.evidence or "missing"

    @property
    def region(self) -> str:
        return self.entry.region

    @property
    def basis(self) -> str:
        """Regression, standard or rule of thumb, if that is known. A stated method of fitting implies the first."""
        is_fitted = direction_of(self.entry.method) != "unknown"
        return self.entry.basis or ("regression" if is_fitted else NOT_STATED)

    @property
    def sigma(self) -> Sigma | None:
        """The published standard deviation of this very variant, or None if not stated."""
        return self.sigmas[0] if self.sigmas else None

    @property
    def sigmas_text(self) -> str:
        """All its σ, each with what it is of."""
        return "; ".join(map(str, self.sigmas))

    @property
    def sigma_words(self) -> str:
        """Its first σ for a reader, or that it is not stated or not seen."""
        return self.worded(str(self.sigma or NOT_STATED))

    @property
    def where(self) -> str:
        """Where the relation is printed."""
        places = [self.entry.where, *(segment.where for segment in self.entry.segments)]
        return ", ".join(dict.fromkeys(filter(None, places)))

    @property
    def kind(self) -> str:
        """One of "equation", "bands", "points", "combined" and "missing"."""
        return {Equations: "equation", Bands: "bands", DigitisedPoints: "points", Combined: "combined"}.get(
            type(self.form), "missing"
        )

    @property
    def has_curve(self) -> bool:
        """Whether it gives intensity from one motion. A combined rule takes two."""
        return isinstance(self.form, Equations | Bands | DigitisedPoints)

    @property
    def equations(self) -> Equations | None:
        """Its form, if that is one or more equations."""
        return self.form if isinstance(self.form, Equations) else None

    @property
    def second_motions(self) -> list[Measure]:
        """The other measures that it takes, at the same site."""
        if isinstance(self.form, Combined):
            first, then = self.form.first, self.form.then
            return distinct([then.quantity, *first.second_motions, *then.second_motions])
        equations = self.equations.equations if self.equations else []
        return distinct(measure for equation in equations for measure in equation.second_motions)

    def motions_lacking(self, settings: Known) -> list[Measure]:
        """The second motions that must come from the data."""
        lacking = {self.parameters[name].called(name) for name in self.lacks(settings)}
        return [measure for measure in self.second_motions if str(measure) in lacking]

    @property
    def gives_intensity(self) -> bool | None:
        """Whether its equation is printed for intensity, as against motion; None if it has none."""
        return self.equations.gives_intensity if self.equations else None

    def is_counterpart_of(self, other: "Gmice") -> bool:
        """Whether their source fits the same data in both directions with these two."""
        is_named = self.name == other.entry.counterpart or other.name == self.entry.counterpart
        return is_named and self.measure_and_family == other.measure_and_family

    def fit_for(self, to: str) -> "Gmice":
        """The relation by which its source converts to "intensity" or to "motion": its counterpart, or itself."""
        if to not in ("intensity", "motion"):
            raise AtlasError(f"a conversion cannot be to {quoted(to)}", "Give intensity or motion.")
        other = self.links.counterpart
        return other if other and other.gives_intensity == (to == "intensity") else self

    @property
    def component(self) -> str | None:
        """The component of motion that it takes, if its entry names a known one."""
        stated = component_named(self.entry.component)
        return self.form.first.component if stated is None and isinstance(self.form, Combined) else stated

    @property
    def needs(self) -> Needs:
        """What has to be known to use it."""
        takes = {parameter.called(name): name for name, parameter in self.parameters.items()}
        seconds = {takes[str(measure)]: measure for measure in self.second_motions}
        return Needs(self.id, self.quantity, self.component, self.parameters, seconds)

    @cached_property
    def valid(self) -> Range:
        """The degrees for which the source says the relation holds."""
        return replace(self.validity.degrees, family=self.family)

    @property
    def valid_motion(self) -> tuple[float | None, float | None]:
        """The least and the most motion for which the source says it holds, in the standard unit."""
        return self.validity.least, self.validity.most

    @property
    def range_text(self) -> str:
        """The stated degrees and motions, like "V–VIII"."""
        motions = self.validity.motion_text(self.quantity)
        degrees = "" if motions and self.valid == Range() else f"{self.valid}{'+' if self._has_open_top else ''}"
        return ", ".join(filter(None, [degrees, motions]))

    @property
    def _has_open_top(self) -> bool:
        """Whether its range ends in a band like X+."""
        return isinstance(self.form, Bands) and self.form.has_open_top and self.valid.high == self.form.highs[-1]

    def worded(self, text: str) -> str:
        """For a reader: what is unknown is "not stated" only if the paper was read."""
        return worded(text, self.evidence)

    @property
    def range_status(self) -> str:
        """Whether both ends of the range are "stated", or one is "not stated" or was "not seen"."""
        if self.validity.stated:
            return "stated"
        return NOT_SEEN if NOT_SEEN in map(str.lower, self.entry.valid) else self.worded(NOT_STATED)

    @property
    def range_words(self) -> str:
        """The same for a reader, with "not seen" if the paper was not read."""
        return self.range_text.replace(NOT_STATED, self.range_status)

    @property
    def scale_words(self) -> str:
        """Its scale for a reader, with "not seen" if the paper was not read."""
        return self.worded(self.scale)

    @property
    def doubtful(self) -> str:
        """Why the entry may be wrong; empty if nothing says so."""
        return self.entry.doubtful

    @property
    def enters_statistics(self) -> bool:
        """Whether it is neither unverified nor doubtful."""
        return self.evidence != "unverified" and not self.doubtful

    @property
    def limits(self) -> tuple[float, float]:
        """The validity range, with the scale's own ends where the source states none."""
        return self.valid.ends(SCALES[self.scale].lowest, SCALES[self.scale].highest)

    def degrees(self, window: Range = DEFAULT_WINDOW) -> tuple[float, float]:
        """The degrees to compare over: the validity range, with `window` for ends not stated."""
        (low, high), (lowest, highest) = window.ends(*self.limits), self.limits
        return (
            lowest if self.validity.has_low_end else max(low, lowest),
            highest if self.validity.has_high_end else min(high, highest),
        )

    def is_compared_at(self, intensity: ArrayLike, window: Range = DEFAULT_WINDOW) -> Mask:
        """Whether each intensity lies within its `degrees`."""
        low, high = self.degrees(window)
        return np.greater_equal(intensity, low - SLACK) & np.less_equal(intensity, high + SLACK)

    @property
    def accepted_settings(self) -> set[str]:
        """The names under which something can be typed for its parameters."""
        return accepted_names(self.parameters)

    def lacks(self, known: Known) -> list[str]:
        """The parameters that nothing sets, and that have no default."""
        return Match(self.needs, as_conditions(known)).lacking

    def match(self, known: Known) -> Match:
        """Numbers for every parameter, and the factor to its own component."""
        matched = Match(self.needs, as_conditions(known))
        if matched.lacking:
            raise self.lacking_error(matched.lacking)
        return matched

    def lacking_error(self, names: Sequence[str]) -> AtlasError:
        """The error that asks for these parameters."""
        wanted = " and ".join(f"{name} ({self.parameters[name].meaning or NOT_STATED})" for name in names)
        return AtlasError(f"{self.id} needs {wanted}", f"Set each one, like {names[0]}=6.")

    def resolve(self, known: Known) -> dict[str, Numeric]:
        """The number for each parameter, by name."""
        return self.match(known).values

    def require_coefficients(self) -> Form:
        """Its form, or an error if it is missing."""
        if self.form is None:
            raise AtlasError(f"the coefficients of {self.id} are missing", "Choose another relation.")
        return self.form

    def require_curve(self) -> Equations | Bands | DigitisedPoints:
        """Its form, or an error if it is missing or takes two measures."""
        if isinstance(form := self.require_coefficients(), Combined):
            mend = f"Use {form.first.id} or {form.then.id}."
            raise AtlasError(f"{self.id} takes two measures, so it has no single curve and no inverse", mend)
        return form

    def shape(self, values: Values) -> Shape:
        """The relation with resolved parameters, on log10 motion, without range checks."""
        form = self.require_curve()
        return form.bind(values) if isinstance(form, Equations) else form

    def scatter_at(self, motion: Floats, unit: str | None, values: Values, sigma: float | None) -> Scatter:
        """At motions of its own component: `sigma` if it is given, else the published scatter, else an assumed one."""
        intensity = self.convert(motion, "intensity", unit, values)[0]
        if sigma is not None:
            return Scatter.given(sigma, intensity)
        if isinstance(self.form, Combined) and not self.sigmas:
            return self.form.scatter(motion, unit, values)
        with np.errstate(all="ignore"):
            x = np.log10(motion * self.quantity.factor(unit))

            def slope(of: Sigma) -> Numeric:
                (low, high), shape = self.degrees(), self.shape(values)
                if of.segment is not None and isinstance(shape, Segmented):
                    return shape.pieces[of.segment].intensity(x + 0.5) - shape.pieces[of.segment].intensity(x - 0.5)
                return np.divide(high - low, shape.log_motion(high) - shape.log_motion(low))

            model = ScatterModel(self.id, self.family, self.sigmas, self.links.assumed_sigma, self.worded)
            return model.at(intensity, self.segment_at(x, values), slope)

    def segment_at(self, x: Numeric, values: Values) -> NDArray[np.intp]:
        """The index of the segment that holds at each log10 motion."""
        return self.equations.bind(values).segment_at(x) if self.equations else np.zeros(np.shape(x), dtype=np.intp)

    def convert_under(self, match: Match, given: Floats, to: str, unit: str | None) -> tuple[Floats, Mask]:
        """As `convert`, with motions of the component that is known."""
        factor = match.component_factor
        if np.all(factor == 1):
            return self.convert(given, to, unit, match.values)
        result, inside = self.convert(given * factor if to == "intensity" else given, to, unit, match.values)
        return np.asarray(result if to == "intensity" else result / factor), inside

    def convert(self, given: Floats, to: str, unit: str | None, values: Values) -> tuple[Floats, Mask]:
        """The converted values and their in-range mask, silently."""
        log_unit = math.log10(self.quantity.factor(unit))
        shape = common_shape([given, *values.values()])
        flat = np.broadcast_to(given, shape).reshape(-1)
        varying = {name: np.broadcast_to(v, shape).reshape(-1) for name, v in values.items() if np.ndim(v)}
        result, inside = np.empty(flat.size), np.empty(flat.size, dtype=bool)
        with np.errstate(all="ignore"):
            if to == "motion" or not isinstance(self.form, Combined):
                fixed = None if varying and flat.size else self.shape(values)
            for part in chunks(flat.size):
                here = {**values, **{name: column[part] for name, column in varying.items()}}
                if isinstance(self.form, Combined):
                    result[part], inside[part] = self.form.convert(flat[part], unit, here)
                    continue
                bound = fixed or self.shape(here)
                result[part], inside[part] = self.convert_by(bound, flat[part], to, log_unit)
                if self.parameters:
                    inside[part] &= within_limits(self.parameters, here)
        return result.reshape(shape), inside.reshape(shape)

    def convert_by(self, shape: Shape, given: Floats, to: str, log_unit: float = 0) -> tuple[Floats, Mask]:
        """As `convert`, with the parameters set already and their ranges left aside."""
        low, high = self.limits
        if to == "intensity":
            x = np.log10(given) + log_unit if log_unit else np.log10(given)
            result = degrees = np.asarray(shape.intensity(x))
            defined = np.isfinite(result)
        else:
            degrees = shape.unsplit(given) if isinstance(shape, Bands) else given
            x = np.asarray(shape.log_motion(given))
            defined = np.isfinite(x)
            result = np.exp((x - log_unit if log_unit else x) * math.log(10))
        if not defined.all():
            result = np.where(defined, result, np.nan)
        inside = defined & (degrees >= low - SLACK) & (degrees <= high + SLACK)
        if any(self.valid_motion):
            least, most = np.log10(self.validity.motions)
            inside &= (x >= least - SLACK) & (x <= most + SLACK)
        if to == "motion" and isinstance(shape, Bands):
            inside |= shape.is_open_at(given) & (given >= low - 0.5) & (self._has_open_top | (given < high + 0.5))
        return result, inside

    @property
    def bounds(self) -> str:
        """The limits that `in_range` applies, in words."""
        limits = [f"{name} {p.range_text('–')}" for name, p in self.parameters.items() if p.range]
        degrees = str(self.valid) if self.valid.stated else f"{self.valid}, so {Range(*self.limits, self.family)}"
        degrees = degrees.replace(NOT_STATED, self.range_status)
        if motions := self.validity.motion_text(self.quantity):
            limits.insert(0, f"{self.measure} {motions}")
        return ", ".join([f"intensity {degrees}", *limits])

    def warn_if_unverified(self, stacklevel: int = 3) -> None:
        if self.evidence == "unverified":
            message = f"{self.id} is unverified: its coefficients were never checked against the paper"
            warnings.warn(message, UnverifiedWarning, stacklevel=stacklevel)


def worded(text: str, evidence: str | None) -> str:
    """The text with "not seen" for "not stated", unless this evidence means that the whole source was read."""
    return text if evidence in SEEN_WHOLE else text.replace(NOT_STATED, NOT_SEEN)
