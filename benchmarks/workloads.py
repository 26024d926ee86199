"""The inputs of the benchmarks."""

import re
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import typst

from gmice_atlas.project import BUNDLED, BUNDLED_SOURCES, COMPARISONS, SOURCES

PAIRWISE = """
import sys, time, gmice_atlas
atlas = gmice_atlas.load(sys.argv[1])
relations = atlas.select(region="Synthetic")
start = time.perf_counter()
assert len(atlas.pairwise(relations)) == 1000 * 999 // 2
print(time.perf_counter() - start)
"""


def copy_atlas(folder: Path) -> Path:
    for name in ("data", COMPARISONS):
        shutil.copytree(BUNDLED / name, folder / name)
    return folder


def tenfold_atlas(folder: Path) -> Path:
    """Ten copies of every source and comparison.

    A copied comparison draws on its own copy of the sources. The originals that select by query take in all ten,
    so they have ten times the curves and a hundred times the pairs.
    """
    copy_atlas(folder)
    ids = [path.stem for path in BUNDLED_SOURCES.iterdir()]
    any_id = re.compile(rf"(?<!cite: )\b({'|'.join(ids)})\b")
    for copy in range(1, 10):
        own = ", ".join(f"{name}-{copy}" for name in ids)
        for path in [*BUNDLED_SOURCES.iterdir(), *(BUNDLED / COMPARISONS).iterdir()]:
            text = any_id.sub(rf"\1-{copy}", path.read_text("utf-8"))
            text = re.sub(r"(?m)^style: .*\n", "", re.sub(r"(?m)^(label: .*)", rf"\1 copy {copy}", text))
            text = text.replace("select: {", f"select: {{source: [{own}], ")
            (folder / path.parent.relative_to(BUNDLED) / f"{path.stem}-{copy}.yaml").write_text(text, "utf-8")
    return folder


def thousand_relations(folder: Path) -> Path:
    """Lines, two-segment curves and parabolas in both directions, in about the catalogue's proportions."""
    random = np.random.default_rng(0)
    (folder / SOURCES).mkdir(parents=True)
    for index in range(1000):
        a, b, low = random.uniform(-1, 2), random.uniform(2.2, 4), random.integers(2, 6)
        upper = f"I = {a:.3f} + {b:.3f}*log10(PGA)"
        form = {
            0: f"equation: I = {a + 1:.3f} + {b / 2:.3f}*log10(PGA) + 0.4*log10(PGA)^2",
            1: f"equation: log10(PGA) = {a / 4 - 1:.3f} + 0.459*I - 0.014*I^2",
        }.get(index % 20, f"equation: {upper}")
        if index % 3 == 2:
            lower = f"I = {a + 0.8 * b:.3f} + {b / 2:.3f}*log10(PGA)"
            form = f"segments: [{{equation: {lower}, up_to_log_motion: 1.6}}, {{equation: {upper}}}]"
        relation = (
            f"{{measure: PGA, unit: cm/s2, valid: {low}-{low + 4}, sigma: {{value: 0.7, of: intensity}}, {form}}}"
        )
        head = f"format: 1\nlabel: S{index}\nscale: {('MMI', 'MCS')[index % 2]}\nevidence: paper\nregion: Synthetic"
        (folder / SOURCES / f"s{index}.yaml").write_text(f"{head}\nrelations:\n  pga: {relation}\n")
    return folder


def million_pairs(path: Path) -> Path:
    random, size = np.random.default_rng(0), 1_000_000
    x = random.uniform(0.8, 2.8, size)
    columns = {
        "intensity": np.clip(3.5 * x - 0.8 + random.normal(0, 0.7, size), 1, 12).round(1),
        "PGA (cm/s2)": (10**x).round(3),
        "M": random.uniform(4, 7, size).round(1),
        "R (km)": random.uniform(10, 120, size).round(1),
        "site": random.choice(["rock", "soft"], size),
    }
    pd.DataFrame(columns).to_csv(path, index=False)
    return path


def long_manual(path: Path) -> Path:
    """173 pages of prose that all name intensity and motion, four of them with a relation."""
    pages = ["Maps of intensity and PGA follow. #lorem(600)"] * 173
    for page in (20, 60, 100, 140):
        pages[page] += f' $ I = 1.{page} + 2.5 log "PGA" $'
    path.write_bytes(typst.compile("\n#pagebreak()\n".join(pages).encode(), ignore_system_fonts=True))
    return path


def hazard_curves(path: Path) -> Path:
    """100,000 sites of 40 levels in OpenQuake's layout. Their curves bend, start at a probability of 1, or end at 0."""
    random, size, levels = np.random.default_rng(0), 100_000, np.geomspace(0.002, 3, 40)
    u = np.log(levels / 10 ** random.uniform(-1.5, -0.2, (size, 1))).clip(-6)
    poes = -np.expm1(-50 / 475 * np.exp(-2.2 * u - 0.15 * u**2)) * (u < 3.5)
    places = np.column_stack([random.uniform(19, 29, size), random.uniform(34, 42, size), np.zeros(size)])
    header = ",".join(["lon", "lat", "depth", *(f"poe-{level:.7f}" for level in levels)])
    remark = "#,\"generated_by='made up', kind='mean', investigation_time=50.0, imt='PGA'\""
    formats = ["%.5f"] * 3 + ["%.6E"] * len(levels)
    np.savetxt(path, np.hstack([places, poes]), formats, ",", header=f"{remark}\n{header}", comments="")
    return path
