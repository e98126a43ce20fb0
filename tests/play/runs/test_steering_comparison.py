"""The tool that compares ways of steering by arrow keys."""

from tools import steering

HEXAGONS_TRIANGLES_AND_CIRCLE = ["2026-01-06", "2026-01-07", "2026-01-08"]


def test_every_way_follows_every_walk_and_a_reader_of_the_marks_never_goes_wrong():
    totals = steering.measure(HEXAGONS_TRIANGLES_AND_CIRCLE)
    for (_, player, _), counts in totals.items():
        assert counts["presses"] >= counts["moves"] > 0
        if player == "reader":
            assert counts["bumps"] == counts["wrong turns"] == 0
    kept, asking = [totals[way, "nearest", "best route"] for way in ("never back", "ask")]
    assert kept["presses"] < asking["presses"] and kept["wrong turns"] == 0
