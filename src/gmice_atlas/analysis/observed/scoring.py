"""How well relations predict observed intensities. A residual is observed minus predicted."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from gmice_atlas import defaults
from gmice_atlas.analysis.caveats import of_use
from gmice_atlas.analysis.observed.residuals import FEWEST_REPORTS, Interval, Residuals, Sample
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.observations.observed import Observations, measures_among
from gmice_atlas.observations.pairing import Pairs, make_pairs
from gmice_atlas.relations import parameters
from gmice_atlas.relations.arrays import Floats, Mask
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.parameters import Scenario, Setting
from gmice_atlas.relations.relation import Relation, check_scenario
from gmice_atlas.relations.scales import TWELVE_DEGREES, Scale
from gmice_atlas.relations.schema.relation_keys import Parameter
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


def _site_codes(parameter: Parameter, frame: pd.DataFrame) -> pd.Series:
    """NaN where a pair's class is unknown. Only names carry over: one paper's S = 1 is another's 0."""
    codes = {parameters.level_name(level): float(code) for level, code in parameter.levels.items()}
    return frame["site"].map(codes).astype(float)


def settings_for(relation: Relation, frame: pd.DataFrame, scenario: Scenario) -> dict[str, Setting]:
    """The scenario, with the data's own columns for whatever it leaves open."""
    settings = dict(scenario)
    for name, parameter in relation.parameters.items():
        if parameter.is_set(name, settings):
            continue
        if parameter.role == "site" and "site" in frame:
            codes = _site_codes(parameter, frame)
            if codes.notna().any():
                default = parameters.to_numbers(name, parameter, parameter.default or math.nan)
                settings[name] = codes.fillna(float(default)).to_numpy()
        elif (column := parameter.called(name)) in frame and frame[column].dtype.kind == "f":
            settings[name] = frame[column].to_numpy()
    return settings


def predict(relation: Relation, frame: pd.DataFrame, scenario: Scenario) -> tuple[Floats, Mask]:
    values = relation.resolve(settings_for(relation, frame, scenario), strict=False)
    return relation.convert(frame[relation.measure].to_numpy(), "intensity", None, values)


def _caveats(relation: Relation, frame: pd.DataFrame, scenario: Scenario, scale: Scale | None) -> list[str]:
    found = [caveat.text for caveat in of_use(relation, "intensity")]
    if scale and scale.name != relation.scale:
        found.append(say("caveats.scored_scale", own=relation.scale_words, observed=scale.name))
    settings = settings_for(relation, frame, scenario)
    for name, parameter in relation.parameters.items():
        if not parameter.is_set(name, settings):
            found.append(say("caveats.default_taken", name=parameter.called(name), default=parameter.default))
        elif parameter.role == "site" and not {name, "site"} & scenario.keys() and "site" in frame:
            if unknown := int(_site_codes(parameter, frame).isna().sum()):
                found.append(say("caveats.site_unknown", default=parameter.default, pairs=unknown))
        elif name == "R" and name not in scenario and parameter.kind != "epicentral":
            sentence = "caveats.distance_not_stated" if parameter.kind == NOT_STATED else "caveats.other_distance"
            found.append(relation.worded(say(sentence, kind=parameter.kind)))
    if not relation.validity.stated:
        found.append(say("caveats.range_not_stated", unknown=relation.range_status))
    return found


def score(
    pairs: Pairs,
    relations: Sequence[Relation],
    scenario: Scenario,
    scale: Scale | None = None,
    seed: int = 0,
    skipped: Mapping[str, str] | None = None,
    fitted_to_them: Collection[str] = (),
) -> Scores:
    """Rank by RMSE those that predict every pair, and are not unverified, doubtful or fitted to these pairs."""
    frame, observed = pairs.frame, pairs.frame["intensity"].to_numpy()
    sample, reports = Sample(frame, seed), pairs.reports
    ranked: list[Score] = []
    unranked: list[Score] = []
    for relation in relations:
        predicted, inside = predict(relation, frame, scenario)
        known = np.isfinite(residuals := observed - predicted)
        every, sizes = Residuals.of(residuals[known]), np.abs(residuals[known])
        reasons = [say("caveats.unranked_unverified")] if relation.evidence == "unverified" else []
        reasons += [say("caveats.unranked_doubtful")] if relation.doubtful else []
        reasons += [say("caveats.unranked_fitted")] if relation.id in fitted_to_them else []
        if every.n < len(frame):
            reasons.append(say("caveats.unranked_gaps", pairs=len(frame) - every.n))
        sigma, likelihood, llh = relation.intensity_sigma, None, None
        if sigma and sigma.kind == "observations":
            likelihood = -0.5 * (math.log(2 * math.pi * sigma.value**2) + (every.rmse / sigma.value) ** 2)
            llh = 0.5 * (math.log(2 * math.pi) + (every.rmse / sigma.value) ** 2) / math.log(2)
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
            caveats=reasons + _caveats(relation, frame, scenario, scale),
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
    candidates: Sequence[Relation], frame: pd.DataFrame, scenario: Scenario, family: str
) -> tuple[list[Relation], dict[str, str]]:
    """The relations that the data can feed, and why each other one cannot be scored."""
    usable, skipped = [], {}
    for relation in candidates:
        if relation.family != family:
            skipped[relation.id] = say("caveats.skipped_scale", scale=relation.scale)
        elif lacking := relation.lacks(settings_for(relation, frame, scenario)):
            skipped[relation.id] = say("caveats.skipped_needs", names=" and ".join(lacking))
        else:
            usable.append(relation)
    if not usable:
        reason = "".join(f": {name}: {why}" for name, why in list(skipped.items())[:1])
        raise AtlasError(f"no relation applies to these data{reason}", "Check --scale, or add --set.")
    return usable, skipped


def other_family(relation: Relation, scale: Scale | None) -> AtlasError:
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
    scenario: Scenario,
    within: float = defaults.WITHIN_KM,
    seed: int = 0,
    kinds: Collection[str] = ("equation", "bands", "points"),
    fitted_to_them: Collection[str] = (),
) -> tuple[Pairs, Scores]:
    """Score the named relations, or all of these `kinds` that apply."""
    scale = observed.settled_scale
    relations = [catalogue[name] for name in dict.fromkeys(ids)]
    family = scale.family if scale else TWELVE_DEGREES
    measures = [str(catalogue.measure(measure))] if measure else []
    for relation in relations:
        relation.require_coefficients()
        if relation.family != family:
            raise other_family(relation, scale)
        observed.require(name for name in ("M", "R") if name in relation.lacks(scenario))
        measures += [relation.measure, *sorted(map(str, relation.motions_lacking(scenario)))]
    pairs = make_pairs(observed, measures, within)
    skipped: dict[str, str] = {}
    if not relations:
        candidates = [relation for relation in catalogue.select(pairs.measures) if relation.kind in kinds]
        relations, skipped = applicable(candidates, pairs.frame, scenario, family)
    check_scenario(scenario, relations, "the scored relations")
    return pairs, score(pairs, relations, scenario, scale, seed, skipped, fitted_to_them)
