"""The colours and line widths of each role in a picture, such as wall, trail or exit.

A picture is a list of roles, each with SVG path data.

A role is painted in one or more coats, which game/play/rules/drawing.py defines.
There are two looks. COATS is the Plain one, which files and paper always have.
ILLUSTRATED replaces some of its roles. The page's colours are in static/css/0-palette.css,
and those of files and paper are here.
"""

from typing import TypeAlias

from game.maze.shapes.shape import Shape
from game.play.rules.drawing import Coat

Role: TypeAlias = str | tuple[Coat, ...]  # a rule gives its coats themselves, and not a name

_DOTS, _DASHES = (0.0, 0.333), (0.17, 0.163)  # dots have round ends, and dashes flat ones
WALL, THICK_WALL = 0.125, 0.17  # a screen rounds these to whole pixels

# Roles that may meet differ in form as well as in colour.
COATS: dict[str, tuple[Coat, ...]] = {
    "floor": (("floor", 0, ()),),
    "fog": (("fog", 0, ()),),
    "mist": (("mist", 0.09, (0.0, 1.0)),),
    "glow": (("glow", 0, ()),),
    "verge": (("verge", 0.3, ()),),
    "wall": (("wall", WALL, ()),),
    "solid": (("wall", 0, ()),),  # among tiles, whatever is not floor
    "block": (("wall", 2, (1.0, 0.0)),),  # from a wall's line, the tiles on both sides of it
    "trail": (("trail", 0.26, ()),),
    "last-walk": (("last-walk", 0.1, (0.0, 0.2)),),  # the try before this one
    "retraced": (("retraced", 0.3, ()), ("floor", 0.12, ())),
    "wasted": (("floor", 0.3, ()), ("wasted", 0.24, _DASHES)),
    "repeated": (("wasted", 0.5, _DASHES),),  # wide, to show from under the route
    "route": (("route", 0.24, ()),),
    "wait": (("route", 0.07, ()),),
    "hint": (("route", 0.2, _DOTS),),
    "start": (("player", 0, ()),),
    "origin": (("floor", 0, ()), ("player", 0.08, ())),  # the start, once the player is a disc
    "exit": (("exit", 0, ()),),
    "shut": (("floor", 0, ()), ("exit", 0.08, ())),  # an exit that a rule keeps shut
    "armed-side": (("floor", 0.3, ()), ("hammer", 0.2, ())),  # where an armed action can go
    "armed": (("hammer", 0.16, ()), ("floor", 0.06, ()), ("player", 0, ())),
    "mistake": (("floor", 0.2, ()), ("wasted", 0.1, ())),
    "player": (("floor", 0.1, ()), ("player", 0, ())),
    "ghost": (("floor", 0, ()), ("ghost", 0.09, ())),
    "pointer": (("floor", 0.12, ()), ("exit", 0, ())),
    "choice": (("floor", 0.1, ()), ("accent", 0, ())),
    "choice-arrow": (("on-accent", 0.09, ()),),
    # The lab and the editor use these.
    "sketch": (("route", 0.12, ()),),  # from key point to key point
    "key-point": (("route", 0, ()),),
    "far-route": (("route", 0.5, ()),),  # either line, where cells are only a few pixels wide
    "unreachable": (("edge", 0.05, ()),),
    "head": (("ghost", 0, ()),),  # where an algorithm stands
    "cursor": (("floor", 0.16, ()), ("accent", 0.08, ())),
}
ILLUSTRATED: dict[str, tuple[Coat, ...]] = {
    "checker": (("checker", 1, (1.0, 1.0)),),
    "joints": (("bevel", 0.04, (), 0.04), ("joint", 0.05, ())),
    "wall": (
        ("shadow", THICK_WALL, (), 0.11),
        ("wall-side", THICK_WALL, (), 0.05),
        ("wall", THICK_WALL, (), -0.045),
    ),
    "verge": (("wall", 0.3, (), -0.045),),
    "bridge": (("wall-side", 0.7, (1.0, 0.0)), ("plank", 0.7, (0.175, 0.031))),
    "pointer": (("ink-line", 0.07, ()), ("exit", 0, ())),
    "solid": (("wall", 0, (), -0.045),),
    "trail": (("trail", 0.1, ()), ("twist", 0.035, (0.07, 0.13))),
    "retraced": (("retraced", 0.21, ()), ("floor", 0.06, ())),  # two threads, side by side
    "wasted": (("floor", 0.22, ()), ("wasted", 0.17, _DASHES)),
    "route": (("route", 0.17, ()),),
    "origin": (("ink-line", 0.05, ()), ("trail", 0, ())),
    "windings": (("twist", 0.025, ()),),  # on the ball of thread, which marks the start
}
SQUARED = ("wall", "verge")  # on square cells, their lines have square ends
PAPER = {
    "floor": "#ffffff",
    "verge": "#aeb4c2",
    "wall": "#1d2433",
    "route": "#0f9d7a",
    "player": "#2457d6",
    "exit": "#c2410c",
    "gem": "#a524bd",
    "hammer": "#b97400",
    "beast": "#5c2f16",
    "ice": "#d3ecf9",
}


def illustrated_wall_width(shape: Shape) -> float:
    """Short or doubled walls are thinner, so that they leave room for the floor."""
    return THICK_WALL if shape.plain else 0.08 if shape.crossings else WALL


def coats_of(role: Role, illustrated: bool = False) -> tuple[Coat, ...]:
    if not isinstance(role, str):
        return role
    return (illustrated and ILLUSTRATED.get(role)) or COATS[role]
