"""From the cells that a figure covers to one maze: bridges between its pieces, and its two ends."""

from __future__ import annotations

from array import array

from game.maze.cells import NOWHERE, Ways, numbers
from game.maze.grid import Grid
from game.maze.shapes.shape import Shape
from game.maze.steps import BATCH, Work

_SPECK = 2  # a piece of no more cells is dropped, as not worth a bridge
_CLOSE = 30  # of so many farthest cells, an end is the one with the fewest neighbours: a tip


def _flood(near: Ways, free: bytearray, queue: list[int]) -> Work[list[int]]:
    """`queue` and all the free cells that it leads to, nearest first. They are free no longer."""
    for cell in queue:
        free[cell] = 0
    for count, cell in enumerate(queue):  # grows
        for stride in near[cell]:
            if free[cell + stride]:
                free[cell + stride] = 0
                queue.append(cell + stride)
        if count & BATCH == BATCH:
            yield 0.5
    return queue


def fill_notches(near: Ways, inside: bytearray) -> Work[None]:
    """Take in each triangle that two others hem in. Without this, level edges look like saws."""
    covered = bytes(inside)
    for cell, (a, b, c) in enumerate(near):
        if covered[cell + a] + covered[cell + b] + covered[cell + c] > 1:
            inside[cell] = 1
        if cell & BATCH == BATCH:
            yield 0.5


def join_pieces(shape: Shape, near: Ways, inside: bytearray) -> Work[None]:
    """Make `inside` one connected part, by the shortest bridges that do so."""
    free, pieces = bytearray(inside), []
    for cell in range(shape.size):
        if free[cell]:
            piece = yield from _flood(near, free, [cell])
            if len(piece) > _SPECK:
                pieces.append(piece)
            else:
                for speck in piece:
                    inside[speck] = 0
    if len(pieces) < 2:
        return
    back = numbers(shape.size, NOWHERE)
    gaps = yield from _gaps(near, pieces, back)
    group = list(range(len(pieces)))
    landings: list[list[int]] = [[] for _ in pieces]  # where each piece has a bridge already
    for _, one, other, meetings in gaps:
        roots = [_root(group, one), _root(group, other)]
        if roots[0] != roots[1]:
            group[max(roots)] = min(roots)
            # Far from the last bridges, so that the way leads through a letter and not just past.
            known = landings[one][-2:] + landings[other][-2:] or [0]
            _, a, b = max([(min([shape.apart(a, c) for c in known]), a, b) for a, b in meetings])
            for number, cell in ((one, a), (other, b)):
                while back[cell] != cell:
                    inside[cell], cell = 1, back[cell]
                landings[number].append(cell)
            yield 0.5


def _root(group: list[int], number: int) -> int:
    while group[number] != number:
        group[number] = group[group[number]]
        number = group[number]
    return number


def _gaps(
    near: Ways, pieces: list[list[int]], back: array[int]
) -> Work[list[tuple[int, int, int, list[tuple[int, int]]]]]:
    """Grow all pieces until they meet, and note in `back` each cell's way to its own.

    Gives, narrowest first, each gap's width, its two pieces, and the cells where they met soonest.
    """
    owner, far, queue = numbers(len(near), NOWHERE), numbers(len(near)), []
    for number, piece in enumerate(pieces):
        for cell in piece:
            owner[cell], back[cell] = number, cell
        queue += piece
        yield 0.5
    found: dict[tuple[int, int], tuple[int, int, int, list[tuple[int, int]]]] = {}
    for count, cell in enumerate(queue):  # grows
        own = owner[cell]
        for stride in near[cell]:
            other = cell + stride
            if owner[other] < 0:
                owner[other], back[other], far[other] = own, cell, far[cell] + 1
                queue.append(other)
            elif owner[other] != own:
                a, b = (cell, other) if own < owner[other] else (other, cell)
                pair, width = (owner[a], owner[b]), far[a] + far[b]
                if pair not in found or width < found[pair][0]:
                    found[pair] = (width, pair[0], pair[1], [])
                if width == found[pair][0]:
                    found[pair][3].append((a, b))
        if count & BATCH == BATCH:
            yield 0.5
    return sorted(found.values())


def place_ends(grid: Grid, near: Ways, inside: bytearray) -> Work[None]:
    """Give the grid the ends that it lacks, as far from the others as the outer rim allows."""
    if grid.start >= 0 and grid.exits:
        return
    border, free = [], bytearray(grid.size)
    for cell in range(grid.size):
        free[cell] = 1 - inside[cell]
        if 0 in near[cell] and free[cell]:
            border.append(cell)
        if cell & BATCH == BATCH:
            yield 0.5
    yield from _flood(near, free, border)  # which leaves only the holes that are enclosed

    def farthest(ends: list[int]) -> Work[int]:
        cells = (yield from _flood(near, bytearray(inside), list(ends)))[len(ends) :]
        rim: list[tuple[int, int, int]] = []
        for rank, cell in enumerate(reversed(cells)):
            if rim and rank > min(_CLOSE, len(cells) // 10):
                break
            if any([not to or not (inside[cell + to] or free[cell + to]) for to in near[cell]]):
                rim.append((sum([inside[cell + to] for to in near[cell] if to]), rank, cell))
        return min(rim)[2] if rim else cells[-1]

    if grid.exits:
        grid.start = yield from farthest(grid.exits)
    elif grid.start >= 0:
        grid.exits = [(yield from farthest([grid.start]))]
    else:
        one = yield from farthest([bytes(inside).find(b"\1")])
        other = yield from farthest([one])
        if sum(grid.shape.integer_centre(one)) > sum(
            grid.shape.integer_centre(other)
        ):  # begin where reading does
            one, other = other, one
        grid.start, grid.exits = one, [other]
