import re

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.player import Player
from tools.chromium import launch

PHONE = {
    "viewport": {"width": 390, "height": 844},
    "device_scale_factor": 2,
    "has_touch": True,
    "is_mobile": True,
}
# On a loaded machine the driver can take so long to release a key that it counts as held.
# This script delays the first repeat. Tests that pass `prepare`, as for held keys, skip it.
DELAY_KEY_REPEAT = """{
    const original = setTimeout;
    const stretch = ms => [280, 420].includes(ms) ? 9000 : ms;
    window.setTimeout = (call, ms, ...rest) => original(call, stretch(ms), ...rest);
}"""
# With these features, each new profile starts two more processes, which doubles a visit's cost.
UNUSED_FEATURES = (
    "SpareRendererForSitePerProcess",
    "InitialWebUI",
    "PreloadTopChromeWebUI",
    "WebUIOmniboxAimPopup",
    "WebUIOmniboxPopup",
    "WebUIReloadButton",
)
expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(
            playwright,
            "--disable-gpu",
            "--disable-features=" + ",".join(UNUSED_FEATURES),
            "--js-flags=--no-wasm-tier-up --no-wasm-dynamic-tiering",  # pages are too short-lived
            light=True,
        )


@pytest.fixture
def without_cpython(server):
    """Empty Pyodide's files, so that the code screen spends no time on starting it."""
    server.site |= {name: b"" for name in server.site if re.search("pyodide|python_stdlib", name)}


@pytest.fixture
def visit(browser, server, request):
    """Open a link in a new profile. Any uncaught error, or request elsewhere, fails the test."""
    players = []

    def open_link(link="", *, phone=False, script="", prepare=None, beside=None, **options):
        if beside:
            context = beside.page.context
        else:
            defaults = {"viewport": {"width": 1100, "height": 700}, "service_workers": "block"}
            if request.node.get_closest_marker("reduced_motion"):
                defaults["reduced_motion"] = "reduce"
            context = browser.new_context(**defaults | (PHONE if phone else {}) | options)
            context.set_default_timeout(20_000)
            context.add_init_script(script if prepare else DELAY_KEY_REPEAT + script)
        player = Player(context.new_page(), server.url)
        players.append(player)
        if prepare:
            prepare(player)
        player.page.goto(link if "://" in link else server.url + link)
        return player.ready()

    yield open_link
    for player in players:
        player.page.context.close()
    assert [fault for player in players for fault in player.faults] == []
