"""Finds Chromium for the tests and benchmarks. Run as a program, it installs one if needed."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys

from playwright.sync_api import Browser, Error, Playwright, sync_playwright

SETTING = "HABUC_CHROMIUM"
NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
SHELL = "chromium-headless-shell"  # Debian's Chromium without its window, which costs less to open


class NoChromium(Exception):
    """Raised when no Chromium starts. The message says why."""


def candidates(playwright: Playwright, light: bool = False) -> list[str]:
    if chosen := os.environ.get(SETTING):
        if path := shutil.which(chosen):
            return [path]
        raise NoChromium(f"{SETTING} is '{chosen}', which is not a program.")
    names = [*[SHELL] * light, *NAMES, playwright.chromium.executable_path]
    return list(filter(None, map(shutil.which, names)))


def launch(playwright: Playwright, *flags: str, light: bool = False) -> Browser:
    """Return the first Chromium that starts. Ubuntu's `chromium-browser` may be only a stub.

    With `light`, the headless shell is tried first.
    """
    errors = []
    for path in candidates(playwright, light):
        try:
            return playwright.chromium.launch(
                executable_path=path, args=["--disable-quic", *flags], timeout=60_000
            )
        except Error as error:
            messages = re.findall(r"\[err\] *(\S.*)", error.message) or error.message.splitlines()
            errors.append(f"{path} does not start: {messages[0]}")
    raise NoChromium("\n".join(errors) or "No Chromium was found.")


def install() -> None:
    """Install Chromium if none starts: Debian's package as root, or else Playwright's build."""
    attempts = [[[sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]]]
    if shutil.which("apt-get") and os.geteuid() == 0:
        apt = ["apt-get", "install", "-y", "-qq", "--no-install-recommends"]
        packages = [[*apt, "chromium", "fonts-liberation"], [*apt, SHELL]]  # some lack the second
        attempts.insert(0, [["apt-get", "update", "-qq"], *packages])
    quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    if os.environ.get(SETTING):
        attempts = []  # whatever was installed would not be used
    with sync_playwright() as playwright:
        while True:
            try:
                launch(playwright).close()
                return
            except NoChromium as error:
                if not attempts:
                    raise SystemExit(f"{error}\nInstall Chromium, or set {SETTING}.") from None
            print("Installing Chromium.", flush=True)
            for command in attempts.pop(0):
                subprocess.run(command, env=quiet, stdout=subprocess.DEVNULL, check=False)


if __name__ == "__main__":
    install()
