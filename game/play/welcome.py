"""The maze of a first visit."""

from __future__ import annotations

from game.play.level import Level
from game.play.seeds import spell_seed


def welcome_level(number: int, upright: bool) -> Level:
    return Level(spell_seed(number), (13, 17) if upright else (20, 15), rivals=5, cuts="even")
