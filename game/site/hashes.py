"""Hashes of the site's files, for their names and for browsers to check."""

import base64
import hashlib
from pathlib import PurePosixPath


def hashed(name: str, data: bytes) -> str:
    path = PurePosixPath(name)
    return str(path.with_stem(f"{path.stem}-{hashlib.sha256(data).hexdigest()[:10]}"))


def integrity(data: bytes) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(data).digest()).decode()
