import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.player import Player
from tools.chromium import launch

PHONE = {
    "viewport": {"width": 390, "height": 844},
    "device_scale_factor": 2,
    "has_touch": True,
    "is_mobile": True,
}
expect.set_options(timeout=20_000)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch(playwright)


@pytest.fixture
def visit(browser, server):
    """Open a link in a new profile. Any uncaught error, or request elsewhere, fails the test."""
    players = []

    def open_link(link="", *, phone=False, script="", prepare=None, beside=None, **options):
        if beside:
            context = beside.page.context
        else:
            usual = {"viewport": {"width": 1100, "height": 700}, "service_workers": "block"}
            context = browser.new_context(**usual | (PHONE if phone else {}) | options)
            context.set_default_timeout(20_000)
            if script:
                context.add_init_script(script)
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
