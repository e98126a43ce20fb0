"""Learners' programs with no screen: running them, marking them, and the lessons."""
