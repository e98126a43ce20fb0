"""Runs one job inside the page's sandbox, or inside a process of `habuc judge`.

Nothing that happens here is trusted. The runner only reports, and marking.py replays the report.
"""

import builtins
import inspect
import io
import json
import linecache
import random
import reprlib
import sys
import types
from collections.abc import Callable, Iterable, Mapping, Set
from typing import Any

from game.formats.links.address import decode_address
from game.formats.links.link import decode_level
from game.maze.limits import LIBRARY
from game.maze.shapes import SHAPES
from game.maze.steps import run_to_end
from game.play.levels.lazy_course import build_lazy
from game.play.rules import RULES
from game.play.rules.state_machine import StateMachine
from game.programs.interface import Maze, Robot, cell_of
from game.programs.reporter import FILE_NAME, Ended, Output, Reporter
from game.programs.tracebacks import describe_error, last_line

ENTRY_POINTS = {"solve": "maze", "walk": "robot"}  # each function, and its parameter
RECURSION_LIMIT = 5000  # enough for a recursive search of a 100x100 maze, as a rule


def import_shapes_and_rules() -> None:
    """Import now what a job would import, so that the page's sandbox does it only once."""
    __import__("game.formats.links.maze_code")
    for registry in (SHAPES, RULES):
        for name in registry.names:
            registry.module(name)


def load_maze(link: str) -> StateMachine:
    level = decode_level(decode_address(link), LIBRARY)
    return StateMachine(level.drawn or run_to_end(build_lazy(level)))


def run(
    job_text: str,
    send: Callable[[str], object],
    finish: Callable[[bool], object],
    interrupt_after: Callable[[float], object],
) -> None:
    """Run a job, and send its report.

    `interrupt_after` must have KeyboardInterrupt raised in this thread after so many seconds.
    """
    job = json.loads(job_text)
    machine = load_maze(job["maze"])
    reporter = Reporter(send, finish, job["moves"])
    _prepare_python(reporter)
    spare_memory = bytearray(4 << 20)  # given back, so that a MemoryError can be described
    try:
        reporter.start()
        interrupt_after(job["seconds"])
        reporter.end(*_run_program(job["source"], machine, reporter), returned=True)
    except Ended:
        reporter.end("done", 0, returned=True)
    except KeyboardInterrupt as interrupt:
        reporter.end("time", last_line(interrupt))
    except BaseException as error:
        del spare_memory
        ending = "memory" if isinstance(error, MemoryError) else "error"
        reporter.end(ending, last_line(error), *describe_error(error))


def _prepare_python(reporter: Reporter) -> None:
    """Give the program the same surroundings in the page as under the judge."""
    sys.stdin, sys.stdout, sys.stderr = io.StringIO(), Output(reporter), Output(reporter)
    sys.argv = [FILE_NAME]
    sys.setrecursionlimit(RECURSION_LIMIT)
    vars(builtins).update(exit=sys.exit, quit=sys.exit)
    random.seed(0)


def _run_program(source: str, machine: StateMachine, reporter: Reporter) -> tuple[str, int, str]:
    """Return how the run ended, at which line, and any message."""
    linecache.cache[FILE_NAME] = (len(source), None, io.StringIO(source).readlines(), FILE_NAME)
    module = sys.modules["program"] = types.ModuleType("program")
    exec(compile(source, FILE_NAME, "exec", dont_inherit=True), vars(module))
    name = _entry_point(vars(module))
    if not name:
        return "error", 0, "The program defines neither walk(robot) nor solve(maze)."
    if name == "walk":
        try:
            module.walk(Robot(machine, reporter))
        except SystemExit as leaving:
            return "done", last_line(leaving), ""
        return "done", 0, ""
    route, line = _call_noting_line(module.solve, Maze(machine, reporter))
    problem = _walk_route(route, line, machine, reporter)
    return "wrong" if problem else "done", line, problem


def _entry_point(names: dict[str, Any]) -> str:
    """Return the name of the function to call. If both are defined, one is the other's helper."""
    defined = [name for name in ENTRY_POINTS if callable(names.get(name))]
    for name in defined if len(defined) > 1 else ():
        if list(inspect.signature(names[name]).parameters) == [ENTRY_POINTS[name]]:
            return name
    return defined[0] if defined else ""


def _call_noting_line(solve: Callable[[Maze], object], maze: Maze) -> tuple[object, int]:
    """Return the function's result, and the line that returned it."""
    frames = []

    def note_frame(frame: types.FrameType, event: str, _: object) -> None:
        if event == "call" and frame.f_code.co_filename == FILE_NAME:
            frames.append(frame)
            sys.setprofile(None)

    sys.setprofile(note_frame)
    try:
        result = solve(maze)
    finally:
        sys.setprofile(None)
    return result, frames[0].f_lineno if frames else 0


def _walk_route(route: object, line: int, machine: StateMachine, reporter: Reporter) -> str:
    """Report a route as moves. Return what is wrong with its form, if anything."""
    expected = "It must return a list of states, from maze.start to an exit."
    if not isinstance(route, Iterable) or isinstance(route, str | Set | Mapping):
        return f"solve() returned {reprlib.repr(route)}. {expected}"
    count, point = 0, machine.shape.point
    for count, state in enumerate(route, 1):
        try:
            cell = cell_of(machine, state)
        except (TypeError, ValueError) as error:
            return f"Item {count} of the route is wrong: {error}"
        if count > 1:
            reporter.move(cell, line)
        elif cell != machine.start[0]:
            hint = " Is it backwards?" if cell in machine.maze.exits else ""
            start = point(machine.start[0])
            return f"The route begins at {point(cell)}, but the start is {start}.{hint}"
    return "" if count else f"solve() returned an empty route. {expected}"
