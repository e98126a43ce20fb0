"""Playing with the keyboard in the page."""

import game

FIELD = game.Draft((9, 9)).open_all().maze()


def key_event(player, **properties):
    """Whether the page claimed the key."""
    return player.page.evaluate(
        """given => {
            const send = type => !document.activeElement.dispatchEvent(
                new KeyboardEvent(type, {...given, bubbles: true, cancelable: true}));
            return [send('keydown'), send('keyup')][0];
        }""",
        properties,
    )


def position(player):
    player.press("Space")
    return player.text("notice").split(". ")[1]


def steps_of(maze):
    """Each step of the route: its two cells, its offset on screen, and whether it breaks a wall."""
    passages = {frozenset(pair) for pair in maze.passages()}
    for a, b in zip(maze.route, maze.route[1:]):
        (x, y), (to_x, to_y) = maze.centre(a), maze.centre(b)
        yield a, b, (to_x - x, to_y - y), frozenset((a, b)) not in passages
        passages.add(frozenset((a, b)))


def arrows_for(offset):
    """The arrow that points most nearly that way, and then the other."""
    across = "ArrowRight" if offset[0] > 0 else "ArrowLeft"
    down = "ArrowDown" if offset[1] > 0 else "ArrowUp"
    return (across, down) if abs(offset[0]) > abs(offset[1]) else (down, across)


def steer(player, steps):
    for _, _, offset, breaks in steps:
        before, (first, second) = player.number("moves"), arrows_for(offset)
        player.press(*["b"] * breaks, first)
        if player.number("moves") == before:
            player.press(second)
        assert player.number("moves") == before + 1
