"""Messages to the player: brief notices, lasting notices and screen reader announcements."""

from game.web.browser.dom import Timer, add, by_id, on_click, put, show


class Notices:
    def __init__(self) -> None:
        self._for_this_address: list[str] = []
        self._for_every_screen: list[str] = []
        self._link: tuple[str, str] | None = None
        self._announcer = by_id("announce")
        self._said = ""
        self._fade = Timer(lambda: put("notice-passing", ""))
        on_click("dismiss", lambda: self.clear(True))

    def passing(self, text: str) -> None:
        """Show a notice over the screen for a few seconds."""
        put("notice-passing", text)
        self._fade.start(2500 + 45 * len(text))

    def standing(
        self, text: str, on_every_screen: bool = False, link: tuple[str, str] | None = None
    ) -> None:
        """Show a notice until it is dismissed or, unless `on_every_screen`, the address changes.

        `link` is the text and the address of a link to put after it.
        """
        self._link = link or self._link
        texts = self._for_every_screen if on_every_screen else self._for_this_address
        if text not in texts:
            texts.append(text)
            self._render()

    def clear(self, everything: bool = False) -> None:
        self._for_this_address, self._link = [], None
        if everything:
            self._for_every_screen = []
        put("notice-passing", "")
        self._render()

    def announce(self, text: str) -> None:
        """Say something to screen readers only.

        They skip text that has not changed, so a repeated message gets an invisible difference.
        """
        self._said = text + "\xa0" if text == self._said else text
        self._announcer.textContent = self._said

    def _render(self) -> None:
        text = " ".join(self._for_this_address + self._for_every_screen)
        put("notice-standing", text)
        if self._link:
            by_id("notice-standing").append(" ")
            add(by_id("notice-standing"), "a", self._link[0], href=self._link[1])
        show("dismiss", text)
