"""Shortest Path: generate, solve, edit and draw mazes. docs/library.md is the guide.

>>> from habuc import generate
>>> generate(seed="hello", size=(20, 15)).to_numpy().shape
(15, 20)

The code is in the package `game`. This name works even where a `game.py` of your own hides that.
"""

from typing import TYPE_CHECKING

from habuc import _loading

if TYPE_CHECKING:
    from game import *  # noqa: F403

    __version__: str
else:
    _package = _loading.import_package()
    __all__ = _package.__all__

    def __getattr__(name: str) -> object:
        if name not in dir(_package):
            raise AttributeError(f"module 'habuc' has no attribute {name!r}")
        return getattr(_package, name)

    def __dir__() -> list[str]:
        return dir(_package)
