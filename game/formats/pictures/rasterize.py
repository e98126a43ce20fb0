"""Paints a picture as anti-aliased pixels, one horizontal band at a time.

Pillow draws hard edges, so each band is drawn several times too large and then reduced.
"""

import math
from array import array
from collections.abc import Iterable, Iterator

import numpy as np
from PIL import Image, ImageDraw

from game.formats.pictures.path_parser import Arc, Place, trace
from game.formats.pictures.roles import PAPER
from game.formats.pictures.svg import Stroke

_OVERSAMPLING = 4  # A band is drawn this many times too wide and too high.
_BAND_PIXELS = 8_000_000  # counted before the band is reduced


def _polylines(path: str, scale: float) -> Iterator[list[Place]]:
    """Yield each subpath as points. Arcs become lines, true to a quarter of a drawn pixel."""
    for subpath in trace(path):
        points: list[Place] = []
        for step in subpath:
            if isinstance(step, Arc):
                count = math.ceil(abs(step.turn) * math.sqrt(step.radius * scale / 2))
                points += [step.at((piece + 1) / count) for piece in range(count)]
            else:
                points.append(step)
        yield points


class _ScaledStroke:
    """One stroke in drawn pixels, kept compactly until the bands that it touches are painted."""

    def __init__(self, stroke: Stroke, scale: int) -> None:
        colour, width, self._ends, path = stroke
        self._colour, self._half = PAPER[colour], width * scale / 2
        self._fills: list[list[float]] = []
        ends = array("f")
        for points in _polylines(path, scale):
            if width:
                for source, target in zip(points, points[1:]):
                    ends.extend(source + target)
            else:
                self._fills.append([value for point in points for value in point])
        self._scale = scale
        self._lines = self._pixels(ends).reshape(-1, 2, 2)
        heights = self._lines[:, :, 1]
        self._top, self._bottom = heights.min(initial=np.inf), heights.max(initial=-np.inf)

    def _pixels(self, values: Iterable[float]) -> np.ndarray:
        """Convert cell widths to drawn pixels, adding the margin of half a cell.

        Half a pixel is subtracted because Pillow's coordinates name the centre of a pixel.
        """
        return (np.array(values, np.float32) + 0.5) * self._scale - 0.5

    def paint(self, draw: ImageDraw.ImageDraw, top: int, bottom: int) -> None:
        for fill in self._fills:
            points = np.rint(self._pixels(fill).reshape(-1, 2)) - (0, top)
            draw.polygon(points.ravel().tolist(), self._colour)
        low, high = top - 2 * self._half, bottom + 2 * self._half
        if self._bottom < low or self._top > high:
            return
        heights = self._lines[:, :, 1]
        lines = self._lines[(heights.max(axis=1) >= low) & (heights.min(axis=1) <= high)] - (0, top)
        half = max(0, self._half - 0.5)  # A polygon includes the pixels of its own edge.
        source, target = lines[:, 0], lines[:, 1]
        along = half * (target - source) / np.hypot(*(target - source).T).clip(1e-6)[:, None]
        across = along[:, ::-1] * (1, -1)
        if self._ends == "square":
            source, target = source - along, target + along
        elif half >= _OVERSAMPLING / 2:  # on thinner lines, round ends could not be seen
            joints = np.unique(np.rint(lines.reshape(-1, 2)), axis=0)
            for box in np.rint(np.hstack([joints - half, joints + half])).tolist():
                draw.ellipse(box, self._colour)
        corners = np.hstack([source + across, target + across, target - across, source - across])
        for bar in np.rint(corners).tolist():
            draw.polygon(bar, self._colour)


def bands(strokes: Iterable[Stroke], scale: int, width: int, height: int) -> Iterator[bytes]:
    """Yield bands of RGB pixels from the top down, on white, at `scale` pixels per cell width."""
    scaled_strokes = [_ScaledStroke(stroke, scale * _OVERSAMPLING) for stroke in strokes]
    rows = max(1, _BAND_PIXELS // (width * _OVERSAMPLING * _OVERSAMPLING))
    for top in range(0, height, rows):
        band = Image.new(
            "RGB", (width * _OVERSAMPLING, min(rows, height - top) * _OVERSAMPLING), PAPER["floor"]
        )
        draw = ImageDraw.Draw(band)
        for scaled in scaled_strokes:
            scaled.paint(draw, top * _OVERSAMPLING, top * _OVERSAMPLING + band.height)
        yield band.reduce(_OVERSAMPLING).tobytes()
