"""Which one number, unit or logarithm would remove a difference.

Every check that rests on a number is run again with each value that a slip could have turned into it. A change is an
explanation if it removes the differences of a check. Explanations are ranked by how common the slip is, and by how
well the revised paper agrees with itself. One is told only on evidence: see `evidence.py`. Strong evidence also
turns a question on how the paper was fitted into a difference.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from gmice_atlas.analysis.regression import minimised
from gmice_atlas.audit.evidence import LEAST_ODDS, ODDS_AGAINST_HONESTY, is_nearer, odds_of
from gmice_atlas.audit.results import CURVE, DIFFERS, STATISTIC, TOO_COARSE, Check, Result, Suspect, UntestableError
from gmice_atlas.audit.revisions import PrintedNumber, Revision, logarithm_of, printed_in, signed
from gmice_atlas.audit.slips import COPIED, SENTENCES, UNEXPLAINED, WHOLE_EQUATION, Slip, slips_of
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.numbers import Printed
from gmice_atlas.grouping import distinct, grouped
from gmice_atlas.relations.arrays import Floats
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import pretty_unit
from gmice_atlas.wording import listing, paragraph, say

MOST_LISTED = 3
# The share of all explanations that one must have to be named, and that those in a list must have together.
SURE_SHARE = 0.9
Key = tuple[int, str]


@dataclass(frozen=True)
class Candidate:
    suspect: Suspect
    revision: Revision
    chance: float
    place: str
    # The relation whose curve it would move.
    relation: str | None

    @property
    def what_is_wrong(self) -> object:
        """What it takes to be wrong: one number, or a relation's unit or logarithm."""
        return next(iter(self.revision.numbers), (self.relation, self.suspect.slip))


@dataclass(frozen=True)
class Explanation:
    candidate: Candidate
    removes: frozenset[Key]
    # Results that agree as printed, and would then differ.
    contradicts: frozenset[Key]
    log_chance: float
    odds: float

    @property
    def checks(self) -> set[int]:
        """The indexes of the checks whose differences it removes."""
        return {index for index, _ in self.removes}

    def competes_with(self, best: "Explanation") -> bool:
        """One that contradicts less counts only if it too reproduces the paper."""
        return len(self.contradicts) == len(best.contradicts) or (
            len(self.contradicts) < len(best.contradicts) and bool(self.odds)
        )


def explain(checks: Sequence[Check], results: Sequence[list[Result]]) -> None:
    """Fill in the suspects and the cause of the differences among `results`, which has a list for each check."""
    by_key = {(index, result.check): result for index, of_check in enumerate(results) for result in of_check}
    open_keys = {key for key, result in by_key.items() if _is_open(result) and checks[key[0]].numbers}
    if not open_keys:
        return
    explanations = list(_explanations(checks, results))
    while useful := [each for each in explanations if each.removes <= open_keys]:
        best = max(useful, key=lambda each: (bool(each.odds), not each.contradicts, len(each.checks), each.log_chance))
        rivals = [each for each in useful if each.checks == best.checks and each.competes_with(best)]
        _record_suspects(
            [by_key[key] for key in by_key if key in best.removes],
            rivals,
            [by_key[key] for key in sorted(best.contradicts)],
        )
        open_keys -= best.removes


def _explanations(checks: Sequence[Check], results: Sequence[list[Result]]) -> Iterator[Explanation]:
    # Minor differences start no search, but an explanation must remove them too.
    major = [[result for result in of_check if not result.is_minor] for of_check in results]
    failing = [check for check, of_check in zip(checks, major, strict=True) if _has_open_difference(of_check)]
    for number in dict.fromkeys(number for check in failing for number in check.numbers):
        involved = [index for index, check in enumerate(checks) if number in check.numbers]
        for candidate in _candidates_for_number(number, [checks[index] for index in involved]):
            yield from _explanation_by(candidate, involved, checks, results)
    for relation in dict.fromkeys(relation for check in failing for relation in check.relations if relation.equations):
        involved = [index for index, check in enumerate(checks) if relation in check.relations]
        for candidate in _candidates_for_equation(relation):
            yield from _explanation_by(candidate, involved, checks, results)


def _is_open(result: Result) -> bool:
    return result.status == DIFFERS or result.questions_a_curve


