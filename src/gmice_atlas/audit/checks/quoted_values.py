"""Quoted values, tables of bands and ratios, against the equation."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from gmice_atlas.analysis.curve import Curve, require_one_measure
from gmice_atlas.audit.references import References
from gmice_atlas.audit.results import (
    AGREES,
    DIFFERS,
    UNTESTABLE,
    Check,
    Result,
    UntestableError,
    compare,
    propagate_rounding,
)
from gmice_atlas.audit.revisions import AS_PRINTED, PrintedNumber, PrintedNumbers, Revision, printed_in
from gmice_atlas.errors import AtlasError, under
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.arrays import Floats, Numeric
from gmice_atlas.relations.equations.expression import Changes, Constant
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.scales import numeral
from gmice_atlas.relations.schema.claims import BandsClaim, RatioClaim, ValueClaim
from gmice_atlas.relations.tables.printed_tables import cell_ends
from gmice_atlas.wording import say

# Nothing says that a table of bands was made from the equation, so unasked it gets this many degrees.
UNCLAIMED_BANDS = 0.25


class Quote(NamedTuple):
    check: str
    degree: float
    number: PrintedNumber


def rounded_numbers(relation: Gmice) -> Mapping[Constant, Printed]:
    """The printed numbers of its equation whose last digit may be rounded."""
    return relation.equations.rounded if relation.equations else {}


def _motions(curve: Curve, quotes: Sequence[Quote], unit: str | None, numbers: PrintedNumbers) -> Check:
    relation, measure = curve.relation, curve.relation.quantity
    factor, degrees = measure.factor(unit), np.array([quote.degree for quote in quotes])
    unit_name = measure.unit_label(unit)

    def motions(nudged: Changes) -> Floats:
        return np.power(10.0, AS_PRINTED.shape(curve, nudged).log_motion(degrees)) / factor

    as_printed, rounding_bound = propagate_rounding(motions, rounded_numbers(relation))
    relative_bound = np.nan_to_num(rounding_bound / as_printed)

    def run(revision: Revision) -> list[Result]:
        shape, results = revision.shape(curve), []
        printed = [revision[quote.number.constant] for quote in quotes]
        computed = np.power(10.0, shape.log_motion(degrees)) / factor
        sizes = np.asarray(shape.intensity(np.log10(printed) + math.log10(factor))) - degrees
        for index, quote in enumerate(quotes):
            subject = say("audit.motion", measure=measure, degree=numeral(quote.degree), unit=unit_name)
            bound_from_inputs = relative_bound[index] * computed[index]
            results.append(
                compare(
                    quote.check,
                    subject,
                    printed[index],
                    computed[index],
                    bound_from_inputs,
                    sizes[index],
                    is_factor=True,
                )
            )
            if (ratio := printed[index] / computed[index]) > 0 and ratio != 1:
                # Motions miss by factors.
                results[-1].misfit_over_rounding *= math.log(ratio) / (ratio - 1)
        return results

    return Check(run, [*numbers.of_equation(relation), *(quote.number for quote in quotes)], [relation])


def check_value(claim: ValueClaim, references: References) -> Check:
    """A motion that the text quotes for a degree, against the equation."""
    relation = references.relation(claim.relation)
    quote = Quote("", claim.intensity, PrintedNumber(Constant(claim.motion), "quote", claim.where))
    return _motions(
        Curve(relation, overrides=claim.set), [quote], claim.unit or relation.printed_unit, references.numbers
    )


def _edges(table: Gmice, where: str, start: float = -0.5) -> list[Quote]:
    """A degree's band runs from `start` degrees off it, for one degree."""
    assert isinstance(table.form, Bands)
    edges: dict[float, tuple[str, float]] = {}
    for band in table.form.bands:
        low, high = band.degrees
        if band.to and band.degree.stated:
            edges[band.to] = (f"to-{numeral(high)}", high + start + 1)
        if band.start:
            edges[band.start] = (f"from-{numeral(low)}", low + start)
    printed = {float(edge): edge for band in table.form.bands for edge in (band.to, band.start) if edge}
    return [
        Quote(*edges[edge], PrintedNumber(Constant(printed[edge]), "edge", where, table.id)) for edge in sorted(edges)
    ]


