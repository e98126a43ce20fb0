"""The parts of the editor that need no browser: keys, strokes and the sizes of pictures."""

import io

import networkx as nx
import pytest
from PIL import Image

from game.maze.shapes import make_shape
from game.maze.shapes.weave import Weave
from game.play.runs.steering import answers
from game.web.board.cursor import inner_sides, moved
from game.web.editor.picture_sizes import picture_kind, stated_size
from game.web.editor.strokes import Digging, Walling, places_between, wall_at
from tests.support.sample_files import CLEAN

KEYS = (0, 90, 180, 270)
WEAVE = Weave(7, 5, [(8, 0), (18, 1)])
SHAPES = [make_shape(name, (7, 6)) for name in ("square", "hex", "triangle")]
SHAPES += [make_shape("circle", (rings, rings)) for rings in (2, 3, 12)] + [WEAVE]
every_shape = pytest.mark.parametrize("shape", SHAPES, ids=lambda s: f"{s.name}-{s.size}")

needs_avif = pytest.mark.skipif(
    ".avif" not in Image.registered_extensions(), reason="this Pillow cannot write AVIF"
)


def sides_of(shape):
    cells = range(shape.size)
    return [(c, side, c + to) for c in cells for side, to in enumerate(shape.strides(c)) if to]


def dragged(stroke, *places):
    walls = stroke.visit(places[0])
    for a, b in zip(places, places[1:]):
        walls += [wall for place in places_between(a, b) for wall in stroke.visit(place)]
    return walls


@every_shape
def test_arrow_keys_reach_every_cell_and_every_wall(shape):
    presses = [(cell, key) for cell in range(shape.size) for key in KEYS]
    assert nx.is_strongly_connected(nx.DiGraph((c, moved(shape, c, key)) for c, key in presses))
    reached = set()
    for cell, key in presses:
        if sides := inner_sides(shape, cell, key):
            for _, side in answers(shape, cell, sides, key):
                reached.add(frozenset((cell, shape.beside(cell, side))))
    assert reached == {frozenset((a, b)) for a, _, b in sides_of(shape)}


@every_shape
def test_every_wall_can_be_clicked_dug_and_drawn_alone(shape):
    for cell, side, other in sides_of(shape):
        wall = {cell, other}
        (x, y), (to_x, to_y) = shape.middle(cell, side), shape.centre(cell)
        assert set(wall_at(shape, (0.8 * x + 0.2 * to_x, 0.8 * y + 0.2 * to_y))) == wall
        assert dragged(Digging(shape), shape.centre(cell), shape.centre(other)) == [(cell, other)]
        posts = (shape.corners(cell) * 2)[side : side + 2]
        assert [set(found) for found in dragged(Walling(shape), *posts)] == [wall]


@pytest.mark.parametrize("shape", SHAPES[:-1])
def test_a_quick_drag_digs_an_unbroken_passage(shape):
    for first in range(0, shape.size, 5):
        last = (7 * first + 3) % shape.size
        walls = dragged(Digging(shape), shape.centre(first), shape.centre(last))
        assert [first] + [b for _, b in walls] == [a for a, _ in walls] + [last]
        assert all(shape.side_to(a, b) >= 0 for a, b in walls)


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("PNG", {}),
        ("GIF", {}),
        ("BMP", {}),
        pytest.param("AVIF", {}, marks=needs_avif),
        ("JPEG", {"progressive": True, "comment": b"x" * 9000}),
        ("WEBP", {}),
        ("WEBP", {"lossless": True}),
        ("WEBP", {"exif": b"Exif\0\0MM"}),
    ],
)
def test_a_picture_states_its_size_and_a_piece_of_one_raises_nothing(kind, options):
    file = io.BytesIO()
    Image.new("RGB", (301, 70)).save(file, kind, **options)
    data = file.getvalue()
    assert kind in picture_kind(data).upper()
    assert stated_size(lambda at, count: data[at : at + count]) == (301, 70)
    for piece in [data[:length] for length in range(40)]:
        assert min(stated_size(lambda at, count, piece=piece: piece[at : at + count])) >= 0


def test_no_maze_file_passes_for_a_picture():
    assert not any(picture_kind(text.encode()) for text in [*CLEAN.values(), "BMX maze\n" * 9])
