import io
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from PIL import Image

import game
from game.formats.pictures import png, rasterize
from game.formats.pictures.entrances import openings
from game.formats.pictures.roles import PAPER
from game.formats.pictures.worksheet import series, worksheets
from game.maze.steps import run_to_end
from game.play.levels.level import Level
from tests.support.mazes import drawings, graph_of

SVG = "{http://www.w3.org/2000/svg}"


@given(drawings)
def test_the_svg_has_exactly_the_walls_of_the_maze(maze):
    drawn = set()
    path = ElementTree.fromstring(maze.to_svg()).find(SVG + "path").get("d")
    for x, y, way, length in re.findall(r"M(\d+) (\d+)([hv])(\d+)", path):
        x, y = int(x), int(y)
        drawn |= {(x + n, y, way) if way == "h" else (x, y + n, way) for n in range(int(length))}
    masks, expected = maze.to_numpy(), set()
    for x, y in graph_of(maze):
        sides = {1: (x, y, "h"), 2: (x + 1, y, "v"), 4: (x, y + 1, "h"), 8: (x, y, "v")}
        expected |= {wall for side, wall in sides.items() if not masks[y, x] & side}
    assert drawn == expected


def test_a_seed_stays_text_in_svg_and_on_worksheets():
    seed = '</title><script>&"\x01x'
    picture = ElementTree.fromstring(game.generate(seed, (3, 3)).to_svg())
    assert seed.replace("\x01", "\ufffd") in picture.find(SVG + "title").text
    pages = run_to_end(worksheets(series(Level(seed, (3, 3)), 3), 2, "a4", True))
    sheets = ElementTree.fromstring(f"<div>{pages}</div>")
    assert ["".join(sheet.itertext()).count("<script>") for sheet in sheets] == [2, 1, 2, 1]
    assert "<script" not in pages


@pytest.mark.parametrize(("size", "pitch"), [((7, 5), 32), ((333, 40), 4), ((2001, 1100), 2)])
def test_the_png_shows_the_blocks_and_the_route(size, pitch):
    maze = game.generate("png", size)
    pixels = np.array(Image.open(io.BytesIO(maze.to_png(solution=True))))
    wall, margin = max(1, pitch // 8), pitch // 2 if pitch > 2 else 0
    middles = [[0] + [(pitch + wall) // 2, pitch - (pitch + wall) // 2] * n for n in size[::-1]]
    rows, columns = [margin + np.cumsum(steps) for steps in middles]
    blocks = pixels[np.ix_(rows, columns)]
    assert np.array_equal(blocks == png.WALL, maze.to_blocks())
    assert np.count_nonzero(blocks == png.ROUTE) == 2 * maze.par - 1
    assert (blocks[1, 1], blocks[-2, -2]) == (png.START, png.EXIT)


@pytest.mark.parametrize("hammer", [0, 1])
def test_the_walls_of_tiles_are_solid_and_the_holes_of_an_outline_are_not(hammer):
    tiles = game.Draft(game.loads("S.##.\n#..#.\n##..E\n#####"))
    tiles._editor.set_switch("hammer", bool(hammer))
    heart = game.generate(1, 8, outline="heart", hammer=hammer)
    for maze, colour in ((tiles.maze(), "wall"), (heart, "floor")):
        picture = Image.open(io.BytesIO(maze.to_png())).convert("RGB")
        middles = [picture.getpixel((32 * x + 32, 32 * y + 32)) for x, y in maze.holes]
        assert {"#%02x%02x%02x" % pixel for pixel in middles} == {PAPER[colour]}
        assert (f'fill="{PAPER["wall"]}"' in maze.to_svg()) == (colour == "wall")


def test_on_paper_no_end_opens_into_a_solid_tile():
    grid = game.loads("#####\n#S ##\n##  #\n###E#")._grid
    assert openings(grid) == [(grid.exits[0], 2)]


def test_the_solution_is_drawn_only_when_asked_for():
    maze = game.generate("plain", (5, 5))
    assert png.ROUTE not in np.array(Image.open(io.BytesIO(maze.to_png())))
    assert maze.to_svg(solution=True).count("<path") == maze.to_svg().count("<path") + 1
    assert maze.to_text(solution=True).count(".") == maze.par - 1 and "." not in str(maze)


@pytest.mark.parametrize("grid", ["square", "hex", "triangle", "circle"])
def test_a_png_with_rules_shows_every_wall_gem_and_the_route(grid, monkeypatch):
    maze = game.generate("png", 6, grid=grid, gems=2, hammer=1)
    whole = maze.to_png(solution=True)
    monkeypatch.setattr(rasterize, "_BAND_PIXELS", 100_000)
    plain, solved = [Image.open(io.BytesIO(maze.to_png(solution))) for solution in (False, True)]
    assert solved.tobytes() == Image.open(io.BytesIO(whole)).tobytes()  # bands leave no seams

    def colours(picture, a, b):
        line = (np.linspace(maze.centre(a), maze.centre(b), 40) + 0.5) * 32
        return {"#%02x%02x%02x" % picture.getpixel((int(x), int(y))) for x, y in line}

    for a, b in maze.passages():
        assert PAPER["wall"] not in colours(plain, a, b)
    for wall in maze._grid.inner_walls():
        assert PAPER["wall"] in colours(plain, *maze._grid.shape.points(wall))
    assert all(PAPER["gem"] in colours(plain, gem, gem) for gem in maze.gems)
    assert PAPER["hammer"] in colours(solved, *game.solve(maze).broken)
    assert PAPER["route"] in colours(solved, *maze.route[:2])
    assert len(plain.getcolors(10**6)) > 20  # smooth edges
