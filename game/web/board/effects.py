"""Brief flourishes on the board: a bump, a burst where something happens, and confetti."""

import math

from game.maze.cells import Place
from game.play.rules.drawing import filled, line, oval
from game.web.board.pen import Pen, path

BUMP_MS, BURST_MS, CHEER_MS = 150, 420, 1000
_CONFETTI = ("exit", "crest", "gem", "player")


def _scatter(count: int, phase: float, size: float) -> str:
    """Path data for specks that lie all round the origin, up to one cell width from it."""
    specks = []
    for index in range(count):
        angle, distance = 2.4 * index + phase, 0.55 + 0.45 * (index * 0.618 % 1)
        specks.append(oval(distance * math.cos(angle), distance * math.sin(angle), size, size / 2))
    return "".join(specks)


class Effects:
    """They only ever change what is drawn, so none of them can hold up a move."""

    def __init__(self) -> None:
        self.enabled = False  # off with reduced motion, and while earlier moves are laid down
        self._time = 0.0
        self._bump = (-1e9, 0.0)  # when, and the heading
        self._cheered = -1e9
        self._bursts: list[tuple[float, Place, tuple[str, ...], float]] = []
        self._specks: list[object] = []

    def bump(self, heading: float) -> None:
        if self.enabled:
            self._bump = (self._time, heading)

    def burst(self, place: Place, colour: str) -> None:
        if self.enabled:
            self._bursts.append((self._time, place, (colour,), 1))

    def cheer(self, place: Place) -> None:
        if self.enabled:
            self._cheered = self._time
            self._bursts.append((self._time, place, _CONFETTI, CHEER_MS / BURST_MS))

    def advance(self, milliseconds: float) -> bool:
        """Let time pass. Returns whether anything is still moving."""
        self._time = time = self._time + milliseconds
        self._bursts = [burst for burst in self._bursts if time < burst[0] + BURST_MS * burst[3]]
        return bool(self._bursts) or time < self._bump[0] + BUMP_MS

    def hero_offset(self) -> Place:
        """How far a bump or a jump for joy has moved the hero."""
        bumped, cheered = (
            (self._time - self._bump[0]) / BUMP_MS,
            (self._time - self._cheered) / CHEER_MS,
        )
        if bumped < 1:
            push, angle = 0.16 * math.sin(math.pi * bumped), math.radians(self._bump[1])
            return push * math.sin(angle), -push * math.cos(angle)
        return 0, -0.4 * (1 - cheered) * abs(math.sin(3 * math.pi * cheered)) if cheered < 1 else 0

    def paint(self, pen: Pen, size: float) -> None:
        if self._bursts and not self._specks:
            self._specks = [path(_scatter(11, 1.7 * turn, 0.075)) for turn in range(len(_CONFETTI))]
        for began, (x, y), colours, reach in self._bursts:
            age = (self._time - began) / (BURST_MS * reach)
            spread = size * reach * (0.25 + 0.85 * (1 - (1 - age) ** 3))
            pen.context.globalAlpha = min(1, 2.2 * (1 - age))
            for index, colour in enumerate(colours):
                pen.at(
                    x, y + 0.3 * reach * age * age, spread * (1 - index / 8), 40 * age + 50 * index
                )
                pen.paint(filled(colour), self._specks[index])
            pen.at(x, y, spread)
            pen.paint(line(colours[0], 0.07 * (1 - age) / reach + 0.001), oval(0, 0, 0.6, 0.6))
        if self._bursts:
            pen.context.globalAlpha = 1
