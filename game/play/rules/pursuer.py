"""The base class of a rule whose piece walks the maze between the player's moves."""

from game.play.rules.drawing import Symbol
from game.play.rules.rule import Rule


class Pursuer(Rule):
    """Its part is the cell of its piece, which the board moves along `turn_cells`."""

    turn_based = True

    def portrait(self, illustrated: bool, stuck: bool) -> list[Symbol]:
        """The piece, drawn around the origin. It is `stuck` if a wait would not move it."""
        raise NotImplementedError
