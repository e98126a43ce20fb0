"""Writing a maze in the format that was asked for: text, blocks, coordinates, JSON or SVG."""

from collections.abc import Iterator

from game.formats.files import blocks, coordinates, maze_json, posts
from game.formats.files.format_support import beyond_text
from game.formats.files.lines import most_lines
from game.formats.links.link import encode_link
from game.formats.pictures import svg
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.limits import LIBRARY, Limits
from game.play.levels.course import Course
from game.play.rules.route_details import cells_passed
from game.play.rules.state_machine import StateMachine

_PLAIN_TEXT = ("text", "blocks", "coordinates")
_READ_BACK = _PLAIN_TEXT + ("json",)
# PNG and PDF are written by whichever runtime is at hand.
FORMATS = _READ_BACK + ("svg", "png", "pdf")
ENDINGS = {form: "txt" if form in _PLAIN_TEXT else form for form in FORMATS}


def encode_text(course: Course, grid: Grid, form: str, route: list[int]) -> Iterator[str]:
    """The file in pieces, with `route` drawn in. JSON always holds the course's own route."""
    if form == "json":
        return maze_json.encode(grid, list(course.route()), encode_link(course.level, course.par))
    if form == "svg":
        return svg.encode(grid, route, f"{course.level.title()} · {course.level.describe()}")
    if what := beyond_text(grid):
        raise MazeError(f"The format '{form}' cannot hold {what}. Use json, svg or png.")
    if form == "coordinates":
        return coordinates.encode(grid)
    return (posts if form == "text" else blocks).encode(grid, route)  # type: ignore[no-any-return]


def too_large_to_read(grid: Grid, form: str, limits: Limits = LIBRARY) -> str:
    """Why this maze could not be read back from a file of this format; empty if it could."""
    if form not in _READ_BACK:
        return ""
    if max(grid.shape.width, grid.shape.height) > limits.drawn:
        return f"The file is too large to read back: the limit is {limits.drawn:,} cells a side."
    # Only a list of passages can outgrow a file, at two lines of 20 bytes a cell at most.
    if form == "coordinates" and 40 * grid.size > limits.file_bytes:
        size = 0
        for count, line in enumerate(coordinates.encode(grid)):
            size += len(line)
            if size > limits.file_bytes or count >= most_lines(limits):
                return f"The file is too large to read back: the limit is {limits.megabytes} MB."
    return ""


def sketch(grid: Grid, route: list[int]) -> Iterator[str]:
    """A maze of plain squares as text, with a line on each rule. It cannot be read back."""
    machine = StateMachine(grid)
    yield from posts.encode(grid, cells_passed(machine, route))
    for rule in machine.rules:
        yield rule.legend + "\n" if rule.legend else ""
