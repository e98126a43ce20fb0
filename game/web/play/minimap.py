"""The overview map, shown while the camera follows the player."""

from collections.abc import Callable, Iterator
from typing import Any

from game.maze.steps import Work
from game.play.levels.course import Course
from game.play.rules.state_machine import State
from game.web.board.camera import Camera
from game.web.board.palette import palette
from game.web.board.pen import path
from game.web.browser.dom import by_id, document
from game.web.browser.tasks import Worker

SIDE = 150  # CSS pixels at most
DOTS = 240  # the resolution at which the trail and the route are remembered
MOST_CHAMBERS = 700  # that are drawn of a giant maze


def _is_giant(course: Course) -> bool:
    """Whether its walls are too fine to see, and not worth making."""
    return course.level.on_demand and max(course.shape.extent) > 60


def _all_walls(course: Course) -> Iterator[str]:
    for tile in course.shape.tiles():
        yield course.shape.wall_path(course, tile)


def _chamber_walls(course: Any) -> Iterator[str]:
    """The walls that cut the largest chambers of a maze that is made on demand."""
    chambers, smallest = [course.plan.whole], max(course.shape.extent) / 24
    for x, y, across, down in chambers:  # the list grows while it is read
        if min(across, down) > smallest and len(chambers) < 4 * MOST_CHAMBERS:
            rooms = course.plan.cut((x, y, across, down), None)[0]
            yield "M%d %dv%dM%d %dh%d" % (rooms[2][0], y, down, x, rooms[2][1], across)
            chambers.extend(rooms)


class Minimap:
    def __init__(self, failed: Callable[[str], object], changed: Callable[[], object]) -> None:
        self._changed = changed
        self._worker = Worker(failed, lambda _: None, slice_ms=2)
        self._walls: Any = None  # a path, once it has been made
        self.canvas = by_id("map")
        self._pen = palette.context_of(self.canvas)
        self._base = document.createElement("canvas")
        self._base_pen = palette.context_of(self._base)
        self._course: Course | None = None
        # The blocks of cells that the trail (False) or the route (True) passes through.
        self._dots: dict[tuple[int, int], bool] = {}
        self._block = 1
        self._scale = self._ratio = 1.0
        self._stale = True

    def load(self, course: Course) -> None:
        self._walls = self._walls if course is self._course else None
        self._course, self._dots, self._stale = course, {}, True
        self._block = 1 + int(max(course.shape.extent)) // DOTS

    def trace(self, cell: int, on_route: bool) -> None:
        if self._course:
            x, y = self._course.shape.centre(cell)
            key = (int(x) // self._block, int(y) // self._block)
            if self._dots.get(key) not in (on_route, True):
                self._dots[key] = on_route
                if not self._stale:
                    self._dot(key, on_route)

    def stop(self) -> None:
        self._worker.cancel()

    def refresh(self) -> None:
        self._stale = True

    def _dot(self, key: tuple[int, int], on_route: bool) -> None:
        size = self._block * self._scale
        self._base_pen.fillStyle = palette["route" if on_route else "retraced"]
        self._base_pen.fillRect(key[0] * size, key[1] * size, max(size, 1.5), max(size, 1.5))

    def _paint_base(self, course: Course, camera: Camera) -> None:
        self._stale, self._ratio = False, camera.ratio
        side = min(SIDE * camera.ratio, 0.28 * min(camera.width, camera.height))
        self._scale = scale = side / max(course.shape.extent)
        width, height = [max(8, int(length * scale)) for length in course.shape.extent]
        for canvas in (self.canvas, self._base):
            canvas.width, canvas.height = width, height
        self.canvas.style.width = f"{width / camera.ratio + 2}px"
        pen = self._base_pen
        pen.fillStyle = palette["page"]
        pen.fillRect(0, 0, width, height)
        pen.scale(scale, scale)
        pen.fillStyle = palette["fog" if course.level.fog else "floor"]
        floor = path(course.shape.floor_path(course.holes))
        pen.fill(floor)
        if self._walls is not None:
            pixel = camera.ratio / scale
            pen.strokeStyle = palette["wall"]
            pen.lineWidth = 0.6 * pixel if _is_giant(course) else min(0.35, pixel)
            pen.stroke(self._walls)
        elif not (course.level.fog or self._worker.busy):
            self._worker.start(self._trace_walls(course), at_once=False)
        pen.resetTransform()
        for key, on_route in self._dots.items():
            self._dot(key, on_route)

    def _trace_walls(self, course: Course) -> Work[None]:
        walls = path()
        for data in _chamber_walls(course) if _is_giant(course) else _all_walls(course):
            walls.addPath(path(data))
            yield 0.0
        self._walls, self._stale = walls, True
        self._changed()

    def draw(self, camera: Camera, x: float, y: float, exits: list[int], state: State) -> None:
        if not self._course:
            return
        if self._stale:
            self._paint_base(self._course, camera)
        pen, scale, dot = self._pen, self._scale, 4 * self._ratio
        pen.drawImage(self._base, 0, 0)
        goals = [
            (rule.colour, rule.goals(part)) for rule, part in self._course.machine.parts(state)
        ]
        for colour, cells in [("exit", exits[:16])] + goals:
            pen.fillStyle = palette[colour]
            for cell in cells:
                to_x, to_y = self._course.shape.centre(cell)
                pen.fillRect(to_x * scale - dot, to_y * scale - dot, 2 * dot, 2 * dot)
        shrink = scale / camera.scale
        pen.strokeStyle = pen.fillStyle = palette["player"]
        pen.strokeRect(
            -camera.left * shrink,
            -camera.top * shrink,
            camera.width * shrink,
            camera.height * shrink,
        )
        pen.beginPath()
        pen.arc(x * scale, y * scale, dot, 0, 7)
        pen.fill()
