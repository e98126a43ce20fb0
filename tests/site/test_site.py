import gzip
import json
import re
import shutil
import subprocess
import sys
import urllib.request
import zipfile
from pathlib import Path

import pytest

import game
from game.cli.build import RECORD, write_site
from game.site.assembly import CHECKOUT, assemble
from tests.support.lesson_answers import BFS

UNHASHED = {"index.html", "sw.js", "manifest.webmanifest", "licenses.txt", ".nojekyll"}


def test_the_site_is_hashed_relative_and_licensed(site):
    assert {name for name in site if not re.search(r"-[\w-]{8,}\.\w+$", name)} == UNHASHED
    page = site["index.html"].decode()
    assert "Content-Security-Policy" in page and "unsafe-inline" not in page
    assert set(re.findall(r'(?:href|src)="([^#"][^"]*)"', page)) <= site.keys()
    for name in ("MicroPython", "ulab", "@pyscript/core", "Apache License", "polyscript"):
        assert name in site["licenses.txt"].decode()
    assert assemble(CHECKOUT) == site


def test_all_that_the_first_frame_of_a_daily_needs_is_within_400_kb(site):
    later = re.compile(r"/(?!play-|puzzles-)[\w-]+\.bundle|\.png|licenses|later-|/code/|sw\.js")
    first = [data for name, data in site.items() if not later.search(name)]
    month = max(len(gzip.compress(data, 6)) for name, data in site.items() if "/20" in name)
    assert sum(len(gzip.compress(data, 6)) for data in first) + month <= 400_000


def test_all_that_the_first_frame_of_a_chase_needs_is_within_400_kb(site):
    later = re.compile(r"/(?!play-|chase-\w+\.)[\w-]+\.bundle|\.png|licenses|later-|/code/|sw\.js")
    sizes = {name: len(gzip.compress(data, 6)) for name, data in site.items()}
    levels = max(size for name, size in sizes.items() if re.search(r"/chase-\d+-", name))
    assert sum(size for name, size in sizes.items() if not later.search(name)) + levels <= 400_000


def test_a_build_removes_only_its_own_old_files(site, tmp_path):
    write_site(site | {"static/old-1.js": b"old", "static/old-2.js": b"old"}, tmp_path)
    for name in ("CNAME", "static/mine.css", "static/old-2.js"):
        (tmp_path / name).write_text("mine")
    write_site(site, tmp_path)
    left = {path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*") if path.is_file()}
    assert left == site.keys() | {"CNAME", "static/mine.css", "static/old-2.js", RECORD}


def test_a_build_neither_overwrites_a_stranger_nor_trusts_a_record_beyond_its_folder(
    site, tmp_path
):
    (tmp_path / "index.html").write_text("my home page")
    with pytest.raises(game.MazeError, match="index.html was not written by a build"):
        write_site(site, tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["index.html"]
    write_site({"x.txt": b"my home page"}, tmp_path / "site")
    record = tmp_path / "site" / RECORD
    record.write_text(record.read_text().replace("x.txt", "../index.html"))
    write_site(site, tmp_path / "site")
    assert (tmp_path / "index.html").read_text() == "my home page"


def test_the_lock_file_names_no_registry():
    assert "resolved" not in (CHECKOUT / "package-lock.json").read_text()


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.slow
def test_installed_from_a_git_url_it_works_away_from_the_checkout(site, tmp_path, monkeypatch):
    """pip builds the wheel from a clone, and that wheel is what gets installed."""
    source, target = tmp_path / "source", tmp_path / "installed"
    clutter = shutil.ignore_patterns(
        ".git", ".*_cache", ".venv", ".hypothesis", "node_modules", "__pycache__"
    )
    shutil.copytree(CHECKOUT, source, ignore=clutter)
    git = [
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
        "-c",
        "commit.gpgsign=false",
    ]
    for step in (["init", "-q"], ["add", "."], ["commit", "-qm", "test"]):
        run(*git, *step, cwd=source)
    pip = [sys.executable, "-m", "pip"]
    run(*pip, "wheel", "--no-deps", "git+" + source.as_uri(), cwd=tmp_path)
    source.rename(tmp_path / "gone")
    (wheel,) = tmp_path.glob("*.whl")
    assert not any("node_modules" in name for name in zipfile.ZipFile(wheel).namelist())
    run(
        *pip,
        "install",
        "--no-index",
        "--no-deps",
        "--no-compile",
        "--target",
        target,
        wheel,
        cwd=tmp_path,
    )

    where = run(sys.executable, "-c", "import game; print(game.__file__)", cwd=target)
    assert Path(where.strip()).parent == target / "game"
    assert (target / "habuc/py.typed").exists()
    lesson = tmp_path / "lesson"
    lesson.mkdir()
    (lesson / "game.py").write_text("import habuc; print(habuc.__file__, habuc.generate('a').seed)")
    monkeypatch.setenv("PYTHONPATH", str(target))
    assert run(sys.executable, "game.py", cwd=lesson) == f"{target / 'habuc/__init__.py'} a\n"
    (command,) = target.glob("*/habuc" + ".exe" * (sys.platform == "win32"))
    run(command, "build", "chat", "--url", "https://example.org/", cwd=lesson)
    (card,) = lesson.glob("chat/static/card-*.png")
    assert f"https://example.org/static/{card.name}" in (lesson / "chat/index.html").read_text(
        "utf-8"
    )
    (lesson / "ada.py").write_text(BFS)
    marks = run(command, "judge", "ada.py", "--level", "#seed=a", "--format", "json", cwd=lesson)
    assert json.loads(marks)["score"] == 100
    habuc = [sys.executable, "-m", "game"]
    assert (
        json.loads(run(*habuc, "generate", "--seed", "hello", "--format", "json", cwd=target))[
            "par"
        ]
        == 57
    )
    run(*habuc, "build", tmp_path / "site", cwd=target)
    assert all((tmp_path / "site" / name).read_bytes() == data for name, data in site.items())
    serve = [*habuc, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(serve, cwd=target, stdout=subprocess.PIPE, text=True) as server:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert direct.open(url).read() == site["index.html"]
        finally:
            server.terminate()
