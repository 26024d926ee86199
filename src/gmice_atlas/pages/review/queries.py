"""What to raise with the authors, in sentences that can be pasted."""

from collections.abc import Iterator, Sequence

from gmice_atlas.audit.doubted import marked
from gmice_atlas.audit.results import CURVE, MINOR, UNTESTABLE, Result, by_cause, explanations_of, strongest_first
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.pages.review.equation_names import Names, capitalised, some_of
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import counted, paragraph, say

MOST_QUOTED, MOST_MINOR = 2, 3


def queries(source: Source, results: Sequence[Result]) -> list[str]:
    """Most serious first: differences, questions on the fit, what the paper leaves out, and the minor points."""
    names, groups, asked = Names(source), by_cause(results), _open_questions(results)
    major = [group for group in groups if not all(result.is_minor for result in group)]
    of_curves = [group for group in major if _concerns_a_curve(group)]
    minor = [result for group in groups if group not in major for result in group]
    points = [
        *(_difference(group, names) for group in of_curves),
        *_questions([result for result in asked if not result.is_minor], names),
        *(_difference(group, names) for group in major if group not in of_curves),
        *_omissions(source, results, names),
        *_minor_points(minor + _not_covered(asked), names),
    ]
    return [names.within(text) for text in points]


def _concerns_a_curve(group: Sequence[Result]) -> bool:
    return any(result.grade == CURVE or result.in_doubt for result in group)


def _quoted(results: Sequence[Result], names: Names) -> list[str]:
    """Each finding, with its place and the paper's statement where those change."""
    heads = [(names.place(result), result.says) for result in results]
    return [
        result.message if head == previous or result.kind == "t" else with_place(result, names)
        for result, head, previous in zip(results, heads, [None, *heads], strict=False)
    ]


def with_place(result: Result, names: Names) -> str:
    """A finding after its place, and after the statement that it tests."""
    statement = say("review.statement", says=result.says.rstrip(".")) if result.says else ""
    return say("review.at", place=capitalised(names.place(result)), message=paragraph(statement, result.message))


def _findings(results: Sequence[Result], names: Names, most: int = MOST_QUOTED) -> list[str]:
    others = [say("review.others", checks=counted(len(results) - most, "more value"))] if len(results) > most else []
    return [*_quoted(strongest_first(results)[:most], names), *others]


def _size(results: Sequence[Result]) -> str:
    sizes = [result.degrees for result in results if result.degrees and result.printed and result.grade == CURVE]
    return say("review.size", degrees=max(sizes)) if sizes else ""


def _without_echoes(results: Sequence[Result]) -> list[Result]:
    """That a curve misses its means or its peers adds nothing once a refit, or its means, have shown as much."""
    closer = {"means": ("refit",), "peers": ("refit", "means", "counterpart", "value", "bands")}
    shown = {(result.kind, name) for result in results if result.grade == CURVE for name in result.relations}
    return [r for r in results if not any((kind, r.relations[0]) in shown for kind in closer.get(r.kind, ()))]


def _difference(group: Sequence[Result], names: Names) -> str:
    group = strongest_first(_without_echoes(group))
    if not _concerns_a_curve(group):
        causes = dict.fromkeys(result.explanation for result in group)
        return paragraph(*_findings(group, names), *causes, say("review.ask_statistic"))
    if group[0].kind == "peers":
        request = "review.ask_peers"
    elif group[0].suspects:
        request = "review.ask_value" if group[0].is_named else "review.ask_values"
    else:
        request = "review.ask_curve"
    # The finding on a t value says already if only its sign differs.
    is_said = group[0].kind == "t" and {suspect.slip for suspect in group[0].suspects} == {"sign"}
    return paragraph(*_findings(group, names), _size(group), *([] if is_said else explanations_of(group)), say(request))


def _open_questions(results: Sequence[Result]) -> list[Result]:
    """Not those on a curve with a difference, which may be their cause."""
    doubted = marked(results)
    return [result for result in results if result.question and doubted.isdisjoint(result.relations)]


def _questions(asked: Sequence[Result], names: Names) -> Iterator[str]:
    """One answer serves for all of a paper's fits, so each kind of question is put once."""
    of_units = [result for result in asked if result.kind == "peers"]
    of_fits = _without_echoes([result for result in asked if result.grade == CURVE and result.kind != "peers"])
    unexplained = {result.relations for result in of_fits}
    of_statistics = [result for result in asked if result.grade != CURVE]
    if of_units:
        yield paragraph(*_findings(of_units, names), say("review.ask_peers"))
    if of_fits:
        first = strongest_first(of_fits)[0]
        also = [result.message for result in of_statistics if result.relations == first.relations][:MOST_QUOTED]
        yield paragraph(*_findings(of_fits, names), _size(of_fits), first.explanation, *also, say("review.ask_method"))
    if rest := [result for result in of_statistics if result.relations not in unexplained]:
        yield paragraph(*_findings(rest, names), say("review.ask_definition"))


def _not_covered(asked: Sequence[Result]) -> list[Result]:
    """The minor questions on fits that have no larger one."""
    larger = {result.relations for result in asked if not result.is_minor and result.grade == CURVE}
    return [result for result in asked if result.is_minor and result.relations not in larger]


def _minor_points(results: Sequence[Result], names: Names) -> Iterator[str]:
    if results:
        yield paragraph(say("review.minor_points", minor=MINOR), *_findings(results, names, MOST_MINOR))


def without_range(source: Source) -> list[Gmice]:
    """The equations for which no end of a range is entered."""
    return [r for r in source.relations.values() if r.equations and r.valid == Range() and not any(r.valid_motion)]


def without_sigma(source: Source) -> list[Gmice]:
    return [relation for relation in source.relations.values() if relation.equations and not relation.sigmas]


def lacks_range(relation: Gmice) -> bool:
    """Whether the file says that the paper gives none. Otherwise it may only not have been entered."""
    return NOT_STATED in map(str.lower, relation.entry.valid)


def _omissions(source: Source, results: Sequence[Result], names: Names) -> Iterator[str]:
    # One short number in a table whose others could be tested is not worth the authors' time.
    tested = {(result.kind, names.place(result)) for result in results if result.status != UNTESTABLE}
    if coarse := [names.place(r) for r in results if r.is_coarse and (r.kind, names.place(r)) not in tested]:
        yield say("review.ask_digits", places=some_of(coarse))
    inflated = [relation for relation in source.relations.values() if any(s.inflated for s in relation.sigmas)]
    if inflated:
        yield say("review.ask_inflated", equations=names.of(inflated, "review.every_equation"))
    lacking = {
        "review.ask_range": list(filter(lacks_range, without_range(source))),
        "review.ask_sigma": [relation for relation in without_sigma(source) if relation.entry.lacks_sigma],
    }
    for key, relations in lacking.items():
        if relations:
            yield say(key, equations=names.of(relations))
