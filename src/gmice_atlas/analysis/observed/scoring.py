"""How well relations predict observed intensities. A residual is observed minus predicted."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from gmice_atlas import defaults
from gmice_atlas.analysis.caveats import of_use
from gmice_atlas.analysis.observed.recorded_fits import was_fitted_to
from gmice_atlas.analysis.observed.residuals import FEWEST_REPORTS, Interval, Residuals, Sample
from gmice_atlas.errors import AtlasError
from gmice_atlas.observations.observed import Observations, columns_of, measures_among
from gmice_atlas.observations.pairing import Pairs, make_pairs
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.conditions.candidates import Candidates, fits_for, other_fits
from gmice_atlas.relations.conditions.kinds import DISTANCES, MAGNITUDES
from gmice_atlas.relations.conditions.known import COMPONENT, Conditions, UnsuitedError
from gmice_atlas.relations.conditions.matching import Match
from gmice_atlas.relations.conditions.refusals import check_scenario
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import TWELVE_DEGREES, Scale
from gmice_atlas.relations.shapes import SLACK
from gmice_atlas.wording import say


@dataclass(frozen=True)
class Score:
    id: str
    evidence: str
    n: int
    bias: float
    sd: float
    rmse: float
    in_range: Residuals
    within_half: float
    within_one: float
    # Mean natural log of the normal density of the residuals.
    log_likelihood: float | None
    bias_interval: Interval
    rmse_interval: Interval
    caveats: list[str]
    rank: int | None = None
    # Scherbaum's LLH as eGSIM computes it: minus the mean log2 of the standard normal density of residual / sigma.
    llh: float | None = None
    between_event_sd: float | None = None
    within_event_sd: float | None = None
    event_bias: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Scores:
    pairs: int
    measures: list[str]
    relations: list[Score]
    dropped: dict[str, int]
    skipped: dict[str, str] = field(default_factory=dict)
    reports: int = 0
    earthquakes: int | None = None
    scale: str | None = None
    # The ids of the leaders, if there are several.
    not_told_apart: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def leaders(self) -> list[Score]:
        """The first ranked relation, and those whose interval of RMSE overlaps its own."""
        ranked = [each for each in self.relations if each.rank]
        return [each for each in ranked if not each.rmse_interval[0] > ranked[0].rmse_interval[1]]

    def led_by(self, first: Score | None) -> "Scores":
        """With this relation before the others, whatever its rank."""
        return replace(self, relations=sorted(self.relations, key=lambda each: not first or each.id != first.id))

    def of_events(self, names: Collection[str]) -> "Scores":
        """With the biases of these earthquakes alone."""
        relations = [
            replace(each, event_bias={name: bias for name, bias in each.event_bias.items() if name in names})
            for each in self.relations
        ]
        return replace(self, relations=relations)


def known_of(frame: pd.DataFrame, known: Conditions) -> Conditions:
    """The conditions, with the columns of these pairs."""
    return replace(known, columns=columns_of(frame))


def predict(relation: Gmice, frame: pd.DataFrame, match: Match) -> tuple[Floats, Mask]:
    """The intensity of each pair in degrees, and whether it is in range."""
    return relation.convert_under(match, frame[relation.measure].to_numpy(), "intensity", None)


def _caveats(relation: Gmice, match: Match, scale: Scale | None) -> list[str]:
    caveats = [*match.remarks, *match.caveats, *(caveat.text for caveat in of_use(relation, "intensity"))]
    if scale and scale.name != relation.scale:
        caveats.append(say("caveats.not_that_scale", observed=scale.name))
    for name in match.defaulted:
        if (parameter := relation.parameters[name]).role != COMPONENT:
            caveats.append(say("caveats.default_taken", name=parameter.called(name), default=parameter.default))
    if not relation.validity.stated:
        caveats.append(say("caveats.range_not_stated", unknown=relation.range_status))
    return caveats


def _likelihoods(relation: Gmice, match: Match, motions: Floats, residuals: Floats) -> tuple[float | None, ...]:
    """The mean log density and the LLH, where a published σ is of observed intensities. Each pair has its segment's."""
    observed = [sigma for sigma in relation.sigmas if (sigma.of, sigma.kind) == ("intensity", "observations")]
    if not observed or np.isnan(residuals).all():
        return None, None
    scatter = relation.scatter_at(motions * match.component_factor, None, match.values, None)
    # An assumed σ would judge the catalogue, and not this relation.
    is_published = [bool(origin and origin.word == "published") for origin in scatter.origin_of_each]
    sigmas = np.where(is_published, scatter.degrees, float(observed[0]))
    standard = 0.5 * (math.log(2 * math.pi) + (residuals / sigmas) ** 2)
    return -float(np.nanmean(standard + np.log(sigmas))), float(np.nanmean(standard)) / math.log(2)


