import re

import pytest

import game
from tests.support.mazes import with_detour
from tests.support.player import BURST, NO_SHARING, with_clock
from tests.support.sample_links import HELLO
from tools.pictures import keys_for

ROUTE = game.generate("hello").route


def test_a_first_visit_is_playable_and_a_perfect_run_scores_100(visit):
    player = visit()
    assert player.state == "playing" and "Arrow keys" in player.text("how")
    recipe = r"seed=[\w-]+&size=20x15&algo=habuc&route=normal&cuts=even&rivals=5"
    assert re.fullmatch(rf"#v=2&{recipe}&par=\d+", player.link)
    assert (player.number("par"), player.number("moves")) == (player.maze.par, 0)
    player.walk(player.maze.route)
    assert (player.state, player.number("score")) == ("won", 100)
    assert player.page.get_attribute("#stars", "aria-label") == "3 of 3 stars"
    player.shows("route")
    assert len(player.pixels("wasted")[0]) == 0
    assert not any(re.search("/(lab|editor|menu|files)-", url) for url in player.requests)


def test_keys_work_from_the_moment_that_the_state_is_playing(visit):
    at_once = f"""new MutationObserver((_, observer) => {{
        if (document.body.dataset.state !== 'playing') return;
        observer.disconnect();
        ({BURST})({keys_for(ROUTE[:4])});
    }}).observe(document, {{subtree: true, attributeFilter: ['data-state']}})"""
    assert visit(HELLO, script=at_once).number("moves") == 3


