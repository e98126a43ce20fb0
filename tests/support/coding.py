"""Drives the code screen as a learner would."""

from playwright.sync_api import expect

PATIENCE_MS = 90_000  # CPython's first start is slow on a busy machine
SHOWN_TEXT = """() => [...document.querySelectorAll('#code-editor .cm-line')]
    .map(line => line.textContent).join('\\n')"""


def program(player):
    """Return the editor's text. Only a short program is all in the page."""
    return player.page.evaluate(SHOWN_TEXT)


def paste(player, source):
    player.page.click("#code-editor .cm-content")
    player.press("ControlOrMeta+a")
    player.page.keyboard.insert_text(source)


def finish(player):
    """Wait for the end of the run that is under way, and return the output."""
    running = player.page.locator("#code-screen[data-running]")
    expect(running).to_have_count(0, timeout=PATIENCE_MS)
    return player.text("code-output")


def run(player, source=None):
    if source is not None:
        paste(player, source)
    player.click("code-run")
    return finish(player)


def marked_line(player, style):
    """Wait until a line has the class `now` or `failed`, and return its text."""
    return player.page.text_content(f"#code-editor .cm-line.{style}").strip()
