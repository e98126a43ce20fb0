import json

import pytest
from playwright.sync_api import expect

import game
from tests.support.editor import PASTE_OR_DROP, draft
from tests.support.mazes import fingerprint, golden, minotaur_example, pieces_of

pytestmark = pytest.mark.reduced_motion


def test_golden_levels_of_version_3_are_the_same_in_the_browser(visit):
    player = visit("#menu", viewport={"width": 500, "height": 400})  # its Export stays in the page
    for entry in golden("golden-v3.json"):
        assert player.go(entry["link"]).link == entry["link"] and player.text("notice") == ""
        player.page.evaluate("document.getElementById('this-export').click()")
        player.page.wait_for_selector("#export[open]")
        player.page.select_option("#export-format", "json")
        record = json.loads(player.download("export-go"))
        assert (fingerprint(record), pieces_of(record)) == (entry["maze"], entry["pieces"])
    player.page.select_option("#export-format", "png")
    assert game.loads(player.download("export-go")) == game.loads(entry["link"])


def test_the_editor_places_the_minotaur_freezes_the_floor_and_refuses_both(visit):
    maze = minotaur_example().maze()
    player = visit(minotaur_example().set_minotaur(None).maze().link + "&editor")
    player.page.focus("#editor-canvas")
    player.press("9", "ArrowUp", "ArrowRight", "Space")
    player.sees("feedback", "cannot be won with the Minotaur")
    player.press("ArrowUp", "Space")
    player.sees("feedback", "Par 3 with the Minotaur")
    player.page.click("#editor-ice")
    expect(player.page.get_by_text("does not combine with 'ice'").first).to_be_attached()
    assert not player.page.is_checked("#editor-ice") and draft(player) == maze
    mixed = json.dumps(json.loads(maze.to_json()) | {"hammer": 1})
    player.page.evaluate(PASTE_OR_DROP, ["drop", mixed, None])
    player.sees("import-error", "does not combine with 'hammer'")
    player.click("import-cancel")
    assert draft(player) == maze
    player.page.focus("#editor-canvas")
    player.press("Space")
    player.page.click("#editor-ice")
    player.sees("feedback", "Par 1 with ice")
    player.shows("ice", "#editor-canvas")
    player.page.check("#editor-route")
    player.shows("route", "#editor-canvas")


def test_the_options_offer_only_what_combines_and_a_size_that_suits(visit):
    player = visit("#seed=a&size=40x40&rivals=2&fog=1")
    page = player.page
    player.click("customise", "recipe-ice")
    assert page.input_value("#recipe-size") == "11x11"
    for name in ("minotaur", "rivals", "hammer", "fog", "start", "exit", "farthest"):
        assert page.is_disabled("#recipe-" + name), name
    player.click("recipe-ice")
    assert page.input_value("#recipe-size") == "40x40" and page.is_enabled("#recipe-fog")
    player.click("recipe-minotaur", "recipe-grid-hex")
    assert page.is_disabled("#recipe-minotaur") and page.is_disabled("#recipe-ice")
    player.click("recipe-grid-square", "recipe-go")
    expect(page.locator("#recipe")).to_be_hidden()
    assert player.ready().link == game.generate("a", minotaur=1).link


def test_the_lab_cuts_a_puzzle_from_the_maze_and_searches_its_states(visit):
    player = visit("#lab&seed=a&minotaur=1")
    player.click("lab-skip")
    player.sees("lab-caption", f"Par is {player.maze.par}.")
    player.shows("beast", "#lab-stage canvas")
    player.page.select_option("#lab-algorithm", "bfs")
    player.ready().click("lab-step", "lab-step")
    player.sees("lab-caption", "states searched")
    player.click("lab-skip")
    player.sees("lab-caption", "score 100")
    player.click("tab-race")
    player.sees("status-astar", "A* cannot evade the Minotaur")
