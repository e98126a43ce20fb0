"""A guard who takes a turn after each move. It brings waiting, and a way to lose."""

from game.play.rules.rule import WAIT, Action, Rule


class Guard(Rule):
    """He steps to the neighbouring cell with the highest number."""

    name = piece = "guard"
    cells_per_piece = 1
    action = Action("wait", ".", WAIT)

    def __init__(self, grid):
        super().__init__(grid)
        self.start = self.pieces[0][0]

    @classmethod
    def place(cls, grid, amount, random):
        free = [c for c in range(grid.size) if c != grid.start and c not in grid.exits]
        grid.set_pieces(cls.name, [(free[random.below(len(free))],)])
        yield 1.0

    def respond(self, part, cell):
        return max(self.grid.neighbours(part), default=part)

    def is_lost(self, part, cell):
        return part == cell


RULE = Guard
