"""Inputs that land where they were not meant, and mazes that cannot be seen."""

import re

import pytest

import game
from game.site.assembly import CHECKOUT
from tests.support.canvases import PLAIN_LOOK
from tests.support.keyboard import FIELD, key_event, position
from tests.support.player import NO_SHARING, WITH_PAD, with_clock
from tests.support.sample_links import HELLO
from tools.pictures import keys_for

pytestmark = pytest.mark.reduced_motion
GIANT = "#seed=far&size=300x300"


def middle(player, selector):
    box = player.page.locator(selector).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


@pytest.mark.parametrize("size", [(844, 340), (390, 664), (390, 844)])
def test_the_tap_that_wins_presses_nothing_on_the_result(visit, size):
    viewport = dict(zip(("width", "height"), size))
    player = visit("#campaign=1", phone=True, viewport=viewport, script=NO_SHARING + WITH_PAD)
    link, keys = player.link, keys_for(player.maze.route)
    for key in keys:
        player.touch([middle(player, f"#pad [aria-label={key[5:]}]")])
    player.reaches("won")
    player.shows("route")
    assert (player.link, player.state, player.page.is_hidden("#copy")) == (link, "won", True)
    player.page.tap("#next")
    player.sees("subtitle", "level 2")


def test_a_key_that_is_held_through_the_win_does_not_press_next(visit):
    player = visit(game.Draft((2, 2)).open_all().maze().link, has_touch=True, script=WITH_PAD)
    player.press("ArrowDown")
    player.page.focus("#pad-1")
    for _ in range(3):
        player.page.keyboard.down("Enter")
    assert player.state == "won"


def test_restart_can_be_undone_and_a_straying_thumb_gets_no_hint(visit):
    player = visit("#campaign=30", phone=True, script=WITH_PAD, prepare=with_clock())
    player.burst(player.maze.route[:101])
    player.page.tap("#restart")
    assert player.number("moves") == 0
    player.page.tap("#undo-move")
    assert player.reload().number("moves") == 100
    pad = player.page.locator("#pad").bounding_box()
    for name in ("undo-move", "restart", "hint", "open-more"):
        box = player.page.locator("#" + name).bounding_box()
        assert pad["y"] - box["y"] - box["height"] > 30
    hint, up = middle(player, "#hint"), middle(player, "#pad-0")
    player.freeze_time()
    player.touch([up])
    player.touch([hint])
    player.page.clock.run_for(1000)
    assert player.page.is_hidden("#assisted")
    player.touch([hint])
    player.page.wait_for_selector("#assisted")


def test_a_wavering_stick_is_one_move_and_an_unknown_pad_presses_nothing(visit):
    script = """window.pad = {mapping: '', axes: [0, 1],
        buttons: Array.from({length: 17}, () => ({pressed: false}))};
        navigator.getGamepads = () => [pad];"""
    player = visit(FIELD.link, script=script, prepare=with_clock())
    player.freeze_time()
    changes = [f"pad.axes = [{x}, {y}]" for x, y in ((0, 0), (0.7, 0), (0.5, 0), (0.7, 0))]
    changes += [f"pad.axes = [{x}, {y}]" for x, y in ((0.6, 0.66), (0.66, 0.6), (0, 0))]
    for change in [*changes, "pad.buttons.forEach(button => button.pressed = true)"]:
        player.page.evaluate(change)
        player.page.clock.run_for(32)
    assert (player.state, player.number("moves")) == ("playing", 1)
    assert player.page.is_hidden("#assisted") and position(player) == "Column 2, row 1"


def test_the_number_pad_moves_and_every_layout_can_restart(visit):
    player = visit(FIELD.link)
    for key, code in (("6", "Numpad6"), ("2", "Numpad2"), ("PageDown", "Numpad3"), ("r", "KeyS")):
        key_event(player, key=key, code=code)
    key_event(player, key="Delete", code="NumpadDecimal")
    assert position(player) == "Column 2, row 3"
    player.press("Delete")
    assert player.number("moves") == 0
    player.go(game.Draft((3, 3), grid="hex").open_all().maze().link)
    key_event(player, key="3", code="Numpad3")
    assert position(player) == "Column 1, row 2"


@pytest.mark.parametrize(
    ("width", "height", "font"), [(360, 640, 32), (640, 360, 32), (180, 320, 16), (360, 640, 22)]
)
def test_the_board_keeps_two_fifths_of_the_height_at_any_text_size(visit, width, height, font):
    def set_font(player):
        session = player.page.context.new_cdp_session(player.page)
        session.send("Page.setFontSizes", {"fontSizes": {"standard": font}})

    viewport = {"width": width, "height": height}
    link = "#v=2&seed=a&grid=circle&size=3&gems=1&hammer=1"  # with a notice, and the largest pad
    player = visit(link, phone=True, viewport=viewport, script=WITH_PAD, prepare=set_font)

    def board_in_view():
        box = player.page.locator("#maze").bounding_box()
        return min(box["y"] + box["height"], height) - max(box["y"], 0)

    assert board_in_view() >= 0.4 * height
    assert player.page.evaluate("document.documentElement.scrollWidth") <= width
    for name in ("dismiss", "hammer", "pad-5", "restart"):
        player.page.tap("#" + name)
    player.go("#seed=a&size=3x3").win()
    assert board_in_view() >= 0.4 * height
    player.page.tap("#next")


