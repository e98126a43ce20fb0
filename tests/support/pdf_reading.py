"""Reads the text and the QR codes of a PDF."""

import io

import pypdfium2
import zxingcpp
from pypdf import PdfReader


def texts(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def scanned(pdf, page=0):
    """Return the contents of the QR codes on a page, scanned at 200 dots per inch."""
    picture = pypdfium2.PdfDocument(pdf)[page].render(200 / 72).to_pil()
    return sorted(code.text for code in zxingcpp.read_barcodes(picture, zxingcpp.QRCode))
