"""`habuc solve`."""

from __future__ import annotations

import json
import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from itertools import chain

from game.cli.output import BAD_INPUT, DONE, NO_ROUTE, complain, deliver, notices
from game.formats.links.address import find_link
from game.library import Draft, Maze, Solution, load, loads, solve
from game.library.maze import format_of
from game.maze.errors import MazeError, choose
from game.maze.solvers import NOT_FOUND, SOLVERS
from game.play.values import decode_point, encode_point
from game.play.words import counted

_REPORTS, _DRAWINGS = ("summary", "json"), ("text", "blocks", "svg", "png", "pdf")


def run(options: Namespace) -> int:
    options.solver = SOLVERS.check(options.solver)
    options.start = options.start and decode_point(options.start, "--from cell")
    options.to = options.to and [decode_point(text, "--to cell") for text in options.to]
    default = format_of(options.output) if options.output else "summary"
    form = choose("format", options.format or default, _REPORTS + _DRAWINGS)
    if form in ("svg", "png", "pdf") and len(options.files) > 1:
        raise MazeError(f"One {form.upper()} holds one maze, but {len(options.files)} were given.")
    statuses = [DONE]
    pieces = _solve_each(options, form, statuses)
    if first := next(pieces, None):  # with nothing to say, an existing file stays as it is
        deliver(chain([first], pieces), options.output, form)
    return max(statuses)


def _solve_each(options: Namespace, form: str, statuses: list[int]) -> Iterator[bytes]:
    for name in options.files:
        short = name if len(name) < 300 else name[:60] + "..."
        try:
            with notices(short):
                maze = _read(name)
            if not ((options.start or maze.start) and (options.to or maze.exits)):
                raise MazeError("It marks no start or no exit. Give --from X,Y and --to X,Y.")
            solution = solve(maze, options.solver, start=options.start, to=options.to)
            shown = not options.no_solution and solution
            drawing = _with_ends(maze, options).chunks(form, shown) if form in _DRAWINGS else ()
        except (MazeError, OSError) as error:
            complain(error, short)
            statuses.append(BAD_INPUT)
            continue
        if solution.route is None:
            statuses.append(NO_ROUTE)
        if form == "json":
            yield _as_json(name, maze, solution)
        elif form == "summary" or len(options.files) > 1:
            yield f"{short}: {_verdict(solution)}\n".encode(errors="backslashreplace")
        yield from drawing
        said_on_screen = form == "summary" and not options.output and sys.stdout.isatty()
        if solution.route is None and not said_on_screen:
            complain(_verdict(solution), short)


def _read(name: str) -> Maze:
    if name == "-":
        return load(sys.stdin.buffer)
    return loads(name) if find_link(name) and not os.path.exists(name) else load(name)


def _with_ends(maze: Maze, options: Namespace) -> Maze:
    """The maze with --from and --to marked."""
    if not (options.start or options.to):
        return maze
    draft = Draft(maze)
    for cell in maze.exits if options.to else ():
        draft.remove_exit(cell)
    for cell in options.to or ():
        draft.add_exit(cell)
    return (draft.set_start(options.start) if options.start else draft).maze()


def _verdict(solution: Solution) -> str:
    if solution.moves is not None:
        visited = counted(solution.visited, "cell")
        said = [f"{counted(solution.moves, 'move')} by {solution.solver}, {visited} visited"]
        if solution.gems:
            said.append("gems in the order " + " ".join(map(encode_point, solution.gems)))
        if solution.broken:
            said.append(
                "breaks the wall between " + " and ".join(map(encode_point, solution.broken))
            )
        return "; ".join(said)
    if solution.status == NOT_FOUND:
        return f"there is a route, but {solution.solver} cannot find it"
    return "there is no route"


def _as_json(name: str, maze: Maze, solution: Solution) -> bytes:
    record: dict[str, object] = {"file": name}
    for key in ("solver", "status", "moves", "visited", "route"):
        record[key] = getattr(solution, key)
    if maze.gems:
        record["gems"] = solution.gems
    if maze.hammer:
        record["broken"] = solution.broken
    if solution.route is None and solution.walked:
        record["walked"] = solution.walked
    return json.dumps(record, separators=(",", ":")).encode() + b"\n"
