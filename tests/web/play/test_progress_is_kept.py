"""A run outlasts a second tab, a reload, the menu, Back and midnight."""

import pytest

import game
from game.formats.links.run_code import decode_run
from game.maze.steps import run_to_end
from tests.support.editor import draft, tool
from tests.support.player import with_clock
from tests.support.sample_links import HELLO

pytestmark = pytest.mark.reduced_motion

ROUTE = game.generate("hello").route
PUZZLE = game.loads("#puzzle=2026-03-02")


def saved_runs(player):
    runs = [run_to_end(decode_run(run["run"])) for run in player.stored("unfinished") or ()]
    return [(len(moves), moves.tries, moves.assisted) for moves in runs]


def go_back(player):
    player.page.evaluate(
        "new Promise(done => { addEventListener('popstate', () => setTimeout(done), {once: true});"
        "history.back() })"
    )
    return player.ready()


def test_a_tab_with_nothing_new_never_writes_over_another(visit):
    first = visit(PUZZLE.link)
    second = visit(PUZZLE.link, beside=first)
    first.burst(PUZZLE.route[:3])
    first.until(lambda: saved_runs(first) == [(2, 1, False)])
    second.burst(PUZZLE.route[:2])
    second.click("restart", "hint")
    second.burst(PUZZLE.route[:13])
    second.until(lambda: saved_runs(second) == [(12, 2, True)])
    newer = second.stored("unfinished")
    first.page.evaluate("dispatchEvent(new Event('pagehide'))")
    assert first.stored("unfinished") == newer

    first.page.evaluate("dispatchEvent(new Event('focus'))")
    first.sees("moves", "12")
    second.burst(PUZZLE.route[12:15])
    second.until(lambda: saved_runs(second) == [(14, 2, True)])
    first.go("#menu")
    assert saved_runs(first) == [(14, 2, True)]


def test_a_win_in_a_stale_tab_takes_the_tries_and_the_hint_and_leaves_the_other_run(visit):
    stale = visit(PUZZLE.link)
    other = visit(PUZZLE.link, beside=stale)
    other.burst(PUZZLE.route[:2])
    other.click("restart", "hint")
    other.until(lambda: saved_runs(other) == [(0, 2, True)])
    stale.win(PUZZLE.route)
    [result] = stale.stored("results")
    assert result["assisted"] and run_to_end(decode_run(result["run"])).tries == 2
    assert saved_runs(stale) == [(0, 2, True)]


def test_an_editor_with_nothing_new_leaves_the_draft_of_another_tab(visit):
    stale = visit("#editor&seed=a&size=5x5")
    other = visit("#editor&seed=b&size=6x6", beside=stale)
    newer = other.stored("draft")
    tool(stale, "select")
    stale.click("editor-canvas")
    assert stale.stored("draft") == newer and draft(other).width == 6


def test_undo_outlasts_the_menu_and_a_reload_and_reaches_back_past_a_restart(visit):
    player = visit(HELLO)
    player.burst(ROUTE[:9])
    player.go("#menu").go(HELLO).press("u")
    assert player.number("moves") == 7
    player.reload().press("u")
    assert player.number("moves") == 7, "a reload gives no second undo"
    player.press("r")
    player.reload().burst(ROUTE[:2])
    player.reload().press("u")
    assert player.number("moves") == 0
    player.reload().press("u")
    assert player.number("moves") == 7 and player.win(ROUTE[7:]) == 100
    assert player.stored("undo") == {}


def test_back_returns_to_a_result(visit):
    player = visit("#pack=3")
    route = player.maze.route
    score = player.win(route[:2] + route)
    for button, state in (("to-lab", "lab"), ("open-menu", "menu"), ("next", "playing")):
        player.click(button)
        player.reaches(state)
        go_back(player).reaches("won")
        assert player.number("score") == score and player.number("moves") == len(route) + 1
    player.click("open-menu", "back")
    player.reaches("won")
    assert len(player.stored("results")) == 1
    player.click("retry", "open-menu")
    player.reaches("menu")
    go_back(player).reaches("playing")


def test_back_closes_a_dialog_and_a_closed_dialog_costs_no_press(visit):
    player = visit("#seed=first&size=4x4").go(HELLO)
    player.burst(ROUTE[:4])
    player.click("customise")
    player.page.wait_for_selector("dialog[open]")
    go_back(player).page.wait_for_selector("dialog[open]", state="detached")
    assert (player.link, player.number("moves")) == (HELLO, 3)
    player.click("customise", "recipe-cancel")
    player.page.evaluate("history.back()")
    player.until(lambda: "seed=first" in player.link)


@pytest.mark.parametrize("again", ["restart", "undo-move"])
def test_a_daily_begun_before_midnight_keeps_the_streak(visit, again):
    player = visit("#puzzle", prepare=with_clock("2026-03-02T23:50:00Z"), timezone_id="UTC")
    player.burst(PUZZLE.route[:2])
    player.page.clock.fast_forward("20:00")
    player.sees("notice", "Play today's")
    player.click(again)
    if again == "restart":
        player.reload()
    player.win(PUZZLE.route)
    player.sees("remarks", "streak: 1 day")
    assert player.text("next") == "Today's"


def test_a_menu_left_open_overnight_offers_the_new_puzzle(visit):
    player = visit("#menu", prepare=with_clock("2026-03-02T23:50:00Z"), timezone_id="UTC")
    player.sees("today-date", "Monday")
    player.page.clock.fast_forward("20:00")
    player.sees("today-date", "Tuesday")
    player.sees("weeks", "2026-03-03")
