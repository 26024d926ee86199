"""What is said at a figure of curves: in its caption, in the folded note, and below."""

from collections.abc import Sequence

from gmice_atlas import defaults
from gmice_atlas.analysis.comparison import Selection, drawn_relations
from gmice_atlas.analysis.curve import Curve
from gmice_atlas.analysis.described import Described
from gmice_atlas.grouping import distinct, grouped
from gmice_atlas.relations.scales import Range
from gmice_atlas.wording import listing, paragraph, say


def scenario(selections: Sequence[Selection]) -> str:
    """A sentence on the magnitude and distance that the curves share, if they take any."""
    curves = [curve for selection in selections for curve in selection.curves]
    shared = [words for curve in curves for name, words in _shared(curve).items() if name in defaults.SCENARIO]
    return say("curves.scenario", settings=listing(distinct(shared))) if shared else ""


def marks(selections: Sequence[Selection], has_lines: bool = True) -> str:
    """One sentence on the marks for what is recalled or assumed; empty if there is none."""
    curves = [curve for selection in selections for curve in selection.curves]
    parts = []
    if has_lines and any(curve.relation.evidence == "unverified" for curve in curves):
        parts.append(say("curves.mark_unverified"))
    if assumed := [curve for curve in curves if not curve.relation.validity.stated]:
        windows = distinct(str(Range(*curve.window.ends(0, 0), curve.relation.family)) for curve in assumed)
        unknown = listing(sorted({curve.relation.range_status for curve in assumed}), "or")
        key = "curves.mark_pale" if has_lines else "curves.range_assumed"
        parts.append(say(key, unknown=unknown, windows=listing(windows, "or")))
    if any(not curve.parameters_inside for curve in curves):
        parts.append(say("curves.mark_faint"))
    if any(each.shift for selection in selections for each in selection.described):
        parts.append(say("curves.mark_hatched"))
    sentence = "; ".join(parts)
    return sentence and f"{sentence[0].upper()}{sentence[1:]}."


def particulars(selections: Sequence[Selection]) -> str:
    """The note under a figure: what is set, cut or left out."""
    curves = [curve for selection in selections for curve in selection.curves]
    sentences = []
    if settings := _shared_settings(curves):
        sentences.append(say("curves.settings", settings="; ".join(settings)))
    cuts = [f"{s.entry.motions[0]} to {s.measure.amount(s.entry.motions[1])}" for s in selections if s.entry.motions]
    if cuts:
        sentences.append(say("curves.motions", motions=listing(cuts)))
    if any(len({curve.relation.scale for curve in selection.curves}) > 1 for selection in selections):
        sentences.append(say("curves.scales"))
    banded = [s.curves[s.index(name)].relation for s in selections for name in s.entry.sigma]
    for label in dict.fromkeys(relation.label for relation in banded if relation.sigma and relation.sigma.inflated):
        sentences.append(say("curves.inflated", label=label))
    if zones := [each for selection in selections for each in selection.described if each.shift]:
        sentences.append(say("curves.zone_width", allowance=max(each.claim.allowance for each in zones)))
    return paragraph(*sentences)


def _shared(curve: Curve) -> dict[str, str]:
    """The settings that its name does not give."""
    return {name: words for name, words in curve.settings.items() if words not in curve.own_settings}


def _shared_settings(curves: Sequence[Curve]) -> list[str]:
    """Each with its meaning, and with its source if only one has it."""
    users: dict[str, dict[str, str]] = {}
    for curve in curves:
        for name, words in _shared(curve).items():
            if name not in defaults.SCENARIO:
                meaning = curve.relation.parameters[name].meaning
                users.setdefault(words, {}).setdefault(curve.relation.source_label, meaning)
    is_one_source = len({curve.relation.source for curve in curves}) == 1
    by_source: dict[str, list[str]] = {}
    for words, meanings in users.items():
        # Of "magnitude" and "moment magnitude", the shorter fits all.
        meaning = min(filter(None, meanings.values()), key=len, default="")
        whose = "" if is_one_source or len(meanings) > 1 else next(iter(meanings))
        by_source.setdefault(whose, []).append(f"{words} ({meaning})" if meaning else words)
    return [listing(of_source) + (f" for {whose}" if whose else "") for whose, of_source in by_source.items()]


def _on_a_missing_curve(group: Sequence[Described]) -> str:
    """The paper speaks of its own curve. Where that puts the others follows from the keys that the audit checks."""
    claim, measure = group[0].claim, group[0].curve.relation.measure
    names = listing(distinct(each.missing.source_label for each in group))
    blanks = {"paper": group[0].curve.relation.source_label, "measure": measure, "missing": names}
    key = "curves.says_of_its_own" if claim.says else "curves.lies_beside"
    said = say(key, says=claim.says.rstrip("."), lies=claim.lies, **blanks)
    if claim.lies not in ("lower", "higher") or not claim.sign:
        return said
    # Its own intensity is the higher at one motion, so at one intensity the others' motion is.
    key = "curves.missing_at_more" if claim.sign > 0 else "curves.missing_at_less"
    return paragraph(said, say(key, **blanks))


def remarks(selections: Sequence[Selection]) -> list[str]:
    """For under the figure: what the text says of missing curves, the papers' warnings, and our doubts."""
    sentences, described = [], [each for selection in selections for each in selection.described]
    statements = grouped(described, lambda each: (each.curve.relation, each.claim.says, each.claim.lies, each.claim.of))
    for relation in drawn_relations(selections):
        texts = {"curves.warning": relation.entry.warning, "curves.doubtful": relation.doubtful}
        sentences += [say(key, label=relation.source_label, text=text) for key, text in texts.items() if text]
    return distinct([*map(_on_a_missing_curve, statements.values()), *sentences])
