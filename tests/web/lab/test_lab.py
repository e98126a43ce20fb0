import re

import networkx as nx
import pytest
from playwright.sync_api import expect

import game
from game.maze.generators import ANYWHERE
from game.maze.shapes import make_shape
from tests.support.canvases import PLAIN_LOOK, locator_of_places, moved_walls, walls_of
from tests.support.mazes import graph_of
from tests.support.sample_links import HELLO

STAGE = "#lab-stage canvas"


@pytest.fixture
def visit(visit):
    """With reduced motion, the lab waits to be started."""
    return lambda link, **options: visit(link, reduced_motion="reduce", **options)


def test_habuc_is_told_step_by_step_and_can_be_played_and_paused(visit):
    player = visit("#lab&seed=hello")
    assert player.link == HELLO.replace("v=1", "v=1&lab=watch")
    for caption in ("Two walls cut a 20x15", "Three doors open", "The route must go top left"):
        player.click("lab-step")
        player.sees("lab-caption", caption)
    for colour in ("lit", "dim", "route"):
        player.shows(colour, STAGE)
    player.page.fill("#lab-speed", "4")
    player.click("lab-run")
    player.sees("lab-caption", re.compile(r"Step \d\d"))
    player.click("lab-run")
    paused = player.text("lab-caption")
    player.page.wait_for_timeout(300)
    assert player.text("lab-caption") == paused and player.text("lab-run") == "Play"
    player.click("lab-skip")
    player.sees("lab-caption", "Par is 57")
    player.click("lab-play")
    assert player.ready().link == HELLO
    player.win()
    player.click("to-lab")
    player.reaches("lab")
    assert "seed=hello" in player.link


def test_every_algorithm_can_be_watched_to_its_end(visit):
    player = visit("#lab&seed=w&size=9x7&braid=0.3")
    for name in game.GENERATORS + game.SOLVERS:
        player.page.select_option("#lab-algorithm", name)
        assert name in player.ready().link and player.text("lab-about").count(".") == 2
        player.click("lab-skip")
        if name in game.GENERATORS:
            player.sees("lab-caption", f"Par is {player.maze.par}.")
        else:
            solution = game.solve(player.maze, name)
            player.sees("lab-caption", f"{solution.visited} cells visited. {solution.moves} moves")


def test_a_race_keeps_its_solvers_in_the_link_and_tells_failures_apart(visit):
    island = game.Draft((5, 5)).open_all().remove_exit((4, 4)).add_exit((2, 2)).maze()
    player = visit(island.link + "&lab=race")
    player.page.uncheck("#race-astar")
    assert player.reload().page.locator(".lane:visible").count() == len(game.SOLVERS) - 1
    player.click("lab-skip")
    player.sees("status-wall-follower", "this method cannot find it")
    player.sees("status-floyd", "4 moves against par 4")
    player.go(game.Draft((3, 3)).maze().link + "&lab=race").click("lab-skip")
    for name in game.SOLVERS:
        player.sees("status-" + name, "There is no route")
    player.go("#lab=race&seed=a&size=50x50&algo=prim&solver=floyd,bfs").click("lab-skip")
    player.sees("status-floyd", "600 graph nodes")
    player.sees("status-bfs", "score 100")
    assert "200" in player.go("#lab&size=201x5").text("error")


def test_the_heat_map_and_floyd_answer_for_picked_cells(visit):
    maze = game.generate("pick", (26, 20), "kruskal", braid=0.5)
    graph, player = graph_of(maze), visit(maze.link + "&lab=heat")
    at = player.locator_of_cells((26, 20), STAGE)
    player.page.mouse.click(*at((7, 5)))
    player.sees("lab-caption", f"is {nx.eccentricity(graph, (7, 5))} steps from 7,5")
    player.shows("heat-far", STAGE)
    player.press("ArrowRight", "ArrowRight", "Enter")
    assert "from=1,0" in player.link
    player.click("tab-floyd")
    player.sees("lab-caption", f"{maze.par} steps")
    for a, b in (((25, 0), (0, 19)), ((3, 3), (4, 3)), ((12, 9), (20, 17))):
        player.page.mouse.click(*at(a))
        player.page.mouse.click(*at(b))
        answer = f"From {a[0]},{a[1]} to {b[0]},{b[1]}: {nx.shortest_path_length(graph, a, b)} step"
        player.sees("lab-caption", answer)
    player.reload().sees("lab-caption", answer)


def test_floyd_in_the_page_on_a_maze_too_large_for_16_bits(visit):
    rows = [((0, y), (189, y)) for y in range(181)]
    turns = [((189 * (1 - y % 2), y), (189 * (1 - y % 2), y + 1)) for y in range(180)]
    snake = game.Draft((190, 181)).add_passages(rows + turns + [((9, 0), (9, 1))]).maze()
    visit(snake.link + "&lab=floyd").sees("lab-caption", f": {snake.par:,} steps")


