"""Accents and line breaks in an outline's text."""

import json
import unicodedata

import pytest

import game
from game.maze.outlines import clean_outline, smallest_size
from game.maze.outlines.font import ACCENTS, LETTERS
from game.maze.shapes import SHAPES
from tests.support.mazes import FIXTURES, fingerprint

GOLDEN = json.loads((FIXTURES / "text-outlines.json").read_text("utf-8"))
LATIN_1_AND_EXTENDED_A = [chr(code) for code in range(0xC0, 0x180) if chr(code) not in "×÷ĸŉ"]
VIETNAMESE_AND_ROMANIAN = [*map(chr, range(0x1EA0, 0x1EFA)), *"ƠơƯưȘșȚț"]


def generate(text, **options):
    return game.generate("name", outline="text:" + text, **options)


@pytest.mark.parametrize("entry", GOLDEN, ids=lambda entry: entry["typed"])
def test_golden_texts(entry):
    for link in (entry["typed"], entry["link"]):
        record = json.loads(game.loads(link).to_json())
        assert (record["link"], fingerprint(record)) == (entry["link"], entry["maze"])


def test_every_spelling_of_a_latin_letter_gives_its_capital():
    for letter in LATIN_1_AND_EXTENDED_A + VIETNAMESE_AND_ROMANIAN:
        capital = {"ß": "ẞ", "ĳ": "IJ", "Ĳ": "IJ"}.get(letter, letter.upper())
        for spelling in (letter, unicodedata.normalize("NFD", letter), capital):
            assert clean_outline("text:" + spelling) == "text:" + capital


@pytest.mark.parametrize("grid", SHAPES.names)
def test_every_accent_and_special_letter_shows_at_the_smallest_size(grid):
    letters = ["O", *["O" + accent for accent in ACCENTS]]
    letters += [letter for letter in LETTERS if letter > "Z" and letter != "Ð"]  # Ð looks like Đ.
    drawn = set()
    for letter in letters:
        size = smallest_size(clean_outline("text:" + letter), grid)
        maze = generate(letter, size=size, grid=grid)
        drawn.add((size, frozenset(maze.holes)))
        if grid != "circle" and letter[1:]:  # An accent is in the top or the bottom rows.
            shape = maze._grid.shape
            rows = {shape.point(c)[1] for c in range(shape.size) if c not in maze._grid.holes}
            assert min(rows) <= 1 and max(rows) >= size[1] - 2 and size[1] > 14, letter
    assert len(drawn) == len(letters)


@pytest.mark.parametrize(
    ("typed", "written", "version"),
    [
        ("happy birthday", "HAPPY BIRTHDAY", 2),
        ("happy / birthday", "HAPPY BIRTHDAY", 2),
        ("/hello//", "HELLO", 2),
        ("HAPPY BIRTHDAY, GRANDMA!", "HAPPY BIRTHDAY, GRANDMA!", 2),
        ("Aydın", "AYDIN", 2),
        ("happy birthday / to you", "HAPPY BIRTHDAY/TO YOU", 3),
        ("I/DO", "I/DO", 3),
        ("Jose\u0301", "JOSÉ", 3),
        ("HAPPY BIRTHDAY TO OUR DEAR GRANDMA ROSE", "HAPPY BIRTHDAY TO OUR DEAR GRANDMA ROSE", 3),
    ],
)
def test_a_text_takes_the_lowest_version_that_holds_it(typed, written, version):
    assert clean_outline("text:" + typed) == clean_outline("text:" + written) == "text:" + written
    maze = generate(typed)
    assert maze.link.startswith(f"#v={version}&") and game.loads(maze.link) == maze
    assert json.loads(maze.to_json())["version"] == 1 and game.loads(maze.to_json()) == maze


def test_a_line_break_makes_a_long_word_narrower():
    whole, broken = generate("CONGRATULATIONS"), generate("CONGRAT-/ULATIONS")
    assert (whole.width, whole.height) == (154, 14)
    assert broken.width / broken.height < 3
