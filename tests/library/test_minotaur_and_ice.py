import io
import json
import pickle

import numpy as np
import pytest
from PIL import Image

import game
from game.cli.main import main
from game.formats.files.export import sketch
from game.formats.links.maze_code import encode_maze
from game.formats.pictures.entrances import opened
from game.formats.pictures.roles import PAPER
from game.library.printing import book
from game.maze.limits import LIBRARY
from game.maze.steps import run_to_end
from game.workshop.solving import attempt
from tests.support.mazes import fingerprint, golden, level_of, minotaur_example, pieces_of
from tests.support.pdf_reading import texts

RULES = pytest.mark.parametrize("rule", ["minotaur", "ice"])


def rink():
    return game.Draft((4, 3)).open_all().set_ice()


@pytest.mark.parametrize("entry", golden("golden-v3.json"), ids=lambda entry: entry["link"][:70])
def test_golden_levels_of_version_3(entry):
    maze = game.loads(entry["link"])
    record = json.loads(maze.to_json())
    assert (record["version"], record["link"]) == (3, entry["link"])
    assert (fingerprint(record), pieces_of(record)) == (entry["maze"], entry["pieces"])
    for copy in (maze.to_json(), maze.to_png(), maze.to_png(solution=True)):
        assert game.loads(copy) == maze
    assert pickle.loads(pickle.dumps(maze)).route == maze.route
    assert pickle.loads(pickle.dumps(game.Draft(maze))).maze() == maze


def test_a_draft_places_the_minotaur_and_freezes_the_floor():
    draft = minotaur_example()
    assert draft.maze().route == [(0, 2), (0, 2), (1, 2), (2, 2)]
    maze = draft.set_minotaur((2, 2)).maze()
    assert (maze.minotaur, maze.exits) == ((2, 2), [(2, 2)])
    assert draft.remove_exit((2, 2)).add_exit((2, 2)).maze() == maze
    assert draft.set_minotaur(None).maze().par == 2
    assert draft.set_ice().maze().route == [(0, 2), (2, 2)]
    assert draft.set_ice(0).maze().ice == 0


@pytest.mark.parametrize(
    "draft, edit, cause",
    [
        (minotaur_example, lambda d: d.set_ice(), "does not combine with 'ice'"),
        (minotaur_example, lambda d: d.set_hammer(), "does not combine with 'hammer'"),
        (rink, lambda d: d.set_minotaur((0, 0)), "does not combine with 'ice'"),
        (lambda: game.Draft(grid="hex"), lambda d: d.set_ice(), "the grid 'hex'"),
        (lambda: game.Draft(game.generate("a", weave=1)), lambda d: d.set_ice(), "'weave'"),
        (lambda: game.Draft((33, 32)), lambda d: d.set_minotaur((0, 0)), "1,024 cells"),
        (lambda: game.Draft((32, 32)).set_minotaur((3, 3)), lambda d: d.add_row(), "1,024 cells"),
        (lambda: game.Draft((32, 32)).set_minotaur((3, 3)), lambda d: d.add_gem((3, 3)), "1 gem"),
    ],
)
def test_a_refused_edit_names_its_cause_and_loses_nothing(draft, edit, cause):
    draft = draft()
    before, history = draft._editor.grid.copy(), len(draft._editor.past)
    with pytest.raises(game.MazeError, match=cause):
        edit(draft)
    assert (draft._editor.grid, len(draft._editor.past)) == (before, history)


def test_files_and_links_with_a_refused_mix_are_refused_by_name():
    maze = minotaur_example().maze()
    grid = maze._grid.copy()
    grid.set_pieces("ice", [()])
    for text in (json.dumps(json.loads(maze.to_json()) | {"ice": 1}), "#maze=" + encode_maze(grid)):
        with pytest.raises(game.MazeError, match="'minotaur' does not combine with 'ice'"):
            game.loads(text)
    with pytest.raises(game.MazeError, match="'ice' is not understood"):
        game.loads(json.dumps({"maze": maze.to_blocks().tolist(), "ice": 1}))


@RULES
def test_what_cannot_hold_a_rule_names_it(rule):
    maze = game.generate("a", gems=1, **{rule: 1})
    refusals = [lambda name=name: game.solve(maze, name) for name in game.SOLVERS[1:]]
    refusals += [lambda form=form: maze.to_text(form) for form in ("text", "blocks", "coordinates")]
    for refused in [*refusals, lambda: game.all_routes(maze)]:
        with pytest.raises(game.MazeError, match="(?i)" + rule):
            refused()


