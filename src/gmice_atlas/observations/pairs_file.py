"""The pairs as a table that reads back to the same scores."""

from collections.abc import Iterable
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.files.writing import csv_text
from gmice_atlas.observations.pairing import Pairs
from gmice_atlas.relations.conditions.kinds import DEPTH, DISTANCES, MAGNITUDES
from gmice_atlas.relations.conditions.known import COMPONENT, REGION, component_column
from gmice_atlas.relations.conditions.sites import SITE_KEYS
from gmice_atlas.relations.measures import Measure


def pairs_csv(pairs: Pairs, measures: Iterable[Measure], scale: str | None) -> str:
    """Numbers keep every digit. A row of a table that names no report gets the report's number."""
    frame = pairs.frame
    report = frame["report"].mask(frame["report"] == "", (frame["report_number"] + 1).astype(str))
    stated = f" ({scale})" if scale and scale != NOT_STATED else ""
    names = {"event": "earthquake", "code": "station", "report": "report", "separation": "separation (km)"}
    names |= {"intensity": f"intensity{stated}"} | {str(measure): f"{measure} ({measure.unit})" for measure in measures}
    facts = (*MAGNITUDES, *DISTANCES, DEPTH, *SITE_KEYS, REGION, "lat", "lon")
    names |= {name: f"{name} (km)" if name in (*DISTANCES, DEPTH) else name for name in facts if name in frame}
    names |= {name: COMPONENT for name in [component_column(pairs.measures[0])] if name in frame}
    table = frame.assign(report=report).reindex(columns=list(names))
    columns = (table[name].astype(object).where(table[name].notna(), "").map(str) for name in names)
    return csv_text(names.values(), zip(*columns, strict=True))


def check_pairs_path(path: Path | None, inputs: Iterable[Path]) -> None:
    """In a folder of observations, the pairs would be read with them the next time."""
    if path and any(path.resolve().is_relative_to(given.resolve()) for given in inputs):
        raise AtlasError("the pairs would be written among the inputs", "Give --pairs another place.", path)
