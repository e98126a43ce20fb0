"""A locked door across one passage, and its key. docs/rules.md walks through this file."""

from game.maze.errors import MazeError
from game.maze.search import descend, distances
from game.play.rules.rule import Rule

KEY = "m-.25 0a.12 .12 0 1 0 .24 0a.12 .12 0 1 0-.24 0m.24 0h.3v.14"
LOCK = "m-.16-.16h.32v.32h-.32z"


class Door(Rule):
    name = piece = "door"
    cells_per_piece = 3  # the key's cell, and the two cells that the door stands between
    start = 0  # its part of the state: 1 once the key is held
    goal = "Fetch the key, then reach the exit."
    on_paper = "Pass the key before you go through the lock."

    def __init__(self, grid):
        super().__init__(grid)
        self.key, self.near, self.far = self.pieces[0]

    @classmethod
    def place(cls, grid, amount, random):
        ways = grid.ways()
        route = descend(ways, (yield from distances(ways, grid.exits)), grid.start)
        near, far = route[-2:]
        locked = grid.copy()
        locked.separate(near, far)
        steps = yield from distances(locked.ways(), [grid.start])
        cells = [cell for cell in range(grid.size) if steps[cell] > 0 and cell not in grid.exits]
        if not cells:
            raise MazeError("This maze has no room for a key.")
        grid.set_pieces(cls.name, [(cells[random.below(len(cells))], near, far)])

    @classmethod
    def check(cls, grid, piece):
        if piece[2] not in grid.neighbours(piece[1]):
            raise MazeError("a door must stand in a passage.")

    def open_sides(self, part, cell, sides):
        if not part and cell in (self.near, self.far):
            other = self.far if cell == self.near else self.near
            sides &= ~(1 << self.grid.shape.side_to(cell, other))
        return sides

    def enter(self, part, source, cell):
        return 1 if cell == self.key else part

    def symbols(self, part):
        shape = self.grid.shape
        lock = shape.middle(self.near, shape.side_to(self.near, self.far))
        key = ((("exit", 0.08, ()),), KEY, [shape.centre(self.key)])
        return [] if part else [key, ((("exit", 0, ()),), LOCK, [lock])]

    def counter(self, part):
        return "open" if part else "locked"

    def describe(self, part, bearing):
        return "" if part else f"The key lies {bearing(self.key)}."

    def event(self, before, after):
        return "You have the key.", "junction"


RULE = Door
