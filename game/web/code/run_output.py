"""Shows what a run printed, what went wrong and how it scored. All of it is inserted as text."""

from game.programs.marking import ERROR, SOLVED, Mark
from game.programs.report import Report
from game.web.browser.dom import add, by_id, emptied, put, show

# Of a long output, so many characters are shown from each end. More would slow the page down.
SHOWN_CHARACTERS = 5000


def clear(par: int | None) -> None:
    emptied("code-output")
    for name in ("moves", "score", "looked", "ours"):
        put("code-" + name, "")
    put("code-par", par)
    show("code-looks", False)
    show("code-next", False)
    by_id("code-result").removeAttribute("data-perfect")


def say(text: str, style: str = "soft") -> None:
    """Replace the output by a sentence of ours."""
    add(emptied("code-output"), "p", text, style)


def _leading(pieces: list[str]) -> list[str]:
    """Return the first pieces that together reach the limit."""
    size = 0
    for count, piece in enumerate(pieces):
        size += len(piece)
        if size >= SHOWN_CHARACTERS:
            return pieces[: count + 1]
    return pieces


def _shortened(printed: list[str]) -> str:
    head = _leading(printed)
    tail = _leading(printed[len(head) :][::-1])[::-1]
    gap = ["\n[…]\n"] if len(head) + len(tail) < len(printed) else []
    return "".join(head + gap + tail)


def show_output(mark: Mark, verdict: str, passed: bool) -> None:
    """Show the prints and any traceback, and then our `verdict`."""
    output, report = emptied("code-output"), mark.report
    if report.printed:
        add(output, "pre", _shortened(report.printed))
    if report.traceback:
        add(output, "pre", report.traceback.rstrip(), "problem")
        # An error's traceback ends in the same words as its message.
        if report.ending == "error" and mark.status == ERROR:
            verdict = verdict.replace(mark.message, "").strip()
    if verdict:
        add(output, "p", verdict, "passed" if passed else "problem")
    output.scrollTop = output.scrollHeight


def show_score(mark: Mark) -> None:
    put("code-moves", len(mark.run.moves))
    put("code-score", mark.score if mark.status == SOLVED else "")
    put("code-looked", mark.report.looked or "")
    show("code-looks", mark.report.looked)
    by_id("code-result").toggleAttribute("data-perfect", mark.score == 100)


def show_our_looks(reports: list[Report]) -> None:
    """Show the looks of our breadth-first search and our A*, which may have met a limit too."""
    counts = [("" if own.ending == "done" else "over ") + str(own.looked) for own in reports]
    put("code-ours", f"our BFS {counts[0]},\nour A* {counts[1]}")
