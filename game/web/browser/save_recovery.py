"""Restores save sections that were set aside as unreadable, for example by an older release."""

from collections.abc import Callable

from game.formats.links.address import VERSION, decode_address
from game.formats.links.link import decode_level
from game.formats.links.maze_code import decode_maze
from game.formats.links.run_code import decode_run
from game.formats.save import Save, decoding
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.maze.steps import Work
from game.play.levels.build import build
from game.play.runs.results import Unfinished
from game.play.runs.run import replay
from game.web.browser.local_storage import ASIDE, LocalStorage

# This prefix plus a set-aside key stores the link version of the last release that tried to restore
# that section.
TRIED = "tried:"


def recover_sections(
    storage: LocalStorage, merge: Callable[[Save], Work[Save | None]]
) -> Work[bool]:
    """Try to restore each section once, and return whether any set-aside copy was removed.

    A copy is removed only when all of it is stored again. `merge` adds a save to the stored one and
    returns the result, or None if the storage refused it.
    """
    removed = False
    for key in storage.keys_starting(ASIDE):
        tried = storage.get(TRIED + key)
        text = "" if tried.isdigit() and int(tried) >= VERSION else storage.get(key)
        if not text:
            continue
        save, whole = yield from _usable(key.split(":")[1], text)
        stored = yield from merge(save)
        if stored is None:
            break
        if whole and _had_room(stored, save):
            storage.remove(key)
            storage.remove(TRIED + key)
            removed = True
        else:
            storage.set(TRIED + key, str(VERSION))
    return removed


def _had_room(stored: Save, recovered: Save) -> bool:
    """Return whether all recovered drafts and unfinished runs fitted. Only a few are kept."""
    levels = [run["level"] for run in stored["unfinished"]]
    runs = [run["level"] in levels for run in recovered["unfinished"]]
    return all(runs + [code in stored["earlier"] for code in recovered.get("earlier", [])])


def _usable(name: str, text: str) -> Work[tuple[Save, bool]]:
    """Return the usable part of a section, and whether that is all of it.

    Each item is checked as its screen would check it, so that no screen sets it aside again.
    """
    try:
        save = yield from decoding(text)
        if save.get("draft"):
            from game.workshop import editing  # deferred: only a draft needs it

            editing.check_editable(decode_maze(save["draft"], PAGE).shape, PAGE)
    except MazeError:
        return {}, False
    if name not in save:
        return {}, False
    runs, save["unfinished"] = save.get("unfinished", []), []
    for run in runs:
        if (yield from _resumes(run)):
            save["unfinished"].append(run)
    return save, len(save["unfinished"]) == len(runs)


def _resumes(run: Unfinished) -> Work[bool]:
    try:
        course = yield from build(decode_level(decode_address(run["level"]), PAGE))
        yield from replay(course, (yield from decode_run(run["run"])), False)
    except MazeError:
        return False
    return True
