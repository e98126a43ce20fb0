"""Generates a maze by recursive backtracking, with a stack in place of recursion."""

from game.maze.generators.area import Area
from game.maze.steps import MARK, PLAIN, SEEN, WALK, Steps

ABOUT = (
    "A digger tunnels into random untouched cells for as long as it can. When it is boxed in, it "
    "backs up to the last cell with an untouched neighbour and goes on from there."
)


def carve(area: Area) -> Steps:
    cells, strides, below = area.carved, area.near(), area.random.below
    stack = [area.any_cell()]
    while stack:
        cell = stack[-1]
        untouched = []
        for stride in strides[cell]:
            if not cells[cell + stride]:
                untouched.append(cell + stride)
        if untouched:
            other = untouched[below(len(untouched))]
            stack.append(other)
            yield area.join(cell, other)
            yield MARK, cell, SEEN
        else:
            yield WALK, stack.pop(), PLAIN
