"""The weave shape: square cells with crossings, where one passage runs under another.

A crossing is a cell and the side that its bridge runs towards, UP or RIGHT. The two cells on its
other sides touch each other instead of it: their passage runs under the bridge, and is one step.
Corridors are drawn with a gap between them, which is what lets one be seen to pass under another.
"""

from collections.abc import Iterable

from game.maze.cells import SIDES, Point
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.random import Random
from game.maze.shapes.shape import Shape, Walled
from game.maze.shapes.square import EAST, NORTH, RIGHT, SOUTH, UP, WEST, Squares
from game.maze.steps import BATCH, Work

# A line that passes under a bridge stops this far from the bridge's centre.
_BRIDGE_CLEARANCE = 0.52
# Path data relative to a cell's top left corner. For each side there is a verge (the line down the
# gap between two corridors), a wall, and the two short edges of an open passage.
_VERGES = ("h1", "m1 0v1", "m0 1h1", "v1")
_BRIDGE_CORNERS = "h.01m.98 0h.01m0 1h-.01m-.98 0h-.01"
_WALLS = ("m.15 .15h.7", "m.85 .15v.7", "m.15 .85h.7", "m.15 .15v.7")
_PASSAGE_EDGES = (
    "m.15 0v.15m.7 0v-.15",
    "m1 .15h-.15m0 .7h.15",
    "m.15 1v-.15m.7 0v.15",
    "m0 .15h.15m0 .7h-.15",
)


class Weave(Squares):
    def __init__(self, width: int, height: int, crossings: Iterable[tuple[int, int]]) -> None:
        super().__init__(width, height)
        self.crossings = tuple(sorted(crossings))
        self._bridges = dict(self.crossings)
        self._at_crossings: set[int] = set()
        taken = self._at_crossings
        for cell, side in self.crossings:
            arms = [cell + stride for stride in super().strides(cell)]
            if side not in (UP, RIGHT) or cell in arms or any([c in taken for c in arms + [cell]]):
                x, y = self.point(cell)
                raise MazeError(f"The crossing at {x},{y} lies on the edge, or too near another.")
            taken.update(arms + [cell])

    def strides(self, cell: int) -> tuple[int, ...]:
        if cell not in self._at_crossings:
            return Squares.strides(self, cell)
        strides, bridges = list(Squares.strides(self, cell)), self._bridges
        for side, stride in enumerate(strides):
            if bridges.get(cell, side & 1) != side & 1:
                strides[side] = 0
            elif bridges.get(cell + stride, side & 1) != side & 1:
                strides[side] = 2 * stride
        return tuple(strides)

    def span(self, a: int, b: int) -> int:
        return (super().span(a, b) + 1) // 2

    def step_path(self, a: int, b: int) -> str:
        under = (a + b) // 2
        if self.side_to(a, b) < 0 or super().span(a, b) == 1:
            return super().step_path(a, b)
        (x, y), (to_x, to_y) = self.centre(under), self.centre(b)
        across, down = _BRIDGE_CLEARANCE * (to_x - x), _BRIDGE_CLEARANCE * (to_y - y)
        gap = "L%.2f %.2fM%.2f %.2f" % (x - across, y - down, x + across, y + down)
        return gap + super().step_path(a, b)

    def wall_path(self, maze: Walled, tile: Point) -> str:
        cells = [cell for cell in self.tile_cells(tile) if cell not in maze.holes]
        return "".join([self.cell_walls(maze, cell) for cell in cells])

    def bridge_path(self) -> str:
        decks = {UP: "M%d.5 %dv1", RIGHT: "M%d %d.5h1"}
        return "".join([decks[side] % self.point(cell) for cell, side in self.crossings])

    def verge_path(self, maze: Walled, tile: Point) -> str:
        pieces = []
        for cell in self.tile_cells(tile):
            if cell not in maze.holes:
                mask = maze.sides(cell) | self._tunnel(maze, cell)
                corner = "M%d %d" % self.point(cell)
                pieces += [corner + _VERGES[side] for side in range(4) if not mask >> side & 1]
                if cell in self._bridges:
                    pieces.append(corner + _BRIDGE_CORNERS)
        return "".join(pieces)

    def _tunnel(self, maze: Walled, cell: int) -> int:
        """Return the mask of a bridge's sides under which a passage is open."""
        if cell not in self._bridges:
            return 0
        if self._bridges[cell] == UP:
            return EAST | WEST if maze.sides(cell - 1) & EAST else 0
        return NORTH | SOUTH if maze.sides(cell - self.width) & SOUTH else 0

    def cell_walls(self, maze: Walled, cell: int) -> str:
        corner, mask = "M%d %d" % self.point(cell), maze.sides(cell)
        lines = [(_PASSAGE_EDGES if mask >> side & 1 else _WALLS)[side] for side in range(4)]
        lines += [_PASSAGE_EDGES[side] for side in SIDES[self._tunnel(maze, cell)]]
        return corner + corner.join(lines)


def weave(grid: Grid, percent: int, random: Random) -> Work[Shape]:
    """Return the grid's shape with `percent` of the crossings that fit, rounded up."""
    width, height, holes = grid.shape.width, grid.shape.height, grid.holes
    around = [down * width + across for down in (-1, 0, 1) for across in (-1, 0, 1)]
    # Two crossings this close would share a neighbouring cell.
    too_near = around + [-2, 2, -2 * width, 2 * width]
    inner = [y * width + x for y in range(1, height - 1) for x in range(1, width - 1)]
    ends, taken = [grid.start] + grid.exits, bytearray(grid.size)
    fitting = []
    for cell in random.shuffling(inner):
        if cell & BATCH == BATCH:
            yield 0.5
        if taken[cell] or cell in ends:
            continue
        # If all eight cells around it exist, the passage below can always be reached from the
        # bridge.
        if not (holes and any([cell + stride in holes for stride in around])):
            fitting.append((cell, random.below(2)))
            for stride in too_near:
                if 0 <= cell + stride < grid.size:
                    taken[cell + stride] = 1
    wanted = (len(fitting) * percent + 99) // 100
    return Weave(width, height, fitting[:wanted]) if wanted else grid.shape
