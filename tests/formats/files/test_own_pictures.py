"""Every picture that we write reads back as the maze that it shows."""

import io
import random

import pytest
from PIL import Image

import game
from tests.support.sample_pictures import lines, saved, some_drawing, sweep

RULES_AND_SHAPES = [
    {"hammer": 1},
    {"gems": 2},
    {"weave": 1},
    {"grid": "hex"},
    {"grid": "triangle"},
    {"grid": "circle"},
]


def generated(rng):
    size, algo = (rng.randint(2, 9), rng.randint(2, 9)), rng.choice(game.GENERATORS)
    return game.generate(rng.getrandbits(30), size, algo, braid=rng.choice([0, 0.5, 1]))


def long(rng):
    """Return a maze whose length gives its cells any of the sizes from 4 to 32 pixels."""
    size = rng.sample([1600 // rng.randint(3, 32), rng.randint(2, 4)], 2)
    maze = game.generate(rng.getrandbits(30), size, braid=rng.choice([0, 1]))
    return game.Draft(maze).open_all().maze() if rng.random() < 0.3 else maze


def outlined(rng):
    outline = rng.choice(["heart", "star", "moon", "cat", "text:O", "text:AB"])
    return game.generate(rng.getrandbits(30), rng.randint(18, 22), outline=outline, braid=0.5)


def with_rule_or_shape(rng):
    return game.generate(rng.getrandbits(30), rng.randint(4, 6), **rng.choice(RULES_AND_SHAPES))


def tiles(rng):
    width, height = rng.randint(2, 9), rng.randint(2, 9)
    matrix = [rng.choices([1, 0, 0], k=width) for _ in range(height)]
    wall, start, end = rng.sample([(x, y) for y in range(height) for x in range(width)], 3)
    for x, y in (wall, start, end):
        matrix[y][x] = int((x, y) == wall)
    return game.from_numpy(matrix, "tiles", **rng.choice([{}, {"start": start, "exits": end}]))


@pytest.mark.parametrize("seeds", sweep(5, 30), ids=str)
@pytest.mark.parametrize("make", [generated, long, outlined, with_rule_or_shape, tiles])
def test_our_png_reads_back_as_its_maze(make, seeds):
    for seed in seeds:
        maze = make(random.Random(seed))
        read = game.loads(maze.to_png(solution=seed % 2 == 0 and bool(maze.route)))
        assert (read, read.unit) == (maze, maze.unit), seed


@pytest.mark.parametrize("seeds", sweep(20, 120), ids=str)
def test_the_png_of_any_drawing_reads_back_as_the_maze_that_it_shows(seeds):
    """An enclosed hole looks just like a sealed room, so the pictures are compared."""
    for seed in seeds:
        maze = some_drawing(seed)
        solution = seed % 2 == 0 and bool(maze.route)
        read = game.loads(maze.to_png(solution))
        assert read.to_png(solution) == maze.to_png(solution), seed
        assert (read.start, read.exits, read.par) == (maze.start, maze.exits, maze.par), seed


def test_the_ends_decide_between_two_sizes_of_cell_that_fit_an_open_field():
    for size in ((320, 4), (400, 5)):
        field = game.Draft(size).open_all().maze()
        assert game.loads(field.to_png()) == game.loads(field.to_png(solution=True)) == field
    with pytest.raises(game.MazeError, match="too few walls"):
        game.loads(game.from_numpy(field.to_numpy()).to_png())


def test_a_corridor_around_the_whole_maze_is_never_cut_off_as_a_frame():
    maze = game.generate(2, (7, 6), braid=1)
    assert game.loads(maze.to_png()) == maze
    screenshot = Image.open(io.BytesIO(maze.to_png())).convert("RGB").resize((400, 351))
    assert game.loads(saved(screenshot)) == maze
    for line, kind, size in ((2, "text", (7, 6)), (14, "tiles", (15, 13))):
        unmarked = saved(lines(maze.to_blocks(), line))
        with pytest.raises(game.MazeError, match=f"only a frame.*--as {kind}"):
            game.loads(unmarked)
        read = game.loads(unmarked, kind)
        assert (read.width, read.height) == size


@pytest.mark.parametrize("seeds", sweep(3, 25), ids=str)
@pytest.mark.parametrize("make", [generated, tiles])
def test_a_resized_copy_is_never_read_as_another_maze(make, seeds):
    for seed in seeds:
        maze = make(rng := random.Random(seed))
        picture, scale = Image.open(io.BytesIO(maze.to_png())), rng.choice([0.5, 0.8, 1, 1.5])
        size = [round(side * scale) for side in picture.size]
        try:
            read = game.loads(saved(picture.convert("RGB").resize(size)))
        except game.MazeError:
            continue
        assert read == maze, seed


def test_a_kind_does_not_spoil_a_picture_that_holds_its_maze():
    maze = game.loads("S..#\n.#..\n...E")
    assert game.loads(maze.to_png(), "tiles") == maze
    with pytest.raises(game.MazeError, match="'hex' cannot be read as blocks. Leave out --as"):
        game.loads(game.generate(1, 4, grid="hex").to_png(), "blocks")


def test_our_svg_and_pdf_are_refused_as_what_they_are(tmp_path):
    for form, cause in (("svg", "SVG is not a supported"), ("pdf", "a PDF document")):
        game.generate(1, 4).save(tmp_path / f"maze.{form}")
        with pytest.raises(game.MazeError, match=cause):
            game.load(tmp_path / f"maze.{form}")
