"""What the package's modules import."""

import ast
from functools import cache


@cache
def imports_of(path):
    """By its dotted name, whether each is imported inside a function."""
    found = {}

    def visit(node, is_inner):
        if isinstance(node, ast.Import | ast.ImportFrom):
            for alias in node.names:
                name = f"{node.module}.{alias.name}" if isinstance(node, ast.ImportFrom) else alias.name
                found[name] = found.get(name) or is_inner
        for child in ast.iter_child_nodes(node):
            if not isinstance(child, ast.expr):
                visit(child, is_inner or isinstance(node, ast.FunctionDef))

    visit(ast.parse(path.read_text("utf-8")), False)
    return found
