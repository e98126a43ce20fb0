"""Firefox and WebKit, each with a new profile. Playwright cannot drive Debian's builds."""

import base64
import os
import shutil
import socket
import subprocess
import time
from pathlib import Path

import pytest

KEYS = {"ArrowLeft": "\ue012", "ArrowUp": "\ue013", "ArrowRight": "\ue014", "ArrowDown": "\ue015"}
NEEDED = "sudo apt-get install firefox-esr webkit2gtk-driver xvfb"


def program(*names):
    return next(filter(None, map(shutil.which, names)), None) or pytest.fail(f"Run: {NEEDED}")


class Visitor:
    """Marionette's client and Selenium's differ only in how they navigate and press keys."""

    def __init__(self, driver, url, navigate, keyboard):
        self.driver, self._url, self._navigate, self._keyboard = driver, url, navigate, keyboard

    def open(self, link):
        self._navigate("about:blank")
        self._navigate(self._url + link)
        self.until("document.body.dataset.settled", "yes")

    def ask(self, expression):
        return self.driver.execute_script("return " + expression)

    def until(self, expression, expected=True):
        for _ in range(600):
            if self.ask(expression) == expected:
                return
            time.sleep(0.1)
        pytest.fail(f"{expression} is not {expected}: {self.ask('document.body.innerText')}")

    def reaches(self, state):
        self.until("document.body.dataset.state", state)

    def text(self, name):
        return self.ask(f"document.getElementById('{name}').textContent")

    def sees(self, name, text):
        self.until(f"document.getElementById('{name}')?.textContent.includes({text!r})")

    def number(self, name):
        return int(self.text(name))

    def click(self, *names):
        for name in names:
            self.until(f"document.getElementById('{name}')?.offsetWidth > 0")
            self.driver.find_element("css selector", "#" + name).click()

    def photograph(self, path):
        time.sleep(2)  # only for whoever looks: things glide into place, and pictures fill in
        take = getattr(self.driver, "get_screenshot_as_base64", None) or self.driver.screenshot
        path.write_bytes(base64.b64decode(take()))

    def press(self, *keys):
        for key in keys:
            self._keyboard().key_down(KEYS.get(key, key)).key_up(KEYS.get(key, key)).perform()


@pytest.fixture
def firefox(server, tmp_path):
    from marionette_driver.marionette import Marionette

    with socket.socket() as spare:
        spare.bind(("127.0.0.1", 0))
        port = spare.getsockname()[1]
    (tmp_path / "user.js").write_text(f'user_pref("marionette.port", {port});\n')
    command = [program("firefox-esr", "firefox"), "--headless", "--marionette"]
    command += ["--profile", tmp_path]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            client = Marionette("127.0.0.1", port=port)
            client.start_session(timeout=60)
            yield Visitor(
                client, server.url, client.navigate, lambda: client.actions.sequence("key", "keys")
            )
            client.delete_session()
        finally:
            process.terminate()


@pytest.fixture
def webkit(server):
    from selenium import webdriver

    browsers = sorted(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"))
    with subprocess.Popen([program("Xvfb"), "-displayfd", "1"], stdout=subprocess.PIPE) as display:
        try:
            surroundings = os.environ | {
                "DISPLAY": ":" + display.stdout.readline().decode().strip()
            }
            options = webdriver.WebKitGTKOptions()
            options.binary_location = program(*map(str, browsers))
            options.add_argument("--automation")
            service = webdriver.WebKitGTKService(program("WebKitWebDriver"), env=surroundings)
            with webdriver.WebKitGTK(options=options, service=service) as driver:
                yield Visitor(
                    driver, server.url, driver.get, lambda: webdriver.ActionChains(driver, 0)
                )
        finally:
            display.terminate()
