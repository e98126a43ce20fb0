"""The sound and the vibration that go with each event of a run."""

from game.web.browser.dom import attempt, window

# In milliseconds, on and off in turn. An event that is missing here feels like a step.
VIBRATIONS = {
    "bump": (25,),
    "gem": (15, 40, 15),
    "break": (60,),
    "win": (30, 50, 30, 50, 90),
    "hooves": (6, 90, 15),
    "caught": (90, 50, 90),
}
STEP_VIBRATION = (6,)


class Feedback:
    def __init__(self) -> None:
        self.sound = False
        self.vibration = True

    def play(self, event: str) -> None:
        navigator = window.navigator
        if self.vibration and hasattr(navigator, "vibrate") and _has_been_touched():
            attempt(navigator, "vibrate", window.Array.of(*VIBRATIONS.get(event, STEP_VIBRATION)))
        if self.sound:
            from game.web.play import sound  # deferred: most players leave sound off

            sound.play(event)


def _has_been_touched() -> bool:
    """Before the first tap or key, a browser refuses to vibrate, and logs an error."""
    navigator = window.navigator
    return not hasattr(navigator, "userActivation") or bool(navigator.userActivation.hasBeenActive)
