"""The page's entry point: unpack the first bundle, and start the game from it."""

import json
import os


def unpack(path: str) -> None:
    """Spread a bundle out into the interpreter's file system. game/cli/bundles.py packs them."""
    folders = [""]
    with open(path, "rb") as bundle:
        for name, size in json.loads(bundle.readline()):
            folder = name.rpartition("/")[0]
            if folder not in folders:
                folders.append(folder)
                for depth in range(folder.count("/") + 1):
                    try:
                        os.mkdir("/".join(folder.split("/")[: depth + 1]))
                    except OSError:
                        pass  # it exists
            with open(name, "wb") as file:
                file.write(bundle.read(size))
    os.remove(path)


unpack("play.bundle")

from game.web.app import App  # noqa: E402

app = App(unpack)
app.route()
