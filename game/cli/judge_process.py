"""Runs one job of `habuc judge` in a process of its own, and ends all that it started.

This guards against accidents, and is no sandbox: the process has the rights of whoever judges.
"""

import contextlib
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import IO

import psutil

from game.maze.errors import MazeError
from game.maze.steps import run_to_end
from game.programs.job import GRACE_SECONDS, LONGEST_REPORT, MEGABYTES, Exercise
from game.programs.marking import Mark, mark_report
from game.programs.report import read_report

_SCRIPT = str(Path(__file__).with_name("judge_child.py"))
# With -S and -P, a program can import neither installed packages nor the files beside the script.
_COMMAND = [sys.executable, "-S", "-P", "-X", "utf8", _SCRIPT]
_KEPT_VARIABLES = ("PATH", "SYSTEMROOT", "LD_LIBRARY_PATH", "PYTHONHOME", "PYTHONPYCACHEPREFIX")
LOADING_SECONDS = 120  # for the maze, before the program's own time begins
POLL_SECONDS = 0.1


class _ReportReader(threading.Thread):
    """Collects a report until it ends or is too long."""

    def __init__(self, pipe: IO[bytes]) -> None:
        super().__init__(daemon=True)
        self._pipe = pipe
        self.lines: list[str] = []
        self.size = 0
        self.deadline = time.monotonic() + LOADING_SECONDS
        self.seconds = 0.0

    def run(self) -> None:
        with self._pipe:
            while line := self._pipe.readline(LONGEST_REPORT - self.size):
                if not self.lines:
                    self.deadline = time.monotonic() + self.seconds
                self.size += len(line)
                self.lines.append(line.decode(errors="replace"))
                if line.startswith(b'["end"'):
                    break


def run_program(exercise: Exercise, source: str, seconds: float, cancel: threading.Event) -> Mark:
    """Run a program on an exercise, and mark it. Setting `cancel` ends the run early."""
    with tempfile.TemporaryDirectory(prefix="habuc-", ignore_cleanup_errors=True) as folder:
        lines, killed = _collect_report(exercise.job(source, seconds), seconds, folder, cancel)
    report = run_to_end(read_report(lines, killed, exercise.course.size))
    return run_to_end(mark_report(exercise.course, report, seconds))


def _collect_report(
    job: str, seconds: float, folder: str, cancel: threading.Event
) -> tuple[list[str], str]:
    """Return the report's lines, and the ending to assume if it has none."""
    variables = {name: os.environ[name] for name in _KEPT_VARIABLES if name in os.environ}
    process = subprocess.Popen(
        _COMMAND,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        cwd=folder,
        env=variables | {"PYTHONHASHSEED": "0"},
        start_new_session=True,
    )
    assert process.stdin and process.stdout
    reader, family = _ReportReader(process.stdout), {psutil.Process(process.pid)}
    reader.seconds = seconds + GRACE_SECONDS
    try:
        reader.start()
        with contextlib.suppress(OSError):  # it has ended already, which is reported below
            process.stdin.write(job.encode() + b"\n")
            process.stdin.flush()
        killed = _watch(reader, family, cancel)
    finally:
        _kill(family)
        if sys.platform != "win32":
            with contextlib.suppress(OSError):
                os.killpg(process.pid, signal.SIGKILL)
        with contextlib.suppress(OSError):
            process.stdin.close()
        process.wait()
    reader.join(GRACE_SECONDS)
    if not (reader.lines or cancel.is_set()):
        raise MazeError(f"The judge could not start Python ({sys.executable}) to run a program.")
    return list(reader.lines), killed


def _watch(reader: _ReportReader, family: set[psutil.Process], cancel: threading.Event) -> str:
    """Wait until the report ends or a limit is passed, and return the ending that this implies."""
    while True:
        reader.join(POLL_SECONDS)
        if not reader.is_alive():
            return "output" if reader.size >= LONGEST_REPORT else "crashed"
        if cancel.is_set():
            return "stopped"
        if time.monotonic() > reader.deadline:
            return "time"
        _add_descendants(family)
        if sum(map(_resident_bytes, family)) > (MEGABYTES + 64) << 20:  # 64 for Python itself
            return "memory"


def _resident_bytes(process: psutil.Process) -> int:
    try:
        return int(process.memory_info().rss)
    except psutil.Error:
        return 0


def _add_descendants(family: set[psutil.Process]) -> None:
    """Add every process that a member has started. Members stay, even if their parent ends."""
    found: set[psutil.Process] = set()
    for member in sorted(family, key=lambda process: process.pid):
        if member not in found:
            with contextlib.suppress(psutil.Error):
                found.update(member.children(recursive=True))
    family |= found


def _kill(family: set[psutil.Process]) -> None:
    """Suspend the processes until no new one appears, and then kill them all."""
    suspended: set[psutil.Process] = set()
    while fresh := family - suspended:
        for member in fresh:
            with contextlib.suppress(psutil.Error):
                member.suspend()
        suspended |= fresh
        _add_descendants(family)
    for member in family:
        with contextlib.suppress(psutil.Error):
            member.kill()
