"""Playing the Minotaur and ice in the page."""

import json

import pytest

import game
from game.formats.links.run_code import RunWriter
from game.maze.steps import run_to_end
from game.play.rules.rule import WAIT
from game.play.runs.game import DASH, SLIDE, STEP, Game
from game.play.runs.run import Moves, Run
from tests.support.plain_puzzle_search import EXAMPLE
from tests.support.player import BURST, with_clock
from tools.pictures import KEYS

pytestmark = pytest.mark.reduced_motion
# Going right at once loses. After a wait he is stuck above the start, and two steps right win.
TRAP = game.loads(json.dumps(EXAMPLE))
CHASE = game.loads("#seed=a&minotaur=1")
ICE = game.loads("#seed=a&ice=1&gems=2")
RIGHT = 1


def directions(route):
    return [
        ((b[0] > a[0]) - (b[0] < a[0]), (b[1] > a[1]) - (b[1] < a[1]))
        for a, b in zip(route, route[1:])
    ]


def keys(route):
    return [KEYS[direction] for direction in directions(route)]


def new_game(maze):
    return Game(Run(maze._course), lambda: 0, lambda *_: None)


def hero(player):
    """Return the point of the window at which the hero's face is."""
    player.shows("skin")
    ys, xs = player.pixels("skin")
    box, ratio = (
        player.page.locator("#maze").bounding_box(),
        player.page.evaluate("devicePixelRatio"),
    )
    return box["x"] + xs.mean() / ratio, box["y"] + ys.mean() / ratio


def swipe(player, direction, start=(195, 330)):
    player.touch([(start[0] + n * direction[0], start[1] + n * direction[1]) for n in (0, 40, 90)])


def with_ghost(maze, sides):
    moves = Moves()
    for number, side in enumerate(sides):
        moves.add(side, 5 * number)
    return f"{maze.link}&run={RunWriter(moves, 3).text()}"


def moves_to_a_hopeless_state(maze):
    """Return the fewest moves after which a level is neither lost nor can be won."""
    course, waiting = maze._course, [(maze._course.machine.start, [])]
    for state, moves in waiting:
        if not run_to_end(course.way_out(state, 0)):
            return moves
        for move in course.machine.moves(state):
            after = course.machine.after(state, move)
            if not course.machine.is_over(after) and after not in dict(waiting):
                waiting.append((after, [*moves, move]))
    raise AssertionError("It can always be won.")


@pytest.mark.parametrize("maze", [CHASE, ICE], ids=["minotaur", "ice"])
@pytest.mark.parametrize("reach", [STEP, SLIDE, DASH])
def test_each_input_is_one_move_and_cannot_be_held(maze, reach):
    playing = new_game(maze)
    for count, direction in enumerate(directions(maze.route), 1):
        assert not playing.steer(90 * list(KEYS).index(direction), reach)
        assert len(playing.run.moves) == count
    assert playing.run.won


def test_undoing_a_capture_is_never_a_step_towards_a_new_try():
    playing = new_game(TRAP)
    playing.act("wait")
    playing.undo()
    for _ in range(3):
        playing.steer(90)
        assert playing.run.lost and playing.undo()
    assert playing.run.moves.tries == 1

    playing = new_game(CHASE)
    for heading in (180, 180, 0):
        playing.steer(heading)
    assert playing.run.lost and playing.undo() and playing.undo()
    assert (len(playing.run.moves), playing.run.moves.tries) == (1, 1)


def test_pointing_at_the_hero_waits_only_where_waiting_is_a_move():
    for maze, moves in ((TRAP, [WAIT]), (ICE, []), (game.loads("#seed=a"), [])):
        playing = new_game(maze)
        playing.go_to(playing.run.cell)
        assert list(playing.run.moves.sides) == moves


def test_both_rules_are_won_by_keys_and_announced(visit):
    player = visit(TRAP.link)
    player.sees("announce", "The Minotaur is 1 right and 2 up")
    player.press(".")
    player.sees("announce", "The Minotaur went left, then down. He is stuck, 1 up.")
    player.press("ArrowRight", "ArrowRight")
    player.reaches("won")
    assert player.number("score") == 100

    player.go(CHASE.link).page.evaluate(BURST, keys(CHASE.route))
    player.reaches("won")
    assert player.number("score") == 100

    player.go(ICE.link).press(*keys(ICE.route)[:5])
    player.sees("announce", "Slid 5 down.")
    player.reload().press("?")
    player.sees("announce", "Hint: right, up, left, up, left, up.")
    player.press(*keys(ICE.route)[5:])
    player.reaches("won")
    assert (player.number("moves"), player.text("gems")) == (ICE.par, "2/2")


