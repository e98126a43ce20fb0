"""Describes a maze's picture once, and writes it as SVG, PNG, PDF or a worksheet."""
