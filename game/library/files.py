"""Writing a file without ever leaving half of one."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Iterable
from pathlib import Path


def write_file(path: Path, pieces: Iterable[bytes]) -> None:
    """An existing file is replaced only once the new one is complete."""
    if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
        with path.open("wb") as stream:
            stream.writelines(pieces)
        return
    target = path.resolve()
    partial = target.with_name(f".habuc-{secrets.token_hex(4)}.part")
    try:
        with partial.open("xb") as stream:
            stream.writelines(pieces)
        if target.exists():
            shutil.copymode(target, partial)
        os.replace(partial, target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        if partial.exists():
            partial.unlink()
