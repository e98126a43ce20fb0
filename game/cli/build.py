"""`habuc build`, which writes the static site into a folder and leaves other files alone."""

from __future__ import annotations

import hashlib
import json
from argparse import Namespace
from pathlib import Path

from game.cli.output import DONE
from game.library.files import write_file
from game.maze.errors import MazeError
from game.site.assembly import Site, current_site
from game.site.link_preview import CARD, folder_address, with_card

RECORD = ".habuc-build.json"  # lists the name and the hash of each file that was written


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _unchanged_build_files(folder: Path) -> set[str]:
    """Return the files that an earlier build wrote and that nobody has changed since."""
    try:
        record = dict(json.loads((folder / RECORD).read_bytes()))
    except (OSError, ValueError, TypeError):
        return set()
    inside = {path.relative_to(folder).as_posix() for path in (folder / "static").rglob("*")}
    inside |= {path.name for path in folder.iterdir()}
    return {
        name
        for name in inside & record.keys()
        if (folder / name).is_file() and _digest((folder / name).read_bytes()) == record[name]
    }


def write_site(site: Site, folder: Path) -> None:
    if folder.exists() and not folder.is_dir():
        raise MazeError(f"{folder} is a file, not a folder.")
    replaceable = _unchanged_build_files(folder)
    for name, data in site.items():
        path = folder / name
        if (
            path.exists()
            and name not in replaceable
            and (path.is_dir() or path.read_bytes() != data)
        ):
            raise MazeError(
                f"{path} was not written by a build, or has been changed since. "
                "Move it away, or build into another folder."
            )
    # The two files that refer to the others are written last, so that a folder which is being
    # served never refers to a missing file.
    for name in sorted(site, key=lambda name: name in ("index.html", "sw.js")):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        write_file(folder / name, [site[name]])
    for name in replaceable - site.keys():
        (folder / name).unlink()
    record = {name: _digest(data) for name, data in sorted(site.items())}
    write_file(folder / RECORD, [json.dumps(record, indent=1).encode()])


def run(options: Namespace) -> int:
    address = None if options.url is None else folder_address(options.url)
    site = with_card(current_site(), address, CARD.read_bytes()) if address else current_site()
    write_site(site, Path(options.folder))
    print(f"Wrote {len(site)} files to {options.folder}")
    return DONE
