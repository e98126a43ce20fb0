"""Writes a level as a link, and reads it back. docs/links.md defines the format."""

from collections.abc import Sequence
from typing import TypeAlias

from game.formats.links.address import RECIPE_KEYS, WHOLE_KEYS, encode_address, escape
from game.maze.errors import MazeError
from game.maze.generators import GENERATORS
from game.maze.limits import Limits
from game.maze.shapes import SHAPES
from game.maze.steps import Work, run_to_end
from game.play.levels.level import SERIES, Level
from game.play.levels.option_values import DIGITS, decode_size
from game.play.levels.options import OPTIONS

Fields: TypeAlias = Sequence[tuple[str, str]]

EDITED = "This link was edited or cut short, so the maze may differ from the one that was shared."


def encode_link(
    level: Level, par: int | None = None, before: Fields = (), after: Fields = ()
) -> str:
    """Return a level's link from `#` on. A screen's name goes `before`; its state goes `after`."""
    return encode_address(
        level.version, list(before) + level_fields(level) + closing_fields(after, par)
    )


def closing_fields(after: Fields, par: int | None) -> list[tuple[str, str]]:
    """Return the fields that follow the level. Par is last, so a link cut short loses it."""
    return list(after) + ([] if par is None else [("par", str(par))])


def without_version(link: str) -> str:
    """Remove the version from a link that has no par, so that it does not seem cut short."""
    return "#" + link.partition("&")[2] if link.startswith("#v=") else link


def encode_size(level: Level) -> str:
    width, height = level.size
    return str(height) if SHAPES.has(level.grid, "rings") else f"{width}x{height}"


def level_fields(level: Level) -> list[tuple[str, str]]:
    if level.series[0]:
        return [level.series]
    if level.drawn:
        if not level.code:
            from game.formats.links.maze_code import encode_maze  # deferred: in a later bundle

            level.code = encode_maze(level.drawn)
        return [("maze", level.code)] + ([("fog", "1")] if level.fog else [])
    fields = [("seed", escape(level.seed)), ("size", encode_size(level))]
    always = ("algo", "route") if GENERATORS.has(level.algo, "steers") else ("algo",)
    for option in OPTIONS:
        value = getattr(level, option.name)
        if value != option.default or option.name in always:
            fields.append((option.key, escape(option.write(value), b",;:")))
    return fields


def decode_level(fields: dict[str, str], limits: Limits, seed: str = "", today: str = "") -> Level:
    """Return the level that a link's fields name. `seed` and `today` are the defaults."""
    return run_to_end(reading_level(fields, limits, seed, today))


def reading_level(fields: dict[str, str], limits: Limits, seed: str, today: str) -> Work[Level]:
    """Do the same as `decode_level` in slices, since a drawn maze can be large."""
    kind = _whole_level_key(fields)
    if kind in SERIES:
        from game.play.modes.series import series_level  # deferred: in a later bundle

        return series_level(kind, fields[kind], today)
    size = decode_size(fields["size"]) if "size" in fields else None
    options = {
        option.name: option.read(fields[option.key]) for option in OPTIONS if option.key in fields
    }
    if kind == "maze":
        from game.formats.links.maze_code import reading_maze  # deferred: in a later bundle

        options["drawn"] = yield from reading_maze(fields["maze"], limits)
    level = Level(fields.get("seed", seed), size, **options).check(limits)
    level.code = fields.get("maze", "")
    return level


def _whole_level_key(fields: dict[str, str]) -> str:
    """Return the key that names the whole level, such as `daily`, or "" if there is none.

    Such a key allows no other key of a level beside it, except that a drawn maze may have fog.
    """
    for kind in WHOLE_KEYS:
        if kind in fields:
            for key in RECIPE_KEYS + WHOLE_KEYS + (() if kind == "maze" else ("fog",)):
                if key != kind and key in fields:
                    raise MazeError(f"The key '{key}' does not apply to a '{kind}' link.")
            return kind
    return ""


def was_edited(fields: dict[str, str], par: int | None) -> bool:
    """Whether a link that the game wrote has lost its par, or no longer agrees with it."""
    if "v" not in fields or par is None:
        return False
    text = fields.get("par", "")[:20]
    rest = text.lstrip(DIGITS)
    return text[: len(text) - len(rest)] != str(par) or "a" <= rest[:1].lower() <= "z"
