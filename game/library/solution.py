"""What a solver gives library users."""

from __future__ import annotations

from dataclasses import dataclass, field

from game.library.arguments import Point


@dataclass(frozen=True)
class Solution:
    """What a solver did.

    `status` is `solved`, `no-route` (there is none) or `not-found` (there is one, but this method
    cannot find it). `route` and `moves` are None unless solved; `walked` has a walker's every step
    even then. `visited` counts the different cells that the solver looked at. `gems` has the gems
    in the order collected, and `broken` the two cells of the wall that the hammer broke.
    """

    solver: str
    status: str
    moves: int | None
    visited: int
    route: list[Point] | None = field(repr=False)
    walked: list[Point] = field(repr=False)
    gems: list[Point] = field(default_factory=list, repr=False)
    broken: tuple[Point, Point] | None = field(default=None, repr=False)
