"""A site's figures, each drawn only if the last build did not draw the same one."""

from concurrent.futures import Future

from gmice_atlas.figures.chart import Chart, HeatMap, labels_of
from gmice_atlas.files.cache import Cache, packed, unpacked
from gmice_atlas.files.hashes import Files
from gmice_atlas.files.typefaces import further_fonts
from gmice_atlas.pages.blocks import Figure
from gmice_atlas.publishing.workers import Progress, Workers, wait_for


def _draw(chart: Chart | HeatMap, formats: tuple[str, ...]) -> Files:
    # Only the process that draws needs the plotting libraries.
    from gmice_atlas.figures.drawing.export import export

    return export(chart, formats)


class SiteFigures:
    """`labels` are all the texts in the figures so far."""

    def __init__(self, cache: Cache, workers: Workers) -> None:
        self.cache, self.workers = cache, workers
        self.labels: list[str] = []
        self._key_by_path: dict[str, str] = {}
        # By cache key, each figure's files by suffix.
        self._drawn: dict[str, Files] = {}
        self._being_drawn: dict[str, Future[Files]] = {}

    def add(self, figure: Figure) -> None:
        """Take the figure from the cache, or start to draw it."""
        self.labels += (labels := labels_of(figure.chart))
        key = self.cache.key([repr(figure.chart), *figure.formats, *map(str, further_fonts("".join(labels)))])
        self._key_by_path[figure.path] = key
        if stored := self.cache.get(key):
            self._drawn[key] = unpacked(stored)
        elif key not in self._being_drawn:
            self._being_drawn[key] = self.workers.submit(_draw, figure.chart, figure.formats)

    def files(self, progress: Progress) -> Files:
        """By their paths in the site, once all are drawn."""
        wait_for(self._being_drawn.values(), "Drawing figures", progress)
        for key, job in self._being_drawn.items():
            self._drawn[key] = job.result()
            self.cache.put(key, packed(self._drawn[key]))
        return {
            f"{path}.{suffix}": content
            for path, key in self._key_by_path.items()
            for suffix, content in self._drawn[key].items()
        }
