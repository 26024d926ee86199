"""An equation in letters, with the table that gives their numbers, as one equation for each measure."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from gmice_atlas.authoring.draft.after_equation import is_condition
from gmice_atlas.authoring.draft.found_equations import FoundEquation
from gmice_atlas.authoring.draft.lines import UNREADABLE, Unread
from gmice_atlas.authoring.draft.tables.grid import is_number
from gmice_atlas.authoring.draft.tables.headings import measure_in
from gmice_atlas.authoring.draft.tables.table_finder import FoundTable
from gmice_atlas.authoring.draft.terms import MOTION_SYMBOL
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import DECIMAL_COMMA, UNSIGNED, Printed, with_error, with_points
from gmice_atlas.files.text import is_missing, plain
from gmice_atlas.relations.equations.expression import Constant, Node
from gmice_atlas.relations.equations.vocabulary import canonical
from gmice_atlas.relations.measures import Measure
from gmice_atlas.wording import listing, say

_ERROR = r"(?:error|err\.?|s\.?e\.?|std\.? ?err(?:or|\.)?|standard error|σ|sigma|sd|±|Δ)"
_SIGMA = re.compile(r"(?i)(?:σ|sigma|sd\b|s\.d\.|std\.? ?dev|standard deviation)")
_ASSIGNMENT = re.compile(rf"(?<![\w)])(\w+) ?= ?(-? ?{UNSIGNED}(?: ?± ?{UNSIGNED})?)(?=$|[,.;)] |\)$| \(?[a-z]{{2}})")
# A sigma is of whichever it names first.
_SIDE = re.compile(r"(?P<intensity>MM|MCS|EMS|MSK|I$|[Ii]nt)|(?P<motion>log|ln|PG|GM|Y)")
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
    in_text: Sequence[FoundEquation], tables: Sequence[FoundTable]
) -> tuple[list[FoundEquation], list[Unread]]:
    """The equations, and a sentence on the rows whose numbers do not fill one."""
    equations, unread = [], {}
    for each in in_text:
        # A paper that gives an equation for one measure often means it for the table's others too.
        taken = {other.measure for other in in_text if other.coefficients and other.measure != each.measure} - {None}
        table = _table_for(each, in_text, tables)
        filled = [(entry, _filled(each, entry, table.where)) for entry in _entries(each, table)] if table else []
        if not table and (said := _said_after(each)):
            if any(len(numbers) > 1 for numbers in said.values()):
                sentence = say("draft.unread_values", where=each.place, equation=each.text)
                unread[sentence] = Unread(sentence, each.lines)
            else:
                entry = _Entry("" if each.measure else each.sequel, {name: said[name][0] for name in said})
                filled = [(entry, _filled(each, entry, None))]
        equations += [one for _, one in filled if one and not (each.measure and one.measure in taken)] or [each]
        if table and (labels := [entry.label for entry, one in filled if not one and entry.has_numbers]):
            sentence = say("draft.unread_rows", table=table.where, rows=listing(labels), equation=each.text)
            unread[sentence] = Unread(sentence, table.lines)
    return equations, list(unread.values())


def _said_after(equation: FoundEquation) -> dict[str, list[str]]:
    """The numbers in "with a = 1.61 and b = 2.52"; empty unless each letter has one."""
    said: dict[str, list[str]] = {name: [] for name in equation.coefficients}
    try:
        sequel = with_points(equation.sequel)
    except AtlasError:
        # A number like 4,215 has two readings. If it is a letter's, that stays blank.
        sequel = DECIMAL_COMMA.sub(UNREADABLE, equation.sequel)
    for name, number in _ASSIGNMENT.findall(sequel):
        if canonical(name) in said:
            said[canonical(name)].append(number)
    return said if all(said.values()) else {}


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
    return _entries_in_blocks(equation, table)


def _entries_in_blocks(equation: FoundEquation, table: FoundTable) -> list[_Entry]:
    """A table with a row for each letter, and the rows of one measure together. Its name may stand beside any."""
    letters = set(equation.coefficients)
    columns = [{_name(cell) for cell in column} for column in zip(*table.rows, strict=True)]
    place = next((place for place, names in enumerate(columns[:-1]) if len(letters) > 1 and letters <= names), 0)
    if not place or re.search(rf"(?i:{_ERROR})", table.columns[place + 1]):
        return []
    blocks: list[list[Sequence[str]]] = [[]]
    waiting: list[Sequence[str]] = []
    for row in table.rows:
        waiting.append(row)
        if row[place]:
            if any(other[place] == row[place] for other in blocks[-1]):
                blocks.append([])
            blocks[-1] += waiting
            waiting = []
    return [_block_entry(block, table.columns, place, letters) for block in blocks]


def _block_entry(rows: Sequence[Sequence[str]], headings: Sequence[str], place: int, letters: set[str]) -> _Entry:
    """`place` is that of the letters' column. Their numbers follow it."""
    label = " ".join(dict.fromkeys(filter(None, _labels(headings[:place], [row[:place] for row in rows]))))
    cells = {"": label} | {row[place]: row[place + 1] for row in rows if row[place]}
    for column, heading in list(enumerate(headings))[place + 2 :]:
        given = {row[place]: row[column] for row in rows if not is_missing(row[column])}
        if letters <= set(map(_name, given)) and re.search(r"(?i)err|\bs\.?e\b", heading):
            cells |= {f"{name} error": cell for name, cell in given.items()}
        elif len(set(given.values())) == 1:
            cells[heading] = next(iter(given.values()))
    return _Entry(label, cells)


