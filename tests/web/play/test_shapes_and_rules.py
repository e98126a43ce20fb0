"""Every shape and rule, won by each kind of input."""

import functools
import math
import re

import pytest

import game
from game.formats.links.link import encode_link
from game.formats.links.run_code import RunWriter
from game.play.levels.level import Level
from game.play.runs.run import Moves
from tests.support.keyboard import arrows_for, steer, steps_of
from tests.support.player import NO_SHARING, WITH_PAD, with_clock

pytestmark = pytest.mark.reduced_motion
SHAPES = {
    "hex": "#seed=s&grid=hex&size=6x6&route=winding",
    "triangle": "#seed=s&grid=triangle&size=9x5&route=winding",
    "circle": "#seed=s&grid=circle&size=5&route=winding",
    "weave": "#seed=s&weave=1&size=8x8&route=winding",
    "heart": "#seed=s&outline=heart&size=9x9&grid=hex",
}
RULES = {
    "rivals": "#seed=r&size=7x7&rivals=3",
    "gems": "#seed=r&size=7x7&rivals=3&gems=3",
    "hammer": "#seed=r&size=7x7&route=winding&hammer=1",
    "all": "#seed=r&grid=hex&size=6x6&rivals=2&gems=2&hammer=1",
}
LEVELS = pytest.mark.parametrize("link", (SHAPES | RULES).values(), ids=SHAPES | RULES)
PAD = ["Up", "Up-right", "Right", "Down-right", "Down", "Down-left", "Left", "Up-left"]


@LEVELS
def test_won_by_arrow_keys_alone_and_from_the_announcements_alone(visit, link):
    player = visit(link)
    steer(player, steps_of(player.maze))
    assert (player.state, player.number("score")) == ("won", 100)
    player.click("retry")
    while player.state == "playing":
        player.press("?")
        player.sees("announce", "Hint: ")
        for step in player.text("announce").removeprefix("Hint: ").strip(".\xa0").split(", "):
            if step.startswith("hammer "):
                player.press("b")
                assert step[7:] in player.text("announce").partition("Walls to break")[2]
            first, *second = step.removeprefix("hammer ").split("-")
            player.press("Arrow" + first.title())
            if "Two ways" in player.text("announce"):
                player.press("Arrow" + second[0].title())
    assert "Score 100" in player.text("announce")


@LEVELS
def test_won_by_touch_with_the_pad_and_by_dragging(visit, link):
    player = visit(link, phone=True, script=WITH_PAD, device_scale_factor=1)
    maze, at = player.maze, player.locator_of_places()

    @functools.cache
    def middle_of(name):
        box = player.page.get_by_role("button", name=name, exact=True).bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    for _, _, offset, breaks in steps_of(maze):
        before = player.number("moves")
        if breaks:
            player.page.tap("#hammer")
        eighth = round(math.degrees(math.atan2(offset[0], -offset[1])) / 45) % 8
        name = arrows_for(offset)[0][5:] if maze.grid in ("square", "triangle") else PAD[eighth]
        player.page.touchscreen.tap(*middle_of(name))
        assert player.number("moves") == before + 1
    assert player.number("score") == 100
    player.page.tap("#retry")
    stroke = [maze.start]
    for a, b, _, breaks in steps_of(maze):
        if breaks:
            player.touch([at(maze.centre(cell)) for cell in stroke])
            player.page.tap("#hammer")
            stroke = [a]
        stroke.append(b)
    player.touch([at(maze.centre(cell)) for cell in stroke])
    assert (player.state, player.number("score")) == ("won", 100)


def test_on_hexagons_a_press_waits_and_swipes_and_the_stick_go_aslant(visit):
    field = game.Draft((7, 7), grid="hex").open_all().set_start((3, 3)).maze()
    pad = """window.pad = {mapping: 'standard', axes: [0, 0], buttons: []};
        navigator.getGamepads = () => [pad];"""
    player = visit(field.link, phone=True, script=pad)
    player.press("ArrowUp")
    assert player.number("moves") == 0 and "left or right" in player.text("announce")
    player.shows("on-accent")
    player.press("ArrowLeft")
    player.touch([(100, 300), (115, 274), (130, 248)])
    player.page.evaluate("pad.axes = [-0.5, 0.87]")
    player.sees("moves", "3")
    player.page.evaluate("pad.axes = [0, 0]")
    player.press("Space")
    assert "Column 4, row 3." in player.text("notice")


def test_a_slip_is_taken_back_and_a_bump_never_breaks_a_wall(visit):
    maze = game.Draft((3, 2)).add_passage((0, 0), (2, 0)).add_gem((1, 0)).set_hammer(True).maze()
    player = visit(maze.link)
    player.press("ArrowDown", "ArrowDown", "ArrowRight")
    assert (player.text("gems"), player.number("moves")) == ("1/1", 1)
    assert "That was the last" in player.text("announce")
    player.press("b", "ArrowDown", "?")
    player.sees("notice", "no way out")
    player.press("Backspace")
    assert player.number("moves") == 1
    player.press("ArrowRight")
    assert player.reload().text("gems") == "1/1"
    player.click("hammer")
    assert player.page.get_attribute("#hammer", "aria-pressed") == "true"
    player.press("ArrowDown")
    assert player.number("score") == 100


