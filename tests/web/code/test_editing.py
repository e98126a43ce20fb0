"""Keeping programs, files and task links. None of this needs CPython, so the site lacks it."""

import json

import pytest
from playwright.sync_api import expect

import game
from game.programs.lessons import LESSONS
from tests.support.coding import paste, program
from tests.support.player import NO_SHARING

pytestmark = pytest.mark.usefixtures("without_cpython")


def stored_sources(player):
    return [version["source"] for version in player.stored("programs") or []]


def test_a_program_outlasts_a_reload_back_a_link_and_another_tab(visit):
    first = visit("#code")
    paste(first, "one = 1")
    assert program(first.reload()) == "one = 1"  # at once, before the timer has saved it

    first.go("#code&seed=a&task=Hello&starter=theirs%20%3D%202")
    assert (first.text("code-text"), program(first)) == ("Hello", "theirs = 2")
    paste(first, "mine = 2")
    first.go("#code&lesson=1")
    assert program(first) == LESSONS[0].starter
    first.page.go_back()
    first.sees("code-editor", "mine = 2")
    assert program(first.go("#code&seed=b&grid=hex")) == "one = 1"

    second = visit("#code", beside=first)
    assert program(second) == "one = 1"
    paste(second, "two = 2")
    second.until(lambda: "two = 2" in stored_sources(second))
    assert program(first) == "one = 1"
    paste(first, "three = 3")
    first.until(lambda: "three = 3" in stored_sources(second))
    assert program(second.reload()) == "two = 2"
    second.click("code-programs")
    second.page.click("#programs-list button:has-text('three = 3')")
    assert program(second) == "three = 3" and "two = 2" in stored_sources(second)

    exported = second.go("#menu").download("save-export")
    assert {"mine = 2", "two = 2"} <= {v["source"] for v in json.loads(exported)["programs"]}
    elsewhere = visit("#menu")
    elsewhere.upload("save-file", exported)
    elsewhere.until(lambda: stored_sources(elsewhere))
    assert program(elsewhere.go("#code")) == "three = 3"


def test_files_keys_and_a_teachers_link(visit):
    player = visit("#code&maze=ADACM2VczcwO", script=NO_SHARING)
    paste(player, "if x:")
    player.press("Enter", "y", "Enter", "Shift+Tab", "Tab", "Tab", "w")
    assert program(player) == "if x:\n    y\n        w"
    assert player.page.text_content("#code-editor .tok-keyword") == "if"
    player.press("Escape", "Tab")
    expect(player.page.locator("#code-run")).to_be_focused()

    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        player.upload("code-file", f"# café €\r\n'{encoding}'\r\n".encode(encoding))
        player.sees("code-editor", f"'{encoding}'")
        assert player.download("code-save").decode() == f"# café €\n'{encoding}'\n"
    assert stored_sources(player)[0] == "if x:\n    y\n        w"
    for data, cause in ((b"\0\1\2\3\0\0\7", "not a text file"), (b"#" * 200_000, "100,000")):
        player.upload("code-file", data)
        player.sees("notice", cause)
    starter = program(player)
    assert starter == "# café €\n'cp1252'\n"

    task = "Find the exit & <b>score</b> 100%.\nThen rest."
    player.click("code-set-task")
    player.page.fill("#task-text", task)
    link = player.shared("task-share").split()[-1]
    pupil = visit(link)
    assert (pupil.text("code-text"), program(pupil), pupil.text("notice")) == (task, starter, "")
    assert game.loads(link) == game.loads("#maze=ADACM2VczcwO")
    assert "1 to 8" in pupil.go("#code&lesson=9").text("error")
