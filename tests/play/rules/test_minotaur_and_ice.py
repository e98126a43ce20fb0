"""The Minotaur and ice, against a search that shares no code with them."""

import json
import random
import statistics

import pytest

import game
from game.formats.links.run_code import RunWriter, decode_run
from game.maze.steps import run_to_end
from game.play.rules.rule import WAIT
from game.play.rules.state_search import general_route
from game.play.runs.mistakes import explain
from game.play.runs.run import Moves, Run, replay
from game.play.text import spoken_text
from tests.support.plain_puzzle_search import EXAMPLE, Puzzle, random_puzzle

RULES = ["minotaur", "ice"]


def test_waiting_traps_him_and_going_at_once_loses():
    maze = game.loads(json.dumps(EXAMPLE))
    assert (maze.minotaur, maze.ice, maze.par) == ((1, 0), 0, 3)
    assert maze.route == [(0, 2), (0, 2), (1, 2), (2, 2)]
    run = Run(maze._course)
    assert not run.step(0, 0), "a bump is no move"
    assert run.step(1, 0) and run.lost and not run.step(1, 0)
    assert spoken_text.events(run, 1) == [("The Minotaur caught you.", "caught")]
    run.take_back(0)
    run.step(WAIT, 0)
    assert (
        spoken_text.events(run, 1)[0][0] == "The Minotaur went left, then down. He is stuck, 1 up."
    )


def test_a_ghost_that_would_be_caught_is_refused():
    course, moves = game.loads(json.dumps(EXAMPLE))._course, Moves()
    for side in (1, 1):
        moves.add(side, 0)
    with pytest.raises(game.MazeError, match="move 2 comes after the level was lost"):
        run_to_end(replay(course, run_to_end(decode_run(RunWriter(moves, 3).text())), True))


@pytest.mark.parametrize("rule", RULES)
def test_par_hints_and_mistakes_are_exact_on_any_drawn_maze_from_any_state(rule):
    outcomes = set()
    for seed in range(250):
        maze, chance = random_puzzle(seed, rule), random.Random(seed)
        puzzle, machine = Puzzle(maze), maze._course.machine
        assert maze.par == puzzle.fewest_moves()
        assert len(run_to_end(general_route(machine, machine.start))) == len(maze.route or ())
        assert game.loads(maze.link) == game.loads(maze.to_json()) == maze
        if not maze.par:
            continue
        run, states = Run(maze._course), [puzzle.start]
        for _ in range(seed % 6):
            ways = [(0, -1), (1, 0), (0, 1), (-1, 0), None]
            move = chance.randrange(5)
            if run.step(WAIT if move == 4 else move, 0):
                states.append(puzzle.after(states[-1], ways[move]))
                assert run.lost == (states[-1] is None)
        left = [state and puzzle.fewest_moves(state) for state in states]
        hint = run_to_end(run.way_out(1000))
        assert len(hint) == (0 if left[-1] is None else left[-1] + 1)
        assert run_to_end(run.last_winnable()) == len(left) - left.count(None) - 1
        outcomes.add(bool(hint))
        for cell in hint[1:]:
            assert run.step(machine.move_to(run.state, cell), 0)
        if hint:
            costs = [mistake.cost for mistake in run_to_end(explain(run))]
            assert run.won and sum(costs) == len(run.moves) - run.par and min(costs, default=1) > 0
    assert outcomes == {True, False}


def test_a_generated_minotaur_forces_a_long_detour():
    mazes = [game.generate(seed, minotaur=1) for seed in range(60)]
    assert {(maze.width, maze.height) for maze in mazes} == {(8, 8)}
    assert all(maze.par == Puzzle(maze).fewest_moves() for maze in mazes)
    assert sum(maze.par >= Puzzle(maze, False).fewest_moves() + 10 for maze in mazes) >= 57
    assert 20 <= statistics.median(maze.par for maze in mazes) <= 40


def test_generated_ice_takes_many_slides_with_a_choice_at_most_stops():
    mazes = [game.generate(seed, ice=1) for seed in range(60)]
    assert {(maze.width, maze.height) for maze in mazes} == {(11, 11)}
    assert sum(maze.par >= 10 for maze in mazes) >= 57
    # Going back is always possible, so a real choice takes three ways.
    ways = [int(maze.to_numpy()[y, x]).bit_count() for maze in mazes for x, y in maze.route[1:-1]]
    assert sum(count > 2 for count in ways) > len(ways) / 2


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(
    "options",
    [{"gems": 3}, {"outline": "heart", "size": (11, 10)}, {"size": 3}, {"size": (6, 4), "gems": 8}]
    + [{"algo": "wilson", "braid": 0.5, "size": 6}],
    ids=str,
)
def test_every_generated_level_can_be_won(rule, options):
    for seed in range(4):
        maze = game.generate(seed, **{rule: 1}, **options)
        assert maze.par and maze.par == Puzzle(maze).fewest_moves()
        assert len(maze.gems) == options.get("gems", 0) and maze.link.startswith("#v=3&")
        assert not {maze.start, *maze.exits} & {*maze.gems, *maze.holes}


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"grid": "hex"}, "does not combine with the grid 'hex'"),
        ({"weave": 1}, "does not combine with 'weave'"),
        ({"hammer": 1}, "does not combine with 'hammer'"),
        ({"fog": True}, "does not combine with 'fog'"),
        ({"start": (1, 1)}, "does not combine with 'start'"),
        ({"minotaur": 1, "ice": 1}, "does not combine with 'ice'"),
        ({"size": 51}, "2,601 cells are too many: the limit for"),
        ({"size": 13, "gems": 8}, "with 8 gems is"),
    ],
    ids=str,
)
def test_other_mixes_and_large_sizes_are_refused_by_name(rule, options, cause):
    with pytest.raises(game.MazeError, match=cause):
        game.generate("a", **{rule: 1} | options)
