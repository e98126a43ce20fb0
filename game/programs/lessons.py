"""The eight lessons: their words, their starters, and what passes each."""

from game.maze.errors import MazeError, quote
from game.play.text.plurals import counted
from game.programs import lesson_mazes
from game.programs.examples import BREADTH_FIRST
from game.programs.marking import SOLVED, Mark

SEEDS = 10  # A lesson is passed on so many fresh mazes.
FIRST_SEED = "lesson"  # of the maze that a lesson opens with
# What a lesson asks for. Each includes those before it.
ANY_ROUTE, PAR, FEW_LOOKS = range(3)


class Lesson:
    def __init__(
        self, title: str, goal: int, maze: lesson_mazes.MazeMaker, text: str, starter: str
    ) -> None:
        """In `text`, backticks enclose code."""
        self.title = title
        self.goal = goal
        self.maze = maze
        self.text = text
        self.starter = starter

    def shortfall(self, mark: Mark, bfs_looked: int = 0, a_star_looked: int = 0) -> str:
        """Return why a run does not pass, or "" if it does. Only FEW_LOOKS needs the counts."""
        if mark.status != SOLVED:
            return mark.message
        extra = len(mark.run.moves) - mark.run.par
        if self.goal >= PAR and extra:
            return f"This lesson asks for par, and the route is {counted(extra, 'move')} longer."
        most = (bfs_looked + a_star_looked) // 2
        if self.goal == FEW_LOOKS and mark.report.looked > most:
            return (
                f"The search looked at {mark.report.looked} states. This lesson allows {most} "
                f"here, where our A* needs {a_star_looked}."
            )
        return ""


_HAND_ON_WALL = """\
# For each way that you face: the way to your right, ahead, left and back.
TURNS = {
    "up": ["right", "up", "left", "down"],
    "right": ["down", "right", "up", "left"],
    "down": ["left", "down", "right", "up"],
    "left": ["up", "left", "down", "right"],
}


def walk(robot):
    facing = "down"
    while not robot.at_exit():
        # Change this: face the first of TURNS[facing] that is open.
        facing = robot.ways()[0]
        robot.move(facing)
"""
_BACK = 'BACK = {"up": "down", "right": "left", "down": "up", "left": "right"}\n'

