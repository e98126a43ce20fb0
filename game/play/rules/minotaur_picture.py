"""How the Minotaur is drawn."""

from game.maze.cells import Place
from game.play.rules.drawing import SHADOW, Symbol, filled, line, outlined, oval

_HORNS = "M-.17-.2l-.13-.03l-.08-.2l-.04 .22l.2 .16zM.17-.2l.13-.03l.08-.2l.04 .22l-.2 .16z"
_HEAD = "M-.24-.22h.48l-.08 .4l-.08 .14h-.16l-.08-.14z"


def plain(places: list[Place]) -> list[Symbol]:
    """A bull's head in one colour, which needs no colour to be told from the other symbols."""
    eyes = oval(-0.1, -0.05, 0.04, 0.04) + oval(0.1, -0.05, 0.04, 0.04)
    return [
        (line("floor", 0.1) + filled("beast"), _HORNS, places),
        (filled("beast"), _HEAD, places),
        (filled("floor"), eyes, places),
    ]


def illustrated(places: list[Place]) -> list[Symbol]:
    horns = "M-.17-.24q-.2 .02-.22-.2q-.12 .34 .18 .35zM.17-.24q.2 .02 .22-.2q.12 .34-.18 .35z"
    layers = [
        (SHADOW, oval(0, 0.35, 0.3, 0.07)),
        (outlined("shine"), horns),
        (outlined("beast"), oval(-0.29, -0.03, 0.08, 0.05) + oval(0.29, -0.03, 0.08, 0.05)),
        (outlined("beast"), oval(0, -0.02, 0.26, 0.27)),
        (outlined("muzzle"), oval(0, 0.16, 0.18, 0.125)),
        (filled("shine"), oval(-0.11, -0.06, 0.055, 0.05) + oval(0.11, -0.06, 0.055, 0.05)),
        (filled("ink-line"), "".join([oval(x, y, 0.027, 0.03) for x, y in _DOTS])),
        (line("ink-line", 0.045), "M-.19-.16l.14 .07M.19-.16l-.14 .07"),
        (line("bronze", 0.035), "M-.06 .21a.07 .07 0 1 0 .12 0"),
    ]
    return [(coats, data, places) for coats, data in layers]


_DOTS = ((-0.1, -0.055), (0.1, -0.055), (-0.07, 0.14), (0.07, 0.14))  # pupils and nostrils
