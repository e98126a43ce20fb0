"""Win a level in Firefox and in WebKit. Playwright cannot drive Debian's builds of either."""

import os
import shutil
import socket
import subprocess
import time
from pathlib import Path

import pytest

import game
from tools.pictures import keys_for

pytestmark = pytest.mark.engines
MAZE = game.generate("cafe\u0301 迷路", (12, 9), route="winding")
TYPED = "#seed=cafe%CC%81%20%E8%BF%B7%E8%B7%AF&size=12x9&route=winding"
KEYS = {"ArrowLeft": "\ue012", "ArrowUp": "\ue013", "ArrowRight": "\ue014", "ArrowDown": "\ue015"}
NEEDED = "sudo apt-get install firefox-esr webkit2gtk-driver xvfb"


def program(*names):
    return next(filter(None, map(shutil.which, names)), None) or pytest.fail(f"Run: {NEEDED}")


def play(url, go, ask, press):
    def until(expression, expected):
        for _ in range(300):
            if ask("return " + expression) == expected:
                return
            time.sleep(0.1)
        pytest.fail(f"{expression} is not {expected}: {ask('return document.body.innerText')}")

    go(url + TYPED)
    until("document.body.dataset.state", "playing")
    assert ask("return location.hash") == MAZE.link
    for key in keys_for(MAZE.route):
        press(KEYS[key])
    until("document.body.dataset.state", "won")
    assert ask("return document.getElementById('score').textContent") == "100"
    for screen in ("menu", "lab", "editor"):
        ask(f"location.hash = '{screen}'")
        until("document.body.dataset.state", screen)


def test_firefox(server, tmp_path):
    from marionette_driver.marionette import Marionette

    with socket.socket() as spare:
        spare.bind(("127.0.0.1", 0))
        port = spare.getsockname()[1]
    (tmp_path / "user.js").write_text(f'user_pref("marionette.port", {port});\n')
    command = [
        program("firefox-esr", "firefox"),
        "--headless",
        "--marionette",
        "--profile",
        tmp_path,
    ]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as firefox:
        try:
            client = Marionette("127.0.0.1", port=port)
            client.start_session(timeout=60)

            def press(key):
                client.actions.sequence("key", "keys").key_down(key).key_up(key).perform()

            play(server.url, client.navigate, client.execute_script, press)
            client.delete_session()
        finally:
            firefox.terminate()


def test_webkit(server):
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

                def press(key):
                    webdriver.ActionChains(driver).key_down(key).key_up(key).perform()

                play(server.url, driver.get, driver.execute_script, press)
        finally:
            display.terminate()
