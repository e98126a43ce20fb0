"""Writes a link to the code screen: a level, and perhaps a task and a starter program."""

from game.formats.links.address import LONGEST_VALUE, encode_address, escape
from game.formats.links.link import closing_fields, level_fields
from game.maze.errors import MazeError
from game.play.levels.level import Level

FIRST_VERSION = 3  # An older game would ignore the keys, and open the level to be played.


def encode_task_link(level: Level, par: int | None, task: str = "", starter: str = "") -> str:
    texts = []
    for key, text in (("task", task), ("starter", starter)):
        value = escape(text[: LONGEST_VALUE + 1])
        if len(value) > LONGEST_VALUE:
            raise MazeError(
                f"The {key} is too long for a link: the limit is {LONGEST_VALUE:,} characters, "
                "where a space or a sign counts as three."
            )
        texts += [(key, value)] if value else []
    fields = [("code", "")] + level_fields(level) + closing_fields(texts, par)
    return encode_address(max(FIRST_VERSION, level.version), fields)
