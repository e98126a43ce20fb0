"""The daily puzzle, the packs and the first maze meet the targets that they were chosen for."""

import hashlib
import json
from itertools import pairwise
from statistics import median

import pytest

from game.formats.links.link import decode_level, encode_link
from game.maze.errors import MazeError
from game.maze.limits import PAGE
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.modes import daily_puzzle, first_visit, packs
from game.play.modes.dates import date_of, day_number, weekday
from tests.support.mazes import FIXTURES
from tools import puzzles as tool

PACK_LEVELS = [packs.pack_level(number) for number in range(1, 41)]


def check_targets(found):
    assert sum(it.score < 100 for it in found) >= 0.85 * len(found)
    assert 70 <= median(it.score for it in found) <= 92
    assert all(it.rules_count for it in found)


def fits_a_phone(level):
    return level.shape.extent[0] <= 14 and level.shape.extent[1] <= 17 and not level.outline


def test_a_year_of_puzzles_beats_the_naive_players_and_gets_harder_through_each_week():
    days = {date: tool.measure(daily_puzzle.puzzle_level(date)) for date in tool.dates_of(2027)}
    check_targets(list(days.values()))
    assert min(it.par for it in days.values()) >= 15
    for before, date in pairwise(days):
        assert not weekday(date) or days[before].difficulty < days[date].difficulty, date


def test_the_other_years_were_chosen_by_the_same_measure():
    for date in [date for year in tool.YEARS for date in tool.dates_of(year)][::53]:
        found = tool.measure(daily_puzzle.puzzle_level(date))
        assert found.good and found.difficulty in tool.BANDS[weekday(date)], date


def test_a_week_has_every_shape_and_rule_and_fits_a_phone():
    week = [daily_puzzle.puzzle_level(f"2026-06-0{day}") for day in range(1, 8)]
    assert {level.grid for level in week} == {"square", "hex", "triangle", "circle"}
    for name in ("weave", "rivals", "gems", "hammer"):
        assert 0 < sum(bool(getattr(level, name)) for level in week) < 7
    assert all(map(fits_a_phone, week))


@pytest.mark.parametrize("date", ["0001-01-01", "2025-12-28", "2040-02-29", "9999-12-31"])
def test_dates_outside_the_table_keep_their_weekday(date):
    level = daily_puzzle.puzzle_level(date)
    same_weekday = daily_puzzle.puzzle_level(date_of(day_number("2026-06-01") + weekday(date)))
    assert level.series == ("puzzle", date) and level.options() == same_weekday.options()
    assert tool.measure(level).good


def test_the_packs_beat_the_naive_players_and_each_one_rises():
    found = [tool.measure(level) for level in PACK_LEVELS]
    check_targets(found)
    assert all(map(fits_a_phone, PACK_LEVELS))
    assert len(packs.LEVELS) == 40
    for first in range(0, 40, 10):
        assert all(a.difficulty < b.difficulty for a, b in pairwise(found[first : first + 10]))


def test_each_pack_opens_with_a_tiny_lesson_and_each_new_shape_is_introduced():
    met = set()
    for number, level in enumerate(PACK_LEVELS, 1):
        opens, look = number % 10 == 1, (level.grid, bool(level.weave))
        assert bool(packs.introduction(number)) == (opens or look not in met)
        assert not opens or level.shape.size <= 30
        met.add(look)
        rules = [name for name in ("rivals", "hammer", "gems") if getattr(level, name)]
        alone = [["rivals"], ["hammer"], ["gems"]]
        assert rules == alone[(number - 1) // 10] if number <= 30 else len(rules) > 1


def test_links_name_them_by_date_or_number():
    today = decode_level({"puzzle": ""}, PAGE, today="2026-05-04")
    assert today == daily_puzzle.puzzle_level("2026-05-04")
    assert encode_link(today) == "#v=2&puzzle=2026-05-04"
    assert encode_link(decode_level({"pack": "40"}, PAGE)) == "#v=2&pack=40"
    for number in ("0", "71"):
        with pytest.raises(MazeError, match=f"no pack level {number}: they run from 1 to 70"):
            decode_level({"pack": number}, PAGE)
    with pytest.raises(MazeError, match="not a date"):
        decode_level({"puzzle": "2026-02-30"}, PAGE)


@pytest.mark.parametrize(("upright", "size"), [(False, (20, 15)), (True, (13, 17))])
def test_a_first_maze_is_an_ordinary_level_and_never_trivial(upright, size):
    levels = [
        first_visit.first_visit_level(2**30 + number, upright) for number in range(tool.WELCOMES)
    ]
    assert len({level.seed for level in levels}) == tool.WELCOMES
    for level in levels:
        assert (level.size, level.series[0]) == (size, "")
        assert level.options() == {"rivals": 5, "cuts": "even"}
        assert tool.measure(level).good


def digest(levels):
    """Of the seeds, walls, gems and pars. Links name these levels without holding any of that."""
    courses = [run_to_end(build(level)) for level in levels]
    facts = [
        [c.level.seed, list(run_to_end(c.grid()).cells), c.machine.goals(c.machine.start), c.par]
        for c in courses
    ]
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:16]


def frozen():
    return {
        "packs 1 to 40": digest(PACK_LEVELS),
        "puzzles of January 2026": digest(map(daily_puzzle.puzzle_level, tool.dates_of(2026)[:31])),
        "marks of 2026 to 2035": hashlib.sha256(daily_puzzle.CHOSEN).hexdigest()[:16],
    }


def test_they_never_change():
    assert frozen() == json.loads((FIXTURES / "puzzles.json").read_text("utf-8"))
