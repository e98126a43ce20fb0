"""A game in progress, and steering, with no browser."""

import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import game
from game.formats.links.run_code import RunWriter, decode_run, tries_in
from game.formats.saved_undo import decode_history, encode_history
from game.maze.cells import SIDES
from game.maze.grid import Grid
from game.maze.shapes import make_shape
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level
from game.play.modes.daily_maze import daily_level
from game.play.runs import game as events
from game.play.runs.fog import Fog
from game.play.runs.game import DASH, SLIDE, Game
from game.play.runs.run import Run, replay
from game.play.runs.steering import meant
from game.play.text import spoken_text
from tests.support.rule_levels import gap_of, gems_left, has_hammer

UP, RIGHT, DOWN, LEFT = HEADINGS = (0, 90, 180, 270)
SHAPES = [("square", (4, 4)), ("hex", (5, 5)), ("triangle", (7, 4)), ("circle", (15, 15))]
levels = st.builds(
    lambda seed, shape, **rules: Level(str(seed), **shape, **rules),
    st.integers(0, 10**6),
    st.sampled_from(
        [{"grid": "circle", "size": (5, 5)}, {"size": (8, 8), "weave": 100}]
        + [{"grid": grid, "size": (7, 6)} for grid in ("square", "hex", "triangle")]
    ),
    gems=st.integers(0, 3),
    hammer=st.integers(0, 1),
    rivals=st.sampled_from([0, 3]),
)


class Watched(Game):
    def __init__(self, level):
        self.time, self.told = 0, []
        run = Run(run_to_end(build(level)))
        super().__init__(run, lambda: self.time, lambda event, _: self.told.append(event))

    def spell(self, name):
        """Press what a side is called: its first key, and its second only if asked."""
        keys = [90 * spoken_text.KEYS.index(key) for key in name.split("-")]
        self.steer(keys[0])
        if self.question:
            self.steer(keys[1])


def field(name, size, cell, open_sides=None, hammer=False):
    """A game at a cell with the given sides open, or with no inner wall anywhere."""
    grid = Grid(make_shape(name, size))
    grid.start, grid.exits = cell, [grid.size - 1 if cell != grid.size - 1 else 0]
    grid.cells = grid.unwalled()
    grid.set_pieces("hammer", [()] * hammer)
    playing = Watched(Level("", drawn=grid))
    if open_sides is not None:
        grid.cells[cell] = sum(1 << side for side in open_sides)
    return playing


def stand(playing, cell, before=None):
    """Put the player on a cell, as if they had come from `before`, or else from no neighbour."""
    playing.run.take_back(0)
    playing.run.walk[0] = cell if before is None else before
    playing.run.cell, playing.question = cell, []


def drawn(text, gems=(), hammer=0):
    grid = game.loads(text)._grid.copy()
    grid.set_pieces("gems", [(cell,) for cell in gems])
    grid.set_pieces("hammer", [()] * hammer)
    return Watched(Level("", drawn=grid))


COMB = "start 0,0\nexit 4,1\n0,0 4,0\n2,0 2,1\n4,0 4,1\n0,1 1,1"


@pytest.mark.parametrize(("name", "size"), SHAPES)
def test_arrows_reach_every_passage_and_never_take_one_that_lies_another_way(name, size):
    playing = field(name, size, 0)
    run, shape, grid = playing.run, playing.run.shape, playing.course.level.drawn
    run.machine._exits = set()
    for cell, inner in enumerate(shape.unwalled()):
        names = [spoken_text.side_name(shape, cell, side) for side in SIDES[inner]]
        assert len(set(names)) == len(names)
        for mask in {inner & mask for mask in range(64)}:
            grid.cells[cell] = mask
            for side in SIDES[mask]:
                stand(playing, cell)
                playing.spell(spoken_text.side_name(shape, cell, side))
                assert run.cell == shape.beside(cell, side), (cell, mask, side)
            for heading in HEADINGS:
                stand(playing, cell)
                playing.steer(heading)
                (x, y), (to_x, to_y) = shape.centre(cell), shape.centre(run.cell)
                along = math.sin(math.radians(heading)) * (to_x - x)
                along -= math.cos(math.radians(heading)) * (to_y - y)
                would_bump = not set(meant(shape, cell, heading, True)) & set(SIDES[mask])
                least = math.cos(math.radians(65)) if would_bump else 0.55
                assert along >= least * math.dist((x, y), (to_x, to_y))
            playing.question = []


