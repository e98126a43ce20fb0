"""Encodes, decodes, merges and trims saves, which are JSON in storage and in exported files.

A save can hold thousands of results, so everything that loops over them is work, done in slices.
"""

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
    daily_date,
    is_chase,
    is_puzzle,
    merge_drafts,
    merge_unfinished,
    pack_number,
)

Save: TypeAlias = dict[str, Any]  # any of the SECTIONS

FORMAT, VERSION = "shortest-path-save", 1
RESULTS_BYTES = 1_400_000  # leaves an exported save under the limit for importing one
_RECORD_BYTES = 190  # the size of a result, not counting its link and its run
_HUGE = 10**15
_UNFINISHED = {"level": str, "day": str, "at": int, "time": int, "run": str}
_RESULT = {"daily": str, "campaign": int, "par": int, "moves": int, "stars": int, "assisted": bool}
_RESULT.update(_UNFINISHED)
# Written by hand so that it comes first: MicroPython's dicts have no order.
_HEAD = '{"format": "' + FORMAT + '", "version": ' + str(VERSION)
_PIECE_BYTES = 16_000  # bytes of results that are parsed at a time
_PLACEHOLDER = "parsed in pieces"
# How much a result is worth keeping when the save is too large. A counted result is one that stars
# or streaks depend on.
_ORDINARY, _BEST, _COUNTED, _PUZZLE = range(4)


class NewerSaveError(MazeError):
    """A save that a later version of the game wrote."""


def encoding(save: Save) -> Work[str]:
    """Return a save as JSON.

    Lists are dumped a record at a time, because MicroPython takes quadratic time over one long
    text.
    """
    pieces = [_HEAD]
    for name in sorted(save):
        value = save[name]
        if not isinstance(value, list):
            pieces.append(f', "{name}": {json.dumps(value)}')
            continue
        pieces.append(f', "{name}": [')
        for index, record in enumerate(value):
            pieces.append((", " if index else "") + json.dumps(record))
            if not index & 63:
                yield index / len(value)
        pieces.append("]")
    return "".join(pieces + ["}"])


def encode_save(save: Save) -> str:
    return run_to_end(encoding(save))


def appending(results: list[Result]) -> tuple[str, str, str]:
    """Return the pieces needed to append to a stored `results` section without parsing it.

    They are the prefix and the suffix that the game writes, and the text to insert before the
    suffix.
    """
    return _HEAD + ', "results": [{', "]}", "".join([", " + json.dumps(r) for r in results])


def find_results(text: str, link: str) -> list[Result]:
    """Return one level's results from a `results` section, without parsing the others."""
    data, mark, found = text.encode(), json.dumps(link).encode(), []
    index = data.find(mark)
    while index >= 0:
        end = data.find(b"}", index + len(mark)) + 1
        if not end:
            raise MazeError("The save's 'results' section is damaged.")
        found.append(data[data.rfind(b"{", 0, index) : end].decode())
        index = data.find(mark, end)
    results: list[Result] = decode_save(f'{_HEAD}, "results": [{", ".join(found)}]}}')["results"]
    return results


def _parsing(text: str) -> Work[Any]:
    """Parse a save, taking its results a piece at a time. If that fails, parse it whole."""
    try:
        data = text.encode()
        begin = data.index(b"[", data.index(b'"results"')) + 1
        end = data.index(b"]", begin)
        document = json.loads(f'{data[:begin].decode()}"{_PLACEHOLDER}"{data[end:].decode()}')
        if isinstance(document, dict) and document.get("results") == [_PLACEHOLDER]:
            results = document["results"] = []
            while begin < end:
                yield begin / end
                cut = data.find(b"}", min(begin + _PIECE_BYTES, end), end) + 1 or end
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
    """Return the sections of a save. Any fault raises MazeError, so a save is never half read."""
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
        for index, record in enumerate(save.get(name, ())):
            # `map` lets MicroPython check thousands of records quickly.
            typed = isinstance(record, dict) and list(map(type, map(record.get, keys))) == kinds
            if not (typed and _has_valid_values(record, name == "results")):
                raise MazeError(f"Entry {index + 1} of the save's '{name}' is damaged.")
            if len(record) > len(keys):
                save[name][index] = record = {key: record[key] for key in keys}
            daily = record.get("daily")
            for date in (record["day"], daily, daily_date(record)) if daily else (record["day"],):
                if date not in dates:
                    day_number(date)
                    dates.add(date)
            if not index & 63:
                yield 0.4 + 0.6 * index / len(save[name])
    for name, codes in (("draft", [save.get("draft", "")]), ("earlier", save.get("earlier", []))):
        if not all([isinstance(code, str) and _is_ascii(code) for code in codes]):
            raise MazeError(f"The save's '{name}' section is damaged.")
    if save.get("programs"):
        from game.formats.saved_programs import check_programs  # deferred: in a later bundle

        check_programs(save["programs"])
    return save


