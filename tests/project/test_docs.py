import doctest
import re

import game
from game.site.assembly import CHECKOUT
from tests.support.running_programs import run

PAGES = [CHECKOUT / "README.md", *(CHECKOUT / "docs").glob("*.md")]


def test_the_library_examples_are_true():
    outcome = doctest.testfile(str(CHECKOUT / "docs/library.md"), False, encoding="utf-8")
    assert outcome.attempted > 10 and not outcome.failed


def test_the_example_files_are_one_maze():
    examples = re.findall(r"```\n(.*?)```", (CHECKOUT / "docs/files.md").read_text("utf-8"), re.S)
    assert len(examples) == 3 and len({game.loads(text) for text in examples}) == 1


def test_the_example_program_reaches_par():
    [source] = re.findall(
        r"```python\n(.*?)```", (CHECKOUT / "docs/programs.md").read_text("utf-8"), re.S
    )
    assert run(source, "#seed=a&minotaur=1&gems=1").score == 100


def test_links_and_pictures_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r'(?:\]\(|<img src=")([\w./-]+)', page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page.name, target)


def test_every_algorithm_has_its_picture():
    text = (CHECKOUT / "docs/algorithms.md").read_text("utf-8")
    assert all(f"pictures/{name}." in text for name in game.GENERATORS + game.SOLVERS)
