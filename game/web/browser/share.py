"""Shares a link by the system's share sheet, or else the clipboard, or else a field to copy."""

from game.web.browser.dom import attempt, by_id, options, window
from game.web.browser.notices import Notices
from game.web.browser.tasks import Job, settled


def share(notices: Notices, url: str, text: str, copy_text: bool) -> Job:
    navigator = window.navigator
    sheet = attempt(navigator, "share", options(title="Shortest Path", text=text, url=url))
    if sheet.ok:
        shared = yield from settled(window.Promise.resolve(sheet.value))
        if not shared.failed or getattr(shared.value, "name", "") == "AbortError":
            notices.passing("Sharing was cancelled." if shared.failed else "Shared.")
            return
    whole = text + "\n" + url if copy_text else url
    copying = attempt(getattr(navigator, "clipboard", None), "writeText", whole)
    if copying.ok and not (yield from settled(window.Promise.resolve(copying.value))).failed:
        notices.passing(("Result and link" if copy_text else "Link") + " copied to the clipboard.")
        return
    dialog, field = by_id("copy"), by_id("copy-text")
    by_id("copy-close").onclick = lambda _: dialog.close()
    field.value = whole
    dialog.showModal()
    field.focus()
    field.select()
    notices.passing("The link is selected, ready for you to copy.")
