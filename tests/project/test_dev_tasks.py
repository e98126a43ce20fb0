"""What `python3 dev.py test` runs, with and without `--quick`."""

import os
import subprocess
import sys

import pytest

import dev
from game.site.assembly import CHECKOUT

LINTERS = ["ruff check", "ruff format --check", "mypy"]
PYTEST = " ".join(dev.TASKS["test"][1])
QUICK_PYTEST = f"{PYTEST} -m {dev.QUICK_TESTS}"


@pytest.fixture
def commands(monkeypatch):
    """Return a list that collects the commands of dev.py, which runs and installs nothing."""
    collected = []
    monkeypatch.setattr(os, "environ", {})
    monkeypatch.setattr(dev, "install", lambda extra: None)
    monkeypatch.setattr(dev, "run", lambda *command: collected.append(" ".join(command)))
    return collected


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ([], [*LINTERS, "tools.chromium", PYTEST]),
        (["tests/maze"], ["tools.chromium", PYTEST + " tests/maze"]),
        (["--quick"], [*LINTERS, QUICK_PYTEST]),
        (["tests/maze", "--quick", "-x"], [QUICK_PYTEST + " tests/maze -x"]),
    ],
)
def test_the_commands_that_the_test_task_runs(commands, arguments, expected):
    dev.main("test", *arguments)
    assert commands == expected


def test_bytecode_is_cached_in_the_venv_only_where_it_would_not_be_cached_at_all(commands):
    dev.main("test")
    assert "PYTHONPYCACHEPREFIX" not in os.environ
    os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
    dev.main("test")
    assert "PYTHONDONTWRITEBYTECODE" not in os.environ
    assert os.environ["PYTHONPYCACHEPREFIX"] == str(dev.VENV / "bytecode")


def test_a_quick_run_selects_by_fixture_and_marker_and_needs_no_chromium(tmp_path):
    (tmp_path / "test_sample.py").write_text("""
import pytest

def test_plain(): pass
def test_uses_the_browser(browser): pass
def test_uses_it_through_another_fixture(visit): pass
@pytest.mark.slow
def test_slow(): pass
@pytest.mark.engines
def test_in_firefox(): pass
""")
    command = [sys.executable, "-m", "pytest", tmp_path, "-m", dev.QUICK_TESTS]
    command += ["-c", "pyproject.toml", "-p", "tests.conftest", "-p", "tests.web.conftest"]
    environment = os.environ | {"HABUC_CHROMIUM": "no-such-program"}
    output = subprocess.check_output(command, cwd=CHECKOUT, env=environment, text=True)
    assert "1 passed, 4 deselected" in output


def test_the_lowest_task_pins_every_lower_bound_in_an_environment_of_its_own(monkeypatch):
    runs = []
    monkeypatch.setattr(sys, "version_info", (3, 11, 0))
    monkeypatch.setattr(dev.venv, "create", lambda folder, **options: None)
    monkeypatch.setattr(dev, "run", lambda *command, python: runs.append((command, python)))
    dev.main("lowest", "-x")
    (requirements, _, tests), pythons = zip(*runs)
    assert "reportlab==4.0.4" in requirements and ">=" not in " ".join(requirements)
    assert " ".join(tests) == QUICK_PYTEST + " -x" and dev.PYTHON not in pythons
    assert "dev.py lowest" in (CHECKOUT / ".github/workflows/pages.yml").read_text("utf-8")
