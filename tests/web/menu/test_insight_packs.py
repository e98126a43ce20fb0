"""The packs with the Minotaur or ice, in the page."""

import pytest

from game.play.modes.written_packs import LINES
from tests.support.keyboard import steer, steps_of

pytestmark = pytest.mark.reduced_motion
KEYS = {"U": "ArrowUp", "R": "ArrowRight", "D": "ArrowDown", "L": "ArrowLeft", ".": "."}


def win(player, number):
    player.sees("subtitle", f"Pack level {number}")
    player.press(*[KEYS[letter] for letter in LINES[number - 41].split()[-1]])
    player.reaches("won")
    assert player.number("score") == 100


def test_next_leads_through_the_packs_and_the_menu_counts_their_results(visit):
    player = visit("#pack=40")
    steer(player, steps_of(player.maze))
    player.reaches("won")
    player.click("next")
    win(player.ready(), 41)
    win(player.go("#pack=70"), 70)
    player.click("next")
    player.sees("pack-stars", "9 of 210")
    for card in ("pack-4", "pack-5", "pack-7"):
        player.sees(card, "1 of 10")
    assert player.page.get_attribute("#pack-5", "href") == "#pack=42"
