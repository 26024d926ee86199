"""An equation in letters, with the table that gives their numbers, as one equation for each measure."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from gmice_atlas.authoring.draft.found import FoundEquation
from gmice_atlas.authoring.draft.lines import Unread
from gmice_atlas.authoring.draft.tables.grid import is_number
from gmice_atlas.authoring.draft.tables.headings import measure_in
from gmice_atlas.authoring.draft.tables.table_finder import FoundTable
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import Printed, with_error
from gmice_atlas.files.text import is_missing, plain
from gmice_atlas.relations.equations.expression import Constant, Node
from gmice_atlas.relations.equations.vocabulary import canonical
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import listing, say

_ERROR = r"(?:error|err\.?|s\.?e\.?|std\.? ?err(?:or|\.)?|standard error|σ|sigma|sd|±|Δ)"
_SIGMA = re.compile(r"(?i)(?:σ|sigma|sd\b|s\.d\.|std\.? ?dev|standard deviation)")
_NEVER_COEFFICIENTS = ("M", "R")


@dataclass(frozen=True)
class _Entry:
    """One row or column of a table: its label, and its cells by their headings."""

    label: str
    cells: Mapping[str, str]

    @property
    def has_numbers(self) -> bool:
        return any(map(is_number, list(self.cells.values())[1:]))


def with_table_values(
    found: Sequence[FoundEquation], tables: Sequence[FoundTable]
) -> tuple[list[FoundEquation], list[Unread]]:
    """The equations, and a sentence on the rows whose numbers do not fill one."""
    equations, unread = [], {}
    for each in found:
        # A paper that gives an equation for one measure often means it for the table's others too.
        taken = {other.measure for other in found if other.coefficients and other.measure != each.measure} - {None}
        table = _table_for(each, found, tables)
        filled = [(entry, _filled(each, entry, table)) for entry in _entries(each, table)] if table else []
        equations += [one for _, one in filled if one and not (each.measure and one.measure in taken)] or [each]
        if table and (labels := [entry.label for entry, one in filled if not one and entry.has_numbers]):
            sentence = say("draft.unread_rows", table=table.where, rows=listing(labels), equation=each.text)
            unread[sentence] = Unread(sentence, table.lines)
    return equations, list(unread.values())


def _letters(equation: FoundEquation, headings: Sequence[str]) -> set[str]:
    """A capital looks like a parameter until a table gives its number."""
    capitals = {canonical(name) for name in equation.parameters if name not in _NEVER_COEFFICIENTS}
    return set(equation.coefficients) | capitals & set(map(_name, headings))


def _name(heading: str) -> str:
    """The a of `a`, `a ± SE` and `Intercept (a)`."""
    heading = re.sub(r" ?(?:\( ?)?±.*", "", heading)
    match = re.fullmatch(r"(?i:intercept|slope|constant|coefficients?),? \(?(\w+)\)?", heading)
    return canonical((match[1] if match else heading).replace(" ", ""))


def _entries(equation: FoundEquation, table: FoundTable) -> list[_Entry]:
    """Its rows or its columns, whichever have all the equation's letters."""
    across = [table.columns, *table.rows]
    for headings, *rows in (across, [list(column) for column in zip(*across, strict=True)]):
        letters = _letters(equation, headings)
        names = list(map(_name, headings))
        if len(letters) > 1 and all(names.count(letter) == 1 for letter in letters):
            first = min(map(names.index, letters))
            labels = list(_labels(headings[:first], [row[:first] for row in rows]))
            return [
                _Entry(label, dict(zip(headings, row, strict=True))) for label, row in zip(labels, rows, strict=True)
            ]
    return []


