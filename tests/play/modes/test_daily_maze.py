import datetime

from hypothesis import given
from hypothesis import strategies as st

from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.modes import dates
from game.play.modes.daily_maze import daily_level


@given(st.dates())
def test_dates_agree_with_the_standard_library(date):
    text = date.isoformat()
    assert dates.day_number(text) == date.toordinal() - 1
    assert dates.date_of(date.toordinal() - 1) == text and dates.weekday(text) == date.weekday()


def test_the_daily_maze_gets_longer_through_every_week():
    monday, names = datetime.date(2026, 12, 21), set()
    for week in range(20):
        days = [monday + datetime.timedelta(7 * week + day) for day in range(7)]
        levels = [daily_level(day.isoformat()) for day in days]
        pars = [run_to_end(build(level)).par for level in levels]
        assert pars == sorted(set(pars))
        names |= {level.seed for level in levels}
    assert len(names) == 140
