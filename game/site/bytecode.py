"""Compiling the page's Python modules to MicroPython bytecode, with mpy-cross."""

import functools
import io
import subprocess
import tempfile
from pathlib import Path

# The kinds of constant in an .mpy file. Those below STRING have no data.
_STRING, _BYTES, _TUPLE = 5, 6, 10


@functools.cache
def compile_module(name: str, source: bytes) -> bytes:
    import mpy_cross  # deferred: it is optional

    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "in.py").write_bytes(source)
        # -O3 leaves out line numbers, which are a twentieth of the download.
        command = [mpy_cross.mpy_cross, "-O3", "-s", name, "-o", "out.mpy", "in.py"]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
        if done.returncode:
            raise SyntaxError(f"MicroPython cannot compile {name}:\n{done.stderr}")
        return (Path(folder) / "out.mpy").read_bytes()


def text_length(mpy: bytes) -> int:
    """Return the length of an .mpy file's names and constants, which come before its code.

    MicroPython's manual describes the format, under "MicroPython .mpy files".
    """
    file = io.BytesIO(mpy)
    file.read(4)  # the magic letter, the version and two bytes of features
    names, constants = _read_number(file), _read_number(file)
    for _ in range(names):
        length, is_built_in = divmod(_read_number(file), 2)
        if not is_built_in:
            file.read(length + 1)  # a zero byte follows each text
    while constants:
        constants -= 1
        kind = file.read(1)[0]
        if kind == _TUPLE:
            constants += _read_number(file)
        elif kind >= _STRING:
            file.read(_read_number(file) + (kind in (_STRING, _BYTES)))
    return file.tell()


def _read_number(file: io.BytesIO) -> int:
    """Read seven bits from each byte, up to the first byte whose top bit is clear."""
    number, more = 0, 1
    while more:
        more, bits = divmod(file.read(1)[0], 128)
        number = number * 128 + bits
    return number
