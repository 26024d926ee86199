"""A made-up literature, simple enough to work out on paper. x is log10 of the motion.

| Source    | PGA                | PGV          | Range      | x for PGA    | Sigma             |
|-----------|--------------------|--------------|------------|--------------|-------------------|
| alpha1990 | I = 3x             | I = 3x + 3   | III-IX     | 1 to 3       | 0.5 degrees       |
| beta2000  | I = 2x + 2.5       | I = 2x + 6.5 | IV-VIII    | 0.75 to 2.75 | 0.2 in x, so 0.4  |
| gamma2010 | x = (I - 1)/3      |              | IV-X       | 1 to 3       |                   |
| delta2020 | I = 3x - 0.3       |              | not stated | 1.1 to 3.1   |                   |

A line that runs from p to q has the mean (p + q)/2 and the RMS sqrt(mean² + (q - p)²/12). So:

| Pair          | Difference | Over x       | Mean   | RMS     | Largest      | Crossing |
|---------------|------------|--------------|--------|---------|--------------|----------|
| alpha - beta  | x - 2.5    | 1 to 2.75    | -0.625 | 0.80364 | 1.5 at 10    | 316.2    |
| alpha - gamma | -1         | 1 to 3       | -1     | 1       | 1 at 10      |          |
| beta - gamma  | 1.5 - x    | 1 to 2.75    | -0.375 | 0.62915 | 1.25 at 562  | 31.62    |
"""

import csv
import io
import pickle
from dataclasses import fields, is_dataclass
from functools import cache
from unittest.mock import patch

import numpy as np
import yaml
from conftest import write
from matplotlib.colors import is_color_like
from matplotlib.markers import MarkerStyle

import gmice_atlas
from gmice_atlas.analysis.comparison import Comparison
from gmice_atlas.figures.chart import Axis, Key, Line, Style
from gmice_atlas.figures.styles import Styles
from gmice_atlas.pages.comparison.observation_files import ObservationFiles
from gmice_atlas.pages.comparison.views import comparison_page
from gmice_atlas.project import Project
from gmice_atlas.relations.catalogue import Catalogue


def source(label, equation="I = 3*log10(PGA)", valid="III-IX", top=None, others=None, **pga):
    own = {"measure": "PGA", "unit": "cm/s2", "equation": equation, "valid": valid} | pga
    head = {"format": 1, "label": label, "scale": "MMI", "evidence": "paper", "region": "Nowhere"}
    relations = {"pga": {key: value for key, value in own.items() if value is not None}} | (others or {})
    return head | {"method": "orthogonal", "relations": relations} | (top or {})


def pgv(equation, valid="III-IX", **more):
    return {"measure": "PGV", "unit": "cm/s", "equation": equation, "valid": valid} | more


MEANS = {
    "where": "Table 1",
    "columns": ["I", "n", "PGA", "factor"],
    "rows": [["III", 4, "10.00", 2], ["VI", 2, "100.0", 4], ["IX", 1, "1000", 5]],
}
SOURCES = {
    "alpha1990": source(
        "Alpha",
        sigma={"value": 0.5, "kind": "observations"},
        means={"table": "means", "intensity": "I", "motion": "PGA", "count": "n", "spread": "factor"},
        top={"tables": {"means": MEANS}},
        others={"pgv": pgv("I = 3*log10(PGV) + 3")},
    ),
    "beta2000": source(
        "Beta",
        "I = 2*log10(PGA) + 2.5",
        "IV-VIII",
        sigma={"value": 0.2, "of": "log10 motion", "kind": "bin means"},
        top={"scale": "MCS"},
        others={"pgv": pgv("I = 2*log10(PGV) + 6.5", "IV-VIII")},
    ),
    "gamma2010": source("Gamma", "log10(PGA) = (I - 1)/3", "IV-X", method="least squares"),
    "delta2020": source("Delta", "I = 3*log10(PGA) - 0.3", "not stated"),
}
ALPHA, BETA, GAMMA, DELTA = (f"{name}/pga" for name in SOURCES)
# I = 3x + (M - 6) - S, where soft soil is 1.
SCALED = source(
    "Scaled",
    "I = 3*log10(PGA) + M - 6 - S",
    parameters={
        "M": {"meaning": "magnitude", "range": [5, 7]},
        "S": {"role": "site", "levels": {"rock": 0, "soft": 1}, "default": "rock"},
    },
)
BANDS = [{"degree": "V", "from": 10, "to": 40}, {"degree": "VI", "from": 40, "to": 160}]
BANDED = source("Banded", None, None, bands=BANDS)
# Wanted papers. Those of the catalogue will be supplied one day, so no test may rest on them.
RECALLED = source("Recalled", top={"evidence": "unverified"})
UNREAD = source("Unread", valid="not seen", top={"evidence": "secondary", "via": "another paper"})
GONE = {"format": 1, "label": "Gone", "evidence": "missing", "relations": {"pga": {"measure": "PGA"}}}


