"""`habuc judge`, which marks learners' programs on the same levels."""

import os
import sys
import threading
from argparse import Namespace
from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import chain, product
from pathlib import Path

from game.cli.flags import expand_wildcards, unquoted
from game.cli.judge_process import run_program
from game.cli.judge_rows import FIELDS, Row, as_csv, as_json, as_table
from game.cli.output import BAD_INPUT, DONE, print_message, write_output
from game.cli.progress_bars import clear_bars, percent_bar
from game.formats.files.encoding import decode_bytes
from game.formats.links.address import decode_address
from game.formats.links.link import EDITED, encode_link, was_edited
from game.library.generating import random_seed
from game.library.loading import level_from_fields, link_fields
from game.library.progress import run_with_progress
from game.maze.errors import MazeError, choose, quote
from game.play.levels.build import build
from game.play.levels.course import Course
from game.programs.examples import A_STAR, BREADTH_FIRST
from game.programs.job import LONGEST_PROGRAM, SECONDS, clean_source, make_exercise
from game.programs.lessons import FEW_LOOKS, FIRST_SEED, LESSONS, SEEDS, Lesson, lesson_number
from game.programs.marking import ERROR

FORMATS = ("table", "json", "csv")
_FORMAT_OF_ENDING = {"": "table", ".txt": "table", ".json": "json", ".jsonl": "json", ".csv": "csv"}
MOST_AT_ONCE = 4  # programs, each of which may take its whole limit of memory
MOST_SECONDS = 86_400


class _Task:
    """One level on which every file is marked, and the lesson that it belongs to, if any."""

    def __init__(self, course: Course, lesson: Lesson | None = None) -> None:
        self._exercise = run_with_progress(make_exercise(course), "building")
        self._lesson = lesson
        self.link = encode_link(course.level, course.par)
        references = (BREADTH_FIRST, A_STAR) if lesson and lesson.goal == FEW_LOOKS else ()
        marks = [run_program(self._exercise, own, SECONDS, threading.Event()) for own in references]
        self._our_looks = [mark.report.looked for mark in marks]

    def row(self, file: str, seconds: float, cancel: threading.Event) -> Row:
        par = self._exercise.course.par
        try:
            source = _read_program(file)
        except (MazeError, OSError) as error:
            cause = f"{error.strerror}." if isinstance(error, OSError) else str(error)
            return dict(zip(FIELDS, (file, self.link, ERROR, 0, par, 0, 0, cause)))
        mark = run_program(self._exercise, source, seconds, cancel)
        message = self._lesson.shortfall(mark, *self._our_looks) if self._lesson else mark.message
        results = (mark.status, len(mark.run.moves), par, mark.score, mark.report.looked, message)
        return dict(zip(FIELDS, (file, self.link, *results)))


def run(options: Namespace) -> int:
    form = choose("format", options.format or _format_of(options.output or ""), FORMATS)
    seconds = _decode_seconds(options.seconds)
    files = [file for given in options.files for file in _programs_in(given)]
    if options.output and os.path.realpath(options.output) in map(os.path.realpath, files):
        raise MazeError(f"{options.output} is one of the programs. Write the marks elsewhere.")
    tasks = _tasks(options)
    missing = [file for file in files if not os.path.lexists(file)]
    for file in missing:
        print_message("No such file or folder.", file)
    with closing(_judge(files, tasks, seconds)) as rows:
        if form == "table":
            lines = as_table(rows, [task.link for task in tasks])
        else:
            lines = as_json(rows) if form == "json" else as_csv(rows)
        if form == "csv" and options.output not in (None, "-"):
            lines = chain(["\ufeff"], lines)  # without this, Excel misreads names with accents
        write_output((line.encode(errors="replace") for line in lines), options.output, form)
    return BAD_INPUT if missing else DONE


def _format_of(path: str) -> str:
    ending = Path(path).suffix.lower()
    if ending not in _FORMAT_OF_ENDING:
        raise MazeError(f"The judge cannot write {ending} files. Use marks.csv, or give --format.")
    return _FORMAT_OF_ENDING[ending]


def _decode_seconds(text: str) -> float:
    try:
        if 0.001 <= float(text) <= MOST_SECONDS:
            return float(text)
    except ValueError:
        pass
    raise MazeError(f"--seconds takes a number from 0.001 to {MOST_SECONDS}, not {quote(text)}.")


def _programs_in(argument: str) -> Iterator[str]:
    """Yield the files that an argument names. A folder stands for all the .py files below it."""
    for name in expand_wildcards(argument):
        if not os.path.isdir(name):
            yield name
            continue
        found = [
            str(path)
            for path in sorted(Path(name).rglob("*"))
            if path.suffix.lower() == ".py" and not path.is_dir()
            if not any(part.startswith(".") for part in path.relative_to(name).parts)
        ]
        if not found:
            raise MazeError(f"The folder {name} holds no .py file.")
        yield from found


def _read_program(file: str) -> str:
    if os.path.exists(file) and not os.path.isfile(file):
        raise MazeError("This is not an ordinary file.")
    with open(file, "rb") as stream:
        data = stream.read(4 * LONGEST_PROGRAM + 8)  # too long in any encoding, if there is more
    return clean_source(decode_bytes(data, is_maze=False))


def _tasks(options: Namespace) -> list[_Task]:
    if (options.lesson is None) == (options.level is None):
        raise MazeError("Give either --level LINK or --lesson N, to say what to mark the files on.")
    if options.lesson is None:
        if options.seed is not None:
            raise MazeError("--seed goes with --lesson. A --level link has its own seed.")
        return [_task_of_link(unquoted(link)) for link in options.level]
    lesson, seed = LESSONS[lesson_number(options.lesson) - 1], options.seed or random_seed()
    works = [lesson.maze(f"{seed}-{number + 1}") for number in range(SEEDS)]
    return [_Task(run_with_progress(work, "building"), lesson) for work in works]


def _task_of_link(link: str) -> _Task:
    if "lesson" in (fields := decode_address(link)):
        lesson = LESSONS[lesson_number(fields["lesson"]) - 1]
        work = lesson.maze(fields.get("seed", FIRST_SEED))
        return _Task(run_with_progress(work, "building"), lesson)
    course = run_with_progress(build(level_from_fields(link_fields(link))), "building")
    if was_edited(fields, course.par):
        print_message(EDITED)
    return _Task(course)


def _judge(files: list[str], tasks: list[_Task], seconds: float) -> Generator[Row, None, None]:
    """Yield a row for each file on each level, in the order given."""
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    pool, cancel = ThreadPoolExecutor(min(cores, MOST_AT_ONCE)), threading.Event()
    try:
        pairs = product(files, tasks)
        runs = [pool.submit(task.row, file, seconds, cancel) for file, task in pairs]
        with percent_bar("judging", steady=True) as report:
            for done, future in enumerate(runs, 1):
                row = future.result()
                clear_bars()
                yield row
                report(done / len(runs))
    finally:
        cancel.set()
        pool.shutdown(cancel_futures=True)
