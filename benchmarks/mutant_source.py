"""The wrong versions of the package's functions that mutmut's operators make."""

import ast
import re
import subprocess
from difflib import unified_diff
from pathlib import Path
from typing import NamedTuple

from mutmut.mutation.file_mutation import Mutation, create_mutations

PACKAGE = Path("src/gmice_atlas")
# These run in a build's own processes, where the lines that a test reaches are not recorded.
LEFT_OUT = ("publishing/", "figures/drawing/", "cli/publish.py")
# mutmut passes over decorated functions, but not over static methods.
_DECORATOR, _DISGUISE = r"@(?=(property|cached_property|cache|contextmanager)\n)", "@staticmethod  #"


class Mutant(NamedTuple):
    path: Path
    original: str
    code: str
    line: int
    # The lines that a test must reach, if it is to notice; then those of the whole function.
    lines: range
    function_lines: range

    def __str__(self) -> str:
        change = unified_diff(self.original.splitlines(), self.code.splitlines(), n=0)
        lines = (f"  {line[0]} {line[1:].strip()}" for line in list(change)[2:] if line[0] in "+-")
        return "\n".join([f"{self.path}:{self.line}", *lines])


def changed_lines(since: str) -> dict[Path, set[int]]:
    """By module, with what is not committed yet."""
    command = ["git", "diff", "--unified=0", "--find-renames", "--no-prefix", since, "--", PACKAGE]
    changed: dict[Path, set[int]] = {}
    for part in subprocess.check_output(command, encoding="utf-8").split("\n+++ ")[1:]:
        hunks = re.findall(r"^@@ \S+ \+(\d+)(?:,(\d+))?", part, re.MULTILINE)
        lines = {line for start, count in hunks for line in range(int(start), int(start) + int(count or 1))}
        changed[Path(part.partition("\n")[0])] = lines
    untracked = subprocess.check_output(["git", "ls-files", "--others", "--exclude-standard", PACKAGE], text=True)
    for new in untracked.splitlines():
        changed[Path(new)] = set(range(len(Path(new).read_bytes())))
    return {path: lines for path, lines in changed.items() if lines and path.suffix == ".py"}


def is_left_out(path: Path) -> bool:
    return path.relative_to(PACKAGE).as_posix().startswith(LEFT_OUT)


class Mutable:
    """One module, and the changes that can be made inside its functions: on all lines, or on some."""

    def __init__(self, path: Path, lines: set[int] | None) -> None:
        self.path, self.text = path, path.read_text("utf-8")
        self.module, changes, *_ = create_mutations(str(path), re.sub(_DECORATOR, _DISGUISE, self.text), lines)
        self.changes = [
            change
            for change in changes
            if change.source_span and type(change.contained_by_top_level_function).__name__ == "FunctionDef"
        ]

    def mutant(self, change: Mutation) -> Mutant:
        code = self.module.deep_replace(change.original_node, change.mutated_node).code.replace(_DISGUISE, "@")
        first, last = change.source_span.start_line, change.source_span.end_line
        functions = (node for node in ast.walk(ast.parse(self.text)) if isinstance(node, ast.FunctionDef))
        function = next(node for node in functions if node.lineno <= first <= node.end_lineno)
        body = range(function.body[0].lineno, function.end_lineno + 1)
        # A default value is set when the module is imported.
        return Mutant(self.path, self.text, code, first, range(first, last + 1) if first in body else body, body)
