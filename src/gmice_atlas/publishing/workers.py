"""The processes in which a build draws its figures and renders its pages."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import Future, ProcessPoolExecutor, as_completed
from contextlib import contextmanager
from typing import Any, TypeVar

from gmice_atlas.errors import AtlasError

T = TypeVar("T")
# Is told a stage's name, how many of its steps are done, and how many it has.
Progress = Callable[[str, int, int], None]
MOST_PROCESSES = 8


def usable_cores() -> int:
    """How many worker processes this machine can keep busy, up to MOST_PROCESSES."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, MOST_PROCESSES)


class Workers:
    """Runs jobs in `count` processes, which start at the first job and may serve several builds.

    With a count of 1, each job runs at once in this process.
    """

    def __init__(self, count: int) -> None:
        if count < 1:
            raise AtlasError(f"a build cannot use {count} processes", "Give 1 or more.")
        self.count = count
        self._pool: ProcessPoolExecutor | None = None

    def submit(self, job: Callable[..., T], *arguments: object) -> Future[T]:
        """The future result of `job(*arguments)`."""
        if self.count == 1:
            finished: Future[T] = Future()
            finished.set_result(job(*arguments))
            return finished
        with _safe_path():
            self._pool = self._pool or ProcessPoolExecutor(
                self.count, multiprocessing.get_context("spawn"), _prepare_worker
            )
            return self._pool.submit(job, *arguments)

    def close(self) -> None:
        """Drop the jobs that have not begun, and wait for the others."""
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
        self._pool = None


def wait_for(jobs: Collection[Future[Any]], stage: str, progress: Progress) -> None:
    """Return when all are done, or raise the first one's error."""
    if jobs:
        progress(stage, 0, len(jobs))
    for done, job in enumerate(as_completed(jobs), 1):
        job.result()
        progress(stage, done, len(jobs))


@contextmanager
def _safe_path() -> Iterator[None]:
    """Python would otherwise import a new worker's modules from the current folder first, which may be a project."""
    before = os.environ.get("PYTHONSAFEPATH", "")
    os.environ["PYTHONSAFEPATH"] = "1"
    try:
        yield
    finally:
        os.environ["PYTHONSAFEPATH"] = before


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A killed build must leave no worker behind."""
    parent = multiprocessing.parent_process()
    assert parent
    parent.join()
    os._exit(1)
