"""Holds the relations that were fitted in a project against their data as those are now."""

import warnings
from collections.abc import Iterable

from gmice_atlas.errors import AtlasError, Faults
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice


def require_current_fits(catalogue: Catalogue, relations: Iterable[Gmice]) -> None:
    """Raise an error for each source whose data have changed since the fit."""
    faults, stale = Faults(), set()
    for relation in relations:
        if relation.entry.fit and relation.source not in stale:
            # It needs pandas, which a project without a fit is spared.
            from gmice_atlas.analysis.observed.recorded_fits import RecordedFit

            try:
                RecordedFit(catalogue.sources[relation.source], relation).require_current()
            except AtlasError as error:
                faults.add(error)
                stale.add(relation.source)
    faults.raise_any()


def warn_of_stale_fits(catalogue: Catalogue, relations: Iterable[Gmice]) -> None:
    """For what publishes nothing, and so goes on with the equation as it stands."""
    try:
        require_current_fits(catalogue, relations)
    except AtlasError as error:
        warnings.warn(str(error), stacklevel=3)
