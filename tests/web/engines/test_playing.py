"""Playing in Firefox and in WebKit. Each test leaves its screenshots in its temporary folder."""

import pytest

import game
from tests.support.keyboard import steer, steps_of

pytestmark = pytest.mark.engines
MAZE = game.generate("cafe\u0301 迷路", (12, 9), route="winding")
TYPED = "#seed=cafe%CC%81%20%E8%BF%B7%E8%B7%AF&size=12x9&route=winding"
HEXAGONS = game.generate("r", (6, 6), grid="hex", rivals=2, gems=2, hammer=1)
CIRCLE = game.generate("s", 5, grid="circle", route="winding")


@pytest.mark.parametrize("engine", ["firefox", "webkit"])
def test_levels_are_won_and_every_screen_opens(engine, request, tmp_path):
    visitor = request.getfixturevalue(engine)
    assert any(breaks for *_, breaks in steps_of(HEXAGONS))
    for name, link, maze in (
        ("first", "", None),
        ("typed", TYPED, MAZE),
        ("hexagons", HEXAGONS.link, HEXAGONS),
        ("circle", CIRCLE.link, CIRCLE),
    ):
        visitor.open(link)
        visitor.reaches("playing")
        shown = game.loads(visitor.ask("location.hash"))
        assert maze is None or visitor.ask("location.hash") == maze.link
        steer(visitor, steps_of(shown))
        visitor.reaches("won")
        assert visitor.number("score") == 100
        visitor.photograph(tmp_path / f"{name}.png")

    visitor.open(MAZE.link)
    for name, buttons, shows in (
        ("options", ["open-more", "customise"], "document.querySelector('dialog[open]') != null"),
        ("menu", ["open-menu"], "document.body.dataset.state == 'menu'"),
        ("export", ["this-export"], "document.getElementById('export')?.open"),
        ("lab", ["this-lab"], "document.body.dataset.state == 'lab'"),
        ("editor", ["open-menu", "this-edit"], "document.body.dataset.state == 'editor'"),
    ):
        visitor.click(*buttons)
        visitor.until(shows)
        visitor.photograph(tmp_path / f"{name}.png")
        visitor.ask("document.querySelector('dialog[open]')?.close()")