def test_a_plain_maze_allows_one_undo_and_says_so(visit):
    player = visit("#seed=hello")
    player.burst(player.maze.route[:4])
    player.press("Backspace", "u")
    assert player.number("moves") == 2 and "Only your last" in player.text("notice")


def test_a_sharp_turn_takes_one_press_and_its_way_back_is_announced(visit):
    draft = game.Draft((3, 2), grid="hex")
    for passage in [((0, 0), (0, 1)), ((0, 1), (1, 0)), ((1, 0), (2, 0)), ((2, 0), (2, 1))]:
        draft.add_passage(*passage)
    player = visit(draft.maze().link)
    player.press("ArrowDown")
    assert player.text("announce").strip("\xa0") == "Open: up-right, left-up."
    player.press("ArrowLeft")
    assert player.text("announce").startswith("Start.")
    player.press("ArrowDown", "ArrowUp", "ArrowRight", "ArrowDown")
    assert (player.state, player.number("moves")) == ("won", 6)


def test_a_held_key_lingers_at_a_side_opening(visit):
    lines = [((0, 0), (9, 0)), ((3, 0), (3, 1)), ((9, 0), (9, 1))]
    player = visit(game.Draft((10, 2)).add_passages(lines).maze().link, prepare=with_clock())
    player.freeze_time()
    player.page.keyboard.down("ArrowRight")
    for wait, moves in ((280 + 95 + 20, 3), (380, 3), (40 + 95, 5)):
        player.page.clock.run_for(wait)
        assert player.number("moves") == moves
    player.page.keyboard.up("ArrowRight")
    player.click("undo-move")
    assert player.number("moves") == 0


def test_the_win_explains_the_loss_and_a_ghost_follows_the_rules(visit):
    player = visit(RULES["hammer"], script=NO_SHARING)
    maze, plain = player.maze, game.loads(RULES["hammer"].replace("&hammer=1", ""))
    player.win(plain.route)
    player.sees("losses", f"{plain.par - maze.par} moves")
    player.click("reveal")
    player.shows("hammer")
    player.click("retry")
    steer(player, steps_of(maze))
    friend = visit(player.shared("challenge"))
    friend.sees("goal", "score 100")
    friend.go(friend.link.replace("&par", "&replay&par")).sees("moves", str(maze.par))
    through_two = Moves()
    for side in [1] * 6 + [2] * 6:
        through_two.add(side, 0)
    level = Level("r", (7, 7), route="winding", hammer=1)
    friend.go(encode_link(level, maze.par, after=[("run", RunWriter(through_two, 2).text())]))
    assert "through a wall" in friend.text("notice") and friend.state == "playing"


def test_the_daily_puzzle_shares_its_first_finish_and_its_tries(visit):
    player = visit("#puzzle", script=NO_SHARING, prepare=with_clock("2026-12-21T12:00:00Z"))
    assert player.link.startswith("#v=2&puzzle=2026-12-21&par=")
    steps = list(steps_of(player.maze))
    for _ in range(2):
        steer(player, steps[:1])
        player.click("restart")
    player.reload().freeze_time()
    steer(player, steps)
    player.sees("remarks", "Daily streak: 1 day")
    text = r"Shortest Path, daily puzzle 2026-12-21\n🔄🔄🏆\nScore 100 in [\d:.]+, 3 tries\n"
    assert re.fullmatch(text + re.escape(player.url + player.link), player.shared("share"))


def test_every_day_and_every_pack_fits_a_phone_and_a_pack_leads_on(visit):
    player = visit("#pack=1", phone=True, viewport={"width": 360, "height": 640})
    steer(player, steps_of(player.maze))
    player.press("Enter")
    assert "pack=2&" in player.ready().link
    days = [f"#puzzle=2026-12-{day}" for day in range(21, 28)]
    for link in days + [f"#pack={number}" for number in (10, 20, 30, 37, 38, 39, 40)]:
        assert player.go(link).state == "playing" and player.page.is_hidden("#map"), link


@pytest.mark.parametrize("link", [SHAPES["circle"], RULES["all"]])
def test_fog_lifts_on_other_shapes_and_with_rules(visit, link):
    player = visit(link + "&fog=1")
    hidden, steps = len(player.pixels("fog")[0]), list(steps_of(player.maze))
    steer(player, steps[:-1])
    player.until(lambda: len(player.pixels("fog")[0]) < 0.95 * hidden)
    steer(player, steps[-1:])
    assert player.page.get_attribute("#stars", "data-stars") == "3"
