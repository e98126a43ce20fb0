"""The campaign. Links name a level only by its number, so levels can be added but never changed."""

from game.maze.errors import MazeError
from game.play.levels.level import Level

# Each level's seed, side, route, braid, number of exits and fog. A test checks that `difficulty`
# rises from each level to the next.
LEVELS = (
    ("acorn-34", 5, "normal", 0, 1, False),
    ("brook-16", 6, "normal", 0, 1, False),
    ("cedar-68", 7, "normal", 0, 1, False),
    ("dune-6", 8, "normal", 0, 1, False),
    ("elm-69", 9, "normal", 0, 1, False),
    ("fern-20", 10, "normal", 0, 1, False),
    ("grove-81", 10, "winding", 0, 1, False),
    ("heath-138", 11, "winding", 0, 1, False),
    ("iris-92", 12, "winding", 0, 1, False),
    ("juniper-36", 13, "winding", 0, 1, False),
    ("kelp-199", 14, "winding", 0, 1, False),
    ("larch-38", 16, "winding", 20, 1, False),
    ("moss-208", 17, "winding", 20, 1, False),
    ("nettle-270", 18, "winding", 20, 1, False),
    ("oak-154", 19, "winding", 20, 1, False),
    ("pine-49", 17, "winding", 0, 1, True),
    ("quartz-250", 18, "winding", 0, 1, True),
    ("reed-222", 19, "winding", 0, 1, True),
    ("sage-122", 22, "winding", 10, 1, True),
    ("thorn-64", 23, "winding", 0, 2, False),
    ("umber-171", 25, "winding", 0, 2, False),
    ("vale-282", 27, "winding", 0, 3, False),
    ("willow-333", 30, "winding", 10, 3, False),
    ("yarrow-372", 28, "winding", 0, 2, True),
    ("zinc-219", 30, "winding", 0, 1, False),
    ("amber-382", 38, "winding", 10, 1, False),
    ("birch-142", 36, "winding", 0, 3, True),
    ("clover-83", 40, "winding", 0, 1, False),
    ("drift-90", 46, "winding", 0, 2, False),
    ("ember-336", 50, "winding", 0, 1, False),
)
# The first level of each chapter, its name, and the one new thing in it.
CHAPTERS = (
    (1, "First steps", "Reach the exit in as few moves as you can."),
    (7, "The long way", "Winding routes: the way out often leads away from the exit."),
    (12, "Loops", "There is more than one way out now, and they are not equally long."),
    (16, "Fog", "You see only along corridors. The arrow points to the exit."),
    (20, "Many doors", "Any exit will do, but par is set by the nearest one."),
    (25, "The deep end", "Large mazes, and everything at once."),
)


def campaign_level(number: int) -> Level:
    if not 1 <= number <= len(LEVELS):
        raise MazeError(f"There is no campaign level {number}: they run from 1 to {len(LEVELS)}.")
    seed, side, route, braid, count, fog = LEVELS[number - 1]
    last, middle = side - 1, side // 2
    exits = [(last, last), (last, middle), (middle, last)][:count] if count > 1 else []
    series = ("campaign", str(number))
    return Level(seed, (side, side), route=route, braid=braid, exits=exits, fog=fog, series=series)


def introduction(number: int) -> str:
    """Return the sentence on what is new in a level that opens a chapter, or else nothing."""
    return "".join([news for first, _, news in CHAPTERS if first == number and number > 1])


def difficulty(decisions: int, wasted: int) -> int:
    """Rate a level by its route's decisions, and the mean moves that two naive solvers waste."""
    return decisions + wasted // 10
