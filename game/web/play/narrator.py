"""What the play screen says and sounds as a run goes on."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.play import words
from game.play.score import clock_text

if TYPE_CHECKING:
    from game.play.level import Level
    from game.play.run import Run
    from game.web.browser.notices import Notices


def goal(level: Level, ghost: Run | None, walkers: dict[str, int | None]) -> str:
    """The one line on what to do."""
    if ghost:
        time = clock_text(ghost.moves.time, True)
        return f"Beat the ghost: score {ghost.score} in {time}. It starts when you do."
    if level.campaign:
        from game.play.campaign import introduction

        if news := introduction(level.campaign):
            return news
    if level.fog:
        return f"Fog: the arrow points to the exit. Three stars within {walkers['tremaux']} moves."
    return "Reach the diamond in as few moves as you can."


class Narrator:
    def __init__(self, notices: Notices) -> None:
        self._notices = notices
        self.sound = False

    def began(self, run: Run) -> None:
        size = f"{run.course.width} by {run.course.height}"
        self._notices.announce(f"Maze, {size}, par {run.par}. {words.whereabouts(run)}")
        if len(run.moves):
            self._notices.passing("Your run goes on where you left it.")

    def moved(self, run: Run, steps: int) -> None:
        where, last = words.openings(run), words.NAMES[run.moves.directions[-1]]
        self._notices.announce(where if steps == 1 else f"{steps} steps, ending {last}. {where}")
        self.play("junction" if where.startswith("Junction") else "step")

    def bumped(self, run: Run) -> None:
        self._notices.announce("Wall. " + words.openings(run))
        self.play("bump")

    def play(self, name: str) -> None:
        if self.sound:
            from game.web.play import sound

            sound.play(name)
