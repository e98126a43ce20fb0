import pytest
from playwright.sync_api import expect

import game
from game.maze.outlines import NAMES
from game.maze.outlines.picture import encode_picture
from game.play.levels.options import OPTIONS
from game.play.rules import RULES

pytestmark = pytest.mark.reduced_motion

HOST = """<link rel="icon" href="data:,">
<iframe sandbox="allow-scripts allow-same-origin" width="900" height="650" src="./{}"></iframe>"""


def value(player, name):
    return player.page.input_value("#recipe-" + name)


def played(player):
    expect(player.page.locator("#recipe")).to_be_hidden()
    return player.ready().link


def test_pictures_and_rules_make_a_level_and_the_rest_follows(visit):
    player = visit("#seed=a&size=30x20&algo=eller&exit=29,3")
    page = player.page
    player.click("customise")
    for option in OPTIONS:
        assert page.locator(f"#recipe-{option.name}, #recipe-{option.key}").count() == 1
    expect(page.locator("#recipe .thumbnail")).to_have_count(5 + 2 + len(NAMES))
    assert page.is_disabled("#recipe-route") and page.is_disabled("#recipe-cuts")
    player.click("recipe-grid-circle")
    assert [value(player, name) for name in ("size", "algo", "exit")] == ["10", "habuc", ""]
    assert page.is_enabled("#recipe-route") and page.is_disabled("#recipe-algo [value=eller]")
    player.click("recipe-grid-square")
    assert [value(player, name) for name in ("size", "exit")] == ["30x20", "29,3"]
    player.click("recipe-farthest")
    assert page.is_disabled("#recipe-exit") and page.is_disabled("#recipe-route")
    player.click("recipe-farthest", "recipe-grid-weave", "recipe-outline-heart")
    offered = [name for name in RULES.names if page.is_enabled("#recipe-" + name)]
    assert offered == ["rivals", "gems", "hammer"]  # the others do not combine with a weave
    player.click(*["recipe-" + name for name in offered])
    page.select_option("#recipe-gems-count", "2")
    page.press("#recipe-seed", "Enter")
    maze = game.generate("a", outline="heart", weave=0.7, rivals=5, gems=2, hammer=1)
    assert played(player) == maze.link
    player.click("customise", "recipe-go")
    assert played(player) == maze.link


def test_refusals_of_the_build_lose_nothing_and_sizes_suit_a_phone(visit):
    player = visit("#seed=a", phone=True)
    page = player.page
    page.tap("#open-more")
    page.tap("#customise")
    page.tap("#recipe-grid-hex")
    width, height = map(int, value(player, "size").split("x"))
    assert width < height
    page.fill("#recipe-size", "2x2")
    page.tap("#recipe-gems")
    page.tap("#recipe-go")
    player.sees("recipe-error", "too small for 4 gems")
    page.tap("#recipe-outline-text")
    page.fill("#recipe-word", "<b>")
    page.tap("#recipe-go")
    player.sees("recipe-error", "no letter '<'")
    page.fill("#recipe-word", "hi")
    page.tap("#recipe-more summary")
    page.fill("#recipe-braid", "lots")
    page.tap("#recipe-go")
    player.sees("recipe-error", "lots")
    page.fill("#recipe-braid", "")
    page.tap("#recipe-go")
    player.sees("recipe-error", "2x2 is too small for the outline")
    for name in ("error", "go"):
        expect(page.locator("#recipe-" + name)).to_be_in_viewport(ratio=1)
    assert player.state == "playing" and value(player, "word") == "hi"
    page.fill("#recipe-size", "")
    page.tap("#recipe-go")
    assert played(player) == game.generate("a", grid="hex", outline="text:HI", gems=4).link


def test_a_picture_is_kept_and_enter_works_where_forms_are_forbidden(visit):
    outline = "picture:" + encode_picture([[0, 8]] * 8 + [[0, 20]] * 8)
    player = visit("#seed=host")
    host = HOST.format("#seed=a&size=12x12&outline=" + outline)
    player.page.route("**/host", lambda route: route.fulfill(body=host, content_type="text/html"))
    player.page.goto(player.url + "host")
    frame = player.page.frame_locator("iframe")
    frame.locator("#open-more").click()
    frame.locator("#customise").click()
    expect(frame.locator("#recipe-outline-picture")).to_be_checked()
    frame.locator("#recipe-seed").fill("b")
    frame.locator("#recipe-seed").press("Enter")
    expect(frame.locator("#subtitle")).to_have_text("Seed b · 12×12 · picture")
