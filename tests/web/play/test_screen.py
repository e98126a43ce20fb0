"""The play screen's layout, its More sheet, the settings, and the lesson of a first visit."""

import pytest

from tests.support.player import with_clock
from tests.support.sample_links import HELLO

pytestmark = pytest.mark.reduced_motion
SMALL_PHONE = {"phone": True, "viewport": {"width": 375, "height": 667}}
# A link of each kind, with its heading. The first has the longest goal, and a lesson too.
HEADINGS = {
    "#pack=31": ("Mixed", "Level 1 of 10"),
    "#pack=14": ("Hammer", "Level 4 of 10"),
    "#campaign=16": ("Campaign", "Level 16 of 30"),
    "#puzzle=2026-01-14": ("Daily puzzle", "Wednesday"),
    "#puzzle=2026-01-18": ("Daily puzzle", "Sunday"),
    "#daily=2026-01-15": ("Daily maze", "Thursday"),
    "#seed=hello&size=1000x1000": ("Free play", "Seed hello"),
    "#seed=a&size=8x8&gems=3&hammer=1&fog=1": ("Free play", "Seed a"),
    "#seed=a-seed-too-long-for-the-heading&size=9x7": ("Free play", "9×7"),
}
CUT_TEXTS = """() => [...document.querySelectorAll('.bar :is(h1, dd, #subheading), #how, #tools *')]
    .filter(e => e.scrollWidth > e.clientWidth || e.getBoundingClientRect().right > innerWidth)
    .map(e => e.outerHTML)"""
COUNT_FEEDBACK = """window.tones = window.buzzes = 0;
    const make = AudioContext.prototype.createOscillator;
    AudioContext.prototype.createOscillator = function () { tones++; return make.call(this) };
    Navigator.prototype.vibrate = () => ++buzzes;"""


def buttons(player):
    visible = player.page.locator("#play-screen button:visible")
    return [button.get_attribute("id") for button in visible.all()]


def focused(player):
    return player.page.evaluate("document.activeElement.id")


def test_on_a_small_phone_every_level_has_a_tall_board_four_buttons_and_a_whole_title(visit):
    player = visit(**SMALL_PHONE)
    for link, heading in HEADINGS.items():
        player.go(link)
        assert (player.text("heading"), player.text("subheading")) == heading
        assert player.page.locator("#maze").bounding_box()["height"] >= 0.7 * 667, link
        assert len(buttons(player)) == 4, link
        assert player.page.evaluate(CUT_TEXTS) == [], link
        player.press("ArrowRight", "ArrowDown")  # after a move, it is no first visit any more


def test_a_rules_action_takes_the_place_of_hint_which_moves_behind_more(visit):
    player = visit("#seed=a&size=6x6&hammer=1&gems=2")
    assert buttons(player) == ["undo-move", "hammer", "restart", "open-more"]
    assert player.page.is_visible("#gems")
    player.click("hint")
    player.sees("announce", "Hint: ")
    assert player.page.is_hidden("#more") and focused(player) == "maze"
    assert buttons(player.go(HELLO)) == ["undo-move", "hint", "restart", "open-more"]


def test_more_closes_by_key_button_backdrop_and_back_and_takes_no_moves(visit):
    player = visit(HELLO, has_touch=True)
    page = player.page
    page.focus("#open-more")
    player.press("Enter", "ArrowDown")
    assert page.is_visible("#give-up") and player.number("moves") == 0
    player.press("Escape")
    assert focused(player) == "open-more"
    for close in (
        lambda: page.tap("#more-close"),
        lambda: page.touchscreen.tap(5, 300),
        lambda: page.evaluate("history.back()"),
    ):
        page.tap("#open-more")
        page.wait_for_selector("#more-sound")
        close()
        page.wait_for_selector("#more", state="hidden")
    player.press("ArrowDown")
    assert (player.link, player.number("moves")) == (HELLO, 1)


def test_a_gamepad_opens_more_and_presses_its_buttons(visit):
    script = """window.pad = {axes: [0, 0], buttons: Array.from({length: 17}, () => ({}))};
        pad.buttons.forEach(button => button.pressed = false);
        navigator.getGamepads = () => [pad];"""
    player = visit(HELLO, script=script, prepare=with_clock())
    player.freeze_time()
    select, down, a = 8, 13, 0
    for button in (select, down, down, down, down, a):  # from Close to Give up
        for pressed in ("true", "false"):
            player.page.evaluate(f"pad.buttons[{button}].pressed = {pressed}")
            player.page.clock.run_for(40)
    assert player.page.is_hidden("#more") and player.page.is_visible("#assisted")


def test_settings_in_more_act_at_once_and_are_kept(visit):
    player = visit(HELLO, script=COUNT_FEEDBACK, **SMALL_PHONE)
    page = player.page
    player.press("ArrowDown")
    assert page.is_hidden("#pad") and page.evaluate("[tones, buzzes]") == [0, 1]
    player.click("open-more", "more-pad", "more-sound", "more-vibration", "more-plain")
    assert page.is_visible("#pad") and page.get_attribute("html", "data-look") == "plain"
    player.click("more-close", "pad-0")
    assert player.number("moves") == 2 and page.evaluate("[tones, buzzes]") == [1, 1]
    player.reload()
    assert page.is_visible("#pad") and page.get_attribute("html", "data-look") == "plain"
    player.go("#menu")
    names = ("pad", "sound", "vibration", "plain")
    assert [page.is_checked("#setting-" + name) for name in names] == [True, True, False, True]


def test_the_menus_pictures_follow_the_look_and_vibration_needs_a_motor(visit):
    player = visit("#menu", script="delete Navigator.prototype.vibrate;")
    page = player.page
    assert page.is_hidden("#setting-vibration")
    page.wait_for_selector("#way-editor svg")
    before = {card: page.inner_html(card) for card in ("#today-picture", "#way-editor")}
    player.click("setting-plain")
    player.until(lambda: all(page.inner_html(card) != old for card, old in before.items()))


@pytest.mark.parametrize(("phone", "words"), [(True, "Swipe"), (False, "Arrow keys")])
def test_a_first_visit_teaches_in_one_sentence_until_the_first_move(visit, phone, words):
    player = visit(phone=phone)
    lesson = player.page.inner_text("#how").strip()
    assert lesson.startswith(words) and lesson.count(".") == 1
    assert player.text("heading") == "Shortest Path"
    player.burst(player.maze.route[:2])
    assert player.page.inner_text("#how").strip() == player.text("goal")
    assert player.go(HELLO).text("lesson") == ""


def test_only_the_maze_of_a_first_visit_is_called_the_first(visit):
    player = visit()
    assert player.text("subheading") == "Your first maze"
    assert player.go("#seed=shared&ice=1").text("subheading") == "Seed shared"
