"""From a relation's entry to the relation, finding every error on the way."""

import math
import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from gmice_atlas.errors import AtlasError, Faults, not_among, quoted, under
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.conditions.kinds import KINDS, kind_in, quantity_of
from gmice_atlas.relations.equations.expression import NAME, Constant
from gmice_atlas.relations.equations.parser import prepared
from gmice_atlas.relations.equations.vocabulary import INTENSITY, Vocabulary, variable
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.forms.points import DigitisedPoints
from gmice_atlas.relations.forms.segments import Equations
from gmice_atlas.relations.gmice import Combined, Form, Gmice
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.parameters import to_numbers
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.schema.claims import RefitClaim, full_id
from gmice_atlas.relations.schema.methods import stated_method
from gmice_atlas.relations.schema.relation_keys import MEASURES, Coefficient, Combination, Parameter, RelationEntry
from gmice_atlas.relations.schema.source_keys import SourceEntry
from gmice_atlas.relations.sigmas import Sigma, marked_if_inflated, read_sigmas, sigmas_of_segments
from gmice_atlas.relations.tables.bin_means import BinMeans
from gmice_atlas.relations.tables.coefficient_rows import cells_of, coefficients_in
from gmice_atlas.relations.tables.printed_tables import Table
from gmice_atlas.relations.validity import Validity
from gmice_atlas.wording import counted

_INHERITED = (
    "scale",
    "evidence",
    "log",
    "exact",
    "via",
    "region",
    "component",
    "method",
    "basis",
    "records",
    "unit_assumed",
    "doubtful",
    "warning",
)
_FORMS = ("equation", "segments", "bands", "points", "combine")
# Names that mean something else in an equation or in a call such as relation.intensity().
_RESERVED = {INTENSITY, "log10", "ln", "exp", "sqrt", "log", "unit", "outside", "motion", "intensity", "self"}


@dataclass(frozen=True)
class Context:
    """What a source gives its relations."""

    id: str
    entry: SourceEntry
    measures: Sequence[Measure]
    tables: Mapping[str, Table]
    # Those built so far, by name.
    relations: Mapping[str, Gmice]

    def is_broken_table(self, name: str) -> bool:
        """Whether the file has such a table, with errors that have been reported already."""
        return name not in self.tables and (name in self.entry.tables or "tables" in self.entry.faulty)


