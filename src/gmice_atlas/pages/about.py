"""What a site says of itself: its name, its extent, who transcribed it, and how to cite it."""

import re
from collections import Counter
from collections.abc import Sequence
from importlib.metadata import metadata

from pydantic import Field

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.document import Document
from gmice_atlas.files.entries import Entry, Format, Text, Texts
from gmice_atlas.files.hashes import digest
from gmice_atlas.project import ABOUT
from gmice_atlas.relations.catalogue import CHECKED_EVIDENCE, Catalogue
from gmice_atlas.relations.source import Source
from gmice_atlas.wording import counted, listing, paragraph, say

_NUMBER_WORDS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


class AboutEntry(Entry):
    """The optional project file of gmice-atlas: gmice-atlas.yaml."""

    format: Format = 1
    title: Text = "GMICE atlas"
    authors: Texts = Field(default_factory=list)
    repository: Text = ""
    contact: Text = ""
    licence: Text = ""


class About:
    """`sources` are those that the site shows."""

    def __init__(self, catalogue: Catalogue, sources: Sequence[Source], date: str | None) -> None:
        project, package = catalogue.project, metadata("gmice-atlas")
        entry = AboutEntry()
        if (path := project.root / ABOUT).is_file():
            entry = (document := Document(path)).validate(AboutEntry)
            with document.at("repository"):
                if entry.repository and not re.fullmatch(r"https?://[\w.~:/%+=&?#-]+", entry.repository):
                    raise AtlasError(f"{quoted(entry.repository)} is not a web address", "Start it with https://.")
        self.title, self.repository, self.contact = entry.title, entry.repository, entry.contact
        self.authors, self.version = listing(entry.authors), package["Version"]
        self.fingerprint = fingerprint(sources)
        self.licence = paragraph(
            say("about.own_licence", licence=entry.licence) if entry.licence else "",
            say("about.licence", licence=package["License-Expression"]),
        )
        made = say("about.made_with", version=self.version, fingerprint=self.fingerprint)
        parts = [self.authors, date and date[:4], self.title, made]
        self.citation = " ".join([*(f"{part.rstrip('.')}." for part in parts if part), self.repository]).strip()
        read = sum(source.is_bundled and source.evidence == "paper" for source in catalogue.sources.values())
        who = say("about.transcribed", papers=_in_words(read)) if project.is_bundled else say("about.bundled_entries")
        self.transcribed = paragraph(who, _recalled(sources))
        self.is_whole_atlas = catalogue.is_whole
        self.extent = _extent(sources) if self.is_whole_atlas else ""


def _in_words(number: int) -> str:
    return _NUMBER_WORDS[number].title() if number < len(_NUMBER_WORDS) else str(number)


def _recalled(sources: Sequence[Source]) -> str:
    count = sum(any(r.evidence == "unverified" for r in source.relations.values()) for source in sources)
    return say("about.recalled", sources=counted(count, "source")) if count else ""


def fingerprint(sources: Sequence[Source]) -> str:
    """Of the source files' names and text, whatever their encoding and line ends."""
    texts = {source.id: source.document.text for source in sources}
    return digest(*(part for name in sorted(texts) for part in (name, "\n".join(texts[name].splitlines()))))[:12]


def _extent(sources: Sequence[Source]) -> str:
    relations = [relation for source in sources for relation in source.relations.values()]
    usable = [relation for relation in relations if relation.evidence in CHECKED_EVIDENCE]
    counts: Counter[str] = Counter(relation.evidence for relation in usable)
    extent = say(
        "about.extent",
        known=counted(len(sources), "source"),
        usable=len({relation.source for relation in usable}),
        relations=counted(len(usable), "relation"),
        **{evidence: counts[evidence] for evidence in ("paper", "abstract", "secondary")},
    )
    return f"{extent} {say('about.own_fits', count=counts['own-fit'])}" if counts["own-fit"] else extent
