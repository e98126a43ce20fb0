"""`habuc serve`, which serves the game on this computer and opens it in a browser."""

from __future__ import annotations

import contextlib
import threading
import webbrowser
from argparse import Namespace

from game.cli.output import DONE
from game.maze.errors import MazeError
from game.play.levels.option_values import decode_whole
from game.site.assembly import current_site
from game.site.server import SiteServer

# The port is an unusual one, because the game's service worker would go on answering in place of
# any other site that is later served on it.
DEFAULT_PORT = 8357


def run(options: Namespace) -> int:
    port = DEFAULT_PORT if options.port is None else decode_whole(options.port, "port")
    if port > 65535:
        raise MazeError(f"The port must be from 0 to 65535, not {port}.")
    site = current_site()
    try:
        server = SiteServer(site, port)
    except OSError as error:
        if options.port is not None:
            raise MazeError(f"Port {port} cannot be used: {error.strerror}.") from None
        server = SiteServer(site)
    print(f"Shortest Path is at {server.url} (Ctrl+C stops it)", flush=True)
    if not options.no_browser:
        threading.Thread(target=webbrowser.open, args=[server.url], daemon=True).start()
    with server, contextlib.suppress(KeyboardInterrupt):
        server.serve_forever()
    return DONE
