import re
import warnings

import numpy as np
import pypdfium2
import pytest
import zxingcpp

import game
from game.cli.main import main
from game.formats.files import qr
from game.formats.pictures import pdf as pdf_writer
from game.formats.pictures.entrances import opened, openings
from game.formats.pictures.path_parser import Arc, trace
from game.formats.pictures.worksheet import Printing, series
from game.library.printing import book
from game.maze.steps import run_to_end
from game.play.levels.level import Level
from game.play.levels.option_values import decode_size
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


@pytest.mark.parametrize(
    ("typed", "encoded"),
    [
        ("https://Bücher.example/spaß/", "https://xn--bcher-kva.example/spa%C3%9F/"),
        ("https://bu\u0308cher.example:8080/a%20b/", "https://xn--bcher-kva.example:8080/a%20b/"),
        ("https://faß.example/?é=1", "https://xn--fa-hia.example/?%C3%A9=1"),
        ("http://é@例え。example/迷路/", "http://%C3%A9@xn--r8jz45g.example/%E8%BF%B7%E8%B7%AF/"),
        ("http://[2001:db8::1]:8000/~me/", "http://[2001:db8::1]:8000/~me/"),
    ],
)
def test_a_code_holds_its_address_in_ascii(typed, encoded):
    maze = game.generate("é", outline="text:É")
    assert scanned(book(maze._course.level, site=typed)) == [encoded + maze.link]


def test_an_address_that_is_not_text_is_refused():
    for site in ("https://a\ud800.example/", "https://a.example/\ud800"):
        with pytest.raises(game.MazeError, match="needs the site's address"):
            book(Level("a"), site=site)


@pytest.mark.filterwarnings("ignore:The corridors")
def test_a_caption_shows_accents_or_else_their_codes(monkeypatch):
    level = Level("Zoë", outline="text:José/Łuß/Nguyễn")
    assert all("Zoë" in text for text in texts(book(level)))
    if pdf_writer._unicode_font():
        assert all("“JOSÉ/ŁUẞ/NGUYỄN”" in text for text in texts(book(level)))
    monkeypatch.setattr(pdf_writer, "_unicode_font", lambda: None)
    assert "“JOSÉ/%C5%81U%E1%BA%9E/NGUY%E1%BB%84N”" in texts(book(level))[0]


@pytest.mark.filterwarnings("ignore:The corridors")
@pytest.mark.parametrize("paper", ["a4", "letter"])
@pytest.mark.parametrize(
    ("level", "per_page", "landscape"),
    [
        (Level("a"), 1, False),
        (Level("a", (6, 2)), 1, False),
        (Level("a", (40, 10)), 1, True),
        (Level("a", (80, 72)), 1, False),
        (Level("a", (80, 60)), 1, True),
        (Level("a", (40, 20)), 2, False),
        (Level("a", (20, 40)), 2, True),
        (Level("a", outline="text:HAPPY BIRTHDAY"), 1, True),
    ],
)
def test_the_page_is_turned_when_that_widens_the_corridors(level, per_page, landscape, paper):
    pdf = book(level, per_page, per_page=per_page, paper=paper)
    for page in pypdfium2.PdfDocument(pdf):
        width, height = page.get_size()
        assert (width > height) == landscape
        ys, xs = np.nonzero(np.array(page.render().to_pil().convert("L")) < 230)
        assert min(xs.min(), ys.min(), width - xs.max(), height - ys.max()) > 38  # the margin


@pytest.mark.parametrize(
    ("options", "per_page", "site", "advice"),
    [
        ({"outline": "text:HAPPY BIRTHDAY"}, 1, None, "2.2 mm wide.*use the size 80x32"),
        ({"outline": "text:HAPPY BIRTHDAY"}, 4, None, "80x32 and print 1 to a page"),
        ({"size": (100, 100)}, 1, None, "1.8 mm wide.*use the size"),
        ({"size": (50, 50)}, 6, None, "print 2 to a page, or use the size"),
        ({"size": (26, 26), "gems": 2}, 6, SITE, "print 4 to a page, or use the size"),
        ({"size": (50, 50), "grid": "circle"}, 1, None, r"use the size 3\d\."),
    ],
)
def test_narrow_corridors_get_advice_that_works(options, per_page, site, advice):
    level = Level("a", **options)
    with pytest.warns(UserWarning, match=advice) as caught:
        book(level, per_page=per_page, site=site, key=False)
    for remedy in str(caught[0].message).partition("To widen them")[2].split(", or "):
        size, count = re.search(r"size ([\dx]+)", remedy), re.search(r"print (\d)", remedy)
        with warnings.catch_warnings(action="error"):
            changed = level.but(size=decode_size(size[1])) if size else level
            book(changed, per_page=int(count[1]) if count else per_page, site=site, key=False)


def test_the_library_and_the_command_warn_of_narrow_corridors(tmp_path, capsys):
    path = tmp_path / "maze.pdf"
    with pytest.warns(UserWarning, match="fewer letters on a line") as caught:
        game.generate("a", outline="text:CONGRATULATIONS").save(path)
    assert caught[0].filename == __file__
    assert main(["generate", "--seed", "a", "--size", "80x80", "-o", str(path)]) == 0
    assert "habuc: The corridors print 2.2 mm wide" in capsys.readouterr().err
