import base64
import re

import pytest
from playwright.sync_api import expect

import game
from game.formats.links.maze_code import encode_maze
from game.formats.save import encode_save
from game.maze.grid import Grid
from game.maze.shapes import make_shape
from game.maze.shapes.square import Square
from tests.support.canvases import locator_of_places
from tests.support.editor import PASTE_OR_DROP, draft, ring, tool
from tests.support.player import NO_SHARING
from tests.support.sample_files import BROKEN, MAZE, POSTS, SAVED, saved

pytestmark = pytest.mark.reduced_motion

CANVAS = "#editor-canvas"


def blank(player, size):
    player.page.fill("#blank-size", size)
    player.click("blank")


def test_draw_a_maze_share_it_and_win_it_in_a_new_profile(visit):
    player = visit("#editor", script=NO_SHARING)
    blank(player, "5x4")
    player.click("editor-play")
    player.sees("notice", "no route")
    at = player.locator_of_cells((5, 4), CANVAS)
    player.drag([at(cell) for cell in ((0, 0), (4, 0), (4, 3), (0, 3), (0, 0))], steps=1)
    player.sees("feedback", "Par 7 · 6 unreachable cells (×) · 1 loop")
    tool(player, "wall")
    player.drag([at((1.5, -0.5)), at((1.5, 0.5))])
    player.sees("feedback", "0 loops")
    tool(player, "delete")
    player.drag([at((1, 1)), at((3, 1))])
    tool(player, "exit")
    player.page.mouse.click(*at((2, 3)))
    player.sees("feedback", "Par 5 · 3 unreachable")
    expected = game.Draft((5, 4)).add_exit((2, 3))
    expected.add_passages([((2, 0), (4, 0)), ((4, 0), (4, 3)), ((4, 3), (0, 3)), ((0, 3), (0, 0))])
    expected.add_passage((0, 0), (1, 0)).delete_cell((1, 1)).delete_cell((2, 1)).delete_cell((3, 1))
    player.press(*["Control+z"] * 4)
    player.sees("feedback", "No route yet")
    player.press(*["Control+y"] * 4)
    player.reload().sees("feedback", "Par 5")
    friend = visit(player.shared("editor-share"))
    assert friend.maze == expected.maze() and friend.win() == 100
    player.click("editor-lab")
    player.reaches("lab")


def test_drawing_by_keyboard_and_by_touch(visit):
    player = visit("#editor", phone=True)
    blank(player, "3x3")
    player.page.focus(CANVAS)
    player.press("Shift+ArrowRight", "Shift+ArrowDown", "4", "Space")
    player.sees("feedback", "Par 2")
    assert player.text("announce") == "1,1. Exit. Open: up."
    player.press("2", "Shift+ArrowUp", "1")
    player.sees("feedback", "No route")
    at = player.locator_of_cells((3, 3), CANVAS)
    player.touch([at(cell) for cell in ((1, 0), (2, 0), (2, 2))])
    player.sees("feedback", "Par 4")


def test_rows_columns_outlines_and_clearing_can_all_be_undone(visit):
    player = visit("#editor&seed=start&size=6x5")
    assert draft(player) == game.generate("start", (6, 5)) and player.link == "#editor"
    states = [draft(player)]
    player.page.click("#editor-more summary")
    for button in (
        "add-row",
        "add-column",
        "fill",
        "remove-row",
        "remove-column",
        "open-all",
        "clear",
    ):
        player.click(button)
        player.until(lambda: draft(player) != states[-1])
        states.append(draft(player))
    assert [(s.width, s.height) for s in states[1:6]] == [(6, 6), (7, 6), (7, 6), (7, 5), (6, 5)]
    player.sees("feedback", "Place the start and an exit")
    for state in states[-2::-1]:
        player.click("undo")
        assert draft(player) == state
    assert "100" in player.go("#editor&size=101x5").text("error")


