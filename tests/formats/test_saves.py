import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import game
from game.formats.links.address import decode_address
from game.formats.links.link import decode_level
from game.formats.links.maze_code import decode_maze
from game.formats.links.run_code import decode_run
from game.formats.save import (
    NewerSaveError,
    appending,
    decode_save,
    encode_save,
    find_results,
    fitting,
    merge_sections,
)
from game.maze.limits import PAGE
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.runs import results
from game.play.runs.run import replay
from tests.support.mazes import FIXTURES, result

SAVE = (FIXTURES / "save-v1.json").read_text()
histories = st.lists(st.builds(result, at=st.integers(0, 5), moves=st.integers(10, 12)))


def test_a_version_1_save_opens_whole():
    save = decode_save(SAVE)
    assert json.loads(encode_save(save)) == json.loads(SAVE)
    assert decode_maze(save["draft"], PAGE).shape.width == 5
    assert [decode_maze(code, PAGE).shape.width for code in save["earlier"]] == [3]
    for section, count in (("results", 4), ("unfinished", 1)):
        assert len(save[section]) == count
        for record in save[section]:
            course = run_to_end(build(decode_level(decode_address(record["level"]), PAGE)))
            run = run_to_end(
                replay(course, run_to_end(decode_run(record["run"])), section == "results")
            )
            assert len(run.moves) == record.get("moves", 7)


def test_a_newer_save_is_told_from_a_damaged_one():
    with pytest.raises(NewerSaveError):
        decode_save(SAVE.replace('"version": 1', '"version": 2'))
    for text in ("", "null", "[]", SAVE[:-20], SAVE.replace('"par": ', '"par": -'), "[" * 100_000):
        with pytest.raises(game.MazeError) as caught:
            decode_save(text)
        assert not isinstance(caught.value, NewerSaveError)


@settings(max_examples=300)
@given(
    st.sampled_from(list(result())),
    st.none() | st.integers() | st.text() | st.floats() | st.booleans(),
)
def test_whatever_a_save_lets_through_can_be_shown(key, value):
    try:
        kept = decode_save(encode_save({"results": [result(**{key: value})]}))["results"]
    except game.MazeError as error:
        assert "damaged" in str(error) or "date" in str(error)
    else:
        assert 0 <= results.statistics(kept)["average"] <= 100
        assert results.streaks(kept, "2026-03-01")[0] <= 1


@given(histories, histories)
def test_merging_is_a_union_in_any_order(ours, theirs):
    merged = run_to_end(results.merging(ours, theirs))
    assert merged == run_to_end(results.merging(theirs, ours))
    assert merged == run_to_end(results.merging(merged, ours))
    assert list(map(results.identity, merged)) == sorted(set(map(results.identity, ours + theirs)))


@given(*[st.lists(st.integers(0, 60).map(str), max_size=50)] * 2)
def test_merging_drafts_keeps_the_latest_each_once(older, newer):
    newest_first = list(dict.fromkeys(reversed(older + newer)))
    assert results.merge_drafts(older, newer)[::-1] == newest_first[:30]


@pytest.mark.parametrize("save", [{"draft": "é"}, {"earlier": "A"}, {"earlier": ["A", None]}])
def test_a_damaged_draft_names_its_section(save):
    with pytest.raises(game.MazeError, match=f"'{next(iter(save))}' section"):
        decode_save(encode_save(save))


def test_the_best_is_unassisted_then_fewest_moves_then_fastest():
    runs = [
        result(assisted=True),
        result(moves=14, time=1),
        result(moves=12),
        result(moves=12, time=9),
    ]
    assert list(results.bests(runs).values()) == [runs[3]]


def test_the_first_finish_of_a_day_counts():
    first, better = result(daily="2026-03-01", moves=30), result(daily="2026-03-01", at=2)
    merged = run_to_end(results.merging([better], [first]))
    assert results.daily_results(merged)["2026-03-01"] == first


def test_streaks_count_only_days_played_in_time():
    days = ["2026-02-20", "2026-02-21", "2026-02-22", "2026-02-28", "2026-03-01"]
    played = [result(daily=day, day=day) for day in days] + [result(daily="2026-02-27")]
    streaks = [results.streaks(played, f"2026-03-0{day}") for day in (1, 2, 3)]
    assert streaks == [(2, 3), (2, 3), (0, 3)]


