"""Scores as tables, for the command line and the site alike."""

from collections.abc import Callable

from gmice_atlas.analysis.scoring import Interval, Score, Scores
from gmice_atlas.files.numbers import fixed
from gmice_atlas.files.spreadsheet import csv_text
from gmice_atlas.pages.blocks import Cell, Table
from gmice_atlas.wording import counted, say


def _interval(interval: Interval) -> str:
    return f"{fixed(interval[0])} to {fixed(interval[1])}"


def ranking_columns(score: Score) -> dict[str, str]:
    return {
        "n": str(score.n),
        "Bias": fixed(score.bias, 3, "+"),
        "95 % of bias": _interval(score.bias_interval),
        "SD": fixed(score.sd, 3),
        "RMSE": fixed(score.rmse, 3),
        "95 % of RMSE": _interval(score.rmse_interval),
    }


def detail_columns(score: Score) -> dict[str, str]:
    inside = score.in_range
    return {
        "n in range": str(inside.n),
        "Bias in range": fixed(inside.bias, sign="+"),
        "SD in range": fixed(inside.sd),
        "RMSE in range": fixed(inside.rmse),
        "% within ½": fixed(100 * score.within_half, 0),
        "% within 1": fixed(100 * score.within_one, 0),
        "Log-likelihood": fixed(score.log_likelihood),
    }


def score_table(scores: Scores, columns: Callable[[Score], dict[str, str]], name: Callable[[str], Cell]) -> Table:
    rows = [[str(score.rank or "–"), name(score.id), *columns(score).values()] for score in scores.relations]
    return Table(["Rank", "Relation", *columns(scores.relations[0])], rows)


def score_csv(scores: Scores) -> str:
    def row(score: Score) -> dict[str, object]:
        inside = {f"{name}_in_range": value for name, value in vars(score.in_range).items()}
        own = {name: value for name, value in vars(score).items() if name != "in_range"}
        return own | inside | {"caveats": "; ".join(score.caveats)}

    rows = [row(score) for score in scores.relations]
    return csv_text(rows[0], (list(each.values()) for each in rows))


def score_notes(scores: Scores) -> list[str]:
    """The caveats, each once, with the relations that it concerns."""
    concerned: dict[str, list[str]] = {}
    for score in scores.relations:
        for caveat in score.caveats:
            concerned.setdefault(caveat.replace(score.id, "it"), []).append(score.id)
    for name, reason in scores.skipped.items():
        concerned.setdefault(say("scores.not_scored", reason=reason), []).append(name)
    return [
        say(
            "scores.caveat", relations=", ".join(ids) if len(ids) <= 6 else counted(len(ids), "relation"), caveat=caveat
        )
        for caveat, ids in concerned.items()
    ]
