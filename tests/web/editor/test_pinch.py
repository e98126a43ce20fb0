"""Two fingers on the editor's and the lab's mazes, as real touch events."""

import numpy as np
import pytest

from tests.support.editor import tool

pytestmark = pytest.mark.reduced_motion

TOOLS = ("passage", "wall", "start", "exit", "delete", "add", "select", "gem")
NEXT_FRAME = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"


def two_fingers(player, begin, end, early=(0, 0), ending="touchEnd"):
    """Move two fingers. The first lands alone and moves by `early`, and it also lifts last."""
    session = player.page.context.new_cdp_session(player.page)

    def send(kind, points):
        touches = [{"x": float(x), "y": float(y), "id": n} for n, (x, y) in enumerate(points)]
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})
        player.page.evaluate(NEXT_FRAME)

    send("touchStart", [begin[0] - early])
    send("touchMove", begin[:1])
    send("touchStart", begin)
    for points in np.linspace(begin, end, 4)[1:]:
        send("touchMove", points)
    if ending == "touchEnd":
        second = {"x": float(end[1][0]), "y": float(end[1][1]), "id": 1}
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": [second]})
        send("touchMove", [end[0] + early])
    send(ending, [])
    session.detach()


def box_of(player, selector):
    """Return an element's top left corner and its size."""
    box = player.page.locator(selector).bounding_box()
    return np.array([box["x"], box["y"]]), np.array([box["width"], box["height"]])


def middle_of(player, selector):
    player.page.locator(selector).scroll_into_view_if_needed()
    corner, size = box_of(player, selector)
    return corner + size / 2


def apart(middle, distance):
    return np.array([middle - (distance / 2, 0), middle + (distance / 2, 0)])


def editor_state(player):
    buttons = [player.page.get_attribute(name, "aria-disabled") for name in ("#undo", "#redo")]
    return player.stored_text("draft"), player.stored_text("earlier"), buttons


def test_a_pinch_zooms_about_the_fingers_and_a_drag_pans(visit):
    player = visit("#editor&seed=a&size=30x30", phone=True)
    for name in ("wall", "select"):
        tool(player, name)
        point = middle_of(player, "#editor-stage") + (30, -20)
        corner, size = box_of(player, "#editor-canvas")
        two_fingers(player, apart(point, 60), apart(point, 180))
        zoomed_corner, zoomed = box_of(player, "#editor-canvas")
        assert zoomed / size == pytest.approx(3, rel=0.1)
        assert (point - zoomed_corner) / zoomed == pytest.approx((point - corner) / size, abs=0.02)
        two_fingers(player, apart(point, 80), apart(point + (-50, 40), 80))
        panned_corner, panned = box_of(player, "#editor-canvas")
        assert panned_corner - zoomed_corner == pytest.approx((-50, 40), abs=3)
        assert panned == pytest.approx(zoomed)
        two_fingers(player, apart(point, 200), apart(point, 40))
        assert box_of(player, "#editor-canvas")[1] == pytest.approx(size)
    assert player.page.evaluate("visualViewport.scale") == 1


def test_two_fingers_change_nothing_with_any_tool(visit):
    player = visit("#editor&seed=a&size=30x30", phone=True)
    original = player.stored("draft")
    tool(player, "delete")
    player.touch([tuple(middle_of(player, "#editor-stage") + 40)])
    edited = player.stored("draft")
    player.click("undo")
    before = editor_state(player)
    assert edited != original == player.stored("draft")
    for name in TOOLS:
        tool(player, name)
        point = middle_of(player, "#editor-stage")
        two_fingers(player, apart(point, 80), apart(point, 90), early=(25, 25))
        assert editor_state(player) == before, name
    tool(player, "delete")
    point = middle_of(player, "#editor-stage")
    off_the_maze = np.array([point, box_of(player, "#editor-stage")[0] + (200, -4)])
    for fingers in (off_the_maze, off_the_maze[::-1]):
        two_fingers(player, fingers, fingers + 20)
    two_fingers(player, apart(point, 80), apart(point, 90), ending="touchCancel")
    assert editor_state(player) == before
    player.click("redo")  # An edit that was left behind would now be committed, and end the redo.
    assert player.stored("draft") == edited
    player.touch([tuple(middle_of(player, "#editor-stage") - 40)])
    assert player.stored("draft") != edited


@pytest.mark.parametrize("tab", ["heat", "floyd"])
def test_two_fingers_pick_no_cell_in_the_lab(visit, tab):
    player = visit(f"#lab={tab}&seed=a&size=8x8", phone=True)
    link, point = player.link, middle_of(player, "#lab-stage")
    two_fingers(player, apart(point, 80), apart(point, 80))
    two_fingers(player, apart(point, 60), apart(point, 180))
    assert player.link == link and player.page.evaluate("visualViewport.scale") > 1