LESSONS = (
    Lesson(
        "Move",
        ANY_ROUTE,
        lesson_mazes.three_steps,
        "Your program steers the hero. `robot.ways()` lists the open ways, and `robot.move(way)` "
        "takes one step. The exit is three steps away, but not always in the same direction. "
        "Press Run to see what the program does, and then add the missing steps.",
        """\
def walk(robot):
    way = robot.ways()[0]
    print("The open way is", way)
    robot.move(way)
""",
    ),
    Lesson(
        "Loop",
        ANY_ROUTE,
        lesson_mazes.winding_corridor,
        "This corridor bends, and its length changes from maze to maze, so you cannot count the "
        "steps in advance. `robot.at_exit()` says when you have arrived. Replace the `for` loop "
        "with a `while` loop that goes on until then.",
        _BACK
        + """

def walk(robot):
    behind = None
    for step in range(5):
        ways = [way for way in robot.ways() if way != behind]
        robot.move(ways[0])
        behind = BACK[ways[0]]
""",
    ),
    Lesson(
        "Hand on the wall",
        ANY_ROUTE,
        lesson_mazes.no_loops,
        "Now there are forks and dead ends. Keep your right hand on the wall, and it leads you "
        "out. Turn right if you can, or else go ahead, or else turn left, or else go back. "
        "`TURNS` lists the four ways in that order.",
        _HAND_ON_WALL,
    ),
    Lesson(
        "Remember",
        ANY_ROUTE,
        lesson_mazes.island,
        "Run the wall follower here, and it circles for ever, because no wall leads to the exit. "
        "It needs a memory. Keep a set of the cells where you have been, from `robot.position()`. "
        "Step only into new cells, and when there are none, go back the way you came. "
        "Finish `explore`, and call it from `walk`.",
        _BACK
        + """\
WAYS = ["up", "right", "down", "left"]


def walk(robot):
    facing = 2
    while not robot.at_exit():
        turns = [(facing + turn) % 4 for turn in (1, 0, 3, 2)]
        free = [t for t in turns if WAYS[t] in robot.ways()]
        facing = free[0]
        robot.move(WAYS[facing])


def explore(robot, seen):
    seen.add(robot.position())
    for way in robot.ways():
        robot.move(way)
        # If this cell is new, explore from here.
        if robot.at_exit():
            return
        robot.move(BACK[way])
""",
    ),
    Lesson(
        "Breadth first",
        PAR,
        lesson_mazes.rival_routes,
        "To score 100, plan before you walk. `solve(maze)` returns a whole route, and "
        "`maze.neighbours(state)` lists the cells one move away. Keep a queue of cells to look "
        "at, and always take the oldest. You then reach every cell by a shortest route. Note in "
        "`came_from` how you got to each new cell.",
        BREADTH_FIRST[: BREADTH_FIRST.index("            if other not in")]
        + "            # If `other` is new, note it and queue it.\n"
        + "            pass\n"
        + BREADTH_FIRST[BREADTH_FIRST.index("\n\ndef route_to") :],
    ),
    Lesson(
        "A*",
        FEW_LOOKS,
        lesson_mazes.wide_open,
        "Breadth-first search floods in every direction. A* looks first at the cell whose moves "
        "so far, plus a guess of the moves to come, are fewest. If the guess is never too high, "
        "the route is still a shortest one. Make `guess` count the columns and rows to the exit, "
        "and watch `looked` fall.",
        """\
from heapq import heappop, heappush


def guess(cell, goal):
    (x, y), (goal_x, goal_y) = cell, goal
    return 0


def solve(maze):
    queue, done = [(0, [maze.start])], set()
    while queue:
        _, route = heappop(queue)
        cell = route[-1]
        if maze.is_exit(cell):
            return route
        if cell not in done:
            done.add(cell)
            for other in maze.neighbours(cell):
                length = len(route) + guess(other, maze.exits[0])
                heappush(queue, (length, route + [other]))
""",
    ),
    Lesson(
        "Gems",
        PAR,
        lesson_mazes.three_gems,
        "The exit opens only when you hold every gem, so the best route passes some cells twice. "
        "A state is now more than a cell: it also says which gems you hold. Print one and see. "
        "This search never returns to a cell. Make it remember whole states instead.",
        """\
from collections import deque


def solve(maze):
    seen = {maze.position(maze.start)}
    queue = deque([[maze.start]])
    while queue:
        route = queue.popleft()
        if maze.is_exit(route[-1]):
            return route
        for state in maze.neighbours(route[-1]):
            if maze.position(state) not in seen:
                seen.add(maze.position(state))
                queue.append(route + [state])
""",
    ),
    Lesson(
        "The Minotaur",
        PAR,
        lesson_mazes.chase,
        "The Minotaur takes two steps for each of yours. To escape, you must lure him behind a "
        "wall, and sometimes wait. That sounds like a new problem, but a state also says where he "
        "stands, and `maze.neighbours` leaves out every move that gets you caught. Write your "
        "breadth-first search again, or fetch it from Programs.",
        """\
def solve(maze):
    print("Start:", maze.start)
    print("Safe moves:", maze.neighbours(maze.start))
    return [maze.start]
""",
    ),
)


def lesson_number(text: str) -> int:
    """Return the number that a link or a flag gives, or raise MazeError."""
    if text.strip() not in [str(index + 1) for index in range(len(LESSONS))]:
        raise MazeError(f"There is no lesson {quote(text)}. Choose from 1 to {len(LESSONS)}.")
    return int(text)
