"""Parses JSON, with errors that give the line number on both CPython and MicroPython."""

import json
from typing import Any

from game.maze.errors import MazeError


def parse_json(text: str, first_line: int = 1) -> Any:
    try:
        return json.loads(text)
    except ValueError as error:
        if hasattr(error, "lineno"):
            line, cause = error.lineno, getattr(error, "msg", "")
        else:
            line, cause = _locate(text)
    except (RuntimeError, MemoryError):
        line, cause = 1, "it is nested too deeply"
    if cause == "Extra data":
        cause = "more follows the first object, and a file holds only one"
    raise MazeError(f"Line {first_line + line - 1}: this is not valid JSON ({cause}).")


def _locate(text: str) -> tuple[int, str]:
    """Find the first line that cannot be JSON, and why. MicroPython's own error says neither."""
    depth, ended, lines = 0, False, text.split("\n", 5000)
    for number, line in enumerate(lines[:5000]):
        pieces = line.replace("\\\\", "").replace('\\"', "").split('"')
        outside_strings = "".join([pieces[index] for index in range(0, len(pieces), 2)])
        if ended and line.strip():
            return number + 1, "Extra data"
        if len(pieces) % 2 == 0:
            return number + 1, "a quotation mark is missing"
        depth += (
            outside_strings.count("[")
            + outside_strings.count("{")
            - outside_strings.count("]")
            - outside_strings.count("}")
        )
        ended = ended or (depth <= 0 and outside_strings.strip() != "")
        for word in ("true", "false", "null"):
            outside_strings = outside_strings.replace(word, "")
        if outside_strings.strip("[]{}:,0123456789.eE+- \t\r"):
            return number + 1, "unexpected text"
    return len(lines), "it ends too early" if depth > 0 else "its brackets do not match"