def _is_ascii(text: str) -> bool:
    try:
        return len(text.encode()) == len(text)
    except UnicodeError:
        return False


def _has_valid_values(record: Any, finished: bool) -> bool:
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
    """Merge every section but the results.

    Our draft and settings are never replaced. If their draft differs, it joins the earlier drafts.
    """
    draft = ours["draft"] or theirs.get("draft", "")
    displaced = [] if theirs.get("draft", "") in ("", draft) else [theirs["draft"]]
    merged: Save = {
        "unfinished": merge_unfinished(ours["unfinished"], theirs.get("unfinished", [])),
        "draft": draft,
        "earlier": merge_drafts(theirs.get("earlier", []), ours["earlier"] + displaced),
    }
    merged["programs"] = ours.get("programs", [])
    if theirs.get("programs"):
        from game.formats.saved_programs import merge_programs  # deferred: in a later bundle

        merged["programs"] = merge_programs(merged["programs"], theirs["programs"])
    for name in ("settings", "undo", "shown", "lessons"):
        merged[name] = dict(theirs.get(name, {}))
        merged[name].update(ours.get(name, {}))
    return merged


def _priorities(results: list[Result]) -> Work[list[int]]:
    best: dict[str, Result] = {}
    for index in range(0, len(results), BATCH):
        bests(results[index : index + BATCH], best)
        yield index / len(results)
    priorities = []
    dailies: set[str] = set()
    for index, result in enumerate(results):
        if not index & BATCH:
            yield index / len(results)
        link = result["level"]
        if result["daily"] and link not in dailies:
            dailies.add(link)
            priorities.append(_PUZZLE if is_puzzle(result) or is_chase(result) else _COUNTED)
        elif best[link] is not result:
            priorities.append(_ORDINARY)
        else:
            counts = result["daily"] or result["campaign"] or pack_number(link)
            priorities.append(_COUNTED if counts else _BEST)
    return priorities


def fitting(results: list[Result], budget: int = RESULTS_BYTES) -> Work[list[Result]]:
    """Return the results, trimmed to fit `budget` bytes.

    Oldest first, it drops the moves of ordinary runs, then the moves of bests, then whole results.
    The first finish of a daily and the best of a campaign or pack level always stay, since stars
    and streaks derive from them. The moves of a puzzle's or a chase's first finish go last, since
    they hold its tries.
    """
    excess = sum([_RECORD_BYTES + len(r["level"]) + len(r["run"]) for r in results]) - budget
    if excess <= 0:
        return results
    yield 0.0
    priorities = yield from _priorities(results)
    kept, dropped = list(results), set()
    for to_trim, drop_whole in (
        ((_ORDINARY,), False),
        ((_BEST, _COUNTED), False),
        ((_ORDINARY,), True),
        ((_BEST,), True),
        ((_PUZZLE,), False),
    ):
        for index, result in enumerate(kept):
            if not index & BATCH:
                yield 1.0
            if excess <= 0 or priorities[index] not in to_trim:
                continue
            if drop_whole:
                excess -= _RECORD_BYTES + len(result["level"])
                dropped.add(index)
            elif result["run"]:
                excess -= len(result["run"])
                kept[index] = result.copy()
                kept[index]["run"] = ""
    return [result for index, result in enumerate(kept) if index not in dropped]
