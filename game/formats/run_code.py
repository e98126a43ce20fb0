"""Timed moves as a few characters each, for ghosts in links and for saves."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.formats.sextets import ALPHABET, VALUES, seal, unseal
from game.maze.errors import MazeError
from game.play.run import Moves

if TYPE_CHECKING:
    from game.maze.steps import Work

LONGEST_TIME = 1 << 29  # hundredths of a second: two months


class RunWriter:
    """Encodes a growing run. Each move is encoded once, so saving a long run stays cheap."""

    def __init__(self, moves: Moves) -> None:
        self._moves = moves
        self._body = bytearray(1)
        self._written = 0

    def catch_up(self) -> None:
        moves, body = self._moves, self._body
        for place in range(self._written, len(moves)):
            wait = moves.times[place] - (moves.times[place - 1] if place else 0)
            number = wait << 2 | moves.directions[place]
            while number > 31:  # five bits a character, low first; the sixth says more follow
                body.append(ALPHABET[32 | number & 31])
                number >>= 5
            body.append(ALPHABET[number])
        self._written = len(moves)

    def text(self) -> str:
        self.catch_up()
        self._body[0] = ALPHABET[int(self._moves.assisted)]
        return seal(self._body)


def encode_run(moves: Moves) -> str:
    return RunWriter(moves).text()


def decode_run(text: str) -> Work[Moves]:
    body = unseal(text, "run")
    damaged = MazeError("The run in this link is not valid.")
    if VALUES[body[0]] > 1 or (len(body) > 1 and VALUES[body[-1]] > 31):
        raise damaged
    moves = Moves(VALUES[body[0]] == 1)
    number = shift = time = 0
    for place in range(1, len(body)):
        value = VALUES[body[place]]
        number |= (value & 31) << shift
        shift += 5
        if value < 32:
            time += number >> 2
            if time > LONGEST_TIME:
                raise damaged
            moves.add(number & 3, time)
            number = shift = 0
        elif shift > 30:
            raise damaged
        if not place & 255:
            yield place / len(body)
    return moves
