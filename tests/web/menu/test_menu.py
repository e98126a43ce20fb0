import pytest
from playwright.sync_api import expect

import game
from game.formats.pictures.svg import thumbnail
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.modes.daily_puzzle import puzzle_level
from tests.support.player import with_clock

pytestmark = pytest.mark.reduced_motion


def link_of(player, selector):
    return player.page.get_attribute(selector, "href")


def test_a_phone_shows_every_way_to_play_at_once_each_with_its_picture(visit):
    player = visit("#menu", phone=True, prepare=with_clock("2026-03-05T12:00:00Z"))
    page = player.page
    expect(page.locator("#menu .picture:empty")).to_have_count(0)
    for way in page.locator("#daily-today, #chase-today, #packs .way, #free-play .way").all():
        expect(way).to_be_in_viewport(ratio=1)
    assert page.evaluate("menu.scrollWidth <= innerWidth")
    player.sees("today-rules", "Circle · rival routes · gems")
    real = thumbnail(run_to_end(run_to_end(build(puzzle_level("2026-03-05"))).grid()))
    walls = page.get_attribute("#today-picture [stroke='var(--wall)']", "d")
    assert "A" in walls.upper() and walls not in real
    for name, words in (
        ("rivals", "rivals=5"),
        ("hex", "grid=hex"),
        ("triangle", "grid=triangle"),
        ("circle", "grid=circle"),
        ("weave", "weave="),
        ("outline", "outline="),
        ("fog", "fog=1"),
        ("plain", "#v=1&"),
    ):
        assert words in game.loads(link_of(player, "#way-" + name)).link
    assert "size=1000x1000&algo=habuc&route=normal&cuts=even" in link_of(player, "#way-giant")
    page.tap("#way-own")
    page.tap("#recipe-go")
    player.reaches("playing")
    player.go("#menu").page.tap("#daily-today")
    player.sees("subtitle", "Daily puzzle 2026-03-05")


def test_puzzles_packs_and_old_dailies_show_their_results(visit):
    player = visit("#daily=2026-03-01", prepare=with_clock("2026-03-02T12:00:00Z"))
    player.win()
    for link in ("#puzzle", "#pack=1", "#seed=a&size=4x4&rivals=1"):
        player.go(link).win()
    player.go("#menu").sees("streak", "You scored 100. Streak: 1 day")
    days = [link_of(player, f"#calendar a[href$='{day}']") for day in ("02-28", "03-01", "03-02")]
    assert days == ["#puzzle=2026-02-28", "#daily=2026-03-01", "#puzzle=2026-03-02"]
    assert player.page.locator("#calendar .done").count() == 2
    assert player.page.locator("#history th").all_text_contents() == [
        "Seed a · 4×4 · rivals",
        "Pack level 1 · 5×6 · rivals",
        "Daily puzzle 2026-03-02",
        "Daily maze 2026-03-01",
    ]
    player.sees("pack-1", "1 of 10")
    player.sees("pack-stars", "3 of 210")
    assert [link_of(player, f"#pack-{n}") for n in (1, 2)] == ["#pack=2", "#pack=11"]
    player.page.click("#all-packs summary")
    player.page.click("#pack-levels [href='#pack=40']")
    player.sees("subtitle", "Pack level 40")
