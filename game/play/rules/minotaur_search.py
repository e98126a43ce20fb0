"""The fast search for the Minotaur, with any gems: all states at once, as bits of an integer.

A set of states is one large integer for each set of gems held. It has a block of bits for each cell
of his, and in each block a bit for each cell of the player's. A player's move shifts bits within
the blocks, and his turn shifts whole blocks. So one level of a breadth-first search takes a few
dozen operations, however many states it holds. The search runs backwards from the exits.
"""

from game.maze.grid import Grid
from game.maze.steps import Work
from game.play.rules.state_machine import State, StateMachine

COVERS = ("gems", "minotaur")
JUDGE = ""  # the general search explains a run
_UP, _RIGHT, _DOWN, _LEFT = 1, 2, 4, 8  # the bits of a cell's open sides


def _mask(cells: list[int]) -> int:
    return sum([1 << cell for cell in cells])


class WinningStates:
    """`levels[n][held]` is the set of states that are won in exactly n moves."""

    def __init__(self, grid: Grid, chased: bool) -> None:
        """Unless the player is `chased`, there is no Minotaur, and only one block."""
        self._grid = grid
        self._chased = chased
        self._blocks = grid.size if chased else 1
        self._bytes = (grid.size + 7) // 8  # in a block
        self._gems = grid.piece_cells("gems")
        self.levels: list[list[int]] = []

    def _joined(self, blocks: list[int]) -> int:
        data = b"".join([block.to_bytes(self._bytes, "little") for block in blocks])
        return int.from_bytes(data, "little")

    def _in_every_block(self, cells: int) -> int:
        return int.from_bytes(cells.to_bytes(self._bytes, "little") * self._blocks, "little")

    def pairs(self, player_cells: list[int], his_cells: list[int]) -> int:
        """The set of the states with the player in one of some cells, and him in one of others."""
        block, blocks = _mask(player_cells), [0] * self._blocks
        for his in his_cells:
            blocks[his] = block
        return self._joined(blocks)

    def list_pairs(self, states: int) -> list[tuple[int, int]]:
        """Each state of a set, as his cell and the player's."""
        data, pairs = states.to_bytes(self._bytes * self._blocks, "little"), []
        for index, byte in enumerate(data):
            if byte:
                his, first = divmod(index, self._bytes)
                pairs += [(his, 8 * first + bit) for bit in range(8) if byte >> bit & 1]
        return pairs

    def _one_step(self) -> Work[list[list[tuple[int, int]]]]:
        """For each cell of his: where he may step, and the player's cells that draw him there."""
        grid, shape = self._grid, self._grid.shape
        width, everywhere = shape.width, (1 << grid.size) - 1
        first_column = _mask(list(range(0, grid.size, width)))
        steps = []
        for his, sides in enumerate(grid.cells):
            x, y = shape.point(his)
            rest, choices = everywhere, []
            for side, stride, towards in (
                (_RIGHT, 1, first_column * ((1 << width) - (2 << x))),
                (_LEFT, -1, first_column * ((1 << x) - 1)),
                (_DOWN, width, everywhere >> (y + 1) * width << (y + 1) * width),
                (_UP, -width, (1 << y * width) - 1),
            ):
                if sides & side:
                    choices.append((his + stride, rest & towards))
                    rest ^= rest & towards
            steps.append(choices + [(his, rest)])
            if not his & 31:
                yield 0.0
        return steps

    def _turns(self) -> Work[list[tuple[int, int]]]:
        """Each shift in bits that his two steps can make, and the states in which they do."""
        if not self._chased:
            return [(0, (1 << self._grid.size) - 1)]
        steps = yield from self._one_step()
        by_stride: dict[int, list[int]] = {}
        for his, choices in enumerate(steps):
            for first, cells in choices:
                for second, others in steps[first]:
                    if both := cells & others:
                        if second - his not in by_stride:
                            by_stride[second - his] = [0] * self._blocks
                        by_stride[second - his][his] |= both
            if not his & 31:
                yield 0.0
        turns = []
        for stride, blocks in by_stride.items():
            turns.append((8 * self._bytes * stride, self._joined(blocks)))
            yield 0.0
        return turns

    def search(self, wanted: tuple[int, int, int] | None = None) -> Work[None]:
        """Fill `levels`, to the end or until they hold a state: gems held, his cell and yours."""
        grid, width, every = self._grid, self._grid.shape.width, self._in_every_block
        turns = yield from self._turns()
        up, right, down, left = [
            every(_mask([cell for cell, sides in enumerate(grid.cells) if sides & side]))
            for side in (_UP, _RIGHT, _DOWN, _LEFT)
        ]
        safe = every((1 << grid.size) - 1)  # the states in which the two do not share a cell
        if self._chased:
            safe ^= self._joined([1 << his for his in range(grid.size)])
        turns = [(shift, states & safe) for shift, states in turns]
        on_gem = [every(1 << gem) for gem in self._gems]
        off_gems = safe ^ (safe & every(_mask(self._gems)))
        # `arrived` holds states just after the player's move, and before his turn.
        arrived = [0] * ((1 << len(on_gem)) - 1) + [every(_mask(grid.exits)) & safe]
        unseen = [safe ^ won for won in arrived]
        self.levels = [arrived]
        while any(self.levels[-1]) and not (wanted and self.holds(-1, wanted)):
            level = []
            for held, waited in enumerate(arrived):
                entered = waited & off_gems
                for gem, states in enumerate(on_gem):
                    entered |= arrived[held | 1 << gem] & states
                earlier = entered << width & up | entered >> 1 & right
                earlier |= entered >> width & down | entered << 1 & left
                level.append((earlier | waited) & unseen[held])
                unseen[held] ^= level[held]
            self.levels.append(level)
            arrived = []
            for states in level:
                before = 0
                for shift, those in turns if states else ():
                    before |= (states >> shift if shift > 0 else states << -shift) & those
                arrived.append(before)
                yield len(self.levels) / (len(self.levels) + 30)

    def holds(self, moves: int, state: tuple[int, int, int]) -> bool:
        held, his, cell = state
        return bool(self.levels[moves][held] >> 8 * self._bytes * his + cell & 1)


def best_route(machine: StateMachine, state: State) -> Work[list[int]]:
    """The state's cell, and the cell after each move of a shortest win. Empty if none wins."""

    def unpacked(state: State) -> tuple[int, int, int]:
        parts = state[1]  # the gems' part comes first, if there are any
        return parts[0] if len(parts) > 1 else 0, parts[-1], state[0]

    winning = WinningStates(machine.maze, True)
    yield from winning.search(unpacked(state))
    if not winning.holds(-1, unpacked(state)):
        return []
    route = [state[0]]
    for moves in range(len(winning.levels) - 2, -1, -1):
        for move in machine.moves(state):
            after = machine.after(state, move)
            if winning.holds(moves, unpacked(after)):
                break
        state = after
        route.append(state[0])
        yield 1.0
    return route
