"""Generates a maze by Houston's algorithm, which starts as Aldous-Broder and ends as Wilson's."""

from game.maze.generators.aldous_broder import wander
from game.maze.generators.area import Area
from game.maze.generators.wilson import INSIDE, OUTSIDE, add_walks
from game.maze.steps import TELL, Steps

ABOUT = (
    "One random walk digs the first third of the maze, and loop-erased walks add the rest. It "
    "skips Aldous-Broder's slow end and Wilson's slow start, but not every maze is equally likely."
)


def carve(area: Area) -> Steps:
    root = area.any_cell()
    yield from wander(area, root, len(area.cells) // 3)
    yield TELL, (), "A third is dug. Loop-erased walks add the rest."
    state = bytearray([INSIDE if carved else OUTSIDE for carved in area.carved])
    state[root] = INSIDE
    yield from add_walks(area, state)
