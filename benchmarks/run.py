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

# What was measured, the result, the target, and whether it is met.
Row = tuple[str, str, str, bool]
# A relation that few figures show, a middling one, and the one that the most figures show.
# Then the reference of that last one.
EDITS = (
    ("a coefficient of bilal2014/sa0.3", "relations/bilal2014.yaml", "3.404", "3.414"),
    ("a coefficient of faenza2010/pgv", "relations/faenza2010.yaml", "2.35", "2.36"),
    ("a coefficient of wald1999/pga", "relations/wald1999.yaml", "3.66*", "3.67*"),
    ("the reference of wald1999", "references.bib", "557--564", "557--565"),
)


class Benchmarks:
    def __init__(self, scratch: Path, peer: str) -> None:
        self.scratch, self.peer = scratch, peer
        self.atlas = workloads.copy_atlas(scratch / "atlas")
        self.cold: Callable[[], Run] = cache(lambda: self._build(self.atlas, "out"))

    def _build(self, project: Path, out: str, times: int = 1, formats: str = "html,pdf") -> Run:
        options = ("--engine", "pandoc", "--format", formats)
        return median_run(times, ATLAS, "build", *options, "--project", project, "--out", project / out)

    def build(self) -> Iterator[Row]:
        cold = self.cold()
        yield "Cold build", _both(cold), "30 s, 1 GB a process", cold.seconds < 30 and cold.megabytes < 1024
        again = self._build(self.atlas, "out", 5).seconds
        share = again / cold.seconds
        yield "Rebuild, no change", f"{again:.2f} s, {share:.1%} of cold", "1 s, 3 %", again < 1 and share < 0.03
        self._build(self.atlas, "out", 1, "html")
        for edited, file, old, new in EDITS:
            path = self.atlas / "data" / file
            text, times = path.read_text("utf-8"), []
            assert old in text
            # A build keeps only the results that it used, so undoing the edit is as much work as making it.
            for number in (new, old, new):
                path.write_text(text.replace(old, number), "utf-8")
                times.append(self._build(self.atlas, "out", 1, "html").seconds)
            share = (seconds := statistics.median(times)) / cold.seconds
            yield f"HTML rebuild, {edited}", f"{seconds:.1f} s, {share:.0%} of cold", "15 %", share < 0.15
        self._build(self.atlas, "clean", 1, "html")
        same = _contents(self.atlas / "out" / "site") == _contents(self.atlas / "clean" / "site")
        yield "That rebuild against a clean build", "identical" if same else "different", "identical", same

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
        yield "`--watch`, an edit in a new project, site and PDF", f"{seconds:.2f} s", "1.5 s", seconds < 1.5

    def commands(self) -> Iterator[Row]:
        for arguments in (["convert", "wald1999/pga", "100"], ["list"], ["--help"]):
            seconds = median_run(11, ATLAS, *arguments).seconds
            yield f"`{arguments[0]}`", f"{seconds:.2f} s", "0.5 s", seconds < 0.5

    def conversions(self) -> Iterator[Row]:
        script = Path(__file__).with_name("conversions.py")
        ours, theirs = (
            json.loads(each.output) for each in (run(sys.executable, script), run(self.peer, script, "usgs"))
        )
        for to, own, peer in zip(("intensity", "motion"), ours, theirs, strict=True):
            result = f"{own:.2f} s against {peer:.2f} s, {peer / own:.1f} times as fast"
            yield f"10 million conversions to {to}", result, "twice as fast as WGRW12", peer >= 2 * own

    def pairs(self) -> Iterator[Row]:
        found = run(sys.executable, "-c", workloads.PAIRWISE, workloads.thousand_relations(self.scratch / "thousand"))
        seconds = float(found.output)
        result = f"{seconds:.1f} s ({found.seconds:.1f} s with loading the files), {found.megabytes:.0f} MB"
        yield "All pairs of 1,000 relations", result, "5 s, 1 GB", seconds < 5 and found.megabytes < 1024

    def score(self) -> Iterator[Row]:
        found = run(ATLAS, "score", "--json", workloads.million_pairs(self.scratch / "million.csv"))
        work = f"`score`, a million pairs, {len(json.loads(found.output)['relations'])} relations"
        yield work, _both(found), "20 s, 2 GB", found.seconds < 20 and found.megabytes < 2048

    def hazard(self) -> Iterator[Row]:
        ids = ("wald1999/pga", "atkinson2007/pga", "worden2012/pga", "caprio2015/pga", "faenza2010/pga")
        curves = workloads.hazard_curves(self.scratch / "curves.csv")
        found = run(ATLAS, "hazard", curves, "--json", "--relation", *ids)
        assert found.output.count('"poe"') == 100_000 * 5 * 5
        work = "`hazard --json`, 100,000 sites of 40 levels, 5 relations, 5 intensities"
        yield work, _both(found), "10 s, 1 GB", found.seconds < 10 and found.megabytes < 1024

    def draft(self) -> Iterator[Row]:
        manual = workloads.long_manual(self.scratch / "manual.pdf")
        ours, theirs = median_run(5, ATLAS, "draft", manual, "--json"), median_run(5, "pdftotext", manual, "-")
        assert len(json.loads(ours.output)["equations"]) == 4
        factor = ours.seconds / theirs.seconds
        yield (
            "`draft`, a 173-page manual",
            f"{ours.seconds:.1f} s, {factor:.1f} times pdftotext",
            "8 times",
            factor <= 8,
        )

    def scaling(self) -> Iterator[Row]:
        cold, large = self.cold(), self._build(workloads.tenfold_atlas(self.scratch / "tenfold"), "out")
        factor = large.seconds / cold.seconds
        yield (
            "Ten times the sources and comparisons",
            f"{_both(large)}, {factor:.1f} times cold",
            "12 times, 2 GB",
            factor <= 12 and large.megabytes < 2048,
        )


def _both(found: Run) -> str:
    return f"{found.seconds:.1f} s, {found.megabytes:.0f} MB"


def _contents(folder: Path) -> dict[Path, bytes]:
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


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
    print("| Work | Measured | Target | Met |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        benchmarks = Benchmarks(Path(scratch), options.peer)
        for name in chosen:
            for *cells, met in getattr(benchmarks, name)():
                print(f"| {' | '.join(cells)} | {'yes' if met else '**no**'} |", flush=True)


if __name__ == "__main__":
    main()
