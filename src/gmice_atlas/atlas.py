"""The library's entry point: the catalogue, with the analyses that users ask of it."""

from collections.abc import Iterable
from os import PathLike, fspath
from typing import TYPE_CHECKING, Any

from gmice_atlas.analysis.audit import audit
from gmice_atlas.analysis.curve import Curve, curves_of
from gmice_atlas.analysis.pairwise import Difference, difference, pairwise_table
from gmice_atlas.errors import AtlasError
from gmice_atlas.project import Project
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.records import relation_row
from gmice_atlas.relations.relation import Relation
from gmice_atlas.relations.scales import parse_window

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame

Named = Relation | str


class Atlas(Catalogue):
    """A read-only mapping from relation id to `Relation`.

    In the methods below, `window` stands in for ranges that are not stated, and further keywords
    (`M=6`, `R=20`, `site="rock"`) go to every relation that has that parameter.
    """

    def _curves(self, relations: Iterable[Named], window: str, scenario: dict[str, Any]) -> list[Curve]:
        named = [relations] if isinstance(relations, str | Relation) else relations
        chosen = [self[relation] if isinstance(relation, str) else relation for relation in named]
        if not chosen:
            raise AtlasError("no relations were given", "Pass ids, or the result of select().")
        for relation in chosen:
            relation.warn_if_unverified(stacklevel=4)
        return curves_of(chosen, scenario, parse_window(window))

    def diff(self, a: Named, b: Named, *, window: str = "III-IX", **scenario: float | str) -> Difference:
        """A - B in degrees at equal motion, over the motions where both are valid."""
        return difference(*self._curves([a, b], window, scenario))

    def pairwise(self, relations: Iterable[Named], *, window: str = "III-IX", **scenario: float | str) -> "DataFrame":
        """The statistics of `diff` for every pair, one row each."""
        return pairwise_table(self._curves(relations, window, scenario))

    def plot(
        self,
        relations: Iterable[Named],
        ax: "Axes | None" = None,
        *,
        unit: str | None = None,
        sigma: bool = False,
        legend: bool = True,
        window: str = "III-IX",
        **scenario: float | str,
    ) -> "Axes":
        """Draw motion against intensity on `ax`, or on a new figure, in the atlas's styles."""
        from gmice_atlas.figures.plot import plot_curves

        return plot_curves(self, self._curves(relations, window, scenario), ax, unit, sigma, legend)

    def table(self) -> "DataFrame":
        """The catalogue, one row for each relation."""
        import pandas as pd

        return pd.DataFrame(map(relation_row, self.values())).set_index("id")

    def check(self, *sources: str) -> "DataFrame":
        """The audit of the named sources, or of all, one row for each result."""
        import pandas as pd

        chosen = [self.source(name) for name in sources or self.sources]
        return pd.DataFrame(result.record() for result in audit(self, chosen))


def load(project: str | PathLike[str] | None = None) -> Atlas:
    """The bundled catalogue, with the files of `project` (default: the current folder, if it is one) on top."""
    return Atlas(Project.find(None if project is None else fspath(project)))
