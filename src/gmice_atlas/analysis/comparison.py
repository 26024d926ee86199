"""A comparison file, resolved against the catalogue."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING

from gmice_atlas.analysis.comparison_keys import Choice, ComparisonEntry, PanelDefaults, PanelEntry, Query
from gmice_atlas.analysis.curve import Curve, require_one_measure
from gmice_atlas.analysis.described import Described, described
from gmice_atlas.analysis.medians import enters_median
from gmice_atlas.analysis.pairwise import pairwise_table, similarity_order, square
from gmice_atlas.errors import AtlasError, quoted, suggest, under
from gmice_atlas.files.document import Document
from gmice_atlas.grouping import distinct, firsts
from gmice_atlas.relations.catalogue import CHECKED_EVIDENCE, Catalogue
from gmice_atlas.relations.conditions.known import ROCK, Conditions
from gmice_atlas.relations.conditions.refusals import refuse_ambiguous_codes, refuse_unused
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import TWELVE_DEGREES, numeral
from gmice_atlas.relations.schema.relation_keys import SEEN_WHOLE

if TYPE_CHECKING:
    import pandas as pd

# Above this many curves, a page shows the extremes and leaves the full table to the download.
MANY = 8
MISSING = "coefficients missing"


@dataclass
class Selection:
    """The curves of one panel, and the relations that were asked for but cannot be drawn."""

    entry: PanelEntry
    measure: Measure
    curves: list[Curve] = field(default_factory=list)
    left_out: list[tuple[Gmice, str]] = field(default_factory=list)
    means: list[Gmice] = field(default_factory=list)
    # The curves that a query found, as against those that were listed by id.
    matched: list[Curve] = field(default_factory=list)
    # Dashes that the file names, by the curve's key.
    lines: dict[str, str] = field(default_factory=dict)
    # For the panel's hazard curve, by the curve's key.
    weights: dict[str, float] = field(default_factory=dict)
    sigmas: dict[str, float] = field(default_factory=dict)
    described: list[Described] = field(default_factory=list)
    # In a user's project, the index of the curve that findings lead with.
    subject: int | None = None
    # For the view `others`: the panel whose axes it takes.
    beside: "Selection | None" = None
    # The panel's scenario, with its query's places and the site that its relations share.
    known: Conditions = field(default_factory=Conditions)

    @property
    def title(self) -> str:
        """The panel's own title, or else its measure."""
        return self.entry.title or str(self.measure)

    @property
    def relations(self) -> list[Gmice]:
        """Of each curve."""
        return [curve.relation for curve in self.curves]

    @cached_property
    def pairs(self) -> "pd.DataFrame":
        """The `pairwise_table` of its curves."""
        return pairwise_table(self.curves)

    def forget_pairs(self) -> None:
        """They grow with the square of the curves, and a site need not hold those of every page at once."""
        vars(self).pop("pairs", None)

    @cached_property
    def order(self) -> list[int]:
        """Indexes of the curves: as listed if they are few, else from low to high intensity."""
        count = len(self.curves)
        return (
            list(range(count))
            if count <= MANY
            else similarity_order(square(self.pairs, "mean", count, antisymmetric=True))
        )

    @property
    def is_crowded(self) -> bool:
        """Whether a figure leaves some of its curves unnamed."""
        return len(self.named) < len(self.curves)

    @cached_property
    def named(self) -> list[int]:
        """The curves that a figure names: all of a few; of many, those that the author asked for by name."""
        if len(self.curves) <= MANY:
            return list(range(len(self.curves)))
        chosen = [index for index in (self.subject, self.reference) if index is not None]
        chosen += [index for index, curve in enumerate(self.curves) if curve not in self.matched]
        relations = self.relations
        for name in self.entry.highlight:
            chosen += [index for index, relation in enumerate(relations) if name in (relation.id, relation.source)][:1]
        if not self.entry.highlight:
            read = [index for index, relation in enumerate(relations) if relation.evidence in SEEN_WHOLE]
            chosen += firsts(read, lambda index: relations[index].source)[:3]
        return distinct(chosen)

    def numeral(self, degree: float) -> str:
        """A degree as the panel's scale writes it."""
        return numeral(degree, self.curves[0].relation.family)

    def index(self, name: str) -> int:
        """The place of the curve with this key, or of the first with this relation's id."""
        keys = [curve.key for curve in self.curves]
        ids = [curve.relation.id for curve in self.curves]
        if name not in keys + ids:
            raise AtlasError(f"{quoted(name)} is not a curve of this panel", suggest(name, keys))
        return keys.index(name) if name in keys else ids.index(name)

    @property
    def has_focus(self) -> bool:
        """Whether its `reference` was chosen by the author, or is the author's own."""
        return bool(self.entry.reference) or self.subject is not None

    @property
    def reference(self) -> int:
        """The curve that others are measured from: the named one, the subject, the first or, of many, the middle."""
        if self.entry.reference:
            return self.index(self.entry.reference)
        if self.subject is not None:
            return self.subject
        return 0 if len(self.curves) <= MANY else self.order[len(self.order) // 2]


def drawn_relations(selections: Iterable[Selection]) -> list[Gmice]:
    """Those that have a curve in any of these panels, each once."""
    return distinct(relation for selection in selections for relation in selection.relations)


class Comparison:
    def __init__(self, path: Path, catalogue: Catalogue) -> None:
        self.id, self.path, self.catalogue = path.stem, path, catalogue
        self.document = document = Document(path)
        self.entry = entry = document.validate(ComparisonEntry)
        self.title = entry.title or self.id
        self.selections: list[Selection] = []
        panels = list(self._panels())
        company = distinct(relation for _, panel in panels for relation in _asked_for(panel, catalogue))
        for keys, panel in panels:
            with document.at(*keys):
                self.selections.append(select(panel, catalogue, company))
        self.others: list[Selection] = []
        if "others" in entry.views:
            self.others = [others for each in self.selections if each.curves and (others := _others(each, catalogue))]
        if not catalogue.project.is_bundled:
            for selection in self.selections:
                selection.subject = _subject(selection, catalogue.own_ids)
        with document.at():
            if not (self.selections or entry.scores or entry.fields):
                raise AtlasError("the comparison is empty", "Add relations, select, panels, scores or fields.")
            self._check_settings()

    def _panels(self) -> Iterator[tuple[tuple[str | int, ...], PanelEntry]]:
        entry = self.entry
        if not entry.panels and (entry.relations or entry.select):
            yield (), entry.model_copy(update={"title": ""})
            return
        panel_only = PanelEntry.model_fields.keys() - PanelDefaults.model_fields.keys() - {"title"}
        if stray := sorted(entry.model_fields_set & panel_only):
            with self.document.at(stray[0]):
                raise AtlasError(f"'{stray[0]}' belongs to no panel", "Move it beside the relations that it is for.")
        for index, panel in enumerate(entry.panels):
            inherited = {key: getattr(entry, key) for key in PanelDefaults.model_fields.keys() - panel.model_fields_set}
            yield (
                ("panels", index),
                panel.model_copy(update=inherited | {"scenario": entry.scenario | panel.scenario}),
            )

    def _check_settings(self) -> None:
        for selection in self.selections:
            for key in ("scenario", "grid"):
                with under(key):
                    refuse_unused(getattr(selection.entry, key), self.catalogue.values(), "any relation")
            with under("scenario"):
                # A curve's own `set` takes the shared code's place.
                for key, code in selection.entry.scenario.items():
                    refuse_ambiguous_codes({key: code}, [c.relation for c in selection.curves if key in c.shared])
            for key, codes in selection.entry.grid.items():
                with under("grid", key):
                    for code in codes:
                        refuse_ambiguous_codes({key: code}, selection.relations)
            if "scenarios" in self.entry.views and not (selection.entry.grid and all(selection.entry.grid.values())):
                raise AtlasError("the scenarios view needs a grid", "Add one, like {M: [5, 7]}.", keys=("views",))
        measures = [selection.measure.symbol for selection in self.selections]
        if "ratio" in self.entry.views and measures != ["PGA", "PGV"]:
            raise AtlasError("the ratio view needs a PGA and then a PGV panel", "Give those two.", keys=("views",))


def _others(drawn: Selection, catalogue: Catalogue) -> Selection | None:
    """A panel's first curve with the checked equations that the panel lacks; None if there are none."""
    first, entry = drawn.curves[0], drawn.entry
    known = replace(drawn.known, common_site=drawn.known.common_site or ROCK)
    subject = Curve(first.relation, known, first.overrides, first.window, first.motions)
    sources = {curve.relation.source for curve in drawn.curves}
    curves = [
        curve
        for relation in catalogue.select(subject.relation.measure)
        if relation.source not in sources and relation.family == subject.relation.family
        if enters_median(relation) and not relation.lacks(known)
        if (curve := Curve(relation, known, window=entry.window)).stretches()
    ]
    plain = entry.model_copy(update={"sigma": [], "thresholds": [], "bounds": None, "reference": None})
    if not curves:
        return None
    return Selection(plain, drawn.measure, [subject, *curves], matched=curves, subject=0, beside=drawn)


def _subject(selection: Selection, own_sources: Collection[str]) -> int | None:
    """The reference if it is the project's own, else the first own curve among others', else the reference."""
    named = [selection.index(selection.entry.reference)] if selection.entry.reference else []
    ours = [index for index, curve in enumerate(selection.curves) if curve.relation.source in own_sources]
    if len(ours) == len(selection.curves):
        ours = []
    return next(iter([index for index in named if index in ours] + ours + named), None)


def _asked_for(panel: PanelEntry, catalogue: Catalogue) -> list[Gmice]:
    """Drawn or not. A fault in the panel is told when it is selected."""
    relations = [catalogue[choice.id] for choice in panel.relations if choice.id in catalogue]
    with suppress(AtlasError):
        relations += _matches(panel.select, catalogue, CHECKED_EVIDENCE) if panel.select else []
    return relations


def _matches(query: Query, catalogue: Catalogue, evidence: Iterable[str]) -> list[Gmice]:
    return [
        relation
        for relation in catalogue.select(
            query.measure, query.region, query.scale, query.evidence or evidence, query.source
        )
        if {relation.id, relation.source}.isdisjoint(query.exclude) and relation.kind != "combined"
        if query.form != "bands" or relation.kind == "bands"
        if not (query.uses and relation.accepted_settings.isdisjoint(query.uses))
    ]


def select(panel: PanelEntry, catalogue: Catalogue, company: Iterable[Gmice]) -> Selection:
    """`company` has the relations of all the comparison's panels."""
    named = []
    for index, choice in enumerate(panel.relations):
        with under("relations", index):
            named.append(catalogue[choice.id])
            require_one_measure(named)
    if not (named or panel.select):
        raise AtlasError("the panel has no relations", "Add `relations` or `select`.")
    with under("select", "measure"):
        selection = Selection(panel, catalogue.measure(panel.select.measure) if panel.select else named[0].quantity)
    known = Conditions(panel.scenario, places=panel.select.region if panel.select else ())
    selection.known = known.side_by_side(relation.parameters for relation in company)
    if named and named[0].quantity != selection.measure:
        cause = f"mixed measures: {named[0].id} is {named[0].measure}, the query is for {selection.measure}"
        raise AtlasError(cause, "Give each measure its own panel.", keys=("select",))
    for index, (choice, relation) in enumerate(zip(panel.relations, named, strict=True)):
        with under("relations", index):
            _add(selection, relation, choice.set)
            _add_own_keys(selection, relation, choice)
    with under("unit"):
        selection.measure.factor(panel.unit)
    if panel.select:
        with under("select"):
            _add_matches(selection, panel.select, catalogue, named)
    selection.described = list(described(selection.curves, [r for r in named if r.kind == "missing"], catalogue))
    if panel.reference:
        with under("reference"):
            selection.index(panel.reference)
    for name in panel.sigma:
        with under("sigma"):
            if selection.curves[selection.index(name)].relation.sigma is None:
                raise AtlasError(f"{name} states no sigma", "Remove it from this list.")
    for name, values in panel.grid.items():
        with under("grid", name):
            for curve, value in product(selection.curves, values):
                curve.under({name: value})
    for name in panel.highlight:
        with under("highlight"):
            catalogue.source_of(name)
    for name in panel.means:
        with under("means"):
            if (relation := catalogue[name]).means is None or relation.quantity != selection.measure:
                raise AtlasError(f"{name} has no means of {selection.measure}", "Name a relation that has.")
        selection.means.append(relation)
    return selection


def _add(selection: Selection, relation: Gmice, overrides: dict[str, str]) -> None:
    if relation.kind == "missing":
        selection.left_out.append((relation, MISSING))
        return
    curve = Curve(relation, selection.known, overrides, selection.entry.window, motions=selection.entry.motions)
    if curve.key in (other.key for other in selection.curves):
        raise AtlasError(f"{curve.key} is listed twice", "Remove one, or give each its own `set`.")
    if selection.curves and (first := selection.curves[0].relation).family != relation.family:
        cause = f"mixed scales: {first.id} is {first.scale}, {relation.id} is {relation.scale}"
        raise AtlasError(cause, "These degrees do not correspond; give each scale its own panel.")
    if curve.stretches():
        selection.curves.append(curve)
    else:
        selection.left_out.append((relation, "no rising curve in range"))


def _add_own_keys(selection: Selection, relation: Gmice, choice: Choice) -> None:
    is_drawn = bool(selection.curves) and selection.curves[-1].relation is relation
    if choice.line and is_drawn:
        selection.lines[selection.curves[-1].key] = choice.line
    for key, value, values in (("weight", choice.weight, selection.weights), ("sigma", choice.sigma, selection.sigmas)):
        if value is None:
            continue
        if not selection.entry.hazard:
            raise AtlasError(f"a relation's {key} is for a hazard curve", "Add `hazard`, or leave it out.", keys=(key,))
        if not is_drawn:
            raise AtlasError(f"{relation.id} has no curve, so it cannot take a {key}", "Leave it out.", keys=(key,))
        values[selection.curves[-1].key] = value


def _add_matches(selection: Selection, query: Query, catalogue: Catalogue, named: list[Gmice]) -> None:
    for name in query.exclude:
        with under("exclude"):
            if name.partition("/")[0] not in catalogue.withheld:
                catalogue.source_of(name)
    listed = len(selection.curves)
    # These are never drawn, but a broad query says that they exist.
    undrawn = () if query.form == "bands" or query.uses else ("unverified", "missing")
    for relation in _matches(query, catalogue, (*CHECKED_EVIDENCE, *undrawn)):
        if relation in named:
            continue
        if relation.family != TWELVE_DEGREES and not query.scale:
            selection.left_out.append((relation, "another kind of scale"))
        elif relation.evidence == "unverified":
            selection.left_out.append((relation, "unverified"))
        elif relation.doubtful:
            selection.left_out.append((relation, "doubtful"))
        elif query.form == "equation" and relation.kind == "bands":
            selection.left_out.append((relation, "table of bands"))
        elif relation.lacks(selection.known):
            selection.left_out.append((relation, "needs a scenario, such as M and R"))
        else:
            _add(selection, relation, {})
    selection.matched = selection.curves[listed:]
    if not (selection.curves or selection.left_out):
        raise AtlasError("the query matches no relation", "Widen it; `gmice-atlas list` shows what there is.")
