"""Getting from a clone to a working project, on machines unlike this one."""

import os
import platform
import re
import subprocess
import sys
import textwrap
import tomllib
import venv
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder
from packaging.requirements import Requirement

import dev
from game.site.assembly import CHECKOUT

PROJECT = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))
WORKFLOW = (CHECKOUT / ".github/workflows/pages.yml").read_text("utf-8")
with_a_shell = pytest.mark.skipif(os.name == "nt", reason="the stand-ins are shell scripts")


def script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("#!/bin/sh\n" + text + "\n")
    path.chmod(0o755)


def build_needs():
    return PROJECT["build-system"]["requires"] + WheelBuilder(str(CHECKOUT)).config.dependencies


@pytest.fixture
def pip_runs(tmp_path, monkeypatch):
    """dev.py gets a .venv of its own, and only notes what it would install."""
    runs = []
    monkeypatch.setattr(dev, "PYTHON", tmp_path / ".venv" / dev.PYTHON.relative_to(dev.VENV))
    monkeypatch.setattr(dev, "VENV", tmp_path / ".venv")
    monkeypatch.setattr(dev, "run", lambda *arguments: runs.append(arguments))
    return runs


@with_a_shell
@pytest.mark.parametrize("fate", ["removed", "broken", "upgraded"])
def test_a_venv_that_lost_its_python_is_made_again(pip_runs, monkeypatch, tmp_path, fate):
    def quick_pip(_, context):  # the real one takes seconds
        next(Path(context.env_dir).glob("lib/*/site-packages")).joinpath("pip.py").touch()

    monkeypatch.setattr(venv.EnvBuilder, "_setup_pip", quick_pip)
    dev.main("setup")
    dev.main("setup")
    assert len(pip_runs) == 1
    (dev.VENV / "bin/pip").touch()
    if fate == "upgraded":  # it starts, but looks for its packages under a new number
        next(dev.VENV.glob("lib/python*")).rename(dev.VENV / "lib/python3.0")
    else:
        dev.PYTHON.unlink()
        dev.PYTHON.symlink_to(tmp_path / "python")
        if fate == "broken":
            script(tmp_path / "python", "exit 127")
    dev.main("setup")
    assert len(pip_runs) == 2
    subprocess.run([dev.PYTHON, "-c", "import pip"], check=True)


def test_without_ensurepip_it_says_what_to_install(pip_runs, monkeypatch):
    monkeypatch.setitem(sys.modules, "ensurepip", None)
    with pytest.raises(SystemExit, match=rf"apt install python3\.{sys.version_info[1]}-venv"):
        dev.main("setup")
    assert not pip_runs and not dev.VENV.exists()


def test_a_venv_that_cannot_be_made_is_named_and_left_alone(pip_runs):
    dev.VENV.write_text("mine")
    with pytest.raises(SystemExit, match=r"\.venv could not be made"):
        dev.main("setup")
    assert dev.VENV.read_text() == "mine"


def test_mpy_cross_is_asked_for_only_where_it_has_a_wheel(monkeypatch):
    monkeypatch.setattr(platform, "libc_ver", lambda: ("glibc", "2.36"))
    have = "linux/x86_64 linux/aarch64 linux/armv7l darwin/arm64 darwin/x86_64 win32/AMD64"
    lack = "win32/ARM64 linux/riscv64 linux/ppc64le linux/armv6l freebsd14/amd64 android/aarch64"
    for needs in (build_needs(), PROJECT["project"]["optional-dependencies"]["site"]):
        markers = [Requirement(line).marker for line in needs if "mpy-cross" in line]
        for name in f"{have} {lack}".split():
            machine = dict(zip(("sys_platform", "platform_machine"), name.split("/")))
            assert any(not m or m.evaluate(machine) for m in markers) == (name in have), name


def test_with_musl_neither_the_build_nor_dev_asks_for_it(pip_runs, monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setattr(platform, "libc_ver", lambda: ("", ""))
    monkeypatch.setattr(dev, "venv_works", lambda: True)
    dev.VENV.mkdir()
    dev.main("setup")
    assert pip_runs[0][-1] == "." and "mpy-cross" not in str(build_needs())


def test_the_site_is_assembled_without_mpy_cross_numpy_or_pillow():
    code = """import sys
sys.modules.update(mpy_cross=None, numpy=None, PIL=None)
from game.site.assembly import CHECKOUT, assemble
print(*[data.split(b"\\n")[0] for name, data in assemble(CHECKOUT).items() if ".bundle" in name])"""
    names = subprocess.check_output([sys.executable, "-c", code], cwd=CHECKOUT, text=True)
    assert "game/web/app.py" in names and ".mpy" not in names


@with_a_shell
@pytest.mark.browser
def test_a_chromium_that_does_not_start_is_passed_over(tmp_path):
    """In a process of its own, since another test's Playwright may be running in this one."""
    script(tmp_path / "stub", "echo 'requires the chromium snap to be installed' >&2; exit 1")
    code = """import sys
from playwright.sync_api import sync_playwright
from tools import chromium
with sync_playwright() as playwright:
    chromium.NAMES = (sys.argv[1], *chromium.candidates(playwright))
    chromium.os.environ.pop(chromium.SETTING, None)
    print(chromium.launch(playwright).is_connected())
chromium.os.environ[chromium.SETTING] = sys.argv[1]
chromium.install()"""
    command = [sys.executable, "-c", code, tmp_path / "stub"]
    done = subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True)
    assert (done.stdout, done.returncode) == ("True\n", 1) and "Traceback" not in done.stderr
    assert "stub does not start: requires the chromium snap" in done.stderr


def test_the_readme_installs_only_into_a_virtual_environment():
    text = (CHECKOUT / "README.md").read_text("utf-8")
    blocks = [block for block in text.split("```") if "pip install" in block]
    assert len(blocks) == 2 and ".venv\\Scripts\\python -m pip" in blocks[1]
    assert all("-m venv" in block.partition("pip install")[0] for block in blocks)


def test_the_workflow_is_on_node_24_and_has_the_whole_history():
    first = {"checkout": 6, "setup-python": 6, "upload-pages-artifact": 5, "deploy-pages": 5}
    used = dict(re.findall(r"uses: actions/(\S+)@v(\d+)", WORKFLOW))
    assert used.keys() == first.keys() and all(int(used[name]) >= first[name] for name in used)
    assert "fetch-depth: 0" in WORKFLOW


@with_a_shell
@pytest.mark.parametrize(
    ("answer", "url"),
    [
        ("echo https://maze.example.org/", "https://maze.example.org/"),
        ("echo 'Not Found'; exit 1", "https://someone.github.io/maze/"),
    ],
)
def test_the_workflow_tells_the_build_its_address(tmp_path, answer, url):
    script(tmp_path / "gh", answer)
    script(tmp_path / ".venv/bin/habuc", 'echo "$@"')
    step = textwrap.dedent(re.search(r"run: \|\n((?: {10}.*\n)+)", WORKFLOW)[1])
    given = {"GITHUB_REPOSITORY": "someone/maze", "GITHUB_REPOSITORY_OWNER": "someone"}
    given["PATH"] = str(tmp_path)
    said = subprocess.check_output(["/bin/sh", "-ec", step], cwd=tmp_path, env=given, text=True)
    assert said == f"build site --url {url}\n"
