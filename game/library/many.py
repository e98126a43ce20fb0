"""`generate_many`, which builds mazes for many seeds and returns them as numpy arrays."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from game.library.arguments import as_seed, to_python
from game.library.maze import Maze
from game.library.old_pickles import old_level_data
from game.library.options import documents_options, make_level
from game.library.pickling import PickledByPublicName, level_from_data, level_to_data
from game.maze.errors import MazeError
from game.maze.generators.habuc.bulk import Sheet, keys_of
from game.maze.limits import LIBRARY
from game.play.levels.lazy_course import plan_for
from game.play.levels.level import Level
from game.play.levels.seeds import SEED_LENGTH, clean_seed
from game.play.rules.route_details import cells_passed

_ARRAYS = ("cells", "par", "on_route", "start", "exit", "gems")
# One `Sheet` generates about this many cells at once, which still fit in the processor's cache.
SHEET = 1 << 19


def array_names(recipe: Level) -> list[str]:
    """Return the names of the arrays that a batch with these options has."""
    return [*_ARRAYS, *(name for name, _ in recipe.rules() if name in ("minotaur", "ice"))]


@dataclass(frozen=True, eq=False, repr=False)
class Batch(PickledByPublicName):
    """Mazes that differ only in their seed. `batch[i]` is one of them, as a `Maze`."""

    seeds: list[str]
    cells: NDArray[np.uint8]  # (n, height, width), as from `Maze.to_numpy`
    par: NDArray[np.int64]  # (n)
    on_route: NDArray[np.bool_]  # (n, height, width)
    start: NDArray[np.int64]  # (n, 2), as x and y
    exit: NDArray[np.int64]  # (n, 2): where the route ends
    gems: NDArray[np.int64]  # (n, gems, 2)
    _recipe: Level  # the size and the options that the mazes share
    minotaur: NDArray[np.int64] | None = None  # (n, 2), if the mazes have him
    ice: NDArray[np.int64] | None = None  # (n), all 1, if the mazes have it

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_recipe": level_to_data(self._recipe)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        recipe = state["_recipe"]
        data = recipe if isinstance(recipe, dict) else old_level_data(recipe)
        vars(self).update(state, _recipe=level_from_data(data))

    def __len__(self) -> int:
        return len(self.seeds)

    @overload
    def __getitem__(self, index: int) -> Maze: ...
    @overload
    def __getitem__(self, index: slice) -> Batch: ...
    def __getitem__(self, index: int | slice) -> Maze | Batch:
        if not isinstance(index, slice):
            return Maze(self._recipe.but(seed=self.seeds[operator.index(index)]))
        arrays = {name: getattr(self, name)[index] for name in array_names(self._recipe)}
        return Batch(self.seeds[index], **arrays, _recipe=self._recipe)

    def __iter__(self) -> Iterator[Maze]:
        return (self[index] for index in range(len(self)))

    def __repr__(self) -> str:
        return f"<Batch of {len(self):,} mazes: {self._recipe.describe()}>"


@documents_options
def generate_many(
    seeds: Iterable[str | int],
    size: Sequence[int] | str | int | None = None,
    algo: str = "habuc",
    route: str = "normal",
    *,
    threshold: int | None = None,
    invert: bool = False,
    **options: Any,
) -> Batch:
    """Generate a maze on plain square cells for each seed, and return them all as a `Batch`.

    habuc and division build many seeds at once with numpy, and need no search. With any other
    generator, braiding, the farthest ends, an outline or a rule, mazes are built one at a time.
    """
    if isinstance(seeds, (str, bytes)) or not isinstance(to_python(seeds), Iterable):
        raise TypeError("generate_many() takes several seeds, such as range(1000) or ['a', 'b'].")
    recipe = make_level("any", size, threshold, invert, algo=algo, route=route, **options)
    return build_batch(recipe.check(LIBRARY), [_checked_seed(seed) for seed in to_python(seeds)])


def _checked_seed(seed: Any) -> str:
    """Check a seed. `clean_seed` costs as much as a small maze, so ordinary seeds skip it."""
    text = str(seed) if type(seed) is int else seed
    is_ordinary = type(text) is str and text.isascii() and 0 < len(text) <= SEED_LENGTH
    return text if is_ordinary and text == text.strip() else clean_seed(as_seed(seed))


def mazes_per_sheet(recipe: Level) -> int:
    """Return how many mazes with these options are generated at once."""
    return max(1, SHEET // recipe.shape.size) if recipe.on_demand else 1


def build_batch(recipe: Level, seeds: list[str]) -> Batch:
    if recipe.weave or not recipe.shape.plain:
        what = "a weave" if recipe.weave else f"the grid '{recipe.grid}'"
        raise MazeError(f"Mask arrays cannot hold {what}. Make such mazes one by one, or as JSON.")
    count, (width, height) = len(seeds), recipe.size
    rules = dict(recipe.rules())
    batch = Batch(
        seeds,
        np.zeros((count, height, width), np.uint8),
        np.zeros(count, np.int64),
        np.zeros((count, height, width), np.bool_),
        np.zeros((count, 2), np.int64),
        np.zeros((count, 2), np.int64),
        np.zeros((count, rules.get("gems", 0), 2), np.int64),
        recipe,
        np.zeros((count, 2), np.int64) if "minotaur" in rules else None,
        np.ones(count, np.int64) if "ice" in rules else None,
    )
    if recipe.on_demand:
        step = mazes_per_sheet(recipe)
        for first in range(0, count, step):
            _fill_all_at_once(batch[first : first + step], recipe)
    else:
        for index, maze in enumerate(batch):
            _fill_one(batch, index, maze)
    return batch


def _fill_all_at_once(batch: Batch, recipe: Level) -> None:
    """Fill a batch's arrays by dividing the chambers of all its seeds at once."""
    start, exits = recipe.ends()
    sheet = Sheet(plan_for(recipe), keys_of(recipe.algo, batch.seeds))
    batch.cells[:], batch.on_route[:] = sheet.solved(exits)
    on_route = batch.on_route.reshape(len(batch), -1)
    batch.par[:] = on_route.sum(1) - 1
    batch.start[:] = recipe.shape.point(start)
    # The route to the nearest exit passes no other exit, so exactly one exit lies on it.
    batch.exit[:] = np.array(recipe.shape.points(exits))[on_route[:, exits].argmax(1)]


def _fill_one(batch: Batch, index: int, maze: Maze) -> None:
    """Write one finished maze into a batch's arrays."""
    route = np.array(maze.route)
    batch.cells[index], batch.par[index] = maze.to_numpy(), len(route) - 1
    batch.on_route[index].flat[cells_passed(maze._course.machine, list(maze._course.route()))] = (
        True
    )
    batch.start[index], batch.exit[index] = route[0], route[-1]
    batch.gems[index] = np.reshape(maze.gems, (-1, 2))
    if batch.minotaur is not None:
        batch.minotaur[index] = np.array(maze.minotaur)