def test_both_rules_are_won_by_touch(visit):
    player = visit(TRAP.link, phone=True)
    start = hero(player)
    player.touch([start])
    player.sees("announce", "He is stuck")
    swipe(player, (1, 0), start)  # a drag from the hero is one move too, however long
    assert player.number("moves") == 2
    swipe(player, (1, 0))
    player.reaches("won")
    assert player.number("score") == 100

    player.go(ICE.link)
    player.touch([(195, 250), (195, 300), (260, 300)])  # down, and then right without lifting
    assert player.number("moves") == 1
    for direction in directions(ICE.route)[1:]:
        swipe(player, direction)
    player.reaches("won")
    assert player.number("score") == 100


def test_being_caught_offers_undo_and_restart_and_loses_nothing(visit):
    player = visit(CHASE.link)
    player.press("ArrowDown", "ArrowDown", "ArrowUp", "ArrowDown", ".")
    assert (player.state, player.number("moves")) == ("caught", 3)
    player.sees("announce", "The Minotaur caught you.")
    player.go("#menu")
    assert player.state == "menu"
    assert player.go(CHASE.link).state == player.reload().state == "caught"
    other = visit(CHASE.link, beside=player)
    assert (other.state, other.number("moves")) == ("caught", 3)
    other.page.close()

    player.click("setback-restart")
    player.reaches("playing")
    assert player.number("moves") == 0 and player.page.is_hidden("#setback")
    player.press("u")
    player.reaches("caught")
    player.click("go-back")
    assert (player.state, player.number("moves")) == ("playing", 2)
    assert player.page.is_hidden("#setback")
    player.page.evaluate(BURST, keys(CHASE.route)[2:])
    player.reaches("won")
    assert player.number("score") == 100


def test_a_hint_offers_to_go_back_to_the_last_state_that_could_be_won(visit):
    moves = moves_to_a_hopeless_state(CHASE)
    player = visit(CHASE.link)
    player.press(*[list(KEYS.values())[min(move, 4)] for move in moves], ".", "?")
    player.sees("setback", "This can no longer be won.")
    assert player.text("go-back") == "Go back 2 moves"
    player.press("Enter")
    assert (player.state, player.number("moves")) == ("playing", len(moves) - 1)
    player.press("?")
    player.sees("announce", "Hint: ")
    assert player.page.is_hidden("#setback")


def test_the_first_levels_preview_his_moves_and_ice_has_glints_in_the_plain_look(visit):
    player = visit("#pack=41")
    player.shows("problem")  # the cross on a move that loses
    assert player.page.is_visible("#preview-legend")
    player.go(TRAP.link).shows("beast")
    assert not len(player.pixels("problem")[0]) and player.page.is_hidden("#preview-legend")
    player.go(ICE.link).click("open-more", "more-plain", "more-close")
    player.shows("ice")
    player.shows("ice-line")


def test_a_ghost_may_wait_but_one_that_would_be_caught_is_refused(visit):
    player = visit(with_ghost(TRAP, [RIGHT, RIGHT]))
    player.sees("notice", "move 2 comes after the level was lost")
    player.go(with_ghost(TRAP, [WAIT, WAIT, RIGHT, RIGHT])).sees("goal", "Beat the ghost")
    player.click("wait")
    player.sees("notice", "The ghost is out.")
    player.go(with_ghost(TRAP, [WAIT, WAIT, RIGHT, RIGHT]) + "&replay").sees("moves", "4")


def test_a_gamepad_waits_and_takes_back_a_capture(visit):
    script = """window.pad = {axes: [0, 0], buttons: Array.from({length: 17}, () => ({}))};
        pad.buttons.forEach(button => button.pressed = false);
        navigator.getGamepads = () => [pad];"""
    player = visit(TRAP.link, script=script, prepare=with_clock())
    player.freeze_time()
    a, b, right = 0, 1, 15
    for button, outcome in (
        (right, ("caught", 1)),
        (a, ("playing", 0)),
        (b, ("playing", 1)),
        (right, ("playing", 2)),
    ):
        for pressed in ("true", "false"):
            player.page.evaluate(f"pad.buttons[{button}].pressed = {pressed}")
            player.page.clock.run_for(600)  # long enough for a held button to repeat
        assert (player.state, player.number("moves")) == outcome
