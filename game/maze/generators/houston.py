"""Houston's algorithm: Aldous-Broder while that is quick, and Wilson once that is."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.generators.aldous_broder import wander
from game.maze.generators.wilson import INSIDE, OUTSIDE, add_walks
from game.maze.steps import TELL

if TYPE_CHECKING:
    from game.maze.generators.plot import Plot
    from game.maze.steps import Steps

ABOUT = (
    "One random walk digs the first third of the maze, and loop-erased walks add the rest. It "
    "skips Aldous-Broder's slow end and Wilson's slow start, but not every maze is equally likely."
)


def carve(plot: Plot) -> Steps:
    root = plot.any_cell()
    yield from wander(plot, root, len(plot.cells) // 3)
    yield TELL, (), "A third is dug. Loop-erased walks add the rest."
    state = bytearray([INSIDE if carved else OUTSIDE for carved in plot.carved])
    state[root] = INSIDE
    yield from add_walks(plot, state)
