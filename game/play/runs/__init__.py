"""Runs: moves, steering, time, scores and results."""