def _labels(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[str]:
    for row in rows:
        yield " ".join(filter(None, map(_label, headings, row)))


def _label(heading: str, cell: str) -> str:
    """A heading like "Period (s)" says what its numbers are."""
    for unit, pattern in (("Hz", r"(?i)^f\b|freq|Hz"), ("s", r"^T\b|(?i:period)")):
        if re.search(pattern, heading) and re.fullmatch(r"[\d.]+", cell):
            return f"SA({cell} {unit})"
    # Another equation's coefficient.
    return "" if is_number(cell) and re.fullmatch(r"[a-zα-ω]\d[a-z]?", _name(heading)) else cell


def _table_for(
    equation: FoundEquation, equations: Sequence[FoundEquation], tables: Sequence[FoundTable]
) -> FoundTable | None:
    """The one that the text or the caption pairs it with, or else the only one, if no other form has its letters."""
    fitting = [table for table in tables if _entries(equation, table)]
    text = f"{equation.lead_in} {equation.sequel}"
    for is_paired in (
        lambda table: equation.number in _equations_named(table.title),
        lambda table: _mentions(text, table),
    ):
        if len(paired := list(filter(is_paired, fitting))) == 1:
            return paired[0]
    if len(fitting) != 1 or (equation.number and _equations_named(fitting[0].title)):
        return None
    sharing = [other for other in equations if set(other.coefficients) & set(equation.coefficients)]
    rivals = {_form(other) for other in sharing if _entries(other, fitting[0])} - {_form(equation)}
    return None if rivals else fitting[0]


def _mentions(text: str, table: FoundTable) -> bool:
    """Its caption may happen to stand next to an equation, and is no mention."""
    title = re.escape(table.title.split(".")[0][:12]) or "$"
    return bool(re.search(rf"(?i:tab\w*\.?) ?{re.escape(table.where.split()[-1])}(?!\w|\.\d|\W*{title})", text))


def _form(equation: FoundEquation) -> str:
    return equation.written(None).replace(equation.equation.symbol, "Y")


def _equations_named(title: str) -> list[str]:
    named = re.findall(r"(?i)\b(?:eqs?|eqn|equations?)\.? ?((?:\(?\d+[a-z]?\)?(?:, | and |-|–)?)+)", title)
    return re.findall(r"\d+[a-z]?", " ".join(named))


def _filled(general: FoundEquation, entry: _Entry, table: str | None) -> FoundEquation | None:
    """None unless the row has a number for each letter: a term that it leaves out is not known to be zero."""
    by_name = {_name(heading): cell for heading, cell in entry.cells.items()}
    try:
        values = {name: _constant(name, by_name.get(name, ""), entry) for name in _letters(general, list(entry.cells))}
    except AtlasError:
        return None
    labelled, unit = measure_in(entry.label)
    measure = labelled or general.measure or Measure.declared("Y", "")
    old = general.equation

    def fill(node: Node) -> Node:
        name = canonical(node.constant.name if node.constant else node.name)
        if name in values:
            return Node.of(values[name])
        if node.name == old.symbol:
            return replace(node, name=measure.symbol)
        return replace(node, args=tuple(map(fill, node.args)))

    is_same = measure == general.measure
    vocabulary = replace(general.vocabulary, measure=measure, symbol="")
    condition = _condition(general, by_name, is_same)
    if condition and not is_condition(condition, vocabulary):
        return None
    return replace(
        general,
        equation=replace(old, left=fill(old.left), right=fill(old.right), symbol=measure.symbol),
        vocabulary=vocabulary,
        unit=unit or (general.unit if is_same else None),
        condition=condition,
        sigma=_sigma(entry, general, set(values)) if table else general.sigma,
        values={name: values[name] for name in sorted(values)},
        table=table,
        row=entry.label if table else None,
    )


def _condition(general: FoundEquation, numbers: Mapping[str, str], is_same_measure: bool) -> str | None:
    """With the row's number for a named limit. A limit in numbers on one motion does not hold for another."""

    def number(word: re.Match[str]) -> str:
        name = canonical(word[0])
        cell = plain(numbers.get(name, "")) if name in general.vocabulary.constants else ""
        return cell if re.fullmatch(rf"-?{UNSIGNED}", cell) else word[0]

    if not general.condition:
        return None
    condition = re.sub(r"\w+", number, general.condition)
    if general.vocabulary.symbol:
        condition = re.sub(rf"\b{general.vocabulary.symbol}\b", "Y", condition)
    if is_same_measure or not MOTION_SYMBOL.search(condition) or not general.measure:
        return condition
    return condition.replace(general.equation.symbol, "Y") if condition != general.condition else None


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


def _sigma(entry: _Entry, general: FoundEquation, letters: set[str]) -> str | None:
    """The only one, or the one that has the equation's number or its left side in its heading."""
    sigmas = {
        bare: plain(cell)
        for heading, cell in entry.cells.items()
        if _SIGMA.match(heading) and (bare := re.sub(r"[\s_()]", "", heading))
        if not any(_is_error_of(bare, name) for name in letters)
    }
    wrong_side = "motion" if general.equation.gives_intensity else "intensity"
    fitting = [bare for bare in sigmas if not ((side := _SIDE.search(bare)) and side[wrong_side])]
    if len(fitting) > 1:
        fitting = [bare for bare in fitting if general.number and re.findall(r"\d+", bare) == [general.number]]
    return sigmas[fitting[0]] if len(fitting) == 1 and re.fullmatch(r"\d*\.?\d+", sigmas[fitting[0]]) else None
