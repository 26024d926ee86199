"""Renders templates, which may come in another person's folder, so that they can do nothing but write text."""

import re
import traceback
from pathlib import Path
from typing import Any

from jinja2 import FunctionLoader
from jinja2.loaders import split_template_path
from jinja2.sandbox import SandboxedEnvironment

from gmice_atlas.errors import AtlasError
from gmice_atlas.pages.plain_values import PlainValues
from gmice_atlas.project import BUNDLED, TEMPLATES, Project

_HEAD = re.compile(r"""(<!doctype html>\s*(<html[\w\s="':/.-]*>\s*(<head>)?)?)?""", re.IGNORECASE)
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; form-action 'none'"
_MEND = "Mend it, or remove your copy."


class Sandbox:
    def __init__(self, project: Project, **options: Any) -> None:
        """`options` are those of Jinja's Environment."""
        self.project, self.values = project, PlainValues()
        # The project's own templates that have been loaded.
        self._copies: list[Path] = []
        self.environment = SandboxedEnvironment(
            loader=FunctionLoader(self._load), autoescape=True, trim_blocks=True, lstrip_blocks=True, **options
        )

    def _load(self, name: str) -> tuple[str, str, None] | None:
        path = self.project.template(name := "/".join(split_template_path(name)))
        if path != BUNDLED / TEMPLATES / name:
            self._copies.append(path)
        return (self.project.template_text(name), str(path), None) if path.is_file() else None

    def render(self, name: str, /, **context: object) -> str:
        """The template's text for a plain copy of the `context`. An error names the file to mend."""
        values = self.values.of(context)
        try:
            return self.environment.get_template(name).render(values)
        except AtlasError:
            raise
        except Exception as error:  # A template can divide by zero, or include itself.
            raise AtlasError(f"the template fails: {error}", _MEND, *self._place_of(error, name)) from None

    def _place_of(self, error: Exception, name: str) -> tuple[Path | str, int | None]:
        """The file and line to mend. A bundled template fails by a copy that calls it, or that it takes in."""
        stack = traceback.extract_tb(error.__traceback__)
        places = [(Path(frame.filename), frame.lineno) for frame in stack if TEMPLATES in Path(frame.filename).parts]
        if in_copies := [place for place in places if place[0] in self._copies]:
            return in_copies[-1]
        for path, _ in reversed(places):
            text = path.read_text("utf-8") if path.is_file() else ""
            for copy in self._copies:
                if f'"{copy.relative_to(self.project.root / TEMPLATES).as_posix()}"' in text:
                    return copy, None
        if self._copies:
            return self._copies[-1], None
        return places[-1] if places else (name, None)


def confined(page: str) -> str:
    """A page about a confidential manuscript, for which a browser runs no script and fetches nothing."""
    return _HEAD.sub(f'\\g<0>\n<meta http-equiv="Content-Security-Policy" content="{_POLICY}">', page, count=1)
