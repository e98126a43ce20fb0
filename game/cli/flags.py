"""Declares and reads the command-line flags for a level's options, and tidies other arguments."""

from __future__ import annotations

import glob
import os
from argparse import Namespace
from collections.abc import Callable, Sequence

from game.formats.links.address import find_link
from game.library.outlines import outline_text
from game.maze.errors import MazeError
from game.play.levels import options as declared
from game.play.levels.option_values import decode_whole
from game.play.text.option_help import explain

# `generate` has no flag for fog, which changes nothing in a file.
GENERATE_OPTIONS = [option for option in declared.OPTIONS if option.name != "fog"]
# `compare` has flags only for the options that change the walls.
COMPARE_OPTIONS = [
    option
    for option in GENERATE_OPTIONS
    if isinstance(option, declared.Share)
    or option.name in ("grid", "outline", "cuts", "minotaur", "ice")
]


def _flag(option: declared.Option) -> str:
    return "--" + (option.key if option.form else option.name)


def _help(option: declared.Option) -> str:
    endings = {
        declared.Share: ", such as 0.5 or 50%%",
        declared.Outline: " FILE",
        declared.Cells: "; repeat for more",
    }
    return explain(option) + endings.get(type(option), "")


def add_flags(add: Callable[..., object], options: Sequence[declared.Option]) -> None:
    """Declare a flag for each option, using a parser's `add_argument`.

    A flag's value is None if it is not given, and otherwise text as in a link, or a list of texts.
    """
    for option in options:
        settings: dict[str, object] = {"metavar": option.form}
        if isinstance(option, declared.Switch):
            settings = {"action": "store_const", "const": option.write(True)}
        elif isinstance(option, declared.Cells):
            settings["action"] = "append"
        elif not option.form:
            settings = {"nargs": "?", "const": option.write(1), "metavar": "1"}
        add(_flag(option), dest=option.name, help=_help(option), **settings)
        if isinstance(option, declared.Outline):
            add("--threshold", metavar="N", help="where a picture's dark ends, from 0 to 255")
            add("--invert", action="store_true", help="make the maze of a picture's light parts")


def given_fields(flags: Namespace, options: Sequence[declared.Option]) -> dict[str, str]:
    """Return the flags that were given as the keys and values of a link."""
    threshold = None if flags.threshold is None else decode_whole(flags.threshold, "threshold")
    values = vars(flags) | {"outline": outline_text(flags.outline, threshold, flags.invert)}
    return {
        option.key: ";".join(value) if isinstance(value, list) else value
        for option in options
        if (value := values[option.name]) is not None
    }


def unquoted(argument: str) -> str:
    """Remove the single quotes that cmd.exe leaves on a link. Leave any other argument alone."""
    if not (argument.startswith("'") and find_link(argument.strip("'"))):
        return argument
    if not argument.endswith("'"):
        raise MazeError("The shell cut the link short at an &. Put it in double quotes.")
    return argument[1:-1]


def expand_wildcards(name: str) -> list[str]:
    """Return the files that an argument matches. Windows leaves wildcards to the program."""
    if os.path.exists(name):
        return [name]
    if find_link(name := unquoted(name)):
        return [name]
    return sorted(glob.glob(name.replace("[", "[[]"))) or [name]
