"""What the play screen says and sounds as a run goes on."""

from game.maze.shapes import SHAPES
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.rules import rule_class
from game.play.rules.rule import Action
from game.play.runs.game import Game
from game.play.runs.run import Run
from game.play.runs.score import clock_text
from game.play.text import spoken_text
from game.play.text.plurals import counted
from game.web.browser.notices import Notices
from game.web.play.feedback import Feedback


def _introduction(level: Level) -> str:
    if number := level.number_in("campaign"):
        from game.play.modes import campaign  # deferred: in a later bundle

        return campaign.introduction(number)
    if number := level.number_in("pack"):
        from game.play.modes import packs  # deferred: in a later bundle

        return packs.introduction(number)
    return ""


def goal(course: Course, ghost: Run | None, tremaux: int | None) -> str:
    """The line that tells the player what to do."""
    level, rules = course.level, course.machine.rules
    if ghost:
        time = clock_text(ghost.moves.time, True)
        return f"Beat the ghost: score {ghost.score} in {time}. It starts when you do."
    if news := _introduction(level):
        return news
    tasks = [rule.goal for rule in rules if rule.goal]
    if level.fog:
        tasks = tasks or ["Fog: the arrow points to the exit."]
        tasks += [f"Three stars within {tremaux} moves."] if tremaux else []
    elif not rules:  # a rule that only changes the walls is mentioned when there is no other
        tasks = [rule_class(name).goal for name, _ in level.rules() if rule_class(name).goal]
    additions = [rule.goal_addition for rule in rules if rule.goal_addition]
    usual = "Reach the exit." if additions else "Reach the exit in as few moves as you can."
    return " ".join((tasks or [usual]) + additions)


class Narrator:
    def __init__(self, notices: Notices) -> None:
        self._notices = notices
        self.feedback = Feedback()

    def began(self, run: Run) -> None:
        level = run.course.level
        size = level.describe().split(" · ")[0].replace("×", " by ")
        kind = "Maze" if level.grid == "square" else f"Maze, {SHAPES.title(level.grid).lower()}"
        self._notices.announce(f"{kind}, {size}, par {run.par}. {spoken_text.whereabouts(run)}")

    def moved(self, game: Game, steps: int) -> None:
        run, said, sound = game.run, [], ""
        if steps > 1:
            last = spoken_text.side_name(run.shape, run.walk[-2], run.moves.sides[-1])
            said.append(f"{steps} steps, ending {last}.")
        elif any([rule.slides for rule in run.machine.rules]):
            said.append(spoken_text.slide(run))
        for sentence, its_sound in spoken_text.events(run, steps):
            said += [sentence] if sentence else []
            sound = its_sound or sound
        where = self._around(game)
        self._notices.announce(" ".join(said + [where]))
        self.feedback.play(sound or ("junction" if where.startswith("Junction") else "step"))

    def _around(self, game: Game) -> str:
        where = spoken_text.surroundings(game.run)
        return where + " " + spoken_text.armed_sides(game.run, game.armed) if game.armed else where

    def bumped(self, game: Game) -> None:
        self._notices.announce("Wall. " + self._around(game))
        self.feedback.play("bump")

    def asked(self, game: Game) -> None:
        keys = " or ".join([spoken_text.key_name(heading) for heading, _ in game.question])
        self._notices.announce(f"Two ways lead there. Press {keys}.")
        self.feedback.play("junction")

    def toggled(self, game: Game, action: Action) -> None:
        if game.armed:
            self._notices.announce(
                f"{action.when_armed} {spoken_text.armed_sides(game.run, action)}"
            )
        elif game.run.machine.can_act(game.run.state, action.name):
            self._notices.announce(action.label + " put away.")
        else:
            self._notices.passing(f"The {action.name} is spent.")

    def undone(self, run: Run) -> None:
        moves = counted(len(run.moves), "move")
        self._notices.announce(f"Taken back. {moves}. {spoken_text.surroundings(run)}")
