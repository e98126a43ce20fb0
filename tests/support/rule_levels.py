"""Levels with rules, and ways to walk them."""

from itertools import pairwise

from hypothesis import strategies as st

from game.maze.generators import ANYWHERE, GENERATORS
from game.maze.grid import Grid
from game.maze.shapes import make_shape
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.levels.level import Level


def grid_of(level):
    return run_to_end(run_to_end(build(level)).grid())


def _any_shape(draw, side):
    grid = draw(st.sampled_from(["square", "square", "hex", "triangle", "circle"]))
    if grid == "circle":
        return make_shape(grid, (draw(st.integers(2, side // 2 + 1)),) * 2)
    least = 3 if grid == "triangle" else 2
    return make_shape(grid, (draw(st.integers(least, side)), draw(st.integers(2, side))))


@st.composite
def ruled_levels(draw, side=6):
    """Any mix of rules, shape, generator, braiding and exits."""
    shape = _any_shape(draw, side)
    weave = draw(st.sampled_from([0, 100])) if shape.plain else 0
    cells = st.integers(0, shape.size - 1)
    ends = draw(st.just([]) | st.lists(cells, min_size=2, max_size=4, unique=True))
    return Level(
        str(draw(st.integers(0, 10**6))),
        shape.dimensions,
        grid=shape.name,
        weave=weave,
        algo=draw(st.sampled_from(GENERATORS.names if shape.plain and not weave else ANYWHERE)),
        braid=draw(st.sampled_from([0, 0, 40, 100])),
        start=shape.point(ends[0]) if ends else None,
        exits=shape.points(ends[1:]),
        rivals=draw(st.sampled_from([0, 1, 5])),
        gems=draw(st.integers(0, min(4, shape.size - max(2, len(ends))))),
        hammer=draw(st.integers(0, 1)),
    )


@st.composite
def drawn_levels(draw):
    """They may have holes, and parts that only the hammer opens, or that nothing does."""
    grid, chance = Grid(_any_shape(draw, 5)), draw(st.randoms(use_true_random=True))
    cells = chance.sample(range(grid.size), grid.size)
    grid.start, grid.exits = cells.pop(), [cells.pop() for _ in range(chance.randint(1, 2))]
    grid.set_pieces("gems", [(cell,) for cell in cells[: chance.randint(0, 4)]])
    grid.holes = {cell for cell in cells[4:] if chance.random() < 0.1}
    grid.set_pieces("hammer", [()] * (chance.random() < 0.7))
    openness = chance.choice([0.4, 0.6, 0.8])
    for a, b in list(grid.inner_walls()):
        if chance.random() < openness:
            grid.join(a, b)
    return Level("", drawn=grid)


def sketch(size, corridors, start=0, goal=None, gems=(), hammer=0):
    """A drawn level on squares, from lists of cell numbers. The exit is `goal`, or the last."""
    grid = Grid(make_shape("square", size))
    grid.start, grid.exits = start, [grid.size - 1 if goal is None else goal]
    grid.set_pieces("gems", [(cell,) for cell in gems])
    grid.set_pieces("hammer", [()] * hammer)
    for corridor in corridors:
        for a, b in pairwise(corridor):
            grid.join(a, b)
    return Level("", drawn=grid)


def follow(run, cells):
    for a, b in pairwise(cells):
        assert run.cell == a and run.step(run.shape.side_to(a, b), 0, armed=True)
    return run


def wander(run, steps, chance):
    """Try some sides at random, now and then with the hammer."""
    for _ in range(steps):
        run.step(chance.randrange(run.shape.most_sides), 0, armed=chance.random() < 0.15)
    return run


def gems_left(run):
    return run.machine.goals(run.state)


def gap_of(run):
    """The cells on either side of the wall that the run has broken, or None."""
    return next(iter(run.machine.gaps(run.state)), None)


def has_hammer(run):
    return run.machine.can_act(run.state, "hammer")
