"""The zip of the rules that the page's sandbox imports, which holds only a part of the package."""

import json
import subprocess
import sys

from game.maze.generators import GENERATORS
from game.maze.shapes import SHAPES
from game.maze.steps import run_to_end
from game.play.rules import RULES
from game.programs.job import make_exercise
from game.programs.lessons import LESSONS
from tests.support.lesson_answers import BFS
from tests.support.running_programs import course_of, marked

SMALL = "#seed=a&size=7x7"
LINKS = [
    *[f"{SMALL}&grid={name}" for name in SHAPES.names],
    *[f"{SMALL}&algo={name}" for name in GENERATORS.names],
    *[f"{SMALL}&{name}=1" for name in RULES.names],
    *[f"{SMALL}&{key}" for key in ("weave=1", "fog=1", "route=winding", "start=1,1&exit=5,5;6,2")],
    *["#daily=2026-12-21", "#puzzle=2026-12-21", "#chase=2026-12-21", "#pack=1", "#pack=70"],
    *["#campaign=1", "#campaign=16", "#seed=a&outline=heart", "#maze=ADACM2VczcwO"],
]
# As in static/code/worker.js, the zip leaves the path before the first job.
RUN_JOBS = """
import json, sys
jobs, output = json.load(sys.stdin), sys.stdout
sys.path.insert(0, sys.argv[1])
from game.programs import runner
runner.import_shapes_and_rules()
del sys.path[0]
for job in jobs:
    pieces = []
    runner.run(job, pieces.append, bool, bool)
    print(json.dumps("".join(pieces).splitlines()), file=output)
"""


def test_it_runs_a_program_on_every_kind_of_level(site, tmp_path):
    [name] = [name for name in site if name.startswith("static/code/game-")]
    (tmp_path / "game.zip").write_bytes(site[name])
    courses = [*map(course_of, LINKS), *(run_to_end(lesson.maze("a")) for lesson in LESSONS)]
    jobs = json.dumps([run_to_end(make_exercise(course)).job(BFS) for course in courses])
    command = [sys.executable, "-I", "-S", "-c", RUN_JOBS, tmp_path / "game.zip"]
    reports = subprocess.check_output(command, input=jobs, text=True).splitlines()
    scores = [marked(course, json.loads(lines)).score for course, lines in zip(courses, reports)]
    assert scores == [100] * len(courses)
