import warnings

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import game
from game.formats.links.address import decode_address
from game.formats.links.checked_base64 import ALPHABET, seal
from game.formats.links.link import decode_level, encode_link
from game.formats.links.maze_code import decode_maze
from game.formats.links.run_code import RunWriter, decode_run
from game.maze.limits import LIBRARY, PAGE
from game.maze.steps import run_to_end
from game.play.levels.level import Level
from game.play.runs.run import Moves
from tests.support.mazes import drawings, random_drawing, seeds
from tests.support.sample_links import EDITED, HELLO, REFUSED, SAME


@pytest.mark.parametrize("link", SAME)
def test_forms_that_open_the_same_level(link):
    with warnings.catch_warnings(action="error"):
        assert game.loads(link).link == game.loads("https://example.org/a/" + link).link == HELLO


@pytest.mark.parametrize("link", EDITED)
def test_an_edited_link_opens_with_a_notice(link):
    with pytest.warns(UserWarning, match="edited or cut short"):
        assert game.loads(link).link == HELLO


@pytest.mark.parametrize(("link", "cause"), REFUSED.items())
def test_refused_forms(link, cause):
    with pytest.raises(game.MazeError, match=cause):
        game.loads(link)


def test_punctuation_after_a_bare_key_is_ignored():
    assert decode_address("#daily).") == {"daily": ""}


def test_seeds_are_trimmed_normalised_and_case_sensitive():
    assert game.generate(" cafe\u0301\n").link == game.generate("café").link
    assert game.generate("Café") != game.generate("café")
    assert game.generate("🙂" * 64).seed == "🙂" * 64
    assert game.loads("#seed=c++ 100%").seed == "c++ 100%"


@given(seeds, st.sampled_from(game.GENERATORS), st.integers(0, 100), st.booleans(), st.booleans())
def test_levels_round_trip(seed, algo, braid, fog, own_ends):
    ends = {"start": (1, 1), "exits": [(0, 0), (2, 3)]} if own_ends else {"farthest": True}
    level = Level(seed, (7, 5), algo=algo, braid=braid, fog=fog, **ends)
    link = encode_link(level, 12)
    assert (
        link.isascii()
        and link.startswith("#v=2&" if algo in game.GENERATORS[12:] else "#v=1&")
        and link.endswith("&par=12")
    )
    assert decode_level(decode_address(link), PAGE) == level


@given(drawings)
def test_drawn_mazes_round_trip(maze):
    assert game.loads(maze.link) == maze


@pytest.mark.parametrize(("holes", "exits"), [(0, 1), (0.1, 4), (0.5, 20), (0, 400), (0.1, 100)])
def test_a_30x30_maze_takes_under_600_characters(holes, exits):
    assert len(random_drawing(1, (30, 30), 0.6, holes, exits).link) < 600


def test_a_drawn_maze_that_is_cut_short_or_mistyped_is_refused():
    code = decode_address(random_drawing(2, (8, 8), 0.7).link)["maze"]
    for place in range(len(code)):
        typo = code[:place] + ("A" if code[place] != "A" else "B") + code[place + 1 :]
        for damaged in (code[:place], typo):
            with pytest.raises(game.MazeError, match="cut short"):
                decode_maze(damaged, PAGE)


@given(st.lists(st.tuples(st.integers(0, 3), st.integers(0, 10**6))), st.booleans())
def test_runs_round_trip(steps, assisted):
    moves = Moves(assisted)
    for direction, wait in steps:
        moves.add(direction, moves.time + wait)
    back = run_to_end(decode_run(RunWriter(moves, 1).text()))
    assert (back.sides, back.times, back.assisted) == (moves.sides, moves.times, assisted)


def test_500_moves_take_under_2000_characters_even_at_a_minute_each():
    moves = Moves()
    for number in range(500):
        moves.add(number % 4, 6000 * number)
    level = Level("", drawn=random_drawing(1, (30, 30), 0.7)._grid)
    assert len(encode_link(level, 58, after=[("run", RunWriter(moves, 1).text())])) < 2000


@settings(max_examples=400)
@given(
    st.sampled_from([*SAME, *REFUSED]), st.integers(0, 60), st.integers(0, 3), st.text(max_size=4)
)
def test_a_mutated_link_gives_a_level_or_a_clear_error(link, place, cut, extra):
    try:
        fields = decode_address(link[:place] + extra + link[place + cut :])
        level = decode_level(fields, PAGE, "seed", "2026-01-01")
        assert decode_level(decode_address(encode_link(level)), PAGE) == level
    except game.MazeError as error:
        assert len(str(error).splitlines()) == 1


@settings(max_examples=300)
@given(
    st.sampled_from([b"", b"ACAC", b"ADAB", b"fQfQ"]),
    st.lists(st.sampled_from(ALPHABET), max_size=8),
)
def test_nonsense_with_a_valid_check_gives_a_value_or_a_clear_error(head, letters):
    code = seal(head + bytes(letters))
    for decode in (lambda: decode_maze(code, LIBRARY), lambda: run_to_end(decode_run(code))):
        try:
            assert decode() is not None
        except game.MazeError as error:
            assert str(error).endswith(".")
