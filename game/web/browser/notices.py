"""What the page tells the player outside the board."""

from __future__ import annotations

from game.web.browser.dom import Timer, add, by_id, on_click, put, show


class Notices:
    def __init__(self) -> None:
        self._about_link: list[str] = []
        self._about_saving: list[str] = []
        self._link: tuple[str, str] | None = None
        self._announcer = by_id("announce")
        self._said = ""
        self._fade = Timer(lambda: put("notice-passing", ""))
        on_click("dismiss", lambda: self.clear(True))

    def passing(self, text: str) -> None:
        """For a few seconds, over the screen."""
        put("notice-passing", text)
        self._fade.start(2500 + 45 * len(text))

    def standing(
        self, text: str, on_every_screen: bool = False, link: tuple[str, str] | None = None
    ) -> None:
        """Until it is dismissed, or the address changes. A link is its words and its address."""
        self._link = link or self._link
        texts = self._about_saving if on_every_screen else self._about_link
        if text not in texts:
            texts.append(text)
            self._render()

    def clear(self, everything: bool = False) -> None:
        self._about_link, self._link = [], None
        if everything:
            self._about_saving = []
        put("notice-passing", "")
        self._render()

    def announce(self, text: str) -> None:
        """For screen readers only. They skip text that has not changed, so a repeat must differ."""
        self._said = text + "\xa0" if text == self._said else text
        self._announcer.textContent = self._said

    def _render(self) -> None:
        text = " ".join(self._about_link + self._about_saving)
        put("notice-standing", text)
        if self._link:
            by_id("notice-standing").append(" ")
            add(by_id("notice-standing"), "a", self._link[0], href=self._link[1])
        show("dismiss", text)