@pytest.mark.parametrize(("name", "size"), SHAPES)
def test_the_pad_and_a_true_swipe_reach_every_passage(name, size):
    playing = field(name, size, 0)
    run, shape = playing.run, playing.run.shape
    run.machine._exits, keyed = set(), len(shape.compass) == 4
    for cell, inner in enumerate(shape.unwalled()):
        reached = set()
        for heading in HEADINGS if keyed else range(0, 360, 45):
            stand(playing, cell)
            playing.steer(heading, keyed=keyed)
            reached |= {shape.beside(cell, side) for _, side in playing.question} | {run.cell}
        assert reached >= set(shape.reach(cell, inner))
        for side in SIDES[inner]:
            run.cell, playing.question = cell, []
            playing.steer(shape.heading(cell, side), keyed=False)
            assert run.cell == shape.beside(cell, side)


@pytest.mark.parametrize(("name", "size"), [*SHAPES[:3], ("circle", (6, 6))])
def test_the_announced_keys_and_the_marks_take_their_passages_from_any_way_in(name, size):
    playing = field(name, size, 0)
    run, shape, grid = playing.run, playing.run.shape, playing.course.level.drawn
    run.machine._exits = set()
    for cell, inner in enumerate(shape.unwalled()):
        for mask in {inner & mask for mask in range(64)}:
            grid.cells[cell] = mask
            for before in shape.reach(cell, mask):
                stand(playing, cell, before)
                if not playing.sharp_turn:
                    continue
                assert name != "square"
                for arrow, side in playing.sharp_turn:
                    assert playing.passages(arrow) == [side]
                names = spoken_text.surroundings(run).partition("Open: ")[2][:-1].split(", ")
                assert len(set(names)) == len(SIDES[mask])
                for keys, target in zip(names, shape.reach(cell, mask)):
                    stand(playing, cell, before)
                    playing.spell(keys)
                    assert run.cell == target, (cell, mask, before, keys)


def at_a_sharp_turn(hammer=False):
    """A game on hexagons that came down from the up-left, and can go on only to the up-right."""
    playing = field("hex", (5, 5), 6, hammer=hammer)
    playing.course.level.drawn.cells[12] = 1 << 0 | 1 << 5
    assert playing.go_to(12)
    return playing


def test_at_a_sharp_turn_the_shared_arrow_leads_on_and_another_leads_back():
    playing = at_a_sharp_turn()
    assert playing.sharp_turn == [(UP, 0), (LEFT, 5)]
    assert spoken_text.surroundings(playing.run) == "Open: up-right, left-up."
    assert spoken_text.directions(playing.run, [12, 6]) == "left-up"
    playing.steer(UP)
    assert playing.run.cell == 7 and events.ASKED not in playing.told


@pytest.mark.parametrize("keys", [(UP, LEFT), (LEFT, UP)])
def test_two_keys_at_once_go_back_from_a_sharp_turn(keys):
    playing = at_a_sharp_turn()
    playing.steer(keys[0])
    assert playing.blend(*keys, True) and list(playing.run.walk) == [6, 12, 6]


def test_the_game_knows_whether_its_player_uses_arrows_and_so_needs_their_marks():
    playing = field("hex", (5, 5), 12)
    playing.steer(RIGHT)
    assert playing.uses_arrows
    assert playing.blend(RIGHT, UP, True) and playing.uses_arrows
    assert playing.go_to(12) and not playing.uses_arrows
    playing.steer(LEFT)
    playing.steer(RIGHT, SLIDE, keyed=False)
    assert not playing.uses_arrows


def test_a_sharp_turn_asks_while_the_hammer_could_break_a_wall():
    playing = at_a_sharp_turn(hammer=True)
    assert spoken_text.surroundings(playing.run) == "Open: up-right, up-left."
    playing.steer(UP)
    assert playing.question and not playing.sharp_turn


def test_only_a_new_press_of_an_arrow_reaches_wide():
    playing = field("hex", (5, 5), 12, (0,))
    playing.hold(RIGHT)
    playing.steer(RIGHT, keyed=False)
    assert playing.told == [events.BUMPED]
    playing.steer(RIGHT)
    assert list(playing.run.moves.sides) == [0]


def test_a_press_that_fits_two_passages_waits_and_the_opposite_key_calls_it_off():
    playing = field("hex", (5, 5), 12)
    assert not playing.steer(UP) and not playing.steer(UP) and not playing.hold(UP)
    assert (len(playing.run.moves), playing.told) == (0, [events.ASKED] * 2)
    assert playing.question == [(LEFT, 5), (RIGHT, 0)]
    playing.steer(DOWN)
    assert not playing.steer(LEFT), "an answer that is held must not run on sideways"
    assert playing.run.shape.point(playing.run.cell) == (1, 3)


