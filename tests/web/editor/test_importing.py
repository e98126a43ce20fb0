"""Other people's mazes in the editor: pictures, and tiles."""

import base64
import io

import pytest
from PIL import Image

import game
from game.site.assembly import CHECKOUT
from tests.support.canvases import PLAIN_LOOK
from tests.support.editor import PASTE_OR_DROP, draft, ring, tool
from tests.support.player import NO_SHARING
from tests.support.sample_pictures import drawn, lines, saved, with_gaps

pytestmark = pytest.mark.reduced_motion

MAZE = game.generate("import", (9, 7), "wilson")
BLOCKS = with_gaps(MAZE, 0, 8)


def drop(player, data):
    player.page.evaluate(PASTE_OR_DROP, ["drop", "", base64.b64encode(data).decode()])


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


def test_the_walls_of_tiles_are_solid_wherever_they_are_shown(visit):
    maze = game.loads("#####\n#S###\n# ###\n#  E#\n#####", "tiles")
    player = visit(script=PLAIN_LOOK)

    def solid_share(selector):
        player.shows("wall", selector)
        ys, xs = player.pixels("wall", selector)
        return len(xs) / ((xs.max() - xs.min()) * (ys.max() - ys.min()))

    assert solid_share("#maze") < 0.2
    assert player.go(maze.link) and solid_share("#maze") > 0.7
    assert player.go(maze.link + "&fog=1") and 0.2 < solid_share("#maze") < 0.6
    assert player.go("#lab&" + maze.link[1:]) and solid_share("canvas:visible >> nth=0") > 0.7
    assert player.go("#editor&" + maze.link[1:]) and solid_share("#editor-canvas") > 0.7
    at = player.locator_of_cells((5, 5), "#editor-canvas")
    player.drag([at((1, 1)), at((3, 1)), at((3, 3))])
    player.sees("feedback", "0 unreachable tiles · 1 loop")


def test_our_own_picture_keeps_its_hammer_and_a_white_one_is_seen(visit):
    maze = game.generate("held", 5, hammer=1)
    player = visit("#editor&seed=a&size=3x3")
    drop(player, maze.to_png())
    player.sees("feedback", f"Par {maze.par} with the hammer")
    player.click("editor-export")
    player.page.select_option("#export-format", "png")
    exported = player.download("export-go")
    Image.open(io.BytesIO(exported)).verify()
    assert game.loads(exported) == maze
    player.press("Escape")
    white = Image.new("RGBA", lines(BLOCKS).size, "white")
    white.putalpha(lines(BLOCKS, floor="black", wall="white").convert("L"))
    drop(player, saved(white))
    player.sees("reading-status", f"9×7 cells · Par {MAZE.par}")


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


def test_the_page_accounts_for_a_file_as_the_library_does(visit):
    player = visit("#editor&seed=a&size=3x3")
    for text in (
        '{"by": "me", "maze": [[0,0,0],[1,1,0]], "start": {"x": 0, "y": 0}, "end": [1,2]}',
        "┌───────────┐\n│ S━━━━━━━┓ │\n├───────╴ ┃ │\n│ E━━━━━━━┛ │\n└───────────┘",
        game.generate("long", 40).to_text("coordinates"),
        'cell,E,W,N,S\n"(1, 1)",1,0,0,1\n"(1, 2)",0,1,0,0\n"(2, 1)",1,0,1,0\n"(2, 2)",0,1,0,0',
        "D53\nD56\n\n0,0\n0,1",
    ):
        drop(player, text.encode())
        maze = game.loads(text)
        player.sees("subtitle", f"{maze.width}×{maze.height}")
        assert draft(player) == maze
        player.press("Control+z")
        player.sees("subtitle", "3×3")
    for text, cause in (
        ("000000\n0S1110\n000010\n0E1110\n000000", "1 or 0 may be the wall"),
        ("#####\n#Sé.#\n#..E#\n#####", "unexpected 'é' (U+00E9)"),
        ("0,1,0\n0,0,né\n1,0,0\n0,0,0", "unexpected 'né'"),
        (MAZE.to_json() + MAZE.to_text("text"), "a second one follows"),
    ):
        drop(player, text.encode())
        player.sees("import-error", cause)
