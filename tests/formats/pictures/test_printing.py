import re

import numpy as np
import pytest
import zxingcpp

import game
from game.formats.files import qr
from game.formats.pictures.entrances import opened, openings
from game.formats.pictures.path_parser import Arc, trace
from game.formats.pictures.worksheet import Printing, series
from game.library.printing import book
from game.maze.steps import run_to_end
from game.play.levels.level import Level
from tests.support.pdf_reading import scanned, texts

SITE = "https://example.org/maze/"


def wall_length(grid):
    total = 0
    for stretch in trace("".join(grid.shape.wall_paths(grid))):
        places = [step.at(1) if isinstance(step, Arc) else step for step in stretch]
        total += np.hypot(*np.diff(places, axis=0).T).sum()
    return total


@pytest.mark.parametrize("outline", ["", "heart"])
@pytest.mark.parametrize("grid", ["square", "hex", "triangle", "circle"])
def test_ends_on_the_outer_wall_get_an_opening_each(grid, outline):
    maze = game.generate("open", 12, grid=grid, outline=outline)._grid
    found, lost = openings(maze), 0
    assert found[0][0] == maze.start and len(found) == (
        1 if (grid, outline) == ("circle", "") else 2
    )
    for cell, side in found:
        assert maze.shape.beside(cell, side) in {-1, *maze.holes}
        corners = maze.shape.corners(cell) * 2
        lost += np.hypot(*np.subtract(corners[side], corners[side + 1]))
    assert wall_length(maze) - wall_length(opened(maze)) == pytest.approx(lost, abs=0.01)


def test_an_end_beside_an_inner_hole_or_on_a_bridge_gets_none():
    yard = game.Draft((5, 5)).delete_cell((2, 2)).set_start((2, 1)).maze()._grid
    assert [cell for cell, _ in openings(yard)] == yard.exits
    woven = game.generate("open", weave=1)._grid.copy()
    woven.start = woven.shape.crossings[0][0]
    assert [cell for cell, _ in openings(woven)] == woven.exits


def test_a_sheet_states_the_rules_and_the_key_numbers_the_gems():
    maze = game.generate("rules", weave=0.5, gems=3, hammer=1)
    task, key = texts(b"".join(maze.chunks("pdf", True)))
    assert all(
        word in task for word in ("all 3 gems", "one inner wall", "bridge", f"par {maze.par}")
    )
    assert "Break the wall at the star" in key and len(texts(next(maze.chunks("pdf")))) == 1
    sheet = run_to_end(Printing(1, "", key=True, site="").sheets([maze._course.level]))[1]
    drawing, numbers = sheet.drawings[-1], [w for w in sheet.words if w.text.isdigit()]
    cells = [
        [int((w.x - drawing.x) / drawing.scale), int((w.y - drawing.y) / drawing.scale)]
        for w in numbers
    ]
    assert [w.text for w in numbers] == ["1", "2", "3"]
    assert list(map(tuple, cells)) == game.solve(maze).gems


@pytest.mark.parametrize("link", ["#puzzle=2026-03-07", "#daily=2026-03-07", "#pack=35"])
def test_a_series_keeps_its_recipe(link):
    level = game.loads(link)._course.level
    levels = series(level, 3)
    assert levels[0] == level and len({each.seed for each in levels}) == 3
    assert all((each.size, each.options()) == (level.size, level.options()) for each in levels)


def test_seeds_in_any_script_can_be_read_from_the_pdf():
    seed = "é(\\ 日本 שלום 🙂 Ж"
    title = re.search("Seed (.*) 3×3", texts(book(Level(seed, (3, 3))))[0])[1]
    assert game.loads("#size=3x3&seed=" + title.replace(" ", "%20")).seed == seed


def test_a_real_decoder_reads_every_size_of_code():
    rooms = [qr._capacity(version) for version in range(1, 21)]
    for length in [1, *rooms, *[room + 1 for room in rooms[:-1]]]:
        text = (f"{length}#seed=Hello&" * 60)[:length]
        pixels = (
            np.pad(np.array(run_to_end(qr.encode(text)), np.uint8), 4).repeat(3, 0).repeat(3, 1)
        )
        (code,) = zxingcpp.read_barcodes(255 - 255 * pixels, zxingcpp.QRCode)
        assert (code.text, code.extra["UEC"]) == (text, 1)  # with no error to correct


def test_each_printed_maze_carries_its_link():
    pdf = book(Level("é", (5, 5), grid="circle", gems=2), 6, per_page=6, site=SITE + "#menu")
    mazes = [
        game.generate(f"é-{n}" if n > 1 else "é", 5, grid="circle", gems=2) for n in range(1, 7)
    ]
    assert scanned(pdf) == sorted(SITE + maze.link for maze in mazes) and scanned(pdf, 1) == []
    longest = game.Draft((42, 42)).fill(seed=1).maze()
    assert scanned(book(longest._course.level, site=SITE)) == [SITE + longest.link]
    with pytest.raises(game.MazeError, match="QR code holds 666"):
        book(game.Draft((50, 50)).fill().maze()._course.level, site=SITE)
