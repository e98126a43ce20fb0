"""Sentences for players: spoken descriptions, results and help."""
