"""Watching one generator build the maze, or one solver solve it."""

from __future__ import annotations

from collections.abc import Callable

from game.maze.cells import NOWHERE
from game.maze.generators import GENERATORS
from game.maze.generators.area import Area
from game.maze.grid import Grid
from game.maze.solvers import SOLVERS
from game.maze.steps import AREA, CARVE, FRONTIER, MARK, PLAIN, TELL, Steps, Work
from game.play.levels.stored_course import add_loops, blank_area, carve
from game.play.text.spoken_text import counted
from game.web.board.floor import UNTOUCHED
from game.web.board.maze_view import MazeView
from game.web.browser.dom import add, emptied, on, put
from game.web.lab.lab_state import LabState, built_by, generators_for
from game.web.lab.playback_controls import SOLVER_KEY, PlaybackControls, legend
from game.web.lab.solver_view import SolverView

SLOW, BRISK = 1, 6  # places on the speed slider
_CHAMBER_KEY = (("role-frontier", "Being cut"),)
_ROUTE_KEY = (
    ("role-lit", "On the route"),
    ("role-dim", "Off it"),
    ("key-route", "Key points, joined"),
)


class Watch:
    _steps: Steps

    def __init__(
        self,
        lab: LabState,
        stage: MazeView,
        playback: PlaybackControls,
        tell: Callable[[str], None],
    ) -> None:
        self._lab, self._stage, self._playback, self._tell = lab, stage, playback, tell
        self._solver = ""
        self._runner: SolverView | None = None
        self._caption = ""
        self._count = 0
        on("lab-algorithm", "change", lambda event: self._choose(event.target.value))

    def _choose(self, name: str) -> None:
        lab = self._lab
        if name in SOLVERS.names:
            lab.change(lab.level, [("solver", name)])
        elif name == lab.level.algo and not lab.level.drawn:
            lab.change(lab.level, [])
        else:
            lab.change(built_by(lab.recipe(), name), [])

    def open(self, fields: dict[str, str]) -> None:
        lab = self._lab
        solver = fields.get("solver", "bfs" if lab.level.drawn else None)
        self._solver = "" if solver is None else SOLVERS.check(solver)
        name, menu = self._solver or lab.level.algo, emptied("lab-algorithm")
        for label, registry, names in (
            ("Generators", GENERATORS, generators_for(lab.recipe())),
            ("Solvers", SOLVERS, SOLVERS.names),
        ):
            group = add(menu, "optgroup", label=label)
            for entry in names:
                add(group, "option", registry.title(entry), value=entry)
        menu.value = name
        put("lab-about", (SOLVERS if self._solver else GENERATORS).module(name).ABOUT)
        captioned = name in GENERATORS.having("chambers")
        key = _CHAMBER_KEY * captioned + _ROUTE_KEY * (name in GENERATORS.having("steers"))
        legend(SOLVER_KEY if self._solver else key)
        lab.remember([("solver", name)] if self._solver else [])
        self._playback.load(self, SLOW if captioned else BRISK)

    def rewind(self) -> Work[None]:
        lab = self._lab
        self._runner, self._caption, self._count = None, "", 0
        if self._solver:
            self._runner = SolverView(self._solver, self._stage, lab.grid, lab.course.par)
            return
        area = yield from blank_area(lab.level)
        self._stage.load(area.grid, UNTOUCHED)
        self._steps = self._build(area)
        self.advance()

    def _build(self, area: Area) -> Steps:
        level, final, stage = self._lab.level, self._lab.grid, self._stage
        yield from carve(level, area)
        stage.head = NOWHERE
        keeps_route = GENERATORS.has(level.algo, "steers") and not (level.braid or level.farthest)
        if final.ruled or not keeps_route:  # a route found while building may not stay the best
            stage.set_route([])
            stage.apply((AREA, area.covered(list(area.cells)), PLAIN))
        yield from add_loops(level, area.grid)
        stage.head, stage.ends = NOWHERE, (final.start, final.exits)
        yield from self._add_rules(area.grid, final)
        if keeps_route or final.ruled:
            stage.set_route(list(self._lab.course.route()))

    def _add_rules(self, grid: Grid, final: Grid) -> Steps:
        """Whatever the maze that is played has more than the generator's."""
        for a, b in final.passages() if grid.cells != final.cells else ():
            if b not in grid.neighbours(a):
                grid.join(a, b)
                door = [(CARVE, a, b), (MARK, a, FRONTIER), (MARK, b, FRONTIER)]
                yield TELL, door, "A rival door opens another way out, a little longer."
        self._stage.head = NOWHERE
        if final.gems:
            grid.gems = final.gems
            yield TELL, (), f"The exit waits for {counted(len(final.gems), 'gem')}."
        grid.hammer = final.hammer

    def advance(self) -> bool:
        if self._runner:
            return self._runner.advance()
        for step in self._steps:
            self._stage.apply(step)
            self._count += 1
            self._caption = f"Step {self._count:,}. " + (step[2] if step[0] == TELL else "")
            return True
        self._caption = f"Finished in {self._count:,} steps. Par is {self._lab.course.par}."
        return False

    def report(self) -> None:
        self._tell(self._runner.status() if self._runner else self._caption)
        self._stage.frames.request()
