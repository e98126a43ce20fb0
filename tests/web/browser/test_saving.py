import json

import pytest

import game
from game.formats.links.run_code import decode_run
from game.formats.save import RESULTS_BYTES, encode_save
from game.maze.steps import run_to_end
from tests.support.mazes import FIXTURES, result
from tests.support.sample_files import POSTS
from tests.support.sample_links import HELLO

pytestmark = pytest.mark.reduced_motion

ROUTE = game.generate("hello").route
SAVE = (FIXTURES / "save-v1.json").read_bytes()
BLOCKED = """Object.defineProperty(window, 'localStorage',
    {get() { throw new DOMException('denied', 'SecurityError') }})"""

PERSISTENCE = """window.asked = 0;
    navigator.storage.persisted = async () => asked > 0 && %s;
    navigator.storage.persist = () => (asked++, navigator.storage.persisted());"""


def moves_saved(player):
    return [len(run_to_end(decode_run(run["run"]))) for run in player.stored("unfinished") or ()]


def test_an_unfinished_run_resumes_after_a_reload_or_a_closed_tab(visit):
    player = visit(HELLO)
    player.burst(ROUTE[:9])
    assert player.reload().number("moves") == 8
    player.shows("trail")
    player.click("hint")
    player.burst(ROUTE[8:20])
    keeper = visit("#menu", beside=player)
    player.page.close(run_before_unload=True)
    keeper.until(lambda: moves_saved(keeper) == [19])
    again = visit(beside=player)
    assert (again.link, again.number("moves")) == (HELLO, 19) and again.page.is_visible("#assisted")
    assert again.win(ROUTE[19:]) == 100
    assert again.reload().number("moves") == 0


def test_a_version_1_save_imports_merges_and_exports_whole(visit):
    player = visit("#seed=mine&size=4x4")
    player.win()
    player.go("#menu")
    for data, said in (
        (SAVE[:-9], "Nothing was imported"),
        (SAVE.replace(b'"version": 1', b'"version": 7'), "newer"),
        (b" " * (2 << 20) + SAVE, "2 MB"),
        (SAVE, "4 new results"),
        (SAVE.decode().encode("utf-16"), "0 new results"),
    ):
        player.upload("save-file", data)
        player.sees("notice", said)
    player.sees("history", "Seed 迷路")
    exported, original = json.loads(player.download("save-export")), json.loads(SAVE)
    exported["results"] = [r for r in exported["results"] if "seed=mine" not in r["level"]]
    assert exported == original and len(player.stored("results")) == 5
    assert player.go(HELLO).number("moves") == 7 and player.text("time") == "0:12"


def test_an_imported_draft_joins_the_earlier_ones_when_there_is_one_already(visit):
    player = visit("#editor&seed=mine&size=4x4")
    mine, theirs = player.stored("draft"), json.loads(SAVE)
    player.go("#menu").upload("save-file", SAVE)
    player.sees("notice", "Earlier drafts")
    assert player.stored("draft") == mine
    assert player.stored("earlier") == [*theirs["earlier"], theirs["draft"]]


def test_a_version_1_save_in_storage_opens_whole(visit):
    player = visit("#menu")
    save = json.loads(SAVE)
    for name in ("results", "unfinished", "draft", "earlier", "settings"):
        text = json.dumps({key: save[key] for key in ("format", "version", name)})
        player.plant(**{name: text})
    assert player.reload().page.locator("#history tr").count() == 4
    assert player.page.is_checked("#setting-sound")
    player.go("#editor").sees("subtitle", "5×4")
    player.click("editor-drafts")
    player.sees("drafts-list", "3×2")
    assert player.go("#").number("moves") == 7


@pytest.mark.parametrize("trouble", ["blocked", "full"])
def test_without_storage_the_game_plays_on_and_says_so(visit, trouble):
    player = visit(HELLO, script=BLOCKED if trouble == "blocked" else "")
    if trouble == "full":
        player.plant(full=True)
    assert player.win() == 100
    player.sees("notice", "not saving")
    assert len(json.loads(player.go("#menu").download("save-export"))["results"]) == 1
    if trouble == "full":
        player.page.evaluate("localStorage.clear()")
        player.go("#seed=b&size=3x3").win()
        assert len(player.stored("results")) == 2


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('{"format": "shortest-path-save", "version": 1, "resu', "damaged"),
        ('{"format": "shortest-path-save", "version": 1, "results": [{"par": "é"}]}', "damaged"),
        ('{"format": "shortest-path-save", "version": 2, "trophies": 9}', "newer version"),
    ],
)
def test_a_damaged_or_newer_save_is_set_aside(visit, text, said):
    player = visit(HELLO).plant(results=text, unfinished=text, settings=text, draft=text)
    player.reload().sees("notice", said)
    assert player.win() == 100 and len(player.stored("results")) == 1
    assert list(json.loads(player.go("#menu").download("save-aside")).values()) == [text] * 4


