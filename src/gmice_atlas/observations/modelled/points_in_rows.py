"""Hazard curves with a row for each point: two plain columns, or the long form of several sites."""

from dataclasses import replace

import numpy as np
import pandas as pd

from gmice_atlas.observations.formats.table_columns import Placed, ambiguous, is_plain, narrowed
from gmice_atlas.observations.headings.hazard_words import KINDS
from gmice_atlas.observations.headings.heading import MOTION, Heading
from gmice_atlas.observations.headings.identifying import measure_within
from gmice_atlas.observations.modelled.hazard_columns import ADD_A_HEADER, HazardColumns, Points, other_measure
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.wording import say


def points_in_rows(columns: HazardColumns, notes: set[str]) -> Points:
    """The curves of a table with a row for each level, of one site or of several."""
    table, rows = columns.table, columns.rows
    (across, motion), (up, hazard) = _one(columns, columns.of(MOTION)), _one(columns, columns.of(*KINDS))
    if table.is_headless and up not in columns.chosen:
        hazard = replace(columns.titles.hazard(ADD_A_HEADER) or hazard, text=hazard.text)
        notes.add(say("hazard.headless_as", kind=hazard.role))
    if motion.role == MOTION and up not in columns.chosen and (stated := measure_within(hazard.text)):
        motion = replace(motion, role=str(stated), measure=stated)
    keys = {key: (table.numbers if key in ("lon", "lat") else table.texts)(i) for key, i in columns.of_sites().items()}
    frame = pd.DataFrame({"all": np.zeros(len(table.lines)), **keys}).iloc[rows]
    sites = frame.groupby(list(frame.columns), sort=False, dropna=False)
    site, place = sites.ngroup().to_numpy(), sites.cumcount().to_numpy()

    def by_site(values: Floats) -> Floats:
        arranged = np.full((site.max() + 1, place.max() + 1), np.nan)
        arranged[site, place] = values
        return arranged

    levels, hazards = by_site(columns.filled(across)), by_site(columns.filled(up))
    lines = np.nan_to_num(by_site(np.array(table.lines)[rows])).astype(np.intp)
    return Points(motion, hazard, levels, hazards, lines, rows[place == 0], columns.titles.is_from_openquake)


def _one(columns: HazardColumns, placed: Placed) -> tuple[int, Heading]:
    """That of the wanted measure, or else of none."""
    stated = {index: each.measure or measure_within(each.text) for index, each in placed.items()}
    candidates = {
        index: placed[index] for index in placed if stated[index] == columns.measure or index in columns.chosen
    }
    if not (candidates := candidates or {index: placed[index] for index in placed if stated[index] is None}):
        raise other_measure(" and ".join(map(str, stated.values())), columns.measure)
    candidates = narrowed(candidates, lambda each: not each.unread, is_plain)
    if len(candidates) > 1:
        raise ambiguous(candidates[min(candidates)].role, candidates)
    return candidates.popitem()