def test_a_detour_scores_by_the_formula_and_is_marked(visit):
    player = visit(HELLO)
    player.press("ArrowUp", "ArrowLeft")
    assert player.number("moves") == 0
    assert player.win(with_detour(ROUTE, 7)) == 100 * 57 // 71
    assert player.number("moves") == 71
    player.shows("wasted")
    walkers = [5700 // game.solve(player.maze, name).moves for name in ("wall-follower", "tremaux")]
    player.sees(
        "walkers", "follower would score {}, and Trémaux's method would score {}.".format(*walkers)
    )


def test_share_retry_and_next_by_keyboard(visit):
    player = visit(HELLO, script=NO_SHARING)
    player.win()
    player.press("Shift+Tab", "Shift+Tab", "Enter")
    player.sees("notice", "selected")
    selected = player.page.evaluate(
        "(f => f.value.slice(f.selectionStart, f.selectionEnd))(document.activeElement)"
    )
    assert visit(selected).link == HELLO
    player.press("Escape", "Tab", "Enter")
    assert (player.state, player.number("moves"), player.link) == ("playing", 0, HELLO)
    player.win()
    player.press("Enter")
    assert player.ready().state == "playing" and "seed=hello" not in player.link


def test_share_tries_the_sheet_then_the_clipboard_and_says_what_happened(visit):
    player = visit(HELLO, permissions=["clipboard-read", "clipboard-write"])
    for sheet, said in [
        ("data => { window.sent = data.url; return Promise.resolve() }", "Shared"),
        ("() => Promise.reject(new DOMException('', 'AbortError'))", "cancelled"),
        ("() => Promise.reject(new DOMException('', 'NotAllowedError'))", "copied"),
    ]:
        player.page.evaluate(f"() => {{ navigator.share = {sheet} }}")
        player.click("share-level")
        player.sees("notice", said)
    both = player.page.evaluate("async () => [sent, await navigator.clipboard.readText()]")
    assert both == [player.url + HELLO] * 2


def test_back_forward_and_the_options_panel(visit):
    player = visit(HELLO)
    player.burst(ROUTE[:4])
    player.click("customise")
    player.page.fill("#recipe-size", "1x1")
    player.click("recipe-go")
    player.sees("recipe-error", "at least 2")
    player.page.fill("#recipe-size", "9x7")
    player.page.fill("#recipe-seed", "")
    player.page.keyboard.type("wasd <b>hjkl rn")
    player.page.select_option("#recipe-route", "winding")
    player.click("recipe-go")
    second = game.generate("wasd <b>hjkl rn", (9, 7), route="winding")
    assert player.ready().link == second.link and "<b>" in player.text("subtitle")
    player.page.go_back()
    player.sees("par", "57")
    assert (player.ready().link, player.number("moves")) == (HELLO, 3)
    player.page.go_forward()
    player.sees("subtitle", "9×7")
    assert player.number("par") == second.par


def test_a_hint_starts_where_the_player_stands_and_marks_the_run(visit):
    player = visit(HELLO)
    astray = game.solve(player.maze, to=(5, 0)).route
    player.burst(astray)
    player.click("hint")
    back = game.solve(player.maze, start=(5, 0)).route
    names = {(0, -1): "up", (1, 0): "right", (0, 1): "down", (-1, 0): "left"}
    steps = [names[b[0] - a[0], b[1] - a[1]] for a, b in zip(back, back[1:7])]
    assert player.text("announce") == f"Hint: {', '.join(steps)}."
    player.shows("route")
    player.win(back)
    assert "Assisted" in player.text("verdict") and player.stored("results")[0]["assisted"]
    player.click("retry")
    assert player.page.is_hidden("#assisted")
    player.click("give-up")
    player.shows("route")
    assert (player.state, player.number("moves")) == ("playing", 0)
    assert player.page.is_visible("#assisted")
    assert player.win() == 100 and player.page.get_attribute("#stars", "data-stars") == "2"


def test_time_runs_from_the_first_move_and_not_while_the_tab_is_hidden(visit):
    player = visit(HELLO, prepare=with_clock())
    player.freeze_time()
    hide = """hidden => {
        Object.defineProperty(document, 'hidden', {value: hidden, configurable: true});
        document.dispatchEvent(new Event('visibilitychange'));
    }"""
    player.page.clock.run_for(9000)
    player.walk(ROUTE[:2])
    player.page.clock.run_for(3200)
    assert player.text("time") == "0:03"
    player.page.evaluate(hide, True)
    player.page.clock.run_for(60_000)
    player.page.evaluate(hide, False)
    player.page.clock.run_for(2000)
    player.win(ROUTE[1:])
    assert player.stored("results")[0]["time"] == pytest.approx(520, abs=1)


@pytest.mark.parametrize("ratio", [1, 1.5, 3])
def test_the_canvas_is_sharp_and_follows_a_rotation(visit, ratio):
    player = visit(HELLO, device_scale_factor=ratio)
    sharp = """ratio => {
        const box = maze.getBoundingClientRect();
        if (Math.abs(maze.width - box.width * ratio) > 1) return false;
        if (Math.abs(maze.height - box.height * ratio) > 1) return false;
        const row = maze.getContext('2d').getImageData(0, maze.height / 2, maze.width, 1).data;
        return row.some(value => value) && row.every((value, i) => i % 4 < 3 || value % 255 === 0);
    }"""
    for size in ((1100, 700), (390, 844), (844, 390)):
        player.page.set_viewport_size(dict(zip(("width", "height"), size)))
        assert player.page.wait_for_function(sharp, arg=ratio)


def test_on_a_giant_maze_the_camera_follows_with_zoom_a_map_and_a_pointer(visit):
    maze = game.generate("giant", (2000, 2000))
    player = visit(maze.link)
    assert player.number("par") == maze.par and player.page.is_visible("#map")
    player.burst(maze.route[:900])
    assert player.number("moves") == 899
    player.press("m")
    assert player.page.is_hidden("#map")
    for colour in ("trail", "player", "exit", "wall"):
        player.shows(colour)
    before = len(player.pixels("player")[0])
    player.click("zoom-in", "zoom-in", "hint")
    assert len(player.pixels("player")[0]) > 1.5 * before
    player.shows("route")


def test_long_work_shows_progress_and_can_be_left(visit):
    player = visit(HELLO)
    player.page.evaluate("location.hash = '#seed=slow&size=200x200&algo=aldous-broder'")
    player.page.wait_for_selector("#progress")
    assert player.state == "loading"
    assert player.go(HELLO).number("par") == 57 and player.page.is_hidden("#progress")


def test_an_idle_page_asks_for_no_frames(visit):
    counter = """window.frames_ = 0; const ask = requestAnimationFrame;
        window.requestAnimationFrame = f => (frames_++, ask(f))"""
    quiet = """async () => {
        for (let tries = 0; tries < 30; tries++) {
            const before = frames_;
            await new Promise(done => setTimeout(done, 400));
            if (frames_ === before && !document.getAnimations().length) return before;
        }
    }"""
    player = visit(HELLO, script=counter)
    player.burst(ROUTE[:9])
    assert player.page.evaluate(quiet) > 0
    player.win(ROUTE[8:])
    assert player.page.evaluate(quiet) > 0
