"""Saves: the same JSON document in the browser's storage and in an exported file."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

from game.formats.json_text import parse_json
from game.maze.errors import MazeError
from game.play.dates import day_number
from game.play.progress import bests, daily_results, identity

if TYPE_CHECKING:
    from typing import Any

    from game.play.progress import Result

    Save = dict[str, Any]  # any of the sections: results, unfinished, draft, settings

FORMAT, VERSION = "shortest-path-save", 1
RESULTS_BYTES = 1_400_000  # leaves an exported save under the limit for importing one
_RECORD_BYTES = 190  # of a result, besides its link and its run
_UNFINISHED = {"level": str, "day": str, "at": int, "time": int, "run": str}
_RESULT = {"daily": str, "campaign": int, "par": int, "moves": int, "stars": int, "assisted": bool}
_RESULT.update(_UNFINISHED)


class NewerSaveError(MazeError):
    """A save that a later version of the game wrote."""


def encode_save(save: Save) -> str:
    """The head is written by hand so that it comes first: MicroPython's dicts have no order."""
    sections = "".join([f', "{name}": {json.dumps(save[name])}' for name in sorted(save)])
    return '{"format": "' + FORMAT + '", "version": ' + str(VERSION) + sections + "}"


def decode_save(text: str) -> Save:
    """The sections of a save. Anything wrong in it raises MazeError, so it is never half read."""
    document = parse_json(text)
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise MazeError("This is not a Shortest Path save.")
    version = document.get("version")
    if type(version) is int and version > VERSION:
        raise NewerSaveError(f"This save is from a newer version of the game (save {version}).")
    if type(version) is not int or version != VERSION:
        raise MazeError("The save has no valid version.")
    save = {}
    for name, kind in (("results", list), ("unfinished", list), ("draft", str), ("settings", dict)):
        if name in document:
            if not isinstance(document[name], kind):
                raise MazeError(f"The save's '{name}' section is damaged.")
            save[name] = document[name]
    dates: set[str] = set()
    for name, fields in (("results", _RESULT), ("unfinished", _UNFINISHED)):
        for place, record in enumerate(save.get(name, ())):
            if not _is_sound(record, fields):
                raise MazeError(f"Entry {place + 1} of the save's '{name}' is damaged.")
            save[name][place] = record = {key: record[key] for key in fields}
            dates.update((record["day"], record.get("daily") or record["day"]))
    for date in dates:
        day_number(date)
    if not _is_ascii(save.get("draft", "")):
        raise MazeError("The save's 'draft' section is damaged.")
    return save


def _is_ascii(text: str) -> bool:
    try:
        return len(text.encode()) == len(text)
    except UnicodeError:
        return False


def _is_sound(record: Any, fields: dict[str, type]) -> bool:
    if not isinstance(record, dict):
        return False
    for key, kind in fields.items():
        value: Any = record.get(key)
        if type(value) is not kind or (isinstance(value, int) and not 0 <= value < 10**15):
            return False
    if not record["level"].startswith("#v=") or not _is_ascii(record["level"] + record["run"]):
        return False
    return "par" not in fields or (0 < record["par"] <= record["moves"] and record["stars"] <= 3)


def fit_results(results: list[Result], budget: int = RESULTS_BYTES) -> list[Result]:
    """Make room, oldest first: the moves of ordinary runs go, then of bests, then history.

    Campaign bests and daily results always stay, since stars and streaks derive from them.
    """
    excess = sum([_RECORD_BYTES + len(r["level"]) + len(r["run"]) for r in results]) - budget
    if excess <= 0:
        return results
    prized = {
        identity(r) for r in list(bests(results).values()) + list(daily_results(results).values())
    }
    kept = [result.copy() for result in results]
    for of_prized in (False, True):
        for result in kept:
            if excess > 0 and (identity(result) in prized) == of_prized:
                excess -= len(result["run"])
                result["run"] = ""
    dropped = set()
    for of_prized in (False, True):
        for result in kept:
            key = identity(result)
            counts = of_prized and (result["daily"] or result["campaign"])
            if excess > 0 and (key in prized) == of_prized and not counts:
                excess -= _RECORD_BYTES + len(result["level"])
                dropped.add(key)
    return [result for result in kept if identity(result) not in dropped]
