"""Removes from a module what only the type checker reads, before it goes into the page.

MicroPython ignores annotations, but it has no `typing`, and every import costs start-up time. So
the source imports its types in the ordinary way, and the build drops those imports, as a TypeScript
compiler does. It also drops each `TypeAlias`, `TypeVar`, `Protocol` and `TypedDict`.
"""

import ast
import functools
from collections.abc import Iterator


def _defines_a_type(node: ast.stmt) -> bool:
    if isinstance(node, ast.AnnAssign):
        return ast.unparse(node.annotation) == "TypeAlias"
    if isinstance(node, ast.ClassDef):
        return any(ast.unparse(base) in ("Protocol", "TypedDict") for base in node.bases)
    return isinstance(node, ast.Assign) and ast.unparse(node.value).startswith("TypeVar(")


def _names_that_run(node: ast.AST) -> Iterator[str]:
    """Yield every name in a piece of code, except those in annotations."""
    if isinstance(node, ast.Name):
        yield node.id
    annotations = getattr(node, "annotation", None), getattr(node, "returns", None)
    # A name that a function imports for itself is not the one at the top of the file.
    inside = ast.walk(node) if isinstance(node, ast.FunctionDef) else ()
    own = {name.name for n in inside if isinstance(n, ast.ImportFrom) for name in n.names}
    for child in ast.iter_child_nodes(node):
        if child not in annotations:
            yield from (name for name in _names_that_run(child) if name not in own)


@functools.cache  # the map of the bundles and their packing both strip every file
def strip_types(source: bytes) -> bytes:
    """Return the module without its types. Every other line keeps its number."""
    lines, body = source.splitlines(keepends=True), ast.parse(source).body
    used = {name for node in body if not _defines_a_type(node) for name in _names_that_run(node)}
    for node in body:
        kept = b""
        if isinstance(node, ast.ImportFrom):
            node.names = [alias for alias in node.names if (alias.asname or alias.name) in used]
            kept = ast.unparse(node).encode() if node.names else b""
        elif not _defines_a_type(node):
            continue
        first, last = node.lineno - 1, node.end_lineno or 0
        lines[first:last] = [kept + b"\n"] + [b"\n"] * (last - first - 1)
    return b"".join(lines)
