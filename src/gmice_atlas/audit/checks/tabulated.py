"""Counts, shares, ranges and shifts, against a printed table."""

from collections.abc import Iterator
from functools import partial

from gmice_atlas.audit.references import References
from gmice_atlas.audit.results import AGREES, DIFFERS, TOLERANCE, Result, compare
from gmice_atlas.errors import AtlasError, quoted, under
from gmice_atlas.files.numbers import Printed
from gmice_atlas.relations.schema.claims import ShiftClaim, TableClaim
from gmice_atlas.relations.tables.printed_tables import cell_ends
from gmice_atlas.wording import say


def _rounding_bound(numbers: list[Printed]) -> float:
    # Whole numbers in a sum are counts, and exact.
    return sum(number.rounding for number in numbers if number.rounding < 0.5)


def check_table(claim: TableClaim, references: References) -> Iterator[Result]:
    """A stated count, sum, mean, share or extreme, against the column that it sums up."""
    table = references.table(claim.table)
    with under("column"):
        column = table.column(claim.column)
    with under("rows"):
        cells = [column[table.row(label)] for label in claim.rows] or column
    with under("printed"):
        printed = cell_ends(claim.printed)
        if len(printed) != (2 if claim.statistic == "range" else 1):
            raise AtlasError(f"{quoted(claim.printed)} does not fit a {claim.statistic}", "A range is like 4-6.9.")
    if claim.statistic == "count":
        subject = say("audit.count", table=table.where)
        yield compare("", subject, printed[0], sum(map(bool, cells)), within=claim.within)
        return
    with under("column"):
        numbers = [number for cell in cells for number in cell_ends(cell)]
        if not numbers:
            raise AtlasError(f"column {quoted(claim.column)} is empty", "Choose another.")
        if claim.statistic in ("sum", "mean", "share"):
            numbers = [Printed(cell) for cell in cells if cell]
    name = partial(say, column=claim.column, table=table.where)
    if claim.statistic == "share":
        if not claim.rows or not (total := sum(Printed(cell) for cell in column if cell)):
            raise AtlasError("a share needs `rows` and a total above zero", "List the rows that it counts.")
        subject = name("audit.share", rows=", ".join(claim.rows))
        yield compare(
            "",
            subject,
            printed[0],
            100 * sum(numbers) / total,
            100 * _rounding_bound(numbers) / total,
            within=claim.within,
        )
    elif claim.statistic in ("sum", "mean"):
        divisor = len(numbers) if claim.statistic == "mean" else 1
        subject = name("audit.mean" if claim.statistic == "mean" else "audit.sum")
        yield compare(
            "", subject, printed[0], sum(numbers) / divisor, _rounding_bound(numbers) / divisor, None, claim.within
        )
    else:
        # Both ends of a range are read to the same digits: in "4 to 6.9", the 4 is 4.0.
        finest = min(number.rounding for number in printed)
        ends = ("min", "max") if claim.statistic == "range" else (claim.statistic,)
        for end, number in zip(ends, printed, strict=True):
            extreme = min(numbers) if end == "min" else max(numbers)
            # A quoted extreme is the table's own number, so the coarser rounding applies, not both.
            rounding_bound = max(finest, extreme.rounding) - number.rounding if claim.within is None else 0.0
            subject = name("audit.min" if end == "min" else "audit.max")
            yield compare(end if len(ends) == 2 else "", subject, number, extreme, rounding_bound, None, claim.within)


def check_shift(claim: ShiftClaim, references: References) -> Iterator[Result]:
    """A fall between two cells, against the span of the amounts that are said to be taken off."""
    table, by_table = references.table(claim.table), references.table(claim.by_table, "by_table")
    before, after = (Printed(table.column(name)[table.row(claim.row)]) for name in (claim.before, claim.after))
    amounts = by_table.numbers(claim.by_column)
    change = before - after
    # Whatever the mix of rows, a mean of amounts lies between the smallest and the largest.
    nearest = min(amounts) if abs(change - min(amounts)) <= abs(change - max(amounts)) else max(amounts)
    gap = max(0.0, min(amounts) - change, change - max(amounts))
    agrees = gap <= max(TOLERANCE, before.rounding + after.rounding + nearest.rounding)
    message = say(
        "audit.shift",
        table=table.where,
        row=claim.row,
        before=before,
        after=after,
        change=change,
        column=claim.by_column,
        by_table=by_table.where,
        least=min(amounts),
        most=max(amounts),
    )
    yield Result("", AGREES if agrees else DIFFERS, message, nearest, change, gap)
