"""What a check yields, and the one rule for agreement."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from gmice_atlas.audit.revisions import PrintedNumber, Revision
from gmice_atlas.files.hashes import digest
from gmice_atlas.files.numbers import Printed, fixed, ratio_text
from gmice_atlas.grouping import grouped
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.wording import paragraph, say

AGREES, DIFFERS, UNTESTABLE = "agrees", "differs", "untestable"
# What a difference concerns: the curve itself, or only a statistic, a count or a statement about it.
CURVE, STATISTIC = "curve", "statistic"
# A difference of at most this many degrees agrees, whatever the rounding.
TOLERANCE = 0.05
# Rounding that allows more than this many degrees cannot show a larger difference to be harmless.
TOO_COARSE = 0.25
# A printed number that is off by fewer degrees than this puts no curve in doubt, and is blamed on no slip.
MINOR = 0.1

K = TypeVar("K")


@dataclass(frozen=True)
class Refitted:
    """A refitted curve, for a figure: degrees, and log10 motions in the standard unit."""

    relation: str
    label: str
    degrees: tuple[float, ...]
    log_motions: tuple[float, ...]


@dataclass(frozen=True)
class Suspect:
    """One thing whose change would remove a difference. `slip` names the kind of change."""

    printed: Printed | str
    likely: Printed | str
    slip: str
    where: str


class DetectionLimit(NamedTuple):
    """The errors beyond which a check would have shown one: a shift in degrees, and a share of the slope."""

    shift: float
    slope: float = math.nan


@dataclass
class Result:
    check: str
    status: str
    message: str
    printed: Printed | str | None = None
    computed: float | None = None
    degrees: float | None = None
    grade: str = CURVE
    relations: tuple[str, ...] = ()
    where: str = ""
    says: str = ""
    source: str = ""
    unverified: bool = False
    automatic: bool = False
    # The kind of the claim, or of the routine check.
    kind: str = ""
    # The source file's acknowledgement, and whether it has ceased to apply.
    note: str = ""
    stale: bool = False
    refit: Refitted | None = field(default=None, repr=False)
    # The explanations that fit, best first, and whether the first stands out.
    suspects: Sequence[Suspect] = ()
    is_named: bool = False
    explanation: str = ""
    # Differences with one cause share the check of the first.
    cause: str = ""
    # A mistake that a paper may repeat for each measure, like r under the heading R².
    systematic_error: str = ""
    # Of `relations`, those whose curves stay in doubt; None until an explanation narrows them.
    in_doubt: tuple[str, ...] | None = None
    # Which fitting procedure the paper's words were taken for.
    procedure_note: str = ""
    # For weighing explanations: the misses in units of what is usual, and minus the log of their likelihood.
    residuals: Sequence[float] = field(default=(), repr=False)
    cost: float = field(default=0.0, repr=False)
    # The variance of the means about a trend of their own, whatever the printed curve.
    variance_of_means: float = field(default=0.0, repr=False)
    # It agrees, but too loosely for the change that made it agree to count as an explanation.
    agrees_loosely: bool = False
    # The miss over what rounding allows: at most 1 if the paper is reproduced.
    misfit_over_rounding: float = field(default=math.inf, repr=False)
    # It is untestable since the paper was not reproduced, though an honest method may give it: the authors can say.
    question: bool = False
    # Why it is untestable, in words that hold for others too, where the message goes into particulars.
    reason: str = ""
    # `computed` is a ratio or a motion, which misses by a factor.
    is_factor: bool = False
    # It is untestable for lack of digits.
    is_coarse: bool = False
    detection_limit: DetectionLimit | None = field(default=None, repr=False)

    @property
    def is_new(self) -> bool:
        """Whether this result makes `check` exit 1."""
        return self.stale or (self.status == DIFFERS and not self.note)

    @property
    def is_raised(self) -> bool:
        """Whether it is a difference or a question."""
        return self.status == DIFFERS or self.question

    @property
    def is_reproduced(self) -> bool:
        """To its rounding."""
        return self.misfit_over_rounding <= 1

    @property
    def questions_a_curve(self) -> bool:
        """Whether it is a question on the curve itself, and not on a statistic."""
        return self.question and self.grade == CURVE

    @property
    def is_minor(self) -> bool:
        """Whether it is known to be of less than MINOR degrees."""
        return self.degrees is not None and self.degrees < MINOR

    @property
    def moves_a_curve(self) -> bool:
        """Whether it is a difference in the curve itself, and no minor one."""
        return self.status == DIFFERS and self.grade == CURVE and not self.is_minor

    @property
    def doubted(self) -> tuple[str, ...]:
        """The ids of the relations that it marks with †."""
        if not self.moves_a_curve:
            return ()
        return self.relations if self.in_doubt is None else self.in_doubt

    @property
    def finding(self) -> str:
        """The message, with its explanation and its note on the procedure."""
        return paragraph(self.message, self.explanation, self.procedure_note)

    @property
    def printed_text(self) -> str:
        return "–" if self.printed is None else str(self.printed)

    @property
    def computed_text(self) -> str:
        """The computed value, to the digits of the printed one."""
        return with_printed_digits(self.computed, self.printed, self.is_factor)

    @property
    def fingerprint(self) -> str:
        """What an acknowledgement gives as `seen`."""
        return fingerprint_of(self.printed, self.computed)

    def remarks_before(self, following: "Result | None") -> list[str]:
        """The results of one refit share an explanation and a note on its procedure, which are said after the last."""
        shared = (
            (following.explanation, following.procedure_note) if following and following.refit == self.refit else ()
        )
        return [text for text in (self.explanation, self.procedure_note) if text and text not in shared]

    def add(self, sentence: str) -> None:
        """Append a sentence to the message."""
        self.message = paragraph(self.message, sentence)

    def turn_untestable(self, reason: str) -> None:
        """Turn a difference into something that cannot be told."""
        self.status, self.reason = UNTESTABLE, reason
        self.add(reason)

    def turn_into_question(self) -> None:
        """Turn a difference into a question."""
        self.status, self.question = UNTESTABLE, True

    def record(self) -> dict[str, object]:
        """Its row of `check --json`."""
        keys = ("source", "check", "where", "says", "status", "printed", "computed", "degrees", "message")
        more = ("relations", "unverified", "automatic", "note", "stale", "question")
        differs = self.status == DIFFERS
        record = {key: getattr(self, key) for key in (*keys, *more)} | {
            "message": self.finding,
            "new": self.is_new,
            "seen": self.fingerprint,
            "grade": self.grade if differs else None,
            "cause": self.cause if differs else None,
            "suspects": [vars(suspect) for suspect in self.suspects],
        }
        return record | (
            {"suspect": {key: getattr(self.suspects[0], key) for key in ("printed", "likely")}} if self.is_named else {}
        )


def fingerprint_of(printed: Printed | str | None, computed: float | None) -> str:
    """Changes when the numbers do, so that an old note cannot cover a new difference."""
    return digest(f"{float(printed) if isinstance(printed, float) else printed}|{computed or 0:.4g}")[:6]


class UntestableError(Exception):
    """The statement is well formed, but what it rests on is not at hand."""

    def __init__(self, message: str, reason: str = "") -> None:
        super().__init__(message)
        self.reason = reason


@dataclass(frozen=True)
class Check:
    """Something that can be run again on a revised paper. `relations` are those whose equations it tests."""

    run: Callable[[Revision], list[Result]]
    numbers: Sequence[PrintedNumber] = ()
    relations: Sequence[Gmice] = ()

    @classmethod
    def fixed(cls, *results: Result) -> "Check":
        """One that no explanation is sought for."""
        return cls(lambda _: list(results))


def by_cause(results: Iterable[Result]) -> list[list[Result]]:
    """The differences in groups, most serious first: those that move a curve, by how far."""
    groups = grouped((r for r in results if r.status == DIFFERS), lambda result: (result.source, result.cause))

    def size(result: Result) -> float:
        if result.degrees is not None or result.grade != CURVE:
            return result.degrees or 0
        # These have no size. A wrong t value ranks as a slight difference, and a wrong shape or unit as a large one.
        return TOO_COARSE if result.kind == "t" else 1

    def seriousness(group: list[Result]) -> tuple[bool, float]:
        return any(result.grade == CURVE for result in group), max(map(size, group))

    return sorted(groups.values(), key=seriousness, reverse=True)


def strongest_first(results: Iterable[Result]) -> list[Result]:
    """A statement of the authors' own makes a better case than a routine check."""
    return sorted(results, key=lambda result: (result.automatic, -(result.degrees or 0)))


