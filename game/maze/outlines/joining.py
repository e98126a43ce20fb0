"""Connects the pieces of an outline with bridges, and places its start and exit."""

from __future__ import annotations

from array import array

from game.maze.cells import NOWHERE, Ways, find_root, numbers
from game.maze.grid import Grid
from game.maze.shapes.shape import Shape
from game.maze.steps import BATCH, Work

_LARGEST_SPECK = 2  # A piece of this many cells or fewer is not worth a bridge, and is dropped.
# Among this many of the farthest cells, the one with the fewest neighbours becomes the start or the
# exit. That favours the tips of the figure.
_END_CANDIDATES = 30


def _flood(strides: Ways, free: bytearray, queue: list[int]) -> Work[list[int]]:
    """Extend `queue` with all the free cells that it leads to, nearest first, and return it.

    Each of those cells is cleared in `free`.
    """
    for cell in queue:
        free[cell] = 0
    for count, cell in enumerate(queue):  # The queue grows during the loop.
        for stride in strides[cell]:
            if free[cell + stride]:
                free[cell + stride] = 0
                queue.append(cell + stride)
        if count & BATCH == BATCH:
            yield 0.5
    return queue


def fill_notches(strides: Ways, inside: bytearray) -> Work[None]:
    """Add each triangle that has two neighbours inside, so that horizontal edges are not jagged."""
    covered = bytes(inside)
    for cell, (a, b, c) in enumerate(strides):
        if covered[cell + a] + covered[cell + b] + covered[cell + c] > 1:
            inside[cell] = 1
        if cell & BATCH == BATCH:
            yield 0.5


def join_pieces(shape: Shape, strides: Ways, inside: bytearray) -> Work[None]:
    """Connect the pieces of `inside` into one, by adding the shortest bridges that do so."""
    free, pieces = bytearray(inside), []
    for cell in range(shape.size):
        if free[cell]:
            piece = yield from _flood(strides, free, [cell])
            if len(piece) > _LARGEST_SPECK:
                pieces.append(piece)
            else:
                for speck in piece:
                    inside[speck] = 0
    if len(pieces) < 2:
        return
    back = numbers(shape.size, NOWHERE)
    gaps = yield from _gaps(strides, pieces, back)
    group = list(range(len(pieces)))
    landings: list[list[int]] = [[] for _ in pieces]  # where each piece has a bridge already
    for _, one, other, meetings in gaps:
        roots = [find_root(group, one), find_root(group, other)]
        if roots[0] != roots[1]:
            group[max(roots)] = min(roots)
            # Build far from the previous bridges, so that the route leads through a letter and not
            # just past it.
            known = landings[one][-2:] + landings[other][-2:] or [0]
            _, a, b = max([(min([shape.apart(a, c) for c in known]), a, b) for a, b in meetings])
            for number, cell in ((one, a), (other, b)):
                while back[cell] != cell:
                    inside[cell], cell = 1, back[cell]
                landings[number].append(cell)
            yield 0.5


def _gaps(
    strides: Ways, pieces: list[list[int]], back: array[int]
) -> Work[list[tuple[int, int, int, list[tuple[int, int]]]]]:
    """Grow all the pieces until they meet, and return the gaps between them, narrowest first.

    A gap is its width, its two pieces, and the pairs of cells at which they first met. For each
    cell, `back` is set to the next cell on the way to the nearest piece.
    """
    owner, distance, queue = numbers(len(strides), NOWHERE), numbers(len(strides)), []
    for number, piece in enumerate(pieces):
        for cell in piece:
            owner[cell], back[cell] = number, cell
        queue += piece
        yield 0.5
    found: dict[tuple[int, int], tuple[int, int, int, list[tuple[int, int]]]] = {}
    for count, cell in enumerate(queue):  # The queue grows during the loop.
        own = owner[cell]
        for stride in strides[cell]:
            other = cell + stride
            if owner[other] < 0:
                owner[other], back[other], distance[other] = own, cell, distance[cell] + 1
                queue.append(other)
            elif owner[other] != own:
                a, b = (cell, other) if own < owner[other] else (other, cell)
                pair, width = (owner[a], owner[b]), distance[a] + distance[b]
                if pair not in found or width < found[pair][0]:
                    found[pair] = (width, pair[0], pair[1], [])
                if width == found[pair][0]:
                    found[pair][3].append((a, b))
        if count & BATCH == BATCH:
            yield 0.5
    return sorted(found.values())


def place_ends(grid: Grid, strides: Ways, inside: bytearray) -> Work[None]:
    """Place a missing start or exit on the outer edge, as far from the other ends as possible."""
    if grid.start >= 0 and grid.exits:
        return
    border, free = [], bytearray(grid.size)
    for cell in range(grid.size):
        free[cell] = 1 - inside[cell]
        if 0 in strides[cell] and free[cell]:
            border.append(cell)
        if cell & BATCH == BATCH:
            yield 0.5
    yield from _flood(strides, free, border)  # Now only the enclosed holes are still free.

    def farthest(ends: list[int]) -> Work[int]:
        cells = (yield from _flood(strides, bytearray(inside), list(ends)))[len(ends) :]
        rim: list[tuple[int, int, int]] = []
        for rank, cell in enumerate(reversed(cells)):
            if rim and rank > min(_END_CANDIDATES, len(cells) // 10):
                break
            if any([not to or not (inside[cell + to] or free[cell + to]) for to in strides[cell]]):
                rim.append((sum([inside[cell + to] for to in strides[cell] if to]), rank, cell))
        return min(rim)[2] if rim else cells[-1]

    if grid.exits:
        grid.start = yield from farthest(grid.exits)
    elif grid.start >= 0:
        grid.exits = [(yield from farthest([grid.start]))]
    else:
        one = yield from farthest([bytes(inside).find(b"\1")])
        other = yield from farthest([one])
        # The start is the end that lies nearer to the top left.
        if sum(grid.shape.integer_centre(one)) > sum(grid.shape.integer_centre(other)):
            one, other = other, one
        grid.start, grid.exits = one, [other]
