"""One relation's results for one list of values, as rows of JSON or as columns of CSV."""

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from gmice_atlas.analysis.caveats import of_use
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.forms.bands import Bands
from gmice_atlas.relations.parameters import Scenario, Setting, describe
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scatter import Scatter

Row = dict[str, Any]
Settings = dict[Relation, dict[str, Setting]]


class Conversion:
    """`column` is the name of the table's column that holds the `given` values."""

    def __init__(
        self, relation: Relation, given: Floats, target: str, unit: str | None, scenario: Scenario, column: str = ""
    ) -> None:
        self.relation, self.target, self.unit, self.column = relation, target, unit, column
        self.values = relation.resolve(scenario, strict=False)
        self.results, self.inside = relation.convert(given, target, unit, self.values)
        self.motions, self.degrees = (given, self.results) if target == "intensity" else (self.results, given)
        # Set only where a probability or a sigma of the user's own is asked for.
        self.scatter: Scatter | None = None
        self.exceed: float | None = None

    def _uncertainty(self) -> dict[str, list[float]]:
        if self.scatter is None:
            return {}
        found = {"sigma": np.where(np.isnan(self.degrees), np.nan, self.scatter.degrees).tolist()}
        if self.exceed is not None:
            found["exceedance"] = self.scatter.exceedance(self.degrees, self.exceed).tolist()
        return found

    def _in_range(self) -> list[bool | None]:
        # Inside the scale but with no stated range, nobody knows whether the value is in range.
        known = True if self.relation.validity.stated else None
        return [known if within else False for within in self.inside.tolist()]

    def rows(self, marked: set[str]) -> list[Row]:
        own = {"motion": self.motions.tolist(), "intensity": self.degrees.tolist(), "in_range": self._in_range()}
        own |= self._uncertainty()
        shared, rows = self._shared(marked), []
        for cells in zip(*own.values(), strict=True):
            row = {"id": self.relation.id, **dict(zip(own, cells, strict=True))}
            row |= {key: value for key, value in shared.items() if key not in row}
            is_open = row["in_range"] is not False and math.isnan(row["motion"])
            rows.append(row | {"open_band": self._open_band(row["intensity"]) if is_open else None})
        return rows

    def _shared(self, marked: set[str]) -> Row:
        relation, values = self.relation, self.values
        # Those that come from a table differ from row to row, and stand in it.
        fixed = {name: parameter for name, parameter in relation.parameters.items() if np.ndim(values[name]) == 0}
        shared = {
            "unit": relation.quantity.unit_name(self.unit),
            "scale": relation.scale,
            "valid": relation.range_text,
            "range_status": relation.range_status,
            "evidence": relation.evidence,
            "doubtful": relation.doubtful,
            "region": relation.region,
            "records": relation.entry.records,
            "sigma": float(relation.sigma) if relation.sigma else None,
            "sigmas": relation.sigmas_text,
            "unit_assumed": relation.entry.unit_assumed,
            "differs": relation.id in marked,
            "settings": list(describe(fixed, {name: values[name] for name in fixed}).values()),
            "caveats": [caveat.text for caveat in of_use(relation, self.target)],
        }
        shared |= {"sigma_origin": self.scatter.origin} if self.scatter else {}
        return shared | ({"column": self.column} if self.column else {})

    def _open_band(self, degree: float) -> list[float | None]:
        """The least and the most motion of a band that has only one of them."""
        form, size = self.relation.form, self.relation.quantity.factor(self.unit)
        assert isinstance(form, Bands)
        return [10 ** float(x) / size if np.isfinite(x) else None for x in form.edges_at(degree)]

    def columns(self) -> dict[str, Iterable[object]]:
        """By the end of their headings."""
        relation, flags = self.relation, {True: "yes", False: "no", None: NOT_STATED}
        what = relation.scale if self.target == "intensity" else relation.quantity.unit_name(self.unit)
        heading = f"{self.target} ({what})" + (", unverified" if relation.evidence == "unverified" else "")
        found = {heading: self.results.tolist(), "in range": [flags[each] for each in self._in_range()]}
        for key, cells in self._uncertainty().items():
            found[key if key == "sigma" else f"{key} of {self.exceed:g}"] = cells
        return found