def remarks_on(group: Sequence[Result]) -> list[str]:
    """What holds for all the differences of one cause: its explanation, the readings taken, and its grade."""
    if any(result.grade == CURVE for result in group):
        effect = say("audit.curve" if any(result.moves_a_curve for result in group) else "audit.minor", minor=MINOR)
    else:
        effect = say("audit.undecided" if any(result.in_doubt for result in group) else "audit.statistic")
    return [*explanations_of(group), effect]


def explanations_of(group: Sequence[Result]) -> list[str]:
    """Each once, and then the fullest note on the fitting procedure."""
    procedure = max((result.procedure_note for result in group), key=len)
    return [text for text in (*dict.fromkeys(result.explanation for result in group), procedure) if text]


def with_printed_digits(computed: float | None, printed: object = None, is_factor: bool = False) -> str:
    """A computed value with the digits of the printed one, or more where that has few."""
    if computed is None or not math.isfinite(computed):
        return "–"
    if isinstance(computed, Printed):
        return computed.text
    decimals = printed.decimals if isinstance(printed, Printed) else 2
    if decimals <= 0 and computed == round(computed):
        return fixed(computed, 0)
    return (ratio_text if is_factor else fixed)(computed, min(8, max(decimals, 1 if abs(computed) >= 10 else 2)))


