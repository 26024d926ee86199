"""What a check yields, and the one rule for agreement."""

import hashlib
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from gmice_atlas.files.numbers import Printed, fixed
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.wording import paragraph, say

AGREES, DIFFERS, UNTESTABLE = "agrees", "differs", "untestable"
# A difference of at most this many degrees agrees, whatever the rounding.
TOLERANCE = 0.05
K = TypeVar("K")


@dataclass(frozen=True)
class RefitLine:
    relation: str
    method: str
    intercept: float
    slope: float


@dataclass
class Result:
    check: str
    status: str
    message: str
    printed: Printed | str | None = None
    computed: float | None = None
    degrees: float | None = None
    relations: tuple[str, ...] = ()
    where: str = ""
    says: str = ""
    source: str = ""
    unverified: bool = False
    automatic: bool = False
    # The source file's acknowledgement, and whether it has ceased to apply.
    note: str = ""
    stale: bool = False
    refit: RefitLine | None = field(default=None, repr=False)

    @property
    def is_new(self) -> bool:
        """Whether this result makes `check` exit 1."""
        return self.stale or (self.status == DIFFERS and not self.note)

    @property
    def printed_text(self) -> str:
        return "–" if self.printed is None else str(self.printed)

    @property
    def computed_text(self) -> str:
        return shown(self.computed, self.printed)

    @property
    def fingerprint(self) -> str:
        """Changes when the numbers do, so that an old note cannot cover a new difference."""
        printed = float(self.printed) if isinstance(self.printed, float) else self.printed
        return hashlib.sha256(f"{printed}|{self.computed or 0:.4g}".encode()).hexdigest()[:6]

    def add(self, sentence: str) -> None:
        self.message = paragraph(self.message, sentence)

    def record(self) -> dict[str, object]:
        keys = ("source", "check", "where", "says", "status", "printed", "computed", "degrees", "message")
        more = ("relations", "unverified", "automatic", "note", "stale")
        return {key: getattr(self, key) for key in (*keys, *more)} | {
            "new": self.is_new,
            "seen": self.fingerprint,
        }


def shown(computed: float | None, printed: object = None) -> str:
    """A computed value with the digits of the printed one, or more where that has few."""
    if computed is None or not math.isfinite(computed):
        return "–"
    if isinstance(computed, Printed):
        return computed.text
    decimals = printed.decimals if isinstance(printed, Printed) else 2
    if decimals <= 0 and computed == round(computed):
        return fixed(computed, 0)
    return fixed(computed, min(8, max(decimals, 1 if abs(computed) >= 10 else 2)))


def carry(calculate: Callable[[dict[K, float]], ArrayLike], numbers: Mapping[K, Printed]) -> tuple[Floats, Floats]:
    """`calculate`'s value, and the most that rounding of `numbers` could move it, to first order."""
    with np.errstate(all="ignore"):
        value = np.asarray(calculate({}), dtype=float)
        moved = [calculate({key: number + number.rounding}) for key, number in numbers.items()]
        return value[()], np.nansum([np.abs(np.subtract(other, value)) for other in moved] or [0 * value], axis=0)


def agrees(printed: Printed, computed: float, slack: float = 0.0, within: float | None = None) -> bool:
    """`slack` is what rounding of the inputs allows; `within` replaces the printed number's own rounding."""
    allowed = (printed.rounding if within is None else within) + slack
    return bool(abs(printed - computed) <= allowed * (1 + 1e-9))


def compare(
    check: str,
    subject: str,
    printed: Printed,
    computed: float,
    slack: float = 0.0,
    degrees: float | None = None,
    within: float | None = None,
) -> Result:
    """`subject` names what was computed, and `degrees` is the size of the difference in intensity."""
    if not math.isfinite(computed):
        return Result(check, DIFFERS, say("audit.no_value", subject=subject, printed=printed), printed)
    if agrees(printed, computed, slack, within):
        status, sentence = AGREES, "audit.within_rounding" if within is None else "audit.within_allowance"
    elif degrees is not None and abs(degrees) <= TOLERANCE:
        status, sentence = AGREES, "audit.within_tolerance"
    else:
        status, sentence = DIFFERS, "audit.differs"
    text = shown(computed, printed)
    message = say(sentence, subject=subject, computed=text, printed=printed, within=within, tolerance=TOLERANCE)
    return Result(check, status, message, printed, computed, None if degrees is None else abs(float(degrees)))
