"""The page's exported PNG reads back as its maze, and the page reads our PNG and SVG exactly."""

import pytest

import game
from tests.support.editor import draft

pytestmark = pytest.mark.reduced_motion


def test_our_pictures_read_back_in_the_page_and_from_it(visit):
    mazes = [
        game.generate(2, (7, 6), braid=1),
        game.Draft((2, 2)).open_all().maze(),
        game.Draft((60, 3)).open_all().delete_cell((5, 0)).add_exit((9, 1)).maze(),
        game.generate("ring", (8, 14), outline="text:O"),
    ]
    player = visit("#editor&seed=a&size=3x3")
    for number, maze in enumerate(mazes):
        solution = number % 2 == 0
        for data in (maze.to_svg(solution).encode(), maze.to_png(solution))[number % 2 :]:
            player.upload("picture-file", data)
            player.sees("reading-status", f"{maze.width}×{maze.height} cells · Par {maze.par}")
            player.page.wait_for_selector("#reading[open] #reading-go[aria-disabled=false]")
            player.click("reading-go")
            assert draft(player) == maze
        player.click("editor-export")
        player.page.select_option("#export-format", "png")
        player.page.set_checked("#export-solution", solution)
        assert game.loads(player.download("export-go")) == maze
        player.press("Escape")
    long = game.generate("long", (150, 2), braid=1)
    player.go(long.link).click("open-menu", "this-export")
    assert game.loads(player.download("export-go")) == long
