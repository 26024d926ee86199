"""Prints the table of docs/performance.md. Name benchmarks to run only those."""

import argparse
import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

import workloads
from measure import ATLAS, Run, median_run, run

# What was measured, and the result.
Row = tuple[str, str]


class Benchmarks:
    def __init__(self, scratch: Path, peer: str) -> None:
        self.scratch, self.peer = scratch, peer
        self.atlas = workloads.copy_atlas(scratch / "atlas")
        self.cold: Callable[[], Run] = cache(lambda: self._build(self.atlas, "out"))

    def _build(self, project: Path, out: str, times: int = 1) -> Run:
        return median_run(times, ATLAS, "build", "--engine", "pandoc", "--project", project, "--out", project / out)

    def build(self) -> Iterator[Row]:
        yield "Cold build", _both(self.cold())
        yield "Rebuild, no change", f"{self._build(self.atlas, 'out', 5).seconds:.1f} s"
        path = self.atlas / "data/relations/wald1999.yaml"
        path.write_text(path.read_text("utf-8").replace("3.66*", "3.67*"), "utf-8")
        yield "Rebuild, one coefficient changed", f"{self._build(self.atlas, 'out').seconds:.1f} s"

    def watch(self) -> Iterator[Row]:
        project = self.scratch / "mine"
        run(ATLAS, "init", project)
        path, times = project / "data/relations/draft.yaml", []
        command = [ATLAS, "build", "--engine", "pandoc", "--watch"]
        with subprocess.Popen(
            command, cwd=project, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
        ) as watcher:
            assert watcher.stdout
            builds = (line for line in watcher.stdout if line.startswith("Built"))
            next(builds)
            for step in range(5):
                start = time.perf_counter()
                path.write_text(path.read_text("utf-8").replace(f"3.3{2 + step}*", f"3.3{3 + step}*"), "utf-8")
                next(builds)
                times.append(time.perf_counter() - start)
            watcher.terminate()
        seconds = statistics.median(times)
        yield "`build --watch`, an edit in a new project", f"{seconds:.1f} s"

    def commands(self) -> Iterator[Row]:
        yield "`convert`, one value", f"{median_run(11, ATLAS, 'convert', 'wald1999/pga', '100').seconds:.1f} s"

    def conversions(self) -> Iterator[Row]:
        script = Path(__file__).with_name("conversions.py")
        ours, theirs = (
            json.loads(each.output) for each in (run(sys.executable, script), run(self.peer, script, "usgs"))
        )
        for to, own, peer in zip(("intensity", "motion"), ours, theirs, strict=True):
            result = f"{own:.2f} s against {peer:.2f} s for WGRW12"
            yield f"10 million conversions to {to}", result

    def pairs(self) -> Iterator[Row]:
        found = run(sys.executable, "-c", workloads.PAIRWISE, workloads.thousand_relations(self.scratch / "thousand"))
        seconds = float(found.output)
        result = f"{seconds:.1f} s ({found.seconds:.1f} s with loading the files), {found.megabytes:.0f} MB"
        yield "All pairs of 1,000 relations", result

    def score(self) -> Iterator[Row]:
        found = run(ATLAS, "score", "--json", workloads.million_pairs(self.scratch / "million.csv"))
        work = f"`score`, a million pairs, {len(json.loads(found.output)['relations'])} relations"
        yield work, _both(found)

    def hazard(self) -> Iterator[Row]:
        ids = ("wald1999/pga", "atkinson2007/pga", "worden2012/pga", "caprio2015/pga", "faenza2010/pga")
        curves = workloads.hazard_curves(self.scratch / "curves.csv")
        found = run(ATLAS, "hazard", curves, "--json", "--relation", *ids)
        assert found.output.count('"poe"') == 100_000 * 5 * 5
        work = "`hazard --json`, 100,000 sites of 40 levels, 5 relations, 5 intensities"
        yield work, _both(found)

    def draft(self) -> Iterator[Row]:
        manual = workloads.long_manual(self.scratch / "manual.pdf")
        ours, theirs = median_run(5, ATLAS, "draft", manual, "--json"), median_run(5, "pdftotext", manual, "-")
        assert len(json.loads(ours.output)["equations"]) == 4
        factor = ours.seconds / theirs.seconds
        yield "`draft`, a 173-page manual", f"{ours.seconds:.1f} s, {factor:.1f} times pdftotext"

    def scaling(self) -> Iterator[Row]:
        cold, large = self.cold(), self._build(workloads.tenfold_atlas(self.scratch / "tenfold"), "out")
        factor = large.seconds / cold.seconds
        yield "Ten times the sources and comparisons", f"{_both(large)}, {factor:.1f} times the cold build"


def _both(found: Run) -> str:
    return f"{found.seconds:.1f} s, {found.megabytes:.0f} MB"


def main() -> None:
    names = ["build", "watch", "commands", "conversions", "pairs", "score", "hazard", "draft", "scaling"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peer", required=True, help="a Python that has esi-utils-gmice")
    parser.add_argument("only", nargs="*", help=", ".join(names))
    options = parser.parse_args()
    if set(options.only) - set(names):
        parser.error(f"choose from {', '.join(names)}")
    chosen = options.only or names
    if "draft" in chosen and not shutil.which("pdftotext"):
        parser.error("draft is timed against pdftotext; install Poppler (poppler-utils on Debian)")
    print("| Work | Measured |\n|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        benchmarks = Benchmarks(Path(scratch), options.peer)
        for name in chosen:
            for work, result in getattr(benchmarks, name)():
                print(f"| {work} | {result} |", flush=True)


if __name__ == "__main__":
    main()
