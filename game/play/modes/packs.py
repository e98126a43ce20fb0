"""The puzzle packs (`#pack=N`): sets of ten fixed levels, each set on one theme.

Links name a level only by its number, so levels can be added but never changed.
"""

from typing import Any

from game.maze.errors import MazeError
from game.play.levels.level import Level
from game.play.modes.written_levels import decode_written
from game.play.modes.written_packs import LINES

PACKS = (
    ("Rivals", "Several ways out, and only one is the shortest."),
    ("Hammer", "Break one wall, where it saves the most."),
    ("Gems", "Collect them all, in the best order."),
    ("Mixed", "The rules together, on hexagons, triangles, circles and weaves."),
    ("Minotaur", "He is twice as fast, so trap him."),
    ("Ice", "Find the wall to stop against."),
    ("Heist", "Gems, past the Minotaur and over ice."),
)
PACK_LENGTH = 10
# The size and the options of each level that is generated when it opens. Within a pack, measured
# difficulty rises. The levels after these are written out in full.
LEVELS: tuple[tuple[tuple[int, int], dict[str, Any]], ...] = (
    ((5, 6), {"rivals": 1}),
    ((6, 7), {"rivals": 2}),
    ((7, 8), {"rivals": 3}),
    ((8, 10), {"rivals": 3}),
    ((9, 11), {"rivals": 4}),
    ((10, 12), {"rivals": 5}),
    ((11, 14), {"rivals": 6}),
    ((12, 15), {"rivals": 7, "route": "winding"}),
    ((13, 16), {"rivals": 8, "route": "winding"}),
    ((14, 17), {"rivals": 9, "route": "winding"}),
    ((5, 5), {"hammer": 1, "route": "winding"}),
    ((6, 7), {"hammer": 1, "route": "winding"}),
    ((7, 8), {"hammer": 1, "route": "winding"}),
    ((8, 10), {"hammer": 1, "route": "winding"}),
    ((9, 11), {"hammer": 1, "route": "winding"}),
    ((10, 12), {"hammer": 1, "route": "winding"}),
    ((11, 14), {"hammer": 1, "route": "winding"}),
    ((12, 15), {"hammer": 1, "route": "winding"}),
    ((13, 16), {"hammer": 1, "route": "winding"}),
    ((14, 17), {"hammer": 1, "route": "winding"}),
    ((5, 4), {"gems": 2, "route": "direct", "start": (2, 0)}),
    ((6, 6), {"gems": 3}),
    ((7, 8), {"gems": 3, "braid": 30}),
    ((8, 9), {"gems": 4, "braid": 30}),
    ((9, 10), {"gems": 4, "braid": 30}),
    ((10, 11), {"gems": 5, "braid": 30}),
    ((11, 13), {"gems": 6, "braid": 30}),
    ((12, 14), {"gems": 6, "braid": 20}),
    ((13, 16), {"gems": 7, "braid": 20}),
    ((14, 17), {"gems": 8, "braid": 20}),
    ((4, 5), {"grid": "hex", "gems": 2, "hammer": 1}),
    ((8, 9), {"grid": "hex", "route": "winding", "rivals": 3, "hammer": 1}),
    ((11, 7), {"grid": "triangle", "rivals": 2, "gems": 2}),
    ((11, 8), {"grid": "triangle", "gems": 3, "hammer": 1}),
    ((6, 6), {"grid": "circle", "rivals": 3, "gems": 4}),
    ((7, 7), {"grid": "circle", "gems": 5, "hammer": 1}),
    ((11, 13), {"weave": 70, "rivals": 4, "gems": 4}),
    ((12, 14), {"weave": 100, "gems": 5, "hammer": 1}),
    ((15, 11), {"grid": "triangle", "rivals": 5, "gems": 8, "hammer": 1}),
    ((13, 17), {"grid": "hex", "rivals": 6, "gems": 7, "hammer": 1}),
)
# One byte for each level: the number of the candidate seed that tools/puzzles.py chose.
CHOSEN = b"(aB9K5m{=)/3]Z;oQ@s@D$_-DsM^Ie$u_6r/s1x="
_INTRODUCTIONS = {
    1: "There are two ways out and one is shorter, so count the steps before you set off.",
    11: "Ready the hammer and step into a wall to break it, but choose well: you get only one.",
    21: "Collect every gem to open the exit, but the nearest may be the wrong one to take first.",
    31: "Now cells have six sides and the rules combine: break one wall to reach the gems sooner.",
    33: "Triangles have three sides, so every way zigzags: count steps, not distance.",
    35: "On a circle the exit is in the middle, and the inner rings are the quick way round.",
    37: "In a weave passages cross, and going under a bridge is a single move.",
    41: "The Minotaur takes two steps to your one, sideways first, so lead him behind a wall.",
    42: "Waiting is a move too: stand still, and let him walk into a trap.",
    51: "On ice you slide until something stops you, so find the walls to stop against.",
    61: "The exit opens only when you have the gem, so trap the Minotaur before you fetch it.",
    66: "On ice you take gems in passing, and slide over the exit until it is open.",
}


def pack_level(number: int) -> Level:
    last = len(PACKS) * PACK_LENGTH
    if not 1 <= number <= last:
        raise MazeError(f"There is no pack level {number}: they run from 1 to {last}.")
    if number > len(LEVELS):
        return decode_written(LINES[number - len(LEVELS) - 1], ("pack", str(number)))
    return candidate(number, CHOSEN[number - 1])


def candidate(number: int, choice: int) -> Level:
    size, options = LEVELS[number - 1]
    series = ("pack", str(number))
    return Level(f"pack {number} {choice}", size, cuts="even", series=series, **options)


def introduction(number: int) -> str:
    """Return the sentence on a level's new rule or shape, or else nothing."""
    return _INTRODUCTIONS.get(number, "")
