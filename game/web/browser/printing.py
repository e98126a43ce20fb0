"""Fills the element of worksheets, which is all that the page shows when it is printed."""

from collections.abc import Callable
from typing import Any

from game.maze.limits import PAGE
from game.maze.steps import run_to_end
from game.play.levels.level import Level
from game.web.browser.dom import body, by_id, on, window


def set_sheets(sheets: str) -> None:
    """Set what is printed. `sheets` is markup from `worksheets`, which escapes users' text."""
    by_id("sheets").innerHTML = sheets


def watch(shown: Callable[[], Level | None]) -> None:
    """Make the browser's own Print command give the current maze on one sheet."""

    def before(_: Any) -> None:
        if by_id("export") is not None and by_id("export").open and by_id("sheets").firstChild:
            return  # the export dialog has set its own sheets
        level = shown()
        if level is None or max(level.size) > PAGE.searched or body.dataset.state == "error":
            set_sheets("")
        else:
            from game.formats.pictures import worksheet  # deferred: only needed to print

            set_sheets(run_to_end(worksheet.worksheets([level], 1, "", False)))

    on(window, "beforeprint", before)
