"""One relation's results for one list of values, as rows of JSON or as columns of CSV."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from gmice_atlas.analysis.caveats import of_match, of_use
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.conditions.matching import Match
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.parameters import describe
from gmice_atlas.relations.scatter import Scatter, exceedance
from gmice_atlas.relations.sigmas import first_holding

Row = dict[str, Any]


class Conversion:
    """`column` is the name of the table's column that holds the `given` values."""

    def __init__(
        self, relation: Gmice, match: Match, given: Floats, target: str, unit: str | None, column: str = ""
    ) -> None:
        self.relation, self.match, self.target, self.unit, self.column = relation, match, target, unit, column
        self.results, self.inside = relation.convert_under(match, given, target, unit)
        self.motions, self.degrees = (given, self.results) if target == "intensity" else (self.results, given)
        self.factors = np.broadcast_to(match.component_factor, self.motions.shape)
        # Set only where a probability or a sigma of the user's own is asked for.
        self.scatter: Scatter | None = None
        self.threshold: float | None = None

    def add_scatter(self, sigma: float | None) -> None:
        """Find the σ at each motion: the user's `sigma` in degrees, else the published or the assumed one."""
        self.scatter = self.relation.scatter_at(self.motions * self.factors, self.unit, self.match.values, sigma)

    def _uncertainty(self) -> dict[str, list[float]]:
        if self.scatter is None:
            return {}
        columns = {"sigma": self.scatter.degrees.tolist()}
        if self.threshold is not None:
            columns["exceedance"] = exceedance(self.degrees, self.scatter.degrees, self.threshold).tolist()
        return columns

    def _published_sigmas(self) -> list[float | None]:
        with np.errstate(all="ignore"):
            x = np.log10(self.motions * self.factors * self.relation.quantity.factor(self.unit))
            segments = self.relation.segment_at(x, self.match.values)
        sigmas = self.relation.sigmas
        return [float(sigmas[i]) if i >= 0 else None for i in first_holding(sigmas, segments, self.degrees).tolist()]

    def _in_range(self) -> list[bool | None]:
        # Inside the scale but with no stated range, nobody knows whether the value is in range.
        known = True if self.relation.validity.stated else None
        return [known if within else False for within in self.inside.tolist()]

    def rows(self, marked: set[str]) -> list[Row]:
        """Those of `convert --json`. `marked` are the ids that the audit leaves in doubt."""
        columns: dict[str, list[Any]] = {
            "motion": self.motions.tolist(),
            "intensity": self.degrees.tolist(),
            "in_range": self._in_range(),
        }
        columns |= {"sigma": self._published_sigmas(), **self._uncertainty(), "component_factor": self.factors.tolist()}
        if self.scatter:
            origins = self.scatter.origin_of_each
            columns["sigma_origin"] = [origin and origin.sentence for origin in origins]
            columns["sigma_assumed"] = [bool(origin and origin.word == "assumed") for origin in origins]
        shared, rows = self._shared(marked), []
        for cells in zip(*columns.values(), strict=True):
            row = {"id": self.relation.id, **dict(zip(columns, cells, strict=True))}
            row |= {key: value for key, value in shared.items() if key not in row}
            is_open = row["in_range"] is not False and math.isnan(row["motion"])
            rows.append(
                row | {"open_band": self._open_band(row["intensity"], row["component_factor"]) if is_open else None}
            )
        return rows

    def _shared(self, marked: set[str]) -> Row:
        relation, values = self.relation, self.match.values
        # Those that come from a table differ from row to row, and stand in it.
        fixed = {name: parameter for name, parameter in relation.parameters.items() if np.ndim(values[name]) == 0}
        shared = {
            "unit": relation.quantity.unit_name(self.unit),
            "scale": relation.scale_words,
            "valid": relation.range_words,
            "range_status": relation.range_status,
            "evidence": relation.evidence,
            "doubtful": relation.doubtful,
            "region": relation.worded(relation.region),
            "records": relation.worded(relation.entry.records),
            "sigmas": relation.worded(relation.sigmas_text),
            "unit_assumed": relation.entry.unit_assumed,
            "differs": relation.id in marked,
            "settings": list(describe(fixed, {name: values[name] for name in fixed}).values()),
            "caveats": [caveat.text for caveat in of_use(relation, self.target) + of_match(self.match)],
        }
        return shared | ({"column": self.column} if self.column else {})

    def _open_band(self, degree: float, factor: float) -> list[float | None]:
        """The least and the most motion of a band that has only one of them."""
        form, size = self.relation.form, self.relation.quantity.factor(self.unit) * factor
        assert isinstance(form, Bands)
        return [10 ** float(x) / size if np.isfinite(x) else None for x in form.edges_at(degree)]

    def columns(self) -> dict[str, Iterable[object]]:
        """By the end of their headings."""
        relation, flags = self.relation, {True: "yes", False: "no", None: NOT_STATED}
        what = relation.scale if self.target == "intensity" else relation.quantity.unit_name(self.unit)
        heading = f"{self.target} ({what})" + (", unverified" if relation.evidence == "unverified" else "")
        by_heading = {heading: self.results.tolist(), "in range": [flags[each] for each in self._in_range()]}
        for key, cells in self._uncertainty().items():
            by_heading[key if key == "sigma" else f"{key} of {self.threshold:g}"] = cells
        return by_heading
