"""What a command says of the relations that it uses."""

from collections.abc import Iterable

from gmice_atlas.analysis.stale_fits import warn_of_stale_fits
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.gmice import Gmice


def warn_of_using(catalogue: Catalogue, relations: Iterable[Gmice]) -> None:
    """Which are unverified, which may be misread, and which no longer follow from their data."""
    used = distinct(relations)
    for relation in used:
        relation.warn_if_unverified()
    catalogue.warn_of_misreadings(relation.id for relation in used)
    warn_of_stale_fits(catalogue, used)
