"""The menu's calendar of daily mazes, and its map of the campaign."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.play.campaign import CHAPTERS, LEVELS
from game.play.dates import WEEKDAYS, date_of, day_number
from game.play.progress import campaign_bests, daily_results, streaks
from game.play.score import score
from game.play.words import counted
from game.web.browser.dom import add, by_id, emptied, on_click, put, today

if TYPE_CHECKING:
    from game.play.progress import Result
    from game.web.browser.storage import Store

WEEKS = 5
_STARS = '<svg><use href="#i-star"/></svg>' * 3


class Calendar:
    def __init__(self, store: Store) -> None:
        self._store = store
        self.weeks_back = 0
        on_click("weeks-earlier", lambda: self._turn(WEEKS))
        on_click("weeks-later", lambda: self._turn(-WEEKS))

    def _turn(self, weeks: int) -> None:
        self.weeks_back = max(0, self.weeks_back + weeks)
        self.show()

    def show(self) -> None:
        results, date = self._store.read("results"), today()
        done, now = daily_results(results), day_number(date)
        current, longest = streaks(results, date)
        streak = f"Streak: {counted(current, 'day')}. Longest: {longest}."
        put(
            "streak", streak if longest else "One maze a day for everyone, harder through the week."
        )
        put("daily-today", "Play today's again" if date in done else "Play today's")
        first = now - now % 7 - 7 * (self.weeks_back + WEEKS - 1)
        last = min(now, first + 7 * WEEKS - 1)
        put("weeks", f"{date_of(first)} to {date_of(last)}")
        by_id("weeks-later").ariaDisabled = "false" if self.weeks_back else "true"
        calendar = emptied("calendar")
        for name in WEEKDAYS:
            add(calendar, "small", name[:3], "soft", aria_hidden="true")
        for day in range(first, last + 1):
            date = date_of(day)
            result = done.get(date)
            tile = add(
                calendar,
                "a",
                "",
                "button tile done" if result else "button tile",
                href="#daily=" + date,
            )
            add(tile, "span", f"{WEEKDAYS[day % 7]} {date[:8]}", "hidden")
            add(tile, "span", int(date[8:]))
            if result:
                add(tile, "span", "scored", "hidden")
            add(tile, "small", f"✓{score(result['par'], result['moves'])}" if result else "")
            if day == now:
                tile.ariaCurrent = "date"


def show_campaign(results: list[Result]) -> None:
    done = campaign_bests(results)
    earned = sum([best["stars"] for best in done.values()])
    put(
        "campaign-stars",
        f"{len(done)} of {len(LEVELS)} levels, {earned} of {3 * len(LEVELS)} stars.",
    )
    following = ([n for n in range(1, len(LEVELS) + 1) if n not in done] + [1])[0]
    by_id("campaign-next").href = f"#campaign={following}"
    put("campaign-next", f"Play level {following}")
    parent = emptied("chapters")
    ends = [chapter[0] for chapter in CHAPTERS[1:]] + [len(LEVELS) + 1]
    for (first, name, _), end in zip(CHAPTERS, ends):
        chapter = add(parent, "div", "", "chapter")
        add(chapter, "h3", name)
        tiles = add(chapter, "div", "", "tiles")
        for number in range(first, end):
            stars = done[number]["stars"] if number in done else 0
            label = f"Level {number}, {counted(stars, 'star') if stars else 'not finished'}"
            style = "button tile done" if stars else "button tile"
            tile = add(tiles, "a", number, style, href=f"#campaign={number}", aria_label=label)
            add(tile, "span", "", "stars", data_stars=stars, aria_hidden="true").innerHTML = _STARS
