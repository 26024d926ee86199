"""A relation's published standard deviations."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gmice_atlas.errors import AtlasError, Faults, quoted, suggest
from gmice_atlas.files.numbers import Printed, above_zero
from gmice_atlas.files.text import NOT_STATED, is_missing
from gmice_atlas.relations.arrays import Floats, Mask, Numeric
from gmice_atlas.relations.equations.expression import Node
from gmice_atlas.relations.equations.parser import Parser, prepared
from gmice_atlas.relations.equations.printed import check_names
from gmice_atlas.relations.equations.tokens import tokens_of
from gmice_atlas.relations.equations.vocabulary import INTENSITY, Vocabulary
from gmice_atlas.relations.forms.segments import Equations
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.schema.relation_keys import SIGMA_SUBJECTS, SigmaEntry
from gmice_atlas.relations.tables.bin_means import BinMeans
from gmice_atlas.relations.tables.printed_tables import coefficient_in


@dataclass(frozen=True)
class Sigma:
    """`of` is intensity, log10 motion or ln motion. `kind` is observations, bin means or not stated."""

    value: Printed
    of: str
    kind: str = NOT_STATED
    note: str = ""
    se: Printed | None = None
    # Summed with the counts as weights, so that it grows with the data: neither a scatter nor a misfit.
    inflated: bool = False
    # Where it holds for only a part of the relation: the segment's index or the degrees, and that in words.
    segment: int | None = None
    degrees: Range = field(default_factory=Range)
    scope: str = ""

    def __float__(self) -> float:
        return float(self.value)

    @property
    def may_be_scatter(self) -> bool:
        """Of the observations."""
        return self.kind != "bin means" and not self.inflated

    def holds_at(self, segment: ArrayLike, intensity: Numeric) -> Mask:
        """Whether it is published for each of these segments and intensities."""
        low, high = self.degrees.ends(-math.inf, math.inf)
        in_segment = self.segment is None or np.equal(segment, self.segment)
        return np.asarray(np.greater_equal(intensity, low) & np.less_equal(intensity, high) & in_segment)

    def in_degrees(self, slope: Numeric) -> Numeric:
        """One of log motion is carried over by the `slope`, in degrees per tenfold motion."""
        if self.of == "intensity":
            return float(self)
        return float(self) * slope / (math.log(10) if self.of == "ln motion" else 1)

    def __str__(self) -> str:
        kinds = {"observations": "scatter of observations", "bin means": "misfit of bin means"}
        value = f"{self.value} ± {self.se}" if self.se else self.value
        kind = "inflated by its weights" if self.inflated else kinds.get(self.kind, "kind not stated")
        return f"{value} in {self.of} ({kind})" + (f" for {self.scope}" if self.scope else "")


def first_holding(sigmas: Sequence[Sigma], segment: ArrayLike, intensity: Floats) -> NDArray[np.intp]:
    """For each intensity, the index of the first sigma that is published for it; -1 if there is none."""
    indexes = np.full(intensity.shape, -1)
    for index, sigma in reversed(list(enumerate(sigmas))):
        indexes[sigma.holds_at(segment, intensity) | (not sigma.scope)] = index
    return indexes


def read_sigmas(
    entries: Sequence[SigmaEntry], left: Node | None, vocabulary: Vocabulary, cells: Mapping[str, str]
) -> tuple[Sigma, ...]:
    """`left` is the equation's left side, whose sigma comes first. `cells` is the relation's row of a table."""
    of_left_side, sigmas, faults = _subject(left, vocabulary) if left else None, [], Faults()
    for index, entry in enumerate(entries):
        with faults.under(index):
            if entry.column is not None:
                if entry.column not in cells:
                    raise AtlasError(
                        f"the coefficients' table has no column {quoted(entry.column)}", suggest(entry.column, cells)
                    )
                if is_missing(cells[entry.column]):
                    continue
                entry = entry.model_copy(update=_from_cell(cells[entry.column]))
            of = _named_subject(entry.of, vocabulary) if entry.of else of_left_side
            if entry.value is None:
                raise AtlasError("the sigma has no value", "Write it like 0.7 or {value: 0.7, of: intensity}.")
            if of is None:
                raise AtlasError("the sigma does not say what it is of", _SAY_OF)
            part: dict[str, Any] = {"degrees": entry.valid, "scope": f"intensity {entry.valid}"} if entry.valid else {}
            sigmas.append(Sigma(entry.value, of, entry.kind, entry.note, entry.se, **part))
    faults.raise_any()
    if len({(sigma.of, sigma.kind, sigma.degrees) for sigma in sigmas}) < len(sigmas):
        raise AtlasError("two sigmas are of the same thing", "Give each its own `of`, `kind` or `valid`.")
    return tuple(sorted(sigmas, key=lambda sigma: sigma.of != of_left_side))


def sigmas_of_segments(form: Equations, vocabulary: Vocabulary, cells: Mapping[str, str]) -> Iterator[Sigma]:
    """The σ that single segments give, each limited to its segment."""
    for index, segment in enumerate(form.segments):
        name = segment.entry.where or f"segment {index + 1}"
        for sigma in read_sigmas(segment.entry.sigma, segment.equation.left, vocabulary, cells):
            yield replace(sigma, segment=index, scope=", ".join(filter(None, [name, sigma.scope])))


_SAY_OF = "Add `of: intensity`, `of: log10 motion` or `of: ln motion`."


def _from_cell(cell: str) -> dict[str, Printed | None]:
    coefficient = coefficient_in(cell)
    return {"value": above_zero(coefficient.value), "se": coefficient.se}


def _subject(node: Node, vocabulary: Vocabulary) -> str | None:
    if node.name == INTENSITY:
        return "intensity"
    of_motion = vocabulary.measure and node.variables == {vocabulary.measure.symbol}
    return f"{node.op} motion" if of_motion and node.op in ("log10", "ln") else None


def _named_subject(text: str, vocabulary: Vocabulary) -> str:
    """`intensity`, or the paper's own name for it, like MMI or log PGA."""
    if text in SIGMA_SUBJECTS:
        return text
    text = prepared(text).replace("motion", "Y")
    tokens = list(tokens_of(text, vocabulary))
    if not any(token.kind == "unknown" for token in tokens):
        check_names(tokens, vocabulary)
        if subject := _subject(Parser(text, tokens, vocabulary).whole(), vocabulary):
            return subject
    mend = "Write it like {value: 0.7, of: intensity}; `of` may also be log10 motion or ln motion."
    raise AtlasError(f"a sigma cannot be of {quoted(text)}", mend)


def marked_if_inflated(sigma: Sigma, form: Equations, means: BinMeans) -> Sigma:
    """For a weighted fit: whether the sigma is far above the means' misfit, and within what raw counts give."""
    if sigma.of != "intensity" or sigma.kind == "observations" or not means.counts or len(means.counts) < 3:
        return sigma
    with np.errstate(all="ignore"):
        misses = form.bind({}).intensity(np.array(means.log_motion)) - np.array(means.intensity)
    with_raw_counts = math.sqrt(np.dot(means.counts, misses**2) / (len(means.counts) - 2))
    misfit = with_raw_counts / math.sqrt(np.mean(means.counts))
    # A sigma of no stated kind may be the scatter of observations, so it must match closely.
    least = 2 * misfit if sigma.kind == "bin means" else max(2 * misfit, 0.97 * with_raw_counts)
    most = (1.3 if sigma.kind == "bin means" else 1.03) * with_raw_counts
    return replace(sigma, inflated=bool(least < sigma.value < most))
