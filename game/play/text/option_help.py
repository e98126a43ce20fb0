"""The options of a level in words, for the library's and the command's help."""

from game.maze.outlines import NAMES
from game.play.levels import options as declared


def explain(option: declared.Option) -> str:
    """What an option does and what it takes, for help."""
    if isinstance(option, declared.Choice):
        return f"{option.about}: {', '.join(option.names)} (default: {option.default})"
    if isinstance(option, declared.Share):
        return f"{option.about}, from 0 to 1"
    if isinstance(option, declared.Count) and option.form:
        return f"{option.about} (1 to {option.most})"
    if isinstance(option, declared.Outline):
        return f"{', '.join(NAMES)}, text:WORD, or a picture"
    return option.about
