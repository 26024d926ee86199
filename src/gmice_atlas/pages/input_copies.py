"""The copies of its YAML files that a site offers: without comments, and with no path of the author's computer."""

import json
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import yaml

from gmice_atlas.analysis.comparison import Comparison
from gmice_atlas.files.yaml_reader import LOADER
from gmice_atlas.pages.manuscripts import is_unpublished
from gmice_atlas.project import COMPARISONS, SOURCES, Project
from gmice_atlas.relations.catalogue import Catalogue
from gmice_atlas.relations.source import Source

_COMMENT = re.compile(r"(?<=\n)[ \t]*#.*\n|[ \t]*#.*")


def input_copies(
    catalogue: Catalogue, sources: Sequence[Source], comparisons: Sequence[Comparison], paths: dict[str, str]
) -> dict[str, str]:
    """By their place in the site. `paths` are those of `public_paths`."""
    copies = {}
    for source in sources:
        # The atlas's comments on published papers are public already.
        text, is_public = source.document.text, source.is_bundled and not is_unpublished(source, catalogue)
        copies[f"inputs/{SOURCES}/{source.id}.yaml"] = text if is_public else _copy(text, paths)
    for each in comparisons:
        excluded = (name for panel in each.selections if panel.entry.select for name in panel.entry.select.exclude)
        withheld = {name: "unpublished" for name in excluded if name.partition("/")[0] in catalogue.withheld}
        copies[f"inputs/{COMPARISONS}/{each.id}.yaml"] = _copy(each.document.text, paths | withheld)
    return copies


def public_paths(project: Project, names: Iterable[str]) -> dict[str, str]:
    """For each file or folder that a comparison or a fit names: its path in the project, or else a number."""
    root, paths, outside = Path(os.path.normpath(project.root.absolute())), {}, 0
    for name in sorted(set(names)):
        if (path := Path(os.path.normpath(root / name))).is_relative_to(root):
            paths[name] = path.relative_to(root).as_posix()
        else:
            paths[name] = f"outside-{(outside := outside + 1)}"
    return paths


def _copy(text: str, replacements: Mapping[str, str]) -> str:
    """Token by token, so that the rest stays as it was typed. Comments lie between the tokens."""
    text, parts, end = "\n" + text, [], 0
    for token in yaml.scan(text, Loader=LOADER):
        start = max(end, token.start_mark.index)
        parts.append(_COMMENT.sub("", text[end:start]))
        typed = text[start : (end := max(start, token.end_mark.index))]
        if isinstance(token, yaml.ScalarToken):
            value, is_block = " ".join(token.value.split()), token.style in ("|", ">")
            if replacements.get(value, value) != value:
                typed = json.dumps(replacements[value], ensure_ascii=False) + "\n" * is_block
            elif is_block:
                head, newline, body = typed.partition("\n")
                typed = _COMMENT.sub("", head) + newline + body
        parts.append(typed)
    return "".join(parts).removeprefix("\n")
