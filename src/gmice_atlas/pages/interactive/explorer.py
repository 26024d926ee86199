"""The explorer's data. Every curve is evaluated here; the page only looks values up and subtracts them."""

import math
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from gmice_atlas.analysis.comparison import Comparison
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.medians import (
    FAR_DEGREES,
    FAR_FACTOR,
    FEWEST_FOR_QUARTILES,
    FEWEST_SOURCES,
    enters_median,
    enters_median_without_scenario,
)
from gmice_atlas.figures.styles import COLOURS, DASHES, DOTS, Styles
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.grouping import distinct, firsts, grouped
from gmice_atlas.pages.interactive.browser_curves import (
    DEFAULTS,
    SCENARIOS,
    TYPED_LIMITS,
    curves_by_setting,
    fixed_curve,
    opening_curve,
    regional_terms_of,
)
from gmice_atlas.pages.interactive.lookup_tables import JUMP, lookup_tables
from gmice_atlas.relations.catalogue import CHECKED_EVIDENCE
from gmice_atlas.relations.conditions.components import CONVERTIBLE, lacks_ratio
from gmice_atlas.relations.conditions.known import ON_ROCK, REGION, UnsuitedError
from gmice_atlas.relations.conditions.regions import INSIDE, NEARNESS, gazetteer, nearest_term, nearness
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.scales import DEFAULT_WINDOW, TWELVE_DEGREES
from gmice_atlas.relations.scatter import is_usable
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say


def regional_terms(relations: Iterable[Gmice]) -> dict[str, tuple[str, ...]]:
    """By id, the regions for which a relation has a term, the default first."""
    return {relation.id: tuple(terms) for relation in relations if (terms := regional_terms_of(relation))}


def _as_candidate(relation: Gmice) -> dict[str, object] | None:
    """What `convert` gives for it among the others of its measure, by regional term, if it needs no scenario."""
    if relation.evidence not in CHECKED_EVIDENCE or relation.lacks(ON_ROCK):
        return None
    tables = {}
    for term in regional_terms_of(relation) or [""]:
        curve = Curve(relation, ON_ROCK, {REGION: term} if term else {})
        tables[term] = lookup_tables(curve) if curve.parameters_inside else {}
    return {"status": "in range" if relation.validity.stated else f"range {relation.range_status}", "tables": tables}


def _component_shifts(curve: Curve) -> dict[str, float | None]:
    """By the component of the reader's motion, log10 of the factor to the curve's own.

    It is None where no ratio is known, and absent where the curve cannot take that component.
    """
    shifts: dict[str, float | None] = {}
    for component in CONVERTIBLE:
        with suppress(UnsuitedError):
            match = curve.relation.match(replace(curve.known, component=component))
            is_unknown = lacks_ratio(curve.relation.quantity, curve.component, component)
            shifts[component] = None if is_unknown else round(math.log10(match.component_factor), 9)
    return shifts


def _open_bands(relation: Gmice) -> list[list[object]]:
    """Of each band with one edge: its first degree and the one after its last, its open side, and its log motion."""
    if not isinstance(form := relation.form, Bands):
        return []
    first, last = form.highs[0] + 0.5, form.lows[-1] - 0.5
    bands = [[form.lows[0] - 0.5, first, "below", form.edges[1]]] if np.isinf(form.edges[0]) else []
    return bands + ([[last, form.top + 0.5, "from", form.edges[-2]]] if np.isinf(form.edges[-1]) else [])


def places_near(regions: Sequence[str], terms: Mapping[str, Sequence[str]]) -> list[dict[str, object]]:
    """Places in groups that are alike in how `near` each region is, and in each relation's nearest regional term."""

    def likeness(place: str) -> tuple[tuple[str | None, ...], ...]:
        nearest = (nearest_term([place], levels) for levels in terms.values())
        return tuple(nearness(place, region) for region in regions), tuple(each and each[0] for each in nearest)

    return [
        {
            "names": "|".join(names),
            "near": {region: each for region, each in zip(regions, near, strict=True) if each},
            "terms": {name: term for name, term in zip(terms, nearest, strict=True) if term},
        }
        for (near, nearest), names in grouped(sorted(gazetteer().places), likeness).items()
    ]


def opening_sources(comparisons: Sequence[Comparison]) -> list[str]:
    """Those that the leading comparison names, its reference first."""
    comparisons = [each for each in comparisons if "groups" not in each.entry.views]
    leading = next((each for each in comparisons if each.entry.featured), None) or next(iter(comparisons), None)
    selections = [selection for selection in leading.selections if selection.curves] if leading else []
    return distinct(s.curves[index].relation.source for s in selections for index in [s.reference, *s.named])


