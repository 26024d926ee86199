"""Hashes of what went into a build and what came out."""

import json
import platform
import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from gmice_atlas.analysis.comparison_keys import ComparisonEntry
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.cache import code_digest
from gmice_atlas.files.document import Document
from gmice_atlas.files.hashes import digest, file_digest
from gmice_atlas.files.yaml_reader import yaml_text
from gmice_atlas.project import BUNDLED, COMPARISONS, SOURCES, Project
from gmice_atlas.relations.schema.source_keys import SourceEntry

NAME = "manifest.json"
GENERATOR = "gmice-atlas"
LIBRARIES = (
    "gmice-atlas",
    "bibtexparser",
    "contourpy",
    "countryinfo",
    "jinja2",
    "matplotlib",
    "numpy",
    "openpyxl",
    "pandas",
    "pillow",
    "plotly",
    "pydantic",
    "pylatexenc",
    "pypandoc-binary",
    "pypdfium2",
    "pyyaml",
    "scipy",
    "seaborn",
    "typst",
)


def digests(files: Mapping[str, bytes]) -> dict[str, str]:
    """The SHA-256 of each file, by name."""
    return {name: digest(files[name]) for name in sorted(files)}


@cache
def tools() -> dict[str, str]:
    """The versions of Python and the libraries, and the hash of this package's code."""
    return {
        "python": platform.python_version(),
        **{name: version(name) for name in LIBRARIES},
        "code": code_digest(),
    }


def input_digests(project: Project) -> dict[str, str | None]:
    """By path in the project; a bundled file that the project draws on is under `bundled/`."""

    def name(path: Path) -> str:
        is_in_project = path.is_relative_to(project.root) and (
            len(project.roots) == 1 or not path.is_relative_to(BUNDLED)
        )
        return (
            path.relative_to(project.root).as_posix()
            if is_in_project
            else f"bundled/{path.relative_to(BUNDLED).as_posix()}"
        )

    return dict(sorted((name(path), file_digest(path)) for path in project.files))


def observation_names(project: Project) -> list[str]:
    """The files and folders that the comparisons and the fits name, as they name them. A build tells of a bad file."""
    names = set()
    for path in project.own_files(COMPARISONS, {}).values():
        with suppress(AtlasError):
            names.update(Document(path).validate(ComparisonEntry).files)
    for path in project.own_files(SOURCES, {}).values():
        with suppress(AtlasError):
            # Most have none, and parsing them all would slow a build that has nothing to do.
            if re.search(r"\bfit\W?\s*:", text := yaml_text(path)):
                relations = Document(path, text).validate(SourceEntry).relations.values()
                names.update(name for each in relations if each.fit for name in each.fit.files)
    return sorted(names)


def observation_digests(project: Project) -> dict[str, str | None]:
    """The SHA-256 of each file or folder that a comparison or a fit names; None if it is absent."""
    return {name: file_digest(project.root / name) for name in observation_names(project)}


def without_private_inputs(
    build_inputs: Mapping[str, Any], private: Collection[str], paths: Mapping[str, str]
) -> dict[str, Any]:
    """Without the `private` files, and with the observations under their public `paths`."""
    inputs = {name: each for name, each in build_inputs["inputs"].items() if name not in private}
    observations = {public: build_inputs["observations"].get(name) for name, public in paths.items()}
    return {**build_inputs, "inputs": inputs, "observations": observations}


def encode(content: Mapping[str, Any]) -> bytes:
    """The content of manifest.json."""
    return (json.dumps({"generator": GENERATOR, **content}, indent=1) + "\n").encode()


def read(path: Path) -> dict[str, Any]:
    """A manifest that a build wrote; empty if it is absent, damaged or somebody else's."""
    try:
        content = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    ours = isinstance(content, dict) and content.get("generator") == GENERATOR
    return content if ours and all(isinstance(content.get(key), dict) for key in ("outputs", "quarto_project")) else {}