def score(
    pairs: Pairs,
    matches: Mapping[Gmice, Match],
    scale: Scale | None = None,
    seed: int = 0,
    skipped: Mapping[str, str] | None = None,
    fitted_to_them: Mapping[str, bool | None] | None = None,
) -> Scores:
    """Rank by RMSE those that predict every pair, and are not unverified, doubtful or fitted to these pairs.

    `fitted_to_them` is by id, and has None where that cannot be told.
    """
    frame, observed = pairs.frame, pairs.frame["intensity"].to_numpy()
    sample, reports = Sample(frame, seed), pairs.reports
    ranked: list[Score] = []
    unranked: list[Score] = []
    for relation, match in matches.items():
        predicted, inside = predict(relation, frame, match)
        known = np.isfinite(residuals := observed - predicted)
        every, sizes = Residuals.of(residuals[known]), np.abs(residuals[known])
        reasons = [say("caveats.unranked_unverified")] if relation.evidence == "unverified" else []
        reasons += [say("caveats.unranked_doubtful")] if relation.doubtful else []
        if (is_fitted := (fitted_to_them or {}).get(relation.id, False)) is not False:
            reasons.append(say("caveats.unranked_fitted") if is_fitted else say("caveats.unranked_data_unknown"))
        if every.n < len(frame):
            reasons.append(say("caveats.unranked_gaps", pairs=len(frame) - every.n))
        likelihood, llh = _likelihoods(relation, match, frame[relation.measure].to_numpy(), residuals)
        half, one = (float(np.mean(sizes <= limit + SLACK)) if every.n else math.nan for limit in (0.5, 1))
        bias_interval, rmse_interval = sample.intervals(residuals, known)
        event_bias, between, within = sample.split(residuals, known)
        entry = Score(
            id=relation.id,
            evidence=relation.evidence,
            **vars(every),
            in_range=Residuals.of(residuals[inside]),
            within_half=half,
            within_one=one,
            log_likelihood=likelihood,
            bias_interval=bias_interval,
            rmse_interval=rmse_interval,
            caveats=reasons + _caveats(relation, match, scale),
            llh=llh,
            between_event_sd=between,
            within_event_sd=within,
            event_bias=event_bias,
        )
        (unranked if reasons else ranked).append(entry)
    ranked.sort(key=lambda entry: (round(entry.rmse, 9), entry.id))
    notes = list(pairs.notes)
    if reports < FEWEST_REPORTS:
        ranked.sort(key=lambda entry: entry.id)
        notes.append(say("scores.too_few", fewest=FEWEST_REPORTS))
    else:
        ranked = [replace(entry, rank=rank) for rank, entry in enumerate(ranked, 1)]
    scores = Scores(
        pairs=len(frame),
        measures=pairs.measures,
        relations=ranked + unranked,
        dropped=pairs.dropped,
        skipped=dict(skipped or {}),
        reports=reports,
        earthquakes=pairs.earthquakes,
        scale=scale.name if scale else None,
        notes=notes,
    )
    return replace(scores, not_told_apart=[each.id for each in scores.leaders] if len(scores.leaders) > 1 else [])


def applicable(
    candidates: Sequence[Gmice], known: Conditions, family: str
) -> tuple[dict[Gmice, Match], dict[str, str]]:
    """The relations that the data can feed, and why each other one cannot be scored."""
    matched = Candidates((relation for relation in candidates if relation.family == family), known)
    reasons = {r: say("caveats.skipped_scale", scale=r.scale) for r in candidates if r.family != family}
    reasons |= {r: say("caveats.skipped_needs", names=" and ".join(names)) for r, names in matched.lacking.items()}
    reasons |= {relation: error.cause.replace(relation.id, "it") for relation, error in matched.unsuited.items()}
    skipped = {relation.id: reasons[relation] for relation in candidates if relation in reasons}
    if not matched.matches:
        reason = "".join(f": {name}: {why}" for name, why in list(skipped.items())[:1])
        raise AtlasError(f"no relation applies to these data{reason}", "Check --scale, or add --set.")
    return matched.matches, skipped


