from game.site.type_stripping import strip_types

SOURCE = b"""from typing import Protocol, TypeAlias
from things import Early, Late, Only
Pair: TypeAlias = tuple[Only, Only]
class Sized(Protocol):
    size: int
def make(pair: Pair, only: Only) -> Late:
    from things import Late
    return Late(Early)
"""


def test_only_what_runs_is_kept_and_lines_keep_their_numbers():
    lines = strip_types(SOURCE).splitlines()
    assert lines[:5] == [b"", b"from things import Early", b"", b"", b""]
    assert lines[5:] == SOURCE.splitlines()[5:]
