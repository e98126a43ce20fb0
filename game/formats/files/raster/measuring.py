"""Array operations on a picture's pixels, written to run on both numpy and ulab."""

from collections.abc import Callable
from typing import Any, TypeAlias

from game.maze.errors import MazeError
from game.maze.steps import Work

try:
    import numpy as np
except ImportError:
    from ulab import numpy as np  # type: ignore[no-redef]

Plane: TypeAlias = Any  # a byte for each pixel, as rows by columns
Span: TypeAlias = tuple[int, int]  # the first pixel, and the one after the last
Box: TypeAlias = tuple[Span, Span]  # across and down

__all__ = ["np"]

# The reasons for refusing a picture, in the order in which they are checked.
_CAUSES = (
    ("blank", "it is blank"),
    ("tones", "it is too faint, or is not drawn in one colour on another"),
    (
        "grid",
        "it has no plain walls on a grid of squares. Textured walls, photographs, tilted scans "
        "and other shapes of cell are not read",
    ),
    ("size", "it has more detail than fits in the limit of"),
    ("corridors", "its floor does not form corridors"),
    ("outer wall", "it has no outer wall, or one with too many gaps"),
    ("rooms", "its walls or its floor form wide areas"),
    ("closed", "much of its floor is closed off, as on squared paper"),
    ("several", "it shows more than one thing. Crop it to one maze"),
    ("unclear", "it is unclear what is wall and what is floor"),
    ("polarity", "either of its colours could be the walls"),
    ("cell size", "its cells are not square, or have too few walls to show their size"),
    ("frame", "its border could be the outer wall or only a frame. Crop a frame off, or use --as "),
)
_SAMPLED_LINES = 48
_MOST_OBJECTS = 200  # the most separate objects side by side, such as the letters of a caption


class UnsureError(MazeError):
    """Raised if no maze can be read for certain. A higher `rank` means the reading got further."""

    def __init__(self, cause: str, where: str = "") -> None:
        super().__init__(f"No maze can be read from the picture: {dict(_CAUSES)[cause]}{where}.")
        self.cause, self.where = cause, where
        self.rank = [name for name, _ in _CAUSES].index(cause)


def flags(test: Any) -> bytes:
    """Convert a boolean array to bytes of 1 and 0, which can be searched and counted quickly."""
    return bytes(test.tobytes())


def runs(line: bytes, value: bytes = b"\1") -> list[Span]:
    """Return the spans that hold `value` in a line of 1s and 0s."""
    other, found = b"\0" if value == b"\1" else b"\1", []
    first = line.find(value)
    while first >= 0:
        end = line.find(other, first)
        end = len(line) if end < 0 else end
        found.append((first, end))
        first = line.find(value, end)
    return found


def ranked(values: list[int], share: float) -> int:
    """Return the quantile at `share`. It counts, since MicroPython sorts equal values slowly."""
    counts: dict[int, int] = {}
    for value in values:
        counts[value] = counts.get(value, 0) + 1
    left = share * len(values)
    for value in sorted(counts):
        left -= counts[value]
        if left <= 0:
            return value
    raise UnsureError("grid")


def typical(lengths: list[int], rough: int) -> float:
    """Return the mean of the lengths that are close to `rough`, which is finer than a pixel."""
    near = [length for length in lengths if abs(length - rough) <= rough / 2 + 0.5]
    return sum(near) / len(near)


def places_of(plane: Plane) -> list[tuple[int, int]]:
    """Return the column and row of every value that is not 0."""
    rows = [runs(flags(plane[y, :] > 0)) for y in range(plane.shape[0])]
    return [(x, y) for y, spans in enumerate(rows) for a, b in spans for x in range(a, b)]


def pool(plane: Plane, spans: list[Span], reduce: Callable[..., Any]) -> Work[Plane]:
    """Reduce each span of rows to one row, and transpose, so that a second call pools columns."""
    pooled = np.zeros((len(spans), plane.shape[1]), dtype=np.uint8)
    for index, (first, end) in enumerate(spans):
        pooled[index, :] = reduce(plane[first:end, :], axis=0)
        yield 0.5
    return pooled.transpose()


def _widest_span(plane: Plane, level: int) -> Work[Span]:
    """Return the widest span of columns that have a value above `level`."""
    height = plane.shape[0]
    bands = [(top, min(height, top + 64)) for top in range(0, height, 64)]
    found = runs(flags(np.max((yield from pool(plane, bands, np.max)), axis=1) > level))
    if not 0 < len(found) < _MOST_OBJECTS:
        raise UnsureError("grid")
    profiles = yield from pool(plane.transpose(), found, np.max)
    rows = [flags(profiles[:, index] > level) for index in range(len(found))]
    extents = [(row.find(b"\1"), row.rfind(b"\1")) for row in rows]
    top, bottom = extents[found.index(max(found, key=lambda span: span[1] - span[0]))]
    # A corridor from gap to gap can run right through a maze. Both its parts are then as tall.
    parts = [span for span, (a, b) in zip(found, extents) if abs(a - top) + abs(b - bottom) < 5]
    if len(parts) > 1:
        corridor = ranked((yield from run_lengths(plane, level))[1] or [0], 0.1)
        if any([b[0] - a[1] > 1.2 * corridor + 2 for a, b in zip(parts, parts[1:])]):
            parts = [max(parts, key=lambda span: span[1] - span[0])]
    first, end = parts[0][0], parts[-1][1]
    if any([2 * (b - a) > end - first for a, b in found if not first <= a < end]):
        raise UnsureError("several" if end - first > 40 else "grid")
    return first, end


def main_block(plane: Plane, level: int) -> Work[Box]:
    """Return the box of the largest object, without its margin or any separate caption."""
    top, bottom = yield from _widest_span(plane.transpose(), level)
    left, right = yield from _widest_span(plane[top:bottom, :], level)
    first, end = yield from _widest_span(plane[top:bottom, left:right].transpose(), level)
    return (left, right), (top + first, top + end)


def run_lengths(plane: Plane, level: int) -> Work[tuple[list[int], list[int]]]:
    """Return the lengths of ink, and of the floor between, along sampled rows and columns."""
    ink, floor = [], []
    for lines in (plane, plane.transpose()):
        for count in range(_SAMPLED_LINES):
            # Steps of the golden ratio never fall into step with a grid's spacing.
            found = runs(flags(lines[int(count * 0.618034 % 1 * lines.shape[0]), :] > level))
            ink += [end - first for first, end in found]
            floor += [after[0] - before[1] for before, after in zip(found, found[1:])]
            yield 0.5
    return ink, floor


def check_clear(unclear: Plane, xs: list[float], ys: list[float]) -> None:
    """Raise UnsureError if any of `unclear` is true. If only a few are, name the first's pixel."""
    found = flags(unclear)
    if found.count(b"\1") > min(4 + len(found) / 10, len(found) / 4):
        raise UnsureError("grid")
    if b"\1" in found:
        y, x = divmod(found.find(b"\1"), len(xs))
        raise UnsureError("unclear", f" near pixel {int(xs[x])},{int(ys[y])}")