class RelationBuilder:
    """A key that is faulty, here or on the source, has been reported already; what depends on it is passed over."""

    def __init__(self, name: str, as_written: RelationEntry, context: Context) -> None:
        self.id, self.as_written, self.context, self.faults = f"{context.id}/{name}", as_written, context, Faults()
        source = context.entry
        inherited = [key for key in _INHERITED if key not in as_written.model_fields_set]
        self.entry = as_written.model_copy(update={key: getattr(source, key) for key in inherited})
        self.faulty = as_written.faulty | (source.faulty & {*inherited, "parameters", "measures"})
        self.parameters = source.parameters | as_written.parameters

    def build(self) -> Gmice | None:
        """None if some part of it has been reported as faulty."""
        entry = self.entry
        with self.faults.under():
            self._check_keys()
        measures = self._measures()
        cells = self._cells(measures[0] if measures else None)
        coefficients = self._coefficients(cells or {})
        vocabulary = Vocabulary(
            measures[0] if measures else None,
            self._units(measures, cells or {}),
            entry.scale.name if entry.scale else NOT_STATED,
            "log10" if "log" in self.faulty else entry.log,
            self.parameters,
            {
                name: Constant(c.value if c.value is not None else Printed(1), name, c.se)
                for name, c in coefficients.items()
            },
            entry.symbol,
        )
        shift = math.log10(vocabulary.unit_size)
        form = self._form(vocabulary, shift) if cells is not None else None
        validity = self._validity(form, vocabulary)
        sigmas = self._sigmas(form, vocabulary, cells)
        means = self._means(shift)
        parameters = self._parameters_of(form)
        if isinstance(form, Equations) and means and not (parameters or self.faulty) and self._is_weighted():
            sigmas = tuple(marked_if_inflated(sigma, form, means) for sigma in sigmas)
        self.faults.raise_any()
        if self.faulty or vocabulary.measure is None or (form is None and entry.evidence != "missing"):
            return None
        used = {constant.name for constant in form.constants} if isinstance(form, Equations) else set()
        return Gmice(
            self.id,
            f"{self.context.entry.label}, {entry.variant}" if entry.variant else self.context.entry.label,
            entry.model_copy(
                update={"coefficients": {n: c for n, c in coefficients.items() if n in used or n in entry.coefficients}}
            ),
            vocabulary.measure,
            vocabulary.units.get(vocabulary.measure),
            form,
            validity,
            parameters,
            sigmas,
            means,
            frozenset(self.as_written.model_fields_set),
            self.context.entry.shares_data_with or self.context.id,
        )

    def _check_keys(self) -> None:
        entry, forms = self.entry, [key for key in _FORMS if getattr(self.entry, key)]
        if entry.evidence == "missing":
            if forms:
                mend = "Say where it comes from: paper, abstract, secondary or unverified."
                raise AtlasError(f"the evidence is 'missing', yet {forms[0]} is given", mend, keys=(forms[0],))
            return
        if entry.scale is None and "scale" not in self.faulty:
            self.faults.add(AtlasError("the key 'scale' is missing", "Add the paper's scale, or `scale: not stated`."))
        if len(forms) > 1 or not (forms or self.faulty & {*_FORMS, "evidence"}):
            mend = "Give one of equation, segments, bands, points or combine, or set `evidence: missing`."
            raise AtlasError(f"the relation has {' and '.join(forms) or 'no equation'}", mend)

    def _measures(self) -> list[Measure]:
        """The relation's own, then any second motions."""
        if not self.entry.measure and "measure" not in self.faulty:
            self.faults.add(
                AtlasError("the key 'measure' is missing", f"Add it: one of {', '.join(MEASURES)}, or another period.")
            )
        with self.faults.under("measure"):
            return [Measure.parse(name, self.context.measures) for name in self.entry.measure]
        return []

    def _units(self, measures: list[Measure], cells: Mapping[str, str]) -> dict[Measure, str]:
        entry, units = self.entry, {}
        written = entry.unit or ([cells["unit"]] if cells.get("unit") else [])
        if measures and not written and measures[0].own_unit:
            written = [self.context.entry.measures[measures[0].symbol].unit]
        is_needed = (
            entry.evidence != "missing" and not entry.combine and not self.faulty & {"unit", "combine", "evidence"}
        )
        if is_needed and not written and not (entry.table_row and not cells):
            choices = f": {', '.join(measures[0].units)}" if measures else ""
            self.faults.add(AtlasError("the key 'unit' is missing", f"Add the one that the paper prints{choices}."))
        with self.faults.under("unit"):
            if measures and written and len(written) != len(measures):
                raise AtlasError(
                    f"there are {counted(len(written), 'unit')} for {counted(len(measures), 'measure')}",
                    "Give a list of each, in the same order.",
                )
            for measure, unit in zip(measures, written, strict=False):
                units[measure] = measure.unit_name(unit)
            if units and cells.get("unit") and measures[0].factor(cells["unit"]) != measures[0].factor(written[0]):
                raise AtlasError(
                    f"the table has {measures[0]} in {cells['unit']}, but `unit` is {written[0]}",
                    "Keep the one that the coefficients are for.",
                )
        return units

    def _cells(self, measure: Measure | None) -> dict[str, str] | None:
        """The relation's row of a table of coefficients: empty if it has none, None if that cannot be read."""
        if (place := self.entry.table_row) is None:
            return None if "table_row" in self.faulty else {}
        if not self.context.is_broken_table(place.table) and (measure or place.row or place.column):
            with self.faults.under("coefficients"):
                return cells_of(place, measure, self.context.tables, self.context.measures)
        return None

    def _coefficients(self, cells: Mapping[str, str]) -> dict[str, Coefficient]:
        entry = self.entry
        for name in entry.coefficients:
            with self.faults.under("coefficients", name):
                check_name(name, {*self.parameters, *(text.partition("(")[0] for text in entry.measure[:1])})
        texts = [entry.equation]
        for segment in entry.segments:
            texts += [segment.equation, segment.up_to_log_motion, segment.up_to_motion, segment.up_to_intensity]
        written = []
        for text in filter(None, texts if cells else []):
            with suppress(AtlasError):
                written.append(prepared(text))
        return coefficients_in(cells, written, {*self.parameters, *_RESERVED, "M", "R"}) | entry.coefficients

    def _form(self, vocabulary: Vocabulary, shift: float) -> Form | None:
        entry = self.entry
        # Without their names, every coefficient or parameter would be reported as unknown.
        declared = {"coefficients": entry.coefficients, "parameters": self.parameters}
        lost = any(key in self.faulty and not names for key, names in declared.items())
        with self.faults.under():
            if entry.evidence == "missing" or lost or any(segment.equation is None for segment in entry.segments):
                return None
            if entry.equation or entry.segments:
                return Equations(entry, vocabulary, shift)
            if entry.bands and "bands" not in self.faulty:
                with under("bands"):
                    return Bands(entry.bands, shift)
            if entry.points:
                with under("points"):
                    return DigitisedPoints(entry.points, shift)
            if entry.combine and vocabulary.measure:
                return self._combined(entry.combine, vocabulary.measure)
        return None

    def _combined(self, rule: Combination, measure: Measure) -> Combined | None:
        usable = {name: relation for name, relation in self.context.relations.items() if relation.equations}
        for key, name in (("first", rule.first), ("then", rule.then)):
            entry = self.context.entry.relations.get(name)
            if entry and not entry.combine and name not in self.context.relations:
                return None
            if name not in usable:
                raise not_among("equation", name, usable, "combine", key)
        if usable[rule.first].quantity != measure:
            raise AtlasError(f"{usable[rule.first].id} is not for {measure}", "Give the measure of `first`.")
        return Combined(usable[rule.first], usable[rule.then], rule.start)

    def _validity(self, form: Form | None, vocabulary: Vocabulary) -> Validity:
        with self.faults.under("valid"):
            stated = Validity.parse(self.entry.valid, vocabulary)
            if isinstance(form, Combined):
                return Validity(Range(form.first.valid.low, form.then.valid.high))
            if isinstance(form, Bands | DigitisedPoints):
                low, high = form.validity.degrees.ends(0, 0)
                own_low, own_high = stated.degrees.ends(low, high)
                return replace(stated, degrees=Range(max(low, own_low), min(high, own_high)))
            validity = stated.joined(form.validity) if form else stated
            if form and validity.degrees.stated and validity.degrees.low == validity.degrees.high:
                raise AtlasError(f"the range {validity.degrees} has only one end", "Write it like IV-VIII.")
            if form:
                # It tells the equations on which branch they are meant.
                form.validity = validity
            return validity
        return Validity()

    def _sigmas(self, form: Form | None, vocabulary: Vocabulary, cells: Mapping[str, str] | None) -> tuple[Sigma, ...]:
        if "sigma" in self.faulty or cells is None:
            return ()
        # Where there is no equation to go by, a sigma that does not say what it is of is taken as of intensity.
        left = None if isinstance(form, Bands | DigitisedPoints) else variable(INTENSITY)
        left = form.equations[0].left if isinstance(form, Equations) else left
        sigmas: list[Sigma] = []
        with self.faults.under("sigma"):
            sigmas += read_sigmas(self.entry.sigma, left, vocabulary, cells) if vocabulary.measure else ()
        with self.faults.under("segments"):
            sigmas += sigmas_of_segments(form, vocabulary, cells) if isinstance(form, Equations) else ()
        return tuple(sigmas)

    def _is_weighted(self) -> bool:
        claims = [claim for claim in self.context.entry.claims.values() if isinstance(claim, RefitClaim)]
        methods = [claim.method for claim in claims if self.id == full_id(claim.relation, self.context.id)]
        return any(stated_method(method).regressions == ("weighted",) for method in (self.entry.method, *methods))

    def _means(self, shift: float) -> BinMeans | None:
        means, has_own_curve = self.entry.means, self.entry.evidence != "missing" and not self.entry.combine
        if means and has_own_curve and not self.context.is_broken_table(means.table):
            with self.faults.under("means"):
                return BinMeans.read(means, self.context.tables, shift, self.entry.log)
        return None

    def _parameters_of(self, form: Form | None) -> dict[str, Parameter]:
        """Those that the relation takes, second motions included."""
        if isinstance(form, Combined):
            second = form.then.quantity
            # SA may be set with its period or without.
            role = "" if second.symbol == str(second) else str(second)
            return {**form.first.parameters, **form.then.parameters, second.symbol: _second_motion(second, role)}
        if form is None:
            return {}
        with self.faults.under():
            check_parameters(self.as_written.parameters)
        names = form.variables | form.names if isinstance(form, Equations) else set()
        for group in ("parameters", "coefficients"):
            for unused in (
                key for key in getattr(self.as_written, group) if key not in names and group not in self.faulty
            ):
                self.faults.add(
                    AtlasError(f"{quoted(unused)} is declared, but no equation uses it", "Use it or remove it."),
                    group,
                    unused,
                )
        equations = form.equations if isinstance(form, Equations) else []
        if equations and equations[0].symbol in self.parameters:
            self.faults.add(
                AtlasError(f"{equations[0].symbol} is the measure, not a parameter", "Remove the parameter.")
            )
        seconds = {
            str(measure): _second_motion(measure) for equation in equations for measure in equation.second_motions
        }
        typed = " ".join(segment.entry.equation for segment in form.segments) if isinstance(form, Equations) else ""
        return {key: _with_kind(key, each, typed) for key, each in self.parameters.items() if key in names} | seconds


def _with_kind(name: str, parameter: Parameter, equations: str) -> Parameter:
    """An equation that prints Mw or R_epi says which M or R it takes."""
    quantity = quantity_of(name, parameter)
    if quantity and not quantity.kind and (kind := kind_in(re.sub("[{}]", "", equations), quantity.names)):
        return parameter.model_copy(update={"kind": KINDS[kind].words})
    return parameter


def _second_motion(measure: Measure, role: str = "") -> Parameter:
    return Parameter.model_construct(meaning=f"{measure} at the same site", unit=measure.unit, role=role)


def check_name(name: str, taken: Collection[str] = ()) -> None:
    """Raise an error unless the name can stand in an equation, and is free."""
    if not re.fullmatch(NAME, name) or name in _RESERVED or name in taken:
        raise AtlasError(f"{quoted(name)} cannot be used as a name here", "Choose another, of letters and digits.")


def check_parameters(parameters: Mapping[str, Parameter]) -> None:
    """Raise the errors in their names and defaults."""
    faults = Faults()
    for name, parameter in parameters.items():
        with faults.under("parameters", name):
            check_name(name)
            if parameter.default is not None and not parameter.faulty:
                with under("default"):
                    to_numbers(name, parameter, parameter.default)
    faults.raise_any()
