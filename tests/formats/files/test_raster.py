"""Pictures of mazes: each is read right or refused, and most are read."""

import csv
import io
import random

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFilter

import game
from game.formats.files.raster.search import find_walls
from game.formats.files.raster.tones import Picture
from tests.support.sample_files import EXTERNAL_MAZES
from tests.support.sample_pictures import drawn, lines, saved, sweep, with_gaps

OTHERS = EXTERNAL_MAZES / "others"
SCHEMES = [
    ("white", "black"),
    ("white", "black"),
    ("black", "white"),
    ("#f4f1ea", "#262e42"),
    ("#1c2231", "#bcc6dc"),
    ("white", "#b00000"),
    ("black", "#4060ff"),
]
RESAMPLINGS = list(Image.Resampling)


def some_maze(rng):
    size = rng.randint(4, 22), rng.randint(4, 22)
    algo, braid = rng.choice(game.GENERATORS), rng.choice([0, 0, 0.3, 1])
    return game.generate(rng.getrandbits(30), size, algo, braid=braid)


def handled(picture, rng, smallest=0.6):
    """As a picture is after it has been shown, captured and sent on."""
    if rng.random() < 0.6:
        scale = rng.uniform(smallest, 2.5)
        size = [round(side * scale) for side in picture.size]
        picture = picture.resize(size, rng.choice(RESAMPLINGS))
    if rng.random() < 0.2:
        screen = Image.new("RGB", (picture.width + 90, picture.height + 70), "#35363a")
        screen.paste(picture, (rng.randint(5, 85), rng.randint(5, 65)))
        picture = screen
    if rng.random() < 0.5:
        return saved(picture, "JPEG", quality=rng.randint(30, 95))
    return saved(picture)


def line_picture(rng):
    maze, (floor, wall) = some_maze(rng), rng.choice(SCHEMES)
    top, bottom = rng.randrange(maze.width), rng.randrange(maze.width)
    blocks, thickness = with_gaps(maze, top, bottom), rng.randint(1, 4)
    cell, uneven = rng.randint(2 * thickness + 4, 28), rng.choice([0, 1, 2])
    heights, widths = [
        [cell + rng.randint(0, uneven) if n % 2 else thickness for n in range(count)]
        for count in blocks.shape
    ]
    picture = drawn(blocks, widths, heights, rng.choice([0, 3, 10, 40]), floor, wall)
    ends = {"start": (top, 0), "exits": (bottom, maze.height - 1)}
    return handled(picture, rng), game.from_numpy(maze.to_numpy(), **ends)


def tile_picture(rng):
    maze, (floor, wall) = some_maze(rng), rng.choice(SCHEMES)
    blocks = maze.to_blocks()
    if rng.random() < 0.7:
        blocks = with_gaps(maze, rng.randrange(maze.width), rng.randrange(maze.width))
    pitch = rng.choice([1, 1, 2, 3, 5, 8, 13])
    margin, expected = rng.choice([0, 0, pitch, 7, 30]), game.from_numpy(blocks, "tiles")
    picture = drawn(blocks, pitch, pitch, margin, floor, wall)
    if (floor, wall) == SCHEMES[0] and rng.random() < 0.6:
        for x, y in np.array(expected.route or []).reshape(-1, 2) * pitch + margin:
            picture.paste("red", (x, y, x + pitch, y + pitch))
    # Below one pixel a tile, whole rows are dropped, and the picture is one of another maze.
    return handled(picture, rng, max(0.6, 1 / pitch)), expected


def own_picture(rng):
    maze = some_maze(rng)
    picture = Image.open(io.BytesIO(maze.to_png(rng.random() < 0.7))).convert("RGB")
    return handled(picture.reduce(rng.choice([1, 2, 3])), rng), maze


def outcome(data, expected):
    try:
        maze = game.loads(data)
    except game.MazeError:
        return "refused"
    walls = [(m.unit, m.holes, m.to_numpy().tolist()) for m in (maze, expected)]
    if walls[0] == walls[1] and maze.start is None and not maze.exits:
        return "right" if maze == expected else "no ends"
    return "right" if walls[0] == walls[1] and maze == expected else "wrong"


@pytest.mark.parametrize("make", [line_picture, tile_picture, own_picture])
def test_a_few_pictures_are_read_right_or_refused(make):
    outcomes = [outcome(*make(random.Random(seed))) for seed in range(6)]
    assert "wrong" not in outcomes and "right" in outcomes