def _is_worth_explaining(result: Result) -> bool:
    if result.check.startswith("step-") and (result.degrees or 0) <= TOO_COARSE:
        # Almost any of the segments' numbers could close a small step.
        return False
    return _is_open(result) and (result.grade == CURVE or result.check.startswith(("t-", "means")))


def _candidates_for_number(number: PrintedNumber, checks: Sequence[Check]) -> Iterator[Candidate]:
    printed = number.constant.printed
    slips = [
        slip
        for slip in slips_of(printed, number.is_logarithm)
        if slip.kind != "g" or number.place in ("quote", "edge", "mean")
    ]
    if (best := _best_value(number, checks)) is not None:
        if number.place == "mean":
            # Each value of a mean costs a refit, and only one that is nearer to the best can help.
            slips = [slip for slip in slips if abs(slip.likely - best) < abs(printed - best) / 2]
        slips.append(Slip("copied", best, COPIED) if number.twin else Slip("other", best, UNEXPLAINED))
    for slip in slips:
        if slip.likely > 0 or number.is_logarithm or number.place in ("coefficient", "statistic"):
            suspect = Suspect(signed(printed, number.sign), signed(slip.likely, number.sign), slip.kind, number.where)
            yield Candidate(
                suspect, Revision({number.constant: slip.likely}), slip.chance, number.place, number.relation
            )


def _best_value(number: PrintedNumber, checks: Sequence[Check]) -> Printed | None:
    """The value with which the paper agrees best, to the printed digits."""
    constant = number.constant

    def residuals(value: Floats) -> Floats:
        revision = Revision({constant: _unrounded(float(value[0]), constant.printed)}, only_residuals=True)
        return np.array(
            [residual for check in checks for result in _run(check, revision) for residual in result.residuals]
        )

    try:
        (value,) = minimised(residuals, np.array([number.guess or float(constant.printed)]), precision=2e-4, patience=3)
        best = Printed(f"{value:.{max(constant.printed.decimals, 0)}f}")
    except (AtlasError, ValueError):  # The checks yield other results on the way, or none.
        return None
    return best if best != constant.printed else None


def _unrounded(value: float, like: Printed) -> Printed:
    """`value` in full, with the rounding of `like`, so that the misses keep their scale."""
    number = Printed(f"{value:.17g}")
    number.text = like.text
    return number


def _candidates_for_equation(relation: Gmice) -> Iterator[Candidate]:
    assert relation.equations
    measure, printed, where = relation.quantity, relation.printed_unit, printed_in(relation)
    others = {size: unit for unit, size in reversed(measure.units.items()) if size != measure.factor(printed)}
    for unit in others.values():
        # The standard unit and g are those that papers mix up most.
        chance = WHOLE_EQUATION * (1 if unit in (measure.unit, "g", "m/s") else 0.2)
        suspect = Suspect(pretty_unit(printed or ""), pretty_unit(unit), "unit", where)
        for with_means in (False, True) if relation.means else (False,):
            revision = Revision(relation=relation.id, unit=unit, with_means=with_means)
            yield Candidate(suspect, revision, chance, "equation", relation.id)
    if logarithm := logarithm_of(relation.equations):
        suspect = Suspect(logarithm, "ln" if logarithm == "log10" else "log10", "logarithm", where)
        yield Candidate(
            suspect, Revision(relation=relation.id, swaps_logarithm=True), WHOLE_EQUATION, "equation", relation.id
        )


def _run(check: Check, revision: Revision) -> list[Result]:
    try:
        return check.run(revision)
    except (UntestableError, AtlasError, ArithmeticError):
        return []


