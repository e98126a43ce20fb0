"""Watching one generator build the maze, or one solver solve it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from game.maze.cells import NOWHERE
from game.maze.generators import GENERATORS
from game.maze.solvers import SOLVERS
from game.maze.steps import TELL
from game.play.stored import add_loops, blank_grid, carve
from game.web.board.stage import UNTOUCHED
from game.web.browser.dom import add, by_id, on, put
from game.web.lab.runner import Runner
from game.web.lab.transport import SOLVER_KEY, legend

if TYPE_CHECKING:
    from game.maze.grid import Grid
    from game.maze.steps import Steps
    from game.web.lab.screen import Lab

SLOW, BRISK = 1, 6  # places on the speed slider
_CHAMBER_KEY = (("role-frontier", "Being cut"),)
_ROUTE_KEY = (
    ("role-lit", "On the route"),
    ("role-dim", "Off it"),
    ("key-route", "Key points, joined"),
)


class Watch:
    _steps: Steps

    def __init__(self, lab: Lab) -> None:
        self._lab = lab
        self._solver = ""
        self._runner: Runner | None = None
        self._caption = ""
        self._count = 0
        for label, registry in (("Generators", GENERATORS), ("Solvers", SOLVERS)):
            group = add(by_id("lab-algorithm"), "optgroup", label=label)
            for name in registry.names:
                add(group, "option", registry.title(name), value=name)
        on("lab-algorithm", "change", lambda event: self._choose(event.target.value))

    def _choose(self, name: str) -> None:
        lab = self._lab
        if name in SOLVERS.names:
            lab.change(lab.level, [("solver", name)])
        elif name == lab.level.algo and not lab.level.drawn:
            lab.change(lab.level, [])
        else:
            lab.change(lab.recipe().but(algo=name, route="normal"), [])

    def open(self, fields: dict[str, str]) -> None:
        lab = self._lab
        solver = fields.get("solver", "bfs" if lab.level.drawn else None)
        self._solver = "" if solver is None else SOLVERS.check(solver)
        name = self._solver or lab.level.algo
        by_id("lab-algorithm").value = name
        put("lab-about", (SOLVERS if self._solver else GENERATORS).module(name).ABOUT)
        captioned = name in GENERATORS.having("chambers")
        key = _CHAMBER_KEY * captioned + _ROUTE_KEY * (name in GENERATORS.having("steers"))
        legend(SOLVER_KEY if self._solver else key)
        lab.remember([("solver", name)] if self._solver else [])
        lab.transport.load(self, SLOW if captioned else BRISK)

    def rewind(self) -> None:
        lab = self._lab
        self._runner, self._caption, self._count = None, "", 0
        if self._solver:
            self._runner = Runner(self._solver, lab.stage, lab.grid, lab.course.par)
            return
        grid = blank_grid(lab.level)
        lab.stage.load(grid, UNTOUCHED)
        self._steps = self._build(grid)
        self.advance()

    def _build(self, grid: Grid) -> Steps:
        lab = self._lab
        yield from carve(lab.level, grid)
        if not lab.level.on_demand:  # any route found while building may no longer be the best
            lab.stage.set_route([])
            lab.stage.set_roles(bytearray(grid.size))
        yield from add_loops(lab.level, grid)

    def advance(self) -> bool:
        if self._runner:
            return self._runner.advance()
        lab, stage = self._lab, self._lab.stage
        for step in self._steps:
            stage.apply(step)
            self._count += 1
            self._caption = f"Step {self._count:,}. " + (step[2] if step[0] == TELL else "")
            return True
        stage.head, stage.ends = NOWHERE, (lab.grid.start, lab.grid.exits)
        self._caption = f"Finished in {self._count:,} steps. Par is {lab.course.par}."
        return False

    def report(self) -> None:
        put("lab-caption", self._runner.status() if self._runner else self._caption)
        self._lab.stage.frames.request()
