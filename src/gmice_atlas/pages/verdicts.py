"""What the audit of one source comes to, in a sentence or two."""

from collections import Counter
from collections.abc import Iterable, Sequence

from gmice_atlas.audit.results import AGREES, DIFFERS, MINOR, UNTESTABLE, Result
from gmice_atlas.grouping import distinct
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.wording import listing, paragraph, say


def relation_names(ids: Iterable[str], source: str, catalogue: Catalogue) -> str:
    """For a text on one `source`: its own relations by their measure and variant, and others by their label."""

    def name(relation_id: str) -> str:
        relation = catalogue[relation_id]
        if relation.source != source:
            return relation.label
        is_plain = relation.name == relation.measure.lower().translate(str.maketrans("", "", "()"))
        variant = relation.entry.variant or ("" if is_plain else relation.name.partition("-")[2] or relation.name)
        return f"{relation.measure} ({variant})" if variant else relation.measure

    return listing(distinct(name(each) for each in ids if each in catalogue))


def verdict(results: Sequence[Result], catalogue: Catalogue) -> str:
    """Whether its curves stand, and then the counts. `results` are all those of one source."""

    def names(ids: Iterable[str]) -> str:
        return relation_names(ids, results[0].source, catalogue)

    counts = Counter(result.status for result in results)
    questioned = names(each for result in results if result.questions_a_curve for each in result.relations)
    if moving := [result for result in results if result.moves_a_curve]:
        largest = max(result.degrees or 0 for result in moving)
        doubted = names(each for result in moving for each in result.doubted or result.relations)
        lead = say("consistency.in_doubt_by" if largest else "consistency.in_doubt", names=doubted, degrees=largest)
    elif counts[DIFFERS]:
        lead = say("consistency.slips_only", minor=MINOR)
    elif questioned:
        lead = ""
    elif any(result.status == AGREES and not result.automatic for result in results):
        lead = say("consistency.consistent")
    else:
        lead = say("consistency.routine_only")
    tally = {"agree": counts[AGREES], "differ": counts[DIFFERS], "untestable": counts[UNTESTABLE]}
    return paragraph(
        lead, say("consistency.open", names=questioned) if questioned else "", say("consistency.tally", **tally)
    )
