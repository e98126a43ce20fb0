"""The legend that says what the lab's colours mean."""

from game.web.browser.dom import add, emptied

SOLVER_LEGEND = (
    ("role-seen", "Visited"),
    ("role-frontier", "Graph node"),
    ("role-spent", "Ruled out"),
    ("key-route", "Result"),
)


def show_legend(entries: tuple[tuple[str, str], ...]) -> None:
    """Fill the colour legend from pairs of a CSS class and its meaning."""
    parent = emptied("lab-legend")
    for style, meaning in entries:
        entry = add(parent, "span")
        add(entry, "i", "", style)
        entry.append(meaning)
