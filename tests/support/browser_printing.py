"""Checks what a browser's own Print command produces, in any browser."""

import numpy as np
import pypdfium2

from tests.support.pdf_reading import texts

WIDE = "#seed=a&size=80x6"
# These are an ordinary, a tall, a wide and a round maze.
LINKS = ["#seed=hello", "#seed=a&size=6x60", WIDE, "#seed=a&grid=circle&gems=2"]
GIANT = "#seed=a&size=1000x1000"  # too large for a worksheet, so the screen is printed
# Paper sizes in centimetres: A4 and A5 both ways, Letter and A6.
PAPERS = [(21, 29.7), (29.7, 21), (14.8, 21), (21, 14.8), (21.59, 27.94), (10.5, 14.8)]


def check_one_whole_sheet(print_on, turned):
    """Assert that every paper size gives one page, filled to its margins, with nothing cut off.

    A `turned` sheet must come out in landscape, whichever way the paper was given.
    """
    proportions = []
    for paper in PAPERS:
        pdf = print_on(paper)
        paper = tuple(sorted(paper, reverse=True)) if turned else paper
        (text,) = texts(pdf)
        assert "Seed" in text and "Moves" not in text
        page = pypdfium2.PdfDocument(pdf)[0]
        assert np.allclose(np.array(page.get_size()) * 2.54 / 72, paper, atol=0.1)
        ys, xs = np.nonzero(np.array(page.render(2).to_pil().convert("L")) < 230)
        inked = np.array([np.ptp(xs), np.ptp(ys)]) * 2.54 / 144
        assert 2.7 < (paper - inked).min() < 3.5, paper
        proportions.append(inked[1] / inked[0])
    assert np.allclose(proportions, proportions[0], rtol=0.015)
