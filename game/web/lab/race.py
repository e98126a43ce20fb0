"""The lab's Race tab: several solvers side by side on one maze, each taking a step in turn."""

from typing import Any

from game.maze.solvers import SOLVERS
from game.maze.steps import Work
from game.web.board.maze_view import MazeView
from game.web.browser.dom import add, by_id, on, put, show
from game.web.lab.lab_state import LabState
from game.web.lab.legend import SOLVER_LEGEND, show_legend
from game.web.lab.solver_view import SolverView
from game.web.playback_controls import PlaybackControls

SPEED = 7  # a position on the speed slider
ABOUT = "Each solver takes one step at a time: a cell looked at, or a step walked."


class Race:
    def __init__(self, lab: LabState, playback: PlaybackControls) -> None:
        self._lab, self._playback = lab, playback
        self._chosen: list[str] = []
        self._maze_views: dict[str, MazeView] = {}
        self._solver_views: list[SolverView] = []
        for name in SOLVERS.names:
            title = SOLVERS.title(name)
            lane = add(by_id("lanes"), "div", "", "card lane", id="lane-" + name)
            add(lane, "h2", title)
            add(lane, "div", "", "stage", id="stage-" + name)
            add(lane, "p", id="status-" + name)
            label = add(by_id("race-solvers"), "label", "", "check")
            add(label, "input", type="checkbox", id="race-" + name)
            label.append(title)
        on("race-solvers", "change", self._choose)

    def _choose(self, event: Any) -> None:
        names = [name for name in SOLVERS.names if by_id("race-" + name).checked]
        if names:
            self.open({"solver": ",".join(names)})
        else:
            event.target.checked = True

    def open(self, fields: dict[str, str]) -> None:
        asked = [SOLVERS.check(name) for name in fields.get("solver", "").split(",", 20) if name]
        self._chosen = [name for name in SOLVERS.names if name in asked or not asked]
        for name in SOLVERS.names:
            by_id("race-" + name).checked = name in self._chosen
            show("lane-" + name, name in self._chosen)
            if name not in self._maze_views:
                self._maze_views[name] = MazeView(
                    by_id("stage-" + name), SOLVERS.title(name) + " at work"
                )
        put("lab-about", ABOUT)
        show_legend(SOLVER_LEGEND)
        self._lab.update_address([("solver", ",".join(self._chosen))] if asked else [])
        self._playback.load(self, SPEED)

    def rewind(self) -> Work[None]:
        grid, par = self._lab.grid, self._lab.course.par
        self._solver_views = [
            SolverView(name, self._maze_views[name], grid, par) for name in self._chosen
        ]
        yield 1.0

    def advance(self) -> bool:
        return any([view.advance() for view in self._solver_views])

    def report(self) -> None:
        for view in self._solver_views:
            put("status-" + view.solver, view.status())
            view.maze_view.frames.request()
        if all([view.done for view in self._solver_views]):
            lines = [f"{SOLVERS.title(v.solver)}: {v.status()}" for v in self._solver_views]
            self._lab.notices.announce(" ".join(lines))