def test_a_draft_that_anything_replaces_can_be_taken_back_after_a_reload(visit):
    player = visit("#editor")
    player.click("editor-drafts")
    assert player.page.is_visible("#drafts-none")
    player.go("#editor&seed=a&size=3x3").go("#editor&seed=a&size=4x3")
    blank(player, "5x3")
    player.page.click("#editor-more summary")
    player.click("open-all")
    player.upload("import-file", POSTS.encode())
    player.sees("notice", "Earlier drafts")
    player.click("clear")
    other = visit("#editor&seed=a&size=7x3", beside=player)
    player.until(lambda: draft(player).width == 7)
    other.page.close()
    player.click("add-row")
    player.reload().click("editor-drafts")
    expect(player.page.locator("#drafts-list span")).to_have_text(
        ["7×3", "6×4 · several exits", "5×3", "4×3", "3×3"]
    )
    player.page.get_by_role("button", name="Draft 5").click()
    assert draft(player) == game.generate("a", (3, 3))


def test_an_earlier_draft_that_cannot_be_opened_is_kept_and_does_not_hide_the_rest(visit):
    codes = [encode_maze(Grid(Square(3, 2))), "cut-short", encode_maze(Grid(Square(101, 2)))]
    player = visit("#editor").plant(earlier=encode_save({"earlier": codes}))
    player.click("editor-drafts")
    player.sees("drafts-list", "3×2")
    assert player.text("drafts-list").count("cannot be read") == 2
    assert player.stored("earlier") == codes


def test_a_maze_with_no_route_says_why_and_opens_in_the_editor(visit):
    shut = game.Draft((4, 3)).maze()
    player = visit(shut.link)
    assert player.state == "error" and "no route" in player.text("error")
    player.click("error-edit")
    player.reaches("editor")
    assert draft(player) == shut


@pytest.mark.parametrize("form", ["micromouse", "blocks", "coordinates", "pretty json"])
def test_files_as_people_save_them_read_the_same_in_the_page(visit, form):
    player = visit("#editor&seed=a&size=2x2")
    for way in SAVED:
        player.page.evaluate(
            PASTE_OR_DROP, ["drop", "", base64.b64encode(saved(form, way)).decode()]
        )
        player.sees("subtitle", "6×4")
        assert draft(player) == MAZE, way
        player.press("Control+z")


def test_a_broken_file_names_its_line_and_leaves_the_draft_alone(visit):
    player = visit("#editor&seed=a&size=3x3")
    before = draft(player)
    for text, message in BROKEN:
        player.page.evaluate("document.getElementById('import-error').textContent = ''")
        player.page.evaluate(PASTE_OR_DROP, ["paste", text, None])
        player.sees("import-error", "unchanged")
        assert re.match(message, player.text("import-error")), text
    for data, cause in (
        (b"#" * (3 << 20), "2 MB"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "PNG picture is damaged"),
        (b"PK\3\4\0\0\0\0\1\2", "not a text file"),
    ):
        player.upload("import-file", data)
        player.sees("import-error", cause)
    assert draft(player) == before
    player.page.fill("#import-text", "0,0 2,0\n2,0 2,1")
    player.click("import-go")
    player.sees("feedback", "Place the start and an exit")
    assert player.page.is_checked("#editor-tools [value=start]")
    player.upload("import-file", POSTS.encode())
    player.sees("feedback", f"Par {MAZE.par}")
    player.page.evaluate(PASTE_OR_DROP, ["paste", "https://example.org/#seed=a&size=3x3", None])
    player.sees("subtitle", "3×3")
    assert draft(player) == before


