"""A fit as users of the library get it: its numbers, and the conversions of a relation."""

from dataclasses import dataclass
from typing import Any

from gmice_atlas.analysis.observed.fitting import Fit, TwoSegmentFit
from gmice_atlas.authoring.fitted_entry import source_of
from gmice_atlas.relation import Relation


@dataclass(frozen=True)
class Fitted(Fit):
    """`Atlas` takes it wherever it takes a relation. It is valid over the degrees of its data."""

    @property
    def _relation(self) -> Relation:
        (gmice,) = source_of(self).relations.values()
        return Relation(gmice)

    def intensity(self, *arguments: Any, **keywords: Any) -> Any:
        """As `Relation.intensity`."""
        return self._relation.intensity(*arguments, **keywords)

    def motion(self, *arguments: Any, **keywords: Any) -> Any:
        """As `Relation.motion`."""
        return self._relation.motion(*arguments, **keywords)

    def in_range(self, *arguments: Any, **keywords: Any) -> Any:
        """As `Relation.in_range`."""
        return self._relation.in_range(*arguments, **keywords)

    def exceedance(self, *arguments: Any, **keywords: Any) -> Any:
        """As `Relation.exceedance`."""
        return self._relation.exceedance(*arguments, **keywords)


@dataclass(frozen=True, kw_only=True)
class FittedSegments(Fitted, TwoSegmentFit):
    """The same with two segments."""


def usable(fit: Fit) -> Fitted:
    """The fit with those methods."""
    return (FittedSegments if isinstance(fit, TwoSegmentFit) else Fitted)(**vars(fit))
