"""The errors and warnings that users meet."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path


class AtlasError(ValueError):
    """Bad input, told as one line: file, line, cause, mend. `more` holds further faults found in the same run."""

    def __init__(
        self,
        cause: str,
        mend: str = "",
        file: Path | str | None = None,
        line: int | None = None,
        keys: tuple[str | int, ...] = (),
        below: int = 0,
    ) -> None:
        super().__init__(cause, mend, file, line, keys, below)
        self.cause, self.mend, self.file, self.line = cause, mend, file, line
        # The path to the offending value in the YAML entry being read, and how many lines below its key it lies.
        self.keys, self.below = keys, below
        self.more: list[AtlasError] = []

    def at(self, file: Path | str, line: int | None) -> "AtlasError":
        """The same fault, placed in a file."""
        return AtlasError(self.cause, self.mend, file, line)

    def or_at(self, file: Path | str, line: int | None) -> "AtlasError":
        """Placed there, unless it has a place already."""
        return self if self.file else self.at(file, line)

    @property
    def each(self) -> "list[AtlasError]":
        """This fault and the further ones."""
        return [self, *self.more]

    @property
    def text(self) -> str:
        """This fault alone."""
        place = "".join(f"{part}:" for part in (self.file, self.line) if part)
        return " ".join(filter(None, (place, self.cause.rstrip(".") + ".", self.mend)))

    def __str__(self) -> str:
        return "\n".join(error.text for error in self.each)


class Faults:
    """Gathers errors, so that one run can report them all."""

    def __init__(self, errors: Iterable[AtlasError] = ()) -> None:
        self.errors = list(errors)

    def add(self, error: AtlasError, *keys: str | int) -> None:
        """Keep an error, and its further ones, placed below `keys`."""
        for each in error.each:
            each.keys, each.more = (*keys, *each.keys), []
            self.errors.append(each)

    @contextmanager
    def under(self, *keys: str | int) -> Iterator[None]:
        """An error ends the block and is kept, placed below `keys`."""
        try:
            yield
        except AtlasError as error:
            self.add(error, *keys)

    def raise_any(self) -> None:
        """Raise the first error, with the others as its `more`, each once."""
        if self.errors:
            first, *rest = {(error.text, error.keys, error.below): error for error in self.errors}.values()
            first.more = rest
            raise first from None


@contextmanager
def under(*keys: str | int) -> Iterator[None]:
    """Place errors raised inside further down, below `keys`."""
    try:
        yield
    except AtlasError as error:
        for each in error.each:
            each.keys = (*keys, *each.keys)
        raise


def two_readings(text: str, one: str, other: str) -> AtlasError:
    """The error for a text that may mean `one` or the `other`."""
    return AtlasError(f"{quoted(text)} has two readings", f"Write {one} or {other}.")


class UnknownIdError(AtlasError, KeyError):
    """No relation or source has this id."""


class OutOfRangeError(AtlasError):
    """A value lies outside a relation's validity range and `outside="raise"` was asked for."""


class OutOfRangeWarning(UserWarning):
    """A value lies outside a relation's validity range."""


class UnverifiedWarning(UserWarning):
    """The relation's coefficients were never checked against the paper."""


class SigmaWarning(UserWarning):
    """A probability rests on a sigma that is assumed, or that was published for log motion."""


class ConditionsWarning(UserWarning):
    """A relation is given another kind of magnitude, distance or component than its own, or lacks a region's term."""


class HazardCurveWarning(UserWarning):
    """A hazard curve's levels are too few or too narrow to support some of the results."""


class MisreadingWarning(UserWarning):
    """An equation in a source file may not be read as its author means it."""


def closest(word: str, choices: Iterable[str]) -> str | None:
    """The choice that `word` is likely to be a misspelling of."""
    by_lower = {choice.lower(): choice for choice in choices}
    close = get_close_matches(word.lower()[:100], by_lower, n=1, cutoff=0.65)
    return by_lower[close[0]] if close else None


def suggest(word: str, choices: Iterable[str]) -> str:
    """The mend for a name that is not among `choices`."""
    names = list({choice.lower(): choice for choice in choices}.values())
    if close := closest(word, names):
        return f"Did you mean '{close}'?"
    return f"Choose from: {first_few(names)}." if names else "None is defined here."


def not_among(kind: str, name: str, choices: Iterable[str], *keys: str) -> AtlasError:
    """The error for an unknown name, which suggests the nearest of the `choices`."""
    return AtlasError(f"unknown {kind} {quoted(name)}", suggest(name, choices), keys=keys)


def first_few(names: Sequence[str], most: int = 25, between: str = ", ") -> str:
    """The names joined, with dots for those beyond the `most`."""
    return between.join([*names[:most], "..."] if len(names) > most else names)


def quoted(value: object) -> str:
    """A user's value, short and on one line, for a message."""
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")
