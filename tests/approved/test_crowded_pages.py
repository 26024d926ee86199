"""Comparisons of many curves, and of curves that can hardly be compared."""

import pytest
from outlines import chart_outline
from world import ALPHA, alone, cells, ladder, matching, source

from gmice_atlas.pages.blocks import Figure, Table

DOUBTFUL = {f"d{k}": source(f"D{k}", f"I = 3*log10(PGA) + {k}", doubtful="A guess.") for k in range(3)}
UNKNOWN = {f"u{k}": source(f"U{k}", f"I = {3 + k / 5}*log10(PGA)", "not stated") for k in range(3)}
DATED = {f"y{1980 + 10 * k}": source(f"Y{k}", f"I = 3*log10(PGA) + {(0.9, 0.7, 0.2, 0.1)[k]}") for k in range(4)}
# By name: the sources, and the comparison's other keys.
CASES = {
    "ten sources": (ladder(10), {}),
    "ten sources and a subject": (ladder(10), {"reference": "s3/pga", "highlight": "s7", "views": ["overlay"]}),
    "all doubtful": (DOUBTFUL, {"views": ["differences"]}),
    "no range known": (UNKNOWN, {"views": ["differences"]}),
    "subject apart": (
        {"far": source("Far", valid="X-XII")} | DATED,
        {"reference": "far/pga", "views": ["differences"]},
    ),
    "a trend": (DATED, {"views": ["years"], "motions": [20, 500], "width": 120}),
}


@pytest.mark.parametrize("case", CASES)
def test_page(world, snapshot, monkeypatch, case):
    """As in the atlas itself, where no source is the project's own."""
    sources, keys = CASES[case]
    ids = world.add(**sources)
    monkeypatch.setattr("gmice_atlas.project.Project.is_bundled", "reference" not in keys)
    with alone():
        chosen = {"select": matching(ids)} if "ten" in case else {"relations": ids}
        page = world.page(marked=[ALPHA], **chosen, **keys)
    lines = [*page.findings, *page.remarks]
    for block in (block for section in (page.lead, *page.sections) for block in section.blocks):
        if isinstance(block, Figure):
            lines += [block.caption, chart_outline(block.chart) if "ten" in case or "trend" in case else ""]
        elif isinstance(block, Table):
            lines += [
                block.caption,
                *block.notes,
                *(" | ".join(row) for row in cells(block)[:3]),
                f"{len(block.rows)} rows",
            ]
        else:
            lines.append(block)
    assert "\n".join(filter(None, lines)) == snapshot
