import base64
import io
import re

import pytest
from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

import game
from game.formats.links.maze_code import encode_maze
from game.formats.save import encode_save
from game.maze.grid import Grid
from game.maze.shapes.square import Square
from tests.browser.player import NO_SHARING
from tests.file_forms import BROKEN, CLEAN, MAZE, POSTS, SAVED, saved

CANVAS = "#editor-canvas"
SEND = """([type, text, data]) => {
    const transfer = new DataTransfer();
    const bytes = Uint8Array.from(atob(data ?? ''), letter => letter.charCodeAt(0));
    if (data === null) transfer.setData('text/plain', text);
    else transfer.items.add(new File([bytes], 'maze'));
    const given = {bubbles: true, clipboardData: transfer, dataTransfer: transfer};
    document.body.dispatchEvent(new (type === 'drop' ? DragEvent : ClipboardEvent)(type, given));
}"""


def draft(player):
    return game.loads("#maze=" + player.stored("draft"))


def tool(player, name):
    player.page.check(f"#editor-tools [value={name}]")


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
        ["7×3", "6×4", "5×3", "4×3", "3×3"]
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
        player.page.evaluate(SEND, ["drop", "", base64.b64encode(saved(form, way)).decode()])
        player.sees("subtitle", "6×4")
        assert draft(player) == MAZE, way
        player.press("Control+z")


def test_a_broken_file_names_its_line_and_leaves_the_draft_alone(visit):
    player = visit("#editor&seed=a&size=3x3")
    before = draft(player)
    for text, message in BROKEN:
        player.page.evaluate("document.getElementById('import-error').textContent = ''")
        player.page.evaluate(SEND, ["paste", text, None])
        player.sees("import-error", "unchanged")
        assert re.match(message, player.text("import-error")), text
    for data, cause in (
        (b"#" * (3 << 20), "2 MB"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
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
    player.page.evaluate(SEND, ["paste", "https://example.org/#seed=a&size=3x3", None])
    player.sees("subtitle", "3×3")
    assert draft(player) == before


def test_exports_from_the_page_are_those_of_the_library(visit):
    player = visit(MAZE.link + "&editor")
    player.click("editor-export")
    drawn = game.loads(CLEAN["json"])
    # Chromium allows ten downloads in a row.
    for solution, forms in ((False, ("text", "coordinates", "json")), (True, ("blocks", "svg"))):
        player.page.set_checked("#export-solution", solution)
        for form in forms:
            player.page.select_option("#export-format", form)
            assert player.download("export-go").decode() == drawn.to_text(form, solution)
        player.page.select_option("#export-format", "png")
        picture = Image.open(io.BytesIO(player.download("export-go"))).convert("RGB")
        colours = [colour for _, colour in picture.getcolors(10**6)]
        assert picture.size == (7 * 32, 5 * 32) and ((0x0F, 0x9D, 0x7A) in colours) == solution


def printed(player):
    pages = PdfReader(io.BytesIO(player.page.pdf(prefer_css_page_size=True))).pages
    return [(round(page.mediabox.width), page.extract_text()) for page in pages]


def test_worksheets_fill_whole_pages_with_the_key_apart(visit):
    player = visit(
        "#seed=<i>class&size=12x16", script="window.print = () => {}", color_scheme="dark"
    )
    ((_, text),) = printed(player)
    assert "Seed <i>class" in text and "Moves" not in text
    player.click("open-menu", "this-export")
    for paper, width, count, each, pages in (
        ("a4", 595, 5, 4, 4),
        ("letter", 612, 3, 1, 6),
        ("a4", 595, 6, 6, 2),
    ):
        player.page.fill("#print-count", str(count))
        player.page.select_option("#print-each", str(each))
        player.page.select_option("#print-paper", paper)
        player.click("print-go")
        player.sees("export-status", f"dialog: {pages}.")
        sheets = printed(player)
        assert [w for w, _ in sheets] == [width] * pages
        assert ["Answer key" in text for _, text in sheets] == [False] * (pages // 2) + [True] * (
            pages // 2
        )
        assert f"Seed <i>class-{count}" in sheets[-1][1]
