"""What a caption must say of its curves: windows, scales and parameter settings."""

from collections.abc import Sequence

from gmice_atlas.analysis.comparison import Selection
from gmice_atlas.relations.scales import Range
from gmice_atlas.relations.validity import Validity
from gmice_atlas.wording import listing, paragraph, say


def conditions(selections: Sequence[Selection]) -> str:
    curves = [curve for selection in selections for curve in selection.curves]
    sentences = []
    if windows := sorted(
        {str(Range(*c.degrees, c.relation.family)) for c in curves if c.relation.validity == Validity()}
    ):
        sentences.append(say("curves.window", windows=" or ".join(windows)))
    elif any(not curve.relation.validity.stated for curve in curves):
        sentences.append(say("curves.half_window", window=curves[0].window))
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
    return paragraph(*sentences)
