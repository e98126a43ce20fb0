"""`habuc generate`."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path

from game.cli.flags import FOR_GENERATE, given_fields, unquoted
from game.cli.many import FORMS, write_many
from game.cli.output import DONE, NO_ROUTE, complain, deliver, notices, text_of
from game.formats.files.export import FORMATS
from game.formats.links.address import WHOLE_KEYS, find_link
from game.library.files import format_of
from game.library.functions import from_fields, level_from, link_fields
from game.library.maze import Maze
from game.maze.errors import MazeError, choose
from game.play.levels.option_values import decode_whole

_BY_ENDING = {".npz": "npz", ".jsonl": "json", ".ndjson": "json"}
_FOR_PAPER = ("per_page", "paper", "no_key", "qr")


def _fields(options: Namespace) -> dict[str, str]:
    for option in FOR_GENERATE:  # a flag that needs no value takes a link after it for one
        value = getattr(options, option.name)
        if not option.form and options.link is None and find_link(unquoted(value or "")):
            options.link = value
            setattr(options, option.name, option.write(1))
    fields = {} if options.link is None else link_fields(unquoted(options.link))
    given = {key: text for key in ("seed", "size") if (text := getattr(options, key)) is not None}
    given |= given_fields(options, FOR_GENERATE)
    if given:
        fields.pop("v", None)  # its par no longer applies
    return fields | given


def _count(options: Namespace) -> int:
    return decode_whole("1" if options.count is None else options.count, "count")


def _form(options: Namespace) -> str:
    ending = Path(options.output or "").suffix.lower()
    form = options.format or _BY_ENDING.get(ending) or format_of(options.output or "")
    form = choose("format", form, (*FORMATS, "link", "npz"))
    if options.count is None or form in (*FORMS, "pdf"):
        return form
    if form == "text" and not options.format:
        return "json"
    raise MazeError(f"{form} holds one maze. --count writes JSON lines, links, .npz or .pdf.")


def _book(maze: Maze, options: Namespace) -> bytes:
    from game.library.printing import book  # deferred: only a PDF needs it

    if options.solution and options.no_key:
        raise MazeError("A PDF has the solution in its key, so --solution and --no-key disagree.")
    return book(
        maze._course.level,
        _count(options),
        per_page=decode_whole(options.per_page or "1", "number of mazes on a page"),
        paper=options.paper or "a4",
        key=not options.no_key,
        site=options.qr,
    )


def _pieces(maze: Maze, form: str, options: Namespace) -> Iterable[bytes]:
    if form == "link":
        return [maze.link.encode() + b"\n"]
    if form == "pdf":
        return [_book(maze, options)]
    if form == "text" and not options.format:
        return text_of(maze, options.solution, options.output)
    return maze.chunks(form, options.solution)


def run(options: Namespace) -> int:
    form = _form(options)
    for name in _FOR_PAPER if form != "pdf" else ():
        if getattr(options, name) not in (None, False):
            flag = "--" + name.replace("_", "-")
            raise MazeError(f"{flag} applies only to worksheets. Add -o book.pdf.")
    fields = _fields(options)
    if options.preview:
        from game.cli.outline_preview import preview  # deferred: only a preview needs it

        level = level_from(fields)
        if not level.outline:
            raise MazeError("--preview shows an outline. Add --outline.")
        if options.output or options.format:
            raise MazeError("--preview writes no maze. Leave out either it, or -o and --format.")
        print(preview(level), end="")
        return DONE
    if form == "npz" or (options.count is not None and form != "pdf"):
        with notices():
            write_many(level_from(fields), _count(options), form, options.output)
        return DONE
    with notices():
        maze = from_fields(fields)
        pieces = _pieces(maze, form, options)
    deliver(pieces, options.output, form)
    if form not in ("json", "link") and not fields.keys() & {"seed", *WHOLE_KEYS}:
        complain(f"the random seed was {maze.seed}")
    if maze.par is None:
        complain("This maze has no route.")
        return NO_ROUTE
    return DONE
