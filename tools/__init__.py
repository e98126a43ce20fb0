"""Programs for developers. dev.py runs them."""
