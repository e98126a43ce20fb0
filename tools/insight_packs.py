"""Choose, show and write the pack levels with the Minotaur or ice.

python -m tools.insight_packs                         each level, with its route and measures
python -m tools.insight_packs shortlist ice 6x6 2     the best seeds for a rule, size and gems
python -m tools.insight_packs write                   write the chosen levels into the game
"""

import sys
from pathlib import Path
from textwrap import wrap

import game
from game.formats.links.link import encode_link
from game.maze.cells import Point
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.play.levels.level import Level
from game.play.levels.option_values import decode_size
from game.play.modes import written_packs
from game.play.modes.written_levels import encode_written
from tools.insight import Ideas, fools_naive_player, ideas, naive_moves, solved

SEEDS = range(1, 157)
SHORTLIST = 4
MOST_MOVES = 50
# Each level's rule, size, gems and seed, and the idea for which it was chosen.
CHOSEN: dict[int, tuple[str, Point, int, int, str]] = {
    41: ("minotaur", (3, 3), 0, 3, "A wall holds him, because he never goes round it."),
    42: ("minotaur", (4, 4), 0, 89, "It cannot be won without waiting."),
    43: ("minotaur", (5, 4), 0, 7, "Walk away from the exit to lead him into a trap."),
    44: ("minotaur", (5, 5), 0, 108, "Lead him to the trap a step at a time."),
    45: ("minotaur", (5, 5), 0, 60, "Let him out of one trap to put him in a better one."),
    46: ("minotaur", (6, 6), 0, 92, "The second trap needs a wait."),
    47: ("minotaur", (6, 6), 0, 25, "Three traps, for an exit that is two steps away."),
    48: ("minotaur", (7, 7), 0, 117, "Step to and fro to move him from trap to trap."),
    49: ("minotaur", (7, 7), 0, 27, "Take him round the whole board and back."),
    50: ("minotaur", (8, 8), 0, 103, "Six traps, each of which opens the way to the next."),
    51: ("ice", (4, 4), 0, 39, "Only a wall stops you."),
    52: ("ice", (5, 4), 0, 38, "Go past the exit and come at it from behind."),
    53: ("ice", (5, 5), 0, 60, "Leave a near exit to get in line with it."),
    54: ("ice", (6, 6), 0, 59, "Some slides cannot be taken back."),
    55: ("ice", (6, 6), 0, 142, "Cross the board by a staircase of short slides."),
    56: ("ice", (7, 6), 0, 126, "Make a whole loop to shift by one row."),
    57: ("ice", (8, 8), 0, 57, "Go right round the board for an exit one step away."),
    58: ("ice", (9, 9), 0, 130, "Work backwards from the exit to the only way in."),
    59: ("ice", (9, 9), 0, 60, "One loop leads into another."),
    60: ("ice", (10, 11), 0, 101, "Half of the slides lead away from the exit."),
    61: ("minotaur", (4, 3), 1, 70, "The exit is shut until you have the gem."),
    62: ("minotaur", (5, 5), 1, 81, "Draw him away from the gem that he guards."),
    63: ("minotaur", (5, 5), 2, 37, "Take the farther gem first."),
    64: ("minotaur", (6, 6), 2, 2, "Each gem needs a trap of its own."),
    65: ("minotaur", (8, 8), 4, 90, "Plan the order of the gems and of the traps together."),
    66: ("ice", (4, 3), 1, 143, "A shut exit does not stop a slide."),
    67: ("ice", (6, 6), 1, 44, "The way to the gem crosses the exit, and the way back differs."),
    68: ("ice", (6, 6), 2, 110, "The nearer gem is not the sooner one."),
    69: ("ice", (7, 7), 3, 64, "Find the one run that passes several gems."),
    70: ("ice", (8, 8), 4, 76, "Join four gems into one tour, past slides with no way back."),
}


def candidate(rule: str, size: Point, gems: int, seed: int) -> tuple[Grid, list[int]]:
    """Return a generated maze and its best route."""
    level = Level(f"pack {seed}", size, cuts="even", gems=gems)
    return solved(level.but(**{rule: 1}))


def chosen_line(number: int) -> str:
    return encode_written(*candidate(*CHOSEN[number][:4]))


def merit(found: Ideas) -> float:
    """Ideas count for a level, and length counts against it."""
    surprises = found.detour + found.waits if found.detour else found.choices + found.away
    return surprises + 2 * found.retreats - 0.6 * found.par


def shortlist(rule: str, size: Point, gems: int) -> list[int]:
    """Return the seeds of most merit among those that fool the naive player."""
    merits = {}
    for seed in SEEDS:
        try:
            grid, route = candidate(rule, size, gems, seed)
        except MazeError:
            continue  # a tiny maze may have no room for a puzzle
        found = ideas(grid, route)
        if found.par <= MOST_MOVES and fools_naive_player(grid, found.par):
            merits[seed] = merit(found)
    return sorted(merits, key=lambda seed: -merits[seed])[:SHORTLIST]


def show(title: str, grid: Grid, route: list[int]) -> None:
    line = encode_written(grid, route)
    link = encode_link(Level("", drawn=grid), len(route) - 1)
    print(title, link, game.loads(link), sep="\n")
    print(line.split()[-1], ideas(grid, route), f"naive={naive_moves(grid)}\n")


def write() -> None:
    path = Path(written_packs.__file__)
    lines = [path.read_text("utf-8").partition("LINES = (")[0] + "LINES = ("]
    for number in CHOSEN:
        pieces = wrap(chosen_line(number), 92, drop_whitespace=False)
        lines += [f"    # {number}", "\n".join(f'    "{piece}"' for piece in pieces) + ","]
    path.write_text("\n".join(lines) + "\n)\n", "utf-8")


def main(arguments: list[str]) -> None:
    match arguments:
        case []:
            for number, (rule, size, gems, seed, idea) in CHOSEN.items():
                show(f"{number}. {idea}", *candidate(rule, size, gems, seed))
        case ["shortlist", rule, sides, amount]:
            size, gems = decode_size(sides), int(amount)
            for seed in shortlist(rule, size, gems):
                show(f"Seed {seed}", *candidate(rule, size, gems, seed))
        case ["write"]:
            write()
        case _:
            raise SystemExit(__doc__)


if __name__ == "__main__":
    main(sys.argv[1:])
