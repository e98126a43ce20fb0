"""The page's entry point: mount the first bundle, and start the game from it."""

import io
import json
import os
import sys

import js
import vfs

FILE, FOLDER, NO_SUCH_FILE = 0x8000, 0x4000, 2


class BundleFileSystem:
    """A read-only file system in memory, from which MicroPython imports the bundles' modules.

    It is much quicker than unpacking them into real files. game/site/bundles.py packs the bundles.
    """

    def __init__(self) -> None:
        self._files = {"": b"", "/game": b""}  # an empty entry is a folder

    def add(self, path: str) -> None:
        with open(path, "rb") as file:  # read at once, since real files have no buffer
            bundle = io.BytesIO(file.read(os.stat(path)[6]))
        os.remove(path)
        index = json.loads(bundle.readline())
        texts = [bundle.read(text_size) for _, text_size, _ in index]
        for (name, _, code_size), text in zip(index, texts):
            self._files["/" + name] = text + bundle.read(code_size)
            self._files[("/" + name).rpartition("/")[0]] = b""

    def mount(self, read_only: bool, fresh: bool) -> None:
        pass  # there is nothing to prepare, but MicroPython calls it

    def stat(self, path: str) -> "tuple[int, ...]":
        if path not in self._files:
            raise OSError(NO_SUCH_FILE)
        return (FILE if self._files[path] else FOLDER, 0, 0, 0, 0, 0, 0, 0, 0, 0)

    def open(self, path: str, mode: str) -> io.BytesIO:
        self.stat(path)  # raises the usual error for a file that is not there
        return io.BytesIO(self._files[path])


bundles = BundleFileSystem()
bundles.add("play.bundle")
vfs.mount(bundles, "/bundles")
# MicroPython looks along the path for a replacement of `array` or `json` on every import, slowly.
sys.path.clear()
for name in ("array", "binascii", "hashlib", "heapq", "json", "struct", "time"):
    sys.modules[name] = __import__(name)
sys.path.append("/bundles")


def start() -> None:
    """Start the game. Timers keep PyScript's start, ours and the first maze in separate tasks.

    As one task they would freeze the page for a moment.
    """
    from game.web.app import App  # deferred: the bundle must be mounted first

    App(bundles.add).route_soon()


js.setTimeout(start)
