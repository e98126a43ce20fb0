"""The daily chase in the page: its result, its streak, and its place in the menu."""

import pytest

import game
from tests.support.player import NO_SHARING, with_clock

pytestmark = pytest.mark.reduced_motion

MONDAY, TUESDAY = game.loads("#chase=2026-12-21"), game.loads("#chase=2026-12-22")


def test_a_chase_outlasts_midnight_a_reload_and_back_and_has_its_own_streak(visit):
    clock = with_clock("2026-12-21T23:50:00Z")
    player = visit("#chase", script=NO_SHARING, prepare=clock, timezone_id="UTC")
    assert player.link == MONDAY.link
    assert (player.text("heading"), player.text("subheading")) == ("Daily chase", "Monday")
    player.burst(MONDAY.route[:3])
    player.page.clock.set_system_time("2026-12-22T00:05:00Z")
    assert player.reload().number("moves") == 2
    assert player.page.get_attribute("#notice a", "href") == "#chase"
    assert player.win(MONDAY.route[2:]) == 100
    player.sees("remarks", "Chase streak: 1 day.")
    assert player.shared("share").startswith("Shortest Path, daily chase 2026-12-21\n🏆\n")
    player.click("next")
    player.reaches("playing")
    assert player.link == TUESDAY.link and player.win() == 100
    player.sees("result-record", "Chases2")
    player.go("#menu").sees("chase-streak", "You scored 100. Streak: 2 days.")
    assert "Streak" not in player.text("streak") and player.page.is_hidden("#daily-record")
    assert player.page.locator("#calendar .done").count() == 0
    player.sees("history", "Daily chase 2026-12-22")
    player.click("calendar-switch")
    assert player.page.locator("#calendar .done[href^='#chase='] [data-par]").count() == 2
    player.page.go_back()
    player.reaches("won")
    assert visit("#chase=2026-12-22", beside=player).text("verdict") == "Your result"
