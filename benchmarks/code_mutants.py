"""Plant a seeded sample of faults in the code, one at a time, and print those that the tests let through.

The tests run once to record which lines each reaches. Each mutant then meets those that reach it, in a copy of the
project: your own files are never changed.
"""

import argparse
import multiprocessing
import os
import random
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from importlib.util import cache_from_source
from pathlib import Path
from queue import Queue

import coverage
import pytest
from mutant_source import PACKAGE, Mutable, Mutant, changed_lines, is_left_out

FULL_SAMPLE, SAMPLE_OF_A_CHANGE = 400, 100
# With --since, no mutant is started this long after the first.
SECONDS_FOR_A_CHANGE = 600
# A mutant that no test has caught by then counts as a survivor.
SECONDS_FOR_A_MUTANT = 45
# A test that takes longer hangs, which counts as a failure. The slowest takes a third of this.
SECONDS_FOR_A_TEST = 35
COPIED = ("src", "tests", "benchmarks", "comparisons", "data", "docs", "pages", "templates", ".github", ".ci")
PYTEST = ["--ignore=tests/builds", "-p", "no:cacheprovider", "--snapshot-warn-unused", "--assert=plain"]
LIBRARIES = ["pytest", "hypothesis", "pandas", "scipy.stats", "scipy.spatial", "matplotlib.figure", "typer", "jinja2"]


def copy_project(folder: Path) -> Path:
    for name in COPIED:
        shutil.copytree(name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for path in filter(Path.is_file, Path().iterdir()):
        shutil.copy(path, folder)
    return folder


class Reach:
    """Which tests reach which lines, and how long each takes."""

    def __init__(self, copy: Path) -> None:
        options = ["--numprocesses=auto", f"--cov={PACKAGE}", "--cov-context=test", "--cov-report=", "--durations=0"]
        run = subprocess.run(
            [sys.executable, "-m", "pytest", *PYTEST, *options, "--durations-min=0", "-rfE"],
            cwd=copy,
            env=os.environ | {"PYTHONPATH": str(copy / "src")},
            capture_output=True,
            text=True,
        )
        if run.returncode:
            sys.exit(f"{run.stdout[-3000:]}{run.stderr}\nThe tests must pass before their mutants mean anything.")
        self.seconds = {test: float(s) for s, test in re.findall(r"^([\d.]+)s call +(.+)$", run.stdout, re.MULTILINE)}
        self.copy, self.data = copy, coverage.CoverageData(copy / ".coverage")
        self.data.read()

    def tests(self, mutant: Mutant) -> list[str]:
        """Quickest first, but for the approved outputs, which catch most."""
        by_line = self.data.contexts_by_lineno(str(self.copy / mutant.path))

        def reaching(lines: Iterable[int]) -> set[str]:
            return {context for line in lines for context in by_line.get(line, ()) if context}

        contexts = reaching(mutant.lines) or reaching(mutant.function_lines) or reaching(by_line)
        # A shared fixture is recorded for the first test of a file alone.
        files = {context.partition("::")[0] for context in contexts if context.endswith("|setup")}
        found = [test for test in self.seconds if f"{test}|run" in contexts or test.partition("::")[0] in files]
        return sorted(found, key=lambda test: self.seconds[test] / (10 if "/approved/" in test else 1))


class Chosen:
    """A pytest plugin that runs these tests alone, in this order."""

    def __init__(self, tests: list[str]) -> None:
        self.tests = tests

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        by_id = {item.nodeid: item for item in items}
        items[:] = [by_id[test] for test in self.tests if test in by_id]

    def pytest_runtest_setup(self) -> None:
        signal.alarm(SECONDS_FOR_A_TEST)


def run_tests(copy: Path, tests: list[str]) -> None:
    os.chdir(copy)
    sys.path.insert(0, str(copy / "src"))
    os.environ["PYTHONPATH"] = str(copy / "src")
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    files = dict.fromkeys(test.partition("::")[0] for test in tests)
    os._exit(pytest.main([*PYTEST, "--exitfirst", "--tb=no", f"--basetemp={copy / 'tmp'}", *files], [Chosen(tests)]))


def outcome(mutant: Mutant, tests: list[str], copy: Path) -> str:
    if not tests:
        return "not reached"
    path = copy / mutant.path

    def put(code: str) -> None:
        path.write_text(code, "utf-8")
        # Python would take a file of the same size, written in the same second, for the one that it has compiled.
        Path(cache_from_source(str(path))).unlink(missing_ok=True)

    put(mutant.code)
    process = multiprocessing.get_context("forkserver").Process(target=run_tests, args=(copy, tests))
    process.start()
    process.join(SECONDS_FOR_A_MUTANT)
    status = process.exitcode
    process.kill()
    process.join()
    put(mutant.original)
    # 2 is an error while a test file is imported.
    if status in (1, 2, -signal.SIGALRM):
        return "killed"
    return {0: "survived", None: "timed out"}.get(status, f"ended with status {status}")


def sample(since: str | None, size: int, seed: int) -> tuple[list[Mutant], int]:
    """Also the number of mutants that it is drawn from."""
    lines = changed_lines(since) if since else dict.fromkeys(PACKAGE.rglob("*.py"))
    if since and (left_out := [str(path) for path in lines if is_left_out(path)]):
        print("Changed, but not mutated:", *left_out, sep="\n  ")
    modules = [Mutable(path, lines[path]) for path in sorted(lines) if not is_left_out(path)]
    changes = [(module, change) for module in modules for change in module.changes]
    drawn = random.Random(seed).sample(changes, min(size, len(changes)))
    return [module.mutant(change) for module, change in drawn], len(changes)


def outcomes(mutants: list[Mutant], folder: Path, seconds: float) -> Counter[str]:
    """Survivors are printed as they are found."""
    reach, copies = Reach(copy_project(folder / "0")), Queue()
    copies.put(reach.copy)
    deadline = time.monotonic() + seconds
    for number in range(1, min(os.cpu_count() or 1, 8)):
        copies.put(copy_project(folder / str(number)))

    def attempt(mutant: Mutant, tests: list[str]) -> str:
        if time.monotonic() > deadline:
            return "not run"
        found = outcome(mutant, tests, copy := copies.get())
        copies.put(copy)
        if found != "killed":
            print(f"{found}: {mutant}", flush=True)
        return found

    with ThreadPoolExecutor(copies.qsize()) as threads:
        return Counter(threads.map(attempt, mutants, map(reach.tests, mutants)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--since", metavar="COMMIT", help="only the lines changed since then")
    parser.add_argument("--size", type=int)
    parser.add_argument("--seed", type=int, default=0)
    asked = parser.parse_args()
    seconds = SECONDS_FOR_A_CHANGE if asked.since else float("inf")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    multiprocessing.set_forkserver_preload(["__main__", *LIBRARIES])
    mutants, total = sample(asked.since, asked.size or (SAMPLE_OF_A_CHANGE if asked.since else FULL_SAMPLE), asked.seed)
    with tempfile.TemporaryDirectory() as folder:
        counts = outcomes(mutants, Path(folder).resolve(), seconds) if mutants else Counter()
    print(f"\nA sample of {len(mutants)} from {total} mutants, seed {asked.seed}:", end=" ")
    print(", ".join(f"{count} {name}" for name, count in counts.most_common()) or "nothing to do")


if __name__ == "__main__":
    main()
