"""The code screen: it opens the lesson, the task or the level that the address names."""

from binascii import crc32

from game.formats.links.address import LEVEL_KEYS
from game.formats.links.link import EDITED, reading_level, was_edited, without_version
from game.formats.links.task_link import encode_task_link
from game.maze.limits import PAGE
from game.play.levels.build import build
from game.play.levels.course import Course
from game.play.levels.level import Level
from game.play.runs.puzzle_loop import has_puzzle_loop
from game.programs.examples import FIRST_PROGRAM
from game.programs.job import clean_source, make_exercise
from game.programs.lessons import FIRST_SEED, LESSONS, lesson_number
from game.web.app import App
from game.web.browser.dom import add, by_id, emptied, fresh_seed, on_click, put, show, today
from game.web.browser.shown_routes import COST
from game.web.browser.tasks import Job, Worker
from game.web.code.program_editor import ProgramEditor
from game.web.code.program_files import ProgramFiles
from game.web.code.program_runs import ProgramRuns, lesson_link
from game.web.code.task_dialog import TaskDialog

FIRST_LEVEL = Level("code", (10, 8), cuts="even", braid=40)
ANY_MAZE = (
    "Write `walk(robot)` to feel your way out, or `solve(maze)` to plan a route. A route as short "
    "as par scores 100. If this is new to you, begin with lesson 1."
)


def _show_text(text: str, has_code: bool) -> None:
    """Show the words above the editor. With `has_code`, backticks enclose code."""
    parent = emptied("code-text")
    for index, piece in enumerate(text.split("`") if has_code else [text]):
        add(parent, "code" if index % 2 else "span", piece)


class CodeScreen:
    _course: Course

    def __init__(self, app: App) -> None:
        self._app = app
        self._lesson = 0
        self._task = self._starter = ""  # as the link gives them
        self._editor = ProgramEditor(
            app.store, Worker(app.notices.passing), lambda: self._runs.run()
        )
        self._runs: ProgramRuns = ProgramRuns(app, self._editor, self._show_tabs)
        self._files = ProgramFiles(app, self._editor)
        self._task_dialog = TaskDialog(app, self._editor.text)
        for number in range(len(LESSONS), 0, -1):
            tab = add(by_id("code-tabs"), "a", number, "button quiet", href=lesson_link(number))
            tab.id = f"lesson-{number}"
            by_id("code-tabs-title").after(tab)
        on_click("code-shuffle", self._new_maze)
        on_click("code-options", lambda: app.ask_options(self._recipe(), "Open", self._go))

    def open(self, fields: dict[str, str]) -> Job:
        self._lesson = lesson_number(fields["lesson"]) if "lesson" in fields else 0
        yield from self._open_lesson(fields) if self._lesson else self._open_level(fields)
        self._show_tabs()
        for name in ("code-options", "code-set-task"):
            show(name, not self._lesson)
        show("code-cost", not self._lesson and has_puzzle_loop(self._course.level))
        put("code-cost", "A program that solves this maze shows you a route. " + COST)
        yield from self._runs.open((yield from make_exercise(self._course)), self._lesson)
        level = self._course.level
        about = (
            f"Lesson {self._lesson}" if self._lesson else f"{level.title()} · {level.describe()}"
        )
        by_id("code-board").setAttribute("aria-label", f"The maze: {about}")
        self._app.opened("code", "Code", about)
        self._app.hand_focus("code-title")
        by_id("code-screen").scrollTop = 0

    def leave(self) -> None:
        self._editor.file_reader.cancel()
        self._editor.save()
        self._runs.leave()

    def _open_lesson(self, fields: dict[str, str]) -> Job:
        number = self._lesson
        lesson, is_last = LESSONS[number - 1], number == len(LESSONS)
        self._course = yield from lesson.maze(fields.get("seed", FIRST_SEED))
        put("code-title", f"{number}. {lesson.title}")
        _show_text(lesson.text, True)
        put("code-next", "Try any maze" if is_last else "Next lesson")
        by_id("code-next").href = "#code" if is_last else lesson_link(number + 1)
        self._editor.open(f"lesson-{number}", lesson.starter)

    def _open_level(self, fields: dict[str, str]) -> Job:
        level = FIRST_LEVEL
        if any([key in fields for key in LEVEL_KEYS]):
            level = yield from reading_level(fields, PAGE, fresh_seed(), today())
        self._course = course = yield from build(level)
        if was_edited(fields, course.par):
            self._app.notices.standing(EDITED)
        self._task, self._starter = [
            clean_source(fields.get(key, "")).replace("\0", "\ufffd") for key in ("task", "starter")
        ]
        link = by_id("code-any").href = self._link(level)
        if level is not FIRST_LEVEL and not ("seed" in fields or level.drawn):
            self._app.set_address(link)  # or a reload could open another maze
        is_task = self._task or self._starter
        put("code-title", "Task from this link" if is_task else "Write your own solver")
        _show_text(self._task or ANY_MAZE, not self._task)
        self._task_dialog.set_level(course, self._task)
        checksum = crc32((self._task + "\n" + self._starter).encode())
        name = f"task-{checksum:08x}" if is_task else "own"
        self._editor.open(name, self._starter or FIRST_PROGRAM)

    def _show_tabs(self) -> None:
        passed = self._app.store.read("lessons")
        for index, lesson in enumerate(LESSONS):
            tab, done = by_id(f"lesson-{index + 1}"), str(index + 1) in passed
            tab.title = tab.ariaLabel = f"Lesson {index + 1}: {lesson.title}" + ", passed" * done
            tab.toggleAttribute("data-passed", done)
            tab.ariaCurrent = "page" if index + 1 == self._lesson else None
        by_id("code-any").ariaCurrent = None if self._lesson else "page"

    def _link(self, level: Level) -> str:
        return without_version(encode_task_link(level, None, self._task, self._starter))

    def _go(self, level: Level) -> None:
        self._app.go(self._link(level))

    def _recipe(self) -> Level:
        """Return the level, or in place of a drawn one a level that has a seed and options."""
        level = self._course.level
        return FIRST_LEVEL if level.drawn else level

    def _new_maze(self) -> None:
        if self._lesson:
            self._app.go(lesson_link(self._lesson, fresh_seed()))
        else:
            self._go(self._recipe().but(seed=fresh_seed()))


def create(app: App) -> CodeScreen:
    return CodeScreen(app)
