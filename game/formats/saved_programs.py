"""The `programs` section of a save: the versions of a learner's programs, oldest first.

A version has a `name`, which says what it is for, its `source`, and the time `at` which it was last
edited. The latest version of each name is always kept, and earlier ones while there is room.
"""

from typing import Any, TypeAlias

from game.maze.errors import MazeError

Version: TypeAlias = dict[str, Any]

EARLIER_VERSIONS = 30  # of each name
EARLIER_CHARACTERS = 200_000  # of all names together


def check_programs(versions: list[Any]) -> None:
    for index, version in enumerate(versions):
        fields = (
            [version.get(key) for key in ("name", "source", "at")] if type(version) is dict else []
        )
        if list(map(type, fields)) != [str, str, int] or not 0 <= version["at"] < 10**15:
            raise MazeError(f"Entry {index + 1} of the save's 'programs' is damaged.")


def merge_programs(ours: list[Version], theirs: list[Version]) -> list[Version]:
    """Return the versions of both lists, without repeats and within the limits."""
    both = [(version["at"], version["name"], version["source"]) for version in ours + theirs]
    sources_of: dict[str, list[str]] = {}
    kept, room = [], EARLIER_CHARACTERS
    for at, name, source in sorted(both, reverse=True):
        newer = sources_of.setdefault(name, [])
        size = len(source) if newer else 0
        if source not in newer and len(newer) <= EARLIER_VERSIONS and size <= room:
            newer.append(source)
            room -= size
            kept.append({"name": name, "source": source, "at": at})
    return kept[::-1]
