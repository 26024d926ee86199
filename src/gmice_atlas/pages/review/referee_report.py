"""The content of a referee's report, as its template sees it."""

from collections.abc import Sequence
from typing import NamedTuple

from gmice_atlas.analysis.curve import Curve, typical_curve
from gmice_atlas.analysis.literature import PlaceInLiterature
from gmice_atlas.analysis.medians import voting_relations
from gmice_atlas.audit.auditing import audit
from gmice_atlas.audit.doubted import marked, marked_relations
from gmice_atlas.audit.results import AGREES
from gmice_atlas.figures.audit_charts import means_chart, standing_chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.grouping import distinct, grouped
from gmice_atlas.pages.blocks import Figure, Table
from gmice_atlas.pages.literature_text import neighbours_sentence, standing_sentence, standing_table
from gmice_atlas.pages.review import scope
from gmice_atlas.pages.review.equation_names import Names, capitalised
from gmice_atlas.pages.review.queries import queries, with_place
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.known import ON_ROCK
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.records import definition, formulas, parameter_text
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import listing, paragraph, say

# These keep a report to four pages. Curves that are in doubt come first.
MOST_EQUATIONS, MOST_MEANS_PANELS, MOST_PLACED, MOST_OVERLAID = 14, 6, 4, 2


class EquationRow(NamedTuple):
    # TeX, and the scope of each equation.
    formulas: list[tuple[str, str]]
    facts: str


class RefereeReport:
    def __init__(self, source: Source, catalogue: Catalogue) -> None:
        self.source, self.catalogue, self.names = source, catalogue, Names(source)
        self.title = say("review.title", label=source.label)
        self.results = audit(catalogue, [source])
        self.marked = marked(self.results)
        self.queries = queries(source, self.results)
        self.checks = scope.checks_table(self.results)
        self.readings, self.unchecked = (
            scope.readings(source, self.results),
            list(scope.unchecked(source, self.results)),
        )
        relations = list(source.relations.values())
        self.curves = {r: curve for r in relations if (curve := typical_curve(r))}
        self.standings = self._standings()
        peers = {n.curve.relation.source for standing in self.standings for n in standing.neighbours}
        self.styles = Styles(catalogue, self.marked | marked_relations(catalogue, peers))
        listed = self._doubted_first(relations, MOST_EQUATIONS)
        self.equations = [self._row(relation) for relation in listed]
        self.equation_notes = self._notes(listed)
        self.means, self.literature = self._means(), self._literature()

    @property
    def figures(self) -> list[Figure]:
        return [block for block in (*self.means, *self.literature) if isinstance(block, Figure)]

    def _doubted_first(self, relations: Sequence[Gmice], most: int) -> list[Gmice]:
        """At most so many, in the file's order."""
        kept = sorted(relations, key=lambda relation: relation.id not in self.marked)[:most]
        return [relation for relation in relations if relation in kept]

    def _title(self, relation: Gmice) -> str:
        return self.styles.name(relation, ", ".join(filter(None, [relation.measure, relation.where])))

    def _row(self, relation: Gmice) -> EquationRow:
        words = "" if relation.equations else self.names.within(definition(relation)) or say("review.missing")
        words = say("review.bands", definition=words) if relation.kind == "bands" else capitalised(words)
        facts = [
            relation.where,
            f"{relation.measure} in {relation.quantity.unit_label(relation.printed_unit)}",
            say("review.range", range=relation.range_words),
            *(f"σ {sigma.value} in {sigma.of}" for sigma in relation.sigmas),
        ]
        text = self.styles.name(relation, f"{words} ({'; '.join(filter(None, facts))})".lstrip())
        return EquationRow(formulas(relation, tex=True), text)

    def _notes(self, listed: Sequence[Gmice]) -> str:
        left_out = len(self.source.relations) - len(listed)
        parameters = {name: p for relation in listed for name, p in relation.parameters.items()}
        return paragraph(
            say("review.scale", scales=listing(distinct(r.scale_words for r in listed))) if listed else "",
            *(f"{parameter_text(*item)}." for item in parameters.items()),
            say("review.mark") if self.marked else "",
            say("review.more_equations", count=left_out) if left_out else "",
        )

    def _means(self) -> list[str | Figure]:
        having = [relation for relation, curve in self.curves.items() if relation.means and not curve.scenario]
        if not (drawn := self._doubted_first(having, MOST_MEANS_PANELS)):
            return [say("review.no_means_figure")]
        groups = [(self._title(relation), [self.curves[relation], *self._counterparts(relation)]) for relation in drawn]
        refits = distinct(result.refit for result in self.results if result.refit)
        some = say("review.some_means", shown=len(drawn), count=len(having)) if len(having) > len(drawn) else ""
        caption = paragraph(say("review.means_caption"), some)
        return [Figure("means", means_chart(groups, refits, self.styles), caption, say("review.means_alt"), ())]

    def _counterparts(self, relation: Gmice) -> list[Curve]:
        others = (curve for other, curve in self.curves.items() if relation.is_counterpart_of(other))
        return [curve for curve in others if not curve.scenario][:1]

    def _standings(self) -> list[PlaceInLiterature]:
        """One for each measure: of its first equation that needs no scenario, if there is one."""
        drawable = [curve for curve in self.curves.values() if curve.stretches()]
        drawable.sort(key=lambda curve: (curve.relation.kind != "equation", bool(curve.scenario)))
        kinds = grouped(drawable, lambda curve: (curve.relation.quantity, curve.relation.family))
        return [
            PlaceInLiterature(curves[0], [Curve(r, ON_ROCK) for r in voting_relations(self.catalogue.values(), *kind)])
            for kind, curves in kinds.items()
        ]

    def _literature(self) -> list[str | Figure | Table]:
        compared = {standing.curve.relation: standing for standing in self.standings if standing.others}
        placed = [compared[relation] for relation in self._doubted_first(list(compared), MOST_PLACED)]
        blocks: list[str | Figure | Table] = [self._standing_paragraph(standing) for standing in placed]
        blocks += [with_place(result, self.names) for result in filter(scope.is_remark, self.results)]
        if true := [result for result in self.results if (result.kind, result.status) == ("curve", AGREES)]:
            blocks += [say("review.holds"), *(with_place(result, self.names) for result in true)]
        alone = [standing.curve.relation.measure_and_family for standing in self.standings if not standing.others]
        rest = [relation.measure for relation, standing in compared.items() if standing not in placed]
        blocks += [say("review.no_literature", measures=listing(alone))] if alone else []
        blocks += [say("review.not_placed", measures=listing(rest))] if rest else []
        if tabulated := [standing for standing in placed if standing.degrees]:
            tabulated = [s for s in tabulated if s.curve.relation.family == tabulated[0].curve.relation.family]
            blocks.append(standing_table([(s.curve.relation.quantity.axis, s) for s in tabulated]))
        with_peers = [standing.curve.relation for standing in placed if standing.neighbours]
        if overlaid := self._doubted_first(with_peers, MOST_OVERLAID):
            chart = standing_chart([(self._title(relation), compared[relation]) for relation in overlaid], self.styles)
            blocks.append(Figure("literature", chart, say("review.standing_caption"), say("review.standing_alt"), ()))
        return blocks or [say("review.no_curve")]

    def _standing_paragraph(self, standing: PlaceInLiterature) -> str:
        curve = standing.curve
        name = ", ".join([self.names.by_id[curve.relation.id], *curve.settings.values()]) + "," * bool(curve.settings)
        return paragraph(capitalised(standing_sentence(name, standing)), neighbours_sentence(standing))
