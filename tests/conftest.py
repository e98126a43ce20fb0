import threading

import pytest
from hypothesis import HealthCheck, settings

from game.site.assembly import CHECKOUT, assemble
from game.site.server import SiteServer

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)  # before `-m` selects by marker
def pytest_collection_modifyitems(items):
    """Mark every test that uses the `browser` fixture, directly or through another fixture."""
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker("browser")


@pytest.fixture(scope="session")
def site():
    return assemble(CHECKOUT)


@pytest.fixture
def server(site):
    """The built site under a sub-path, as on GitHub Pages. A test may change its files."""
    with SiteServer(dict(site), base="/some/repository/") as running:
        threading.Thread(target=running.serve_forever, args=[0.02], daemon=True).start()
        yield running
        running.shutdown()
