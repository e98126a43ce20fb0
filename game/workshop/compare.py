"""Measuring mazes, and comparing generators over many seeds."""

from collections.abc import Callable

from game.maze.errors import MazeError
from game.maze.limits import Limits, check_sides
from game.maze.metrics import decisions, texture
from game.maze.solvers import SOLVERS
from game.maze.steps import Work, scale_progress
from game.play.levels.build import build
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.runs.score import score
from game.play.runs.solver_moves import solver_moves

MOST_SEEDS = 10000
WALKERS = ("wall-follower", "tremaux")  # not every walker: programs read the columns by place
# The key, the heading, and the decimal places shown.
COLUMNS = [
    ("par", "Par", 1),
    ("dead_ends", "Dead ends", 1),
    ("junctions", "Junctions", 1),
    ("straightness", "Straightness", 2),
    ("decisions", "Decisions", 1),
]
COLUMNS += [(name.replace("-", "_") + "_score", SOLVERS.title(name), 1) for name in WALKERS]
COLUMNS += [("time_ms", "Time (ms)", 1)]


def measure(course: Course, limits: Limits) -> Work[dict[str, float]]:
    """Every column but the time. A walker that never gets out scores 0."""
    grid = yield from course.grid()
    par = course.par or 0
    row: dict[str, float] = dict(zip(("dead_ends", "junctions", "straightness"), texture(grid)))
    row.update(par=par, decisions=decisions(grid, list(course.route())))
    for name in WALKERS:
        moves = yield from solver_moves(course, name, limits)
        row[name.replace("-", "_") + "_score"] = score(par, moves) if moves else 0
    return row


def _build_all_walls(level: Level) -> Work[Course]:
    course = yield from build(level)
    yield from course.grid()
    return course


def _timed(level: Level, clock: Callable[[], float]) -> Work[tuple[Course, float]]:
    """Build all walls and the route. Only time inside the work counts, not pauses between."""
    work, spent = _build_all_walls(level), 0.0
    while True:
        began = clock()
        try:
            progress = next(work)
        except StopIteration as end:
            return end.value, spent + clock() - began
        spent += clock() - began
        yield progress


def check_comparison(levels: list[Level], count: int, limits: Limits) -> None:
    if not 1 <= count <= MOST_SEEDS:
        raise MazeError(f"The count must be from 1 to {MOST_SEEDS:,}, not {count}.")
    for level in levels:
        check_sides(level.size[0], level.size[1], limits.searched, "a comparison")
        level.but(seed=f"{level.seed}-{count}").check(limits)


def survey(
    level: Level, count: int, limits: Limits, clock: Callable[[], float]
) -> Work[dict[str, float]]:
    """The mean of each column over the seeds SEED-1 to SEED-count. `clock` is in milliseconds."""
    totals = {column[0]: 0.0 for column in COLUMNS}
    tiny = Level("warm", (4, 4), algo=level.algo, grid=level.grid, weave=level.weave)
    yield from scale_progress(_build_all_walls(tiny), 0, 0)  # loading the generator is not its time
    for number in range(count):
        begin, middle, end = [(number + share) / count for share in (0, 0.7, 1)]
        seeded = level.but(seed=f"{level.seed}-{number + 1}")
        course, spent = yield from scale_progress(_timed(seeded, clock), begin, middle)
        row = yield from scale_progress(measure(course, limits), middle, middle)
        row["time_ms"] = spent
        for key, value in row.items():
            totals[key] += value
        yield end
    return {key: total / count for key, total in totals.items()}