def propagate_rounding(
    calculate: Callable[[dict[K, float]], ArrayLike], numbers: Mapping[K, Printed]
) -> tuple[Floats, Floats]:
    """`calculate`'s value, and the most that rounding of `numbers` could move it, to first order."""
    with np.errstate(all="ignore"):
        value = np.asarray(calculate({}), dtype=float)
        moved = [calculate({key: number + number.rounding}) for key, number in numbers.items()]
        return value[()], np.nansum([np.abs(np.subtract(other, value)) for other in moved] or [0 * value], axis=0)


def agrees(printed: Printed, computed: float, rounding_bound: float = 0.0, within: float | None = None) -> bool:
    """`rounding_bound` is what rounding of the inputs allows; `within` replaces the printed number's own rounding."""
    allowed = (printed.rounding if within is None else within) + rounding_bound
    return bool(abs(printed - computed) <= allowed * (1 + 1e-9))


def compare(
    check: str,
    subject: str,
    printed: Printed,
    computed: float,
    rounding_bound: float = 0.0,
    degrees: float | None = None,
    within: float | None = None,
    coarseness: float | None = None,
    is_factor: bool = False,
) -> Result:
    """`subject` names what was computed, and `degrees` is the size of the difference in intensity.

    `coarseness` is how many degrees the rounding allows; by default in proportion to the difference.
    """
    if not math.isfinite(computed):
        return Result(check, DIFFERS, say("audit.no_value", subject=subject, printed=printed), printed, cost=50)
    allowed = (printed.rounding if within is None else within) + rounding_bound
    size = None if degrees is None else abs(float(degrees))
    if coarseness is None:
        coarseness = (
            size * allowed / abs(printed - computed) if size and within is None and printed != computed else 0.0
        )
    is_close = size is not None and size <= TOLERANCE
    if not agrees(printed, computed, rounding_bound, within):
        status, sentence = (AGREES, "audit.within_tolerance") if is_close else (DIFFERS, "audit.differs")
    elif coarseness > TOO_COARSE and not is_close:
        status, sentence = UNTESTABLE, "audit.too_coarse"
    else:
        status, sentence = AGREES, "audit.within_rounding" if within is None else "audit.within_allowance"
    blanks = {"within": within, "tolerance": TOLERANCE, "coarseness": coarseness}
    message = say(
        sentence, subject=subject, computed=with_printed_digits(computed, printed, is_factor), printed=printed, **blanks
    )
    residual = 2 * (printed - computed) / max(allowed, 1e-12)
    result = Result(
        check, status, message, printed, computed, size, is_coarse=status == UNTESTABLE, is_factor=is_factor
    )
    result.residuals, result.cost, result.misfit_over_rounding = [residual], cost_of(residual), abs(residual) / 2
    return result


def cost_of(residual: float) -> float:
    """With heavy tails: a number that is far off is unlikely, but does not outweigh everything else."""
    return 2 * math.log1p(min(abs(residual), 1e6) ** 2 / 3)
