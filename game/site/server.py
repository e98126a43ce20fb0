"""A web server that serves the site from memory, to this computer only."""

import contextlib
import os
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import PurePosixPath

from game.site.assembly import Site

# Not `mimetypes`: on Windows it reads the registry, where .js is often text/plain.
TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".mjs": "text/javascript; charset=utf-8",
    ".txt": "text/plain; charset=utf-8",
    ".json": "application/json",
    ".wasm": "application/wasm",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".webmanifest": "application/manifest+json",
}


class SiteServer(ThreadingHTTPServer):
    """Serves `site` below the path `base`, and nothing else."""

    allow_reuse_address = os.name != "nt"  # there it would let two servers share a port
    request_queue_size = 64

    def __init__(self, site: Site, port: int = 0, base: str = "/") -> None:
        super().__init__(("127.0.0.1", port), _Handler)
        self.site = site
        self.base = base
        self.headers: dict[str, str] = {}  # sent with every file
        self.url = f"http://127.0.0.1:{self.server_address[1]}{base}"


class _Handler(BaseHTTPRequestHandler):
    server: SiteServer
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError):  # a tab was closed
            super().handle()

    def do_GET(self) -> None:
        path, base = self.path.partition("?")[0], self.server.base
        name = path.removeprefix(base) or "index.html"
        data = self.server.site.get(name) if path.startswith(base) else None
        if data is None:
            self.send_error(404)
            return
        self.send_response(200)
        self.send_header(
            "Content-Type", TYPES.get(PurePosixPath(name).suffix, "application/octet-stream")
        )
        self.send_header("Content-Length", str(len(data)))
        self.send_header("Cache-Control", "max-age=600" if "/" in name else "no-cache")
        for header in self.server.headers.items():
            self.send_header(*header)
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(data)

    do_HEAD = do_GET

    def log_message(self, format: str, *args: object) -> None:
        """Log nothing: a player has no use for a list of requests."""