def explorer_entries(source: Source, styles: Styles) -> dict[Gmice, dict[str, object]]:
    """For each relation that can be drawn."""
    relations = source.relations.values()
    # A source's main equation for a measure is the one that it lists first.
    main = firsts(relations, lambda relation: relation.quantity)
    return {
        relation: _facts(curve, styles) | _for_choosing(relation, relation in main) | curves_by_setting(curve)
        for relation in relations
        if (curve := opening_curve(relation))
    }


def panel_entries(curves: Sequence[Curve], styles: Styles) -> list[dict[str, object]]:
    """The curves of a comparison's panel just as it has them, for the page of a pair."""
    return [
        _facts(curve, styles)
        | {"id": curve.key, "name": name, "varies": [], "shiftedBy": [], "curves": {"": fixed_curve(curve)}}
        for curve, name in zip(curves, styles.names(curves), strict=True)
    ]


def _facts(curve: Curve, styles: Styles) -> dict[str, object]:
    relation, style = curve.relation, styles.of(curve.relation)
    remarks = {"doubtful": relation.doubtful, "authors' warning": relation.entry.warning}
    flags = {"doubtful": relation.doubtful, "unit assumed": relation.entry.unit_assumed}
    of_motion = (s for s in relation.sigmas if s.of != "intensity" and not s.scope)
    usable = (s.in_degrees(1) for s in of_motion if is_usable(s, s.in_degrees(curve.slope), relation.family))
    return {
        "id": relation.id,
        "name": styles.name(relation),
        **{key: getattr(relation, key) for key in ("region", "scale", "evidence")},
        "valid": relation.range_words,
        "scaleWords": relation.scale_words,
        # The degrees that stand in for a range that is not known.
        "assumed": "" if relation.validity.stated else str(curve.range),
        "flags": [words for words, applies in flags.items() if applies],
        "remarks": [words for words, text in remarks.items() if text],
        "sigma": relation.sigma_words,
        "sigmaOfLogMotion": next(usable, None),
        "isStepped": relation.kind == "bands",
        "records": relation.worded(relation.entry.records),
        "warning": relation.entry.warning,
        "component": curve.component or NOT_STATED,
        "shifts": _component_shifts(curve),
        "style": {"colour": style.colour, "dashes": style.dashes},
    }


def _for_choosing(relation: Gmice, is_first: bool) -> dict[str, object]:
    return {
        "voter": relation.voter if enters_median(relation) else None,
        "candidate": _as_candidate(relation),
        "openBands": _open_bands(relation),
        "plain": is_first and enters_median_without_scenario(relation),
        "fits": {"toIntensity": relation.fit_for("intensity").id, "toMotion": relation.fit_for("motion").id},
        "term": next(iter(regional_terms_of(relation)), ""),
    }


def _sentences() -> dict[str, str]:
    """Those of `convert`, with their blanks left for the browser to fill."""
    blanks = {name: f"{{{name}}}" for name in ("sources", "median", "low", "high")}
    return {
        "median": say("choosing.median", **blanks),
        "medianOfFew": say("choosing.median_of_few", **blanks),
        "tooFew": say("choosing.too_few", sources="{sources}"),
        "noneOfItsOwn": say("choosing.none_of_its_own", place="{place}"),
        "ofItsOwn": say("choosing.of_its_own", place="{place}"),
        "withNeighbours": say("choosing.with_neighbours", place="{place}"),
    }


def _view(relations: Sequence[Gmice], entries: Mapping[Gmice, object]) -> dict[str, object]:
    """Of one measure and one kind of scale."""
    first = relations[0]
    units = [[name, pretty_unit(name), size] for name, size in first.quantity.units.items()]
    about = {"measure": first.measure, "roman": first.family == TWELVE_DEGREES, "units": units}
    return about | {"relations": [entries[relation] for relation in relations]}


def explorer_data(entries: Mapping[Gmice, object], opening: Sequence[str], places: object) -> dict[str, object]:
    """What the explorer, the converter and the page of a pair share."""
    ordered = sorted(entries, key=lambda r: (r.family != TWELVE_DEGREES, r.quantity.order, r.family))
    alike = grouped(ordered, lambda relation: relation.measure_and_family)
    views = {name: _view(relations, entries) for name, relations in alike.items()}
    data: dict[str, object] = {"jump": JUMP, "scenarios": SCENARIOS, "defaults": DEFAULTS, "typedLimits": TYPED_LIMITS}
    data |= {"assumedRange": DEFAULT_WINDOW.ends(0, 0), "looks": {"colours": COLOURS, "dashes": DASHES, "dots": DOTS}}
    choosing = {"places": places, "nearness": NEARNESS, "inside": INSIDE, "components": CONVERTIBLE}
    choosing |= {"fewestForQuartiles": FEWEST_FOR_QUARTILES, "farFactor": FAR_FACTOR, "farDegrees": FAR_DEGREES}
    choosing |= {"fewestSources": FEWEST_SOURCES, "sentences": _sentences()}
    return data | choosing | {"opening": opening, "views": views}
