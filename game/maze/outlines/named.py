"""The built-in outlines, such as the heart and the cat, as lists of points.

A loop is a list of points. One marked `~` is a control point: the line is a quadratic Bézier curve
from the point before it to the point after. The first loop is the boundary, and those after a `-`
are gaps in the figure.
"""

from game.maze.outlines.figure import Figure, Loop

_SEGMENTS = 6  # A curve is drawn as this many straight lines.
# Each entry has the default height in rows, whether the loops are mirrored about x = 0, and the
# loops.
_DRAWINGS = {
    "heart": (
        24,
        True,
        "0,19 ~11,0 26,0 ~49,1 50,23 50,33 ~48,48 30,64 ~12,79 0,92",
    ),
    "star": (
        31,
        True,
        "0,0 2,0 15,30 50,34 50,37 25,59 33,93 30,95 0,77",
    ),
    "diamond": (
        31,
        True,
        "0,0 1,0 44,49 44,51 1,100 0,100",
    ),
    "moon": (
        30,
        False,
        "52,0 ~31,14 32,36 ~36,68 68,69 ~84,69 96,58 ~86,99 48,100 ~28,99 14,85 ~0,71 0,50 "
        "~0,29 15,14 ~30,0 50,0",
    ),
    "cat": (
        27,
        True,
        "0,20 ~8,20 15,22 40,0 44,0 45,38 ~50,48 50,58 ~48,91 0,92 "
        "-13,52 ~13,42 21,42 ~29,42 29,52 ~28,59 21,59 ~14,59 13,52 "
        "-0,66 9,66 0,77",
    ),
    "fish": (
        24,
        False,
        "0,38 ~14,14 40,11 ~50,1 68,0 66,14 ~82,20 92,31 ~104,14 122,10 ~116,26 113,38 "
        "~116,50 122,66 ~104,62 92,45 ~82,56 64,62 66,74 ~52,73 44,65 ~14,63 0,39 "
        "-20,33 ~20,27 26,27 ~32,27 32,33 ~32,39 26,39 ~20,39 20,33",
    ),
    "tree": (
        33,
        True,
        "0,0 1,0 25,29 13,29 36,57 22,57 46,86 8,86 8,100 0,100",
    ),
    "butterfly": (
        27,
        True,
        "0,17 4,17 7,28 ~24,0 48,0 ~60,0 59,16 ~57,40 34,47 ~50,54 49,70 ~47,86 32,86 "
        "~16,85 7,62 4,76 0,76 "
        "-32,22 ~32,15 39,15 ~46,15 46,22 ~46,29 39,29 ~32,29 32,22",
    ),
}


def _parse_loop(text: str) -> Loop:
    """Parse one loop, scaled up so that the points along its curves are integers."""
    points: Loop = []
    control = None
    for word in text.split():
        x, y = [int(number) * _SEGMENTS * _SEGMENTS for number in word.lstrip("~").split(",")]
        if word[0] == "~":
            control = x, y
            continue
        if control:
            (from_x, from_y), whole = points[-1], _SEGMENTS * _SEGMENTS
            for k in range(1, _SEGMENTS):
                a, b, c = (_SEGMENTS - k) ** 2, 2 * k * (_SEGMENTS - k), k * k
                across = (a * from_x + b * control[0] + c * x) // whole
                points.append((across, (a * from_y + b * control[1] + c * y) // whole))
        points.append((x, y))
        control = None
    return points


def named_figure(name: str) -> Figure:
    rows, mirrored, drawing = _DRAWINGS[name]
    loops = [_parse_loop(text) for text in drawing.split("-")]
    if mirrored:
        loops = [both for loop in loops for both in _with_mirror(loop)]
    xs, ys = [x for x, _ in loops[0]], [y for _, y in loops[0]]
    left, top = min(xs), min(ys)
    loops = [[(x - left, y - top) for x, y in loop] for loop in loops]
    return Figure((max(xs) - left, max(ys) - top), loops[:1], loops[1:], [rows])


def _with_mirror(loop: Loop) -> list[Loop]:
    """Mirror a loop. One that begins at x = 0 is completed, and any other becomes a pair."""
    image = [(-x, y) for x, y in reversed(loop)]
    return [loop, image] if loop[0][0] else [loop + image]
