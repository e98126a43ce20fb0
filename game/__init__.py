"""Shortest Path: mazes that know their best route. docs/library.md is the guide.

>>> from game import generate
>>> generate(seed="hello", size=(20, 15)).to_numpy().shape
(15, 20)
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from game.library.arrays import from_numpy
    from game.library.draft import Draft
    from game.library.functions import GENERATORS, SOLVERS, compare, generate, load, loads
    from game.library.many import Batch, generate_many
    from game.library.maze import Maze
    from game.library.solution import Solution
    from game.library.solving import AllRoutes, all_routes, solve
    from game.maze.errors import MazeError

__all__ = [
    "GENERATORS",
    "SOLVERS",
    "AllRoutes",
    "Batch",
    "Draft",
    "Maze",
    "MazeError",
    "Solution",
    "all_routes",
    "compare",
    "from_numpy",
    "generate",
    "generate_many",
    "load",
    "loads",
    "solve",
]


def __getattr__(name: str) -> object:
    # On first use, because the page and the build hook import this package too, without numpy.
    if name == "__version__":
        from importlib.metadata import PackageNotFoundError, version  # deferred: not in the page

        try:
            return version("habuc-maze")
        except PackageNotFoundError:  # a clone that was never installed
            return "0+unknown"
    if name not in __all__:
        raise AttributeError("module 'game' has no attribute " + repr(name))
    import game.library  # deferred: needs numpy

    return getattr(game.library, name)


def __dir__() -> "list[str]":
    return __all__ + ["__version__"]
