"""A page's file as its author wrote it, and the place in it of whatever is at fault."""

import re
import warnings
from pathlib import Path

from gmice_atlas.errors import AtlasError, Faults, not_among, quoted
from gmice_atlas.files.decoding import decode, read_bytes
from gmice_atlas.files.document import Document
from gmice_atlas.project import BIBLIOGRAPHY, PAGES, Project

MAX_BYTES = 1 << 20
CODE = r"(?ms:^ {0,3}(?P<fence>```+|~~~+).*?^ {0,3}(?P=fence))|(?P<ticks>`+)[^`\n]+?(?P=ticks)"
# With its line's end if it has its lines to itself.
_COMMENT = r"(?P<comment>(?m:^)[ \t]*<!--(?s:(?!-->).)*-->[ \t]*\n|(?s:<!--.*?-->))"
_FRONT_MATTER = re.compile(r"\s*---[ \t]*\n(?![ \t]*\n)(.*?\n)?(?:---|\.\.\.)[ \t]*(?:\n|$)", re.DOTALL)
# The last five are what editors put there for Quarto's sake, and change nothing here.
_KEYS = ("title", "subtitle", "author", "date", "abstract", "draft", "bibliography", "format", "editor", "toc", "lang")
_PROGRAMS = {
    r"\{\{<.*": "a shortcode",
    r"(?m)^[ \t>]*```+ *\{ *[a-zA-Z].*|`\{(?:r|python|julia)\}.*": "an executable cell",
}


class PageText:
    """`text` has no comments, and keeps the numbers of its lines."""

    def __init__(self, path: Path) -> None:
        self.id, self.path = path.stem, path
        self.text = re.sub(f"{CODE}|{_COMMENT}", _blanked, decode(read_bytes(path, MAX_BYTES), path))
        self.settings = self._settings()
        if "<!--" in re.sub(CODE, "", self.text):
            raise self.fault("a comment is not closed, and would be published", "End it with -->.", "<!--")

    @property
    def named_sources(self) -> set[str]:
        """Those whose relations it asks for by id."""
        return set(re.findall(r"""["']([\w.-]+)/[\w.-]+["']""", self.text))

    def fault(self, cause: str, mend: str, words: str) -> AtlasError:
        """An error on the first line that holds these words, as a whole word if any does."""
        start = r"\s+".join(map(re.escape, words.split()[:4]))
        match = re.search(rf"{start}(?![\w-])", self.text) or re.search(start, self.text)
        return AtlasError(cause, mend, self.path, self.text.count("\n", 0, match.start()) + 1 if match else None)

    def refuse_programs(self) -> None:
        for pattern, what in _PROGRAMS.items():
            if match := re.search(pattern, self.text):
                mend = 'Take it out. A value is written like {{ intensity("ID", 100) }}.'
                raise self.fault(f"{quoted(match[0].strip())} is {what}, and a page runs no code", mend, match[0])

    def _settings(self) -> dict[str, object]:
        if not (front := _FRONT_MATTER.match(self.text)) or not front[1]:
            return {}
        document = Document(self.path, "\n" * self.text.count("\n", 0, front.start(1)) + front[1])
        settings = document.content if isinstance(document.content, dict) else {}
        faults = Faults(document.duplicates)
        for key in settings:
            if key not in _KEYS:
                faults.add(not_among("setting", key, _KEYS), key)
        if not str(settings.get("bibliography", BIBLIOGRAPHY)).endswith(Path(BIBLIOGRAPHY).name):
            faults.add(
                AtlasError("a page has no bibliography of its own", f"Put its entries in {BIBLIOGRAPHY}."),
                "bibliography",
            )
        with document.at():
            faults.raise_any()
        return settings


def _blanked(match: re.Match[str]) -> str:
    """The lines of a comment go into a value that prints nothing, since an empty line would end a paragraph."""
    if not match["comment"]:
        return match[0]
    return "{{ ''" + "\n" * match[0].count("\n") + " }}"


def page_texts(project: Project) -> list[PageText]:
    """Those to publish. A draft is left out, and so is a file in the wrong place; both are told of."""
    texts = []
    for path in project.misplaced_pages:
        warnings.warn(f"{path} is left out: a page must be {PAGES}/{path.stem}.qmd.", stacklevel=1)
    for path in project.pages.values():
        project.require_inside(path)
        if str((text := PageText(path)).settings.get("draft")).lower() in ("true", "yes"):
            warnings.warn(f"{path} is left out: it says that it is a draft.", stacklevel=1)
        else:
            texts.append(text)
    return texts