def _explanation_by(
    candidate: Candidate, involved: Sequence[int], checks: Sequence[Check], results: Sequence[list[Result]]
) -> Iterator[Explanation]:
    removes: set[Key] = set()
    loosely: set[Key] = set()
    contradicts: set[Key] = set()
    gain, pairs, leaves_others = 0.0, [], False
    # The checks that differ go first, since most changes fail there.
    for index in sorted(involved, key=lambda index: not _has_open_difference(results[index])):
        before, after = results[index], _run(checks[index], candidate.revision)
        check_gain = sum(result.cost for result in before) - sum(result.cost for result in after)
        was_failing = _has_open_difference(before)
        if (
            not after
            or (was_failing and _has_open_difference(after) and check_gain < 0)
            or not (was_failing or removes)
        ):
            return
        if candidate.place == "mean" and before[0].check == "means" and not is_nearer(before[0], after[0]):
            return
        gain += check_gain
        if was_failing and _has_open_difference(after):
            # It may be that another slip is at work in this check.
            leaves_others = True
            continue
        differed, differ = ({result.check for result in side if _is_open(result)} for side in (before, after))
        if was_failing:
            pairs.append((before, after))
            gone = {(index, name) for name in differed - differ}
            (loosely if any(result.agrees_loosely for result in after) else removes).update(gone)
        contradicts |= {
            (index, r.check) for r in after if r.status == DIFFERS and r.check in {b.check for b in before} - differed
        }
    is_refit = any(result.refit for index, _ in removes for result in results[index])
    # Against other checks, only a refit is strong enough to point at a coefficient.
    if _is_evidence_of_slip(removes, candidate.suspect.slip) and (
        not contradicts or (is_refit and candidate.place == "coefficient")
    ):
        odds = odds_of(candidate.suspect.slip, candidate.chance, pairs, leaves_others)
        yield Explanation(
            candidate, frozenset(removes | loosely), frozenset(contradicts), math.log(candidate.chance) + gain, odds
        )


def _is_evidence_of_slip(removes: set[Key], slip: str) -> bool:
    """Whether removing these differences is evidence of that slip."""
    names = {name.partition("-")[0] for _, name in removes}
    # Each number of two segments has some value that makes them meet.
    return bool(names) and not (slip == "other" and names <= {"step", "peers"})


def _has_open_difference(results: Sequence[Result]) -> bool:
    return any(map(_is_worth_explaining, results))


def _credible_candidates(rivals: Sequence[Explanation], least_odds: float) -> list[Candidate]:
    """The few that leave little room for another, if the best of them is beyond chance; else none."""
    if any(each.odds and each.candidate.suspect.slip == "logarithm" for each in rivals):
        # A slope that is ln 10 times too large is the same explanation in other words.
        rivals = [each for each in rivals if each.candidate.suspect.slip != "ln"]
    # For each thing that may be wrong, its best value and the sum over all its values.
    top = max(each.log_chance for each in rivals)
    by_what_is_wrong = grouped(
        sorted(rivals, key=lambda each: -each.log_chance), lambda each: each.candidate.what_is_wrong
    )
    weighed = [
        (sum(math.exp(each.log_chance - top) for each in alternatives), alternatives)
        for alternatives in by_what_is_wrong.values()
    ]
    weighed.sort(key=lambda pair: -pair[0])
    shares = np.cumsum([weight for weight, _ in weighed]) / sum(weight for weight, _ in weighed)
    needed = [alternatives for _, alternatives in weighed[: 1 + int(np.argmax(shares >= SURE_SHARE))]]
    # A slip that reproduces the paper makes a better case than a value that was searched for.
    best = [next((each for each in alternatives if each.odds), alternatives[0]) for alternatives in needed]
    odds = sum(each.odds for alternatives in needed for each in alternatives)
    is_sure = len(best) <= MOST_LISTED and odds >= least_odds and all(each.odds for each in best)
    return [each.candidate for each in best] if is_sure else []


def _record_suspects(results: Sequence[Result], rivals: Sequence[Explanation], contradicted: Sequence[Result]) -> None:
    for result in results:
        result.cause = results[0].cause
    is_asked = all(result.question for result in results)
    if not (credible := _credible_candidates(rivals, ODDS_AGAINST_HONESTY if is_asked else LEAST_ODDS)):
        return
    is_named = len(credible) == 1
    sentences = ["" if is_named else say("audit.several"), *map(_sentence, credible)]
    if contradicted:
        sentences.append(say("audit.spoils", places=listing(distinct(result.where for result in contradicted))))
    doubted = tuple(dict.fromkeys(candidate.relation for candidate in credible if candidate.relation))
    for result in results:
        result.status, result.question = DIFFERS, False
        result.suspects, result.is_named = [candidate.suspect for candidate in credible], is_named
        result.explanation, result.in_doubt = paragraph(*sentences), doubted
        if result.grade == CURVE and not doubted:
            result.grade = STATISTIC
        elif result.check.startswith("t-") and is_named and credible[0].relation:
            result.grade = CURVE


def _sentence(candidate: Candidate) -> str:
    suspect = candidate.suspect
    return say(SENTENCES[suspect.slip], printed=suspect.printed, likely=suspect.likely, where=suspect.where)
