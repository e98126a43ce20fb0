"""`habuc generate --preview`, which draws an outline in the terminal."""

from __future__ import annotations

import shutil

from game.maze.shapes import SHAPES
from game.maze.steps import run_to_end
from game.play.levels.level import Level
from game.play.levels.stored_course import blank_area
from game.play.text.plurals import counted


def preview(level: Level) -> str:
    """Return a text picture of the cells that the maze will have, two characters to a square."""
    grid = run_to_end(blank_area(level)).grid
    shape, columns = grid.shape, max(10, shutil.get_terminal_size().columns // 2)
    width, height = shape.extent
    row_height = 1 if SHAPES.has(shape.name, "rings") else height / shape.height
    step = max(row_height, width / columns, height / (2 * columns))
    lines = []
    for row in range(round(height / step)):
        places = [((x + 0.5) * step / 2, (row + 0.5) * step) for x in range(int(2 * width / step))]
        cells = [shape.cell_at(*place) for place in places]
        lines.append("".join(" " if c < 0 or c in grid.holes else "#" for c in cells).rstrip())
    cells_left = counted(grid.size - len(grid.holes), "cell")
    return "\n".join([*lines, f"{level.describe()} · {cells_left}", ""])
