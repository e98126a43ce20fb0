"""Small helpers for the DOM, timers and animation frames. They never treat text as HTML."""

import time
from collections.abc import Callable
from typing import Any, TypeAlias

import js

from game.play.levels.seeds import spell_seed

Element: TypeAlias = Any
Handler: TypeAlias = Callable[[Any], object]

# `js` is a module, whose functions can lose their `this`. This is the window object itself.
window = js.globalThis
document = window.document
body = document.body
by_id = document.getElementById
attempt = window.attempt  # calls a method and catches its exception: see static/boot.js
now = window.performance.now


def options(**values: Any) -> Any:
    """Return a plain JavaScript object with these properties."""
    result = window.Object.new()
    for key, value in values.items():
        setattr(result, key, value)
    return result


def on(target: Element, events: str, handler: Handler) -> None:
    """Listen for space-separated events on an element, given as itself or by its id."""
    element = by_id(target) if isinstance(target, str) else target
    for event in events.split():
        element.addEventListener(event, handler)


def on_click(target: Element, action: Callable[[], object]) -> None:
    on(target, "click", lambda _: action())


def focus(target: Element) -> None:
    """Focus an element, unless the game is in an iframe and the page around it has the focus.

    Someone may be typing in that page.
    """
    if not window.framed or document.hasFocus():
        (by_id(target) if isinstance(target, str) else target).focus(options(preventScroll=True))


def put(name: str, text: object) -> None:
    """Set the text of the element with this id."""
    by_id(name).textContent = str(text)


def show(element_id: str, visible: object = True) -> None:
    by_id(element_id).hidden = not visible


def add(
    parent: Element, tag: str, text: object = "", classes: str = "", **attributes: Any
) -> Element:
    """Append a new element and return it. In attribute names, `_` stands for `-`."""
    element = document.createElement(tag)
    element.textContent = str(text)
    if classes:
        element.className = classes
    for key, value in attributes.items():
        element.setAttribute(key.replace("_", "-"), value)
    parent.append(element)
    return element


def emptied(name: str) -> Element:
    """Remove the children of the element with this id, and return it."""
    element = by_id(name)
    element.replaceChildren()
    return element


def mount(name: str, parent: Element) -> None:
    """Append the markup of static/screens/NAME.html. Its bundle must already be loaded."""
    with open(f"/bundles/static/screens/{name}.html", "rb") as file:
        parent.insertAdjacentHTML("beforeend", file.read().decode())


def is_typing(event: Any) -> bool:
    """Return whether an event is meant for a field or a dialog rather than the screen behind."""
    field = "dialog, textarea, select, input:not([type=radio], [type=checkbox])"
    target = event.target
    return hasattr(target, "closest") and target.closest(field) is not None


def long_text(read: Callable[[], Any]) -> Any:
    """Call `read`, which fetches from JavaScript a text that may be megabytes long.

    When asked for more than its whole heap, MicroPython grows the heap by slightly too little and
    fails. On the second try the heap is large enough for doubling it to succeed.
    """
    try:
        return read()
    except MemoryError:
        return read()


def is_upright() -> bool:
    """Return whether the window is that of a phone held upright."""
    return media("(max-width: 40rem) and (orientation: portrait)")


def media(query: str) -> bool:
    """Return whether a CSS media query matches."""
    return bool(window.matchMedia(query).matches)


def fresh_seed() -> str:
    return spell_seed(int(window.Math.random() * 0x3FFFFFFF))


def today() -> str:
    date = window.Date.new()
    return f"{date.getFullYear():04d}-{date.getMonth() + 1:02d}-{date.getDate():02d}"


def timestamp() -> int:
    """Return the milliseconds since 1970. `Date.now()` would arrive cut to 32 bits."""
    return int(time.time() * 1000)


class Timer:
    """Calls `action` after a delay. Starting it again replaces the pending call."""

    def __init__(self, action: Callable[[], object]) -> None:
        self._action = action
        self._callback = self._fire  # bound once: each new binding would need a new proxy
        self._generation = 0
        self.running = False

    def start(self, milliseconds: float) -> None:
        self._generation += 1
        self.running = True
        window.setTimeout(self._callback, milliseconds, self._generation)

    def stop(self) -> None:
        self.running = False

    def _fire(self, generation: int) -> None:
        # Stale calls are ignored rather than cleared: a timer's id may not fit into 32 bits.
        if self.running and generation == self._generation:
            self.running = False
            self._action()


class Frames:
    """Calls `draw` on the next frame after a request, and on further ones while it returns true."""

    def __init__(self, draw: Callable[[], object]) -> None:
        self._draw = draw
        self._callback = self._fire
        self._requested = False

    def request(self) -> None:
        if not self._requested:
            self._requested = True
            window.requestAnimationFrame(self._callback)

    def _fire(self, _: float) -> None:
        self._requested = False
        if self._draw():
            self.request()
