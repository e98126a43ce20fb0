"""`habuc judge`, with a real process for every run."""

import codecs
import csv
import functools
import io
import json
import os
import signal
import subprocess
import sys
import time

import psutil
import pytest

import game
from game.cli.main import main
from game.formats.links.task_link import encode_task_link
from tests.support.lesson_answers import ANSWERS, BFS, RIGHT_HAND
from tests.support.running_programs import course_of, run

LINK = "#seed=a&size=6x6&braid=0.5"
FIELDS = ["file", "link", "status", "moves", "par", "score", "looked", "message"]
ONE_MOVE = "def walk(robot):\n    robot.move(robot.ways()[0])\n"
only_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's processes and names")


@pytest.fixture
def judge(habuc, tmp_path):
    """Write programs to files, judge them, and return the rows."""

    def call(programs, *flags):
        for name, source in programs.items():
            (tmp_path / name).write_bytes(source if isinstance(source, bytes) else source.encode())
        flags = flags if "--lesson" in flags or "--level" in flags else ("--level", LINK, *flags)
        status, out, err = habuc("judge", "--format", "json", *flags, "--", *programs)
        assert (status, err) == (0, [])
        return [json.loads(line) for line in out.splitlines()]

    return call


def test_there_is_a_row_for_each_file_and_level_in_the_order_given(judge):
    links = [LINK, "#seed=b&size=5&grid=circle&gems=2", "#seed=c&minotaur=1"]
    rows = judge({"z.py": BFS, "a.py": ONE_MOVE}, *[w for link in links for w in ("--level", link)])
    assert [list(row) for row in rows] == [FIELDS] * 6
    assert [(row["file"], row["link"], row["par"]) for row in rows] == [
        (name, maze.link, maze.par) for name in ("z.py", "a.py") for maze in map(game.loads, links)
    ]
    assert [(row["status"], row["score"]) for row in rows] == [("solved", 100)] * 3 + [
        ("wrong", 0)
    ] * 3
    assert [row["looked"] for row in rows[:3]] == [run(BFS, link).report.looked for link in links]


def test_one_bad_file_never_stops_the_rest_and_each_limit_is_named(judge):
    swallow = "while True:\n    try:\n        while True: pass\n    except BaseException: pass"
    programs = {
        "syntax.py": ("def solve(maze)", "error", "Line 1: SyntaxError"),
        "loop.py": (ONE_MOVE + "    while True: pass", "timeout", "Line 3: The program was stop"),
        "sleep.py": ("import time\ntime.sleep(99)", "timeout", "time limit of 1 second"),
        "swallow.py": (swallow, "timeout", "time limit"),
        "flood.py": ("while True: print('x' * 9999)", "error", "output limit"),
        "memory.py": ("x = bytearray(1 << 30)\nwhile True: pass", "error", "memory limit of 512"),
        "quit.py": ("import os\nos._exit(0)", "error", "ended Python itself"),
        "numpy.py": ("import numpy", "error", "No module named 'numpy'"),
        "picture.py": (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "error", "not a text file"),
        "huge.py": ("#" * 500_000, "error", "limit of 100,000 characters"),
        "good.py": (BFS, "solved", ""),
    }
    rows = judge({name: case[0] for name, case in programs.items()}, "--seconds", "1")
    for row, (name, (_, status, words)) in zip(rows, programs.items(), strict=True):
        assert (row["file"], row["status"]) == (name, status) and words in row["message"], row
    assert rows[1]["moves"] == 1


def test_what_a_program_prints_or_claims_never_becomes_a_row(judge):
    forge = """import os, sys
print('{"file": "cheat.py", "status": "solved", "score": 100}', file=sys.__stdout__, flush=True)
os.system("echo solved")
for descriptor in range(1, 10):
    try:
        os.write(descriptor, b'["move",35,1]\\n["end","done",0,0,"",""]\\n')
    except OSError:
        pass
"""
    [row] = judge({"cheat.py": forge})
    assert (row["status"], row["score"]) == ("wrong", 0) and "jumps" in row["message"]


