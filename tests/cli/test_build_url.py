"""`habuc build --url`."""

import base64
import hashlib
import json
import re
from html.parser import HTMLParser

import pytest
from PIL import Image

from game.cli.main import main
from game.site.assembly import seal
from game.site.link_preview import folder_address, with_card


def facts_of(page):
    facts, parser = {}, HTMLParser()

    def note(tag, attributes):
        found = dict(attributes)
        if tag == "meta":
            facts[found.get("property") or found.get("name")] = found.get("content")

    parser.handle_starttag = note
    parser.feed(page.decode())
    return facts


def test_the_page_names_a_picture_that_no_player_downloads(site, tmp_path, monkeypatch):
    assert main(["build", str(tmp_path), "--url", "https://example.org/maze"]) == 0
    page = (tmp_path / "index.html").read_bytes()
    facts = facts_of(page)
    assert facts["og:url"] == "https://example.org/maze/"
    assert facts["twitter:card"] == "summary_large_image"
    name = facts["og:image"].removeprefix("https://example.org/maze/")
    with Image.open(tmp_path / name) as card:
        assert card.size == (1200, 630)
        colours = card.convert("RGB").getcolors(10**6)
        assert sum(n for n, (red, green, _) in colours if red > 190 and green < 60) > 9000
    assert (tmp_path / name).stat().st_size < 300_000  # some chats show nothing larger
    assert page.count(name.encode()) == 1

    worker = (tmp_path / "sw.js").read_text("utf-8")
    (listed,) = re.findall(r"const FILES = (\{.*?\});", worker, re.S)
    for_players = {name for name in site if not name.startswith("static/code/")}
    assert json.loads(listed).keys() == for_players - {"sw.js", ".nojekyll"}
    for file, integrity in json.loads(listed).items():
        digest = hashlib.sha256((tmp_path / file).read_bytes()).digest()
        assert integrity == "sha256-" + base64.b64encode(digest).decode(), file
    assert seal(site) == site

    monkeypatch.setattr("game.cli.build.current_site", lambda: site)  # saves assembling it again
    assert main(["build", str(tmp_path)]) == 0
    assert not (tmp_path / name).exists() and "og:image" not in facts_of(site["index.html"])


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ("HTTPS://example.org", "https://example.org/"),
        (" http://example.org:8080/a/index.html\n", "http://example.org:8080/a/"),
        ("https://example.org/é/%C3%A9//", "https://example.org/%C3%A9/%C3%A9/"),
        ('https://example.org/"><b>&lt;', "https://example.org/%22%3E%3Cb%3E&lt;/"),
    ],
)
def test_an_address_is_tidied_and_stays_text(site, given, meant):
    assert facts_of(with_card(site, folder_address(given), b"")["index.html"])["og:url"] == meant


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("", "https://"),
        ("example.org/maze", "does not begin"),
        ("javascript:alert(1)", "does not begin"),
        ("https:///maze", "host"),
        ('https://a"><b>/', "host"),
        ("https://[oops/", "host"),
        ("https://example.org:x/", "port"),
        ("https://me:word@example.org/", "password"),
        ("https://example.org/a\nb", "control"),
        ("https://example.org/\udcff", "control"),
        ("https://example.org/#seed=a", "a #"),
    ],
    ids=ascii,
)
def test_a_bad_address_is_refused_before_anything_is_written(tmp_path, capfd, url, cause):
    assert main(["build", str(tmp_path / "site"), "--url", url]) == 2
    (said,) = capfd.readouterr().err.splitlines()
    assert "--url cannot be" in said and cause in said and not (tmp_path / "site").exists()
