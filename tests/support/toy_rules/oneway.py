"""Passages that can be walked in one direction only. It has many pieces, and no state."""

from game.play.rules.rule import Rule


class OneWay(Rule):
    name = "oneway"
    piece = "arrow"
    cells_per_piece = 2

    @classmethod
    def place(cls, grid, amount, random):
        chosen = zip(range(amount), random.shuffling(list(grid.passages())))
        grid.set_pieces(cls.name, [pair[::-1] if n % 3 == 2 else pair for n, pair in chosen])
        yield 1.0

    def open_sides(self, part, cell, sides):
        for source, target in self.pieces:
            if cell == target:
                sides &= ~(1 << self.grid.shape.side_to(cell, source))
        return sides


RULE = OneWay
