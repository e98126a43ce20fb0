"""The sections of a save, and the type of each.

This is separate from save.py so that a first visit, which has no save to read, need not load that.
"""

SECTIONS: dict[str, type] = {
    "results": list,
    "unfinished": list,
    "draft": str,
    "earlier": list,
    "settings": dict,
    "undo": dict,
    "shown": dict,
    "programs": list,
    "lessons": dict,
}
EXPORTED = ("results", "unfinished", "draft", "earlier", "settings")
EXPORTED_IF_USED = ("programs", "lessons")
