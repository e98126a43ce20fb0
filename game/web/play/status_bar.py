"""The heading, counters, goal and buttons around the board, kept in step with the game."""

from game.play.levels.level import SERIES, Level
from game.play.modes.first_visit import FIRST_VISIT_OPTIONS
from game.play.rules import RULES
from game.play.rules.rule import Rule
from game.play.rules.state_machine import State, StateMachine
from game.play.runs.clock import Clock
from game.play.runs.game import Game
from game.play.runs.score import clock_text
from game.web.app import App
from game.web.browser.dom import Element, Timer, add, body, by_id, document, media, put, show
from game.web.play.feedback import Feedback
from game.web.play.toolbar import Toolbar

LONGEST_SEED = 10  # a longer one would not fit under the heading on a phone


def show_counters(machine: StateMachine, state: State) -> None:
    for rule, part in machine.parts(state):
        if figure := rule.counter(part):
            put(rule.name, figure)


def _add_counter(rule: Rule) -> Element:
    """Make the counter of a rule for which index.html has none."""
    box = add(by_id("counters"), "div", data_rule="")
    add(box, "dt", RULES.title(rule.name))
    return add(box, "dd", id=rule.name)


def _heading(level: Level, newcomer: bool) -> tuple[str, str]:
    """Return a level's name in two short lines, such as "Hammer" and "Level 4 of 10"."""
    if level.daily:
        from game.play.modes.dates import WEEKDAYS, weekday  # deferred: in a later bundle

        return SERIES[level.series[0]][0], WEEKDAYS[weekday(level.daily)]
    if number := level.number_in("pack"):
        from game.play.modes.packs import PACK_LENGTH, PACKS  # deferred: in a later bundle

        pack, place = divmod(number - 1, PACK_LENGTH)
        return PACKS[pack][0], f"Level {place + 1} of {PACK_LENGTH}"
    if number := level.number_in("campaign"):
        from game.play.modes.campaign import LEVELS  # deferred: in a later bundle

        return "Campaign", f"Level {number} of {len(LEVELS)}"
    size = level.describe().split(" · ")[0]
    if level.drawn:
        return level.title(), size
    if newcomer and level.options() == FIRST_VISIT_OPTIONS:
        return "Shortest Path", "Your first maze"
    return "Free play", level.title() if len(level.seed) <= LONGEST_SEED else size


class StatusBar:
    _clock: Clock

    def __init__(self, app: App, feedback: Feedback) -> None:
        self._store = app.store
        self._toolbar = Toolbar(app, feedback)
        self._teaching = False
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
        newcomer = not (self._store.holds_progress() or self._store.read("unfinished"))
        name, detail = _heading(course.level, newcomer)
        put("heading", name)
        put("subheading", detail)
        self._teach(game, newcomer)
        for element in document.querySelectorAll("[data-rule]"):
            element.hidden = True
        for rule, part in course.machine.parts(course.machine.start):
            if rule.counter(part):
                (by_id(rule.name) or _add_counter(rule)).parentElement.hidden = False
        self._toolbar.arrange(course.machine.actions)
        body.dataset.grid = course.level.grid
        self._shown = None
        self.update(game)

    def _teach(self, game: Game, teaching: bool) -> None:
        """Show or remove the sentence that tells a newcomer how to move.

        It replaces the goal, unless the level has something that must be known before moving.
        """
        self._teaching = teaching
        level = game.course.level
        alone = teaching and not (
            game.run.machine.rules or game.ghost or level.fog or level.series[0]
        )
        lesson = "Swipe to move" if media("(pointer: coarse)") else "Arrow keys move"
        lesson += " the hero to the door." if alone else " the hero."
        put("lesson", lesson if teaching else "")
        by_id("lesson").className = "alone" if alone else ""
        show("goal", not alone)

    def update(self, game: Game) -> None:
        run, assisted = game.run, game.run.moves.assisted
        self._moves.textContent = str(len(run.moves))
        if self._teaching and len(run.moves):
            self._teach(game, False)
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
