"""Path data as lines and arcs, for the libraries that cannot read it. CPython only.

It takes what this package writes: M, L, H, V, Z and circular A, each with its own letter.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

Place = tuple[float, float]
_COMMAND = re.compile(r"([A-Za-z])([^A-Za-z]*)")
_NUMBER = re.compile(r"-?(?:\d+\.?\d*|\.\d+)")


class Arc(NamedTuple):
    """Angles are in radians, and grow from the x axis towards the y axis."""

    x: float
    y: float
    radius: float
    begin: float
    turn: float

    def at(self, share: float) -> Place:
        angle = self.begin + share * self.turn
        return self.x + self.radius * math.cos(angle), self.y + self.radius * math.sin(angle)


def _arc(source: Place, target: Place, radius: float, large: bool, clockwise: bool) -> Arc:
    (x, y), (to_x, to_y) = source, target
    chord = math.dist(source, target)
    radius = max(radius, chord / 2)
    aside = math.sqrt(radius**2 - (chord / 2) ** 2) / chord * (-1 if large == clockwise else 1)
    middle = (x + to_x) / 2 - aside * (to_y - y), (y + to_y) / 2 + aside * (to_x - x)
    turn = 2 * math.asin(chord / 2 / radius)
    turn = 2 * math.pi - turn if large else turn
    begin = math.atan2(y - middle[1], x - middle[0])
    return Arc(*middle, radius, begin, turn if clockwise else -turn)


def trace(path: str) -> Iterator[list[Place | Arc]]:
    """Each stretch that is drawn without lifting the pen: a place, then places and arcs."""
    stretch: list[Place | Arc] = []
    here = first = (0.0, 0.0)
    for command in _COMMAND.finditer(path):
        letter, numbers = command[1], [float(text) for text in _NUMBER.findall(command[2])]
        kind = letter.upper()
        x, y = (0, 0) if kind == letter else here
        if kind == "Z":
            target = first
        elif kind == "H":
            target = x + numbers[0], here[1]
        elif kind == "V":
            target = here[0], y + numbers[0]
        else:
            target = x + numbers[-2], y + numbers[-1]
        if kind == "M":
            if len(stretch) > 1:
                yield stretch
            stretch, first = [target], target
        elif kind == "A":
            stretch.append(_arc(here, target, numbers[0], bool(numbers[3]), bool(numbers[4])))
        else:
            stretch.append(target)
        here = target
    if len(stretch) > 1:
        yield stretch
