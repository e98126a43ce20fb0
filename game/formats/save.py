"""Saves: the same JSON document in the browser's storage and in an exported file."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING

from game.formats.json_text import parse_json
from game.formats.save_sections import SECTIONS
from game.maze.errors import MazeError
from game.play.dates import day_number
from game.play.progress import bests, daily_results, identity

if TYPE_CHECKING:
    from typing import Any

    from game.play.progress import Result

    Save = dict[str, Any]  # any of the SECTIONS

FORMAT, VERSION = "shortest-path-save", 1
RESULTS_BYTES = 1_400_000  # leaves an exported save under the limit for importing one
_RECORD_BYTES = 190  # of a result, besides its link and its run
_HUGE = 10**15
_UNFINISHED = {"level": str, "day": str, "at": int, "time": int, "run": str}
_RESULT = {"daily": str, "campaign": int, "par": int, "moves": int, "stars": int, "assisted": bool}
_RESULT.update(_UNFINISHED)


class NewerSaveError(MazeError):
    """A save that a later version of the game wrote."""


def _dumps(value: Any) -> str:
    """A list goes record by record: MicroPython takes quadratic time over one long text."""
    if isinstance(value, list):
        return "[" + ", ".join([json.dumps(record) for record in value]) + "]"
    return json.dumps(value)


def encode_save(save: Save) -> str:
    """The head is written by hand so that it comes first: MicroPython's dicts have no order."""
    sections = "".join([f', "{name}": {_dumps(save[name])}' for name in sorted(save)])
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
    for name in sorted(SECTIONS):
        if name in document:
            if not isinstance(document[name], SECTIONS[name]):
                raise MazeError(f"The save's '{name}' section is damaged.")
            save[name] = document[name]
    dates: set[str] = set()
    for name, fields in (("results", _RESULT), ("unfinished", _UNFINISHED)):
        keys, kinds = list(fields), list(fields.values())
        for place, record in enumerate(save.get(name, ())):
            # With `map`, so that MicroPython checks thousands of records in a moment.
            typed = isinstance(record, dict) and list(map(type, map(record.get, keys))) == kinds
            if not (typed and _is_sound(record, name == "results")):
                raise MazeError(f"Entry {place + 1} of the save's '{name}' is damaged.")
            if len(record) > len(keys):
                save[name][place] = record = {key: record[key] for key in keys}
            dates.add(record["day"])
            dates.add(record.get("daily") or record["day"])
    for date in dates:
        day_number(date)
    for name, codes in (("draft", [save.get("draft", "")]), ("earlier", save.get("earlier", []))):
        if not all([isinstance(code, str) and _is_ascii(code) for code in codes]):
            raise MazeError(f"The save's '{name}' section is damaged.")
    return save


def _is_ascii(text: str) -> bool:
    try:
        return len(text.encode()) == len(text)
    except UnicodeError:
        return False


def _is_sound(record: Any, finished: bool) -> bool:
    if not (0 <= record["at"] < _HUGE and 0 <= record["time"] < _HUGE):
        return False
    if not record["level"].startswith("#v=") or not _is_ascii(record["level"] + record["run"]):
        return False
    return not finished or (
        0 < record["par"] <= record["moves"] < _HUGE
        and 0 <= record["stars"] <= 3
        and 0 <= record["campaign"] < _HUGE
    )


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
