"""The options of a level as command-line flags, and links as arguments."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable, Sequence

from game.formats.links.address import find_link
from game.library.outlines import outline_text
from game.maze.errors import MazeError
from game.play.levels import options as declared
from game.play.levels.option_values import decode_whole
from game.play.text.option_help import explain

# Fog changes nothing in a file.
FOR_GENERATE = [option for option in declared.OPTIONS if option.name != "fog"]
# What changes the walls, whichever generator builds them.
FOR_COMPARE = [
    o
    for o in FOR_GENERATE
    if isinstance(o, declared.Share) or o.name in ("grid", "outline", "cuts")
]


def _flag(option: declared.Option) -> str:
    return "--" + (option.key if option.form else option.name)


def _help(option: declared.Option) -> str:
    more = {
        declared.Share: ", such as 0.5 or 50%%",
        declared.Outline: " FILE",
        declared.Cells: "; repeat for more",
    }
    return explain(option) + more.get(type(option), "")


def add_flags(add: Callable[..., object], options: Sequence[declared.Option]) -> None:
    """A flag that is not given is None, and any other is text as in a link, or a list of such."""
    for option in options:
        how: dict[str, object] = {"metavar": option.form}
        if isinstance(option, declared.Switch):
            how = {"action": "store_const", "const": option.write(True)}
        elif isinstance(option, declared.Cells):
            how["action"] = "append"
        elif not option.form:
            how = {"nargs": "?", "const": option.write(1), "metavar": "1"}
        add(_flag(option), dest=option.name, help=_help(option), **how)
        if isinstance(option, declared.Outline):
            add("--threshold", metavar="N", help="where a picture's dark ends, from 0 to 255")
            add("--invert", action="store_true", help="make the maze of a picture's light parts")


def given_fields(flags: Namespace, options: Sequence[declared.Option]) -> dict[str, str]:
    """The flags that were given, as the fields of a link."""
    threshold = None if flags.threshold is None else decode_whole(flags.threshold, "threshold")
    values = vars(flags) | {"outline": outline_text(flags.outline, threshold, flags.invert)}
    return {
        option.key: ";".join(value) if isinstance(value, list) else value
        for option in options
        if (value := values[option.name]) is not None
    }


def unquoted(argument: str) -> str:
    """A link without the single quotes that cmd.exe leaves on it. Anything else stays as it is."""
    if not (argument.startswith("'") and find_link(argument.strip("'"))):
        return argument
    if not argument.endswith("'"):
        raise MazeError("The shell cut the link short at an &. Put it in double quotes.")
    return argument[1:-1]