def other_family(relation: Gmice, scale: Scale | None) -> AtlasError:
    """The error for a relation whose degrees are not those of the observations."""
    cause = f"{relation.id} gives {relation.scale} degrees, which are never differenced against other scales"
    if scale:
        return AtlasError(cause, f"The observations are in {scale.name}: choose a relation for that scale.")
    return AtlasError(cause, f"If the observations are in {relation.scale}, give that as their scale.")


def named_measure(catalogue: Catalogue, ids: Sequence[str], measure: str | None) -> Measure | None:
    """The measure that is asked for, by name or by the first relation."""
    return catalogue.measure(measure) if measure else catalogue[ids[0]].quantity if ids else None


def measures_used(catalogue: Catalogue, pairs: Pairs, scores: Scores) -> list[Measure]:
    """Those that were paired, and any that a relation takes as a second motion."""
    taken = {name for each in scores.relations for name in catalogue[each.id].accepted_settings if name in pairs.frame}
    return [catalogue.measure(name) for name in dict.fromkeys([*pairs.measures, *measures_among(taken)])]


def choose_and_score(
    catalogue: Catalogue,
    observed: Observations,
    ids: Sequence[str],
    measure: str | None,
    known: Conditions,
    within: float = defaults.WITHIN_KM,
    seed: int = 0,
    kinds: Collection[str] = ("equation", "bands", "points"),
    fitted_to_them: Collection[str] = (),
) -> tuple[Pairs, Scores]:
    """Score the named relations, or all of these `kinds` that apply."""
    scale = observed.settled_scale
    named = [catalogue[name] for name in dict.fromkeys(ids)]
    family, relations = scale.family if scale else TWELVE_DEGREES, fits_for(named, "intensity")
    measures = [str(catalogue.measure(measure))] if measure else []
    for relation in relations:
        relation.require_coefficients()
        if relation.family != family:
            raise other_family(relation, scale)
        measures += [relation.measure, *sorted(map(str, relation.motions_lacking(known)))]
    pairs = make_pairs(observed, measures, within)
    every = relations or fits_for((r for r in catalogue.select(pairs.measures) if r.kind in kinds), "intensity")
    known = known.side_by_side(relation.parameters for relation in every)
    pairs = replace(pairs, known=known, notes=[*pairs.notes, *other_fits(named, "intensity")])
    skipped: dict[str, str] = {}
    if relations:
        matches = {relation: _required_match(relation, observed, pairs) for relation in relations}
    else:
        matches, skipped = applicable(every, known_of(pairs.frame, known), family)
    check_scenario(known.typed, list(matches), "the scored relations")
    own_fits = [relation for relation in matches if relation.entry.fit or relation.evidence == "own-fit"]
    fitted = {each.id: was_fitted_to(catalogue.sources[each.source], each, pairs) for each in own_fits}
    return pairs, score(pairs, matches, scale, seed, skipped, fitted | dict.fromkeys(fitted_to_them, True))


def subject_of(catalogue: Catalogue, scores: Scores) -> Score | None:
    """The relation that a user's project is about: its own fit, or else one of its own among other people's."""
    own_ids = [] if catalogue.project.is_bundled else catalogue.own_ids
    own = [each for each in scores.relations if catalogue[each.id].source in own_ids]
    own_fits = [each for each in scores.relations if each.evidence == "own-fit"]
    return next(iter(own_fits + (own if len(own) < len(scores.relations) else [])), None)


def _required_match(relation: Gmice, observed: Observations, pairs: Pairs) -> Match:
    """For a relation that was asked for by name, a bad cell in a column that it takes is an error."""
    # A column whose every cell is bad has been dropped from the pairs.
    faulty = {name: np.full(len(pairs.frame), np.nan) for name in observed.faults if name in (*MAGNITUDES, *DISTANCES)}
    try:
        match = relation.match(replace(pairs.known, columns=faulty | columns_of(pairs.frame)))
    except UnsuitedError as error:
        raise error.or_at(pairs.frame["file"].iloc[error.row], None) if "file" in pairs.frame else error from None
    observed.require(name for name in match.columns if name in faulty)
    return match
