"""Saves: the same JSON document in the browser's storage and in an exported file.

The results can number thousands, so all that goes through them is work, done in slices.
"""

from __future__ import annotations

import json
from typing import Any, TypeAlias

from game.formats.json_text import parse_json
from game.formats.save_sections import SECTIONS
from game.maze.errors import MazeError
from game.maze.steps import BATCH, Work, run_to_end, scale_progress
from game.play.modes.dates import day_number
from game.play.runs.results import (
    Result,
    bests,
    is_puzzle,
    merge_drafts,
    merge_unfinished,
    pack_number,
)

Save: TypeAlias = dict[str, Any]  # any of the SECTIONS

FORMAT, VERSION = "shortest-path-save", 1
RESULTS_BYTES = 1_400_000  # leaves an exported save under the limit for importing one
_RECORD_BYTES = 190  # of a result, besides its link and its run
_HUGE = 10**15
_UNFINISHED = {"level": str, "day": str, "at": int, "time": int, "run": str}
_RESULT = {"daily": str, "campaign": int, "par": int, "moves": int, "stars": int, "assisted": bool}
_RESULT.update(_UNFINISHED)
# Written by hand so that it comes first: MicroPython's dicts have no order.
_HEAD = '{"format": "' + FORMAT + '", "version": ' + str(VERSION)
_PIECE = 16_000  # bytes of results that are parsed at a time
_CUT_OUT = "parsed in pieces"
_ORDINARY, _BEST, _COUNTED, _PUZZLE = range(4)  # what a result is worth when room is short


class NewerSaveError(MazeError):
    """A save that a later version of the game wrote."""


def encoding(save: Save) -> Work[str]:
    """A list goes record by record: MicroPython takes quadratic time over one long text."""
    pieces = [_HEAD]
    for name in sorted(save):
        value = save[name]
        if not isinstance(value, list):
            pieces.append(f', "{name}": {json.dumps(value)}')
            continue
        pieces.append(f', "{name}": [')
        for place, record in enumerate(value):
            pieces.append((", " if place else "") + json.dumps(record))
            if not place & 63:
                yield place / len(value)
        pieces.append("]")
    return "".join(pieces + ["}"])


def encode_save(save: Save) -> str:
    return run_to_end(encoding(save))


def appending(results: list[Result]) -> tuple[str, str, str]:
    """How a `results` section that the game wrote opens and closes, and what adds these to it."""
    return _HEAD + ', "results": [{', "]}", "".join([", " + json.dumps(r) for r in results])


def find_results(text: str, link: str) -> list[Result]:
    """One level's results, picked out of a `results` section without reading the others."""
    data, mark, found = text.encode(), json.dumps(link).encode(), []
    place = data.find(mark)
    while place >= 0:
        end = data.find(b"}", place + len(mark)) + 1
        if not end:
            raise MazeError("The save's 'results' section is damaged.")
        found.append(data[data.rfind(b"{", 0, place) : end].decode())
        place = data.find(mark, end)
    results: list[Result] = decode_save(f'{_HEAD}, "results": [{", ".join(found)}]}}')["results"]
    return results


def _parsing(text: str) -> Work[Any]:
    """The results are cut out and parsed in pieces. If any cut is wrong, the whole is parsed."""
    try:
        data = text.encode()
        begin = data.index(b"[", data.index(b'"results"')) + 1
        end = data.index(b"]", begin)
        document = json.loads(f'{data[:begin].decode()}"{_CUT_OUT}"{data[end:].decode()}')
        if isinstance(document, dict) and document.get("results") == [_CUT_OUT]:
            results = document["results"] = []
            while begin < end:
                yield begin / end
                cut = data.find(b"}", min(begin + _PIECE, end), end) + 1 or end
                # A later piece begins with a comma, so a 0 stands in for what came before.
                piece = json.loads(("[0" if results else "[") + data[begin:cut].decode() + "]")
                results.extend(piece[1:] if results else piece)
                begin = cut
            return document
    except (ValueError, RuntimeError, MemoryError):
        pass
    return parse_json(text)


def decode_save(text: str) -> Save:
    return run_to_end(decoding(text))


def decoding(text: str) -> Work[Save]:
    """The sections of a save. Anything wrong in it raises MazeError, so it is never half read."""
    document = yield from scale_progress(_parsing(text), 0.0, 0.4)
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
            for date in (record["day"], record.get("daily") or record["day"]):
                if date not in dates:
                    day_number(date)
                    dates.add(date)
            if not place & 63:
                yield 0.4 + 0.6 * place / len(save[name])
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


def merge_sections(ours: Save, theirs: Save) -> Save:
    """All but the results. Our draft and settings are never replaced: their draft goes earlier."""
    draft = ours["draft"] or theirs.get("draft", "")
    displaced = [] if theirs.get("draft", "") in ("", draft) else [theirs["draft"]]
    settings = dict(theirs.get("settings", {}))
    settings.update(ours["settings"])
    return {
        "unfinished": merge_unfinished(ours["unfinished"], theirs.get("unfinished", [])),
        "draft": draft,
        "earlier": merge_drafts(theirs.get("earlier", []), ours["earlier"] + displaced),
        "settings": settings,
    }


def _worths(results: list[Result]) -> Work[list[int]]:
    best: dict[str, Result] = {}
    for place in range(0, len(results), BATCH):
        bests(results[place : place + BATCH], best)
        yield place / len(results)
    worths = []
    dailies: set[str] = set()
    for place, result in enumerate(results):
        if not place & BATCH:
            yield place / len(results)
        link = result["level"]
        if result["daily"] and link not in dailies:
            dailies.add(link)
            worths.append(_PUZZLE if is_puzzle(result) else _COUNTED)
        elif best[link] is not result:
            worths.append(_ORDINARY)
        else:
            counts = result["daily"] or result["campaign"] or pack_number(link)
            worths.append(_COUNTED if counts else _BEST)
    return worths


def fit_results(results: list[Result], budget: int = RESULTS_BYTES) -> list[Result]:
    return run_to_end(fitting(results, budget))


def fitting(results: list[Result], budget: int = RESULTS_BYTES) -> Work[list[Result]]:
    """Make room, oldest first: the moves of ordinary runs go, then of bests, then history.

    First finishes of dailies, and the bests of a series, always stay, since stars and streaks
    derive from them. The moves of a puzzle's first finish go last, since they hold its tries.
    """
    excess = sum([_RECORD_BYTES + len(r["level"]) + len(r["run"]) for r in results]) - budget
    if excess <= 0:
        return results
    yield 0.0
    worths = yield from _worths(results)
    kept, dropped = list(results), set()
    for giving, whole in (
        ((_ORDINARY,), False),
        ((_BEST, _COUNTED), False),
        ((_ORDINARY,), True),
        ((_BEST,), True),
        ((_PUZZLE,), False),
    ):
        for place, result in enumerate(kept):
            if not place & BATCH:
                yield 1.0
            if excess <= 0 or worths[place] not in giving:
                continue
            if whole:
                excess -= _RECORD_BYTES + len(result["level"])
                dropped.add(place)
            elif result["run"]:
                excess -= len(result["run"])
                kept[place] = result.copy()
                kept[place]["run"] = ""
    return [result for place, result in enumerate(kept) if place not in dropped]
