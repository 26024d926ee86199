"""Holds what the engines are given to text and style, since a project's templates may have written it."""

import re
from collections.abc import Iterator
from pathlib import Path

from gmice_atlas.errors import AtlasError, Faults, quoted
from gmice_atlas.files.document import Document
from gmice_atlas.project import TEMPLATES, Project

# What an engine or a browser would run or fetch. Users' own text cannot match, since its signs are escaped.
_EXECUTABLE = {
    "a shortcode": r"\{\{<",
    "an executable cell": r"`[ \t]*\{[ \t]*\w",
    "a raw block for Quarto or Word": r"\{\s*=(pandoc|quarto|openxml)",
    "a script": r"""(?<!\\)<script(?! src="(\.\./)?assets/[\w.-]+\.js"></script>)"""
    r"""|(?<!\\)(<[a-z]|\{)([^<>{}]*[\s/"'])?(on[a-z]+|srcdoc)\s*=|(?<!\\)<[a-z][^<>]*javascript:""",
    "a Typst package": r"""(?<!\\)"@\w+/""",
}
_PARTIAL = re.compile(r"[/\\][^\s/\\()]*\(\)")
_FRONT_MATTER = re.compile(r"\n*---[ \t]*\n(?![ \t]*\n)(.*?\n)(---|\.\.\.)[ \t]*\n", re.DOTALL)
# Three dashes open a block of settings wherever no empty line follows them.
_LATER_SETTINGS = re.compile(r"^[^|\n]*(?<!-)---[ \t]*\n[ \t]*\S.*", re.MULTILINE)

# The settings that change only text or looks. Of Quarto's many others, some name a program or a file.
_SAFE_SETTINGS = re.compile(
    "(sub|page|site-|abstract-|reference-section-)?title|author|abstract|date(-format)?|description|keywords|lang"
    "|brief|toc(-depth|-location|-title)?|number-(sections|depth)|section-numbering|page-numbering|columns|papersize"
    "|margin|(main|mono)font|fontsize|fontcolor|linkcolor|backgroundcolor|linestretch|max-width|minimal|document-css"
    "|html-math-method|citeproc|nocite|link-citations|(fig|tbl)-cap-location|search|site-url"
)
_OWN_FILE = r"(?!.*\.\.)[\w*][\w*./-]*"
_NAMING_FILES = ("include-in-header", "include-before-body", "include-after-body", "css", "bibliography", "font-paths")
# What some other settings may be, if not `text`.
_VALUES = dict.fromkeys([*_NAMING_FILES, "render", "resources"], _OWN_FILE)
_VALUES |= {"type": "website", "output-dir": "_site", "theme": "[a-z]+", "format": "html|typst|docx"}
_VALUES |= dict.fromkeys(["html", "typst", "docx"], "default") | {"embed-resources": "false"}
# Settings that hold further ones.
_NESTING_SETTINGS = ("", "format", "html", "typst", "docx", "website", "project")


def vetted(project: Project, name: str, content: bytes) -> bytes:
    """A page, `_quarto.yml`, or a frame or style of an engine, without its HTML comments."""
    text = "".join(f"{line}\n" for line in content.decode().splitlines())
    # They would be published. Quarto also reads settings only after it has taken them out.
    while (shorter := re.sub(r"<!--.*?-->", "", text, flags=re.DOTALL)) != text:
        text = shorter
    if fault := next(_faults(name, text), None):
        what, words = fault
        cause = f"{quoted(words)} is {what}, and a project may change only text and style"
        raise AtlasError(cause, "Take it out.", *(_place_in_templates(project, words) or [name]))
    return text.encode()


def _place_in_templates(project: Project, words: str) -> tuple[Path, int] | None:
    """The place in the project's templates that holds these words as they are."""
    for path in sorted(filter(Path.is_file, (project.root / TEMPLATES).rglob("*"))):
        if (place := (content := path.read_bytes()).find(words.encode())) >= 0:
            return path, content.count(b"\n", 0, place) + 1
    return None


def _faults(name: str, text: str) -> Iterator[tuple[str, str]]:
    """What each is, and its words."""
    for what, pattern in _EXECUTABLE.items():
        if match := re.search(f"({pattern})[^{{\n]*", text, re.IGNORECASE):
            yield what, match[0]
    if name.startswith("engine/") and (match := _PARTIAL.search(text)):
        yield "a partial from another folder", match[0]
    if name.endswith(".yml"):
        yield from _setting_faults(name, text)
    if name.endswith(".qmd"):
        if front := _FRONT_MATTER.match(text):
            # Quarto takes code out before it reads the settings, and so would see others than we do.
            if "```" in front[1]:
                yield "code among the settings", "```"
            yield from _setting_faults(name, front[1])
        if match := _LATER_SETTINGS.search(text, front.end() if front else 0):
            yield "a block of settings below the top of a page", match[0]


def _setting_faults(name: str, text: str) -> Iterator[tuple[str, str]]:
    document = Document(Path(name), text)
    Faults(document.duplicates).raise_any()
    for keys in _forbidden_keys(document.content or {}, ()):
        yield "a setting that could name a program or a file", text.split("\n")[document.line(keys) - 1].strip()


def _forbidden_keys(value: object, keys: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    """Of the setting at `keys` and those below it."""
    key = keys[-1] if keys else ""
    if isinstance(value, dict) and key in _NESTING_SETTINGS:
        for name in value:
            if not _SAFE_SETTINGS.fullmatch(name):
                yield from _forbidden_keys(value[name], (*keys, name))
    elif key not in _VALUES:
        yield keys
    elif isinstance(value, list):
        for item in value:
            yield from _forbidden_keys(item, keys)
    elif not (list(value) == ["text"] if isinstance(value, dict) else re.fullmatch(_VALUES[key], str(value))):
        yield keys