def test_a_damaged_save_stays_where_it_is_when_there_is_no_room_to_move_it(visit):
    text = "damaged" * 1000
    player = visit(HELLO).plant(results=text, full=True)
    player.reload().win()
    player.sees("notice", "not saving")
    assert player.stored_text("results") == text
    assert list(json.loads(player.go("#menu").download("save-aside")).values()) == [text]


def test_the_menu_offers_a_damaged_section_that_only_another_screen_uses(visit):
    player = visit("#menu").plant(draft="damaged")
    player.reload().sees("notice", "download it from the menu")
    assert list(json.loads(player.download("save-aside")).values()) == ["damaged"]


def test_two_tabs_keep_each_others_results_even_when_they_write_at_once(visit):
    one = visit(HELLO)
    two = visit("#seed=two&size=5x5", beside=one)
    two.win()
    stale = two.stored_text("results")
    one.until(lambda: one.stored("results"))
    one.win()
    two.until(lambda: len(two.stored("results")) == 2)
    two.plant(results=stale).until(lambda: len(two.stored("results")) == 2)
    assert two.go("#menu").page.locator("#history tr").count() == 2


def test_a_long_history_takes_wins_in_any_order_and_stays_within_its_budget(visit):
    link = HELLO.partition("&par")[0]
    many = [result(at=n, run="A" * 1200) for n in range(1100)] + [result(level=link, at=10**14)]
    player = visit("#menu").plant(results=encode_save({"results": many}))
    assert player.reload().go(HELLO).win() == 100
    player.sees("remarks", "Your best is")
    player.until(lambda: len(player.stored_text("results")) <= RESULTS_BYTES)
    kept = player.stored("results")
    assert len(kept) == 1102 and kept[-1] == many[-1] and kept[-2]["run"] and not kept[1]["run"]


def test_one_impossible_run_is_set_aside_once_and_the_others_come_back(visit):
    player = visit(HELLO)
    player.burst(ROUTE[:9])
    [good] = player.go("#menu").stored("unfinished")
    other = "#v=1&seed=b&size=3x3&algo=habuc&route=normal"
    text = encode_save({"unfinished": [good, good | {"level": other}]})
    player.plant(unfinished=text).go(other).sees("notice", "set aside")
    player.until(lambda: player.stored("unfinished") == [good])
    assert player.go(HELLO).win(ROUTE[8:]) == 100
    assert list(json.loads(player.go("#menu").reload().download("save-aside")).values()) == [text]
    assert player.stored("unfinished") == [] and "set aside" not in player.text("notice")


@pytest.mark.parametrize("granted", [False, True])
def test_lasting_storage_is_asked_for_once_there_is_something_to_keep(visit, granted):
    player = visit("#menu", script=PERSISTENCE % json.dumps(granted))
    assert player.page.evaluate("asked") == 0 and player.page.is_hidden("#save-risk")
    for link in ("#seed=a&size=3x3", "#seed=b&size=3x3"):
        player.go(link).win()
    assert player.page.evaluate("asked") == 1
    assert player.go("#menu").page.is_hidden("#save-risk") == granted
    player.sees("save-risk", "install")


def test_firefox_is_asked_for_lasting_storage_only_by_a_button(visit):
    agent = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0"
    player = visit("#seed=a&size=3x3", script=PERSISTENCE % "true", user_agent=agent)
    player.win()
    assert player.go("#menu").page.evaluate("asked") == 0
    player.click("save-persist")
    player.page.wait_for_selector("#save-risk", state="hidden")
    assert player.page.evaluate("asked") == 1


def test_text_larger_than_the_interpreters_heap_comes_in_by_every_door(visit):
    many = encode_save({"results": [result(at=n, run="A" * 1100) for n in range(1000)]})
    player = visit("#menu")
    player.upload("save-file", many.encode())
    player.sees("notice", "1,000 new results")
    player.reload().go(HELLO).win()
    assert len(player.stored("results")) == 1001
    player = visit("#editor")
    player.upload("import-file", POSTS.encode() + b"\nA note. " + b"a" * 1_900_000)
    player.sees("subtitle", "6×4")
    assert "64" in visit("#seed=" + "a" * 1_500_000).text("error")
