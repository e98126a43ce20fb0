"""Plays the game in the page with the keyboard."""

import game

FIELD = game.Draft((9, 9)).open_all().maze()


def key_event(player, **properties):
    """Send a key press with these properties, and return whether the page handled it."""
    return player.page.evaluate(
        """given => {
            const send = type => !document.activeElement.dispatchEvent(
                new KeyboardEvent(type, {...given, bubbles: true, cancelable: true}));
            return [send('keydown'), send('keyup')][0];
        }""",
        properties,
    )


def position(player):
    """Return the player's position as the page announces it, such as "Column 3, row 3"."""
    player.press("Space")
    return player.text("notice").split(". ")[1]


def steps_of(maze):
    """Yield each step of the route: its cells, its screen offset and whether it breaks a wall."""
    passages = {frozenset(pair) for pair in maze.passages()}
    for a, b in zip(maze.route, maze.route[1:]):
        (x, y), (to_x, to_y) = maze.centre(a), maze.centre(b)
        yield a, b, (to_x - x, to_y - y), frozenset((a, b)) not in passages
        passages.add(frozenset((a, b)))


def arrows_for(offset):
    """Return the arrow key closest to the direction of the offset, and then the second closest."""
    across = "ArrowRight" if offset[0] > 0 else "ArrowLeft"
    down = "ArrowDown" if offset[1] > 0 else "ArrowUp"
    return (across, down) if abs(offset[0]) > abs(offset[1]) else (down, across)


def steer(player, steps):
    """Take the steps from `steps_of` with the arrow keys, and assert that each is one move."""
    for _, _, offset, breaks in steps:
        before, (first, second) = player.number("moves"), arrows_for(offset)
        player.press(*["b"] * breaks, first)
        if player.number("moves") == before:
            player.press(second)
        assert player.number("moves") == before + 1
