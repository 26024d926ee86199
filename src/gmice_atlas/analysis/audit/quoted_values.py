"""Quoted values, tables of bands and ratios, against the equation."""

import math
from collections.abc import Iterator, Mapping

from gmice_atlas.analysis.audit.references import References
from gmice_atlas.analysis.audit.results import AGREES, Result, carry, compare
from gmice_atlas.analysis.curve import Curve, require_one_measure
from gmice_atlas.errors import AtlasError, under
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.equations.expression import Changes, Constant
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.relations.printed_tables import cell_ends
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import numeral
from gmice_atlas.relations.schema.claims import BandsClaim, RatioClaim, ValueClaim
from gmice_atlas.wording import say


def rounded_numbers(relation: Relation) -> Mapping[Constant, Printed]:
    return relation.equations.rounded if relation.equations else {}


def _motions(curve: Curve, quotes: list[tuple[str, float, Printed]], unit: str | None) -> Iterator[Result]:
    """Compare each (check, degree, printed motion) with the equation."""
    measure = curve.relation.quantity
    factor, degrees = measure.factor(unit), [degree for _, degree, _ in quotes]
    computed, slack = carry(
        lambda nudged: 10 ** curve.changed(nudged).log_motion(degrees) / factor, rounded_numbers(curve.relation)
    )
    for index, (check, degree, printed) in enumerate(quotes):
        subject = say(
            "audit.motion", measure=measure, degree=numeral(degree), unit=pretty_unit(measure.unit_name(unit))
        )
        size = float(curve.intensity(math.log10(printed * factor))) - degree
        yield compare(check, subject, printed, computed[index], slack[index], size)


def check_value(claim: ValueClaim, references: References) -> Iterator[Result]:
    relation = references.relation(claim.relation)
    quote = ("", claim.intensity, claim.motion)
    return _motions(Curve(relation, own=claim.set), [quote], claim.unit or relation.printed_unit)


def check_bands(claim: BandsClaim, references: References) -> Iterator[Result]:
    relation, table = references.relation(claim.relation), references.relation(claim.bands, "bands")
    require_one_measure([relation, table])
    if not isinstance(table.form, Bands):
        raise AtlasError(f"{table.id} has no bands", "Name a relation with `bands`.", keys=("bands",))
    # A degree's band runs from half a degree below it to half a degree above.
    edges: dict[float, tuple[str, float, Printed]] = {}
    for band in table.form.bands:
        low, high = band.degrees
        if band.to and band.degree.stated:
            edges[band.to] = (f"to-{numeral(high)}", high + 0.5, band.to)
        if band.start:
            edges[band.start] = (f"from-{numeral(low)}", low - 0.5, band.start)
    return _motions(Curve(relation, own=claim.set), [edges[key] for key in sorted(edges)], table.printed_unit)


def check_ratio(claim: RatioClaim, references: References) -> Iterator[Result]:
    relation = references.relation(claim.relation)
    above, below = (Curve(relation, own=settings) for settings in (claim.numerator, claim.denominator))
    middle = sum(above.degrees) / 2

    def ratio_with(changes: Changes) -> Floats:
        return 10 ** (above.changed(changes).log_motion(middle) - below.changed(changes).log_motion(middle))

    ratio, slack = map(float, carry(ratio_with, rounded_numbers(relation)))
    with under("printed"):
        ends = cell_ends(claim.printed)
        if not ends or min(ends) <= 0:
            raise AtlasError("a ratio must be above zero", "Write it like 2, or a range like 1.5-2.")
    subject = say("audit.ratio", degree=numeral(middle), id=relation.id)
    if min(ends) < ratio < max(ends):
        message = say("audit.inside", subject=subject, computed=ratio, printed=claim.printed)
        yield Result("", AGREES, message, claim.printed, ratio, 0.0)
        return
    nearest = min(ends, key=lambda end: abs(end - ratio))
    degrees = math.log10(nearest / ratio) * above.slope if 0 < ratio < math.inf else None
    within = claim.within or (min(end.rounding for end in ends) if len(ends) > 1 else None)
    yield compare("", subject, nearest, ratio, slack, degrees, within)
