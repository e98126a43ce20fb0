"""The counters and buttons around the board, kept in step with the game."""

from game.play.rules import RULES
from game.play.rules.rule import Action, Rule
from game.play.rules.state_machine import State, StateMachine
from game.play.runs.clock import Clock
from game.play.runs.game import Game
from game.play.runs.score import clock_text
from game.web.browser.dom import Element, Timer, add, body, by_id, document, put, show


def show_counters(machine: StateMachine, state: State) -> None:
    for rule, part in machine.parts(state):
        if figure := rule.counter(part):
            put(rule.name, figure)


def _add_counter(rule: Rule) -> Element:
    """Make the counter of a rule for which index.html has none."""
    box = add(by_id("counters"), "div", data_rule="")
    by_id("time").parentElement.before(box)
    add(box, "dt", RULES.title(rule.name))
    return add(box, "dd", id=rule.name)


def _add_button(action: Action) -> Element:
    """Make the button of an action for which index.html has none."""
    return add(by_id("steering"), "button", action.label, id=action.name, data_rule="")


class StatusBar:
    _clock: Clock

    def __init__(self) -> None:
        self._moves = by_id("moves")
        self._ticker = Timer(lambda: self.tick(self._clock))
        self._shown: object = None

    @property
    def ticking(self) -> bool:
        return self._ticker.running

    def show(self, game: Game, goal: str = "") -> None:
        course = game.course
        put("par", course.par)
        put("goal", goal)
        for element in document.querySelectorAll("[data-rule]"):
            element.hidden = True
        for rule, part in course.machine.parts(course.machine.start):
            if rule.counter(part):
                (by_id(rule.name) or _add_counter(rule)).parentElement.hidden = False
            if rule.action:
                (by_id(rule.action.name) or _add_button(rule.action)).hidden = False
        body.dataset.grid = course.level.grid
        self._shown = None
        self.update(game)

    def update(self, game: Game) -> None:
        run, assisted = game.run, game.run.moves.assisted
        self._moves.textContent = str(len(run.moves))
        shown = (game.clock, run.state[1], game.armed, game.can_undo, assisted)
        if shown != self._shown:  # most moves change none of it
            self._shown = shown
            put("time", clock_text(game.clock.read()))
            show("assisted", assisted)
            show_counters(run.machine, run.state)
            for action in run.machine.actions:
                button, usable = by_id(action.name), run.machine.can_act(run.state, action.name)
                button.ariaDisabled = "false" if usable else "true"
                if action.move is None:
                    button.ariaPressed = "true" if game.armed is action else "false"
            by_id("undo-move").ariaDisabled = "false" if game.can_undo else "true"

    def tick(self, clock: Clock) -> None:
        self._clock, time = clock, clock.read()
        put("time", clock_text(time))
        self._ticker.start(10 * (101 - time % 100))

    def stop(self) -> None:
        self._ticker.stop()
