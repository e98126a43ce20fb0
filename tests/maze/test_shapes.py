"""What every shape promises about its cells."""

import math
import re

import networkx as nx
import numpy as np
import pytest

from game.formats.pictures.rasterize import _polylines
from game.maze.cells import NOWHERE
from game.maze.errors import MazeError
from game.maze.grid import Grid
from game.maze.shapes import SHAPES, make_shape
from game.maze.shapes.shape import FINE, turn
from game.maze.shapes.weave import Weave

SIZES = [(2, 2), (3, 3), (2, 5), (5, 2), (7, 6), (18, 18)]
FLAT = [
    make_shape(name, size)
    for name in SHAPES.names
    for size in SIZES
    if size[0] == size[1] or not SHAPES.has(name, "rings")
]
ALL = [*FLAT, Weave(8, 7, [(9, 0), (12, 1), (35, 1), (46, 0)])]


def each(shapes):
    return pytest.mark.parametrize("shape", shapes, ids=lambda s: f"{s.name}{s.dimensions}")


def sides_of(shape):
    """Each cell, side and cell beyond it."""
    for cell in range(shape.size):
        for side in range(len(shape.strides(cell))):
            yield cell, side, shape.beside(cell, side)


def wall(shape, cell, side):
    corners = shape.corners(cell)
    return [*corners[side], *corners[(side + 1) % len(corners)]]


def loops(path):
    """The corners of each closed line of a path. An arc counts as straight."""
    found = []
    for letter, text in re.findall(r"([A-Za-z])([^A-Za-z]*)", path):
        numbers = [float(number) for number in text.split()]
        if letter == "M":
            found.append([tuple(numbers)])
        elif letter in "LA":
            found[-1].append(tuple(numbers[-2:]))
        elif letter in "hv":
            x, y = found[-1][-1]
            found[-1].append((x + numbers[0], y) if letter == "h" else (x, y + numbers[0]))
    return found


def area(corners):
    """Positive if they run clockwise."""
    return sum(a * d - b * c for (a, b), (c, d) in zip(corners, corners[1:] + corners[:1])) / 2


@each(ALL)
def test_names_and_numbers_of_cells_agree(shape):
    points = shape.points(range(shape.size))
    assert [shape.cell(point) for point in points] == list(range(shape.size))
    assert [cell for y in range(shape.height) for cell in shape.row(y)] == list(range(shape.size))
    for point in [(-1, 0), (0, shape.height), (len(shape.row(0)), 0)]:
        with pytest.raises(MazeError, match="outside"):
            shape.cell(point)


@each(ALL)
def test_sides_are_mutual(shape):
    for cell, side, other in sides_of(shape):
        assert len(shape.corners(cell)) == len(shape.strides(cell)) <= shape.most_sides
        if other != NOWHERE:
            back = shape.side_to(other, cell)
            assert shape.side_to(cell, other) == side and shape.beside(other, back) == cell
            apart = turn(shape.heading(cell, side), shape.heading(other, back))
            assert apart == pytest.approx(180, abs=0.01)


@each(FLAT)
def test_shared_walls_coincide(shape):
    for cell, side, other in sides_of(shape):
        if other != NOWHERE:
            theirs = wall(shape, other, shape.side_to(other, cell))
            assert wall(shape, cell, side) == pytest.approx(theirs[2:] + theirs[:2])


@each(ALL)
def test_centres_spots_and_tiles_lie_where_the_cell_is(shape):
    for cell in range(shape.size):
        x, y = shape.centre(cell)
        assert shape.cell_at(x, y) == cell
        assert all(
            type(number) is int for number in shape.integer_centre(cell) + shape.lattice(cell)
        )
        assert math.dist([number / FINE for number in shape.integer_centre(cell)], (x, y)) < 0.2
        for corner_x, corner_y in shape.corners(cell):
            assert shape.cell_at(0.2 * x + 0.8 * corner_x, 0.2 * y + 0.8 * corner_y) == cell
            assert -1e-9 < corner_x < shape.extent[0] + 1e-9
            assert -1e-9 < corner_y < shape.extent[1] + 1e-9
    assert shape.cell_at(-0.1, 1) == shape.cell_at(1, shape.extent[1] + 0.1) == NOWHERE
    tiled = [cell for tile in shape.tiles() for cell in shape.tile_cells(tile)]
    assert sorted(tiled) == list(range(shape.size))


@each(ALL)
def test_all_cells_connect_and_span_is_a_lower_bound(shape):
    graph = nx.Graph(Grid(shape, shape.unwalled()).passages())
    assert set(map(frozenset, graph.edges)) == {
        frozenset((cell, other)) for cell, _, other in sides_of(shape) if other != NOWHERE
    }
    for source in range(0, shape.size, 1 + shape.size // 12):
        steps = nx.single_source_shortest_path_length(graph, source)
        assert all(shape.span(source, cell) <= steps[cell] for cell in range(shape.size))


@each(FLAT)
@pytest.mark.parametrize("every", [0, 3, 7])
def test_the_floor_closes_around_just_the_cells(shape, every):
    holes = set(range(1, shape.size, every)) if every else set()
    path = shape.floor_path(holes)
    assert path.count("M") == path.count("z")
    if shape.name != "square":  # whose last side is left to the `z`
        assert all(math.dist(loop[0], loop[-1]) < 0.01 for loop in loops(path))
    cells = [area(shape.corners(cell)) for cell in range(shape.size) if cell not in holes]
    assert min(cells) > 0
    assert sum(map(area, loops(path))) == pytest.approx(sum(cells), rel=1e-3)


@pytest.mark.parametrize("crossings", [[(0, 0)], [(15, 1)], [(9, 0), (10, 1)], [(9, 2)]])
def test_a_crossing_needs_room(crossings):
    with pytest.raises(MazeError, match="crossing at"):
        Weave(8, 7, crossings)


@each(FLAT)
def test_the_joints_of_the_floor_run_along_every_inner_side_and_through_no_centre(shape):
    view = (0, 0, int(shape.extent[0]), int(shape.extent[1]))
    points = []
    for places in _polylines(shape.joints_path(view), 200):
        for a, b in zip(places, places[1:]):
            points += list(np.linspace(a, b, 2 + int(20 * math.dist(a, b))))
    points = np.array(points).reshape(-1, 2)

    def distance(place):
        return np.hypot(*(points - place).T).min(initial=9)

    for cell in range(shape.size):
        assert distance(shape.centre(cell)) > 0.3
        for side, stride in enumerate(shape.strides(cell)):
            assert not stride or distance(shape.middle(cell, side)) < 0.15
