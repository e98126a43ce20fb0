"""Offline use, updates, and sharing a browser with older releases."""

import json
import pickle
import shutil
import subprocess
import sys
import zipfile

import pytest

import game
from game.formats.links.address import VERSION
from game.formats.save import RESULTS_BYTES, encode_save
from game.site.assembly import CHECKOUT, assemble
from tests.support.player import with_clock
from tests.support.sample_links import HELLO

pytestmark = pytest.mark.reduced_motion

FIRST_RELEASE = "09e9730"
RELEASE_BEFORE_CHASES = "1f98790"
ROUTE = game.generate("hello").route
FUTURE = f"#v={VERSION + 1}&seed=future&size=4x4"
UPDATE = """async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    while (worker && !['activated', 'redundant'].includes(worker.state))
        await new Promise(done => worker.onstatechange = done);
}"""
CLEAR = "async () => { for (const name of await caches.keys()) await caches.delete(name) }"
LOSE_ONE = """async () => {
    const cache = await caches.open((await caches.keys())[0]);
    await cache.delete((await cache.keys()).find(request => request.url.includes('/menu-')));
}"""
HELD = """async () => {
    const [name] = await caches.keys();
    return name ? (await (await caches.open(name)).keys()).length : 0;
}"""
COUNT_LOADS = "sessionStorage.loads = +(sessionStorage.loads ?? 0) + 1;"


@pytest.fixture(scope="module")
def newer(tmp_path_factory):
    """A build that reads the next version of links."""
    root = tmp_path_factory.mktemp("newer")
    for name in ("game", "static"):
        shutil.copytree(CHECKOUT / name, root / name)
    for name in ("index.html", "pyscript.toml", "package-lock.json", "LICENSE"):
        shutil.copy(CHECKOUT / name, root)
    (root / "node_modules").symlink_to(CHECKOUT / "node_modules")
    for name, more in (
        ("game/formats/links/address.py", "VERSION += 1"),
        ("game/web/app.py", "body.dataset.newer = 'yes'"),
        ("static/screens/menu.html", '<p id="newer-menu"></p>'),
    ):
        (root / name).write_text((root / name).read_text("utf-8") + more, "utf-8")
    return assemble(root)


def site_of(commit, builder, root):
    """The site of an older release, built by `assemble` in its own module `builder`."""
    archive = ["git", "archive", "-o", root / "source.zip", commit]
    if not shutil.which("git") or subprocess.run(archive, cwd=CHECKOUT, check=False).returncode:
        pytest.skip(f"This clone lacks commit {commit}. Try: git fetch --unshallow")
    with zipfile.ZipFile(root / "source.zip") as source:
        source.extractall(root)
    (root / "node_modules").symlink_to(CHECKOUT / "node_modules")
    build = f"from {builder} import *; import pickle; "
    build += "Path('site').write_bytes(pickle.dumps(assemble(Path.cwd())))"
    subprocess.run([sys.executable, "-c", build], cwd=root, check=True)
    return pickle.loads((root / "site").read_bytes())


@pytest.fixture(scope="module")
def first_release(tmp_path_factory):
    return site_of(FIRST_RELEASE, "game.cli.site", tmp_path_factory.mktemp("first"))


@pytest.fixture
def tabs(visit, server, site, first_release):
    """A tab of the first release, and one of this, on one origin."""
    server.site = first_release | site | {"first.html": first_release["index.html"]}
    old = visit("first.html" + HELLO)
    return old, visit("#menu", beside=old)


def is_newer(player):
    return player.page.get_attribute("body", "data-newer") == "yes"


def loads(player):
    return int(player.page.evaluate("sessionStorage.loads"))


def set_aside(player):
    return [key for key in player.page.evaluate("Object.keys(localStorage)") if "aside" in key]


def in_step(one, other, section):
    """The section, once both tabs see the same."""
    one.until(lambda: one.stored_text(section) == other.stored_text(section))
    return one.stored(section)


def installed(visit):
    player = visit(HELLO, service_workers="allow", script=COUNT_LOADS)
    player.page.wait_for_function("() => navigator.serviceWorker.controller")
    return player


