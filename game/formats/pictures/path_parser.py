"""Parses SVG path data into lines and arcs, for libraries that cannot read it.

It accepts what this package writes: M, L, H, V, Z and circular A, each with its own letter.
"""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

Place = tuple[float, float]
_COMMAND = re.compile(r"([A-Za-z])([^A-Za-z]*)")
_NUMBER = re.compile(r"-?(?:\d+\.?\d*|\.\d+)")


class Arc(NamedTuple):
    """A circular arc. Angles are in radians, and grow from the x axis towards the y axis."""

    x: float
    y: float
    radius: float
    begin: float
    turn: float

    def at(self, fraction: float) -> Place:
        angle = self.begin + fraction * self.turn
        return self.x + self.radius * math.cos(angle), self.y + self.radius * math.sin(angle)


def _arc(source: Place, target: Place, radius: float, large: bool, clockwise: bool) -> Arc:
    (x, y), (to_x, to_y) = source, target
    chord = math.dist(source, target)
    radius = max(radius, chord / 2)
    offset = math.sqrt(radius**2 - (chord / 2) ** 2) / chord * (-1 if large == clockwise else 1)
    centre = (x + to_x) / 2 - offset * (to_y - y), (y + to_y) / 2 + offset * (to_x - x)
    turn = 2 * math.asin(chord / 2 / radius)
    turn = 2 * math.pi - turn if large else turn
    begin = math.atan2(y - centre[1], x - centre[0])
    return Arc(*centre, radius, begin, turn if clockwise else -turn)


def trace(path: str) -> Iterator[list[Place | Arc]]:
    """Yield each subpath (drawn without lifting the pen) as a point, then points and arcs."""
    subpath: list[Place | Arc] = []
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
            if len(subpath) > 1:
                yield subpath
            subpath, first = [target], target
        elif kind == "A":
            subpath.append(_arc(here, target, numbers[0], bool(numbers[3]), bool(numbers[4])))
        else:
            subpath.append(target)
        here = target
    if len(subpath) > 1:
        yield subpath
