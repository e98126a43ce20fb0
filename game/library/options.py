"""Turns keyword arguments into a `Level`. game/play/levels/options.py declares the options."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable
from typing import Any, TypeVar

from game.library.arguments import as_bool, as_pair, as_pairs, as_seed, as_size, to_python
from game.library.outlines import outline_text
from game.maze.errors import quote
from game.play.levels import options as declared
from game.play.levels.level import Level
from game.play.levels.option_values import percent_of
from game.play.text.option_help import explain

Function = TypeVar("Function", bound=Callable[..., Any])


def _option_value(option: declared.Option, value: Any) -> Any:
    """Convert an argument to the form in which a `Level` takes that option."""
    if isinstance(option, declared.Switch):
        return as_bool(value, option.name)
    if isinstance(option, declared.Share):
        return percent_of(value, option.name)
    if isinstance(option, declared.Cell):
        return None if value is None else as_pair(value, option.key)
    if isinstance(option, declared.Cells):
        return as_pairs(value, option.key)
    return value


def make_level(
    seed: Any, size: Any, /, threshold: Any = None, invert: bool = False, **given: Any
) -> Level:
    """Return the level for a call's arguments. `threshold` and `invert` apply to an outline."""
    for name in given:
        if name not in declared.BY_NAME:
            names = ", ".join(declared.BY_NAME)
            raise TypeError(f"There is no option {quote(name)}. Choose from: {names}.")
    given["outline"] = outline_text(given.get("outline"), threshold, as_bool(invert, "invert"))
    values = {
        name: _option_value(declared.BY_NAME[name], to_python(value))
        for name, value in given.items()
    }
    return Level(as_seed(seed), as_size(size), **values)


def documents_options(function: Function) -> Function:
    """List every option in a function's signature and docstring, in place of `**options`."""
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