def test_a_large_maze_can_be_looked_over_at_no_cost(visit):
    player = visit(GIANT, has_touch=True)
    session = player.page.context.new_cdp_session(player.page)

    def by_two_fingers():
        for kind, shift in (("touchStart", 0), ("touchMove", 150), ("touchMove", 400)):
            points = [{"x": 500 + 60 * n - shift, "y": 500 - shift, "id": n} for n in (0, 1)]
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    def sees_the_dot():
        return (player.pixels("player")[1] < 400).any()  # the map has one too

    for look, come_back in (
        (by_two_fingers, lambda: player.page.tap("#recentre")),
        (lambda: player.drag([(600, 450), (200, 150)]), lambda: player.press("Escape")),
        (lambda: player.press("Control+ArrowRight", "PageDown"), lambda: player.press("c")),
    ):
        look()
        player.until(lambda: not sees_the_dot())
        come_back()
        player.until(sees_the_dot)
    player.press("End", "End")
    assert player.number("moves") == 0
    player.burst(game.loads(GIANT).route[:2])
    player.until(sees_the_dot)
    assert player.page.is_hidden("#recentre")


def test_fog_on_a_phone_starts_close_to_the_player(visit):
    xs = visit("#seed=a&fog=1", phone=True, script=PLAIN_LOOK).pixels("player")[1]
    dot = xs[xs < 500]  # in device pixels, and without the map
    assert dot.max() - dot.min() > 2 * 24 and dot.min() > 2 * 80


def test_a_canvas_that_was_lost_is_drawn_again(visit):
    lose = """selector => { for (const canvas of document.querySelectorAll(selector)) {
        canvas.getContext('2d').reset(); canvas.dispatchEvent(new Event('contextrestored')) } }"""
    player = visit(HELLO)
    for link, selector in ((HELLO, "#maze"), ("#lab=heat", "#lab-stage canvas")):
        player.go(link).shows("wall", selector)
        player.page.evaluate(lose, selector)
        player.shows("wall", selector)


def test_the_lab_starts_playing_unless_motion_is_reduced(visit):
    visit("#lab", reduced_motion="no-preference").sees("lab-caption", "Step 3")
    assert visit("#lab").text("lab-run") == "Play"


def test_sound_comes_back_after_an_interruption(visit):
    script = """window.resumed = 0;
        Object.defineProperty(BaseAudioContext.prototype, 'state', {get: () => 'interrupted'});
        AudioContext.prototype.resume = async () => { resumed++; throw new Error('not yet') };"""
    player = visit("#menu", script=script)
    player.click("setting-sound")
    player.go(HELLO).press("ArrowDown", "ArrowUp")
    assert player.page.evaluate("resumed") == 2


@pytest.mark.parametrize("series", ["daily", "puzzle"])
def test_a_finished_daily_shows_its_result_and_a_past_one_points_to_today(visit, series):
    player = visit("#" + series, prepare=with_clock("2026-12-21T12:00:00Z"))
    assert player.text("notice") == "" and player.win() == 100
    player.page.clock.set_system_time("2026-12-22T08:00:00Z")
    assert player.reload().state == "won" and player.number("score") == 100
    player.sees("notice", "from 2026-12-21")
    player.click("retry")
    assert (player.state, player.number("moves")) == ("playing", 0)
    player.reload().click("next")
    player.sees("subtitle", "Daily puzzle 2026-12-22")
    assert len(player.stored("results")) == 1
    player.go(f"#{series}=2026-12-01").page.click("#notice a")
    player.sees("subtitle", "Daily puzzle 2026-12-22")


def test_embedded_as_the_manual_says_it_leaves_the_host_its_focus_and_works(visit, server):
    snippet = re.search(
        r"<iframe.*?</iframe>", (CHECKOUT / "docs/embedding.md").read_text("utf-8"), re.S
    )
    frame = re.sub(r"https://[^#]*", server.url, snippet[0], count=1)
    bare = re.sub('sandbox="[^"]*"', 'sandbox="allow-scripts allow-same-origin"', frame)
    server.site["host.html"] = f"<link rel=icon href=data:,><input autofocus>{frame}{bare}".encode()
    player = visit(HELLO, viewport={"width": 800, "height": 1400})
    player.expects_errors = True  # Chromium logs each thing that a sandbox forbids
    page, typed = player.page, 0
    page.goto(server.url + "host.html", wait_until="commit")
    page.focus("input")
    frames = [page.frame_locator("iframe").nth(number) for number in (0, 1)]
    while not all(frame.locator("body[data-settled]").count() for frame in frames):
        page.keyboard.type("x")
        typed += 1
    page.keyboard.type("x")
    assert len(page.input_value("input")) == typed + 1
    for frame in frames:
        frame.locator("#open-more").click()
        frame.locator("#customise").click()
        frame.locator("#recipe-size").fill("2x2")
        frame.locator("#recipe-go").click()
        frame.locator("#subtitle", has_text="2×2").wait_for()
        page.keyboard.press("Space")
        frame.locator("#notice-passing", has_text="Column 1").wait_for()
        frame.locator("#open-menu").click()
        frame.locator("#this-export").click()
    with page.expect_download():
        frames[0].locator("#export-go").click()
    frames[1].locator("#export-go").click()
    frames[1].locator("#export-status", has_text="forbids").wait_for()
    assert "Downloaded" not in frames[1].locator("#export-status").text_content()
