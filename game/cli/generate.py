"""`habuc generate`."""

from __future__ import annotations

from argparse import Namespace

from game.cli.output import DONE, NO_ROUTE, complain, deliver, notices
from game.formats.files.export import FORMATS
from game.library.functions import from_fields, link_fields
from game.library.maze import format_of
from game.maze.errors import choose


def run(options: Namespace) -> int:
    form = choose("format", options.format or format_of(options.output or ""), (*FORMATS, "link"))
    fields = {} if options.link is None else link_fields(options.link)
    flags = {
        key: getattr(options, key) for key in ("seed", "size", "algo", "route", "braid", "start")
    }
    flags["exit"] = options.exit and ";".join(options.exit)
    flags["ends"] = "farthest" if options.farthest else None
    if given := {key: value for key, value in flags.items() if value is not None}:
        fields.pop("v", None)  # its par no longer applies
        fields.update(given)
    with notices():
        maze = from_fields(fields)
    if form == "link":
        deliver([maze.link.encode() + b"\n"], options.output, form)
    else:
        deliver(maze.chunks(form, options.solution), options.output, form)
    if form not in ("json", "link") and not fields.keys() & {"seed", "maze", "daily", "campaign"}:
        complain(f"the random seed was {maze.seed}")
    if maze.par is None:
        complain("This maze has no route.")
        return NO_ROUTE
    return DONE
