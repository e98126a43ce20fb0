"""A link opens with only the bundles that game/site/bundle_map.py declares for it."""

import re

import pytest

import game
from game.formats.links.address import decode_address
from game.maze.generators import GENERATORS
from game.maze.shapes import SHAPES
from game.play.modes.daily_chase import prebuilt_file
from game.play.rules import RULES
from game.site.assembly import CHECKOUT
from game.site.bundle_map import bundle_map, link_needs
from tests.support.mazes import golden
from tests.support.player import with_clock

pytestmark = pytest.mark.reduced_motion

SMALL = "#seed=a&size=8x8"
LINKS = [
    "#v=1&seed=hello&size=20x15&algo=habuc&route=normal&par=57",
    "#seed=caf%C3%A9&route=winding&cuts=even&start=1,1&exit=5,5;7,2&from=chat",
    SMALL + "&grid=square&gems=0&ends=corners&run=damaged",
    SMALL + "&rivals=2&start=1,1&exit=5,5;7,2",
    *[f"{SMALL}&{rule}=1" for rule in RULES.names],
    *[f"{SMALL}&grid={shape}" for shape in SHAPES.names],
    *[f"{SMALL}&algo={algo}" for algo in GENERATORS.names],
    *[SMALL + option for option in ("&weave=0.5", "&braid=0.5", "&ends=farthest", "&fog")],
    *["#daily", "#campaign", "#campaign=15", "#campaign=23", "#pack", "#pack=38", "#pack=40"],
    *[f"#puzzle=2026-01-{day}" for day in range(12, 19)],
    *["#chase=2026-12-21", "#chase=2026-12-27", "#chase=2040-01-01"],
    *["#seed=a&outline=heart", "#seed=a&outline=text:HI"],
    next(entry["link"] for entry in golden() if "maze=" in entry["link"]),
]
NEEDS = link_needs(CHECKOUT, bundle_map(CHECKOUT))


def declared(link):
    names = set()
    for key, value in decode_address(link).items():
        bundles, *default = NEEDS.get(key, [""])
        names.update([] if value in default else bundles.split())
    return " ".join(sorted(names))


def bundle_name(url):
    """The name of the bundle at a URL, unless it is the first bundle or another kind of file."""
    found = re.search(r"/(?!play-)(\w+)-\w+\.bundle$|/later-\w+\.css$", url)
    return found and (found[1] or "style")


@pytest.fixture
def visit_with(visit, server, site):
    """Visit a site that has only the first bundle and those named. Its set-up may never end."""

    def prepare(player):
        player.expects_errors = True  # the browser reports each missing file
        player.ready = lambda: (
            player.page.wait_for_function("document.body.dataset.state !== 'loading'") and player
        )

    def open_link(names, link, **options):
        kept = [None, *names.split()]
        server.site = {url: data for url, data in site.items() if bundle_name(url) in kept}
        return visit(link, prepare=prepare, **options)

    return open_link


@pytest.mark.parametrize("names", sorted({declared(link) for link in LINKS}))
def test_each_form_of_link_opens_with_only_its_declared_bundles(visit_with, names):
    player = visit_with(names, "")  # a first visit needs none
    assert player.state == "playing", player.text("error")
    for link in LINKS:
        if declared(link) == names:
            assert player.go(link).state == "playing", (link, player.text("error"))


def test_plain_links_need_no_bundle_and_dailies_only_the_puzzles():
    assert [declared(link) for link in LINKS[:4]] == [""] * 4
    assert declared("#daily") == declared("#puzzle") == "puzzles"


@pytest.mark.parametrize("screen", ["lab", "editor", "menu", "code"])
def test_each_screen_opens_with_only_its_declared_bundles(visit_with, screen):
    player = visit_with(declared("#" + screen), "#" + screen)
    assert player.state != "error", player.text("error")


def test_a_campaign_level_in_fog_waits_for_what_fog_needs(visit_with):
    assert visit_with(declared("#fog"), "#campaign=16").state == "playing"


def test_the_bare_address_loads_what_its_saved_run_needs(visit, visit_with):
    first = visit("#pack=31")
    first.burst(first.maze.route[:2])
    first.go("#menu")
    player = visit_with(declared("#pack"), "", beside=first)
    assert (player.state, player.number("moves")) == ("playing", 1)


@pytest.mark.parametrize("link", ["#daily.", "?Seed=menu&amp;ALGO=habuc", "#seed=a&algo=prim"])
def test_the_declared_bundles_are_fetched_before_python_starts(visit, server, site, link):
    server.site = {url: data for url, data in site.items() if not url.endswith(".wasm")}
    player = visit(link, prepare=lambda player: setattr(player, "expects_errors", True))
    player.page.wait_for_load_state("networkidle")
    assert " ".join(sorted(filter(None, map(bundle_name, player.requests)))) == declared(link)


@pytest.mark.parametrize(
    ("link", "name"),
    [
        ("", "first-visit"),
        ("#puzzle", "2027-03"),
        ("#chase", prebuilt_file("2027-03-31")),
        ("#chase=2028-02-20", prebuilt_file("2028-02-20")),
    ],
)
def test_a_prebuilt_level_is_fetched_before_python_starts(visit, server, site, link, name):
    def prepare(player):
        player.expects_errors = True
        with_clock("2027-04-01T02:00:00Z")(player)

    server.site = {url: data for url, data in site.items() if not url.endswith(".wasm")}
    player = visit(link, prepare=prepare, timezone_id="America/Denver")
    player.until(lambda: any(f"/static/{name}-" in url for url in player.requests))


def test_a_real_import_error_is_shown_and_fetches_nothing(visit, server, site):
    """The first bundle is given a wrong name for a module that a first visit imports."""
    [url] = [url for url in site if "/play-" in url]
    server.site = site | {url: site[url].replace(b"rules/rivals.", b"rules/rivalz.", 1)}
    watch = """new MutationObserver(() => {
        if (document.body?.dataset.state === 'error')
            window.fetched ??= performance.getEntriesByType('resource').map(entry => entry.name);
    }).observe(document, {subtree: true, attributes: true})"""
    player = visit(script=watch, prepare=lambda player: setattr(player, "expects_errors", True))
    assert player.state == "error"
    assert re.search("ImportError.*rivals", player.text("error"))
    assert not any(map(bundle_name, player.page.evaluate("fetched")))


def test_a_daily_is_built_in_the_page_if_it_is_not_prebuilt_or_its_file_is_lost(visit, server):
    [lost] = [name for name in server.site if "/2027-01-" in name]
    del server.site[lost]
    player = visit("#puzzle=2027-01-10", prepare=lambda it: setattr(it, "expects_errors", True))
    for date in ("2027-01-10", "2031-03-06", "2027-02-05"):
        link = "#puzzle=" + date
        assert player.go(link).number("par") == game.loads(link).par
    player.click("hint")
    player.sees("announce", "Hint: ")