def test_after_one_visit_it_is_installable_and_every_screen_works_offline(visit, server):
    player = installed(visit)
    manifest = player.page.context.new_cdp_session(player.page).send("Page.getAppManifest")
    icons = json.loads(manifest["data"])["icons"]
    assert not manifest["errors"] and all(icon["src"] in server.site for icon in icons)
    server.site = {}
    player.page.context.set_offline(True)
    assert player.reload().win() == 100
    for link, state in (
        ("#menu", "menu"),
        ("#lab=race", "lab"),
        ("#editor", "editor"),
        ("#daily", "playing"),
    ):
        assert player.go(link).state == state
    assert visit("?seed=hello&algo=eller", beside=player).state == "playing"


def test_an_update_is_whole_or_not_at_all_and_never_interrupts_a_run(visit, server, site, newer):
    player = installed(visit)
    server.site = newer | {"index.html": site["index.html"]}  # a cache that is half way there
    player.page.evaluate(UPDATE)
    assert not is_newer(player.reload())

    player.burst(ROUTE[:9])
    player.page.evaluate("window.sameLoad = true")
    server.site = newer
    player.page.evaluate(UPDATE)
    player.sees("notice", "new version")
    assert is_newer(visit("#seed=b", beside=player))
    assert player.win(ROUTE[8:]) == 100 and player.page.evaluate("sameLoad")
    assert not player.go("#menu").page.locator("#newer-menu").count()

    player.page.context.pages[1].close()
    server.site = {}
    assert player.reload().page.locator("#newer-menu").count()
    player.until(lambda: len(player.page.evaluate("caches.keys()")) == 1)


def test_a_cache_that_another_site_cleared_is_mended_and_never_mixed(visit, server, site, newer):
    player = installed(visit)
    whole = player.page.evaluate(HELD)
    for damage in (CLEAR, LOSE_ONE):
        server.site = site
        player.page.evaluate(damage)
        player.reload().until(lambda: player.page.evaluate(HELD) == whole)
        server.site = {}
        assert player.go("#menu").reload().state == "menu"
        player.go(HELLO)

    server.site = newer | {"sw.js": site["sw.js"]}  # the lost file is gone from the host too
    player.page.evaluate(LOSE_ONE)
    player.page.context.new_cdp_session(player.page).send("Network.clearBrowserCache")
    assert is_newer(player.reload()) and player.go("#menu").page.locator("#newer-menu").count()
    assert player.page.evaluate(HELD) == whole - 1


@pytest.mark.parametrize("worker", [False, True])
def test_a_newer_link_opens_with_an_update_and_the_run_is_kept(visit, server, newer, worker):
    player = installed(visit) if worker else visit(HELLO, script=COUNT_LOADS)
    assert "newer version" in player.go(FUTURE).text("error") and loads(player) == 1
    player.go(HELLO).burst(ROUTE[:9])
    server.site = newer
    player.page.evaluate("link => { location.hash = link }", FUTURE)
    player.sees("subtitle", "future")
    assert is_newer(player.ready()) and loads(player) == 2
    assert player.go(HELLO).number("moves") == 8


def test_a_newer_link_gets_its_error_when_no_update_helps(visit, server, site):
    player = visit(HELLO, script=COUNT_LOADS)
    player.expects_errors = True  # the browser reports each failed request
    page = player.page
    page.context.set_offline(True)
    assert "newer version" in player.go(FUTURE).text("error")
    page.context.set_offline(False)

    def answer_the_check(answer):
        page.route(
            server.url, lambda r: answer(r) if r.request.resource_type == "fetch" else r.fallback()
        )

    unanswered = []
    answer_the_check(unanswered.append)  # a network gone silent
    assert "newer version" in player.go(FUTURE + "&2").text("error") and loads(player) == 1
    unanswered.pop().abort()
    answer_the_check(lambda route: route.fulfill(body="A build that a reload never brings."))
    with page.expect_event("load"):
        page.evaluate("link => { location.hash = link }", FUTURE)
    assert "newer version" in player.ready().text("error") and loads(player) == 2

    player.go(HELLO).plant(full=True).burst(ROUTE[:9])  # a reload would lose this run
    assert "newer version" in player.go(FUTURE).text("error") and loads(player) == 2
    assert player.go(HELLO).number("moves") == 8


