import re

import pytest

import game
from game.site.assembly import CHECKOUT
from tests.support.mazes import with_detour
from tests.support.player import NO_SHARING
from tests.support.sample_links import HELLO

BACK = {"up": "down", "down": "up", "left": "right", "right": "left"}
SCREENS = [
    HELLO,
    "#menu",
    "#lab",
    "#lab=race",
    "#lab=heat",
    "#lab=floyd",
    "#lab=compare&count=1",
    "#code&lesson=5",
    "#code",
    "#editor",
]
pytestmark = pytest.mark.usefixtures("without_cpython")


def test_a_level_is_won_from_the_announcements_alone(visit):
    player = visit("#seed=blind&size=6x5&route=winding")
    assert "The exit lies 5 right and 4 down" in player.text("announce")
    player.press("ArrowUp")
    assert player.text("announce").startswith("Wall.")
    untried, way_back, heard = [], [], ""
    while "Score" not in (said := player.text("announce")):
        heard += said
        if len(untried) == len(way_back):
            ways = re.search(r"Open: (.*)\.", said)[1].split(", ")
            untried.append([way for way in ways if [way] != way_back[-1:]])
        if untried[-1]:
            way = untried[-1].pop(0)
            way_back.append(BACK[way])
        else:
            untried.pop()
            way = way_back.pop()
        player.press("Arrow" + way.title())
    assert (
        player.state == "won" and f"Score {player.number('score')}" in said and "Junction" in heard
    )


@pytest.mark.parametrize(("scheme", "phone"), [("light", False), ("dark", True)])
def test_axe_finds_no_violation_on_any_screen(visit, scheme, phone):
    player = visit(
        HELLO[:-1], phone=phone, color_scheme=scheme, reduced_motion="reduce", script=NO_SHARING
    )
    player.page.evaluate((CHECKOUT / "node_modules/axe-core/axe.min.js").read_text("utf-8"))
    found = {}

    def check(name):
        violations = player.page.evaluate(
            "axe.run({resultTypes: ['violations']}).then(r => r.violations)"
        )
        found.update({f"{name}: {v['id']}": v["nodes"][0]["html"] for v in violations})

    def check_dialog(button):
        player.click(button)
        player.page.wait_for_selector("dialog[open]")
        check(button)
        player.press("Escape")

    check("notice")
    check_dialog("open-more")
    check_dialog("customise")
    check_dialog("share-level")
    player.click("hint")
    player.win(with_detour(player.maze.route, 3))
    check("won")
    for link in ["#size=900x900", "#size=0x0", *SCREENS[1:]]:
        player.go(link)
        check(link)
        if link == "#code":
            check_dialog("code-programs")
            check_dialog("code-set-task")
    player.page.click("#editor-more summary")
    player.click("open-all", "clear")
    check_dialog("editor-drafts")
    check_dialog("editor-import")
    check_dialog("editor-export")
    assert found == {}


def test_at_200_percent_every_control_is_in_reach_of_tab_with_a_visible_focus(visit):
    player = visit(viewport={"width": 640, "height": 400}, device_scale_factor=2)
    look = """() => {
        const element = document.activeElement, box = element.getBoundingClientRect();
        if (element === document.body) return 'fine';
        element.dataset.reached = '';
        const holder = element.type === 'radio' ? element.parentElement : element;
        const ringed = element.closest('#code-editor') ?? holder;
        if (getComputedStyle(ringed).outlineStyle === 'none') return element.outerHTML;
        const across = box.left >= 0 && box.right <= innerWidth + 1;
        const inside = across && box.bottom > 0 && box.top < innerHeight;
        return inside ? 'fine' : 'out of view: ' + element.outerHTML;
    }"""
    missed = """() => [...document.querySelectorAll('a, button, select, input:not([type=radio])')]
        .filter(e => e.checkVisibility() && !e.matches(':disabled'))
        .filter(e => !('reached' in e.dataset)).length"""
    for link in SCREENS:
        player.go(link)
        for _ in range(200):
            in_editor = player.page.locator("#code-editor:focus-within").count()
            player.press(*["Escape"] * in_editor, "Tab")
            assert player.page.evaluate(look) == "fine"
            if not player.page.evaluate(missed):
                break
        assert player.page.evaluate(missed) == 0, link


def test_reduced_motion_and_the_colour_scheme_reach_the_canvas(visit):
    player = visit(HELLO, reduced_motion="reduce")
    player.win(game.generate("hello").route)
    assert player.page.evaluate("document.getAnimations().length") == 0
    for scheme, contrast in (("dark", "no-preference"), ("dark", "more"), ("light", "more")):
        player.page.emulate_media(color_scheme=scheme, contrast=contrast)
        player.shows("wall")
        player.shows("route")
