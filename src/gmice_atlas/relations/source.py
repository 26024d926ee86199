"""One source file: a publication with its relations, tables and statements."""

import math
import re
from pathlib import Path

from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.files.document import Document, under
from gmice_atlas.project import BUNDLED, SOURCES, check_id
from gmice_atlas.relations.equations.equation import INTENSITY
from gmice_atlas.relations.equations.expression import FUNCTIONS, NAME
from gmice_atlas.relations.forms import Bands, Equations
from gmice_atlas.relations.parameters import to_numbers
from gmice_atlas.relations.printed_tables import BinMeans, Table
from gmice_atlas.relations.relation import Combined, Relation
from gmice_atlas.relations.schema.relation_keys import Parameter, RelationEntry
from gmice_atlas.relations.schema.source_keys import SourceEntry

_INHERITED = ("scale", "evidence", "via", "region", "component", "method", "records")
# Names that mean something else in an equation or in a call such as relation.intensity().
_RESERVED = {INTENSITY, *FUNCTIONS, "log", "unit", "outside", "motion", "intensity", "self"}


class Source:
    def __init__(self, path: Path) -> None:
        self.id, self.path = path.stem, path
        self.document = document = Document(path)
        self.entry = entry = document.validate(SourceEntry)
        self.label, self.cite, self.evidence = entry.label, entry.cite, entry.evidence
        in_id = re.search(r"(?<!\d)[12]\d{3}(?!\d)", self.id)
        self.year = entry.year or (int(in_id[0]) if in_id else None)
        with document.at():
            _check_parameters(entry.parameters)
            if not entry.relations and entry.evidence != "missing" and not entry.claims and not entry.field:
                raise AtlasError("the source has no relations", "Add `relations:`, or set `evidence: missing`.")
        self.tables: dict[str, Table] = {}
        for name, table in entry.tables.items():
            with document.at("tables", name):
                self.tables[name] = Table(table)
        self.relations: dict[str, Relation] = {}
        # A combination is built from relations that must exist already.
        for name in sorted(entry.relations, key=lambda name: entry.relations[name].combine is not None):
            with document.at("relations", name):
                self.relations[name] = self._relation(check_id(name))

    @property
    def is_bundled(self) -> bool:
        return self.path.parent.resolve() == BUNDLED / SOURCES

    def __repr__(self) -> str:
        return f"<Source {self.id}: {len(self.relations)} relations>"

    def _relation(self, name: str) -> Relation:
        own = self.entry.relations[name]
        inherited = {key: getattr(self.entry, key) for key in _INHERITED if key not in own.model_fields_set}
        entry = own.model_copy(update=inherited)
        relation_id = f"{self.id}/{name}"
        label = f"{self.label}, {entry.variant}" if entry.variant else self.label
        _check_form(entry)
        if entry.counterpart and entry.counterpart not in self.entry.relations:
            mend = suggest(entry.counterpart, self.entry.relations)
            raise AtlasError(f"unknown relation {quoted(entry.counterpart)}", mend, keys=("counterpart",))
        with under("unit"):
            shift = math.log10(entry.measure.factor(entry.unit))
        if entry.evidence == "missing":
            return Relation(relation_id, label, entry, None)
        if entry.combine:
            return self._combined(relation_id, label, entry)
        _check_parameters(entry.parameters)
        declared = self.entry.parameters | entry.parameters
        for coefficient in entry.coefficients:
            with under("coefficients", coefficient):
                _check_name(coefficient, {entry.measure.symbol, *declared})
        form = Bands(entry.bands, shift) if entry.bands else Equations(entry, declared, shift)
        for group in ("parameters", "coefficients"):
            for unused in (key for key in getattr(entry, group) if key not in form.names):
                cause = f"{quoted(unused)} is declared, but no equation uses it"
                raise AtlasError(cause, "Use it or remove it.", keys=(group, unused))
        if entry.measure.symbol in declared:
            raise AtlasError(f"{entry.measure.symbol} is the measure, not a parameter", "Remove the parameter.")
        with under("means"):
            means = BinMeans.read(entry.means, self.tables, shift) if entry.means else None
        used = {key: parameter for key, parameter in declared.items() if key in form.names}
        return Relation(relation_id, label, _with_sigma_subject(entry, form), form, used, means)

    def _combined(self, relation_id: str, label: str, entry: RelationEntry) -> Relation:
        assert entry.combine
        usable = {name: relation for name, relation in self.relations.items() if relation.equations}
        for key in ("first", "then"):
            if (name := getattr(entry.combine, key)) not in usable:
                raise AtlasError(f"unknown equation {quoted(name)}", suggest(name, usable), keys=("combine", key))
        first, then = usable[entry.combine.first], usable[entry.combine.then]
        if first.quantity != entry.measure:
            raise AtlasError(f"{first.id} is not for {entry.measure}", "Give the measure of `first`.")
        second = Parameter.model_construct(meaning=f"{then.measure} at the same site", unit=then.quantity.unit)
        parameters = {**first.parameters, **then.parameters, then.quantity.symbol: second}
        rule = Combined(first, then, entry.combine.start)
        return Relation(relation_id, label, entry, rule, parameters)


def _check_form(entry: RelationEntry) -> None:
    forms = [key for key in ("equation", "segments", "bands", "combine") if getattr(entry, key)]
    if entry.evidence == "missing":
        if forms:
            mend = "Say where it comes from: paper, abstract, secondary or unverified."
            raise AtlasError(f"the evidence is 'missing', yet {forms[0]} is given", mend, keys=(forms[0],))
        return
    if len(forms) != 1:
        mend = "Give one of equation, segments, bands or combine, or set `evidence: missing`."
        raise AtlasError(f"the relation has {' and '.join(forms) or 'no equation'}", mend)
    if entry.unit is None and not entry.combine:
        raise AtlasError("the key 'unit' is missing", f"Add the unit as printed, like {entry.measure.unit}.")
    if entry.scale is None:
        raise AtlasError("the key 'scale' is missing", "Add it, like `scale: MMI` or `scale: not stated`.")


def _check_name(name: str, taken: set[str]) -> None:
    if not re.fullmatch(NAME, name) or name in _RESERVED | taken:
        raise AtlasError(f"{quoted(name)} cannot be used as a name here", "Choose another, of letters and digits.")


def _check_parameters(parameters: dict[str, Parameter]) -> None:
    for name, parameter in parameters.items():
        with under("parameters", name):
            _check_name(name, set())
            if parameter.default is not None:
                with under("default"):
                    to_numbers(name, parameter, parameter.default)


def _with_sigma_subject(entry: RelationEntry, form: Equations | Bands) -> RelationEntry:
    """A sigma that does not say what it is of belongs to the equation's left side."""
    if entry.sigma is None or entry.sigma.of:
        return entry
    left = form.equations[0].left if isinstance(form, Equations) else None
    if left is None or not (left.args or left.name == INTENSITY):
        mend = "Add `of: intensity`, `of: log10 motion` or `of: ln motion`."
        raise AtlasError("the sigma does not say what it is of", mend, keys=("sigma",))
    subject = f"{left.op} motion" if left.args else "intensity"
    return entry.model_copy(update={"sigma": entry.sigma.model_copy(update={"of": subject})})