def test_the_first_release_updates_to_this_one(visit, server, site, first_release):
    server.site = first_release
    player = installed(visit)
    player.burst(ROUTE[:9])
    server.site = site
    player.page.evaluate(UPDATE)
    server.site = {}
    assert player.reload().number("moves") == 8 and player.go("#pack=1").win() == 100


def test_runs_and_results_are_shared_with_the_first_release_both_ways(tabs):
    old, new = tabs
    for link in ("#puzzle=2026-03-02", "#pack=1"):
        new.go(link).win()
    new.go("#pack=2").burst(new.maze.route[:3])
    new.go("#menu")
    results, [unfinished] = in_step(new, old, "results"), in_step(new, old, "unfinished")
    old.go("#daily").win()
    old.go(HELLO).burst(ROUTE[:9])
    assert old.go("#menu").page.locator("#history tr").count() == 3
    assert in_step(old, new, "results")[:2] == results
    assert in_step(old, new, "unfinished")[0] == unfinished
    assert new.go("#pack=2").number("moves") == 2
    assert new.go(HELLO).win(ROUTE[8:]) == 100 and len(in_step(new, old, "results")) == 4

    exported = new.go("#menu").download("save-export")
    for importing, other in (tabs, tabs[::-1]):
        importing.page.evaluate("localStorage.clear()")
        importing.upload("save-file", exported)
        importing.sees("notice", "4 new results")
        again = importing.download("save-export")
        assert json.loads(again) == json.loads(exported) and not set_aside(importing)
        in_step(importing, other, "results")
        exported = again


def test_a_draft_that_the_first_release_sets_aside_is_taken_back(tabs):
    old, new = tabs
    new.go("#editor&seed=six&size=4x4&grid=hex").go("#menu")
    hexagons = in_step(new, old, "draft")
    old.go("#editor").sees("notice", "set aside")
    old.until(lambda: old.stored("draft") == hexagons and not set_aside(old))

    new.page.goto("about:blank")
    old.go("#menu").go("#editor&seed=four&size=5x5").go("#menu")
    squares = old.stored("draft")
    assert squares != hexagons and set_aside(old)
    new.page.goto(new.url + "#menu")
    new.ready().until(lambda: not set_aside(new))
    assert new.stored("draft") == squares and hexagons in new.stored("earlier")
    assert new.page.is_hidden("#save-aside")


def test_an_older_release_keeps_chases_and_does_not_count_them(visit, server, site, tmp_path):
    older = site_of(RELEASE_BEFORE_CHASES, "game.site.assembly", tmp_path)
    server.site = older | site | {"older.html": older["index.html"]}
    old = visit("older.html#menu", prepare=with_clock("2026-12-21T12:00:00Z"), timezone_id="UTC")
    new = visit("#chase", beside=old)
    new.win()
    new.go("#chase=2026-12-22").burst(new.maze.route[:3])
    new.go("#menu")
    [chase], [unfinished] = in_step(new, old, "results"), in_step(new, old, "unfinished")
    assert old.reload().page.locator("#history tr").count() == 1
    assert "Streak" not in old.text("streak") and not old.page.locator("#calendar .done").count()
    old.go("#puzzle").win()
    old.go(HELLO).burst(ROUTE[:9])
    old.go("#menu").sees("streak", "Streak: 1 day")
    assert in_step(old, new, "results")[0] == chase
    assert in_step(old, new, "unfinished")[0] == unfinished
    assert new.go("#chase=2026-12-22").number("moves") == 2

    # The save overflows with later bests, so that the older release must drop the oldest ones.
    links = [f"#v=1&seed={number}&note={'x' * 5000}" for number in range(RESULTS_BYTES // 5000)]
    bests = [chase | {"level": link, "daily": "", "at": chase["at"] + 1} for link in links]
    old.upload("save-file", encode_save({"results": bests}).encode())
    old.sees("notice", "new results")
    kept = in_step(old, new, "results")
    assert len(kept) < len(bests) and kept[0] == chase | {"run": ""} and not set_aside(old)
    new.go("#menu").sees("chase-streak", "You scored 100. Streak: 1 day")
