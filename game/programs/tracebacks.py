"""Describes a program's error in Python's own words, with only the learner's frames."""

import traceback

from game.programs.reporter import FILE_NAME


def last_line(error: BaseException) -> int:
    """Return the line of the program at which an error arose, or 0."""
    if isinstance(error, SyntaxError) and error.filename == FILE_NAME:
        return error.lineno or 0
    frames = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in frames if frame.f_code.co_filename == FILE_NAME]
    return (lines[-1] or 0) if lines else 0


def describe_error(error: BaseException) -> tuple[str, str]:
    """Return an error in one line, and its traceback."""
    described = traceback.TracebackException.from_exception(error)
    waiting = [described]
    for link in waiting:  # the list grows while it is read
        link.stack[:] = [frame for frame in link.stack if frame.filename == FILE_NAME]
        waiting += filter(None, [link.__cause__, link.__context__, *(link.exceptions or ())])
    # A syntax error's line and caret come first, and are indented.
    summary = [text for text in described.format_exception_only() if not text.startswith(" ")]
    return " ".join("".join(summary[:1]).split()), "".join(described.format())
