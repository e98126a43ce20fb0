import re

import pytest

import game
from game.formats.links.link import encode_link
from game.formats.links.run_code import RunWriter
from game.play.levels.level import Level
from tests.support.mazes import run_along, with_detour
from tests.support.player import NO_SHARING, with_clock
from tests.support.sample_links import HELLO

pytestmark = pytest.mark.reduced_motion

ROUTE = game.generate("hello").route


def test_the_campaign_leads_on_and_keeps_stars(visit):
    player = visit()
    player.click("open-menu", "campaign-next")
    player.reaches("playing")
    assert player.win() == 100
    player.click("next")
    assert "campaign=2&" in player.ready().link
    player.win(with_detour(player.maze.route, 9))
    player.go("#campaign=30").win()
    player.click("next")
    player.sees("campaign-stars", "3 of 30 levels, 7 of 90 stars")
    assert player.text("campaign-next") == "Play level 3"


@pytest.mark.parametrize(
    ("zone", "moments"),
    [
        ("Pacific/Kiritimati", {"2026-03-07T10:30:00Z": "2026-03-08"}),
        ("Pacific/Pago_Pago", {"2026-03-09T10:30:00Z": "2026-03-08"}),
        (
            "America/New_York",  # the day of 23 hours, then the day of 25
            {
                "2026-03-08T05:01:00Z": "2026-03-08",
                "2026-03-09T03:58:00Z": "2026-03-08",
                "2026-03-09T04:01:00Z": "2026-03-09",
                "2026-11-02T04:58:00Z": "2026-11-01",
                "2026-11-02T05:01:00Z": "2026-11-02",
            },
        ),
    ],
)
def test_the_daily_maze_follows_the_local_date(visit, zone, moments):
    player = visit(HELLO, timezone_id=zone, prepare=with_clock())
    for moment, date in moments.items():
        player.page.clock.set_system_time(moment)
        assert player.go("#daily").link == game.loads("#daily=" + date).link


def test_the_first_daily_finish_counts_and_a_streak_crosses_a_clock_change(visit):
    player = visit(
        "#daily",
        timezone_id="Europe/Berlin",
        script=NO_SHARING,
        prepare=with_clock("2026-03-28T22:30:00Z"),
    )
    first = player.win(with_detour(player.maze.route, 20))
    player.click("retry")
    assert player.win() == 100
    player.sees("remarks", f"first finish counts: {first} in")
    shared = rf"Shortest Path, daily maze 2026-03-28\n[★☆]{{3}} Score {first} in 0:\d\d\.\d\n"
    assert re.fullmatch(shared + re.escape(player.url + player.link), player.shared("share"))
    player.page.clock.set_system_time("2026-03-29T21:55:00Z")
    route = player.go("#daily").maze.route
    player.burst(route[:3])
    player.page.clock.set_system_time("2026-03-29T22:05:00Z")  # past midnight, in mid-run
    player.win(route[2:])
    player.go("#daily=2026-03-27")
    player.reaches("playing")
    player.click("hint", "restart")
    player.win()
    assert player.text("verdict") == "Assisted run"
    player.go("#menu").sees("streak", "Streak: 2 days")
    assert player.page.locator("#calendar .done").count() == 3


def test_fog_hides_the_maze_and_its_stars_are_set_against_tremaux(visit):
    player = visit("#seed=hello&fog=1")
    walls, fog = len(player.pixels("wall")[0]), len(player.pixels("fog")[0])
    assert fog > 50 * walls
    player.shows("exit")  # the bearing
    walk = game.solve(player.maze, "tremaux").route
    player.burst(walk[:-1])
    player.shows("retraced")
    assert len(player.pixels("wall")[0]) > 3 * walls
    assert player.win(walk[-2:]) < 70
    assert player.page.get_attribute("#stars", "data-stars") == "3"
    player.click("retry")
    player.win(with_detour(walk, 1))
    assert player.page.get_attribute("#stars", "data-stars") == "2"


def test_a_friend_races_the_ghost_in_a_new_profile(visit):
    player = visit(HELLO, script=NO_SHARING)
    player.win(with_detour(ROUTE, 2))
    friend = visit(player.shared("challenge") + "&score=100")
    friend.sees("goal", "score 93")
    friend.burst(ROUTE[:2])
    friend.sees("notice", "ghost is out")
    friend.shows("ghost")
    assert friend.win(ROUTE[1:]) == 100
    assert re.search("You beat the ghost.*You: 100 in.*Ghost: 93 in", friend.text("remarks"))


def test_the_ghost_keeps_its_recorded_pace(visit):
    code = RunWriter(run_along(Level("hello"), pace=10).moves, 1).text()
    player = visit(encode_link(Level("hello"), 57, after=[("run", code)]), prepare=with_clock())
    player.freeze_time()
    player.page.clock.run_for(9000)
    player.walk(ROUTE[:2])
    player.page.clock.run_for(5500)
    assert player.text("notice") == ""
    player.page.clock.run_for(200)
    assert "ghost is out" in player.text("notice")


def test_an_impossible_or_damaged_run_is_refused_and_the_level_opens(visit):
    player = visit()
    for code, cause in [
        (RunWriter(run_along(Level("other")).moves, 1).text(), "through a wall"),
        (RunWriter(run_along(Level("hello"), ROUTE[:9]).moves, 1).text(), "does not reach"),
        (RunWriter(run_along(Level("hello")).moves, 1).text()[:-3], "cut short"),
    ]:
        player.go(encode_link(Level("hello"), 57, after=[("run", code)]))
        assert (player.state, player.link) == ("playing", HELLO) and cause in player.text("notice")


def test_racing_your_best_and_replaying_from_the_history(visit):
    player = visit(HELLO)
    player.win()
    player.click("race-best")
    player.reaches("playing")
    player.win(with_detour(ROUTE, 1))
    assert re.search("The ghost wins.*Your ghost: 100", player.text("remarks"))
    player.click("replay")
    player.shows("wasted")
    player.go("#menu").page.locator("#history a", has_text="Replay").first.click()
    player.reaches("won")
    player.shows("wasted")
    assert (player.text("verdict"), player.number("score"), player.number("moves")) == (
        "Replay",
        96,
        59,
    )
    assert len(player.stored("results")) == 2