@pytest.mark.parametrize(("name", "size"), [("hex", (5, 4)), ("triangle", (7, 4)), ("circle", 4)])
def test_drawing_on_other_shapes(visit, name, size):
    phone = name != "hex"
    player, maze = visit("#editor", phone=phone), game.generate("path", size, grid=name)
    player.page.check(f"#blank-shapes [value={name}]")
    blank(player, str(size) if name == "circle" else "{}x{}".format(*size))
    shape = make_shape(name, (size, size) if name == "circle" else size)
    at = locator_of_places(player, shape, CANVAS)
    drag = player.touch if phone else player.drag
    drag([at(maze.centre(cell)) for cell in maze.route])
    player.sees("feedback", f"Par {maze.par} ")
    assert draft(player).route == maze.route and len(list(draft(player).passages())) == maze.par
    a, b = [shape.cell(cell) for cell in maze.route[1:3]]
    side, corners = shape.side_to(a, b), shape.corners(a) * 2
    player.page.focus(CANVAS)
    player.press("2")
    at = locator_of_places(player, shape, CANVAS)
    drag([at(corner) for corner in corners[side : side + 2]])
    player.sees("feedback", "No route")
    player.page.check("#editor-hammer")
    player.sees("feedback", "with the hammer")
    player.shows("hammer", CANVAS)
    assert player.page.locator("#fill-algo [value=eller]").count() == 0
    player.click("fill")
    player.sees("feedback", "0 unreachable cells · 0 loops")


def test_a_key_that_fits_two_walls_asks_which(visit):
    player = visit(game.Draft((3, 3), grid="hex").set_start((1, 1)).maze().link + "&editor")
    player.press("Shift+ArrowDown")
    assert player.text("announce") == "Which wall? Press right or left."
    player.press("ArrowRight")
    assert player.text("announce") == "2,2. Exit. Open: up-left."
    player.sees("feedback", "Par 1 ")


def test_gems_and_the_hammer_change_par_and_can_be_undone(visit):
    player = visit("#editor&seed=rules&size=10x3")
    plain, expected = draft(player), game.Draft(draft(player))
    player.press("8")
    for x in range(1, 10):
        player.press("ArrowRight", "Space")
        if x < 9:
            expected.add_gem((x, 0))
    player.sees("notice", "8 gems at most")
    player.sees("feedback", f"Par {expected.maze().par} with 8 gems ·")
    player.shows("gem", CANVAS)
    player.page.check("#editor-hammer")
    player.sees(
        "feedback", f"Par {expected.set_hammer(True).maze().par} with 8 gems and the hammer"
    )
    assert draft(player) == expected.maze()
    player.press(*["Control+z"] * 9)
    assert draft(player) == plain and not player.page.is_checked("#editor-hammer")
    player.page.check("#blank-shapes [value=circle]")
    blank(player, "90")
    player.sees("notice", "the limit for a drawn maze is 10,000 cells")
    player.page.select_option("#fill-algo", "eller")
    player.click("fill")
    player.until(lambda: draft(player) != plain)


def test_a_picture_becomes_the_outline_of_the_draft(visit):
    player = visit("#editor&seed=a&size=3x3")
    svg = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><path d="M0 0h4L2 2z"/></svg>'
    for way, data in (("paste", ring("JPEG")), ("drop", svg)):
        player.page.evaluate(PASTE_OR_DROP, [way, "", base64.b64encode(data).decode()])
        player.page.wait_for_selector("#trace[open] [aria-busy=false]")
        player.shows("wall", "#trace-stage canvas")
        player.click("trace-cancel")
    assert draft(player).width == 3
    player.upload("picture-file", ring("PNG"))
    player.page.wait_for_selector("#trace[open]")
    player.page.check("#trace-shapes [value=hex]")
    player.page.fill("#trace-size", "24")
    player.click("trace-go")
    player.sees("notice", "Earlier drafts")
    maze = draft(player)
    middle = (maze.width // 2, maze.height // 2)
    assert (maze.grid, maze.width) == ("hex", 24) and maze.par and middle in maze.holes
    player.upload("import-file", ring("PNG"))
    player.page.check("#trace-invert")
    player.click("trace-go")
    player.until(lambda: draft(player) != maze)
    assert middle not in draft(player).holes
    player.upload("picture-file", b'<svg xmlns="http://www.w3.org/2000/svg"/>')
    player.sees("trace-error", "No part of the picture is dark enough")
    player.click("trace-cancel")
    for data, cause in (
        (ring("PNG")[:16] + (60_000).to_bytes(4, "big") * 2, "60000x60000 pixels"),
        (ring("PNG")[:40], "damaged"),
        (b"words", "not a PNG"),
    ):
        player.upload("picture-file", data)
        player.sees("import-error", cause)
