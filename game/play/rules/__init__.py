"""The list of puzzle rules. docs/rules.md shows how to write one.

Each rule is one module in this package, whose `RULE` is a subclass of `rule.Rule`. It becomes an
option of a level under its own name. Rules are placed in the order of this list, after braiding.
Links name a rule by its position here, so a new one goes at the end.
"""

from game.maze.registry import Registry
from game.play.rules.rule import Rule

# The name, the title, the most that a level can have, the link and file version that first holds
# it, and the rule in plain words. These are known without loading the rule's module.
ENTRIES = (
    ("rivals", "Rival routes", 9, 2, "other ways out, each a little longer than the best"),
    ("gems", "Gems", 8, 2, "collect them all, in any order, before an exit opens"),
    ("hammer", "Hammer", 1, 2, "break one inner wall"),
    ("minotaur", "Minotaur", 1, 3, "he takes two steps for each of yours"),
    ("ice", "Ice", 1, 3, "every move slides until something stops it"),
)
RULES = Registry("rule", "game.play.rules", [(entry[0], entry[1], "") for entry in ENTRIES])
MOST = {entry[0]: entry[2] for entry in ENTRIES}
VERSIONS = {entry[0]: entry[3] for entry in ENTRIES}
LATEST_VERSION = max(VERSIONS.values())


def rule_class(name: str) -> type[Rule]:
    found: type[Rule] = RULES.module(name).RULE
    return found


def rules_with_pieces() -> list[type[Rule]]:
    """The rules that stay in a maze. The others only change its walls while it is built."""
    return [rule_class(name) for name in RULES.names if rule_class(name).piece]