@pytest.mark.parametrize("open_sides", [range(6), (0,), (0, 1)])
@pytest.mark.parametrize("keys", [(UP, RIGHT), (RIGHT, UP)])
def test_two_keys_at_once_are_one_diagonal_step(keys, open_sides):
    playing = field("hex", (5, 5), 12, open_sides)
    playing.steer(keys[0])
    assert playing.blend(*keys, len(playing.run.moves) > 0)
    assert list(playing.run.moves.sides) == [0]
    assert not field("square", (4, 4), 5).blend(*keys, False)


@given(levels)
def test_following_the_spoken_hints_wins_at_par(level):
    playing = Watched(level)
    while not playing.run.won:
        for step in spoken_text.directions(playing.run, run_to_end(playing.assist())).split(", "):
            if step.startswith("hammer "):
                playing.act("hammer")
            playing.spell(step.removeprefix("hammer "))
    assert playing.run.score == 100


inputs = st.one_of(
    st.tuples(st.just("steer"), st.sampled_from(HEADINGS), st.sampled_from([0, 0, SLIDE, DASH])),
    st.tuples(st.just("hold"), st.sampled_from(HEADINGS)),
    st.tuples(st.just("go_to"), st.integers(0, 41), st.booleans()),
    st.sampled_from([("undo",), ("act", "hammer"), ("act", "hammer"), ("restart",)]),
)


@given(levels, st.lists(inputs, min_size=20, max_size=80))
def test_whatever_is_done_the_run_is_what_its_saved_moves_replay_to(level, script):
    playing = Watched(level)
    for name, *values in script:
        playing.time += 130
        getattr(playing, name)(*values)
    run, code = playing.run, RunWriter(playing.run.moves, level.version).text()
    again = run_to_end(replay(run.course, run_to_end(decode_run(code)), run.won))
    assert (again.walk, again.parts) == (run.walk, run.parts)
    assert again.moves.times == run.moves.times
    assert tries_in(code) == (run.moves.tries if level.version == 2 else 0)


def test_in_fog_undo_takes_back_one_whole_input_and_never_two():
    playing = Watched(drawn(COMB, gems=[7]).course.level.but(fog=True))
    assert not playing.undo()
    playing.steer(RIGHT)
    playing.hold(RIGHT)
    playing.steer(DOWN)
    assert (gems_left(playing.run), playing.undo()) == ([], True)
    assert (gems_left(playing.run), len(playing.run.moves), playing.undo()) == ([7], 2, False)
    playing.steer(LEFT)
    playing.hold(LEFT)
    assert playing.undo() and playing.run.cell == 2


def test_only_a_readied_hammer_and_a_fresh_press_break_an_inner_wall():
    playing = drawn(COMB, hammer=1)
    playing.steer(DOWN)
    playing.go_to(5)
    playing.act("hammer")
    playing.steer(UP)
    playing.hold(DOWN)
    assert (len(playing.run.moves), bool(playing.armed)) == (0, True)
    playing.steer(RIGHT)
    playing.steer(DOWN, DASH)
    assert (gap_of(playing.run), playing.run.cell, bool(playing.armed)) == ((1, 6), 6, False)
    assert playing.undo() and has_hammer(playing.run) and not playing.armed
    playing.act("hammer")
    playing.go_to(6)
    playing.act("hammer")
    playing.steer(RIGHT)
    playing.steer(UP)
    assert list(playing.run.walk) == [0, 1, 6, 1], "the gap stays, and there is no second one"


def test_an_exit_is_plain_floor_until_the_last_gem_and_a_dash_stops_at_both():
    playing = drawn("start 0,0\nexit 2,0\n0,0 5,0\n0,1 1,1", gems=[4])
    stops = []
    for heading in (RIGHT, RIGHT, LEFT):
        assert not playing.run.won
        playing.steer(heading, DASH)
        stops.append(playing.run.cell)
    assert (stops, playing.run.score) == ([2, 4, 2], 100)


def test_a_restart_counts_a_try_and_can_be_undone():
    playing = Watched(daily_level("2026-12-21"))
    playing.restart()
    assert playing.run.moves.tries == 1
    playing.go_to(list(playing.course.route())[1])
    playing.time = 5000
    run_to_end(playing.assist())
    playing.restart()
    assert (playing.run.moves.tries, playing.run.moves.assisted) == (2, True)
    assert playing.undo() and (len(playing.run.moves), playing.clock.read()) == (1, 500)


