"""The illustrated look, the Plain look, and the motion and vibration that go with a run."""

import pytest

import game
from game.formats.save import encode_save

GEM_AND_EXIT = (
    game.Draft((4, 2)).add_passage((0, 0), (3, 0)).add_passage((3, 0), (3, 1)).add_gem((2, 0))
)
LINK = GEM_AND_EXIT.maze().link
COUNT_FRAMES = """window.frames_drawn = 0; window.buzzes = [];
    window.ask = requestAnimationFrame.bind(window);
    window.requestAnimationFrame = call => ask(time => { frames_drawn++; call(time) });
    navigator.vibrate = pattern => buzzes.push(pattern.length + ':' + pattern[0]);"""


def has(player, colour):
    return len(player.pixels(colour)[0]) > 20


def frames_until_rest(player, *keys):
    """Press keys, and return how many frames the page draws before it stops asking for more."""
    before = player.page.evaluate("frames_drawn")
    player.press(*keys)
    player.page.evaluate(
        """async () => { for (let seen = -1; seen !== frames_drawn; ) {
            seen = frames_drawn;
            await new Promise(done => ask(() => ask(() => ask(done))));
        }}"""
    )
    return player.page.evaluate("frames_drawn") - before


@pytest.mark.reduced_motion
def test_the_exit_is_barred_until_the_last_gem_and_the_hero_turns(visit):
    player = visit(LINK)
    player.shows("joint")
    assert has(player, "steel") and not has(player, "exit") and has(player, "skin")
    player.press("ArrowRight", "ArrowRight")
    player.shows("exit")
    assert not has(player, "steel")
    face, tunic = (player.pixels(colour)[1].mean() for colour in ("skin", "player"))
    assert face > tunic
    player.press("ArrowLeft")
    player.until(lambda: player.pixels("skin")[1].mean() < player.pixels("player")[1].mean())


@pytest.mark.reduced_motion
def test_the_plain_look_comes_by_setting_and_with_more_contrast(visit):
    player = visit(LINK, contrast="more")
    player.shows("wall")
    assert not has(player, "wall-side") and not has(player, "skin")
    player.page.emulate_media(contrast="no-preference")
    player.shows("wall-side")
    player.plant(settings=encode_save({"settings": {"plain": True}})).reload().shows("player")
    assert not has(player, "wall-side") and not has(player, "joint")


@pytest.mark.parametrize("motion", ["no-preference", "reduce"])
def test_a_bump_moves_briefly_unless_motion_is_reduced_and_every_event_vibrates(visit, motion):
    player = visit(LINK, script=COUNT_FRAMES, reduced_motion=motion)
    frames_until_rest(player)
    frames = frames_until_rest(player, "ArrowUp")
    assert frames == 1 if motion == "reduce" else frames > 1
    player.press("ArrowRight", "ArrowRight", "ArrowRight", "ArrowDown")
    player.reaches("won")
    bump, step, gem, _, win = player.page.evaluate("buzzes")
    assert len({bump, step, gem, win}) == 4


@pytest.mark.reduced_motion
def test_an_outline_opens_whole_and_the_map_shows_its_walls_once_the_view_closes_in(visit):
    player = visit("#seed=a&outline=cat&size=45x39", phone=True)
    player.shows("wall")
    assert player.page.is_hidden("#map")
    player.burst(player.maze.route[:2])
    player.page.wait_for_selector("#map")
    player.until(lambda: len(player.pixels("floor", "#map")[0]) > 20)
    width, height = player.page.evaluate("[map.width, map.height]")
    player.until(lambda: len(player.pixels("floor", "#map")[0]) < width * height / 3)
    assert len(player.pixels("page", "#map")[0]) > width * height / 10, "the outline shows"
