"""`score`: from observations to the ranked relations, with the files that are asked for."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from gmice_atlas.analysis.observed.scoring import Scores, choose_and_score, measures_used, named_measure
from gmice_atlas.audit.doubted import marked_relations
from gmice_atlas.figures.plot import save_chart
from gmice_atlas.figures.score_charts import score_chart
from gmice_atlas.figures.styles import Styles
from gmice_atlas.files.writing import check_outputs, write_file
from gmice_atlas.observations.pairing import Pairs
from gmice_atlas.observations.pairs_file import check_pairs_path, pairs_csv
from gmice_atlas.observations.read_options import ReadOptions
from gmice_atlas.observations.reading import Data, paths_of, read_data
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.known import Conditions


def run_score(
    catalogue: Catalogue,
    data: Data,
    ids: Sequence[str],
    options: ReadOptions,
    *,
    measure: str | None,
    known: Conditions,
    within: float,
    seed: int,
    pairs_file: Path | None,
    plot: Path | None,
) -> tuple[Pairs, Scores]:
    """The pairs of motion and intensity, and the scores on them of the relations with these `ids`, or of all."""
    check_pairs_path(pairs_file, files := paths_of(data))
    check_outputs([pairs_file, plot], [*files, *catalogue.project.files])
    observed = read_data(data, replace(options, measure=named_measure(catalogue, ids, measure)))
    pairs, scores = choose_and_score(catalogue, observed, ids, measure, known, within, seed)
    if pairs_file:
        write_file(pairs_file, pairs_csv(pairs, measures_used(catalogue, pairs, scores), scores.scale))
    if plot:
        marked = marked_relations(catalogue, (score.id for score in scores.relations))
        save_chart(score_chart(catalogue, pairs, scores, Styles(catalogue, marked)), plot)
    return pairs, scores
