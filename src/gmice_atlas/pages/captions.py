"""What a caption must say of its curves: windows, scales and parameter settings."""

from collections.abc import Sequence

from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.relations.scales import Range
from gmice_atlas.wording import listing, paragraph, say


def conditions(selections: Sequence[Selection]) -> str:
    curves = [curve for selection in selections for curve in selection.curves]
    sentences = []
    if assumed := [curve for curve in curves if not curve.relation.validity.stated]:
        windows = dict.fromkeys(str(Range(*curve.window.ends(0, 0), curve.relation.family)) for curve in assumed)
        unknown = " or ".join(sorted({curve.relation.range_status for curve in assumed}))
        key = "curves.all_assumed" if len(assumed) == len(curves) else "curves.some_assumed"
        sentences.append(say(key, unknown=unknown, windows=" or ".join(windows)))
    else:
        sentences.append(say("curves.none_assumed"))
    cuts = [f"{s.entry.motions[0]} to {s.measure.amount(s.entry.motions[1])}" for s in selections if s.entry.motions]
    if cuts:
        sentences.append(say("curves.motions", motions=listing(cuts)))
    if any(len({curve.relation.scale for curve in selection.curves}) > 1 for selection in selections):
        sentences.append(say("curves.scales"))
    shared = [words for curve in curves for words in curve.settings.values() if words not in curve.own_settings]
    if shared:
        sentences.append(say("curves.settings", settings=", ".join(dict.fromkeys(shared))))
    banded = [s.curves[s.index(name)].relation for s in selections for name in s.entry.sigma]
    for label in dict.fromkeys(relation.label for relation in banded if relation.sigma and relation.sigma.inflated):
        sentences.append(say("curves.inflated", label=label))
    if any(not curve.parameters_inside for curve in curves):
        sentences.append(say("curves.faint"))
    if zones := [each for selection in selections for each in selection.described if each.shift]:
        sentences.append(say("curves.zones", allowance=max(each.claim.allowance for each in zones)))
    return paragraph(*sentences)


def remarks(selections: Sequence[Selection]) -> list[str]:
    """For under the figure: what the text says of missing curves, the papers' warnings, and our doubts."""
    found = []
    described: dict[tuple[str, str], list[str]] = {}
    for selection in selections:
        for each in selection.described:
            claim = each.claim
            says = (claim.says or say("curves.lies", lies=claim.lies, of=claim.of)).rstrip(".")
            key = "curves.described_by_amount" if each.shift else "curves.described_by_direction"
            own = described.setdefault((key, each.curve.relation.label), [])
            own.append(say("curves.described", missing=each.missing.label, measure=selection.measure, says=says))
        for relation in (curve.relation for curve in selection.curves):
            texts = {"curves.warning": relation.entry.warning, "curves.doubtful": relation.doubtful}
            label = relation.label.removesuffix(f", {relation.entry.variant}")
            found += [say(key, label=label, text=text) for key, text in texts.items() if text]
    said = [paragraph(say(key, paper=paper), *own) for (key, paper), own in described.items()]
    return list(dict.fromkeys(said + found))
