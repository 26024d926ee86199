"""Scores as tables, for the command line and the site alike."""

import math
from collections.abc import Callable

import pandas as pd

from gmice_atlas.analysis.observed.residuals import FEW_EARTHQUAKES, Interval
from gmice_atlas.analysis.observed.scoring import Score, Scores
from gmice_atlas.defaults import CONFIDENCE
from gmice_atlas.files.numbers import fixed
from gmice_atlas.files.writing import csv_text
from gmice_atlas.grouping import collected
from gmice_atlas.observations.pairing import Pairs
from gmice_atlas.pages.blocks import Cell, Table
from gmice_atlas.wording import counted, say

MOST_EVENTS, MOST_EVENT_COLUMNS = 30, 3


def _interval(interval: Interval) -> str:
    return fixed(None) if math.isnan(interval[0]) else f"{fixed(interval[0])} to {fixed(interval[1])}"


def ranking_columns(score: Score) -> dict[str, str]:
    """By heading: the bias, SD and RMSE in degrees, with their intervals."""
    return {
        "n": str(score.n),
        "Bias": fixed(score.bias, 3, "+"),
        f"{CONFIDENCE} % of bias": _interval(score.bias_interval),
        "SD": fixed(score.sd, 3),
        "RMSE": fixed(score.rmse, 3),
        f"{CONFIDENCE} % of RMSE": _interval(score.rmse_interval),
    } | (
        {"SD between": fixed(score.between_event_sd), "SD within": fixed(score.within_event_sd)}
        if score.event_bias or score.between_event_sd is not None
        else {}
    )


def detail_columns(score: Score) -> dict[str, str]:
    """By heading: the same in range, the shares of small residuals, and the likelihoods."""
    inside = score.in_range
    return {
        "n in range": str(inside.n),
        "Bias in range": fixed(inside.bias, sign="+"),
        "SD in range": fixed(inside.sd),
        "RMSE in range": fixed(inside.rmse),
        "% within ½": fixed(100 * score.within_half, 0),
        "% within 1": fixed(100 * score.within_one, 0),
        "Log-likelihood": fixed(score.log_likelihood),
        "LLH": fixed(score.llh),
    }


def score_table(scores: Scores, columns: Callable[[Score], dict[str, str]], name: Callable[[str], Cell]) -> Table:
    """A row for each relation, with its rank, its `name` and these `columns`."""
    headings = list(columns(scores.relations[0]))
    rows = [
        [str(score.rank or "–"), name(score.id), *(columns(score).get(heading, "–") for heading in headings)]
        for score in scores.relations
    ]
    return Table(["Rank", "Relation", *headings], rows)


def score_row(score: Score) -> dict[str, object]:
    """Its numbers under the flat names of a CSV file."""
    statistics = {name: value for name, value in vars(score).items() if name not in ("in_range", "event_bias")}
    last = {name: statistics.pop(name) for name in ("llh", "between_event_sd", "within_event_sd")}
    inside = {f"{name}_in_range": value for name, value in vars(score.in_range).items()}
    return statistics | inside | {"caveats": "; ".join(score.caveats)} | last


def score_frame(scores: Scores) -> pd.DataFrame:
    """A row for each relation, indexed by id, with the rest of the scores in `attrs`."""
    rows = [score_row(score) | {"event_bias": score.event_bias} for score in scores.relations]
    table = pd.DataFrame(rows, index=[score.id for score in scores.relations])
    table.attrs = {name: value for name, value in vars(scores).items() if name != "relations"}
    return table


def score_csv(scores: Scores) -> str:
    rows = [score_row(score) for score in scores.relations]
    return csv_text(rows[0], (list(each.values()) for each in rows))


def _events(pairs: Pairs, scores: Scores) -> list[tuple[str, int, int, float]]:
    """Name, pairs, reports and magnitude; those with the most pairs first."""
    events = pairs.frame.reindex(columns=["event", "report_number", "magnitude"]).groupby("event")
    table = events.agg(pairs=("magnitude", "size"), reports=("report_number", "nunique"), M=("magnitude", "median"))
    table = table[table.index.isin(scores.relations[0].event_bias)]
    return list(table.sort_values("pairs", ascending=False, kind="stable").itertuples(name=None))


def event_table(pairs: Pairs, scores: Scores, name: Callable[[str], str]) -> Table:
    """The bias of the leading relations for each earthquake, in degrees."""
    leading, events = scores.relations[:MOST_EVENT_COLUMNS], _events(pairs, scores)
    rows: list[list[Cell]] = [
        [
            event,
            str(count),
            str(reports),
            fixed(magnitude, 1),
            *(fixed(each.event_bias[event], 2, "+") for each in leading),
        ]
        for event, count, reports, magnitude in events[:MOST_EVENTS]
    ]
    notes = (
        [say("scores.some_events", shown=len(rows), count=pairs.earthquakes)] if len(rows) != pairs.earthquakes else []
    )
    header = ["Earthquake", "Pairs", "Reports", "M", *(name(each.id) for each in leading)]
    return Table(header, rows, caption=say("scores.event_table"), notes=notes)


def event_csv(pairs: Pairs, scores: Scores) -> str:
    """The bias of every relation for each earthquake, in degrees."""
    header = ["earthquake", "pairs", "reports", "M", *(f"{each.id} bias" for each in scores.relations)]
    return csv_text(
        header, ([*row, *(each.event_bias[row[0]] for each in scores.relations)] for row in _events(pairs, scores))
    )


def sample_sentence(pairs: int, reports: int, earthquakes: int | None) -> str:
    """How many pairs, felt reports and earthquakes a result rests on."""
    counts = {"pairs": counted(pairs, "pair"), "reports": counted(reports, "felt report")}
    if earthquakes is None:
        return say("scores.sample", **counts)
    return say("scores.sample_of_earthquakes", earthquakes=counted(earthquakes, "earthquake"), **counts)


def sample_sentences(scores: Scores) -> list[str]:
    """What the scores rest on, and how their intervals were found."""
    sentences = [sample_sentence(scores.pairs, scores.reports, scores.earthquakes)]
    if any(not math.isnan(score.bias_interval[0]) for score in scores.relations):
        events = scores.earthquakes or 1
        sentences.append(say("scores.by_earthquake" if events > 1 else "scores.by_report"))
        sentences += [say("scores.few_earthquakes")] if 1 < events < FEW_EARTHQUAKES else []
    return sentences + scores.notes


def score_notes(scores: Scores) -> list[str]:
    """The caveats, each once. Those that concern the same relations are one note."""
    caveats = [(text.replace(score.id, "it"), score.id) for score in scores.relations for text in score.caveats]
    caveats += [(say("scores.not_scored", reason=reason), name) for name, reason in scores.skipped.items()]
    by_relations = collected((tuple(ids), text) for text, ids in collected(caveats).items())
    return [
        say(
            "scores.caveat",
            relations=", ".join(ids) if len(ids) <= 6 else counted(len(ids), "relation"),
            caveat="; ".join(texts),
        )
        for ids, texts in by_relations.items()
    ]


def tie_sentence(scores: Scores, name: Callable[[str], str]) -> str:
    """Which of the leaders these data cannot tell apart."""
    names = [name(each) for each in scores.not_told_apart]
    if len(names) > 6:
        return say("scores.many_not_told_apart", count=len(names), level=CONFIDENCE)
    return say("scores.not_told_apart", relations="; ".join(names), level=CONFIDENCE)
