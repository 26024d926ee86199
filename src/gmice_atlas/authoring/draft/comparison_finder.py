"""The sentences that compare with a catalogued source, each as a claim or as something that is not checked."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import accumulate, groupby, pairwise
from textwrap import shorten

from gmice_atlas.authoring.draft.comparison_grammar import CITED, opens_with_own_relation, read_comparison
from gmice_atlas.authoring.draft.context import SENTENCE_END
from gmice_atlas.authoring.draft.drafted_relations import DraftedRelation
from gmice_atlas.authoring.draft.lines import TextLine
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.math_text import linear
from gmice_atlas.files.text import plain
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.measures import spelled_unit

_COMPARES = re.compile(
    r"\b(?:(?:dis)?agree|(?:in)?consistent|accordance|similar|clos(?:e|er|est|ely)\b|compar|higher|lower|above|below"
    r"|greater|larger|smaller|stronger|weaker|exceed|differ|deviat|(?:over|under)-?(?:estimat|predict)|steeper|flatter"
    r"|parallel|coincid|match|resembl|identical|intermediate|within|than\b|in line with|same as|cross|diverg|converg"
    r"|(?:lie|fall)s? between)",
    re.IGNORECASE,
)
_REFERENCES = re.compile(r"\W*(?:\d+\.? )?(?:references|bibliography|literature cited)\W*", re.IGNORECASE)
# In characters. A longer "sentence" is a list or a page without full stops.
_LONGEST = 700


@dataclass(frozen=True)
class FoundComparison:
    says: str
    # The page or line on which it starts.
    where: str
    # The keys of a `curve` claim for each source that it names; none if it cannot be read surely.
    claims: list[dict[str, str]]


def find_comparisons(
    lines: Sequence[TextLine], in_tables: Collection[TextLine], own: Sequence[DraftedRelation], catalogue: Catalogue
) -> list[FoundComparison]:
    """`own` are the relations that were found in the manuscript."""
    citations, found = _Citations(catalogue), []
    candidates = [each for each in own if each.measure and not (each.seems_quoted or each.first.parameters)]
    # The relations that an "it" would stand for.
    subjects: list[DraftedRelation] = []
    for says, its_lines in _sentences([line for line in lines if line not in in_tables]):
        text, before, subjects = _plain_words(says), subjects, []
        if opening := opens_with_own_relation(text):
            subjects = _named(candidates, opening["measure"] or opening["for_measure"], opening["number"])
        if not (_COMPARES.search(text) and citations.are_in(text)):
            continue
        text, cited = citations.marked(text)
        claims = []
        if len(says) <= _LONGEST and (reading := read_comparison(text)):
            subjects = _named(before if reading.refers_back else candidates, reading.measure, reading.number)
            claims = _claims(reading.keys, subjects, cited, catalogue)
        found.append(FoundComparison(shorten(says, _LONGEST, placeholder=" …"), its_lines[0].where, claims))
    return found


def _sentences(lines: Sequence[TextLine]) -> Iterator[tuple[str, Sequence[TextLine]]]:
    """As printed, with their lines, up to the list of references."""
    end = max((index for index, line in enumerate(lines) if _REFERENCES.fullmatch(line.text)), default=len(lines))
    for has_text, run in groupby(lines[:end], lambda line: bool(line.text.strip())):
        if not has_text:
            continue
        paragraph = list(run)
        # A word that is broken at a line's end is joined again.
        texts = [re.sub(r"(?<=[a-z]{2})- $", "", " ".join(line.text.split()) + " ") for line in paragraph]
        text, ends = "".join(texts), list(accumulate(map(len, texts)))
        for start, stop in pairwise([0, *(end.end() for end in SENTENCE_END.finditer(text)), len(text)]):
            if sentence := text[start:stop].strip():
                yield sentence, paragraph[bisect_right(ends, start) : bisect_right(ends, stop - 1) + 1]


def _plain_words(sentence: str) -> str:
    with suppress(AtlasError):
        sentence = re.sub(r"\$[^$]+\$|<su[bp]>.*?</su[bp]>", lambda mathematics: linear(mathematics[0]), sentence)
    letters = unicodedata.normalize("NFD", plain(sentence).replace("ø", "o").replace(CITED, ""))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


class _Citations:
    """A source is known by its first author's name and its year, also where those form a key like name2001."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.ids: dict[tuple[str, str], str] = {}
        for source in catalogue.sources.values():
            if label := re.fullmatch(r"([A-Z][a-z][\w'-]*).*\((\d{4})\)", _plain_words(source.label)):
                self.ids[label[1].lower(), label[2]] = source.id
        names = "|".join(sorted({re.escape(name) for name, _ in self.ids}, key=len, reverse=True)) or "(?!)"
        others = r"(?:[ _]?et[ _]?al\.?|,? (?:and|&) [^\W\d][\w'’-]*(?: [^\W\d]\w+)?)?(?:['’]s)?"
        year = r"[ ,_:]*(?P<opens>[(\[])?(?P<year>(?:19|20)\d\d)[a-z]*(?(opens)[)\]]?)"
        self.pattern = re.compile(rf"@?\b(?P<name>{names}){others}(?:{year}|\b)", re.IGNORECASE)

    def _id(self, match: re.Match[str]) -> str | None:
        return self.ids.get((match["name"].lower(), match["year"]))

    def are_in(self, text: str) -> bool:
        """A name without a year counts too, as where references go by numbers."""
        matches = self.pattern.finditer(text)
        return any(self._id(each) if each["year"] else each["name"][0].isupper() for each in matches)

    def marked(self, text: str) -> tuple[str, list[str]]:
        """The text with CITED for each source that is known for sure, and their ids."""
        ids = [name for match in self.pattern.finditer(text) if (name := self._id(match))]
        return self.pattern.sub(lambda match: CITED if self._id(match) else match[0], text), ids


def _named(relations: Sequence[DraftedRelation], measure: str | None, number: str | None) -> list[DraftedRelation]:
    return [
        each
        for each in relations
        if not measure or str(each.measure).lower() == measure.lower()
        if not number or number in (segment.number for segment in each.segments)
    ]


def _claims(
    keys: dict[str, str], subjects: Sequence[DraftedRelation], cited: Sequence[str], catalogue: Catalogue
) -> list[dict[str, str]]:
    """None, unless the sentence leaves one relation of the paper and one of each source."""
    if "unit" in keys:
        keys = keys | {"unit": spelled_unit(keys["unit"])}
        subjects = [each for each in subjects if each.measure and keys["unit"] in each.measure.units]
    if len(subjects) != 1 or not (measure := subjects[0].measure):
        return []
    others = [f"{source}/{measure.id}" for source in cited]
    if not all(other in catalogue and not catalogue[other].lacks({}) for other in others):
        return []
    return [{"relation": subjects[0].name, "other": other, **keys} for other in others]
