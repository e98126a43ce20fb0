"""Writes sheets to a PDF file with ReportLab."""

import functools
import io
import math
import unicodedata
from typing import Final

from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFError, TTFont
from reportlab.pdfgen.canvas import Canvas

from game.formats.links.address import escape
from game.formats.pictures.path_parser import Arc, trace
from game.formats.pictures.roles import PAPER
from game.formats.pictures.sheet import MARGIN, Drawing, Sheet, TextLine
from game.maze.steps import Work

# Fonts with many alphabets that systems often have. Every PDF reader has Helvetica, for Latin.
_UNICODE_FONTS = (
    "DejaVuSans.ttf",
    "Arial Unicode.ttf",
    "arial.ttf",
    "LiberationSans-Regular.ttf",
    "NotoSans-Regular.ttf",
)
_NON_ZERO: Final = 1  # SVG and the canvas fill by this rule, which lets pieces overlap.
_ANCHORS = {"start": 0, "middle": 0.5, "end": 1}


@functools.cache
def _unicode_font() -> TTFont | None:
    for name in _UNICODE_FONTS:
        try:
            font = TTFont(name, name)
        except TTFError:
            continue
        pdfmetrics.registerFont(font)
        return font
    return None


def _is_latin(text: str) -> bool:
    return text.encode("cp1252", "ignore").decode("cp1252") == text


def _can_print(letter: str) -> bool:
    """Return whether a font has the letter and can print it properly.

    Letters that run from right to left would come out in the wrong order.
    """
    if not letter.isprintable() or unicodedata.bidirectional(letter) in ("R", "AL"):
        return False
    return _is_latin(letter) or bool(
        (font := _unicode_font()) and ord(letter) in font.face.charWidths
    )


def spell(text: str) -> str:
    """Percent-encode the letters that cannot be printed, so that a seed can still be typed in."""
    return "".join(letter if _can_print(letter) else escape(letter) for letter in text)


def _draw(canvas: Canvas, drawing: Drawing) -> None:
    canvas.saveState()
    canvas.translate(drawing.x, drawing.y)
    canvas.scale(drawing.scale, drawing.scale)
    canvas.setLineJoin(1)
    for colour, width, ends, data in drawing.strokes:
        path = canvas.beginPath()
        for subpath in trace(data):
            for index, step in enumerate(subpath):
                if isinstance(step, Arc):
                    x, y, radius, begin, turn = step
                    box = x - radius, y - radius, x + radius, y + radius
                    path.arcTo(*box, math.degrees(begin), math.degrees(turn))  # type: ignore[arg-type]
                else:
                    (path.lineTo if index else path.moveTo)(*step)
        canvas.setFillColor(PAPER[colour])
        canvas.setStrokeColor(PAPER[colour])
        canvas.setLineWidth(width)
        canvas.setLineCap(2 if ends == "square" else 1)
        canvas.drawPath(path, stroke=int(width > 0), fill=int(not width), fillMode=_NON_ZERO)
    canvas.restoreState()


def _write(canvas: Canvas, line: TextLine) -> None:
    font = "Helvetica-Bold" if line.bold else "Helvetica"
    if not _is_latin(line.text) and (unicode_font := _unicode_font()):
        font = unicode_font.fontName
    canvas.saveState()
    canvas.translate(line.x, line.y)
    canvas.scale(1, -1)
    canvas.setFont(font, line.size)
    canvas.setFillColor(PAPER[line.colour])
    canvas.drawString(-_ANCHORS[line.anchor] * canvas.stringWidth(line.text), 0, line.text)
    canvas.restoreState()


def encode(sheets: list[Sheet]) -> Work[bytes]:
    """Return the PDF file. The same sheets always give the same bytes."""
    file = io.BytesIO()
    canvas = Canvas(file, invariant=True, pageCompression=1)
    canvas.setTitle("Shortest Path")
    canvas.setCreator("habuc")
    canvas.setAuthor("")
    canvas.setSubject("")
    for number, sheet in enumerate(sheets):
        yield number / len(sheets)
        width, height = sheet.page_size
        canvas.setPageSize((width * mm, height * mm))
        canvas.translate(MARGIN * mm, (height - MARGIN) * mm)
        canvas.scale(mm, -mm)  # A PDF's y axis points up.
        for drawing in sheet.drawings:
            _draw(canvas, drawing)
        for line in sheet.words:
            _write(canvas, line)
        canvas.showPage()
    canvas.save()
    return file.getvalue()