def test_three_stars_need_par_exactly_except_on_version_1_levels():
    for options, stars in (({}, 3), ({"cuts": "even"}, 2)):
        playing = Watched(Level("stars", (40, 40), **options))
        route = list(playing.course.route())
        for cell in route[1:2] + route:
            playing.go_to(cell)
        assert playing.run.score >= 95 and playing.run.stars() == stars


@pytest.mark.parametrize(
    ("name", "size", "cell", "seen"),
    [("hex", (5, 5), 12, 13), ("triangle", (7, 4), 10, 8), ("circle", (4, 4), 19, 26)],
)
def test_fog_sees_along_each_shapes_own_straight_lines(name, size, cell, seen):
    run = field(name, size, cell).run
    assert len(Fog(run.shape).look(run.course, cell)) == seen


@pytest.mark.parametrize("open_sides", [(), (1,), (3,)])
@pytest.mark.parametrize("keys", [(RIGHT, DOWN), (DOWN, RIGHT)])
def test_two_keys_at_once_break_the_slanting_wall(keys, open_sides):
    playing = field("hex", (5, 5), 12, open_sides, hammer=True)
    playing.act("hammer")
    playing.steer(keys[0])
    assert playing.blend(*keys, len(playing.run.moves) > 0)
    assert list(playing.run.moves.sides) == [2] and gap_of(playing.run) == (12, 17)


def test_undo_takes_back_a_step_and_then_the_restart_before_it():
    playing = drawn(COMB)
    for heading in (RIGHT, RIGHT, DOWN):
        playing.steer(heading)
    for _ in range(2):
        playing.restart()
        playing.restart()
        playing.steer(RIGHT)
    assert [playing.undo() and len(playing.run.moves) for _ in range(6)] == [0, 1, 0, 3, 2, False]
    playing.restart()
    assert playing.undo() and not playing.undo(), "a restart gives no second undo"


@given(levels, st.lists(inputs, min_size=5, max_size=40))
def test_a_saved_history_undoes_what_the_game_itself_would(level, script):
    playing = Watched(level)
    for name, *values in script:
        getattr(playing, name)(*values)
    run = run_to_end(replay(playing.course, playing.run.moves, playing.run.won))
    data = json.loads(json.dumps(encode_history(playing.history, playing.run)))
    resumed = Game(run, int, max, history=run_to_end(decode_history(data, run)))
    while playing.undo():
        assert resumed.undo() and resumed.run.walk == playing.run.walk
        assert resumed.run.moves.tries == playing.run.moves.tries
    assert not resumed.undo()


@pytest.mark.parametrize("data", [None, {}, [], [0, 5], [0, -1], [0, "0"], [0, ["x", 0, False]]])
def test_a_damaged_history_is_dropped(data):
    assert run_to_end(decode_history(data, drawn(COMB).run)).steps == []


def test_with_a_rule_undo_goes_back_to_the_start_and_that_is_one_new_try():
    playing = drawn(COMB, gems=[7])
    for heading in (RIGHT, LEFT) * 10:
        playing.steer(heading)
    tries = [playing.undo() and playing.run.moves.tries for _ in range(21)]
    assert tries == [1] + [2] * 19 + [False] and not len(playing.run.moves)


def test_a_restart_straight_after_going_back_is_the_same_new_try():
    playing = drawn(COMB, gems=[7])
    for heading in (RIGHT, LEFT, RIGHT):
        playing.steer(heading)
    assert playing.undo() and playing.undo()
    playing.restart()
    assert playing.run.moves.tries == 2
    assert playing.undo() and playing.undo() and playing.run.moves.tries == 2


def test_a_puzzle_with_no_saved_history_is_undone_a_move_at_a_time():
    playing = drawn(COMB, gems=[7])
    playing.steer(RIGHT)
    playing.hold(RIGHT)
    resumed = Game(playing.run, int, max)
    assert [resumed.undo() and len(resumed.run.moves) for _ in range(3)] == [1, 0, False]


@given(levels, st.lists(st.tuples(st.sampled_from(HEADINGS), st.booleans()), max_size=40))
def test_two_keys_at_once_never_count_as_a_try(level, presses):
    playing = Watched(level)
    for heading, slipped in presses:
        before = len(playing.run.moves)
        playing.steer(heading)
        playing.blend(heading, (heading + 90) % 360, len(playing.run.moves) > before)
        if slipped and len(playing.run.moves) > before:
            playing.undo()
    assert playing.run.moves.tries == 1
