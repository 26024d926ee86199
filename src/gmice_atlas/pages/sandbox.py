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
from gmice_atlas.project import TEMPLATES, Project

_HEAD = re.compile(r"""(<!doctype html>\s*(<html[\w\s="':/.-]*>\s*(<head>)?)?)?""", re.IGNORECASE)
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; form-action 'none'"


class Sandbox:
    def __init__(self, project: Project, **options: Any) -> None:
        """`options` are those of Jinja's Environment."""
        self.project, self.values = project, PlainValues()
        self.environment = SandboxedEnvironment(
            loader=FunctionLoader(self._load), autoescape=True, trim_blocks=True, lstrip_blocks=True, **options
        )

    def _load(self, name: str) -> tuple[str, str, None] | None:
        path = self.project.template(name := "/".join(split_template_path(name)))
        return (self.project.template_text(name), str(path), None) if path.is_file() else None

    def render(self, name: str, /, **context: object) -> str:
        values = self.values.of(context)
        try:
            return self.environment.get_template(name).render(values)
        except AtlasError:
            raise
        except Exception as error:  # A template can divide by zero, or include itself.
            stack = traceback.extract_tb(error.__traceback__)
            frames = [frame for frame in stack if TEMPLATES in Path(frame.filename).parts]
            file, line = (frames[-1].filename, frames[-1].lineno) if frames else (name, None)
            raise AtlasError(f"the template fails: {error}", "Mend it, or remove your copy.", file, line) from None


def confined(page: str) -> str:
    """A page about a confidential manuscript, for which a browser runs no script and fetches nothing."""
    return _HEAD.sub(f'\\g<0>\n<meta http-equiv="Content-Security-Policy" content="{_POLICY}">', page, count=1)
