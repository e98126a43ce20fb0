"""Printing: the page shows worksheets, and only them, while it is printed."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from game.maze.limits import PAGE
from game.maze.steps import run_to_end
from game.play.levels.level import Level
from game.web.browser.dom import body, by_id, on, window


def lay_out(sheets: str) -> None:
    """`sheets` is markup from `worksheets`, in which users' text has been escaped."""
    by_id("sheets").innerHTML = sheets


def watch(shown: Callable[[], Level | None]) -> None:
    """Make the browser's own Print command give the current maze on one sheet."""

    def before(_: Any) -> None:
        if by_id("export") is not None and by_id("export").open and by_id("sheets").firstChild:
            return  # the dialog has laid out its own
        is_maze = body.dataset.screen in ("play", "editor")
        level = shown() if is_maze else None
        if level is None or max(level.size) > PAGE.searched or body.dataset.state == "error":
            lay_out("")
        else:
            from game.formats.pictures.worksheet import worksheets

            lay_out(run_to_end(worksheets([level], 1, "", False)))

    on(window, "beforeprint", before)
