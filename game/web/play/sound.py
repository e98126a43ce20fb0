"""The game's sound effects, as quiet synthesised tones. It is imported only once sound is on."""

from typing import Any

from game.web.browser.dom import window

# Each sound's notes in hertz, and how many seconds each note lasts.
SOUNDS = {
    "step": ((392,), 0.05),
    "junction": ((523,), 0.09),
    "gem": ((784, 1175), 0.14),
    "break": ((196, 98), 0.16),
    "bump": ((130,), 0.1),
    "hooves": ((130, 98), 0.14),
    "caught": ((196, 130, 98), 0.22),
    "win": ((523, 659, 784, 1047), 0.22),
}
VOLUME = 0.06
_audio: Any = None


def play(name: str) -> None:
    global _audio
    if not hasattr(window, "AudioContext"):
        return
    if _audio is None or _audio.state == "closed":
        _audio = window.AudioContext.new()
    if _audio.state != "running":  # suspended, or on iOS interrupted
        window.Promise.resolve(_audio.resume()).catch(lambda *_: None)
    notes, length = SOUNDS[name]
    for index, pitch in enumerate(notes):
        begin = _audio.currentTime + index * length / 2
        tone, volume = _audio.createOscillator(), _audio.createGain()
        tone.type = "triangle"
        tone.frequency.value = pitch
        volume.gain.setValueAtTime(VOLUME, begin)
        volume.gain.exponentialRampToValueAtTime(0.001, begin + length)
        tone.connect(volume).connect(_audio.destination)
        tone.start(begin)
        tone.stop(begin + length)
