"""Printing in Firefox. WebKitGTK's driver cannot print."""

import base64

import pytest

from tests.support.browser_printing import GIANT, LINKS, WIDE, check_one_whole_sheet
from tests.support.pdf_reading import texts

pytestmark = pytest.mark.engines


def printed(firefox, paper):
    short, long = sorted(paper)
    settings = {
        "page": {"width": short, "height": long},
        "orientation": "landscape" if paper[0] > paper[1] else "portrait",
    }
    return base64.b64decode(firefox.driver._send_message("WebDriver:Print", settings, key="value"))


def test_one_maze_is_one_sheet_on_any_paper(firefox):
    for link in LINKS:
        firefox.open(link)
        check_one_whole_sheet(lambda paper: printed(firefox, paper), turned=link == WIDE)
    firefox.open(GIANT)
    assert len(texts(printed(firefox, (29.7, 21)))) == 1


def test_worksheets_have_no_blank_page(firefox):
    firefox.open("#seed=class&size=12x18")
    firefox.driver.execute_script("window.print = () => {}", sandbox=None)
    firefox.click("open-menu", "this-export")
    for name, own, count, each, pages in (
        ("a4", (21, 29.7), 1, 1, 2),
        ("letter", (21.59, 27.94), 3, 1, 6),
        ("a4", (21, 29.7), 7, 6, 4),
    ):
        firefox.until("document.getElementById('export')?.open")
        for field, value in (("count", count), ("each", each), ("paper", name)):
            firefox.ask(f"document.getElementById('print-{field}').value = '{value}'")
        firefox.click("print-go")
        firefox.sees("export-status", f"dialog: {pages}.")
        for paper in (own, (14.8, 21), (29.7, 21)):  # the printer may hold another
            found = texts(printed(firefox, paper))
            assert ["Seed class" in text for text in found] == [True] * pages, (name, paper)


def test_turned_worksheets_have_no_blank_page(firefox):
    firefox.open("#seed=class&size=60x38")
    firefox.driver.execute_script("window.print = () => {}", sandbox=None)
    firefox.click("open-menu", "this-export", "print-go")
    firefox.sees("export-status", "dialog: 2.")
    assert firefox.ask("document.querySelectorAll('.sheet.landscape').length") == 2
    for paper in ((21, 29.7), (14.8, 21), (29.7, 21)):
        assert ["Seed class" in text for text in texts(printed(firefox, paper))] == [True] * 2
