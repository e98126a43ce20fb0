"""The lab's Watch tab: one generator builds the maze, or one solver solves it, step by step."""

from game.maze.cells import NOWHERE
from game.maze.generators import GENERATORS
from game.maze.generators.area import Area
from game.maze.grid import Grid
from game.maze.solvers import SOLVERS
from game.maze.steps import AREA, CARVE, FRONTIER, MARK, PLAIN, TELL, Steps, Work
from game.play.levels.stored_course import add_loops, blank_area, carve
from game.play.rules.route_details import rule_that_changes_moves
from game.play.rules.state_machine import StateMachine
from game.web.board.floor import UNTOUCHED
from game.web.board.maze_view import MazeView
from game.web.browser.dom import add, emptied, on, put
from game.web.lab.lab_state import LabState, generators_for, set_caption, with_generator
from game.web.lab.legend import SOLVER_LEGEND, show_legend
from game.web.lab.solver_view import SolverView
from game.web.playback_controls import PlaybackControls

SLOW, FAST = 1, 6  # positions on the speed slider
STATES_ABOUT = (
    "Under these rules it searches states, and not cells. A state is your cell and all that the "
    "rules remember, so one cell may be searched many times. It tries every state one move away, "
    "then two, and so on. The board shows the state that it is trying."
)
_CHAMBER_LEGEND = (("role-frontier", "Being cut"),)
_ROUTE_LEGEND = (
    ("role-lit", "On the route"),
    ("role-dim", "Off it"),
    ("key-route", "Key points, joined"),
)


class Watch:
    _steps: Steps

    def __init__(self, lab: LabState, maze_view: MazeView, playback: PlaybackControls) -> None:
        self._lab = lab
        self._maze_view = maze_view
        self._playback = playback
        self._solver = ""
        self._solver_view: SolverView | None = None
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
            lab.change(with_generator(lab.generated_level(), name), [])

    def open(self, fields: dict[str, str]) -> None:
        lab = self._lab
        solver = fields.get("solver", "bfs" if lab.level.drawn else None)
        self._solver = "" if solver is None else SOLVERS.check(solver)
        name, menu = self._solver or lab.level.algo, emptied("lab-algorithm")
        for label, registry, names in (
            ("Generators", GENERATORS, generators_for(lab.generated_level())),
            ("Solvers", SOLVERS, SOLVERS.names),
        ):
            group = add(menu, "optgroup", label=label)
            for entry in names:
                add(group, "option", registry.title(entry), value=entry)
        menu.value = name
        about = (SOLVERS if self._solver else GENERATORS).module(name).ABOUT
        over_states = self._solver == "bfs" and rule_that_changes_moves(lab.course.machine)
        put("lab-about", STATES_ABOUT if over_states else about)
        captioned = name in GENERATORS.having("chambers")
        entries = _CHAMBER_LEGEND * captioned + _ROUTE_LEGEND * (
            name in GENERATORS.having("steers")
        )
        show_legend(SOLVER_LEGEND if self._solver else entries)
        lab.update_address([("solver", name)] if self._solver else [])
        self._playback.load(self, SLOW if captioned else FAST)

    def rewind(self) -> Work[None]:
        lab = self._lab
        self._solver_view, self._caption, self._count = None, "", 0
        if self._solver:
            self._solver_view = SolverView(self._solver, self._maze_view, lab.grid, lab.course.par)
            return
        area = yield from blank_area(lab.level)
        self._maze_view.load(area.grid, UNTOUCHED)
        self._steps = self._build(area)
        self.advance()

    def _build(self, area: Area) -> Steps:
        level, final, maze_view = self._lab.level, self._lab.grid, self._maze_view
        yield from carve(level, area)
        maze_view.head = NOWHERE
        keeps_route = GENERATORS.has(level.algo, "steers") and not (level.braid or level.farthest)
        if final.rules or not keeps_route:  # a route found while building may not stay the best
            maze_view.set_route([])
            maze_view.apply((AREA, area.covered(list(area.cells)), PLAIN))
        yield from add_loops(level, area.grid)
        maze_view.head = NOWHERE
        caption = "A rival door opens another way out, a little longer."
        if rule := rule_that_changes_moves(self._lab.course.machine):
            caption = f"Walls open at random, to give {rule.noun} the loops that a puzzle needs."
        yield from self._open_walls(area.grid, final, caption)
        maze_view.head, maze_view.ends = NOWHERE, (final.start, final.exits)
        if rule:  # so many walls have opened that their marks would hide the floor
            maze_view.apply((AREA, area.covered(list(area.cells)), PLAIN))
        yield from self._add_rules(area.grid, final)
        if keeps_route or final.rules:
            maze_view.set_route(list(self._lab.course.route()))

    def _open_walls(self, grid: Grid, final: Grid, caption: str) -> Steps:
        """Open the walls that the rules took out of the generator's maze."""
        for a, b in final.passages() if grid.cells != final.cells else ():
            if b not in grid.neighbours(a):
                grid.join(a, b)
                door = [(CARVE, a, b), (MARK, a, FRONTIER), (MARK, b, FRONTIER)]
                yield TELL, door, caption

    def _add_rules(self, grid: Grid, final: Grid) -> Steps:
        for rule in StateMachine(final).rules:
            grid.set_pieces(rule.name, rule.pieces)
            if rule.announcement:
                yield TELL, (), rule.announcement

    def advance(self) -> bool:
        if self._solver_view:
            return self._solver_view.advance()
        for step in self._steps:
            self._maze_view.apply(step)
            self._count += 1
            self._caption = f"Step {self._count:,}. " + (step[2] if step[0] == TELL else "")
            return True
        self._caption = f"Finished in {self._count:,} steps. Par is {self._lab.course.par}."
        return False

    def report(self) -> None:
        set_caption(self._solver_view.status() if self._solver_view else self._caption)
        self._maze_view.frames.request()
