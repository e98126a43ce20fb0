import json
import re
import sys

import pytest

import game
from game.cli.build import write_site
from game.site.assembly import CHECKOUT, assemble
from tests.support.mazes import fingerprint, golden
from tests.support.sample_links import EDITED, HELLO, REFUSED, SAME

pytestmark = pytest.mark.reduced_motion


def test_every_link_form_opens_or_is_refused_as_stated(visit):
    player = visit()
    for link in SAME + EDITED:
        if link.startswith("?"):
            player.page.goto(player.url + link)
        else:
            player.go("#seed=other&size=2x2").go(link)
        assert (player.ready().state, player.page.url) == ("playing", player.url + HELLO), link
        assert ("edited or cut short" in player.text("notice")) == (link in EDITED), link
    too_large = {
        "#seed=a&size=2001x9": "2,000",
        "#size=201x9&algo=prim": "200",
        "#size=201x9&fog": "200",
    }
    for link, cause in (REFUSED | too_large).items():
        assert player.go(link).state == "error" and re.search(cause, player.text("error")), link
    player.click("error-new")
    assert player.ready().state == "playing" and player.text("error") == ""


@pytest.mark.parametrize("half", [0, 1])
def test_golden_levels_are_the_same_in_the_browser(visit, half):
    player = visit("#menu", viewport={"width": 500, "height": 400})  # its Export stays in the page
    for entry in golden()[half::2]:
        assert player.go(entry["link"]).link == entry["link"]
        assert re.fullmatch("(This one is from .*)?", player.text("notice"))  # a daily grows old
        if "campaign" in entry["link"]:
            continue  # its par agrees, and its kinds of maze are among the others
        maze = game.loads(entry["link"])
        if maze.width > 200:  # too large to export, so its walls are felt along the route
            player.burst(maze.route[:1000])
            assert player.number("moves") == 999
            continue
        player.page.evaluate("document.getElementById('this-export').click()")
        player.page.wait_for_selector("#export[open]")
        player.page.select_option("#export-format", "json")
        assert fingerprint(json.loads(player.download("export-go"))) == entry["maze"], entry["link"]


def test_typed_seeds_are_normalised_as_on_cpython(visit):
    player = visit()
    for seed in (
        "cafe%CC%81",
        "%E1%84%92%E1%85%A1%00%EF%BB%BFa%CC%8A",
        "%E3%80%80İ🙂+ß%C2%85",
        "🙂" * 64,
    ):
        assert player.go("#seed=" + seed).link == game.loads("#seed=" + seed).link


def tolerant(player):
    player.expects_errors = True


@pytest.mark.parametrize("part", ["pyscript-", "core-", ".mjs", ".wasm", "play-"])
def test_a_missing_runtime_is_explained(visit, server, part):
    server.site = {name: data for name, data in server.site.items() if part not in name}
    player = visit(prepare=tolerant)
    assert player.state == "error" and "missing or was blocked" in player.text("error")
    assert player.page.is_visible("#error-reload")


def test_webassembly_switched_off_is_explained(visit):
    player = visit(script="delete window.WebAssembly", prepare=tolerant)
    assert player.state == "error" and "WebAssembly" in player.text("error")


def test_opening_from_a_file_is_explained(visit, site, tmp_path):
    write_site(site, tmp_path)
    player = visit((tmp_path / "index.html").as_uri(), prepare=tolerant)
    assert player.state == "error" and "habuc serve" in player.text("error")


def test_a_screen_that_cannot_be_fetched_is_explained_and_can_be_tried_again(visit, server, site):
    server.site = {name: data for name, data in site.items() if "lab-" not in name}
    player = visit("#lab", prepare=tolerant)
    assert "could not be loaded" in player.text("error")
    server.site = site
    assert player.go("#lab=heat").state == "lab"


def test_the_page_also_runs_from_source_where_mpy_cross_is_missing(visit, server, monkeypatch):
    monkeypatch.setitem(sys.modules, "mpy_cross", None)
    server.site = assemble(CHECKOUT)
    assert any(b"def chamber_draws" in data for data in server.site.values())
    assert visit(HELLO).win() == 100
