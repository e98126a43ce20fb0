"""A lesson, Stop and the sandbox's guards, in Firefox and in WebKit."""

import pytest

from tests.support.escaping_program import NOTHING_REACHED, watch_and_tempt
from tests.support.lesson_answers import BFS

pytestmark = pytest.mark.engines
SELECT_ALL = """(editor => (editor.focus(), getSelection().selectAllChildren(editor)))(
    document.querySelector('#code-editor .cm-content'))"""


@pytest.mark.parametrize("engine", ["firefox", "webkit"])
def test_a_lesson_is_passed_and_a_program_reaches_nothing(engine, request, server, tmp_path):
    visitor, escaping = request.getfixturevalue(engine), watch_and_tempt(server)

    def run(source):
        marker = f"# program {len(source)}"
        (path := tmp_path / "solver.py").write_text(f"{marker}\n{source}")
        visitor.ask("document.getElementById('code-file').hidden = false")
        visitor.driver.find_element("css selector", "#code-file").send_keys(str(path))
        visitor.ask("document.getElementById('code-file').hidden = true")
        visitor.sees("code-editor", marker)
        visitor.click("code-run")

    visitor.open("#code&lesson=5")
    visitor.reaches("code")
    visitor.ask(SELECT_ALL)
    visitor.press(*"1/0")
    visitor.click("code-run")
    visitor.sees("code-output", "ZeroDivisionError")

    run(BFS)
    visitor.sees("code-output", "Lesson passed")
    visitor.sees("code-score", "100")
    visitor.sees("code-ours", "our BFS " + visitor.text("code-looked"))
    visitor.photograph(tmp_path / "lesson.png")

    run("while True: pass")
    visitor.sees("code-output", "Running")
    visitor.click("code-stop")
    visitor.sees("code-output", "You stopped the program.")

    visitor.ask("void caches.open('ours')")
    run(escaping)
    visitor.sees("code-output", NOTHING_REACHED)
    assert "leak.js" not in server.site.asked
