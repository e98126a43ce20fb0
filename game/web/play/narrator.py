"""What the play screen says and sounds as a run goes on."""

from __future__ import annotations

from game.maze.shapes import SHAPES
from game.play.levels.level import Level
from game.play.runs.game import Game
from game.play.runs.run import Run
from game.play.runs.score import clock_text
from game.play.text import spoken_text
from game.web.browser.notices import Notices


def _introduction(level: Level) -> str:
    if number := level.number_in("campaign"):
        from game.play.modes import campaign

        return campaign.introduction(number)
    if number := level.number_in("pack"):
        from game.play.modes import packs

        return packs.introduction(number)
    return ""


def goal(level: Level, ghost: Run | None, tremaux: int | None) -> str:
    """The one line on what to do."""
    if ghost:
        time = clock_text(ghost.moves.time, True)
        return f"Beat the ghost: score {ghost.score} in {time}. It starts when you do."
    if news := _introduction(level):
        return news
    task = "Reach the diamond in as few moves as you can."
    if level.gems:
        task = (
            "Collect the gem" + "s in the best order" * (level.gems > 1) + ", then reach the exit."
        )
    elif level.rivals and not level.hammer:
        task = "Several ways lead to the diamond. Only one is the shortest."
    if level.fog:
        target = f" Three stars within {tremaux} moves." if tremaux else ""
        task = (task if level.gems else "Fog: the arrow points to the exit.") + target
    return task + " You may break one wall." * level.hammer


class Narrator:
    def __init__(self, notices: Notices) -> None:
        self._notices = notices
        self.sound = False

    def began(self, run: Run) -> None:
        level = run.course.level
        size = level.describe().split(" · ")[0].replace("×", " by ")
        kind = "Maze" if level.grid == "square" else f"Maze, {SHAPES.title(level.grid).lower()}"
        self._notices.announce(f"{kind}, {size}, par {run.par}. {spoken_text.whereabouts(run)}")

    def moved(self, game: Game, steps: int) -> None:
        run, said, sound = game.run, [], ""
        if run.broke_at > len(run.moves) - steps:
            said, sound = ["You broke the wall."], "break"
        if steps > 1:
            last = spoken_text.side_name(run.shape, run.walk[-2], run.moves.sides[-1])
            said.append(f"{steps} steps, ending {last}.")
        if run.found_at > len(run.moves) - steps:
            left = f"{len(run.gems)} to go." if run.gems else "That was the last: the exit is open."
            said, sound = said + ["A gem. " + left], "gem"
        where = self._around(game)
        self._notices.announce(" ".join(said + [where]))
        self.play(sound or ("junction" if where.startswith("Junction") else "step"))

    def _around(self, game: Game) -> str:
        where = spoken_text.openings(game.run)
        return where + " " + spoken_text.breakable(game.run) if game.hammer_ready else where

    def bumped(self, game: Game) -> None:
        self._notices.announce("Wall. " + self._around(game))
        self.play("bump")

    def asked(self, game: Game) -> None:
        keys = " or ".join([spoken_text.key_name(heading) for heading, _ in game.question])
        self._notices.announce(f"Two ways lead there. Press {keys}.")
        self.play("junction")

    def readied(self, game: Game) -> None:
        if game.hammer_ready:
            said = "Hammer ready: your next step into a wall breaks it. "
            self._notices.announce(said + spoken_text.breakable(game.run))
        elif game.run.has_hammer:
            self._notices.announce("Hammer put away.")
        else:
            self._notices.passing("The hammer is spent.")

    def undone(self, run: Run) -> None:
        moves = spoken_text.counted(len(run.moves), "move")
        self._notices.announce(f"Taken back. {moves}. {spoken_text.openings(run)}")

    def play(self, name: str) -> None:
        if self.sound:
            from game.web.play import sound

            sound.play(name)
