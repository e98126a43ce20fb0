"""The menu's statistics, and its list of finished runs."""

from game.formats.links.address import decode_address
from game.formats.links.link import decode_level
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.play.runs.daily_record import DailyRecord, sharing_record
from game.play.runs.results import Result, bests, daily_date, is_chase, is_puzzle, statistics
from game.play.runs.score import clock_text, score
from game.web.browser.dom import add, by_id, emptied, on, on_click, show, today
from game.web.browser.save_store import SaveStore
from game.web.daily_statistics import show_record

PAGE_LENGTH = 10
_RECORDS = (("puzzle", "daily-record"), ("chase", "chase-record"))  # each series and its element


def _name(result: Result) -> str:
    if is_chase(result):
        return "Daily chase " + daily_date(result)
    if result["daily"]:
        return ("Daily puzzle " if is_puzzle(result) else "Daily maze ") + result["daily"]
    if result["level"].partition("&")[2].startswith("maze="):
        return "Drawn maze"
    try:
        level = decode_level(decode_address(result["level"]), PAGE)
    except MazeError:
        return "Unknown maze"
    return f"{level.title()} · {level.describe()}"


class History:
    def __init__(self, store: SaveStore) -> None:
        self._store = store
        self._shown = PAGE_LENGTH
        totals = by_id("statistics")
        for _, name in _RECORDS:
            totals.before(add(totals.parentElement, "div", "", "daily-record", id=name))
        on_click("history-more", self._more)
        on("only-bests", "change", lambda _: self.show())

    def _more(self) -> None:
        self._shown += 3 * PAGE_LENGTH
        self.show()

    def show(self) -> None:
        results: list[Result] = self._store.read("results")
        for series, name in _RECORDS:
            record = DailyRecord(results, today(), sharing_record(series))
            show_record(by_id(name), record, today(), "today")
        totals, parent = statistics(results), emptied("statistics")
        for label, value in (
            ("Finished", f"{totals['finished']:,}"),
            ("Perfect", f"{totals['perfect']:,}"),
            ("Mean score", totals["average"]),
            ("Moves", f"{totals['moves']:,}"),
            ("Time", clock_text(totals["time"])),
        ):
            entry = add(parent, "div")
            add(entry, "dt", label)
            add(entry, "dd", value)
        listed = results
        if by_id("only-bests").checked:
            best = bests(results)
            listed = [r for r in results if best[r["level"]] is r]
        else:  # find the bests of the listed levels only, since there may be thousands
            levels = {result["level"] for result in listed[-self._shown :]}
            best = bests([result for result in results if result["level"] in levels])
        show("no-history", not results)
        show("statistics", results)
        show("history-box", results)
        show("history-more", len(listed) > self._shown)
        rows = emptied("history")
        for result in reversed(listed[-self._shown :]):
            self._add_row(add(rows, "tr"), result, best[result["level"]] is result)

    def _add_row(self, row: object, result: Result, is_best: bool) -> None:
        level, par = result["level"], f"&par={result['par']}"
        add(add(row, "th", scope="row"), "a", _name(result), href=level + par)
        note = " (assisted)" if result["assisted"] else " (best)" if is_best else ""
        add(row, "td", f"{score(result['par'], result['moves'])}{note}")
        add(row, "td", result["moves"])
        add(row, "td", clock_text(result["time"], True))
        add(row, "td", result["day"])
        actions = add(row, "td", "" if result["run"] else "not kept")
        if result["run"]:
            race = f"{level}&run={result['run']}"
            add(actions, "a", "Replay", href=race + "&replay" + par)
            actions.append(" · ")
            add(actions, "a", "Race", href=race + par)
