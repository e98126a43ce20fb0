import pytest
from hypothesis import given
from hypothesis import strategies as st

import game
from game.formats.links.address import LONGEST_VALUE, decode_address
from game.formats.links.link import was_edited
from game.formats.links.task_link import encode_task_link
from tests.support.running_programs import course_of

LINKS = ["#seed=a&size=5x4", "#seed=a&grid=hex&gems=2", "#pack=41", "#maze=ADACM2VczcwO"]
COURSES = {link: course_of(link) for link in LINKS}


@given(st.sampled_from(LINKS), st.text(), st.text() | st.just("  a&b=c#d+%20\n\t&amp;."))
def test_a_link_carries_any_level_task_and_starter_unchanged(level, task, starter):
    course = COURSES[level]
    link = encode_task_link(course.level, course.par, task, starter)
    fields = decode_address(link + ").")  # as at the end of a sentence
    assert link.startswith("#v=3&code&") and link.isascii() and " " not in link
    assert (fields.get("task", ""), fields.get("starter", "")) == (task, starter)
    assert game.loads(link) == game.loads(level) and not was_edited(fields, course.par)


def test_the_longest_starter_that_can_be_written_can_be_read():
    level, longest = COURSES[LINKS[0]].level, " " * (LONGEST_VALUE // 3)
    assert decode_address(encode_task_link(level, None, "", longest))["starter"] == longest
    with pytest.raises(game.MazeError, match="The starter is too long for a link"):
        encode_task_link(level, None, "", longest + " ")
