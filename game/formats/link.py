"""Levels as links. docs/links.md defines the format."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.address import RECIPE_KEYS, encode_address, escape
from game.formats.values import (
    DIGITS,
    decode_braid,
    decode_point,
    decode_size,
    decode_whole,
    encode_braid,
    encode_point,
)
from game.maze.errors import MazeError, choose
from game.maze.generators import GENERATORS
from game.play.level import DEFAULT_SIZE, Level

if TYPE_CHECKING:
    from collections.abc import Sequence

    from game.maze.limits import Limits

    Fields = Sequence[tuple[str, str]]

EDITED = "This link was edited or cut short, so the maze may differ from the one that was shared."
_YES, _NO = ("", "1", "on", "yes", "true"), ("0", "off", "no", "false")


def encode_link(
    level: Level, par: int | None = None, before: Fields = (), after: Fields = ()
) -> str:
    """From `#` on. `before` is for a screen's name, `after` for its state or a run."""
    return encode_address(list(before) + level_fields(level) + ending(after, par))


def ending(after: Fields, par: int | None) -> list[tuple[str, str]]:
    """What follows the level. Par comes last, so that a link cut short loses it."""
    return list(after) + ([] if par is None else [("par", str(par))])


def unchecked(link: str) -> str:
    """A link that has no par yet, as a person would type it, so that it does not seem cut short."""
    return link.replace("#v=1&", "#", 1)


def level_fields(level: Level) -> list[tuple[str, str]]:
    if level.daily:
        return [("daily", level.daily)]
    if level.campaign:
        return [("campaign", str(level.campaign))]
    fog = [("fog", "1")] if level.fog else []
    if level.drawn:
        from game.formats.maze_code import encode_maze

        return [("maze", encode_maze(level.drawn))] + fog
    width, height = level.size
    fields = [("seed", escape(level.seed)), ("size", f"{width}x{height}"), ("algo", level.algo)]
    if level.algo in GENERATORS.having("steers"):
        fields.append(("route", level.route))
    if level.braid:
        fields.append(("braid", encode_braid(level.braid)))
    if level.start:
        fields.append(("start", encode_point(level.start)))
    if level.exits:
        fields.append(("exit", ";".join([encode_point(point) for point in level.exits])))
    if level.farthest:
        fields.append(("ends", "farthest"))
    return fields + fog


def decode_level(fields: dict[str, str], limits: Limits, seed: str = "", today: str = "") -> Level:
    """The level that a link's fields name. `seed` and `today` stand in for what it leaves out."""
    for whole in ("daily", "campaign", "maze"):
        if whole in fields:
            others = RECIPE_KEYS + ("daily", "campaign", "maze" if whole == "maze" else "fog")
            for key in others:
                if key != whole and key in fields:
                    raise MazeError(f"The key '{key}' does not apply to a '{whole}' link.")
    if "daily" in fields:
        from game.play.daily import daily_level

        return daily_level(fields["daily"].strip() or today)
    if "campaign" in fields:
        from game.play.campaign import campaign_level

        return campaign_level(decode_whole(fields["campaign"] or "1", "campaign level"))
    fog = fields.get("fog", "0").strip().lower()
    if fog not in _YES + _NO:
        raise MazeError("The key 'fog' must be 1 or 0.")
    if "maze" in fields:
        from game.formats.maze_code import decode_maze

        return Level("", drawn=decode_maze(fields["maze"], limits), fog=fog in _YES)
    exits = fields["exit"].split(";", 99) if "exit" in fields else []
    return Level(
        fields.get("seed", seed),
        decode_size(fields["size"]) if "size" in fields else DEFAULT_SIZE,
        fields.get("algo", "habuc"),
        fields.get("route", "normal"),
        decode_braid(fields.get("braid", "0")),
        decode_point(fields["start"], "start") if "start" in fields else None,
        [decode_point(text, "exit") for text in exits],
        choose("ends", fields.get("ends", "corners"), ("corners", "farthest")) == "farthest",
        fog in _YES,
    ).check(limits)


def was_edited(fields: dict[str, str], par: int | None) -> bool:
    """Whether a link that the game wrote has lost its par, or no longer agrees with it."""
    if "v" not in fields or par is None:
        return False
    text = fields.get("par", "")[:20]
    rest = text.lstrip(DIGITS)
    return text[: len(text) - len(rest)] != str(par) or "a" <= rest[:1].lower() <= "z"
