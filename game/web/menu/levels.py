"""The menu's calendar of daily puzzles and chases, and its maps of the packs and the campaign."""

from game.formats.links.link import without_version
from game.play.modes.campaign import CHAPTERS, LEVELS
from game.play.modes.dates import WEEKDAYS, date_of, day_number
from game.play.modes.packs import PACK_LENGTH, PACKS
from game.play.runs.daily_record import DailyRecord, sharing_record
from game.play.runs.results import Result, campaign_bests, pack_bests
from game.play.runs.score import score
from game.play.text.plurals import counted
from game.web.browser.dom import Element, add, by_id, emptied, on_click, put, today
from game.web.browser.save_store import SaveStore

WEEKS = 5
_STARS = '<svg><use href="#i-star"/></svg>' * 3


class Calendar:
    def __init__(self, store: SaveStore) -> None:
        self._store = store
        self.weeks_back = 0
        self._series, self._other_series = "puzzle", "chase"
        on_click("calendar-switch", self._switch_series)
        on_click("weeks-earlier", lambda: self._go_back(WEEKS))
        on_click("weeks-later", lambda: self._go_back(-WEEKS))

    def _go_back(self, weeks: int) -> None:
        self.weeks_back = max(0, self.weeks_back + weeks)
        self.show()

    def _switch_series(self) -> None:
        self._series, self._other_series = self._other_series, self._series
        put("calendar-title", f"Past {self._series}s")
        put("calendar-switch", f"Show {self._other_series}s")
        self.show()

    def show(self) -> None:
        record = DailyRecord(self._store.read("results"), today(), sharing_record(self._series))
        now = day_number(today())
        first = now - now % 7 - 7 * (self.weeks_back + WEEKS - 1)
        last = min(now, first + 7 * WEEKS - 1)
        put("weeks", f"{date_of(first)} to {date_of(last)}")
        by_id("weeks-later").ariaDisabled = "false" if self.weeks_back else "true"
        calendar = emptied("calendar")
        for name in WEEKDAYS:
            add(calendar, "small", name[:3], "soft", aria_hidden="true")
        for day in range(first, last + 1):
            date = date_of(day)
            result = record.firsts.get(date)
            link = without_version(result["level"]) if result else f"#{self._series}={date}"
            style = "button tile done" if result else "button tile"
            tile = add(calendar, "a", "", style, href=link)
            add(tile, "span", f"{WEEKDAYS[day % 7]} {date[:8]}", "hidden")
            add(tile, "span", int(date[8:]))
            if result:
                found_par = date in record.par_dates
                add(tile, "span", "par found, first scored" if found_par else "scored", "hidden")
                points = score(result["par"], result["moves"])
                add(tile, "small", f"✓{points}").toggleAttribute("data-par", found_par)
            if day == now:
                tile.ariaCurrent = "date"


def _next_level(done: dict[int, Result], numbers: range) -> int:
    """Return the first unfinished level, or else the first with a star still to gain."""
    unfinished = [n for n in numbers if n not in done]
    return (unfinished or [n for n in numbers if done[n]["stars"] < 3] or [numbers[0]])[0]


def _stars(done: dict[int, Result], numbers: range) -> int:
    return sum([done[n]["stars"] for n in numbers if n in done])


def _add_chapter(
    parent: Element, name: str, series: str, numbers: range, done: dict[int, Result]
) -> None:
    chapter = add(parent, "div", "", "chapter")
    add(chapter, "h3", name)
    tiles = add(chapter, "div", "", "tiles")
    for number in numbers:
        stars = done[number]["stars"] if number in done else 0
        label = f"Level {number}, {counted(stars, 'star') if stars else 'not finished'}"
        style = "button tile done" if stars else "button tile"
        tile = add(tiles, "a", number, style, href=f"#{series}={number}", aria_label=label)
        add(tile, "span", "", "stars", data_stars=stars, aria_hidden="true").innerHTML = _STARS


def pack_numbers(index: int) -> range:
    return range(index * PACK_LENGTH + 1, (index + 1) * PACK_LENGTH + 1)


def show_packs(results: list[Result]) -> None:
    done, parent = pack_bests(results), emptied("pack-levels")
    for index, (name, _) in enumerate(PACKS):
        numbers, card = pack_numbers(index), by_id(f"pack-{index + 1}")
        finished = len([n for n in numbers if n in done])
        card.href = f"#pack={_next_level(done, numbers)}"
        card.querySelector(".gauge i").style.width = f"{100 * finished // PACK_LENGTH}%"
        card.querySelector(".count").textContent = f"{finished} of {PACK_LENGTH}"
        _add_chapter(parent, name, "pack", numbers, done)
    levels = range(1, len(PACKS) * PACK_LENGTH + 1)
    put("pack-stars", f"{_stars(done, levels)} of {3 * len(levels)} stars")


def show_campaign(results: list[Result]) -> None:
    done, levels = campaign_bests(results), range(1, len(LEVELS) + 1)
    put(
        "campaign-stars",
        f"{len(done)} of {len(levels)} levels, {_stars(done, levels)} of {3 * len(levels)} stars.",
    )
    next_level = _next_level(done, levels)
    by_id("campaign-next").href = f"#campaign={next_level}"
    put("campaign-next", f"Play level {next_level}")
    parent = emptied("chapters")
    ends = [chapter[0] for chapter in CHAPTERS[1:]] + [len(LEVELS) + 1]
    for (first, name, _), end in zip(CHAPTERS, ends):
        _add_chapter(parent, name, "campaign", range(first, end), done)
