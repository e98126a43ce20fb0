"""A sheet of paper: words and drawings, placed in millimetres from the corner of its margins.

worksheet.py fills sheets. The page prints them as SVG, and pdf.py writes them to a file.
"""

from __future__ import annotations

from game.formats.pictures import svg
from game.formats.pictures.roles import PAPER
from game.formats.pictures.svg import Stroke

PAPERS = {"a4": (210, 297), "letter": (215.9, 279.4)}
MARGIN = 14  # static/css/6-print.css has it too


class Words:
    """One line. `y` is its baseline, and `anchor` says whether `x` is its start, middle or end."""

    def __init__(
        self,
        x: float,
        y: float,
        size: float,
        text: str,
        *,
        bold: bool = False,
        anchor: str = "start",
        colour: str = "wall",
    ) -> None:
        self.x, self.y, self.size, self.text = x, y, size, text
        self.bold, self.anchor, self.colour = bold, anchor, colour


class Drawing:
    """`scale` is the millimetres in one unit of its paths."""

    def __init__(self, x: float, y: float, scale: float, strokes: list[Stroke]) -> None:
        self.x, self.y, self.scale, self.strokes = x, y, scale, strokes


class Sheet:
    """Its words lie on top of its drawings."""

    def __init__(self, paper: str) -> None:
        """Without a paper's name, it is laid out as for A4 and fitted to whatever it gets."""
        self.paper = paper
        width, height = PAPERS[paper or "a4"]
        # A little shorter than its page, so that a browser never spills it onto a blank one.
        self.width, self.height = width - 2 * MARGIN, height - 2 * MARGIN - 3
        self.bottom = 0.0  # of what is on it
        self.words: list[Words] = []
        self.drawings: list[Drawing] = []

    def markup(self) -> str:
        """HTML, in which users' text has been escaped."""
        pieces = [
            f'<section class="sheet {self.paper}"><svg role="img" '
            'font-family="Helvetica, Arial, sans-serif" preserveAspectRatio="xMidYMin" '
            'viewBox="0 0 %.2f %.2f">' % (self.width, self.bottom)
        ]
        for drawing in self.drawings:
            place = (drawing.x, drawing.y, drawing.scale)
            pieces.append('<g transform="translate(%.2f %.2f) scale(%.4f)">' % place)
            pieces += [svg.element(stroke) for stroke in drawing.strokes] + ["</g>"]
        for words in self.words:
            weight = "bold" if words.bold else "normal"
            pieces.append(
                '<text x="%.2f" y="%.2f" font-size="%.2f" ' % (words.x, words.y, words.size)
                + f'font-weight="{weight}" text-anchor="{words.anchor}" '
                + f'fill="{PAPER[words.colour]}">{svg.escape(words.text)}</text>'
            )
        return "".join(pieces) + "</svg></section>"


def _breadth(text: str) -> float:
    """In units of the type's size. An estimate, since the page cannot know the printer's font."""
    total = 0.0
    for letter in text:
        if letter in " .,:;·'ijlft":
            total += 0.3
        elif letter in "MWmw@%" or letter > "\u1fff":
            total += 1
        else:
            total += 0.57 if "a" <= letter <= "z" or "0" <= letter <= "9" else 0.75
    return total


def wrapped(text: str, size: float, width: float) -> list[str]:
    """In lines that fit a width. A word is cut only if it is too long for a line of its own."""
    lines, room, used = [""], width / size, 0.0
    for word in text.split(" "):
        whole = _breadth(word) <= room
        for place, piece in enumerate([word] if whole else list(word)):
            spaced = piece if place or not lines[-1] else " " + piece
            used += _breadth(spaced)
            if used > room:
                lines.append(piece)
                used = _breadth(piece)
            else:
                lines[-1] += spaced
    return lines
