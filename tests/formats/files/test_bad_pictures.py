"""Pictures that are no maze, damaged or huge: the causes that we give, and what refusing costs."""

import contextlib
import random
import struct
import subprocess
import sys
import zlib

import numpy as np
import pytest
from PIL import Image, ImageDraw

import game
from game.formats.files.png_chunks import HEADER_END, chunk
from game.site.assembly import CHECKOUT
from tests.support.sample_pictures import drawn, lines, saved, sweep, with_gaps

MAZE = game.generate(1, (9, 7), "wilson")
BLOCKS = with_gaps(MAZE, 0, 8)
SOUND = lines(BLOCKS)
# It says that the picture is upside down, and gives the maker's name the type of a fraction.
BAD_EXIF = b"Exif\0\0MM\0*\0\0\0\x08\0\2" + struct.pack(
    ">HHIHHHHIIII", 0x112, 3, 1, 3, 0, 0x10F, 5, 1, 34, 1, 0
)
PEAK_GROWTH = """
import sys, game, game.library.pictures, PIL.Image
def peak():
    return int(open("/proc/self/status").read().split("VmHWM:")[1].split()[0]) * 1024
data, before = sys.stdin.buffer.read(), peak()
try:
    game.loads(data) if sys.argv[1] == "maze" else game.generate(outline=data)
except game.MazeError:
    print(peak() - before)
"""


def textured(picture, texture):
    pixels = np.array(picture)
    is_wall, (y, x) = pixels[..., 0] == 0, np.indices(pixels.shape[:2])
    fill = {
        "hedge": np.random.default_rng(1).integers(0, 160, pixels.shape) * [0.4, 1.3, 0.3],
        "hatching": np.where(((x + y) % 4 < 2)[..., None], [255] * 3, 0),
        "bricks": np.where(((y % 6 == 0) | (x % 12 == 0))[..., None], 220, [150, 60, 40]),
    }[texture]
    pixels[is_wall] = fill[is_wall]
    return Image.fromarray(pixels)


def refusals():
    yield "no outer wall", lines(np.pad(BLOCKS[1:-1, 1:-1], 1))
    yield "no outer wall", lines(BLOCKS[:, :-1])
    yield "no outer wall", drawn(BLOCKS[1:-1, 1:-1], 8, 8, 20)
    for texture in ("hedge", "hatching", "bricks"):
        yield "Textured walls", textured(drawn(BLOCKS, 16, 16, 20), texture)
        yield "Textured walls", textured(lines(BLOCKS, 6, 20), texture)
    spot = Image.new("L", (500, 500), 255)
    ImageDraw.Draw(spot).ellipse((300, 300, 400, 400), 0)
    yield "no plain walls", spot
    yield "it is blank", Image.new("L", (50, 50), 255)
    yield "too faint", lines(BLOCKS, wall="#dddddd")
    yield "more than one thing", Image.fromarray(np.hstack([np.array(SOUND)] * 2))
    yield "squared paper", lines(game.Draft((9, 7)).maze().to_blocks())
    yield "cells are not square", SOUND.resize((200, 500), Image.Resampling.NEAREST)
    yield "2,000 cells a side", drawn(np.indices((20, 4100), np.uint8).sum(0, np.uint8) % 2, 1, 1)


def test_a_refusal_names_its_cause():
    for cause, picture in refusals():
        with pytest.raises(game.MazeError, match=cause):
            game.loads(saved(picture))


def test_a_refusal_names_the_kind_that_works():
    rooms = np.ones((20, 24), np.uint8)
    rooms[1:9, 1:11] = rooms[1:9, 12:23] = rooms[10:19, 1:23] = rooms[4, 11] = rooms[9, 5] = 0
    long = with_gaps(game.generate(1, (1100, 4)), 0, 1099)
    for picture, tried, works in (
        (drawn(rooms, 8, 8), None, "tiles"),
        (lines(BLOCKS, 16, 5, 5), None, "tiles"),
        (drawn(np.delete(BLOCKS, 4, axis=0), 4, 4), "blocks", "tiles"),
        (drawn(long, 2, 2), None, "blocks"),
    ):
        with pytest.raises(game.MazeError, match=f"use --as {works}"):
            game.loads(saved(picture), tried)
        assert game.loads(saved(picture), works).passages()


