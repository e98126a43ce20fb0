"""The options of a level as keyword arguments. game/play/levels/options.py declares them."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable
from typing import Any, TypeVar

from game.library.arguments import pair, pairs, plain, seed_text, size_of, truth
from game.library.outlines import outline_text
from game.maze.errors import quote
from game.play.levels import options as declared
from game.play.levels.level import Level
from game.play.levels.option_values import percent_of
from game.play.text.option_help import explain

Function = TypeVar("Function", bound=Callable[..., Any])


def _value(option: declared.Option, value: Any) -> Any:
    if isinstance(option, declared.Share):
        return percent_of(value, option.name)
    if isinstance(option, declared.Cell):
        return None if value is None else pair(value, option.key)
    if isinstance(option, declared.Cells):
        return pairs(value, option.key)
    return value


def make_level(
    seed: Any, size: Any, /, threshold: Any = None, invert: bool = False, **given: Any
) -> Level:
    """`threshold` and `invert` are for an outline that is a picture."""
    for name in given:
        if name not in declared.BY_NAME:
            names = ", ".join(declared.BY_NAME)
            raise TypeError(f"There is no option {quote(name)}. Choose from: {names}.")
    given["outline"] = outline_text(given.get("outline"), threshold, truth(invert, "invert"))
    chosen = {name: _value(declared.BY_NAME[name], plain(value)) for name, value in given.items()}
    return Level(seed_text(seed), size_of(size), **chosen)


def shows_options(function: Function) -> Function:
    """Spell out a function's `**options` for `help` and `inspect.signature`."""
    signature = inspect.signature(function)
    *named, _ = signature.parameters.values()
    named += [
        inspect.Parameter(option.name, inspect.Parameter.KEYWORD_ONLY, default=option.default)
        for option in declared.OPTIONS
        if option.name not in signature.parameters
    ]
    function.__signature__ = signature.replace(parameters=named)  # type: ignore[attr-defined]
    lines = [
        textwrap.fill(f"{option.name}: {explain(option)}", 92, subsequent_indent="    ")
        for option in declared.OPTIONS
    ]
    function.__doc__ = inspect.cleandoc(function.__doc__ or "") + "\n\n" + "\n".join(lines)
    return function
