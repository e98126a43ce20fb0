"""A model answer and a typical wrong one for each lesson, written as learners would write them."""

BACK = 'BACK = {"up": "down", "right": "left", "down": "up", "left": "right"}\n'
THREE_STEPS = """\
def walk(robot):
    way = robot.ways()[0]
    robot.move(way)
    robot.move(way)
    robot.move(way)
"""
MEMORISED = """\
def walk(robot):
    robot.move("right")
    robot.move("right")
    robot.move("right")
"""
NEVER_BACK = f"""{BACK}
def walk(robot):
    behind = None
    while not robot.at_exit():
        ways = [way for way in robot.ways() if way != behind]
        robot.move(ways[0])
        behind = BACK[ways[0]]
"""
FIRST_WAY = """\
def walk(robot):
    while not robot.at_exit():
        robot.move(robot.ways()[0])
"""
RIGHT_HAND = """\
WAYS = ["up", "right", "down", "left"]

def walk(robot):
    facing = 2
    while not robot.at_exit():
        for turn in (1, 0, 3, 2):
            if WAYS[(facing + turn) % 4] in robot.ways():
                facing = (facing + turn) % 4
                break
        robot.move(WAYS[facing])
"""
REMEMBERING = f"""{BACK}
def walk(robot):
    explore(robot, set())

def explore(robot, seen):
    seen.add(robot.position())
    for way in robot.ways():
        robot.move(way)
        if robot.position() not in seen and not robot.at_exit():
            explore(robot, seen)
        if robot.at_exit():
            return
        robot.move(BACK[way])
"""
BFS = """\
from collections import deque

def solve(maze):
    seen = {maze.start}
    queue = deque([[maze.start]])
    while queue:
        route = queue.popleft()
        if maze.is_exit(route[-1]):
            return route
        for state in maze.neighbours(route[-1]):
            if state not in seen:
                seen.add(state)
                queue.append(route + [state])
"""
NEWEST_FIRST = BFS.replace("popleft", "pop")
CELLS_ONLY = (
    BFS.replace("{maze.start}", "{maze.position(maze.start)}")
    .replace("state not in", "maze.position(state) not in")
    .replace("add(state)", "add(maze.position(state))")
)
A_STAR = """\
import heapq

def solve(maze):
    goal_x, goal_y = maze.exits[0]
    queue, done = [(0, 0, [maze.start])], set()
    while queue:
        _, moves, route = heapq.heappop(queue)
        if maze.is_exit(route[-1]):
            return route
        if route[-1] not in done:
            done.add(route[-1])
            for x, y in maze.neighbours(route[-1]):
                guess = abs(x - goal_x) + abs(y - goal_y)
                heapq.heappush(queue, (moves + 1 + guess, moves + 1, route + [(x, y)]))
"""

# For each lesson: the model answer, the wrong one, and words from what the wrong one is told.
ANSWERS = {
    1: (THREE_STEPS, MEMORISED, "There is a wall at 'right'"),
    2: (NEVER_BACK, FIRST_WAY, "limit of 20,000 moves"),
    3: (RIGHT_HAND, NEVER_BACK, "IndexError"),
    4: (REMEMBERING, RIGHT_HAND, "limit of 20,000 moves"),
    5: (BFS, NEWEST_FIRST, "This lesson asks for par"),
    6: (A_STAR, BFS, "This lesson allows"),
    7: (BFS, CELLS_ONLY, "returned None"),
    8: (BFS, CELLS_ONLY, "returned None"),
}
