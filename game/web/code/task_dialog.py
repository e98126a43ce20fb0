"""The dialog in which a teacher puts a level, a task and a starter program into one link."""

from collections.abc import Callable

from game.formats.links.task_link import encode_task_link
from game.maze.errors import MazeError
from game.play.levels.course import Course
from game.web.app import App
from game.web.browser.dom import by_id, on_click, put


class TaskDialog:
    _course: Course

    def __init__(self, app: App, program: Callable[[], str]) -> None:
        self._app = app
        self._program = program
        self._dialog = by_id("task")
        self._task = ""  # that of the link that is open
        on_click("code-set-task", self._ask)
        on_click("task-share", self._share)
        on_click("task-close", lambda: self._dialog.close())

    def set_level(self, course: Course, task: str) -> None:
        self._course = course
        if task != self._task:  # otherwise what was typed stays, while another maze is chosen
            self._task = by_id("task-text").value = task

    def _ask(self) -> None:
        put("task-problem", "")
        self._dialog.showModal()

    def _share(self) -> None:
        task = by_id("task-text").value.strip()
        starter = self._program() if by_id("task-starter").checked else ""
        try:
            link = encode_task_link(self._course.level, self._course.par, task, starter)
        except MazeError as error:
            put("task-problem", error)
            return
        self._dialog.close()
        self._app.share(link, "Write a program that solves this maze.")