@pytest.mark.slow
@pytest.mark.parametrize(
    ("make", "least"), [(line_picture, 57), (tile_picture, 44), (own_picture, 54)]
)
def test_a_picture_is_read_right_or_refused(make, least):
    seeds = [*range(60), 124, 153, 161, 360, 470, 477, 702, 946, 1208]  # and some near misses
    outcomes = [outcome(*make(random.Random(seed))) for seed in seeds]
    assert [seed for seed, said in zip(seeds, outcomes) if said == "wrong"] == []
    assert outcomes.count("right") >= least


@pytest.mark.skipif(not OTHERS.is_dir(), reason="HABUC_MAZES names no folder of others' mazes")
def test_other_peoples_pictures():
    with (OTHERS / "expected.tsv").open() as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if ".png" in row["file"]]
    assert rows
    for row in rows:
        maze = game.load(OTHERS / row["file"])
        moves = game.solve(maze, start=row["from"], to=row["to"]).moves
        assert (maze.unit, moves) == (row["unit"], int(row["par"])), row
        assert maze.par in (None, moves)


@pytest.mark.parametrize(
    "options",
    [
        {"size": (2, 2)},
        {"size": (30, 2)},
        {"size": (9, 7), "exits": [(8, 6), (3, 3), (0, 6)], "start": (4, 0)},
        {"size": (120, 90), "route": "winding"},
        {"size": (450, 12), "algo": "backtracker"},
        {"outline": "heart"},
        {"outline": "text:O"},
    ],
    ids=str,
)
def test_our_own_pictures_read_back_with_their_ends(options):
    maze = game.generate("own", **options)
    assert game.loads(maze.to_png()) == game.loads(maze.to_png(solution=True)) == maze


def test_our_own_pictures_hold_what_their_pixels_do_not_give_back():
    options = [{"hammer": 1}, {"gems": 2}, {"grid": "hex"}, {"grid": "circle"}, {"weave": 1}]
    mazes = [game.generate("held", 6, **option) for option in options]
    for maze in [*mazes, game.loads("S..#\n.#..\n...E")]:
        data = maze.to_png()
        assert (game.loads(data), game.loads(data).unit) == (maze, maze.unit)
        assert b"maZE" not in saved(Image.open(io.BytesIO(data)))
        for damaged in (data[:50], data[:44] + b"\xff" + data[45:]):
            with pytest.raises(game.MazeError, match="picture is damaged"):
                game.loads(damaged)


@pytest.mark.slow
def test_our_own_pictures_of_small_and_open_mazes_read_back():
    for seed in range(60):
        rng = random.Random(seed)
        size, algo = (rng.randint(3, 9), rng.randint(3, 9)), rng.choice(game.GENERATORS)
        maze = game.generate(seed, size, algo, braid=rng.choice([0, 1]))
        assert game.loads(maze.to_png(seed % 2 == 0)) == maze, seed


@pytest.mark.parametrize("seeds", sweep(1, 4), ids=str)
def test_narrow_corridors_in_a_margin_are_not_taken_for_lines(seeds):
    for seed in seeds:
        maze = game.generate(seed, (7, 6), "wilson")
        blocks = maze.to_blocks()
        blocks[0, 1] = seed % 2
        assert outcome(saved(lines(blocks, 16, 5, 5)), maze) == "refused"
        tiles = game.loads(maze.to_text("blocks"), "tiles")
        shown = Image.open(io.BytesIO(tiles.to_png())).convert("RGB")
        assert all(outcome(saved(shown.reduce(n)), tiles) != "wrong" for n in (1, 2, 3))


def test_the_unit_follows_the_walls_unless_a_kind_is_given():
    maze = game.generate("unit", (7, 5), "wilson")
    blocks = with_gaps(maze, 0, 6)
    for data, unit in ((saved(lines(blocks)), "cells"), (saved(drawn(blocks, 4, 4)), "tiles")):
        assert game.loads(data).unit == unit and game.loads(data, "blocks") == maze
        assert game.loads(data, kind="tiles").par == 2 * maze.par + 2
    with pytest.raises(game.MazeError, match="tiles, blocks"):
        game.loads(data, "json")


