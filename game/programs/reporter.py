"""Writes the report of a run from inside the program's process. report.py defines its format."""

import io
import json
import sys
from collections.abc import Callable
from types import FrameType
from typing import NoReturn

from game.programs.job import MOST_OUTPUT

FILE_NAME = "program.py"  # by which tracebacks and frames name the learner's code
# So many events are sent one by one, and so is every move. A program that is killed then loses
# nothing. Later looks and prints are sent in batches, which is much faster.
SENT_AT_ONCE, BATCH = 2000, 256
LONGEST_PRINT = 4000  # characters in one event
# Every look is reported up to the first number, and up to the second only those at new cells.
EVERY_LOOK, MOST_LOOKS = 10_000, 40_000


class Ended(BaseException):
    """Unwinds a program whose run is over. `except Exception` does not catch it."""


def current_line() -> int:
    """Return the line of the learner's program that is being run, or 0."""
    frame: FrameType | None = sys._getframe(1)
    while frame and frame.f_code.co_filename != FILE_NAME:
        frame = frame.f_back
    return frame.f_lineno if frame else 0


class Reporter:
    def __init__(
        self, send: Callable[[str], object], finish: Callable[[bool], object], most_moves: int
    ) -> None:
        """`send` takes each piece of the report.

        `finish` is called once it is whole, and need not return. It is told whether the program
        has returned by itself, as opposed to being stopped or failing.
        """
        self._send = send
        self._finish = finish
        self._moves_left = most_moves
        self._output_left = MOST_OUTPUT
        self._events = self._looked = self._looks_reported = 0
        self._cells_looked_at: set[int] = set()
        self._lines: list[str] = []
        self._printed: list[str] = []
        self._ended = False

    def start(self) -> None:
        self._add('["start"]')

    def move(self, cell: int, line: int = 0) -> None:
        if not self._moves_left:
            self.stop("moves")
        self._moves_left -= 1
        self._add(f'["move",{cell},{line or current_line()}]')
        self._flush()

    def look(self, cell: int) -> None:
        self._looked += 1
        is_new = cell not in self._cells_looked_at and self._looks_reported < MOST_LOOKS
        if is_new or self._looked <= EVERY_LOOK:
            self._cells_looked_at.add(cell)
            self._looks_reported += 1
            self._add(f'["look",{cell},{current_line()},{self._looked}]')

    def print(self, text: str) -> None:
        self._printed.append(text[: max(0, self._output_left)])
        self._output_left -= len(text)
        if self._output_left < 0:
            self.stop("output")
        self._count_event()

    def stop(self, ending: str) -> NoReturn:
        """End the run from within a call that the program has made."""
        self.end(ending, current_line())
        raise Ended

    def end(
        self, ending: str, line: int, message: str = "", details: str = "", returned: bool = False
    ) -> None:
        texts = [_sendable(message[:500]), _sendable(details[-LONGEST_PRINT:])]
        self._add(json.dumps(["end", ending, line, self._looked, *texts], ensure_ascii=False))
        self._flush()
        if not self._ended:
            self._ended = True
            self._finish(returned)

    def _add(self, line: str) -> None:
        self._add_printed()
        self._lines.append(line)
        self._count_event()

    def _count_event(self) -> None:
        self._events += 1
        if self._events <= SENT_AT_ONCE or not self._events % BATCH:
            self._flush()

    def _add_printed(self) -> None:
        text, self._printed = "".join(self._printed), []
        for first in range(0, len(text), LONGEST_PRINT):
            piece = _sendable(text[first : first + LONGEST_PRINT])
            self._lines.append(json.dumps(["print", piece], ensure_ascii=False))

    def _flush(self) -> None:
        self._add_printed()
        lines, self._lines = self._lines, []
        if lines and not self._ended:
            self._send("\n".join(lines) + "\n")


def _sendable(text: str) -> str:
    """Spell out lone surrogates, which UTF-8 cannot hold, and NUL, which ends the page's text."""
    return text.encode(errors="backslashreplace").decode().replace("\0", "\\x00")


class Output(io.TextIOBase):
    """The program's `sys.stdout` and `sys.stderr`."""

    def __init__(self, reporter: Reporter) -> None:
        self._reporter = reporter

    def writable(self) -> bool:
        return True

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self._reporter.print(text)
        return len(text)