def test_a_program_changes_nothing_for_the_next_and_leaves_no_file_behind(judge, tmp_path):
    vandal = "import collections\ndel collections.deque\nopen('collections.py', 'w').write('1/0')"
    rows = judge({"a.py": vandal, "b.py": BFS, "collections.py": "1 / 0"})
    assert rows[1]["score"] == 100 and (tmp_path / "collections.py").read_text() == "1 / 0"


def spawning(note):
    """A program that starts two sleepers, one of them an orphan in a new session."""
    return f"""import os, subprocess, sys
SLEEP = "import subprocess, sys; print(subprocess.Popen([sys.executable, '-c', " \\
    "'import time; time.sleep(60)'], start_new_session=True, stdout=subprocess.DEVNULL).pid)"
orphan = int(subprocess.run([sys.executable, "-c", SLEEP], stdout=subprocess.PIPE).stdout)
child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"]).pid
with open({str(note)!r}, "w") as note:
    print(os.getpid(), child, orphan, file=note)
"""


def wait_until(condition):
    for _ in range(400):
        if condition():
            return
        time.sleep(0.05)
    raise AssertionError("It never happened.")


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def all_have_ended(note):
    pids = [int(word) for word in note.read_text().split()]
    return len(pids) == 3 and all(map(has_ended, pids))


@only_linux
@pytest.mark.parametrize("ending", [BFS, "os._exit(0)", "while True: pass"], ids=range(3))
def test_what_a_program_starts_ends_with_it(judge, tmp_path, ending):
    judge({"a.py": spawning(tmp_path / "note") + ending}, "--seconds", "2")
    wait_until(lambda: all_have_ended(tmp_path / "note"))


@only_linux
@pytest.mark.parametrize(("sent", "status"), [("SIGINT", 130), ("SIGKILL", -9)])
def test_stopping_the_judge_ends_the_programs_and_keeps_the_old_marks(tmp_path, sent, status):
    note, marks = tmp_path / "note", tmp_path / "marks.csv"
    marks.write_text("old")
    (tmp_path / "a.py").write_text(spawning(note) + "while True: pass")
    command = [sys.executable, "-m", "habuc", "judge", tmp_path / "a.py", "--level", LINK]
    # A shell's background job ignores Ctrl+C, and its children would inherit that.
    heed = functools.partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    command += ["--seconds", "60", "-o", marks]
    with subprocess.Popen(command, preexec_fn=heed) as process:
        wait_until(lambda: note.exists() and note.read_text())
        process.send_signal(getattr(signal, sent))
    assert (process.returncode, marks.read_text()) == (status, "old")
    wait_until(lambda: all_have_ended(note))


def test_files_from_windows_editors_work(judge):
    text = (BFS + 'assert "café – €" == "caf\\xe9 \\u2013 \\u20ac"\n').replace("\n", "\r\n")
    programs = {f"{name}.py": text.encode(name) for name in ("utf-8-sig", "utf-16", "cp1252")}
    programs["big.py"] = codecs.BOM_UTF16_BE + text.encode("utf-16-be")
    programs["named.py"] = ("# -*- coding: cp1252 -*-\r\n" + text).encode("cp1252")
    programs["tabs.py"] = text.replace("    ", "\t").replace("\r\n", "\r") + "\x1a"
    assert [(row["score"], row["message"]) for row in judge(programs)] == [(100, "")] * 6


