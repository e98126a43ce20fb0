"""The packs. Links name a level only by its number, so levels can be added but never changed."""

from __future__ import annotations

from game.maze.errors import MazeError
from game.play.level import Level

PACKS = (
    ("Rivals", "Several ways out, and only one is the shortest."),
    ("Hammer", "Break one wall, where it saves the most."),
    ("Gems", "Collect them all, in the best order."),
    ("Mixed", "The rules together, on other shapes."),
)
PACK_LENGTH = 10


def pack_level(number: int) -> Level:
    if not 1 <= number <= 40:
        raise MazeError(f"There is no pack level {number}: they run from 1 to 40.")
    pack, side = (number - 1) // 10, 5 + (number - 1) % 10
    return Level(
        f"pack {number}",
        (side, side),
        cuts="even",
        rivals=3,
        hammer=pack & 1,
        gems=3 * (pack > 1),
        series=("pack", str(number)),
    )


def introduction(number: int) -> str:
    """What is new in a level, if anything is."""
    return PACKS[number // 10][1] if number % 10 == 1 else ""
