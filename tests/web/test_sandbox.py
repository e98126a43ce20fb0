"""A frame whose sandbox allows only scripts, so that the page has no origin of its own."""

import pytest
from playwright.sync_api import expect


def allow_any_origin(route):
    """Add the header that GitHub Pages sends with every file."""
    response = route.fetch()
    route.fulfill(
        response=response, headers=response.headers | {"access-control-allow-origin": "*"}
    )


@pytest.fixture
def embed(browser, server):
    """Return a function that opens the game in such a frame."""
    with browser.new_context() as context:

        def open_frame(has_cors):
            frame = '<iframe src="./#seed=a&size=2x2" width=700 height=600 sandbox=allow-scripts>'
            server.site["host.html"] = frame.encode()
            page = context.new_page()
            if has_cors:
                page.route(server.url + "static/**", allow_any_origin)
            page.goto(server.url + "host.html")
            return page.frame_locator("iframe")

        yield open_frame


def test_the_message_names_the_missing_permission(embed):
    error = embed(has_cors=False).locator("#error")
    expect(error).to_contain_text("allow-same-origin")
    expect(error).to_be_visible()
    assert "blocker" not in error.text_content()


def test_the_game_starts_all_the_same_where_the_host_allows_any_origin(embed):
    frame = embed(has_cors=True)
    expect(frame.locator("body")).to_have_attribute("data-state", "playing")
    expect(frame.locator("#notice")).to_contain_text("not saving")
