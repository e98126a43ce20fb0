"""Accents and line breaks in an outline's text, in the page."""

import json

import pytest

import game
from tests.support.mazes import FIXTURES, fingerprint

pytestmark = pytest.mark.reduced_motion

GOLDEN = json.loads((FIXTURES / "text-outlines.json").read_text("utf-8"))


@pytest.mark.parametrize("half", [0, 1])  # Chromium allows ten downloads in a row.
def test_golden_texts_are_the_same_in_the_browser(visit, half):
    player = visit("#menu", viewport={"width": 500, "height": 400})
    for entry in GOLDEN[half::2]:
        assert player.go(entry["typed"]).link == entry["link"]
        player.page.evaluate("document.getElementById('this-export').click()")
        player.page.wait_for_selector("#export[open]")
        player.page.select_option("#export-format", "json")
        assert fingerprint(json.loads(player.download("export-go"))) == entry["maze"], entry["link"]
        player.click("export-close")


def test_the_page_refuses_a_letter_in_the_same_words(visit):
    player = visit("#menu")
    for text in ("Жanna", "ȁ", "7\u0301", "\u0301a", "a🙂", "%00\u0301", "é" * 25):
        link = "#seed=a&outline=text:" + text
        with pytest.raises(game.MazeError) as refusal:
            game.loads(link)
        assert str(refusal.value) in player.go(link).text("error")
