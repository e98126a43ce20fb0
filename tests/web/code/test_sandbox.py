"""The sandbox for programs: what it keeps out, who downloads it, and a download that fails."""

import re

import pytest
from playwright.sync_api import expect

from game.formats.links.task_link import encode_task_link
from tests.support.coding import PATIENCE_MS, run
from tests.support.escaping_program import NOTHING_REACHED, WatchedSite, watch_and_tempt
from tests.support.lesson_answers import BFS
from tests.support.running_programs import course_of

pytestmark = pytest.mark.reduced_motion
LISTEN = """async () => {
    new BroadcastChannel('any').onmessage = () => window.heard = true;
    await caches.open('ours');
}"""
TRACES = """async () => ({
    caches: await caches.keys(),
    database: (await indexedDB.databases()).some(({name}) => name === 'stolen'),
    heard: 'heard' in window,
})"""


def test_a_strangers_program_waits_for_run_and_then_reaches_nothing(visit, server):
    course, task = course_of("#maze=ADACM2VczcwO"), "<img src=leak.js> `a`\nb"
    escaping = watch_and_tempt(server)
    player = visit(encode_task_link(course.level, course.par, task, "print(1 + 1)\n" + BFS))
    player.expects_errors = True  # the browser reports what its policy has blocked
    player.page.evaluate(LISTEN)
    expect(player.page.locator("#code-python")).to_be_hidden(timeout=PATIENCE_MS)
    assert (player.text("code-text"), player.text("code-output")) == (task, "")

    assert run(player) == "2\nSolved in par."
    assert run(player, escaping).startswith(NOTHING_REACHED)
    assert player.page.evaluate(TRACES) == {"caches": ["ours"], "database": False, "heard": False}
    assert "leak.js" not in server.site.asked and any("pyodide" in n for n in server.site.asked)
    assert run(player, BFS) == "Solved in par."  # in a worker that the program has not changed


def test_only_the_code_screen_downloads_python_and_a_failed_download_can_be_tried_again(
    visit, server, site
):
    [binary] = [name for name in site if "pyodide.asm" in name and name.endswith(".wasm")]
    server.site = WatchedSite(site | {binary: site[binary][:1000]})
    player = visit("#seed=a&size=4x4", service_workers="allow")
    player.page.wait_for_function("navigator.serviceWorker.controller")
    player.win()
    player.go("#lab").go("#menu")
    assert "sw.js" in server.site.asked
    assert not [name for name in server.site.asked if re.search("/code/|pyodide", name)]

    player.click("way-code")
    player.sees("code-python", "Python could not be downloaded")
    assert "could not be downloaded" in run(player, BFS)
    server.site = site
    player.click("code-retry")
    expect(player.page.locator("#code-progress")).to_be_visible()
    assert run(player) == "Solved in par."