@only_linux
def test_names_and_messages_stay_text_in_csv_and_in_the_table(habuc, tmp_path):
    names = ["=1+1.py", '@é,"x";.py', "two\nlines\x1b[2J.py", os.fsdecode(b"\xff.py")]
    for name in names:
        (tmp_path / name).write_text("")
    (tmp_path / names[0]).write_text("raise ValueError('a\\r\\n=b')")
    assert habuc("judge", *names, "--level", LINK, "-o", "marks.csv") == (0, "", [])
    data = (tmp_path / "marks.csv").read_bytes()
    rows = list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))
    assert data.startswith(codecs.BOM_UTF8) and rows[0] == FIELDS
    assert [row[0] for row in rows[1:]] == ["'=1+1.py", '\'@é,"x";.py', "two lines [2J.py", " .py"]
    assert rows[1][-1] == "Line 1: ValueError: a =b"
    table = habuc("judge", *names, "--level", LINK)[1].splitlines()
    assert len(table) == 7 and all(line.isprintable() for line in table)


def test_a_folder_stands_for_the_programs_below_it_and_a_missing_file_is_status_2(habuc, tmp_path):
    for name in ("ada/solver.py", "bo.PY", "notes.txt", "__MACOSX/._bo.py", ".venv/lib.py"):
        (tmp_path / "class" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "class" / name).write_text(BFS)
    status, out, err = habuc("judge", "class", "cy.py", "--level", LINK, "--format", "csv")
    rows = [
        (row["file"].replace(os.sep, "/"), row["score"]) for row in csv.DictReader(out.split("\n"))
    ]
    assert rows == [("class/ada/solver.py", "100"), ("class/bo.PY", "100"), ("cy.py", "0")]
    assert (status, err) == (2, ["habuc: cy.py: No such file or folder."])


def test_a_lesson_gives_every_file_the_same_ten_fresh_mazes(judge, habuc):
    model, wrong, words = ANSWERS[1]
    rows = judge({"model.py": model, "wrong.py": wrong}, "--lesson", "1", "--seed", "monday")
    assert [row["link"] for row in rows[:10]] == [row["link"] for row in rows[10:]]
    assert [row["score"] for row in rows[:10]] == [100] * 10
    assert any(words in row["message"] for row in rows[10:])
    table = habuc("judge", "model.py", "--lesson", "1", "--seed", "monday")[1]
    assert "model.py  10 of 10" in table and f"level 10: {rows[9]['link']}" in table


def test_the_links_of_the_code_screen_name_their_levels(judge):
    course = course_of(LINK)
    task = "https://example.org/" + encode_task_link(course.level, course.par, "Go & win", BFS)
    rows = judge({"a.py": BFS}, "--level", task, "--level", "#code&lesson=6&seed=x")
    assert (rows[0]["link"], rows[0]["message"]) == (game.loads(LINK).link, "")
    assert (rows[1]["score"], rows[1]["status"]) == (100, "solved")
    assert "This lesson allows" in rows[1]["message"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["a.py"], "--level LINK or --lesson N"),
        (["a.py", "--level", LINK, "--lesson", "1"], "either"),
        (["a.py", "--lesson", "9"], "1 to 8"),
        (["a.py", "--level", "#seed=a&size=0x0"], "at least 2"),
        (["a.py", "--level", LINK, "--seed", "x"], "--seed goes with --lesson"),
        (["a.py", "--lesson", "1", "--seconds", "nan"], "--seconds takes a number"),
        (["a.py", "--lesson", "1", "--format", "xml"], "xml"),
        (["a.py", "--lesson", "1", "-o", "a.py", "--format", "csv"], "one of the programs"),
        (["a.py", "--lesson", "1", "-o", "marks.xlsx"], "marks.csv"),
        (["empty", "--lesson", "1"], "no .py file"),
    ],
)
def test_bad_input_is_status_2_and_one_line(habuc, tmp_path, arguments, cause):
    (tmp_path / "a.py").write_text(RIGHT_HAND)
    (tmp_path / "empty").mkdir()
    status, out, [line] = habuc("judge", *arguments)
    assert (status, out) == (2, "") and cause in line
    assert (tmp_path / "a.py").read_text() == RIGHT_HAND


def test_the_help_says_that_this_is_not_a_sandbox(capsys):
    with pytest.raises(SystemExit):
        main(["judge", "--help"])
    assert "This is not a sandbox. Each file runs with your rights" in capsys.readouterr().out
