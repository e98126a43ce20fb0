"""Checking where a file, a link or an edit puts the pieces (the items) of a rule."""

from game.maze.errors import MazeError
from game.maze.grid import Grid, Piece
from game.play.rules import MOST, rule_class
from game.play.text.plurals import counted


def set_checked_pieces(grid: Grid, name: str, pieces: list[Piece]) -> None:
    """Give a rule its pieces, or raise MazeError if they cannot lie in this maze."""
    rule, count = rule_class(name), len(set(pieces))
    if count > MOST[name]:
        raise MazeError(f"a maze holds {counted(MOST[name], rule.piece)} at most, not {count}.")
    for piece in sorted(pieces):
        if any([cell >= grid.size or cell in grid.holes for cell in piece]):
            raise MazeError(f"a {rule.piece} lies outside the maze.")
        rule.check(grid, piece)
    grid.set_pieces(name, pieces)


def drop_misplaced_pieces(grid: Grid) -> None:
    """Remove each piece that an edit has left where its rule does not allow it."""
    for name, pieces in list(grid.rules.items()):
        allowed = []
        for piece in pieces:
            try:
                set_checked_pieces(grid, name, [piece])
                allowed.append(piece)
            except MazeError:
                pass
        grid.set_pieces(name, allowed)
