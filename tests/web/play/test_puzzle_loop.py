"""A puzzle keeps its best route hidden until it is asked for, and then runs on it are assisted."""

import pytest

import game
from tests.support.player import NO_SHARING, with_clock

pytestmark = pytest.mark.reduced_motion

PUZZLE = game.loads("#puzzle=2026-03-02")
ROUTE = PUZZLE.route
DETOUR = ROUTE[:2] + ROUTE


def assert_nothing_is_given_away(player):
    player.sees("losses", "Retracing your steps cost 2 moves.")
    assert player.page.is_visible("#reveal") and player.page.is_hidden("#result-legend")
    assert [len(player.pixels(colour)[0]) for colour in ("route", "wasted")] == [0, 0]
    assert not player.stored("shown")


def test_a_miss_hides_the_route_and_par_found_later_is_recorded(visit):
    player = visit("#puzzle", script=NO_SHARING, prepare=with_clock(), timezone_id="UTC")
    first = player.win(DETOUR)
    assert_nothing_is_given_away(player)
    assert "2 over par" in player.text("summary") and player.text("retry") == "Try again"
    assert player.page.evaluate("document.activeElement.id") == "retry"
    player.click("replay")
    player.page.clock.run_for(3000)
    player.sees("moves", str(len(DETOUR) - 1))
    assert_nothing_is_given_away(player)
    player.click("open-menu", "back")
    player.reaches("won")
    assert_nothing_is_given_away(player)
    assert_nothing_is_given_away(player.go("#menu").go("#puzzle"))

    player.click("retry")
    player.reaches("playing")
    assert player.win() == 100 and player.text("verdict") == "Par found!"
    assert player.page.is_hidden("#reveal") and not player.stored("shown")
    assert f"\n🚪🏆\nScore {first} in" in player.shared("share")
    assert player.go("#menu").go("#puzzle").number("score") == first
    player.sees("remarks", "Par found on try 2.")
    player.go("#menu").sees("daily-record", "Dailies1Par found1Streak1")
    assert player.page.inner_text("#daily-record .marked").split() == ["90–94", "1", "today"]


def test_the_last_walk_stays_on_the_floor_of_its_own_level_only(visit):
    player = visit("#pack=3")
    route = player.maze.route
    clean = player.page.locator("#maze").screenshot()
    player.win(route[:2] + route)
    player.click("retry")
    player.reaches("playing")
    player.until(lambda: player.page.locator("#maze").screenshot() != clean)
    elsewhere = player.go("#pack=4").page.locator("#maze").screenshot()
    assert elsewhere == visit("#pack=4").page.locator("#maze").screenshot()


def test_showing_the_route_assists_every_tab_until_midnight(visit):
    player = visit(PUZZLE.link, prepare=with_clock("2026-03-02T23:00:00Z"), timezone_id="UTC")
    other = visit(PUZZLE.link, beside=player)
    player.win(DETOUR)
    other.burst(ROUTE[:3])
    player.click("reveal")
    player.shows("route")
    other.page.wait_for_selector("#assisted", state="visible")
    other.win(ROUTE[2:])
    assert [result["assisted"] for result in other.stored("results")] == [False, True]
    other.page.close()

    player.reload().click("retry")
    player.sees("notice", "this run is assisted")
    player.page.clock.fast_forward("02:00:00")
    player.page.wait_for_selector("#assisted", state="hidden")
    player.win()
    assert not player.stored("results")[-1]["assisted"]


def test_giving_up_the_lab_the_editor_and_an_export_all_show_the_route(visit):
    def is_assisted(link):
        return player.go(link).page.is_visible("#assisted")

    player = visit("#pack=3")
    player.sees("give-up-cost", "count as assisted")
    player.page.evaluate("document.getElementById('give-up').click()")
    player.press("r")
    assert player.reload().page.is_visible("#assisted") and not is_assisted("#pack=4")
    player.go("#lab")
    assert not is_assisted("#pack=4")
    player.go("#lab=race&pack=4")
    assert is_assisted("#pack=4")
    for count, number in enumerate((5, 15, 25, 38), 3):
        player.go(f"#editor&pack={number}")
        player.until(lambda count=count: len(player.stored("shown")) == count)
        assert is_assisted(f"#pack={number}")
    assert not is_assisted("#pack=6")
    player.go("#menu").sees("this-cost", "count as assisted")
    player.click("this-export", "export-solution")
    player.sees("export-status", "count as assisted")
    player.download("export-go")
    assert is_assisted("#pack=6")


def test_undo_goes_back_to_the_start_across_reloads_as_one_new_try(visit):
    player = visit(PUZZLE.link, script=NO_SHARING)
    player.burst(ROUTE[:13])
    player.press("u")
    player.reload().press("u")
    player.sees("notice", "new try")
    player.reload().press(*"u" * 10)
    assert player.number("moves") == 0 and player.win() == 100
    assert "\n🔄🏆\n" in player.shared("share")


def test_the_first_win_of_a_first_visit_leads_on_to_todays_puzzle(visit):
    player = visit(prepare=with_clock())
    player.win()
    assert player.text("next") == "Today's puzzle"
    player.click("next")
    player.until(lambda: "puzzle=2026-03-02" in player.link)


def test_the_replay_of_a_run_at_par_assists_everyone_but_its_player(visit):
    winner = visit("#pack=1", script=NO_SHARING)
    winner.win()
    replay = "#" + winner.shared("challenge").partition("#")[2].replace("&par=", "&replay&par=")
    assert winner.go(replay).text("verdict") == "Replay" and not winner.stored("shown")
    assert visit(replay).go("#pack=1").page.is_visible("#assisted")
