"""A sheet of paper with text and drawings, placed in millimetres from its top left margin.

worksheet.py fills sheets. The page prints them as SVG, and pdf.py writes them to a file.
"""

from game.formats.pictures import svg
from game.formats.pictures.roles import PAPER
from game.formats.pictures.svg import Stroke

PAPERS = {"a4": (210, 297), "letter": (215.9, 279.4)}
MARGIN = 14  # Keep this equal to the margin in static/css/6-print.css.


class TextLine:
    """A line of text. `y` is its baseline. `anchor` says if `x` is its start, middle or end."""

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
    """Strokes placed on a sheet. One unit of their paths is `scale` millimetres long."""

    def __init__(self, x: float, y: float, scale: float, strokes: list[Stroke]) -> None:
        self.x, self.y, self.scale, self.strokes = x, y, scale, strokes


class Sheet:
    """One printed page. Its text is painted on top of its drawings."""

    def __init__(self, paper: str, landscape: bool = False) -> None:
        """If `paper` is empty, the sheet is laid out for A4 and scaled to the printer's paper."""
        self.paper, self.landscape = paper, landscape
        short, long = PAPERS[paper or "a4"]
        self.page_size = width, height = (long, short) if landscape else (short, long)
        # A little shorter than its page, so that a browser never spills it onto a blank one.
        self.width, self.height = width - 2 * MARGIN, height - 2 * MARGIN - 3
        self.bottom = 0.0  # how far down the contents reach
        self.words: list[TextLine] = []
        self.drawings: list[Drawing] = []

    def markup(self) -> str:
        """Return the sheet as HTML, with all text escaped."""
        turned = " landscape" if self.landscape else ""
        pieces = [
            f'<section class="sheet {self.paper}{turned}"><svg role="img" '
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


def _text_width(text: str) -> float:
    """Estimate the width of text in ems, since the page cannot know the printer's font."""
    total = 0.0
    for letter in text:
        if letter in " .,:;·'ijlft":
            total += 0.3
        elif letter in "MWmw@%ÆŒæœ" or letter > "\u1fff":
            total += 1
        else:
            total += 0.57 if "a" <= letter <= "z" or "0" <= letter <= "9" else 0.75
    return total


def wrapped(text: str, size: float, width: float) -> list[str]:
    """Break text into lines that fit `width`. Only a word longer than a line is split."""
    lines, available, used = [""], width / size, 0.0
    for word in text.split(" "):
        fits = _text_width(word) <= available
        for index, piece in enumerate([word] if fits else list(word)):
            spaced = piece if index or not lines[-1] else " " + piece
            used += _text_width(spaced)
            if used > available:
                lines.append(piece)
                used = _text_width(piece)
            else:
                lines[-1] += spaced
    return lines
