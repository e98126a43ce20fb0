import game
from tests.support.keyboard import FIELD, key_event, position
from tests.support.player import WITH_PAD, corners, with_clock
from tests.support.sample_links import HELLO
from tools.pictures import keys_for

SMALL = game.generate("touch", (6, 6), route="winding")
# Corridors with no choice in them: 30 cells east, then 2 south.
HOOK = game.Draft((31, 3)).add_passages([((0, 0), (30, 0)), ((30, 0), (30, 2))]).maze()


def test_wasd_by_place_hjkl_by_letter_and_shortcuts_left_to_the_browser(visit):
    player = visit(FIELD.link)
    player.press("l", "l", "l", "j", "j", "j", "h", "k")
    assert position(player) == "Column 3, row 3"
    for key, code in (("z", "KeyW"), ("q", "KeyA"), ("ы", "KeyS"), ("e", "KeyD"), ("д", "KeyL")):
        assert key_event(player, key=key, code=code)
    assert (position(player), player.number("moves")) == ("Column 4, row 3", 13)
    for given in (
        {"key": "s", "code": "KeyS", "ctrlKey": True},
        {"key": "l", "code": "KeyL", "metaKey": True},
        {"key": "ArrowLeft", "code": "ArrowLeft", "altKey": True},
        {"key": "Tab", "code": "Tab"},
        {"key": "F12", "code": "F12"},
    ):
        assert not key_event(player, **given)
    assert key_event(player, key="ArrowDown", code="ArrowDown", repeat=True)
    assert player.number("moves") == 13
    player.press("r")
    assert player.number("moves") == 0


def test_a_held_key_moves_at_the_games_own_pace(visit):
    player = visit(HOOK.link, prepare=with_clock())
    player.freeze_time()
    for _ in range(20):  # the system's repeats
        player.page.keyboard.down("ArrowRight")
    assert player.number("moves") == 1
    player.page.clock.run_for(280 + 9 * 95 + 40)
    assert player.number("moves") == 11
    player.page.evaluate("dispatchEvent(new Event('blur'))")
    player.page.clock.run_for(1000)
    assert player.number("moves") == 11


def test_shift_runs_to_the_next_junction(visit):
    player = visit(HOOK.link)
    player.press("Shift+D")
    assert (player.state, player.number("moves")) == ("won", 32)
    player.go(FIELD.link).press("Shift+ArrowRight")
    assert player.number("moves") == 1


def test_the_mouse_drags_and_clicks_but_does_not_solve(visit):
    player = visit(SMALL.link)
    at = player.locator_of_cells((6, 6))
    player.page.mouse.click(*at((5, 5)))
    assert player.number("moves") == 0
    for cell in corners(SMALL.route)[1:]:
        player.page.mouse.click(*at(cell))
    assert player.number("score") == 100
    player.click("retry")
    player.drag([at(cell) for cell in corners(SMALL.route)])
    assert player.number("score") == 100


def test_touch_wins_by_pad_by_drag_and_by_swipe_and_never_scrolls(visit):
    player = visit(SMALL.link, phone=True, script=WITH_PAD)
    at = player.locator_of_cells((6, 6))
    for key in keys_for(SMALL.route):
        player.page.get_by_role("button", name=key[5:], exact=True).tap()
    assert player.number("score") == 100
    player.page.tap("#retry")
    player.touch([at(cell) for cell in SMALL.route])
    assert player.number("score") == 100
    player.page.tap("#retry")
    for _ in SMALL.route:
        done = player.number("moves")
        if done < SMALL.par:
            (x, y), (to_x, to_y) = SMALL.route[done : done + 2]
            far = at((4 if x < 3 else 1, 4 if y < 3 else 1))
            player.touch([(far[0] + n * (to_x - x), far[1] + n * (to_y - y)) for n in (0, 30, 60)])
    assert player.number("score") == 100
    assert player.page.evaluate("[scrollX, scrollY, visualViewport.scale]") == [0, 0, 1]


def test_a_gamepad_plays_and_works_the_buttons(visit):
    pad = """const buttons = Array.from({length: 17}, () => ({pressed: false}));
        window.pad = {buttons, axes: [0, 0]};
        navigator.getGamepads = () => [null, pad];"""
    player = visit(SMALL.link, script=pad, prepare=with_clock())
    player.freeze_time()

    def hold(setting, off):
        for change in (setting, off):
            player.page.evaluate(change)
            player.page.clock.run_for(40)

    def push(button):
        hold(f"pad.buttons[{button}].pressed = true", f"pad.buttons[{button}].pressed = false")

    (x, y), buttons = (
        SMALL.route[1],
        {"ArrowUp": 12, "ArrowDown": 13, "ArrowLeft": 14, "ArrowRight": 15},
    )
    hold(f"pad.axes = [{x * 0.9}, {y * 0.9}]", "pad.axes = [0.1, 0.1]")
    for key in keys_for(SMALL.route[1:]):
        push(buttons[key])
    assert player.number("score") == 100
    push(14)
    push(0)
    assert (player.state, player.link) == ("playing", SMALL.link)


def test_sound_is_off_until_switched_on(visit):
    counter = """window.tones = 0; const make = AudioContext.prototype.createOscillator;
        AudioContext.prototype.createOscillator = function () { tones++; return make.call(this) }"""
    player = visit(HELLO, script=counter)
    player.press("ArrowDown")
    assert player.page.evaluate("tones") == 0
    player.click("open-menu", "setting-sound", "back")
    player.reaches("playing")
    player.press("ArrowDown", "ArrowLeft")
    assert player.page.evaluate("tones") == 2


def test_on_the_narrowest_phone_the_board_keeps_half_the_screen(visit):
    player = visit(HELLO, phone=True, viewport={"width": 320, "height": 568})
    assert player.page.locator("#maze").bounding_box()["height"] > 568 / 2


def test_no_game_key_presses_the_button_that_was_clicked_last(visit):
    player = visit("#seed=a&size=6x6&hammer=1")
    player.click("hammer")
    player.press("Space", "Enter")
    player.sees("notice", "Column 1, row 1")
    assert player.page.get_attribute("#hammer", "aria-pressed") == "true"
    player.click("customise", "recipe-cancel")
    player.press("Enter")
    assert player.page.evaluate("document.activeElement.id") == "maze"
    while player.page.evaluate("document.activeElement.id") != "hammer":
        player.press("Tab")
    player.press("Space")
    assert player.page.get_attribute("#hammer", "aria-pressed") == "false"


def test_shift_with_the_number_pad_runs_as_windows_reports_it(visit):
    player = visit(game.Draft((7, 2)).add_passage((0, 0), (6, 0)).set_hammer().maze().link)
    for key, num_lock, moves in (("6", True, 1), ("ArrowRight", False, 2), ("ArrowRight", True, 6)):
        key_event(player, key=key, code="Numpad6", modifierNumLock=num_lock)
        assert player.number("moves") == moves