def check_bands(claim: BandsClaim, references: References) -> Check:
    """Each edge of a table of bands, against the equation at the half degree."""
    relation, table = references.relation(claim.relation), references.relation(claim.bands, "bands")
    require_one_measure([relation, table])
    if not isinstance(table.form, Bands):
        raise AtlasError(f"{table.id} has no bands", "Name a relation with `bands`.", keys=("bands",))
    check = _motions(
        Curve(relation, overrides=claim.set), _edges(table, claim.where), table.printed_unit, references.numbers
    )

    def run(revision: Revision) -> list[Result]:
        # Edges that are only a little off leave the equation as it is.
        return [
            replace(result, in_doubt=(table.id,)) if (result.degrees or 1) <= UNCLAIMED_BANDS else result
            for result in check.run(revision)
        ]

    return replace(check, run=run)


def check_unclaimed_bands(table: Gmice, curves: Sequence[Curve], numbers: PrintedNumbers) -> Check:
    """Against the equation that fits best, with the edges at half or at whole degrees."""
    options = [(curve, _edges(table, printed_in(table), start)) for curve in curves for start in (-0.5, 0.0)]
    checks = [(_motions(curve, edges, table.printed_unit, numbers), curve, edges) for curve, edges in options if edges]
    if not checks:
        raise UntestableError(say("audit.no_edges"))

    def sizes(results: Sequence[Result]) -> list[float]:
        return [12.0 if result.degrees is None or math.isnan(result.degrees) else result.degrees for result in results]

    check, curve, edges = min(checks, key=lambda each: float(np.median(sizes(each[0].run(AS_PRINTED)))))
    low, high = curve.relation.limits

    def run(revision: Revision) -> list[Result]:
        in_range = [
            result
            for result, edge in zip(check.run(revision), edges, strict=True)
            if low - 0.5 <= edge.degree <= high + 0.5
        ]
        if not in_range:
            raise UntestableError(say("audit.no_edges"))
        beyond = [
            result
            for result, size in zip(in_range, sizes(in_range), strict=True)
            if result.status == DIFFERS and size > UNCLAIMED_BANDS
        ]
        worst = max(beyond or in_range, key=lambda result: sizes([result]))
        if not (beyond or worst.status == UNTESTABLE):
            message = say("audit.bands_follow", id=curve.relation.id, largest=max(sizes(in_range)))
            worst = replace(worst, status=AGREES, message=message, printed=None, computed=None)
        residuals = [residual for result in in_range for residual in result.residuals]
        return [replace(worst, check="equation", residuals=residuals, cost=sum(result.cost for result in in_range))]

    return replace(check, run=run)


def check_ratio(claim: RatioClaim, references: References) -> Check:
    """A stated ratio of motions under two settings, in the middle of the range."""
    relation = references.relation(claim.relation)
    above, below = (Curve(relation, overrides=settings) for settings in (claim.numerator, claim.denominator))
    middle = sum(above.degrees) / 2

    def ratio_with(nudged: Changes) -> Numeric:
        return 10 ** (
            AS_PRINTED.shape(above, nudged).log_motion(middle) - AS_PRINTED.shape(below, nudged).log_motion(middle)
        )

    ratio, rounding_bound = map(float, propagate_rounding(ratio_with, rounded_numbers(relation)))
    with under("printed"):
        ends = cell_ends(claim.printed)
        if not ends or min(ends) <= 0:
            raise AtlasError("a ratio must be above zero", "Write it like 2, or a range like 1.5-2.")
    subject = say("audit.ratio", degree=numeral(middle), id=relation.id)
    if min(ends) < ratio < max(ends):
        message = say("audit.inside", subject=subject, computed=ratio, printed=claim.printed)
        return Check.fixed(Result("", AGREES, message, claim.printed, ratio, 0.0))
    nearest = min(ends, key=lambda end: abs(end - ratio))
    degrees = math.log10(nearest / ratio) * above.slope if 0 < ratio < math.inf else None
    within = claim.within or (min(end.rounding for end in ends) if len(ends) > 1 else None)
    # "About twice" is coarse on purpose, so it is too coarse only where it hides a large difference.
    coarseness = abs(degrees or 0) if within is None else 0.0
    return Check.fixed(
        compare("", subject, nearest, ratio, rounding_bound, degrees, within, coarseness, is_factor=True)
    )