def test_a_full_save_gives_up_old_moves_first_and_never_a_daily_or_campaign_best():
    prized = [
        result(level="#v=1&campaign=1", campaign=1),
        result(level="#v=1&d", daily="2026-03-01"),
    ]
    many = prized + [result(at=n + 2, moves=11 + n, run="A" * 1000) for n in range(50)]
    roomy = run_to_end(fitting(many, 30_000))
    assert len(roomy) == 52 and roomy[2]["run"] and roomy[-1]["run"] and not roomy[3]["run"]
    assert len(encode_save({"results": roomy})) <= 30_000
    assert run_to_end(fitting(many, 100)) == prized


def puzzle(date, **changes):
    return result(**{"level": "#v=2&puzzle=" + date, "daily": date, "day": date} | changes)


def test_a_puzzle_counts_before_the_days_maze_and_either_keeps_a_streak():
    maze = result(level="#v=1&daily=2026-02-28", daily="2026-02-28", day="2026-02-28")
    both = maze | {"level": "#v=1&daily=2026-03-01", "daily": "2026-03-01"}
    first, again = puzzle("2026-03-01", moves=30), puzzle("2026-03-01", at=2)
    played = [maze, both, first, again, puzzle("2026-03-02")]
    assert list(map(results.daily_results(played).get, ["2026-02-28", "2026-03-01"])) == [
        maze,
        first,
    ]
    assert results.first_finish(played, first["level"]) is first
    assert results.first_finish(played, "#v=2&pack=1") is None
    assert results.streaks(played, "2026-03-02") == (3, 3)


def test_a_packs_results_are_known_by_their_links():
    played = [result(level="#v=2&pack=" + n, moves=m) for n, m in (("7", 12), ("7", 11), ("x", 10))]
    assert results.pack_bests([*played, result()]) == {7: played[1]}
    newer = result(level="#v=3&pack=41")
    others = [result(level=link) for link in ("#v=4&pack=42", "#v=3&seed=a&pack=43")]
    assert results.pack_bests([*played, newer, *others]) == {7: played[1], 41: newer}


def test_a_full_save_keeps_what_counts_and_gives_up_a_puzzles_moves_last():
    maze = result(level="#v=1&daily=2026-03-01", daily="2026-03-01", moves=30)
    pack, first = result(level="#v=2&pack=3"), puzzle("2026-03-01", moves=30)
    played = [first, maze, pack | {"moves": 11}, pack, first | {"moves": 40}, result()]
    played = [record | {"at": at, "run": "A" * 100} for at, record in enumerate(played)]
    for budget in range(0, 2000, 20):
        kept = run_to_end(fitting(played, budget))
        assert {0, 1, 3} <= {record["at"] for record in kept}
        assert kept[0]["run"] or [record["run"] for record in kept] == [""] * 3
    assert len(run_to_end(fitting(played, 0))) == 3 and all(record["run"] for record in played)


@given(
    st.integers(0, 60),
    st.text('{}[],"\\ a', max_size=4),
    st.sampled_from([{}, {"indent": 1}, {"separators": (",", ":")}]),
)
def test_results_read_in_pieces_picked_out_or_added_to_are_what_json_says(count, odd, layout):
    played = [result(at=n, level=f"#v=1&seed={n % 7}", run="A" * 700 + odd) for n in range(count)]
    document = {"format": "shortest-path-save", "version": 1, "results": played}
    text = json.dumps(document, **layout)
    assert decode_save(text) == {"results": played}
    opening, closing, more = appending([result()])
    if count and not layout:
        assert text.startswith(opening) and encode_save({"results": played}) == text
        assert decode_save(text.removesuffix(closing) + more + closing)["results"][-1] == result()
    if not set(odd) & set("{}"):
        assert find_results(text, "#v=1&seed=3") == played[3::7]


def test_another_saves_draft_is_kept_even_when_the_earlier_ones_are_many():
    earlier = [str(n) for n in range(30)]
    ours = {"unfinished": [], "draft": "A", "earlier": earlier, "settings": {"sound": True}}
    merged = merge_sections(ours, {"draft": "B", "settings": {"sound": False, "letters": False}})
    assert merged["draft"] == "A" and merged["earlier"] == [*earlier[1:], "B"]
    assert merged["settings"] == {"sound": True, "letters": False}
