"""`habuc solve`, which solves maze files, pictures and links, and reports or draws the routes."""

from __future__ import annotations

import json
import os
import re
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path

from game.cli.flags import expand_wildcards
from game.cli.output import (
    BAD_INPUT,
    DONE,
    NO_ROUTE,
    print_message,
    printing_warnings,
    write_output,
)
from game.formats.files.maze_file import KINDS
from game.formats.links.address import find_link
from game.library import Draft, Maze, Solution, loads, solve
from game.library.files import format_of, read_file, write_file
from game.library.maze import drawn_maze
from game.library.pictures import PictureReading, is_picture
from game.library.splitting import split_mazes
from game.maze.errors import MazeError, choose
from game.maze.solvers import NOT_FOUND, SOLVERS
from game.play.levels.option_values import decode_point, encode_point
from game.play.rules.route_details import moves_in_words, rule_that_changes_moves
from game.play.text.plurals import counted

_MOST_RETRIED_BYTES = 200_000  # A larger file is refused without trying each --as on it.
_PICTURES = ("svg", "png", "pdf")
_REPORTS, _DRAWINGS = ("summary", "json"), ("text", "blocks", *_PICTURES)


def run(options: Namespace) -> int:
    options.solver = SOLVERS.check(options.solver)
    options.start = options.start and decode_point(options.start, "--from cell")
    options.to = options.to and [decode_point(text, "--to cell") for text in options.to]
    options.kind = options.kind and choose("kind of maze file", options.kind, KINDS)
    options.files = [name for given in options.files for name in expand_wildcards(given)]
    form = options.format or (format_of(options.output) if options.output else "summary")
    form = choose("format", form, _REPORTS + _DRAWINGS)
    if options.overlay and (len(options.files) > 1 or not options.overlay.lower().endswith(".png")):
        raise MazeError("--overlay takes the name of a .png file, and shows one picture.")
    statuses = [DONE]
    pieces = _solve_each(options, form, statuses)
    if first := next(pieces, None):  # With no output, an existing file stays as it is.
        write_output(chain([first], pieces), options.output, form)
    return max(statuses)


def _solve_each(options: Namespace, form: str, statuses: list[int]) -> Iterator[bytes]:
    """Yield the output for each maze, and add the exit status of each failure to `statuses`."""
    for name, source in _read_files(options, statuses):
        short = _short_name(name)
        is_one_of_many = options.files != [name]
        if is_one_of_many and form in _PICTURES:
            raise MazeError(f"One {form.upper()} holds one maze, but several were given.")
        with _reporting_failure(short, statuses):
            with printing_warnings(short):
                maze, solution = _solve(source, options)
                shown = not options.no_solution and solution
                drawing = _with_ends(maze, options).chunks(form, shown) if form in _DRAWINGS else ()
            if solution.moves is None:
                statuses.append(NO_ROUTE)
            summary = _summary(solution, maze)
            if form == "json":
                yield _as_json(name, maze, solution)
            elif form == "summary" or is_one_of_many:
                yield f"{short}: {summary}\n".encode(errors="backslashreplace")
            yield from drawing
            is_on_screen = form == "summary" and not options.output and sys.stdout.isatty()
            if solution.moves is None and not is_on_screen:
                print_message(summary, short)


@contextmanager
def _reporting_failure(name: str, statuses: list[int]) -> Iterator[None]:
    """Report any failure in one line and carry on, so that one file cannot stop the others."""
    try:
        yield
    except (MazeError, OSError) as error:
        print_message(error, name)
        statuses.append(BAD_INPUT)
    except Exception as error:
        print_message(f"It failed unexpectedly ({type(error).__name__}: {error}).", name)
        statuses.append(BAD_INPUT)


def _read_input(name: str) -> str | bytes:
    if find_link(name) and not os.path.exists(name):
        return name
    return bytes(read_file(sys.stdin.buffer if name == "-" else name))


def _read_files(
    options: Namespace, statuses: list[int]
) -> Iterator[tuple[str, Maze | PictureReading]]:
    """Yield each maze that can be read, with its name. Those of one file are numbered from 1."""
    for name in options.files:
        source, parts = None, []
        with _reporting_failure(_short_name(name), statuses), printing_warnings(_short_name(name)):
            content = _read_input(name)
            try:
                source = _read_maze(name, content, options)
            except MazeError as error:
                if isinstance(content, bytes) and not options.overlay:
                    parts = split_mazes(content, error, options.kind or "")
                if not parts:
                    raise _explained(error, content, options.kind) from None
        if source is not None:
            yield name, source
        for count, (above, text) in enumerate(parts, 1):
            source, label = None, f"{name}:{count}"
            with _reporting_failure(label, statuses), printing_warnings(label):
                try:
                    source = loads(text, options.kind)
                except MazeError as error:
                    raise _explained(error, text, options.kind, above) from None
            if source is not None:
                yield label, source