def with_damaged_metadata():
    upside_down = SOUND.rotate(180)
    for form in ("PNG", "JPEG", "WEBP"):
        yield saved(upside_down, form, exif=BAD_EXIF, quality=95)
        yield saved(SOUND, form, exif=b"Exif\0\0not a table", quality=95)
    png, jpeg = saved(SOUND), saved(SOUND, "JPEG", quality=95)
    for extra in (
        chunk(b"tEXt", b"Title\0maze")[:-1] + b"?",
        chunk(b"pHYs", b"\0"),
        chunk(b"iCCP", b"name\0\7"),
        chunk(b"zTXt", b"Title\0\0" + zlib.compress(bytes(5 << 20))),
    ):
        yield png[:HEADER_END] + extra + png[HEADER_END:]
    for extra in (b"\xff\xe0\0\7JFIF\0", b"\xff\xe2\0\x0eICC_PROFILE\0", b"\xff\xe2\0\7MPF\0?"):
        yield jpeg[:2] + extra + jpeg[2:]
    tiff = saved(SOUND, "TIFF", software="a program")
    entry = tiff.index(struct.pack("<HH", 305, 2))
    for tag in (274, 282, 296, 700, 34665, 34675, 34853, 40965):
        for kind, value in ((2, 65), (4, 1 << 30), (11, 7)):
            yield tiff[:entry] + struct.pack("<HHII", tag, kind, 1, value) + tiff[entry + 12 :]


def test_damaged_metadata_does_not_spoil_sound_pixels():
    for number, data in enumerate(with_damaged_metadata()):
        assert game.loads(data) == MAZE, number
        assert game.generate(1, 6, outline=data, invert=True), number


def test_damaged_pixels_in_a_png_are_noticed():
    data = saved(SOUND, compress_level=0)
    with pytest.raises(game.MazeError, match="damaged"):
        game.loads(data[:900] + b"\1" + data[901:])


@pytest.mark.parametrize("seeds", sweep(4, 40), ids=str)
@pytest.mark.parametrize("form", ["PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF", "PPM", "ICO"])
def test_damage_anywhere_raises_only_maze_errors(form, seeds):
    sound = saved(SOUND.resize((48, 40)).convert("RGB" if form in "JPEG PPM" else "P"), form)
    for seed in seeds:
        rng, data = random.Random(seed), bytearray(sound)
        data[rng.randrange(min(len(data), rng.choice([150, 5000])))] ^= 1 << rng.randrange(8)
        data = bytes(data[: rng.choice([None, None, rng.randrange(len(data))])])
        with contextlib.suppress(game.MazeError):
            game.loads(data)
        with contextlib.suppress(game.MazeError):
            game.generate(1, 6, outline=data)


def test_a_picture_with_a_very_long_side_is_refused_unread():
    with pytest.raises(game.MazeError, match="65,535 on a side"):
        game.loads(saved(Image.new("L", (1, 70_000))))


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak size from /proc")
@pytest.mark.parametrize(
    ("use", "mode", "spot"),
    [
        ("maze", "L", None),
        pytest.param("maze", "RGBA", None, marks=pytest.mark.slow),
        pytest.param("maze", "1", "black", marks=pytest.mark.slow),
        pytest.param("outline", "LA", None, marks=pytest.mark.slow),
    ],
)
def test_a_huge_empty_picture_takes_little_more_memory_than_its_pixels(use, mode, spot):
    picture = Image.new(mode, (5000, 5000), "white")
    if spot:
        ImageDraw.Draw(picture).ellipse((900, 900, 1000, 1000), spot)
    command, data = [sys.executable, "-c", PEAK_GROWTH, use], saved(picture, compress_level=1)
    child = subprocess.run(command, input=data, capture_output=True, cwd=CHECKOUT, check=True)
    decoded = 5000 * 5000 * (1 if len(mode) == 1 else 4)
    assert int(child.stdout) < 1.5 * decoded
