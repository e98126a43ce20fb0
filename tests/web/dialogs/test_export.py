import io

import numpy as np
import pytest
from PIL import Image
from pypdf import PdfReader

import game
from tests.support.browser_printing import GIANT, LINKS, WIDE, check_one_whole_sheet
from tests.support.pdf_reading import scanned, texts
from tests.support.sample_files import CLEAN, MAZE

pytestmark = pytest.mark.reduced_motion

NO_DIALOG = "window.print = () => {}"


def test_exports_from_the_page_are_those_of_the_library(visit):
    player = visit(MAZE.link + "&editor")
    player.click("editor-export")
    drawn = game.loads(CLEAN["json"])
    # Chromium allows ten downloads in a row.
    for solution, forms in ((False, ("text", "coordinates", "json")), (True, ("blocks", "svg"))):
        player.page.set_checked("#export-solution", solution)
        for form in forms:
            player.page.select_option("#export-format", form)
            assert player.download("export-go").decode() == drawn.to_text(form, solution)
        player.page.select_option("#export-format", "png")
        picture = Image.open(io.BytesIO(player.download("export-go"))).convert("RGB")
        colours = [colour for _, colour in picture.getcolors(10**6)]
        assert picture.size == (7 * 32, 5 * 32) and ((0x0F, 0x9D, 0x7A) in colours) == solution


def test_a_circle_with_rules_is_exported_and_printed_with_its_link(visit):
    maze = game.generate("round", 6, grid="circle", gems=3, hammer=1)
    player = visit(maze.link, script=NO_DIALOG, color_scheme="dark")
    player.click("open-menu", "this-export")
    player.page.check("#export-solution")
    ours, theirs = [
        np.array(Image.open(io.BytesIO(data)).convert("RGB"), int)
        for data in (player.download("export-go"), maze.to_png(True))
    ]
    assert (abs(ours - theirs).max(axis=2) > 100).mean() < 0.002
    player.page.select_option("#export-format", "json")
    assert player.download("export-go").decode() == maze.to_json()
    player.page.select_option("#export-format", "text")
    player.click("export-go")
    player.sees("export-status", "cannot hold the grid 'circle'")
    player.page.check("#print-qr")
    player.click("print-go")
    player.sees("export-status", "dialog: 2.")
    pdf = player.page.pdf(prefer_css_page_size=True)
    assert scanned(pdf) == [player.url + maze.link]
    assert "all 3 gems" in texts(pdf)[0] and "Break the wall" in texts(pdf)[1]


def test_one_maze_is_one_sheet_on_any_paper(visit):
    player = visit(color_scheme="dark")

    def print_on(paper):
        return player.page.pdf(width=f"{paper[0]}cm", height=f"{paper[1]}cm")

    for link in LINKS:
        player.go(link)
        check_one_whole_sheet(print_on, turned=link == WIDE)
    player.go(GIANT)
    assert len(texts(print_on((29.7, 21)))) == 1


def test_worksheets_fill_whole_pages_with_the_key_apart(visit):
    player = visit("#seed=<i>class&size=12x16", script=NO_DIALOG, color_scheme="dark")
    assert "Seed <i>class" in texts(player.page.pdf())[0]
    player.click("open-menu", "this-export")
    for paper, width, count, each, pages in (
        ("a4", 595, 5, 4, 4),
        ("letter", 612, 3, 1, 6),
        ("a4", 595, 6, 6, 2),
    ):
        player.page.fill("#print-count", str(count))
        player.page.select_option("#print-each", str(each))
        player.page.select_option("#print-paper", paper)
        player.click("print-go")
        player.sees("export-status", f"dialog: {pages}.")
        pdf = player.page.pdf(prefer_css_page_size=True)
        widths = [round(page.mediabox.width) for page in PdfReader(io.BytesIO(pdf)).pages]
        assert widths == [width] * pages
        half = pages // 2
        assert ["Answer key" in text for text in texts(pdf)] == [False] * half + [True] * half
        assert f"Seed <i>class-{count}" in texts(pdf)[-1]


def test_a_wide_maze_turns_the_page_and_warns_of_narrow_corridors(visit):
    player = visit("#seed=a&outline=text:BIRTHDAY ZOË", script=NO_DIALOG)
    pdf = player.page.pdf(prefer_css_page_size=True)
    (page,), (text,) = PdfReader(io.BytesIO(pdf)).pages, texts(pdf)
    assert page.mediabox.width > page.mediabox.height
    assert "ZOË" in text and "The corridors print 2.2 mm wide" in text
    player.go("#seed=a&size=60x20").click("open-menu", "this-export")
    assert player.page.is_hidden("#print-warning")
    player.page.select_option("#print-each", "6")
    player.sees("print-warning", "To widen them, print 2 to a page")
    player.page.select_option("#print-each", "1")
    player.page.fill("#print-count", "2")
    for paper, size in (("a4", (842, 595)), ("letter", (792, 612))):
        player.page.select_option("#print-paper", paper)
        player.click("print-go")
        player.page.wait_for_selector(f".sheet.{paper}", state="attached")
        pages = PdfReader(io.BytesIO(player.page.pdf(prefer_css_page_size=True))).pages
        assert [(round(p.mediabox.width), round(p.mediabox.height)) for p in pages] == [size] * 4
    assert player.page.is_hidden("#print-warning")
