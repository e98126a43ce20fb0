"""The maze of a first visit: an ordinary level, from seeds that tools/puzzles.py has checked."""

from typing import Any

from game.play.levels.level import Level
from game.play.levels.seeds import spell_seed

# One byte for each maze: the number of a candidate seed that makes a good puzzle at both sizes.
CHOSEN = (
    b"#####$#&#'#%$#$%#%##$#&##$'###$$##'##%(#$$$##)##$+%#####'$&########%##$##$#%###$####$#%#$##"
    b"####'##%$#%&%#$#$$%#$#$#$%&#$#$$#####%#####$##$##$#%#&#($##$$##$%#%$%%###%$###%&##$#%#$%$%$"
    b"%&#$###&$#%$%#$%###$###$#$#%'#$#$&#$&#&#$##$$$$$########$##$$###$#####%%%#$$$##$###$#$##%##"
)
FIRST_VISIT_OPTIONS: dict[str, Any] = {"rivals": 5, "cuts": "even"}
PREBUILT = 24  # A first visit gets one of the first so many, which are stored ready built.


def first_visit_level(number: int, upright: bool) -> Level:
    """Return the level that a random number picks. An upright level fits a phone."""
    slot = number % len(CHOSEN)
    return candidate(slot, CHOSEN[slot], upright)


def candidate(slot: int, choice: int, upright: bool) -> Level:
    seed = spell_seed((128 * slot + choice) * 25013)  # spread over all six letters
    return Level(seed, (13, 17) if upright else (20, 15), **FIRST_VISIT_OPTIONS)
