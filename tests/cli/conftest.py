import io
import sys

import pytest

from game.cli.main import main


@pytest.fixture
def habuc(capsysbinary, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def call(*arguments, given=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(given)))
        status = main(arguments)
        out, err = capsysbinary.readouterr()
        return status, out.decode(), err.decode().splitlines()

    return call
