"""Where a project's files are, and how they overlay the bundled ones."""

import filecmp
import os
import re
import warnings
from dataclasses import dataclass
from pathlib import Path

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.decoding import decode
from gmice_atlas.files.installed import PACKAGE

# A wheel carries the catalogue inside the package; a checkout has it at the top.
BUNDLED = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parents[1]
SOURCES = "data/relations"
COMPARISONS = "comparisons"
BIBLIOGRAPHY = "data/references.bib"
REGIONS = "data/regions.yaml"
COMPONENT_RATIOS = "data/components.yaml"
TEMPLATES = "templates"
PAGES = "pages"
PICTURES = (".png", ".jpg", ".jpeg")
# The first characters of editors' files and, as in Quarto, of a page that is to be passed over.
_NO_PAGE = ".~_"
ABOUT = "gmice-atlas.yaml"
BUNDLED_SOURCES = BUNDLED / SOURCES
# The templates that an engine, a browser or a new project's `make` would run.
_PROGRAMS = re.compile(r"engine/\w+\.lua|assets/\w+\.js|starter/(Makefile|requirements\.txt|dot-github/.*)")


def check_id(name: str, file: Path | None = None) -> str:
    """Ids become file names and URLs, so they are kept to a portable alphabet."""
    if not re.fullmatch(r"[A-Za-z0-9]+([._-][A-Za-z0-9]+)*", name) or len(name) > 64:
        raise AtlasError(
            f"{quoted(name)} cannot be an id",
            "Use up to 64 ASCII letters and digits, with single '.', '-' or '_' between them.",
            file,
        )
    return name


def is_bundled_source(path: Path) -> bool:
    """Whether the file lies in the package's own catalogue, by whatever path."""
    folder = path.parent
    return folder == BUNDLED_SOURCES or (folder.is_dir() and folder.samefile(BUNDLED_SOURCES))


def data_folder(source: Path) -> Path:
    """The folder from which a source file names its data: the project's, or else its own."""
    is_in_project = source.absolute().parent.match(SOURCES)
    return Path(os.path.normpath(source.parent / ("../.." if is_in_project else ".")))


def yaml_files(folder: Path, misnamed: dict[str, AtlasError] | None = None) -> dict[str, Path]:
    """The `files_by_id` that are YAML."""
    return files_by_id(folder, (".yaml", ".yml"), misnamed)


def files_by_id(
    folder: Path, suffixes: tuple[str, ...], misnamed: dict[str, AtlasError] | None = None, hidden: str = ".~"
) -> dict[str, Path]:
    """The files of a folder that have these suffixes, leaving out editors' hidden files.

    A file whose name cannot be an id raises an error, or adds it to `misnamed`.
    """
    files: dict[str, Path] = {}
    seen: dict[str, Path] = {}
    for path in sorted(folder.iterdir(), key=lambda path: path.name) if folder.is_dir() else ():
        if path.suffix.lower() not in suffixes or path.name[0] in hidden:
            continue
        try:
            if (twin := seen.setdefault(path.stem.lower(), path)) is not path:
                raise AtlasError(f"has the same id as {twin.name}", "Remove or rename one of the two.", path)
            files[check_id(path.stem, path)] = path
        except AtlasError as error:
            if misnamed is None:
                raise
            misnamed[path.stem] = error
    return files


@dataclass(frozen=True)
class Project:
    """A folder of sources and comparisons on top of the bundled catalogue."""

    root: Path

    @classmethod
    def find(cls, folder: Path | str | None = None) -> "Project":
        """The project in `folder`; by default the current folder if it is one, else the bundled one."""
        root = Path(folder if folder is not None else ".")
        if (root / SOURCES).is_dir() or (root / COMPARISONS).is_dir() or any((root / PAGES).glob("*.qmd")):
            return cls(root)
        if folder is None:
            return cls(BUNDLED)
        cause = f"has neither {SOURCES}/ nor {COMPARISONS}/" if root.is_dir() else "no such folder"
        raise AtlasError(cause, "Name a project folder, or make one with `gmice-atlas init DIR`.", root)

    @property
    def is_bundled(self) -> bool:
        """Whether it is the package's own catalogue."""
        return self.root.resolve() == BUNDLED

    @property
    def roots(self) -> list[Path]:
        """The folders that hold files, the overriding one last."""
        return [self.root] if self.is_bundled else [BUNDLED, self.root]

    def own_files(self, folder: str, misnamed: dict[str, AtlasError] | None = None) -> dict[str, Path]:
        """By id, the YAML files in one of its folders."""
        return yaml_files(self.root / folder, misnamed)

    def merged_files(self, folder: str, misnamed: dict[str, AtlasError] | None = None) -> dict[str, Path]:
        """The same, with the bundled ones that it does not replace."""
        files = {name: path for root in self.roots for name, path in yaml_files(root / folder, misnamed).items()}
        return dict(sorted(files.items()))

    @property
    def pages(self) -> dict[str, Path]:
        """Its own pages by name."""
        return files_by_id(self.root / PAGES, (".qmd",), hidden=_NO_PAGE)

    @property
    def misplaced_pages(self) -> list[Path]:
        """Files that may be meant as pages."""
        paths = (path for pattern in ("*.qmd", f"{PAGES}/*/*.qmd", f"{PAGES}/*.md") for path in self.root.glob(pattern))
        return sorted(path for path in paths if path.name[0] not in _NO_PAGE)

    def require_inside(self, path: Path) -> None:
        """In another person's folder, a link could have a build publish any file."""
        if not path.resolve().is_relative_to(self.root.resolve()):
            raise AtlasError("is a link to a file outside the project", "Put a copy of that file in its place.", path)

    def template(self, name: str) -> Path:
        """The project's own file of that name if it may have one, else the bundled one."""
        copy, bundled = self.root / TEMPLATES / name, BUNDLED / TEMPLATES / name
        if self.is_bundled or not copy.is_file():
            return bundled
        self.require_inside(copy)
        if not _PROGRAMS.fullmatch(name):
            return copy
        if not (bundled.is_file() and filecmp.cmp(copy, bundled)):
            warnings.warn(f"{copy} is not used: a project cannot replace a filter or a script.", stacklevel=1)
        return bundled

    def template_text(self, name: str) -> str:
        return decode((path := self.template(name)).read_bytes(), path)

    @property
    def files(self) -> list[Path]:
        """All that a command may read, the bundled files included, but for observations."""
        paths = [
            *self.merged_files(SOURCES, {}).values(),
            *self.own_files(COMPARISONS, {}).values(),
            *self.bibliographies,
        ]
        paths += [self.root / ABOUT, BUNDLED / REGIONS, BUNDLED / COMPONENT_RATIOS]
        paths += [path for root in self.roots for path in (root / TEMPLATES).rglob("[!.]*")]
        return [path for path in paths + self.page_files if path.is_file()]

    @property
    def page_files(self) -> list[Path]:
        """All that may be a page or its picture, used or not."""
        inside = [path for path in (self.root / PAGES).rglob("[!.]*") if path.suffix.lower() in (".qmd", *PICTURES)]
        return sorted({*inside, *self.misplaced_pages})

    @property
    def bibliographies(self) -> list[Path]:
        """The bundled one and its own, the overriding one last."""
        return [root / BIBLIOGRAPHY for root in self.roots if (root / BIBLIOGRAPHY).is_file()]
