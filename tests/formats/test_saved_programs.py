import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import game
from game.formats.save import decode_save, encode_save, merge_sections
from game.formats.save_sections import SECTIONS
from game.formats.saved_programs import EARLIER_CHARACTERS, EARLIER_VERSIONS, merge_programs

versions = st.lists(
    st.fixed_dictionaries(
        {"name": st.sampled_from("ab"), "source": st.text(max_size=2), "at": st.integers(0, 9)}
    ),
    max_size=8,
)


def version(name, source, at):
    return {"name": name, "source": source, "at": at}


@given(versions, versions)
def test_a_merge_keeps_every_text_of_both_sides_once_in_either_order(ours, theirs):
    merged = merge_programs(ours, theirs)
    texts = [(kept["name"], kept["source"]) for kept in merged]
    assert sorted(texts) == sorted({(each["name"], each["source"]) for each in ours + theirs})
    assert merged == merge_programs(theirs, ours) == merge_programs(merged, ours)
    assert decode_save(encode_save({"programs": merged}))["programs"] == merged


def test_only_earlier_versions_make_way_and_the_oldest_go_first():
    many = [version("a", str(at), at) for at in range(100)]
    assert merge_programs(many, []) == many[-EARLIER_VERSIONS - 1 :]
    half = EARLIER_CHARACTERS // 2
    long = [version(name, str(at) * half, at) for at, name in enumerate("abbbb")]
    assert [kept["at"] for kept in merge_programs(long, [])] == [0, 2, 3, 4]


def test_an_import_adds_programs_and_passed_lessons_and_an_old_save_removes_none():
    empty = {name: kind() for name, kind in SECTIONS.items()}
    ours = empty | {"programs": [version("own", "x", 5)], "lessons": {"1": "2026-12-01"}}
    theirs = {
        "programs": [version("own", "y", 2)],
        "lessons": {"1": "2026-12-09", "2": "2026-12-09"},
    }
    merged = merge_sections(ours, decode_save(encode_save(theirs)))
    assert [kept["source"] for kept in merged["programs"]] == ["y", "x"]
    assert merged["lessons"] == {"1": "2026-12-01", "2": "2026-12-09"}
    assert merge_sections(ours, {})["programs"] == ours["programs"]


@pytest.mark.parametrize(
    "entry", [None, "x", {}, version("a", 5, 1), version("a", "x", -1), version("a", "x", 1.5)]
)
def test_a_damaged_entry_is_named(entry):
    save = json.loads(encode_save({"programs": [version("a", "x", 1)]}))
    save["programs"].append(entry)
    with pytest.raises(game.MazeError, match="Entry 2 of the save's 'programs'"):
        decode_save(json.dumps(save))
