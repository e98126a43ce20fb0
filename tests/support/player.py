"""Drives the page through Playwright as a player would, using only what the page shows."""

import io
import json
from pathlib import Path

import numpy as np
from PIL import Image
from playwright.sync_api import expect

import game
from game.formats.save import encode_save
from tools.pictures import keys_for

NO_SHARING = "delete Navigator.prototype.share; delete Navigator.prototype.clipboard;"
PAD_SETTING = encode_save({"settings": {"pad": True}})
WITH_PAD = f"localStorage['shortest-path:settings'] ??= {json.dumps(PAD_SETTING)};"
READY = """() => {
    const {state, started, settled} = document.body.dataset;
    return state !== 'loading' && (settled || !started);
}"""
BURST = """keys => keys.forEach(key => ['keydown', 'keyup'].forEach(type =>
    document.activeElement.dispatchEvent(
        new KeyboardEvent(type, {key, code: key, bubbles: true}))))"""
WRITE_STORAGE = """([sections, full]) => {
    for (const name in sections) localStorage.setItem('shortest-path:' + name, sections[name]);
    for (let size = full << 22, n = 0; size; size >>= 1)
        try { for (;;) localStorage.setItem('f' + n++, 'x'.repeat(size)) } catch {}
}"""


class Player:
    def __init__(self, page, url):
        self.page, self.url = page, url
        self.faults, self.requests = [], []
        self.expects_errors = False
        page.on("pageerror", lambda error: self._fault(str(error)))
        page.on("console", self._logged)
        page.on("request", self._requested)

    def _fault(self, text):
        if not self.expects_errors:
            self.faults.append(text)

    def _logged(self, message):
        words = ("Traceback", "Error", "Warning")
        if message.type == "error" or any(word in message.text for word in words):
            self._fault(message.text)

    def _requested(self, request):
        self.requests.append(request.url)
        if not request.url.startswith((self.url, "blob:", "data:", "file:")):
            self.faults.append("asked for " + request.url)

    def ready(self):
        """Wait for the screen, and for the set-up that the page does after its first frame."""
        self.page.wait_for_function(READY)
        return self

    def go(self, link):
        """Paste a link into the address bar of this tab."""
        self.page.evaluate(
            """link => new Promise(done => {
                if (new URL(link, location).href === location.href) return done();
                addEventListener('hashchange', done, {once: true});
                location.hash = link;
            })""",
            link,
        )
        return self.ready()

    def reload(self):
        self.page.reload()
        return self.ready()

    @property
    def state(self):
        return self.page.evaluate("document.body.dataset.state")

    @property
    def link(self):
        return self.page.evaluate("location.hash")

    @property
    def maze(self):
        return game.loads(self.link)

    def text(self, name):
        return self.page.evaluate("id => document.getElementById(id).textContent", name).strip()

    def number(self, name):
        return int(self.text(name))

    def sees(self, name, text):
        """Wait until the element with this id contains the text."""
        expect(self.page.locator("#" + name)).to_contain_text(text)

    def reaches(self, state):
        """Wait until the page is in this state, such as "won"."""
        expect(self.page.locator("body")).to_have_attribute("data-state", state)

    def click(self, *names):
        """Click the elements with these ids. The More sheet is opened for those that it holds."""
        for name in names:
            if self.page.locator(f"#more:not([open]) #{name}").count():
                self.page.click("#open-more")
            self.page.click("#" + name)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def walk(self, cells):
        self.press(*keys_for(cells))

    def burst(self, cells):
        """Walk through the cells, with all the key presses in one frame."""
        self.page.evaluate(BURST, keys_for(cells))

    def win(self, cells=None):
        """Walk through the cells, or along the best route, and return the score."""
        self.burst(cells or self.maze.route)
        self.reaches("won")
        return self.number("score")

    def shared(self, button):
        """Click a share button and return its text. The page must be opened with NO_SHARING."""
        self.click(button)
        self.page.wait_for_selector("#copy[open]")
        text = self.page.input_value("#copy-text")
        self.click("copy-close")
        return text

    def download(self, button):
        with self.page.expect_download() as coming:
            self.click(button)
        return Path(coming.value.path()).read_bytes()

    def upload(self, field, data):
        self.page.set_input_files(
            "#" + field, {"name": "file", "mimeType": "text/plain", "buffer": data}
        )

    def plant(self, full=False, **sections):
        """Write sections of a save into localStorage. With `full`, use up the remaining space."""
        self.page.evaluate(WRITE_STORAGE, [sections, full])
        return self

    def stored_text(self, section):
        return self.page.evaluate("key => localStorage.getItem(key)", "shortest-path:" + section)

    def until(self, condition):
        """Wait for a condition that no element shows, such as a write to storage."""
        for _ in range(1000):
            if condition():
                return
            self.page.wait_for_timeout(20)
        raise AssertionError("It never happened.")

    def stored(self, section):
        text = self.stored_text(section)
        return json.loads(text)[section] if text else None

    def pixels(self, colour, selector="#maze"):
        """Return the y and x arrays of the canvas's device pixels that have a palette colour."""
        code = self.page.evaluate(
            "name => getComputedStyle(document.body).getPropertyValue('--' + name)", colour
        )
        picture = Image.open(io.BytesIO(self.page.locator(selector).screenshot())).convert("RGB")
        return np.nonzero((np.array(picture) == tuple(bytes.fromhex(code[1:]))).all(axis=2))

    def shows(self, colour, selector="#maze"):
        """Wait for a colour to appear on the canvas."""
        assert any(len(self.pixels(colour, selector)[0]) > 20 for _ in range(60)), colour

    def locator_of_cells(self, size, selector="#maze"):
        """Return a function from a cell to its centre in the window, using the outer wall."""
        self.shows("wall", selector)
        ys, xs = self.pixels("wall", selector)
        box = self.page.locator(selector).bounding_box()
        ratio = self.page.evaluate("devicePixelRatio")
        pitch = (xs.max() - xs.min() - 3 * ratio) / size[0] / ratio
        left, top = box["x"] + xs.min() / ratio + 2, box["y"] + ys.min() / ratio + 2
        return lambda cell: (left + (cell[0] + 0.5) * pitch, top + (cell[1] + 0.5) * pitch)

    def locator_of_places(self, selector="#maze"):
        """Return a function from a point of any maze to the window, using the start and exit."""
        maze, box = self.maze, self.page.locator(selector).bounding_box()
        ratio = self.page.evaluate("devicePixelRatio")
        # The exit is lit, or else barred. A hammer in the hero's hand is steel too.
        face, door = self.pixels("skin"), self.pixels("steel" if maze.gems else "exit")
        apart = np.hypot(door[0] - face[0].mean(), door[1] - face[1].mean())
        door = [axis[apart > apart.max() / 2] for axis in door]
        start, goal = [
            np.array([(axis.min() + axis.max()) / 2 for axis in pixels[::-1]]) / ratio
            for pixels in (face, door)
        ]
        origin = np.array(maze.centre(maze.start))
        pitch = np.hypot(*(goal - start)) / np.hypot(*(maze.centre(maze.exits[0]) - origin))
        return lambda place: ((box["x"], box["y"]) + start + pitch * (place - origin)).tolist()

    def drag(self, points, steps=3):
        mouse = self.page.mouse
        mouse.move(*points[0])
        mouse.down()
        for point in points[1:]:
            mouse.move(*point, steps=steps)
        mouse.up()

    def touch(self, points):
        """Drag one finger through the points."""
        session = self.page.context.new_cdp_session(self.page)
        for place, (x, y) in enumerate(points):
            kind = "touchMove" if place else "touchStart"
            session.send(
                "Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y}]}
            )
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        session.detach()

    def freeze_time(self):
        """Stop timers from firing until the test advances the clock. This needs `with_clock`."""
        self.page.clock.pause_at(self.page.evaluate("Date.now()") / 1000 + 5)


def with_clock(time="2026-03-02T12:00:00Z"):
    """Return a `prepare` function for `visit` that gives the page a fake clock at this time."""
    return lambda player: player.page.clock.install(time=time)


def corners(route):
    """Return the cells at which a route begins, turns and ends."""
    turns = [b for a, b, c in zip(route, route[1:], route[2:]) if a[0] != c[0] and a[1] != c[1]]
    return [route[0], *turns, route[-1]]