def test_the_comparison_matches_the_library_and_can_be_cancelled(visit):
    player = visit("#lab=compare&seed=c&size=8x6&count=3")
    player.sees("compare-status", f"Done: {3 * len(game.GENERATORS)} mazes")
    shown = player.page.locator("#comparison tbody tr").all_inner_texts()
    for line, row in zip(shown, game.compare((8, 6), 3, seed="c"), strict=True):
        values = [float(text) for text in line.split("\t")[1:-1]]
        assert values == pytest.approx([row[key] for key in list(row)[1:-1]], abs=0.051)
    assert player.page.locator("#chart .meter").count() == len(game.GENERATORS)
    player.page.fill("#compare-size", "150x150")
    player.click("compare-run")
    player.page.wait_for_selector("#compare-progress")
    player.click("compare-run")
    player.sees("compare-status", "Cancelled")
    assert "size=150x150" in player.link


def test_habuc_splits_every_form_and_ends_on_the_maze_that_is_played(visit):
    player = visit("#lab&seed=forms&algo=eller&rivals=2&gems=2&hammer=1", script=PLAIN_LOOK)
    expect(player.page.locator("#lab-forms svg")).to_have_count(6)
    for form in ("circle", "heart", "weave", "hex", "triangle"):
        player.click("form-" + form)
        assert form in player.ready().link and "algo=habuc" in player.link
        offered = player.page.locator("#lab-algorithm optgroup >> nth=0 >> option")
        assert offered.count() == len(ANYWHERE)
        for caption in ("Walls cut a chamber", "open", "Step 4"):
            player.click("lab-step")
            player.sees("lab-caption", caption)
        player.shows("lit", STAGE)
        player.click("lab-skip")
        player.sees("lab-caption", f"Par is {player.maze.par}.")
        player.shows("gem", STAGE)
        built = walls_of(player, STAGE)
        player.page.select_option("#lab-algorithm", "bfs")
        player.ready().click("lab-skip")
        player.sees("lab-caption", "score 100")
        player.shows("hammer", STAGE)
        assert not moved_walls(built, walls_of(player, STAGE)), form
        player.page.select_option("#lab-algorithm", "habuc")
        player.ready()
    player.click("tab-race")
    player.sees("status-astar", "A* cannot collect gems")
    assert "eller needs whole rows" in player.go("#lab&grid=hex&algo=eller").text("error")


def test_picking_racing_and_comparing_on_a_circle(visit):
    maze = game.generate("round", 6, grid="circle", braid=0.4)
    graph, player = nx.Graph(maze.passages()), visit(maze.link + "&lab=heat", phone=True)
    at = locator_of_places(player, make_shape("circle", (6, 6)), STAGE)
    player.page.touchscreen.tap(*at(maze.centre((7, 3))))
    player.sees("lab-caption", f"is {nx.eccentricity(graph, (7, 3))} steps from 7,3")
    player.click("tab-floyd")
    player.sees("lab-caption", f"{maze.par} steps")
    player.page.focus(STAGE)
    player.press("ArrowDown", "Enter", *["ArrowDown"] * 5, "Enter")
    player.sees("lab-caption", f"From 0,5 to 0,0: {maze.par} steps")
    player.click("tab-race")
    player.ready().click("lab-skip")
    player.sees("status-floyd", "score 100")
    player.go("#lab=compare&seed=c&grid=hex&outline=heart&size=9x9&gems=1&count=1")
    player.sees("compare-status", f"Done: {len(ANYWHERE)} mazes")
    player.sees("lab-about", "Eller")


def test_coloured_cells_have_no_seams(visit):
    field = game.Draft((9, 9), grid="hex").open_all().maze()
    player = visit(field.link + "&lab=heat", script=PLAIN_LOOK)
    player.shows("heat-far", STAGE)
    player.click("tab-watch")
    player.ready().click("lab-skip")
    player.sees("lab-caption", "score 100")
    player.shows("seen", STAGE)
    ys, xs = player.pixels("seen", STAGE)
    width, height = xs.max(), ys.max()
    corner = (xs > 0.6 * width) & (xs < 0.8 * width) & (ys > 0.1 * height) & (ys < 0.2 * height)
    assert corner.sum() > 0.99 * len(set(xs[corner])) * len(set(ys[corner])) > 1000


def test_a_build_watched_across_tiles_leaves_no_stale_wall_or_colour(visit):
    player = visit("#lab")
    for algo in ("division", "bisection", "kruskal"):
        link = f"#lab&seed=tiles&size=34x18&algo={algo}"
        player.go(link + "&solver=bfs").shows("wall", STAGE)
        whole = player.page.locator(STAGE).screenshot()
        player.go(link).click("lab-step", "lab-step", "lab-skip")
        player.until(lambda whole=whole: player.page.locator(STAGE).screenshot() == whole)
