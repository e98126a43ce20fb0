"""The daily chase: its levels, its links, and its results in a save."""

import hashlib
import json

import pytest

import game
from game.formats.links.address import find_link
from game.formats.prebuilt import encode_course
from game.formats.save import decode_save, encode_save, fitting
from game.maze.errors import MazeError
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.modes.daily_chase import CHOSEN, FIRST_DAY, WEEK, chase_level
from game.play.modes.dates import date_of, day_number
from game.play.runs.daily_record import DailyRecord, sharing_record
from game.play.runs.results import CHASE_MARK, streaks
from game.play.text.result_text import about_daily, daily_share
from game.site.assembly import CHECKOUT
from tests.support.plain_puzzle_search import Puzzle
from tools.chase import suits
from tools.insight import solved

DATES = [date_of(day_number(FIRST_DAY) + day) for day in range(len(CHOSEN))]
RELEASED = json.loads((CHECKOUT / "tests/fixtures/chases.json").read_text("utf-8"))
WEEKS = [pytest.param(n, marks=[pytest.mark.slow] * bool(n % 8)) for n in range(len(DATES) // 7)]


def finish(date, moves=12, series="chase"):
    link = {"chase": "#v=3&chase=", "puzzle": "#v=2&puzzle="}[series] + date
    result = {"level": link, "daily": CHASE_MARK if series == "chase" else date, "campaign": 0}
    result |= {"day": date, "at": day_number(date) + moves, "time": 1230, "run": "A" * 100}
    return result | {"par": 12, "moves": moves, "assisted": False, "stars": 3}


def week_fingerprint(week):
    courses = [run_to_end(build(chase_level(date))) for date in DATES[7 * week : 7 * week + 7]]
    lines = [encode_course(course, run_to_end(course.grid())) for course in courses]
    return hashlib.sha256(b"".join(lines)).hexdigest()[:16]


@pytest.mark.parametrize("week", WEEKS)
def test_a_chase_never_changes_and_has_the_ideas_of_its_weekday(week):
    assert week_fingerprint(week) == RELEASED[DATES[7 * week]]
    for weekday, date in enumerate(DATES[7 * week : 7 * week + 7]):
        grid, route = solved(chase_level(date))
        assert suits(weekday, grid, route) and len(route) <= 50, date


def test_par_is_what_a_plain_search_finds():
    for date in DATES[:7]:
        maze = game.loads("#chase=" + date)
        assert maze.link == f"#v=3&chase={date}&par={Puzzle(maze).fewest_moves()}"


def test_over_a_year_of_chases_differ_and_other_dates_repeat_whole_weeks():
    assert len({chase_level(date).seed for date in DATES}) == len(DATES) > 366
    for day in (*range(9), day_number(FIRST_DAY) - 1, day_number("9999-12-31")):
        level = chase_level(date_of(day))
        assert (level.size, level.gems) == WEEK[day % 7] and level.daily == date_of(day)


def test_a_bare_link_is_todays_and_a_wrong_one_is_refused():
    assert find_link(" https://example.org/#chase ") == "https://example.org/#chase"
    assert find_link("chase") == ""
    for link, cause in (("#chase=2027-02-30", "not a date"), ("#chase&gems=1", "does not apply")):
        with pytest.raises(MazeError, match=cause):
            game.loads(link)


def test_chases_and_puzzles_keep_separate_streaks():
    results = [finish(DATES[0], 14), finish(DATES[0]), finish(DATES[1], 14)]
    results.append(finish(DATES[2], series="puzzle"))
    chases = DailyRecord(results, DATES[2], sharing_record("chase"))
    assert (chases.streak, sorted(chases.firsts), chases.par_dates) == (2, DATES[:2], {DATES[0]})
    assert chases.firsts[DATES[0]]["moves"] == 14
    puzzles = DailyRecord(results, DATES[2], sharing_record("daily"))
    assert (puzzles.streak, list(puzzles.firsts)) == (1, [DATES[2]])
    assert streaks(results, DATES[2]) == (1, 1)  # this is how an older release counts


def test_a_chase_has_its_own_words():
    result = finish(DATES[0])
    assert about_daily(result, result, 2) == ["Chase streak: 2 days."]
    assert daily_share(chase_level(DATES[0]), [(result, 2)]).split("\n") == [
        "Shortest Path, daily chase 2026-12-21",
        "🔄🏆",
        "Score 100 in 0:12.3, 2 tries",
    ]


def test_a_full_save_keeps_the_first_and_the_best_finish_of_a_chase():
    first, second, best = [finish(DATES[0], moves) for moves in (16, 14, 12)]
    assert run_to_end(fitting([first, second, best], 550)) == [first, best | {"run": ""}]


def test_a_saved_chase_with_no_valid_date_is_refused():
    result = finish(DATES[0]) | {"level": "#v=3&chase=some-other"}
    with pytest.raises(MazeError, match="not a date"):
        decode_save(encode_save({"results": [result]}))
