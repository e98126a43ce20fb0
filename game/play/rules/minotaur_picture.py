"""How the Minotaur is drawn: glaring while he can come closer, and dazed while he is stuck."""

from game.maze.cells import Place
from game.play.rules.drawing import SHADOW, Symbol, filled, line, outlined, oval

_PLAIN_HORNS = "M-.17-.2l-.13-.03l-.08-.2l-.04 .22l.2 .16zM.17-.2l.13-.03l.08-.2l.04 .22l-.2 .16z"
_PLAIN_HEAD = "M-.24-.22h.48l-.08 .4l-.08 .14h-.16l-.08-.14z"
_HORNS = "M-.17-.24q-.2 .02-.22-.2q-.12 .34 .18 .35zM.17-.24q.2 .02 .22-.2q.12 .34-.18 .35z"
_SHUT_EYES = "M-.16-.11l.09 .05l-.09 .05M.16-.11l-.09 .05l.09 .05"
_SPARKLE = "l.025 .055l.055 .025l-.055 .025l-.025 .055l-.025-.055l-.055-.025l.055-.025z"
_STARS = "".join([move + _SPARKLE for move in ("M-.18-.44", "M0-.5", "M.18-.44")])


def _pair(x: float, y: float, across: float, down: float) -> str:
    """Path data for an ellipse and its mirror image."""
    return oval(-x, y, across, down) + oval(x, y, across, down)


def plain(places: list[Place], stuck: bool = False) -> list[Symbol]:
    """A bull's head in one colour, which needs no colour to be told from the other symbols."""
    layers = [(line("floor", 0.1) + filled("beast"), _PLAIN_HORNS)]
    if stuck:
        layers += [
            (filled("floor") + line("beast", 0.05), _PLAIN_HEAD),
            (line("beast", 0.04), _SHUT_EYES),
            (filled("beast"), _STARS),
        ]
    else:
        layers += [(filled("beast"), _PLAIN_HEAD), (filled("floor"), _pair(0.1, -0.05, 0.04, 0.04))]
    return [(coats, data, places) for coats, data in layers]


def illustrated(places: list[Place], stuck: bool = False) -> list[Symbol]:
    layers = [
        (SHADOW, oval(0, 0.35, 0.3, 0.07)),
        (outlined("shine"), _HORNS),
        (outlined("beast"), _pair(0.29, 0.03 if stuck else -0.03, 0.08, 0.05)),
        (outlined("beast"), oval(0, -0.02, 0.26, 0.27)),
        (outlined("muzzle"), oval(0, 0.16, 0.18, 0.125)),
        (filled("ink-line"), _pair(0.07, 0.14, 0.027, 0.03)),
        (outlined("bronze"), "M-.05 .23a.075 .075 0 1 0 .1 0l-.01 .02a.055 .055 0 1 1-.08 0z"),
    ]
    if stuck:
        layers += [
            (line("shine", 0.04), _SHUT_EYES),
            (line("ink-line", 0.03) + filled("bronze"), _STARS),
        ]
    else:
        layers += [
            (filled("shine"), _pair(0.11, -0.06, 0.06, 0.055)),
            (filled("crest"), _pair(0.1, -0.055, 0.032, 0.035)),
            (line("ink-line", 0.045), "M-.19-.16l.14 .07M.19-.16l-.14 .07"),
        ]
    return [(coats, data, places) for coats, data in layers]
