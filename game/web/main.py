"""The page's entry point: mount the first bundle, and start the game from it."""

import gc
import io
import json
import os
import sys

import js
import vfs

FILE, FOLDER = (0x8000,) * 10, (0x4000,) * 10  # of these ten fields, only the mode is read
NO_SUCH_FILE = 2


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
        """Tell an import whether a path is a file or a folder.

        An import tries a folder, a source file and then bytecode, and raising an error for each
        miss is slow. So a missing path is reported as the kind that the import is not looking for.
        """
        data = self._files.get(path)
        return FILE if (not path.endswith((".py", ".mpy")) if data is None else data) else FOLDER

    def open(self, path: str, mode: str) -> io.BytesIO:
        if path not in self._files:
            raise OSError(NO_SUCH_FILE)
        return io.BytesIO(self._files[path])


# By default garbage is collected after every 16 kB, which is nearly every event. Until the first
# maze is drawn it is collected only if the heap is full, and afterwards after every megabyte.
collect_after = gc.threshold  # type: ignore[attr-defined]
collect_after(-1)
bundles = BundleFileSystem()
bundles.add("play.bundle")
vfs.mount(bundles, "/bundles")
# MicroPython looks along the path for a replacement of `array` or `json` on every import, slowly.
sys.path.clear()
for name in ("array", "binascii", "hashlib", "heapq", "json", "struct", "time"):
    sys.modules[name] = __import__(name)
sys.path.append("/bundles")


def load() -> None:
    """Import the game. Timers keep PyScript's start, this and the first maze in separate tasks.

    As one task they would freeze the page for a moment. This one leaves the page unchanged, so the
    browser has no frame to draw before the next.
    """
    __import__("game.web.play.screen")
    js.setTimeout(start)


def start() -> None:
    from game.web.app import App  # deferred: the bundle must be mounted first

    # This comes first: once the game has called `window.setTimeout`, `js.setTimeout` is bound.
    js.setTimeout(lambda: collect_after(1024 * 1024))
    App(bundles.add).route()


js.setTimeout(load)
