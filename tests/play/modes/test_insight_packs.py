"""The packs with the Minotaur or ice meet the targets that they were chosen for."""

import json

import pytest

import game
from game.formats.links.link import encode_link
from game.play.levels import stored_course
from game.play.modes import packs
from game.play.modes.written_levels import decode_written, encode_written
from tests.support.mazes import FIXTURES
from tests.support.plain_puzzle_search import Puzzle
from tools import insight, insight_packs

NUMBERS = range(41, 71)
TEACHING = (41, 51, 61, 66)


def solved(number):
    return insight.solved(packs.pack_level(number))


@pytest.mark.parametrize("number", NUMBERS)
def test_the_stored_route_wins_in_the_fewest_moves(number):
    maze = game.loads(f"#pack={number}")
    puzzle = Puzzle(maze)
    state = puzzle.start
    for cell in maze.route[1:]:
        (state,) = [other for other in puzzle.neighbours(state) if other[0] == cell]
    assert puzzle.is_won(state) and maze.par == puzzle.fewest_moves() <= 50
    assert maze.link.endswith(f"#v=3&pack={number}&par={maze.par}")


def test_opening_a_level_searches_for_nothing(monkeypatch):
    monkeypatch.delattr(stored_course, "best_route")
    assert all(solved(number)[1] for number in NUMBERS)


def test_each_pack_keeps_to_its_rules_and_fits_a_phone():
    assert len(packs.PACKS) * packs.PACK_LENGTH == NUMBERS[-1]
    levels = [packs.pack_level(number) for number in NUMBERS]
    assert [[name for name, _ in level.rules()] for level in levels] == (
        [["minotaur"]] * 10 + [["ice"]] * 10 + [["gems", "minotaur"]] * 5 + [["gems", "ice"]] * 5
    )
    assert all(max(level.size) <= 11 for level in levels)


def test_a_tiny_level_teaches_each_rule_and_the_rest_fool_the_naive_player():
    for number in NUMBERS:
        grid, route = solved(number)
        is_lesson = number in TEACHING
        assert insight.fools_naive_player(grid, len(route) - 1) != is_lesson
        assert not is_lesson or (grid.size <= 16 and packs.introduction(number).count(".") == 1)


def test_the_minotaur_must_be_trapped_more_often_as_his_pack_goes_on():
    traps = [insight.ideas(*solved(number)).traps for number in range(41, 51)]
    assert traps == sorted(traps) and traps[-1] >= 4


def test_the_measures_of_a_level_that_is_won_by_waiting():
    grid, route = insight.solved(decode_written("3x3 6ec1792b8 6 8 minotaur=1 .RR", ("", "")))
    found = insight.ideas(grid, route)
    assert route == [6, 6, 7, 8]
    assert (found.par, found.detour, found.waits, found.away) == (3, 1, 1, 0)
    assert insight.naive_moves(grid) == 3


def test_a_changed_copy_does_not_keep_the_stored_route():
    level = packs.pack_level(41)
    grid = level.drawn.copy()
    grid.set_pieces("minotaur", [])
    assert len(insight.solved(level.but(drawn=grid))[1]) < len(level.known_route)


def test_they_come_from_the_generators_and_never_change():
    lines = {encode_link(packs.pack_level(n)): encode_written(*solved(n)) for n in NUMBERS}
    assert lines == json.loads((FIXTURES / "insight_packs.json").read_text("utf-8"))
    assert list(lines.values()) == [insight_packs.chosen_line(number) for number in NUMBERS]
