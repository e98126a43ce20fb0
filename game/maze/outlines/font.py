"""A bold, narrow font of capitals and accents, whose letters have wide inner spaces.

A letter is drawn with a pen one unit wide, on a lattice seven units high. Each pair of digits is a
point, across and then down, and a comma lifts the pen. Accents use a lattice of half units, so that
they can be centred on any letter. So do the strokes that this module returns.
"""

from typing import TypeAlias

from game.maze.cells import Point

Stroke: TypeAlias = tuple[Point, Point]

_RING, _BOWL = "10 20 31 35 26 16 05 01 10", "06 00 20 31 32 23 03"
LETTERS = {
    "A": "06 01 10 20 31 36, 03 33",
    "B": _BOWL + ", 23 34 35 26 06",
    "C": "31 20 10 01 05 16 26 35",
    "D": "00 20 31 35 26 06 00",
    "E": "30 00 06 36, 03 23",
    "F": "30 00 06, 03 23",
    "G": "31 20 10 01 05 16 36 33 23",
    "H": "00 06, 30 36, 03 33",
    "I": "00 20, 10 16, 06 26",
    "J": "20 30 35 26 16 05 04",
    "K": "00 06, 40 13 46, 03 13",
    "L": "00 06 36",
    "M": "06 00 33 60 66",
    "N": "06 00 46 40",
    "O": _RING,
    "P": _BOWL,
    "Q": "10 30 41 44 26 16 05 01 10, 24 46",
    "R": _BOWL + ", 23 34 36",
    "S": "31 20 10 01 02 13 23 34 35 26 16 05",
    "T": "00 40, 20 26",
    "U": "00 05 16 26 35 30",
    "V": "00 02 26 42 40",
    "W": "00 06 33 66 60",
    "X": "00 01 45 46, 40 41 05 06",
    "Y": "00 01 23 41 40, 23 26",
    "Z": "00 30 31 05 06 36",
    "0": _RING,
    "1": "01 10 16, 06 26",
    "2": "01 10 20 31 32 05 06 36",
    "3": "01 10 20 31 32 23 13, 23 34 35 26 16 05",
    "4": "00 04 44, 31 36",
    "5": "30 00 03 23 34 35 26 06",
    "6": "20 10 01 05 16 26 35 34 23 03",
    "7": "00 30 31 15 16",
    "8": "13 02 01 10 20 31 32 23 13 04 05 16 26 35 34 23",
    "9": "16 26 35 31 20 10 01 02 13 33",
    "!": "00 04, 06 06",
    "?": "01 10 20 31 32 14, 16 16",
    ".": "06 06",
    ",": "15 06",
    "'": "00 01",
    "-": "03 23",
    "+": "03 43, 21 25",
    "&": "56 12 11 20 31 32 04 05 16 36 54",
    # Unicode does not split these into a letter and an accent.
    "Æ": "06 01 10 60, 30 36 66, 03 53",
    "Ð": "10 30 41 45 36 16 10, 03 23",
    "Đ": "10 30 41 45 36 16 10, 03 23",
    "Ə": "01 10 20 31 35 26 16 05 03 33",
    "Ɛ": "31 20 10 01 02 13 23, 13 04 05 16 26 35",
    "Ħ": "10 16, 40 46, 01 51, 13 43",
    "Ŀ": "00 06 36, 23 23",
    "Ł": "20 26 56, 04 42",
    "Ŋ": "06 00, 01 10 20 31 35 26",
    "Ø": "20 40 62 64 46 26 04 02 20, 06 60",
    "Œ": "60 10 01 05 16 66, 30 36, 33 53",
    "Ɔ": "01 10 20 31 35 26 16 05",
    "ẞ": "06 01 10 40 22 33 44 45 36 26",
    "Þ": "00 06, 01 21 32 33 24 04",
    "Ŧ": "00 40, 20 26, 13 33",
}
_ABOVE = {
    "\u0300": "00 43",  # grave
    "\u0301": "03 40",  # acute
    "\u0302": "03 30 63",  # circumflex
    "\u0303": "03 01 10 20 63 73 82 80",  # tilde
    "\u0304": "00 60",  # macron
    "\u0306": "00 02 13 53 62 60",  # breve
    "\u0307": "00 20 21 01",  # dot
    "\u0308": "00 01, 60 61",  # diaeresis
    "\u0309": "00 30 41 42 24 25",  # hook
    "\u030a": "00 40 44 04 00",  # ring
    "\u030b": "03 20, 63 80",  # double acute
    "\u030c": "00 33 60",  # caron
}
_BELOW = {
    "\u0323": "00 20 21 01",  # dot
    "\u0326": "20 21 03",  # comma
    "\u0331": "00 60",  # macron
}
# These accents touch their letter. Each has the point at which it begins: how many halves of the
# letter's width across, and how many half units down.
_JOINED = {
    "\u031b": ("04 34 43 40", 2, 2),  # horn
    "\u0327": ("20 22 43 45 36 06", 1, 12),  # cedilla
    "\u0328": ("30 03 04 15 35", 2, 12),  # ogonek
}
ACCENTS = list(_ABOVE) + list(_BELOW) + list(_JOINED)
BASELINE = 12  # the pen's height at the foot of a letter
_ACCENT_STEP = 4  # the pen's width, and a gap that is as wide


def _strokes(paths: str, step: int = 1) -> list[Stroke]:
    strokes: list[Stroke] = []
    for path in paths.split(","):
        points = [(step * int(pair[0]), step * int(pair[1])) for pair in path.split()]
        strokes += list(zip(points, points[1:]))
    return strokes


def moved(strokes: list[Stroke], across: int, down: int) -> list[Stroke]:
    return [
        ((x + across, y + down), (to_x + across, to_y + down)) for (x, y), (to_x, to_y) in strokes
    ]


def bounds(strokes: list[Stroke]) -> tuple[int, int, int, int]:
    """Return the left, top, right and bottom of the pen's positions, rounded out to whole units."""
    xs, ys = [[point[axis] for stroke in strokes for point in stroke] for axis in (0, 1)]
    return min(xs) // 2 * 2, min(ys) // 2 * 2, (max(xs) + 1) // 2 * 2, (max(ys) + 1) // 2 * 2


def glyph(letter: str, accents: str) -> list[Stroke]:
    """Return the strokes of a letter with its accents, which are stacked outwards in order."""
    strokes = _strokes(LETTERS[letter], 2)
    width, top, bottom = bounds(strokes)[2], 0, BASELINE
    for accent in accents:
        if accent in _JOINED:
            paths, halves, y = _JOINED[accent]
            mark = _strokes(paths)
            begin = mark[0][0]
            mark = moved(mark, width * halves // 2 - begin[0], y - begin[1])
            bottom = max(bottom, bounds(mark)[3])
        else:
            mark = _strokes(_ABOVE.get(accent) or _BELOW[accent])
            across, height = (width - bounds(mark)[2]) // 2, max([max(a[1], b[1]) for a, b in mark])
            if accent in _ABOVE:
                mark = moved(mark, across, top - _ACCENT_STEP - height)
                top = bounds(mark)[1]
            else:
                mark = moved(mark, across, bottom + _ACCENT_STEP)
                bottom = bounds(mark)[3]
        strokes += mark
    return strokes
