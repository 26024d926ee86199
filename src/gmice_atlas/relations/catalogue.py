"""All the sources of a project, and their relations by id."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from os import PathLike
from pathlib import Path
from statistics import median
from typing import get_args

import numpy as np
import pydantic

from gmice_atlas.errors import AtlasError, Faults, UnknownIdError, not_among, quoted, suggest
from gmice_atlas.files.bibliography import Bibliography
from gmice_atlas.files.cache import ObjectCache, users_cache
from gmice_atlas.files.yaml_reader import yaml_text
from gmice_atlas.grouping import collected, grouped, several
from gmice_atlas.project import BUNDLED_SOURCES, SOURCES, Project, is_bundled_source, yaml_files
from gmice_atlas.relations.conditions.regions import is_named_in
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.misreadings import warn_of_misreadings
from gmice_atlas.relations.scales import parse_scale
from gmice_atlas.relations.scatter import is_usable
from gmice_atlas.relations.schema.relation_keys import Evidence
from gmice_atlas.relations.source import Source

CHECKED_EVIDENCE = ("paper", "abstract", "secondary", "own-fit")
Choice = str | Iterable[str] | None


def _read(path: Path, bibliography: Bibliography, cache: ObjectCache) -> Source:
    read = partial(Source, path, bibliography, text := yaml_text(path))
    source = cache.value(["source", path.stem, text], read)
    source.document.path = path
    # Reading it again gives the error for a reference that has been removed since.
    return source if not source.cite or source.cite in bibliography else read()


class Catalogue(Mapping[str, Gmice]):
    def __init__(
        self,
        project: Project,
        sources: Iterable[Source] | None = None,
        tolerant: bool = False,
        withheld: Mapping[str, Source] | None = None,
    ) -> None:
        """`sources` stands in for the project's files. If `tolerant`, a file with errors goes to `broken`.

        The `withheld` sources are left out, and are only suggested for a misspelt id.
        """
        self.cache = users_cache(np.__version__, pydantic.VERSION)
        self.project, self.withheld = project, withheld or {}
        self.bibliography = Bibliography(project.bibliographies)
        self.sources = {source.id: source for source in sources or ()}
        self.broken: dict[str, AtlasError] = {}
        for name, path in project.merged_files(SOURCES, self.broken).items() if sources is None else ():
            if name in self.withheld:
                continue
            keeper = self.cache if is_bundled_source(path) else ObjectCache()
            try:
                self.sources[name] = _read(path, self.bibliography, keeper)
            except AtlasError as error:
                self.broken[name] = error
        if self.cache.has_grown:
            self.cache.prune()
        if not tolerant:
            self.raise_broken(self.broken)
        self._relations = {r.id: r for source in self.sources.values() for r in source.relations.values()}
        if sources is None:
            self._assume_sigmas()

    @classmethod
    def of(cls, folder: str | PathLike[str] | None) -> "Catalogue":
        """That of the project in `folder`; by default of the current folder if it is one, else the bundled one."""
        return cls(Project.find(None if folder is None else Path(folder)))

    def with_sources(self, guests: Sequence[Source]) -> "Catalogue":
        """A copy that also holds these sources, whose ids are not yet taken."""
        if not guests:
            return self
        catalogue = Catalogue(self.project, [*self.sources.values(), *guests], withheld=self.withheld)
        catalogue._assume_sigmas()
        return catalogue

    def _assume_sigmas(self) -> None:
        """By the bundled sources, so that no draft changes another relation's results, unless they have none."""
        usual = _median_sigmas(self.values()) | _median_sigmas(self.literature.values())
        for relation in self.values():
            relation.links.assumed_sigma = usual.get(relation.family)

    def raise_broken(self, names: Iterable[str]) -> None:
        """The errors of those of these sources that could not be read."""
        faults = Faults()
        for name in names:
            if name in self.broken:
                faults.add(self.broken[name])
        faults.raise_any()

    def measure(self, name: str) -> Measure:
        """A usual measure, or one that some source declares."""
        return Measure.parse(name, [measure for source in self.sources.values() for measure in source.measures])

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {len(self)} relations from {len(self.sources)} sources>"

    def __iter__(self) -> Iterator[str]:
        return iter(self._relations)

    def __len__(self) -> int:
        return len(self._relations)

    def __getitem__(self, relation_id: str) -> Gmice:
        if relation_id in self._relations:
            return self._relations[relation_id]
        source_id, _, name = str(relation_id).partition("/")
        if source_id not in self.sources:
            known = [*self, *(each.id for source in self.withheld.values() for each in source.relations.values())]
            raise UnknownIdError(f"unknown relation {quoted(relation_id)}", suggest(str(relation_id), known))
        source = self.sources[source_id]
        if not source.relations:
            raise UnknownIdError(f"the relations of {source_id} are missing", "Choose another source.")
        if name.lower().startswith("sa") and (periods := _periods(source.relations.values())):
            mend = f"It has SA at {periods}: {', '.join(r.id for r in source.relations.values() if r.quantity.period)}."
        else:
            mend = f"It has: {', '.join(relation.id for relation in source.relations.values())}."
        raise UnknownIdError(f"unknown relation {quoted(relation_id)}", mend)

    def warn_of_misreadings(self, names: Iterable[str]) -> None:
        """For these relations or whole sources, as far as they are the project's own."""
        by_source = grouped(names, lambda name: name.partition("/")[0])
        for source in (self.sources[name] for name in by_source if not self.sources[name].is_bundled):
            warn_of_misreadings(source, None if source.id in by_source[source.id] else by_source[source.id])

    def source(self, source_id: str) -> Source:
        """The one of that id, or an error that suggests the nearest."""
        if source_id not in self.sources:
            raise UnknownIdError(
                f"unknown source {quoted(source_id)}", suggest(source_id, [*self.sources, *self.withheld])
            )
        return self.sources[source_id]

    def source_of(self, name: str) -> Source:
        """The source that a relation id or a source id names."""
        return self.source(self[name].source if "/" in name else name)

    @cached_property
    def own_ids(self) -> list[str]:
        """Of the sources that the project itself holds."""
        return [name for name in self.project.own_files(SOURCES, {}) if name in self.sources]

    @property
    def own_sources(self) -> list[Source]:
        """Those that the project itself holds."""
        return [self.sources[name] for name in self.own_ids]

    @property
    def is_whole(self) -> bool:
        """Whether the project is the atlas or a copy of it, as against a few sources on top of the bundled ones."""
        return 2 * len(self.own_sources) > len(self.sources)

    @cached_property
    def literature(self) -> "Catalogue":
        """The bundled sources, or a project's replacements for them."""
        names = yaml_files(BUNDLED_SOURCES)
        return Catalogue(self.project, [s for s in self.sources.values() if s.id in names])

    def select(
        self,
        measure: Choice = None,
        region: Choice = None,
        scale: Choice = None,
        evidence: Choice = CHECKED_EVIDENCE,
        source: Choice = None,
    ) -> list[Gmice]:
        """The relations that match every filter, as in `Atlas.select`, but never those of a neighbouring region."""
        chosen = list(self.values())
        if source:
            sources = {self.source(name).id for name in several(source)}
            chosen = [relation for relation in chosen if relation.source in sources]
        if measure:
            matching = {r.id for name in several(measure) for r in self._of_measure(chosen, name)}
            chosen = [relation for relation in chosen if relation.id in matching]
        if region:
            chosen = [r for r in chosen if any(is_named_in(place, r.region) for place in several(region))]
        if scale:
            scales = {parse_scale(name).name for name in several(scale)}
            chosen = [relation for relation in chosen if relation.scale in scales]
        kinds = several(evidence or None)
        for kind in kinds:
            if kind not in get_args(Evidence):
                raise not_among("evidence", kind, get_args(Evidence))
        return [relation for relation in chosen if not kinds or relation.evidence in kinds]

    def _of_measure(self, relations: list[Gmice], name: str) -> list[Gmice]:
        if name.upper() == "SA":
            return [relation for relation in relations if relation.quantity.period]
        measure = self.measure(name)
        matching = [relation for relation in relations if relation.quantity == measure]
        if measure.period and not matching:
            periods = _periods(relations) or "no period"
            raise UnknownIdError(f"no selected source has {measure}", f"They have SA at {periods}.")
        return matching


def _median_sigmas(relations: Iterable[Gmice]) -> dict[str, float]:
    """By family of scales, of the σ of intensity that can be the scatter of observations. Rounded, as it is shown."""
    usable = collected(
        (relation.family, float(sigma))
        for relation in relations
        for sigma in relation.sigmas
        if relation.enters_statistics and sigma.of == "intensity" and is_usable(sigma, sigma.value, relation.family)
    )
    return {family: round(median(sigmas), 2) for family, sigmas in usable.items()}


def _periods(relations: Iterable[Gmice]) -> str:
    periods = sorted({relation.quantity.period for relation in relations if relation.quantity.period})
    return ", ".join(map(str, periods)) + " s" if periods else ""