def test_captions_letters_marks_and_transparency_do_not_change_the_walls():
    maze = game.generate("extras", (9, 7), "wilson")
    picture = lines(with_gaps(maze, 0, 8), 2, 22, 30)
    draw = ImageDraw.Draw(picture)
    draw.text((40, 6), "A maze for Monday", "black")
    draw.text((40, 37), "S", "black")
    draw.line([(19 + 24 * (x + 1), 19 + 24 * (y + 1)) for x, y in maze.route[1:]], "red", 3)
    assert game.loads(saved(picture)) == maze
    screen = Image.new("RGB", (1000, 600), "#0e0e0e")
    screen.paste(picture, (400, 200))
    assert game.loads(saved(screen)) == maze
    closed = lines(maze.to_blocks(), 2, 22, 30)
    for colour in ("black", "white"):
        clear = Image.new("RGBA", closed.size, colour)
        clear.putalpha(closed.convert("L").point(lambda value: 255 - value))
        assert game.loads(saved(clear)).passages() == maze.passages()
    cut_out = Image.new("RGBA", closed.size)
    cut_out.paste(inner := lines(maze.to_blocks(), 2, 22, 0), (30, 30))
    assert game.loads(saved(cut_out)) == game.loads(saved(inner))
    ImageDraw.Draw(closed).ellipse((36, 36, 50, 50), "green")
    ImageDraw.Draw(closed).ellipse((228, 180, 242, 194), "red")
    assert game.loads(saved(closed, "JPEG")) == game.loads(saved(closed, "GIF")) == maze


def no_mazes():
    rng, maze = np.random.default_rng(1), game.generate("no", (9, 7), "wilson")
    sound = lines(with_gaps(maze, 0, 8))
    noise = Image.fromarray(rng.integers(0, 256, (200, 300, 3), np.uint8))
    yield "noise", noise
    yield "clouds", noise.resize((12, 8)).resize((300, 200), Image.Resampling.BICUBIC)
    yield "blank", Image.new("L", (50, 50), 255)
    yield "one pixel", Image.new("L", (1, 1))
    yield "speckles", drawn(rng.integers(0, 2, (29, 29), np.uint8), 6, 6, 24)
    yield "chessboard", drawn(np.indices((8, 8), np.uint8).sum(0, np.uint8) % 2, 20, 20, 9)
    yield "squared paper", lines(game.Draft((9, 7)).maze().to_blocks())
    yield "tilted", sound.rotate(3, Image.Resampling.BICUBIC, True, fillcolor="white")
    yield "out of focus", sound.filter(ImageFilter.GaussianBlur(6))
    yield "cut off", sound.crop((0, 0, 100, sound.height))
    yield "two mazes", Image.fromarray(np.hstack([np.array(sound)] * 2))
    (x, y), _ = next((a, b) for a, b in maze.passages() if a[1] == b[1])
    for name, colour, length in (("half a wall", "black", 7), ("a red wall", "red", 16)):
        picture, left, top = sound.copy(), 26 + 16 * x, 10 + 16 * y
        ImageDraw.Draw(picture).rectangle((left, top, left + 1, top + length), colour)
        yield name, picture
    for options in (
        {"grid": "hex"},
        {"grid": "triangle"},
        {"grid": "circle"},
        {"weave": 1},
        {"gems": 2},
    ):
        yield str(options), Image.open(io.BytesIO(game.generate("no", 8, **options).to_png()))


def test_a_large_picture_of_anything_else_is_refused_from_a_few_of_its_lines():
    noise = np.random.default_rng(1).integers(0, 2, (30, 40), np.uint8) * 255
    pictures = [Image.fromarray(noise).resize((800, 600), Image.Resampling.BICUBIC).rotate(20)]
    for grid in ("hex", "triangle", "circle"):
        pictures.append(Image.open(io.BytesIO(game.generate("no", 24, grid=grid).to_png())))
    for picture in pictures:
        rows = [row.tobytes() for row in np.array(picture.convert("RGB"))]
        slices = 0
        with pytest.raises(game.MazeError, match="No maze can be read"):
            for _ in find_walls(Picture(rows, 3)):
                slices += 1
        assert slices < 400  # a whole reading takes some thousands


def test_what_is_no_square_maze_is_refused():
    for name, picture in no_mazes():
        with pytest.raises(game.MazeError, match="No maze can be read|shows gems"):
            pytest.fail(f"{name} was read as {game.loads(saved(picture))!r}")
