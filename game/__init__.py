"""Shortest Path: generate, solve, edit and draw mazes. docs/library.md is the guide.

>>> from game import generate
>>> generate(seed="hello", size=(20, 15)).to_numpy().shape
(15, 20)
"""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from game.library import (
        GENERATORS,
        SOLVERS,
        AllRoutes,
        Batch,
        Draft,
        Maze,
        MazeError,
        Solution,
        all_routes,
        compare,
        from_numpy,
        generate,
        generate_many,
        load,
        loads,
        solve,
    )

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
    # The library loads on first use, because the page and the build hook import this package too,
    # and they have no numpy.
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
