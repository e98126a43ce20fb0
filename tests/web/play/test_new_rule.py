"""A rule that was added as one file is played in the page, with no other change."""

import pytest

from tests.support.extended_game import copy_with_toy_rules, imported_from
from tools.pictures import keys_for

pytestmark = pytest.mark.reduced_motion


def test_toy_rules_open_from_their_links_and_are_drawn_counted_and_won(visit, server, tmp_path):
    with imported_from(copy_with_toy_rules(tmp_path)) as load:
        server.site = load("site.assembly").assemble(tmp_path)
        door = load().generate("a", (6, 5), door=1, gems=1)
        guarded = load().loads(
            '{"version": 3, "grid": "square", "cells": [[2, 14, 8], [0, 5, 0], [0, 1, 0]], '
            '"start": [0, 0], "exits": [[2, 0]], "guard": [1, 0]}'
        )
        links, route = (door.link, guarded.link), door.route
    player = visit(links[0])
    assert "Fetch the key" in player.text("goal")
    assert (player.text("door"), player.number("par")) == ("locked", len(route) - 1)
    player.click("hint")
    player.sees("announce", "Hint: " + keys_for(route)[0].removeprefix("Arrow").lower())
    assert player.win(route) == 100 and player.text("door") == "open"

    player.go(links[1])
    assert not player.page.is_visible("#door")
    player.click("wait")
    player.press("ArrowRight", "ArrowRight")
    player.reaches("won")
    assert player.number("score") == 100
