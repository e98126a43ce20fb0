"""The base class of a puzzle rule: a small state machine, with its picture and its words.

Everything here has a default that changes nothing, so a rule overrides only what it needs.
"""

from collections.abc import Callable
from typing import Any, TypeAlias

from game.maze.errors import MazeError
from game.maze.grid import Grid, Piece
from game.maze.random import Random
from game.maze.steps import Work
from game.play.rules.drawing import Coat, Symbol

# A rule's share of the state: a number, or a tuple of numbers, so that it can be hashed and sorted.
Part: TypeAlias = Any

WAIT = 6  # the move that stays in its cell. Moves 0 to 5 leave by the side with that number


class Action:
    """A rule's own button. It makes a `move`, or without one it arms the rule's `armed_sides`."""

    def __init__(self, name: str, key: str, move: int | None = None) -> None:
        self.name = name  # also the id of its button
        self.key = key
        self.move = move
        self.label = name[0].upper() + name[1:]
        self.when_armed = self.label + " ready."
        self.sides_label = "Ways to use it"


class Rule:
    """One rule in one maze. It never changes: what a run changes is in its part of the state."""

    name = ""  # as in the list of rules
    piece = ""  # what one piece is called. Empty for a rule that leaves no piece in the maze
    cells_per_piece = 0  # files, links and the editor need to know no more about a piece

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.pieces = grid.rules[self.name]
        self.noun = self.noun or f"the rule '{self.name}'"
        self.ability = self.ability or "follow " + self.noun
        self.summary = self.summary or self.noun

    # Placing it in a maze.

    usual_size: tuple[int, int] | None = None  # of a level that gives no size
    excludes: tuple[str, ...] = ()  # the options and rules that it does not combine with

    @classmethod
    def check_size(cls, cells: int, amounts: dict[str, int]) -> None:
        """Raise MazeError if a maze is too large for it, given the amount of each rule."""

    @classmethod
    def place(cls, grid: Grid, amount: int, random: Random) -> Work[None]:
        """Put the rule into a generated maze. It may change the walls and the ends too.

        A rule that leaves no piece must leave the shortest route as it was, since that stays par.
        """
        grid.set_pieces(cls.name, [()])
        yield 1.0

    @classmethod
    def check(cls, grid: Grid, piece: Piece) -> None:
        """Raise MazeError if a piece from a file, a link or an edit cannot lie where it does."""
        if len(piece) == 1 and (piece[0] == grid.start or piece[0] in grid.exits):
            x, y = grid.shape.point(piece[0])
            raise MazeError(f"the {cls.piece} {x},{y} lies on the start or an exit.")

    # The state machine.

    start: Part = 0
    slides = False  # whether a step goes straight on until something stops it
    turn_based = False  # whether each move takes an input of its own, and is shown in stages
    action: Action | None = None
    # The name of a module like tours.py, which replaces the general search if it COVERS every rule.
    fast_search = ""

    def open_sides(self, part: Part, cell: int, sides: int) -> int:
        """The mask of the sides by which the player may leave a cell, given those that are open."""
        return sides

    def armed_sides(self, part: Part, cell: int) -> int:
        """The mask of further sides, which the player takes only after arming the action."""
        return 0

    def can_act(self, part: Part) -> bool:
        return True

    def enter(self, part: Part, source: int, cell: int) -> Part:
        """The part after the player has come into a cell. A slide calls this for every cell."""
        return part

    def respond(self, part: Part, cell: int) -> Part:
        """The part after the rule's own turn, which follows every move but the last."""
        return part

    def turn_cells(self, part: Part, cell: int) -> list[int]:
        """The cells that a piece steps through in `respond`, for showing it move."""
        return []

    def exit_is_open(self, part: Part) -> bool:
        return True

    def is_lost(self, part: Part, cell: int) -> bool:
        return False

    # Its picture.

    colour = "exit"  # of the palette: for the pointer to its goals, and for them on the map
    floor = ""  # a colour of the palette for the floor, in place of the usual one
    letter = "$"  # marks its pieces in a picture made of text

    def goals(self, part: Part) -> list[int]:
        """The cells that the player has still to visit."""
        return []

    def gaps(self, part: Part) -> list[tuple[int, int]]:
        """The walls that are gone, each as the two cells that it stood between."""
        return []

    def symbols(self, part: Part) -> list[Symbol]:
        """What to draw in a state, from the bottom up. Files and paper get this too."""
        return []

    def illustrations(self, part: Part) -> list[Symbol]:
        """What to draw in its place in the illustrated look."""
        return self.symbols(part)

    def carried(self, part: Part, armed: bool) -> list[tuple[tuple[Coat, ...], str]]:
        """What the hero of the illustrated look holds: coats and path data, around his middle."""
        return []

    def route_symbols(self, first: Part, last: Part) -> list[Symbol]:
        """What to draw on a route that is shown, given the parts at its two ends."""
        return []

    # Its words. Those that depend on the pieces are set in `__init__`.

    goal = ""  # the sentence above the board, in place of "Reach the exit..."
    goal_addition = ""  # a sentence that follows any goal
    on_paper = ""  # what someone with a worksheet must know
    legend = ""  # the line under a picture made of text
    switch_label = ""  # for a rule whose piece has no cells: its checkbox in the editor
    announcement = ""  # what the lab says when it adds the rule
    summary = ""  # "Par 12 with ..." in the editor
    noun = ""  # "This format cannot hold ..."
    ability = ""  # "This solver cannot ..."
    task = "open the exit"  # "The run does not ..."
    when_lost = "The level is lost."
    no_way_out = ""  # why there is no hint, in a state that cannot be won

    def counter(self, part: Part) -> str:
        """A figure to show beside the moves, such as 3/5."""
        return ""

    def missing(self, part: Part) -> str:
        """What a shut exit waits for, to end the sentence "Exit, shut until you have ..."."""
        return "opened it"

    def describe(self, part: Part, bearing: Callable[[int], str]) -> str:
        """The state, for someone who cannot see it. `bearing` says where a cell lies."""
        return ""

    def event(self, before: Part, after: Part) -> tuple[str, str]:
        """A sentence and the name of a sound, for a move that changed the part."""
        return "", ""

    def report(
        self, before: Part, after: Part, cell: int, bearing: Callable[[int], str]
    ) -> tuple[str, str]:
        """The same after any move, for a rule that has more to say than its events."""
        return self.event(before, after) if before != after else ("", "")

    def answer_on_paper(self, first: Part, last: Part) -> str:
        """What a worksheet's answer key says, given the parts at the two ends of its route."""
        return ""