def _labels(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[str]:
    for row in rows:
        yield " ".join(filter(None, map(_label, headings, row)))


def _label(heading: str, cell: str) -> str:
    """A heading like "Period (s)" says what its numbers are."""
    for unit, pattern in (("Hz", r"(?i)^f\b|freq|Hz"), ("s", r"^T\b|(?i:period)")):
        if re.search(pattern, heading) and re.fullmatch(r"[\d.]+", cell):
            return f"SA({cell} {unit})"
    return cell


def _table_for(
    equation: FoundEquation, found: Sequence[FoundEquation], tables: Sequence[FoundTable]
) -> FoundTable | None:
    """The one that the text or the caption pairs it with, or else the only one, if no other form has its letters."""
    fitting = [table for table in tables if _entries(equation, table)]
    text = f"{equation.lead_in} {equation.sequel}"
    for is_paired in (
        lambda table: equation.number in _equations_named(table.title),
        lambda table: re.search(rf"(?i:tab\w*\.?) ?{re.escape(table.where.split()[-1])}(?!\w|\.\d)", text),
    ):
        if len(paired := list(filter(is_paired, fitting))) == 1:
            return paired[0]
    if len(fitting) != 1 or (equation.number and _equations_named(fitting[0].title)):
        return None
    rivals = {_form(other) for other in found if _entries(other, fitting[0])} - {_form(equation)}
    return None if rivals else fitting[0]


def _form(equation: FoundEquation) -> str:
    return equation.written(None).replace(equation.equation.symbol, "Y")


def _equations_named(title: str) -> list[str]:
    named = re.findall(r"(?i)\b(?:eqs?|eqn|equations?)\.? ?((?:\(?\d+[a-z]?\)?(?:, | and |-|–)?)+)", title)
    return re.findall(r"\d+[a-z]?", " ".join(named))


def _filled(found: FoundEquation, entry: _Entry, table: FoundTable) -> FoundEquation | None:
    """None unless the row has a number for each letter: a term that it leaves out is not known to be zero."""
    by_name = {_name(heading): cell for heading, cell in entry.cells.items()}
    try:
        values = {name: _constant(name, by_name[name], entry) for name in _letters(found, list(entry.cells))}
    except AtlasError:
        return None
    labelled, unit = measure_in(entry.label)
    measure = labelled or found.measure or Measure.declared("Y", "")
    old = found.equation

    def fill(node: Node) -> Node:
        name = canonical(node.constant.name if node.constant else node.name)
        if name in values:
            return Node.of(values[name])
        return (
            replace(node, name=measure.symbol)
            if node.name == old.symbol
            else replace(node, args=tuple(map(fill, node.args)))
        )

    is_same = measure == found.measure
    return replace(
        found,
        equation=replace(old, left=fill(old.left), right=fill(old.right), symbol=measure.symbol),
        vocabulary=replace(found.vocabulary, measure=measure, symbol=""),
        unit=unit or (found.unit if is_same else None),
        condition=found.condition if is_same or "log" not in (found.condition or "") else None,
        sigma=_sigma(entry, found, set(values)),
        values={name: values[name] for name in sorted(values)},
        table=table.where,
        row=entry.label,
    )


def _constant(name: str, cell: str, entry: _Entry) -> Constant:
    value, error = with_error(re.sub(r" ?\((?=[\d.]+\)$)", " (±", plain(cell)))
    for heading, other in entry.cells.items():
        bare = re.sub(r"[\s_()]", "", heading)
        if _is_error_of(bare, name) and not is_missing(other):
            error = plain(other).lstrip("± ")
    with suppress(AtlasError):
        return Constant(Printed(value), name, Printed(error) if error else None)
    return Constant(Printed(value), name)


def _is_error_of(bare_heading: str, name: str) -> bool:
    rest = re.sub(rf"^(?i:{_ERROR})(?:of)?|(?i:{_ERROR})$", "", bare_heading, count=1)
    return rest != bare_heading and canonical(rest) == name


def _sigma(entry: _Entry, found: FoundEquation, letters: set[str]) -> str | None:
    """The only one, or the one that has the equation's number or its left side in its heading."""
    sigmas = {
        bare: plain(cell)
        for heading, cell in entry.cells.items()
        if _SIGMA.match(heading) and (bare := re.sub(r"[\s_()]", "", heading))
        if not any(_is_error_of(bare, name) for name in letters)
    }
    of_intensity = {bare: bool(re.search(r"MM|MCS|EMS|MSK|I$|[Ii]nt", bare)) for bare in sigmas}
    of_motion = {bare: bool(re.search(r"log|ln|PG|GM|Y", bare)) for bare in sigmas}
    wrong_side = of_motion if found.equation.gives_intensity else of_intensity
    fitting = [bare for bare in sigmas if not wrong_side[bare]]
    if len(fitting) > 1:
        fitting = [bare for bare in fitting if found.number and re.findall(r"\d+", bare) == [found.number]]
    return sigmas[fitting[0]] if len(fitting) == 1 and re.fullmatch(r"\d*\.?\d+", sigmas[fitting[0]]) else None
