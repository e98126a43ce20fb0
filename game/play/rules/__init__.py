"""The puzzle rules. Each module has `apply(grid, amount, random)`, which is work.

Rules see a maze only through its cells and their neighbours. They are applied in this order, after
any braiding, and each becomes an option of a level under its own name. One that changes walls must
come before the gems, whose distances are used again for par.
"""

from __future__ import annotations

from game.maze.registry import Registry

# The name, the title, the most that can be asked for, and the rule in plain words.
ENTRIES = (
    ("rivals", "Rival routes", 9, "other ways out, each a little longer than the best"),
    ("gems", "Gems", 8, "collect them all, in any order, before an exit opens"),
    ("hammer", "Hammer", 1, "break one inner wall"),
)
RULES = Registry("rule", "game.play.rules", [(name, title, "") for name, title, _, _ in ENTRIES])
MOST = {name: most for name, _, most, _ in ENTRIES}
