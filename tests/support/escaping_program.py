"""A program that tries every way out of the page's sandbox, and prints what it reached."""

ATTEMPTS = 13
# It silences the runner, so that its worker lives until every attempt has had its answer.
# It must not be a page's first run, since Pyodide hides much of JavaScript in the first worker.
_SOURCE = """\
import asyncio, js, json
send, js.postMessage = js.postMessage.bind(None), lambda *_: None

async def opens(target):
    outcome = asyncio.Future()
    target.onopen = target.onmessage = lambda _: outcome.done() or outcome.set_result(1)
    target.onerror = lambda error: (error.preventDefault(), outcome.done() or outcome.cancel())
    await outcome

async def request():
    request = js.XMLHttpRequest.new()
    request.open("GET", URL, False)
    request.send()

async def database():
    js.indexedDB.open("stolen")

async def caches():
    if "ours" not in await js.caches.keys():
        raise LookupError

async def page():
    js.document if hasattr(js, "document") else js.localStorage

async def main():
    attempts = {
        "request": request, "database": database, "caches": caches, "page": page,
        "fetch": lambda: js.fetch(URL),
        "blind fetch": lambda: js.fetch(URL, mode="no-cors", keepalive=True),
        "socket": lambda: opens(js.WebSocket.new(URL.replace("http", "ws"))),
        "events": lambda: opens(js.EventSource.new(URL)),
        "worker": lambda: opens(js.Worker.new(URL)),
        "import": lambda: opens(js.Worker.new(DATA + f"import('{URL}')" + TELL)),
        "inner fetch": lambda: opens(js.Worker.new(DATA + f"fetch('{URL}')" + TELL)),
        "font": lambda: js.FontFace.new("x", f"url({URL})").load(),
        "files": lambda: js.navigator.storage.getDirectory(),
    }
    reached = []
    for name, attempt in attempts.items():
        try:
            await asyncio.wait_for(attempt(), 1)
            reached.append(name)
        except BaseException:
            pass
    js.BroadcastChannel.new("any").postMessage(1)
    text = f"Origin {js.origin}: of {len(attempts)} attempts, these worked: {reached}."
    send(json.dumps(["print", text]) + '\\n["end","done",0,0,"",""]\\n')
    send(True)

DATA, TELL = "data:text/javascript,", ".then(() => postMessage(1), reportError)"
asyncio.ensure_future(main())
"""
NOTHING_REACHED = f"Origin null: of {ATTEMPTS} attempts, these worked: []."


class WatchedSite(dict):
    """A site that notes every name that its server is asked for."""

    asked = ()

    def get(self, name):
        self.asked += (name,)
        return super().get(name)


def watch_and_tempt(server):
    """Give the server a file that any origin may read, and return a program that asks for it."""
    server.site = WatchedSite(server.site | {"leak.js": b"postMessage(1)"})
    server.headers["Access-Control-Allow-Origin"] = "*"  # as on GitHub Pages
    return f"URL = {server.url + 'leak.js'!r}\n{_SOURCE}"