def ladder(count):
    """Sources s0, s1, ... with I = 3x + 0.1 k, listed out of order."""
    steps = [*range(1, count, 2), *range(0, count, 2)]
    return {f"s{k}": source(f"S{k}", f"I = 3*log10(PGA) + {k / 10}") for k in steps}


def matching(ids):
    """A query that finds these PGA relations."""
    return {"measure": "PGA", "source": [name.partition("/")[0] for name in ids]}


def published():
    """Inside, a site shows the project's sources although they cite nothing."""
    return patch("gmice_atlas.pages.manuscripts.is_unpublished", lambda *_: False)


def alone():
    """Inside, a project's sources are the whole literature, whatever the bundled catalogue holds."""
    return patch.object(Project, "merged_files", Project.own_files)


@cache
def _as_yaml(pickled):
    return yaml.dump(pickle.loads(pickled), Dumper=yaml.CSafeDumper, sort_keys=False)


class World:
    def __init__(self, folder):
        self.folder = folder
        self.add(**SOURCES)

    def add(self, **sources):
        for name, content in sources.items():
            write(self.folder / f"data/relations/{name}.yaml", _as_yaml(pickle.dumps(content)))
        return [f"{name}/pga" for name in sources]

    @property
    def atlas(self):
        return gmice_atlas.load(self.folder)

    @property
    def catalogue(self):
        return Catalogue.of(self.folder)

    def comparison(self, **keys):
        return Comparison(
            write(self.folder / "comparisons/mine.yaml", yaml.safe_dump(keys, sort_keys=False)), self.catalogue
        )

    def page(self, marked=(), **keys):
        comparison = self.comparison(**keys)
        catalogue = comparison.catalogue
        return comparison_page(comparison, Styles(catalogue, set(marked)), ObservationFiles(catalogue.project))


def figure(page, name):
    (found,) = [each for each in [*page.figures, *page.unshown] if each.path == f"comparisons/mine/{name}"]
    assert_well_formed(found.chart)
    return found


def assert_well_formed(value, kind=object):
    """Every field of a chart has its declared type, so that the renderer can draw it."""
    assert kind not in (str, float, int, bool, Style, Axis) or isinstance(
        value, (int, float) if kind is float else kind
    )
    if is_dataclass(value):
        for field in fields(value):
            assert_well_formed(getattr(value, field.name), field.type)
    elif isinstance(value, list):
        for item in value[:50]:
            assert_well_formed(item)
    if isinstance(value, Style):
        assert is_color_like(value.colour) and 0 < value.alpha <= 1
        assert value.fill in MarkerStyle.fillstyles and value.marker in MarkerStyle.markers
    if isinstance(value, Key):
        assert value.kind in ("line", "points", "area")


def tables(page):
    return [table for section in page.sections for table in section.tables if not table.is_matrix]


def matrices(page):
    return [table for section in page.sections for table in section.tables if table.is_matrix]


def cells(table):
    return [list(table.header), *([str(cell) for cell in row] for row in table.rows)]


def text(section):
    return " ".join(block for block in section.blocks if isinstance(block, str))


def marks(panel, kind):
    return [mark for mark in panel.marks if isinstance(mark, kind)]


def ends(line):
    """The first and last point of a line, as x, y, x, y."""
    points = [(x, y) for x, y in zip(line.x, line.y, strict=True) if np.isfinite(x)]
    return [*points[0], *points[-1]]


def names(panel):
    """What is written at the lines' ends."""
    return [mark.name for mark in marks(panel, Line) if mark.name]


def labels(keys):
    return [key.label for key in keys]


def rows_of(content):
    return list(csv.DictReader(io.StringIO(content.decode() if isinstance(content, bytes) else content)))
