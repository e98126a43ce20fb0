"""Timed moves as a few characters each, for ghosts in links and for saves."""

from game.formats.links.checked_base64 import ALPHABET, VALUES, seal, unseal
from game.maze.errors import MazeError
from game.maze.steps import Work
from game.play.runs.run import Moves

LONGEST_TIME = 1 << 29  # hundredths of a second: two months
MOST_TRIES = 64


class RunWriter:
    """Encodes a growing run. Each move is encoded once, so saving a long run stays cheap."""

    def __init__(self, moves: Moves, version: int) -> None:
        """`version` is the level's. From 2 on, a side takes three bits and the tries are kept."""
        self.moves = moves
        self._version = min(version, 2)
        self._body = bytearray(self._version)
        self._written = 0

    def catch_up(self) -> None:
        moves, body = self.moves, self._body
        for place in range(self._written, len(moves)):
            wait = moves.times[place] - (moves.times[place - 1] if place else 0)
            number = wait << (self._version + 1) | moves.sides[place]
            while number > 31:  # five bits a character, low first; the sixth says more follow
                body.append(ALPHABET[32 | number & 31])
                number >>= 5
            body.append(ALPHABET[number])
        self._written = len(moves)

    def text(self) -> str:
        self.catch_up()
        self._body[0] = ALPHABET[2 * (self._version - 1) + self.moves.assisted]
        if self._version > 1:
            self._body[1] = ALPHABET[min(self.moves.tries, MOST_TRIES) - 1]
        return seal(self._body)


def tries_in(text: str) -> int:
    """The number of tries in an encoded run, read from its first characters. 0 if it has none."""
    head = text.encode()[:2]
    return VALUES.get(head[1], -1) + 1 if len(head) == 2 and head[:1] in (b"C", b"D") else 0


def is_assisted(text: str) -> bool:
    return text.startswith(("B", "D"))


def decode_run(text: str) -> Work[Moves]:
    body = unseal(text, "run")
    damaged = MazeError("The run in this link is not valid.")
    version = VALUES[body[0]] // 2 + 1  # which is also the length of the head
    if version > min(2, len(body)) or (len(body) > version and VALUES[body[-1]] > 31):
        raise damaged
    moves = Moves(VALUES[body[0]] & 1 == 1, VALUES[body[1]] + 1 if version > 1 else 1)
    side_bits = version + 1
    number = shift = time = 0
    for place in range(version, len(body)):
        value = VALUES[body[place]]
        number |= (value & 31) << shift
        shift += 5
        if value < 32:
            time += number >> side_bits
            if time > LONGEST_TIME:
                raise damaged
            moves.add(number & (1 << side_bits) - 1, time)
            number = shift = 0
        elif shift > 30:
            raise damaged
        if not place & 255:
            yield place / len(body)
    return moves
