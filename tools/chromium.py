"""Finding Chromium for the tests and benchmarks. Run as a program, it installs one if need be."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

SETTING = "HABUC_CHROMIUM"
NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def find(playwright: Playwright) -> str | None:
    if chosen := os.environ.get(SETTING):
        if path := shutil.which(chosen):
            return path
        raise SystemExit(f"{SETTING} is '{chosen}', which is not a program.")
    own = playwright.chromium.executable_path
    return next(filter(None, map(shutil.which, NAMES)), own if Path(own).exists() else None)


def launch(playwright: Playwright, *flags: str) -> Browser:
    return playwright.chromium.launch(
        executable_path=find(playwright), args=["--disable-quic", *flags]
    )


def install() -> None:
    """Debian's package where we may install it, and otherwise Playwright's own build."""
    attempts = [[[sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]]]
    if shutil.which("apt-get") and os.geteuid() == 0:
        apt = ["apt-get", "install", "-y", "-qq", "--no-install-recommends"]
        attempts.insert(0, [["apt-get", "update", "-qq"], [*apt, "chromium", "fonts-liberation"]])
    quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    with sync_playwright() as playwright:
        for commands in attempts:
            if find(playwright):
                return
            print("Installing Chromium.", flush=True)
            for command in commands:
                subprocess.run(command, env=quiet, stdout=subprocess.DEVNULL, check=False)
        if not find(playwright):
            raise SystemExit(f"Chromium could not be installed. Install it, or set {SETTING}.")


if __name__ == "__main__":
    install()