@RULES
@pytest.mark.parametrize("gems", [0, 2])
def test_solving_between_any_two_cells_follows_the_rules_and_can_be_drawn(rule, gems):
    maze = game.generate("ends", (4, 4), gems=gems, **{rule: 1})
    grid = maze._grid
    for start in set(range(16)) - set(grid.piece_cells("minotaur")):
        for goal in range(start % 3, 16, 3):
            solution = game.solve(maze, start=grid.shape.point(start), to=grid.shape.point(goal))
            watched = run_to_end(attempt("bfs", grid, start, [goal], LIBRARY, watched=True).work())
            assert watched.moves == solution.moves
            assert sorted(solution.gems) == (sorted(maze.gems) if solution.route else [])
            assert maze.to_svg(solution)


def test_a_route_cannot_start_on_the_minotaur():
    with pytest.raises(game.MazeError, match="start at 1,0, because of the Minotaur"):
        game.solve(minotaur_example().maze(), start=(1, 0))


def test_a_slide_collects_gems_in_the_order_in_which_it_passes_them():
    draft = game.Draft((4, 2)).add_passage((0, 0), (3, 0)).set_start((3, 0)).add_exit((0, 0))
    maze = draft.add_gem((1, 0)).add_gem((2, 0)).set_ice().maze()
    assert game.solve(maze).gems == [(2, 0), (1, 0)]


def test_walkers_score_nothing_where_a_rule_stops_them():
    for draft in (minotaur_example(), rink()):
        metrics = draft.maze().metrics()
        assert (metrics["wall_follower_score"], metrics["tremaux_score"]) == (0, 0)
    (row,) = game.compare(count=2, algos="habuc", seed="c", minotaur=1)
    assert row["par"] == sum(game.generate(f"c-{n}", minotaur=1).par for n in (1, 2)) / 2


@RULES
def test_batches_and_their_archives_hold_the_rule(rule, tmp_path):
    batch = pickle.loads(pickle.dumps(game.generate_many(["s", "s-2"], **{rule: 1})))
    assert np.array_equal(getattr(batch[1:], rule), [getattr(batch[1], rule)])
    for (x, y), (to_x, to_y) in zip(batch[0].route, batch[0].route[1:]):
        rows, columns = sorted((y, to_y)), sorted((x, to_x))
        assert batch.on_route[0, rows[0] : rows[1] + 1, columns[0] : columns[1] + 1].all()
    path = str(tmp_path / "m.npz")
    assert main(["generate", "--seed", "s", "--" + rule, "--count", "2", "-o", path]) == 0
    with np.load(path) as arrays:
        assert np.array_equal(arrays[rule], getattr(batch, rule))


def test_the_command_suits_the_size_and_spells_out_the_moves(capsysbinary):
    for flag, size in (("--minotaur", b"size=8x8"), ("--ice", b"size=11x11")):
        assert main(["generate", flag, "--format", "link"]) == 0
        assert size in capsysbinary.readouterr().out
    assert main(["solve", minotaur_example().maze().link]) == 0
    assert b"the moves are wait, right 2" in capsysbinary.readouterr().out


def test_pictures_show_ice_slides_and_waits():
    maze = rink().maze()
    assert PAPER["ice"] in maze.to_svg()
    pixel = Image.open(io.BytesIO(maze.to_png())).getpixel((80, 64))
    assert bytes(pixel).hex() == PAPER["ice"][1:]
    assert "".join(sketch(maze._grid, list(maze._course.route()))).count(" . ") == 4
    assert minotaur_example().maze().to_svg(solution=True).count(PAPER["route"]) == 2


def test_the_answer_key_spells_out_the_moves():
    task, key = texts(book(level_of(minotaur_example().maze())))
    assert "two steps" in task and "Moves" not in task
    assert "Moves: wait, right 2." in " ".join(key.split())
    assert opened(rink().maze()._grid) == rink().maze()._grid  # a slide stops at the outer wall


def test_a_long_answer_is_shortened_and_one_that_cannot_fit_is_refused():
    def corridor(rows):
        """Return a level on ice that is one corridor, with a turn after every cell."""
        cells = [
            (x, top + (x + down) % 2)
            for top in range(0, rows, 2)
            for x in (range(49) if top % 4 == 0 else range(48, -1, -1))
            for down in (0, 1)
        ]
        draft = game.Draft((49, rows)).add_passages(zip(cells, cells[1:]))
        draft.remove_exit((48, rows - 1)).add_exit(cells[-1])
        return level_of(draft.set_ice().maze())

    assert "D R U R D" in texts(book(corridor(2), per_page=6))[1]
    with pytest.raises(game.MazeError, match="moves do not fit"):
        book(corridor(40), per_page=6)
