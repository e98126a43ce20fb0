"""Levels as links. docs/links.md defines the format."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

from game.formats.links.address import RECIPE_KEYS, WHOLE_KEYS, encode_address, escape
from game.maze.errors import MazeError
from game.maze.generators import GENERATORS
from game.maze.limits import Limits
from game.maze.shapes import SHAPES
from game.maze.steps import Work, run_to_end
from game.play.levels.level import Level
from game.play.levels.option_values import DIGITS, decode_size, decode_whole
from game.play.levels.options import OPTIONS

Fields: TypeAlias = Sequence[tuple[str, str]]

EDITED = "This link was edited or cut short, so the maze may differ from the one that was shared."


def encode_link(
    level: Level, par: int | None = None, before: Fields = (), after: Fields = ()
) -> str:
    """From `#` on. `before` is for a screen's name, `after` for its state or a run."""
    return encode_address(level.version, list(before) + level_fields(level) + ending(after, par))


def ending(after: Fields, par: int | None) -> list[tuple[str, str]]:
    """What follows the level. Par comes last, so that a link cut short loses it."""
    return list(after) + ([] if par is None else [("par", str(par))])


def unchecked(link: str) -> str:
    """A link that has no par yet, as a person would type it, so that it does not seem cut short."""
    return "#" + link.partition("&")[2] if link.startswith(("#v=1&", "#v=2&")) else link


def encode_size(level: Level) -> str:
    width, height = level.size
    return str(height) if SHAPES.has(level.grid, "rings") else f"{width}x{height}"


def level_fields(level: Level) -> list[tuple[str, str]]:
    if level.series[0]:
        return [level.series]
    if level.drawn:
        if not level.code:
            from game.formats.links.maze_code import encode_maze

            level.code = encode_maze(level.drawn)
        return [("maze", level.code)] + ([("fog", "1")] if level.fog else [])
    fields = [("seed", escape(level.seed)), ("size", encode_size(level))]
    always = ("algo", "route") if GENERATORS.has(level.algo, "steers") else ("algo",)
    for option in OPTIONS:
        value = getattr(level, option.name)
        if value != option.default or option.name in always:
            fields.append((option.key, escape(option.write(value), b",;:")))
    return fields


def _series_level(series: str, text: str, today: str) -> Level:
    if series == "daily":
        from game.play.modes.daily_maze import daily_level

        return daily_level(text.strip() or today)
    if series == "puzzle":
        from game.play.modes.daily_puzzle import puzzle_level

        return puzzle_level(text.strip() or today)
    number = decode_whole(text or "1", series + " level")
    if series == "pack":
        from game.play.modes.packs import pack_level

        return pack_level(number)
    from game.play.modes.campaign import campaign_level

    return campaign_level(number)


def decode_level(fields: dict[str, str], limits: Limits, seed: str = "", today: str = "") -> Level:
    """The level that a link's fields name. `seed` and `today` stand in for what it leaves out."""
    return run_to_end(reading_level(fields, limits, seed, today))


def reading_level(fields: dict[str, str], limits: Limits, seed: str, today: str) -> Work[Level]:
    """`decode_level` in slices, since a drawn maze can be large."""
    whole = ([key for key in WHOLE_KEYS if key in fields] + [""])[0]
    for key in RECIPE_KEYS + WHOLE_KEYS + (() if whole == "maze" else ("fog",)) if whole else ():
        if key != whole and key in fields:
            raise MazeError(f"The key '{key}' does not apply to a '{whole}' link.")
    if whole and whole != "maze":
        return _series_level(whole, fields[whole], today)
    size = decode_size(fields["size"]) if "size" in fields else None
    options = {o.name: o.read(fields[o.key]) for o in OPTIONS if o.key in fields}
    if whole:
        from game.formats.links.maze_code import reading_maze

        options["drawn"] = yield from reading_maze(fields["maze"], limits)
    level = Level(fields.get("seed", seed), size, **options).check(limits)
    level.code = fields.get("maze", "")
    return level


def was_edited(fields: dict[str, str], par: int | None) -> bool:
    """Whether a link that the game wrote has lost its par, or no longer agrees with it."""
    if "v" not in fields or par is None:
        return False
    text = fields.get("par", "")[:20]
    rest = text.lstrip(DIGITS)
    return text[: len(text) - len(rest)] != str(par) or "a" <= rest[:1].lower() <= "z"
