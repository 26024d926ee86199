"""The data behind a relation that was fitted in this project: whether they have changed, and where they recur."""

import shlex
import warnings
from dataclasses import astuple
from typing import NamedTuple

import numpy as np
import pandas as pd

from gmice_atlas import defaults
from gmice_atlas.analysis.observed.fitting import FitOptions, pairs_to_fit
from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.hashes import digest
from gmice_atlas.observations.observed import Observations
from gmice_atlas.observations.pairing import Pairs, make_pairs
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.observations.reading import read_observations
from gmice_atlas.project import data_folder
from gmice_atlas.relations.conditions.known import component_column
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.source import Source

# Of the smaller of two sets of pairs. Fewer may be equal by chance, where motions have few digits.
SHARED_PAIRS = 0.1


class NewData(NamedTuple):
    pairs: Pairs
    scale: str
    # Their fingerprint.
    seen: str


class RecordedFit:
    """For a relation whose entry has `fit`."""

    def __init__(self, source: Source, relation: Gmice) -> None:
        assert relation.entry.fit
        self.source, self.relation, self.record = source, relation, relation.entry.fit
        self.keys = ("relations", relation.name, "fit")
        self.paths = [data_folder(source.path) / name for name in self.record.files]
        self.within = defaults.WITHIN_KM if self.record.within is None else float(self.record.within)

    @property
    def options(self) -> FitOptions:
        record = self.record
        numbers = {name: getattr(record, name) for name in ("breakpoint", "variance_ratio", "step")}
        given = {name: float(value) for name, value in numbers.items() if value is not None}
        with self.source.document.at(*self.keys):
            return FitOptions(record.method, record.form, valid=record.valid, seed=record.seed, **given)

    @property
    def absence(self) -> AtlasError | None:
        """The error for a file that is not there, if one is not."""
        absent = [name for name, path in zip(self.record.files, self.paths, strict=True) if not path.exists()]
        if not absent:
            return None
        cause = f"{self.relation.id} was fitted to {quoted(absent[0])}, which is not there"
        return self._error(cause, "Put it back, or give its path under `fit`.")

    def _error(self, cause: str, mend: str) -> AtlasError:
        return AtlasError(cause, mend, self.source.path, self.source.document.line(self.keys))

    def observed(self) -> Observations:
        """What its files hold now."""
        with self.source.document.at(*self.keys):
            return read_observations(self.paths, ReadOptions.of(self.record, self.relation.quantity))

    def new_data(self) -> NewData | None:
        """What a fit would now take, if that has changed. Data may be kept private; then the entry stands as it is."""
        if absence := self.absence:
            warnings.warn(absence.text, stacklevel=1)
            return None
        observed = self.observed()
        with self.source.document.at(*self.keys):
            pairs = pairs_to_fit(observed, self.relation.quantity, self.options.method, self.within)
        seen = fingerprint(pairs, observed, self.options)
        return None if seen == self.record.seen else NewData(pairs, observed.scale_name, seen)

    def require_current(self) -> None:
        if self.new_data():
            cause = f"the data or the options of {self.relation.id} have changed since it was fitted"
            raise self._error(
                cause, f"Run `gmice-atlas refit {shlex.quote(str(self.source.path))}`, which keeps your edits."
            )


def fingerprint(pairs: Pairs, observed: Observations, options: FitOptions) -> str:
    """Of all that decides a fit, whatever the files' names, encoding and order of rows."""
    frame, measure = pairs.frame, pairs.measures[0]
    numbers = ["intensity", measure, "report_number", *["magnitude", "distance"] * (options.method == "multiple")]
    values = frame.reindex(columns=numbers).assign(event=pd.factorize(frame["event"])[0]).fillna(-1)
    words = frame.reindex(columns=[component_column(measure), *["ground"] * (options.method == "multiple")])
    settings = repr([observed.scale_name, *astuple(options)])
    return digest(values.to_numpy("<f4").tobytes(), words.to_csv(index=False, lineterminator=" "), settings)[:12]


def was_fitted_to(source: Source, relation: Gmice, pairs: Pairs) -> bool | None:
    """Whether these pairs and its own overlap; None if its own are not at hand."""
    if not relation.entry.fit or (recorded := RecordedFit(source, relation)).absence:
        return None
    own = make_pairs(recorded.observed(), [relation.measure], recorded.within)
    theirs, ours = (_distinct_pairs(each.frame, relation.measure) for each in (pairs, own))
    return len(theirs.merge(ours)) > SHARED_PAIRS * min(len(theirs), len(ours))


def _distinct_pairs(frame: pd.DataFrame, measure: str) -> pd.DataFrame:
    return pd.DataFrame(
        {"intensity": frame["intensity"].round(4), "x": np.log10(frame[measure]).round(4)}
    ).drop_duplicates()
