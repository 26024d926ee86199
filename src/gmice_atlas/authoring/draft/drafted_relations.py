"""The equations as relations: which are segments of one, and which were fitted to a table of means."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from gmice_atlas.authoring.draft.found_equations import FoundEquation
from gmice_atlas.authoring.draft.tables.means_finder import FoundMeans, find_means, method_in, says_means_were_fitted
from gmice_atlas.authoring.draft.tables.table_finder import FoundTable
from gmice_atlas.files.numbers import with_points
from gmice_atlas.relations.equations.conditions import Condition, parse_condition
from gmice_atlas.relations.measures import Measure

_CITATION = re.compile(
    r"et al|\b(?:19|20)\d\d[a-z]?\)|\(\d+(?:, ?\d+)*\)$|(?i:\b(?:earlier|previous|older|existing)\b)"
)


@dataclass(frozen=True)
class DraftedRelation:
    name: str
    segments: Sequence[FoundEquation]
    unit: str | None
    method: str | None = None
    means: FoundMeans | None = None
    # What is not sure is offered as a comment.
    are_means_sure: bool = False
    is_refit_sure: bool = False

    @property
    def first(self) -> FoundEquation:
        """Its lowest segment, or its only equation."""
        return self.segments[0]

    @property
    def measure(self) -> Measure | None:
        return self.first.measure

    @property
    def where(self) -> str:
        """The numbers or pages of its equations, and the table of its coefficients."""
        places = [f"eq. {each.number}" if each.number else each.where for each in self.segments]
        return ", ".join(dict.fromkeys([*places, *filter(None, [self.first.table])]))

    @property
    def row(self) -> tuple[str, str | None] | None:
        """The table that gives its numbers, and their label there."""
        return (self.first.table, self.first.row) if self.first.table else None

    @property
    def seems_quoted(self) -> bool:
        """Whether the words before it cite another work."""
        return bool(_CITATION.search(self.first.lead_in))


def limits_of(equation: FoundEquation) -> Condition:
    """The ends that the equation's condition sets; none if it has no condition."""
    return parse_condition(with_points(equation.condition), equation.vocabulary) if equation.condition else Condition()


def drafted_relations(
    equations: Sequence[FoundEquation], tables: Sequence[FoundTable], log: str | None, fits_means: bool
) -> list[DraftedRelation]:
    """`fits_means` is whether the paper says anywhere that it fitted means."""
    relations, names = [], Counter[str]()
    for group in _groups(equations):
        name = group[0].measure.id if group[0].measure else "motion"
        names[name] += 1
        unit = next(filter(None, (each.unit for each in group)), None)
        relations.append(DraftedRelation(f"{name}-{names[name]}" if names[name] > 1 else name, group, unit))
    plain_ones = Counter(each.measure for each in relations if not (each.first.parameters or each.seems_quoted))
    relations = [_with_means(each, tables, log, fits_means, plain_ones[each.measure] == 1) for each in relations]
    # The numbers of one row of a table are for one unit, whichever equation takes them.
    units = {each.row: each.unit for each in relations if each.unit and each.row}
    return [replace(each, unit=units.get(each.row)) if each.row and not each.unit else each for each in relations]


def _groups(equations: Sequence[FoundEquation]) -> list[list[FoundEquation]]:
    """Neighbours of one measure are segments of one relation if the one's condition ends where the other's starts."""
    groups: list[list[FoundEquation]] = []
    for equation in equations:
        same = [group for group in groups if group[-1].vocabulary.measure == equation.vocabulary.measure]
        if same and _meet(same[-1][-1], equation):
            same[-1].append(equation)
        else:
            groups.append([equation])
    return groups


def _meet(one: FoundEquation, other: FoundEquation) -> bool:
    a, b = limits_of(one), limits_of(other)
    is_same_way = one.equation.gives_intensity == other.equation.gives_intensity
    return is_same_way and any(
        x and y and (x.of, x.value) == (y.of, y.value) for x, y in ((a.high, b.low), (a.low, b.high))
    )


def _with_means(
    relation: DraftedRelation, tables: Sequence[FoundTable], log: str | None, fits_means: bool, is_only: bool
) -> DraftedRelation:
    """Means that are not a relation's own would have the audit accuse it."""
    if relation.seems_quoted:
        return relation
    lead_in = relation.first.lead_in
    relation = replace(relation, method=method_in(lead_in))
    if not (means := find_means(relation.first, tables, log)):
        return relation
    is_said = says_means_were_fitted(lead_in)
    is_sure = means.is_plain and (is_said or is_only)
    return replace(
        relation,
        unit=relation.unit or (means.unit if is_sure and means.is_followed else None),
        means=means,
        are_means_sure=is_sure,
        is_refit_sure=is_sure and (is_said or fits_means),
    )
