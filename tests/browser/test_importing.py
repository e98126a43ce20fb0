"""Other people's mazes in the editor: pictures, and tiles."""

import base64

import game
from game.site.assembly import CHECKOUT
from tests.browser.player import NO_SHARING
from tests.browser.test_editor import SEND, draft, ring, tool
from tests.test_raster import drawn, lines, saved, with_gaps

MAZE = game.generate("import", (9, 7), "wilson")
BLOCKS = with_gaps(MAZE, 0, 8)


def drop(player, data):
    player.page.evaluate(SEND, ["drop", "", base64.b64encode(data).decode()])


def test_a_picture_of_a_maze_is_shown_as_read_before_it_is_taken(visit):
    player = visit("#editor&seed=a&size=3x3")
    drop(player, saved(lines(BLOCKS, floor="#202020", wall="white"), "JPEG"))
    player.sees("reading-status", f"9×7 cells · Par {MAZE.par}")
    player.page.evaluate((CHECKOUT / "node_modules/axe-core/axe.min.js").read_text("utf-8"))
    assert player.page.evaluate("axe.run().then(found => found.violations)") == []
    shown = player.page.locator("#reading-canvas").screenshot()
    player.page.uncheck("#reading-shown")
    assert player.page.locator("#reading-canvas").screenshot() != shown
    player.click("reading-outline")
    player.page.wait_for_selector("#trace[open]")
    player.click("trace-read")
    player.page.select_option("#reading-kind", "tiles")
    player.sees("reading-status", f"19×15 tiles · Par {2 * MAZE.par + 2}")
    player.click("reading-cancel")
    assert draft(player).width == 3
    player.click("editor-export")
    player.page.select_option("#export-format", "png")
    exported = player.download("export-go")
    player.press("Escape")
    for data in (MAZE.to_png(True), exported):
        player.upload("picture-file", data)
        player.page.wait_for_selector("#reading[open] #reading-go[aria-disabled=false]")
        player.click("reading-go")
        assert draft(player) == (game.generate("a", 3) if data is exported else MAZE)
    large = game.generate("large", (60, 4))
    drop(player, saved(drawn(with_gaps(large, 0, 59), 1, 1)))
    player.sees("reading-error", "100 cells a side")
    player.page.select_option("#reading-kind", "blocks")
    player.sees("reading-status", f"60×4 cells · Par {large.par}")
    drop(player, ring("PNG"))
    player.sees("trace-why", "No maze can be read")
    assert player.page.is_hidden("#trace-read") and player.page.is_hidden("#reading")


def test_tiles_are_counted_edited_kept_and_played(visit):
    player = visit("#editor", script=NO_SHARING)
    drop(player, MAZE.to_text("blocks").encode())
    player.sees("subtitle", "9×7 cells")
    player.click("editor-import")
    player.page.select_option("#import-kind", "tiles")
    player.click("import-go")
    player.sees("subtitle", "19×15 tiles")
    player.sees("feedback", f"Par {2 * MAZE.par} · 0 unreachable tiles · 0 loops")
    tool(player, "add")
    player.page.focus("#editor-canvas")
    player.press("ArrowUp", "ArrowUp", "Space")
    player.reload().sees("subtitle", "19×15 tiles")
    assert len(draft(player).passages()) > 2 * len(MAZE.passages())
    friend = visit(player.shared("editor-share"))
    assert friend.maze == draft(player) and friend.win() == 100


def test_the_editor_opens_on_a_maze_that_is_not_kept_unless_changed(visit):
    player = visit("#editor")
    player.sees("feedback", "0 unreachable cells · 0 loops")
    player.click("blank")
    player.sees("subtitle", "12×9")
    player.page.evaluate(
        """document.body.dispatchEvent(new KeyboardEvent(
            'keydown', {key: 'я', code: 'KeyZ', ctrlKey: true, bubbles: true}))"""
    )
    player.sees("subtitle", "8×6")
    player.reload().go("#editor&seed=a&size=3x3")
    assert not player.stored("earlier")
