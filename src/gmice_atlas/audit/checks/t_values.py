"""A coefficient over its standard error, against its printed t."""

from dataclasses import replace

from gmice_atlas.audit.results import CURVE, DIFFERS, STATISTIC, Check, Result, agrees, compare
from gmice_atlas.audit.revisions import AS_PRINTED, PrintedNumber, PrintedNumbers, Revision, printed_in
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.equations.expression import Constant
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import say


def check_t_value(relation: Gmice, name: str, numbers: PrintedNumbers) -> Check:
    """The coefficient `name` over its standard error, against its printed t."""
    entry = relation.entry.coefficients[name]
    assert entry.se and entry.t is not None
    where = printed_in(relation)
    error, t = PrintedNumber(Constant(entry.se), "error", where), PrintedNumber(Constant(entry.t), "statistic", where)
    in_equation = [number for number in numbers.of_equation(relation) if number.constant.name == name]
    value = in_equation[0].constant if in_equation else Constant(entry.value)

    def run(revision: Revision) -> list[Result]:
        ratio, rounding_bound = _quotient(revision[value], revision[error.constant])
        subject = say("audit.t_value", name=name, id=relation.id, value=entry.value, error=entry.se)
        result = replace(compare(f"t-{name}", subject, revision[t.constant], ratio, rounding_bound), grade=STATISTIC)
        if result.status == DIFFERS and agrees(revision[t.constant], -ratio, rounding_bound):
            result.add(say("audit.only_sign"))
        return [result]

    (result,) = run(AS_PRINTED)
    if result.status == DIFFERS and (twin := _copied_from(relation, name, numbers.source)):
        # The error is copied too, so no value can be offered; but it is the coefficient that is in doubt.
        return Check.fixed(replace(result, grade=CURVE, explanation=say("audit.row_copied", id=twin.id)))
    return Check(run, [*in_equation, error, t])


def _copied_from(relation: Gmice, name: str, source: Source) -> Gmice | None:
    """Another relation with the same value and error, whose own t fits them."""
    coefficient = relation.entry.coefficients[name]
    for other in source.relations.values():
        theirs = other.entry.coefficients.get(name)
        if (
            theirs
            and theirs.se
            and theirs.t is not None
            and (theirs.value, theirs.se) == (coefficient.value, coefficient.se)
            and agrees(theirs.t, *_quotient(theirs.value, theirs.se))
        ):
            return other
    return None


def _quotient(value: Printed, error: Printed) -> tuple[float, float]:
    """The quotient, and how far the rounding of the two numbers may move it."""
    ratio = value / error
    return ratio, value.rounding / error + abs(value / (error + error.rounding) - ratio)
