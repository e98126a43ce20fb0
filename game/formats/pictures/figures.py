"""The hero and the exit of the illustrated look, as symbols that stand on a cell's centre."""

import math

from game.maze.cells import Place
from game.play.rules.drawing import SHADOW, Symbol, filled, line, outlined, oval

_ARCH = "M-.27 .33v-.38a.27 .3 0 0 1 .54 0v.38z"
_BARS = "M-.135-.3v.63M0-.34v.67M.135-.3v.63M-.27-.04h.54M-.27 .16h.54"


def doorway(places: list[Place], is_open: bool) -> list[Symbol]:
    """An arch with daylight behind it, or with a portcullis across the dark."""
    frame = (line("ink-line", 0.19) + line("wall-side", 0.12), _ARCH, places)
    if not is_open:
        return [frame, (filled("ink-line"), _ARCH, places), (line("steel", 0.045), _BARS, places)]
    return [
        frame,
        (filled("exit"), _ARCH, places),
        (filled("shine"), "M-.14 .33v-.32a.14 .17 0 0 1 .28 0v.32z", places),
    ]


def hero(places: list[Place], heading: float = 180, stride: int = 0) -> list[Symbol]:
    """A small warrior who faces along a heading. A `stride` of 1 or -1 lifts one foot."""
    across = round(math.sin(math.radians(heading)), 1)
    seen_from_behind = math.cos(math.radians(heading)) > 0.6
    face = 0.075 * across  # how far the face has turned from the middle
    feet = oval(-0.085 + face / 2, 0.31 - 0.05 * max(0, stride), 0.07, 0.05)
    feet += oval(0.085 + face / 2, 0.31 - 0.05 * max(0, -stride), 0.07, 0.05)
    tunic = "M-.13 .02h.26l.06 .23q-.19 .07-.38 0z"
    crest = oval(-0.06 * across, -0.37, 0.07 + 0.15 * abs(across), 0.125)
    if seen_from_behind:
        helmet = "M-.225-.12a.225 .22 0 0 1 .45 0v.12q-.225 .1-.45 0z"
    else:  # its cheek plates frame the face
        left, right = [max(0.005, 0.045 + 1.7 * side * face) for side in (1, -1)]
        helmet = "M-.225-.12a.225 .22 0 0 1 .45 0v.1h%.3fv-.13h%.3fv.13h%.3fz"
        helmet %= (-right, left + right - 0.45, -left)
    layers = [
        (SHADOW, oval(0, 0.34, 0.25, 0.07)),
        (filled("ink-line"), feet),
        (outlined("player"), tunic),
        (outlined("skin"), oval(0, -0.09, 0.205, 0.19)),
        (outlined("crest"), crest),
        (outlined("bronze"), helmet),
        (line("ink-line", 0.022), "M-.21-.2q.21-.05 .42 0"),
        (line("shine", 0.03), "M-.13-.25q.03-.04 .08-.05"),
    ]
    if seen_from_behind:
        layers.append((outlined("crest"), oval(-0.1 * across, -0.26, 0.05, 0.19)))
    else:
        apart = 0.075 - 0.02 * abs(across)
        eyes = [oval(face + side * apart, -0.06, 0.026, 0.04) for side in (-1, 1)]
        layers.append((filled("ink-line"), "".join(eyes)))
    return [(coats, data, places) for coats, data in layers]
