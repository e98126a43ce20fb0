"""Which levels are played as puzzles, where the player keeps trying until they find par."""

from game.play.levels.level import Level


def has_puzzle_loop(level: Level) -> bool:
    """Whether a finish keeps the best route hidden, and Undo goes back as far as the start."""
    return not level.fog and bool(level.rules())
