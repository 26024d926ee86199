"""Runs a build's jobs on all cores, skipping those whose results are cached."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import Future, ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import suppress
from multiprocessing.context import BaseContext
from typing import TYPE_CHECKING

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.cache import Cache, Inputs, packed, unpacked
from gmice_atlas.files.hashes import Files

if TYPE_CHECKING:
    from gmice_atlas.figures.chart import Chart, HeatMap

Progress = Callable[[str, int, int], None]
MOST_WORKERS = 8


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(50_000)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A killed build must leave no worker behind."""
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)


def draw(chart: "Chart | HeatMap", formats: tuple[str, ...]) -> Files:
    """Imports the plotting libraries in the worker alone."""
    from gmice_atlas.figures.drawing.export import export

    return export(chart, formats)


def _context() -> BaseContext:
    """A fork server loads the plotting libraries once, while the build still computes.

    Only on Linux: macOS's system libraries may crash in a process that was forked after they were loaded.
    """
    if sys.platform == "linux":
        from multiprocessing import forkserver

        forkserver.set_forkserver_preload(["gmice_atlas.publishing.preload"])
        # Its socket lives in the temporary folder, whose path may be too long for one.
        with suppress(OSError):
            forkserver.ensure_running()
            return multiprocessing.get_context("forkserver")
    return multiprocessing.get_context("spawn")


class Pool:
    """Worker processes that start when they are first needed, and may serve several builds."""

    def __init__(self) -> None:
        self._executor: ProcessPoolExecutor | None = None

    def start(self) -> ProcessPoolExecutor:
        if self._executor is None:
            # Python would otherwise import a worker's modules from the current folder first, which may be a project.
            os.environ["PYTHONSAFEPATH"] = "1"
            cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
            self._executor = ProcessPoolExecutor(min(cores, MOST_WORKERS), _context(), _start_worker)
        return self._executor

    def close(self) -> None:
        if self._executor:
            self._executor.shutdown(cancel_futures=True)
        self._executor = None


class Workers:
    def __init__(self, pool: Pool, cache: Cache, progress: Progress) -> None:
        self.cache, self.progress = cache, progress
        self.owner, self.pool = pool, pool.start()
        self.jobs: dict[str, Future[Files]] = {}
        self.unsaved: dict[Future[Files], str] = {}

    def __enter__(self) -> "Workers":
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        if failure:
            # No job may outlive its build's scratch folder.
            self.owner.close()

    def submit(self, inputs: Inputs, job: Callable[..., Files], *arguments: object) -> "Future[Files]":
        """`inputs` is everything that the job's result depends on, beside the code and libraries."""
        key = self.cache.key([job.__name__, *inputs])
        if key not in self.jobs:
            if (stored := self.cache.get(key)) is None:
                self.jobs[key] = self.pool.submit(job, *arguments)
                self.unsaved[self.jobs[key]] = key
            else:
                self.jobs[key] = Future()
                self.jobs[key].set_result(unpacked(stored))
        return self.jobs[key]

    def wait(self, stage: str, futures: Iterable["Future[Files]"]) -> None:
        running = [future for future in dict.fromkeys(futures) if future in self.unsaved]
        if running:
            self.progress(stage, 0, len(running))
        try:
            for done, future in enumerate(as_completed(running), 1):
                self.cache.put(self.unsaved.pop(future), packed(future.result()))
                self.progress(stage, done, len(running))
        except BrokenProcessPool:
            raise AtlasError(
                "a worker process of the build was killed", "Check the free memory, and build again."
            ) from None