def _read_maze(name: str, content: str | bytes, options: Namespace) -> Maze | PictureReading:
    if not options.overlay:
        return loads(content, options.kind)
    if not (isinstance(content, bytes) and is_picture(content)):
        raise MazeError("--overlay shows how a picture was read, and this is no picture.")
    if os.path.exists(options.overlay) and name != "-" and os.path.samefile(name, options.overlay):
        raise MazeError("--overlay would replace the picture itself. Give it another name.")
    return PictureReading(content, options.kind or "")


def _explained(
    error: MazeError, content: str | bytes, kind: str | None, lines_above: int = 0
) -> MazeError:
    """Return the refusal with the `--as` that would read the file, and the file's line numbers."""
    message = re.sub(r"(?<=[Ll]ine )\d+", lambda at: str(int(at[0]) + lines_above), str(error))
    message = re.sub(rf"read it as ({'|'.join(KINDS)})", r"use --as \1", message)
    is_text = not (isinstance(content, bytes) and is_picture(content))
    if "--as " in message or not is_text or len(content) > _MOST_RETRIED_BYTES:
        return MazeError(message)
    for other in ("", *KINDS):
        if other not in (kind or "", "inverted") and (maze := _read_as(content, other)):
            advice = f"With --as {other}" if other else "Without --as"
            return MazeError(
                f"{message} {advice} it reads as {maze.width}x{maze.height} {maze.unit}."
            )
    return MazeError(message)


def _read_as(content: str | bytes, kind: str) -> Maze | None:
    try:
        return loads(content, kind or None)
    except MazeError:
        return None


def _short_name(name: str) -> str:
    return name if len(name) < 300 else name[:60] + "..."


def _solve(source: Maze | PictureReading, options: Namespace) -> tuple[Maze, Solution]:
    """Solve one maze, and write its overlay if --overlay was given."""
    maze = source if isinstance(source, Maze) else drawn_maze(source.grid)
    solution = None
    if (options.start or maze.start) and (options.to or maze.exits):
        solution = solve(maze, options.solver, start=options.start, to=options.to)
    # The overlay is written even with no start or exit, since it helps to choose them.
    if isinstance(source, PictureReading):
        shown = _with_ends(maze, options)._grid, maze._cells_to_draw(solution)
        write_file(Path(options.overlay), [source.overlay(*shown)])
    if solution is None:
        raise MazeError(
            "It marks no start or no exit. Give --from X,Y and --to X,Y "
            f"among its {maze.width}x{maze.height} {maze.unit}."
        )
    return maze, solution


def _with_ends(maze: Maze, options: Namespace) -> Maze:
    """Return the maze with its start and exits moved to --from and --to."""
    if not (options.start or options.to):
        return maze
    draft = Draft(maze)
    for cell in maze.exits if options.to else ():
        draft.remove_exit(cell)
    for cell in options.to or ():
        draft.add_exit(cell)
    return (draft.set_start(options.start) if options.start else draft).maze()


def _summary(solution: Solution, maze: Maze) -> str:
    if solution.moves is not None:
        visited = counted(solution.visited, maze.unit.removesuffix("s"))
        phrases = [f"{counted(solution.moves, 'move')} by {solution.solver}, {visited} visited"]
        if solution.gems:
            phrases.append("gems in the order " + " ".join(map(encode_point, solution.gems)))
        if solution.broken:
            phrases.append(
                "breaks the wall between " + " and ".join(map(encode_point, solution.broken))
            )
        machine = maze._course.machine
        if rule_that_changes_moves(machine) and solution.moves:
            route = [machine.shape.cell(point) for point in solution.walked]
            phrases.append("the moves are " + moves_in_words(machine, route))
        return "; ".join(phrases)
    if solution.status == NOT_FOUND:
        return f"there is a route, but {solution.solver} cannot find it"
    return "there is no route"


def _as_json(name: str, maze: Maze, solution: Solution) -> bytes:
    record: dict[str, object] = {"file": name}
    for key in ("solver", "status", "moves", "visited", "route"):
        record[key] = getattr(solution, key)
    record["unit"] = maze.unit
    if maze.gems:
        record["gems"] = solution.gems
    if maze.hammer:
        record["broken"] = solution.broken
    if solution.moves is None and solution.walked:
        record["walked"] = solution.walked
    return json.dumps(record, separators=(",", ":")).encode() + b"\n"
