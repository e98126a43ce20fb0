"""Shortest Path: mazes that know their best route. docs/library.md is the guide.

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
    _home = _loading.package()
    __all__ = _home.__all__

    def __getattr__(name: str) -> object:
        if name not in dir(_home):
            raise AttributeError(f"module 'habuc' has no attribute {name!r}")
        return getattr(_home, name)

    def __dir__() -> list[str]:
        return dir(_home)
