"""The menu's game modes, each with a small picture: today's dailies, the packs and free play."""

from collections.abc import Callable

from game.formats.links.link import encode_link, without_version
from game.maze.outlines import NAMES
from game.maze.steps import Work
from game.play.levels.level import Level
from game.play.levels.option_checks import suited_size
from game.play.levels.options import BY_NAME
from game.play.modes.daily_chase import chase_level
from game.play.modes.daily_puzzle import puzzle_level
from game.play.modes.dates import WEEKDAYS, weekday
from game.play.modes.first_visit import first_visit_level
from game.play.modes.packs import PACKS, pack_level
from game.play.rules import RULES
from game.play.runs.daily_record import DailyRecord, sharing_record
from game.play.runs.results import Result
from game.play.runs.score import score
from game.play.text.plurals import counted
from game.web.board.palette import palette
from game.web.board.samples import CELLS, picture_of, sample
from game.web.browser.dom import Element, add, by_id, fresh_seed, is_upright, put, today, window
from game.web.browser.tasks import Worker
from game.web.menu.levels import pack_numbers

_SAMPLE = "sample"  # the seed of every picture, so that no picture gives away a real level
_OTHER_SHAPES = CELLS[1:]  # squares already have the Plain and Rivals cards


def _cells_title(level: Level) -> str:
    name = "weave" if level.weave else level.grid
    return [title for other, title, _ in CELLS if other == name][0]


def show_today(results: list[Result]) -> None:
    date = today()
    level, chase = puzzle_level(date), chase_level(date)
    rules = [BY_NAME[name].label.lower() for name in RULES.names if getattr(level, name)]
    put("today-date", WEEKDAYS[weekday(date)])
    put("today-rules", " · ".join([_cells_title(level)] + rules))
    put("chase-rules", "The Minotaur" + " · gems" * ("gems" in chase.options()))
    for daily, line, button, invitation in (
        (level, "streak", "daily-today", "One for everyone, harder through the week."),
        (chase, "chase-streak", "chase-today", "He is twice as fast. Trap him."),
    ):
        record = DailyRecord(results, date, sharing_record(daily.series[0]))
        text = f"Streak: {counted(record.streak, 'day')}. Longest: {record.longest_streak}."
        text, label = text if record.longest_streak else invitation, "Play today's"
        result = record.firsts.get(date)
        if result and result["level"] == encode_link(daily):
            text = f"You scored {score(result['par'], result['moves'])}. {text}"
            label = "Play again"
        put(line, text)
        put(button, label)


def _add_card(parent: str, name: str, title: str, about: str) -> Element:
    """Add a link with room for a picture, and return the element that holds its text."""
    link = add(by_id(parent), "a", "", "button way", id=name)
    add(link, "span", "", "picture")
    label = add(link, "span", title + " ")
    add(label, "small", about, "about")
    return label


def _free_play() -> list[tuple[str, str, str, Level]]:
    """Return each free play mode's name, title, description and the level in its picture."""
    rivalled = Level(_SAMPLE, (7, 7), cuts="even", route="winding", rivals=3)
    modes = [
        ("rivals", "Rivals", "Which way is shortest?", rivalled),
        ("plain", "Plain", "The maze of Habuc's paper", Level(_SAMPLE, (6, 6))),
    ]
    modes += [
        (name, title, "With rival routes", sample(cells)) for name, title, cells in _OTHER_SHAPES
    ]
    return modes + [
        ("outline", "Outlines", "A heart, a star, a cat…", sample({"outline": NAMES[0]})),
        ("fog", "Fog", "See only along corridors", Level(_SAMPLE, (6, 6), cuts="even")),
        ("giant", "Giant", "A million cells, at once", Level(_SAMPLE, (20, 20), cuts="even")),
    ]


def _fresh_levels(upright: bool) -> dict[str, Level]:
    """Return a new random level for each free play mode."""
    seed, number = fresh_seed(), int(window.Math.random() * 0x3FFFFFFF)
    outline = NAMES[number % len(NAMES)]
    outlined = suited_size("square", outline, upright)
    levels = {
        "rivals": first_visit_level(number, upright),
        "plain": Level(seed, suited_size("square", "", upright)),
        "outline": Level(seed, outlined, outline=outline, cuts="even", rivals=4),
        "fog": Level(seed, (15, 15), fog=True),
        "giant": Level(seed, (1000, 1000), cuts="even"),
    }
    for name, _, cells in _OTHER_SHAPES:
        size = suited_size(cells["grid"], "", upright)
        levels[name] = Level(seed, size, cuts="even", rivals=4, **cells)
    return levels


class ModeCards:
    def __init__(self, failed: Callable[[str], object]) -> None:
        self._worker = Worker(failed, lambda _: None)
        self._pictured_date = ""
        self._illustrated = palette.illustrated  # the look of the pictures drawn so far
        self._drawn = 0
        # Each picture's card, its level, and whether it shows the route.
        self._pictures: list[tuple[str, Level, bool]] = []
        for index, (title, about) in enumerate(PACKS):
            name = f"pack-{index + 1}"
            tally = add(_add_card("packs", name, title, about), "small", "", "tally")
            add(add(tally, "span", "", "gauge"), "i")
            add(tally, "span", "", "count")
            second = pack_level(pack_numbers(index)[1])
            if second.drawn:  # it has no seed to change, so it is shown without its route
                self._pictures.append((name, second, False))
            else:
                self._pictures.append((name, second.but(seed=_SAMPLE, size=(6, 6)), True))
        for name, title, about, level in _free_play():
            _add_card("free-play", "way-" + name, title, about)
            self._pictures.append(("way-" + name, level, False))
        by_id("free-play").append(by_id("way-own"))
        self._pictures += [
            ("way-lab", Level(_SAMPLE, (7, 7), algo="backtracker"), True),
            ("way-editor", sample({"outline": "cat"}), False),
            ("way-code", Level(_SAMPLE, (4, 4), cuts="even"), True),
        ]

    def refresh_links(self) -> None:
        for name, level in _fresh_levels(is_upright()).items():
            by_id("way-" + name).href = without_version(encode_link(level))

    def start_drawing(self) -> None:
        self._worker.start(self._draw(), at_once=False)

    def stop_drawing(self) -> None:
        self._worker.cancel()

    def _draw(self) -> Work[None]:
        if self._illustrated != palette.illustrated:
            self._illustrated, self._pictured_date, self._drawn = palette.illustrated, "", 0
        date = today()
        if date != self._pictured_date:
            for name, level in (("today", puzzle_level(date)), ("chase", chase_level(date))):
                markup = yield from picture_of(level.but(seed=_SAMPLE))
                by_id(name + "-picture").innerHTML = markup
            self._pictured_date = date
        while self._drawn < len(self._pictures):
            name, level, solved = self._pictures[self._drawn]
            markup = yield from picture_of(level, solved)
            by_id(name).querySelector(".picture").innerHTML = markup
            self._drawn += 1
