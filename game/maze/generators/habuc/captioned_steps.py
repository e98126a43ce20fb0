"""Habuc's algorithm one wall at a time, with a caption for each step, for an animation."""

from game.maze.cells import Rect
from game.maze.generators.habuc.plan import Cut, Ends, Plan
from game.maze.grid import Grid
from game.maze.shapes.square import cells_in
from game.maze.steps import AREA, DIM, FRONTIER, LINK, LIT, PLAIN, TELL, Step, Steps

ARMS = ("north", "east", "south", "west")
ROOMS = ("top left", "top right", "bottom right", "bottom left")


def build_chambers(grid: Grid, plan: Plan, ends: Ends | None) -> Steps:
    """Yield the steps that divide the rooms on the route, and then those for the other rooms.

    The route's rooms are divided one depth of recursion at a time, so that it is refined evenly.
    """
    grid.cells[:] = grid.unwalled()
    rest = []
    if ends:
        opening = [(AREA, range(grid.size), LIT), (LINK, ends[0], ends[1])]
        yield TELL, opening, "One empty chamber. Its entrance and exit are the first key points."
        depth = [(plan.whole, ends)]
        while depth:
            deeper = []
            for chamber, inner in depth:
                if chamber[2] > 1 and chamber[3] > 1:
                    cut = plan.cut(chamber, inner)
                    yield from _divide(grid, plan, chamber, cut, FRONTIER)
                    yield _show_route_rooms(plan, cut, inner)
                    for room, own in zip(cut[0], plan.room_ends(cut, inner)):
                        if own:
                            deeper.append((room, own))
                        else:
                            rest.append(room)
            depth = deeper
        yield TELL, (), "Only corridors are lit. Joining the key points gives the shortest route."
    else:
        yield TELL, [(AREA, range(grid.size), PLAIN)], "One empty chamber."
        rest.append(plan.whole)
    off_route = DIM if ends else PLAIN
    while rest:
        chamber = rest.pop()
        if chamber[2] > 1 and chamber[3] > 1:
            cut = plan.cut(chamber, None)
            yield from _divide(grid, plan, chamber, cut, off_route)
            rest.extend(reversed(cut[0]))


def _divide(grid: Grid, plan: Plan, chamber: Rect, cut: Cut, role: int) -> Steps:
    x, y, width, height = chamber
    rooms, doors, shut = cut
    for row in range(y, y + height) if rooms[2][2] else ():
        cell = row * plan.width + rooms[2][0]
        grid.separate(cell - 1, cell)
    for column in range(x, x + width) if rooms[2][3] else ():
        cell = rooms[2][1] * plan.width + column
        grid.separate(cell - plan.width, cell)
    what = "room off the route" if role == DIM else "chamber"
    cells = cells_in(chamber, plan.width)
    shade = [(AREA, cells, FRONTIER)]
    if min(doors) < 0:
        yield TELL, shade, f"One wall cuts a slender {width}x{height} {what} into two rooms."
        door = max(doors)
        grid.join(door, door + plan.through[doors.index(door)])
        yield TELL, [(AREA, cells, role)], "One door opens."
        return
    yield TELL, shade, f"Two walls cut a {width}x{height} {what} into four rooms."
    for arm in range(4):
        if arm != shut:
            grid.join(doors[arm], doors[arm] + plan.through[arm])
    yield TELL, [(AREA, cells, role)], f"Three doors open. The {ARMS[shut]} arm stays shut."


def _show_route_rooms(plan: Plan, cut: Cut, ends: Ends) -> Step:
    chain = plan.compulsory(cut, ends[0], ends[1])
    lit = [link[0] for link in chain]
    steps: list[Step] = [
        (AREA, cells_in(cut[0][k], plan.width), LIT if k in lit else DIM) for k in range(4)
    ]
    points = [point for link in chain for point in link[1:]]
    steps += [(LINK, a, b) for a, b in zip(points, points[1:]) if a != b]
    if len(lit) == 1:
        return TELL, steps, f"Entrance and exit share the {ROOMS[lit[0]]} room. The others dim."
    path = ", ".join([ROOMS[room] for room in lit])
    return TELL, steps, f"The route must go {path}. Its doors become key points."
